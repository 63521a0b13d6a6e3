"""What a sweep writes beside its runs: a table, a figure, and on request every history."""

import json
from pathlib import Path

import pandas as pd

from saddlekit.experiment import console
from saddlekit.experiment.launch import summary
from saddlekit.experiment.launch.parent import panels
from saddlekit.experiment.report import names, plots
from saddlekit.experiment.store import Record, save_table
from saddlekit.experiment.tracking.entries import COLOUR
from saddlekit.method.base import STEP_SIZES


def write(runs: list[Record], footnotes: list[str], folder: Path) -> None:
    """Write summary.csv and, if any run has a history, comparison.png."""
    curves = {
        study if study.startswith(problem) else f"{problem} in {study}": [*map(_drawn, own)]
        for (study, problem), own in panels(runs).items()
    }
    try:
        if runs:
            save_table(folder / "summary.csv", pd.DataFrame(map(summary.row, runs)))
        if any(len(run.history) for run in runs):
            plots.comparison(curves, folder / "comparison.png", " ".join(footnotes))
    except OSError as error:
        console.warn(str(error))


def histories(runs: list[Record]) -> pd.DataFrame:
    """Every run's history in one long table, beside what tells the runs apart."""
    frames = []
    for number, run in enumerate(runs):
        about = {key: run.parameters.get(key) for key in ("algo", "p", "seed", "variant", "epochs")}
        about |= {name: run.parameters.get(f"algo.{name}") for name in STEP_SIZES}
        about |= {"run": number, "curve": run.curve, "run_id": run.run_id}
        about |= {"departures": names.listed(run.departures)}
        about |= {"given": json.dumps(run.known_spec().variant.algo.given)}
        frames.append(run.outcome().rows().assign(**(run.metrics | about)))
    return pd.concat(frames, ignore_index=True)


def _drawn(run: Record) -> plots.Curve:
    label = plots.label(run.curve, names.listed(run.departures))
    return plots.Curve(label, run.tags.get(COLOUR, "black"), run.status, run.history)
