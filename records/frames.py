"""DataFrames to validated rows, by the same rules as files."""

import datetime as dt
import warnings
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..config.errors import InputError
from ..config.findings import Finding
from .class_records import Import
from .classes import Holdings
from .options import Known, ReadOptions
from .read import read_rows
from .result import Records
from .rows import Rows

_MOST_LISTED = 10


@dataclass(frozen=True)
class _FrameOptions(ReadOptions):
    """A DataFrame has no flags, so each question is answered with a line of pandas."""

    def flag(self, name: str, value: str) -> str:
        target, _, given = value.rpartition("=")
        if name == "map":
            return f'.rename(columns={{"{given}": "{target}"}})'
        if name == "set":
            return f'.assign({target}="{given}")'
        if name == "ignore":
            return f'.drop(columns="{value}")'
        if name == "value":
            word = target.partition(":")[2].lower()
            return f'.astype(str).str.lower().replace({{"{word}": "{given}"}}) on that column'
        if name == "date_order":
            pattern = "/".join(f"%{part}" for part in value.replace("y", "Y"))
            return f'pandas.to_datetime(…, format="{pattern}")'
        if name == "decimal":
            return f'pandas.read_csv(…, decimal="{value}")'
        return "that kind's own field names as columns"


def read_frames(frames: Sequence[pd.DataFrame], known: Known, today: dt.date) -> Holdings:
    """The rows of each kind. A frame's `import_id` is its place in the list, counted from 1.

    As with files, the same lives given again count once.
    """
    found: dict[str, list[Rows]] = {}
    digests: set[str] = set()
    findings: list[Finding] = []
    for number, frame in enumerate(frames, 1):
        if not isinstance(frame, pd.DataFrame):
            raise InputError(
                f"Argument {number} is a {type(frame).__name__}. Give DataFrames, and any class "
                "keys by name."
            )
        if not len(frame):
            continue
        records = _read(frame, f"DataFrame {number}", known)
        findings += records.findings
        for note in records.notes:
            warnings.warn(f"{records.name}: {note}", stacklevel=3)
        if records.kind != "lifetimes" or records.digest not in digests:
            rows = records.as_rows().having(import_id=np.full(len(records.rows), number))
            found.setdefault(records.kind, []).append(rows)
            digests.add(records.digest)
    imports = {n: Import(f"DataFrame {n}", today) for n in range(1, len(frames) + 1)}
    return Holdings({kind: Rows.join(parts) for kind, parts in found.items()}, imports, findings)


def _read(frame: pd.DataFrame, name: str, known: Known) -> Records:
    labels = frame.index
    if keys := [level for level in labels.names if level and level not in frame.columns]:
        frame = frame.reset_index(keys)
    cells = frame.astype(object).where(frame.notna(), None).to_numpy().tolist()
    header = [str(column) for column in frame.columns]
    records = read_rows(name, header, enumerate(cells), _FrameOptions(known=known))
    if bad := records.rejected:
        lines = [f"{name}, row {labels[row.line]}: {row.message}" for row in bad[:_MOST_LISTED]]
        lines.append(f"{len(bad):,} of {len(frame):,} rows are bad.")
        raise InputError("\n".join(lines))
    return records
