"""Results as CSV or as a formatted workbook, in which text never becomes a formula."""

import csv
import datetime as dt
import io
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import IO

from ..config.errors import InputError
from ..db.database import Database
from ..db.results import Results, read_results
from ..db.stakes import read_headline
from ..db.views import SHOWABLE
from ..policies.words import labelled
from .files import replacing

SHEETS = (
    "recommendations",
    "classes",
    "fits",
    "modes",
    "policies",
    "sensitivity",
    "findings",
    "plan",
    "decisions",
)
_FIRST = [
    "asset_class",
    "asset_id",
    "location",
    "policy",
    "action",
    "due_date",
    "current_age",
    "replace_at",
    "unit",
    "confidence",
]
_WITH_MONEY = ("recommendations", "policies", "plan")  # and no currency of their own
_LAST = ["reason", "run_id"]
_SHARES = re.compile(
    r"(expected_)?saving(_lower|_upper|_over_current)?|.*(risk|probability|_excess|_share|_fraction).*|excess_cost|condition_saving"
)
_ILLEGAL = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_SHEET_ROWS = 1_048_575


def _table(results: Results, name: str) -> tuple[list[str], Iterator[list[object]]]:
    known = list(SHOWABLE[name].c.keys())
    columns = (
        [c for c in _FIRST if c in known]
        + [c for c in known if c not in _FIRST + _LAST]
        + [c for c in _LAST if c in known]
    )
    rows = ([row[column] for column in columns] for row in results.stream(name))
    if name in _WITH_MONEY and (currency := results.currency()):
        return [*columns, "currency"], ([*row, currency] for row in rows)
    return columns, rows


def _summary(results: Results) -> list[tuple[str, float | None]]:
    """The headline's sentences, and then its figures."""
    headline = read_headline(results)
    low, high = headline.bounds if headline.counted else (None, None)
    sums = {
        "Expected saving a year against today": headline.saving,
        "Its lower bound": low,
        "Its upper bound": high,
        "One-off cost of catching up": headline.catch_up_cost,
        "Saving a year at low confidence, not counted": headline.doubtful_saving,
        "Saving a year that was rejected, not counted": headline.rejected,
    }
    return [
        *((sentence, None) for sentence in headline.sentences),
        ("", None),
        *((labelled(title, headline.currency), value) for title, value in sums.items()),
        ("Years to pay back", headline.payback_years),
    ]


def write_csv(results: Results, file: IO[bytes], name: str = "recommendations") -> None:
    """UTF-8. Text beyond ASCII gets a byte-order mark, which is how Excel knows the encoding."""

    def inert(value: object) -> object:
        return (
            f"'{value}" if isinstance(value, str) and value.startswith(tuple("=+-@\t\r")) else value
        )

    columns, rows = _table(results, name)
    writer = csv.writer(buffer := io.StringIO())
    writer.writerow(columns)
    writer.writerows(map(inert, row) for row in rows)
    text = buffer.getvalue()
    file.write(text.encode("ascii" if text.isascii() else "utf-8-sig"))


def write_workbook(results: Results, file: IO[bytes], names: tuple[str, ...] = SHEETS) -> None:
    import xlsxwriter
    from xlsxwriter.worksheet import Worksheet

    literal = {"strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(file, {"constant_memory": True, "use_zip64": True} | literal) as book:
        forms = ("yyyy-mm-dd", "yyyy-mm-dd hh:mm", "0.0%", "#,##0", "0.00", "0.000E+00")
        day, moment, percent, large, small, tiny = (
            book.add_format({"num_format": f}) for f in forms
        )
        head = book.add_format({"bold": True, "bg_color": "#e9f3fa", "bottom": 1})

        def write(sheet: Worksheet, row: int, column: int, value: object, is_share: bool) -> None:
            if isinstance(value, str):
                sheet.write_string(row, column, _ILLEGAL.sub("\ufffd", value))
            elif isinstance(value, dt.datetime):
                sheet.write_datetime(row, column, value, moment)
            elif isinstance(value, dt.date):
                sheet.write_datetime(row, column, dt.datetime.combine(value, dt.time()), day)
            elif isinstance(value, float):
                size = abs(value)
                form = (
                    percent
                    if is_share
                    else large
                    if size >= 100
                    else tiny
                    if 0 < size < 0.05
                    else small
                )
                sheet.write_number(row, column, value, form)
            elif value is not None:
                sheet.write(row, column, value)

        for name in names:
            columns, rows = _table(results, name)
            shares, total = (
                [bool(_SHARES.fullmatch(column)) for column in columns],
                results.count(name),
            )
            for part in range(max(-(-total // _SHEET_ROWS), name == names[0])):
                sheet = book.add_worksheet(
                    f"{name} {part + 1 if part else ''}".strip().capitalize()
                )
                for index, column in enumerate(columns):
                    wide = column in ("reason", "message", "rule", "note", "confidence_reason")
                    sheet.set_column(index, index, 90 if wide else max(len(column) + 4, 17))
                sheet.write_row(0, 0, columns, head)
                sheet.freeze_panes(1, 2 if "asset_id" in columns else 1)
                sheet.autofilter(0, 0, min(total, _SHEET_ROWS), len(columns) - 1)
                for number, row in enumerate(islice(rows, _SHEET_ROWS), 1):
                    for index, value in enumerate(row):
                        write(sheet, number, index, value, shares[index])
        if names == SHEETS:  # it goes last, so that the other sheets keep their places
            sheet = book.add_worksheet("Summary")
            sheet.set_column(0, 0, 110, book.add_format({"text_wrap": True}))
            sheet.set_column(1, 1, 17)
            for number, row in enumerate(_summary(results)):
                for index, value in enumerate(row):
                    write(sheet, number, index, value, is_share=False)


def export(database: Database, path: Path, table: str | None = None) -> None:
    """Without `table`, a workbook has every table and a CSV file the recommendations."""
    if (suffix := path.suffix.lower()) not in (".csv", ".xlsx"):
        raise InputError(f"{path}: an export's name must end in .csv or .xlsx.")
    with read_results(database) as results:
        results.require_run()
        with replacing(path) as file:
            if suffix == ".csv":
                write_csv(results, file, table or SHEETS[0])
            else:
                write_workbook(results, file, (table,) if table else SHEETS)
