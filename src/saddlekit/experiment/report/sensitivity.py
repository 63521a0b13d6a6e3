"""The score against one numeric setting as a line, or against two as a heat map."""

import math
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import seaborn as sns
from matplotlib.axes import Axes
from matplotlib.colors import LogNorm
from matplotlib.lines import Line2D
from matplotlib.ticker import NullLocator

from saddlekit.experiment.report import drawing, names, settings
from saddlekit.experiment.report.text import for_figure, rounded

# These sizes and limits were chosen by judgement. The first two are heights in inches.
_PANEL_HEIGHT = 2.6
_LEGEND_LINE = 0.17
_TITLE_WIDTH = 44  # A title wraps at this many characters.
_LOG_SPAN = 10  # Positive values that span this factor or more get a log axis.
_MOST_TICKS = 7  # Up to this many swept values are themselves the ticks of an axis.
_MOST_ANNOTATED = 8  # A heat map with more rows or columns has no room for numbers.
_LOST_MARK = "×"
_LOST_ENTRY = "runs lost: diverged, failed or ended above the start"
_INFINITE_ENTRY = "no finite score"
_INFINITE_CELL_COLOUR = "0.85"


@dataclass(frozen=True)
class Series:
    """The rows of a table that differ only in numeric settings, which are its `axes`."""

    label: str
    algo: str
    axes: tuple[str, ...]
    rows: pd.DataFrame

    def along(self, axis: str) -> pd.Series:
        """Return each row's value of one of the settings, as a number."""
        return self.rows["varied"].map(lambda varied: _as_number(varied[axis]))


@dataclass(frozen=True)
class Panel:
    """One panel of the figure, which is lines against one setting or a heat map against two.

    Attributes:
        problem: The problem's name.
        measure: The name of the score.
        axes: The one or two settings that were swept.
        series: The lines, with a level for each series that lacks the setting, or the heat map's
            one series.
    """

    problem: str
    measure: str
    axes: tuple[str, ...]
    series: list[Series]


def panels_of(table: pd.DataFrame) -> list[Panel]:
    """Return the panels to draw, from standings joined with `settings.of_curves`.

    A series in which more than two numeric settings vary gets no panel.
    """
    found = []
    for (problem, measure), own in table.groupby(["problem_name", "measure"], sort=False):
        series = _series_of(own)
        # A level is a fair comparison only if the problem is the same all along the axis.
        levels = [each for each in series if not each.axes and own["is_of_algorithm"].all()]
        for axes in dict.fromkeys(each.axes for each in series):
            alike = [each for each in series if each.axes == axes]
            if len(axes) == 1:
                found.append(Panel(str(problem), str(measure), axes, [*alike, *levels]))
            elif len(axes) == 2:
                found += [Panel(str(problem), str(measure), axes, [each]) for each in alike]
    return found


def outshone(panels: Sequence[Panel]) -> list[tuple[str, str]]:
    """Return the problem and algorithm of each cell of a heat map but its best on that problem."""
    found: list[tuple[str, str]] = []
    for panel in panels:
        if len(panel.axes) == 2:
            ranked = panel.series[0].rows.sort_values("value", kind="stable")
            others = ranked[ranked.duplicated("problem")]
            found += zip(others["problem"], others["algorithm"], strict=True)
    return found


def draw(panels: Sequence[Panel], stem: Path) -> None:
    """Draw the panels in one figure, and save it as PDF, PNG and CSV."""
    columns = min(len(panels), 2)
    rows = math.ceil(len(panels) / columns)
    lines = [each for panel in panels if len(panel.axes) == 1 for each in panel.series]
    looks = _looks(lines)
    legend_height = _LEGEND_LINE * (len(looks) + 2) / columns
    size = drawing.PAGE if columns > 1 else drawing.COLUMN, _PANEL_HEIGHT * rows + legend_height
    with drawing.sheet(stem, _csv_table(panels), (rows, columns), size, columns) as places:
        for axes, panel in zip(places, panels, strict=False):
            if len(panel.axes) == 1:
                _draw_lines(axes, panel, looks)
            else:
                _draw_heat_map(axes, panel, _colour_scale(panel, panels))
        for axes in places[len(panels) :]:
            axes.set_axis_off()


def _as_number(value: Any) -> float | None:
    """Return a setting's value as a finite number, or None if it is not one.

    A setting that may also be a ratio such as 1/n holds its numbers as text.
    """
    try:
        found = math.nan if isinstance(value, bool) else float(value)
    except (TypeError, ValueError):
        return None
    return found if math.isfinite(found) else None


def _series_of(table: pd.DataFrame) -> list[Series]:
    """Split one problem's rows into series, by algorithm and by the settings that are no axes."""
    found = []
    for _, own in table.groupby("algo", sort=False):
        numbers = pd.DataFrame(
            [{k: _as_number(v) for k, v in row.items()} for row in own["varied"]]
        )
        numeric = [name for name in numbers if numbers[name].nunique() > 1]
        members: dict[tuple[str, tuple[str, ...]], list[Any]] = {}
        for index, name, varied in zip(own.index, own["name"], own["varied"], strict=True):
            axes = tuple(key for key in numeric if _as_number(varied[key]) is not None)
            rest = {key: value for key, value in varied.items() if key not in axes}
            members.setdefault((settings.labelled(name, rest), axes), []).append(index)
        algo = own["algo"].iloc[0]
        found += [Series(label, algo, axes, own.loc[at]) for (label, axes), at in members.items()]
    return found


def _looks(series: Sequence[Series]) -> dict[str, drawing.Style]:
    """Return the style of each series' line, by its label.

    An algorithm's first line has the colour that it has in every other figure.
    """
    keys: dict[str, str] = {}
    for each in series:
        keys.setdefault(each.label, each.label if each.algo in keys.values() else each.algo)
    styles = drawing.styles(list(keys.values()))
    found = {}
    for label, key in keys.items():
        own = pd.concat(each.rows for each in series if each.label == label)
        found[label] = styles[key] | {"gid": _with_departures(label, own)}
    return found


def _with_departures(label: str, rows: pd.DataFrame) -> str:
    departures = names.merged(rows["departures"])
    text = label if departures == names.PUBLISHED else f"{label} ({departures})"
    return textwrap.fill(text, _TITLE_WIDTH)


def _csv_table(panels: Sequence[Panel]) -> pd.DataFrame:
    rows = pd.concat(each.rows for panel in panels for each in panel.series)
    rows = rows[~rows.index.duplicated()]
    about = rows[["problem_name", "name"]].set_axis(["problem", "algorithm"], axis=1)
    scores = rows[["measure", "value", "value_low", "value_high", "runs", "diverged"]]
    return pd.concat([about, settings.in_columns(rows["varied"]), scores], axis=1)


def _draw_lines(axes: Axes, panel: Panel, looks: dict[str, drawing.Style]) -> None:
    """Draw a panel's lines and dashed levels, with their intervals and marks for lost runs."""
    [name] = panel.axes
    axes.set_title(for_figure(textwrap.fill(panel.problem, _TITLE_WIDTH)))
    axes.set(xlabel=for_figure(name), ylabel=for_figure(panel.measure))
    lines = [
        (each, each.rows.assign(at=each.along(name)).sort_values("at"))
        for each in panel.series
        if each.axes
    ]
    for series, points in lines:
        # seaborn would join the neighbours of a point that has no score, as if it had one.
        is_finite = np.isfinite(points["value"])
        for _, stretch in points.groupby((is_finite != is_finite.shift()).cumsum()):
            finite = stretch["value"].where(np.isfinite(stretch["value"]))
            drawing.line(axes, stretch["at"], finite, **looks[series.label])
    levels = [each for each in panel.series if not each.axes]
    for level in levels:
        look: drawing.Style = looks[level.label] | {"marker": "", "linestyle": "--"}
        if np.isfinite(value := level.rows["value"].iloc[0]):
            axes.axhline(value, **look)
        else:
            look["gid"] += f": {_INFINITE_ENTRY}"
            axes.add_line(Line2D([], [], **look))

    _scale_axes(axes, pd.concat(points for _, points in lines))
    limits = axes.get_ylim()
    for number, (series, points) in enumerate(lines):
        colour = looks[series.label]["color"]
        low, high = (points[end].clip(upper=limits[1]) for end in ("value_low", "value_high"))
        axes.fill_between(points["at"], low, high, fc=colour, alpha=0.13)
        _mark_losses(axes, points, colour, height=0.96 - 0.06 * number)
    for level in levels:
        low, high = np.clip(level.rows[["value_low", "value_high"]].iloc[0].astype(float), *limits)
        if low < high:
            axes.axhspan(low, high, fc=looks[level.label]["color"], alpha=0.07)
    axes.set_ylim(limits)


def _scale_axes(axes: Axes, points: pd.DataFrame) -> None:
    """Set the scales and ticks so that every swept value shows, even if all its runs diverged."""
    swept = np.unique(points["at"].astype(float))
    positive = swept[swept > 0]
    if swept[0] >= 0 and len(positive) > 1 and positive[-1] >= _LOG_SPAN * positive[0]:
        if swept[0] == 0:
            axes.set_xscale("symlog", linthresh=positive[0], linscale=0.6)
        else:
            axes.set_xscale("log")
    if len(swept) <= _MOST_TICKS:
        axes.set_xticks(swept, [settings.as_text(float(value)) for value in swept])
        axes.xaxis.set_minor_locator(NullLocator())
    axes.update_datalim(np.c_[swept, swept], updatey=False)
    is_shown = np.isfinite(points["value"]) & (points["value"] > 0)
    if is_shown.any():
        axes.set_yscale("log")
        axes.margins(y=0.15)
    else:
        axes.set_yticks([])
    axes.autoscale_view()
    if is_shown.any():
        drawing.label_decades(axes.yaxis)


def _mark_losses(axes: Axes, points: pd.DataFrame, colour: str, height: float) -> None:
    """Put a cross on each point with lost runs, or at `height` if it has no finite score."""
    is_finite = np.isfinite(points["value"])
    look: drawing.Style = {"linestyle": "", "markersize": 7, "markeredgewidth": 0.9}
    lost = points[is_finite & (points["diverged"] > 0)]
    if len(lost):
        axes.plot(lost["at"], lost["value"], marker="x", color="black", gid=_LOST_ENTRY, **look)
    if len(infinite := points[~is_finite]):
        top = np.full(len(infinite), height)
        along_top = axes.get_xaxis_transform()
        axes.plot(infinite["at"], top, marker="X", color=colour, transform=along_top, **look)
        entry = f"{_INFINITE_ENTRY}: diverged, failed or missed the tolerance"
        axes.add_line(Line2D([], [], marker="X", color="0.4", gid=entry, **look))


def _colour_scale(panel: Panel, panels: Sequence[Panel]) -> LogNorm:
    """Return the colour scale that the heat maps of one problem share.

    Cells whose runs were all lost are left out, since their huge scores would wash out the rest.
    """
    same = [
        each for each in panels if (each.problem, each.measure) == (panel.problem, panel.measure)
    ]
    rows = pd.concat(each.series[0].rows for each in same if len(each.axes) == 2)
    rows = rows[np.isfinite(rows["value"]) & (rows["value"] > 0)]
    sound = rows["value"][rows["diverged"] < rows["runs"]]
    values = sound if len(sound) else rows["value"]
    least, most = (values.min(), values.max()) if len(values) else (1.0, 1.0)
    return LogNorm(least, max(most, 1.1 * least))


def _draw_heat_map(axes: Axes, panel: Panel, scale: LogNorm) -> None:
    """Draw the score against two settings, with a grey cell wherever it is infinite."""
    [series] = panel.series
    across, up = panel.axes
    cells = series.rows.assign(across=series.along(across), up=series.along(up))
    cells = cells.drop_duplicates(["across", "up"])
    is_roomy = max(cells["across"].nunique(), cells["up"].nunique()) <= _MOST_ANNOTATED
    cells["text"] = [_annotation(row, is_roomy) for _, row in cells.iterrows()]
    values, texts = (
        cells.pivot(index="up", columns="across", values=name).sort_index(ascending=False)
        for name in ("value", "text")
    )
    ticks = {
        "xticklabels": [settings.as_text(float(value)) for value in values.columns],
        "yticklabels": [settings.as_text(float(value)) for value in values.index],
    }
    shared: dict[str, Any] = {"annot": texts.fillna(""), "fmt": "", "ax": axes, **ticks}
    shared |= {"annot_kws": {"size": 6.5}, "linewidths": 0.5, "linecolor": "white"}
    is_infinite = values == math.inf
    grey = is_infinite.astype(float).where(is_infinite)
    sns.heatmap(grey, cmap=[_INFINITE_CELL_COLOUR], vmin=0, vmax=1, cbar=False, **shared)
    bar = {"label": for_figure(panel.measure)}
    finite = values.mask(is_infinite).clip(scale.vmin, scale.vmax)
    sns.heatmap(finite, cmap="viridis_r", norm=scale, cbar_kws=bar, **shared)
    if colour_bar := axes.collections[-1].colorbar:
        drawing.label_decades(colour_bar.ax.yaxis)

    title = _with_departures(f"{series.label} on {panel.problem}", series.rows)
    axes.set(title=for_figure(title), xlabel=for_figure(across), ylabel=for_figure(up))
    axes.tick_params(axis="y", labelrotation=0)
    axes.grid(False)
    if cells["diverged"].any():
        axes.add_line(Line2D([], [], marker="x", color="black", linestyle="", gid=_LOST_ENTRY))


def _annotation(cell: pd.Series, is_roomy: bool) -> str:
    """Return a cell's score and count of lost runs or, without room, only a mark for a loss."""
    if not is_roomy:
        return _LOST_MARK if cell["diverged"] else ""
    count = f"\n{_LOST_MARK} {cell['diverged']} of {cell['runs']}" if cell["diverged"] else ""
    return rounded(cell["value"]) + count
