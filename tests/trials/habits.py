"""Simulated plants with a known practice, played job by job. No formula here is wearout's."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from scipy import integrate

TODAY = np.datetime64("2026-12-01")
YEAR = 365.25


@dataclass(frozen=True)
class Habits:
    """One class with a Weibull life in days, and what its plant does.

    `scatter` is the log standard deviation of the planned ages. `repaired` is the share of the
    failures that is repaired. Until `changed` days ago, the interval was `former`, and the share
    was `former_repaired`, if that is set. The share `exempt` of the units gets no planned job.
    """

    shape: float
    scale: float = 1000.0
    interval: float = np.inf
    scatter: float = 0.0
    by_calendar: bool = False
    repaired: float = 0.0
    former: float = np.inf
    changed: float = np.inf
    former_repaired: float | None = None
    exempt: float = 0.0
    units: int = 40
    years: float = 10.0
    logged: float = np.inf  # the years of orders that were kept
    preventive_cost: float = 1.0
    failure_cost: float = 5.0
    repair_cost: float | None = None

    @property
    def policy(self):
        if self.repaired >= 0.5:
            return "minimal_repair"
        if self.by_calendar:
            return "block"
        return "run_to_failure" if self.interval == np.inf else "age"

    @property
    def costs(self):
        names = "preventive_cost", "failure_cost", "repair_cost"
        return {name: getattr(self, name) for name in names if getattr(self, name)}

    def hazard(self, age):
        return (age / self.scale) ** self.shape

    def jobs(self, rng, start, end=0.0):
        """One unit's jobs between two days, counted from today: (day, event)."""
        born = day = start
        due = self._due(rng, born)
        yield start, "install"
        while True:
            spent = self.hazard(day - born) + rng.exponential()
            fails = born + self.scale * spent ** (1 / self.shape)
            if day < -self.changed < min(fails, due):
                day = -self.changed
                due = max(self._due(rng, born, is_now=True), day + rng.uniform(0, 60))
                continue
            if (day := min(fails, due)) >= end:
                return
            was_other = day < -self.changed and self.former_repaired is not None
            share = self.former_repaired if was_other else self.repaired
            repair = fails < due and rng.random() < share
            yield day, "repair" if repair else "failure" if fails < due else "preventive"
            if not repair:
                born, due = day, self._due(rng, day)

    def _due(self, rng, born, is_now=False):
        interval = self.interval if is_now or born >= -self.changed else self.former
        if self.by_calendar:  # a campaign takes a few days
            return (np.floor((born + 15) / interval + 0.4) + 0.6) * interval + rng.uniform(0, 5)
        return born + interval * rng.lognormal(0, self.scatter)

    def orders(self, rng, priced=False):
        starts = -self.years * YEAR * rng.uniform(0.85, 1, self.units)
        rows = [
            (f"A{unit}", day, event)
            for unit, start in enumerate(starts)
            for day, event in (self._left if unit < self.exempt * self.units else self).jobs(
                rng, start
            )
            if day > -self.logged * YEAR
        ]
        table = pd.DataFrame(rows, columns=["asset_id", "day", "event"])
        table["date"] = TODAY + np.floor(table.pop("day")).to_numpy().astype("timedelta64[D]")
        return table.assign(cost=table.event.map(self._prices)) if priced else table

    @property
    def _left(self):
        return replace(self, interval=np.inf, scatter=0, by_calendar=False, exempt=0)

    @property
    def _prices(self):
        return {
            "preventive": self.preventive_cost,
            "failure": self.failure_cost,
            "repair": self.repair_cost,
        }

    def cost_today(self):
        """Per unit and day, in the long run."""
        if self.exempt:
            kept = replace(self, exempt=0).cost_today()
            return kept + self.exempt * (self._left.cost_today() - kept)
        if self.scatter and not self.repaired:
            nodes, weights = np.polynomial.hermite_e.hermegauss(15)
            cycles = [self._cycle(age) for age in self.interval * np.exp(self.scatter * nodes)]
            cost, length = weights @ cycles
            return cost / length
        if not (self.scatter or self.by_calendar or 0 < self.repaired < 1):
            return self.cost_of(self.policy, self.interval)
        days, steady = 30_000 * min(self.scale, self.interval), replace(self, changed=np.inf)
        jobs = steady.jobs(np.random.default_rng(0), 0.0, days)
        return sum(self._prices.get(event, 0) for _, event in jobs) / days

    def cost_of(self, policy, age):
        """The long-run cost of a policy that is kept to the letter."""
        age = np.inf if age is None else age
        if policy == "minimal_repair":
            if age == np.inf:
                assert self.shape == 1
                return self.repair_cost / self.scale
            return (self.preventive_cost + self.repair_cost * self.hazard(age)) / age
        if policy == "repair_then_replace":
            left, _ = integrate.quad(
                lambda x: np.exp(self.hazard(age) - self.hazard(age + x * self.scale)), 0, np.inf
            )
            return (self.failure_cost + self.repair_cost * self.hazard(age)) / (
                age + left * self.scale
            )
        assert policy in ("age", "run_to_failure")
        return np.divide(*self._cycle(age))

    def _cycle(self, age):
        """The mean cost and length of a life that ends at this age at the latest."""
        reach = min(age / self.scale, 50 ** (1 / self.shape))
        run, _ = integrate.quad(lambda x: np.exp(-(x**self.shape)), 0, reach)
        kept = np.exp(-self.hazard(age))
        return self.preventive_cost * kept + self.failure_cost * (1 - kept), run * self.scale

    @property
    def best_age(self):
        policy = "minimal_repair" if self.repaired else "age"
        return min(
            self.scale * np.geomspace(0.1, 10, 150), key=lambda age: self.cost_of(policy, age)
        )

    def at(self, times_best, **more):
        """The same plant, with an interval of so many times the best."""
        return replace(self, interval=times_best * self.best_age, **more)
