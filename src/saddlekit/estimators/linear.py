"""What every estimator shares: a linear model's predictions, and its algorithm as a setting."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray
from sklearn import exceptions
from sklearn.base import BaseEstimator, ClassifierMixin
from sklearn.utils.multiclass import check_classification_targets
from sklearn.utils.validation import check_is_fitted, validate_data

from saddlekit import _checks
from saddlekit._vectors import Array, Indices
from saddlekit.algorithms.base import Algorithm
from saddlekit.algorithms.multipliers import Multipliers
from saddlekit.designs import Matrix
from saddlekit.losses import probabilities
from saddlekit.problems._design import distinct
from saddlekit.run.result import ConvergenceWarning

# Arrays of these types are read as they are. Any other is converted to the first.
DTYPES = [np.float64, np.float32, np.int64, np.int32, np.int16, np.int8, np.uint8, np.bool_]
# X is converted to the model's type in blocks of about this many entries, to limit memory.
_BLOCK_ENTRIES = 2**20


class FitConvergenceWarning(ConvergenceWarning, exceptions.ConvergenceWarning):
    """A fit's convergence warning, which a filter for saddlekit's or scikit-learn's catches."""


def refuse_masks(**arrays: object) -> None:
    """Raise an error for masked entries, since scikit-learn's own checks would drop the mask."""
    for name, values in arrays.items():
        _checks.unmasked(name, values)


class LinearEstimator(BaseEstimator):
    """A linear model whose algorithm's settings a search can reach, as `algorithm__p`."""

    # This default serves an estimator that has no such setting.
    algorithm: Algorithm | None = None

    coef_: Array
    intercept_: Any

    def get_params(self, deep: bool = True) -> dict[str, Any]:
        """Return the settings. With `deep`, those of the algorithm are included."""
        found = super().get_params(deep)
        if deep and isinstance(self.algorithm, Algorithm):
            found |= {f"algorithm__{key}": at for key, at in self.algorithm.settings().items()}
        return found

    def set_params(self, **params: Any) -> Self:
        """Change the settings, and return the estimator.

        An algorithm is frozen, so a key such as `algorithm__p` replaces it with another.
        """
        keys = [key for key in params if key.startswith("algorithm__")]
        nested = {key.removeprefix("algorithm__"): params.pop(key) for key in keys}
        super().set_params(**params)
        if nested:
            algorithm = self.algorithm or Multipliers()
            if unknown := sorted(nested.keys() - algorithm.settings().keys()):
                raise ValueError(
                    f"algorithm__{unknown[0]} is no setting of {type(algorithm).__name__}, which "
                    f"has {', '.join(algorithm.settings())}; set `algorithm` to one that has it"
                )
            super().set_params(algorithm=replace(algorithm, **nested))
        return self

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.sparse = True
        return tags

    def _scores(self, X: Matrix) -> Array:
        """Check X, and return its scores, with a column for each output."""
        check_is_fitted(self)
        _checks.unmasked("X", X)
        X = validate_data(self, X, accept_sparse="csr", dtype=DTYPES, reset=False)
        return linear_scores(X, self.coef_, self.intercept_)


class LinearClassifier(ClassifierMixin, LinearEstimator):
    """A classifier that predicts the class with the highest linear score."""

    classes_: NDArray[Any]

    def decision_function(self, X: Matrix) -> Array:
        """Return each row's score for `classes_[1]`, or for each of more than two classes."""
        scores = self._scores(X)
        return scores[:, 0] if len(self.coef_) == 1 else scores

    def predict_proba(self, X: Matrix) -> Array:
        """Return each row's probability of each class, in the order of `classes_`."""
        return probabilities(self.decision_function(X))

    def predict(self, X: Matrix) -> Any:
        """Return each row's most probable class."""
        codes = predicted_codes(self.decision_function(X))
        return self.classes_[codes]

    def score(self, X: Matrix, y: ArrayLike, sample_weight: ArrayLike | None = None) -> float:
        """Return the accuracy, as in scikit-learn."""
        refuse_masks(y=y, sample_weight=sample_weight)
        return super().score(X, y, sample_weight)


def linear_scores(X: Matrix, coef: Array, intercept: Any) -> Array:
    """Return X · coefᵀ + intercept.

    A product copies X to match the model's type, so an X of another type is taken in blocks.
    """
    coef = np.atleast_2d(coef).T
    n = X.shape[0]
    if X.dtype == coef.dtype:
        return X @ coef + intercept
    step = max(n * _BLOCK_ENTRIES // max(X.size, 1), 1)
    return np.vstack([X[at : at + step] @ coef for at in range(0, n, step)]) + intercept


def predicted_codes(scores: Array) -> Indices:
    """Return each row's class, from one score for two classes, or a score for each of more."""
    return (scores.ravel() > 0).astype(int) if scores.size == len(scores) else scores.argmax(1)


def class_codes(y: NDArray[Any]) -> tuple[NDArray[Any], Indices]:
    """Return the classes in sorted order, and each row's place among them."""
    classes = distinct(y) if y.dtype.kind in "biuf" else None
    # A few whole numbers would pass scikit-learn's check, so they skip its two sorts of the labels.
    if classes is None or 2 * len(classes) > len(y) or (classes % 1.0).any():
        check_classification_targets(y)
        classes = np.unique(y)
    if len(classes) < 2:
        raise ValueError(f"y holds one class, {classes[0]}; it takes two to learn from")
    if len(classes) == 2:
        return classes, (y == classes[1]).astype(np.int8)
    return classes, np.searchsorted(classes, y)


def check_class_weight(given: object, *, allows_zero: bool) -> None:
    """Raise ValueError unless this is None, "balanced", or a dict of valid factors."""
    if isinstance(given, Mapping):
        for label, factor in given.items():
            _checks.number(f"class_weight[{label!r}]", factor, closed=allows_zero)
    elif not (given is None or (isinstance(given, str) and given == "balanced")):
        raise ValueError(f"class_weight must be a dict or 'balanced', got {given!r}")


def class_factors(given: Mapping[Any, float] | str, classes: NDArray[Any], totals: Any) -> Array:
    """Return each class's factor under `class_weight`, given each class's total weight."""
    if isinstance(given, str):
        return totals.max() / np.where(totals > 0, totals, np.inf)
    labels = classes.tolist()
    # A fold may lack a class, so a spare key is a fault only where a class goes without.
    spare = [label for label in given if label not in labels]
    if spare and not all(label in given for label in labels):
        raise ValueError(f"class_weight names {spare[0]!r}, but the classes are {labels[:20]}")
    return np.array([given.get(label, 1.0) for label in labels], float)
