"""Descent-ascent on STORM's estimate of the gradient."""

from dataclasses import dataclass

from saddlekit._vectors import blend
from saddlekit.algorithms.base import Algorithm, State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import batch_setting, setting


@dataclass(frozen=True)
class StormGDA(Algorithm):
    """Descent-ascent along STORM's estimate (Cutkosky and Orabona 2019), on a fixed schedule.

        (v, w) ← ∇f_{B,t} + (1 − a s_{t−1}²) ((v, w) − ∇f_{B,t−1}),   from (v, w) = ∇f_{B,0}
        x ← P(x − s_t η_x v),   y ← P(y + s_t η_y w),   where s_t = (1 + t/m)^(−1/3)

    Here ∇f_B is the mean gradient of a batch B, and P projects onto a player's set. An iteration
    costs 2b oracle calls, or b for the first, and none takes a full gradient. STORM itself adapts
    s_t to the gradients, so this is not any one paper's algorithm.

    Args:
        eta_x: The step size η_x > 0 of x. By default `sk.solve` estimates it and adapts it.
        eta_y: The step size η_y > 0 of y. By default `sk.solve` estimates it and adapts it.
        batch_size: The number b of distinct samples in a batch, from 1 to n. The default is ⌈2√n⌉,
            or n if that is less.
        momentum: The weight a in (0, 1] of the batch's own gradient, by default 0.1.
        delay: The number m > 0 of iterations over which the steps begin to decay, by default 100.

    Raises:
        ValueError: If a setting is outside its range.

    Examples:
        >>> import numpy as np
        >>> import saddlekit as sk
        >>> X = np.random.default_rng(0).normal(size=(400, 3))
        >>> problem = sk.RobustLogistic(X, X[:, 0] > 0, lambda1=1.0)
        >>> result = sk.solve(problem, sk.StormGDA(), epochs=50)
        >>> bool(result.worst_case < 0.15)  # The loss starts at log 2 ≈ 0.69.
        True
    """

    batch_size: int = batch_setting()
    momentum: float = setting(0.1, high=1, search=(1e-3, 1))
    delay: float = setting(100.0, search=(1, 1e4))

    def start(self, state: State, oracle: Oracle) -> None:
        """Add the estimate, and `state.gradient` as room for one batch's gradient."""
        super().start(state, oracle)
        state.gradient = oracle.zeros()

    def step(self, state: State, oracle: Oracle) -> None:
        """Update STORM's estimate on one batch, and move both players by the decayed steps."""
        now = state.now
        new = state.before
        estimate = state.estimate
        gradient = state.gradient
        batch = oracle.sample(self.batch_size)
        if state.iteration:
            kept = 1 - self.momentum * self._decay(state.iteration - 1) ** 2
            oracle.gradient(state.before, batch, out=gradient)
            for total, part in zip(estimate, gradient, strict=True):
                blend(total, kept, -kept, part)
        oracle.gradient(now, batch, out=gradient)
        for total, part in zip(estimate, gradient, strict=True):
            blend(total, 1.0, 1.0, part)

        share = self._decay(state.iteration)
        oracle.descend(now, estimate.x, share * self.eta_x, out=new.x)
        oracle.ascend(now, estimate.y, share * self.eta_y, out=new.y)
        state.advance()

    def _decay(self, iteration: int) -> float:
        """Return the factor s_t of the step sizes at this iteration."""
        return (1 + iteration / self.delay) ** (-1 / 3)

    def error_lifetime(self) -> float:
        """Return 1/a. The true lifetime grows as 1/s², but the shorter steps make up for that."""
        return 1 / self.momentum
