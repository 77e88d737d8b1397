"""The plant's clock: the `timezone` of the settings, or else this machine's."""

import datetime as dt
from zoneinfo import ZoneInfo

from dateutil import tz

from .errors import InputError


def check_zone(name: str) -> str:
    try:
        ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        raise ValueError('it must be a time zone, such as "Europe/Berlin"') from None
    return name


def zone_named(name: str | None) -> dt.tzinfo:
    return ZoneInfo(name) if name else tz.tzlocal()


def utc_now() -> dt.datetime:
    return dt.datetime.now(dt.UTC).replace(tzinfo=None, microsecond=0)


def from_utc(moment: dt.datetime, zone: str | None) -> dt.datetime:
    """What the plant's clock showed. A moment with no offset is in UTC, as all stored ones are."""
    moment = moment if moment.tzinfo else moment.replace(tzinfo=dt.UTC)
    return moment.astimezone(zone_named(zone)).replace(tzinfo=None)


def today(zone: str | None) -> dt.date:
    return from_utc(utc_now(), zone).date()


def parse_day(text: str, what: str) -> dt.date:
    try:
        return dt.date.fromisoformat(text.strip())
    except ValueError:
        raise InputError(f'{what} is "{text}". Write it as 2024-03-31.') from None
