"""Text and number cells as people and spreadsheets write them."""

import datetime as dt
import re
import unicodedata
from collections.abc import Sequence
from decimal import Decimal
from typing import TypeGuard

import numpy as np
from numpy.typing import NDArray

# What stands for "no value" in a column of numbers, dates or optional text.
MISSING = frozenset(
    {"", "na", "n/a", "n.a.", "nan", "nat", "null", "none", "\\n", "-", "--", "–", "—"}
)

# A spreadsheet's errors, in several languages, and a formula that was saved in place of its value.
_ERROR = re.compile(
    r"#(N/[AD]|NV|REF!|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!|ERROR!|BEZUG!|WERT!|ZAHL!|"
    r"VALEUR!|NOM\?|¡\w+!|FORMULA|#{3,})|Err:\d+|=[A-Z.]+\(.*\)"
)
_POINT = re.compile(r"[-+]?(\d+|\d{1,3}(,\d{3})+|\d{1,2}(,\d\d)+,\d{3})?(\.\d*)?([eE][-+]?\d+)?")
_COMMA = re.compile(r"[-+]?(\d+|\d{1,3}(\.\d{3})+)?(,\d*)?([eE][-+]?\d+)?")
_EITHER = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")


def text(cell: object) -> str:
    """A cell as text, with plain single spaces. 7.0 from a spreadsheet is "7"."""
    if isinstance(cell, str):
        if cell.isascii() and cell.isprintable() and " " not in cell and cell[:1] != "=":
            return cell
        cell = re.sub(r"[\u200b\u200e\u200f\ufeff\0]", "", unicodedata.normalize("NFC", cell))
        return " ".join(re.sub(r'^\s*="(.*)"\s*$', r"\1", cell).split())
    if isinstance(cell, bytes):
        return text(cell.decode("utf-8", "replace"))
    if cell is None or cell != cell:  # NaN or NaT of any type, which no one isnan takes
        return ""
    if isinstance(cell, float | Decimal) and abs(cell) < 1e18 and cell == int(cell):
        return str(int(cell))
    return cell.isoformat(" ") if isinstance(cell, dt.datetime) else str(cell)


def is_typed_number(cell: object) -> TypeGuard[int | float | Decimal]:
    return isinstance(cell, int | float | Decimal)


def is_error(plain: str) -> bool:
    return plain[:1] in "#E=" and _ERROR.fullmatch(plain) is not None


def is_missing(cell: object) -> bool:
    return (plain := text(cell)).lower() in MISSING and not is_error(plain)


def number_text(cell: object) -> str:
    """Digits and marks only: no spaces between thousands, a plain minus in front."""
    if isinstance(cell, str) and cell.isascii() and cell.replace(".", "", 1).isdigit():
        return cell
    plain = unicodedata.normalize("NFKC", text(cell)).replace("−", "-").removeprefix("'").strip()
    plain = re.sub(r"(?<=\d)[ '’](?=\d{3}(?!\d))", "", plain)
    plain = re.sub(r"^([-+]) +", r"\1", plain)
    if negative := re.fullmatch(r"\((.+)\)|([\d.,]+)-", plain):
        return f"-{(negative[1] or negative[2]).strip()}"
    return plain


def decimal_evidence(spellings: Sequence[str]) -> tuple[set[str], str | None]:
    """The decimal marks that some cell proves, and a cell such as 1,234 that fits either."""
    marks, doubt = set(), None
    for plain in spellings:
        plain = plain.rstrip("% ")
        if "," not in plain and ("." not in plain or "." in marks):
            continue
        if _EITHER.fullmatch(plain):
            doubt = doubt or plain
        elif any(map(str.isdigit, plain)):
            marks |= {m for m, form in ((".", _POINT), (",", _COMMA)) if form.fullmatch(plain)}
    return marks, doubt


def numbers(
    cells: Sequence[object], spellings: Sequence[str], decimal: str
) -> tuple[NDArray[np.float64], NDArray[np.bool_]]:
    """The value of each cell, NaN where there is none, and which cells are not numbers."""
    form, grouping = (_POINT, ",") if decimal == "." else (_COMMA, ".")
    values, bad = np.full(len(cells), np.nan), np.zeros(len(cells), bool)
    for index, (cell, plain) in enumerate(zip(cells, spellings, strict=True)):
        if is_typed_number(cell):
            values[index] = cell if cell != cell or abs(cell) < 1e100 else np.inf
        elif plain.lower() not in MISSING:
            digits = plain.removesuffix("%").rstrip()
            try:
                value = float(digits.replace(grouping, "").replace(",", "."))
            except ValueError:
                value = None
            if value is None or not form.fullmatch(digits):
                bad[index] = True
            else:
                values[index] = value if digits == plain else value / 100
    bad |= np.abs(values) >= 1e100  # which no sum or product may turn into infinity
    return np.where(bad, np.nan, values), bad
