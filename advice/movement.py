"""Tells when a class's recommendation has moved since its last result, and what moved it."""

from dataclasses import dataclass

from ..config.findings import Code, Finding
from ..config.models import ClassSettings
from ..fitting.distributions import Distribution
from ..fitting.workings import Workings
from ..policies.compare import compare
from ..policies.terms import Terms
from ..policies.words import number, policy_label
from ..records.logs import Log
from .results import UNDECIDED, Advice, known

MATERIAL = 0.1  # a share of the replacement age


@dataclass(frozen=True)
class Origin:
    """What a result was computed from. `records` and `family` are digests.

    `fingerprint` covers all of it, and the version of wearout.
    """

    fingerprint: str
    settings: ClassSettings
    own_unit: bool
    records: str
    family: str
    as_of: str
    as_of_is_now: bool
    logs: tuple[Log, ...] = ()


@dataclass(frozen=True)
class Order:
    """A policy and its time."""

    policy: str
    replace_at: float | None

    def differs_from(self, earlier: "Order") -> bool:
        if self.replace_at is None or earlier.replace_at is None:
            return self != earlier
        close = abs(self.replace_at - earlier.replace_at) <= MATERIAL * earlier.replace_at
        return self.policy != earlier.policy or not close

    def in_words(self, unit: str) -> str:
        label = policy_label(self.policy, self.replace_at, unit)
        return f'"{label[0].lower()}{label[1:]}"'


@dataclass(frozen=True, eq=False)
class Earlier:
    """A class's last result. `moved` is what that result said of its own movement."""

    origin: Origin
    order: Order
    unit: str
    n_failures: int
    life: Distribution | None
    terms: Terms
    moved: str | None
    workings: Workings | None = None


def with_movement(advice: Advice, origin: Origin, earlier: Earlier | None) -> Advice:
    if earlier is None:
        return advice
    order, message = Order(advice.policy, advice.replace_at), None
    if earlier.origin.fingerprint == origin.fingerprint:
        message = earlier.moved  # a forced run says what the run that it repeats said
    elif order.differs_from(earlier.order):
        message = (
            f"The recommendation moved from {earlier.order.in_words(earlier.unit)} to "
            f"{order.in_words(advice.unit)}, after a change in {_cause(advice, origin, earlier)}. "
            "Check that the change is right."
        )
    return advice.with_findings(Finding(Code.RECOMMENDATION_MOVED, message)) if message else advice


def _cause(advice: Advice, origin: Origin, earlier: Earlier) -> str:
    edits = _edits(earlier.origin.settings, origin.settings)
    other = _other_change(advice, origin, earlier)
    if edits and other and (life := advice.study.life):
        # The new fit at the old costs shows which of the two changes did it.
        best = compare(life, earlier.terms).best
        midway = Order(best.policy.name, known(best.replace_at)) if best else Order(UNDECIDED, None)
        if not midway.differs_from(earlier.order):
            return f"{edits}; the change in {other} would not have moved it"
    return " and ".join(filter(None, (edits, other))) or "the version of wearout"


def _edits(before: ClassSettings, after: ClassSettings) -> str:
    old, new = (settings.model_dump(mode="json", exclude_none=True) for settings in (before, after))
    return ", ".join(
        f"`{key}` ({_shown(old.get(key))} to {_shown(new.get(key))})"
        for key in sorted({*old, *new})
        if old.get(key) != new.get(key)
    )


def _shown(value: object) -> str:
    if value is None:
        return "not set"
    return number(value) if isinstance(value, float) else str(value)


def _other_change(advice: Advice, origin: Origin, earlier: Earlier) -> str | None:
    failures = f"{earlier.n_failures:,} to {advice.evidence.n_failures:,}"
    if earlier.origin.records != origin.records:
        return f"the records (failures: {failures})"
    if earlier.origin.family != origin.family:
        return "other classes of its family"
    if earlier.life != advice.study.life and earlier.origin.as_of != origin.as_of:
        return f"the as-of date (failures known: {failures})"
    return None
