"""Commands that print results."""

from typing import Annotated, Literal

from typer import Argument, Option
from typer.models import OptionInfo

from . import terminal
from .options import Config, Json, OneClass, Sheet, Url, existing, settings_of, warn_if_outdated

_EXPLAINED = ("fits", "modes", "effects", "signals", "policies", "sensitivity", "findings")
_PLANNED = ("plan", "schedule", "spares", "budget_curve")
Table = Literal[Sheet, "runs", "imports", "entries", "changes", "plans"]
_HOW = {
    "schedule": "`wearout plan` makes it, of the jobs that are due within its horizon.",
    "budget_curve": "`wearout plan --budget AMOUNT` makes it.",
}
Limit = Annotated[
    int | None, Option(min=0, help="Rows at most, 0 for all. By default 500, and all for JSON.")
]


def show(
    table: Annotated[Table, Argument()] = "recommendations",
    asset_class: OneClass = None,
    limit: Limit = None,
    json: Json = False,
    config: Config = None,
    database: Url = None,
) -> None:
    """Print a table of results."""
    from ..db.changes import listed_changes
    from ..db.entries import listed_entries
    from ..db.results import read_results
    from ..review.stamps import on_plant_clock
    from .formats import rows_table

    where = {} if table in ("runs", "imports", "plans") else {"asset_class": asset_class}
    most = (None if json else 500) if limit is None else limit or None
    with read_results(existing(config, database)) as results:
        if read := {"entries": listed_entries, "changes": listed_changes}.get(table):
            rows = read(results.connection, asset_class)
            rows, total = rows[:most], len(rows)
        else:
            if where:
                results.require_run()
            rows = results.rows(table, most, 0, **where)
            if asset_class and where and not rows:
                results.one_class(asset_class)  # says so if there is no such class
            total = results.count(table, **where) if len(rows) == most else len(rows)
        if table in _PLANNED and results.plan_is_outdated():
            terminal.warn("There has been a run or a review since this plan. Run `wearout plan`.")
    if where and not read and table != "decisions":
        warn_if_outdated(config, database, asset_class)
    if json:
        terminal.print_json(rows)
    elif rows:
        rows_table(on_plant_clock(rows, settings_of(config, database).timezone), table)
    else:
        none = f"There are no {table}."
        terminal.say(
            f"There is no {table.replace('_', ' ')}. {_HOW[table]}" if table in _HOW else none
        )
    if total > len(rows):
        terminal.warn(f"These are the first {len(rows):,} of {total:,} rows. --limit 0 prints all.")


def explain(
    name: Annotated[str, Argument(help="A class, an asset's id, or CLASS/ID.")],
    asset_class: OneClass = None,
    json: Json = False,
    config: Config = None,
    database: Url = None,
) -> None:
    """Say why an asset or a class got its policy."""
    from ..advice.explanation import explain as explain_advice
    from ..db.from_rows import read_advice
    from ..db.results import read_results
    from ..review.standing import class_review
    from ..review.work_list import in_schedule
    from .advice_text import print_advice, print_asset

    with read_results(existing(config, database)) as results:
        assets = results.find(name, asset_class)
        moves = [in_schedule(results, row) for row in assets]
        advice = told = rows = review = None
        if len(assets) < 2:
            owner = assets[0]["asset_class"] if assets else name
            advice = read_advice(results, owner).advice
            told = explain_advice(advice)
            tables = {table: results.rows(table, asset_class=owner) for table in _EXPLAINED}
            rows = results.one_class(owner) | vars(told.turning) | tables
            review = class_review(results.class_decision(owner))
    warn_if_outdated(config, database, advice and advice.asset_class)
    if json:
        return terminal.print_json({"assets": assets, "class": rows})
    for row, move in zip(assets, moves, strict=True):
        print_asset(row, move)
        terminal.say()
    if advice is None or told is None:
        return terminal.say(f"{name} is in several classes. Add --class NAME for the evidence.")
    terminal.say(f"Class {advice.asset_class}, as of {advice.as_of:%Y-%m-%d}:")
    if review:
        terminal.say(review)
    print_advice(advice, told)


def diff(
    before: Annotated[
        int | None, Argument(help="A run's number. By default, the last but one.")
    ] = None,
    after: Annotated[int | None, Argument(help="By default, the last.")] = None,
    limit: Limit = None,
    json: Json = False,
    config: Config = None,
    database: Url = None,
) -> None:
    """Show what changed between two runs."""
    from ..db.results import read_results
    from ..review.changes import changes
    from .formats import cell, rows_table

    with read_results(existing(config, database)) as results:
        rows = changes(results, before, after)
    if json:
        return terminal.print_json(rows[: limit or None])
    if not rows:
        return terminal.say("Nothing changed.")
    rows.sort(key=lambda row: row["asset_id"] is not None)
    shown = rows[: 500 if limit is None else limit or None]
    texts = [
        row | {side: cell(row["field"], row[side]) or "none" for side in ("before", "after")}
        for row in shown
    ]
    rows_table(texts, "asset_class asset_id field before after")
    if len(rows) > len(shown):
        terminal.warn(
            f"These are the first {len(shown):,} of {len(rows):,} changes. --limit 0 prints all."
        )


def _number(text: str) -> OptionInfo:
    return Option(help=text, metavar="N")


def what_if(
    shape: Annotated[float, _number("The lifetime's shape.")],
    mean: Annotated[float | None, _number("The mean life.")] = None,
    scale: Annotated[float | None, _number("In place of --mean.")] = None,
    distribution: Literal["weibull", "gamma", "lognormal"] = "weibull",
    preventive_cost: Annotated[float | None, _number("A planned replacement.")] = None,
    failure_cost: Annotated[float | None, _number("A failure, with all its consequences.")] = None,
    block_cost: Annotated[float | None, _number("Per unit, when all are changed together.")] = None,
    repair_cost: Annotated[float | None, _number("A repair that leaves the age unchanged.")] = None,
    opportunity_cost: Annotated[float | None, _number("A replacement at an opportunity.")] = None,
    opportunity_interval: Annotated[float | None, _number("The mean time between those.")] = None,
    used_age: Annotated[float | None, _number("The age of a used unit.")] = None,
    used_cost: Annotated[float | None, _number("Its price.")] = None,
    price_decay: Annotated[
        float | None, _number("Or: the rate at which price falls with age.")
    ] = None,
    price_slope: Annotated[float | None, _number("Or: what it loses per unit of age.")] = None,
    resale: Annotated[float | None, _number("What a used unit sells for, still working.")] = None,
    life_fraction: Annotated[
        float | None, _number("The share of life that monitoring uses.")
    ] = None,
    failure_probability: Annotated[float | None, _number("The share that fail first.")] = None,
    monitoring_cost: Annotated[float | None, _number("Per unit, per unit of time.")] = None,
    min_saving: Annotated[float | None, _number("The least saving worth a policy: 0.01.")] = None,
    horizon: Annotated[
        float | None, _number("Price repairs, and simulate all costs, over this time.")
    ] = None,
    unit: Annotated[str | None, Option(help="What age is measured in.")] = None,
    json: Json = False,
    config: Config = None,
    database: Url = None,
    new_unit_price: Annotated[
        float | None, _number("The part of the preventive cost that buying used can save.")
    ] = None,
    age: Annotated[float | None, _number("The unit's present age. By default it is new.")] = None,
    currency: Annotated[str | None, Option(help="A label for money, such as EUR.")] = None,
    discount_rate: Annotated[
        float | None, _number("A year, such as 0.08. With no --unit, age is in years.")
    ] = None,
) -> None:
    """Compare policies and print the sensitivity table, with no database."""
    from ..advice.what_if import what_if as compare
    from ..config.errors import InputError
    from ..db.to_rows import finding_rows, study_row
    from ..fitting.kinds import FAMILIES
    from .advice_text import print_what_if

    def given(**values: object) -> dict[str, object]:
        return {key: value for key, value in values.items() if value is not None and value != {}}

    if (mean is None) == (scale is None):
        raise InputError("Give either --mean or --scale.")
    for flag, value in {
        "mean": mean,
        "scale": scale,
        "horizon": horizon,
        "age": age or None,
    }.items():
        if value is not None and not 1e-30 < value < 1e30:
            raise InputError(f"--{flag} is {value:g}. It must be a finite number above 0.")
    if not 0.05 <= shape <= 200:
        raise InputError(f"--shape is {shape:g}. It must be from 0.05 to 200.")
    if life_fraction is None and given(p=failure_probability, cost=monitoring_cost):
        raise InputError("Condition-based replacement also needs --life-fraction, such as 0.75.")
    if (opportunity_cost is None) != (opportunity_interval is None):
        raise InputError("Give both --opportunity-cost and --opportunity-interval.")
    family = FAMILIES[distribution]
    settings = given(
        unit=unit,
        min_saving=min_saving,
        discount_rate=discount_rate,
        preventive_cost=preventive_cost,
        failure_cost=failure_cost,
        block_cost=block_cost,
        repair_cost=repair_cost,
        new_unit_price=new_unit_price,
        opportunity=given(cost=opportunity_cost, mean_interval=opportunity_interval),
        used=given(
            age=used_age,
            cost=used_cost,
            price_decay=price_decay,
            price_slope=price_slope,
            resale=resale,
        ),
        condition=given(
            life_fraction=life_fraction,
            failure_probability=failure_probability,
            monitoring_cost=monitoring_cost,
        ),
    )
    life = family(shape, scale) if scale else family.from_mean(shape, mean or 0.0)
    result = compare(life, settings, horizon, currency=currency, ages=[age] if age else None)
    if json:
        rows = {table: [] for table in _EXPLAINED} | {
            "policies": [
                vars(row) | (vars(played) if (played := result.horizon.get(row.policy)) else {})
                for row in result.study.policies
            ],
            "sensitivity": [vars(cell) for cell in result.study.sensitivity],
            "findings": finding_rows(result.findings),
        }
        terminal.print_json(study_row(result.study) | vars(result.turning) | rows)
    else:
        print_what_if(result)
