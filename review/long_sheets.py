"""Puts long tables into a workbook by whole columns, ten times faster than XlsxWriter's cells.

XlsxWriter makes the workbook with only two rows in each such sheet: its headings, and a blank cell
in each of `PATTERNS`. The second shows which style each pattern got, and gives way to the table.
"""

import datetime as dt
import re
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import count, islice
from typing import IO, NamedTuple

from xlsxwriter.utility import xl_rowcol_to_cell

from .cells import PATTERNS, legal, pattern_of

_ROWS_AT_ONCE, _LONGEST_TEXT = 2000, 32_767
_DAY_0 = dt.datetime(1899, 12, 30)
_CODE = re.compile("_(?=x[0-9a-fA-F]{4}_)")  # which a spreadsheet would read as one character
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "_x000D_"})


class LongSheet(NamedTuple):
    """`shares` says which columns are percentages."""

    rows: Iterable[Sequence[object]]
    total: int
    shares: Sequence[bool]


class _Cells(dict[object, str]):
    """The XML of each value in one column, made when it is first asked for."""

    def __init__(self, styles: Mapping[str, str], is_share: bool) -> None:
        super().__init__({None: "<c/>"})
        self._styles, self._is_share = styles, is_share

    def __missing__(self, value: object) -> str:
        if isinstance(value, float):
            xml = f'<c s="{self._styles[pattern_of(value, self._is_share)]}"><v>{value!r}</v></c>'
        elif isinstance(value, str):
            text = value[:_LONGEST_TEXT]
            if "&" in text or "<" in text or ">" in text or "_x" in text or not text.isprintable():
                text = _CODE.sub("_x005F_", legal(text)).translate(_ESCAPES)
            xml = f'<c t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'
        elif isinstance(value, dt.date):
            is_moment = isinstance(value, dt.datetime)
            days = (
                (value if is_moment else dt.datetime.combine(value, dt.time())) - _DAY_0
            ) / dt.timedelta(1)
            xml = f'<c s="{self._styles[pattern_of(value, False)]}"><v>{days:.16g}</v></c>'
        elif isinstance(value, bool):
            xml = f'<c t="b"><v>{value:d}</v></c>'
        else:
            xml = f"<c><v>{value}</v></c>"
        self[value] = xml
        return xml


def _xml(skeleton: str, sheet: LongSheet) -> Iterator[str]:
    start, end = skeleton.index('<row r="2"'), skeleton.index("</sheetData>")
    styles = dict(zip(PATTERNS, re.findall(r' s="(\d+)"', skeleton[start:end]), strict=True))
    corner = xl_rowcol_to_cell(sheet.total, len(sheet.shares) - 1)
    yield re.sub(r'<dimension ref="[^"]*"', f'<dimension ref="A1:{corner}"', skeleton[:start])
    rows, numbers = iter(sheet.rows), count(2)
    while some := list(islice(rows, _ROWS_AT_ONCE)):
        pairs = zip(zip(*some, strict=True), sheet.shares, strict=True)
        cells = (map(_Cells(styles, is_share).__getitem__, values) for values, is_share in pairs)
        lines = zip(map("".join, zip(*cells, strict=True)), numbers, strict=False)
        yield "".join([f'<row r="{number}">{line}</row>' for line, number in lines])
    yield skeleton[end:]


def write_filled(skeleton: IO[bytes], sheets: Mapping[int, LongSheet], file: IO[bytes]) -> None:
    """`sheets` go by their place in the workbook, from 1."""
    by_name = {f"xl/worksheets/sheet{place}.xml": sheet for place, sheet in sheets.items()}
    with (
        zipfile.ZipFile(skeleton) as source,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=2) as target,
    ):
        for name in source.namelist():
            if name not in by_name:
                target.writestr(name, source.read(name))
                continue
            # Some programs refuse the format for files over 2 GiB, so it is used only if needed.
            is_huge = by_name[name].total > 500_000
            with (
                target.open(name, "w", force_zip64=is_huge) as part,
                ThreadPoolExecutor(1) as packer,
            ):
                packing = packer.submit(part.write, b"")
                for text in _xml(source.read(name).decode(), by_name[name]):
                    packing.result()
                    packing = packer.submit(part.write, text.encode())
                packing.result()
