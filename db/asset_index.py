"""What holds for every asset, in memory, so that a server can list a large fleet at once.

It is read from `current_recommendations`, and again only for the classes that have changed.
"""

import threading
from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
import sqlalchemy as sa
from numpy.typing import DTypeLike, NDArray

from ..planning.schedule import standing
from ..records.rows import Rows
from . import tables
from .asset_columns import asset_parts, select_assets
from .folding import folded
from .plans import read_schedule
from .results import Results
from .views import ASSETS, BY_NAME

_DAY = "datetime64[D]"
_COLUMNS: dict[str, DTypeLike] = {
    **dict.fromkeys(("asset_class", "asset_id", "location", "job_id"), object),
    **dict.fromkeys(
        ("effective_action", "effective_policy", "confidence", "review_decision"), object
    ),
    **dict.fromkeys(("cost_of_waiting", "predicted_failure_age", "job_cost"), float),
    **dict.fromkeys(("current_age", "risk_30_days"), float),
    **dict.fromkeys(("effective_due_date", "override_due_date"), _DAY),
    "needs_review": bool,
}
_MOST_NAMED = 200  # classes. To read more, it is quicker to read all


class AssetIndex:
    """`rows` go by name. They have `_COLUMNS`, a `scheduled_date`, and `text` to search."""

    def __init__(self, rows: Rows) -> None:
        self.rows = rows
        self._codes: dict[str, tuple[NDArray[np.intp], list[Any]]] = {}
        self._orders: dict[tuple[str, bool], NDArray[np.intp]] = {}

    def coded(self, name: str) -> tuple[NDArray[np.intp], list[Any]]:
        """Each row's place among a column's sorted values, or -1 for none, and those values."""
        if name not in self._codes:
            codes, values = pd.factorize(self.rows[name], sort=True)
            self._codes[name] = codes, values.tolist()
        return self._codes[name]

    def has(self, name: str, value: object) -> NDArray[np.bool_]:
        codes, values = self.coded(name)
        return codes == (-1 if value is None else values.index(value) if value in values else -2)

    @cached_property
    def is_due(self) -> NDArray[np.bool_]:
        return self.has("effective_action", "replace_now")

    @cached_property
    def by_urgency(self) -> NDArray[np.intp]:
        """As `BY_URGENCY`. NumPy too sorts what is missing last."""
        rows, waiting = self.rows, np.where(self.is_due, -self.rows["cost_of_waiting"], np.nan)
        keys = rows["predicted_failure_age"], rows["effective_due_date"], waiting, ~self.is_due
        return np.lexsort(keys)

    def sorted_by(self, name: str, descending: bool) -> NDArray[np.intp]:
        if (name, descending) not in self._orders:
            codes, _ = self.coded(name)
            self._orders[name, descending] = np.lexsort(
                (-codes if descending else codes, codes < 0)
            )
        return self._orders[name, descending]

    @cached_property
    def _text(self) -> tuple[NDArray[np.uint8], NDArray[np.intp]]:
        """All the rows' text as one array of bytes, and where each row's ends."""
        lines = "".join(f"{text}\0" for text in self.rows["text"].tolist())
        letters = np.frombuffer(lines.encode(), np.uint8)
        return letters, np.flatnonzero(letters == 0)

    def containing(self, word: str) -> NDArray[np.bool_]:
        (letters, ends), (first, *rest) = self._text, word.encode(errors="replace")
        starts = np.flatnonzero(letters[: max(letters.size - len(rest), 0)] == first)
        for offset, letter in enumerate(rest, 1):
            starts = starts[letters[starts + offset] == letter]
        return np.bincount(ends.searchsorted(starts), minlength=ends.size) > 0


class Indexer:
    """Keeps an index in step with the database. Any number of threads may share it."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._states: dict[str, object] = {}
        self._parts: dict[str, Rows] = {}
        self._index: AssetIndex | None = None

    def index(self, results: Results) -> AssetIndex:
        """Of the snapshot that `results` reads."""
        states = _states(results)
        with self._lock:
            if self._index is None or states != self._states:
                changed = [name for name in states if states[name] != self._states.get(name)]
                read = _read(results, changed if len(changed) <= _MOST_NAMED else None)
                kept = {name: rows for name, rows in self._parts.items() if name not in changed}
                parts = kept | dict(read.groups("asset_class"))
                names = [name for name in states if name in parts]
                whole = Rows.join([read.take(slice(0)), *(parts[name] for name in names)])
                ends = np.cumsum([0, *(len(parts[name]) for name in names)]).tolist()
                spans = zip(names, map(slice, ends, ends[1:]), strict=True)
                self._parts = {name: whole.take(span) for name, span in spans}
                self._states, self._index = states, AssetIndex(whole)
            return self._index


def _states(results: Results) -> dict[str, object]:
    """By class, in order of name: all that its assets' rows depend on."""
    head, run, made = tables.heads.c, tables.runs.c, tables.decisions.c
    execute = results.connection.execute
    last = sa.select(sa.func.max(head.checked_by)).scalar_subquery()
    plan = results.stored_plan() if results.has_schedule() else None
    shared = execute(sa.select(run.as_of).where(run.id == last)).scalar(), plan and plan["made_at"]
    latest = sa.select(made.asset_class, sa.func.max(made.id)).group_by(made.asset_class)
    decided = dict(map(tuple, execute(latest)))
    ended = sa.select(run.id, run.finished_at).where(run.id.in_(sa.select(head.run_id)))
    published = dict(map(tuple, execute(ended)))
    current = sa.select(head.asset_class, head.run_id).where(head.run_id.is_not(None))
    return {
        name: (run_id, published.get(run_id), decided.get(name), shared)
        for name, run_id in execute(current.order_by(head.asset_class)).all()
    }


def _read(results: Results, names: Sequence[str] | None) -> Rows:
    query = select_assets(_COLUMNS).order_by(*BY_NAME)
    query = query if names is None else query.where(ASSETS.asset_class.in_(names))
    rows = Rows.join(list(map(_with_text, asset_parts(results.connection, query, _COLUMNS))))
    return rows.having(scheduled_date=_scheduled(results, rows, names))


def _with_text(rows: Rows) -> Rows:
    names = zip(*(rows[name] for name in ("asset_id", "asset_class", "location")), strict=True)
    texts = [folded(f"{asset} {owner} {place or ''}") for asset, owner, place in names]
    return rows.having(text=np.array(texts, np.dtypes.StringDType()))


def _scheduled(results: Results, rows: Rows, names: Sequence[str] | None) -> NDArray[np.datetime64]:
    """The day to do each job, as the work list has it."""
    dates = rows["effective_due_date"].copy()
    if not results.has_schedule():
        return dates
    stored = (job for name in names or [None] for job in read_schedule(results, asset_class=name))
    moved = {job[:2]: job for job in stored if job.scheduled_date != job.due_date}
    for at, key in enumerate(zip(rows["asset_class"], rows["asset_id"], strict=True)):
        if key in moved and (due := dates[at].item()):
            is_set = rows["override_due_date"][at].item() == due
            dates[at] = standing(moved[key], rows["job_id"][at], due, is_set)[0]
    return dates
