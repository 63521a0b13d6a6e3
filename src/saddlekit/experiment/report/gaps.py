"""The figure of every curve's gap against its cost, with a panel for each problem."""

import math
import textwrap
from collections.abc import Collection
from pathlib import Path

import numpy as np
import pandas as pd

from saddlekit.experiment.outcome import LOST
from saddlekit.experiment.report import drawing, names
from saddlekit.experiment.report.curves import losses, over_seeds
from saddlekit.experiment.report.text import for_figure

STATIONARITY = "stationarity"

# These sizes were chosen by judgement. The heights of a panel and a legend's line are in inches.
_MOST_COLUMNS = 3
_PANEL_HEIGHT = 2.3
_LINE_HEIGHT = 0.145
_CHARACTERS_AN_INCH = 14
_POINTS_PER_CURVE = 41
# A panel ends at this multiple of the largest first gap, since a run that blows up would flatten
# the rest. The factor was chosen by judgement.
_HEADROOM = 100


def draw(
    runs: pd.DataFrame, against: str, stem: Path, hidden: Collection[tuple[str, str]] = ()
) -> None:
    """Draw the median gap of every curve on log axes, and save it as PDF, PNG and CSV.

    Args:
        runs: A table of histories, as `standings.with_gaps` returns it.
        against: The column of the cost, which is `oracle_calls` or `seconds`.
        stem: The path of the files, without a suffix.
        hidden: The curves, each a place and a title, that go only into the CSV file.
    """
    bands = {place: _bands(own, against) for place, own in runs.groupby("place", sort=False)}
    data = pd.concat([own.assign(problem=place) for place, own in bands.items()])
    runs = runs[~pd.MultiIndex.from_frame(runs[["place", "title"]]).isin(list(hidden))]
    places = dict(iter(runs.groupby("place", sort=False)))
    columns = 2 if len(places) == 4 else min(len(places), _MOST_COLUMNS)
    rows = math.ceil(len(places) / columns)
    width = drawing.PAGE if columns > 1 else drawing.COLUMN
    legend_columns = 1 if columns == 1 else 3
    labels = _legend_labels(runs, round(_CHARACTERS_AN_INCH * width / legend_columns))
    lines = sorted((label.count("\n") + 1.3 for label in labels.values()), reverse=True)
    height = _PANEL_HEIGHT * rows + _LINE_HEIGHT * sum(lines[::legend_columns]) + 0.3
    by_variant = drawing.styles(list(labels))
    with drawing.sheet(stem, data, (rows, columns), (width, height), legend_columns) as panels:
        for axes, (place, own) in zip(panels, places.items(), strict=False):
            shown = own.drop_duplicates("curve").set_index("curve")["variant"]
            looks = {
                curve: by_variant[name] | {"gid": labels[name]} for curve, name in shown.items()
            }
            title = textwrap.fill(str(place), round(_CHARACTERS_AN_INCH * width / columns) - 4)
            measure = STATIONARITY if _lacks_gaps(own) else own["measure"].iloc[0]
            axes.set(title=for_figure(title), xlabel=against.replace("_", " "), ylabel=measure)
            drawn = bands[place][bands[place]["curve"].isin(list(looks))]
            drawing.panel(axes, drawn, looks, logs="xy", top=_upper_limit(own))
        for axes in panels[len(places) :]:
            axes.set_axis_off()


def _lacks_gaps(runs: pd.DataFrame) -> bool:
    """Say whether a run has too few gaps for a curve, so that stationarity is drawn instead.

    A sweep keeps only each run's last point, so an inner solve can score no other.
    """
    is_missing = runs["gap"].isna() & ~runs["status"].isin(LOST)
    return bool(is_missing.groupby(runs["run"]).sum().gt(1).any())


def _upper_limit(runs: pd.DataFrame) -> float:
    """Return the value at which a panel's y axis is cut off."""
    firsts = runs.groupby("run")[STATIONARITY if _lacks_gaps(runs) else "gap"].first()
    return _HEADROOM * firsts.max() if firsts.max() > 0 else math.inf


def _bands(runs: pd.DataFrame, against: str) -> pd.DataFrame:
    """Return each curve's median and middle half, at geometrically spaced costs.

    Each curve starts at its runs' first rows after the start, which a log axis cannot show.
    """
    metric = STATIONARITY if _lacks_gaps(runs) else "gap"
    found = []
    for _, own in runs.groupby("curve", sort=False):
        points = own[own[against] > 0].groupby("run")[against]
        is_sound = ~own.groupby("run")["status"].last().isin(LOST)
        ends = points.max()
        ends = ends[is_sound[ends.index]] if is_sound.any() else ends
        end = min(ends.median(), own["budget_calls"].max() if against == "oracle_calls" else np.inf)
        if end > 0:
            shares = np.geomspace(min(points.min().median() / end, 1), 1, _POINTS_PER_CURVE)
            found.append(over_seeds(own, against, metric, shares, end, drawing.MIDDLE_HALF))
    return pd.concat(found) if found else over_seeds(runs, against, metric)


def _legend_labels(runs: pd.DataFrame, width: int) -> dict[str, str]:
    """Return each variant's name, with any departures and the number of its lost runs."""
    found = {}
    for variant, own in runs.groupby("run").tail(1).groupby("variant", sort=False):
        departures = names.merged(own["departures"])
        notes = [] if departures == names.PUBLISHED else [departures]
        notes += losses(own["status"].tolist())
        text = own["curve"].iloc[0]
        if notes:
            text += f" ({'; '.join(notes)})"
        found[str(variant)] = textwrap.fill(text, width)
    return found
