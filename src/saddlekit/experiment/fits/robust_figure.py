"""What robustness costs: held-out mean loss against that of the tail or the worst group."""

from pathlib import Path

import numpy as np
import pandas as pd

from saddlekit._vectors import Array
from saddlekit.experiment.report import drawing

_ROBUST_COLOUR = "#0072B2"
_PLAIN_COLOUR = "#D55E00"
# Two labels must be this share of the points' range apart, in x or in y. The shares were chosen by
# judgement.
_LABEL_SPACING = np.array([0.08, 0.05])
# A label's alignments are indexed by the side of its point that it is on, which is 0, 1 or −1.
_ALIGN_ACROSS = ("center", "left", "right")
_ALIGN_UP = ("center", "bottom", "top")


def draw(points: pd.DataFrame, plain_title: str, across: str, up: str, path: Path) -> None:
    """Draw each model's worst loss against its mean loss, labelled with its setting.

    Args:
        points: A table with the columns model, the setting, mean_loss and worst_loss.
        plain_title: The plain model's entry in the legend.
        across: The label of the x axis.
        up: The label of the y axis.
        path: The PNG file to write.
    """
    setting = points.columns[1]
    places = points[["mean_loss", "worst_loss"]].to_numpy()
    is_plain, is_own = (points["model"].to_numpy() == name for name in ("plain", "robust"))
    name = "share of worst-case weights" if setting == "worst_case_share" else setting
    with drawing.picture(path, (7, 4.6)) as figure:
        axes = figure.subplots()
        axes.plot(
            *places[~is_plain].T, "o-", color=_ROBUST_COLOUR, markersize=4, label=f"by {name}"
        )
        axes.plot(*places[is_own].T, "*", color=_ROBUST_COLOUR, markersize=16, label="this run")
        axes.plot(*places[is_plain].T, "s", color=_PLAIN_COLOUR, markersize=8, label=plain_title)

        room = _LABEL_SPACING * np.ptp(places, axis=0)
        labelled = list[int]()
        for at in [*np.flatnonzero(is_own), *np.flatnonzero(~is_own & ~is_plain)[::-1]]:
            if all((np.abs(places[at] - places[other]) > room).any() for other in labelled):
                text = f"{points[setting].iloc[at]:.3g}"
                side = _clear_side(places, at)
                label = axes.annotate(
                    text,
                    places[at],
                    tuple((9 if is_own[at] else 5) * side),
                    textcoords="offset points",
                )
                label.set(ha=_ALIGN_ACROSS[round(side[0])], va=_ALIGN_UP[round(side[1])], size=9)
                labelled.append(at)
        axes.set(xlabel=across, ylabel=up, title="What robustness costs; lower left is better")
        axes.ticklabel_format(useOffset=False)
        axes.locator_params(nbins=6)
        axes.margins(0.14, 0.1)
        figure.legend(loc="outside lower center", ncols=3, frameon=False)


def _clear_side(places: Array, at: int) -> Array:
    """Return the one of eight directions from a point that is furthest from its neighbours."""
    angles = np.linspace(0, 2 * np.pi, 8, endpoint=False)
    sides = np.column_stack([np.cos(angles), np.sin(angles)])
    lines = (places[max(at - 1, 0) : at + 2] - places[at]) / (np.ptp(places, axis=0) + 1e-300)
    lines = lines[lines.any(axis=1)]
    nearness = sides @ (lines / np.linalg.norm(lines, axis=1, keepdims=True)).T
    return sides[nearness.max(axis=1, initial=-1).argmin()]
