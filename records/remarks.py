"""What a reading of one table has to tell or to ask."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ..config.errors import InputError
from ..config.findings import Code, Finding
from .options import ReadOptions
from .words import listing


def lines_of(lines: Sequence[int], most: int = 5) -> str:
    return f"line{'s' * (len(set(lines)) > 1)} {listing(lines, most)}"


@dataclass
class Remarks:
    """`notes` are told once, at the import. `findings` stay with the records."""

    name: str
    options: ReadOptions
    notes: list[str] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    questions: list[str] = field(default_factory=list)
    left_out: dict[str, int] = field(default_factory=dict)
    currency: str | None = None  # of the costs, if they name one and were not converted

    def doubt(self, code: Code, message: str, asset_class: str | None = None) -> None:
        self.findings.append(
            Finding(code, f"{self.name}: {message}", asset_class=asset_class or None)
        )

    def ask(self, question: str) -> None:
        """No one is there to answer for a source, so its classes get low confidence instead."""
        if self.options.from_source:
            self.doubt(Code.READING_IN_DOUBT, question)
        else:
            self.questions.append(f"{self.name}: {question}")

    def put_questions(self) -> None:
        if self.questions:
            raise InputError("\n".join(self.questions))

    def leave_out(self, what: str, lines: Sequence[int]) -> None:
        if lines:
            self.left_out[what] = len(lines)
            many = "s" * (len(lines) > 1)
            self.notes.append(f"Left out {len(lines):,} {what}{many}: {lines_of(lines)}.")
