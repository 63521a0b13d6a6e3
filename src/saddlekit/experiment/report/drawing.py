"""The one plotter: seaborn's theme, median curves with their bands, and saving a figure."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import cycle
from pathlib import Path
from typing import Any

import matplotlib
import numpy as np
import pandas as pd
import seaborn as sns
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import EngFormatter, LogLocator, MaxNLocator, NullLocator

from saddlekit._files import atomic_write
from saddlekit.experiment.report import names, tables
from saddlekit.experiment.report.text import for_figure

Style = dict[str, Any]

# A figure for print is one column or one page wide, in inches.
COLUMN = 3.5
PAGE = 7.2
# A band holds this share of the seeds, around their median.
MIDDLE_HALF = 0.5

MARKERS = "os^DvPX*<>hpdH"

_THEME: dict[Any, Any] = sns.axes_style("whitegrid") | sns.plotting_context("paper")
_THEME |= {
    # Matplotlib brings this font, and it has Φ, λ₁ and √.
    "font.sans-serif": ["DejaVu Sans"],
    "grid.color": "0.92",
    "lines.linewidth": 1.3,
    "lines.markersize": 3.5,
    # Publishers refuse the default, which is Type 3 fonts.
    "pdf.fonttype": 42,
    # Names must stay plain text, whatever the user's matplotlibrc says.
    "text.usetex": False,
}
_FOR_PRINT: dict[Any, Any] = dict.fromkeys(["font.size", "axes.titlesize", "axes.labelsize"], 8.0)
_FOR_PRINT |= {"xtick.labelsize": 8, "ytick.labelsize": 8, "legend.fontsize": 7.5}
_FOR_PRINT |= dict.fromkeys(["xtick.major.size", "xtick.minor.size", "ytick.major.size"], 0)


@contextmanager
def picture(
    path: Path, size: tuple[float, float], dpi: int = 100, layout: Any = "constrained"
) -> Iterator[Figure]:
    """Yield a figure for the screen, and save it as a PNG file when the block ends."""
    with matplotlib.rc_context(_THEME):
        figure = Figure(figsize=size, layout=layout)
        yield figure
        save(figure, path, dpi)


@contextmanager
def sheet(
    stem: Path,
    data: pd.DataFrame,
    shape: tuple[int, int],
    size: tuple[float, float],
    legend_columns: int = 2,
) -> Iterator[Sequence[Axes]]:
    """Yield panels for print, then give them one legend and save them as PDF and PNG.

    Args:
        stem: The path of the files, without a suffix.
        data: The numbers that are drawn, which are saved beside the figure as CSV.
        shape: The number of rows and of columns of panels.
        size: The figure's width and height, in inches.
        legend_columns: The number of columns in the legend.
    """
    with matplotlib.rc_context(_THEME | _FOR_PRINT):
        figure = Figure(figsize=size, layout="constrained")
        yield list(figure.subplots(*shape, squeeze=False).ravel())
        look: Style = {"loc": "outside lower center", "frameon": False, "columnspacing": 1.0}
        lines, labels = legend_entries(figure.axes)
        if lines:
            figure.legend(lines, labels, ncols=legend_columns, **look)
        for suffix in (".png", ".pdf"):
            save(figure, stem.with_suffix(suffix), dpi=200)
    tables.write_csv(stem.with_suffix(".csv"), data)


def save(figure: Figure, path: Path, dpi: int) -> None:
    """Write a figure atomically, as a PDF if the path ends in .pdf and otherwise as a PNG."""
    figure.set_dpi(dpi)
    with atomic_write(path) as stream:
        if path.suffix == ".pdf":
            # Without a date in it, the same figure gives the same file.
            figure.savefig(stream, format="pdf", metadata={"CreationDate": None})
        else:
            # `savefig` would draw the figure twice.
            FigureCanvasAgg(figure).print_png(stream)


def legend_entries(panels: Iterable[Axes]) -> tuple[list[Line2D], list[str]]:
    """Return the lines that have a `gid`, and those texts as their labels.

    The `gid` is used because matplotlib would hide a label such as `_a`.
    """
    lines = {str(each.get_gid()): each for axes in panels for each in axes.lines if each.get_gid()}
    return list(lines.values()), [for_figure(name) for name in lines]


def line(axes: Axes, across: Any, up: Any, **look: Any) -> None:
    """Draw points joined in their order. A line without any still gets its legend entry.

    seaborn is much quicker on axes that already have their labels.
    """
    across = np.asarray(across, float)
    up = np.asarray(up, float)
    look = {"markeredgecolor": look.get("color"), "markeredgewidth": 1.0} | look
    if np.isfinite(up).any():
        sns.lineplot(x=across, y=up, estimator=None, sort=False, legend=False, ax=axes, **look)
    else:
        axes.add_line(Line2D([], [], **look))


def styles(variants: Sequence[str]) -> dict[str, Style]:
    """Return a colour and a marker for each variant. A `gid` added to one is its legend entry."""
    colours = names.colours(variants)
    pairs = zip(variants, cycle(MARKERS), strict=False)
    return {name: {"color": colours[name], "marker": marker} for name, marker in pairs}


def panel(
    axes: Axes,
    bands: pd.DataFrame,
    looks: Mapping[str, Style],
    logs: str = "y",
    top: float = math.inf,
) -> None:
    """Draw a median line, and a band if there is one, for each curve that has a look.

    Bands lie under all lines, and never set the scale.

    Args:
        axes: The panel to draw in.
        bands: A table with the columns curve, at and median, and low and high if there are several
            seeds. They are worked out beforehand, since seaborn would leave out a lost run's
            infinite values.
        looks: The style of each curve's line.
        logs: The axes that get a log scale, such as "y" or "xy".
        top: The value at which a logarithmic y axis is cut off.
    """
    bands = bands.assign(median=bands["median"].replace([np.inf, -np.inf], np.nan))
    drawn = [(name, look, bands[bands["curve"] == name]) for name, look in looks.items()]
    for at, (name, look, band) in enumerate(drawn):
        # Each line gets about four markers, staggered so that those of different lines do not meet.
        every = max(len(band) // 4, 1)
        marks: Style = {"gid": name, "markevery": ((2 + at * every // 5) % every, every)}
        line(axes, band["at"], band["median"], **marks | look)
    if "y" in logs and (bands["median"] > 0).any():
        axes.set_yscale("log")
        if (least := bands["median"][bands["median"] > 0].min()) < top < bands["median"].max():
            axes.set_ylim(least / 2, top)
        label_decades(axes.yaxis)
    if "x" in logs and (bands["at"] > 0).any():
        axes.set_xscale("log")
        label_decades(axes.xaxis)
    else:
        axes.xaxis.set_major_locator(MaxNLocator(4, steps=[1, 2, 2.5, 3, 5, 10]))
    if bands["at"].max() > 1000:
        axes.xaxis.set_major_formatter(EngFormatter(sep=""))
    limits = axes.get_ylim()
    for _, look, band in drawn if "low" in bands else ():
        # Where lost runs make an edge infinite, the band reaches the top of the panel.
        edges = band[["low", "high"]].clip(upper=limits[1]).to_numpy().T
        axes.fill_between(band["at"], *edges, fc=look["color"], alpha=0.13)
    axes.set_ylim(limits)


def label_decades(axis: Axis) -> None:
    """Put ticks at the decades of a log axis, and between them too if the axis is short."""
    low, high = axis.get_view_interval()
    steps = (1, 2, 5) if high < 15 * low else (1, 3) if high < 100 * low else (1,)
    is_narrow = high < 3 * low
    axis.set_major_locator(MaxNLocator(4) if is_narrow else LogLocator(subs=steps, numticks=7))
    axis.set_major_formatter("{x:g}")
    axis.set_minor_locator(NullLocator())


def level(axes: Axes, value: float, name: str) -> None:
    """Draw a dotted horizontal line for a control, with `name` as its legend entry."""
    axes.axhline(value, color="black", linestyle=":", linewidth=0.9, gid=name)
