"""The claims report: a short page of verdicts, and a longer one of all that they rest on."""

from collections.abc import Iterable

import numpy as np
import pandas as pd

from pipelines import a9a_smoothing, claims, overview, pages, poisoning, studies
from pipelines.studies import FREE_BATCH, MAIN, PAPERS, PVR, SETTING, USEFUL
from pipelines.theory.report import FINDINGS
from saddlekit.experiment.outcome import LOST
from saddlekit.experiment.report import tables, verdicts
from saddlekit.experiment.report.text import markdown, rounded, with_interval


def cell(comparisons: pd.DataFrame) -> str:
    """Return a claim's verdict in one setting, with the fewest pairs that a comparison has.

    It also has its figure, if that is a single ratio of gaps.
    """
    word = pages.emphasised(verdicts.overall(comparisons["verdict"]))
    first = comparisons.iloc[0]
    if len(comparisons) == 1 and first["measure"] == claims.MEASURES["gap"]:
        word += f", {with_interval(first['figure'], first['low'], first['high'], '×')}"
    return f"{word} ({comparisons['pairs'].min()} pairs)"


def in_brief(table: pd.DataFrame, mains: Iterable[str], of: Iterable[str]) -> str:
    """Return a Markdown table of claims, with a verdict in each main setting and a tally.

    Args:
        table: The judged comparisons.
        mains: The studies whose main setting gets a column.
        of: The studies to include. Their other settings are counted in the last column.
    """
    table = table[table["study"].isin(of)]
    chosen = {study: studies.main_setting(table, study) for study in mains}
    others = table.drop(pd.concat(chosen.values()).index)
    columns = {
        f"{studies.TITLES[study]}, {own['budget'].iloc[0]}": own.groupby("claim").apply(cell)
        for study, own in chosen.items()
    }
    found = others.groupby(["claim", *SETTING])["verdict"].agg(verdicts.overall)
    columns["in the other settings"] = found.groupby("claim").agg(counted)
    wide = pd.DataFrame(columns).reindex(table["claim"].unique()).fillna("")
    return markdown(["claim", *wide], wide.reset_index().to_numpy().tolist())


def counted(found: pd.Series) -> str:
    """Count verdicts in words, as in "holds in 3, level in 1"."""
    counts = found.value_counts()
    return ", ".join(f"{word} in {counts[word]}" for word in verdicts.VERDICTS if word in counts)


def facts(finals: pd.DataFrame) -> dict[str, str]:
    """Return the figures that the page's own sentences quote, by their names in its template."""
    zero = studies.gap_of_zero(PAPERS)
    nearest = finals[finals["study"] == PAPERS]["gap"].min()
    main = pd.concat(studies.main_setting(finals, study) for study in MAIN)
    pvr = main[main["curve"] == PVR]
    return {
        "zero": rounded(zero),
        "closer": rounded(nearest / zero),
        "zero_useful": rounded(studies.gap_of_zero(USEFUL)),
        "tunings": str(pvr["tuning"].nunique()),
        "p": f"{rounded(pvr['p'].min())} to {rounded(pvr['p'].max())}",
    }


def reached(runs: pd.DataFrame) -> str:
    """Return the runs' median and largest gap or retrained accuracy, with † for the lost runs."""
    is_gap = runs["gap"].notna().any()
    values = runs["gap" if is_gap else "retrained_accuracy"]
    lost = int((np.isinf(values) | runs["status"].isin(LOST)).sum())
    form = "{:.2g} ({:.2g})" if is_gap else "{:.2f} ({:.2f})"
    return form.format(values.median(), values.max()) + (f" †{lost}" if lost else "")


def across_settings(cells: pd.Series, titles: dict[str, str]) -> str:
    """Return a Markdown table for each study in `titles`, with a column for each setting."""
    sections = []
    for study in [study for study in cells.index.unique("study") if study in titles]:
        own = cells.xs(study, level="study")
        title = titles[study]
        wide = own.unstack(["batch", "budget"], sort=False).reindex(own.index.unique(0)).fillna("")
        wide = wide[sorted(wide, key=lambda setting: setting[0] != FREE_BATCH)]
        header = [title, *(", ".join(setting) for setting in wide)]
        sections.append(markdown(header, wide.reset_index().to_numpy().tolist()))
    return "\n".join(sections)


def evidence(table: pd.DataFrame, finals: pd.DataFrame) -> dict[str, str]:
    """Return the tables of each claim's verdict and each curve's result, in every setting."""
    tuned = finals[finals["study"].isin(studies.TITLES)].groupby(["curve", *SETTING], sort=False)
    measured = {study: f"Φ − Φ*, {title}" for study, title in studies.LOGISTIC.items()}
    measured |= {
        study: f"retrained accuracy, {title}" for study, title in studies.POISONING.items()
    }
    cells = table.groupby(["claim", *SETTING], sort=False).apply(cell)
    return {
        "by_setting": across_settings(cells, studies.TITLES),
        "reached": across_settings(tuned.apply(reached), measured),
    }


def theory(runs: pd.DataFrame) -> str:
    """Return the table of the stationarity that runs reach with the propositions' steps."""
    header = ["algorithm", "T", "η_y · T", "best stationarity", "reached at", "last in x", "in y"]
    rows = []
    for name, own in runs.groupby("curve", sort=False):
        mid = own.median(numeric_only=True)
        figures = [f"{mid['iteration']:,.0f}", f"{mid['eta_y'] * mid['iteration']:.2g}"]
        figures += [f"{mid['best']:.2g}", f"{mid['best_at']:,.0f}"]
        rows.append([name, *figures, *(f"{mid[f'stationarity_{part}']:.2g}" for part in "xy")])
    return markdown(header, rows)


def main() -> None:
    """Judge the paper's claims, and write the pages, tables and figure of the verdicts."""
    finals = studies.finals()
    counted = finals[~studies.is_timed(finals)]
    timed = finals[studies.is_timed(finals)]
    table, on_time = (claims.judged(finals, by_the_clock) for by_the_clock in (False, True))
    tables.write_csv(studies.REPORTS / "claims.csv", table)
    tables.write_csv(studies.TIMED / "claims.csv", on_time)
    poisoning.draw(table)
    pages.write(
        "claims.md",
        overview=overview.in_markdown(table, pd.read_csv(FINDINGS)),
        logistic=in_brief(table, MAIN, studies.LOGISTIC),
        a9a_smoothing=a9a_smoothing.table(),
        poisoning=poisoning.in_markdown(table),
        **facts(counted),
    )
    plateau = theory(finals[finals["study"] == "theory"])
    pages.write("evidence.md", **evidence(table, counted), rule=verdicts.RULE, theory=plateau)
    pages.write("timed/claims.md", **evidence(on_time, timed))
