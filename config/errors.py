"""The errors that end a command with a message instead of a traceback."""

import difflib
from collections.abc import Iterable


class WearoutError(Exception):
    """Something outside the user's input went wrong, such as a database that is down."""


class InputError(WearoutError, ValueError):
    """Bad input or usage. The text names the place, the cause and what to do."""


def told_as(error: BaseException) -> str:
    """For runs, logs and notices. Another library's message could hold a password."""
    if isinstance(error, WearoutError):
        return str(error)
    return f"wearout stopped on {type(error).__name__}."


def suggest(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known word, or lists them."""
    known = list(known)
    if near := difflib.get_close_matches(word, known, 1, 0.6):
        return f'Did you mean "{near[0]}"?'
    shown = [*known[:20], "…"] if len(known) > 20 else known
    return f"Known: {', '.join(shown)}." if known else ""
