"""How to read one file or source, and how to tell the user to change that."""

import json
import re
import shlex
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import ClassVar

from ..config.models import Rule


def for_shell(text: str) -> str:
    """One argument. Double quotes work on Windows too, so they are used wherever they are safe."""
    if re.fullmatch(r"[\w@+=:./-]+", text):
        return text
    return shlex.quote(text) if re.search(r'["$`\\!]', text) else f'"{text}"'


@dataclass(frozen=True)
class Known:
    """What the settings and the database know that bears on a file.

    `usual` has the encoding, decimal mark and date order of the last such file. They hold unless
    this one shows otherwise. `registered` gives the class of each asset that has only one.
    `covariates` names the columns to keep as attributes without being asked.
    """

    rules: tuple[Rule, ...] = ()
    currency: str | None = None
    usual: Mapping[str, str] = field(default_factory=dict)
    registered: Callable[[], Mapping[str, str]] = dict
    covariates: tuple[str, ...] = ()


@dataclass(frozen=True)
class ReadOptions:
    """`columns` maps fields to columns, `fixed` gives a field one value, `values` maps words."""

    kind: str | None = None
    columns: dict[str, str] = field(default_factory=dict)
    fixed: dict[str, str] = field(default_factory=dict)
    values: dict[str, dict[str, str]] = field(default_factory=dict)
    sheet: str | None = None
    encoding: str | None = None
    separator: str | None = None
    decimal: str | None = None
    date_order: str | None = None
    timezone: str | None = None
    from_source: bool = False
    ignore: tuple[str, ...] = ()
    known: Known = field(default_factory=Known, repr=False)
    attributes: tuple[str, ...] = ()
    signals: tuple[str, ...] = ()
    confirms: ClassVar[bool] = True  # whether notes also say that what was asked for was done

    def flag(self, name: str, value: str) -> str:
        """The flag, or for a source the setting, that gives an option this value."""
        if not self.from_source:
            return f"--{name.replace('_', '-')} {for_shell(value)}"
        if name == "value":
            target, pair = value.split(":", 1)
            word, meaning = map(_for_toml, pair.rsplit("=", 1))
            return f"values = {{ {target} = {{ {word} = {meaning} }} }}"
        if name in ("map", "set"):
            target, given = value.split("=", 1)
            return f"{'columns' if name == 'map' else 'set'} = {{ {target} = {_for_toml(given)} }}"
        if name in ("ignore", "attribute", "signal"):
            return f"{name if name == 'ignore' else f'{name}s'} = [{_for_toml(value)}]"
        return f"{name} = {_for_toml(value)}"


def _for_toml(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)
