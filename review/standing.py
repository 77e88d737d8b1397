"""What holds for an asset after review, in the words that every page, file and command uses."""

import math

from ..db.results import Row
from ..policies.words import policy_title, waits_for_a_stop
from ..records.words import counted

ACTIONS = {
    "replace_now": "Replace now",
    "plan": "Planned",
    "monitor": "Monitor",
    "keep": "No job planned",
    "undecided": "Undecided",
}
DECISIONS = {"accept": "Accepted", "override": "Overridden", "reject": "Rejected"}


def lateness(row: Row) -> str | None:
    """Such as "12 days overdue". None where it is not late by a whole day."""
    days = math.floor(row["days_overdue"] or 0)
    return f"{counted(days, 'day')} overdue" if days >= 1 else None


def in_force(row: Row) -> str:
    """`row` is an asset's in `current_recommendations`."""
    action, date = row["effective_action"], row["effective_due_date"]
    if action == "replace_now":
        return f"Replace now: it is {lateness(row) or 'due today'}."
    if action == "plan" and date is None:
        return "A replacement is planned, but has no date."
    if action == "plan":
        at_a_stop = waits_for_a_stop(row["effective_policy"]) and date != row["override_due_date"]
        return f"Replace at the first stop from {date}." if at_a_stop else f"Replace on {date}."
    if action == "monitor":
        return f"Keep monitoring, and expect to replace on {date}." if date else "Keep monitoring."
    return "There is no advice yet." if action == "undecided" else "No job is planned."


def is_overruled(row: Row) -> bool:
    return row["review_decision"] in ("override", "reject")


def _decided(decision: str, reviewer: str, policy: str | None, date: str, note: str | None) -> str:
    change = ", ".join(filter(None, (policy and policy_title(policy).lower(), date)))
    text = f"{DECISIONS[decision]} by {reviewer}{change and ': '}{change}."
    return f"{text} “{note}”" if note else text


def review_of(row: Row) -> str | None:
    if row["review_decision"] is None:
        return None
    date = f"due {row['override_due_date']}" if row["override_due_date"] else ""
    if date and row["override_due_date"] != row["effective_due_date"]:
        date += " for the part before this one"
    names = row["review_decision"], row["reviewer"], row["override_policy"]
    return _decided(*names, date, row["review_note"])


def class_review(made: Row | None) -> str | None:
    """`made` is a row of the decisions."""
    if made is None:
        return None
    date = f"due {made['due_date']}" if made["due_date"] else ""
    return _decided(made["decision"], made["reviewer"], made["policy"], date, made["note"])
