"""Takes many classes through the same stages side by side.

A stage is a great deal of code on very little data. Run for one class after another, it stays in
the processor's cache, and takes about a tenth less time. Each `yield` ends a stage.
"""

from collections.abc import Generator, Sequence
from typing import TypeAlias, TypeVar

Result = TypeVar("Result")
Stages: TypeAlias = Generator[None, None, Result]


def in_step(classes: Sequence[Stages[Result]]) -> list[Result]:
    """What each returns, in their order."""
    results: dict[int, Result] = {}
    while going := [place for place in range(len(classes)) if place not in results]:
        for place in going:
            try:
                next(classes[place])
            except StopIteration as end:
                results[place] = end.value
    return [results[place] for place in range(len(classes))]
