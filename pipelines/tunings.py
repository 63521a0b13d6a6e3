"""Evidence on the tunings themselves: what more trials would gain, and what lies at an edge."""

from collections.abc import Iterable

import numpy as np
import pandas as pd

from pipelines import studies
from pipelines.looks import FOLDER, LOOKS
from pipelines.studies import COMPARED
from saddlekit.experiment.config.paths import LOCAL_TUNED
from saddlekit.experiment.report import drawing
from saddlekit.experiment.report.names import title
from saddlekit.experiment.report.text import markdown
from saddlekit.experiment.spec import in_words
from saddlekit.experiment.steps import tuned
from saddlekit.experiment.tuning.task import STILL_IMPROVING

PAGE = """\
# The tunings

`dvc repro` writes this page from `conf/tuned/`. [The protocol](../docs/tuning.md) has the method.

## Would more trials help?

![The gap against the number of trials](figures/more/tuning.png)

Each line is the median over an algorithm's searches at {setting},
of the best mean gap that a search had held so far, on seeds that it had not seen. Over all
{count} searches on robust logistic regression, the last stretch of generations divided that gap by
{median:.2f} in the median, and by more than {factor} in {share:.0%} of them.

Searches still differ among themselves, most of all for PVR-SGDA, whose scores have a heavy tail.
The claims' intervals hold that spread.

## Ranges

{widened} of all {total} searches ended outside a declared range, which they are free to leave.
These ended at the least or the largest value that is allowed, and `conf/tuned/` says which:

{edges}
These found nothing better than the value that they started from, so that value is not tuned:

{unmoved}"""


def searches(of: Iterable[str]) -> pd.DataFrame:
    """Return a row for each search that conf/tuned/ records for these studies."""
    return pd.DataFrame(
        [
            {"study": study, **{key: entry[key] for key in ("algo", "given")}, **tuning}
            | {"budget": in_words(entry["budget"]), "problem": entry["subject"]["problem"]}
            for study in of
            for entry in tuned.read(LOCAL_TUNED / f"{study}.yaml")
            for tuning in entry["tunings"]
        ]
    )


def best_gaps(search: pd.Series) -> pd.Series:
    """Return the best gap that a search had found, by the number of trials so far."""
    gaps = pd.Series(search["progress"]).rename(int) - studies.least(search["study"])
    return gaps.cummin()


def of_main_setting(study: str) -> pd.DataFrame:
    """Return the searches at a study's first budget with the batch open, each with its `curve`."""
    own = searches([study])
    own = own[own["given"].map(lambda given: "batch_size" not in given)]
    own = own[own["budget"] == own["budget"].iloc[0]]
    return own.assign(curve=own["algo"].combine(own["given"], studies.curve_of))


def draw() -> str:
    """Draw the searches' median progress, and return the name of the setting that is shown."""
    own = of_main_setting(studies.PAPERS)
    shown = {name: own[own["curve"] == name].apply(best_gaps, axis=1).median() for name in COMPARED}
    data = pd.DataFrame(shown).reset_index(names="trials")
    with drawing.sheet(FOLDER / "more/tuning", data, (1, 1), (drawing.COLUMN, 2.9)) as [axes]:
        for name, gaps in shown.items():
            drawing.line(axes, gaps.index, gaps, gid=name, **LOOKS[name])
        axes.set(xlabel="trials", ylabel="best mean Φ(x) − Φ* so far", yscale="log")
        axes.set_title("What a search has found, as it goes on")
        drawing.label_decades(axes.yaxis)
    return f"{studies.LOGISTIC[studies.PAPERS]} and {own['budget'].iloc[0]}"


def counted(found: pd.DataFrame, column: str) -> str:
    """Return a table of the settings that a column names, with the algorithms that name each."""
    rows = found.assign(setting=found[column].dropna().map(list)).explode("setting")
    counts = rows.groupby("setting")["algo"].agg(
        lambda algos: ", ".join(
            f"{title(a)} ({count})" for a, count in algos.value_counts().items()
        )
    )
    return markdown(["setting", "searches"], counts.reset_index().values.tolist())


def write() -> None:
    """Write the page on the tunings, and its figure."""
    found = searches([*studies.TUNED, *studies.THEORY, "league"])
    logistic = [best_gaps(row) for _, row in found.iterrows() if row["study"] in studies.LOGISTIC]
    gains = np.array([gaps.iloc[-2:].iloc[0] / gaps.iloc[-1] for gaps in logistic])
    page = PAGE.format(
        setting=draw(),
        count=len(gains),
        median=np.nanmedian(gains),
        factor=STILL_IMPROVING,
        share=np.mean(gains > STILL_IMPROVING),
        widened=found["widened"].map(bool).sum(),
        total=len(found),
        edges=counted(found, "at_edge"),
        unmoved=counted(found, "unmoved"),
    )
    (studies.REPORTS / "tuning.md").write_text(page, "utf-8")
