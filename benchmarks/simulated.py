"""Simulated records in memory, and the product's own stages run on them."""

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

from dataclasses import replace

import numpy as np
from wearout.advice.lifetime import Fitted
from wearout.advice.results import Advice, Failure
from wearout.advice.stages import advise_class, fit_classes
from wearout.config.models import ClassSettings
from wearout.records.class_records import ClassRecords
from wearout.records.history import AsOf
from wearout.records.rows import Rows
from wearout.records.schema import EMPTY, FIELDS


def rows_of(kind: str, **columns: np.ndarray) -> Rows:
    size = len(columns["asset_id"])
    return Rows({name: np.full(size, EMPTY[form]) for name, form in FIELDS[kind].items()} | columns)


def names(numbers: np.ndarray) -> np.ndarray:
    return numbers.astype(str).astype(object)


def class_of(
    name: str,
    ages: np.ndarray,
    failed: np.ndarray,
    assets: np.ndarray | None = None,
    **settings: object,
) -> ClassRecords:
    rows = rows_of(
        "lifetimes",
        asset_id=names(np.arange(ages.size) if assets is None else assets),
        age=ages.astype(float),
        status=np.where(failed, "failed", "censored").astype(object),
        count=np.ones(ages.size),
        import_id=np.ones(ages.size, int),
    )
    return ClassRecords(name, {"lifetimes": rows}, ClassSettings.model_validate(settings))


def with_rows(records: ClassRecords, **rows: Rows) -> ClassRecords:
    return replace(records, rows={**records.rows, **rows})


def with_columns(records: ClassRecords, **columns: np.ndarray) -> ClassRecords:
    return with_rows(records, lifetimes=records.rows["lifetimes"].having(**columns))


def with_settings(records: ClassRecords, **settings: object) -> ClassRecords:
    return replace(records, settings=records.settings.model_copy(update=settings))


def fit_all(classes: list[ClassRecords]) -> list[Fitted]:
    fitted = fit_classes(classes, AsOf.at("2024-01-01"))
    if failures := [result.cause for result in fitted if isinstance(result, Failure)]:
        raise RuntimeError(failures[0])
    return [result for result in fitted if isinstance(result, Fitted)]


def analyse(classes: list[ClassRecords]) -> list[Advice]:
    return [advise_class(fitted) for fitted in fit_all(classes)]
