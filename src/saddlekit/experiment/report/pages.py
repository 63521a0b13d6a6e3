"""The report of a sweep or a comparison: its curves, its table and its paired verdicts."""

from pathlib import Path

import pandas as pd

from saddlekit._files import write_bytes
from saddlekit.experiment.report import gaps, league, standings, tables, text, verdicts
from saddlekit.experiment.report.standings import COST, NO_BUDGET, SWEPT, TUNED
from saddlekit.experiment.report.tables import Table

_PAGE = """\
# Report

![The gap against oracle calls](gap_oracle_calls.png)
![The gap against seconds]({timed}gap_seconds.png)

A line is the median over the seeds, and its band holds their middle half. Each figure is also a PDF
and a CSV file. The [results](table.md) and [verdicts](verdicts.md) are also in LaTeX and CSV.

{tables}"""

_RESULTS = f"""\
# Results

A figure is the geometric mean of the replicates, with its 95% interval where there are enough.
A replicate is a tuning's median or, without several tunings, a seed. Two digits mean that 1% of the
first gap is left, and no gap is resolved beyond {standings.MOST_DIGITS} digits. A run is lost if it
diverged, failed, or ended worse than it began. The first two have an infinite gap, and where a
replicate is infinite, the median takes the place of the mean.
"""
_VERDICTS = f"# Verdicts\n\nEach row judges whether A beats B.\n\n{verdicts.RULE}\n"


def write(runs: pd.DataFrame, folder: Path, timed: Path | None = None) -> pd.DataFrame:
    """Returns the table to print. All that depends on the clock goes to `timed`, if it is given."""
    runs = standings.with_gaps(runs)
    results, about = standings.results(runs), _descriptions(runs)
    table = standings.table(results)
    is_main = runs["kind"].isin([TUNED, SWEPT])
    gaps.draw(runs[is_main], "oracle_calls", folder / "gap_oracle_calls")
    gaps.draw(runs[is_main], "seconds", (timed or folder) / "gap_seconds")

    sheet = table.merge(about, on="problem")
    if timed:
        tables.write_csv(timed / "table.csv", sheet)
        sheet = sheet.drop(columns="seconds")
    standing = [_standing(own) for _, own in sheet.groupby("problem", sort=False)]
    tables.write(folder / "table", standing, sheet, _RESULTS)
    pairs = verdicts.of_every_pair(results[results["kind"].isin([TUNED, SWEPT])])
    by_problem = pairs.merge(about, on="problem").groupby("problem", sort=False)
    judged = [_judged(own, table) for _, own in by_problem]
    tables.write(folder / "verdicts", judged, pairs, _VERDICTS)

    if (runs["kind"] == TUNED).any():
        return league.write(runs, results, table, about, folder, timed)
    both = "\n".join(each.in_markdown() for each in [*standing, *judged])
    page = _PAGE.format(timed=league.link(folder, timed), tables=both)
    write_bytes(folder / "report.md", page.encode())
    return pd.concat(each.cells.assign(problem=each.title) for each in standing).fillna("")


def _descriptions(runs: pd.DataFrame) -> pd.DataFrame:
    """For each problem: its settings and data, its budget, and what a gap is measured against."""
    rows = []
    for place, own in runs.groupby("run").tail(1).groupby("place", sort=False):
        first = own.iloc[0]
        sources = own.drop_duplicates("seed")["reference"].value_counts()
        counted = [f"{name} on {count} of the seeds" for name, count in sources.items()]
        against = " and ".join(counted if len(sources) > 1 else sources.index)
        method = f"{first['how']}, and Φ* is from {against}" if against else first["how"]
        subject = first["subject"] + ", drawn from the seed" * bool(first["is_drawn"])
        rows.append([place, subject, first["budget"], method])
    return pd.DataFrame(rows, columns=["problem", "subject", "budget", "method"])


def _note(row: pd.Series) -> str:
    method = row["method"][:1].upper() + row["method"][1:]
    budget = "no budget" if row["budget"] == NO_BUDGET else f"a budget of {row['budget']}"
    missed = " ∞ means that the tolerance was missed." * (row["measure"] == COST)
    return f"For {row['subject']}, with {budget}. {method}.{missed}"


def _standing(own: pd.DataFrame) -> Table:
    first = own.iloc[0]
    values = own[["value", "value_low", "value_high"]].itertuples(index=False)
    cells = {
        "algorithm": own["algorithm"],
        "steps": own["kind"],
        first["measure"]: [text.with_interval(*value) for value in values],
        "digits": own["digits"].map("{:.1f}".format),
        "seconds": own["seconds"].map(text.rounded) if "seconds" in own else None,
        "lost": own["diverged"].astype(str) + " of " + own["runs"].astype(str),
        "departures": own["departures"],
    }
    if first["kind"] == SWEPT:
        del cells["steps"]
    note = " ".join([_note(first), *standings.losses_in_words(own)])
    return Table(first["problem"], pd.DataFrame(cells).dropna(axis=1), note)


def _judged(own: pd.DataFrame, table: pd.DataFrame) -> Table:
    first = own.iloc[0]
    ratios = own[["figure", "low", "high"]].itertuples(index=False)
    cells = own[["A", "B"]].assign(ratio=[text.with_interval(*ratio) for ratio in ratios])
    cells = cells.rename(columns={"ratio": "A / B"}).assign(**{"A beats B": own["verdict"]})
    cells["pairs"] = own["pairs"].astype(str) + " of " + own["seeds"].astype(str)
    cells["lost by A, B"] = own["lost_by_A"].astype(str) + ", " + own["lost_by_B"].astype(str)
    ran = table[(table["problem"] == first["problem"]) & table["kind"].isin([TUNED, SWEPT])]
    departed = ran[ran["departures"] != "none"]
    notes = [f"The ratio is of {first['measure']}.", _note(first)]
    notes += [f"{row.algorithm} departs by: {row.departures}." for row in departed.itertuples()]
    notes += standings.losses_in_words(ran)
    if ran["runs"].min() < 2:
        notes.append("One seed decides nothing; sweep several, as in seed=0,1,2,3,4.")
    return Table(f"Verdicts on {first['problem']}", cells, " ".join(notes))
