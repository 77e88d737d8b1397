"""What each page shows, gathered from the database. The server and the report share it."""

import datetime as dt
import math
from collections.abc import Callable, Mapping
from contextlib import suppress
from urllib.parse import urlencode

import jinja2

from ..advice.explanation import explain, sensitivity_grid
from ..advice.repairs import count_repairs
from ..advice.results import ClassAdvice, Study
from ..advice.what_if import what_if
from ..config.errors import InputError
from ..config.findings import Code
from ..config.models import Settings
from ..db.database import Database
from ..db.from_rows import StoredAdvice, plan_basis, read_advice
from ..db.results import Results, Row
from ..db.stakes import read_headline
from ..fitting.distributions import Gamma, Weibull
from ..fitting.lives import Lives
from ..planning.plan import Plan
from ..policies.terms import COSTS
from ..policies.words import amount, labelled, money, number, payback, per, practice_label, share
from ..records.history import AsOf
from . import asset_charts, cost_charts, life_charts
from .changes import changes
from .fleet import SOON_DAYS, Fleet
from .lives import ClassHistory
from .stamps import on_plant_clock

WHAT_IF_FIELDS = (*COSTS, "shape")


def _or_dash(form: Callable[[float], str]) -> Callable[[object], str]:
    def show(value: object) -> str:
        return form(value) if isinstance(value, int | float) and math.isfinite(value) else "–"

    return show


def _day(value: dt.date | None) -> str:
    return "–" if value is None else f"{value:%Y-%m-%d}"


def url(path: str, **query: object) -> str:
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
    payback=payback,
    money=lambda figure, currency: figure if figure == "–" else money(figure, currency),
    labelled=labelled,
    day=_day,
    per=per,
    heading=lambda code: Code.named(code).heading,
    words=lambda name: (name or "–").replace("_", " "),
)
_templates.globals.update(url=url, soon_days=SOON_DAYS, practice=practice_label)  # pyright: ignore[reportArgumentType, reportCallIssue]


def render(template: str, **values: object) -> str:
    return _templates.get_template(template).render(values)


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

    def _decisions(self, name: str) -> list[Row]:
        rows = self.results.rows("decisions", asset_class=name)
        return on_plant_clock(rows, self.settings.timezone)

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
        stored = read_advice(self.results, name)
        advice, built = stored.advice, self._history(stored)
        row = self.results.one_class(name)
        page = {
            "stored": stored,
            "stake": next(iter(read_headline(self.results, [row]).stakes), None),
            "explanation": explain(advice),
            "grid": sensitivity_grid(advice.study),
            "outdated": built is None or built.records.digest() != stored.origin.records,
            "decisions": [d for d in self._decisions(name) if d["asset_id"] is None][::-1],
            "again": self.results.count("recommendations", asset_class=name, needs_review=True),
            "charts": {
                **_life_charts(advice, built),
                "costs": cost_charts.cost_curves(advice.study, advice.savings),
                "monitoring": cost_charts.monitoring_plot(advice.study),
                "regions": cost_charts.regions_plot(advice.study),
            },
            "asked": trial or {},
        }
        if trial and advice.study.life:
            try:
                page |= _trial(advice.study, trial)
            except InputError as error:
                page["trial_error"] = str(error)
        return page

    def asset(self, name: str, asset_id: str) -> Row:
        stored, row = read_advice(self.results, name), self.results.one_asset(name, asset_id)
        built, life, model = self._history(stored), stored.advice.study.life, stored.advice.paths
        series = [s for s in built.history.series if s.asset_id == asset_id] if built else []
        decisions = self._decisions(name)
        return {
            "row": row,
            "lives": built.lives(asset_id) if built else [],
            "past": self.results.past(name, asset_id),
            "findings": self.results.rows("findings", asset_class=name, asset_id=asset_id),
            "decisions": [d for d in decisions if d["asset_id"] in (None, asset_id)][::-1],
            "policies": stored.advice.study.policies,
            "charts": {
                "readings": asset_charts.readings_plot(row, series, model),
                "risk": asset_charts.risk_plot(row, life, series, model),
            },
        }

    def plan(self, plan: Plan | None, name: str | None = None) -> Row:
        months = plan.by_month(name) if plan else []
        jobs = {"planned": "planned replacements", "failures": "failures"}
        return {
            "plan": plan,
            "name": name,
            "months": months,
            "current": plan is not None and plan.basis == plan_basis(self.results),
            "charts": {
                "jobs": asset_charts.plan_plot(months, jobs, "Number a month"),
                "spend": asset_charts.plan_plot(
                    months,
                    {"spend": "expected spend"},
                    labelled("Cost a month", self.results.currency()),
                ),
            },
        }


def _life_charts(advice: ClassAdvice, built: ClassHistory | None) -> dict[str, str | None]:
    """A share that survives means nothing for units that are repaired, or were seen only old."""
    if any(finding.code == Code.REPAIR_AGES_UNKNOWN for finding in advice.findings):
        return {}
    lives = built.observed.starts.lives if built else Lives.of([])
    only_old = any(finding.code == Code.YOUNG_AGES_UNSEEN for finding in advice.findings)
    repaired = built is not None and count_repairs(built.history.lives)[1] > 0.5
    if advice.study.life and (only_old or repaired):
        return {"failures": life_charts.failures_plot(advice, lives)}
    return {
        "probability": life_charts.probability_plot(advice, lives),
        "survival": life_charts.survival_plot(advice, lives),
    }


def _trial(study: Study, asked: Mapping[str, str]) -> Row:
    terms, given = study.terms, study.terms.settings()
    for name, text in asked.items():
        try:
            given[name] = float(text) if text.strip() else None
        except ValueError:
            raise InputError(f'{name} is "{text}". It must be a number, such as 1200.5.') from None
    life, shape = study.life, given.get("shape")
    assert life is not None
    if isinstance(shape, float) and 0.05 <= shape <= 200:  # any other is refused with the costs
        life = (Gamma if isinstance(life, Gamma) else Weibull).from_mean(shape, life.mean)
    tried = what_if(
        life,
        given | {"unit": study.unit},
        currency=terms.currency,
        ages=terms.present_ages,
        reach=terms.repair_reach if life is study.life else None,
    )
    chart = cost_charts.cost_curves(tried.study)
    return {"trial": tried.study, "trial_findings": tried.findings, "trial_chart": chart}
