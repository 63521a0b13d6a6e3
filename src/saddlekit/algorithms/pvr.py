from dataclasses import dataclass

from saddlekit.algorithms.base import State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import batch_of, batch_setting, setting
from saddlekit.algorithms.smoothed import Smoothed


@dataclass(frozen=True)
class PVRSGDA(Smoothed):
    """Algorithm 1 of Jiang, Zhu, Zheng and So: n or 2b oracle calls an iteration.

        (v_t, w_t) = ∇f_t                                           with probability p
                     (v_{t−1}, w_{t−1}) + ∇f_{B,t} − ∇f_{B,t−1}     otherwise, for a batch B

    One coin serves both players, and iteration 0 takes the full gradient.
    """

    batch_size: int = batch_setting()
    p: float = setting(
        lambda n, given: min(1.0, 2 * batch_of(n, given) / n),
        high=1,
        search=(0.1, 100),
        unit=lambda n, given: batch_of(n, given) / n,
    )

    def step(self, state: State, oracle: Oracle) -> None:
        if state.iteration == 0 or oracle.coin(self.p):
            oracle.full_gradient(state.now, out=state.estimate)
        else:
            oracle.sarah_update(
                state.estimate, state.before, state.now, oracle.sample(self.batch_size)
            )
        self.move(state, oracle)

    def pass_length(self, n: int) -> float:
        return min(n / self.batch_size, 2 / self.p - 1)

    def error_lifetime(self) -> float:
        return (1 - self.p) / self.p
