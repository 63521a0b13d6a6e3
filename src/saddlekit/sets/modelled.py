"""Any set that CVXPY can state."""

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from saddlekit import _checks
from saddlekit._vectors import Array, norm
from saddlekit.sets.base import FeasibleSet

# Clarabel tries these tight tolerances first, and its own if it fails. They were chosen by
# judgement.
_TOLERANCES = {"tol_gap_abs": 1e-11, "tol_gap_rel": 1e-11, "tol_feas": 1e-11}


def from_cvxpy(size: int, constraints: Callable[[Any], Iterable[Any]]) -> FeasibleSet:
    """Make the set of the vectors that meet some convex constraints. It needs the extra `cvxpy`.

    Each projection is a call of Clarabel, which takes a millisecond or more, so prefer a built-in
    set where there is one. Finding out whether the set is bounded takes up to size + 1 calls.

    Args:
        size: The number of entries.
        constraints: A function from a CVXPY variable of that size to a list of constraints. They
            may bring in further variables.

    Returns:
        A set that either player may have.

    Raises:
        ValueError: If a constraint is not convex by CVXPY's rules, or if the set is empty.
        ImportError: If CVXPY is not installed.

    Examples:
        >>> import cvxpy as cp
        >>> import saddlekit as sk
        >>> sk.sets.from_cvxpy(2, lambda v: [cp.norm1(v) <= 1]).project([2.0, 2.0]).round(6)
        array([0.5, 0.5])
    """
    return _Modelled(_checks.integer("size", size), constraints)


class _Modelled(FeasibleSet):
    """A set stated by CVXPY constraints, over which Clarabel projects and maximises."""

    def __init__(self, size: int, constraints: Callable[[Any], Iterable[Any]]) -> None:
        try:
            import cvxpy as cp
        except ImportError:
            raise ImportError("from_cvxpy needs CVXPY: install saddlekit's extra `cvxpy`") from None

        vector = self._vector = cp.Variable(size, name="v")
        found = constraints(vector)
        self._rules = rules = list(found) if isinstance(found, Iterable) else [found]
        for rule in rules:
            if not isinstance(rule, cp.Constraint):
                raise ValueError(f"from_cvxpy needs a list of CVXPY constraints, got {rule!r}")
            if not rule.is_dcp():
                raise ValueError(f"{rule} is not convex by CVXPY's rules")
        self._pose()
        if self._nearest.is_mixed_integer():
            raise ValueError("a set with whole or boolean variables is not convex")
        self._has_own_variables = len(self._nearest.variables()) > 1
        if (middle := self._solve(self._nearest, np.zeros(size))) is None:
            raise ValueError(f"{self} is empty: no point meets all of its constraints")
        self._middle = middle
        # These directions span the space with positive weights, so any ray rises along one of them.
        ways = -np.ones(size), *np.eye(size)
        self.is_bounded = all(self._solve(self._furthest, way) is not None for way in ways)

    def _pose(self) -> None:
        """Build the programs of projection and of maximisation, with parameters for reuse."""
        import cvxpy as cp

        vector = self._vector
        self._weight = cp.Parameter(nonneg=True, value=1.0)
        self._pull = cp.Parameter(vector.size)
        squares = self._weight * cp.sum_squares(vector) / 2
        self._nearest = cp.Problem(cp.Minimize(squares - self._pull @ vector), self._rules)
        self._furthest = cp.Problem(cp.Maximize(self._pull @ vector), self._rules)

    def __getstate__(self) -> dict[str, Any]:
        """Leave out the programs, which hold state of Clarabel's that cannot be pickled."""
        return {k: v for k, v in vars(self).items() if k not in ("_nearest", "_furthest")}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self._pose()

    def __repr__(self) -> str:
        # CVXPY numbers the variables that have no name, differently in each process.
        kinds = [type(rule).__name__ for rule in self._rules]
        return f"from_cvxpy({self._vector.size}, [{', '.join(kinds)}])"

    def check_size(self, size: int) -> None:
        if size != self._vector.size:
            raise ValueError(f"{self} has {self._vector.size} entries, but the vector has {size}")

    def centre(self, size: int) -> Array:
        self.check_size(size)
        return self._middle.copy()

    def maximise(self, direction: ArrayLike) -> Array:
        slope = _checks.vector("direction", np.ravel(direction), self._vector.size)
        if (best := self._solve(self._furthest, slope / (np.abs(slope).max() or 1.0))) is None:
            raise ValueError(f"{self} is unbounded in this direction, so there is no maximum")
        return best

    def project_in_place(self, point: Array) -> None:
        self._vector.value = point.copy()
        if not self._has_own_variables and all(rule.value(0.0) for rule in self._rules):
            return
        # The solver's tolerances are absolute for small numbers, so the objective is scaled.
        length = norm(point) or 1.0
        self._weight.value = 1 / length
        if (nearest := self._solve(self._nearest, point / length)) is None:
            raise ValueError(f"Clarabel cannot project a point of length {length:.3g} onto {self}")
        point[:] = nearest

    def _solve(self, problem: Any, pull: Array) -> Array | None:
        """Solve a program with the linear term `pull`, or return None if it has no solution."""
        import cvxpy as cp

        self._pull.value = pull
        # `problem.solve` would warn of inaccuracy, which a run measures for itself.
        for options in (_TOLERANCES, {}):
            data, chain, inverse = problem.get_problem_data(cp.CLARABEL, solver_opts=options)
            found = chain.invert(chain.solve_via_data(problem, data, solver_opts=options), inverse)
            if found.status != cp.SOLVER_ERROR:
                break
        else:
            raise ValueError(f"Clarabel fails on {self}; try its constraints in other units")
        if found.status not in (cp.OPTIMAL, cp.OPTIMAL_INACCURATE, cp.USER_LIMIT):
            return None
        problem.unpack(found)
        return np.array(self._vector.value, float)
