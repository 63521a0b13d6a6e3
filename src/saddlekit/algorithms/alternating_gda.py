"""Stochastic descent-ascent in which the players take turns."""

from dataclasses import dataclass

from saddlekit._vectors import Pair
from saddlekit.algorithms.base import Algorithm, State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import batch_setting


@dataclass(frozen=True)
class AlternatingGDA(Algorithm):
    """The stochastic alternating proximal gradient method of Boţ and Böhm.

    An iteration costs 2b oracle calls, since y moves at the new x and on a fresh batch:

        x ← P(x − η_x ∇ₓf_B(x, y)),   and then   y ← P(y + η_y ∇ᵧf_B′(x, y))

    Here ∇f_B is the mean gradient of a batch B, and P projects onto a player's set.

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
        >>> result = sk.solve(problem, sk.AlternatingGDA(), epochs=50)
        >>> bool(result.worst_case < 0.15)  # The loss starts at log 2 ≈ 0.69.
        True
    """

    batch_size: int = batch_setting()

    def step(self, state: State, oracle: Oracle) -> None:
        """Move x on one batch, and then y on another at the new x."""
        now = state.now
        new = state.before
        gradient = state.estimate
        oracle.gradient(now, oracle.sample(self.batch_size), out=gradient)
        oracle.descend(now, gradient.x, self.eta_x, out=new.x)

        halfway = Pair(new.x, now.y)
        oracle.gradient(halfway, oracle.sample(self.batch_size), out=gradient)
        oracle.ascend(halfway, gradient.y, self.eta_y, out=new.y)
        state.advance()
