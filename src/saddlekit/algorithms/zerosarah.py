import math
from dataclasses import dataclass
from typing import Self

from saddlekit._vectors import blend, exchange_rows
from saddlekit.algorithms.base import State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import batch_of, batch_setting, setting
from saddlekit.algorithms.smoothed import Smoothed


@dataclass(frozen=True)
class ZeroSarahSGDA(Smoothed):
    """Algorithm 2 of Jiang, Zhu, Zheng and So: 2b oracle calls an iteration, and no full gradient.

        v_t = (1 − λ) v_{t−1} + λ mean(d) + mean over B of (∇f_{i,t} − (1 − λ) ∇f_{i,t−1} − λ d_i)
        d_i = ∇f_{i,t} for i in B

    w_t and its trackers h_i follow the same rule. `lam` is λ: 8/b by default, 1/b in the paper.
    """

    batch_size: int = batch_setting()
    lam: float = setting(
        lambda n, given: min(1.0, 8 / batch_of(n, given)), high=1, search=(1e-3, 1)
    )

    stores_table = True

    def start(self, state: State, oracle: Oracle) -> None:
        super().start(state, oracle)
        state.trackers = oracle.table()  # (d_i, h_i)
        state.tracker_mean = oracle.zeros()

    def step(self, state: State, oracle: Oracle) -> None:
        lam = self.lam
        estimate = state.estimate
        mean = state.tracker_mean
        batch = oracle.sample(self.batch_size)
        current = oracle.sample_gradients(state.now, batch)
        tracked = exchange_rows(state.trackers, batch, current)
        change = correction = current - tracked
        # At λ = 1 the last point has no weight. The paper's update still pays for it.
        if lam < 1 or not oracle.y_update:
            previous = oracle.sample_gradients(state.before, batch)
            blend(previous, 1 - lam, lam, tracked)
            correction = current - previous

        blend(estimate.x, 1 - lam, lam, mean.x)
        blend(estimate.y, 1 - lam, lam, mean.y)
        oracle.add_rows(correction, batch, 1 / self.batch_size, out=estimate)
        oracle.add_rows(change, batch, 1 / oracle.n, out=mean)
        self.move(state, oracle)

    def error_lifetime(self) -> float:
        return 1 / self.lam

    def as_published(self, n: int) -> Self:
        return self.with_defaults(lam=1 / batch_of(n, self.settings())).for_size(n)

    def departures(self) -> tuple[str, ...]:
        return super().departures() + self._departures_of_lam()

    def _departures_of_lam(self) -> tuple[str, ...]:
        in_batches = 8 if self.lam is None else self.lam * (self.batch_size or math.nan)
        if math.isclose(in_batches, 1, rel_tol=1e-4):  # a stored setting may be rounded
            return ()
        if self.lam == 1:
            return ("λ = 1 (SAGA's estimate)",)
        return ("λ = 8/b" if math.isclose(in_batches, 8) else f"λ = {self.lam:.3g}",)
