"""A probe of whether a problem is linear in y."""

import numpy as np

from saddlekit._vectors import Pair
from saddlekit.numerics.differences import perturbed, uneven_vector
from saddlekit.numerics.metric import filled
from saddlekit.problems.base import Problem
from saddlekit.problems.constrained import Lagrangian

# The probe moves y by this share of each entry, and ∇ᵧf may then change by this many roundings.
# Both were chosen by judgement.
_PROBE = 0.3
_ROUNDINGS = 100


def is_linear_in_y(problem: Problem, point: Pair) -> bool:
    """Return whether ∇ᵧf stays as it is when y makes one move from this point."""
    if isinstance(problem, Lagrangian):
        return True
    x, y = point
    end = perturbed(problem.y_set, y, _PROBE * filled(np.abs(y)) * uneven_vector(y.size))
    with np.errstate(all="ignore"):
        here, there = (problem.gradient_at(Pair(x, each)).y for each in (y, end))
        rounding = _ROUNDINGS * np.finfo(problem.row_dtype).eps * np.abs(here)
        return bool((np.abs(there - here) <= rounding).all())
