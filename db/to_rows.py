"""Typed results to the rows that store them. `from_rows` is the way back."""

import json
from collections.abc import Iterable, Mapping

import numpy as np
import sqlalchemy as sa

from ..advice.movement import Origin
from ..advice.results import Advice, Recommendations, Study, known
from ..config.findings import Code, Finding
from ..fitting.kinds import as_json, part_as_json
from ..fitting.workings import Workings
from ..records.logs import Log
from . import tables

Fields = dict[str, object]


def study_row(study: Study) -> Fields:
    labels = {"unit": study.unit, "currency": study.terms.currency}
    return {**labels, **vars(study.decision), **vars(study.margins)}


def class_rows(
    advice: Advice, origin: Origin, workings: Workings | None
) -> dict[sa.Table, list[Fields]]:
    """A class's rows in each table but `recommendations`, without the run and the class's name."""
    summary = {
        **study_row(advice.study),
        **vars(advice.evidence),
        **vars(advice.trust),
        **vars(advice.savings),
        "as_of": advice.as_of,
        "fingerprint": origin.fingerprint,
        "detail": json.dumps(
            {**_detail(advice, origin), "workings": workings and workings.as_json()}
        ),
    }
    return {
        tables.class_results: [summary],
        tables.fits: [vars(fit) for fit in advice.fits],
        tables.mode_fits: [vars(fit) for fit in advice.modes],
        tables.effects: [vars(effect) for effect in advice.effects],
        tables.signals: [vars(signal) for signal in advice.signals],
        tables.policy_results: [vars(policy) for policy in advice.study.policies],
        tables.sensitivity: [vars(cell) for cell in advice.study.sensitivity],
        tables.findings: finding_rows(advice.findings),
    }


def finding_rows(findings: Iterable[Finding]) -> list[Fields]:
    return [
        {
            "code": finding.code.value,
            "severity": finding.severity,
            "message": finding.message,
            "asset_id": finding.asset_id,
            "about_class": finding.asset_class,
        }
        for finding in findings
    ]


def recommendation_columns(assets: Mapping[str, Recommendations]) -> dict[str, np.ndarray]:
    """The assets of several classes, as whole columns."""
    parts = [vars(own) for own in assets.values()]
    names = np.array(list(assets), object)
    sizes = [own.asset_id.size for own in assets.values()]
    columns = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
    return columns | {"asset_class": names.repeat(sizes)}


def _detail(advice: Advice, origin: Origin) -> Mapping[str, object]:
    """What pages and later runs need beyond the columns. Released databases hold this form."""
    life, edge = advice.study.life, advice.edge
    moved = (f.message for f in advice.findings if f.code == Code.RECOMMENDATION_MOVED)
    settings = origin.settings.model_dump(mode="json", exclude_none=True)
    return {
        "lifetime": as_json(life) if life else None,
        "terms": vars(advice.study.terms),
        "edge": part_as_json(edge) if edge else None,
        "rivals": advice.rivals,
        "paths": advice.paths.as_json() if advice.paths else None,
        "index": advice.index.as_json() if advice.index else None,
        "moved": next(moved, None),
        "as_of_is_now": origin.as_of_is_now,
        "inputs": {
            "fingerprint": origin.fingerprint,
            "settings": settings | {"own_unit": origin.own_unit},
            "records": origin.records,
            "family": origin.family,
            "as_of": origin.as_of,
            "logs": [_log(log) for log in origin.logs],
            "choice": [advice.policy, advice.replace_at],
            "failures": advice.evidence.n_failures,
            "unit": advice.unit,
        },
    }


def _log(log: Log) -> list[object]:
    """JSON has no infinity, so a silence that still lasts has no end."""
    silences = [[s.start, known(s.end), s.own, s.others] for s in log.silences]
    return [log.imports, log.start, silences, log.departed]
