"""The claims report: the verdicts first, and then all that they rest on."""

from pathlib import Path

import numpy as np
import pandas as pd

from pipelines import claims, studies, verdicts
from pipelines.studies import SETTING
from pipelines.verdicts import FAILS, HOLDS, OPEN
from saddlekit.experiment.report.text import markdown

WORDS = {HOLDS: "**yes**", FAILS: "**no**", OPEN: "open"}

PAGE = """\
# The paper's claims

The paper fixes no batch size and no budget, so each claim is judged in several settings. The
main one has the paper's λ₁ = 1/n², 30 epochs and a tuned batch.
No run can refute [the theorem](#the-theorem). Verdicts on time vary with the machine, and
have [a page of their own](timed/claims.md).

{brief}
## By setting

`dvc repro` writes this page. Every algorithm is tuned in each setting by
[one protocol](../docs/tuning.md). The paper states λ₁ = 1/n² and prints λ₁ = 0; b = 2√n is its
theorem's batch, and λ = 1/b its ZeroSARAH-SGDA. A ratio is of the last gaps, so under 1 favours the
claim. `claims.csv` has every comparison. The pipeline checks that every run is the published
algorithm, except where its name says "λ tuned".

{by_setting}
## What the runs reached

The median over all seeds, and in brackets the worst run. † counts those that diverged.

{reached}
## The rule

{rule}

Settings are tuned for the last Φ, not for an early fall or for an accuracy.

## The theorem

It bounds the best stationarity after T iterations by a constant times T^(−1/4), and leaves the
constant unstated, so no run can refute it. With the propositions' steps, on power control with
L near 1, this was seen:

{theory}
The [plateau](figures/more/theory.png) comes from the step in y. It is so short that η_y · T stays
far below 1, and y hardly leaves its start. x settles on the best response to that y. Its own
residual falls, while the users' rates draw apart and y's residual rises. The best stationarity is
where the two cross, and cannot improve until y moves, which takes a multiple of 1/η_y iterations.
"""

TIMED_PAGE = """\
# The paper's claims, by the clock

Seconds are the solver's own time on one core of the machine that ran `dvc repro`, so these verdicts
may differ on yours. They follow the same rule as [the other claims](../claims.md#the-rule).
`claims.csv` has every comparison.

{by_setting}
## What the runs reached

{reached}"""


def in_brief(by_setting: pd.DataFrame) -> str:
    rows = []
    for claim, own in by_setting.groupby("claim", sort=False):
        counts = [int((own["verdict"] == verdict).sum()) for verdict in (HOLDS, FAILS, OPEN)]
        holds, fails, _ = counts
        if holds and fails:
            words = "**depends on the setting**"
        elif holds or fails:
            words = "holds" if holds else "fails"
            words = f"**{words}**" if max(counts) == len(own) else f"{words}, or is open"
        else:
            words = "open"
        problem = "poisoning" if own["study"].iloc[0] == "poisoning" else "logistic"
        rows.append([problem, claim, WORDS[own["verdict"].iloc[0]], words, *counts])
    return markdown(["", "claim", "main setting", "over all", "holds", "fails", "open"], rows)


def cell(comparisons: pd.DataFrame) -> str:
    word, first = WORDS[verdicts.overall(comparisons["verdict"])], comparisons.iloc[0]
    if len(comparisons) > 1 or first["measure"] != claims.MEASURES["gap"]:
        return word
    middle, low, high = (f"{float(f'{x:.2g}'):g}" for x in first[["figure", "low", "high"]])
    return f"{word}, {middle}× [{low}, {high}]"


def reached(runs: pd.DataFrame) -> str:
    is_gap = runs["gap"].notna().any()
    values = runs["gap" if is_gap else "retrained_accuracy"]
    lost = int((np.isinf(values) | (runs["status"] == "diverged")).sum())
    form = "{:.2g} ({:.2g})" if is_gap else "{:.2f} ({:.2f})"
    return form.format(values.median(), values.max()) + (f" †{lost}" if lost else "")


def across_settings(cells: pd.Series, titles: dict[str, str]) -> str:
    """For each study a table, with a column for each of its settings."""
    sections = []
    for study in cells.index.unique("study"):
        own, title = cells.xs(study, level="study"), titles[study]
        wide = own.unstack(["batch", "budget"], sort=False).reindex(own.index.unique(0)).fillna("")
        wide = wide[sorted(wide, key=lambda setting: setting[0] != studies.FREE_BATCH)]
        header = [title, *(", ".join(setting) for setting in wide)]
        sections.append(markdown(header, wide.reset_index().to_numpy().tolist()))
    return "\n".join(sections)


def theory(runs: pd.DataFrame) -> str:
    header = ["algorithm", "T", "η_y · T", "best stationarity", "reached at", "last in x", "in y"]
    rows = []
    for name, own in runs.groupby("curve", sort=False):
        mid = own.median(numeric_only=True)
        figures = [f"{mid['iteration']:,.0f}", f"{mid['eta_y'] * mid['iteration']:.2g}"]
        figures += [f"{mid['best']:.2g}", f"{mid['best_at']:,.0f}"]
        rows.append([name, *figures, *(f"{mid[f'stationarity_{part}']:.2g}" for part in "xy")])
    return markdown(header, rows)


def write(folder: Path, page: str, table: pd.DataFrame, finals: pd.DataFrame, **more: str) -> None:
    folder.mkdir(exist_ok=True)
    table.to_csv(folder / "claims.csv", index=False, float_format="%.4g")
    by_setting = table.groupby(["claim", *SETTING], sort=False)
    tuned = finals[finals["study"].isin(studies.TUNED)].groupby(["curve", *SETTING], sort=False)
    measured = {study: f"Φ − Φ*, {title}" for study, title in studies.LOGISTIC.items()}
    measured["poisoning"] = "retrained accuracy"
    page = page.format(
        brief=in_brief(by_setting["verdict"].agg(verdicts.overall).reset_index()),
        by_setting=across_settings(by_setting.apply(cell), studies.TUNED),
        reached=across_settings(tuned.apply(reached), measured),
        **more,
    )
    (folder / "claims.md").write_text(page, "utf-8")


def main() -> None:
    finals = studies.finals()
    table, is_timed = claims.judged(finals), studies.is_timed(finals)
    on_time = studies.is_timed(table) | (table["measure"] == claims.MEASURES["iteration_seconds"])
    more = {"rule": verdicts.RULE, "theory": theory(finals[finals["study"] == "theory"])}
    write(studies.REPORTS, PAGE, table[~on_time], finals[~is_timed], **more)
    write(studies.TIMED, TIMED_PAGE, table[on_time], finals[is_timed])


if __name__ == "__main__":
    main()
