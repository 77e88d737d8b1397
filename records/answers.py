"""The flags that were given for a file, kept for the next one with the same columns."""

import json
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Literal

from ..config.errors import InputError
from .dates import MONTHS
from .files import signatures
from .formats.sheet import File
from .options import ReadOptions
from .schema import keys

Update = Literal["replace", "append"]

_SINGLE = ("kind", "sheet", "encoding", "separator", "decimal", "date_order", "timezone")
_LISTS = ("ignore", "attributes", "signals")
_USUAL = ("encoding", "decimal", "date_order")  # which a file can disprove
_SERIAL_WORDS = keys(
    "export, orders, next, last, this, new, old, first, second, third, one, two, later, earlier, "
    "month, week, year, copy, final, latest, update, updated, more, kw, wk"
)


@dataclass(frozen=True)
class Answers:
    """`name` is the file that they were given for, and `update` what it did to its namesake."""

    name: str
    signature: str
    options: ReadOptions
    update: Update | None = None

    def as_json(self) -> str:
        names = (*_SINGLE, "columns", "fixed", "values", *_LISTS)
        given = {name: getattr(self.options, name) for name in names} | {"update": self.update}
        return json.dumps({name: value for name, value in given.items() if value})

    @classmethod
    def from_json(cls, name: str, signature: str, text: str) -> "Answers":
        given = json.loads(text)
        update = given.pop("update", None)
        given |= {option: tuple(given.get(option, ())) for option in _LISTS}
        return cls(name, signature, ReadOptions(**given), update)

    def flags_beside(self, given: ReadOptions) -> str:
        """Those of these answers that `given` leaves in force."""
        own = _flags(given)
        return " ".join(flag for flag in _flags(self.under(given)) if flag not in own)

    def contradicted_by(self, given: ReadOptions) -> list[str]:
        return [
            word
            for field, words in self.options.values.items()
            for word, meaning in words.items()
            if given.values.get(field, {}).get(word, meaning) != meaning
        ]

    def under(self, given: ReadOptions) -> ReadOptions:
        """These answers, wherever `given` has none of its own."""
        old, taken = self.options, {*given.columns, *given.fixed}
        used = {*given.columns.values(), *given.ignore, *given.attributes, *given.signals} - {""}
        lists = {
            name: (*(c for c in getattr(old, name) if c not in used), *getattr(given, name))
            for name in _LISTS
        }
        return replace(
            given,
            **{name: getattr(given, name) or getattr(old, name) for name in _SINGLE},
            columns={f: c for f, c in old.columns.items() if f not in taken and c not in used}
            | given.columns,
            fixed={f: v for f, v in old.fixed.items() if f not in taken} | given.fixed,
            values={
                f: old.values.get(f, {}) | given.values.get(f, {})
                for f in (*old.values, *given.values)
            },
            **lists,
        )


def _flags(options: ReadOptions) -> list[str]:
    pairs = [(name, value) for name in _SINGLE if (value := getattr(options, name))]
    pairs += [("map", f"{field}={column}") for field, column in options.columns.items()]
    pairs += [("set", f"{field}={value}") for field, value in options.fixed.items()]
    pairs += [
        ("value", f"{field}:{word}={meaning}")
        for field, words in options.values.items()
        for word, meaning in words.items()
    ]
    pairs += [("ignore", column) for column in options.ignore]
    pairs += [("attribute", column) for column in options.attributes]
    pairs += [("signal", column) for column in options.signals]
    return [options.flag(*pair) for pair in pairs]


def softened(options: ReadOptions, given: ReadOptions) -> ReadOptions:
    """A remembered encoding, decimal mark or date order gives way to a file that shows another."""
    usual = {n: value for n in _USUAL if (value := getattr(options, n)) and not getattr(given, n)}
    return replace(options, **dict.fromkeys(usual), known=replace(options.known, usual=usual))


def _parts(name: str) -> list[str]:
    stem = re.sub(r"(\.\w{1,7})+(?=\[|\]|$)", "", name).casefold()
    return re.findall(r"\d+|[^\W\d_]+", stem)


def _series(name: str) -> list[str]:
    """What stays of a file's name from one export to the next."""
    passing = {*MONTHS, *_SERIAL_WORDS}
    return [
        part for part in _parts(name) if len(part) > 1 and part.isalpha() and part not in passing
    ]


def _carries_over(field: str, value: str, old: str, new: str) -> bool:
    """`--set` says what one file holds, so seals.csv must not pass it on to belts.csv."""
    if _parts(old) == _parts(new):
        return True
    changed = set(_parts(old)) - set(_parts(new))
    return (
        field not in ("asset_id", "position")
        and _series(old) == _series(new)
        and changed.isdisjoint(_parts(value))
    )


def recall(file: File, given: ReadOptions, earlier: Sequence[Answers]) -> Answers | None:
    """The answers that fit a file. `earlier` has the newest first."""
    if not any(answers.as_json() != "{}" for answers in earlier):
        return None
    found: dict[tuple, list[str]] = {}

    def fits(answers: Answers) -> bool:
        merged = answers.under(given)
        opening = merged.sheet, merged.encoding, merged.separator, *merged.columns.values()
        if opening not in found:
            found[opening] = []
            with suppress(InputError):
                found[opening] = signatures(file, softened(merged, given))
        is_bare = answers.signature.startswith("bare")  # so only its name says what it holds
        same_series = _series(_file_of(answers, file)) == _series(file.name)
        same_kind = given.kind is None or answers.options.kind in (None, given.kind)
        return answers.signature in found[opening] and same_kind and (same_series or not is_bare)

    fitting = list(filter(fits, earlier))
    if not fitting:
        return None
    fitting = [a for a in fitting if given.sheet and a.options.sheet == given.sheet] or fitting
    own = [a for a in fitting if _parts(a.name)[: len(_parts(file.name))] == _parts(file.name)]
    series = [a for a in fitting if _series(_file_of(a, file)) == _series(file.name)]
    best = (own or series or fitting)[0]
    old, new = _file_of(best, file), file.name
    if given.sheet:  # a sheet may be a class, or an asset
        old, new = f"{old}[{best.options.sheet}]", f"{new}[{given.sheet}]"
    fixed = {
        field: value
        for field, value in best.options.fixed.items()
        if _carries_over(field, value, old, new)
        and all(other.options.fixed.get(field, value) == value for other in own or series)
    }
    return replace(best, options=replace(best.options, fixed=fixed))


def _file_of(answers: Answers, like: File) -> str:
    """The name without its sheet."""
    return "[".join(answers.name.split("[")[: like.name.count("[") + 1])
