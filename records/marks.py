"""Takes a currency or a unit off a number, as in "US$ 300", "1.2k" or "980 hrs"."""

import datetime as dt
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from . import cells
from .packed import Packed
from .units import Unit, parse_unit

_CODES = (
    "USD EUR GBP CHF AUD CAD NZD SGD HKD SEK NOK DKK ISK PLN CZK HUF RON TRY RUB UAH INR JPY CNY "
    "KRW IDR MYR THB PHP VND BRL MXN CLP ARS COP PEN ZAR NGN EGP AED SAR QAR ILS"
)
# A sign that several currencies share stands for itself.
_SIGNS = {code: code for code in _CODES.split()} | {
    "$": "$",
    "¥": "¥",
    "KR": "kr",
    "€": "EUR",
    "£": "GBP",
    "₹": "INR",
    "₩": "KRW",
    "₽": "RUB",
    "₺": "TRY",
    "RS": "INR",
    "R": "ZAR",
    "ZŁ": "PLN",
    "KČ": "CZK",
    "FR": "CHF",
    "RM": "MYR",
    "RP": "IDR",
    "R$": "BRL",
    "US$": "USD",
    "A$": "AUD",
    "AU$": "AUD",
    "C$": "CAD",
    "CA$": "CAD",
    "NZ$": "NZD",
    "S$": "SGD",
    "HK$": "HKD",
}
_SHARED = {"$": "USD AUD CAD NZD SGD HKD MXN CLP", "¥": "JPY CNY", "kr": "SEK NOK DKK ISK"}
_ANY_SIGN = "|".join(map(re.escape, sorted(_SIGNS, key=len, reverse=True)))
_CURRENCY = re.compile(rf"(?<![^\W\dkM])({_ANY_SIGN})\.?(?![^\W\d])", re.IGNORECASE)
_THOUSANDS = re.compile(r"(?i)\b(k|thousands?|teur|tsd)\b|(?<![\d,.])'?000s?\b|\b1[,.]?000s?\b")
_MILLIONS = re.compile(r"(?i)\b(millions?|mio)\b")


class Marked(NamedTuple):
    """`digits` is for `cells.numbers`, and is empty where the cell is a number already."""

    digits: str
    factor: float = 1.0
    currency: str | None = None
    unit: Unit | None = None


def currency_of(label: str) -> str:
    return _SIGNS.get(label.strip().rstrip(".").upper(), label.strip())


def distinct_currencies(currencies: set[str]) -> list[str]:
    """A bare $ beside USD is no further currency."""
    return sorted(c for c in currencies if len(currencies & {*_SHARED.get(c, "").split()}) != 1)


def money_in_name(name: str) -> tuple[str | None, float]:
    """The currency and the multiple in a name such as "Cost (k€)"."""
    currency = _CURRENCY.search(name.replace("_", " "))
    rest = _CURRENCY.sub(" ", name.replace("_", " "))
    factor = 1e6 if _MILLIONS.search(rest) else 1e3 if _THOUSANDS.search(rest) else 1.0
    return currency_of(currency[1]) if currency else None, factor


def split_marks(cell: object) -> Marked:
    if cells.is_typed_number(cell):
        return Marked("")
    if isinstance(cell, dt.timedelta):  # as a spreadsheet's [h]:mm gives
        return Marked("1", cell / dt.timedelta(hours=1), unit=parse_unit("hours"))
    if isinstance(cell, str) and cell.isascii() and cell.replace(".", "", 1).isdigit():
        return Marked(cell)
    plain = cells.text(cell)
    if (tail := re.fullmatch(r"([-+\d][\d.,' ’]{0,30}?) ?([^\W\d].{0,30})", plain)) and (
        unit := parse_unit(tail[2])
    ):
        return Marked(cells.number_text(tail[1]), unit=unit)
    currency = None
    if len(plain) < 50 and (sign := _CURRENCY.search(plain)):
        rest = (plain[: sign.start()] + plain[sign.end() :]).strip()
        if rest == "-":  # how accountants write 0
            return Marked("0", currency=currency_of(sign[1]))
        if any(map(str.isdigit, rest)):
            plain, currency = rest, currency_of(sign[1])
    if thousands := re.fullmatch(r"(.*\d) ?[kK]", plain):
        return Marked(cells.number_text(thousands[1]), 1e3, currency)
    return Marked(cells.number_text(re.sub(r"(?<=\d)[.,]-$", "", plain)), 1.0, currency)


def spellings_and_marks(distinct: Iterable[object]) -> tuple[Sequence[str], list[Marked]]:
    """Each cell's digits, and the rest of its marks. Cells with the same marks share them."""
    marks, shared = list[Marked](), dict[object, Marked]()

    def digits() -> Iterator[str]:
        for mark in map(split_marks, distinct):
            marks.append(
                shared.get(key := mark[1:]) or shared.setdefault(key, mark._replace(digits=""))
            )
            yield mark.digits

    return Packed(digits()), marks
