import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from saddlekit.algorithms.base import Algorithm, State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import batch_of, batch_setting, setting


def _even_period(n: int, given: Mapping[str, Any]) -> float:
    """The period at which batches cost as much as full gradients do."""
    return n / (2 * batch_of(n, given) * (given["inner_steps"] + 1))


@dataclass(frozen=True)
class SREDA(Algorithm):
    """Stochastic recursive GDA (Luo, Ye, Huang and Zhang 2020): n or 2b calls an iteration.

    A round is one step of x and then `inner_steps` steps of y, each of which is an iteration:

        (v, w) = ∇f_t                              at the start of every `period`-th round
                 (v, w) + ∇f_{B,t} − ∇f_{B,t−1}    otherwise, for a batch B
        x ← P(x − η_x v),  or  y ← P(y + η_y w)
    """

    batch_size: int = batch_setting()
    inner_steps: int = setting(1, whole=True, search=(0.5, 30))
    period: int = setting(
        lambda n, given: math.ceil(_even_period(n, given)),
        whole=True,
        search=(0.03, 30),
        unit=_even_period,
    )

    def step(self, state: State, oracle: Oracle) -> None:
        now = state.now
        new = state.before
        estimate = state.estimate
        rounds, inner = divmod(state.iteration, self.inner_steps + 1)
        if inner == 0 and rounds % self.period == 0:
            oracle.full_gradient(now, out=estimate)
        else:
            oracle.sarah_update(estimate, state.before, now, oracle.sample(self.batch_size))

        if inner == 0:
            oracle.descend(now, estimate.x, self.eta_x, out=new.x)
            new.y[:] = now.y
        else:
            new.x[:] = now.x
            oracle.ascend(now, estimate.y, self.eta_y, out=new.y)
        state.advance()

    def pass_length(self, n: int) -> float:
        return min(n / self.batch_size, 2 * self.period * self.inner_steps - 1)

    def error_lifetime(self) -> float:
        return self.period

    def stable_share(self) -> float:
        return 0.7  # each player's move adds its own error to the estimate
