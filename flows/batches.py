"""The classes that a run computes together, and the two steps that each batch goes through."""

from dataclasses import dataclass

from ..advice.lifetime import Fitted
from ..advice.movement import Earlier, Origin, with_movement
from ..advice.results import Advice, Failure
from ..advice.stages import advise_classes, fit_classes
from ..db.computed import Computed
from ..records.class_records import ClassRecords
from ..records.history import AsOf


@dataclass(frozen=True)
class PendingClass:
    """A class to compute, with what its result will rest on, and its last result."""

    records: ClassRecords
    origin: Origin
    earlier: Earlier | None


# The batches are plain classes, because Prefect walks through a dataclass's every field.
class Batch:
    """A family is never split between batches. `stock` asks for lifelines' own optimiser."""

    def __init__(self, classes: list[PendingClass], as_of: AsOf, stock: bool) -> None:
        self.classes, self.as_of, self.stock = classes, as_of, stock


class FittedBatch:
    def __init__(self, classes: list[PendingClass], fitted: list[Fitted | Failure]) -> None:
        self.classes, self.fitted = classes, fitted


class AdvisedBatch:
    def __init__(self, results: list[Computed | Failure]) -> None:
        self.results = results

    @property
    def size(self) -> int:
        """In bytes."""
        return sum(len(one.packed) for one in self.results if isinstance(one, Computed))

    def compressed(self) -> "AdvisedBatch":
        return AdvisedBatch(
            [one.compressed() if isinstance(one, Computed) else one for one in self.results]
        )


def fit(batch: Batch) -> FittedBatch:
    records = [pending.records for pending in batch.classes]
    kept = {p.records.name: p.earlier.workings for p in batch.classes if p.earlier}
    return FittedBatch(batch.classes, fit_classes(records, batch.as_of, batch.stock, kept))


def optimise(batch: FittedBatch) -> AdvisedBatch:
    each = zip(batch.classes, batch.fitted, advise_classes(batch.fitted), strict=True)
    return AdvisedBatch([_computed(*own) for own in each])


def compute(batch: Batch) -> AdvisedBatch:
    return optimise(fit(batch))


def _computed(
    pending: PendingClass, fitted: Fitted | Failure, advice: Advice | Failure
) -> Computed | Failure:
    if isinstance(advice, Failure):
        return advice
    workings = fitted.workings if isinstance(fitted, Fitted) else None
    try:
        advice = with_movement(advice, pending.origin, pending.earlier)
        return Computed.of(advice, pending.origin, workings)
    except Exception as error:  # one bad class never stops the others
        return Failure.of(pending.records.name, error)
