"""Listings as the sheets of a formatted workbook, in which text never becomes a formula."""

import datetime as dt
import io
import math
from collections.abc import Iterable
from itertools import islice
from typing import IO

import xlsxwriter
from xlsxwriter.format import Format
from xlsxwriter.worksheet import Worksheet

from .cells import PATTERNS, SHARES, legal, pattern_of
from .listings import Listing
from .long_sheets import LongSheet, write_filled
from .summary import Summary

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
_SHEET_ROWS, _LONG = 1_048_575, 500
_SUMMARY_WIDTHS = (44, 30, 30, 16, 12, 10, 10, 34)


class _Book:
    def __init__(self, book: xlsxwriter.Workbook) -> None:
        self.book, self._formats = book, dict[str, Format]()
        self.long: dict[int, LongSheet] = {}
        self.head = book.add_format({"bold": True, "bg_color": "#e9f3fa", "bottom": 1})

    def _format(self, pattern: str) -> Format:
        if pattern not in self._formats:
            self._formats[pattern] = self.book.add_format({"num_format": pattern})
        return self._formats[pattern]

    def write(self, sheet: Worksheet, row: int, column: int, value: object, is_share: bool) -> None:
        if isinstance(value, str):
            sheet.write_string(row, column, legal(value))
        elif isinstance(value, dt.date):
            is_moment = isinstance(value, dt.datetime)
            moment = value if is_moment else dt.datetime.combine(value, dt.time())
            sheet.write_datetime(row, column, moment, self._format(pattern_of(value, is_share)))
        elif isinstance(value, float):
            sheet.write_number(row, column, value, self._format(pattern_of(value, is_share)))
        elif value is not None:
            sheet.write(row, column, value)

    def add(self, table: Listing, even_if_empty: bool) -> None:
        columns, rows = table.columns, iter(table.rows)
        shares = [bool(SHARES.fullmatch(column)) for column in columns]
        for part in range(max(-(-table.total // _SHEET_ROWS), even_if_empty)):
            title = f"{table.name.replace('_', ' ')} {part + 1 if part else ''}"
            sheet = self.book.add_worksheet(title.strip().capitalize())
            for index, column in enumerate(columns):
                sheet.set_column(index, index, 90 if column in _WIDE else max(len(column) + 4, 17))
            sheet.write_row(0, 0, columns, self.head)
            sheet.freeze_panes(1, 2 if "asset_id" in columns else 1)
            sheet.autofilter(0, 0, min(table.total, _SHEET_ROWS), len(columns) - 1)
            if table.total >= _LONG:
                for index, pattern in enumerate(PATTERNS):
                    sheet.write_blank(1, index, None, self._format(pattern))
                size = min(table.total - part * _SHEET_ROWS, _SHEET_ROWS)
                self.long[len(self.book.worksheets())] = LongSheet(islice(rows, size), size, shares)
                continue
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
            sheet.write_string(row, 0, legal(sentence), plain if row else lead)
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


def write_workbook(
    file: IO[bytes], tables: Iterable[Listing], summary: Summary | None = None
) -> None:
    """Of empty tables, only the first gets a sheet."""
    literal = {"strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(skeleton := io.BytesIO(), {"constant_memory": True} | literal) as made:
        book = _Book(made)
        for index, table in enumerate(tables):
            book.add(table, even_if_empty=index == 0)
        if summary:
            book.add_summary(summary)
    if book.long:
        write_filled(skeleton, book.long, file)
    else:
        file.write(skeleton.getvalue())
