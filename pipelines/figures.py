"""The paper's three figures, and those that test how far they hold."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from pipelines import studies, tunings
from pipelines.looks import FOLDER, LOOKS
from pipelines.studies import COMPARED, GDA, MAIN, PVR, SARAH, SETTING, THEOREMS_BATCH
from saddlekit.experiment.report import drawing, statistics, text
from saddlekit.experiment.report.drawing import COLUMN, PAGE, level

LABELS = {
    "oracle_calls": "oracle calls",
    "iteration": "iterations",
    "gap": "Φ(x) − Φ*",
    "stationarity_x": "stationarity in x",
    "stationarity_y": "stationarity in y",
    "least_rate": "least rate (nats)",
    "accuracy": "accuracy of the iterate",
    "retrained_accuracy": "accuracy after retraining",
}


def select(curves: pd.DataFrame, against: str, metric: str, names: Sequence[str]) -> pd.DataFrame:
    """Return the bands of these curves for one metric against one kind of cost."""
    chosen = (curves["against"] == against) & (curves["metric"] == metric)
    return curves[chosen & curves["curve"].isin(names)]


@contextmanager
def drawn(name: str, shown: list[pd.DataFrame], is_wide: bool = False) -> Iterator[Sequence[Axes]]:
    """Draw a panel for each table of bands, yield the panels, and then save the figure.

    The panels stand side by side if `is_wide`, and otherwise one above another in a column.
    """
    count = len(shown)
    shape = (1, count) if is_wide else (count, 1)
    size = (PAGE, 3.1) if is_wide else (COLUMN, 1.3 + 1.6 * count)
    legend_columns = 3 if is_wide else 2
    with drawing.sheet(FOLDER / name, pd.concat(shown), shape, size, legend_columns) as panels:
        for axes, bands in zip(panels, shown, strict=True):
            against, metric = bands[["against", "metric"]].iloc[0]
            looks = {name: look for name, look in LOOKS.items() if name in set(bands["curve"])}
            axes.set(xlabel=LABELS.get(against, against), ylabel=LABELS[metric])
            is_log = metric.startswith(("gap", "stationarity"))
            drawing.panel(axes, bands, looks, "y" if is_log else "")
        yield panels


def gaps(name: str, curves: pd.DataFrame, against: str, names: Sequence[str], batch: str) -> None:
    """Draw the gaps in both main settings side by side, each titled with the gap of x = 0."""
    own = {study: studies.main_setting(curves, study, batch) for study in MAIN}
    with drawn(name, [select(own[s], against, "gap", names) for s in MAIN], is_wide=True) as panels:
        for axes, study in zip(panels, MAIN, strict=True):
            gap = studies.gap_of_zero(study)
            title = (
                f"a9a, {studies.LOGISTIC[study]}, {batch}; x = 0 has a gap of {text.rounded(gap)}"
            )
            axes.set_title(title)
            if "p = 0.1" in names:
                axes.lines[0].set_gid(f"{PVR}, p tuned")


def figure_2(curves: pd.DataFrame) -> None:
    """Draw the accuracy under poisoning, of the iterate and after retraining."""
    names = [name for name in COMPARED if name != studies.SARAH_TUNED]
    shown = [select(curves, "oracle_calls", f"{of}accuracy", names) for of in ("", "retrained_")]
    with drawn("figure_2", shown) as panels:
        level(panels[1], studies.controls()["poisoning"]["constant shift"], "a constant shift")
        for axes in panels:
            axes.set_ylim(min(0.95 * pd.concat(shown)["median"].min(), 0.45), 1)
        panels[0].set_title("Poisoning: lower is the stronger attack")


def geometric_means(runs: pd.DataFrame, by: list[str], measure: str) -> pd.DataFrame:
    """Return each group's geometric mean of a measure, with its interval over the replicates."""
    rows = []
    for key, own in runs.groupby(by, sort=False):
        logs = statistics.replicates(np.log(own[measure]), own["tuning"])
        rows.append([*key, *np.exp(statistics.interval(logs))])
    return pd.DataFrame(rows, columns=[*by, measure, "low", "high"])


def dots(axes: Axes, where: pd.Series, points: pd.DataFrame, measure: str, **look: Any) -> None:
    """Draw one curve's points at the places `where`, each with its interval as a bar."""
    curve = points["curve"].iloc[0]
    axes.vlines(where, points["low"], points["high"], LOOKS[curve]["color"], lw=0.8)
    drawing.line(axes, where, points[measure], **LOOKS[curve] | {"gid": curve} | look)


def settings(finals: pd.DataFrame) -> None:
    """Draw every algorithm's last gap in every setting, with its interval."""
    runs = finals[finals["study"].isin(studies.LOGISTIC) & finals["curve"].isin(COMPARED)]
    table = geometric_means(runs, [*SETTING, "curve"], "gap")
    with drawing.sheet(FOLDER / "more/settings", table, (1, 3), (PAGE, 3), 5) as panels:
        table = table.assign(place=table["batch"] + "\n" + table["budget"])
        counts = table.groupby("study", sort=False)["place"].nunique()
        panels[0].get_gridspec().set_width_ratios(counts)  # type: ignore[union-attr]
        for axes, (study, points) in zip(panels, table.groupby("study", sort=False), strict=True):
            names = sorted(points["place"].unique(), key=lambda at: THEOREMS_BATCH in at)
            for at, curve in enumerate(COMPARED):
                own = points[points["curve"] == curve]
                dots(
                    axes, own["place"].map(names.index) + 0.15 * (at - 2), own, "gap", linestyle=""
                )
            shown = points["gap"][np.isfinite(points["gap"])]
            axes.set(yscale="log", ylim=(shown.min() / 4, shown.max() * 4))
            axes.set(xlim=(-0.5, len(names) - 0.5), title=studies.LOGISTIC[study])
            axes.set_xticks(range(len(names)), names, fontsize=6.5)
            axes.set_xticks(np.arange(len(names)) + 0.5, minor=True)
            axes.grid(False, axis="x")
            axes.grid(True, axis="x", which="minor", color="0.8")
            drawing.label_decades(axes.yaxis)
        panels[0].set_ylabel("last Φ(x) − Φ*")


def power_control(curves: pd.DataFrame) -> None:
    """Draw the least rate with and without smoothing, beside the optimum."""
    shown = select(curves, "iteration", "least_rate", [studies.PLAIN, GDA, PVR, SARAH])
    with drawn("more/power_control", [shown]) as [axes]:
        level(axes, studies.controls()["power_control"], "optimum")
        # Plain GDA goes behind the other lines, since its swings would hide them.
        axes.lines[-2].set_zorder(1.9)
        axes.set_title("Power control: smoothing stops the swings")


def theory(curves: pd.DataFrame) -> None:
    """Draw both players' stationarity under the steps of the paper's propositions."""
    shown = [select(curves, "iteration", f"stationarity_{part}", [PVR, SARAH]) for part in "xy"]
    plateau = pd.concat(shown).groupby(["curve", "at"])["median"].max().min()
    with drawn("more/theory", shown) as panels:
        for axes in panels:
            level(axes, plateau, "the best stationarity")
            axes.set_xscale("log")
        panels[0].set_title("With the propositions' steps, y hardly moves")


def main() -> None:
    """Draw the paper's figures and the further ones, and write the page on the tunings."""
    curves = pd.read_csv(studies.CURVES)
    finals = studies.finals()
    fixed_p = [name for name in LOOKS if name.startswith("p = ")]
    gaps("figure_1a", curves, "oracle_calls", [PVR, *fixed_p], studies.FREE_BATCH)
    gaps("figure_1b", curves, "oracle_calls", [*COMPARED, studies.VR_4B], studies.FREE_BATCH)
    figure_2(studies.main_setting(curves, "poisoning"))

    gaps("more/theorems_batch", curves, "oracle_calls", COMPARED, THEOREMS_BATCH)
    gaps("../timed/seconds", curves, "seconds", COMPARED, THEOREMS_BATCH)
    papers = studies.main_setting(curves, studies.PAPERS)
    shown = [select(papers, "oracle_calls", f"stationarity_{part}", COMPARED) for part in "xy"]
    with drawn("more/stationarity", shown) as panels:
        panels[0].set_title(f"a9a, {studies.LOGISTIC[studies.PAPERS]}, {studies.FREE_BATCH}")
    settings(finals[~studies.is_timed(finals)])
    power_control(curves[curves["study"] == "power_control"])
    theory(curves[curves["study"] == "theory"])
    tunings.write()
