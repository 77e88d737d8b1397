"""Matplotlib figures as SVG images that a page can embed."""

import base64
import functools
import io
import threading
import warnings
from collections.abc import Callable
from typing import Any, Concatenate, ParamSpec

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter

from ..policies.words import number

P = ParamSpec("P")

# Okabe and Ito's colours. Lines also differ by dash, so that colour is never the only signal.
BLUE, ORANGE, GREEN, PINK, INK, GREY = (
    "#0072b2",
    "#d55e00",
    "#009e73",
    "#cc79a7",
    "#1c2530",
    "#6b7684",
)
LINES = (
    (BLUE, "-"),
    (ORANGE, "--"),
    (GREEN, "-."),
    (PINK, (0, (5, 1, 1, 1, 1, 1))),
    (INK, (0, (8, 3))),
)
NUMBERS = FuncFormatter(lambda value, _: number(value))
PERCENT = FuncFormatter(lambda value, _: f"{100 * value:g}%")

_STYLE: Any = {
    "text.parse_math": False,  # a name such as $x$ is text
    "svg.fonttype": "none",
    "svg.hashsalt": "wearout",
    "font.size": 10,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": "#e4e8ec",
    "legend.frameon": False,
    "legend.fontsize": 9,
}
_lock = threading.Lock()  # Matplotlib's settings are global


def chart(draw: Callable[Concatenate[Axes, P], bool | None]) -> Callable[P, str | None]:
    """Give `draw` its axes, and return a data URL. It returns False if it has nothing to show."""

    @functools.wraps(draw)
    def image(*args: P.args, **kwargs: P.kwargs) -> str | None:
        with (
            _lock,
            matplotlib.rc_context(_STYLE),
            warnings.catch_warnings(),
            np.errstate(all="ignore"),
        ):
            warnings.simplefilter("ignore")  # the browser has fonts that Matplotlib lacks
            figure = Figure(figsize=(4.9, 3.6), layout="constrained")
            axes = figure.subplots()
            axes.xaxis.set_major_formatter(FuncFormatter(NUMBERS.func))
            axes.yaxis.set_major_formatter(FuncFormatter(NUMBERS.func))
            axes.locator_params(nbins=6)
            if draw(axes, *args, **kwargs) is False:
                return None
            if axes.get_legend_handles_labels()[0]:
                figure.legend(loc="outside lower center", ncols=2)
            figure.savefig(
                data := io.BytesIO(),
                format="svg",
                metadata={"Date": None, "Creator": None, "Type": None, "Format": None},
            )
        return f"data:image/svg+xml;base64,{base64.b64encode(data.getvalue()).decode()}"

    return image
