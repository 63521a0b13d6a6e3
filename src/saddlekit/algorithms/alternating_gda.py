from dataclasses import dataclass

from saddlekit._vectors import Pair
from saddlekit.algorithms.base import Algorithm, State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import batch_setting


@dataclass(frozen=True)
class AlternatingGDA(Algorithm):
    """Stochastic alternating proximal gradient (Boţ and Böhm): 2b oracle calls an iteration.

    x ← P(x − η_x ∇_x f_B),  and then, at the new x and on a fresh batch,  y ← P(y + η_y ∇_y f_B)
    """

    batch_size: int = batch_setting()

    def step(self, state: State, oracle: Oracle) -> None:
        now = state.now
        new = state.before
        gradient = state.estimate
        oracle.gradient(now, oracle.sample(self.batch_size), out=gradient)
        oracle.descend(now, gradient.x, self.eta_x, out=new.x)

        halfway = Pair(new.x, now.y)
        oracle.gradient(halfway, oracle.sample(self.batch_size), out=gradient)
        oracle.ascend(halfway, gradient.y, self.eta_y, out=new.y)
        state.advance()
