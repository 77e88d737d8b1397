"""Tells the rows of a printed list that are no records: lines, totals, page heads and footers."""

import re
from collections.abc import Sequence

import numpy as np
import pandas as pd

from ..config.errors import InputError
from . import cells
from .contents import Contents, form_of
from .header import is_drawn
from .schema import WORDS, key
from .table import Column, Mask, Table

_SUM = (
    r"(grand |sub-? ?)?totals?|sum|summe|gesamt(summe|ergebnis)?|zwischensumme|ergebnis|totale|"
    r"totaal|sous-total|overall result|average|mean|median|count"
)
_LABEL = re.compile(rf"({_SUM}) ?:?", re.IGNORECASE)
_LOOSE_LABEL = re.compile(rf"\*+|({_SUM})\b.*|.* ({_SUM}) ?:?", re.IGNORECASE)
_SUM_START = re.compile(_SUM, re.IGNORECASE)
_OUTCOMES = {*WORDS["status"], *WORDS["event"]} - {"0", "1"}


def find_furniture(table: Table, titles: Sequence[Sequence[str]]) -> dict[str, Mask]:
    """The rows that are layout, by what they are."""
    columns, size = list(table.columns.values()), table.lines.size
    filled = np.array([column.each(lambda cell: bool(cells.text(cell))) for column in columns])
    if not size or not columns:
        return {}
    first, count = filled.argmax(axis=0).astype(np.int16), filled.sum(axis=0, dtype=np.int16)
    heads = {_outline(title) for title in titles}
    openings = {head[0] for head in heads if head}

    def is_suspect(cell: object) -> bool:
        plain = cells.text(cell)[:200]
        if plain.isdigit():
            return False
        may_label = " " in plain or _SUM_START.match(plain)
        marked = not plain[:1].isalnum() or bool(may_label and _LOOSE_LABEL.fullmatch(plain))
        return bool(plain) and (marked or bool(openings and _no_digits(plain) in openings))

    suspects = (count == 1) & (len(columns) > 1)
    for place, column in enumerate(columns):
        if place < 3 or (first == place).any():
            suspects |= (
                column.each(is_suspect) & (first <= place) & ((first == place) | (place < 3))
            )
    contents = [Contents(column) for column in columns]
    kinds = np.full(size, "", object)
    has_records = any(c.holds_dates or c.share_among(_OUTCOMES) > 0.5 for c in contents)
    lone: list[int] = []
    usual = (filled if suspects.all() else filled[:, ~suspects]).mean(axis=1) > 0.5
    for row in np.flatnonzero(suspects & ~table.overflow).tolist():
        line = [column.text(row) for column in columns]
        gaps = bool((usual & ~filled[:, row]).any())
        if is_drawn(line):
            kinds[row] = "drawn line"
        elif _outline(line) in heads:
            kinds[row] = "heading"
        elif titles and _is_other_header(line, [column.name for column in columns]):
            raise InputError(
                f"{table.name} line {table.lines[row]} starts a table with other columns. Give "
                "each table a sheet or a file of its own."
            )
        elif _is_total(line, gaps, has_records):
            kinds[row] = "total"
        elif count[row] == 1 and gaps and has_records:
            lone.append(row)
    texts = {row: columns[first[row]].text(row) for row in lone}
    heads_groups = len(lone) > 1 and (kinds[: lone[0]] != "").all() and np.diff(lone).max() > 1
    for row, text in texts.items():
        if len(re.findall(r"[;,|]", text)) < 2:  # a row with another separator is one cell too
            kinds[row] = "group heading" if heads_groups else "heading" * _is_heading(text)
    if not kinds[-1] and _sums_the_rest(contents, filled, kinds == ""):
        kinds[-1] = "total"
    return {kind: kinds == kind for kind in dict.fromkeys(kinds) if kind}


def headings_of(table: Table, marked: Mask) -> Column:
    """For each row, the group heading that it stands under."""
    columns, rows = table.columns.values(), np.flatnonzero(marked).tolist()
    texts = [next(filter(None, (column.text(row) for column in columns))) for row in rows]
    codes, names = pd.factorize(np.array([text.rstrip(":") for text in texts], object))
    return Column("Heading", list(names), codes[np.cumsum(marked) - 1].astype(np.int32))


def _is_other_header(line: list[str], names: list[str]) -> bool:
    alike = sum(
        bool(cell) and key(cell) == key(name) for cell, name in zip(line, names, strict=True)
    )
    is_wordy = all(form_of(cell) in ("text", "blank") for cell in line)
    return is_wordy and 2 <= alike < sum(map(bool, line))


def _no_digits(cell: str) -> str:
    return re.sub(r"[\d\s]+", " ", cell).strip()


def _outline(line: Sequence[str]) -> tuple[str, ...]:
    """What stays the same in a page's head from page to page."""
    outline = tuple(_no_digits(cell[:200]) for cell in line if cell)
    return outline if any(re.search(r"[^\W\d]{3}", cell) for cell in outline) else ()


def _is_total(line: list[str], gaps: bool, has_records: bool) -> bool:
    """A class may be called Total, and an order may be a total loss. Those rows are complete."""
    labels = [cell for cell in line if cell and form_of(cell) not in ("number", "date")]
    if any(key(cell) in _OUTCOMES for cell in labels):
        return False
    if any(_LABEL.fullmatch(cell) for cell in labels):
        return gaps or not has_records
    dated = any(form_of(cell) == "date" for cell in line)
    return gaps and not dated and any(_LOOSE_LABEL.fullmatch(cell) for cell in labels)


def _is_heading(cell: str) -> bool:
    """A lone word may be a row that was cut short."""
    return " " in cell or cell.endswith(":")


def _sums_the_rest(contents: list[Contents], filled: Mask, records: Mask) -> bool:
    """Whether the last row is a total with no label."""
    own = [column for column, has in zip(contents, filled[:, -1], strict=True) if has]
    if records.sum() < 3 or len(own) == len(contents) or not all(c.holds_numbers for c in own):
        return False
    sums = [(np.nansum(c.rough_numbers[records][:-1]), c.rough_numbers[-1]) for c in own]
    return any(total > 0 and abs(total - last) <= 1e-6 * total for total, last in sums)
