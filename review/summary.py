"""The workbook's sheet for people: the headline, the work ahead, and a line for each class."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..config.findings import Code
from ..config.labels import for_reader
from ..db.plans import read_plan
from ..db.results import Results, Row
from ..planning.words import about_schedule
from ..policies.words import labelled, policy_label
from ..records.words import counted
from .fleet import SOON_DAYS, Fleet, advice_of
from .work_list import with_schedule_warning


@dataclass(frozen=True)
class Summary:
    sentences: Sequence[str]
    figures: Sequence[tuple[str, float | None]]
    headings: Sequence[str]
    classes: Sequence[Sequence[object]]


def _line(row: Row) -> list[object]:
    return [
        row["asset_class"],
        advice_of(row),
        policy_label(row["current_policy"], row["current_interval"], row["unit"]),
        row["saves_a_year"],
        "stale" if row["stale"] else row["confidence"],
        row["n_assets"],
        row["overdue"],
        "; ".join(Code.named(code).heading for code in row["attention"]) or None,
    ]


def summarise(results: Results, warning: str | None) -> Summary:
    fleet = Fleet.read(results, 0)
    headline, currency = fleet.headline, fleet.headline.currency
    low, high = headline.bounds if headline.counted else (None, None)
    sums = {
        "Expected saving a year against today": headline.saving,
        "Its lower bound": low,
        "Its upper bound": high,
        "One-off cost of catching up": headline.catch_up_cost,
        "Saving at low confidence, not counted": headline.doubtful_saving,
        "Saving that was rejected, not counted": headline.rejected,
    }
    work = (
        f"As of {fleet.as_of}, {fleet.total('overdue'):,} of "
        f"{counted(fleet.total('n_assets'), 'asset')} are due now, and "
        f"{fleet.total('due_soon'):,} more within {SOON_DAYS} days. Savings are for whole classes, "
        "and all figures follow the reviews."
    )
    plan = read_plan(results) if results.has_schedule() else None
    planned = [*about_schedule(plan, currency), *map(for_reader, plan.notes)] if plan else []
    warning = with_schedule_warning(results, warning)
    saving = labelled("Saving a year", currency)
    return Summary(
        sentences=[*filter(None, [warning]), *headline.sentences, work, *planned],
        figures=[
            *((labelled(title, currency), value) for title, value in sums.items()),
            ("Years to pay back", headline.payback_years),
        ],
        headings=["Class", "Advice", "Today", saving, "Confidence", "Assets", "Due now", "Look at"],
        classes=list(map(_line, fleet.classes)),
    )
