"""The figures that runs and sweeps log."""

import textwrap
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure, SubFigure
from matplotlib.lines import Line2D
from matplotlib.ticker import EngFormatter, NullLocator

from saddlekit._files import atomic_write
from saddlekit.experiment.report.curves import COUNTS, Trace, sound, spread
from saddlekit.experiment.report.names import PUBLISHED, colour
from saddlekit.experiment.report.text import for_figure

_DASHES: list[Any] = ["-", "--", ":", "-."]
_MARKERS = "osv^DP*"


def label(name: str, departures: str, width: int = 48) -> str:
    """With the departures under it, unless the curve is the published algorithm's."""
    lines = [] if departures == PUBLISHED else textwrap.wrap(f"({departures})", width)
    return "\n".join([name, *lines])


def convergence(history: pd.DataFrame, algo: str, title: str, path: Path) -> None:
    shown = history[["oracle_calls", "objective", "stationarity_x", "stationarity_y"]]
    values = shown.to_numpy(float).T
    calls, *measures = np.where(np.abs(values) < 1e100, values, np.nan)
    figure = _convergence_figure(_spans_decades(np.array(measures[1:])))
    left, right = figure.axes
    lines = [*left.lines, *right.lines]
    for line, measure in zip(lines, measures, strict=True):
        line.set(data=(calls, measure), color=colour(algo))
    for axes in (left, right):
        axes.set_xlim(0, 1, auto=True)  # or a run with no finite value would keep the last limits
        axes.set_ylim(1, 10, auto=True)
        axes.relim()
        axes.autoscale_view()
    right.legend(loc="upper right")
    figure.suptitle(for_figure(title), fontsize=10)
    save(figure, path)


@cache
def _convergence_figure(is_log: bool) -> Figure:
    """Kept from run to run: making axes, or working out margins, takes longer than most runs do."""
    figure = Figure(figsize=(9, 3.4), dpi=100)
    figure.subplots_adjust(left=0.09, right=0.98, bottom=0.15, top=0.85, wspace=0.28)
    left, right = figure.subplots(1, 2)
    left.plot([], [])
    for player, dashes in zip("xy", _DASHES, strict=False):
        right.plot([], [], dashes, label=player)
    if is_log:
        _log_scale(right)
    for axes, name in [(left, "objective"), (right, "stationarity")]:
        axes.set_ylabel(name)
        _label_calls(axes)
        axes.xaxis.set_label_coords(0.5, -0.12)
    return figure


class Curve(NamedTuple):
    """One run. Those with the same name are seeds, and are drawn as one band."""

    name: str
    colour: str
    status: str
    history: pd.DataFrame


def comparison(problems: Mapping[str, Sequence[Curve]], path: Path, remark: str = "") -> None:
    """Each problem has a title, axes and a legend of its own."""
    heights = []
    for curves in problems.values():
        legend = sum(0.15 * name.count("\n") + 0.3 for name in {curve.name for curve in curves})
        heights.append(max(3.2 * ((len(_measures(curves)) + 1) // 2), legend) + 0.3)
    figure = Figure(figsize=(11.5, sum(heights)), dpi=100, layout="constrained")
    grid = figure.add_gridspec(len(problems), height_ratios=heights)
    for at, (title, curves) in enumerate(problems.items()):
        part = figure.add_subfigure(grid[at])
        part.suptitle(for_figure(title), fontsize=10)
        _compare(part, curves)
    if remark:
        figure.supxlabel(for_figure(textwrap.fill(remark, 150)), fontsize=9)
    save(figure, path)


def _measures(curves: Sequence[Curve]) -> list[str]:
    known = (curve.history.select_dtypes("number").dropna(axis=1, how="all") for curve in curves)
    return list(dict.fromkeys(name for each in known for name in each if name not in COUNTS))


def _compare(figure: SubFigure, curves: Sequence[Curve]) -> None:
    """A median line and a band for each name. Dashes and markers serve where colours do not."""
    styles: dict[str, dict[str, Any]] = {}
    for at, (name, shade) in enumerate({curve.name: curve.colour for curve in curves}.items()):
        ends = [curve.status for curve in curves if curve.name == name]
        lost = f"\n{ends.count('diverged')} of {len(ends)} diverged" * ("diverged" in ends)
        styles[name] = {"color": shade, "label": for_figure(name + lost), "markersize": 3.5}
        styles[name] |= {"ls": _DASHES[at % len(_DASHES)], "marker": _MARKERS[at % len(_MARKERS)]}
    measures = _measures(curves)
    for at, metric in enumerate(measures, start=1):
        axes, medians = figure.add_subplot((len(measures) + 1) // 2, 2, at), [np.nan]
        for rank, (name, style) in enumerate(styles.items()):
            calls, low, median, high = _band([c for c in curves if c.name == name], metric)
            if len(calls):
                axes.plot(calls, median, markevery=(rank % 8 % len(calls), 8), **style)
                axes.fill_between(calls, low, high, color=style["color"], alpha=0.15, linewidth=0)
                medians += [*median]
        axes.set_ylabel(for_figure(str(metric)))
        _label_calls(axes)
        is_positive = str(metric).startswith("stationarity") or not (np.array(medians) <= 0).any()
        if is_positive and _spans_decades(np.array(medians)):
            _log_scale(axes)
    keys = [Line2D([], [], **style) for style in styles.values()]
    labels = [style["label"] for style in styles.values()]
    figure.legend(keys, labels, loc="outside right upper", fontsize=8, labelspacing=1)


def _band(seeds: Sequence[Curve], metric: str) -> Any:
    """Oracle calls, and there the least, median and greatest value. Empty if all are NaN."""
    found = []
    for _, _, status, history in seeds:
        values = pd.to_numeric(sound(history, status).get(metric, pd.Series()), errors="coerce")
        values = np.clip(values.to_numpy(float), -1e100, 1e100)
        if not np.isnan(values).all():
            found.append(Trace(history["oracle_calls"].to_numpy(), values, status == "diverged"))
    if not found:
        return np.empty((4, 0))
    edges = spread(found)
    points = np.array([edges[name] for name in ("at", "low", "median", "high")])
    return points[:, np.isfinite(edges["median"])]


def _label_calls(axes: Axes) -> None:
    axes.set_xlabel("oracle calls")
    axes.xaxis.set_major_formatter(EngFormatter(sep=""))
    axes.grid(alpha=0.3)


def _spans_decades(values: Any) -> bool:
    positive = values[np.isfinite(values) & (values > 0)]
    return bool(positive.size and positive.max() > 30 * positive.min())


def _log_scale(axes: Axes) -> None:
    axes.set_yscale("log")
    # Plain labels spare the import of the maths typesetter.
    axes.yaxis.set_major_formatter("{x:g}")
    axes.yaxis.set_minor_locator(NullLocator())


def save(figure: Figure, path: Path) -> None:
    with atomic_write(path) as stream:
        FigureCanvasAgg(figure).print_png(stream)
