"""The `schedule` of the settings."""

from . import prefect_quiet  # noqa: F401  # isort: skip  # it must run before Prefect loads

import datetime as dt
import re
from itertools import islice, pairwise, takewhile

from cronsim import CronSim, CronSimError
from prefect.client.schemas.schedules import CronSchedule

from ..config.errors import InputError
from ..config.models import Settings

_NAMED = {"@hourly": "0 * * * *", "@weekly": "0 0 * * 0", "@monthly": "0 0 1 * *"}
_NAMED |= dict.fromkeys(("@yearly", "@annually"), "0 0 1 1 *")


def cron_schedule(settings: Settings) -> CronSchedule:
    try:
        if re.fullmatch(r"[\d\s*/,-]+", settings.schedule):  # Prefect would take 31 February
            next(CronSim(settings.schedule, dt.datetime(2024, 1, 1)))
        return CronSchedule(cron=settings.schedule, timezone=settings.timezone)
    except (CronSimError, StopIteration, ValueError):
        raise InputError(
            f'schedule is "{settings.schedule}". It must be a cron line, such as "0 2 * * *".'
        ) from None


def longest_pause(schedule: str) -> dt.timedelta:
    """Between two scheduled runs. It is a day for @daily, and for any form not read here."""
    try:
        times = CronSim(_NAMED.get(schedule, schedule), dt.datetime(2024, 1, 1))
        times = takewhile(lambda time: time.year < 2033, times)
        return max(later - earlier for earlier, later in pairwise(islice(times, 11_000)))
    except (CronSimError, ValueError):
        return dt.timedelta(days=1)
