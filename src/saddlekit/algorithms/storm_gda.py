from dataclasses import dataclass

from saddlekit._vectors import blend
from saddlekit.algorithms.base import Algorithm, State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import batch_setting, setting


@dataclass(frozen=True)
class StormGDA(Algorithm):
    """Descent-ascent along STORM's estimate (Cutkosky and Orabona 2019), on a fixed schedule.

        (v, w) ← ∇f_{B,t} + (1 − a s_{t−1}²)((v, w) − ∇f_{B,t−1}),  from (v, w) = ∇f_{B,0}
        x ← P(x − s_t η_x v),  y ← P(y + s_t η_y w)

    Here a is `momentum`, and s_t = (1 + t/`delay`)^(−1/3). An iteration costs 2b oracle calls, or
    b for the first. It takes no full gradient.
    """

    batch_size: int = batch_setting()
    momentum: float = setting(0.1, high=1, search=(1e-3, 1))
    delay: float = setting(100.0, search=(1, 1e4))

    def start(self, state: State, oracle: Oracle) -> None:
        super().start(state, oracle)
        state.gradient = oracle.zeros()

    def step(self, state: State, oracle: Oracle) -> None:
        now = state.now
        new = state.before
        estimate = state.estimate
        gradient = state.gradient
        batch = oracle.sample(self.batch_size)
        if state.iteration:
            kept = 1 - self.momentum * self._share(state.iteration - 1) ** 2
            oracle.gradient(state.before, batch, out=gradient)
            for total, part in zip(estimate, gradient, strict=True):
                blend(total, kept, -kept, part)
        oracle.gradient(now, batch, out=gradient)
        for total, part in zip(estimate, gradient, strict=True):
            blend(total, 1.0, 1.0, part)

        share = self._share(state.iteration)
        oracle.descend(now, estimate.x, share * self.eta_x, out=new.x)
        oracle.ascend(now, estimate.y, share * self.eta_y, out=new.y)
        state.advance()

    def _share(self, iteration: int) -> float:
        return (1 + iteration / self.delay) ** (-1 / 3)

    def error_lifetime(self) -> float:
        return 1 / self.momentum  # it grows as 1/s², for which the shorter steps make up
