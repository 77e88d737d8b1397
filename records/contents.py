"""What a column holds, going by its cells and not by its name."""

import datetime as dt
import re
from collections.abc import Callable, Container
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from . import cells, dates
from .marks import spellings_and_marks, split_marks
from .schema import key
from .table import Column

Form = Literal["blank", "number", "date", "text"]

OPEN_ENDS = frozenset({"*", ".", "•", "inf", "+inf", "infinity", "∞"})
_SAMPLE = 300  # distinct cells
_NUMBER = re.compile(r"[-+]?[\d.,]*\d[.,]?([eE][-+]?\d+)? ?%?")
_DOTTED_DATE = re.compile(r"\d\d?\.\d\d?\.\d+|\d{4}\.\d\d?\.\d\d?")


def _parsed(cell: object) -> dates.Parsed:
    try:
        return dates.parse(cell)
    except ValueError:
        return None


def is_date(cell: object) -> bool:
    """This takes 44378 and 1958 for dates too, which `form_of` does not."""
    parsed = _parsed(cell)
    if isinstance(parsed, dates.Unordered):
        return any(map(parsed.read, ("dmy", "mdy", "ymd")))
    return parsed is not None


def form_of(cell: object) -> Form:
    plain = cells.text(cell)
    if plain.lower() in cells.MISSING or plain.lower() in OPEN_ENDS or cells.is_error(plain):
        return "blank"
    if isinstance(cell, dt.date):
        return "date"
    if len(plain) > 50 or not any(map(str.isdigit, plain)):
        return "text"
    if _DOTTED_DATE.fullmatch(plain) or plain.startswith("0000-"):
        return "date"
    if cells.is_typed_number(cell) or _NUMBER.fullmatch(split_marks(cell).digits):
        return "number"
    return "date" if is_date(cell) else "text"


class Contents:
    """Shares are of the rows that have a value, and come from a sample of the distinct cells."""

    def __init__(self, column: Column) -> None:
        self.column, self.name = column, column.name
        counts = np.bincount(column.codes, minlength=len(column.cells))
        spread = np.linspace(0, counts.size - 1, min(counts.size, _SAMPLE)).astype(int)
        sample = [(column.cells[at], int(counts[at])) for at in spread]
        self._sample = [(c, form, n) for c, n in sample if (form := form_of(c)) != "blank"]
        self.texts = [cells.text(cell) for cell, _, _ in self._sample]
        self.is_empty = not self._sample

    def share(self, test: Callable[[object], object]) -> float:
        found = sum(count for cell, _, count in self._sample if test(cell))
        return found / max(sum(count for _, _, count in self._sample), 1)

    def share_of(self, form: Form) -> float:
        found = sum(count for _, own, count in self._sample if own == form)
        return found / max(sum(count for _, _, count in self._sample), 1)

    def share_among(self, words: Container[str]) -> float:
        return self.share(lambda cell: key(cells.text(cell)) in words)

    def may_be(self, field_type: str) -> bool:
        """Whether a column whose name suggests a date or a number could be one."""
        if self.is_empty or field_type not in ("date", "number"):
            return True
        return (self.share(is_date) if field_type == "date" else self.share_of("number")) > 0.2

    @cached_property
    def holds_dates(self) -> bool:
        named = re.search(r"(?i)dat(e|um)|fecha", self.name) is not None
        return (self.share(is_date) if named else self.share_of("date")) > 0.8

    @cached_property
    def holds_numbers(self) -> bool:
        return self.share_of("number") > 0.8 and not self.holds_dates

    @cached_property
    def holds_text(self) -> bool:
        return self.share_of("text") > 0.5

    @cached_property
    def holds_prose(self) -> bool:
        wordy = self.share(lambda cell: len(re.findall(r"[^\W\d]{2,}", cells.text(cell))) > 2)
        return self.holds_text and wordy > 0.3

    @cached_property
    def blanks(self) -> NDArray[np.bool_]:
        return self.column.each(lambda c: cells.is_missing(c) or cells.text(c).lower() in OPEN_ENDS)

    @cached_property
    def rough_numbers(self) -> NDArray[np.float64]:
        """Good enough to judge a column by. The decimal mark is guessed, and never asked for."""
        digits, marks = spellings_and_marks(self.column.cells)
        mark = "," if cells.decimal_evidence(digits)[0] == {","} else "."
        values = cells.numbers(self.column.cells, digits, mark)[0]
        return (values * [own.factor for own in marks])[self.column.codes]

    @cached_property
    def rough_days(self) -> NDArray[np.float64]:
        """Days since 1970, with the order of day and month guessed in the same way."""
        parsed = [_parsed(cell) for cell in self.column.cells]
        unordered = [date for date in parsed if isinstance(date, dates.Unordered)]
        moments, _, _ = dates.moments(parsed, dates.possible_orders(unordered)[0], None)
        return ((moments - np.datetime64(0, "s")) / np.timedelta64(1, "D"))[self.column.codes]
