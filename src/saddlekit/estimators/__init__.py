"""The scikit-learn estimators. Each poses a loss and an uncertainty set, and calls `solve`.

Read the files in this order:

1. `classifier` and `regressor` hold the public classes, and `base` holds the fit that they share.
   It builds on `settings` and `linear`.
2. `rows`, `uncertainties` and `columns` prepare the weights, the adversary and the matrix. `pilot`
   makes the plain fits that set a scale and a start.
3. `regularised` and `norms` define the minimax problem, `duality` bounds its duality gap, and
   `objective` joins the two.
4. `solver` calls `solve`. A nonsmooth objective goes through `stages` and `envelopes`.
   `certificate` checks the solution on the user's own columns.
5. `harm`, `hidden` and `memory` find what to warn of or refuse, and `notices` issues the warnings.

`scorers` serves scikit-learn's searches, and `constrained` holds `ConstrainedClassifier`.
"""

from saddlekit.estimators.base import ZeroModelWarning
from saddlekit.estimators.classifier import RobustClassifier
from saddlekit.estimators.regressor import RobustRegressor

__all__ = ["RobustClassifier", "RobustRegressor", "ZeroModelWarning"]
