"""The one kind of panel that the theory's figures have: cost against a feature of the study."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.ticker import EngFormatter

from pipelines.looks import LOOKS
from pipelines.studies import REPORTS
from pipelines.theory import costs
from saddlekit.experiment.report import drawing

FOLDER = REPORTS / "theory"

_MISSED: drawing.Style = {"marker": "x", "markersize": 5, "linestyle": ""}
# These heights are in inches.
_HEIGHT_OF_A_ROW = 2.2
_HEIGHT_OF_THE_LEGEND = 0.8


@contextmanager
def figure(
    name: str, panels: Mapping[str, pd.DataFrame], level: str, rows: int = 1, is_joined: bool = True
) -> Iterator[list[Axes]]:
    """Draw a titled panel for each table of runs, and yield them to have their x axes labelled.

    A point is the median over the tunings, and its bar spans them. Points are joined by lines if
    `is_joined`. Otherwise the levels are 0, 1, 2 and so on, and the curves stand side by side.
    """
    points = {title: _points(runs, level) for title, runs in panels.items()}
    data = pd.concat(points, names=["panel"]).reset_index(level=0)
    shape = rows, len(panels) // rows
    size = drawing.PAGE, _HEIGHT_OF_THE_LEGEND + rows * _HEIGHT_OF_A_ROW
    with drawing.sheet(FOLDER / name, data, shape, size, legend_columns=3) as all_axes:
        for axes, (title, own) in zip(all_axes, points.items(), strict=True):
            axes.set(title=title, xlabel=" ", ylabel="oracle calls")
            _draw(axes, own, level, is_joined)
            axes.set_yscale("log")
            drawing.label_decades(axes.yaxis)
            axes.yaxis.set_major_formatter(EngFormatter(sep=""))
        if np.isinf(data["median"]).any():
            drawing.line(all_axes[-1], [], [], color="0.3", gid="missed, at its budget", **_MISSED)
        yield list(all_axes)


def _points(runs: pd.DataFrame, level: str) -> pd.DataFrame:
    """Return each curve's median, least and largest cost over the tunings, at each level."""
    tables = {}
    for curve, own in runs.groupby("curve", sort=False):
        found = costs.by_tuning(own, level).agg(["median", "min", "max"], axis=1)
        tables[curve] = found.assign(budget=own.groupby(level)["budget_calls"].first())
    return pd.concat(tables, names=["curve"]).reset_index()


def _draw(axes: Axes, points: pd.DataFrame, level: str, is_joined: bool) -> None:
    """Draw each curve's points and bars, with a cross at the budget where it missed."""
    curves = points.groupby("curve", sort=False)
    for place, (curve, own) in enumerate(curves):
        look = LOOKS[str(curve)]
        across = own[level]
        if not is_joined:
            across = across + 0.2 * (place - (len(curves) - 1) / 2)
            look = look | {"linestyle": ""}
        is_missed = np.isinf(own["median"])
        ends = own[["min", "max"]].clip(upper=own["budget"], axis=0)
        axes.vlines(across, ends["min"], ends["max"], look["color"], lw=0.8)
        drawing.line(axes, across, own["median"].mask(is_missed), gid=curve, **look)
        drawing.line(axes, across, own["budget"].where(is_missed), color=look["color"], **_MISSED)


def label_levels(axes: Axes, levels: Mapping[float, str], name: str, is_log: bool = True) -> None:
    """Mark these levels along the x axis, each with its text."""
    if is_log:
        axes.set_xscale("log")
    axes.minorticks_off()
    axes.set_xticks(list(levels), list(levels.values()))
    axes.set_xlabel(name)


def slope(axes: Axes, start: tuple[float, float], end: float, exponent: float, name: str) -> None:
    """Draw a guide of the slope `exponent` from the point `start`, within the present y limits."""
    limits = axes.get_ylim()
    rise = [start[1], start[1] * (end / start[0]) ** exponent]
    dashes = ":" if name.endswith("claimed") else "--"
    axes.plot([start[0], end], rise, dashes, color="0.4", lw=0.8, gid=name)
    axes.set_ylim(limits)
