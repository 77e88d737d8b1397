"""A run's summary as Markdown, for Prefect's pages."""

import re

from ..db.results import Results, Row
from ..db.stakes import read_headline, with_stakes
from ..policies.words import policy_label, share

_MOST_LISTED = 50  # classes


def summary_markdown(results: Results, outcome: str) -> str:
    classes = results.rows("classes")
    headline = read_headline(results, classes)
    lines = [
        outcome,
        "",
        _as_text(" ".join(headline.sentences)),
        "",
        "| Class | Advice | Today | Expected saving against today | Confidence |",
        "|---|---|---|---|---|",
        *map(_line, with_stakes(classes, headline)[:_MOST_LISTED]),
    ]
    if len(classes) > _MOST_LISTED:
        lines.append(f"\nAnd {len(classes) - _MOST_LISTED:,} more classes.")
    return "\n".join(lines)


def _as_text(text: str) -> str:
    return re.sub(r"([\\`*\[\]<>|!$~&])", r"\\\1", text)


def _line(row: Row) -> str:
    cells = (
        row["asset_class"],
        policy_label(row["policy"], row["replace_at"], row["unit"]),
        policy_label(row["current_policy"], row["current_interval"], row["unit"]),
        "" if row["saves"] is None else share(row["saves"]),
        "stale" if row["stale"] else row["confidence"],
    )
    return f"| {' | '.join(map(_as_text, cells))} |"
