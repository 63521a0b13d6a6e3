"""The outer loop that SAPD+ and Catalyst share."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from saddlekit._vectors import Array, Pair, add_scaled_difference
from saddlekit.algorithms.base import Algorithm, State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import batch_of, batch_setting, setting

# This floor on η_x·r keeps the inner loop finite. Where r is so small, any length serves.
_MIN_CONTRACTION_RATE = 1e-9


def _batches_in_a_pass(n: int, given: Mapping[str, Any]) -> float:
    return n / batch_of(n, given)


def period_setting(passes: float) -> Any:
    """Declare the number of iterations between full gradients, by default `passes` · n/b."""
    return setting(
        lambda n, given: math.ceil(passes * _batches_in_a_pass(n, given)),
        whole=True,
        search=(0.02 * passes, 20 * passes),
        unit=_batches_in_a_pass,
    )


@dataclass(frozen=True)
class ProximalPoint(Algorithm):
    """The base class of inexact proximal point methods in x.

    They roughly solve the minimax problem of f(x, y) + (r/2)‖x − z‖², move the centre z, and
    repeat. A subclass's inner solver takes a full gradient every `period` iterations.
    """

    batch_size: int = batch_setting()
    period: int = period_setting(1.0)
    r: float = setting(search=(1e-4, 1), unit=lambda _, given: 1 / given["eta_x"])
    inner_steps: int = setting(whole=True, search=(1, 1000))

    def start(self, state: State, oracle: Oracle) -> None:
        """Add the centre `state.z`, and the count `state.inner` of steps in the inner loop."""
        super().start(state, oracle)
        state.z = state.now.x.copy()
        state.inner = 0

    def inner_length(self, rounds: int = 1) -> int:
        """Return the number of steps in an inner loop, if `rounds` such loops share one z.

        By default they share the 1/(η_x r) steps that x takes to settle.
        """
        if self.inner_steps:
            return self.inner_steps
        rate = max(self.eta_x * self.r * rounds, _MIN_CONTRACTION_RATE)
        return max(round(1 / rate), 1)

    def descend(self, point: Pair, v: Array, state: State, oracle: Oracle, out: Array) -> None:
        """Write P(x − η_x(v + r(x − z))) to `out`."""
        out[:] = v
        add_scaled_difference(out, self.r, point.x, state.z)
        oracle.descend(point, out, self.eta_x, out=out)

    def error_lifetime(self) -> float:
        """Return the number of iterations between full gradients."""
        return self.period
