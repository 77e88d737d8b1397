"""The released environment variables that belong to no flag."""

from unittest import mock

import pytest
import typer
from wearout.cli import main
from wearout.config import load_settings


def test_wearout_database_overrides_the_settings(plant, monkeypatch):
    plant.write("wearout.toml", 'database = "sqlite:///one.db"')
    monkeypatch.setenv("WEAROUT_DATABASE", "sqlite:///other.db")
    assert load_settings().database.endswith("other.db")


def test_wearout_debug_lets_an_unexpected_error_through(monkeypatch):
    monkeypatch.setenv("WEAROUT_DEBUG", "1")
    fault = mock.patch.object(typer.Typer, "__call__", side_effect=ZeroDivisionError)
    with fault, pytest.raises(ZeroDivisionError):
        main(["show"])
