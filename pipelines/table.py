"""Table I: memory, accuracy and time under poisoning, beside the paper's own figures."""

from pathlib import Path

import pandas as pd

from pipelines import studies
from pipelines.studies import COMPARED, PVR, SARAH_PAPER, STOC, VR
from saddlekit.experiment.report import tables

# Space, seconds and accuracy, as the paper's Table I prints them.
PAPER = {
    STOC: ["O(1)", "5.29", "0.49"],
    VR: ["O(n)", "9.87", "0.45"],
    PVR: ["O(1)", "3.2", "0.38"],
    SARAH_PAPER: ["O(n)", "3.08", "0.40"],
}
NOTE = (
    "Medians over {seeds} synthetic data sets, with the range in brackets, after {budget}. Memory "
    "is the algorithm's state. Retrained accuracy is {no attack:.2f} with no attack, and "
    "{constant shift:.2f} under a constant shift. Only a tuned λ departs from the paper."
)
TIMES = ["time (ms)", "paper: time (s)"]
TIME_NOTE = " Time is for the paper's 200 iterations, at the run's mean speed."


def spread(values: pd.Series) -> str:
    return f"{values.median():.2f} [{values.min():.2f}, {values.max():.2f}]"


def row(name: str, runs: pd.DataFrame) -> dict[str, str]:
    space, seconds, accuracy = PAPER.get(name, [""] * 3)
    return {
        "algorithm": name,
        "batch": runs["batch"].iloc[0],
        "memory (kB)": f"{runs['state_bytes'].median() / 1e3:,.1f}",
        "paper: space": space,
        "time (ms)": f"{(200e3 * runs['seconds'] / runs['iteration']).median():.1f}",
        "paper: time (s)": seconds,
        "iterate's accuracy": spread(runs["accuracy"]),
        "retrained accuracy": spread(runs["retrained_accuracy"]),
        "paper: accuracy": accuracy,
    }


def write(table: pd.DataFrame, note: str, folder: Path) -> None:
    tables.write(folder / "table_1", [tables.Table("Table I", table, note)], table)


def main() -> None:
    finals, rows = studies.finals(), []
    for batch in (studies.FREE_BATCH, studies.THEOREMS_BATCH):
        runs = studies.main_setting(finals, "poisoning", batch)
        rows += [row(name, runs[runs["curve"] == name]) for name in COMPARED]
    table, baselines = pd.DataFrame(rows), studies.controls()["poisoning"]
    note = NOTE.format(seeds=runs["seed"].nunique(), budget=runs["budget"].iloc[0], **baselines)
    write(table.drop(columns=TIMES), note, studies.REPORTS)
    write(table, note + TIME_NOTE, studies.TIMED)
