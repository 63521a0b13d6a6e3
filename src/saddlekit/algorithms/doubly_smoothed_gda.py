"""Descent-ascent that smooths both players."""

from dataclasses import dataclass

from saddlekit._vectors import Pair, add_scaled_difference, blend
from saddlekit.algorithms.base import State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import setting
from saddlekit.algorithms.smoothed import Smoothed


@dataclass(frozen=True)
class DoublySmoothedGDA(Smoothed):
    """Doubly smoothed gradient descent-ascent (Zheng, Zhu, So, Blanchet and Li 2023).

    Each player is drawn towards a centre that trails it. y moves second, and sees the new x:

        x ← P(x − η_x (∇ₓf(x, y) + r (x − z))),      z ← z + ρ (x − z)
        y ← P(y + η_y (∇ᵧf(x, y) − r_y (y − u))),    u ← u + ρ_y (y − u)

    P projects onto a player's set. The gradients are exact, so an iteration costs 2n oracle calls.

    Args:
        eta_x: The step size η_x > 0 of x. By default `sk.solve` estimates it and adapts it.
        eta_y: The step size η_y > 0 of y. By default `sk.solve` estimates it and adapts it.
        r: The weight r ≥ 0 of the proximal term (r/2)‖x − z‖². By default it is chosen with the
            step sizes, or is 0.1/η_x if both are given.
        rho: The rate ρ in (0, 1] at which the centre z follows x. By default it is chosen with the
            step sizes, or is 0.5 if both are given.
        r_y: The weight of the proximal term in y. By default it is r η_x/η_y, which smooths both
            players alike in the units of their steps.
        rho_y: The rate in (0, 1] at which u follows y. By default it is ρ.

    Raises:
        ValueError: If a setting is outside its range.

    Examples:
        >>> import saddlekit as sk
        >>> problem = sk.PowerControl.fading(users=2, channels=16)
        >>> result = sk.solve(problem, sk.DoublySmoothedGDA(), epochs=500)
        >>> print(f"{result.worst_case:.1f}")
        -7.8
    """

    r_y: float = setting(closed=True, search=(1e-4, 1), unit=lambda _, given: 1 / given["eta_y"])
    rho_y: float = setting(high=1, search=(3e-3, 1))

    def start(self, state: State, oracle: Oracle) -> None:
        """Add the centre `state.u` of y to the state of `sk.Smoothed`."""
        super().start(state, oracle)
        state.u = state.now.y.copy()

    def step(self, state: State, oracle: Oracle) -> None:
        """Move x and its centre, and then y and its centre at the new x."""
        now = state.now
        new = state.before
        gradient = state.estimate
        oracle.full_gradient(now, out=gradient)
        if self.r:
            add_scaled_difference(gradient.x, self.r, now.x, state.z)
        oracle.descend(now, gradient.x, self.eta_x, out=new.x)
        if self.r:
            blend(state.z, 1 - self.rho, self.rho, new.x)

        r_y = self.r * self.eta_x / self.eta_y if self.r_y is None else self.r_y
        rho_y = self.rho_y or self.rho
        halfway = Pair(new.x, now.y)
        oracle.full_gradient(halfway, out=gradient)
        add_scaled_difference(gradient.y, r_y, state.u, now.y)
        oracle.ascend(halfway, gradient.y, self.eta_y, out=new.y)
        blend(state.u, 1 - rho_y, rho_y, new.y)
        state.advance()

    def departures(self) -> tuple[str, ...]:
        """Report each player whose smoothing the settings have switched off."""
        is_plain_in_y = self.r_y == 0 or (self.rho_y or self.rho) == 1
        return super().departures() + (("no smoothing in y",) if is_plain_in_y else ())
