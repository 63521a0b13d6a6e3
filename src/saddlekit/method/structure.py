"""Which of the algorithms that search for their own steps suits a problem's structure.

| structure | algorithm |
|---|---|
| the problem offers y's best response or its curvature in x | `Multipliers` |
| f is linear in y, both sets are polytopes, and a Jacobian is cheap | `SQP` |
| f is curved in y | `SaddleNewton` |
| anything else | `Multipliers`, which also takes over if another gives up |
"""

import math
from dataclasses import replace

import numpy as np

from saddlekit._vectors import Pair
from saddlekit.algorithms.multipliers import Multipliers
from saddlekit.algorithms.saddle_newton import SaddleNewton
from saddlekit.algorithms.sqp import SQP
from saddlekit.method.budget import Budget
from saddlekit.method.method import Method
from saddlekit.numerics.bounds import ties_only_bounded_entries
from saddlekit.numerics.differences import perturbed, uneven_vector
from saddlekit.numerics.metric import filled
from saddlekit.numerics.sparsity import unit_vector
from saddlekit.problems.base import Problem
from saddlekit.problems.constrained import has_jacobian
from saddlekit.problems.linearity import is_linear_in_y
from saddlekit.sets import Box

# These thresholds were chosen by judgement. tests/test_structure.py tests the choices that they
# give.

# A Jacobian takes a pass for each entry of the shorter player. It is cheap if those passes are
# this few, or if they take no more than this many operations.
_FEW_PASSES = 8
_CHEAP_JACOBIAN = 1e9
# A budget must pay for this many iterations of SQP. If they cost more than those of Multipliers, it
# must also pay for two for each entry of x, up to `_MOST_JACOBIANS`, as a quasi-Newton model may
# need.
_JACOBIANS = 10
_MOST_JACOBIANS = 100
# A row of the Jacobian is probed this share of each entry away from the start, since at the start
# its entries may happen to be 0.
_PROBE_OFFSET = 0.3

# These are the methods among which the structure chooses.
MULTIPLIERS = Method(Multipliers(), "line search")
_MULTIPLIERS_AFTER_SQP = replace(MULTIPLIERS, opening=SQP())
_SQP = Method(SQP(), "line search", fallback=Multipliers())
_SADDLE_NEWTON = Method(SaddleNewton(), "line search", fallback=Multipliers())


def candidates(is_named: bool) -> list[Method]:
    """Return every method that `suited` may choose."""
    return [MULTIPLIERS, _MULTIPLIERS_AFTER_SQP] + ([] if is_named else [_SQP, _SADDLE_NEWTON])


def suited(problem: Problem, start: Pair, budget: Budget, is_named: bool) -> Method:
    """Choose the method for this problem, by the table at the top of this module.

    If `is_named`, the user asked for Multipliers, and only its opening is chosen.
    """
    if problem.offers("proximal_best_response") or problem.offers("curvature_in_x"):
        return MULTIPLIERS
    if is_named:
        is_lagrangian = isinstance(problem.y_set, Box) and not problem.y_set.is_bounded
        is_opened = (
            is_lagrangian and problem.x_set.is_separable and _suits_sqp(problem, start, budget)
        )
        return (
            _MULTIPLIERS_AFTER_SQP if is_opened and is_linear_in_y(problem, start) else MULTIPLIERS
        )
    if not is_linear_in_y(problem, start):
        return _SADDLE_NEWTON
    return _SQP if _suits_sqp(problem, start, budget) else MULTIPLIERS


def _are_polytopes(problem: Problem) -> bool:
    """Return whether both sets have linear limits of a kind that SQP can take."""
    sets = (problem.x_set, problem.x_size), (problem.y_set, problem.y_size)
    if any(feasible.linear_limits(size) is None for feasible, size in sets):
        return False
    return ties_only_bounded_entries(problem.y_set, problem.y_size)


def _row_length(problem: Problem, point: Pair) -> int:
    """Estimate, from a single probe, how many entries of x one entry of y is coupled to."""
    if not problem.y_set.is_separable:
        return problem.x_size
    x = perturbed(
        problem.x_set,
        point.x,
        _PROBE_OFFSET * filled(np.abs(point.x)) * uneven_vector(point.x.size),
    )
    moved = perturbed(problem.y_set, point.y, unit_vector(problem.y_size, problem.y_size // 2))
    with np.errstate(all="ignore"):
        here, there = (problem.gradient_at(Pair(x, y)).x for y in (point.y, moved))
    return int(np.count_nonzero(here != there)) or problem.x_size


def _suits_sqp(problem: Problem, start: Pair, budget: Budget) -> bool:
    """Return whether SQP can take the sets, and its Jacobians are cheap and within the budget."""
    passes = 1 if has_jacobian(problem) else min(problem.x_size, problem.y_size)
    longest_row = _CHEAP_JACOBIAN / (passes * max(problem.n, problem.y_size))
    is_cheap = passes <= _FEW_PASSES or problem.x_size <= longest_row
    iterations = _JACOBIANS + (min(2 * problem.x_size, _MOST_JACOBIANS) if passes > 1 else 0)
    is_affordable = iterations * (passes + 2) <= (budget.epochs or math.inf)
    if not is_affordable or problem.weight_sizes() or not _are_polytopes(problem):
        return False
    return is_cheap or _row_length(problem, start) <= longest_row
