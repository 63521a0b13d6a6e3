"""The one table of every claim in the paper's abstract, contributions and experiments."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import pandas as pd

from pipelines import claims, poisoning, studies
from pipelines.pages import emphasised
from pipelines.studies import PVR, SARAH, SARAH_PAPER, STOC, THEOREMS_BATCH, VR, VR_4B
from pipelines.theory import accuracy, scaling, smoothing, variance
from saddlekit.experiment.report import verdicts
from saddlekit.experiment.report.text import markdown, rounded

_THEORY_LINK = "theory/README.md#"
_LOGISTIC_LINK = "#robust-logistic-regression-on-a9a"
_POISONING_LINK = "#data-poisoning"
_BY_CONSTRUCTION = "true by construction"


class Verdict(NamedTuple):
    """The two cells that judge a claim: the verdict in words, and the figure behind it."""

    words: str
    figure: str


_NOT_RUN = Verdict("not run", "")


def _theory_verdict(found: pd.DataFrame, keys: Sequence[str], figure: str) -> Verdict:
    """Sum up the findings on the claims `keys`, over all the cases of their study.

    `figure` is a template, with a place for the range of their numbers.
    """
    own = found[found["claim"].isin(keys)]
    counts = own["verdict"].value_counts()
    words = ", ".join(
        f"{emphasised(str(word))} in {count}" for word, count in sorted(counts.items())
    )
    if len(counts) == 1:
        words = emphasised(counts.index[0])
    least, most = (_number(value) for value in own["figure"].agg(["min", "max"]))
    return Verdict(words, figure.format(least if least == most else f"{least} to {most}"))


def _runs_verdict(
    table: pd.DataFrame, measure: str, pairs: Sequence[tuple[str, str | float]], figure: str
) -> Verdict:
    """Sum up one setting's comparisons of these pairs of curves by one measure.

    `figure` is a template, with a place for the least favourable number.
    """
    is_meant = [pair in pairs for pair in zip(table["A"], table["B"], strict=True)]
    own = table[(table["measure"] == claims.MEASURES[measure]) & pd.Series(is_meant, table.index)]
    if own.empty:
        return _NOT_RUN
    words = emphasised(verdicts.overall(own["verdict"]))
    return Verdict(words, figure.format(_number(own["figure"].max())))


def _number(value: float) -> str:
    return "undefined" if math.isnan(value) else rounded(value)


def _theory_rows(found: pd.DataFrame) -> list[tuple[str, str, Verdict, str]]:
    """Return each claim of the theory, its place in the paper, its verdict and its section."""
    exponent = "exponent {}"
    bounds = accuracy.WITHIN_BOUND
    return [
        (
            f"{PVR} needs O(ε⁻⁴) iterations",
            "abstract, Theorem 1",
            _theory_verdict(found, [bounds[PVR]], exponent),
            "accuracy",
        ),
        (
            f"So does {SARAH}",
            "abstract, Theorem 2",
            _theory_verdict(found, [bounds[SARAH_PAPER]], exponent),
            "accuracy",
        ),
        (
            "That order beats other stochastic methods'",
            "abstract, contribution 1",
            _theory_verdict(
                found,
                [accuracy.BEATS_STOCHASTIC],
                "exponent less StocGDA's, which spans one decade of ε at most: {}",
            ),
            "accuracy",
        ),
        (
            "It matches the deterministic method's",
            "abstract, contribution 3",
            _theory_verdict(
                found, [accuracy.MATCHES_DETERMINISTIC], "exponent less smoothed GDA's: {}"
            ),
            "accuracy",
        ),
        (
            "Smoothing speeds convergence",
            "contribution 1",
            _theory_verdict(
                found,
                [smoothing.HELPS],
                "{}× the cost at r = 0; only the nonconvex f gains",
            ),
            "smoothing",
        ),
        (
            "Both are robust to the gradients' variance, from additive noise",
            "contribution 3",
            _theory_verdict(found, [variance.ROBUST[variance.ADDITIVE]], "exponent in σ: {}"),
            "variance",
        ),
        (
            "They are also robust to noise in the samples' curvature",
            "contribution 3",
            _theory_verdict(found, [variance.ROBUST[variance.CURVED]], "exponent in σ: {}"),
            "variance",
        ),
        (
            "Both need fewer gradients than the deterministic method",
            "contribution 3",
            _theory_verdict(found, list(scaling.FEWER_CALLS.values()), "{}× its cost"),
            "samples",
        ),
        (
            f"The cost of {SARAH} grows as √n",
            "contribution 2, Theorem 2",
            _theory_verdict(found, [scaling.LIKE_ROOT_N[SARAH_PAPER]], exponent),
            "samples",
        ),
    ]


def _logistic_rows(table: pd.DataFrame) -> list[tuple[str, str, Verdict]]:
    """Return each claim on robust logistic regression, its place in the paper and its verdict."""
    main = studies.main_setting(table, studies.PAPERS)

    def beats(a: str, *others: str) -> Verdict:
        return _runs_verdict(main, "gap", [(a, b) for b in others], "{}× the gap")

    def beats_vragda(a: str) -> Verdict:
        at_2b = beats(a, VR)
        at_4b = beats(a, VR_4B)
        words = at_2b.words if at_2b.words == at_4b.words else f"{at_2b.words}; at 4b {at_4b.words}"
        return Verdict(words, f"{at_2b.figure}; at 4b {at_4b.figure.removesuffix(' the gap')}")

    return [
        (
            f"{PVR} is fastest at a p between 0 and 1",
            "Figure 1a",
            beats(PVR, "p = 0.0001", "p = 1"),
        ),
        ("It is slower at p = 0.8 than at 0.1", "Figure 1a", beats("p = 0.1", "p = 0.8")),
        (f"{PVR} beats {STOC}", "Figure 1b", beats(PVR, STOC)),
        (f"{PVR} beats {VR}", "Figure 1b", beats_vragda(PVR)),
        (f"{SARAH} beats {STOC}", "Figure 1b", beats(SARAH_PAPER, STOC)),
        (f"{SARAH} beats {VR}", "Figure 1b", beats_vragda(SARAH_PAPER)),
        (f"{SARAH} beats {PVR}", "Figure 1b", beats(SARAH_PAPER, PVR)),
    ]


def _poisoning_rows(table: pd.DataFrame) -> list[tuple[str, str, Verdict]]:
    """Return each claim on data poisoning, its place in the paper and its verdict."""
    own = table[table["study"] == "poisoning"]
    early = own[own["budget"] == poisoning.EARLY]
    protocol = own[(own["budget"] == poisoning.PAPERS_PROTOCOL) & (own["batch"] == THEOREMS_BATCH)]

    def lower(setting: pd.DataFrame, a: str, *others: str) -> Verdict:
        return _runs_verdict(setting, "accuracy", [(a, b) for b in others], "difference {}")

    both = claims.BOTH_AGAINST_BASELINES
    return [
        (
            f"{PVR} lowers accuracy sooner than both baselines",
            "Figure 2",
            lower(early, PVR, STOC, VR),
        ),
        (f"So does {SARAH}", "Figure 2", lower(early, SARAH_PAPER, STOC, VR)),
        (f"{SARAH} lowers it sooner than {PVR}", "Figure 2", lower(early, SARAH_PAPER, PVR)),
        (f"{PVR} ends on a lower accuracy than both", "Table I", lower(protocol, PVR, STOC, VR)),
        (f"So does {SARAH}", "Table I", lower(protocol, SARAH_PAPER, STOC, VR)),
        (
            "Both are the stronger attack, if judged on Φ",
            "Table I",
            _runs_verdict(protocol, "objective", both, "difference {}"),
        ),
        (
            "Their 200 iterations cost less than the baselines'",
            "Table I, in seconds",
            _runs_verdict(protocol, "iteration_calls", both, "up to {}× the oracle calls"),
        ),
        (
            f"{SARAH} makes fewer calls an iteration than {PVR}",
            "abstract, contribution 2",
            _runs_verdict(
                protocol, "iteration_calls", [(SARAH_PAPER, PVR)], "{}× the calls, at p = 2b/n"
            ),
        ),
        (
            f"{PVR} needs less memory than {SARAH}",
            "contribution 2, Table I",
            _runs_verdict(protocol, "state_bytes", [(PVR, SARAH_PAPER)], "{}× the memory"),
        ),
    ]


def in_markdown(table: pd.DataFrame, found: pd.DataFrame) -> str:
    """Return the table, from the experiments' judged comparisons and the theory's findings."""
    rows = [
        [claim, where, *verdict, f"[{part}]({_THEORY_LINK}{part})"]
        for claim, where, verdict, part in _theory_rows(found)
    ]
    structure = f"Both have one loop, and {SARAH} takes no full gradient"
    link = "[algorithms](../docs/algorithms.md)"
    rows.append([structure, "abstract, contributions 2 and 3", _BY_CONSTRUCTION, "", link])
    sections = {
        f"[a9a]({_LOGISTIC_LINK})": _logistic_rows,
        f"[poisoning]({_POISONING_LINK})": _poisoning_rows,
    }
    for link, rows_of in sections.items():
        rows += [[claim, where, *verdict, link] for claim, where, verdict in rows_of(table)]
    return markdown(["claim", "where", "verdict", "figure", "evidence"], rows)
