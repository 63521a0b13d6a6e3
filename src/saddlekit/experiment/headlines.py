"""The measures that answer a problem's question, with the way in which each is better."""

from collections.abc import Collection, Mapping
from typing import Any

from saddlekit.problems.base import Problem

# A headline maps each measure's name to "lower" or "higher". The first measure matters most.
Headline = dict[str, str]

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
    """Return the headline that a problem declares, or else the default.

    Raises:
        ValueError: If the declaration does not map names to "lower" or "higher".
    """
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
    """Return the objective as the headline if that is Φ, and otherwise the stationarity.

    Without Φ the objective is f itself, which a good run may rightly raise or lower.
    """
    return dict(OBJECTIVE if has_worst_case else STATIONARITY)


def gives_worst_case(problem: Problem) -> bool:
    """Return whether the `objective` of this problem's histories is Φ."""
    if not problem.offers("worst_case"):
        return False
    try:
        return problem.worst_case(problem.x_set.project(problem.start()[0])) is not None
    except Exception:  # The run meets the same fault, and reports it as its outcome.
        return True


def of_earlier_run(parameters: Mapping[str, Any]) -> Headline:
    """Return the headline of a run that stored none. A sweep's parent run gets an empty one."""
    if "problem" not in parameters:
        return {}
    return dict(_OF_EARLIER_RELEASES.get(parameters["problem"], OBJECTIVE))


def among(headline: Headline, measures: Collection[str]) -> Headline:
    """Return the part of a headline that was measured."""
    return {name: way for name, way in headline.items() if name in measures}
