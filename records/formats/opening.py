"""A file to its sheets, whatever its format. Each library is loaded only when it is needed."""

from collections.abc import Iterator
from contextlib import contextmanager

from ..options import ReadOptions
from .identify import Format, identify
from .json_file import json_sheets
from .parquet import parquet_sheet
from .sheet import File, Sheet
from .text import text_sheet


@contextmanager
def open_sheets(file: File, options: ReadOptions) -> Iterator[list[Sheet]]:
    match form := identify(file):
        case Format.XLSX:
            from .xlsx import xlsx_sheets

            with xlsx_sheets(file) as sheets:
                yield sheets
        case Format.XLS:
            from .xls import xls_sheets

            yield xls_sheets(file)
        case Format.ODS | Format.FLAT_ODS | Format.EXCEL_XML:
            from .xml_books import xml_sheets

            yield xml_sheets(file, open_document=form is not Format.EXCEL_XML)
        case Format.HTML | Format.MHTML:
            from .html import html_sheets, mhtml_sheets

            yield html_sheets(file, options) if form is Format.HTML else mhtml_sheets(file)
        case Format.JSON:
            yield json_sheets(file, options)
        case Format.PARQUET:
            yield [parquet_sheet(file)]
        case _:
            yield [text_sheet(file, options)]
