"""Sorts a class's readings into lives and signals, and says what each signal is worth."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..config.errors import suggest
from ..config.findings import Code, Finding
from ..config.models import Condition
from ..fitting.faults import find_faults
from ..fitting.traces import Signals, Trace
from ..fitting.wear_index import Unused, WearIndex
from ..records.history import History, Series
from ..records.schema import key
from ..records.words import counted, listing
from .arrays import Bools
from .results import SignalResult

_UNNAMED = "value"
_WHY: dict[Unused, str] = {
    "constant": "it never changes",
    "scarce": "too few lives that failed have readings of it",
    "no change": "it does not move one way toward failure",
    "age": "it shows no more than the age does",
    "repeats": "it adds nothing to the others",
}


@dataclass(frozen=True, eq=False)
class Readings:
    """`lives` has one `Series` of each life, and `signals` all that life's traces.

    `limit` is the plant's, where it can be told which signal that is for.
    """

    lives: tuple[Series, ...]
    signals: tuple[Signals, ...]
    limit: float | None
    findings: tuple[Finding, ...] = ()

    @property
    def names(self) -> list[str]:
        return sorted({name for life in self.signals for name in life})


def _named(series: Sequence[Series]) -> list[tuple[str, Series]]:
    """Where no life has two, the names may be the sensors' own, and say nothing of the quantity."""
    spelling: dict[str, str] = {}
    names = [spelling.setdefault(key(s.signal or _UNNAMED), s.signal or _UNNAMED) for s in series]
    owners = {(name, one.asset_id) for name, one in zip(names, series, strict=True)}
    if len(spelling) == len(owners) > 1 and len({int(s.rows[0]) for s in series}) == len(series):
        names = [_UNNAMED] * len(series)
    return list(zip(names, series, strict=True))


def _merged(old: Trace | None, new: Trace) -> Trace:
    """Two spellings of one signal's name."""
    if old is None:
        return new
    ages, at = np.unique(np.append(old.age, new.age), return_index=True)
    return Trace(ages, np.append(old.value, new.value)[at], new.end, new.failed, new.entry)


def _without_faults(
    named: Sequence[tuple[str, Series]], limit: float | None
) -> tuple[list[tuple[str, Series]], list[Finding]]:
    faults: dict[int, Bools] = {}
    for name in {name for name, _ in named}:
        own = {at: one.value for at, (other, one) in enumerate(named) if other == name}
        # On the way down to a limit, 0 is past it.
        falls = limit is not None and 0 <= limit < np.median([run[0] for run in own.values()])
        faults |= zip(own, find_faults(list(own.values()), bool(falls)), strict=True)
    kept, values, assets = list[tuple[str, Series]](), list[float](), list[str]()
    for at, (name, one) in enumerate(named):
        if (bad := faults[at]).any():
            values, assets = [*values, *one.value[bad].tolist()], [*assets, one.asset_id]
        if not bad.all():
            kept.append((name, replace(one, age=one.age[~bad], value=one.value[~bad])))
    message = (
        f"The forecasts leave out {counted(len(values), 'reading')} of "
        f"{listing(f'{value:g}' for value in values)}, far from all others, as when a machine "
        f"stands or a sensor fails. Assets: {listing(assets)}."
    )
    return kept, [Finding(Code.READINGS_LEFT_OUT, message)] if values else []


def readings_of(history: History, condition: Condition) -> Readings:
    named, limit, findings = _named(history.series), condition.limit, []
    names = sorted({name for name, _ in named})
    if wanted := condition.signal:
        if own := [(name, one) for name, one in named if key(name) == key(wanted)]:
            named, names = own, [wanted]
        elif names != [_UNNAMED]:
            message = (
                f'`condition.signal` is "{wanted}", and no reading has that signal, so it and any '
                f"limit are not used. {suggest(wanted, names)}"
            )
            findings, limit = [Finding(Code.SIGNAL_UNKNOWN, message.strip())], None
    if limit is not None and len(names) > 1:
        message = (
            f"`condition.limit` is not used, because the readings have several signals: "
            f"{listing(names)}. Name its signal in `condition.signal`, or remove the limit."
        )
        findings, limit = [Finding(Code.SIGNAL_UNKNOWN, message)], None
    named, left_out = _without_faults(named, limit)
    findings += left_out
    lives, signals = dict[int, Series](), dict[int, dict[str, Trace]]()
    entries = np.nan_to_num(history.lives["entry_age"]).tolist()
    for name, one in named:
        lives[row := int(one.rows[0])] = one
        trace = Trace(one.age, one.value, one.end, one.outcome == "failed", entries[row])
        own = signals.setdefault(row, {})
        own[name] = _merged(own.get(name), trace)
    return Readings(tuple(lives.values()), tuple(signals.values()), limit, tuple(findings))


def signal_results(index: WearIndex | None) -> Iterator[SignalResult]:
    for name, part in index.parts.items() if index else ():
        direction = "rises" if part.change > 0 else "falls"
        yield SignalResult(signal=name, used=True, weight=part.weight, direction=direction)
    for name, why in index.unused.items() if index else ():
        yield SignalResult(signal=name, used=False, weight=0.0, why_unused=_WHY[why])
