"""The look of the report's figures, which are drawn at the size of a printed column."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
import seaborn as sns
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import EngFormatter, LogLocator, MaxNLocator, NullLocator

from pipelines import studies
from saddlekit.experiment.report.names import colour

FOLDER = studies.REPORTS / "figures"
COLUMN, PAGE = 3.5, 7.2  # inches

LABELS = {
    "oracle_calls": "oracle calls",
    "iteration": "iterations",
    "gap": "Φ(x) − Φ*",
    "stationarity_x": "stationarity in x",
    "stationarity_y": "stationarity in y",
    "least_rate": "least rate (nats)",
    "accuracy": "accuracy of the iterate",
    "retrained_accuracy": "accuracy after retraining",
}
_LOGARITHMIC = ("gap", "stationarity_x", "stationarity_y")
_MARKERS = {"stocgda": "o", "vragda": "s", "pvr": "^", "zerosarah": "D", "smoothed_gda": "v"}
_GREYS = {
    "p = 0.0001": {"color": "0.55", "linestyle": ":"},
    "p = 0.1": {"color": "0.15", "linestyle": "--"},
    "p = 0.8": {"color": "0.55", "linestyle": "-"},
    studies.PLAIN: {"color": "0.7", "linestyle": "-"},
}


def grid(rows: int, columns: int, height: float, width: float = COLUMN) -> tuple[Figure, Any]:
    look = {"pdf.fonttype": 42, "grid.color": "0.92", "lines.linewidth": 1.3}
    sns.set_theme("paper", "whitegrid", font="DejaVu Sans", font_scale=0.85, rc=look)
    figure = Figure(figsize=(width, height), layout="constrained")
    return figure, figure.subplots(rows, columns, squeeze=False).ravel()


def style(curve: str, algo: str) -> dict[str, Any]:
    """An algorithm keeps its colour and marker. What is no algorithm of ours is grey."""
    if curve in _GREYS:
        return dict(_GREYS[curve])
    found = {"color": colour(algo), "marker": _MARKERS[algo], "markersize": 3.5}
    hollow = {"markerfacecolor": "white", "linestyle": "--"}
    return found | hollow if curve == studies.SARAH_TUNED else found


def panel(axes: Axes, bands: pd.DataFrame, curves: Sequence[str], **further: Any) -> None:
    """A median line for each curve. Bands lie under all lines, and never set the scale."""
    bands = bands.replace(np.inf, np.nan)
    drawn = [(curve, bands[bands["curve"] == curve]) for curve in curves]
    for at, (curve, band) in enumerate(drawn):
        every = max(len(band) // 4, 1)
        look: dict[str, Any] = style(curve, band["algo"].iloc[0]) | {"label": curve} | further
        axes.plot(band["at"], band["median"], markevery=(2 + at * every // 5, every), **look)
    against, metric = bands[["against", "metric"]].iloc[0]
    axes.set(xlabel=LABELS.get(against, against), ylabel=LABELS[metric])
    if metric in _LOGARITHMIC:
        axes.set_yscale("log")
        label_decades(axes)
    limits = axes.get_ylim()
    for curve, band in drawn:
        shade = style(curve, band["algo"].iloc[0])["color"]
        axes.fill_between(band["at"], band["low"], band["high"], color=shade, alpha=0.13, lw=0)
    axes.set_ylim(limits)
    axes.xaxis.set_major_locator(MaxNLocator(4))
    if against != "seconds":
        axes.xaxis.set_major_formatter(EngFormatter(sep=""))


def label_decades(axes: Axes) -> None:
    """On a short log axis, their halves too."""
    low, high = axes.get_ylim()
    axes.yaxis.set_major_locator(LogLocator(subs=(1, 3) if high < 300 * low else (1,)))
    axes.yaxis.set_major_formatter("{x:g}")
    axes.yaxis.set_minor_locator(NullLocator())


def save(figure: Figure, name: str, data: pd.DataFrame, columns: int = 2) -> None:
    entries: dict[str, Any] = {}
    for axes in figure.axes:
        lines, texts = axes.get_legend_handles_labels()
        entries |= dict(zip(texts, lines, strict=True))
    look: dict[str, Any] = {"loc": "outside lower center", "ncols": columns, "frameon": False}
    figure.legend(list(entries.values()), list(entries), columnspacing=1.0, **look)
    path = FOLDER / name
    path.parent.mkdir(parents=True, exist_ok=True)
    figure.savefig(path.with_suffix(".png"), dpi=200)
    figure.savefig(path.with_suffix(".pdf"), metadata={"CreationDate": None})
    data.to_csv(path.with_suffix(".csv"), index=False, float_format="%.5g")
