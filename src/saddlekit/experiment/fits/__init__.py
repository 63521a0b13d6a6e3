"""Estimators as runs: each is fitted, tested beside the plain model, and saved."""

from typing import Any

import saddlekit as sk
from saddlekit.experiment.fits.base import EstimatorFit
from saddlekit.experiment.spec import Case


def kind_for(estimator: Any, case: Case) -> type[EstimatorFit]:
    """The EstimatorFit for what a Case has built, if that is no `sk.Problem`."""
    # These modules wait until now, since scikit-learn is slow to import.
    if case.data and isinstance(estimator, sk.ConstrainedClassifier):
        from saddlekit.experiment.fits.constrained import ConstrainedFit

        return ConstrainedFit
    if case.data and isinstance(estimator, sk.RobustClassifier | sk.RobustRegressor):
        from saddlekit.experiment.fits.robust import RobustFit

        return RobustFit
    raise ValueError(f"problem._target_ must give an sk.Problem, got {estimator!r}")
