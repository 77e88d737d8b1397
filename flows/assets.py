"""A policy and an asset's age to its action, due date, risk and reason."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..policies.lifetime import Lifetime
from ..policies.words import number, share, span
from ..records.history import AsOf, History
from ..records.rows import DAY, Rows
from .choices import Choice

WAIT_DAYS = 30  # the delay that `cost_of_waiting` prices, and the span of `risk_30_days`
CALENDAR_DAYS = 200 * 365  # a date further off than this is taken as a wrong unit

_NUMBERS = [
    "replace_at",
    "cost_rate",
    "saving",
    "failure_risk",
    "cost_of_waiting",
    "predicted_failure_age",
    "predicted_failure_lower",
    "baseline",
    "left",
    "penalty",
]


@dataclass
class Sheet:
    """The recommendations of one class while they are being filled in.

    `left` is the age still to run before the due date, `rule` the first half of each reason, and
    `state` the second half where it is not the usual one.
    """

    history: History
    as_of: AsOf
    columns: dict[str, np.ndarray]

    @classmethod
    def blank(cls, history: History, as_of: AsOf, reason: str) -> "Sheet":
        size = len(history.assets)
        columns: dict[str, np.ndarray] = {name: np.full(size, np.nan) for name in _NUMBERS}
        texts = {"policy": "undecided", "action": "undecided", "rule": reason, "state": None}
        columns |= {name: np.array([text], object).repeat(size) for name, text in texts.items()}
        return cls(
            history,
            as_of,
            columns | {"together": np.zeros(size, bool), "repairs": np.zeros(size, bool)},
        )

    def set(self, assets: Any, **values: Any) -> None:
        for name, value in values.items():
            self.columns[name][assets] = value

    @property
    def block_pace(self) -> float:
        paces = self.history.assets["pace"]
        return float(np.median(paces[paces > 0])) if (paces > 0).any() else math.nan

    @property
    def since_block(self) -> float:
        """Usage since the last block. Failing a date, the oldest unit was fitted then."""
        if self.history.last_block is not None and self.block_pace > 0:
            return (
                max(0.0, float((self.as_of.moment - self.history.last_block) / DAY))
                * self.block_pace
            )
        return float(np.fmax.reduce(self.history.assets["least_age"], initial=math.nan))

    def apply(self, choice: Choice) -> None:
        rule, who, state = choice.policy.rule, choice.assets, self.history.assets
        together = rule.together
        target = choice.replace_at + rule.start_age * (np.asarray(choice.replace_at) > 0)
        left = target - (self.since_block if together else state["current_age"][who])
        action: Any = "monitor" if rule.monitoring else "keep"
        if rule.at_time in ("replace", "first"):
            # An age that is only known to be at least so much can still show a unit overdue.
            left = np.where(np.isnan(left) & (state["least_age"][who] >= target), 0.0, left)
            never = np.isinf(target) & (rule.at_time == "replace")
            action = np.where(left <= 0, "replace_now", np.where(never, "keep", "plan"))
        elif rule.at_time in ("last", "next"):
            action, left = (
                np.where(np.isinf(target), "keep", "plan"),
                np.where(target > 0, left, np.nan),
            )
        else:
            left = math.nan
        self.set(
            who,
            policy=choice.policy.name,
            action=action,
            replace_at=target,
            cost_rate=choice.cost_rate,
            baseline=choice.baseline,
            penalty=choice.penalty,
            rule=choice.reason,
            left=np.where(np.isinf(left), np.nan, np.maximum(left, 0)),
            together=together,
            repairs=rule.repair_cost is not None,
        )

    def apply_readings(self, seen: Rows, soon: float) -> None:
        """Give each asset the date that its readings call for. `soon` is two reading intervals."""
        c, unit, age = self.columns, self.history.unit, self.history.assets["current_age"]
        watched = c["policy"] == "condition"
        self.set(
            slice(None),
            predicted_failure_age=seen["predicted"],
            predicted_failure_lower=seen["lower"],
        )
        left = np.maximum(seen["act_at"] - age, 0)
        # Under another policy, readings that are already paid for can only bring a date forward.
        earlier = (left < c["left"]) & (c["action"] == "plan")
        for index in np.flatnonzero(seen["usable"] & np.isfinite(left) & (watched | earlier)):
            c["state"][index] = (
                f"this one is at {span(age[index], unit)} and last read "
                f"{number(seen['value'][index])}, which points to "
                f"failure at {number(seen['predicted'][index])}, and 9 times in 10 after "
                f"{number(seen['lower'][index])}, so act "
                + (f"by {span(seen['act_at'][index], unit)}" if left[index] else "now")
            )
            action = "replace_now" if left[index] == 0 else "plan"
            action = "monitor" if watched[index] and left[index] > soon else action
            self.set(
                index,
                left=left[index],
                replace_at=seen["act_at"][index],
                action=action,
                together=False,
            )
        for index in np.flatnonzero(seen["past"]):
            c["state"][index] = (
                f"its reading of {number(seen['value'][index])} is at or past the limit of "
                f"{number(seen['limit'][index])}, so replace it now"
            )
            self.set(index, left=0.0, action="replace_now", together=False)

    @np.errstate(all="ignore")
    def finish(self, life: Lifetime | None, risks: Any = None) -> dict[str, np.ndarray]:
        """The columns to store. `risks` gives the readings' chances of failing within spans."""
        c, state = self.columns, self.history.assets
        age, pace = state["current_age"], state["pace"]
        days = np.where(
            c["left"] == 0, 0, c["left"] / np.where(c["together"], self.block_pace, pace)
        )
        c["days"] = days
        left = np.where(c["together"] & (days * pace >= 0), days * pace, c["left"])
        due = self._date_after(days)
        risk = month = remaining = waiting = np.full(len(state), np.nan)
        if life is not None:
            delay = WAIT_DAYS * pace
            hazard = life.cumulative_hazard(
                np.array([age, age + left, age + delay, age + left + delay])
            )
            risk, month, late = -np.expm1(
                [hazard[0] - hazard[1], hazard[0] - hazard[2], hazard[1] - hazard[3]]
            )
            remaining = np.where(age >= 0, life.mean_residual_life(age), np.nan)
            if risks is not None:
                seen = risks(np.array([left, delay, left + delay]))
                known = ~np.isnan(seen[0]) | ~np.isnan(seen[1])
                risk, month = np.where(known, seen[0], risk), np.where(known, seen[1], month)
                late = np.where(known, 1 - (1 - seen[2]) / np.maximum(1 - seen[0], 1e-12), late)
                predicted = c["predicted_failure_age"]
                remaining = np.where(np.isnan(predicted), remaining, predicted - age)
            # The failures that the delay adds, less what the extra running time is worth.
            failures = np.where(c["repairs"], hazard[3] - hazard[1], late)
            run = delay * np.where(c["repairs"] | (late < 1e-9), 1, late / -np.log1p(-late))
            waiting = np.maximum(c["penalty"] * failures - c["cost_rate"] * run, 0)
        kept = (
            "policy",
            "action",
            "replace_at",
            "cost_rate",
            "predicted_failure_age",
            "predicted_failure_lower",
        )
        return {name: c[name] for name in kept} | {
            "asset_id": state["asset_id"],
            "current_age": age,
            "due_date": due,
            "fitted_on": self._date_after(-age / pace),
            "saving": 1 - c["cost_rate"] / c["baseline"],
            "failure_risk": risk,
            "risk_30_days": month,
            "remaining_life": remaining,
            "cost_of_waiting": waiting,
            "usage_per_day": pace,
            "reason": self._reasons(risk),
        }

    def _date_after(self, days: np.ndarray) -> np.ndarray:
        known = np.abs(days) < CALENDAR_DAYS
        seconds = np.round(np.where(known, days, 0) * 86400).astype("timedelta64[s]")
        dates = (self.as_of.moment + seconds).astype("datetime64[D]")
        return np.where(known, dates, np.datetime64("NaT", "D"))

    def _reasons(self, risk: np.ndarray) -> np.ndarray:
        c, unit, texts = self.columns, self.history.unit, []
        columns = c["rule"], c["state"], c["action"], c["together"], c["left"], risk
        ages = self.history.assets["current_age"], self.history.assets["least_age"]
        rows = zip(*(column.tolist() for column in (*columns, *ages)), strict=True)
        for rule, state, action, together, left, chance, age, least in rows:
            if state is not None:
                pass
            elif action == "undecided":
                texts.append(f"{rule}.")
                continue
            elif together and left == 0:
                state = "that interval has run out"
            elif age != age:
                state = "no running life is on record for this asset"
                if least == least:
                    state = f"this one's age is unknown, but at least {span(least, unit)}"
            elif left == 0:
                state = f"at {number(age)} {unit} this one has reached that age"
            elif chance == chance:
                state = (
                    f"this one is at {number(age)} {unit}, and its chance of failing before "
                    f"then is {share(chance)}"
                )
            else:
                state = f"this one is at {number(age)} {unit}"
            texts.append(f"{rule}; {state}.")
        return np.array(texts, object)
