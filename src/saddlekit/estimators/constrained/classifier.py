"""The public classifier under limits: its settings, its fitted attributes and its warnings."""

from collections.abc import Mapping
from numbers import Integral
from typing import Any, ClassVar, Self

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray
from sklearn.utils import check_random_state, column_or_1d
from sklearn.utils.validation import validate_data

from saddlekit import _checks, _memory, _threads
from saddlekit._vectors import Array
from saddlekit.designs import Matrix
from saddlekit.estimators import ZeroModelWarning, memory, notices
from saddlekit.estimators.constrained import folds, limits, messages
from saddlekit.estimators.constrained.fitting import Fitter
from saddlekit.estimators.constrained.limits import (
    FOR_MANY_CLASSES,
    GAPS,
    limits_of,
    positive_code,
)
from saddlekit.estimators.constrained.report import Report
from saddlekit.estimators.constrained.runs import Runs
from saddlekit.estimators.constrained.sample import Sample, codes_among
from saddlekit.estimators.linear import (
    DTYPES,
    FitConvergenceWarning,
    LinearClassifier,
    check_class_weight,
    class_codes,
    class_factors,
    linear_scores,
    predicted_codes,
    refuse_masks,
)
from saddlekit.estimators.rows import Rows, checked_weights
from saddlekit.estimators.solver import Progress
from saddlekit.run.result import Result

# A report's intervals have this confidence, unless the model has its own.
_REPORTED_CONFIDENCE = 0.95
_ROUTING_ADVICE = (
    "A search keeps `groups` for its splitter unless you call "
    "sklearn.set_config(enable_metadata_routing=True)."
)


class ConstrainedClassifier(LinearClassifier):
    """A linear classifier, as accurate as it can be while its rates keep within limits.

    A fit seeks the linear model that solves

        minimise the error rate,   subject to   rateₖ ≤ limitₖ for each k.

    The problem is not convex, so it solves a smoothed one with `sk.Multipliers`, and ends with a
    local search on the counted rates.

    After `fit`, the rates counted from `predict` on the training rows meet every limit, or a
    warning says which do not. If logistic regression meets them, that is the model. New rows may
    break a limit by far, unless `cv` or `confidence` is set.

    Args:
        limits: Upper bounds from 0 to 1, by name. "demographic_parity", "equal_opportunity" and
            "equalized_odds" bound the largest gap between groups. "false_positive_rate",
            "false_negative_rate", "false_discovery_rate" and "selection_rate" bound a rate of all
            rows. Only "demographic_parity" takes more than two classes.
        confidence: The probability, such as 0.95, with which the limits also hold on new rows. Half
            of the rows are then held out to test the model.
        pos_label: The positive class. By default it is the later in sorted order, `classes_[1]`.
        l2: The ridge on the coefficients.
        class_weight: A factor on each class's errors, as a dict, or "balanced" for equal totals. It
            changes no rate.
        random_state: Chooses the rows that `confidence` holds out, or the folds of `cv`. With None,
            the folds are the same in every fit.
        cv: Sets the limits on out-of-fold predictions, so that they hold on new rows on average. It
            is a number of folds, such as 5, which are stratified by class and group; or a
            scikit-learn splitter; or a list of (train, test) indices. It excludes `confidence`.

    Attributes:
        coef_: The coefficients, with one row for two classes and otherwise a row for each class.
        intercept_: The intercept of each row of `coef_`.
        classes_: The labels, in sorted order.
        pos_label_: The positive class, or None if there are more than two.
        limits_: Each limit's bound, by name.
        rates_: Each limit's value on the training rows.
        cv_rates_: With `cv`, each limit's estimated mean value on new rows, and otherwise None.
        prices_: For each limit, roughly the accuracy that is gained per unit that it is loosened.

    Raises:
        ValueError: From `fit`, if a setting or the data is invalid, or a gap has no groups.

    Examples:
        >>> import numpy as np
        >>> import saddlekit as sk
        >>> rng = np.random.default_rng(0)
        >>> X = rng.normal(size=(1000, 2))
        >>> y = X[:, 0] + rng.normal(size=1000) > 0
        >>> model = sk.ConstrainedClassifier({"false_positive_rate": 0.1}).fit(X, y)
        >>> model.rates_["false_positive_rate"] <= 0.1
        True
    """

    __metadata_request__fit: ClassVar[dict[str, bool]] = {"groups": True}

    # A pickle from an earlier release lacks these, and takes these defaults.
    cv: Any = None
    cv_rates_: dict[str, float] | None = None

    def __init__(
        self,
        limits: Mapping[str, float] | None = None,
        *,
        confidence: float | None = None,
        pos_label: Any = None,
        l2: float = 1e-3,
        class_weight: Mapping[Any, float] | str | None = None,
        random_state: Any = None,
        cv: Any = None,
    ) -> None:
        self.limits = limits
        self.confidence = confidence
        self.pos_label = pos_label
        self.l2 = l2
        self.class_weight = class_weight
        self.random_state = random_state
        self.cv = cv

    def fit(
        self,
        X: Matrix,
        y: ArrayLike,
        groups: ArrayLike | None = None,
        sample_weight: ArrayLike | None = None,
    ) -> Self:
        """Fit the model.

        Args:
            X: A dense or sparse matrix or a DataFrame, without missing or masked entries.
            y: Each row's label.
            groups: For a limit on a gap, each row's group, in one column or several.
            sample_weight: Each row's weight, which applies to the rates as well as to the errors.

        Returns:
            The estimator itself.

        Raises:
            ValueError: If a setting or the data is invalid, or memory cannot hold the fit.
        """
        self._fit(X, y, groups, sample_weight, progress=None)
        return self

    def fit_with_history(
        self,
        X: Matrix,
        y: ArrayLike,
        groups: ArrayLike | None = None,
        progress: Progress | None = None,
        *,
        sample_weight: ArrayLike | None = None,
    ) -> Result:
        """Fit the model as `fit` does, and return all its solves as one result.

        Args:
            X: The features, as in `fit`.
            y: Each row's label.
            groups: Each row's group, as in `fit`.
            progress: A function that is called with a rough share of the work done.
            sample_weight: Each row's weight.

        Returns:
            An `sk.Result`, whose status is "stalled" if a limit is missed.
        """
        return self._fit(X, y, groups, sample_weight, progress)

    def report(
        self,
        X: Matrix,
        y: ArrayLike,
        groups: ArrayLike | None = None,
        sample_weight: ArrayLike | None = None,
    ) -> pd.DataFrame:
        """Count the model's rates on these rows, with a confidence interval for each.

        Args:
            X: The features.
            y: Each row's label.
            groups: Each row's group, which a limit on a gap needs.
            sample_weight: Each row's weight.

        Returns:
            A DataFrame with a row for each limit, which has its `limit` and `price`, and then a row
                for each of its rates in each group. `low` and `high` bound each `value` at
                `confidence`, or else at 95%. They are valid for rows that the model was not fitted
                to.

        Raises:
            ValueError: If `y` has the wrong length or a new label, or a gap has no groups.
        """
        predicted = predicted_codes(self.decision_function(X))
        refuse_masks(y=y, groups=groups, sample_weight=sample_weight)
        y = np.asarray(column_or_1d(y))
        if len(y) != len(predicted):
            raise ValueError(f"y must hold a label for each of {len(predicted)} rows, got {len(y)}")
        _check_groups(self.limits_, groups, "report(X, y, groups)")

        weights = checked_weights(sample_weight, len(y))
        rows = Rows(predicted, y, groups, weights)
        labels = codes_among(self.classes_, rows.y)
        sample = Sample.of(rows, labels, len(self.classes_), weights)
        positive = positive_code(self.pos_label_, self.classes_)
        risk = (1 - (self.confidence or _REPORTED_CONFIDENCE)) / 2
        report = Report(sample, rows.X, self.classes_, positive, risk)
        return report.frame(limits_of(self.limits_, len(self.classes_), positive), self.prices_)

    def check_settings(self) -> None:
        """Raise ValueError if a setting is invalid. `fit` calls this first."""
        if self.limits is not None:
            limits.check(self.limits)
        given = self.confidence
        if given is not None and not (isinstance(given, float | np.floating) and 0.5 <= given < 1):
            raise ValueError(f"confidence must be None or a number in [0.5, 1), got {given!r}")
        folds.check(self.cv)
        if self.cv is not None and self.confidence is not None:
            raise ValueError(
                "cv and confidence cannot be combined: with cv the limits hold on new rows on "
                "average, and with confidence in that share of fits. Give only one of them"
            )
        _checks.number("l2", self.l2)
        check_class_weight(self.class_weight, allows_zero=False)

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        if isinstance(self.limits, Mapping):
            tags.classifier_tags.multi_class = self.limits.keys() <= {FOR_MANY_CLASSES}
            # A limit may cost any amount of accuracy.
            tags.classifier_tags.poor_score = bool(self.limits)
        return tags

    def _fit(
        self,
        X: Matrix,
        y: ArrayLike,
        groups: ArrayLike | None,
        sample_weight: ArrayLike | None,
        progress: Progress | None,
    ) -> Result:
        """Check the input, fit, set the fitted attributes, and warn of anything amiss."""
        self.check_settings()
        given = dict(self.limits or {})
        refuse_masks(X=X, y=y, groups=groups, sample_weight=sample_weight)
        X, y = validate_data(self, X, y, accept_sparse="csr", dtype=DTYPES)
        _check_groups(given, groups, "fit(X, y, groups). " + _ROUTING_ADVICE)
        weights = checked_weights(sample_weight, X.shape[0])

        subject = f"a fit to {X.shape[0]:,} rows and {X.shape[1]:,} columns"
        with _memory.refusing(subject, memory.ADVICE), _threads.without_blas_threads():
            rows = Rows(X, np.asarray(y), groups if given.keys() & GAPS else None, weights)
            classes, labels = class_codes(rows.y)
            positive = positive_code(self.pos_label, classes)
            posed = limits_of(given, len(classes), positive)
            sample = Sample.of(rows, labels, len(classes), weights)
            runs = Runs(rows.n, progress)
            fitter = Fitter(sample, self._class_weights(classes, sample), self.l2, runs)
            if not posed or (self.cv is None and self.confidence is None):
                fit = fitter.on_these_rows(posed)
            elif self.confidence is None:
                fit = fitter.out_of_fold(posed, self._folds(X, y, groups, weights, sample))
            else:
                random = check_random_state(self.random_state)
                fit = fitter.on_new_rows(posed, 1 - self.confidence, random)

        self.classes_ = classes
        self.coef_ = fit.coef
        self.intercept_ = fit.intercept
        self.pos_label_ = classes.tolist()[positive] if len(classes) == 2 else None
        predicted = predicted_codes(linear_scores(rows.X, fit.coef, fit.intercept))
        table = sample.table(predicted)
        self.limits_ = given
        self.prices_ = fit.prices
        self.cv_rates_ = fit.cv_rates
        self.rates_ = {limit.name: float(limit.value(table)) for limit in posed}

        for sentence in messages.left_out(posed, sample):
            notices.warn(sentence, stacklevel=3)
        if fit.is_constant:
            sentence = messages.constant(posed, self.confidence, classes.tolist()[predicted[0]])
            notices.warn(sentence, ZeroModelWarning, stacklevel=3)
        elif (predicted == predicted[0]).all() and not fit.conflict:
            sentence = messages.constant_anyway(classes.tolist()[predicted[0]])
            notices.warn(sentence, ZeroModelWarning, stacklevel=3)
        elif self.cv is None and self.confidence is None:
            columns = np.count_nonzero(fit.coef.any(axis=0))
            for sentence in messages.too_few(posed, sample, predicted, int(columns)):
                notices.warn(sentence, stacklevel=3)
        elif fit.cv_rates and not fit.conflict:
            for sentence in messages.out_of_reach(posed, sample, fit.cv_rates):
                notices.warn(sentence, stacklevel=3)

        x = np.column_stack([fit.coef, fit.intercept]).ravel()
        if fault := messages.fault(posed, self.rates_, self.confidence, fit, fitter.shortfall):
            notices.warn(f"{type(self).__name__} {fault}", FitConvergenceWarning, stacklevel=3)
            return runs.together(x, "stalled", fault)
        return runs.together(x, "converged", messages.met(self.rates_))

    def _folds(
        self, X: Matrix, y: Any, groups: ArrayLike | None, weights: Array | None, sample: Sample
    ) -> list[folds.Fold]:
        """Return the folds that `cv` asks for."""
        if isinstance(self.cv, Integral):
            return folds.stratified(sample, int(self.cv), self.random_state)
        kept = np.arange(len(y)) if weights is None else np.flatnonzero(weights)
        return folds.from_splitter(self.cv, X, y, groups, sample, kept)

    def _class_weights(self, classes: NDArray[Any], sample: Sample) -> Array:
        if self.class_weight is None:
            return np.ones(len(classes))
        return class_factors(self.class_weight, classes, sample.perfect.sum(axis=(0, 2)))


def _check_groups(given: Mapping[str, float], groups: ArrayLike | None, call: str) -> None:
    """Raise ValueError if a limit is on a gap, and `call` was made without groups."""
    if groups is None and (gaps := [name for name in given if name in GAPS]):
        raise ValueError(f"{gaps[0]} compares groups, so it needs {call}")
