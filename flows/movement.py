"""Tells when a class's recommendation has moved since its last result, and what moved it."""

import json
import math
from typing import Any

from ..db.results import Row
from ..db.runs import ClassResult
from ..fitting.competing import from_json
from ..policies.compare import compare
from ..policies.terms import Terms
from ..policies.words import span
from ..records.schema import Finding

MATERIAL = 0.1  # a share of the replacement age


def _told(inputs: Row) -> str:
    (policy, time), unit = inputs["choice"], inputs["unit"]
    return policy if time is None or math.isinf(time) else f"{policy} at {span(time, unit)}"


def _differs(one: tuple[str, Any], other: tuple[str, Any]) -> bool:
    before, after = (math.inf if time is None else time for _, time in (one, other))
    return one[0] != other[0] or not (
        before == after or abs(after - before) <= MATERIAL * before < math.inf
    )


def note_movement(result: ClassResult, inputs: Row, previous: str | None) -> None:
    """`inputs` holds the class's settings and digests, and `previous` its last result's detail."""
    summary, time = result.summary, result.summary.get("replace_at", math.inf)
    now = json.loads(json.dumps(inputs, default=str)) | {
        "fingerprint": result.fingerprint,
        "choice": [summary["policy"], time if math.isfinite(time) else None],
        "failures": summary["n_failures"],
        "unit": summary["unit"],
    }
    before = json.loads(previous) if previous else None
    message = None
    if before and before["inputs"]["fingerprint"] == result.fingerprint:
        message = before["moved"]  # a forced run says what the run that it repeats said
    elif before and _differs(before["inputs"]["choice"], now["choice"]):
        message = _message(before, now, result.detail)
    result.detail |= {"inputs": now, "moved": message}
    if message:
        result.findings.append(Finding("recommendation_moved", "warning", message))


def _message(before: Row, now: Row, detail: Row) -> str:
    then = before["inputs"]
    old, new = then["settings"], now["settings"]
    changed = [key for key in sorted({*old, *new} - {"own_unit"}) if old.get(key) != new.get(key)]
    edits = ", ".join(f"`{k}` ({_shown(old.get(k))} to {_shown(new.get(k))})" for k in changed)
    if then["records"] != now["records"]:
        other = f"the records (failures: {then['failures']:,} to {now['failures']:,})"
    elif then["family"] != now["family"]:
        other = "other classes of its family"
    elif before["lifetime"] != detail["lifetime"] and then["as_of"] != now["as_of"]:
        other = f"the as-of date (failures known: {then['failures']:,} to {now['failures']:,})"
    else:
        other = None
    cause = " and ".join(filter(None, (edits, other))) or "the version of wearout"
    if edits and other and detail["lifetime"]:
        # The new fit at the old costs shows which of the two changes did it.
        best = compare(from_json(detail["lifetime"]), Terms.of(before["terms"])).best
        midway = (best.policy.name, best.replace_at) if best else ("undecided", None)
        if not _differs(then["choice"], midway):
            cause = f"{edits}; the change in {other} would not have moved it"
    return (
        f"The recommendation moved from {_told(then)} to "
        f"{_told(now)}, after a change in {cause}. Check that the change is right."
    )


def _shown(value: Any) -> str:
    return "not set" if value is None else f"{value:g}" if isinstance(value, float) else str(value)
