"""A config's name for leaving the algorithm out."""

from dataclasses import dataclass, field
from typing import Any

from saddlekit.algorithms.base import Algorithm
from saddlekit.algorithms.oracle import Oracle


@dataclass(frozen=True)
class Automatic(Algorithm):
    """It stands for whatever `sk.solve(problem)` chooses, and never runs itself."""

    eta_x: float = field(default=0.0, init=False, repr=False)
    eta_y: float = field(default=0.0, init=False, repr=False)

    has_step_sizes = False

    def step(self, state: Any, oracle: Oracle) -> None:
        raise TypeError("Automatic only stands for a choice, so it cannot be part of a Method")
