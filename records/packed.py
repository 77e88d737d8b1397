"""A list of millions of cells, in a quarter of the memory."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import Any, TypeVar

Cell = TypeVar("Cell")

_BLOCK = 1024  # cells
_BETWEEN = "\0"


class Packed(Sequence[Cell]):
    """Each full block of texts is held as one string, and split again as it is read."""

    def __init__(self, cells: Iterable[Cell] = ()) -> None:
        self._blocks: list[str | list[Cell]] = []
        self._rest: list[Cell] = []
        self._last_read: tuple[int, list[Cell]] = (-1, [])
        self.extend(cells)

    def extend(self, cells: Iterable[Cell]) -> None:
        cells = iter(cells)
        self._rest += islice(cells, _BLOCK - len(self._rest))
        while len(self._rest) == _BLOCK:
            self._blocks.append(_joined(self._rest))
            self._rest = list(islice(cells, _BLOCK))

    def __len__(self) -> int:
        return _BLOCK * len(self._blocks) + len(self._rest)

    def __iter__(self) -> Iterator[Cell]:
        return chain(chain.from_iterable(map(_split, self._blocks)), self._rest)

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return [self[at] for at in range(len(self))[index]]
        block, place = divmod(range(len(self))[index], _BLOCK)
        if block == len(self._blocks):
            return self._rest[place]
        if block != self._last_read[0]:
            self._last_read = block, _split(self._blocks[block])
        return self._last_read[1][place]


def _joined(cells: list[Any]) -> str | list[Any]:
    if set(map(type, cells)) != {str}:
        return cells
    text = _BETWEEN.join(cells)
    return text if text.count(_BETWEEN) == len(cells) - 1 else cells


def _split(block: str | list[Any]) -> list[Any]:
    return block.split(_BETWEEN) if isinstance(block, str) else block
