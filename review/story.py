"""A class's stored result in sentences, for the terminal and the pages alike."""

import math
from dataclasses import dataclass
from typing import Any, TypeGuard

from ..db.results import Results, Row
from ..fitting.competing import from_json
from ..fitting.distributions import Distribution, Weibull
from ..policies.sensitivity import monitoring
from ..policies.study import turning_points
from ..policies.terms import Terms
from ..policies.words import number, per, share, span

_TABLES = ("fits", "modes", "policies", "sensitivity", "findings")


@dataclass(frozen=True)
class Story:
    """All that is stored of one class, or made up for a what-if."""

    summary: Row
    terms: Terms
    life: Distribution | None
    fits: list[Row]
    modes: list[Row]
    policies: list[Row]
    sensitivity: list[Row]
    findings: list[Row]

    @classmethod
    def of(cls, summary: Row, **tables: list[Row]) -> "Story":
        detail = summary["detail"]
        life = from_json(detail["lifetime"]) if detail["lifetime"] else None
        return cls(summary, Terms.of(detail["terms"]), life, *(tables.get(t, []) for t in _TABLES))

    @classmethod
    def read(cls, results: Results, name: str) -> "Story":
        tables = {table: results.rows(table, asset_class=name) for table in _TABLES}
        story = cls.of(results.one_class(name), **tables)
        if story.life and story.policies:
            story.summary.update(
                turning_points(story.life, story.weibull, story.terms, story.policies)
            )
        return story

    @property
    def weibull(self) -> Weibull | None:
        found = [fit for fit in self.fits if fit["distribution"] == "weibull"]
        return Weibull(found[0]["shape"], found[0]["scale"]) if found else None

    def as_json(self) -> Row:
        summary = {key: value for key, value in self.summary.items() if key != "detail"}
        return summary | {name: getattr(self, name) for name in _TABLES}

    def evidence(self) -> list[str]:
        unit, lines = self.summary["unit"], []
        for fit in (fit for fit in self.fits if fit["selected"]):
            source = {
                "configured": "The shape is the configured one.",
                "family": (
                    "The shape borrows from its family; alone it would be "
                    f"{_or(fit['own_shape'], 'unknown')}."
                ),
                "readings": "The lives come from the readings' paths, run on to the limit.",
            }.get(fit["shape_source"], "")
            bounds = (
                ""
                if fit["shape_source"] == "configured"
                else f" ({between(fit['shape_lower'], fit['shape_upper'])})"
            )
            lines.append(
                f"{fit['n_failures']:,} failures and {fit['n_censored']:,} suspensions give a "
                f"{'Weibull' if fit['distribution'] == 'weibull' else 'gamma'} life with shape "
                f"{number(fit['shape'])}{bounds} and a mean of "
                f"{span(fit['mean_life'], unit)}. One in "
                f"ten fails by {span(fit['b10'], unit)} "
                f"({between(fit['b10_lower'], fit['b10_upper'])}). "
                f"Ranges are 95% bounds. {source}".strip()
            )
        return lines

    def trust(self) -> list[str]:
        s, unit, lines = self.summary, self.summary["unit"], []
        if s.get("confidence_reason"):
            lines.append(f"Confidence is {s['confidence']}: {s['confidence_reason']}.")
        if finite(s.get("replace_at")) and finite(s.get("replace_at_lower")):
            lines.append(
                f"The best time, in {unit}, lies in the range "
                f"{between(s['replace_at_lower'], s['replace_at_upper'], 'never')}."
            )
        if finite(s.get("saving_lower")):
            lines.append(
                f"The saving is {share(s['saving_lower'])} to {share(s['saving_upper'])}, "
                "and the chance "
                f"that it beats running to failure is {share(s['probability_of_saving'])}."
            )
        if finite(s.get("other_distribution_excess")):
            lines.append(
                "If the other distribution were true, this would cost "
                f"{share(s['other_distribution_excess'])} more than the best."
            )
        if finite(s.get("saving_over_current_per_year")):
            lines.append(
                f"Against today's {span(s['current_interval'], unit)}, it saves "
                f"{number(s['saving_over_current_per_year'])} a year."
            )
        return lines

    def slack(self) -> list[str]:
        """How far things can move before the decision does."""
        s, unit, lines = self.summary, self.summary["unit"], []
        if finite(s.get("within_1_percent_from")):
            one, five = (
                between(s[f"within_{p}_percent_from"], s[f"within_{p}_percent_to"], "never")
                for p in (1, 5)
            )
            lines.append(
                "Any time from "
                f"{one}{f' {unit}'.rstrip() * finite(s['within_1_percent_to'])} costs "
                f"within 1% of the best, and from {five} within 5%."
            )
        if finite(s.get("cost_ratio")):
            low, high = s["cost_ratio_lower"], s["cost_ratio_upper"]
            held = f"k from {number(low)} to {number(high)}" if low and finite(high) else "any k"
            if bool(low) != finite(high):
                held = f"any k above {number(low)}" if low else f"any k below {number(high)}"
            lines.append(
                f"A failure costs k = {number(s['cost_ratio'])} times a planned "
                f"replacement. This policy stays the best for {held}."
            )
        if finite(block := s.get("break_even_block_cost")):
            now = (
                f" It costs {number(self.terms.block_cost)}."
                if self.terms.has("block_cost")
                else ""
            )
            lines.append(
                f"Block replacement wins where it costs less than {number(block)} per unit.{now}"
                if block
                else "Block replacement cannot win at any price."
            )
        return lines

    def monitoring(self) -> list[str]:
        s = self.summary
        if not finite(most := s.get("break_even_monitoring_cost")):
            return []
        basis = {
            "illustration": "As an illustration only (Geurts's figures)",
            "measured": "As measured from the readings",
        }
        lines = [
            f"{basis.get(s['condition_basis'], 'As configured')}, condition-based replacement uses "
            f"{share(s['life_fraction'])} of each life, and "
            f"{share(s['failure_probability'])} of units fail first.",
            f"It breaks even when monitoring one unit costs {number(most)} {per(s['unit'])}."
            if most > 0
            else "It would not pay even if monitoring were free.",
        ]
        if self.life and s["failure_probability"]:
            low, high = monitoring(self.terms).cost_bounds(self.life)
            lines.append(
                f"Its cost lies between {number(low)} and {number(high)} {per(s['unit'])}, "
                "depending on how early those failures come."
            )
        if finite(shape := s.get("condition_flip_shape")):
            lines.append(
                f"Age replacement would be the cheaper of the two at a shape above {number(shape)}."
            )
        return lines

    def grid(self) -> tuple[list[Row], list[list[Row]]]:
        """The sensitivity table's columns, and its rows of cells."""
        ratios = sorted({cell["assumed_cost_ratio"] for cell in self.sensitivity})
        rows = [
            [c for c in self.sensitivity if c["assumed_cost_ratio"] == ratio] for ratio in ratios
        ]
        return rows[0] if rows else [], rows


def finite(value: Any) -> TypeGuard[float]:
    return value is not None and math.isfinite(value)


def _or(value: float | None, otherwise: str) -> str:
    return number(value) if value is not None and math.isfinite(value) else otherwise


def between(low: float | None, high: float | None, endless: str = "no limit") -> str:
    return f"{_or(low, '0')} to {_or(high, endless)}"
