"""DataFrames to validated rows, by the same rules as files."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..config.errors import InputError
from .options import ReadOptions
from .read import read_rows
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
        if name == "value":
            return f'.replace({{"{target.partition(":")[2]}": "{given}"}})'
        if name == "date_order":
            pattern = "/".join(f"%{part}" for part in value.replace("y", "Y"))
            return f'pandas.to_datetime(…, format="{pattern}")'
        if name == "decimal":
            return f'pandas.read_csv(…, decimal="{value}")'
        return "that kind's own field names as columns"


def read_frames(frames: Sequence[pd.DataFrame]) -> dict[str, Rows]:
    """The rows of each kind. A frame's `import_id` is its place in the list, counted from 1."""
    found: dict[str, list[Rows]] = {}
    for number, frame in enumerate(frames, 1):
        if not isinstance(frame, pd.DataFrame):
            raise InputError(
                f"Argument {number} is a {type(frame).__name__}. Give DataFrames, and any class "
                "keys by name."
            )
        if len(frame):
            kind, rows = _read(frame, f"DataFrame {number}")
            found.setdefault(kind, []).append(rows.having(import_id=np.full(len(rows), number)))
    return {kind: Rows.join(parts) for kind, parts in found.items()}


def _read(frame: pd.DataFrame, name: str) -> tuple[str, Rows]:
    labels = frame.index
    if keys := [level for level in labels.names if level and level not in frame.columns]:
        frame = frame.reset_index(keys)
    cells = frame.astype(object).where(frame.notna(), None).to_numpy().tolist()
    header = [str(column) for column in frame.columns]
    records = read_rows(name, header, enumerate(cells), _FrameOptions())
    if bad := records.rejected:
        lines = [f"{name}, row {labels[row.line]}: {row.message}" for row in bad[:_MOST_LISTED]]
        raise InputError("\n".join([*lines, f"{len(bad):,} of {len(frame):,} rows are bad."]))
    return records.kind, records.as_rows()
