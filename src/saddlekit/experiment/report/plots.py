"""The figures that runs and sweeps log."""

import textwrap
from collections.abc import Mapping, Sequence
from itertools import cycle
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import SubFigure

from saddlekit.experiment.outcome import Outcome
from saddlekit.experiment.report import drawing
from saddlekit.experiment.report.curves import COUNTS, losses, over_seeds, sound
from saddlekit.experiment.report.names import PUBLISHED, colour
from saddlekit.experiment.report.text import for_figure

_DASHES = ["-", "--", ":", "-."]
# Values are kept below this size, beyond which matplotlib overflows as it places its ticks.
_LARGEST = 1e100
# A measure gets a log axis if its largest value is more than this many times its least. The factor
# was chosen by judgement.
_LOG_SPAN = 30


def label(name: str, departures: str, width: int = 48) -> str:
    """Return a curve's name, with its departures under it unless it is the published algorithm."""
    lines = [] if departures == PUBLISHED else textwrap.wrap(f"({departures})", width)
    return "\n".join([name, *lines])


def convergence(history: pd.DataFrame, algo: str, title: str, path: Path) -> None:
    """Draw one run's objective, and beside it both players' stationarity."""
    shown = history[["objective", "stationarity_x", "stationarity_y"]].astype(float)
    shown = shown.where(shown.abs() < _LARGEST)
    panels = {
        "objective": {"objective": ""},
        "stationarity": {"stationarity_x": "x", "stationarity_y": "y"},
    }
    with drawing.picture(path, (9, 3.4), layout=None) as figure:
        # Working out the margins would take longer than most runs do.
        figure.subplots_adjust(left=0.09, right=0.98, bottom=0.15, top=0.85, wspace=0.28)
        for axes, (name, lines) in zip(figure.subplots(1, 2), panels.items(), strict=True):
            bands = pd.concat(
                pd.DataFrame({"curve": line, "at": history["oracle_calls"], "median": shown[line]})
                for line in lines
            )
            looks = {
                line: {"color": colour(algo), "linestyle": dashes, "gid": entry}
                for (line, entry), dashes in zip(lines.items(), _DASHES, strict=False)
            }
            is_log = name == "stationarity" and _spans_decades(bands["median"])
            axes.set(xlabel="oracle calls", ylabel=name)
            drawing.panel(axes, bands, looks, logs="y" if is_log else "")
        axes.legend(*drawing.legend_entries([axes]), loc="upper right")
        figure.suptitle(for_figure(title))


class Curve(NamedTuple):
    """One run to draw. Runs with the same name are seeds of a variant, and form one band."""

    name: str
    colour: str
    status: str
    history: pd.DataFrame


def comparison(problems: Mapping[str, Sequence[Curve]], path: Path, remark: str = "") -> None:
    """Draw a sweep's runs, with a title, axes and a legend for each problem."""
    heights = []
    for curves in problems.values():
        legend = sum(0.15 * name.count("\n") + 0.45 for name in {curve.name for curve in curves})
        heights.append(max(3.2 * ((len(_measures(curves)) + 1) // 2), legend) + 0.3)
    with drawing.picture(path, (11.5, sum(heights))) as figure:
        grid = figure.add_gridspec(len(problems), height_ratios=heights)
        for at, (title, curves) in enumerate(problems.items()):
            part = figure.add_subfigure(grid[at])
            part.suptitle(for_figure(title))
            _draw_problem(part, curves)
        if remark:
            figure.supxlabel(for_figure(textwrap.fill(remark, 150)), fontsize=9)


def _measures(curves: Sequence[Curve]) -> list[str]:
    """Return the numeric columns that any of the runs recorded, apart from the counts."""
    known = (curve.history.select_dtypes("number").dropna(axis=1, how="all") for curve in curves)
    found = dict.fromkeys(name for each in known for name in each if name not in COUNTS)
    return list(found) or ["objective"]


def _draw_problem(figure: SubFigure, curves: Sequence[Curve]) -> None:
    """Draw a panel for each measure, with a median line and a band for each name.

    Dashes and markers tell the lines apart where colours do not.
    """
    looks = {}
    shades = {curve.name: curve.colour for curve in curves}
    for name, dashes, marker in zip(shades, cycle(_DASHES), cycle(drawing.MARKERS), strict=False):
        entry = "\n".join([name, *losses([c.status for c in curves if c.name == name])])
        looks[name] = {"color": shades[name], "linestyle": dashes, "marker": marker, "gid": entry}
    measures = _measures(curves)
    panels = list[Axes]()
    for at, metric in enumerate(measures, start=1):
        runs = pd.concat(_rows(curve, metric).assign(run=k) for k, curve in enumerate(curves))
        bands = over_seeds(runs, "oracle_calls", "value")
        is_positive = str(metric).startswith("stationarity") or not (bands["median"] <= 0).any()
        axes = figure.add_subplot((len(measures) + 1) // 2, 2, at)
        axes.set(xlabel="oracle calls", ylabel=for_figure(str(metric)))
        is_log = is_positive and _spans_decades(bands["median"])
        drawing.panel(axes, bands, looks, "y" if is_log else "")
        panels.append(axes)
    entries = drawing.legend_entries(panels)
    figure.legend(*entries, loc="outside right upper", fontsize=8, labelspacing=1)


def _rows(curve: Curve, metric: str) -> pd.DataFrame:
    """Return one metric of a run as the column `value`, in the form that `over_seeds` takes.

    The name is fixed, since a user's metric may be called `run` or `status`.
    """
    history = sound(curve.history, curve.status)
    rows = history.reindex(columns=["oracle_calls"])
    if metric in history:
        rows["value"] = pd.to_numeric(history[metric], errors="coerce").clip(-_LARGEST, _LARGEST)
    rows = Outcome(curve.status, "", rows).rows().reindex(columns=["oracle_calls", "value"])
    return rows.assign(curve=curve.name, algo="", status=curve.status)


def _spans_decades(values: Any) -> bool:
    positive = values[np.isfinite(values) & (values > 0)]
    return bool(positive.size and positive.max() > _LOG_SPAN * positive.min())
