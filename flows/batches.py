"""The classes that a run computes together, and the two steps that each batch goes through."""

from dataclasses import dataclass

from ..advice.lifetime import Fitted
from ..advice.movement import Earlier, Origin, with_movement
from ..advice.results import Advice, Failure
from ..advice.stages import advise_or_fail, fit_classes
from ..db.runs import Computed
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


def fit(batch: Batch) -> FittedBatch:
    records = [pending.records for pending in batch.classes]
    return FittedBatch(batch.classes, fit_classes(records, batch.as_of, batch.stock))


def optimise(batch: FittedBatch) -> AdvisedBatch:
    advised = zip(batch.classes, map(advise_or_fail, batch.fitted), strict=True)
    return AdvisedBatch([_set_against_earlier(pending, result) for pending, result in advised])


def compute(batch: Batch) -> AdvisedBatch:
    return optimise(fit(batch))


def _set_against_earlier(pending: PendingClass, result: Advice | Failure) -> Computed | Failure:
    if isinstance(result, Failure):
        return result
    try:
        return Computed(with_movement(result, pending.origin, pending.earlier), pending.origin)
    except Exception as error:  # one bad class never stops the others
        return Failure.of(result.asset_class, error)
