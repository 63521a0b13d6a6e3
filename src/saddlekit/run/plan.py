"""How a run fills in what its user left open: the manner of its steps, and of its sampling."""

from typing import Any, Literal, NamedTuple

import numpy as np

from saddlekit.algorithms.base import Algorithm
from saddlekit.algorithms.pvr import PVRSGDA
from saddlekit.algorithms.settings import batch_of
from saddlekit.algorithms.zerosarah import ZeroSarahSGDA
from saddlekit.problems.base import Problem
from saddlekit.run.schedule import Budget

Manner = Literal["plain", "network"]

_SMALL_NETWORK = 1_000  # weights
# A network's estimate forgets its errors by itself, so it needs few full gradients.
_FULL_GRADIENTS = 0.1  # of the usual chance
_NETWORK_LAM = 1.0


class Plan(NamedTuple):
    algorithm: Algorithm  # with all settings filled in but its steps
    manner: Manner = "plain"

    @property
    def is_training(self) -> bool:
        return self.manner == "network"

    def x_dtype(self, problem: Problem) -> type[np.floating[Any]]:
        return problem.row_dtype if self.is_training else np.float64


def is_trained(problem: Problem, budget: Budget) -> bool:
    """Whether to train it as a network. Other steps can take a smooth one to a tolerance."""
    # A projection undoes a diagonal scale, unless the set is a box.
    if problem.weight_sizes() is None or not problem.x_set.is_separable:
        return False
    is_exacting = budget.has_tolerance or (budget.is_open and problem.x_size <= _SMALL_NETWORK)
    return not (is_exacting and problem.is_smooth and not problem.is_random)


def manner_for(problem: Problem, algorithm: Algorithm, budget: Budget) -> Manner:
    is_open = algorithm.has_step_sizes and algorithm.eta_x is None and algorithm.eta_y is None
    return "network" if is_open and is_trained(problem, budget) else "plain"


def plan_for(problem: Problem, algorithm: Algorithm, manner: Manner) -> Plan:
    n = problem.n
    if manner == "network" and isinstance(algorithm, PVRSGDA | ZeroSarahSGDA):
        share = batch_of(n, algorithm.settings()) / n
        algorithm = algorithm.with_defaults(p=_FULL_GRADIENTS * 2 * share, lam=_NETWORK_LAM)
    return Plan(algorithm.for_size(n), manner)
