"""Descent-ascent in which both players take Adam's step."""

import math
from dataclasses import dataclass

from saddlekit._compile import kernel
from saddlekit._vectors import Array, Pair
from saddlekit.algorithms.adaptive import Adaptive
from saddlekit.algorithms.base import State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import setting

# This is Kingma and Ba's ε, which keeps the denominator positive.
_EPSILON = 1e-8
# A decay rate must stay under 1, where the bias correction would be 0/0.
_MAX_BETA = 1 - 1e-9


@dataclass(frozen=True)
class AdamGDA(Adaptive):
    """Adam (Kingma and Ba 2015) for both players at once, at b oracle calls an iteration.

        m ← β₁ m + (1 − β₁) ∇f_B,   u ← β₂ u + (1 − β₂) ∇f_B²,   entry by entry
        d = m̂ / (√û + 1e-8),   for m̂ = m / (1 − β₁ᵗ) and û = u / (1 − β₂ᵗ)
        x ← P(x − η_x d_x),   y ← P(y + η_y d_y)

    Here ∇f_B is the mean gradient of a batch B, and P projects onto a player's set. A step size
    that you give is PyTorch's learning rate. For a relative one, d is multiplied by the largest
    root mean square that the player's gradient has had.

    Args:
        eta_x: The step size η_x > 0 of x. By default `sk.solve` estimates it and adapts it.
        eta_y: The step size η_y > 0 of y. By default `sk.solve` estimates it and adapts it.
        batch_size: The number b of distinct samples in a batch, from 1 to n. The default is ⌈2√n⌉,
            or n if that is less.
        relative_x: Whether η_x is relative to the largest gradient so far. By default it is True
            exactly if `eta_x` is left out.
        relative_y: The same for η_y and `eta_y`.
        beta1: The decay rate β₁ of the first moment m, in [0, 1). The default is 0.9.
        beta2: The decay rate β₂ of the second moment u, in [0, 1). The default is 0.999.

    Raises:
        ValueError: If a setting is outside its range.

    Examples:
        >>> import numpy as np
        >>> import saddlekit as sk
        >>> X = np.random.default_rng(0).normal(size=(400, 3))
        >>> problem = sk.RobustLogistic(X, X[:, 0] > 0, lambda1=1.0)
        >>> result = sk.solve(problem, sk.AdamGDA(), epochs=50)
        >>> bool(result.worst_case < 0.15)  # The loss starts at log 2 ≈ 0.69.
        True
    """

    beta1: float = setting(0.9, closed=True, high=_MAX_BETA, search=(0.7, 0.99))
    beta2: float = setting(0.999, closed=True, high=_MAX_BETA, search=(0.99, 0.9999))

    def start(self, state: State, oracle: Oracle) -> None:
        """Add the moments m and u, as `state.mean` and `state.mean_square`."""
        super().start(state, oracle)
        state.mean = oracle.zeros()
        state.mean_square = oracle.zeros()

    def adapt(
        self, state: State, gradient: Pair, square_x: float, square_y: float
    ) -> tuple[float, float]:
        """Update the moments, replace the gradient by Adam's direction, and return the steps."""
        units = (
            math.sqrt(state.largest_x / gradient.x.size) if self.relative_x else 1.0,
            math.sqrt(state.largest_y / gradient.y.size) if self.relative_y else 1.0,
        )
        for player in zip(gradient, state.mean, state.mean_square, units, strict=True):
            _overwrite_with_adam_direction(*player, self.beta1, self.beta2, state.iteration + 1)
        return self.eta_x, self.eta_y

    def stable_share(self) -> float:
        """Return 1 − β₁, since m lags by 1/(1 − β₁) steps, which feeds the players' oscillation."""
        return 1 - self.beta1


@kernel
def _overwrite_with_adam_direction(
    gradient: Array, mean: Array, square: Array, unit: float, beta1: float, beta2: float, t: int
) -> None:
    """Update one player's moments for step t, and write unit·m̂/(√û + ε) over its gradient."""
    for_mean = unit / (1 - beta1**t)
    for_square = 1 / (1 - beta2**t)
    for i in range(gradient.size):
        mean[i] = beta1 * mean[i] + (1 - beta1) * gradient[i]
        square[i] = beta2 * square[i] + (1 - beta2) * gradient[i] ** 2
        gradient[i] = for_mean * mean[i] / (math.sqrt(for_square * square[i]) + _EPSILON)
