"""How a run fills in what its user left open: the manner of its steps, and of its sampling."""

from typing import Any, Literal, NamedTuple

import numpy as np

from saddlekit.algorithms.base import Algorithm
from saddlekit.algorithms.pvr import PVRSGDA
from saddlekit.algorithms.settings import batch_of
from saddlekit.algorithms.zerosarah import ZeroSarahSGDA
from saddlekit.problems.base import Problem
from saddlekit.run.schedule import Budget
from saddlekit.sets import WholeSpace

Manner = Literal["plain", "network", "many rows"]

_SMALL_NETWORK = 1_000  # weights
# A network's estimate forgets its errors by itself, so it needs few full gradients.
_FULL_GRADIENTS = 0.1  # of the usual chance

_MANY_ROWS = 100_000
_FEW_COLUMNS = 400
# In a pass, where each step in y takes a time of the order of n. Plain steps need more.
_BATCHES, _CURVED_BATCHES = 128, 16
_FEWEST_RUNS, _LONGEST_RUN = 256, 256


class Plan(NamedTuple):
    algorithm: Algorithm  # with all settings filled in but its steps
    manner: Manner = "plain"
    consecutive: int = 1  # samples in each run of a batch
    is_curved: bool = False  # whether the problem's curvature scales the steps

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
    if not algorithm.has_step_sizes or algorithm.eta_x or algorithm.eta_y:
        return "plain"
    if is_trained(problem, budget):
        return "network"
    return "many rows" if problem.n >= _MANY_ROWS else "plain"


def plan_for(
    problem: Problem, algorithm: Algorithm, manner: Manner, consecutive: int | None = None
) -> Plan:
    n, is_ours = problem.n, isinstance(algorithm, PVRSGDA | ZeroSarahSGDA)
    is_curved = manner == "many rows" and is_ours and _suits_curved_steps(problem)
    if manner == "many rows" and problem.y_size >= n:
        batches = _CURVED_BATCHES if is_curved else _BATCHES
        algorithm = algorithm.with_defaults(batch_size=n // batches)
        if is_ours:  # the usual 8/b would keep a batch's error for many passes
            algorithm = algorithm.with_defaults(lam=0.5 if is_curved else 2 / batches)
    batch = batch_of(n, algorithm.settings())
    if manner == "network" and is_ours:
        algorithm = algorithm.with_defaults(p=_FULL_GRADIENTS * 2 * batch / n, lam=1.0)
    if manner == "many rows":
        consecutive = consecutive or min(batch // _FEWEST_RUNS, _LONGEST_RUN)
    return Plan(algorithm.for_size(n), manner, consecutive or 1, is_curved)


def _suits_curved_steps(problem: Problem) -> bool:
    """With many columns some are rare, and Newton's steps from a batch then run away."""
    is_offered = problem.offers("curvature_in_x") and problem.offers("worst_case")
    is_narrow = problem.x_size <= _FEW_COLUMNS and isinstance(problem.x_set, WholeSpace)
    return is_offered and is_narrow and problem.concavity_in_y > 0 and problem.y_size == problem.n
