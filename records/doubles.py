"""Finds lives that are on record twice."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np
import pandas as pd

from ..config.findings import Code, Finding
from .meter import Floats
from .rows import Rows
from .words import counted, listing


def newest_versions(rows: Rows) -> Rows:
    """Lifetimes rows, less those whose asset and start another import knows more about."""
    if rows["import_id"][0] == rows["import_id"][-1]:
        return rows
    ended = np.isin(rows["status"], ["failed", "removed"])
    reached = np.where(ended, 0, np.nan_to_num(rows["age"]))
    rank = pd.Series(np.lexsort((rows["import_id"], reached, ended)).argsort())
    life = [rows["asset_id"], rows["installed_at"]]
    own = rank.groupby([*life, rows["import_id"]]).transform("max").to_numpy()
    return rows.take(~(own < rank.groupby(life).transform("max").to_numpy()))


def doubled_lives(lifetimes: Rows, from_orders: Rows) -> list[Finding]:
    """Both arguments are lives. Only the first sign is reported, since one remedy serves all."""
    for sign in _signs(lifetimes, from_orders):
        message = (
            f"{sign} If those are the same lives, the fit counts them twice: keep one copy, with "
            "`wearout forget` or `wearout import --replace`."
        )
        return [Finding(Code.LIVES_MAY_BE_DOUBLED, message)]
    return []


def _signs(lifetimes: Rows, from_orders: Rows) -> Iterator[str]:
    if not len(lifetimes):
        return
    if both := _assets_in_both(lifetimes, from_orders):
        yield f"These assets have both lifetimes rows and work orders: {listing(both)}."
    is_one = (lifetimes["import_id"] == lifetimes["import_id"][0]).all()
    files = [lifetimes] if is_one else [rows for _, rows in lifetimes.groups("import_id")]
    if len(files) > 1:
        undated = lifetimes.take(np.isnat(lifetimes["started"]) & pd.notna(lifetimes["asset_id"]))
        if again := _assets_listed_again(undated):
            yield f"These assets have matching lives in two files: {listing(again)}."
    ages = [_failure_ages(rows) for rows in (*files, from_orders)]
    for one, other in combinations((some for some in ages if some.size), 2):
        if shared := _shared_beyond_chance(one, other):
            yield f"{counted(shared, 'failure')} had just the same age in two files."
    for own in ages[:-1]:
        repeats = np.unique(own, return_counts=True)[1]
        if repeats.size >= 6 and (times := np.gcd.reduce(repeats)) > 1:
            yield f"Every failure is on {times} rows of one file, as a faulty join would leave it."


def _assets_in_both(one: Rows, other: Rows) -> list[str]:
    return sorted({*one["asset_id"]} & {*other["asset_id"]} - {None}) if len(other) else []


def _assets_listed_again(lives: Rows) -> list[str]:
    """Those with one life in two files, or with a running life that a later file may continue."""
    frame = pd.DataFrame(
        {name: lives[name] for name in ("asset_id", "age", "outcome", "import_id")}
    )
    imports = frame.groupby(["asset_id", "age", "outcome"])["import_id"].transform("nunique")
    newest = frame.groupby("asset_id")["import_id"].transform("max").to_numpy()
    continued = ~lives.says("outcome", "failed") & (lives["import_id"] < newest)
    return sorted({*lives["asset_id"][(imports.to_numpy() > 1) | continued]})


def _failure_ages(lives: Rows) -> Floats:
    return lives["age"][lives.says("outcome", "failed") & (lives["age"] > 0)]


def _shared_beyond_chance(one: Floats, other: Floats) -> int:
    """Rounded ages match by chance, about as often as they match the values next to them."""
    few, many = sorted((np.unique(one), np.unique(other)), key=len)
    shared = int(np.isin(few, many).sum())
    if shared < max(3, 0.2 * few.size):
        return 0
    step = np.diff(np.union1d(few, many)).min()
    chance = np.isin((few + step).round(6), many.round(6)).sum()
    return shared if shared > chance + 2.5 * np.sqrt(chance) + 2 else 0
