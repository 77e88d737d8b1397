PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --constraint constraints.txt --editable

# The checks start wearout hundreds of times, and each start would compile it again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test slow lowest lint trials bench scale quality

demo: $(VENV)/product
	$(BIN)/wearout demo

test: $(VENV)/dev
	$(BIN)/python -m pytest -n 2 --dist worksteal

slow: $(VENV)/dev
	$(BIN)/python -m pytest -n 2 --dist worksteal -m slow

# The demo, in a folder that is thrown away, on the oldest libraries that pyproject.toml allows.
lowest:
	scratch=$$(mktemp -d) && trap 'rm -rf "$$scratch"' EXIT && \
	git ls-files -z | xargs -0 cp --parents -t "$$scratch" && cd "$$scratch" && \
	$(PYTHON) -m venv env && \
	env/bin/python -m pip install --quiet --no-compile --constraint constraints-lowest.txt \
		".[mysql,parquet,postgres]" && \
	export PREFECT_HOME="$$scratch/prefect" && env/bin/wearout demo && cd wearout-demo && \
	../env/bin/wearout check && ../env/bin/wearout export all.xlsx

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
	$(BIN)/python benchmarks/scheduling.py speed

scale: $(VENV)/dev
	$(BIN)/python benchmarks/scale.py

quality: $(VENV)/product
	$(BIN)/python benchmarks/decisions.py
	$(BIN)/python benchmarks/own_lives.py
	$(BIN)/python benchmarks/readings.py
	$(BIN)/python benchmarks/late_wear.py
	$(BIN)/python benchmarks/scheduling.py quality

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/product: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) .
	touch $@

$(VENV)/dev $(VENV)/bench: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) ".[$(@F)]"
	touch $@
