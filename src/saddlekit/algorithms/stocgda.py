from dataclasses import dataclass

from saddlekit.algorithms.base import Algorithm, State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import batch_setting


@dataclass(frozen=True)
class StocGDA(Algorithm):
    """Two-timescale stochastic GDA (Lin, Jin and Jordan 2020): b oracle calls an iteration.

    x ← P(x − η_x ∇_x f_B),  y ← P(y + η_y ∇_y f_B),  both from one point and one batch B
    """

    batch_size: int = batch_setting()

    def step(self, state: State, oracle: Oracle) -> None:
        now = state.now
        new = state.before
        gradient = state.estimate
        oracle.gradient(now, oracle.sample(self.batch_size), out=gradient)
        oracle.descend(now, gradient.x, self.eta_x, out=new.x)
        oracle.ascend(now, gradient.y, self.eta_y, out=new.y)
        state.advance()
