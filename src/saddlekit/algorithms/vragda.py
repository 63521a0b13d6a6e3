import math
from dataclasses import dataclass

from saddlekit._vectors import Pair, subtract_rows
from saddlekit.algorithms.base import Algorithm, State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import batch_of, batch_setting, setting


@dataclass(frozen=True)
class VRAGDA(Algorithm):
    """Variance-reduced alternating GDA (Yang, Kiyavash and He 2020).

        G(x, y) = ∇f(snapshot) + ∇f_B(x, y) − ∇f_B(snapshot),  with a fresh batch B each time
        x ← P(x − η_x G_x(x, y)),  and then, at the new x,  y ← P(y + η_y G_y(x, y))

    A snapshot is taken every `inner_steps` iterations. Its per-sample gradients are stored, so
    it costs n oracle calls and an iteration costs 2b.
    """

    batch_size: int = batch_setting()
    inner_steps: int = setting(
        lambda n, given: math.ceil(n / batch_of(n, given)),
        whole=True,
        search=(0.03, 10),
        unit=lambda n, given: n / batch_of(n, given),
    )

    stores_table = True

    def start(self, state: State, oracle: Oracle) -> None:
        super().start(state, oracle)
        state.snapshot = oracle.table()
        state.snapshot_mean = oracle.zeros()

    def step(self, state: State, oracle: Oracle) -> None:
        now = state.now
        new = state.before
        estimate = state.estimate
        if state.iteration % self.inner_steps == 0:
            self._take_snapshot(state, oracle)

        estimate.x[:] = state.snapshot_mean.x
        self._add_correction(now, state, oracle)
        oracle.descend(now, estimate.x, self.eta_x, out=new.x)

        halfway = Pair(new.x, now.y)
        estimate.y[:] = state.snapshot_mean.y
        self._add_correction(halfway, state, oracle)
        oracle.ascend(halfway, estimate.y, self.eta_y, out=new.y)
        state.advance()

    def _take_snapshot(self, state: State, oracle: Oracle) -> None:
        oracle.fill_table(state.now, state.snapshot, out=state.snapshot_mean)

    def _add_correction(self, point: Pair, state: State, oracle: Oracle) -> None:
        batch = oracle.sample(self.batch_size)
        rows = oracle.sample_gradients(point, batch)
        subtract_rows(rows, state.snapshot, batch)
        oracle.add_rows(rows, batch, 1 / self.batch_size, out=state.estimate)

    def error_lifetime(self) -> float:
        return self.inner_steps
