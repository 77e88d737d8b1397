"""Fits on what was known at a date, and sets that against what has happened since."""

import datetime as dt
from collections.abc import Callable, Sequence

from ..advice.backtest import Backtest, backtest_class, last_date
from ..advice.results import Failure
from ..advice.stages import fit_classes
from ..config.errors import InputError
from ..config.models import Settings
from ..db.database import Database
from ..records.classes import require_classes
from ..records.coverage import with_logs
from ..records.history import AsOf
from .ownership import require_own_settings
from .pulling import pull_records


def backtest(
    settings: Settings,
    as_of: dt.date | str,
    until: dt.date | str | None = None,
    classes: Sequence[str] | None = None,
    say: Callable[[str], None] = lambda _: None,
) -> list[Backtest]:
    """One result per class. `until` is by default the last date on record. Nothing is stored."""
    zone, database = settings.timezone, Database.of(settings, create=bool(settings.sources))
    then, today = AsOf.parse(as_of, zone), AsOf.parse(None, zone)
    require_own_settings(settings, database)  # its sources are about to be copied there
    found = with_logs(pull_records(settings, database, say).classes, then)
    require_classes(classes or (), found)
    last = {name: date for name in found if (date := last_date(found[name])) is not None}
    if not last:
        raise InputError("A backtest needs dated records: work orders, or lives with installed_at.")
    now = AsOf.parse(until, zone) if until else AsOf.at(min(max(last.values()), today.moment))
    if now.cutoff <= then.cutoff:
        raise InputError(f"Nothing is on record after {as_of}. Choose an earlier --as-of.")
    say(f"Fitting {len(last):,} classes")
    fitted = dict(zip(last, fit_classes([found[name] for name in last], then), strict=True))

    def result(name: str) -> Backtest:
        if (fit := fitted.get(name)) is None:
            verdict = "its records have no dates"
        elif isinstance(fit, Failure):
            verdict = f"it could not be computed: {fit.cause}"
        else:
            return backtest_class(fit, now)
        return Backtest(asset_class=name, verdict=verdict, until=now.datetime.date())

    return [result(name) for name in classes or found]
