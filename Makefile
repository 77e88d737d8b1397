PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --constraint constraints.txt --editable

.PHONY: demo test lint trials bench quality

demo: $(VENV)/product
	$(BIN)/wearout demo

test: $(VENV)/dev
	$(BIN)/python -m pytest -n 2 --dist worksteal

lint: $(VENV)/dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/pyright --pythonpath $(BIN)/python
	$(BIN)/lint-imports

trials: $(VENV)/product
	$(BIN)/python tests/trials/run.py
	$(BIN)/python tests/trials/today.py

bench: $(VENV)/bench
	$(BIN)/python benchmarks/speed.py

quality: $(VENV)/product
	$(BIN)/python benchmarks/decisions.py
	$(BIN)/python benchmarks/readings.py

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/product: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) .
	touch $@

$(VENV)/dev $(VENV)/bench: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) ".[$(@F)]"
	touch $@
