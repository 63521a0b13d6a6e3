"""Estimators as runs: each is fitted, tested beside the plain model, and saved.

Read `base` first, which says what a run asks of an estimator, and then `held_out`, which measures a
model on the test rows. `robust` fits the robust estimators, with `trade_off` for the models to
compare them with and `robust_figure` for the figure. `constrained` fits the classifier under
limits, and `limits_figure` draws what those cost.
"""

from typing import Any

import saddlekit as sk
from saddlekit.experiment.fits.base import EstimatorFit
from saddlekit.experiment.spec import Case


def kind_for(estimator: Any, case: Case) -> type[EstimatorFit]:
    """Return the `EstimatorFit` class for what a Case has built, when that is no `sk.Problem`.

    Raises:
        ValueError: It is none of saddlekit's estimators, or the Case has no data.
    """
    # These modules are imported only now, since scikit-learn is slow to import.
    if case.data and isinstance(estimator, sk.ConstrainedClassifier):
        from saddlekit.experiment.fits.constrained import ConstrainedFit

        return ConstrainedFit
    if case.data and isinstance(estimator, sk.RobustClassifier | sk.RobustRegressor):
        from saddlekit.experiment.fits.robust import RobustFit

        return RobustFit
    raise ValueError(f"problem._target_ must give an sk.Problem, got {estimator!r}")
