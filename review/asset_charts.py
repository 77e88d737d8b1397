"""The charts of one asset."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes

from ..advice.results import ClassAdvice
from ..db.results import Row
from ..fitting.paths import LEAST_READINGS, PathModel
from ..fitting.rise import RiseModel
from ..fitting.stretched import stretched
from ..fitting.traces import Trace, as_paths
from .drawing import BLUE, GREY, INK, ORANGE, PERCENT, chart


def _line(model: PathModel, trace: Trace) -> tuple[np.ndarray, np.ndarray]:
    paths = as_paths([trace])
    line, cover = model.lines(paths)
    return paths.last(line)[0], paths.last(cover)[0]


def _draw_line(axes: Axes, row: Row, model: PathModel, current: Trace) -> None:
    (a, b), cover = _line(model, current)
    ages = np.linspace(
        0, 1.15 * min(row["predicted_failure_age"] or current.end, 20 * current.end), 150
    )
    spread = 1.2816 * np.sqrt(
        np.maximum(cover[0, 0] + 2 * cover[0, 1] * ages + cover[1, 1] * ages**2, 0)
    )
    low, middle, high = (model.transform.inverse(a + b * ages + k * spread) for k in (-1, 0, 1))
    axes.fill_between(ages, low, high, color=BLUE, alpha=0.2, lw=0)
    axes.plot(ages, middle, color=BLUE, label="predicted path, 80% band")


@chart
def readings_plot(
    axes: Axes, row: Row, advice: ClassAdvice, earlier: Sequence[Trace], current: Trace | None
) -> bool | None:
    if not (earlier or current):
        return False
    for index, old in enumerate(earlier[-6:]):
        label = "earlier lives" if index == 0 else None
        axes.plot(old.age, old.value, color=GREY, lw=0.7, alpha=0.6, label=label)
    if current:
        axes.plot(current.age, current.value, "o", ms=3.5, color=INK, label="readings")
    if model := advice.paths:
        label = "limit" if isinstance(model, PathModel) else "usual level at failure"
        axes.axhline(model.limit, color=ORANGE, ls="--", label=label)
        axes.set_ylim(axes.get_ylim())  # a forecast may run far past the limit
    if isinstance(model, PathModel) and current and current.age.size >= LEAST_READINGS:
        _draw_line(axes, row, model, current)
    elif model and row["predicted_failure_age"]:
        axes.axvline(row["predicted_failure_age"], color=BLUE, label="predicted failure")
    if row["replace_at"]:
        axes.axvline(row["replace_at"], color=INK, ls=":", label="act by")
    level = "Wear index, 0 when new" if advice.index else "Reading, in its own unit"
    axes.set(xlabel=f"Age ({row['unit']})", ylabel=level, xlim=(0, None))
    axes.yaxis.set_major_formatter("{x:,.6g}")


def _risk_by_readings(
    row: Row, advice: ClassAdvice, model: PathModel | RiseModel, current: Trace, spans: np.ndarray
) -> np.ndarray:
    now = row["current_age"]
    if isinstance(model, PathModel):
        return model.risk(*_line(model, current), now, spans)
    own = (advice.study.life, row["life_ratio"]) if advice.differs else (None, 1.0)
    return model.forecast([current], np.array([now]), *own).risk(spans[:, None])[:, 0]


@chart
def risk_plot(axes: Axes, row: Row, advice: ClassAdvice, current: Trace | None) -> bool | None:
    if advice.study.life is None or (now := row["current_age"]) is None:
        return False
    life, model = stretched(advice.study.life, row["life_ratio"] or 1), advice.paths
    spent = life.cumulative_hazard(now)
    ages = np.linspace(
        now, max(float(life.age_at(spent + 2.5)), 1.1 * (row["predicted_failure_age"] or 0)), 150
    )
    axes.plot(
        ages, -np.expm1(spent - life.cumulative_hazard(ages)), color=BLUE, label="going by age"
    )
    if model and current and row["predicted_failure_age"]:
        axes.plot(
            ages,
            _risk_by_readings(row, advice, model, current, ages - now),
            color=ORANGE,
            ls="--",
            label="going by its readings",
        )
    if (
        row["replace_at"]
        and row["review_decision"] in (None, "accept")
        and now < row["replace_at"] < ages[-1]
        and not row["policy"].startswith("block")
    ):
        axes.axvline(row["replace_at"], color=INK, ls=":", label="recommended time")
    axes.set(
        xlabel=f"Age ({row['unit']}), from now on",
        ylabel="Chance of having failed",
        xlim=ages[[0, -1]],
        ylim=(0, 1.02),
    )
    axes.yaxis.set_major_formatter(PERCENT)
