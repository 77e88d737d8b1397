"""Columns of bytes, which may hold text, a flag, or ids that are no text at all."""

import re
from collections.abc import Sequence

from .cells import MISSING, text

_CONTROL = re.compile(rb"[\0-\x08\x0b\x0c\x0e-\x1f\x7f]")
_LONGEST_ID = 16  # bytes, as in a UUID


def readable(cells: Sequence[object]) -> Sequence[object]:
    """A column's distinct cells with none left as bytes. Ids that differ stay different."""
    found = {cell: bytes(cell) for cell in cells if isinstance(cell, bytes | memoryview)}
    if not found:
        return cells
    read: dict[object, object]
    if set(found.values()) <= {b"\0", b"\1"}:  # BIT(1)
        read = {cell: data[0] for cell, data in found.items()}
    elif (texts := _as_texts(list(found.values()))) is not None:
        read = dict(zip(found, texts, strict=True))
    else:
        read = {cell: data and f"0x{data.hex().upper()}" for cell, data in found.items()}
    return [read.get(cell, cell) for cell in cells]


def _as_texts(values: list[bytes]) -> list[str] | None:
    bare = [data.rstrip(b"\0") for data in values]  # BINARY(n) pads with zeros
    if any(map(_CONTROL.search, bare)):
        return None
    try:
        texts = [data.decode() for data in bare]
    except UnicodeDecodeError:
        everything = b"".join(bare)
        if sum(byte > 127 for byte in everything) > 0.2 * len(everything):
            return None
        texts = [data.decode("cp1252", "replace") for data in bare]
    if len({len(data) for data in values}) == 1 and len(values[0]) <= _LONGEST_ID:
        ids = {plain for own in texts if (plain := text(own)).lower() not in MISSING}
        return texts if len(ids) >= len(values) - bare.count(b"") else None
    return texts
