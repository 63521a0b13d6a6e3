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
    """f(x, y) = Σ yᵢ ℓᵢ(x) − (λ₁/2)‖n·y − 1‖² + λ₂ Σ αxⱼ²/(1 + αxⱼ²), with y in the simplex.

    ℓᵢ is the logistic loss of row i of X, which may be sparse or dense. `y` holds two classes, of
    which the greater is positive. `lambda1`, `lambda2` and `alpha` are λ₁, λ₂ and α, and default to
    the paper's, with λ₁ = 1/n². The history's `accuracy` is on `test`, a pair (X, y), or else on
    the training rows.
    """

    preconditions_steps = False  # its step sizes are the paper's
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
        if self._test is not None:
            return {"accuracy": _design.accuracy(*self._test, x)}
        # A slope's size is the probability of the wrong class. A tie counts as negative.
        wrong = np.abs(self.evaluation(x).slopes[0])
        mistakes = (wrong > 0.5) | ((wrong == 0.5) & self._positive)
        return {"accuracy": (self.n - np.count_nonzero(mistakes)) / self.n}

    def smoothness(self) -> float:
        squares = _design.squared_row_norms(self._X)
        in_x = squares.max() / 4 + 2 * self.lambda2 * self.alpha
        # Each |ℓᵢ′| ≤ 1, so the mixed derivative is at most ‖X‖, and that at most ‖X‖_F.
        return float(max(in_x, np.sqrt(squares.sum()), self.concavity_in_y))

    def regulariser(self, x: Array) -> float:
        return _regulariser.value(x, self.lambda2, self.alpha)

    def regulariser_curvatures(self, x: Array) -> Array:
        return _regulariser.curvatures(x, self.lambda2, self.alpha)

    def add_shared_x(self, point: Pair, out: Array) -> None:
        _regulariser.add_gradient(point.x, self.lambda2, self.alpha, out)
