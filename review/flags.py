"""The import flags that messages name, found again and put into words for the pages."""

import re
import shlex
from collections.abc import Sequence
from typing import NamedTuple

from ..config.errors import InputError
from ..config.labels import in_sentence
from ..flows.importing import Choices
from ..records.options import ReadOptions
from ..records.schema import EVERY_CLASS

KINDS = {
    "events": "work orders",
    "lifetimes": "lives, with an age and an outcome each",
    "assets": "a register of assets",
    "classes": "costs and settings by class",
    "readings": "condition readings",
}
DATE_ORDERS = {
    "dmy": "day first, as in 31/03/24",
    "mdy": "month first, as in 03/31/24",
    "ymd": "year first, as in 24/03/31",
}
ENCODINGS = {
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "cp1257": "Baltic",
    "cp874": "Thai",
    "cp932": "Japanese",
    "cp949": "Korean",
    "gb18030": "Simplified Chinese",
    "big5": "Traditional Chinese",
}
EVENTS = {
    "failure": "failed, and was replaced",
    "preventive": "replaced before it failed",
    "repair": "failed, and was repaired",
    "install": "put into service",
    "retire": "taken out of service",
}
_MEANINGS = EVENTS | {
    "meter": "a meter reading",
    "ignore": "to be left out",
    "censored": "not failed, and perhaps no longer in service",
    "removed": "removed before it failed",
    "left": "failed at some time before this age",
    "interval": "failed between two inspections",
}
_SWITCHES = {
    "skip-bad": "load the good rows, and keep the bad ones as findings",
    "replace": "take the place of the earlier file of this name",
    "append": "add to the earlier file of this name",
    "fresh": "leave aside the answers given for earlier files",
}
_SINGLE = ("kind", "sheet", "encoding", "decimal", "date-order")
_OF_COLUMN = ("ignore", "attribute", "signal")
_ARGUMENT = r"""(?:"[^"]*"|'[^']*')+|[\w@+=:./-]+"""
FLAG = re.compile(
    rf"(?<![\w-])--(?:({'|'.join(_SWITCHES)})\b|"
    rf"({'|'.join((*_SINGLE, 'map', 'set', 'value', *_OF_COLUMN))}) ({_ARGUMENT}))"
)


class Flag(NamedTuple):
    name: str
    value: str = ""

    @classmethod
    def found(cls, match: re.Match[str]) -> "Flag":
        return cls(match[1]) if match[1] else cls(match[2], shlex.split(match[3])[0])

    @property
    def field(self) -> str:
        return re.split("[:=]", self.value)[0]

    @property
    def answer(self) -> str:
        """The column, value or meaning that it gives."""
        if self.name in ("map", "set"):
            return self.value.partition("=")[2]
        return self.value.rpartition("=")[2] if self.name == "value" else self.value

    @property
    def topic(self) -> "Flag":
        """Without its answer. A later flag on the same topic takes its place."""
        if self.name in _OF_COLUMN:
            return self
        return Flag(self.name, self.value.removesuffix(self.answer))

    def giving(self, answer: str) -> "Flag":
        return Flag(self.name, self.topic.value + answer)

    def __str__(self) -> str:
        answer, field = self.answer, in_sentence(self.field or "value")
        match self.name:
            case "map":
                return f'{field} from the column "{answer}"' if answer else f"read no {field}"
            case "set" if (self.field, answer) == ("asset_class", EVERY_CLASS):
                return "each row is a whole machine, and holds for all its parts"
            case "set":
                return f"{field} for every row: {_MEANINGS.get(answer, answer)}"
            case "value":
                word = self.topic.value.partition(":")[2].removesuffix("=")
                meaning = _MEANINGS.get(answer) or answer.replace("in_service", "in service")
                return f'"{word}" means {meaning}' if word else f"an empty cell means {meaning}"
            case "ignore":
                return f'leave out the column "{answer}"'
            case "attribute":
                return f'keep the column "{answer}" as an attribute'
            case "signal":
                return f'take the column "{answer}" as a signal'
            case "kind":
                return f"the file holds {KINDS.get(answer, answer)}"
            case "sheet":
                return "read every sheet" if answer == "*" else f'read the sheet "{answer}"'
            case "encoding":
                return f"the text is {ENCODINGS.get(answer, answer)}"
            case "decimal":
                return "decimal comma, as in 2,5" if answer == "," else "decimal point, as in 2.5"
            case "date-order":
                return f"dates are {DATE_ORDERS.get(answer, answer)}"
        return _SWITCHES[self.name]


def in_words(message: str) -> str:
    return FLAG.sub(lambda match: f"“{Flag.found(match)}”", message)


def checked(name: object, value: object) -> Flag:
    """A flag that came back from a form."""
    known = {"kind": KINDS, "date-order": DATE_ORDERS, "encoding": ENCODINGS, "decimal": (".", ",")}
    if isinstance(name, str) and isinstance(value, str) and (value.isprintable() or "\n" in value):
        if name in known:
            is_sound = value in known[name]
        elif name in ("map", "set", "value"):
            is_sound = bool(re.match(r"\w+:.*=" if name == "value" else r"\w+=", value, re.DOTALL))
        else:
            is_sound = name in _SWITCHES or (name in ("sheet", *_OF_COLUMN) and bool(value))
        if is_sound:
            return Flag(name, value)
    raise InputError("That is not one of the answers on offer.")


def as_options(flags: Sequence[Flag]) -> tuple[ReadOptions, Choices]:
    def by_field(name: str) -> dict[str, str]:
        return {flag.field: flag.answer for flag in flags if flag.name == name}

    def columns(name: str) -> tuple[str, ...]:
        return tuple(flag.value for flag in flags if flag.name == name)

    single, values = {flag.name: flag.value for flag in flags}, dict[str, dict[str, str]]()
    for flag in flags:
        if flag.name == "value":
            word = flag.topic.value.partition(":")[2].removesuffix("=")
            values.setdefault(flag.field, {})[word] = flag.answer
    options = ReadOptions(
        kind=single.get("kind"),
        columns=by_field("map"),
        fixed=by_field("set"),
        values=values,
        sheet=single.get("sheet"),
        encoding=single.get("encoding"),
        decimal=single.get("decimal"),
        date_order=single.get("date-order"),
        ignore=columns("ignore"),
        attributes=columns("attribute"),
        signals=columns("signal"),
    )
    switches = (name in single for name in ("skip-bad", "replace", "append"))
    return options, Choices(*switches, fresh="fresh" in single)


def with_answers(earlier: Sequence[Flag], new: Sequence[Flag]) -> list[Flag]:
    """Earlier answers give way to those that contradict them."""

    def clash(old: Flag, flag: Flag) -> bool:
        names = {old.name, flag.name}
        if names <= {"map", "set"} and old.field == flag.field:
            return True
        if names <= {"map", *_OF_COLUMN} and old.answer and old.answer == flag.answer:
            return True
        return old.topic == flag.topic or names == {"replace", "append"}

    kept = [old for old in earlier if not any(clash(old, flag) for flag in new)]
    return list(dict.fromkeys([*kept, *new]))
