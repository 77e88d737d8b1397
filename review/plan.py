"""Replacements, failures, spares and spend by month, simulated from the assets' present ages."""

import datetime as dt
import zlib
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..config.errors import InputError
from ..db.database import Database
from ..db.results import Results, Row, read_results
from ..db.reviews import add_plan
from ..fitting.competing import from_json
from ..policies import Age, RunToFailure
from ..policies.compare import compare, rivals
from ..policies.lifetime import Lifetime
from ..policies.policy import Rule
from ..policies.simulator import play
from ..policies.terms import COSTS, Terms

QUANTITIES = ("planned", "failures", "spares", "spend")
_MOST_EVENTS = 3000  # for one asset over the horizon
_CELLS = 500_000  # units × runs that are simulated at once


@dataclass(frozen=True)
class Plan:
    """A row with no class is the whole fleet's, and one with no month the whole horizon's."""

    head: Row
    rows: list[Row]

    @classmethod
    def stored(cls, results: Results) -> "Plan | None":
        head = results.stored_plan()
        return cls(head, results.rows("plan")) if head else None

    def is_current(self, results: Results) -> bool:
        now = results.require_run()["id"], results.last_decision()
        return (self.head["run_id"], self.head["decision_id"]) == now

    def months(self, asset_class: str | None = None) -> list[Row]:
        return [row for row in self.rows if row["asset_class"] == asset_class and row["month"]]

    def totals(self) -> list[Row]:
        """The fleet's first, then each class's, the dearest first."""
        rows = [row for row in self.rows if row["month"] is None]
        return sorted(rows, key=lambda row: (row["asset_class"] is not None, -row["spend"]))


def _column(assets: list[Row], name: str, default: float | None = None) -> np.ndarray:
    return np.array([default if row[name] is None else row[name] for row in assets], float)


def _rules(
    life: Lifetime, summary: Row, assets: list[Row], runs: int
) -> Iterator[tuple[Rule | None, np.ndarray, list[Row]]]:
    """The assets in groups, each with the rule that it follows after any review, and its times."""
    terms = Terms.of(summary["detail"]["terms"] | {"policies": None})
    comparison, groups = None, {}
    for row in assets:
        name = "rejected" if row["review_decision"] == "reject" else row["effective_policy"]
        groups.setdefault((name, name == row["policy"]), []).append(row)
    size = max(1, _CELLS // runs)
    for (name, as_recommended), members in groups.items():
        for part in (members[start : start + size] for start in range(0, len(members), size)):
            own = {c: _column(part, f"own_{c}", getattr(terms, c)) for c in COSTS}
            theirs = replace(terms, **{c: v for c, v in own.items() if np.isfinite(v).all()})
            if name == "rejected" and theirs.has("failure_cost"):  # today's practice goes on
                interval = summary["current_interval"]
                policy = (
                    Age(theirs.preventive_cost, theirs.failure_cost)
                    if interval
                    else RunToFailure(theirs.failure_cost)
                )
                yield policy.rule, np.full(len(part), interval or np.inf), part
                continue
            options = [p for p in theirs.offers() if p.name == name]
            if name.startswith("used_") or len(options) > 1 or not as_recommended:
                comparison = comparison or compare(life, terms)
                chosen = comparison.named(name)
                options = [
                    p
                    for p in rivals(life, theirs, comparison)
                    if chosen
                    and p.name == name
                    and (p.rule.repair_cost is None) == (chosen.policy.rule.repair_cost is None)
                ]
            if not options:
                yield None, np.zeros(0), part
                continue
            rule = options[0].rule
            if rule.at_time == "nothing":  # a date set by a reviewer is still a planned job
                planned = theirs.preventive_cost if theirs.has("preventive_cost") else 0.0
                yield replace(rule, planned_cost=planned), np.full(len(part), np.inf), part
            elif as_recommended and summary["detail"]["paths"] is None:
                yield (
                    rule,
                    np.maximum(_column(part, "replace_at", np.inf) - rule.start_age, 0),
                    part,
                )
            else:
                shared = comparison.named(name) if comparison and rule.together else None
                best = shared or options[0].optimize(life)
                yield rule, np.zeros(len(part)) + best.replace_at, part


def _simulate_class(
    summary: Row, assets: list[Row], start: dt.date, ends: np.ndarray, runs: int, left_out: Counter
) -> np.ndarray | None:
    """Quantities × runs × months."""
    detail, usable, totals = summary["detail"], [], None
    life = from_json(detail["lifetime"]) if detail["lifetime"] else None
    for row in assets:
        if life is None or row["effective_policy"] == "undecided":
            left_out["undecided"] += 1
        elif row["current_age"] is None:
            left_out["with no known age"] += 1
        elif row["usage_per_day"] is None:
            left_out["with no rate of use"] += 1
        elif row["usage_per_day"] * ends[-1] > _MOST_EVENTS * min(
            life.mean, summary["replace_at"] or life.mean
        ):
            left_out["whose lives are too short for their unit"] += 1
        else:
            usable.append(row)
    if life is None:
        return None
    rng = np.random.default_rng(zlib.crc32(summary["asset_class"].encode()))
    behind = (start - summary["as_of"].date()).days  # a class that the last run left as it was
    for rule, times, part in _rules(life, summary, usable, runs):
        if rule is None:
            left_out["whose policy has no costs"] += len(part)
            continue
        pace = _column(part, "usage_per_day")
        set_by_date = rule.at_time in ("replace", "nothing")
        first = [
            max((row["effective_due_date"] - start).days, 0)
            if row["effective_due_date"]
            and (
                set_by_date
                or row["override_due_date"] == row["effective_due_date"]
                or row["action"] == "replace_now"
            )
            else np.nan
            for row in part
        ]
        if rule.together:  # one date for all, however hard each is used
            times = times * pace / np.median(pace)
        ages = _column(part, "current_age") + max(behind, 0) * pace
        played = play(rule, life, times, ends, runs, rng, ages, np.array(first) * pace, pace)
        spares = played.planned + played.failures - played.repairs
        totals = np.array([played.planned, played.failures, spares, played.cost]) + (
            0 if totals is None else totals
        )
    return totals


def _rows(name: str | None, months: list[dt.date], totals: np.ndarray) -> list[Row]:
    values = np.concatenate([totals.sum(axis=2, keepdims=True), totals], axis=2)
    low, high = np.quantile(values, [0.05, 0.95], axis=1, method="inverted_cdf")
    figures = {"": values.mean(axis=1).tolist(), "_lower": low.tolist(), "_upper": high.tolist()}
    return [
        {"asset_class": name, "month": month}
        | {
            f"{quantity}{end}": table[q][m]
            for q, quantity in enumerate(QUANTITIES)
            for end, table in figures.items()
        }
        for m, month in enumerate([None, *months])
    ]


def make_plan(results: Results, months: int = 12, say: Callable[[str], object] = str) -> Plan:
    """The first month is what is left of the one in which the last run's as-of date falls."""
    if not 1 <= months <= 240:
        raise InputError(f"The horizon is {months} months. It must be from 1 to 240.")
    run, classes = results.require_run(), results.rows("classes")
    start = run["as_of"].date()
    firsts = (np.datetime64(start, "M") + np.arange(months + 1)).astype("datetime64[D]")
    # A job that falls on the first of a month belongs to that month.
    ends = (firsts[1:] - np.datetime64(start)).astype(float) - 1e-6
    runs = int(np.clip(4_000_000 // max(1, sum(row["n_assets"] for row in classes)), 100, 4000))
    fleet, rows, left_out = np.zeros((4, runs, months)), [], Counter()
    for index, name in enumerate(row["asset_class"] for row in classes):
        say(f"Planning: {index:,} of {len(classes):,} classes")
        assets = results.rows("recommendations", asset_class=name)
        totals = _simulate_class(results.one_class(name), assets, start, ends, runs, left_out)
        if totals is not None:
            fleet += totals
            rows += _rows(name, firsts[:-1].tolist(), totals)
    head = {
        "run_id": run["id"],
        "decision_id": results.last_decision(),
        "start": start,
        "months": months,
        "left_out": ", ".join(f"{count:,} {why}" for why, count in left_out.items()) or None,
    }
    return Plan(head, _rows(None, firsts[:-1].tolist(), fleet) + rows)


def current_plan(results: Results, say: Callable[[str], object] = str) -> Plan:
    """The stored plan if it still holds, or else a fresh one over the same horizon."""
    plan = Plan.stored(results)
    if plan and plan.is_current(results):
        return plan
    return make_plan(results, plan.head["months"] if plan else 12, say)


def store_plan(database: Database, months: int = 12, say: Callable[[str], object] = str) -> Plan:
    with read_results(database) as results:
        plan = make_plan(results, months, say)
    add_plan(database, plan.head, plan.rows)
    return plan
