"""Puts long tables into a workbook by whole columns, ten times faster than XlsxWriter's cells.

XlsxWriter makes the workbook with only two rows in each such sheet: its headings, and a blank cell
in each of `PATTERNS`. The second shows which style each pattern got, and gives way to the table.
"""

import datetime as dt
import re
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import count, groupby, islice
from typing import IO, Any, NamedTuple

from xlsxwriter.utility import xl_rowcol_to_cell

from .cells import PATTERNS, legal, number_patterns, pattern_of

_ROWS_AT_ONCE, _MOST_KEPT, _LONGEST_TEXT = 2000, 5000, 32_767
_DAY_0 = dt.datetime(1899, 12, 30)
_CODE = re.compile("_(?=x[0-9a-fA-F]{4}_)")  # which a spreadsheet would read as one character
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "_x000D_"})


class LongSheet(NamedTuple):
    """`shares` says which columns are percentages."""

    rows: Iterable[Sequence[object]]
    total: int
    shares: Sequence[bool]


def _needs_escapes(text: str) -> bool:
    return any(part in text for part in ("&", "<", ">", "_x")) or not text.isprintable()


def _text_cells(texts: Sequence[str]) -> list[str]:
    texts = [text[:_LONGEST_TEXT] for text in texts]
    if _needs_escapes("".join(texts)):
        texts = [
            _CODE.sub("_x005F_", legal(text)).translate(_ESCAPES) if _needs_escapes(text) else text
            for text in texts
        ]
    return [f'<c t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>' for text in texts]


def _serial(date: dt.date) -> float:
    moment = date if isinstance(date, dt.datetime) else dt.datetime.combine(date, dt.time())
    return (moment - _DAY_0) / dt.timedelta(1)


class _Column:
    """Gives values their XML, and keeps that of the latest ones."""

    def __init__(self, styles: Mapping[str, str], is_share: bool) -> None:
        self._styles, self._is_share, self._known = styles, is_share, dict[object, str]()

    def cells(self, values: Sequence[object]) -> list[str] | str:
        """One string stands for them all if they are the same."""
        if len(self._known) > _MOST_KEPT:
            self._known = {}
        known, first = self._known, values[0]
        is_one = first == values[-1] and values.count(first) == len(values)
        unknown = set([first] if is_one else values).difference(known)
        for kind, run in groupby(unknown, type):
            new = list(run)
            known.update(zip(new, self._made(kind, new), strict=True))
        return known[first] if is_one else list(map(known.__getitem__, values))

    def _made(self, kind: type, values: Sequence[Any]) -> list[str]:
        styles = self._styles
        if issubclass(kind, float):
            pairs = zip(values, number_patterns(values, self._is_share), strict=True)
            return [f'<c s="{styles[pattern]}"><v>{value!r}</v></c>' for value, pattern in pairs]
        if issubclass(kind, str):
            return _text_cells(values)
        if issubclass(kind, dt.date):
            style = styles[pattern_of(values[0], False)]
            return [f'<c s="{style}"><v>{_serial(value):.16g}</v></c>' for value in values]
        if kind is bool:
            return [f'<c t="b"><v>{value:d}</v></c>' for value in values]
        return ["<c/>" if value is None else f"<c><v>{value}</v></c>" for value in values]


def _interleaved(columns: Sequence[list[str] | str], size: int) -> str:
    """Row by row. Neighbours that are the same in every row are joined only once."""
    merged = list[list[str]]()
    for is_one, run in groupby(columns, lambda column: isinstance(column, str)):
        own: list[Any] = list(run)
        merged += [["".join(own)] * size] if is_one else own
    pieces = [""] * (size * len(merged))
    for place, column in enumerate(merged):
        pieces[place :: len(merged)] = column
    return "".join(pieces)


def _xml(skeleton: str, sheet: LongSheet) -> Iterator[str]:
    start, end = skeleton.index('<row r="2"'), skeleton.index("</sheetData>")
    styles = dict(zip(PATTERNS, re.findall(r' s="(\d+)"', skeleton[start:end]), strict=True))
    corner = xl_rowcol_to_cell(sheet.total, len(sheet.shares) - 1)
    yield re.sub(r'<dimension ref="[^"]*"', f'<dimension ref="A1:{corner}"', skeleton[:start])
    rows, numbers = iter(sheet.rows), count(2)
    columns = [_Column(styles, is_share) for is_share in sheet.shares]
    while some := list(islice(rows, _ROWS_AT_ONCE)):
        starts = [f'<row r="{number}">' for number in islice(numbers, len(some))]
        pairs = zip(columns, zip(*some, strict=True), strict=True)
        cells = [column.cells(values) for column, values in pairs]
        yield _interleaved([starts, *cells, "</row>"], len(some))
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
