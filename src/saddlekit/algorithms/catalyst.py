"""Catalyst acceleration around SVRG."""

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
    """Catalyst acceleration around SVRG (Yang, Zhang, Kiyavash and He 2020).

    Round k takes N steps of SVRG on f + (r/2)‖x − z‖² − (τ/2)‖y − u‖², which end at (x_k, y_k). It
    then extrapolates the centre u:

        α_{k+1}² = (1 − α_{k+1}) α_k²,   from α_1 = 1
        u ← y_k + α_{k+1} (1/α_k − 1) (y_k − y_{k−1})

    The next round starts from x_k and from the projection of u, as in its authors' code. After K
    rounds z moves to the mean of the x_k, weighted by 1/α_k, and α starts afresh. The choice τ = r
    η_x/η_y balances the players. An iteration is one SVRG step and costs b oracle calls. A snapshot
    costs n, and stores each sample's gradient.

    Args:
        eta_x: The step size η_x > 0 of x. By default `sk.solve` estimates it and adapts it.
        eta_y: The step size η_y > 0 of y. By default `sk.solve` estimates it and adapts it.
        batch_size: The number b of distinct samples in a batch, from 1 to n. The default is ⌈2√n⌉,
            or n if that is less.
        period: The number of iterations between snapshots, by default ⌈n/b⌉.
        r: The weight r > 0 of the proximal term in x. By default it is chosen with the step sizes,
            or is 0.1/η_x if both are given.
        inner_steps: The number N of steps in a round, by default about 1/(η_x r K).
        rounds: The number K of rounds at each z. The default is 3, the fewest in which the
            extrapolation acts.

    Raises:
        ValueError: If a setting is outside its range.

    Examples:
        >>> import saddlekit as sk
        >>> problem = sk.PowerControl.fading(users=2, channels=16)
        >>> result = sk.solve(problem, sk.Catalyst(), epochs=500)
        >>> print(f"{result.worst_case:.1f}")
        -7.8
    """

    rounds: int = setting(_FEWEST_ROUNDS_THAT_EXTRAPOLATE, whole=True, search=(0.5, 30))

    stores_table = True

    def start(self, state: State, oracle: Oracle) -> None:
        """Add SVRG's snapshot, the centre u, the last round's y, the mean of x, k and α."""
        super().start(state, oracle)
        state.snapshot = oracle.table()
        state.snapshot_mean = oracle.zeros()
        state.u = state.now.y.copy()
        state.last_y = state.now.y.copy()
        state.mean_x = state.now.x.copy()
        state.round = 0
        state.alpha = 1.0

    def step(self, state: State, oracle: Oracle) -> None:
        """Take one SVRG step on the regularised problem, and end the round if it is complete."""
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
        """Report "no extrapolation" if there are too few rounds for it to act."""
        has_few_rounds = self.rounds is not None and self.rounds < _FEWEST_ROUNDS_THAT_EXTRAPOLATE
        return ("no extrapolation",) if has_few_rounds else ()

    def _end_round(self, state: State) -> None:
        """Extrapolate u for the next round or, after the last round, move z and reset α."""
        (x, y) = state.now
        alpha = state.alpha
        # The weights 1/α_k so far sum to 1/α², so the new x has the share α of the mean.
        blend(state.mean_x, 1 - alpha, alpha, x)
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
