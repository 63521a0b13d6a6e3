import math
from dataclasses import dataclass

from saddlekit._vectors import add_scaled_difference, blend, subtract_rows
from saddlekit.algorithms.base import State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.proximal_point import ProximalPoint
from saddlekit.algorithms.settings import setting

# The first extrapolation has the factor 0, so the third round is the first that feels one.
_FEWEST_ROUNDS_THAT_EXTRAPOLATE = 3


@dataclass(frozen=True)
class Catalyst(ProximalPoint):
    """Catalyst around SVRG (Yang, Zhang, Kiyavash and He 2020): b calls an iteration.

    Round k takes `inner_steps` SVRG steps on f + (r/2)‖x − z‖² − (τ/2)‖y − u‖², to (x_k, y_k):

        α_{k+1}² = (1 − α_{k+1}) α_k²,  from α_1 = 1
        u ← y_k + α_{k+1}(1/α_k − 1)(y_k − y_{k−1})

    The next round starts from x_k and from the projection of u, as in its authors' code.
    After `rounds` rounds z moves to the mean of the x_k, weighted by 1/α_k, and α starts afresh.
    τ = r η_x/η_y balances the players. A snapshot, every `period` iterations, costs n calls.
    """

    rounds: int = setting(_FEWEST_ROUNDS_THAT_EXTRAPOLATE, whole=True, search=(0.5, 30))

    stores_table = True

    def start(self, state: State, oracle: Oracle) -> None:
        super().start(state, oracle)
        state.snapshot = oracle.table()
        state.snapshot_mean = oracle.zeros()
        state.u, state.last_y = state.now.y.copy(), state.now.y.copy()
        state.mean_x = state.now.x.copy()
        state.round = 0
        state.alpha = 1.0

    def step(self, state: State, oracle: Oracle) -> None:
        now = state.now
        new = state.before
        estimate = state.estimate
        is_extrapolated = state.inner == 0 and state.round >= _FEWEST_ROUNDS_THAT_EXTRAPOLATE - 1
        # A projection may give a weight of 0, which a multiplicative update could never leave.
        if is_extrapolated and not oracle.y_update:
            now.y[:] = state.u
            oracle.y_set.project_in_place(now.y)
        if state.iteration % self.period == 0:
            oracle.fill_table(now, state.snapshot, out=state.snapshot_mean)
        estimate.x[:], estimate.y[:] = state.snapshot_mean
        batch = oracle.sample(self.batch_size)
        rows = oracle.sample_gradients(now, batch)
        subtract_rows(rows, state.snapshot, batch)
        oracle.add_rows(rows, batch, 1 / self.batch_size, out=estimate)

        self.descend(now, estimate.x, state, oracle, out=new.x)
        add_scaled_difference(estimate.y, self.r * self.eta_x / self.eta_y, state.u, now.y)
        oracle.ascend(now, estimate.y, self.eta_y, out=new.y)
        state.advance()

        state.inner += 1
        if state.inner >= self.inner_length(self.rounds):
            self._end_round(state)

    def departures(self) -> tuple[str, ...]:
        has_few_rounds = self.rounds is not None and self.rounds < _FEWEST_ROUNDS_THAT_EXTRAPOLATE
        return ("no extrapolation",) if has_few_rounds else ()

    def _end_round(self, state: State) -> None:
        (x, y) = state.now
        alpha = state.alpha
        blend(state.mean_x, 1 - alpha, alpha, x)  # since the weights so far sum to 1/α²
        state.u[:] = y
        state.inner = 0
        state.round += 1
        if state.round < self.rounds:
            state.alpha = alpha * (math.sqrt(alpha**2 + 4) - alpha) / 2
            add_scaled_difference(state.u, state.alpha * (1 / alpha - 1), y, state.last_y)
        else:
            state.z[:] = state.mean_x
            state.round = 0
            state.alpha = 1.0
        state.last_y[:] = y
