"""The step that the smoothed algorithms share."""

from dataclasses import dataclass

from saddlekit._vectors import add_scaled_difference, blend
from saddlekit.algorithms.base import Algorithm, State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import setting


@dataclass(frozen=True)
class Smoothed(Algorithm):
    """The base class of smoothed descent-ascent, to which a subclass adds a gradient estimate.

    The algorithms step on K(x, z; y) = f(x, y) + (r/2)‖x − z‖², whose centre z trails x and so
    damps the players' oscillation (Zhang, Xiao, Sun and Luo 2020). Given an estimate (v_t, w_t) of
    (∇ₓf, ∇ᵧf) at (x_t, y_t), and the projections P onto the players' sets, `move` takes the step

        x_{t+1} = P_X(x_t − η_x (v_t + r (x_t − z_t)))
        y_{t+1} = P_Y(y_t + η_y w_t)
        z_{t+1} = z_t + ρ (x_{t+1} − z_t)

    **What a subclass writes.** It is a frozen dataclass with a method `step(state, oracle)`, which
    writes its estimate to `state.estimate` and then calls `self.move(state, oracle)`. Declare
    further settings with `sk.setting`; a plain field `batch_size` behaves as the built-in one, with
    the default ⌈2√n⌉. To keep more state, write `start(state, oracle)` and call `super().start` in
    it. With variance reduction, write `error_lifetime` too, which the automatic step sizes allow
    for.

    **The state.** Points and gradients are each an `sk.Pair` of arrays, `.x` and `.y`.

    - `state.iteration` is t. It starts at 0, and the run increases it after each step.
    - `state.now` is (x_t, y_t), and `state.before` is (x_{t−1}, y_{t−1}) until `move` is called.
    - `state.estimate` is (v, w). It starts as zeros, and `move` leaves it unchanged.
    - `state.z` is the centre. It starts at x_0, and is empty if r = 0.

    Keep all that changes in the state, as numbers, arrays or pairs, and draw all randomness from
    the oracle. A run then resumes exactly from a checkpoint.

    **The oracle.** It counts one call for each sample's gradient at one point. Its gradients leave
    out the terms of f that depend on no sample, such as a regulariser; `move` adds those exactly.

    - `n` is the number of samples, and `zeros()` returns a new pair of zeros.
    - `sample(size)` returns a batch of distinct indices, and `coin(p)` is True with probability p.
    - `gradient(point, batch, out)` writes the batch's mean gradient ∇f_B to the pair `out`.
    - `full_gradient(point, out)` writes the mean gradient of all samples to `out`.
    - `add_difference(point, other, batch, out)` adds ∇f_B(point) − ∇f_B(other) to `out`.
    - `sarah_update(estimate, old, new, batch)` adds ∇f_B(new) − ∇f_B(old) to `estimate`, with STORM
      momentum if the method has any.
    - `table()` returns zeros with a row for each sample's gradient, `sample_gradients(point,
      batch)` returns such rows, and `add_rows(rows, batch, weight, out)` adds `weight` times their
      sum to `out`. A class that keeps a table sets `stores_table = True`.

    Args:
        eta_x: The step size η_x > 0 of x. By default `sk.solve` estimates it and adapts it.
        eta_y: The step size η_y > 0 of y. By default `sk.solve` estimates it and adapts it.
        r: The weight r ≥ 0 of the proximal term (r/2)‖x − z‖². By default it is chosen with the
            step sizes, or is 0.1/η_x if both are given.
        rho: The rate ρ in (0, 1] at which the centre z follows x. By default it is chosen with the
            step sizes, or is 0.5 if both are given.

    Raises:
        ValueError: If a setting is outside its range.

    Examples:
        This is SARAH's estimate, restarted from a full gradient at fixed intervals.

        >>> from dataclasses import dataclass
        >>> import saddlekit as sk
        >>> @dataclass(frozen=True)
        ... class SarahSGDA(sk.Smoothed):
        ...     batch_size: int | None = None
        ...     period: int = sk.setting(3, whole=True)
        ...
        ...     def step(self, state, oracle):
        ...         if state.iteration % self.period == 0:
        ...             oracle.full_gradient(state.now, out=state.estimate)
        ...         else:
        ...             batch = oracle.sample(self.batch_size)
        ...             oracle.sarah_update(state.estimate, state.before, state.now, batch)
        ...         self.move(state, oracle)
        ...
        ...     def error_lifetime(self):
        ...         return self.period
        >>> problem = sk.PowerControl.fading(users=2, channels=16)
        >>> print(f"{sk.solve(problem, SarahSGDA(), epochs=500).worst_case:.1f}")
        -7.8
    """

    r: float = setting(closed=True, search=(1e-4, 1), unit=lambda _, given: 1 / given["eta_x"])
    rho: float = setting(high=1, search=(3e-3, 1))

    def start(self, state: State, oracle: Oracle) -> None:
        """Add `state.estimate`, which starts as zeros, and the centre `state.z`, a copy of x."""
        super().start(state, oracle)
        # With r = 0 the centre is never used, so it is left empty.
        state.z = state.now.x[: 0 if self.r == 0 else None].copy()

    def move(self, state: State, oracle: Oracle) -> None:
        """Move x, y and z by the estimate (v, w) in `state.estimate`, and advance the state.

        The step is x ← P(x − η_x(v + r(x − z))) and y ← P(y + η_y w), and then z ← z + ρ(x − z).
        """
        now = state.now
        new = state.before
        v, w = state.estimate

        if self.r:
            new.x[:] = v
            add_scaled_difference(new.x, self.r, now.x, state.z)
        oracle.descend(now, new.x if self.r else v, self.eta_x, out=new.x)
        oracle.ascend(now, w, self.eta_y, out=new.y)
        if self.r:
            blend(state.z, 1 - self.rho, self.rho, new.x)
        state.advance()

    def departures(self) -> tuple[str, ...]:
        """Report "no smoothing" if ρ = 1."""
        # At ρ = 1 the centre z is always x itself. The case r = 0 is reported by `Method`.
        return ("no smoothing",) if self.rho == 1 and self.r != 0 else ()
