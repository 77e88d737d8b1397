"""DataFrames to validated rows, by the same rules as files."""

import datetime as dt
import warnings
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..config.errors import InputError, suggest
from ..config.findings import Finding
from .class_records import Import
from .classes import Holdings
from .options import Known, ReadOptions
from .read import read_rows
from .result import Records
from .rows import Rows
from .schema import key

_MOST_LISTED = 10


@dataclass(frozen=True)
class _FrameOptions(ReadOptions):
    """A DataFrame has no flags, so each question is answered with a line of pandas."""

    confirms = False  # each note becomes a warning

    def flag(self, name: str, value: str) -> str:
        target, _, given = value.rpartition("=")
        if name == "map":
            return f'.rename(columns={{"{given}": "{target}"}})'
        if name == "set":
            return f'.assign({target}="{given}")'
        if name == "ignore":
            return f'.drop(columns="{value}")'
        if name in ("attribute", "signal"):
            return f'{name}s=["{value}", …]'
        if name == "value":
            word = target.partition(":")[2].lower()
            return f'.astype(str).str.lower().replace({{"{word}": "{given}"}}) on that column'
        if name == "date_order":
            pattern = "/".join(f"%{part}" for part in value.replace("y", "Y"))
            return f'pandas.to_datetime(…, format="{pattern}")'
        if name == "decimal":
            return f'pandas.read_csv(…, decimal="{value}")'
        return "that kind's own field names as columns"


def read_frames(
    frames: Sequence[pd.DataFrame],
    known: Known,
    today: dt.date,
    attributes: Sequence[str] = (),
    signals: Sequence[str] = (),
) -> Holdings:
    """The rows of each kind. A frame's `import_id` is its place in the list, counted from 1.

    As with files, the same lives given again count once. `attributes` and `signals` name
    columns, each of whichever frames have it.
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
        own = {key(column) for column in frame.columns}
        options = _FrameOptions(
            known=known,
            attributes=tuple(name for name in attributes if key(name) in own),
            signals=tuple(name for name in signals if key(name) in own),
        )
        records = _read(frame, f"DataFrame {number}", options)
        findings += records.findings
        for note in records.notes:
            warnings.warn(f"{records.name}: {note}", stacklevel=3)
        if records.kind != "lifetimes" or records.digest not in digests:
            rows = records.as_rows().having(import_id=np.full(len(records.rows), number))
            found.setdefault(records.kind, []).append(rows)
            digests.add(records.digest)
    columns = [str(column) for frame in frames for column in frame.columns]
    for name in (*attributes, *signals):
        if key(name) not in map(key, columns):
            raise InputError(f'No DataFrame has a column "{name}". {suggest(name, columns)}')
    imports = {n: Import(f"DataFrame {n}", today) for n in range(1, len(frames) + 1)}
    return Holdings({kind: Rows.join(parts) for kind, parts in found.items()}, imports, findings)


def _read(frame: pd.DataFrame, name: str, options: ReadOptions) -> Records:
    labels = frame.index
    if keys := [level for level in labels.names if level and level not in frame.columns]:
        frame = frame.reset_index(keys)
    cells = frame.astype(object).where(frame.notna(), None).to_numpy().tolist()
    header = [str(column) for column in frame.columns]
    records = read_rows(name, header, enumerate(cells), options)
    if bad := records.rejected:
        lines = [f"{name}, row {labels[row.line]}: {row.message}" for row in bad[:_MOST_LISTED]]
        lines.append(f"{len(bad):,} of {len(frame):,} rows are bad.")
        raise InputError("\n".join(lines))
    return records
