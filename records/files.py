"""A file to the records of each table in it."""

import hashlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path

from ..config.errors import InputError, suggest
from .contents import form_of
from .formats.opening import open_sheets
from .formats.sheet import File, Sheet
from .formats.unpack import unpacked
from .header import Header, Line, find_header, records_below, top_rows
from .names import familiarity, is_named
from .nevada import is_nevada
from .options import ReadOptions
from .read import read_rows
from .result import Records
from .schema import NAMES, key
from .table import Progress
from .words import listing

EVERY_SHEET = "*"
_MOST_GLANCED = 200  # columns


@dataclass(frozen=True)
class _Found:
    name: str
    sheet: Sheet
    top: list[tuple[int, Line]]
    header: Header


def read_file(
    path: str | Path, options: ReadOptions | None = None, progress: Progress | None = None
) -> Records:
    """Read a file's table. Bad rows are returned in `rejected`, not raised.

    Where a file holds several, this is the first, and a note names the others.
    """
    with files_in(Path(path)) as files:
        first, *others = (
            records
            for file in files
            for records in read_tables(file, options or ReadOptions(), progress)
        )
    if others:
        first.notes.append(f"There are more records in {listing(r.name for r in others)}.")
    return first


@contextmanager
def files_in(path: Path) -> Iterator[list[File]]:
    try:
        with unpacked(path) as files:
            yield files
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}.") from None


def read_tables(
    file: File, options: ReadOptions, progress: Progress | None = None
) -> list[Records]:
    with open_sheets(file, options) as sheets:
        chosen, notes = _choose(file, sheets, options)
        tables = []
        for found in chosen:
            rows = records_below(found.header, found.sheet)
            records = read_rows(
                found.name, found.header, rows, options, progress, found.sheet.separator
            )
            own = [*found.sheet.notes, *notes.get(found.name, ()), *records.notes]
            tables.append(replace(records, notes=own, signature=_signature(found.header)))
        return tables


def _hash(parts: Sequence[str]) -> str:
    return hashlib.sha256("\n".join(parts).encode()).hexdigest()


def _signature(header: Header) -> str:
    if header.is_made_up:
        return "bare " + _hash(header.forms)
    return _hash(sorted(key(name) for name in header.names if name and form_of(name) == "text"))


def signatures(file: File, options: ReadOptions) -> list[str]:
    """Those of the tables that `read_tables` would read, from their first rows alone."""
    with open_sheets(file, options) as sheets:
        return [_signature(found.header) for found in _choose(file, sheets, options)[0]]


@dataclass(frozen=True)
class Glance:
    """The top of a file's first table. `labels` are what a flag calls its columns."""

    sheets: Sequence[str] = ()
    names: Sequence[str] = ()
    labels: Sequence[str] = ()
    rows: Sequence[Line] = ()


def glance_at(path: Path, options: ReadOptions) -> Glance:
    """As much as can be read. Reading the file in full says what is wrong with it."""
    titles: list[str] = []
    with suppress(InputError), files_in(path) as files, open_sheets(files[0], options) as sheets:
        titles = [sheet.title for sheet in sheets if sheet.title is not None]
        found = _choose(files[0], sheets, options)[0][0]
        names, is_bare = found.header.names[:_MOST_GLANCED], found.header.is_made_up
        keys = [key(name) for name in found.header.names]
        labels = [
            name if name and keys.count(key(name)) == 1 and not is_bare else str(number)
            for number, name in enumerate(names, 1)
        ]
        below = (row for line, row in found.top if line >= found.header.first_line)
        rows = [[*row, *[""] * len(names)][: len(names)] for row in below]
        return Glance(titles, labels if is_bare else names, labels, rows[:5])
    return Glance(titles)


def _look(file: File, sheet: Sheet, options: ReadOptions) -> _Found | None:
    name = file.name if sheet.title is None else f"{file.name}[{sheet.title}]"
    top = top_rows(name, sheet)
    return _Found(name, sheet, top, find_header(top, options)) if top else None


def _choose(
    file: File, sheets: list[Sheet], options: ReadOptions
) -> tuple[list[_Found], dict[str, list[str]]]:
    """The sheets to read, and notes by table. Cover sheets are passed over."""
    titled = any(sheet.title is not None for sheet in sheets)
    named = _named(file, sheets, options.sheet) if titled and options.sheet else None
    if named is not None:
        sheets = [named]
    seen = [found for sheet in sheets if (found := _look(file, sheet, options))]
    if not (shown := [found for found in seen if named or not found.sheet.hidden]):
        raise InputError(f"{file.name} is empty.")
    tables = [found for found in shown if _is_headed(found, options)] or shown
    notes: dict[str, list[str]] = {}
    if len(tables) > 1 and options.sheet != EVERY_SHEET and not _are_one_table(tables):
        one, every = (options.flag("sheet", s) for s in (str(tables[0].sheet.title), EVERY_SHEET))
        raise InputError(
            f"{file.name} has several sheets ({listing((t.sheet.title for t in tables), 20)}). "
            f"Choose one, as with {one} or read them all with {every}"
        )
    chosen: list[_Found] = []
    for found in seen:
        if found in tables:
            chosen.append(found)
        elif chosen and not found.sheet.hidden and _continues(found, chosen[-1].header):
            header = replace(chosen[-1].header, first_line=found.header.first_line)
            notes[found.name] = [f"It has no header, and continues {chosen[-1].name}."]
            chosen.append(replace(found, header=header))
        elif _is_headed(found, options) or found.header.is_made_up:
            flag = options.flag("sheet", str(found.sheet.title))
            state = "is hidden, and was" if found.sheet.hidden else "has rows that were"
            notes.setdefault(tables[0].name, []).append(
                f'Sheet "{found.sheet.title}" {state} not read. For that, import again with {flag}'
            )
    return chosen, notes


def _named(file: File, sheets: list[Sheet], wanted: str) -> Sheet | None:
    titles = [str(sheet.title) for sheet in sheets]
    found = [at for at, title in enumerate(titles) if title == wanted]
    found = found or [at for at, title in enumerate(titles) if key(title) == key(wanted)]
    found = found or [at for at in range(len(titles)) if str(at + 1) == wanted.lstrip("0")]
    if not found and wanted != EVERY_SHEET:
        raise InputError(f'{file.name} has no sheet "{wanted}". {suggest(wanted, titles)}')
    return sheets[found[0]] if found else None


def _is_headed(found: _Found, options: ReadOptions) -> bool:
    names = found.header.names
    return not found.header.is_made_up and (familiarity(names, options) >= 2 or is_nevada(names))


def _continues(found: _Found, header: Header) -> bool:
    pairs = zip(found.header.forms, header.forms, strict=False)
    alike = all(own == other or "blank" in (own, other) for own, other in pairs)
    as_wide = len(header.forms) / 2 < len(found.header.forms) <= len(header.forms)
    return found.header.is_made_up and alike and as_wide


def _are_one_table(tables: list[_Found]) -> bool:
    """Sheets with one header and no row in common. Without a class column, each may be a class."""
    names = tables[0].header.names
    rows = [{tuple(row) for line, row in t.top if line >= t.header.first_line} for t in tables]
    distinct = len(set().union(*rows)) == sum(map(len, rows))
    classed = any(is_named(name, NAMES["asset_class"]) for name in names)
    return classed and distinct and all(table.header.names == names for table in tables)
