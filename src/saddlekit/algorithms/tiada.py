from dataclasses import dataclass

from saddlekit._vectors import Pair
from saddlekit.algorithms.adaptive import Adaptive
from saddlekit.algorithms.base import State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import setting


@dataclass(frozen=True)
class TiAda(Adaptive):
    """Time-scale adaptive descent-ascent (Li, Yang and He 2023): b oracle calls an iteration.

        u_x ← u_x + ‖∇_x f_B‖²,  u_y ← u_y + ‖∇_y f_B‖²
        x ← P(x − η_x ∇_x f_B / max(u_x, u_y)^α),  y ← P(y + η_y ∇_y f_B / u_y^β)

    With α > β, x comes to move more slowly than y whatever the step sizes. A step size that is
    left out is relative (`relative_x`, `relative_y`): each u counts in units of its largest term.
    """

    alpha: float = setting(0.6, high=1, search=(0.5, 0.9))
    beta: float = setting(0.4, high=1, search=(0.1, 0.49))

    def start(self, state: State, oracle: Oracle) -> None:
        super().start(state, oracle)
        state.sum_x = state.sum_y = 0.0

    def adapt(
        self, state: State, gradient: Pair, square_x: float, square_y: float
    ) -> tuple[float, float]:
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
        is_reversed = self.alpha and self.beta and self.alpha <= self.beta
        return super().departures() + (("α ≤ β",) if is_reversed else ())
