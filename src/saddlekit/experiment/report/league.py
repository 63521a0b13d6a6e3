"""A comparison's page: every algorithm on every problem, and their performance profiles."""

import math
import textwrap
from pathlib import Path

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.ticker import NullLocator, PercentFormatter

from saddlekit._files import write_bytes
from saddlekit.experiment.report import drawing, names, standings, tables, text
from saddlekit.experiment.report.standings import LONGER, TUNED, UNTUNED

_PANELS_PER_ROW = 4
# A profile is drawn up to this multiple of the least cost, which was chosen by judgement.
_LARGEST_RATIO = 64
_DASHES = {TUNED: "-", UNTUNED: (0, (2.5, 1.2))}

_PAGE = f"""\
# The league
{{caveat}}
Each cell gives the digits that an algorithm gained: **tuned / untuned / untuned with \
{standings.STRETCH} times the budget**.
Two digits mean that 1% of the first gap is left. The most in each column is in bold.
The last columns say how its runs, on any of the problems, depart from the published algorithm.

{{table}}
The [results](table.md) have the gaps with their intervals, and the [verdicts](verdicts.md) say
which differences are significant. Both are also in LaTeX and CSV.
{{sensitivity}}
![The tuned runs' gaps against oracle calls](gap_oracle_calls.png)

These are the tuned runs. A line is the median, and its band holds the middle half of the seeds.
[The same in seconds]({{timed}}gap_seconds.png).

![Performance profiles in oracle calls](profile.png)

A line shows the share of all problems and seeds on which an algorithm gained the problem's goal, at
no more than a multiple of the least cost that any needed. Higher is better.
[The same in seconds]({{timed}}profile_seconds.png).

## Method

{{problems}}
- A goal is the digits that half of the tuned runs gain. So a profile depends on who else runs, but
  the digits do not, unless Φ* is from the end of a run.
- Digits lie between 0 and {standings.MOST_DIGITS}. A cell is the mean over
  {{seeds}} seeds{{longer}}{{tunings}}.
- † counts the runs of a cell that diverged, failed, or ended worse than they began. The
  [results](table.md) give the causes.
- A run is read at its budget, between two rows of its history. Tuning is for the last gap at that
  budget, so it favours neither an early fall nor a short time.
"""
_QUICK_CAVEAT = """
**A quick comparison:** whatever was not tuned before had one short search, so its intervals and
verdicts leave out the luck of tuning.
"""
_TOLERANCE_CAVEAT = """
**Runs stop at a tolerance, and are tuned for their cost to reach it.** Judge them by the
[results](table.md), and not by these digits.
"""


def write(
    runs: pd.DataFrame,
    results: pd.DataFrame,
    table: pd.DataFrame,
    about: pd.DataFrame,
    folder: Path,
    timed: Path | None,
    parts: dict[str, str],
) -> pd.DataFrame:
    """Write the league's page, its CSV file and its profiles, and return its table as plain text.

    Args:
        runs: The table of histories, with gaps.
        results: A row for each run, from `standings.results`.
        table: A row for each curve, from `standings.table`.
        about: A description of each problem.
        folder: The report's folder.
        timed: A separate folder for all that depends on the clock, if there is one.
        parts: The Markdown for `sensitivity`, and the start of the links to what is `timed`.
    """
    cells = _cells(table, "**")
    departures = _departures(table)
    header = ["", *map(text.for_markdown, cells), *departures]
    cells = cells.join(departures.map(text.for_markdown))
    rows = [[text.for_markdown(str(name)), *row] for name, row in cells.iterrows()]
    problems = about.assign(goal=about["problem"].map(standings.goals(results))).astype(str)
    tunings = results.groupby(["place", "variant"])["tuning"].nunique().max()
    seeds, longer = (own["seed"].nunique() for own in (results, results[results["kind"] == LONGER]))
    is_quick = "is_quick" in runs and runs["is_quick"].any()
    caveat = _QUICK_CAVEAT if is_quick else ""
    if runs["has_tolerance"].any():
        caveat += _TOLERANCE_CAVEAT

    page = _PAGE.format(
        caveat=caveat,
        **parts,
        table=text.markdown(header, rows),
        problems=text.frame_in_markdown(problems),
        seeds=seeds,
        longer=f", or {longer} with the longer budget" if 0 < longer < seeds else "",
        tunings=f". A tuned one is the mean of {tunings} tunings' medians" if tunings > 1 else "",
    )
    write_bytes(folder / "league.md", page.encode())
    tables.write_csv(folder / "league.csv", table.drop(columns=["seconds"] if timed else []))
    profiles = {"oracle_calls": folder / "profile.png"}
    for cost, path in (profiles | {"seconds": (timed or folder) / "profile_seconds.png"}).items():
        _draw_profiles(standings.ratios(runs, results, cost), cost.replace("_", " "), path)
    return _cells(table, "").join(departures).reset_index()


def _with_means(table: pd.DataFrame) -> pd.DataFrame:
    """Put each algorithm's mean over the problems first, if there are several problems."""
    if (count := table["problem"].nunique()) == 1:
        return table
    own = table.groupby(["algorithm", "kind"], sort=False, as_index=False)
    means = own.agg(digits=("digits", "mean"), diverged=("diverged", "sum"))
    return pd.concat([means.assign(problem=f"mean of all {count}"), table], ignore_index=True)


def _cells(table: pd.DataFrame, bold: str) -> pd.DataFrame:
    """Return the league's cells, by algorithm and problem, with the best wrapped in `bold`."""
    table = _with_means(table)
    # Adding 0.0 turns −0.0 into 0.0.
    shown = table["digits"].round(1) + 0.0
    is_best = shown == shown.groupby([table["problem"], table["kind"]]).transform("max")
    words = shown.map("{:.1f}".format)
    table = table.assign(words=words.where(~is_best, bold + words + bold))

    def cell(own: pd.DataFrame) -> str:
        figures = own.set_index("kind")["words"].reindex([TUNED, UNTUNED, LONGER]).dropna()
        lost = own["diverged"].sum()
        return " / ".join(figures) + (f" †{lost}" if lost else "")

    cells = table.groupby(["algorithm", "problem"])[["kind", "words", "diverged"]].apply(cell)
    order = {"index": table["algorithm"].unique(), "columns": table["problem"].unique()}
    return cells.unstack().reindex(**order).fillna("").rename_axis("algorithm")


def _departures(table: pd.DataFrame) -> pd.DataFrame:
    """Return each algorithm's departures, in one column for tuned runs and one for untuned."""
    kinds = "departures, " + table["kind"].replace(LONGER, UNTUNED)
    return table.groupby(["algorithm", kinds])["departures"].agg(names.merged).unstack().fillna("")


def _draw_profiles(ratios: pd.DataFrame, cost: str, path: Path) -> None:
    """Draw a panel for each algorithm, since a dozen lines in one could not be told apart."""
    # One more panel holds the legend.
    count = ratios["variant"].nunique() + 1
    columns = min(_PANELS_PER_ROW, count)
    rows = math.ceil(count / columns)
    with drawing.picture(path, (drawing.PAGE, 1.75 * rows + 0.6), dpi=200) as figure:
        panels = figure.subplots(rows, columns, sharex=True, sharey=True, squeeze=False).ravel()
        _fill_panels(list(panels), columns, ratios)
        figure.supxlabel(f"{cost} to gain the goal, as a multiple of the least", fontsize=9)
        figure.supylabel("share of problems and seeds", fontsize=9)


def _fill_panels(panels: list[Axes], columns: int, ratios: pd.DataFrame) -> None:
    """Draw each variant's share of runs within a ratio of the least cost, over the others'."""
    variants = ratios.drop_duplicates("variant")
    grid = np.geomspace(1, _LARGEST_RATIO, 200)
    shares = {
        key: (own.to_numpy()[:, None] <= grid * (1 + 1e-9)).mean(axis=0)
        for key, own in ratios.groupby(["variant", "kind"])["ratio"]
    }
    for axes, variant, algo in zip(panels, variants["variant"], variants["algo"], strict=False):
        others = [
            each for (other, kind), each in shares.items() if other != variant and kind == TUNED
        ]
        if others:
            axes.plot(grid, np.transpose(others), color="0.85", lw=0.8)
        for kind, dashes in _DASHES.items():
            if (share := shares.get((variant, kind))) is not None:
                drawing.line(axes, grid, share, color=names.colour(algo), linestyle=dashes, lw=1.8)
        _label_panel(axes, ratios[ratios["variant"] == variant])
        axes.set(xscale="log", xlim=(1, _LARGEST_RATIO), ylim=(-0.03, 1.03), yticks=[0, 0.5, 1])
        axes.set_xticks([1, 4, 16, _LARGEST_RATIO], ["1×", "4×", "16×", f"{_LARGEST_RATIO}×"])
        axes.xaxis.set_minor_locator(NullLocator())
        axes.yaxis.set_major_formatter(PercentFormatter(1))
        axes.tick_params(labelsize=8)
        axes.grid(False)
    for axes in panels[len(variants) :]:
        axes.set_axis_off()
    for axes in panels[max(len(variants) - columns, 0) : len(variants)]:
        axes.tick_params(labelbottom=True)
    keys = [Line2D([], [], color="0.2", ls=dashes, label=kind) for kind, dashes in _DASHES.items()]
    keys.append(Line2D([], [], color="0.85", label="the others, tuned"))
    panels[-1].legend(handles=keys, loc="center", frameon=False, fontsize=8)


def _label_panel(axes: Axes, runs: pd.DataFrame) -> None:
    """Title a panel with its algorithm's name, and under it the departures of each line."""
    found = runs.groupby("kind")["departures"].agg(names.merged)
    notes = [f"{kind}: {each}" for kind, each in found.items() if each != names.PUBLISHED]
    lines = [line for note in notes for line in textwrap.wrap(note, 32, subsequent_indent="  ")]
    axes.set_title(text.for_figure("\n".join(lines)), loc="left", fontsize=6, pad=3)
    name = text.for_figure(runs["title"].iloc[0])
    axes.annotate(name, (0, 1), (0, 5 + 7 * len(lines)), "axes fraction", "offset points", size=9)
