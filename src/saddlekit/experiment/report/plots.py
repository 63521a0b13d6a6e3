"""The figures that runs and sweeps log."""

import textwrap
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.ticker import EngFormatter, NullLocator

from saddlekit._files import atomic_write
from saddlekit.experiment.report.curves import COUNTS, over_seeds
from saddlekit.experiment.report.names import PUBLISHED, colour
from saddlekit.experiment.report.text import for_figure

_DASHES: list[Any] = ["-", "--", ":", "-."]
_MARKERS = "osv^DPX*"


def label(name: str, departures: str, width: int = 48) -> str:
    """With the departures under it, unless the curve is the published algorithm's."""
    lines = [] if departures == PUBLISHED else textwrap.wrap(f"({departures})", width)
    return "\n".join([name, *lines])


def _draw_bands(axes: Axes, bands: pd.DataFrame) -> None:
    """One median line and band per curve. Dashes and markers tell apart those of one colour."""
    seen: list[str] = []
    for (curve, algo), band in bands.groupby(["curve", "algo"], sort=False):
        rank = seen.count(str(algo))
        style = {
            "color": colour(str(algo)),
            "linestyle": _DASHES[rank % len(_DASHES)],
            "marker": _MARKERS[len(seen) % len(_MARKERS)],
            "markevery": (len(seen) % 10, max(len(band) // 6, 1)),
            "markersize": 3.5,
            "label": for_figure(str(curve)),
        }
        seen.append(str(algo))
        axes.plot(band["at"], band["median"], **style)
        axes.fill_between(
            band["at"], band["low"], band["high"], color=style["color"], alpha=0.15, linewidth=0
        )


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
    algo: str
    status: str
    history: pd.DataFrame


def comparison(curves: Sequence[Curve], path: Path) -> None:
    names = dict.fromkeys(name for curve in curves for name in curve.history if name not in COUNTS)
    panels = {name: runs for name in names if len(runs := _values(curves, name))}
    rows = max((len(panels) + 1) // 2, 1)
    legend = sum(0.15 * name.count("\n") + 0.25 for name in {curve.name for curve in curves})
    figure = Figure(figsize=(11.5, max(3.2 * rows, legend)), dpi=100, layout="constrained")
    for at, (metric, runs) in enumerate(panels.items(), start=1):
        axes = figure.add_subplot(rows, 2, at)
        bands = over_seeds(runs, "oracle_calls", "value")
        _draw_bands(axes, bands)
        axes.set_ylabel(for_figure(str(metric)))
        _label_calls(axes)
        values = bands["median"].to_numpy()
        if str(metric).startswith("stationarity") or values.max() > 30 * values.min() > 0:
            _log_scale(axes, values)
    if panels:
        keys = figure.axes[0].get_legend_handles_labels()
        figure.legend(*keys, loc="outside right upper", fontsize=8, labelspacing=1)
    save(figure, path)


def _values(curves: Sequence[Curve], metric: str) -> pd.DataFrame:
    """Apart from the other measures, whose names a user is free to choose. Empty if all are NaN."""
    found = []
    for run, (name, algo, status, history) in enumerate(curves):
        values = pd.to_numeric(history.get(metric, pd.Series()), errors="coerce").astype(float)
        if values.notna().any():
            about = {"run": run, "curve": name, "algo": algo, "status": status}
            found.append(
                history[["oracle_calls"]].assign(value=values.clip(-1e100, 1e100), **about)
            )
    return pd.concat(found) if found else pd.DataFrame()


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
