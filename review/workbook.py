"""Listings as the sheets of a formatted workbook, in which text never becomes a formula."""

import datetime as dt
import math
import re
from collections.abc import Iterable
from itertools import islice
from typing import IO

import xlsxwriter
from xlsxwriter.format import Format
from xlsxwriter.worksheet import Worksheet

from .listings import Listing
from .summary import Summary

_SHARES = re.compile(
    r"(expected_)?saving(_lower|_upper|_over_current)?|.*(risk|probability|_excess|_share|_fraction).*"
    r"|excess_cost|condition_saving|.*fill_rate|discount_rate|weight"
)
_WIDE = {
    "reason",
    "message",
    "rule",
    "note",
    "confidence_reason",
    "warning",
    "why_moved",
    "summary",
}
_ILLEGAL = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_SHEET_ROWS = 1_048_575
_SUMMARY_WIDTHS = (44, 30, 30, 16, 12, 10, 10, 34)


class _Book:
    def __init__(self, book: xlsxwriter.Workbook) -> None:
        self.book, self._formats = book, dict[str, Format]()
        self.head = book.add_format({"bold": True, "bg_color": "#e9f3fa", "bottom": 1})

    def _format(self, pattern: str) -> Format:
        if pattern not in self._formats:
            self._formats[pattern] = self.book.add_format({"num_format": pattern})
        return self._formats[pattern]

    def write(self, sheet: Worksheet, row: int, column: int, value: object, is_share: bool) -> None:
        if isinstance(value, str):
            sheet.write_string(row, column, _ILLEGAL.sub("\ufffd", value))
        elif isinstance(value, dt.datetime):
            sheet.write_datetime(row, column, value, self._format("yyyy-mm-dd hh:mm"))
        elif isinstance(value, dt.date):
            moment = dt.datetime.combine(value, dt.time())
            sheet.write_datetime(row, column, moment, self._format("yyyy-mm-dd"))
        elif isinstance(value, float):
            pattern = "0.0%" if is_share else _pattern(abs(value))
            sheet.write_number(row, column, value, self._format(pattern))
        elif value is not None:
            sheet.write(row, column, value)

    def add(self, table: Listing, even_if_empty: bool) -> None:
        columns, rows = table.columns, iter(table.rows)
        shares = [bool(_SHARES.fullmatch(column)) for column in columns]
        for part in range(max(-(-table.total // _SHEET_ROWS), even_if_empty)):
            title = f"{table.name.replace('_', ' ')} {part + 1 if part else ''}"
            sheet = self.book.add_worksheet(title.strip().capitalize())
            for index, column in enumerate(columns):
                sheet.set_column(index, index, 90 if column in _WIDE else max(len(column) + 4, 17))
            sheet.write_row(0, 0, columns, self.head)
            sheet.freeze_panes(1, 2 if "asset_id" in columns else 1)
            sheet.autofilter(0, 0, min(table.total, _SHEET_ROWS), len(columns) - 1)
            for number, row in enumerate(islice(rows, _SHEET_ROWS), 1):
                for index, value in enumerate(row):
                    self.write(sheet, number, index, value, shares[index])

    def add_summary(self, summary: Summary) -> None:
        """It goes last, so that the other sheets keep their places, and is the one that opens."""
        sheet, last = self.book.add_worksheet("Summary"), len(_SUMMARY_WIDTHS) - 1
        for index, width in enumerate(_SUMMARY_WIDTHS):
            sheet.set_column(index, index, width)
        prose = {"text_wrap": True, "valign": "top"}
        lead, plain = (self.book.add_format(prose | own) for own in ({"bold": True}, {}))
        for row, sentence in enumerate(summary.sentences):
            sheet.set_row(row, 16 * math.ceil(len(sentence) / sum(_SUMMARY_WIDTHS)) + 4)
            sheet.merge_range(row, 0, row, last, "", plain)
            sheet.write_string(row, 0, _ILLEGAL.sub("\ufffd", sentence), plain if row else lead)
        row = len(summary.sentences) + 1
        for line in (*summary.figures, (), summary.headings, *summary.classes):
            if line is summary.headings:
                sheet.write_row(row, 0, line, self.head)
            else:
                for index, value in enumerate(line):
                    self.write(sheet, row, index, value, is_share=False)
            row += 1
        sheet.hide_gridlines(2)
        sheet.set_landscape()
        sheet.set_paper(9)  # A4
        sheet.fit_to_pages(1, 0)
        sheet.activate()


def _pattern(size: float) -> str:
    """Three significant digits at least, and no exponent."""
    if size >= 100:
        return "#,##0"
    return "0." + "0" * (min(2 - math.floor(math.log10(size)), 12) if 0 < size < 1 else 2)


def write_workbook(
    file: IO[bytes], tables: Iterable[Listing], summary: Summary | None = None
) -> None:
    """Of empty tables, only the first gets a sheet."""
    literal = {"strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(file, {"constant_memory": True, "use_zip64": True} | literal) as made:
        book = _Book(made)
        for index, table in enumerate(tables):
            book.add(table, even_if_empty=index == 0)
        if summary:
            book.add_summary(summary)
