"""What a sweep writes beside its runs: a table and a figure."""

from pathlib import Path

import pandas as pd

from saddlekit.experiment import console
from saddlekit.experiment.launch import summary
from saddlekit.experiment.launch.parent import panels
from saddlekit.experiment.report import names, plots
from saddlekit.experiment.store import Record, save_table
from saddlekit.experiment.tracking.entries import COLOUR


def write(runs: list[Record], footnotes: list[str], folder: Path) -> None:
    """Write summary.csv and, if any run has a history, comparison.png."""
    curves = {
        study if study.startswith(problem) else f"{problem} in {study}": [*map(_curve_of, own)]
        for (study, problem), own in panels(runs).items()
    }
    try:
        if runs:
            save_table(folder / "summary.csv", pd.DataFrame(map(summary.row, runs)))
        if any(len(run.history) for run in runs):
            plots.comparison(curves, folder / "comparison.png", " ".join(footnotes))
    except OSError as error:
        console.warn(str(error))


def _curve_of(run: Record) -> plots.Curve:
    label = plots.label(run.curve, names.listed(run.departures))
    return plots.Curve(label, run.tags.get(COLOUR, "black"), run.status, run.history)
