"""The paper's first experiment: distributionally robust logistic regression."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import ArrayLike

from saddlekit import _checks
from saddlekit._vectors import Array, Pair
from saddlekit.designs import Matrix, design_of
from saddlekit.losses import Logistic
from saddlekit.problems import _design, _regulariser
from saddlekit.problems.reweighted import Reweighted
from saddlekit.problems.uncertainty import ChiSquare


class RobustLogistic(Reweighted):
    """Distributionally robust logistic regression, the paper's first experiment.

        f(x, y) = Σᵢ yᵢ ℓᵢ(x) − (λ₁/2)‖n·y − 1‖² + λ₂ Σⱼ αxⱼ²/(1 + αxⱼ²)

    ℓᵢ is the logistic loss of row i, and the adversary's weights y lie in the simplex. The model x
    has an entry for each column, and no intercept. The defaults are the paper's. It sets λ₁ = 1/n²
    but prints no such term, so the penalty is that of the work that it cites.

    Args:
        X: The data, a dense or sparse matrix with a row for each sample.
        y: The labels, of two classes. The greater label is the positive class.
        lambda1: The weight λ₁ ≥ 0 of the penalty on uneven weights. None means 1/n².
        lambda2: The weight λ₂ ≥ 0 of the nonconvex regulariser.
        alpha: The regulariser's sharpness α ≥ 0.
        test: A pair (X, y) on which the history's `accuracy` is measured. By default that is
            measured on the training rows.

    Raises:
        ValueError: If the data are not finite, the shapes do not fit, the labels are not of two
            classes, or a parameter is negative.

    Examples:
        At x = 0 every row loses log 2, however the rows are weighted.

        >>> import saddlekit as sk
        >>> problem = sk.RobustLogistic([[1.0, 0.0], [0.0, 1.0], [1.0, 1.0]], [1, 0, 1])
        >>> round(problem.worst_case([0.0, 0.0]), 4)
        0.6931
    """

    # The step sizes keep the meaning that they have in the paper.
    preconditions_steps = False
    headline: Mapping[str, str] = {"objective": "lower", "accuracy": "higher"}

    def __init__(
        self,
        X: Matrix,
        y: ArrayLike,
        lambda1: float | None = None,
        lambda2: float = 1e-3,
        alpha: float = 10.0,
        *,
        test: tuple[Matrix, ArrayLike] | None = None,
    ) -> None:
        X = _design.checked_matrix("X", X)
        n = X.shape[0]
        signs = _design.checked_signs("y", y, n)
        lambda1 = 1 / n**2 if lambda1 is None else lambda1
        self.lambda1 = _checks.number("lambda1", lambda1, closed=True)
        self.lambda2 = _checks.number("lambda2", lambda2, closed=True)
        self.alpha = _checks.number("alpha", alpha, closed=True)
        uncertainty = ChiSquare(n, stiffness=self.lambda1 * n**2)
        super().__init__(design_of(X), Logistic(signs), uncertainty)
        self._X = X
        self._positive = signs > 0
        self._test = None if test is None else _design.checked_test(test, X, y)

    def metrics(self, x: Array, y: Array) -> dict[str, float]:
        """Return the `accuracy` of x on the test rows, or else on the training rows."""
        if self._test is not None:
            return {"accuracy": _design.accuracy(*self._test, x)}
        # A slope's size is the probability of the wrong class. A tie counts as negative.
        wrong = np.abs(self.evaluation(x).slopes[0])
        mistakes = (wrong > 0.5) | ((wrong == 0.5) & self._positive)
        return {"accuracy": (self.n - np.count_nonzero(mistakes)) / self.n}

    def smoothness(self) -> float:
        """Return the largest of the bounds on f's second derivatives in x, in y and in both."""
        squares = _design.squared_row_norms(self._X)
        in_x = squares.max() / 4 + 2 * self.lambda2 * self.alpha
        # Each |ℓᵢ′| ≤ 1, so the mixed derivative is at most ‖X‖, and that at most ‖X‖_F.
        return float(max(in_x, np.sqrt(squares.sum()), self.concavity_in_y))

    def regulariser(self, x: Array) -> float:
        """Return g(x) = λ₂ Σⱼ αxⱼ²/(1 + αxⱼ²)."""
        return _regulariser.value(x, self.lambda2, self.alpha)

    def regulariser_curvatures(self, x: Array) -> Array:
        """Return the curvature of g's quadratic majoriser at x, for each entry."""
        return _regulariser.curvatures(x, self.lambda2, self.alpha)

    def add_shared_x(self, point: Pair, out: Array) -> None:
        """Add the regulariser's gradient to `out`."""
        _regulariser.add_gradient(point.x, self.lambda2, self.alpha, out)
