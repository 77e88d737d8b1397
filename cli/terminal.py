"""Printing: results to standard output, progress and warnings to standard error."""

import datetime as dt
import json
import math
import re
import shutil
import sys
import textwrap
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

_CONTROL = re.compile("[\0-\t\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def plain(text: object) -> str:
    """Text that cannot move the cursor or recolour the terminal."""
    return _CONTROL.sub(lambda match: repr(match[0])[1:-1], str(text))


def _worded(message: str) -> str:
    from ..config.labels import for_terminal  # it loads pydantic, which --help does without

    return plain(for_terminal(message))


def _width() -> int:
    return min(shutil.get_terminal_size().columns, 110) if sys.stdout.isatty() else 10_000


def say(text: str = "", indent: str = "") -> None:
    lines = textwrap.wrap(
        _worded(text),
        _width(),
        initial_indent=indent,
        subsequent_indent=" " * len(indent),
        break_on_hyphens=False,
        break_long_words=False,
    )
    print("\n".join(lines), flush=True)


def warn(text: str) -> None:
    print(_worded(text), file=sys.stderr, flush=True)


def section(title: str, lines: Iterable[str] = ()) -> None:
    Console().print(Text(f"\n{plain(title)}", "bold"), soft_wrap=True)
    for line in lines:
        say(line, "  ")


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """A heading that starts with ">" aligns its column to the right."""
    grid = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 1, 0, 0))
    for heading in headings:
        grid.add_column(
            Text(heading.lstrip(">")),
            justify="right" if heading[:1] == ">" else "left",
            overflow="fold",
        )
    for row in rows:
        grid.add_row(*(Text(plain(cell)) for cell in row))
    console = Console(width=None if sys.stdout.isatty() else 10_000)
    with console.capture() as captured:
        console.print(grid)
    print("\n".join(line.rstrip() for line in captured.get().splitlines()))


def _jsonable(value: object) -> object:
    if isinstance(value, dict):
        return {key: _jsonable(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_jsonable(item) for item in value]
    if isinstance(value, dt.date):
        return value.isoformat()
    value = getattr(value, "item", lambda: value)()  # a NumPy scalar
    return None if isinstance(value, float) and not math.isfinite(value) else value


def print_json(value: object) -> None:
    """ "Never" and "unknown" are null, as in the views."""
    print(json.dumps(_jsonable(value), indent=2))


@contextmanager
def progress() -> Iterator[Callable[[str], None]]:
    """One line that rewrites itself on a terminal. Elsewhere, a line every few seconds.

    No thread draws it, because a run may fork workers.
    """
    live, last = sys.stderr.isatty(), time.monotonic()

    def update(text: str) -> None:
        nonlocal last
        if live:
            room = shutil.get_terminal_size().columns - 2
            print(f"\r\x1b[K{plain(text)[:room]}…", end="", file=sys.stderr, flush=True)
        elif time.monotonic() - last > 3:
            last = time.monotonic()
            warn(f"{text}…")

    try:
        yield update
    finally:
        if live:
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)
