"""The chart of what a class's covariates do to its life."""

import math
from collections.abc import Sequence
from textwrap import shorten

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import NullFormatter

from ..advice.results import Effect
from ..policies.words import number
from .drawing import BLUE, GREY, INK, PERCENT, chart

_MOST = 12
_TICKS = np.array([0.01, 0.03, 0.1, 0.25, 0.5, 1, 2, 4, 10, 30, 100])


def _label(effect: Effect) -> str:
    name = shorten(effect.covariate, 20, placeholder="…")
    if effect.level is None:
        return f"{name} +{number(effect.step or 1)}"
    return f"{name}: {shorten(effect.level, 18, placeholder='…')}"


def _logs(effect: Effect) -> tuple[float, float, float]:
    """Of the ratio for a whole step, and of its bounds."""
    low, high = effect.life_ratio_lower, effect.life_ratio_upper
    ends = math.log(low) if low else -math.inf, math.log(high) if high else math.inf
    step = effect.step or 1
    return step * (effect.coefficient or 0), step * ends[0], step * ends[1]


@chart
def effects_plot(axes: Axes, effects: Sequence[Effect]) -> bool | None:
    measured = [effect for effect in effects if effect.coefficient is not None]
    shown = sorted(measured, key=lambda effect: (not effect.used, -abs(_logs(effect)[0])))[:_MOST]
    if not shown:
        return False
    shown.sort(key=measured.index)
    logs = np.array([_logs(effect) for effect in shown])
    reach = np.clip(logs[np.isfinite(logs)], -5, 5)
    limits = min(reach.min(), -0.7) - 0.1, max(reach.max(), 0.7) + 0.1
    middle, low, high = np.exp(np.clip(logs, *limits)).T
    used, rows = np.array([effect.used for effect in shown]), -np.arange(len(shown))
    for own, colour, face, label in ((used, BLUE, BLUE, "Used"), (~used, GREY, "w", "Not used")):
        if own.any():
            axes.hlines(rows[own], low[own], high[own], color=colour)
            axes.plot(middle[own], rows[own], "o", color=colour, mfc=face, label=label)
    axes.axvline(1, color=INK, lw=1)
    axes.set(xscale="log", ylim=(rows[-1] - 0.6, 0.6), xlabel="Lasts this much as long")
    ticks = _TICKS[(np.log(_TICKS) > limits[0]) & (np.log(_TICKS) < limits[1])]
    axes.set_xticks(ticks if ticks.size < 6 else ticks[np.isin(ticks, (0.01, 0.1, 1, 10, 100))])
    axes.set_xlim(*np.exp(limits).tolist())
    axes.xaxis.set_major_formatter(PERCENT)
    axes.xaxis.set_minor_formatter(NullFormatter())
    axes.set_yticks(rows, [_label(effect) for effect in shown])
