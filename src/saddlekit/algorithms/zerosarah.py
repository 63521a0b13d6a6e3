"""ZeroSARAH-SGDA, the paper's Algorithm 2."""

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
    """Smoothed descent-ascent on the ZeroSARAH estimate, which needs no full gradient.

    This is Algorithm 2 of Jiang, Zhu, Zheng and So. It keeps a tracker d_i of each sample's latest
    gradient in x. With ∇f_{i,t} for that gradient at (x_t, y_t), and a fresh batch B,

        v_t = (1 − λ) v_{t−1} + λ mean(d) + mean over B of (∇f_{i,t} − (1 − λ) ∇f_{i,t−1} − λ d_i)
        d_i ← ∇f_{i,t}  for i in B

    The estimate w_t of ∇ᵧf and its trackers h_i follow the same rule, and all start at zero. The
    step of `sk.Smoothed` follows. An iteration costs 2b oracle calls, and the trackers take a row
    of memory for each sample.

    Args:
        eta_x: The step size η_x > 0 of x. By default `sk.solve` estimates it and adapts it.
        eta_y: The step size η_y > 0 of y. By default `sk.solve` estimates it and adapts it.
        r: The weight r ≥ 0 of the proximal term (r/2)‖x − z‖². By default it is chosen with the
            step sizes, or is 0.1/η_x if both are given.
        rho: The rate ρ in (0, 1] at which the centre z follows x. By default it is chosen with the
            step sizes, or is 0.5 if both are given.
        batch_size: The number b of distinct samples in a batch, from 1 to n. The default is ⌈2√n⌉,
            or n if that is less.
        lam: The weight λ of the trackers, in (0, 1]. The default is min(1, 8/b), which converges
            much faster on a9a than the paper's 1/b. With λ = 1 the estimate is SAGA's.

    Raises:
        ValueError: If a setting is outside its range.

    Examples:
        >>> import saddlekit as sk
        >>> problem = sk.PowerControl.fading(users=2, channels=16)
        >>> result = sk.solve(problem, sk.ZeroSarahSGDA(), epochs=500)
        >>> print(f"{result.worst_case:.1f}")
        -7.8
    """

    batch_size: int = batch_setting()
    lam: float = setting(
        lambda n, given: min(1.0, 8 / batch_of(n, given)), high=1, search=(1e-3, 1)
    )

    stores_table = True

    def start(self, state: State, oracle: Oracle) -> None:
        """Add `state.trackers`, with a row (d_i, h_i) for each sample, and `state.tracker_mean`."""
        super().start(state, oracle)
        state.trackers = oracle.table()
        state.tracker_mean = oracle.zeros()

    def step(self, state: State, oracle: Oracle) -> None:
        """Update the estimate and the trackers on one batch, and take the smoothed step."""
        lam = self.lam
        estimate = state.estimate
        mean = state.tracker_mean

        batch = oracle.sample(self.batch_size)
        current = oracle.sample_gradients(state.now, batch)
        tracked = exchange_rows(state.trackers, batch, current)
        change = correction = current - tracked
        # At λ = 1 the previous point has no weight. Only a run with its own update of y skips those
        # gradients, since the paper's algorithm pays for them.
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
        """Return 1/λ, since each iteration keeps the share 1 − λ of the estimate's error."""
        return 1 / self.lam

    def as_published(self, n: int) -> Self:
        """Return a copy with the defaults for n samples, but with the paper's λ = 1/b."""
        return self.with_defaults(lam=1 / batch_of(n, self.settings())).for_size(n)

    def departures(self) -> tuple[str, ...]:
        """Report a λ other than 1/b, and the lack of smoothing."""
        return super().departures() + self._departures_of_lam()

    def _departures_of_lam(self) -> tuple[str, ...]:
        lam_times_b = 8 if self.lam is None else self.lam * (self.batch_size or math.nan)
        # The tolerance allows for a stored setting that was rounded.
        if math.isclose(lam_times_b, 1, rel_tol=1e-4):
            return ()
        if self.lam == 1:
            return ("λ = 1 (SAGA's estimate)",)
        return ("λ = 8/b" if math.isclose(lam_times_b, 8) else f"λ = {self.lam:.3g}",)
