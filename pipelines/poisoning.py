"""The verdicts on data poisoning, as a table and as a figure of the differences."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from pipelines import claims, studies
from pipelines.looks import LOOKS
from pipelines.pages import emphasised
from pipelines.studies import FREE_BATCH, PVR, SARAH_PAPER, THEOREMS_BATCH
from saddlekit.experiment.report import drawing
from saddlekit.experiment.report.text import markdown, rounded

EARLY = "5 epochs"
PAPERS_PROTOCOL = "200 iterations"
# These are the batch and the budget of each setting that has ten tunings.
_MAIN_SETTINGS = [(FREE_BATCH, EARLY), (FREE_BATCH, "30 epochs"), (THEOREMS_BATCH, PAPERS_PROTOCOL)]


def _settings(table: pd.DataFrame) -> Iterator[tuple[str, pd.DataFrame]]:
    """Yield the title and the comparisons of each main setting that was run."""
    for study, title in studies.POISONING.items():
        own = table[table["study"] == study]
        for batch, budget in _MAIN_SETTINGS:
            found = own[(own["batch"] == batch) & (own["budget"] == budget)]
            if len(found):
                yield f"{title}, {budget}", found


def _short(curve: str) -> str:
    return studies.SARAH if curve == SARAH_PAPER else curve


def in_markdown(table: pd.DataFrame) -> str:
    """Return a table with a row for each setting and pair, and a column for each measure."""
    measures = [claims.MEASURES[name] for name in claims.OF_AN_ATTACK]
    rows = []
    for title, own in _settings(table):
        for a, b in claims.ATTACKERS:
            pair = own[(own["A"] == a) & (own["B"] == b)].set_index("measure")
            if set(measures) <= set(pair.index):
                cells = [_cell(pair.loc[name]) for name in measures]
                rows.append([title, f"{_short(a)} beats {_short(b)}", *cells])
                title = ""
    return markdown(["setting", "claim", *measures], rows)


def _cell(comparison: pd.Series) -> str:
    return f"{emphasised(comparison['verdict'])}, {rounded(comparison['figure'])}"


def draw(table: pd.DataFrame) -> None:
    """Draw each difference from StocGDA with its interval, so that all stand on one scale."""
    settings = dict(_settings(table))
    shown = table[table["study"].isin(studies.POISONING) & (table["B"] == studies.STOC)]
    measures = [claims.MEASURES[name] for name in claims.OF_AN_ATTACK]
    curves = [studies.VR, studies.VR_4B, PVR, SARAH_PAPER]
    with drawing.sheet(
        studies.REPORTS / "poisoning", shown, (1, 3), (drawing.PAGE, 3.4), 5
    ) as panels:
        for axes, measure in zip(panels, measures, strict=True):
            axes.set(title=measure, xlabel="difference from StocGDA", ylabel=" ")
            for place, own in enumerate(settings.values()):
                own = own[(own["measure"] == measure) & (own["B"] == studies.STOC)]
                for row in own[own["A"].isin(curves)].itertuples():
                    height = place + 0.18 * (curves.index(row.A) - 1.5)
                    look = LOOKS[row.A] | {"linestyle": "", "gid": row.A}
                    axes.hlines(height, row.low, row.high, look["color"], lw=0.8)
                    drawing.line(axes, [row.figure], [height], **look)
            axes.axvline(0, color=LOOKS[studies.STOC]["color"], lw=1, gid=studies.STOC)
            titles = [title.replace(", ", ",\n") for title in settings]
            axes.set_yticks(range(len(titles)), titles if axes is panels[0] else [""] * len(titles))
            axes.set_yticks(np.arange(len(titles)) + 0.5, minor=True)
            # The first setting is at the top. Without any, the two limits must still differ.
            axes.set_ylim(len(titles) - 0.5, -0.5 - (not titles))
            axes.grid(False, axis="y")
            axes.grid(True, axis="y", which="minor", color="0.8")
