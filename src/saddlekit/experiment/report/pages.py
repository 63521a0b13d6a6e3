"""The report of a sweep or a comparison: its figures, its table and its paired verdicts."""

import json
import os
import re
from pathlib import Path
from urllib.parse import quote

import numpy as np
import pandas as pd

from saddlekit._files import write_bytes
from saddlekit.experiment.report import (
    baseline,
    captioned,
    gaps,
    league,
    metrics,
    sensitivity,
    settings,
    standings,
    tables,
    text,
    verdicts,
)
from saddlekit.experiment.report.standings import SWEPT, TUNED

_PAGE = """\
# Report
{sensitivity}
![The gap against oracle calls](gap_oracle_calls.png)
![The gap against seconds]({timed}gap_seconds.png)

A line is the median over the seeds, and its band holds their middle half.{best} Each figure is also
a PDF and a CSV file. The [results](table.md) and [verdicts](verdicts.md) are also in LaTeX and CSV.

{tables}
## Settings

{settings}"""

_SENSITIVITY = """
![The score against the settings that were swept](sensitivity.png)

This is the score of the [results](table.md), against what was swept. A band is its 95% interval,
and a dashed line is a run that lacks the setting or leaves it open.
"""

# Every fit ends at its tolerance, so this page leaves out the curves and verdicts on its cost.
_PAGE_OF_ESTIMATORS = """\
# Report
{sensitivity}
{tables}
The [results](table.md) are also in LaTeX and CSV.

## Settings

{settings}"""
_HEADLINE = """
![The first held-out measure against the settings that were swept](sensitivity.png)
"""
_BEST_ONLY = " Of each heat map, only the best cell is drawn."

_RESULTS = f"""\
# Results

A figure is the geometric mean of the replicates, with its 95% interval where there are enough.
A replicate is a tuning's median or, without several tunings, a seed. Two digits mean that 1% of the
first gap is left, and no gap is resolved beyond {standings.MOST_DIGITS} digits. A run is lost if it
diverged, failed, or ended worse than it began. The first two have an infinite gap, and where a
replicate is infinite, the median takes the place of the mean.
"""
_VERDICTS = f"# Verdicts\n\nEach row judges whether A beats B.\n\n{verdicts.RULE}\n"
_TOO_FEW_SEEDS = f"""
No verdict is given on two curves with fewer than {verdicts.LEAST_REPLICATES} replicates in common.
Sweep several seeds, as in `seed=0,1,2,3,4`.
"""
_METHOD_COLUMNS = ["problem", "subject", "budget", "method"]


def write(
    runs: pd.DataFrame,
    folder: Path,
    timed: Path | None = None,
    against: str | None = None,
    destination: Path | None = None,
) -> pd.DataFrame:
    """Write a report's figures, tables and page, and return the table to print.

    The page is a league if any run was tuned, and otherwise the report of a sweep.

    Args:
        runs: A table of histories.
        folder: The folder to write in.
        timed: A folder for all that depends on the clock.
        against: The baseline. If it is named, only the pairs that it belongs to are judged.
        destination: Where `folder` will be copied to, from which its links to `timed` must work.
    """
    runs = runs[~runs["is_repeat"]] if "is_repeat" in runs else runs
    runs = standings.with_gaps(runs)
    runs = runs.iloc[pd.factorize(runs["place"])[0].argsort(kind="stable")]
    headline = standings.headline(runs)
    results = standings.results(runs)
    table = standings.table(results)
    about = _descriptions(runs)
    curves = settings.of_curves(runs)
    baselines = baseline.on_each_problem(against, curves) if against else None
    sheet = table.merge(curves, on=["problem", "algorithm"]).merge(about, on="problem")

    drawn = _with_estimators_headlines(sheet[sheet["kind"].isin([TUNED, SWEPT])], runs)
    panels = sensitivity.panels_of(drawn)
    if panels:
        sensitivity.draw(panels, folder / "sensitivity")
    hidden = sensitivity.outshone(panels)
    main_runs = runs[runs["kind"].isin([TUNED, SWEPT])]
    gaps.draw(main_runs, "oracle_calls", folder / "gap_oracle_calls", hidden)
    gaps.draw(main_runs, "seconds", (timed or folder) / "gap_seconds", hidden)

    data = _csv_table(sheet, table)
    if timed:
        tables.write_csv(timed / "table.csv", data)
        sheet = sheet.drop(columns="seconds")
        data = data.drop(columns="seconds")
    standing = captioned.results(sheet, headline)
    tables.write(folder / "table", standing, data, _RESULTS)
    metrics.write(folder / "metrics.json", sheet, headline)

    main_results = results[results["kind"].isin([TUNED, SWEPT])]
    pairs, unjudged = verdicts.of_pairs(main_results, baselines)
    judged = captioned.verdicts(pairs, sheet)
    caveat = _TOO_FEW_SEEDS if unjudged else ""
    tables.write(folder / "verdicts", judged, pairs, _VERDICTS + caveat)

    method = about[_METHOD_COLUMNS]
    to_timed = quote(os.path.relpath(timed, destination or folder)) + "/" if timed else ""
    figure = _SENSITIVITY if panels else ""
    if (runs["kind"] == TUNED).any():
        return league.write(
            runs, results, table, method, folder, timed, {"timed": to_timed, "sensitivity": figure}
        )
    if about["is_estimator"].all():
        page = _PAGE_OF_ESTIMATORS.format(
            sensitivity=_HEADLINE if panels else "",
            tables="\n".join(each.in_markdown() for each in standing),
            settings=text.frame_in_markdown(method[["problem", "subject"]]),
        )
    else:
        page = _PAGE.format(
            sensitivity=figure,
            timed=to_timed,
            best=_BEST_ONLY if hidden else "",
            tables="\n".join(each.in_markdown() for each in [*standing, *judged]) + caveat,
            settings=text.frame_in_markdown(method),
        )
    write_bytes(folder / "report.md", page.encode())
    printed = [
        each.cells.assign(problem=each.title.removeprefix(captioned.RESULTS_ON))
        for each in standing
    ]
    return pd.concat(printed).fillna("")


def copy(written: Path, folder: Path) -> None:
    """Copy a written report into a folder, after removing any sensitivity figure there.

    An earlier report's figure would otherwise be taken for this one's.
    """
    for suffix in (".pdf", ".png", ".csv"):
        (folder / "sensitivity").with_suffix(suffix).unlink(missing_ok=True)
    for path in written.iterdir():
        write_bytes(folder / path.name, path.read_bytes())


def _csv_table(sheet: pd.DataFrame, table: pd.DataFrame) -> pd.DataFrame:
    """Return the columns of table.csv, in which `budget` appears once even if it varies."""
    varied = settings.in_columns(sheet["varied"]).drop(columns="budget", errors="ignore")
    return pd.concat([sheet[[*table, *_METHOD_COLUMNS[1:]]], varied], axis=1)


def _with_estimators_headlines(sheet: pd.DataFrame, runs: pd.DataFrame) -> pd.DataFrame:
    """Put each estimator's first headline measure in the place of its score.

    Every fit ends at its tolerance, so a sweep of one asks about the model and not about its cost.
    """
    if "is_estimator" not in runs:
        return sheet
    sheet = sheet.copy()
    for problem, own in runs[runs["is_estimator"]].groupby("problem"):
        name, better = next(iter(standings.headline(own).items()))
        rows = sheet["problem_name"] == problem
        sheet.loc[rows, "value"] = sheet.loc[rows, name].abs().fillna(np.inf)
        sheet.loc[rows, ["value_low", "value_high"]] = np.nan
        sheet.loc[rows, "measure"] = f"{name} ({better} is better)"
    return sheet


def _descriptions(runs: pd.DataFrame) -> pd.DataFrame:
    """Describe each problem: its settings and data, its budget, and the source of its Φ*."""
    rows = []
    for place, own in runs.groupby("run").tail(1).groupby("place", sort=False):
        first = own.iloc[0]
        sources = own.drop_duplicates("seed")["reference"].value_counts()
        counted = [f"{name} on {count} of the seeds" for name, count in sources.items()]
        against = " and ".join(counted if len(sources) > 1 else sources.index)
        is_drawn = bool(first["is_drawn"])
        rows.append(
            {
                "problem": place,
                "subject": first["subject"] + (", drawn from the seed" if is_drawn else ""),
                "budget": first["budget"],
                "method": f"{first['how']}, and Φ* is from {against}" if against else first["how"],
                "data_name": _data_name(json.loads(first["case"]).get("data", "")),
                "is_drawn": is_drawn,
                "is_estimator": bool(first.get("is_estimator", False)),
                "unconverged": (own["status"] != "converged").sum(),
            }
        )
    return pd.DataFrame(rows)


def _data_name(described: str) -> str:
    """Strip the shape and the checksum from a case's description of its data."""
    return re.sub(r"( \d+×\d+)?( [0-9a-f]{12})?$", "", described)
