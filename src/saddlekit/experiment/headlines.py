"""The measures that answer a problem's question, with the way in which each is better."""

from collections.abc import Collection, Mapping
from typing import Any

from saddlekit.problems.base import Problem

Headline = dict[str, str]  # Each measure has "lower" or "higher", and the first matters most.

OBJECTIVE = {"objective": "lower"}
STATIONARITY = {"stationarity_x": "lower", "stationarity_y": "lower"}

_BY_GROUP = {"worst_group_accuracy": "higher", "accuracy": "higher"}
# Releases up to 0.3.0 stored no headline, so their built-in problems are known by name.
_OF_EARLIER_RELEASES = {
    "robust_logistic": OBJECTIVE | {"accuracy": "higher"},
    "adversarial": OBJECTIVE | {"accuracy": "higher"},
    "poisoning": {"retrained_accuracy": "lower", "accuracy": "lower"},
    "power_control": {"least_rate": "higher"},
    "consensus": {"central_gap": "lower", "disagreement": "lower"},
    "auc": {"auc": "higher"},
    "group_network": _BY_GROUP,
    "classifier": _BY_GROUP,
    "regressor": {"tail_rmse": "lower", "rmse": "lower"},
    "constrained": {"accuracy": "higher"},
}


def of_problem(problem: Problem) -> Headline:
    """What it declares, or else the default. Raises ValueError for a bad declaration."""
    declared = problem.headline
    is_sound = isinstance(declared, Mapping) and all(
        isinstance(name, str) and way in ("lower", "higher") for name, way in declared.items()
    )
    if not is_sound:
        raise ValueError(
            f"{type(problem).__name__}.headline must map each measure to 'lower' or 'higher',"
            f" as in {{'accuracy': 'higher'}}, got {declared!r}"
        )
    return dict(declared or default(gives_worst_case(problem)))


def default(has_worst_case: bool) -> Headline:
    """Without Φ the objective is f itself, which a good run may rightly raise or lower."""
    return dict(OBJECTIVE if has_worst_case else STATIONARITY)


def gives_worst_case(problem: Problem) -> bool:
    """Whether the `objective` of this problem's histories is Φ."""
    if not problem.offers("worst_case"):
        return False
    try:
        return problem.worst_case(problem.x_set.project(problem.start()[0])) is not None
    except Exception:  # The run meets the same fault, and reports it as its outcome.
        return True


def of_earlier_run(parameters: Mapping[str, Any]) -> Headline:
    """The parent of a sweep has no problem, and so no headline."""
    if "problem" not in parameters:
        return {}
    return dict(_OF_EARLIER_RELEASES.get(parameters["problem"], OBJECTIVE))


def among(headline: Headline, measures: Collection[str]) -> Headline:
    """The part of a headline that was measured."""
    return {name: way for name, way in headline.items() if name in measures}
