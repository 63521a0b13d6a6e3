"""Smoothed gradient descent-ascent with exact gradients."""

from dataclasses import dataclass

from saddlekit.algorithms.base import State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.smoothed import Smoothed


@dataclass(frozen=True)
class SmoothedGDA(Smoothed):
    """Deterministic smoothed gradient descent-ascent (Zhang, Xiao, Sun and Luo 2020).

    Both players move from the same point, and the centre z then follows the new x:

        x ← P(x − η_x (∇ₓf + r (x − z))),   y ← P(y + η_y ∇ᵧf),   z ← z + ρ (x − z)

    P projects onto a player's set. An iteration costs n oracle calls. With r = 0 this is plain
    gradient descent-ascent.

    Args:
        eta_x: The step size η_x > 0 of x. By default `sk.solve` estimates it and adapts it.
        eta_y: The step size η_y > 0 of y. By default `sk.solve` estimates it and adapts it.
        r: The weight r ≥ 0 of the proximal term (r/2)‖x − z‖². By default it is chosen with the
            step sizes, or is 0.1/η_x if both are given.
        rho: The rate ρ in (0, 1] at which the centre z follows x. By default it is chosen with the
            step sizes, or is 0.5 if both are given.

    Raises:
        ValueError: If a setting is outside its range.

    Examples:
        >>> import saddlekit as sk
        >>> problem = sk.PowerControl.fading(users=2, channels=16)
        >>> result = sk.solve(problem, sk.SmoothedGDA(), epochs=500)
        >>> print(f"{result.worst_case:.1f}")
        -7.8
    """

    def step(self, state: State, oracle: Oracle) -> None:
        """Take the smoothed step along the full gradient."""
        oracle.full_gradient(state.now, out=state.estimate)
        self.move(state, oracle)
