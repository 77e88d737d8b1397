"""What each page shows, gathered from the database. The server and the report share it."""

import datetime as dt
import math
from collections.abc import Mapping
from contextlib import suppress
from typing import Any
from urllib.parse import urlencode

import jinja2

from ..config.errors import InputError
from ..config.models import Settings
from ..db.database import Database
from ..db.results import Results, Row
from ..fitting.distributions import ShapeScale, Weibull
from ..fitting.lives import Lives
from ..fitting.paths import PathModel
from ..policies.terms import COSTS
from ..policies.words import amount, number, per, share
from ..records.build import fit_columns
from ..records.history import AsOf
from . import asset_charts, class_charts
from .changes import changes
from .fleet import SOON_DAYS, Fleet
from .history import ClassHistory
from .plan import Plan
from .story import Story, finite
from .what_if import what_if

WHAT_IF_FIELDS = (*COSTS, "shape")


def _or_dash(form: Any) -> Any:
    return lambda value: form(value) if isinstance(value, int | float) and finite(value) else "–"


def _day(value: dt.date | None) -> str:
    return "–" if value is None else f"{value:%Y-%m-%d}"


def url(path: str, **query: Any) -> str:
    """Names travel in the query, where a slash or a dot means nothing."""
    given = urlencode(
        {key.rstrip("_"): value for key, value in query.items() if value not in (None, "")}
    )
    return f"{path}?{given}" if given else path


_templates = jinja2.Environment(
    loader=jinja2.PackageLoader(__package__ or ""),
    autoescape=True,
    trim_blocks=True,
    lstrip_blocks=True,
)
_templates.filters.update(
    number=_or_dash(number),
    share=_or_dash(share),
    amount=_or_dash(amount),
    whole=_or_dash("{:,.0f}".format),
    day=_day,
    per=per,
    words=lambda name: (name or "–").replace("_", " "),
)
_templates.tests["finite"] = lambda value: isinstance(value, int | float) and finite(value)
_templates.globals.update(url=url, soon_days=SOON_DAYS)  # pyright: ignore[reportArgumentType, reportCallIssue]


def render(template: str, **values: Any) -> str:
    return _templates.get_template(template).render(values)


class Pages:
    def __init__(self, database: Database, settings: Settings, results: Results) -> None:
        self.database, self.settings, self.results = database, settings, results
        self._histories: dict[str, ClassHistory | None] = {}

    def _history(self, summary: Row) -> ClassHistory | None:
        """None where the class's records have gone since its result was made."""
        name = summary["asset_class"]
        if name not in self._histories:
            self._histories[name] = None
            as_of = AsOf.at(summary["as_of"], summary["detail"]["as_of_is_now"])
            with suppress(InputError):
                self._histories[name] = ClassHistory.read(
                    self.database,
                    self.settings,
                    name,
                    as_of,
                    summary["detail"]["inputs"]["settings"],
                )
        return self._histories[name]

    def fleet(self, limit: int = 8) -> Row:
        fleet, moved = Fleet.read(self.results, limit), None
        with suppress(InputError):  # the first run has nothing before it
            moved = [
                row
                for row in changes(self.results, assets=False)
                if row["field"] in ("added", "removed", "policy", "confidence", "n_failures")
                or (
                    row["field"] == "replace_at"
                    and not math.isclose(row["before"] or 0, row["after"] or 0, rel_tol=0.02)
                )
            ]
        return {"fleet": fleet, "moved": moved}

    def one_class(self, name: str, trial: Mapping[str, str] | None = None) -> Row:
        story = Story.read(self.results, name)
        built = self._history(story.summary)
        lives = Lives.of(*fit_columns(built.history.lives)) if built else Lives.of([])
        page = {
            "story": story,
            "outdated": round(lives.n_failures) != story.summary["n_failures"],
            "decisions": [
                d for d in self.results.rows("decisions", asset_class=name) if d["asset_id"] is None
            ][::-1],
            "again": self.results.count("recommendations", asset_class=name, needs_review=True),
            "charts": {
                "probability": class_charts.probability_plot(story, lives),
                "survival": class_charts.survival_plot(story, lives),
                "costs": class_charts.cost_curves(story),
                "monitoring": class_charts.monitoring_plot(story),
                "regions": class_charts.regions_plot(story),
            },
            "asked": trial or {},
        }
        if trial and story.life:
            try:
                page |= _trial(story, trial)
            except InputError as error:
                page["trial_error"] = str(error)
        return page

    def asset(self, name: str, asset_id: str) -> Row:
        summary = self.results.one_class(name)
        row = self.results.one_asset(name, asset_id)
        built, story = self._history(summary), Story.of(summary)
        series = [s for s in built.series if s.asset_id == asset_id] if built else []
        model = PathModel.from_json(paths) if (paths := summary["detail"]["paths"]) else None
        decisions = self.results.rows("decisions", asset_class=name)
        return {
            "row": row,
            "lives": built.lives(asset_id) if built else [],
            "past": self.results.past(name, asset_id),
            "findings": self.results.rows("findings", asset_class=name, asset_id=asset_id),
            "decisions": [d for d in decisions if d["asset_id"] in (None, asset_id)][::-1],
            "policies": self.results.rows("policies", asset_class=name),
            "charts": {
                "readings": asset_charts.readings_plot(row, series, model),
                "risk": asset_charts.risk_plot(row, story.life, series, model),
            },
        }

    def plan(self, plan: Plan | None, name: str | None = None) -> Row:
        months = plan.months(name) if plan else []
        jobs = {"planned": "planned replacements", "failures": "failures"}
        return {
            "plan": plan,
            "name": name,
            "months": months,
            "current": plan is not None and plan.is_current(self.results),
            "charts": {
                "jobs": asset_charts.plan_plot(months, jobs, "Number a month"),
                "spend": asset_charts.plan_plot(
                    months, {"spend": "expected spend"}, "Cost a month"
                ),
            },
        }


def _trial(story: Story, asked: Mapping[str, str]) -> Row:
    given: dict[str, Any] = {k: v for k, v in vars(story.terms).items() if v is not None}
    for name, text in asked.items():
        try:
            given[name] = float(text) if text.strip() else None
        except ValueError:
            raise InputError(f'{name} is "{text}". It must be a number, such as 1200.5.') from None
    life, shape = story.life, given.get("shape")
    assert life is not None
    if shape is not None and 0.05 <= shape <= 200:  # any other is refused with the costs
        life = (type(life) if isinstance(life, ShapeScale) else Weibull).from_mean(shape, life.mean)
    trial = what_if(life, given | {"unit": story.summary["unit"]})
    return {"trial": trial, "trial_chart": class_charts.cost_curves(trial)}
