"""PVR-SGDA, the paper's Algorithm 1."""

from dataclasses import dataclass

from saddlekit.algorithms.base import State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import batch_of, batch_setting, setting
from saddlekit.algorithms.smoothed import Smoothed


@dataclass(frozen=True)
class PVRSGDA(Smoothed):
    """Probabilistic variance-reduced smoothed gradient descent-ascent (PVR-SGDA).

    This is Algorithm 1 of Jiang, Zhu, Zheng and So, "Efficient Single-Loop Stochastic Algorithms
    for Nonconvex-Concave Minimax Optimization". Pass it to `sk.solve`, to seek min over x ∈ X of
    max over y ∈ Y of f(x, y) = (1/n) Σ fᵢ(x, y), where f is concave in y. Iteration t estimates
    (∇ₓf, ∇ᵧf) by

        (v_t, w_t) = ∇f(x_t, y_t)                                      with probability p
        (v_t, w_t) = (v_{t−1}, w_{t−1})
                     + ∇f_B(x_t, y_t) − ∇f_B(x_{t−1}, y_{t−1})         otherwise

    where ∇f_B is the mean gradient of a fresh batch of b samples. With the projections P onto the
    players' sets, it then takes the smoothed step

        x_{t+1} = P_X(x_t − η_x (v_t + r (x_t − z_t)))
        y_{t+1} = P_Y(y_t + η_y w_t)
        z_{t+1} = z_t + ρ (x_{t+1} − z_t)

    One coin serves both players, and iteration 0 takes the full gradient. An iteration costs n or
    2b oracle calls, each being one sample's gradient at one point, and no gradient is stored for
    each sample. `sk.solve` may add to this recursion, and lists how in `result.method.departures`;
    give it `as_published=True` to run the printed one with constant steps.

    **The state.** `state.now` is (x_t, y_t), `state.before` is (x_{t−1}, y_{t−1}) and
    `state.estimate` is (v, w), each an `sk.Pair` of arrays `.x` and `.y`. `state.z` is the centre,
    which starts at x_0, and `state.iteration` is t.

    **What a subclass writes.** It is a frozen dataclass, and declares further settings with
    `sk.setting`. Its `step(state, oracle)` writes the estimate to `state.estimate`, and then calls
    `self.move(state, oracle)` for the smoothed step. To keep more state, write
    `start(state, oracle)` and call `super().start` in it.

    **The oracle.** Its gradients leave out the terms of f that depend on no sample, such as a
    regulariser; `move` adds those exactly. Draw all randomness from it, so that a run can resume.

    - `coin(p)` is True with probability p, and `sample(size)` returns a batch of distinct indices.
    - `full_gradient(point, out)` writes ∇f to the pair `out`.
    - `gradient(point, batch, out)` writes ∇f_B to `out`.
    - `sarah_update(estimate, old, new, batch)` adds ∇f_B(new) − ∇f_B(old) to `estimate`, with STORM
      momentum if the method has any.
    - `n` is the number of samples, and `zeros()` returns a new pair of zeros.

    Args:
        eta_x: The step size η_x > 0 of x. By default `sk.solve` estimates it and adapts it.
        eta_y: The step size η_y > 0 of y. By default `sk.solve` estimates it and adapts it.
        r: The weight r ≥ 0 of the proximal term (r/2)‖x − z‖². By default it is chosen with the
            step sizes, or is 0.1/η_x if both are given.
        rho: The rate ρ in (0, 1] at which the centre z follows x. By default it is chosen with the
            step sizes, or is 0.5 if both are given.
        batch_size: The number b of distinct samples in a batch, from 1 to n. The default is ⌈2√n⌉,
            or n if that is less.
        p: The probability of a full gradient, in (0, 1]. The default is min(1, 2b/n), at which full
            gradients cost about as much as batches do. With p = 1 this is `sk.SmoothedGDA`.

    Raises:
        ValueError: If a setting is outside its range.

    Examples:
        >>> import saddlekit as sk
        >>> problem = sk.PowerControl.fading(users=2, channels=16)
        >>> result = sk.solve(problem, sk.PVRSGDA(batch_size=4, p=0.5), epochs=500)
        >>> print(f"{result.worst_case:.1f}")
        -7.8

        This subclass takes only full gradients in its first iterations.

        >>> from dataclasses import dataclass
        >>> @dataclass(frozen=True)
        ... class WarmedUp(sk.PVRSGDA):
        ...     warm_up: int = sk.setting(10, whole=True)
        ...
        ...     def step(self, state, oracle):
        ...         if state.iteration < self.warm_up:
        ...             oracle.full_gradient(state.now, out=state.estimate)
        ...             self.move(state, oracle)
        ...         else:
        ...             super().step(state, oracle)
        >>> print(f"{sk.solve(problem, WarmedUp(p=0.5), epochs=500).worst_case:.1f}")
        -7.8
    """

    batch_size: int = batch_setting()
    p: float = setting(
        lambda n, given: min(1.0, 2 * batch_of(n, given) / n),
        high=1,
        search=(0.1, 100),
        unit=lambda n, given: batch_of(n, given) / n,
    )

    def step(self, state: State, oracle: Oracle) -> None:
        """Renew the estimate by a full gradient or a SARAH update, and take the smoothed step."""
        if state.iteration == 0 or oracle.coin(self.p):
            oracle.full_gradient(state.now, out=state.estimate)
        else:
            batch = oracle.sample(self.batch_size)
            oracle.sarah_update(state.estimate, state.before, state.now, batch)
        self.move(state, oracle)

    def pass_length(self, n: int) -> float:
        """Return min(n/b, 2/p − 1), since a full gradient sees every sample too."""
        return min(n / self.batch_size, 2 / self.p - 1)

    def error_lifetime(self) -> float:
        """Return (1 − p)/p, the mean number of SARAH updates between two full gradients."""
        return (1 - self.p) / self.p
