"""Scorers of a model's worst case, with which a search can choose how robust it should be."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from sklearn.base import is_classifier
from sklearn.metrics import get_scorer
from sklearn.utils import _safe_indexing
from sklearn.utils.metadata_routing import MetadataRequest

from saddlekit import _checks
from saddlekit._vectors import Array
from saddlekit.designs import Matrix
from saddlekit.estimators.rows import Rows, checked_weights

# Such a function gives each row's loss, from the targets and the predictions.
RowLosses = Callable[[Any, Any], ArrayLike]

# Probabilities are clipped here, as in scikit-learn's log_loss.
_LEAST_PROBABILITY = np.finfo(float).eps


def worst_group_scorer(scoring: Any = None, *, column: Hashable = None) -> "WorstGroupScorer":
    """Make a `scoring` for scikit-learn's searches: the score of the group that does worst.

    Args:
        scoring: One of scikit-learn's, such as "accuracy". By default it is minus the mean loss,
            which is the log loss or the squared error.
        column: The name or index of X's column of groups. Without one, the scorer takes `groups`,
            which a search passes on only under metadata routing.

    Returns:
        A function of a fitted estimator, X, y, and optionally `groups` and `sample_weight`.

    Raises:
        ValueError: If `scoring` is unknown. The scorer raises it if it gets no groups.

    Examples:
        >>> import saddlekit as sk
        >>> from sklearn.dummy import DummyClassifier
        >>> X, y = [[0], [1], [2], [3]], [0, 1, 1, 1]
        >>> always = DummyClassifier().fit(X, y)
        >>> sk.worst_group_scorer("accuracy")(always, X, y, groups=["a", "a", "b", "b"])
        0.5
    """
    return WorstGroupScorer(None if scoring is None else get_scorer(scoring), column)


def tail_scorer(tail: float = 0.1, *, loss: RowLosses | None = None) -> "TailScorer":
    """Make a `scoring` for scikit-learn's searches: minus the mean of the worst losses.

    That mean is the conditional value at risk (CVaR) of the rows' losses.

    Args:
        tail: The fraction of the rows that it averages.
        loss: A function of y and the predictions, which gives each row's loss. By default it is the
            log loss or the squared error, whatever loss the model was fitted with.

    Returns:
        A function of a fitted estimator, X, y, and optionally `sample_weight`.

    Raises:
        ValueError: If `tail` is not in (0, 1], or `loss` is not a function.

    Examples:
        >>> import saddlekit as sk
        >>> from sklearn.dummy import DummyRegressor
        >>> X, y = [[0], [1], [2], [3]], [0.0, 0.0, 0.0, 4.0]
        >>> mean = DummyRegressor().fit(X, y)
        >>> print(f"{sk.tail_scorer(0.5)(mean, X, y):.1f}")
        -5.0
    """
    if not (loss is None or callable(loss)):
        raise ValueError(f"loss must be a function of y and the predictions, got {loss!r}")
    return TailScorer(_checks.number("tail", tail, high=1), loss)


@dataclass(frozen=True)
class WorstGroupScorer:
    """The scorer that `worst_group_scorer` makes, whose arguments are its fields."""

    scoring: Any
    column: Hashable

    def __call__(
        self,
        estimator: Any,
        X: Matrix,
        y: ArrayLike,
        groups: ArrayLike | None = None,
        sample_weight: ArrayLike | None = None,
    ) -> float:
        groups = groups_of("worst_group_scorer", X, self.column, groups)
        rows = _indexed_rows(y, groups, sample_weight)
        adversary: Any = rows.uncertainty("group")
        if self.scoring is None:
            return -adversary.worst_case(adversary.risks(_losses(estimator, X, y)[rows.X]))
        scores = []
        for members, shares in map(adversary.members, range(adversary.size)):
            own = [_safe_indexing(part, rows.X[members]) for part in (X, y)]
            weights = {} if rows.counts is None else {"sample_weight": shares}
            scores.append(self.scoring(estimator, *own, **weights))
        return float(np.min(scores))

    def get_metadata_routing(self) -> MetadataRequest:
        return request(self, groups=self.column is None)


@dataclass(frozen=True)
class TailScorer:
    """The scorer that `tail_scorer` makes, whose arguments are its fields."""

    tail: float
    loss: RowLosses | None

    def __call__(
        self, estimator: Any, X: Matrix, y: ArrayLike, sample_weight: ArrayLike | None = None
    ) -> float:
        rows = _indexed_rows(y, None, sample_weight)
        if self.loss is None:
            losses = _losses(estimator, X, y)
        else:
            losses = _checks.vector("loss", self.loss(y, estimator.predict(X)), np.size(y))
        adversary = rows.uncertainty("cvar", tail=self.tail)
        return -adversary.worst_case(adversary.risks(losses[rows.X]))

    def get_metadata_routing(self) -> MetadataRequest:
        return request(self)


def groups_of(scorer: str, X: Matrix, column: Hashable, groups: ArrayLike | None) -> ArrayLike:
    """Return X's column of groups if one is named, and otherwise those that were passed."""
    if column is not None:
        found = _safe_indexing(X, [column], axis=1)
        return found.toarray() if hasattr(found, "toarray") else found
    if groups is None:
        raise ValueError(
            f"{scorer} got no groups. Name their `column`, or call "
            "sklearn.set_config(enable_metadata_routing=True) and then fit(X, y, groups=…)."
        )
    return groups


def _indexed_rows(y: ArrayLike, groups: ArrayLike | None, sample_weight: ArrayLike | None) -> Rows:
    """Return rows whose X holds each one's position among all the user's rows."""
    places = np.arange(np.size(y))
    return Rows(places, places, groups, checked_weights(sample_weight, len(places)))


def _losses(estimator: Any, X: Matrix, y: ArrayLike) -> Array:
    """Return each row's log loss for a classifier, and otherwise its squared error."""
    if is_classifier(estimator):
        is_true = np.reshape(np.asarray(y), (-1, 1)) == estimator.classes_
        probabilities = (estimator.predict_proba(X) * is_true).sum(axis=1, dtype=float)
        return -np.log(probabilities.clip(_LEAST_PROBABILITY))
    targets = _checks.finite("y", y).ravel()
    predictions = _checks.vector("predictions", np.ravel(estimator.predict(X)), len(targets))
    return (predictions - targets) ** 2


def request(scorer: object, **others: bool) -> MetadataRequest:
    """Ask metadata routing for the weights, and for each of the others that is true."""
    found: Any = MetadataRequest(owner=type(scorer).__name__)
    for name, is_wanted in {"sample_weight": True, **others}.items():
        found.score.add_request(param=name, alias=is_wanted)
    return found
