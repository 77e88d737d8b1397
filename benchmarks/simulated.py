"""Simulated records in memory, and the product's own steps run on them."""

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

from typing import Any

import numpy as np
from wearout.db.runs import ClassResult
from wearout.flows import steps
from wearout.records.build import ClassRecords
from wearout.records.history import AsOf
from wearout.records.read import EMPTY
from wearout.records.rows import Rows
from wearout.records.schema import FIELDS


def rows_of(kind: str, **columns: np.ndarray) -> Rows:
    size = len(columns["asset_id"])
    return Rows({name: np.full(size, EMPTY[form]) for name, form in FIELDS[kind].items()} | columns)


def names(numbers: np.ndarray) -> np.ndarray:
    return numbers.astype(str).astype(object)


def class_of(
    name: str, ages: np.ndarray, failed: np.ndarray, assets: Any = None, **settings: Any
) -> ClassRecords:
    rows = rows_of(
        "lifetimes",
        asset_id=names(np.arange(ages.size) if assets is None else assets),
        age=ages.astype(float),
        status=np.where(failed, "failed", "censored").astype(object),
        count=np.ones(ages.size),
    )
    return ClassRecords(name, {"lifetimes": rows}, settings)


def analyse(classes: list[ClassRecords]) -> list[ClassResult]:
    jobs = [steps.Job(records, "", {}, None) for records in classes]
    results = steps.compute(steps.Batch(jobs, AsOf.at("2024-01-01"), False)).results
    for result in results:
        if result.error:
            raise RuntimeError(result.error)
    return results
