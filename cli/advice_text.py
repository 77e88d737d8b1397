"""One class's or one asset's advice as text."""

from collections.abc import Callable, Mapping, Sequence

from ..advice.explanation import Explanation, between, explain_study, sensitivity_grid
from ..advice.results import ClassAdvice, Effect, SensitivityCell, Study
from ..advice.what_if import HorizonResult, WhatIf
from ..config.findings import Finding
from ..db.results import Row
from ..policies.words import labelled, number, per, policy_title, share
from ..review.standing import in_force, is_overruled, review_of
from .formats import rows_table
from .terminal import say, section, table

_MOST_FINDINGS = 15


def print_advice(advice: ClassAdvice, told: Explanation) -> None:
    say(advice.reason)
    for title, lines in (
        ("Against today", told.today),
        ("Evidence", told.evidence),
        ("How its assets differ", (*told.differences, *map(_effect, advice.effects))),
        ("How far to trust it", told.trust),
    ):
        if lines:
            section(title, lines)
    if advice.modes:
        section("Failure modes")
        modes = [vars(mode) for mode in advice.modes]
        rows_table(modes, "failure_mode distribution shape scale n_failures")
    if advice.signals:
        section("Signals")
        rows_table([vars(signal) for signal in advice.signals], "signals")
    _print_study(advice.study, told, {})
    _print_findings(advice.findings)


def _effect(effect: Effect) -> str:
    return effect.summary if effect.used else f"{effect.summary} Not used: {effect.why_unused}."


def _print_findings(findings: Sequence[Finding]) -> None:
    if findings:
        section("Findings")
    for finding in findings[:_MOST_FINDINGS]:
        say(f"{finding.code.heading}. {finding.message}", "  - ")
    if (more := len(findings) - _MOST_FINDINGS) > 0:
        say(f"And {more:,} more: see `wearout show findings`.", "  ")


def print_what_if(result: WhatIf) -> None:
    say(result.study.decision.reason)
    _print_study(result.study, explain_study(result.study, result.turning), result.horizon)
    _print_findings(result.findings)


def _print_study(study: Study, told: Explanation, horizon: Mapping[str, HorizonResult]) -> None:
    if study.policies:
        costs = labelled("costs", study.terms.currency)
        section(f"Policies, with {costs} and failures for a unit {per(study.unit)}")
        figures = "replace_at purchase_age cost_rate failure_rate failure_share saving"
        rows_table([vars(policy) for policy in study.policies], f"policy recommended {figures}")
    if horizon:
        age = max(study.terms.present_ages or [0.0])
        start = f"a unit aged {study.units.span(age)}" if age else "a new unit"
        section(f"Over the horizon, simulated from {start}, with 90% ranges")
        names = [policy.policy for policy in study.policies if policy.policy in horizon]
        table(
            ["policy", labelled(">cost", study.terms.currency), ">range", ">failures", ">range"],
            ([policy_title(name), *_horizon_cells(horizon[name])] for name in names),
        )
    if grid := sensitivity_grid(study):
        _print_sensitivity(grid)
    if lines := told.margins + told.monitoring:
        section("What would change the decision", lines)


def _horizon_cells(played: HorizonResult) -> list[str]:
    return [
        number(played.horizon_cost),
        between(played.horizon_cost_lower, played.horizon_cost_upper),
        number(played.horizon_failures),
        between(played.horizon_failures_lower, played.horizon_failures_upper),
    ]


def _age(value: float | None) -> str:
    if value is None:
        return "never"
    return f"{value:.4f}" if 0.1 <= value < 10 else number(value)


def _percent(value: float | None, form: str) -> str:
    return "–" if value is None else format(value, form)


def _print_sensitivity(grid: Sequence[Sequence[SensitivityCell]]) -> None:
    """Geurts's Table 1."""
    stars = ["*" if "bound" in (cell.shape_basis or "") else "" for cell in grid[0]]
    flips = not all(cell.condition_wins for row in grid for cell in row)

    def show(text: Callable[[SensitivityCell], str]) -> None:
        heads = zip(grid[0], stars, strict=True)
        table(
            [
                ">cost ratio",
                *(f">shape β {number(cell.assumed_shape)}{star}" for cell, star in heads),
            ],
            ([number(row[0].assumed_cost_ratio), *map(text, row)] for row in grid),
        )

    def saving(cell: SensitivityCell) -> str:
        mark = "  " if cell.condition_wins else " †"
        return _percent(cell.condition_saving, ".1%") + (mark if flips else "")

    section("If the shape or the cost ratio is misjudged: the age chosen, and its extra cost")
    say("The cost ratio is a failure's cost over a planned replacement's.")
    if note := grid[0][0].note:
        say(note)
    show(lambda cell: f"{_age(cell.replace_at)}  {_percent(cell.excess_cost, '+7.2%')}")
    if any(stars):
        say("* a 95% bound on the shape")
    label = " (an illustration)" if grid[0][0].condition_basis == "illustration" else ""
    section(f"What condition-based replacement would save against each of those ages{label}")
    show(saving)
    if flips:
        say("† on these assumptions, age replacement looks the cheaper")


def print_asset(row: Row, scheduled: str | None = None) -> None:
    """What holds after review comes first."""
    say(f"{row['asset_class']} {row['asset_id']}: {in_force(row)}")
    if scheduled:
        say(scheduled)
    if review := review_of(row):
        again = (
            " The advice or the part has changed since, so look again."
            if row["needs_review"]
            else ""
        )
        say(review + again)
    say(f"The advice before review: {row['reason']}" if is_overruled(row) else row["reason"])
    if row["risk_30_days"] is not None:
        say(
            f"Its chance of failing in the next 30 days is {share(row['risk_30_days'])}, "
            f"and it has {number(row['remaining_life'] or 0)} {row['unit']} left on average."
        )
