from dataclasses import dataclass

from saddlekit._vectors import Pair, blend
from saddlekit.algorithms.base import State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.proximal_point import ProximalPoint, period_setting

# θ^N, which ties the momentum to the inner loop's length in the authors' experiments.
_CONTRACTION = 1 / 256


@dataclass(frozen=True)
class SAPDPlus(ProximalPoint):
    """SAPD+ with variance reduction (Zhang, Aybat and Gürbüzbalaban 2022): 4b calls an iteration.

        w_t = w_{t−1} + ∇_y f_B(x_t, y_t) − ∇_y f_B(x_{t−1}, y_{t−1})
        y_{t+1} = P(y_t + η_y(w_t + θ(w_t − w_{t−1})))
        v_t = v_{t−1} + ∇_x f_B(x_t, y_{t+1}) − ∇_x f_B(x_{t−1}, y_t),  on a fresh batch
        x_{t+1} = P(x_t − η_x(v_t + r(x_t − z)))

    After N = `inner_steps` iterations z ← x, and the momentum starts afresh. θ = 256^(−1/N).
    Every `period` iterations one full gradient, in place of w's batch, restarts both estimates.
    """

    period: int = period_setting(0.5)

    def start(self, state: State, oracle: Oracle) -> None:
        super().start(state, oracle)
        # A difference yields both players' parts. Only `estimate.y` and `ahead.x` are w and v.
        state.ahead = oracle.zeros()
        state.push = oracle.zeros()

    def step(self, state: State, oracle: Oracle) -> None:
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
        # An inner loop of one step has no momentum, and its x never leaves the centre z.
        return ("no inner loop",) if self.inner_steps == 1 else ()

    def stable_share(self) -> float:
        return 0.7  # momentum magnifies the fastest swing of y by 1 + 2θ
