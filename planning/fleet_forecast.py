"""Sums the forecasts of a fleet's classes, which other processes may make meanwhile."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import chain, islice
from typing import Any, NamedTuple

from .fleet import ReviewedClass
from .forecast import Forecaster, Moves, Totals
from .plan import PlanRow
from .schedule import Earlier, standing

Mapper = Callable[[Callable[[Any], Any], Sequence[Any]], Iterator[Any]]
_CLASSES_AT_ONCE = 50
_LARGE_FLEET, _HEAD_START = 10, 0.4  # batches, and a share of them


class Forecast(NamedTuple):
    """Of some classes: their sum, their rows, and what was left out or failed."""

    n_classes: int
    totals: Totals
    rows: list[PlanRow]
    left_out: Counter[str]
    faults: dict[str, str]

    def joined(self, other: "Forecast") -> "Forecast":
        return Forecast(
            self.n_classes + other.n_classes,
            self.totals + other.totals,
            self.rows + other.rows,
            self.left_out + other.left_out,
            self.faults | other.faults,
        )


class FleetForecast:
    """`each` is `map`, or one that shares the work among processes."""

    def __init__(
        self, forecaster: Forecaster, n_classes: int, say: Callable[[str], object], each: Mapper
    ) -> None:
        self.forecaster, self._n_classes, self._say, self._each = forecaster, n_classes, say, each
        self._n_begun, self._done = 0, _forecast(forecaster, {}, [])
        self._under_way: Iterable[Forecast] = ()

    @property
    def head_start(self) -> int:
        """How many classes keep the workers busy while the rest are read."""
        batches = self._n_classes // _CLASSES_AT_ONCE
        return _CLASSES_AT_ONCE * int(_HEAD_START * batches) if batches >= _LARGE_FLEET else 0

    def begin(self, classes: Sequence[ReviewedClass], earlier: Earlier) -> None:
        """`classes` are all so far. It starts on the new ones, and does not wait for them all."""
        self.finish()
        starts = range(self._n_begun, len(classes), _CLASSES_AT_ONCE)
        batches = [classes[start : start + _CLASSES_AT_ONCE] for start in starts]
        parts = self._each(partial(_forecast, self.forecaster, earlier), batches)
        first = list(islice(parts, 1))  # asking for one sets any workers going
        self._n_begun, self._under_way = len(classes), chain(first, parts)

    def finish(self) -> Forecast:
        for part in self._under_way:
            self._done = self._done.joined(part)
            self._say(f"Planning: {self._done.n_classes:,} of {self._n_classes:,} classes")
        return self._done


def cause_of(error: Exception) -> str:
    return f"{type(error).__name__}: {error}"


def _forecast(
    forecaster: Forecaster, earlier: Earlier, classes: Sequence[ReviewedClass]
) -> Forecast:
    total, rows, left_out, faults = forecaster.nothing(), [], Counter[str](), {}
    for one in classes:
        try:
            totals, skipped = forecaster.of_class(one, _moves(one, earlier) if earlier else {})
        except Exception as error:  # one bad class never stops the others
            totals, skipped = None, Counter({"whose class failed": len(one.assets)})
            faults[one.asset_class] = cause_of(error)
        left_out += skipped
        if totals is not None:
            total += totals
            rows += forecaster.rows(one.asset_class, totals, bool(one.terms.discount_rate))
    return Forecast(len(classes), total, rows, left_out, faults)


def _moves(reviewed: ReviewedClass, earlier: Earlier) -> Moves:
    moves, assets = {}, reviewed.assets
    columns = assets.asset_id, assets.job_id, assets.effective_due_date, assets.is_date_set
    for asset_id, job_id, due, is_set in zip(*(own.tolist() for own in columns), strict=True):
        if due is not None:
            date, _ = standing(earlier.get((reviewed.asset_class, asset_id)), job_id, due, is_set)
            moves |= {} if date == due else {asset_id: date}
    return moves
