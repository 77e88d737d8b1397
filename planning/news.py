"""What has changed in the work and the advice since someone was last told."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..policies.words import policy_label
from ..records.words import counted

_MOVE = 0.1  # of a replacement time, as for a review that needs another look
_MOST_LISTED = 20
_DOUBTFUL = ("low", "none")


class Advised(NamedTuple):
    policy: str
    replace_at: float | None
    unit: str
    confidence: str

    def differs_from(self, told: "Advised") -> bool:
        if (self.policy, self.unit) != (told.policy, told.unit):
            return True
        if (self.confidence in _DOUBTFUL) != (told.confidence in _DOUBTFUL):
            return True
        return abs((self.replace_at or 0) - (told.replace_at or 0)) > _MOVE * (told.replace_at or 0)

    def __str__(self) -> str:
        if self.policy == "undecided":
            return "undecided"
        label = policy_label(self.policy, self.replace_at, self.unit)
        return f"{label[0].lower()}{label[1:]} ({self.confidence} confidence)"


class DueJob(NamedTuple):
    asset_class: str
    asset_id: str
    location: str | None


@dataclass(frozen=True)
class Standing:
    """`due` is what is due now after review, the most urgent first."""

    classes: Mapping[str, Advised]
    due: Sequence[DueJob]


@dataclass(frozen=True)
class News:
    """`told` is what the receiver knows once it has this. Small moves are left to add up."""

    due: list[str]
    changed: list[str]
    told: Standing

    @classmethod
    def since(cls, told: Standing, now: Standing) -> "News":
        known = {(job.asset_class, job.asset_id) for job in told.due}
        due = [_job(job, now) for job in now.due if (job.asset_class, job.asset_id) not in known]
        changed, classes = [], {}
        for name, advised in now.classes.items():
            classes[name] = before = told.classes.get(name, advised)
            if name not in told.classes:
                changed.append(f"{name}: {advised}. This is its first advice.")
            elif advised.differs_from(before):
                changed.append(f"{name}: {advised}. Before: {before}.")
                classes[name] = advised
        changed += [
            f"{name}: gone from the records." for name in told.classes if name not in classes
        ]
        return cls(due, changed, Standing(classes, now.due))

    @property
    def headings(self) -> list[str]:
        due = [f"{counted(len(self.due), 'job')} newly due"] if self.due else []
        changed = f"new advice for {counted(len(self.changed), 'class', 'classes')}"
        return [*due, changed] if self.changed else due

    @property
    def paragraphs(self) -> list[str]:
        sections = {"Newly due, the most urgent first": self.due, "New advice": self.changed}
        return [listed(title, lines) for title, lines in sections.items() if lines]


def _job(job: DueJob, now: Standing) -> str:
    place = f", {job.location}" if job.location else ""
    doubt = " (low confidence)" if now.classes[job.asset_class].confidence in _DOUBTFUL else ""
    return f"{job.asset_id} ({job.asset_class}){place}{doubt}"


def listed(title: str, lines: Sequence[str]) -> str:
    more = [f"And {len(lines) - _MOST_LISTED:,} more."] if len(lines) > _MOST_LISTED else []
    return "\n".join([f"{title}:", *(f"- {line}" for line in lines[:_MOST_LISTED]), *more])
