from dataclasses import dataclass

from saddlekit.algorithms.base import Algorithm, State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import batch_setting


@dataclass(frozen=True)
class Extragradient(Algorithm):
    """Korpelevich's method, with one batch B for both gradients: 2b oracle calls an iteration.

    x̂ = P(x − η_x ∇_x f_B(x, y)),  ŷ = P(y + η_y ∇_y f_B(x, y))
    x ← P(x − η_x ∇_x f_B(x̂, ŷ)),  y ← P(y + η_y ∇_y f_B(x̂, ŷ))
    """

    batch_size: int = batch_setting()

    def step(self, state: State, oracle: Oracle) -> None:
        now = state.now
        new = state.before
        gradient = state.estimate
        batch = oracle.sample(self.batch_size)
        oracle.gradient(now, batch, out=gradient)
        oracle.descend(now, gradient.x, self.eta_x, out=new.x)
        oracle.ascend(now, gradient.y, self.eta_y, out=new.y)

        oracle.gradient(new, batch, out=gradient)
        oracle.add_shared_difference(new, now, out=gradient)
        oracle.descend(now, gradient.x, self.eta_x, out=new.x)
        oracle.ascend(now, gradient.y, self.eta_y, out=new.y)
        state.advance()

    def stable_share(self) -> float:
        return 0.7  # it needs η < 1/L, where descent needs η < 2/L
