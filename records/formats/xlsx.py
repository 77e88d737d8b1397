"""Opens an xlsx workbook.

openpyxl's row parser is used directly. Its public rows are padded out to the last styled cell,
which can be 16,384 to a row, and they hide the formulas that have no value.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, partial
from typing import Any

import openpyxl
from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.utils.cell import column_index_from_string
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from ..table import Row
from .sheet import NO_VALUE, File, Placed, Sheet, as_shown, damage, filled_down

_WHAT = "an xlsx workbook"
_MERGE = re.compile(rb"mergeCell\s[^>]{0,80}?ref=[\"']([A-Z]+)(\d+):[A-Z]+(\d+)[\"']")


class _Parser(WorkSheetParser):
    def parse_cell(self, element: Any) -> dict[str, Any]:
        cell = super().parse_cell(element)
        # A formula whose result is empty text has the type "str".
        unsaved = cell["value"] is None and element.get("t") != "str"
        if unsaved and element.find(FORMULA_TAG) is not None:
            cell["value"] = NO_VALUE
        return cell


def _merges(sheet: Any) -> dict[int, dict[int, int]]:
    """By first line and column, the last line. They come after the rows, so this looks ahead."""
    found: dict[int, dict[int, int]] = {}
    with sheet._get_source() as source:
        tail = b""
        while block := source.read(2**22):
            for letters, first, last in _MERGE.findall(tail + block):
                at = column_index_from_string(letters.decode()) - 1
                found.setdefault(int(first), {})[at] = int(last)
            tail = block[-200:]
    return found


def _placed(name: str, sheet: Any) -> Iterator[Placed]:
    """`sheet` is read-only, for which openpyxl has no public type."""

    @cache
    def number_format(style: int) -> str:
        return ReadOnlyCell(sheet, 1, 1, None, style_id=style).number_format if style else ""

    with damage(name, _WHAT), sheet._get_source() as source:
        book, merges = sheet.parent, _merges(sheet)
        parser = _Parser(
            source,
            sheet._shared_strings,
            data_only=True,
            epoch=book.epoch,
            date_formats=book._date_formats,
            timedelta_formats=book._timedelta_formats,
        )
        for line, cells in parser.parse():
            values = {
                cell["column"] - 1: as_shown(cell["value"], number_format(cell["style_id"]))
                for cell in cells
                if cell["value"] is not None
            }
            yield Placed(line, values, merges.get(line, {}))


def _rows(name: str, sheet: Any) -> Iterator[Row]:
    return filled_down(f"{name}[{sheet.title}]", _placed(name, sheet))


@contextmanager
def xlsx_sheets(file: File) -> Iterator[list[Sheet]]:
    with file.path.open("rb") as data:
        with damage(file.name, _WHAT):
            book = openpyxl.load_workbook(data, read_only=True, data_only=True)
        yield [
            Sheet(partial(_rows, file.name, sheet), sheet.title, sheet.sheet_state != "visible")
            for sheet in book.worksheets
        ]
