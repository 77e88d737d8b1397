"""Finds where each log begins, and where it falls silent, from the orders of all its classes.

This needs no fit, so it only names the suspects. `advice.silences` judges them for each class.
"""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import chain

import numpy as np

from . import meter
from .class_records import ENTERED, ClassRecords
from .history import AsOf, is_job
from .logs import Log, Silence
from .lookup import is_in
from .meter import Floats
from .rows import Rows
from .units import calendar_rate
from .unlikely_dates import without_future

_RECENT = 30  # days with orders, from which a log's pace is taken
_BURST = 1.3  # times the longest silence among some days, within which another is no surprise
_SUSPECT = 2.3  # the surprise from which a closing silence is worth a test: a chance of 1 in 10
_CERTAIN = 12.0  # more surprise than this changes no verdict
_RESUMED = 5  # days with orders. Fewer after a gap are strays, and the log has ended
_MANY_PARTS = 3  # classes. One part's failures may be cured, but not those of several at once
_OWN_LOG = 10  # days with orders, for an import to stand as a log by itself


def with_logs(classes: Mapping[str, ClassRecords], as_of: AsOf) -> dict[str, ClassRecords]:
    """The classes, each with the logs that it is part of."""
    classes = {name: without_future(records, as_of) for name, records in classes.items()}
    dated = {name: rows for name in classes if len(rows := _dates(classes[name]))}
    if not dated:
        return dict(classes)
    owned = [rows.having(owner=np.full(len(rows), n)) for n, rows in enumerate(dated.values())]
    everything = _by_day([rows.only("import_id", "day", "job", "owner") for rows in owned])
    books: dict[tuple[int, ...], _Book] = {}
    found, machines = dict(classes), _machines(owned) if len(dated) >= _MANY_PARTS else {}
    for owner, (name, rows) in enumerate(dated.items()):
        logs = []
        for imports in _logs_of(rows):
            if imports not in books:
                books[imports] = _Book(everything, machines, imports, meter.days(as_of.moment))
            logs.append(books[imports].log(owner, rows))
        found[name] = replace(classes[name], logs=tuple(logs))
    return found


def _dates(records: ClassRecords) -> Rows:
    """Every date in a class's records. `job` marks those on which a life ended or was repaired."""
    parts = []

    def add(rows: Rows, day: Floats, job: np.ndarray) -> None:
        columns = {name: rows[name] for name in ("import_id", "asset_id")}
        parts.append(Rows(columns | {"day": day, "job": job}).where(np.isfinite(day)))

    if (events := records.rows.get("events")) is not None:
        events = events.only("import_id", "asset_id", "date", "event")
        events = events.where(events["import_id"] != ENTERED)  # one job shows no log to go on
        add(events, meter.days(events["date"]), is_job(events))
    lives = records.rows.get("lifetimes")
    if (
        lives is not None
        and not (np.isnat(lives["installed_at"]) & np.isnat(lives["ended_at"])).all()
    ):
        start, end = meter.days(lives["installed_at"]), meter.days(lives["ended_at"])
        pace = records.settings.usage_per_day or calendar_rate(records.settings.unit or "days")
        end = np.where(np.isnan(end), start + lives["age"] / pace, end)
        add(lives, start, np.zeros(len(lives), bool))
        add(lives, end, np.isin(lives["status"], ["failed", "removed"]))
    return Rows.join(parts) if parts else Rows({"day": np.zeros(0)})


def _by_day(parts: list[Rows]) -> Rows:
    rows = Rows.join(parts)
    return rows.take(np.argsort(rows["day"], kind="stable"))


def _machines(classes: list[Rows]) -> dict[str, Rows]:
    """The dates of each asset that has had many jobs, on several classes of part."""
    jobs = Counter(chain.from_iterable(rows["asset_id"][rows["job"]].tolist() for rows in classes))
    if not (busy := {asset for asset, count in jobs.items() if count >= _RECENT}):
        return {}
    every = Rows.join(classes)
    assets = _by_day([every.take(is_in(every["asset_id"], busy))]).groups("asset_id")
    return {asset: rows for asset, rows in assets if np.unique(rows["owner"]).size >= _MANY_PARTS}


def _logs_of(rows: Rows) -> list[tuple[int, ...]]:
    """A class's imports are one log, unless they follow different assets over the same years."""
    if rows["import_id"].min() == rows["import_id"].max():
        return [(int(rows["import_id"][0]),)]
    logs: list[Rows] = []
    for _, own in rows.groups("import_id"):
        apart = [log for log in logs if _are_apart(log, own)]
        logs = [*apart, Rows.join([own, *(log for log in logs if log not in apart)])]
    return sorted(tuple(np.unique(log["import_id"]).tolist()) for log in logs)


def _are_apart(one: Rows, other: Rows) -> bool:
    first, second = (np.unique(rows["day"][rows["job"]]) for rows in (one, other))
    if min(first.size, second.size) < _OWN_LOG:
        return False
    overlap = min(first[-1], second[-1]) - max(first[0], second[0])
    if overlap <= min(np.ptp(first), np.ptp(second)) / 2:
        return False
    return ({*one["asset_id"].tolist()} - {None}).isdisjoint(other["asset_id"].tolist())


def _surprise(days: Floats, silence: float) -> float:
    """−ln of the chance of so long a silence next to these days, with their rate unknown.

    Orders come in bursts, so a silence little longer than one among them is no surprise.
    """
    if days.size < 2 or silence <= _BURST * np.diff(days).max():
        return 0.0
    return (days.size - 1) * math.log1p(silence / (days[-1] - days[0]))


def _surprise_after(days: Floats, silence: float) -> float:
    """By the last of these days. The last burst alone would hide the quiet that came before it."""
    if not days.size:
        return 0.0
    longer = days[max(int(np.searchsorted(days, days[-1] - 3 * silence)) - 1, 0) :]
    recent = _surprise(days[-_RECENT:], silence)
    return min(recent, _surprise(longer, silence)) if longer.size > _RECENT else recent


def _steady_start(days: Floats) -> float:
    """The first of these days, passing over a few strays that lie far before the rest."""
    gaps = np.diff(days[: 2 * _RECENT]).tolist()
    for index in range(min(days.size // 5 + 1, _RECENT, days.size - 1), 0, -1):
        if gaps[index - 1] <= _BURST * max(gaps[index : index + _RECENT - 1], default=math.inf):
            continue  # no surprise, as `_surprise` would take longer to say
        if _surprise(days[index:][:_RECENT], days[index] - days[index - 1]) > 7:
            return float(days[index])
    return float(days[0])


def _busy_days(rows: Rows) -> Floats:
    return np.unique(np.floor(rows["day"][rows["job"]]))


class _Book:
    """The dates of some imports, for every class that they hold."""

    def __init__(
        self, everything: Rows, machines: Mapping[str, Rows], imports: tuple[int, ...], now: float
    ) -> None:
        self._imports, self._now = imports, now
        rows = everything.where(np.isin(everything["import_id"], imports))
        # These classes may go on in other imports, such as next year's export.
        self._mates = everything.take(
            np.isin(everything["owner"], rows["owner"]) & everything["job"]
        )
        days = _busy_days(rows)
        self._start = _steady_start(days) if days.size else float(rows["day"][0])
        self._departed = dict(self._departures(machines, days)) if days.size else {}
        self._silences = list(self._gaps(days))
        if self._silences and (days >= self._silences[-1][1]).sum() < _RESUMED:
            self._silences[-1] = self._silences[-1][0], math.inf
        else:
            self._silences += self._closing(days, rows["day"])

    def _departures(
        self, machines: Mapping[str, Rows], days: Floats
    ) -> Iterator[tuple[str, float]]:
        """Machines are sold or scrapped with no order, while the log goes on."""
        until = min(float(np.quantile(days, 0.98)), self._now)  # a stray late date proves little
        for asset, rows in machines.items():
            last, own = float(rows["day"][-1]), _busy_days(rows)
            is_long = own.size > 1 and until - last > 3 * np.diff(own[-_RECENT:]).max()
            if is_long and _surprise_after(own, until - last) > 7 + math.log(len(machines)):
                yield asset, last

    def _gaps(self, days: Floats) -> Iterator[tuple[float, float]]:
        gaps = np.diff(days)
        for index in np.flatnonzero(gaps > 0.03 * gaps.sum()).tolist():
            gap = float(gaps[index])
            # Quiet that comes again and again, as after each year's shutdown, is no gap.
            alike = (gaps > gap / 2) & (np.abs(days[:-1] - days[index]) < 6 * gap)
            odd = _surprise(days[: index + 1][-_RECENT:], gap) > 7 + math.log(days.size)
            if odd and alike.sum() <= 2 and days[index] < self._now:
                yield float(days[index]) + 1 - 1 / 86400, float(days[index + 1])

    def _closing(self, days: Floats, all_days: Floats) -> Iterator[tuple[float, float]]:
        last = float(all_days[-1])
        if self._now - last > 1 and _surprise_after(days, self._now - last) > _SUSPECT:
            yield last, math.inf

    def _others(self, owner: int, start: float, end: float) -> float:
        """The surprise at the other classes' silence, which may end sooner."""
        split = int(np.searchsorted(self._mates["day"], start, "right"))
        before, after = (
            self._mates.take(slice(max(split + k, 0), split + k + 3000)) for k in (-3000, 0)
        )
        before = before.take((before["owner"] != owner) & (before["day"] <= start))
        resumed = after["day"][after["owner"] != owner].min(initial=min(end, self._now))
        return _surprise_after(_busy_days(before), resumed - start)

    def log(self, owner: int, rows: Rows) -> Log:
        days = _busy_days(rows.where(np.isin(rows["import_id"], self._imports)))

        def silence(start: float, end: float) -> Silence:
            own = _surprise_after(days[days <= start], min(end, self._now) - start)
            figures = own, self._others(owner, start, end)
            return Silence(start, end, *(round(min(figure, _CERTAIN), 1) for figure in figures))

        start = _steady_start(np.append(self._start, days[days > self._start]))
        assets = set(rows["asset_id"]) if self._departed else ()
        departed = tuple(sorted(pair for pair in self._departed.items() if pair[0] in assets))
        silences = tuple(silence(*pair) for pair in self._silences)
        return Log(self._imports, start, silences, departed)
