"""A class's lives, each with its position and attributes, as a regression takes them."""

from dataclasses import dataclass, replace

import numpy as np

from ..fitting.lives import Lives
from ..fitting.sample import Sample
from ..records.attributes import Attributes
from ..records.history import has_failed
from ..records.lookup import numbered, places
from ..records.rows import Rows
from .arrays import Bools, Floats, Texts
from .lifetime import Fitted
from .lives import as_lives


@dataclass(frozen=True, eq=False)
class Cohort:
    """The rows of `sample` are the `aged` ones of the class's lives, and then `others`.

    Those are lives of unknown age, by asset. `names` has the first positions' asset ids.
    """

    fitted: Fitted
    sample: Sample
    aged: Bools
    others: Texts
    names: Texts

    @classmethod
    def of(cls, fitted: Fitted) -> "Cohort":
        rows = fitted.observed.starts.rows
        failed, age, entry = has_failed(rows), rows["age"], np.nan_to_num(rows["entry_age"])
        aged = (age > 0) & (failed | (age > entry)) & (rows["count"] > 0) & (not fitted.ageless)
        lower = np.where(failed & (rows["age_lower"] >= 0), np.fmax(rows["age_lower"], entry), age)
        known = np.array([entry, lower, np.where(failed, age, np.inf), rows["count"]])[:, aged]
        others, unknown, is_unaged = _of_unknown_age(fitted)
        # A row of several units is so many positions, whatever it is called.
        ids = np.append(rows["asset_id"][aged], others)
        ids[np.flatnonzero(rows["count"][aged] != 1)] = None
        position, names = numbered(ids)
        entry, lower, upper, count = np.hstack([known, unknown])
        unnamed = position < 0
        position[unnamed] = len(names) + np.arange(unnamed.sum())
        copies = np.append(np.ones(len(names)), count[unnamed])
        unaged = (np.arange(ids.size) >= aged.sum()) & is_unaged
        sample = Sample(entry, lower, upper, count, position, copies, unaged)
        return cls(fitted, sample, aged, others, names)

    def values(self, attributes: Attributes, name: str) -> Texts:
        own = attributes.of_lives(name, self.fitted.observed.starts.rows)[self.aged]
        return np.append(own, attributes.of_positions(name, self.others))

    def by_asset(self, values: Floats, asset_ids: Texts, default: float) -> Floats:
        """A figure of each position, for these assets."""
        place = places(asset_ids, self.names)
        return np.where(place >= 0, values[place], default)


def _of_unknown_age(fitted: Fitted) -> tuple[Texts, Floats, bool]:
    """Their assets, their columns of a `Sample`, and whether they are `unaged`."""
    starts = fitted.observed.starts
    if fitted.ageless:  # at a constant rate, equal shares of the running do as lives
        rows = fitted.ageless.assets
        rows = rows.take(rows["running"] > 0)
        count = np.maximum(rows["failures"], 1)
        age = rows["running"] / count
        columns = 0 * age, age, np.where(rows["failures"] > 0, age, np.inf), count
        return rows["asset_id"], np.array(columns), False
    first, model = starts.first, starts.lives.first
    # With planned jobs or with no register, their likelihood has no closed form.
    is_plain = model is not None and model.plans is None and bool(np.isinf(model.window).all())
    if not len(first) or not (is_plain or starts.head_start is not None):
        return np.zeros(0, object), np.zeros((4, 0)), False
    entry = np.full(len(first), starts.head_start or 0.0)
    age = entry + first["watched"]
    columns = entry, age, np.where(first["outcome"] == "failed", age, np.inf), np.ones(age.size)
    return first["asset_id"], np.array(columns), is_plain


def rescaled(rows: Rows, ratios: Floats) -> Rows:
    return rows.having(**{name: rows[name] / ratios for name in ("entry_age", "age_lower", "age")})


def typical_lives(fitted: Fitted, rows: Rows, first_ratios: Floats) -> Lives:
    """The `rows`, which are rescaled already, and the first lives rescaled likewise."""
    starts, lives = fitted.observed.starts, as_lives(rows)
    if (first := starts.lives.first) is not None:
        watched, window = first.watched / first_ratios, first.window / first_ratios
        return replace(lives, first=replace(first, watched=watched, window=window))
    if starts.head_start is None:
        return lives
    ages = (starts.head_start + starts.first["watched"]) / first_ratios
    failed = starts.first["outcome"] == "failed"
    return lives.plus(Lives.of(ages, failed, starts.head_start / first_ratios))
