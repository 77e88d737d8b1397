"""Opens an xls workbook, from Excel 2003 or before."""

import io
from collections.abc import Iterator
from functools import partial

import xlrd
from xlrd.sheet import Cell
from xlrd.sheet import Sheet as Worksheet

from ..table import Row
from .sheet import File, Placed, Sheet, as_shown, damage, filled_down

_WHAT = "an xls workbook"


def _value(book: xlrd.Book, cell: Cell) -> object:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(int(cell.value), "#VALUE!")
    if cell.ctype == xlrd.XL_CELL_DATE:
        return xlrd.xldate_as_datetime(float(cell.value), book.datemode)
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        style = book.format_map.get(book.xf_list[cell.xf_index or 0].format_key)
        return as_shown(cell.value, (style and style.format_str) or "")
    return cell.value


def _placed(name: str, book: xlrd.Book, sheet: Worksheet) -> Iterator[Placed]:
    with damage(name, _WHAT):
        merges: dict[int, dict[int, int]] = {}
        for first, beyond, column, _ in sheet.merged_cells:
            merges.setdefault(first, {})[column] = beyond  # lines count from 1, so it is the last
        for index in range(sheet.nrows):
            values = {at: _value(book, cell) for at, cell in enumerate(sheet.row(index))}
            yield Placed(index + 1, values, merges.get(index, {}))


def _rows(name: str, book: xlrd.Book, sheet: Worksheet) -> Iterator[Row]:
    return filled_down(f"{name}[{sheet.name}]", _placed(name, book, sheet))


def xls_sheets(file: File) -> list[Sheet]:
    with damage(file.name, _WHAT):
        book = xlrd.open_workbook(
            file_contents=file.path.read_bytes(),
            logfile=io.StringIO(),
            formatting_info=True,
            ragged_rows=True,
        )
    return [
        Sheet(partial(_rows, file.name, book, sheet), sheet.name, sheet.visibility != 0)
        for sheet in book.sheets()
    ]
