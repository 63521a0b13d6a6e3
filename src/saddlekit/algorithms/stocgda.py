"""Stochastic gradient descent-ascent, the baseline without variance reduction."""

from dataclasses import dataclass

from saddlekit.algorithms.base import Algorithm, State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import batch_setting


@dataclass(frozen=True)
class StocGDA(Algorithm):
    """Two-timescale stochastic gradient descent-ascent (Lin, Jin and Jordan 2020).

    Both players move from one point, by one batch, at b oracle calls an iteration:

        x ← P(x − η_x ∇ₓf_B),   y ← P(y + η_y ∇ᵧf_B)

    Here ∇f_B is the mean gradient of a batch B, and P projects onto a player's set. Without
    variance reduction, the step sizes set a noise floor.

    Args:
        eta_x: The step size η_x > 0 of x. By default `sk.solve` estimates it and adapts it.
        eta_y: The step size η_y > 0 of y. By default `sk.solve` estimates it and adapts it.
        batch_size: The number b of distinct samples in a batch, from 1 to n. The default is ⌈2√n⌉,
            or n if that is less.

    Raises:
        ValueError: If a setting is outside its range.

    Examples:
        >>> import numpy as np
        >>> import saddlekit as sk
        >>> X = np.random.default_rng(0).normal(size=(400, 3))
        >>> problem = sk.RobustLogistic(X, X[:, 0] > 0, lambda1=1.0)
        >>> result = sk.solve(problem, sk.StocGDA(), epochs=50)
        >>> bool(result.worst_case < 0.15)  # The loss starts at log 2 ≈ 0.69.
        True
    """

    batch_size: int = batch_setting()

    def step(self, state: State, oracle: Oracle) -> None:
        """Move both players by one batch's gradient."""
        now = state.now
        new = state.before
        gradient = state.estimate
        oracle.gradient(now, oracle.sample(self.batch_size), out=gradient)
        oracle.descend(now, gradient.x, self.eta_x, out=new.x)
        oracle.ascend(now, gradient.y, self.eta_y, out=new.y)
        state.advance()
