import math
from dataclasses import dataclass

from saddlekit._compile import kernel
from saddlekit._vectors import Array, Pair
from saddlekit.algorithms.adaptive import Adaptive
from saddlekit.algorithms.base import State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import setting

_EPSILON = 1e-8  # Kingma and Ba's
_MOST_BETA = 1 - 1e-9  # at 1 the correction for bias would be 0/0


@dataclass(frozen=True)
class AdamGDA(Adaptive):
    """Adam (Kingma and Ba 2015) for both players at once: b oracle calls an iteration.

        m ← β₁ m + (1 − β₁) ∇f_B,  u ← β₂ u + (1 − β₂) ∇f_B²,  entry by entry
        d = m̂ / (√û + 1e-8),  for m̂ = m / (1 − β₁ᵗ) and û = u / (1 − β₂ᵗ)
        x ← P(x − η_x d_x),  y ← P(y + η_y d_y)

    A step size that is left out is relative (`relative_x`, `relative_y`): d is multiplied by the
    largest root mean square that the player's gradient has had.
    """

    beta1: float = setting(0.9, closed=True, high=_MOST_BETA, search=(0.7, 0.99))
    beta2: float = setting(0.999, closed=True, high=_MOST_BETA, search=(0.99, 0.9999))

    def start(self, state: State, oracle: Oracle) -> None:
        super().start(state, oracle)
        state.mean = oracle.zeros()
        state.mean_square = oracle.zeros()

    def adapt(
        self, state: State, gradient: Pair, square_x: float, square_y: float
    ) -> tuple[float, float]:
        units = (
            math.sqrt(state.largest_x / gradient.x.size) if self.relative_x else 1.0,
            math.sqrt(state.largest_y / gradient.y.size) if self.relative_y else 1.0,
        )
        for player in zip(gradient, state.mean, state.mean_square, units, strict=True):
            _to_direction(*player, self.beta1, self.beta2, state.iteration + 1)
        return self.eta_x, self.eta_y

    def stable_share(self) -> float:
        return 1 - self.beta1  # m lags by 1/(1 − β₁) steps, which feeds the players' swing


@kernel
def _to_direction(
    gradient: Array, mean: Array, square: Array, unit: float, beta1: float, beta2: float, t: int
) -> None:
    for_mean = unit / (1 - beta1**t)
    for_square = 1 / (1 - beta2**t)
    for i in range(gradient.size):
        mean[i] = beta1 * mean[i] + (1 - beta1) * gradient[i]
        square[i] = beta2 * square[i] + (1 - beta2) * gradient[i] ** 2
        gradient[i] = for_mean * mean[i] / (math.sqrt(for_square * square[i]) + _EPSILON)
