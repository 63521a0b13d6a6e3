"""The stochastic extragradient method."""

from dataclasses import dataclass

from saddlekit.algorithms.base import Algorithm, State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import batch_setting


@dataclass(frozen=True)
class Extragradient(Algorithm):
    """The extragradient method (Korpelevich 1976), with one batch for both of its gradients.

        x̂ = P(x − η_x ∇ₓf_B(x, y)),   ŷ = P(y + η_y ∇ᵧf_B(x, y))
        x ← P(x − η_x ∇ₓf_B(x̂, ŷ)),   y ← P(y + η_y ∇ᵧf_B(x̂, ŷ))

    Here ∇f_B is the mean gradient of a batch B, and P projects onto a player's set. An iteration
    costs 2b oracle calls. Korpelevich's own method has b = n and η_x = η_y.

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
        >>> result = sk.solve(problem, sk.Extragradient(), epochs=50)
        >>> bool(result.worst_case < 0.15)  # The loss starts at log 2 ≈ 0.69.
        True
    """

    batch_size: int = batch_setting()

    def step(self, state: State, oracle: Oracle) -> None:
        """Take a trial step, and then step from the same point by the gradient at the trial."""
        now = state.now
        new = state.before
        gradient = state.estimate
        batch = oracle.sample(self.batch_size)
        oracle.gradient(now, batch, out=gradient)
        oracle.descend(now, gradient.x, self.eta_x, out=new.x)
        oracle.ascend(now, gradient.y, self.eta_y, out=new.y)

        # The second step adds the shared terms at `now`, so correct them to the trial's.
        oracle.gradient(new, batch, out=gradient)
        oracle.add_shared_difference(new, now, out=gradient)
        oracle.descend(now, gradient.x, self.eta_x, out=new.x)
        oracle.ascend(now, gradient.y, self.eta_y, out=new.y)
        state.advance()

    def stable_share(self) -> float:
        """Return 0.7, since this method needs η < 1/L, where plain descent needs η < 2/L."""
        return 0.7
