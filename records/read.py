"""A file, or a source's rows, to validated records."""

import hashlib
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path

import numpy as np
import pandas as pd
from pandas.core.util.hashing import hash_pandas_object

from ..config.errors import InputError
from . import cells
from .columns import familiarity, find_layout
from .convert import Converter
from .options import ReadOptions
from .rows import Rows
from .rules import apply_rules
from .schema import FIELDS, LATER_FIELDS, key
from .table import MAX_COLUMNS, Column, Progress, Row, gather, is_blank
from .text_file import open_text
from .words import listing
from .workbook import open_sheets

EMPTY = {"text": None, "word": None, "number": np.nan, "date": np.datetime64("NaT", "s")}


@dataclass(frozen=True)
class Rejected:
    line: int
    message: str
    asset_class: str | None
    asset_id: str | None


@dataclass(frozen=True)
class Records:
    """`rows` has every field of the kind, and `line`. `columns` says what was recognised."""

    name: str
    kind: str
    rows: pd.DataFrame
    rejected: list[Rejected]
    columns: dict[str, str]
    notes: list[str]

    @property
    def digest(self) -> str:
        """The same for the same records, however the file was saved."""
        unused = [
            name
            for name in LATER_FIELDS
            if name in self.rows and pd.isna(self.rows[name].to_numpy()).all()
        ]
        rows = hash_pandas_object(self.rows.drop(columns=["line", *unused]), index=False)
        left_out = repr([row.message for row in self.rejected])
        return hashlib.sha256(
            (self.kind + left_out).encode() + rows.to_numpy().tobytes()
        ).hexdigest()

    def as_rows(self) -> Rows:
        """`rows` as plain arrays, with dates to the second."""
        columns = {str(name): column.to_numpy() for name, column in self.rows.items()}
        dates = [name for name, form in FIELDS[self.kind].items() if form == "date"]
        return Rows(columns | {name: columns[name].astype("datetime64[s]") for name in dates})


def read_file(
    path: str | Path, options: ReadOptions | None = None, progress: Progress | None = None
) -> Records:
    """Read delimited text or an xlsx sheet. Bad rows are returned in `rejected`, not raised."""
    path, options, notes = Path(path), options or ReadOptions(), []
    try:
        with path.open("rb") as file:
            start = file.read(8)
        if start.startswith(b"\xd0\xcf\x11\xe0"):
            raise InputError(
                f"{path.name} is an old or encrypted workbook. Save it as xlsx or CSV."
            )
        if not start.startswith(b"PK\x03\x04"):
            rows, separator = open_text(path, options, notes)
            header, rows = _header(path.name, rows, options)
            return read_rows(path.name, header, rows, options, progress, separator, notes)
        with open_sheets(path, options.sheet) as sheets:
            sheet, header, rows = _only_sheet(path.name, sheets, options)
            name = f"{path.name}[{sheet}]"
            return read_rows(name, header, rows, options, progress, None, notes)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}.") from None


def _only_sheet(
    name: str, sheets: dict[str, Iterator[Row]], options: ReadOptions
) -> tuple[str, list[str], Iterator[Row]]:
    """The one sheet that holds records. Notes and cover sheets are passed over."""
    found = [(sheet, *_header(name, rows, options)) for sheet, rows in sheets.items()]
    found = [entry for entry in found if familiarity(entry[1], options) >= 2] or found
    if len(found) > 1:
        names = ", ".join(entry[0] for entry in found)
        raise InputError(f"{name} has several sheets ({names}). Choose one with --sheet NAME.")
    if not found:
        raise InputError(f"{name} is empty.")
    return found[0]


def _header(
    name: str, rows: Iterator[Row], options: ReadOptions
) -> tuple[list[str], Iterator[Row]]:
    """The row near the top that has most column names. What is above it is a title."""
    top = list(islice((row for row in rows if not all(map(is_blank, row[1]))), 60))
    if not top:
        raise InputError(f"{name} is empty.")
    if max(len(row) for _, row in top) > MAX_COLUMNS:
        top = [
            (line, row[: max(i for i, c in enumerate(row) if not is_blank(c)) + 1])
            for line, row in top
        ]
        if max(len(row) for _, row in top) > MAX_COLUMNS:
            raise InputError(f"{name} has more than {MAX_COLUMNS:,} columns.")
    texts = [[cells.text(cell) for cell in row] for _, row in top]

    def likeness(index: int) -> tuple[int, int]:
        words = [cell for cell in texts[index] if cell]
        numeric = any(cell[0].isdigit() for cell in words)
        return familiarity(words, options) - numeric, len(words) * (not numeric)

    index = max(range(min(len(top), 30)), key=likeness)
    header, below = texts[index], texts[index + 1 :]
    # An unnamed last column is kept only if it is in use. Otherwise a cell there is a shifted row.
    while not header[-1] and 2 * sum(any(row[len(header) - 1 :]) for row in below) <= len(below):
        header = header[:-1]
    return header, chain(top[index + 1 :], rows)


def read_rows(
    name: str,
    header: Sequence[str],
    rows: Iterable[Row],
    options: ReadOptions,
    progress: Progress | None = None,
    separator: str | None = None,
    notes: list[str] | None = None,
) -> Records:
    layout, notes = find_layout(name, header, options), notes or []
    table = gather(name, header, set(layout.positions.values()), rows, progress)
    size, types = table.lines.size, FIELDS[layout.kind]
    columns = {field: table.columns[index] for field, index in layout.positions.items()}
    for field, value in options.fixed.items():
        columns[field] = Column(field, [value], np.zeros(size, np.int32))

    def of_type(wanted: str) -> dict[str, Column]:
        return {field: column for field, column in columns.items() if types[field] == wanted}

    convert = Converter(table, options, separator, notes)
    fields = {field: convert.words(field, c) for field, c in of_type("word").items()}
    ignored = np.any([np.zeros(size, bool), *(v == "ignore" for v in fields.values())], axis=0)
    fields |= {field: convert.texts(field, c) for field, c in of_type("text").items()}
    fields |= convert.numbers(of_type("number")) | convert.dates(of_type("date"))
    fields = {f: fields[f] if f in fields else np.full(size, EMPTY[types[f]]) for f in types}
    apply_rules(layout.kind, convert.faults, fields)

    ids = fields.get("asset_id", np.full(size, None))
    rejected = [
        Rejected(int(table.lines[row]), message, fields["asset_class"][row], ids[row])
        for row, message in sorted(convert.faults.messages.items())
        if not ignored[row]
    ]
    if ignored.any():
        notes.append(f"{ignored.sum():,} rows were ignored, as asked.")
    used = set(layout.positions.values())
    if unused := [column for index, column in enumerate(header) if column and index not in used]:
        notes.append(f"Columns that are not used: {listing(unused, 12)}.")
    if "failure_mode" in types and "failure_mode" not in columns:
        for column in (column for column in header if key(column) in ("mode", "fm", "cause")):
            flag = options.flag("map", f"failure_mode={column}")
            notes.append(f"To fit each failure mode apart, add {flag}.")
    keep = ~convert.faults.bad & ~ignored
    frame = pd.DataFrame({f: v[keep] for f, v in (fields | {"line": table.lines}).items()})
    recognised = {
        field: header[layout.positions[field]] for field in types if field in layout.positions
    }
    return Records(name, layout.kind, frame, rejected, recognised, notes)
