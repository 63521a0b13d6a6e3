"""The step that the smoothed algorithms share."""

from dataclasses import dataclass

from saddlekit._vectors import add_scaled_difference, blend
from saddlekit.algorithms.base import Algorithm, State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import setting


@dataclass(frozen=True)
class Smoothed(Algorithm):
    """Descent-ascent on K(x, z; y) = f(x, y) + (r/2)‖x − z‖², where z trails x at the rate ρ.

    A subclass's `step` writes its estimate of ∇f to `state.estimate`, and then calls `move`.
    """

    r: float = setting(closed=True, search=(1e-4, 1), unit=lambda _, given: 1 / given["eta_x"])
    rho: float = setting(high=1, search=(3e-3, 1))

    def start(self, state: State, oracle: Oracle) -> None:
        super().start(state, oracle)
        state.z = state.now.x[: 0 if self.r == 0 else None].copy()  # with r = 0 it has no use

    def move(self, state: State, oracle: Oracle) -> None:
        """x ← P(x − η_x(v + r(x − z))), y ← P(y + η_y w), and then z ← z + ρ(x − z)."""
        now = state.now
        new = state.before
        (v, w) = state.estimate
        if self.r:
            new.x[:] = v
            add_scaled_difference(new.x, self.r, now.x, state.z)
        oracle.descend(now, new.x if self.r else v, self.eta_x, out=new.x)
        oracle.ascend(now, w, self.eta_y, out=new.y)
        if self.r:
            blend(state.z, 1 - self.rho, self.rho, new.x)
        state.advance()

    def departures(self) -> tuple[str, ...]:
        # At ρ = 1 the centre z is always x itself. A method names the case r = 0.
        return ("no smoothing",) if self.rho == 1 and self.r != 0 else ()
