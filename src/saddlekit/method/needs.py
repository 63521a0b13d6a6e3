"""What each part of a method needs of a problem."""

from contextlib import AbstractContextManager
from itertools import product

import numpy as np

from saddlekit import _memory
from saddlekit.method.method import Method
from saddlekit.numerics.bounds import ties_only_bounded_entries
from saddlekit.problems.base import Problem
from saddlekit.sets import CappedSimplex, FeasibleSet, WholeSpace

# These sizes were chosen by judgement.

# A table of gradients up to this many bytes is allowed without asking what memory is free.
_SMALL_TABLE_BYTES = 1e7
# A line search keeps about this many vectors of x's size, most of them L-BFGS's pairs.
_SEARCH_VECTORS = 32


def suits_adam(problem: Problem) -> bool:
    """Return whether the problem is a network whose x is free or in a box."""
    # A projection undoes a diagonal scale, unless the set is a box.
    return problem.weight_sizes() is not None and problem.x_set.is_separable


def suits_preconditioning(problem: Problem) -> bool:
    """Return whether x is free and the problem gives its curvature in x."""
    return problem.offers("curvature_in_x") and isinstance(problem.x_set, WholeSpace)


def suits_newton(problem: Problem) -> bool:
    """Return whether the problem suits preconditioning, gives Φ and is strongly concave in y."""
    is_strongly_concave = problem.concavity_in_y > 0
    return suits_preconditioning(problem) and problem.offers("worst_case") and is_strongly_concave


def is_simplex(feasible: FeasibleSet) -> bool:
    """Return whether the set is a simplex whose cap, if it has one, never binds."""
    return isinstance(feasible, CappedSimplex) and feasible.cap >= feasible.total


def enough_memory(problem: Problem) -> AbstractContextManager[None]:
    """Return a context in which running out of memory is an error that names the sizes."""
    return _memory.refusing(
        f"a run with {problem.x_size:,} entries in x and {problem.y_size:,} in y",
        "use fewer variables (a linear model has one for each column, even an empty one)",
    )


def check(problem: Problem, method: Method) -> None:
    """Raise ValueError unless the method can run on the problem."""
    name = type(method.algorithm).__name__
    if method.trains_network and not suits_adam(problem):
        raise ValueError("the Adam-like update needs a network, whose x is free or in a box")
    if method.y_update == "exponentiated gradient" and not is_simplex(problem.y_set):
        raise ValueError(f"exponentiated gradient needs y on a simplex, got {problem.y_set}")
    if method.precondition and not suits_preconditioning(problem):
        raise ValueError("precondition needs a free x, and the problem's `curvature_in_x`")
    if method.x_update == "Newton" and not suits_newton(problem):
        raise ValueError(
            "the Newton update needs a free x, and the problem's `curvature_in_x`, `worst_case` "
            "and a `concavity_in_y` above 0"
        )
    if problem.is_random and method.searches_steps:
        raise ValueError(
            f"{name} needs a loss without noise: turn dropout off with .eval(), or use PVRSGDA"
        )
    sets = (problem.x_set, problem.x_size), (problem.y_set, problem.y_size)
    for each, (feasible, size) in product(method.turns, sets):
        if each.needs_polytopes and feasible.linear_limits(size) is None:
            needed = "needs sets with linear limits, such as boxes"
            raise ValueError(f"{type(each).__name__} {needed}, got {feasible}")
    for each in method.turns:
        if each.needs_polytopes and not ties_only_bounded_entries(problem.y_set, problem.y_size):
            needed = "needs a y_set that is bounded, but for multipliers with bounds of their own"
            raise ValueError(f"{type(each).__name__} {needed}, got {problem.y_set}")
    if method.searches_steps:
        with enough_memory(problem):
            _memory.need(_SEARCH_VECTORS * 8 * problem.x_size)
    if method.algorithm.stores_table:
        table = problem.n * problem.row_width * np.dtype(problem.row_dtype).itemsize
        if table > _SMALL_TABLE_BYTES and table > _memory.free() / 2:
            raise ValueError(
                f"{name} stores a gradient for every sample: {problem.n:,} × {problem.row_width:,} "
                f"numbers, or {table / 1e9:,.1f} GB, which is over half of the free memory. "
                "Use PVRSGDA (algo=pvr), which stores none."
            )
