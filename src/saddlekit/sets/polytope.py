"""A set of linear inequalities and equalities."""

from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from saddlekit import _checks
from saddlekit._vectors import Array, Indices, norm
from saddlekit.algebra import quadratic
from saddlekit.sets.base import BOUNDARY, FeasibleSet, digest

# From far away a projection keeps too few digits, so its result is projected up to this often.
_PROJECTIONS = 4
# A limit that is missed by less than this share of the size of its terms counts as met. This and
# _PROJECTIONS were chosen by judgement.
_ROUNDING = 1e-14
# These are status codes of SciPy's `linprog`.
_INFEASIBLE = 2
_UNBOUNDED = 3


class Polytope(FeasibleSet):
    """The set A_ub·x ≤ b_ub and A_eq·x = b_eq, as in SciPy's `linprog` but with no other bounds.

    It may be unbounded. A projection solves a quadratic program, and `maximise` a linear one.

    Args:
        A_ub: The matrix of the inequalities, dense or sparse, with a column for each entry of x.
        b_ub: The upper limit of each row of `A_ub`.
        A_eq: The matrix of the equalities. At least one of the two matrices must be given.
        b_eq: The value of each row of `A_eq`.

    Raises:
        ValueError: If the shapes do not fit, or if no point meets all the limits.

    Examples:
        >>> import saddlekit as sk
        >>> triangle = sk.sets.Polytope(A_ub=[[1, 1], [-1, 0], [0, -1]], b_ub=[1, 0, 0])
        >>> triangle.project([2.0, 2.0]).round(6)
        array([0.5, 0.5])
    """

    def __init__(
        self,
        A_ub: Any = None,
        b_ub: ArrayLike | None = None,
        A_eq: Any = None,
        b_eq: ArrayLike | None = None,
    ) -> None:
        given = _checked("ub", A_ub, b_ub), _checked("eq", A_eq, b_eq)
        if len(sizes := {each[0].shape[1] for each in given if each}) != 1:
            raise ValueError("Polytope needs A_ub or A_eq, or both with the same number of columns")
        size = self._size = sizes.pop()
        (upper_rows, most), (equal_rows, goals) = (
            each or (np.zeros((0, size)), np.zeros(0)) for each in given
        )
        rows = np.concatenate([upper_rows, equal_rows])
        limits = np.array([np.r_[np.full(most.size, -np.inf), goals], np.r_[most, goals]])

        # A row with one entry becomes a bound, and every other row gets the length 1.
        counts = np.count_nonzero(rows, axis=1)
        bounds = np.outer([-1, 1], np.full(size, np.inf))
        for k in np.flatnonzero(counts == 1):
            entry = np.flatnonzero(rows[k])[0]
            low, high = sorted(limits[:, k] / rows[k, entry])
            bounds[:, entry] = max(bounds[0, entry], low), min(bounds[1, entry], high)
        lengths = np.linalg.norm(rows[counts > 1], axis=1)
        self._rows = rows[counts > 1] / lengths[:, None]
        self._low, self._high = np.c_[bounds, limits[:, counts > 1] / lengths]
        contradicts = (limits[0, counts == 0] > 0).any() or (limits[1, counts == 0] < 0).any()
        if contradicts or self._linear_program(np.zeros(size)).status == _INFEASIBLE:
            raise ValueError("this Polytope is empty: no point meets all of its limits")
        self.is_bounded = self._has_no_ray()

    def __repr__(self) -> str:
        return f"Polytope({self._size} entries, {digest(self._rows, self._low, self._high)})"

    def check_size(self, size: int) -> None:
        """Raise ValueError unless the size is the number of columns."""
        if size != self._size:
            raise ValueError(
                f"Polytope has {self._size} columns, but the vector has {size} entries"
            )

    def centre(self, size: int) -> Array:
        """Return the mean of some vertices, or the point nearest 0 if the set is unbounded."""
        self.check_size(size)
        return self._middle.copy()

    def linear_limits(self, size: int) -> tuple[Array, Array, Array]:
        """Return the rows and limits. Rows have length 1, and those of one entry are bounds."""
        return self._rows, self._low, self._high

    def blocks(self, size: int) -> Indices:
        """Label the entries by the connected components into which the rows tie them."""
        from scipy.sparse.csgraph import connected_components

        ties = sparse.csr_array(self._rows != 0)
        return connected_components(ties.T @ ties, directed=False)[1].astype(np.intp)

    def maximise(self, direction: ArrayLike) -> Array:
        """Solve the linear program, or raise ValueError if it is unbounded in this direction."""
        slope = _checks.vector("direction", np.ravel(direction), self._size)
        found = self._linear_program(-slope / (np.abs(slope).max() or 1.0))
        if found.status in (_INFEASIBLE, _UNBOUNDED):
            raise ValueError(f"{self} is unbounded in this direction, so there is no maximum")
        return found.x

    def project_in_place(self, point: Array) -> None:
        """Move the point by the shortest step that meets all the limits."""
        for _ in range(_PROJECTIONS):
            values, terms = self._values(point)
            misses = np.maximum(self._low - values, values - self._high)
            if not (misses > _ROUNDING * terms).any():
                return
            low = self._low - values
            high = self._high - values
            point += misses.max() * self._shortest_move(low / misses.max(), high / misses.max())
            np.clip(point, self._low[: point.size], self._high[: point.size], out=point)

    def tangent_part(self, point: Array, direction: Array) -> Array:
        """Return the nearest direction that crosses none of the limits active at the point."""
        if not 0 < (length := norm(direction)) < np.inf:
            return direction
        at_low, at_high = self._active(point)
        values = self._values(direction / length)[0]
        low = np.where(at_low, -values, -np.inf)
        high = np.where(at_high, -values, np.inf)
        return direction + length * self._shortest_move(low, high)

    def projected_moves(self, point: Array, nearest: Array, moves: Array) -> Array:
        """Return the moves, projected onto the face that holds `nearest`."""
        is_active = np.logical_or(*self._active(nearest))
        if np.array_equal(point, nearest):
            is_active = self._low == self._high
        is_free = ~is_active[: self._size]
        normals = self._rows[is_active[self._size :]] * is_free
        return moves * is_free - (moves @ np.linalg.pinv(normals)) @ normals

    def _values(self, point: Array) -> tuple[Array, Array]:
        """Return the limited values (x, A·x), and the sum of the magnitudes of each one's terms."""
        both = np.concatenate([point, self._rows @ point])
        return both, np.concatenate([np.abs(point), np.abs(self._rows) @ np.abs(point)])

    def _active(self, point: Array) -> tuple[Array, Array]:
        """Return which lower limits and which upper limits the point has reached."""
        values, terms = self._values(point)
        slack = BOUNDARY * terms + _ROUNDING * terms.max()
        is_equality = self._low == self._high
        at_low = is_equality | (values <= self._low + slack)
        at_high = is_equality | (values >= self._high - slack)
        return at_low, at_high

    def _shortest_move(self, low: Array, high: Array) -> Array:
        """Return the shortest move within these limits, whose units make its length about 1."""
        program = quadratic.Program(np.eye(self._size), np.zeros(self._size), self._rows, low, high)
        for slack in 0.0, BOUNDARY:  # Rounding may put equal limits at odds with each other.
            found = quadratic.minimise(program._replace(low=low - slack, high=high + slack))
            if found:
                return found.point
        raise ValueError(f"{self} is too ill-conditioned to project onto; scale its columns alike")

    def _linear_program(self, costs: Array) -> Any:
        """Minimise ⟨costs, x⟩ over the set, and return SciPy's result."""
        from scipy.optimize import linprog

        size = self._size
        limits = np.array([self._low, self._high])
        # HiGHS has absolute tolerances, so the set is scaled to a size of about 1.
        known = np.abs(limits[np.isfinite(limits) & (limits != 0)])
        unit = float(np.median(known)) if known.size else 1.0
        (low, high) = limits[:, size:] / unit
        rows = self._rows
        is_equal = low == high
        parts = rows[~is_equal], high[~is_equal], rows[is_equal], high[is_equal]
        found = linprog(costs, *parts, bounds=limits[:, :size].T / unit)
        found.x = None if found.x is None else unit * found.x
        return found

    def _has_no_ray(self) -> bool:
        """Return whether the set is bounded.

        By Stiemke's lemma, the normals must span the space and cancel with positive weights.
        """
        from scipy.optimize import linprog

        every = np.concatenate([np.eye(self._size), self._rows])
        normals = np.concatenate([every[self._high < np.inf], -every[self._low > -np.inf]])
        if len(normals) <= self._size or np.linalg.matrix_rank(normals) < self._size:
            return False
        zeros = np.zeros(len(normals))
        return linprog(zeros, A_eq=normals.T, b_eq=zeros[: self._size], bounds=(1, None)).success

    @cached_property
    def _middle(self) -> Array:
        """The mean of up to 16 vertices, so that a start lies inside, or else P(0)."""
        if not self.is_bounded:
            return self.project(np.zeros(self._size))
        ways = np.random.default_rng(0).normal(size=(min(self._size, 8), self._size))
        return self.project(np.mean([self.maximise(way) for way in (*ways, *-ways)], axis=0))


def _checked(kind: str, matrix: Any, limits: ArrayLike | None) -> tuple[Array, Array] | None:
    """Return the checked matrix and limits of the kind "ub" or "eq", or None if both are absent."""
    if matrix is None and limits is None:
        return None
    if matrix is None or limits is None:
        raise ValueError(f"A_{kind} and b_{kind} must be given together")
    rows = np.atleast_2d(
        _checks.finite(f"A_{kind}", matrix.toarray() if sparse.issparse(matrix) else matrix)
    )
    if rows.ndim != 2:
        raise ValueError(f"A_{kind} must be a matrix, got shape {rows.shape}")
    return rows, _checks.vector(f"b_{kind}", np.ravel(limits), len(rows))
