"""What an import has to ask, as questions with lists to choose from.

The reader's messages name the flags that would settle each doubt, so they are the one source of
both the terminal's advice and these lists.
"""

import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ..config.labels import FIELDS, for_reader, in_sentence, title_of
from ..records.files import Glance
from ..records.schema import MEANINGS, READ
from .flags import DATE_ORDERS, ENCODINGS, FLAG, KINDS, Flag

_TYPED = ("VALUE", "NAME", "RATE", "UNIT")
_UNITS = ("hours", "days", "weeks", "months", "years", "km", "miles", "cycles")
_WAYS = "Settle those above, or correct the file"
_HIDDEN = "\ue000"  # stands for a flag while a message is split into sentences
_CODE_NAME = re.compile(rf"""(?<!["\w])({"|".join(n for n in FIELDS if "_" in n)})(?![\w".])""")


@dataclass(frozen=True)
class Option:
    flags: tuple[Flag, ...]

    @property
    def value(self) -> str:
        return json.dumps(self.flags)

    @property
    def label(self) -> str:
        text = ", and ".join(map(str, self.flags))
        return text[0].upper() + text[1:]


@dataclass(frozen=True)
class Blank:
    """An answer that has to be typed."""

    topic: Flag

    @property
    def name(self) -> str:
        return f"typed {self.topic.name} {self.topic.value}"

    @property
    def label(self) -> str:
        if self.topic.name == "set":
            return f"Or type one {in_sentence(self.topic.field)} for every row"
        return f"What one {self.topic.value.partition(':')[2].removesuffix('=')} is worth"


@dataclass(frozen=True)
class Question:
    """With no options and no blanks, it only tells."""

    text: str
    options: Sequence[Option] = ()
    blanks: Sequence[Blank] = ()


def _alone(flags: Iterable[Flag]) -> list[Option]:
    return [Option((flag,)) for flag in flags]


def _choices(flag: Flag, glance: Glance) -> list[Flag]:
    """Each flag that one with a placeholder, or one given as an example, stands for."""
    answers: Iterable[str] = [flag.answer]
    if flag == Flag("attribute", "COLUMN"):
        return [Flag(flag.name, label) for label in glance.labels]
    if flag.name == "map" and flag.answer == "COLUMN":
        answers = glance.labels if flag.field != "FIELD" else ()
    elif flag.name == "kind" and flag.answer == "KIND":
        answers = KINDS
    elif flag.name == "encoding":
        answers = ENCODINGS
    elif flag.name == "sheet" and flag.answer != "*":
        answers = glance.sheets or answers
    elif flag.name == "set" and flag.field == "age_unit":
        answers = _UNITS
    elif flag.field in MEANINGS and (flag.name == "set" or flag.answer == "MEANING"):
        answers = MEANINGS[flag.field]
    return [flag.giving(answer) for answer in answers] if flag.topic != flag else [flag]


def _groups(line: str) -> list[list[Flag]]:
    """Flags that stand side by side, or with "and" between them, make one answer."""
    groups, end, extra = list[list[Flag]](), -1, list[Flag]()
    for match in FLAG.finditer(line):
        if line[: match.start()].endswith("also add "):  # to the last answer
            extra.append(Flag.found(match))
        elif groups and line[end : match.start()] in (" ", " and "):
            groups[-1].append(Flag.found(match))
        else:
            groups.append([Flag.found(match)])
        end = match.end()
    return [*groups[:-1], groups[-1] + extra] if groups else []


def _prompt(line: str, first: Flag | None) -> str:
    sentences = re.split(r"(?<=[.?]) (?=[A-Z\ue000])", FLAG.sub(_HIDDEN, line))
    text = " ".join(s for s in sentences if _HIDDEN not in s and "--encoding" not in s)
    if first == Flag("skip-bad"):
        return f"{text.removeprefix('Nothing was imported: ')} {_WAYS}. Or go on without them."
    if text.startswith("Nothing was imported: "):
        return text.removeprefix("Nothing was imported: ").replace("Correct them", _WAYS)
    if text or first is None:
        return _CODE_NAME.sub(lambda found: in_sentence(found[0]), for_reader(text))
    if first.name in ("map", "set"):
        return f"Where is the {in_sentence(first.field)}?"
    return "What does the file hold?" if first.name == "kind" else "Is this right?"


def question_in(line: str, glance: Glance) -> Question:
    if held := re.match(r"The flags given for (.*) hold again \(--fresh drops them\): (.*)", line):
        answers = "; ".join(str(Flag.found(match)) for match in FLAG.finditer(held[2]))
        return Question(
            f"Your answers for {held[1]} hold again: {answers}.", _alone([Flag("fresh")])
        )
    groups, options, blanks = _groups(line), list[Option](), list[Blank]()
    for *others, last in groups:
        if last.answer in _TYPED and _choices(last, glance) == [last]:
            blanks += [Blank(flag.topic) for flag in (*others, last) if flag.answer in _TYPED]
        else:
            options += [Option((*others, flag)) for flag in _choices(last, glance)]
    prompt = _prompt(line, groups[0][0] if groups else None)
    return Question(prompt, list(dict.fromkeys(options)), blanks)


def questions_in(lines: Iterable[str], glance: Glance) -> list[Question]:
    return [question_in(line, glance) for line in dict.fromkeys(lines) if line.strip()]


def unit_question(unit: str) -> Question:
    text = f"Nothing in the file names the unit of its ages, so they are taken as {unit}."
    return Question(text, _alone(Flag("set", f"age_unit={name}") for name in _UNITS))


def overrides(kind: str | None, glance: Glance) -> list[Question]:
    """For what was read without a doubt, but wrongly. `kind` is None until it is known."""
    asked = [Question("What the file holds", _alone(Flag("kind", name) for name in KINDS))]
    if len(glance.sheets) > 1:
        asked += [Question("Sheet", _alone(Flag("sheet", s) for s in (*glance.sheets, "*")))]
    asked += [
        Question("Dates", _alone(Flag("date-order", order) for order in DATE_ORDERS)),
        Question("Numbers", _alone(Flag("decimal", mark) for mark in ".,")),
    ]
    for field in READ[kind] if kind else ():
        columns = (Flag("map", f"{field}={label}") for label in (*glance.labels, ""))
        asked.append(Question(title_of(field), _alone(columns)))
    if kind == "readings":
        signals = (Flag("signal", label) for label in glance.labels)
        asked.append(Question("Add a column as one of several signals", _alone(signals)))
    elif kind in ("lifetimes", "events", "assets"):
        kept = (Flag("attribute", label) for label in glance.labels)
        asked.append(Question("Keep a column, such as duty, as an attribute", _alone(kept)))
    return asked
