"""Stored rows back to typed results. `to_rows` is the way there."""

import json
import math
from dataclasses import dataclass, fields
from typing import TYPE_CHECKING, TypeVar

from ..advice.movement import Earlier, Order, Origin
from ..advice.results import (
    ClassAdvice,
    ClassFit,
    Decision,
    Effect,
    Evidence,
    Margins,
    ModeFit,
    PolicyResult,
    Savings,
    SensitivityCell,
    SignalResult,
    Study,
    Trust,
)
from ..config.findings import Code, Finding
from ..config.models import ClassSettings
from ..fitting.distributions import Distribution
from ..fitting.kinds import from_json, part_from_json
from ..fitting.paths import PathModel
from ..fitting.rise import RiseModel
from ..fitting.wear_index import WearIndex
from ..fitting.workings import Workings
from ..policies.terms import Terms
from ..records.logs import Log, Silence
from .results import Results, Row

if TYPE_CHECKING:
    from _typeshed import DataclassInstance

Part = TypeVar("Part", bound="DataclassInstance")


@dataclass(frozen=True)
class StoredAdvice:
    """A class's current result. `stale` says that the class failed in a later run."""

    advice: ClassAdvice
    origin: Origin
    run_id: int
    stale: bool


def _part(kind: type[Part], row: Row) -> Part:
    return kind(**{field.name: row[field.name] for field in fields(kind)})


def lifetime_of(detail: Row) -> Distribution | None:
    return from_json(detail["lifetime"]) if detail["lifetime"] else None


def _paths(detail: Row) -> PathModel | RiseModel | None:
    if not (stored := detail["paths"]):
        return None
    return (RiseModel if stored.get("kind") == "rise" else PathModel).from_json(stored)


def _origin(detail: Row) -> Origin:
    inputs = detail["inputs"]
    settings = dict(inputs["settings"])
    own_unit = settings.pop("own_unit", False)
    return Origin(
        fingerprint=inputs["fingerprint"],
        settings=ClassSettings.key_by_key(settings),
        own_unit=own_unit,
        records=inputs["records"],
        family=inputs["family"],
        as_of=inputs["as_of"],
        as_of_is_now=detail["as_of_is_now"],
        logs=tuple(_log(*log) for log in inputs.get("logs", ())),
    )


def _log(
    imports: list[int], start: float, silences: list[list[float]], departed: list[tuple[str, float]]
) -> Log:
    spans = (Silence(first, last or math.inf, *figures) for first, last, *figures in silences)
    return Log(tuple(imports), start, tuple(spans), tuple((a, day) for a, day in departed))


def read_findings(results: Results, **equal: str) -> tuple[Finding, ...]:
    return tuple(
        Finding(Code.named(row["code"]), row["message"], row["asset_id"], row["asset_class"])
        for row in results.rows("findings", None, 0, **equal)
    )


def read_advice(results: Results, name: str) -> StoredAdvice:
    row, detail = results.one_class(name), results.detail(name)

    def parts(kind: type[Part], view: str) -> tuple[Part, ...]:
        return tuple(_part(kind, stored) for stored in results.rows(view, asset_class=name))

    study = Study(
        unit=row["unit"],
        life=lifetime_of(detail),
        terms=Terms.of(detail["terms"]),
        decision=_part(Decision, row),
        margins=_part(Margins, row),
        policies=parts(PolicyResult, "policies"),
        sensitivity=parts(SensitivityCell, "sensitivity"),
    )
    edge = detail["edge"]
    advice = ClassAdvice(
        asset_class=name,
        as_of=row["as_of"],
        study=study,
        findings=read_findings(results, asset_class=name),
        evidence=_part(Evidence, row),
        fits=parts(ClassFit, "fits"),
        modes=parts(ModeFit, "modes"),
        effects=parts(Effect, "effects"),
        signals=parts(SignalResult, "signals"),
        trust=_part(Trust, row),
        savings=_part(Savings, row),
        edge=part_from_json(edge) if edge else None,
        rivals=tuple(detail.get("rivals", ())),
        paths=_paths(detail),
        index=WearIndex.from_json(detail["index"]) if detail.get("index") else None,
    )
    return StoredAdvice(advice, _origin(detail), row["run_id"], row["stale"])


def earlier_result(stored_detail: str) -> Earlier:
    detail = json.loads(stored_detail)
    return Earlier(
        origin=_origin(detail),
        order=Order(*detail["inputs"]["choice"]),
        unit=detail["inputs"]["unit"],
        n_failures=detail["inputs"]["failures"],
        life=lifetime_of(detail),
        terms=Terms.of(detail["terms"]),
        moved=detail["moved"],
        workings=Workings.from_json(detail["workings"]) if detail.get("workings") else None,
    )
