"""The figures that runs and sweeps log."""

import textwrap
from collections.abc import Mapping, Sequence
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
from saddlekit.experiment.report.curves import COUNTS, over_seeds, sound
from saddlekit.experiment.report.names import PUBLISHED, colour
from saddlekit.experiment.report.text import for_figure

_DASHES: list[Any] = ["-", "--", ":", "-."]
_MARKERS = "osv^DP*"


def label(name: str, departures: str, width: int = 48) -> str:
    """With the departures under it, unless the curve is the published algorithm's."""
    lines = [] if departures == PUBLISHED else textwrap.wrap(f"({departures})", width)
    return "\n".join([name, *lines])


def convergence(history: pd.DataFrame, algo: str, title: str, path: Path) -> None:
    # Margins are fixed, since working them out would take longer than most runs do.
    figure = Figure(figsize=(9, 3.4), dpi=100)
    figure.subplots_adjust(left=0.09, right=0.98, bottom=0.15, top=0.85, wspace=0.28)
    left, right = figure.subplots(1, 2)
    shown = history[["oracle_calls", "objective", "stationarity_x", "stationarity_y"]]
    shown = shown.where(shown.abs() < 1e100)
    left.plot(shown["oracle_calls"], shown["objective"], color=colour(algo))
    left.set_ylabel("objective")
    for player, dashes in zip("xy", _DASHES, strict=False):
        values = shown[f"stationarity_{player}"]
        right.plot(shown["oracle_calls"], values, dashes, color=colour(algo), label=player)
    right.set_ylabel("stationarity")
    right.legend(loc="upper right")
    _log_scale(right, shown[["stationarity_x", "stationarity_y"]].to_numpy())
    for axes in (left, right):
        _label_calls(axes)
    figure.suptitle(for_figure(title), fontsize=10)
    save(figure, path)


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
            if len(band := _band([curve for curve in curves if curve.name == name], metric)):
                every = rank % 8 % len(band), 8
                axes.plot(band["at"], band["median"], markevery=every, **style)
                fill = {"color": style["color"], "alpha": 0.15, "linewidth": 0}
                axes.fill_between(band["at"], band["low"], band["high"], **fill)
                medians += [*band["median"]]
        axes.set_ylabel(for_figure(str(metric)))
        _label_calls(axes)
        if str(metric).startswith("stationarity") or not (np.array(medians) <= 0).any():
            _log_scale(axes, np.array(medians))
    keys = [Line2D([], [], **style) for style in styles.values()]
    labels = [style["label"] for style in styles.values()]
    figure.legend(keys, labels, loc="outside right upper", fontsize=8, labelspacing=1)


def _band(seeds: Sequence[Curve], metric: str) -> pd.DataFrame:
    """Apart from the other measures, whose names a user is free to choose. Empty if all are NaN."""
    found = []
    for run, (_, _, status, history) in enumerate(seeds):
        values = pd.to_numeric(sound(history, status).get(metric, pd.Series()), errors="coerce")
        if values.notna().any():
            about = {"run": run, "curve": "", "algo": "", "status": status}
            values = values.astype(float).clip(-1e100, 1e100)
            found.append(history[["oracle_calls"]].assign(value=values, **about))
    if not found:
        return pd.DataFrame()
    band = over_seeds(pd.concat(found), "oracle_calls", "value")
    return band[np.isfinite(band["median"])]


def _label_calls(axes: Axes) -> None:
    axes.set_xlabel("oracle calls")
    axes.xaxis.set_major_formatter(EngFormatter(sep=""))
    axes.grid(alpha=0.3)


def _log_scale(axes: Axes, values: Any) -> None:
    positive = values[np.isfinite(values) & (values > 0)]
    if positive.size and positive.max() > 30 * positive.min():
        axes.set_yscale("log")
        # Plain labels spare the import of the maths typesetter.
        axes.yaxis.set_major_formatter("{x:g}")
        axes.yaxis.set_minor_locator(NullLocator())


def save(figure: Figure, path: Path) -> None:
    with atomic_write(path) as stream:
        FigureCanvasAgg(figure).print_png(stream)
