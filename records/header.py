"""Finds a table's header among titles, groups of columns and units, or sees that it has none."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice, zip_longest

from . import cells, table
from .contents import Form, form_of
from .formats.sheet import Sheet
from .marks import money_in_name
from .names import familiarity, is_known
from .nevada import is_nevada
from .options import ReadOptions
from .schema import key
from .table import Row, is_blank
from .units import parse_unit

_TOP = 60  # rows that are looked at
Line = list[str]


@dataclass(frozen=True)
class Header:
    """`titles` are the other rows down to the first record, which a printed list repeats.

    `forms` says what each column holds. A table with no header has `is_made_up` names.
    """

    names: list[str]
    first_line: int
    forms: list[Form]
    titles: Sequence[Line] = ()
    is_made_up: bool = False


def is_drawn(line: Sequence[str]) -> bool:
    """A drawn line, such as ---- or +====+."""
    drawn = "".join(line)
    return len(drawn) > 2 and not drawn.strip("-=_+|~*: ─═┼│—")


def top_rows(name: str, sheet: Sheet) -> list[tuple[int, Line]]:
    filled = (row for row in sheet.rows() if not all(map(is_blank, row[1])))
    top = []
    for line, row in islice(filled, _TOP):
        if len(row) > table.MAX_COLUMNS and not all(map(is_blank, row[table.MAX_COLUMNS :])):
            raise table.too_many_columns(name)
        top.append((line, [cells.text(cell) for cell in row[: table.MAX_COLUMNS]]))
    return [(line, row) for line, row in top if any(row) and not is_drawn(row)]


def records_below(header: Header, sheet: Sheet) -> Iterator[Row]:
    rows = sheet.rows()
    for row in rows:
        if row[0] >= header.first_line:
            return chain([row], rows)
    return rows


def find_header(top: list[tuple[int, Line]], options: ReadOptions) -> Header:
    """`top` has at least one row."""
    lines = [row for _, row in top]

    def likeness(index: int) -> tuple[int, int]:
        words = [cell for cell in lines[index] if cell]
        if is_nevada(lines[index]):
            return len(words), 0
        numeric = any(cell[0].isdigit() for cell in words)
        return familiarity(words, options) - numeric, len(words) * (not numeric)

    index = max(range(min(len(top), 30)), key=likeness)
    if (first := _first_bare_record(lines, index, options)) is not None:
        width = max(len(_trimmed(row)) for row in lines[first:])
        names = [f"column {number}" for number in range(1, width + 1)]
        return Header(names, top[first][0], _forms(lines[first:], width), lines[:first], True)
    names, last = lines[index], index
    if index and _is_group_row(lines[index - 1], names):
        names = _joined(lines[index - 1], names)
    while last < min(index + 2, len(lines) - 2) and _goes_on(names, *lines[last + 1 :]):
        names, last = _joined(names, lines[last + 1]), last + 1
    below = lines[last + 1 :]
    # An unnamed last column is kept only if it is in use. Otherwise a cell there is a shifted row.
    while not names[-1] and 2 * sum(any(row[len(names) - 1 :]) for row in below) <= len(below):
        names = names[:-1]
    return Header(names, top[last][0] + 1, _forms(below, len(names)), lines[: last + 1])


def _trimmed(row: Line) -> Line:
    return row[: max(at for at, cell in enumerate(row) if cell) + 1]


def _forms(rows: Sequence[Line], width: int) -> list[Form]:
    def commonest(at: int) -> Form:
        found: Counter[Form] = Counter(form_of(row[at]) for row in rows if at < len(row))
        found["blank"] = 0
        return found.most_common(1)[0][0]

    return [commonest(at) for at in range(width)]


def _first_bare_record(lines: list[Line], best: int, options: ReadOptions) -> int | None:
    """Where a table starts that has no header: its first full row is like the rows below it."""
    numeric = any(form_of(cell) in ("number", "date") for cell in lines[best])
    if is_nevada(lines[best]) or (familiarity(lines[best], options) > 1 and not numeric):
        return None
    fullest = Counter(sum(map(bool, row)) for row in lines).most_common(1)[0][0]
    first = next(at for at, row in enumerate(lines) if 2 * sum(map(bool, row)) > fullest)
    own = [form_of(cell) for cell in lines[first]]
    usual = _forms(lines[first:], len(own))
    alike = all(form in ("blank", other) for form, other in zip(own, usual, strict=True))
    return first if alike and {"number", "date"} & {*own} else None


def _is_unit(cell: str) -> bool:
    bracketed = re.fullmatch(r"[(\[].*[)\]]|-+|[dmyDMY]{2,4}([-./][dmyDMY]{2,4}){2}", cell)
    return bool(bracketed or parse_unit(cell) or (len(cell) < 8 and money_in_name(cell)[0]))


def _is_group_row(upper: Line, lower: Line) -> bool:
    """A title has one cell, or labels with their values. A row of groups completes the names."""
    words = [cell for cell in upper if cell]
    if upper == lower or any(form_of(cell) != "text" or cell.endswith(":") for cell in words):
        return False
    fills_gaps = any(
        above and below in (None, "", above) for above, below in zip_longest(upper, lower)
    )
    named = [key(cell) for cell in lower if cell]
    return (fills_gaps or len(set(named)) < len(named)) and (len(words) > 1 or is_known(words[0]))


def _goes_on(names: Line, row: Line, *below: Line) -> bool:
    """Whether a row holds units or further names, and is no first record with a fault in it."""
    if all(_is_unit(cell) for cell in row if cell):
        return not any(cell and _recurs(at, cell, below) for at, cell in enumerate(row))
    if any(
        cell and (form_of(cell) != "text" or _recurs(at, cell, below))
        for at, cell in enumerate(row)
    ):
        return False
    forms = _forms(below, len(row))
    labels = [c for c, form in zip(row, forms, strict=True) if c and form in ("number", "date")]
    gaps = any(bool(above) != bool(cell) for above, cell in zip_longest(names, row))
    return (
        gaps
        and any(is_known(label) or _is_unit(label) for label in labels)
        and row[0] in ("", names[0])
    )


def _recurs(at: int, cell: str, rows: Sequence[Line]) -> bool:
    return 2 * sum(row[at : at + 1] == [cell] for row in rows) > len(rows)


def _joined(upper: Line, lower: Line) -> Line:
    """A group's name reaches to the right, over the columns that have none above them."""
    names, group = [], ""
    pairs = list(zip_longest(upper, lower, fillvalue=""))
    for (above, below), (next_above, next_below) in zip(pairs, [*pairs[1:], ("", "")], strict=True):
        group = above or (group if below else "")
        is_alone = next_above not in ("", above) or not next_below
        if not group or above == below or not below.strip("-"):
            names.append(group or below)
        elif _is_unit(below):
            names.append(f"{group} ({below.strip('()[]')})")
        else:
            is_unique = [key(cell) for cell in lower].count(key(below)) == 1
            options = f"{group} {below}", f"{below} {group}", below * is_unique, above * is_alone
            names.append(next(filter(is_known, options), options[0]))
    return names
