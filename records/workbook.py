"""Opens one sheet of an xlsx workbook."""

import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..config.errors import InputError, suggest
from . import table
from .schema import key
from .table import Row, is_blank

if TYPE_CHECKING:
    from openpyxl.cell.read_only import EmptyCell, ReadOnlyCell


@contextmanager
def _damage(path: Path) -> Iterator[None]:
    """openpyxl reports a broken file through whatever its parsers happen to raise."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except InputError:
        raise
    except Exception as error:
        raise InputError(
            f"{path.name} cannot be read as an xlsx workbook ({type(error).__name__}). "
            "Save it again as xlsx or CSV."
        ) from None


def _cell(cell: "ReadOnlyCell | EmptyCell") -> object:
    value, style = cell.value, getattr(cell, "number_format", None) or ""
    # A number shown as 007 is the identifier 007.
    if isinstance(value, int) and len(style) > 1 and not style.strip("0"):
        return f"{value:0{len(style)}d}"
    return value


def _rows(path: Path, sheet: Any) -> Iterator[Row]:
    """`sheet` is read-only, for which openpyxl has no public type."""
    with _damage(path):
        sheet.reset_dimensions()  # some programs write a wrong size
        for number, row in enumerate(sheet.iter_rows(), 1):
            yield number, [_cell(cell) for cell in row]


@contextmanager
def open_sheets(path: Path, chosen: str | None) -> Iterator[dict[str, Iterator[Row]]]:
    """The chosen sheet, or else every visible one that has something in it."""
    import openpyxl

    with path.open("rb") as file:
        with _damage(path):
            if (
                sum(part.file_size for part in zipfile.ZipFile(file).infolist())
                > table.MAX_WORKBOOK
            ):
                raise InputError(
                    f"{path.name} unpacks to more than {table.MAX_WORKBOOK / 2**30:g} GiB. "
                    "Save the sheet as CSV."
                )
            book = openpyxl.load_workbook(file, read_only=True, data_only=True)
        sheets = {sheet.title: sheet for sheet in book.worksheets}
        if chosen is None:
            names = [
                name
                for name, sheet in sheets.items()
                if sheet.sheet_state == "visible"
                and any(not all(map(is_blank, c)) for _, c in islice(_rows(path, sheet), 100))
            ]
        else:
            names = [name for name in sheets if key(name) == key(chosen)]
            names = [chosen] if chosen in sheets else names[:1]
            if not names and chosen.isdigit() and 1 <= int(chosen) <= len(sheets):
                names = [list(sheets)[int(chosen) - 1]]
            if not names:
                raise InputError(f'{path.name} has no sheet "{chosen}". {suggest(chosen, sheets)}')
        yield {name: _rows(path, sheets[name]) for name in names}
