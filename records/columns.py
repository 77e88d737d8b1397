"""Decides which kind of input a header describes, and which column is which field."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ..config.errors import InputError, suggest
from .options import ReadOptions
from .schema import FIELDS, MEANINGS, NAMES, REQUIRED, WORDS, key

_UNIT_SUFFIX = r"\s*[(\[].*[)\]]\s*$|(?<=\w)[ _]+(in )?(days|hours|hrs|years|months|km|cycles)$"


@dataclass(frozen=True)
class Layout:
    kind: str
    positions: dict[str, int]


def _spellings(header: Sequence[str]) -> list[set[str]]:
    """Each column's name, with and without a unit such as "(days)"."""
    return [{key(name), key(re.sub(_UNIT_SUFFIX, "", name, flags=re.I))} for name in header]


def familiarity(header: Sequence[str], options: ReadOptions) -> int:
    """How many cells of a row look like column names."""
    known = {name for names in NAMES.values() for name in names}
    known |= {key(column) for column in options.columns.values()}
    return len({min(names) for names in _spellings(header) if names & known})


def _position(name: str, header: Sequence[str], column: str) -> int:
    found = [i for i, cell in enumerate(header) if cell == column]
    found = found or [i for i, cell in enumerate(header) if key(cell) == key(column)]
    if not found:
        raise InputError(
            f'{name} has no column "{column}". {suggest(column, filter(None, header))}'
        )
    if len(found) > 1:
        raise InputError(f'{name} has {len(found)} columns named "{column}". Rename all but one.')
    return found[0]


def _match(name: str, header: Sequence[str], kind: str, options: ReadOptions) -> dict[str, int]:
    positions = {f: _position(name, header, c) for f, c in options.columns.items() if c}
    spellings = _spellings(header)
    open_fields = [f for f in FIELDS[kind] if f not in options.columns and f not in options.fixed]
    for exact in (True, False):  # a field's own name is never taken as another's nickname
        for field in open_fields:
            for spelling in NAMES[field][:1] if exact else NAMES[field][1:]:
                taken = positions.values()
                found = [i for i, s in enumerate(spellings) if spelling in s and i not in taken]
                if len(found) > 1 and field not in positions:
                    raise InputError(
                        f"{name}: {field} could be column {found[0] + 1} or {found[1] + 1} "
                        f'("{header[found[0]]}", "{header[found[1]]}"). Rename one, or choose '
                        f"with {options.flag('map', f'{field}=COLUMN')}."
                    )
                if found:
                    positions.setdefault(field, found[0])
    return positions


def _missing(kind: str, present: set[str]) -> list[str]:
    return [choices[0] for choices in REQUIRED[kind] if not present.intersection(choices)]


def _check_options(kind: str | None, options: ReadOptions) -> None:
    known = FIELDS[kind] if kind else NAMES
    for field in (*options.columns, *options.fixed, *options.values):
        if field not in known:
            raise InputError(
                f'"{field}" is not a field of {kind or "any kind"}. {suggest(field, known)}'
            )
    for field, words in options.values.items():
        for meaning in words.values():
            if field in MEANINGS and key(meaning) not in WORDS[field]:
                raise InputError(
                    f'"{meaning}" is not a {field}. {suggest(meaning, MEANINGS[field])}'
                )


def find_layout(name: str, header: Sequence[str], options: ReadOptions) -> Layout:
    if options.kind is not None and options.kind not in FIELDS:
        raise InputError(f'"{options.kind}" is not a kind. {suggest(options.kind, FIELDS)}')
    _check_options(options.kind, options)
    named = {*options.columns, *options.fixed, *options.values}
    kinds = [options.kind] if options.kind else [k for k in FIELDS if named <= set(FIELDS[k])]
    if not kinds:
        raise InputError(f"No kind of input has all of the fields {', '.join(sorted(named))}.")
    found = {kind: _match(name, header, kind, options) for kind in kinds}
    present = {kind: {*found[kind], *options.fixed} for kind in kinds}

    def score(kind: str) -> tuple[int, int, int]:
        """Most columns explained, then fewest fields missing, then most under their own names."""
        own = sum(key(header[i]) == key(field) for field, i in found[kind].items())
        return len(set(found[kind].values())), -len(_missing(kind, present[kind])), own

    kind = max(kinds, key=score)
    listing = f"Its columns are: {', '.join(filter(None, header))[:600]}."
    if missing := _missing(kind, present[kind]):
        advice = options.flag("map", f"{missing[0]}=COLUMN")
        if missing[0] in ("asset_class", "asset_id", "event", "status"):
            advice += f", or give all rows one with {options.flag('set', f'{missing[0]}=VALUE')}"
        guess = "" if options.kind else f" If it is not {kind}, use {options.flag('kind', 'KIND')}."
        raise InputError(
            f"{name} has no column for {' or '.join(missing)}. Name it with "
            f"{advice}.{guess} {listing}"
        )
    bare = present[kind] <= {"asset_class", "asset_id"} and len(header) > len(found[kind])
    if bare and options.kind != "assets":
        raise InputError(
            f"{name}: the columns do not show what kind of input this is. Say so with "
            f"{options.flag('kind', 'KIND')} and {options.flag('map', 'FIELD=COLUMN')}. {listing}"
        )
    return Layout(kind, found[kind])
