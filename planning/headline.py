"""What a fleet's advice saves against today, in the sentences that every output leads with."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum

from ..policies.words import amount, money, payback
from ..records.words import counted, listing


class Obstacle(Enum):
    PRACTICE = "Today's practice is unknown"
    PRICE = "Today's practice has no price"
    USE = "The rate of use is unknown"


@dataclass(frozen=True, kw_only=True)
class Stake:
    """One decided class, after review. Savings are expected ones, in money a year.

    `saving` is None where it cannot be measured against today, and `obstacle` then says why.
    `rejected` is the saving that reviewers turned down, which the other figures leave out.
    """

    asset_class: str
    is_doubtful: bool
    obstacle: Obstacle
    saving: float | None
    lower: float
    upper: float
    rejected: float
    catch_up_cost: float
    against_failure: float


@dataclass(frozen=True)
class Headline:
    """Only classes of medium or high confidence count toward `saving`."""

    stakes: Sequence[Stake]
    currency: str | None

    @property
    def counted(self) -> list[Stake]:
        return [s for s in self.stakes if s.saving is not None and not s.is_doubtful]

    @property
    def doubtful(self) -> list[Stake]:
        return [s for s in self.stakes if s.saving is not None and s.is_doubtful]

    @property
    def unmeasured(self) -> list[Stake]:
        return [stake for stake in self.stakes if stake.saving is None]

    @property
    def saving(self) -> float | None:
        return sum(stake.saving or 0 for stake in self.counted) if self.counted else None

    @property
    def bounds(self) -> tuple[float, float]:
        """The sums of the classes' bounds, which hold even if their errors go together."""
        return sum(s.lower for s in self.counted), sum(s.upper for s in self.counted)

    @property
    def catch_up_cost(self) -> float:
        return sum(stake.catch_up_cost for stake in self.counted)

    @property
    def payback_years(self) -> float | None:
        return self.catch_up_cost / self.saving if self.saving and self.saving > 0 else None

    @property
    def doubtful_saving(self) -> float:
        """Where a doubtful change is expected to lose, the advice is to keep to today."""
        return sum(max(stake.saving or 0, 0) for stake in self.doubtful)

    @property
    def rejected(self) -> float:
        return sum(stake.rejected for stake in self.stakes)

    def total(self, value: float) -> str:
        return money(amount(value), self.currency)

    @property
    def sentences(self) -> list[str]:
        return [*self._main(), *self.apart]

    @property
    def apart(self) -> list[str]:
        """About the savings that `saving` leaves out."""
        lines = []
        if gaining := [stake for stake in self.doubtful if (stake.saving or 0) > 0]:
            lines.append(
                f"A {'further ' if self.counted else ''}saving of "
                f"{self.total(self.doubtful_saving)} a year against today rests on low confidence, "
                f"and is not counted ({_names(gaining)}).{self._outlay(gaining)}"
            )
        if self.rejected > 0:
            lines.append(
                f"Advice worth {self.total(self.rejected)} a year was rejected or overridden, and "
                "counts as no saving."
            )
        for obstacle in Obstacle:
            if stakes := [stake for stake in self.unmeasured if stake.obstacle is obstacle]:
                lines.append(self._unmeasured(obstacle.value, stakes))
        return lines

    def _main(self) -> list[str]:
        if (saving := self.saving) is None:
            nothing = self.doubtful and not self.doubtful_saving
            return ["No saving against today's practice can be counted on."] if nothing else []
        low, high = self.bounds
        if low == high == 0:
            whose = "" if len(self.counted) == len(self.stakes) else " that can be counted on"
            lines = [f"Against today's practice, there is no saving{whose}."]
        else:
            verb = (
                f"save {self.total(saving)}" if saving >= 0 else f"cost {self.total(-saving)} more"
            )
            lines = [
                f"Against today's practice, the advice is expected to {verb} a year "
                f"({amount(low)} to {amount(high)})."
            ]
        if self.catch_up_cost:
            years = self.payback_years
            back = "" if years is None else f", and pays back in {payback(years)}"
            cost = self.total(self.catch_up_cost)
            lines.append(f"Catching up on its overdue work costs {cost} once{back}.")
        return lines

    def _outlay(self, stakes: Sequence[Stake]) -> str:
        cost = sum(stake.catch_up_cost for stake in stakes)
        return f" Overdue work there costs {self.total(cost)}." if cost else ""

    def _unmeasured(self, why: str, stakes: Sequence[Stake]) -> str:
        text = f"{why} for {_names(stakes)}, so no saving is counted there."
        if (other := sum(s.against_failure for s in stakes if not s.is_doubtful)) > 0:
            text += f" Against running to failure it would be {self.total(other)} a year."
        return text + self._outlay(stakes)


def _names(stakes: Sequence[Stake]) -> str:
    names = [stake.asset_class for stake in stakes]
    return listing(names, 3) if len(names) <= 3 else counted(len(names), "class", "classes")
