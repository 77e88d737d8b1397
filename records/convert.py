"""Turns a table's cells into typed fields, asking where a spelling has two readings."""

import re
from collections.abc import Callable, Collection, Sequence

import numpy as np
from numpy.typing import NDArray

from ..config.errors import InputError
from . import cells, dates
from .formats.sheet import NO_VALUE
from .marks import Marked, spellings_and_marks
from .remarks import Remarks
from .rows import repeated
from .schema import AGES, MEANINGS, MONEY, NOTHING, WORDS, key
from .table import MAX_CELL, Column, Mask, Table

# In a column with one of these names, 1 may mean the opposite of what it means under `failed`.
_REVERSED = ("censor", "suspen", "cens")
_FLAG_PAIRS = ("1", "0"), ("true", "false"), ("t", "f"), ("yes", "no"), ("y", "n")
_FLAGS = {flag for pair in _FLAG_PAIRS for flag in pair} - {"f"}  # alone, F is failed
_DATE_ADVICE = (
    f"It must be a date from {dates.FIRST_YEAR} to {dates.LAST_YEAR}, such as 2021-03-04."
)


def _is_misplaced(field: str, mark: Marked) -> bool:
    """A unit on a cost, or a currency on an age, is a sign of a shifted row."""
    if mark.unit:
        return field not in (*AGES, "current_interval", "repair_horizon")
    return mark.currency is not None and field not in (*MONEY, "value")


def stage_of(cell: object, known: dict[str, str]) -> str | None:
    """SAP lists all of an order's statuses, as in "REL CNF TECO". The latest stage counts."""
    plain = cells.text(cell)
    if re.search(r"(?i)\b(not|no|un)\b", plain):
        return None
    parts = re.split(r"[,;/]", plain)
    found = {known.get(key(part)) for part in parts}
    if None in found:
        found = {known.get(key(word)) for word in plain.split() if word.isupper()}
    return next((stage for stage in ("cancelled", "done", "open") if stage in found), None)


class Faults:
    """The first thing found wrong with each row."""

    def __init__(self, size: int) -> None:
        self.bad = np.zeros(size, bool)
        self.messages: dict[int, str] = {}

    def add(self, mask: NDArray[np.bool_], describe: Callable[[int], str]) -> None:
        """`describe` takes a row's index and says what is wrong with it."""
        for row in np.flatnonzero(mask & ~self.bad).tolist():
            self.messages[row] = describe(row)
        self.bad |= mask


class Converter:
    """A bad cell costs its row, unless its field is `optional`. Then it is kept in `unread`.

    `marks` has the unit or currency of each distinct number, and `date_steps` the days in each
    date that is only a month or a year. `in_utc` marks the times that had a zone.
    """

    def __init__(self, table: Table, remarks: Remarks, separator: str | None) -> None:
        self.table, self.separator = table, separator
        self.options, self.notes = remarks.options, remarks.notes
        self.date_order = self.options.date_order or "dmy"
        self.optional: Collection[str] = ()
        self.unread: dict[str, Mask] = {}
        self.marks: dict[str, list[Marked]] = {}
        self.in_utc: dict[str, NDArray[np.bool_]] = {}
        self.date_steps: dict[str, NDArray[np.float64]] = {}
        self.faults = Faults(table.lines.size)
        self.faults.add(
            table.overflow,
            lambda _: (
                "the row has more cells than the header has names, so its values may be in "
                "the wrong columns. Check it for a stray separator or quotation mark."
            ),
        )

    def reject(
        self, field: str, column: Column, bad: NDArray[np.bool_], advice: Callable[[str], str]
    ) -> None:
        """`bad` marks distinct cells."""
        if field in self.optional:
            self.unread[field] = self.unread.get(field, False) | bad[column.codes]
            return
        label = field if key(column.name) == key(field) else f'{field} (column "{column.name}")'

        def describe(row: int) -> str:
            if (cell := column.text(row)) == NO_VALUE:
                return f"{label} is a formula with no value. Open the workbook, and save it again."
            if cells.is_error(cell):
                return f'{label} is the spreadsheet error "{cell[:60]}". Correct that cell.'
            shown = f"{cell[:60]}…" if len(cell) > 60 else cell
            return f'{label} is "{shown}". {advice(cell[:500])}'

        self.faults.add(bad[column.codes], describe)

    def _where(self, column: Column) -> str:
        return f'{self.table.name}, column "{column.name}"'

    def texts(self, field: str, column: Column) -> NDArray[np.object_]:
        renamed = {key(k): v for k, v in self.options.values.get(field, {}).items()}
        values = [cells.text(cell) for cell in column.cells]
        if any(values) and all(re.fullmatch(r"(\d+\.0)?", value) for value in values):
            values = [value[:-2] for value in values]  # whole numbers that passed through floats
        if renamed:
            values = [renamed.get(key(value), value) for value in values]
        long = np.array([len(value) > 500 for value in values], bool)
        if max(map(len, values), default=0) > MAX_CELL:
            raise InputError(
                f"{self._where(column)}: a cell has more than {MAX_CELL:,} characters."
            )
        bad = long | np.array([cells.is_error(value) for value in values], bool)
        self.reject(field, column, bad, lambda _: "A name may have 500 characters at most.")
        # "NA" can be a real identifier, so only optional text has words for "no value".
        missing = {""} if field in ("asset_class", "asset_id") else cells.MISSING
        found = np.array([None if v.lower() in missing else v for v in values], object)
        found[bad] = None
        return found[column.codes]

    def words(self, field: str, column: Column, leave_open: bool = False) -> NDArray[np.object_]:
        """With `leave_open`, an unknown word is no fault."""
        known, keys = WORDS[field], [key(cells.text(cell)) for cell in column.cells]
        given = {key(k): known[key(v)] for k, v in self.options.values.get(field, {}).items()}
        if field == "status" and any(part in key(column.name) for part in _REVERSED):
            if unsettled := sorted(set(keys) & _FLAGS - set(given)):
                yes, no = next(pair for pair in _FLAG_PAIRS if unsettled[0] in pair)
                one, other = (
                    f"{self.options.flag('value', f'status:{yes}={first}')} and "
                    f"{self.options.flag('value', f'status:{no}={second}')}"
                    for first, second in (("censored", "failed"), ("failed", "censored"))
                )
                raise InputError(
                    f"{self._where(column)}: {yes} could mean censored or failed. If it means "
                    f"censored, add {one} and if not, add {other}"
                )
        elif field == "status" and {"t", "f"} <= set(keys):  # true and false, not F for failed
            known = known | {"f": "censored"}
        elif field == "status" and set(keys) - {""} <= {"1", "2"} and "2" in keys:
            known = {}  # R's coding, in which 1 is censored
        values = np.array([given.get(k) or known.get(k) for k in keys], object)
        if field == "order_status":
            stages = np.array([stage_of(cell, known | given) for cell in column.cells], object)
            values = np.where(np.equal(values, NOTHING), stages, values)
        unknown = np.array([bool(k) and not v for k, v in zip(keys, values, strict=True)], bool)
        if leave_open:
            unknown &= np.array([cells.is_error(cells.text(cell)) for cell in column.cells], bool)
        self.reject(
            field,
            column,
            unknown,
            lambda cell: (
                f"Say what that means with "
                f"{self.options.flag('value', f'{field}:{cell}=MEANING')} where MEANING is one of "
                f"{', '.join(MEANINGS[field])}."
            ),
        )
        return values[column.codes]

    def numbers(
        self, columns: dict[str, Column], any_marks: bool = False
    ) -> dict[str, NDArray[np.float64]]:
        """With `any_marks`, a unit or a currency beside a number is no fault."""
        spellings: dict[str, Sequence[str]] = {}
        for field, column in columns.items():
            spellings[field], self.marks[field] = spellings_and_marks(column.cells)
        evidence = {field: cells.decimal_evidence(found) for field, found in spellings.items()}
        anywhere = {mark for marks, _ in evidence.values() for mark in marks}
        result = {}
        for field, column in columns.items():
            proven, doubt = evidence[field]
            mark = self.options.decimal or self._decimal(
                column, proven or anywhere, doubt, spellings[field]
            )
            values, bad = cells.numbers(column.cells, spellings[field], mark)
            marks = self.marks[field]
            bad |= np.array([not any_marks and _is_misplaced(field, m) for m in marks], bool)
            self.reject(field, column, bad, lambda _: "It must be a number.")
            values *= np.fromiter((mark.factor for mark in marks), float, len(marks))
            values[bad] = np.nan
            result[field] = values[column.codes]
        return result

    def _decimal(
        self, column: Column, marks: set[str], doubt: str | None, spellings: Sequence[str]
    ) -> str:
        if len(marks) == 1:
            return next(iter(marks))
        example = doubt or next((s for s in spellings if "," in s), None)
        if example is None or not (doubt or marks):
            return "."
        if not marks and (usual := self.options.known.usual.get("decimal")):
            return usual
        if not marks:
            whole = any(s.isdigit() and s != "0" for s in spellings)
            grouped = not any(s.isdigit() and len(s) > 3 for s in spellings)
            # Whole numbers beside 1.200, or semicolons around it, suggest that it may be 1200.
            if "." in example and (self.separator == "," or not grouped):
                return "."
            if "." in example and self.separator != ";" and not whole:
                return "."
            if "," in example and self.separator == "," and whole and grouped:
                self.notes.append(
                    f'In "{column.name}", {example} was read as {example.replace(",", "")}.'
                )
                return "."
        problem = "some numbers have a decimal point and some a decimal comma"
        if not marks:
            problem = f'the mark in "{example}" could be a decimal or a thousands mark'
        raise InputError(
            f"{self._where(column)}: {problem}. Name the decimal mark with "
            f"{self.options.flag('decimal', '.')} or {self.options.flag('decimal', ',')}"
        )

    def dates(self, columns: dict[str, Column]) -> dict[str, NDArray[np.datetime64]]:
        parsed: dict[str, list[dates.Parsed]] = {field: [] for field in columns}
        bad = {field: np.zeros(len(column.cells), bool) for field, column in columns.items()}
        for field, column in columns.items():
            for index, cell in enumerate(column.cells):
                try:
                    value = dates.parse(cell)
                except ValueError:
                    value, bad[field][index] = None, True
                parsed[field].append(value)
            if not self.options.date_order:
                parsed[field] = dates.with_dotted_settled(parsed[field])
        unordered = [
            (column, cells.text(cell), value)
            for field, column in columns.items()
            for cell, value in zip(column.cells, parsed[field], strict=True)
            if isinstance(value, dates.Unordered)
        ]
        order = self.date_order
        if unordered and not self.options.date_order:
            order, *others = dates.possible_orders([value for _, _, value in unordered])
            if (usual := self.options.known.usual.get("date_order")) in (order, *others):
                order, others = str(usual), []
            column, cell, value = next(
                (u for u in unordered if others and u[2].read(order) != u[2].read(others[0])),
                unordered[0],
            )
            if others:
                flags = " or ".join(self.options.flag("date_order", o) for o in (order, *others))
                raise InputError(
                    f'{self._where(column)}: the dates do not show which number in "{cell}" is '
                    f"the day and which the month. Say so with {flags}"
                )
            if first := value.read(order):
                self.notes.append(f'Dates such as "{cell}" were read as {first:%Y-%m-%d}.')
        self.date_order, result = order, {}
        for field, column in columns.items():
            values, impossible, in_utc = dates.moments(parsed[field], order, self.options.timezone)
            steps = np.array(
                [p.days if isinstance(p, dates.Period) else np.nan for p in parsed[field]]
            )
            if field not in ("date", "installed_at", "ended_at", "shipment"):  # a setting is exact
                impossible |= steps > 0
            self.reject(field, column, bad[field] | impossible, lambda _: _DATE_ADVICE)
            has_steps = bool((steps > 0).any())
            self.date_steps[field] = (
                steps[column.codes] if has_steps else repeated(np.nan, column.codes.size)
            )
            self.in_utc[field] = in_utc[column.codes]
            result[field] = values[column.codes]
        return result
