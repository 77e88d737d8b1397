"""What a plant can do and at what cost, and the policies that this puts on offer."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from .age import Age
from .block import Block
from .condition import ConditionBased
from .discounting import Discountable, at_discount
from .first_last import ReplaceFirst, ReplaceLast
from .keep_repairing import KeepRepairing
from .lifetime import Lifetime, Values
from .minimal_repair import MinimalRepair
from .next_opportunity import NextOpportunity
from .opportunities import Opportunities
from .periodic import Periodic
from .policy import Policy
from .repair_then_replace import RepairThenReplace
from .run_to_failure import RunToFailure
from .used import ExponentialPrice, LinearPrice, Price, Used

COSTS = ("preventive_cost", "failure_cost", "block_cost", "repair_cost")
USUAL_HORIZON = 10.0  # mean lives, where neither a setting nor any records give one


@dataclass(frozen=True)
class Terms:
    """The cost keys of a class's settings. `opportunity`, `used` and `condition` are its tables.

    The records add `present_ages`, from which to keep repairing is priced, and `repair_reach`,
    the age past which they cannot justify replacing a repaired unit. `discount` is the yearly
    `discount_rate` as a continuous one per unit of age.
    """

    preventive_cost: Values | None = None
    failure_cost: Values | None = None
    block_cost: Values | None = None
    repair_cost: Values | None = None
    opportunity: Mapping[str, float] | None = None
    used: Mapping[str, float] | None = None
    condition: Mapping[str, float] | None = None
    policies: tuple[str, ...] | None = None
    min_saving: float = 0.01
    new_unit_price: float | None = None
    repair_horizon: float | None = None
    currency: str | None = None
    present_ages: Sequence[float] | None = None
    repair_reach: float | None = None
    discount_rate: float | None = None
    discount: float = 0.0

    @classmethod
    def of(cls, settings: Mapping[str, object]) -> "Terms":
        """Take the keys that matter here from a class's settings."""
        given = {k: v for k in cls.__dataclass_fields__ if (v := settings.get(k)) is not None}
        # The settings' types were checked when they were read.
        return cls(**given)  # pyright: ignore[reportArgumentType]

    def cost(self, name: str) -> Values:
        """One of `COSTS`, for a calculation that cannot do without it."""
        value: Values | None = getattr(self, name)
        if value is None:
            raise ValueError(f"{name} is not given. Set it for the class or the asset.")
        return value

    def has(self, *names: str) -> bool:
        return all(getattr(self, name) is not None for name in names)

    def allows(self, name: str) -> bool:
        return name == "run_to_failure" or self.policies is None or name in self.policies

    @property
    def allows_repair(self) -> bool:
        return self.policies is None or any("repair" in name for name in self.policies)

    def settings(self) -> dict[str, object]:
        """The class keys among these terms."""
        added = "currency", "present_ages", "repair_reach", "discount"
        return {k: v for k, v in vars(self).items() if v is not None and k not in added}

    def monitored(self) -> ConditionBased | None:
        """Condition-based replacement, where its figures are known."""
        known = self.condition and "life_fraction" in self.condition
        if not (self.condition and known and self.has("preventive_cost", "failure_cost")):
            return None
        return ConditionBased(
            self.cost("preventive_cost"),
            self.cost("failure_cost"),
            self.condition["life_fraction"],
            self.condition.get("failure_probability", 0.0),
            self.condition.get("monitoring_cost", 0.0),
            discount=self.discount,
        )

    def carrying_on(self, life: Lifetime) -> KeepRepairing | None:
        """To keep repairing, where a repair has a cost."""
        if self.repair_cost is None:
            return None
        horizon = self.repair_horizon or USUAL_HORIZON * float(life.mean)
        planned = (
            self.preventive_cost if self.discount and self.preventive_cost is not None else 0.0
        )
        ages = tuple(self.present_ages or (0.0,))
        return KeepRepairing(self.repair_cost, horizon, ages, self.discount, planned)

    def discounted(self, age_per_year: float) -> "Terms":
        """With the `discount` that its rate comes to. With no known use, it has no rate."""
        if not (self.discount_rate and 0 < age_per_year < math.inf):
            return replace(self, discount_rate=None, discount=0.0)
        return replace(self, discount=math.log1p(self.discount_rate) / age_per_year)

    def offers(self) -> list[Policy]:
        """Every allowed policy whose costs are given, the simplest first."""
        policies = [p for offer in OFFERS for p in offer(self) if self.allows(p.name)]
        if not self.discount:
            return policies
        return [at_discount(p, self.discount) for p in policies if isinstance(p, Discountable)]

    def not_discountable(self) -> list[str]:
        """The names of the policies that discounting leaves out."""
        policies = replace(self, discount=0.0).offers() if self.discount else ()
        return list(dict.fromkeys(p.name for p in policies if not isinstance(p, Discountable)))


Offer = Callable[[Terms], Iterator[Policy]]


def _plain(kind: Callable[..., Policy], *costs: str) -> Offer:
    def offer(terms: Terms) -> Iterator[Policy]:
        if terms.has(*costs):
            yield kind(*(getattr(terms, name) for name in costs))

    return offer


def _monitored(terms: Terms) -> Iterator[Policy]:
    if policy := terms.monitored():
        yield policy


def _opportunistic(kind: Callable[[Periodic, Opportunities], Policy]) -> Offer:
    def offer(terms: Terms) -> Iterator[Policy]:
        if terms.opportunity is None:
            return
        chances = Opportunities(terms.opportunity["cost"], terms.opportunity["mean_interval"])
        planned = terms.preventive_cost if terms.block_cost is None else terms.block_cost
        own = terms.preventive_cost
        if kind is NextOpportunity:  # it never pays a planned cost, so it needs none
            planned = own = 1.0
        if planned is not None and terms.failure_cost is not None:
            yield kind(Block(planned, terms.failure_cost), chances)
        if own is not None and terms.repair_cost is not None:
            yield kind(MinimalRepair(own, terms.repair_cost), chances)

    return offer


def _used(offer_new: Offer) -> Offer:
    def offer(terms: Terms) -> Iterator[Policy]:
        used, new = terms.used, terms.preventive_cost
        if used is None or new is None:
            return
        if terms.new_unit_price is not None:
            new = np.minimum(new, terms.new_unit_price)
        if "cost" in used:
            price: float | Price = used["cost"]
        elif "price_decay" in used:
            price = ExponentialPrice(new, used["price_decay"])
        else:
            price = LinearPrice(new, used["price_slope"])
        for base in offer_new(terms):
            assert isinstance(base, Age | MinimalRepair | RepairThenReplace)
            yield Used(base, used.get("age", 0.0), price, used.get("resale", 0.0), new)

    return offer


_AGE = _plain(Age, "preventive_cost", "failure_cost")
_REPAIR = _plain(MinimalRepair, "preventive_cost", "repair_cost")
_REPAIR_THEN_REPLACE = _plain(RepairThenReplace, "failure_cost", "repair_cost")

# A new policy joins every comparison by one line here. On equal cost the earlier one wins.
OFFERS: tuple[Offer, ...] = (
    _plain(RunToFailure, "failure_cost"),
    _AGE,
    _plain(Block, "block_cost", "failure_cost"),
    _REPAIR,
    _REPAIR_THEN_REPLACE,
    _opportunistic(NextOpportunity),
    _opportunistic(ReplaceFirst),
    _opportunistic(ReplaceLast),
    _monitored,
    _used(_AGE),
    _used(_REPAIR),
    _used(_REPAIR_THEN_REPLACE),
)
