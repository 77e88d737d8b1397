"""Gives each life and each asset its attributes, from the lives, the orders and the register."""

import json
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from .class_records import ClassRecords
from .rows import Rows, is_empty
from .schema import key

Objects = NDArray[np.object_]
LOCATION = "location"


def _parsed(texts: Objects) -> tuple[NDArray[np.intp], list[dict[str, tuple[str, object]]]]:
    """Each row's place in a list of the distinct sets of attributes. The last set is empty."""
    codes, distinct = pd.factorize(texts)
    sets = [{key(n): (n, value) for n, value in json.loads(text).items()} for text in distinct]
    return codes, [*sets, {}]


def _column(texts: Objects, name: str) -> Objects:
    codes, sets = _parsed(texts)
    return np.array([own.get(name, (None, None))[1] for own in sets], object)[codes]


def _or(values: Objects, others: Objects) -> Objects:
    return np.where(pd.isna(values), others, values)


def _looked_up(given: Mapping[str, object], asset_ids: Objects) -> Objects:
    return np.array([given.get(asset) for asset in asset_ids], object)


def _lasting(pairs: pd.DataFrame, rows: Rows, known: NDArray[np.bool_]) -> pd.DataFrame:
    """Of the ids and values of the `known` rows, those that hold for all of an asset's lives.

    A blank is filled only where the value seems to be the position's, and not the part's.
    """
    by_asset = pairs.groupby("id")["value"].agg(["size", "nunique"])
    repeated = by_asset["nunique"][by_asset["size"] > 1]
    is_steady = len(repeated) >= 3 and (repeated > 1).mean() < 0.05
    on_installs = "event" in rows.columns and (rows["event"][known] == "install").all()
    agreed = pairs.drop_duplicates().drop_duplicates("id", keep=False)
    if (is_steady or on_installs) and len(set(pairs["value"])) > 1:
        return agreed
    return agreed.loc[~agreed["id"].isin(list(rows["asset_id"][~known]))]


@dataclass(frozen=True, eq=False)
class Attributes:
    """A value is a number, a text or None. Names match whatever their case and punctuation.

    A life's own value comes first. Failing that it has the register's, or else the one value that
    all the asset's records agree on.
    """

    records: ClassRecords

    @cached_property
    def names(self) -> dict[str, str]:
        """As they were written, by their keys."""
        tables = [r for r in self.records.rows.values() if "attributes" in r.columns]
        kept = [rows["attributes"] for rows in tables if not is_empty(rows["attributes"])]
        sets = (own for texts in kept for own in _parsed(texts)[1])
        found = {name: written for own in sets for name, (written, _) in own.items()}
        if not all(is_empty(rows[LOCATION]) for rows in tables):
            found.setdefault(LOCATION, LOCATION)
        return found

    def of_positions(self, name: str, asset_ids: Objects) -> Objects:
        """What holds for all of an asset's lives."""
        given: dict[str, object] = {}
        for kind in ("lifetimes", "events", "assets"):
            if (rows := self.records.rows.get(kind)) is None:
                continue
            values = _column(rows["attributes"], name)
            known = pd.notna(values) & pd.notna(rows["asset_id"])
            pairs = pd.DataFrame({"id": rows["asset_id"][known], "value": values[known]})
            if kind != "assets":
                pairs = _lasting(pairs, rows, known)
            given |= dict(zip(pairs["id"], pairs["value"], strict=True))
        if name == LOCATION and not given:
            return self.records.locations(asset_ids)
        return _looked_up(given, asset_ids)

    def of_lives(self, name: str, lives: Rows) -> Objects:
        own = _or(_column(lives["attributes"], name), self._from_orders(name, lives))
        return _or(own, self.of_positions(name, lives["asset_id"]))

    def of_assets(self, name: str, asset_ids: Objects, lives: Rows) -> Objects:
        """Those of the part that is in place, or else of the last one."""
        values, order = self.of_lives(name, lives), np.argsort(lives["life"], kind="stable")
        latest = dict(zip(lives["asset_id"][order], values[order], strict=True))
        return _or(_looked_up(latest, asset_ids), self.of_positions(name, asset_ids))

    def _from_orders(self, name: str, lives: Rows) -> Objects:
        """An order describes the part that it puts in, and a repair leaves the part as it was."""
        found, events = np.full(len(lives), None), self.records.rows.get("events")
        if events is None or pd.isna(values := _column(events["attributes"], name)).all():
            return found
        places = zip(events["import_id"].tolist(), events["line"].tolist(), strict=True)
        said: dict[tuple[int, int], object] = {}
        installs: set[tuple[int, int]] = set()
        for place, value, event in zip(places, values, events["event"], strict=True):
            said |= {} if value is None else {place: value}
            installs |= {place} if event == "install" else set()
        before: dict[str, tuple[int, object, Collection[tuple[int, int]]]] = {}
        columns = lives["asset_id"], lives["life"], lives["orders"], lives["outcome"]
        for row, (asset, life, orders, outcome) in enumerate(zip(*columns, strict=True)):
            last_life, value, closing = before.get(asset, (None, None, installs))
            if life != last_life:
                opening = (p for p in orders or () if outcome == "in_service" or p in closing)
                value = next((said[place] for place in opening if place in said), None)
            found[row], before[asset] = value, (life, value, orders or ())
        return found
