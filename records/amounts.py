"""Brings a table's ages to one unit for each row, and its costs to one currency."""

import math
from collections import Counter
from collections.abc import Mapping

import numpy as np
import pandas as pd

from ..config.errors import InputError
from . import cells
from .convert import Converter
from .marks import currency_of, distinct_currencies, money_in_name
from .remarks import Remarks
from .rows import repeated
from .schema import AGES, MONEY, NOTHING
from .table import Column
from .units import as_unit, unit_of_column
from .validity import Fields
from .words import listing


def _units(name: str, column: Column, convert: Converter) -> np.ndarray:
    """Each row's unit, or None. A bare number has its column's, or that of all the other cells."""
    marks = convert.marks[name]
    stated = {mark.unit for mark in marks} - {None}
    usual = unit_of_column(column.name) or (next(iter(stated)) if len(stated) == 1 else None)
    if usual is None and stated:
        bare = [
            mark.unit is None and not cells.is_missing(c)
            for mark, c in zip(marks, column.cells, strict=True)
        ]
        advice = (
            f"Other cells are in {listing(sorted(u.name for u in stated if u))}. Give its unit."
        )
        convert.reject(name, column, np.array(bare, bool), lambda _: advice)
    return np.array([mark.unit or usual for mark in marks], object)[column.codes]


def _factors(given: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """1 where either unit is unknown, and NaN where one cannot be turned into the other."""
    (rows, units), (other_rows, others) = pd.factorize(given), pd.factorize(wanted)
    factors = np.ones((len(units) + 1, len(others) + 1))
    for at, unit in enumerate(units):
        factors[at, :-1] = [unit.holds(other) for other in others]
    return factors[rows, other_rows]


def _as_units(texts: np.ndarray) -> np.ndarray:
    rows, names = pd.factorize(texts)
    units = list(map(as_unit, names))
    return np.array([*units, None], object)[rows]


def settle_ages(fields: Fields, columns: Mapping[str, Column], convert: Converter) -> None:
    """Sets `age_unit`, and puts a row's other ages in that unit."""
    names = [name for name in AGES if name in columns]
    is_stated = "age_unit" in columns or any(
        unit_of_column(columns[name].name) or any(mark.unit for mark in convert.marks[name])
        for name in names
    )
    if names and is_stated:
        _settle_units(names, fields, columns, convert)
    else:
        fields["age_unit"] = repeated(None, convert.table.lines.size)
    if "start_meter" in columns and names:
        convert.faults.add(np.isnan(fields["start_meter"]), lambda _: "start_meter is empty.")
        fields["age"] = fields["age"] - fields["start_meter"]


def _settle_units(
    names: list[str], fields: Fields, columns: Mapping[str, Column], convert: Converter
) -> None:
    units = {name: _units(name, columns[name], convert) for name in names}
    wanted = _as_units(fields["age_unit"])
    if "age_unit" in convert.options.fixed:  # the user's word is above the header's
        units = {
            name: np.array([m.unit for m in convert.marks[name]], object)[columns[name].codes]
            for name in names
        }
    elif "age_unit" in columns:
        units = {name: np.where(pd.isna(wanted), own, NOTHING) for name, own in units.items()}
    for own in units.values():
        wanted = np.where(pd.isna(wanted), own, wanted)
    for name, own in units.items():
        factors = _factors(own, wanted)
        convert.faults.add(
            np.isnan(factors) & np.isfinite(fields[name]),
            lambda row, name=name, own=own: (
                f"{name} is in {own[row].name}, but the row's age is in {wanted[row].name}."
            ),
        )
        fields[name] = fields[name] * factors
    rows, distinct = pd.factorize(wanted)
    labels = np.array([*(unit.name for unit in distinct), None], object)
    fields["age_unit"] = labels[rows] if len(distinct) else repeated(None, rows.size)


def settle_intervals(fields: Fields, columns: Mapping[str, Column], convert: Converter) -> None:
    """A class's intervals are in its unit, which is theirs if the row names no other."""
    for name in ("current_interval", "repair_horizon"):
        if name in columns:
            own = np.where(np.isnan(fields[name]), NOTHING, _units(name, columns[name], convert))
            names = np.array([unit and unit.name for unit in own], object)
            fields["unit"] = np.where(pd.isna(fields["unit"]), names, fields["unit"])
            factors = _factors(own, _as_units(fields["unit"]))
            convert.faults.add(
                np.isnan(factors), lambda _, name=name: f"{name} must be in the class's unit."
            )
            fields[name] = fields[name] * factors


def _rates(remarks: Remarks) -> dict[str, float]:
    rates = {}
    for label, rate in remarks.options.values.get("currency", {}).items():
        try:
            value = math.nan if rate == "ignore" else float(rate)
        except ValueError:
            value = 0.0
        if value <= 0 or math.isinf(value):
            raise InputError(
                f'The rate of {label} is "{rate}". Give what one is worth in your currency, such '
                "as 1.17, or ignore."
            )
        rates[currency_of(label)] = value
    return rates


def settle_money(
    fields: Fields, columns: Mapping[str, Column], convert: Converter, remarks: Remarks
) -> None:
    names = [name for name in MONEY if name in columns]
    size, rates = convert.table.lines.size, _rates(remarks)
    of_row = repeated(None, size)
    if names and "currency" in columns:
        of_row = columns["currency"].each(
            lambda cell: currency_of(cells.text(cell)) or None, object
        )
    unrated: Counter[str] = Counter()
    for name in names:
        usual, multiple = money_in_name(columns[name].name)
        own = np.array([mark.currency for mark in convert.marks[name]], object)[columns[name].codes]
        unmarked = np.where(pd.isna(of_row), np.array(usual, object), of_row)
        rows, found = pd.factorize(np.where(pd.isna(own), unmarked, own))
        worth = np.array([*(rates.get(currency, 1.0) for currency in found), 1.0])
        fields[name] = fields[name] * multiple * worth[rows]
        priced = np.bincount(rows[np.abs(fields[name]) > 0] + 1, minlength=len(found) + 1)[1:]
        unrated.update(
            {c: int(n) for c, n in zip(found, priced, strict=True) if n and c not in rates}
        )
    mixed, flag = distinct_currencies(set(unrated)), remarks.options.flag
    ours = currency_of(remarks.options.known.currency or "")
    remarks.currency = mixed[0] if len(mixed) == 1 else None
    if len(mixed) > 1:
        main = ours if ours in mixed else max(mixed, key=lambda currency: unrated[currency])
        flags = " ".join(flag("value", f"currency:{c}=RATE") for c in mixed[:12] if c != main)
        remarks.ask(
            f"the costs are in several currencies ({listing(mixed, 12)}). What is each worth in "
            f"{main}? Say so with {flags} where RATE is a number or ignore. To read no costs, add "
            + " ".join(flag("map", f"{name}=") for name in names)
        )
    elif mixed and ours and len(distinct_currencies({ours, *mixed})) > 1:
        remarks.notes.append(
            f"The costs are in {mixed[0]}, but `currency` is {ours}. They are taken as they are. "
            f"To convert them, add {flag('value', f'currency:{mixed[0]}=RATE')}"
        )
