"""TiAda, which adapts the ratio of the players' step sizes."""

from dataclasses import dataclass

from saddlekit._vectors import Pair
from saddlekit.algorithms.adaptive import Adaptive
from saddlekit.algorithms.base import State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import setting


@dataclass(frozen=True)
class TiAda(Adaptive):
    """Time-scale adaptive descent-ascent (Li, Yang and He 2023), at b oracle calls an iteration.

        u_x ← u_x + ‖∇ₓf_B‖²,   u_y ← u_y + ‖∇ᵧf_B‖²
        x ← P(x − η_x ∇ₓf_B / max(u_x, u_y)^α),   y ← P(y + η_y ∇ᵧf_B / u_y^β)

    Here ∇f_B is the mean gradient of a batch B, and P projects onto a player's set. With α > β, x
    comes to move more slowly than y whatever the step sizes. For a relative step size, the sum is
    divided by its largest term.

    Args:
        eta_x: The step size η_x > 0 of x. By default `sk.solve` estimates it and adapts it.
        eta_y: The step size η_y > 0 of y. By default `sk.solve` estimates it and adapts it.
        batch_size: The number b of distinct samples in a batch, from 1 to n. The default is ⌈2√n⌉,
            or n if that is less.
        relative_x: Whether η_x is relative to the largest gradient so far. By default it is True
            exactly if `eta_x` is left out.
        relative_y: The same for η_y and `eta_y`.
        alpha: The exponent α in (0, 1] for x. The default is 0.6, as in the authors' code.
        beta: The exponent β in (0, 1] for y. The default is 0.4, as in the authors' code.

    Raises:
        ValueError: If a setting is outside its range.

    Examples:
        >>> import numpy as np
        >>> import saddlekit as sk
        >>> X = np.random.default_rng(0).normal(size=(400, 3))
        >>> problem = sk.RobustLogistic(X, X[:, 0] > 0, lambda1=1.0)
        >>> result = sk.solve(problem, sk.TiAda(), epochs=50)
        >>> bool(result.worst_case < 0.15)  # The loss starts at log 2 ≈ 0.69.
        True
    """

    alpha: float = setting(0.6, high=1, search=(0.5, 0.9))
    beta: float = setting(0.4, high=1, search=(0.1, 0.49))

    def start(self, state: State, oracle: Oracle) -> None:
        """Add the sums u_x and u_y, as `state.sum_x` and `state.sum_y`."""
        super().start(state, oracle)
        state.sum_x = state.sum_y = 0.0

    def adapt(
        self, state: State, gradient: Pair, square_x: float, square_y: float
    ) -> tuple[float, float]:
        """Add the squared norms to the sums, and return the step sizes divided by their powers."""
        state.sum_x += square_x
        state.sum_y += square_y
        for_x = max(state.sum_x, state.sum_y)
        for_y = state.sum_y
        if self.relative_x:
            for_x /= max(state.largest_x, state.largest_y) or 1.0
        if self.relative_y:
            for_y /= state.largest_y or 1.0
        # A sum is 0 only while the gradient is, and then any step will do.
        return self.eta_x / (for_x or 1.0) ** self.alpha, self.eta_y / (for_y or 1.0) ** self.beta

    def departures(self) -> tuple[str, ...]:
        """Report relative step sizes, and exponents with α ≤ β."""
        is_reversed = self.alpha and self.beta and self.alpha <= self.beta
        return super().departures() + (("α ≤ β",) if is_reversed else ())
