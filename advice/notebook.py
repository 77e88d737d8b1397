"""Advice on DataFrames, with no database and no Prefect."""

import datetime as dt
from collections.abc import Mapping, Sequence

import pandas as pd

from ..config.errors import InputError
from ..config.findings import Code, Finding
from ..config.load import validate
from ..config.models import ClassSettings, Settings
from ..config.zones import today
from ..policies.terms import Terms
from ..records.classes import sort_into_classes
from ..records.coverage import with_logs
from ..records.frames import read_frames
from ..records.history import AsOf
from ..records.options import Known
from .recommendations import no_recommendations
from .results import Advice, Decision, Failure, Study
from .stages import advise_or_fail, fit_classes


def advise(
    *tables: pd.DataFrame,
    as_of: dt.date | str | None = None,
    currency: str | None = None,
    rules: Sequence[Mapping[str, object]] = (),
    timezone: str | None = None,
    attributes: Sequence[str] = (),
    signals: Sequence[str] = (),
    **class_keys: object,
) -> dict[str, Advice]:
    """The advice for each class in `tables`, by name: what `wearout run` would store for them.

    Each table holds lifetimes, events, assets, classes or readings, and its columns show which.
    `class_keys` are those of `[defaults]` in the settings, so a table of classes wins over them.
    `rules` are `[[rules]]` tables, as dicts. `timezone` is the plant's, by default this machine's.
    `attributes` and `signals` name columns, as the flags of `wearout import` do.
    Bad input raises `InputError`. A class that cannot be computed is undecided, and says why.
    """
    keys = {"currency": currency, "rules": rules, "timezone": timezone}
    defaults = validate(ClassSettings, class_keys, "advise", timezone)
    settings = validate(Settings, keys | {"defaults": defaults}, "advise")
    moment = AsOf.parse(as_of, timezone)
    known = Known(settings.rules, currency, covariates=settings.covariates)
    kept, read = ([names] if isinstance(names, str) else names for names in (attributes, signals))
    held = read_frames(tables, known, today(timezone), kept, read)
    classes = sort_into_classes(held, settings)
    if not classes.found:
        raise InputError("There are no records. Give a DataFrame of lifetimes or work orders.")
    found, advised = with_logs(classes.found, moment), {}
    for result in map(advise_or_fail, fit_classes(list(found.values()), moment)):
        advice = _undecided(result, moment) if isinstance(result, Failure) else result
        # With no view of findings to look in, every class carries those about the whole input.
        general = [f for f in classes.findings if f.asset_class in (None, advice.asset_class)]
        advised[advice.asset_class] = advice.with_findings(*general)
    return advised


def _undecided(failure: Failure, as_of: AsOf) -> Advice:
    reason = f"The class could not be computed ({failure.cause}). Check its records and settings."
    return Advice(
        asset_class=failure.asset_class,
        as_of=as_of.datetime,
        study=Study(unit="", life=None, terms=Terms(), decision=Decision(reason=reason)),
        findings=(Finding(Code.CLASS_FAILED, reason),),
        assets=no_recommendations(),
    )
