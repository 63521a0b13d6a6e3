"""Every figure of the report."""

from collections.abc import Sequence

import pandas as pd

from pipelines import drawing, studies
from pipelines.studies import COMPARED, PVR, SARAH_TUNED, SETTINGS, STOC, VR

ROWS = ["objective", "gap", "stationarity_x", "stationarity_y"]


def select(
    curves: pd.DataFrame, study: str, against: str, metric: str, names: Sequence[str]
) -> pd.DataFrame:
    chosen = (curves[["study", "against", "metric"]] == [study, against, metric]).all(axis=1)
    return curves[chosen & curves["curve"].isin(names)]


def values_of_p(curves: pd.DataFrame) -> list[str]:
    return sorted({c for c in curves["curve"] if c.startswith("p = ")}, key=lambda c: float(c[4:]))


def by_setting(
    curves: pd.DataFrame, name: str, against: str, metrics: list[str], names: list[str]
) -> None:
    figure, axes = drawing.grid(len(metrics), len(SETTINGS), 2.3 if len(metrics) == 1 else 1.75)
    shown = []
    for row, metric in enumerate(metrics):
        for column, (study, title) in enumerate(SETTINGS.items()):
            shown.append(select(curves, study, against, metric, names))
            drawing.panel(axes[row, column], shown[-1], names)
            if metric == "objective":  # the panel of the gap shows the bands whole
                drawing.fit_to_medians(axes[row, column], shown[-1])
            axes[row, column].set_title("" if row else title)
            axes[row, column].yaxis.label.set_visible(column == 0)
            axes[row, column].xaxis.label.set_visible(row == len(metrics) - 1)
    drawing.save(figure, name, pd.concat(shown), columns=len(names))


def choice_of_p() -> None:
    finals = studies.finals().query("study in @studies.LOGISTIC and curve.str.startswith('p = ')")
    spread = finals.groupby(["study", "p"])["gap"].agg(median="median", low="min", high="max")
    bands = spread.reset_index().rename(columns={"p": "at"})
    bands = bands.assign(curve=PVR, algo="pvr", against="p", metric="gap")
    figure, axes = drawing.grid(1, len(studies.LOGISTIC))
    for each, (study, title) in zip(axes[0], studies.LOGISTIC.items(), strict=True):
        drawing.panel(each, bands[bands["study"] == study], [PVR])
        each.set(xscale="log", title=title, ylabel="last Φ(x) − Φ*" if each is axes[0, 0] else "")
    drawing.save(figure, "choice_of_p", bands)


def one_study(
    curves: pd.DataFrame,
    study: str,
    against: str,
    metrics: list[str],
    names: list[str],
    width: float,
) -> tuple[drawing.Figure, pd.DataFrame]:
    figure, axes = drawing.grid(1, len(metrics), 2.4, width)
    shown = [select(curves, study, against, metric, names) for metric in metrics]
    for each, bands in zip(axes[0], shown, strict=True):
        drawing.panel(each, bands, names)
    return figure, pd.concat(shown)


def poisoning(curves: pd.DataFrame) -> None:
    metrics = ["accuracy", "retrained_accuracy", "objective"]
    figure, shown = one_study(curves, "poisoning", "oracle_calls", metrics, COMPARED, drawing.WIDTH)
    for (name, level), dashes in zip(
        studies.references()["poisoning"].items(), [":", "-."], strict=True
    ):
        figure.axes[1].axhline(level, color="black", linestyle=dashes, linewidth=0.8, label=name)
    figure.axes[1].sharey(figure.axes[0])
    figure.axes[2].set_ylabel("Φ(x): minus the retrained loss")
    drawing.save(figure, "figure_2", shown, columns=4)


def power_control(curves: pd.DataFrame) -> None:
    names = ["plain GDA", "smoothed GDA", PVR, studies.SARAH]
    figure, shown = one_study(curves, "power_control", "iteration", ["least_rate"], names, 6)
    best = studies.references()["power_control"]
    figure.axes[0].axhline(best, color="black", linestyle=":", linewidth=0.8, label="optimum")
    drawing.save(figure, "power_control", shown)


def theory(curves: pd.DataFrame) -> None:
    names = [PVR, studies.SARAH]
    figure, shown = one_study(curves, "theory", "iteration", ["best_stationarity"], names, 4.5)
    T = shown["at"].agg(["min", "max"])
    rate = shown["median"].max() * (T / T.min()) ** -0.25
    figure.axes[0].plot(T, rate, ":", color="black", label="slope of $T^{-1/4}$")
    figure.axes[0].set(xscale="log", xlabel="iterations T")
    figure.axes[0].yaxis.set_major_formatter("{x:g}")
    figure.axes[0].yaxis.set_minor_formatter("{x:g}")
    drawing.save(figure, "theory", shown)


def main() -> None:
    curves = pd.read_csv(studies.CURVES)
    each_p = values_of_p(curves[curves["study"] == "lambda_n"])
    by_setting(curves, "overview", "oracle_calls", ["gap"], COMPARED)
    for against, suffix in [("oracle_calls", ""), ("seconds", "_seconds")]:
        by_setting(curves, f"figure_1a{suffix}", against, ROWS, each_p)
        by_setting(curves, f"figure_1b{suffix}", against, ROWS, COMPARED)
    choice_of_p()
    poisoning(curves)
    power_control(curves)
    theory(curves)
    metrics, names = ["objective", "worst_group_accuracy"], [STOC, VR, PVR, SARAH_TUNED]
    figure, shown = one_study(
        curves, "group_network", "oracle_calls", metrics, names, drawing.WIDTH
    )
    drawing.save(figure, "group_network", shown)


if __name__ == "__main__":
    main()
