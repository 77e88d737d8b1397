"""Results as CSV or as a workbook."""

import csv
import io
from collections.abc import Iterator
from pathlib import Path
from typing import IO

from ..config.errors import InputError
from ..config.models import Settings
from ..db.database import Database
from ..db.freshness import read_freshness
from ..db.results import Results, read_results
from ..db.selection import Selection
from ..records.words import counted
from .files import replacing
from .listings import TABLES, WORK_LIST, Listing, listing, work_listing
from .summary import summarise
from .work_list import require_names


def _write_csv(file: IO[bytes], table: Listing) -> None:
    """UTF-8. Text beyond ASCII gets a byte-order mark, which is how Excel knows the encoding."""

    def inert(value: object) -> object:
        is_formula = isinstance(value, str) and value.startswith(tuple("=+-@\t\r"))
        return f"'{value}" if is_formula else value

    writer = csv.writer(buffer := io.StringIO())
    writer.writerow(table.columns)
    writer.writerows(map(inert, row) for row in table.rows)
    text = buffer.getvalue()
    file.write(text.encode("ascii" if text.isascii() else "utf-8-sig"))


def write_export(
    results: Results,
    file: IO[bytes],
    suffix: str,
    table: str | None,
    selection: Selection,
    warning: str | None,
) -> None:
    """Without `table`, a workbook has every table and a CSV file the recommendations."""

    def one(name: str) -> Listing:
        if name == WORK_LIST:
            return work_listing(results, selection, warning)
        return listing(results, name, warning)

    if suffix == ".csv":
        return _write_csv(file, one(table or TABLES[0]))
    from .workbook import write_workbook

    tables: Iterator[Listing] = map(one, [table] if table else [*TABLES, WORK_LIST])
    write_workbook(file, tables, None if table else summarise(results, warning))


def export(
    database: Database, settings: Settings, path: Path, table: str | None, selection: Selection
) -> list[str]:
    """Returns what the user should know of the file."""
    if (suffix := path.suffix.lower()) not in (".csv", ".xlsx"):
        raise InputError(f"{path}: an export's name must end in .csv or .xlsx.")
    if table != WORK_LIST and selection != Selection():
        raise InputError("--within, --location and --class choose jobs. Add --table work_list.")
    with read_results(database) as results:
        results.require_run()
        require_names(results, selection)
        warning = read_freshness(results.connection, settings, selection.asset_class).warning
        with replacing(path) as file:
            write_export(results, file, suffix, table, selection, warning)
        notes = [warning] if warning else []
        if table == WORK_LIST and (lacking := selection.undated(results)):
            notes.append(
                f"{counted(lacking, 'planned job')} could not be dated, so the list leaves them "
                "out. `wearout explain ASSET` says why."
            )
    return notes
