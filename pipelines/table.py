"""Table I: memory, accuracy and time under poisoning, beside the paper's own figures."""

from pathlib import Path

import pandas as pd

from pipelines import studies
from pipelines.poisoning import PAPERS_PROTOCOL
from pipelines.studies import PVR, SARAH_PAPER, STOC, VR, VR_4B
from saddlekit.experiment.report import tables

# These are the space, the seconds and the accuracy, as the paper's Table I prints them.
PAPER = {
    STOC: ["O(1)", "5.29", "0.49"],
    VR: ["O(n)", "9.87", "0.45"],
    PVR: ["O(1)", "3.2", "0.38"],
    SARAH_PAPER: ["O(n)", "3.08", "0.40"],
}
NOTE = (
    "The first four rows follow the paper's protocol. Cells are medians over the data sets, with "
    "the range in brackets. Lower is the stronger attack. Memory is the algorithm's state. "
    "Retrained accuracy is {no attack:.2f} with no attack, and {constant shift:.2f} under a "
    "constant shift."
)
TIMES = ["time (ms)", "paper: time (s)"]
TIME_NOTE = " Time is for the paper's 200 iterations, at the run's mean speed."


def spread(values: pd.Series) -> str:
    """Format values as their median, with their range in brackets."""
    return f"{values.median():.2f} [{values.min():.2f}, {values.max():.2f}]"


def row(name: str, runs: pd.DataFrame) -> dict[str, str]:
    """Return one algorithm's cells, with the paper's figures if its runs follow that protocol."""
    is_papers_protocol = runs["budget"].iloc[0] == PAPERS_PROTOCOL
    space, seconds, accuracy = PAPER[name] if is_papers_protocol else [""] * 3
    return {
        "algorithm": name,
        "setting": f"{runs['budget'].iloc[0]}, {runs['batch'].iloc[0]}",
        "data sets": str(len(runs)),
        "memory (kB)": f"{runs['state_bytes'].median() / 1e3:,.1f}",
        "paper: space": space,
        # The factor is the paper's 200 iterations, times 1,000 ms in a second.
        "time (ms)": f"{(200e3 * runs['seconds'] / runs['iteration']).median():.1f}",
        "paper: time (s)": seconds,
        "Φ": f"{runs['objective'].median():.2f}",
        "retrained accuracy": spread(runs["retrained_accuracy"]),
        "iterate's accuracy": spread(runs["accuracy"]),
        "paper: accuracy": accuracy,
    }


def write(table: pd.DataFrame, note: str, folder: Path) -> None:
    tables.write(folder / "table_1", [tables.Table("Table I", table, note)], table)


def main() -> None:
    """Write Table I twice: without its times, and with them among the timed reports."""
    finals = studies.finals()
    protocol = finals[(finals["study"] == "poisoning") & (finals["budget"] == PAPERS_PROTOCOL)]
    rows = [
        row(name, own)
        for runs in (protocol, studies.main_setting(finals, "poisoning"))
        for name in (STOC, VR, VR_4B, PVR, SARAH_PAPER)
        if len(own := runs[runs["curve"] == name])
    ]
    table = pd.DataFrame(rows)
    note = NOTE.format(**studies.controls()["poisoning"])
    write(table.drop(columns=TIMES), note, studies.REPORTS)
    write(table, note + TIME_NOTE, studies.TIMED)
