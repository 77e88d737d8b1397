"""The charts of one asset."""

import numpy as np
from matplotlib.axes import Axes

from ..db.results import Row
from ..fitting.distributions import Distribution
from ..fitting.paths import LEAST_READINGS, PathModel, Paths
from ..records.history import Series
from .drawing import BLUE, GREY, INK, ORANGE, PERCENT, chart


def _line(model: PathModel, series: Series) -> tuple[np.ndarray, np.ndarray]:
    paths = Paths.of([(series.age, series.value)], [series.end], [False])
    line, cover = model.lines(paths)
    return paths.last(line)[0], paths.last(cover)[0]


@chart
def readings_plot(
    axes: Axes, row: Row, series: list[Series], model: PathModel | None
) -> bool | None:
    if not series:
        return False
    current = series[-1] if series[-1].outcome == "in_service" else None
    for index, old in enumerate(s for s in series[-7:] if s is not current):
        axes.plot(
            old.age,
            old.value,
            color=GREY,
            lw=0.7,
            alpha=0.6,
            label="earlier lives" if index == 0 else None,
        )
    if current:
        axes.plot(current.age, current.value, "o", ms=3.5, color=INK, label="readings")
    if model:
        axes.axhline(model.limit, color=ORANGE, ls="--", label="limit")
        axes.set_ylim(axes.get_ylim())  # a forecast may run far past the limit
    if model and current and current.age.size >= LEAST_READINGS:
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
    if row["replace_at"]:
        axes.axvline(row["replace_at"], color=INK, ls=":", label="act by")
    axes.set(xlabel=f"Age ({row['unit']})", ylabel="Reading, in its own unit", xlim=(0, None))


@chart
def risk_plot(
    axes: Axes, row: Row, life: Distribution | None, series: list[Series], model: PathModel | None
) -> bool | None:
    if life is None or (now := row["current_age"]) is None:
        return False
    spent = life.cumulative_hazard(now)
    ages = np.linspace(
        now, max(float(life.age_at(spent + 2.5)), 1.1 * (row["predicted_failure_age"] or 0)), 150
    )
    axes.plot(
        ages, -np.expm1(spent - life.cumulative_hazard(ages)), color=BLUE, label="going by age"
    )
    if model and series and row["predicted_failure_age"]:
        axes.plot(
            ages,
            model.risk(*_line(model, series[-1]), now, ages - now),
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
