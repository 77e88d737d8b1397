"""Opens OpenDocument spreadsheets, and Excel 2003's XML.

Both are read with lxml, row by row. python-calamine would give an error cell as empty, and knows
no merged cells in ods.
"""

import datetime as dt
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from typing import IO, Any

from lxml import etree  # pyright: ignore[reportAttributeAccessIssue]

from .. import table
from ..table import Row
from .sheet import NO_VALUE, File, Placed, Sheet, damage, filled_down, too_wide

Element = Any  # lxml has no types

_EXCEL_SPACE = "urn:schemas-microsoft-com:office:spreadsheet"
_OPEN_SPACE = "urn:oasis:names:tc:opendocument:xmlns"
_SS = f"{{{_EXCEL_SPACE}}}"
_TABLE, _OFFICE, _TEXT = (f"{{{_OPEN_SPACE}:{part}:1.0}}" for part in ("table", "office", "text"))
_STYLE = f"{{{_OPEN_SPACE}:style:1.0}}"


@dataclass(frozen=True)
class _Dialect:
    """`place` takes a row's element and the line before it."""

    what: str
    sheet_tag: str
    row_tag: str
    name_key: str
    place: Callable[[str, Element, int], Iterator[Placed]]
    is_hidden: Callable[[Element], bool]


def _moment(text: str) -> object:
    try:
        return dt.datetime.fromisoformat(text)
    except ValueError:
        return text


def _open_value(cell: Element) -> object:
    kind = cell.get(f"{_OFFICE}value-type")
    for gap in cell.iter(f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
        gap.text = " "
    shown = " ".join("".join(line.itertext()) for line in cell.iterchildren(f"{_TEXT}p"))
    if shown.startswith(("#", "Err:")) and shown.strip("#"):  # an error's stored value is 0
        return shown
    if kind in ("float", "currency", "percentage"):
        return shown if shown[:1] == "0" and shown.isdigit() else float(cell.get(f"{_OFFICE}value"))
    if kind == "date":
        return _moment(cell.get(f"{_OFFICE}date-value"))
    if kind == "boolean":
        return cell.get(f"{_OFFICE}boolean-value") == "true"
    unsaved = kind is None and not len(cell) and cell.get(f"{_TABLE}formula")
    return NO_VALUE if unsaved else shown or cell.get(f"{_OFFICE}string-value")


def _open_rows(name: str, row: Element, before: int) -> Iterator[Placed]:
    values: dict[int, object] = {}
    spans, at = {}, 0
    for cell in row.iterchildren(f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell"):
        times = max(int(cell.get(f"{_TABLE}number-columns-repeated", 1)), 1)
        if cell.tag == f"{_TABLE}table-cell" and (value := _open_value(cell)) is not None:
            if at + times > table.MAX_COLUMNS:
                raise too_wide(name, before + 1, at + times - 1)
            values |= dict.fromkeys(range(at, at + times), value)
            spans[at] = before + int(cell.get(f"{_TABLE}number-rows-spanned", 1))
        at += times
    last = before + max(int(row.get(f"{_TABLE}number-rows-repeated", 1)), 1)
    if values and (last - before) * len(values) > table.MAX_ROWS:
        raise table.too_many_rows(name)
    for line in range(before + 1 if values else last, last + 1):
        yield Placed(line, values, spans)


def _excel_value(cell: Element) -> object:
    if (data := cell.find(f"{_SS}Data")) is None:
        return NO_VALUE if cell.get(f"{_SS}Formula") else None
    text, kind = "".join(data.itertext()), data.get(f"{_SS}Type")
    if kind == "Number" and text.strip():
        return float(text)
    return _moment(text) if kind == "DateTime" else text == "1" if kind == "Boolean" else text


def _excel_rows(_: str, row: Element, before: int) -> Iterator[Placed]:
    line, at = max(int(row.get(f"{_SS}Index", 0)), before + 1), 0
    values, spans = {}, {}
    for cell in row.iterchildren(f"{_SS}Cell"):
        at = max(int(cell.get(f"{_SS}Index", 0)) - 1, at)
        values[at], spans[at] = _excel_value(cell), line + int(cell.get(f"{_SS}MergeDown", 0))
        at += 1 + max(int(cell.get(f"{_SS}MergeAcross", 0)), 0)
    yield Placed(line, values, spans)


def _open_is_hidden(sheet: Element) -> bool:
    styles = sheet.getroottree().iter(f"{_STYLE}table-properties")
    hidden = (s.getparent() for s in styles if s.get(f"{_TABLE}display") == "false")
    return any(style.get(f"{_STYLE}name") == sheet.get(f"{_TABLE}style-name") for style in hidden)


def _excel_is_hidden(sheet: Element) -> bool:
    return any("Hidden" in (mark.text or "") for mark in sheet.iter("{*}Visible"))


_OPEN = _Dialect(
    "an OpenDocument spreadsheet",
    f"{_TABLE}table",
    f"{_TABLE}table-row",
    f"{_TABLE}name",
    _open_rows,
    _open_is_hidden,
)
_EXCEL = _Dialect(
    "Excel's XML", f"{_SS}Worksheet", f"{_SS}Row", f"{_SS}Name", _excel_rows, _excel_is_hidden
)


@contextmanager
def _content(file: File) -> Iterator[IO[bytes]]:
    if zipfile.is_zipfile(file.path):
        with zipfile.ZipFile(file.path) as archive, archive.open("content.xml") as data:
            yield data
    else:
        with file.path.open("rb") as data:
            start = data.read(1000)
            data.seek(len(start) - len(start.lstrip()))  # some programs write empty lines first
            yield data


def _elements(file: File, dialect: _Dialect) -> Iterator[Element]:
    """Each row, and then the sheet that held them. A row is freed once it has been seen."""
    with _content(file) as data:
        tags = dialect.sheet_tag, dialect.row_tag
        for _, element in etree.iterparse(data, tag=tags, resolve_entities=False, no_network=True):
            yield element
            if element.tag == dialect.row_tag:
                element.clear()
                while element.getprevious() is not None:
                    del element.getparent()[0]


def _placed(file: File, dialect: _Dialect, wanted: int) -> Iterator[Placed]:
    index = line = 0
    with damage(file.name, dialect.what):
        for element in _elements(file, dialect):
            if element.tag == dialect.sheet_tag:
                if (index := index + 1) > wanted:
                    return
            elif index == wanted:
                for placed in dialect.place(file.name, element, line):
                    line = placed.line
                    yield placed


def _rows(file: File, dialect: _Dialect, index: int) -> Iterator[Row]:
    return filled_down(file.name, _placed(file, dialect, index))


def xml_sheets(file: File, open_document: bool) -> list[Sheet]:
    dialect = _OPEN if open_document else _EXCEL
    with damage(file.name, dialect.what):
        sheets = (e for e in _elements(file, dialect) if e.tag == dialect.sheet_tag)
        return [
            Sheet(
                partial(_rows, file, dialect, index),
                sheet.get(dialect.name_key) or str(index + 1),
                dialect.is_hidden(sheet),
            )
            for index, sheet in enumerate(sheets)
        ]
