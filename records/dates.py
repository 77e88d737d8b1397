"""Dates in any usual spelling."""

import datetime as dt
import re
import unicodedata
from typing import NamedTuple
from zoneinfo import ZoneInfo

import numpy as np
from numpy.typing import NDArray

from .cells import MISSING, text
from .units import YEAR

_MONTH_NAMES = (  # English, German, French, Spanish, Italian, Portuguese and Dutch
    "january januar janvier enero gennaio janeiro januari",
    "february februar fevrier febrero febbraio fevereiro februari",
    "march marz mrz mars marzo marco maart mrt",
    "april avril abril aprile",
    "may mai mayo maggio maio mei",
    "june juni juin junio giugno junho",
    "july juli juillet julio luglio julho",
    "august aout agosto augustus",
    "september septembre septiembre settembre setembro",
    "october oktober octobre octubre ottobre outubro",
    "november novembre noviembre novembro",
    "december dezember decembre diciembre dicembre dezembro",
)
MONTHS = {
    name[:length]: number
    for number, names in enumerate(_MONTH_NAMES, 1)
    for name in names.split()
    for length in (3, 4, 20)
    if name[:length] != "jui"
}
# Only abbreviations with one meaning: CST and IST each name several zones.
_ZONES = {
    "z": 0,
    "utc": 0,
    "gmt": 0,
    "cet": 1,
    "cest": 2,
    "est": -5,
    "edt": -4,
    "pst": -8,
    "pdt": -7,
}
_TIME = re.compile(
    r"(?:^|[t ,]+(?:at )?)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?([ap]\.?m\.?)?"
    r" ?([a-z]{1,4})? ?(?:([-+])(\d{1,2}):?(\d\d)?)?$"
)
_WEEKDAY = re.compile(r"^(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?\b\.?,? ?")
_ISO = re.compile(r"\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d(\.\d+)?)?)?(Z|[-+]\d\d:\d\d)?")
_EXCEL_EPOCH = dt.datetime(1899, 12, 30)
_DOTTED_TIME = re.compile(r"(?<=\d)[ -](\d\d?)\.(\d\d)\.(\d\d)(?=(\.\d+)?( ?[ap]m)?( [-+a-z].*)?$)")
_EPOCH = re.compile(r"/date\((-?\d{1,13})([-+]\d{4})?\)/|(\d{12,13})")  # milliseconds, in JSON
_SOON = 10  # years ahead. A year of two digits beyond that is from the last century
FIRST_YEAR, LAST_YEAR = 1800, 2200
_NO_YEAR = (1, 1753, 2999, 4712, 9999)  # the ends of databases' calendars, which mean no date


class Unordered(NamedTuple):
    """Three numbers such as 03/04/2021, before it is known which is the day."""

    parts: tuple[str, str, str]
    time: dt.time
    dotted: bool

    def read(self, order: str) -> dt.datetime | None:
        year, month, day = (self.parts[order.index(letter)] for letter in "ymd")
        try:
            return dt.datetime.combine(dt.date(_year(year), int(month), int(day)), self.time)
        except (ValueError, OverflowError):
            return None


class Period(NamedTuple):
    """A date that names only a month or a year, of so many days."""

    middle: dt.datetime
    days: float


Parsed = dt.datetime | Unordered | Period | None


def _year(digits: str) -> int:
    if len(digits) not in (2, 4):
        raise ValueError(digits)
    year, latest = int(digits), dt.date.today().year + _SOON
    return year if len(digits) == 4 else latest - (latest - year) % 100


def _period(parts: list[str]) -> Period:
    if len(parts) == 1:
        if not re.fullmatch(r"(18|19|20)\d\d", parts[0]):
            raise ValueError(parts[0])
        return Period(dt.datetime(int(parts[0]), 7, 1), YEAR)
    year, month = parts if len(parts[0]) == 4 and parts[0].isdigit() else parts[::-1]
    if month.isdigit() and (len(year) != 4 or len(month) > 2 or year < str(FIRST_YEAR)):
        raise ValueError(year)
    number = int(month) if month.isdigit() else MONTHS[month]
    return Period(dt.datetime(_year(year), number, 15), YEAR / 12)


def _split_time(plain: str) -> tuple[str, dt.time]:
    if not (match := _TIME.search(plain)):
        return plain, dt.time()
    hour, minute, second, fraction, half, zone, sign, hours, minutes = match.groups()
    offset = None
    if sign:
        offset = dt.timedelta(hours=int(sign + hours), minutes=int(sign + (minutes or "0")))
    elif zone:
        offset = dt.timedelta(hours=_ZONES[zone])
    hour = int(hour) % 12 + 12 * (half[0] == "p") if half and int(hour) <= 12 else int(hour)
    micro = int(float(f"0.{fraction or 0}") * 1e6)
    info = None if offset is None else dt.timezone(offset)
    return plain[: match.start()], dt.time(hour, int(minute), int(second or 0), micro, info)


def parse(cell: object) -> Parsed:
    """None for an empty cell. Raises ValueError for one that is no date."""
    if isinstance(cell, dt.date):
        return cell if isinstance(cell, dt.datetime) else dt.datetime.combine(cell, dt.time())
    if isinstance(cell, dt.time) and cell == dt.time():  # how a spreadsheet gives day 0
        return None
    plain = text(cell)
    if _ISO.fullmatch(plain) and not plain.startswith("0000") and plain[11:13] != "24":
        return dt.datetime.fromisoformat(plain)
    plain = unicodedata.normalize("NFKD", plain.lower().removeprefix("'"))
    plain = re.sub("[年月]", "-", re.sub("[\u0300-\u036f日]", "", plain)).replace("−", "-")
    if plain in MISSING or not plain.strip("0-./: "):  # SAP writes 00000000 for no date
        return None
    if re.fullmatch(r"\d{5}([.,]\d+)?", plain):  # Excel's count of days, from 1927 to 2173
        return _EXCEL_EPOCH + dt.timedelta(seconds=round(float(plain.replace(",", ".")) * 86400))
    if (epoch := _EPOCH.fullmatch(plain)) and not re.fullmatch(r"(19|20)\d{10}", plain):
        return dt.datetime(1970, 1, 1) + dt.timedelta(milliseconds=int(epoch[1] or epoch[3]))
    if re.fullmatch(r"(18|19|20)\d{6}(t?\d{6}z?)?", plain):
        digits = re.sub("[tz]", "", plain).ljust(14, "0")
        moment = dt.datetime.strptime(digits, "%Y%m%d%H%M%S")
        return moment.replace(tzinfo=dt.UTC) if plain.endswith("z") else moment
    try:
        # Oracle and Db2 put dots between hours, minutes and seconds.
        plain = _DOTTED_TIME.sub(r" \1:\2:\3", plain) if len(plain) > 14 else plain
        # SAP ends a day at 24:00, and its last second keeps the order on that day.
        plain = re.sub(r"(?<=[t ])24:00(:00)?", "23:59:59", plain)
        day, time = _split_time(_WEEKDAY.sub("", plain))
        parts = re.findall(
            r"\d+|[^\W\d]+", re.sub(r"(?<=\d)(st|nd|rd|th|er)\b|\b(of|de)\b", "", day)
        )
        if len(parts) in (1, 2) and re.fullmatch(r"\w+([-/. ]+\w+)?-?", day):
            return _period(parts)
        first, second, third = parts
        if named := [part for part in parts if not part.isdigit()]:
            a, b = (part for part in parts if part.isdigit())
            year, number = (a, b) if len(a) == 4 else (b, a)
            return dt.datetime.combine(dt.date(_year(year), MONTHS[named[0]], int(number)), time)
        if len(first) == 4:
            return dt.datetime.combine(dt.date(int(first), int(second), int(third)), time)
    except (KeyError, OverflowError):
        raise ValueError(plain) from None
    return Unordered((first, second, third), time, "." in day)


def possible_orders(dates: list[Unordered]) -> list[str]:
    """The orders that leave fewest of these unreadable. Several, only if they read differently."""
    readings = {order: [date.read(order) for date in dates] for order in ("dmy", "mdy", "ymd")}
    fewest = min(moments.count(None) for moments in readings.values())
    orders = [order for order, moments in readings.items() if moments.count(None) == fewest]
    if "dmy" in orders and all(date.dotted for date in dates):
        return ["dmy"]  # no country writes the month first with dots
    # Dates that only the other order can read mean that the column mixes the two.
    pairs = list(zip(readings["dmy"], readings["mdy"], strict=True))
    if fewest and any(a and not b for a, b in pairs) and any(b and not a for a, b in pairs):
        return ["dmy", "mdy"]
    future = dt.date.today().year + 1  # 15/03/31 is not from 2031, nor 31/03/15
    orders = [o for o in orders if all(not m or m.year <= future for m in readings[o])] or orders
    return orders[:1] if all(readings[o] == readings[orders[0]] for o in orders) else orders


def with_dotted_settled(parsed: list[Parsed]) -> list[Parsed]:
    """20.01.2023 has the day first, even beside 2/13/24, which does not."""
    slashed = [date for date in parsed if isinstance(date, Unordered) and not date.dotted]
    if not slashed or possible_orders(slashed) != ["mdy"]:
        return parsed
    return [(d.read("dmy") or d) if isinstance(d, Unordered) and d.dotted else d for d in parsed]


def _settled(given: Parsed, order: str) -> dt.datetime | None:
    if isinstance(given, Period):
        return given.middle
    return given.read(order) if isinstance(given, Unordered) else given


class Moments(NamedTuple):
    values: NDArray[np.datetime64]
    impossible: NDArray[np.bool_]
    in_utc: NDArray[np.bool_]


def moments(parsed: list[Parsed], order: str, zone: str | None) -> Moments:
    """Times with no offset are in `zone`. A plain date names a day, which belongs to no zone."""
    local = ZoneInfo(zone) if zone else None
    values: list[dt.datetime | None] = []
    bad, in_utc = np.zeros((2, len(parsed)), bool)
    for index, given in enumerate(parsed):
        if (moment := _settled(given, order)) is not None and moment.year in _NO_YEAR:
            moment = given = None
        if given is not None and (moment is None or not FIRST_YEAR <= moment.year <= LAST_YEAR):
            bad[index], moment = True, None
        if moment is not None and (moment.tzinfo or (local and moment.time() != dt.time())):
            moment = moment.replace(tzinfo=moment.tzinfo or local).astimezone(dt.UTC)
            moment, in_utc[index] = moment.replace(tzinfo=None), True
        values.append(moment)
    return Moments(np.array(values, "datetime64[s]"), bad, in_utc)
