"""What limits cost: held-out accuracy against each limit."""

from pathlib import Path

import pandas as pd

from saddlekit.experiment.report import drawing

_MET_COLOUR = "#0072B2"
_PLAIN_COLOUR = "#D55E00"
_MISSED_COLOUR = "#666666"
_PANELS_PER_ROW = 3


def draw(points: pd.DataFrame, plain_accuracy: float, plain_title: str, path: Path) -> None:
    """Draw a panel for each limit, with the plain model's accuracy as a dashed line.

    `points` has the columns constraint, limit, is_this_run, is_met and accuracy.
    """
    panels = points.groupby("constraint", sort=False)
    rows = -(-len(panels) // _PANELS_PER_ROW)
    columns = min(len(panels), _PANELS_PER_ROW)
    with drawing.picture(path, (3.4 + 3.6 * columns, 1 + 3.4 * rows)) as figure:
        entries = {}
        for place, (name, own) in enumerate(panels, start=1):
            axes = figure.add_subplot(rows, columns, place, sharey=next(iter(figure.axes), None))
            for chosen, marks, colour, size, label in (
                (own["is_met"], "o-", _MET_COLOUR, 4, "limits met"),
                (~own["is_met"], "x", _MISSED_COLOUR, 7, "a limit missed"),
                (
                    own["is_this_run"],
                    "*",
                    _MET_COLOUR if own["is_met"][own["is_this_run"]].all() else _MISSED_COLOUR,
                    16,
                    "this run",
                ),
            ):
                if chosen.any():
                    across = own["limit"][chosen]
                    up = own["accuracy"][chosen]
                    [entries[label]] = axes.plot(across, up, marks, color=colour, markersize=size)
            entries[plain_title] = axes.axhline(plain_accuracy, color=_PLAIN_COLOUR, linestyle="--")
            axes.set(xlabel=f"limit on {name}", ylabel="accuracy on the held-out rows")
            axes.ticklabel_format(useOffset=False)
            axes.locator_params(nbins=6)
            axes.margins(0.06, 0.1)
        figure.suptitle("What the limits cost")
        figure.legend(entries.values(), entries, loc="outside lower center", ncols=4, frameon=False)
