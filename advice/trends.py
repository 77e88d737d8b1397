"""Whether an asset's successive lives are alike, as a renewal assumes."""

import numpy as np
from scipy import special

from ..config.findings import Code, Finding
from ..fitting.diagnostics import trend
from ..fitting.distributions import Distribution
from ..records.history import History, has_failed
from ..records.lookup import numbered
from ..records.rows import Rows
from .arrays import Ints


def _is_sorted_by_age(rows: Rows, keep: Ints) -> bool:
    """Such a sheet says nothing of the order of the lives."""
    if not np.isnat(rows["started"]).all():
        return False
    steps = np.diff(rows["age"][keep][has_failed(rows)[keep]])
    return bool((steps >= 0).all() or (steps <= 0).all())


def check_trend(history: History, life: Distribution) -> tuple[list[Finding], float | None]:
    """The findings, and the Laplace statistic."""
    rows = history.lives
    if len(rows) <= len(history.assets):
        return [], None
    asset, names = numbered(rows["asset_id"])
    keep = np.flatnonzero((asset >= 0) & (rows["age"] > 0) & (rows["count"] == 1))
    if keep.size < 6 or (names.size > 1 and _is_sorted_by_age(rows, keep)):
        return [], None
    keep = keep[np.lexsort((rows["life"][keep], asset[keep]))]
    age, entry, failed = rows["age"][keep], rows["entry_age"][keep], has_failed(rows)[keep]
    hazard = np.subtract(life.cumulative_hazard(age), life.cumulative_hazard(entry))
    result = trend(asset[keep], entry, age, hazard, failed)
    if result is None:
        return [], None
    laplace = (
        f"a trend score of {result.laplace:.3f}, where chance seldom gives more than 2 either way"
    )
    if rows.says("outcome", "repaired").any() and not rows.says("outcome", "failed").any():
        if result.laplace < 2.33:
            return [], result.laplace
        message = f"Repairs come ever faster as the units age ({laplace}). The fit allows for that."
        return [Finding(Code.REPAIRS_MORE_FREQUENT, message)], result.laplace

    def finding(score: float, whose: str, asset_id: str | None = None) -> Finding:
        word = "shorter" if score > 0 else "longer"
        advice = (
            "Look for wear in what holds the part, or log the jobs as repairs if they "
            "renew nothing."
            if score > 0
            else "If the part or its duty changed, set `observed_from` to that date."
        )
        message = (
            f"Successive lives get {word} {whose}, so a replacement is not as good as new. {advice}"
        )
        return Finding(Code.LIVES_SHORTER if score > 0 else Code.LIVES_LONGER, message, asset_id)

    if abs(result.score) > 2.45:
        only = str(names[0]) if names.size == 1 else None
        score = f"{result.score:.1f} allowing for the fit"
        told = f"{laplace}, or {score}" if abs(result.laplace) > 2 else f"a trend score of {score}"
        return [finding(result.score, f"({told})", only)], result.laplace
    tested = max(1, np.count_nonzero(result.by_asset))
    odd = np.flatnonzero(np.abs(result.by_asset) > -special.ndtri(0.005 / tested))
    return [
        finding(result.by_asset[i], f"on asset {names[i]}", str(names[i])) for i in odd
    ], result.laplace
