"""The study's own algorithm. conf/algo/momentum.yaml names it."""

from dataclasses import dataclass
from typing import Any

import saddlekit as sk
from saddlekit.algorithms.oracle import Oracle


@dataclass(frozen=True)
class MomentumGDA(sk.Algorithm):
    """Descent-ascent along a running average of batch gradients.

    The step sizes `eta_x` and `eta_y` are inherited.

    Attributes:
        batch_size: The samples in each gradient.
        beta: The share of the average that each step keeps. The tuner searches its range.
    """

    batch_size: int = 40
    beta: float = sk.setting(0.5, closed=True, high=0.99, search=(0.1, 0.99))

    def start(self, state: Any, oracle: Oracle) -> None:
        state.gradient = oracle.zeros()
        state.average = oracle.zeros()

    def step(self, state: Any, oracle: Oracle) -> None:
        oracle.gradient(state.now, oracle.sample(self.batch_size), out=state.gradient)
        for average, fresh in zip(state.average, state.gradient, strict=True):
            average += (1 - self.beta) * (fresh - average)
        # The next point is written over the one before, and `advance` then makes it current.
        oracle.descend(state.now, state.average.x, self.eta_x, out=state.before.x)
        oracle.ascend(state.now, state.average.y, self.eta_y, out=state.before.y)
        state.advance()
