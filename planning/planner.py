"""From a fleet's advice to its plan, stage by stage. Start reading here."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from ..policies.words import amount, money, number
from ..records.words import counted, listing
from . import budget_curve
from .backlog import Backlog
from .fleet import ReviewedClass
from .fleet_forecast import FleetForecast, cause_of
from .jobs import Jobs, priced, unpriced_jobs
from .months import Months
from .plan import Basis, Limits, Plan, PlanRow, Spares
from .reasons import schedule_notes, scheduled_jobs
from .schedule import done_since, place, steadied
from .spares import spares_for
from .words import limits_in_words


@dataclass(frozen=True, eq=False)
class Planner:
    """`faults` has the cause for each class that could not be read, and gathers any others.

    A planner makes one plan. Where that has no limits, `fleet` may have begun on its classes.
    """

    classes: Sequence[ReviewedClass]
    basis: Basis
    fleet: FleetForecast
    currency: str | None = None
    faults: dict[str, str] = field(default_factory=dict)
    say: Callable[[str], object] = str

    @property
    def months(self) -> Months:
        return self.fleet.forecaster.months

    def plan(self, limits: Limits, stored: Plan | None = None) -> Plan:
        """If the `stored` plan is for the same limits, jobs leave it only for a real gain."""
        if not limits.are_set:  # no job will move, so the forecast need not wait for the schedule
            self.fleet.begin(self.classes, {})
        is_rerun = stored and (stored.limits, stored.months) == (limits, self.months.count)
        earlier = stored.by_asset if stored and is_rerun else {}
        parts = [part for one in self.classes for part in self._jobs(one, limits)]
        backlog = Backlog.of(parts, self.months, done_since(stored, self.classes, self.months))
        self.say("Planning: placing the jobs")
        best = place(backlog, limits)
        placed = steadied(best, earlier)
        schedule = tuple(scheduled_jobs(placed, earlier, self.currency))
        plan = Plan(self.basis, self.months.start, self.months.count, None, (), limits, schedule)
        plan = replace(self.forecast(plan), spares=tuple(self._spares()), done=backlog.done)
        if limits.are_set:
            self.say("Planning: pricing other limits")
            found, whole = budget_curve.outcomes(best), plan.totals()[0]
            unlimited = whole.spend + self._spend_put_off(plan)
            plan = replace(
                plan,
                delay_cost=placed.delay_cost,
                gap=placed.gap,
                curve=tuple(budget_curve.curve(found, whole.failures, unlimited)),
                more_buys=" ".join(budget_curve.what_more_buys(best, found, self.currency)) or None,
            )
        notes = (
            *schedule_notes(placed, self.currency),
            *self._later_cycles(plan),
            *self._notes(plan),
        )
        if stored and stored.limits.are_set and not limits.are_set:
            lifted = limits_in_words(stored.limits, self.currency)
            notes += (
                f"The last plan had {lifted}. This one has none, so jobs have their due dates.",
            )
        return replace(plan, notes=notes)

    def forecast(self, plan: Plan) -> Plan:
        """The plan with a new forecast, which follows its schedule as far as that still holds."""
        self.fleet.begin(self.classes, plan.by_asset if plan.limits.are_set else {})
        _, totals, rows, left_out, faults = self.fleet.finish()
        self.faults.update(faults | self.faults)
        is_discounted = any(one.terms.discount_rate for one in self.classes)
        return replace(
            plan,
            basis=self.basis,
            start=self.months.start,
            left_out=", ".join(f"{count:,} {why}" for why, count in left_out.items()) or None,
            rows=(*self.fleet.forecaster.rows(None, totals, is_discounted), *rows),
        )

    def _fault(self, one: ReviewedClass, error: Exception) -> None:
        self.faults.setdefault(one.asset_class, cause_of(error))

    def _jobs(self, one: ReviewedClass, limits: Limits) -> list[Jobs]:
        """The jobs of a class that fails are placed all the same."""
        if limits.are_set:
            try:
                return list(priced(one, self.months))
            except Exception as error:  # one bad class never stops the others
                self._fault(one, error)
        return list(unpriced_jobs(one, self.months))

    def _spares(self) -> Iterator[Spares]:
        for one in self.classes:
            try:
                yield from filter(None, [spares_for(one)])
            except Exception as error:  # one bad class never stops the others
                self._fault(one, error)

    def _spend_put_off(self, plan: Plan) -> float:
        """How much more the horizon would cost with every job on its due date."""
        moved = {job.asset_class for job in plan.schedule if job.scheduled_date != job.due_date}
        spends = {row.asset_class: row.spend for row in plan.totals() if row.asset_class in moved}
        forecaster, total = self.fleet.forecaster, 0.0
        for one in self.classes:
            try:
                if one.asset_class in spends and (own := forecaster.of_class(one, {}, False)[0]):
                    total += float(own.means[3].sum()) - spends[one.asset_class]
            except Exception as error:  # one bad class never stops the others
                self._fault(one, error)
        return total

    def _later_cycles(self, plan: Plan) -> Iterator[str]:
        limits: Mapping[str, tuple[float | None, Callable[[PlanRow], float | None]]] = {
            "budget": (plan.limits.budget, lambda row: row.planned_spend),
            "crew hours": (plan.limits.hours, lambda row: row.planned_hours),
        }
        for name, (limit, load) in limits.items():
            loads = {row.month: load(row) or 0.0 for row in plan.by_month()}
            if limit is not None and (over := [m for m in loads if loads[m] > 1.01 * limit + 1e-9]):
                peak = max(loads.values())
                most = (
                    money(amount(peak), self.currency)
                    if name == "budget"
                    else f"{number(peak)} hours"
                )
                yield (
                    "The schedule holds each asset's next job. With the ones after those, planned "
                    f"work is expected to pass the {name} in {counted(len(over), 'month')}, and to "
                    f"reach {most} ({listing(f'{month:%b %Y}' for month in over)}). Some of it "
                    "will have to wait too, so the limits cost more than is shown."
                )

    def _notes(self, plan: Plan) -> Iterator[str]:
        stocked = {spares.asset_class for spares in plan.spares} | {*self.faults}
        asked = (one.asset_class for one in self.classes if one.spare_lead_time is not None)
        if lacking := [name for name in asked if name not in stocked]:
            yield f"No stock is given for {listing(lacking)}, for want of advice or a rate of use."
        for name, cause in self.faults.items():
            yield f"{name} could not be planned in full ({cause}). Check its records and settings."
