"""A scorer that knows the limits, with which a search can reject the models that break them."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from sklearn.metrics import get_scorer
from sklearn.pipeline import Pipeline
from sklearn.utils.metadata_routing import MetadataRequest

from saddlekit.designs import Matrix
from saddlekit.estimators import scorers
from saddlekit.estimators.constrained.limits import GAPS, ROUNDING, check, limits_of, positive_code
from saddlekit.estimators.constrained.sample import Sample, codes_among
from saddlekit.estimators.rows import Rows, checked_weights


def limits_scorer(
    limits: Mapping[str, float],
    scoring: Any = "accuracy",
    *,
    column: Hashable = None,
    pos_label: Any = None,
) -> "LimitsScorer":
    """Make a `scoring` for scikit-learn's searches that ranks a model last if it breaks a limit.

    The score is that of `scoring` if the rates on the test rows meet every limit. Otherwise it is
    −Σ max(rate − limit, 0), which is under any score of a model that meets them. The rates of a
    small fold vary by chance, so leave the scorer's limits some room above the model's.

    Args:
        limits: Upper bounds by name, as in ConstrainedClassifier. Any classifier can be scored.
        scoring: One of scikit-learn's that is never negative, such as "balanced_accuracy".
        column: The name or index of X's column of groups, for a limit on a gap. Without one, the
            scorer takes `groups`, which a search passes on only under metadata routing.
        pos_label: The positive class. By default it is the model's `pos_label_` if it has one, and
            otherwise the later class in sorted order.

    Returns:
        A function of a fitted classifier, X, y, and optionally `groups` and `sample_weight`.

    Raises:
        ValueError: If a limit is unknown or not in [0, 1]. The scorer raises it if a gap has no
            groups, or if `scoring` is negative.

    Examples:
        >>> import saddlekit as sk
        >>> from sklearn.dummy import DummyClassifier
        >>> X, y = [[0], [1], [2], [3]], [0, 1, 1, 1]
        >>> always = DummyClassifier().fit(X, y)
        >>> sk.limits_scorer({"false_negative_rate": 0.25})(always, X, y)
        0.75
        >>> sk.limits_scorer({"false_positive_rate": 0.25})(always, X, y)
        -0.75
    """
    check(limits)
    return LimitsScorer(dict(limits), get_scorer(scoring or "accuracy"), column, pos_label)


@dataclass(frozen=True)
class LimitsScorer:
    """The scorer that `limits_scorer` makes, whose arguments are its fields."""

    limits: dict[str, float]
    scoring: Any
    column: Hashable
    pos_label: Any

    def __call__(
        self,
        estimator: Any,
        X: Matrix,
        y: ArrayLike,
        groups: ArrayLike | None = None,
        sample_weight: ArrayLike | None = None,
    ) -> float:
        has_gap = bool(self.limits.keys() & GAPS)
        groups = scorers.groups_of("limits_scorer", X, self.column, groups) if has_gap else None
        classes = estimator.classes_
        weights = checked_weights(sample_weight, np.size(y))
        predicted = codes_among(classes, np.ravel(estimator.predict(X)))
        rows = Rows(predicted, np.ravel(y), groups, weights)
        sample = Sample.of(rows, codes_among(classes, rows.y), len(classes), weights)
        table = sample.table(rows.X)
        limits = limits_of(self.limits, len(classes), self._positive(estimator))
        excess = sum(max(float(limit.value(table)) - limit.bound, 0.0) for limit in limits)
        if excess > ROUNDING:
            return -excess

        options = {} if weights is None else {"sample_weight": weights}
        score = float(self.scoring(estimator, X, y, **options))
        if score < 0:
            raise ValueError(
                "limits_scorer keeps negative scores for models that break a limit, but scoring "
                f"gave {score:.3g}; choose one that is never negative, such as 'accuracy'"
            )
        return score

    def get_metadata_routing(self) -> MetadataRequest:
        has_gap = bool(self.limits.keys() & GAPS)
        return scorers.request(self, groups=has_gap and self.column is None)

    def _positive(self, estimator: Any) -> int:
        """Return the positive class's code, by default that of the model inside any wrappers.

        A model that was fitted for one positive class must not be scored for the other.
        """
        model = estimator
        while isinstance(model, Pipeline) or hasattr(model, "best_estimator_"):
            model = model[-1] if isinstance(model, Pipeline) else model.best_estimator_
        label = getattr(model, "pos_label_", None) if self.pos_label is None else self.pos_label
        return positive_code(label, estimator.classes_)
