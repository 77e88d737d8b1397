"""A column as the bytes that go into a digest. Stored results depend on every one of them."""

import numpy as np

_UNESCAPED = bytes(set(range(32, 127)) - set(b"'\\"))  # what `repr` leaves as it is


def as_bytes(values: np.ndarray) -> bytes:
    """Numbers and dates as they lie in memory, and other cells as `repr` writes their list."""
    if values.dtype != object:
        return values.tobytes()
    cells = values.tolist()
    return _without_repr(cells) or repr(cells).encode()


def _without_repr(cells: list) -> bytes | None:
    """The same bytes several times sooner, for cells that are all None or all plain text."""
    if not cells or (cells[0] is None and cells.count(None) < len(cells)):
        return None
    if cells[0] is None:
        return b"[" + b"None, " * (len(cells) - 1) + b"None]"
    if set(map(type, cells)) != {str} or not (text := "', '".join(cells)).isascii():
        return None
    joined = text.encode()
    is_plain = len(joined.translate(None, _UNESCAPED)) == 2 * (len(cells) - 1)  # our own quotes
    return b"['" + joined + b"']" if is_plain else None
