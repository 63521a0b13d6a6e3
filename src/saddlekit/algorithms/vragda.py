"""VR-AGDA, the baseline with SVRG's variance reduction."""

import math
from dataclasses import dataclass

from saddlekit._vectors import Pair, subtract_rows
from saddlekit.algorithms.base import Algorithm, State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import batch_of, batch_setting, setting


@dataclass(frozen=True)
class VRAGDA(Algorithm):
    """Variance-reduced alternating gradient descent-ascent (Yang, Kiyavash and He 2020).

    Each player moves by SVRG's estimate G on a fresh batch, and y sees the new x:

        G(x, y) = ∇f(snapshot) + ∇f_B(x, y) − ∇f_B(snapshot)
        x ← P(x − η_x G_x(x, y)),   and then   y ← P(y + η_y G_y(x, y))

    Here ∇f_B is the mean gradient of a batch B, and P projects onto a player's set. Each sample's
    gradient at the snapshot is stored, so a snapshot costs n oracle calls and an iteration 2b.

    Args:
        eta_x: The step size η_x > 0 of x. By default `sk.solve` estimates it and adapts it.
        eta_y: The step size η_y > 0 of y. By default `sk.solve` estimates it and adapts it.
        batch_size: The number b of distinct samples in a batch, from 1 to n. The default is ⌈2√n⌉,
            or n if that is less.
        inner_steps: The number of iterations between snapshots, by default ⌈n/b⌉.

    Raises:
        ValueError: If a setting is outside its range.

    Examples:
        >>> import saddlekit as sk
        >>> problem = sk.PowerControl.fading(users=2, channels=16)
        >>> result = sk.solve(problem, sk.VRAGDA(), epochs=500)
        >>> print(f"{result.worst_case:.1f}")
        -7.8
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
        """Add the table `state.snapshot` of each sample's gradient, and `state.snapshot_mean`."""
        super().start(state, oracle)
        state.snapshot = oracle.table()
        state.snapshot_mean = oracle.zeros()

    def step(self, state: State, oracle: Oracle) -> None:
        """Take a snapshot if one is due, move x, and then move y at the new x."""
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
        """Add ∇f_B(point) − ∇f_B(snapshot) to the estimate, for a fresh batch B."""
        batch = oracle.sample(self.batch_size)
        rows = oracle.sample_gradients(point, batch)
        subtract_rows(rows, state.snapshot, batch)
        oracle.add_rows(rows, batch, 1 / self.batch_size, out=state.estimate)

    def error_lifetime(self) -> float:
        """Return the number of iterations between snapshots."""
        return self.inner_steps
