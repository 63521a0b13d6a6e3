"""The paper's three figures, and under more/ those that test how far they hold."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from pipelines import drawing, studies
from pipelines.studies import COMPARED, PAPERS, PVR, SARAH, SETTING, THEOREMS_BATCH
from saddlekit.experiment.report.statistics import over_tunings

FIXED_P = ["p = 0.0001", "p = 0.1", "p = 0.8"]


def select(curves: pd.DataFrame, against: str, metric: str, names: Sequence[str]) -> pd.DataFrame:
    chosen = (curves["against"] == against) & (curves["metric"] == metric)
    return curves[chosen & curves["curve"].isin(names)]


def stacked(
    curves: pd.DataFrame, against: str, metrics: Sequence[str], names: Sequence[str]
) -> tuple[drawing.Figure, pd.DataFrame]:
    """One panel above another, in one column."""
    figure, panels = drawing.grid(len(metrics), 1, 1.3 + 1.6 * len(metrics))
    shown = [select(curves, against, metric, names) for metric in metrics]
    for axes, bands in zip(panels, shown, strict=True):
        drawing.panel(axes, bands, names)
        axes.xaxis.label.set_visible(axes is panels[-1])
    return figure, pd.concat(shown)


def figure_1a(curves: pd.DataFrame, finals: pd.DataFrame) -> None:
    figure, shown = stacked(curves, "oracle_calls", ["gap"], [PVR, *FIXED_P])
    tuned = finals[finals["curve"] == PVR]["p"]
    figure.axes[0].lines[0].set_label(f"p tuned: {tuned.min():.1g} to {tuned.max():.1g}")
    figure.axes[0].set_title("PVR-SGDA by its probability p of a full gradient")
    drawing.save(figure, "figure_1a", shown)


def comparison(curves: pd.DataFrame, name: str, against: str, metrics: Sequence[str]) -> None:
    figure, shown = stacked(curves, against, metrics, COMPARED)
    figure.axes[0].set_title(f"a9a, {studies.LOGISTIC[PAPERS]}, {curves['batch'].iloc[0]}")
    drawing.save(figure, name, shown)


def figure_2(curves: pd.DataFrame) -> None:
    names = [name for name in COMPARED if name != studies.SARAH_TUNED]
    figure, shown = stacked(curves, "oracle_calls", ["accuracy", "retrained_accuracy"], names)
    level = studies.references()["poisoning"]["constant shift"]
    figure.axes[1].axhline(level, color="black", linestyle=":", lw=0.9, label="a constant shift")
    for axes in figure.axes:
        axes.set_ylim(min(0.95 * shown["median"].min(), 0.45), 1)
    figure.axes[0].set_title("Poisoning: lower is the stronger attack")
    drawing.save(figure, "figure_2", shown)


def settings(finals: pd.DataFrame) -> None:
    """Every algorithm's last gap in every setting, with its interval."""
    runs = finals[finals["study"].isin(studies.LOGISTIC) & finals["curve"].isin(COMPARED)]
    rows = [
        [*key, *np.exp(over_tunings(np.log(own["gap"]), own["tuning"]))]
        for key, own in runs.groupby([*SETTING, "curve", "algo"], sort=False)
    ]
    table = pd.DataFrame(rows, columns=[*SETTING, "curve", "algo", "gap", "low", "high"])
    table["place"] = table["batch"] + "\n" + table["budget"]
    places = {study: table[table["study"] == study]["place"].unique() for study in studies.LOGISTIC}
    figure, panels = drawing.grid(1, len(places), 3.0, drawing.PAGE)
    panels[0].get_gridspec().set_width_ratios([len(own) for own in places.values()])
    for axes, (study, own) in zip(panels, places.items(), strict=True):
        names = sorted(own, key=lambda place: not place.startswith(studies.FREE_BATCH))
        points = table[table["study"] == study]
        for at, curve in enumerate(COMPARED):
            dots = points[points["curve"] == curve]
            where = dots["place"].map(names.index) + 0.15 * (at - 2)
            look = drawing.style(curve, dots["algo"].iloc[0]) | {"linestyle": "", "markersize": 4}
            axes.vlines(where, dots["low"], dots["high"].clip(upper=1e9), look["color"], lw=0.8)
            axes.plot(where, dots["gap"], label=curve, **look)
        gaps = points["gap"][np.isfinite(points["gap"])]
        axes.set(yscale="log", ylim=(gaps.min() / 4, gaps.max() * 4), xlim=(-0.5, len(names) - 0.5))
        axes.set_title(studies.LOGISTIC[study])
        axes.set_xticks(range(len(names)), names, fontsize=6.5)
        axes.set_xticks(np.arange(len(names)) + 0.5, minor=True)
        axes.grid(False, axis="x")
        axes.grid(True, axis="x", which="minor", color="0.8")
        drawing.label_decades(axes)
    panels[0].set_ylabel("last Φ(x) − Φ*")
    drawing.save(figure, "more/settings", table.drop(columns="place"), columns=5)


def power_control(curves: pd.DataFrame) -> None:
    names = [studies.PLAIN, "smoothed GDA", PVR, SARAH]
    figure, shown = stacked(curves, "iteration", ["least_rate"], names)
    best = studies.references()["power_control"]
    figure.axes[0].axhline(best, color="black", linestyle=":", linewidth=0.9, label="optimum")
    figure.axes[0].set_title("Power control: smoothing stops the swings")
    drawing.save(figure, "more/power_control", shown)


def theory(curves: pd.DataFrame) -> None:
    names = [PVR, SARAH]
    figure, [axes] = drawing.grid(1, 1, 2.9)
    in_x, in_y = (select(curves, "iteration", f"stationarity_{part}", names) for part in "xy")
    drawing.panel(axes, in_x, names)
    drawing.panel(axes, in_y, names, linestyle="--", marker="", label=None)
    pair = pd.concat([in_x, in_y]).groupby(["curve", "at"])["median"]
    best = pair.max().min()
    axes.axhline(best, color="black", linestyle=":", linewidth=0.9, label="the plateau")
    axes.plot([], [], "--", color="0.3", label="in y, which hardly moves")
    axes.set(xscale="log", ylim=(0.8 * pair.min().min(), 1.3 * pair.max().max()))
    axes.set(ylabel="stationarity (solid: in x)", title="With the propositions' steps")
    drawing.label_decades(axes)
    drawing.save(figure, "more/theory", pd.concat([in_x, in_y]))


def main() -> None:
    curves, finals = pd.read_csv(studies.CURVES), studies.finals()
    papers = studies.main_setting(curves, PAPERS)
    figure_1a(papers, studies.main_setting(finals, PAPERS))
    comparison(papers, "figure_1b", "oracle_calls", ["gap"])
    figure_2(studies.main_setting(curves, "poisoning"))

    theorems = studies.main_setting(curves, PAPERS, THEOREMS_BATCH)
    comparison(theorems, "more/theorems_batch", "oracle_calls", ["gap"])
    comparison(theorems, "../timed/seconds", "seconds", ["gap"])
    comparison(papers, "more/stationarity", "oracle_calls", ["stationarity_x", "stationarity_y"])
    settings(finals[~studies.is_timed(finals)])
    power_control(curves[curves["study"] == "power_control"])
    theory(curves[curves["study"] == "theory"])


if __name__ == "__main__":
    main()
