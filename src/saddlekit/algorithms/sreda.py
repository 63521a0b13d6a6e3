"""SREDA, which takes several steps in y for each step in x, on SARAH's estimate."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from saddlekit.algorithms.base import Algorithm, State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import batch_of, batch_setting, setting


def _break_even_period(n: int, given: Mapping[str, Any]) -> float:
    """Return the period at which batches cost as much as full gradients do."""
    return n / (2 * batch_of(n, given) * (given["inner_steps"] + 1))


@dataclass(frozen=True)
class SREDA(Algorithm):
    """Stochastic recursive gradient descent-ascent (Luo, Ye, Huang and Zhang 2020).

    A round is one step of x and then m steps of y. Each of those steps is an iteration, and first
    updates the estimate, for n or 2b oracle calls:

        (v, w) ← ∇f_t                              at the start of every q-th round
        (v, w) ← (v, w) + ∇f_{B,t} − ∇f_{B,t−1}    otherwise
        x ← P(x − η_x v),   or   y ← P(y + η_y w)

    Here ∇f_B is the mean gradient of a batch B, and P projects onto a player's set. The method's
    guarantee needs an f that is strongly concave in y.

    Args:
        eta_x: The step size η_x > 0 of x. By default `sk.solve` estimates it and adapts it.
        eta_y: The step size η_y > 0 of y. By default `sk.solve` estimates it and adapts it.
        batch_size: The number b of distinct samples in a batch, from 1 to n. The default is ⌈2√n⌉,
            or n if that is less.
        inner_steps: The number m of steps of y in a round, by default 1.
        period: The number q of rounds between full gradients. The default is ⌈n/(2b(m + 1))⌉, at
            which full gradients cost as much as batches do.

    Raises:
        ValueError: If a setting is outside its range.

    Examples:
        >>> import saddlekit as sk
        >>> problem = sk.PowerControl.fading(users=2, channels=16)
        >>> result = sk.solve(problem, sk.SREDA(), epochs=500)
        >>> print(f"{result.worst_case:.1f}")
        -7.8
    """

    batch_size: int = batch_setting()
    inner_steps: int = setting(1, whole=True, search=(0.5, 30))
    period: int = setting(
        lambda n, given: math.ceil(_break_even_period(n, given)),
        whole=True,
        search=(0.03, 30),
        unit=_break_even_period,
    )

    def step(self, state: State, oracle: Oracle) -> None:
        """Update the estimate, and move x if this step begins a round, or else y."""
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
        """Return min(n/b, 2qm − 1), since a full gradient sees every sample too."""
        return min(n / self.batch_size, 2 * self.period * self.inner_steps - 1)

    def error_lifetime(self) -> float:
        """Return the number of rounds between full gradients."""
        return self.period

    def stable_share(self) -> float:
        """Return 0.7, since each player's move adds its own error to the estimate."""
        return 0.7
