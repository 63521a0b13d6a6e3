"""SAPD+, an accelerated primal-dual method inside a proximal point loop."""

from dataclasses import dataclass

from saddlekit._vectors import Pair, blend
from saddlekit.algorithms.base import State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.proximal_point import ProximalPoint, period_setting

# The authors' experiments fix θ^N at this, which ties the momentum θ to the inner loop's length N.
_CONTRACTION = 1 / 256


@dataclass(frozen=True)
class SAPDPlus(ProximalPoint):
    """SAPD+ with variance reduction (Zhang, Aybat and Gürbüzbalaban 2022).

    It takes N accelerated primal-dual steps on f + (r/2)‖x − z‖², with θ = 256^(−1/N):

        w_t = w_{t−1} + ∇ᵧf_B(x_t, y_t) − ∇ᵧf_B(x_{t−1}, y_{t−1})
        y_{t+1} = P(y_t + η_y (w_t + θ (w_t − w_{t−1})))
        v_t = v_{t−1} + ∇ₓf_B(x_t, y_{t+1}) − ∇ₓf_B(x_{t−1}, y_t),   on a fresh batch
        x_{t+1} = P(x_t − η_x (v_t + r (x_t − z)))

    Here ∇f_B is the mean gradient of a batch B, and P projects onto a player's set. After N steps z
    moves to x, and the momentum starts afresh. An iteration costs 4b oracle calls. Every `period`
    iterations one full gradient, in place of w's batch, restarts both estimates.

    Args:
        eta_x: The step size η_x > 0 of x. By default `sk.solve` estimates it and adapts it.
        eta_y: The step size η_y > 0 of y. By default `sk.solve` estimates it and adapts it.
        batch_size: The number b of distinct samples in a batch, from 1 to n. The default is ⌈2√n⌉,
            or n if that is less.
        period: The number of iterations between full gradients, by default ⌈n/(2b)⌉.
        r: The weight r > 0 of the proximal term. By default it is chosen with the step sizes, or is
            0.1/η_x if both are given.
        inner_steps: The number N of steps at each z, by default about 1/(η_x r).

    Raises:
        ValueError: If a setting is outside its range.

    Examples:
        >>> import saddlekit as sk
        >>> problem = sk.PowerControl.fading(users=2, channels=16)
        >>> result = sk.solve(problem, sk.SAPDPlus(), epochs=500)
        >>> print(f"{result.worst_case:.1f}")
        -7.8
    """

    period: int = period_setting(0.5)

    def start(self, state: State, oracle: Oracle) -> None:
        """Add `state.ahead`, which holds v, and `state.push`, which holds w with its momentum."""
        super().start(state, oracle)
        # A difference yields both players' parts. Only `estimate.y` and `ahead.x` are w and v.
        state.ahead = oracle.zeros()
        state.push = oracle.zeros()

    def step(self, state: State, oracle: Oracle) -> None:
        """Move y with momentum, then x at the new y, and then z if the inner loop has ended."""
        now = state.now
        before = state.before
        estimate = state.estimate
        push = state.push
        length = self.inner_length()
        theta = _CONTRACTION ** (1 / length) if state.inner else 0.0

        # The shared terms that couple x and y need momentum too. Those in y alone cancel here.
        behind = Pair(before.x, now.y)
        push.clear()
        oracle.add_shared_difference(now, behind, out=push)
        blend(push.y, theta, -theta, estimate.y)
        if state.iteration % self.period == 0:
            oracle.full_gradient(now, out=estimate)
            state.ahead.x[:] = estimate.x
            behind = now
        else:
            oracle.add_difference(now, before, oracle.sample(self.batch_size), out=estimate)
        blend(push.y, 1.0, 1 + theta, estimate.y)
        oracle.ascend(now, push.y, self.eta_y, out=before.y)

        halfway = Pair(now.x, before.y)
        oracle.add_difference(halfway, behind, oracle.sample(self.batch_size), out=state.ahead)
        self.descend(halfway, state.ahead.x, state, oracle, out=before.x)
        state.advance()

        state.inner += 1
        if state.inner >= length:
            state.z[:] = state.now.x
            state.inner = 0

    def departures(self) -> tuple[str, ...]:
        """Report "no inner loop" if N is 1."""
        # An inner loop of one step has no momentum, and its x never leaves the centre z.
        return ("no inner loop",) if self.inner_steps == 1 else ()

    def stable_share(self) -> float:
        """Return 0.7, since momentum magnifies the fastest oscillation of y by 1 + 2θ."""
        return 0.7
