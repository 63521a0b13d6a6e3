"""What limits cost: held-out accuracy against each limit."""

from pathlib import Path

import pandas as pd

from saddlekit.experiment.report import drawing

_LIMITED, _PLAIN, _MISSED = "#0072B2", "#D55E00", "#666666"
_COLUMNS = 3


def draw(points: pd.DataFrame, plain_accuracy: float, plain_title: str, path: Path) -> None:
    """`points` has the columns constraint, limit, is_this_run, is_met and accuracy."""
    panels = points.groupby("constraint", sort=False)
    rows = -(-len(panels) // _COLUMNS)
    columns = min(len(panels), _COLUMNS)
    with drawing.picture(path, (3.4 + 3.6 * columns, 1 + 3.4 * rows)) as figure:
        entries = {}
        for place, (name, own) in enumerate(panels, start=1):
            axes = figure.add_subplot(rows, columns, place, sharey=next(iter(figure.axes), None))
            for chosen, marks, colour, size, label in (
                (own["is_met"], "o-", _LIMITED, 4, "limits met"),
                (~own["is_met"], "x", _MISSED, 7, "a limit missed"),
                (
                    own["is_this_run"],
                    "*",
                    _LIMITED if own["is_met"][own["is_this_run"]].all() else _MISSED,
                    16,
                    "this run",
                ),
            ):
                if chosen.any():
                    across = own["limit"][chosen]
                    up = own["accuracy"][chosen]
                    [entries[label]] = axes.plot(across, up, marks, color=colour, markersize=size)
            entries[plain_title] = axes.axhline(plain_accuracy, color=_PLAIN, linestyle="--")
            axes.set(xlabel=f"limit on {name}", ylabel="accuracy on the held-out rows")
            axes.ticklabel_format(useOffset=False)
            axes.locator_params(nbins=6)
            axes.margins(0.06, 0.1)
        figure.suptitle("What the limits cost")
        figure.legend(entries.values(), entries, loc="outside lower center", ncols=4, frameon=False)
