"""What each page of results shows, gathered from the database. The server and reports share it."""

import datetime as dt
import math
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from ..advice.explanation import explain, sensitivity_grid, sensitivity_in_words
from ..advice.repairs import count_repairs
from ..advice.results import ClassAdvice
from ..config.errors import InputError
from ..config.findings import Code
from ..config.models import Settings
from ..db.database import Database
from ..db.entries import listed_entries
from ..db.from_rows import StoredAdvice, read_advice
from ..db.results import Results, Row, Tally
from ..db.stakes import read_headline
from ..fitting.lives import Lives
from ..planning.plan import Plan
from ..planning.words import OUTDATED, TOTAL_COST, about_schedule, about_value
from ..policies.terms import COSTS
from ..policies.words import labelled
from ..records.history import AsOf
from . import asset_charts, cost_charts, effect_charts, life_charts, work_charts
from .changes import changes
from .fleet import Fleet
from .forms import as_typed
from .lives import ClassHistory
from .stamps import on_plant_clock
from .work_list import in_schedule


class Pages:
    def __init__(self, database: Database, settings: Settings, results: Results) -> None:
        self.database, self.settings, self.results = database, settings, results
        self._histories: dict[str, ClassHistory | None] = {}

    def _history(self, stored: StoredAdvice) -> ClassHistory | None:
        """None where the class's records have gone since its result was made."""
        name = stored.advice.asset_class
        if name not in self._histories:
            self._histories[name] = None
            as_of = AsOf.at(stored.advice.as_of, stored.origin.as_of_is_now)
            with suppress(InputError):
                self._histories[name] = ClassHistory.read(
                    self.database, self.settings, name, as_of, stored.origin
                )
        return self._histories[name]

    def _is_outdated(self, stored: StoredAdvice) -> bool:
        built = self._history(stored)
        return built is None or built.records.digest() != stored.origin.records

    def _decisions(self, name: str) -> list[Row]:
        """The newest first."""
        rows = self.results.rows("decisions", asset_class=name)
        return on_plant_clock(rows, self.settings.timezone)[::-1]

    def fleet(self, limit: int = 8) -> Row:
        fleet, moved = Fleet.read(self.results, limit), None
        with suppress(InputError):  # the first run has nothing before it
            moved = list(filter(_is_news, changes(self.results, assets=False)))
        jobs = self.results.jobs_by_day(fleet.as_of + dt.timedelta(400))
        ahead = work_charts.jobs_plot(fleet.as_of, int(fleet.total("overdue")), dict(jobs))
        return {"fleet": fleet, "moved": moved, "ahead": ahead, "most": None}

    def one_class(self, name: str, is_brief: bool = False) -> Row:
        stored = read_advice(self.results, name)
        advice, study = stored.advice, stored.advice.study
        row, until = self.results.one_class(name), self.results.today()
        charts = _life_charts(advice, self._history(stored))
        charts["costs"] = cost_charts.cost_curves(study, advice.savings)
        charts["effects"] = None if is_brief else effect_charts.effects_plot(advice.effects)
        if not is_brief and study.margins.condition_basis != "illustration":
            charts["monitoring"] = cost_charts.monitoring_plot(study)
        if not is_brief and study.terms.has("block_cost") and not advice.differs:
            charts["regions"] = cost_charts.regions_plot(study)
        return {
            "stored": stored,
            "stake": next(iter(read_headline(self.results, [row]).stakes), None),
            "advised_per_year": _advised_per_year(advice),
            "explanation": explain(advice),
            "grid": sensitivity_grid(study),
            "grid_in_words": sensitivity_in_words(study),
            "outdated": self._is_outdated(stored),
            "decisions": [d for d in self._decisions(name) if d["asset_id"] is None],
            "tally": self.results.tally(until, [name]).get(name, Tally()),
            "unit": advice.unit,
            "priced": [cost for cost in COSTS if study.terms.has(cost)],
            "has_meters": _has_meters(self._history(stored)),
            "overruled": self.results.overruled(name),
            "bad_actors": self.results.bad_actors(name) if advice.differs else [],
            "records_of": {
                finding.asset_id: finding.message.partition(" as a usual one")[0] + "."
                for finding in advice.findings
                if finding.code == Code.BAD_ACTOR
            },
            "charts": charts,
        }

    def asset(self, name: str, asset_id: str) -> Row:
        """An asset that an entry has retired has no `row`, and its page can still undo that."""
        entries = listed_entries(self.results.connection, name, asset_id)
        page = {"asset_class": name, "asset_id": asset_id, "row": None, "ordered": {}}
        page["entries"] = on_plant_clock(entries, self.settings.timezone)
        if entries and not self.results.count(
            "recommendations", asset_class=name, asset_id=asset_id
        ):
            return page | {"has_meters": any(entry["meter"] is not None for entry in entries)}
        stored, row = read_advice(self.results, name), self.results.one_asset(name, asset_id)
        built, advice = self._history(stored), stored.advice
        earlier, current = built.traces(asset_id, advice.index) if built else ([], None)
        return page | {
            "row": row,
            "scheduled": in_schedule(self.results, row),
            "outdated": self._is_outdated(stored),
            "lives": built.lives(asset_id) if built else [],
            "has_meters": _has_meters(built),
            "unit": row["unit"],
            "own_costs": [cost for cost in COSTS if row[f"own_{cost}"] is not None],
            "ordered": {m.entry.id: built.records.place(m.order) for m in built.records.matches}
            if built
            else {},
            "past": self.results.past(name, asset_id),
            "findings": self.results.rows("findings", asset_class=name, asset_id=asset_id),
            "decisions": [d for d in self._decisions(name) if d["asset_id"] in (None, asset_id)],
            "policies": stored.advice.study.policies,
            "charts": {
                "readings": asset_charts.readings_plot(row, advice, earlier, current),
                "risk": asset_charts.risk_plot(row, advice, current),
            },
        }

    def plan(self, plan: Plan, name: str | None = None) -> Row:
        months = plan.by_month(name)
        jobs = {"planned": "planned replacements", "failures": "failures"}
        currency, own = self.results.currency(), self.settings.plan
        spend = labelled("Cost a month", currency)
        return {
            "plan": plan,
            "most": None,
            "name": name,
            "months": months,
            "typed": {
                key: "" if v is None else as_typed(v) for key, v in plan.limits._asdict().items()
            },
            "has_settings": own.budget is not None or own.hours is not None,
            "sentences": list(about_schedule(plan, currency)),
            "value": list(about_value(plan, currency)),
            "outdated": OUTDATED,
            "total_cost": TOTAL_COST,
            "moved": plan.moved(name),
            "spares": [spares for spares in plan.spares if name in (None, spares.asset_class)],
            "charts": {
                "jobs": work_charts.plan_plot(months, jobs, "Number a month"),
                "spend": work_charts.plan_plot(months, {"spend": "expected spend"}, spend),
                "failures": work_charts.curve_plot(plan, "failures", "Expected failures", currency),
                "total_cost": work_charts.curve_plot(
                    plan, "total_cost", labelled("Expected total cost", currency), currency
                ),
            },
        }


def _has_meters(built: ClassHistory | None) -> bool:
    events = built.records.rows.get("events") if built else None
    return events is not None and any(map(math.isfinite, events["meter"]))


def _is_news(change: Mapping[str, Any]) -> bool:
    if change["field"] == "replace_at":
        return not math.isclose(change["before"] or 0, change["after"] or 0, rel_tol=0.02)
    return change["field"] in ("added", "removed", "policy", "confidence", "n_failures")


def _advised_per_year(advice: ClassAdvice) -> float | None:
    today = advice.savings.current_cost_per_year
    saving = advice.savings.expected_saving_over_current_per_year
    return None if today is None or saving is None or saving > today else today - saving


def _life_charts(advice: ClassAdvice, built: ClassHistory | None) -> dict[str, str | None]:
    """A share that survives means nothing for units that are repaired, or were seen only old."""
    if any(finding.code == Code.REPAIR_AGES_UNKNOWN for finding in advice.findings):
        return {}
    lives = built.observed.starts.lives if built else Lives.of([])
    if built and advice.differs:
        lives = built.typical_lives()
    only_old = any(finding.code == Code.YOUNG_AGES_UNSEEN for finding in advice.findings)
    repaired = built is not None and count_repairs(built.history.lives)[1] > 0.5
    if advice.study.life and (only_old or repaired):
        return {"failures": life_charts.failures_plot(advice, lives)}
    return {
        "probability": life_charts.probability_plot(advice, lives),
        "survival": life_charts.survival_plot(advice, lives),
    }
