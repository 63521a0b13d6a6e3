"""Where an affine, monotone field is stationary in a box, by Mehrotra's interior-point method.

The field's derivative is [[H, C], [−Cᵀ, diag(d)]], with H semidefinite and d ≥ 0. The number of
steps hardly depends on how many bounds are met on the way.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy.linalg import lapack

from saddlekit._vectors import Array

_MOST_STEPS = 60  # a program that has a solution takes far fewer
_LEAST_GAP, _LEAST_RESIDUAL = 1e-13, 1e-7  # of the first; near what double precision allows
_RIDGE = 1e-10  # for entries with no bound and no curvature
_SHIFT = 1e-13  # of the diagonal, so that rounding does not fail Cholesky's factorisation
_TO_BOUNDARY = 1.005  # a step goes 1/this of the way to the boundary, the usual 0.995
_SIDES = np.array([[1.0], [-1.0]])


class Derivative(NamedTuple):
    """In units that make its entries about 1 at most."""

    hessian: Array
    coupling: Array
    diagonal: Array

    def times(self, move: Array) -> Array:
        u, v = np.split(move, [len(self.hessian)])
        return np.r_[self.hessian @ u + self.coupling @ v, self.diagonal * v - u @ self.coupling]

    def solver(self, added: Array) -> Callable[[Array], Array] | None:
        """For this matrix plus a diagonal. None if H is not semidefinite."""
        size = len(self.hessian)
        give = 1 / (self.diagonal + added[size:])
        rooted = self.coupling * np.sqrt(give)
        matrix = self.hessian + rooted @ rooted.T + np.diag(added[:size])
        matrix.flat[:: size + 1] *= 1 + _SHIFT
        factor, fault = lapack.dpotrf(matrix)

        def solve(force: Array) -> Array:
            u = lapack.dpotrs(factor, force[:size] - self.coupling @ (give * force[size:]))[0]
            return np.r_[u, give * (force[size:] + u @ self.coupling)]

        return None if fault else solve


def stationary_move(derivative: Derivative, field: Array, limits: Array) -> Array | None:
    """From a point with this field. `limits` has a row for the least move and one for the most.

    None if none is found, as when there is none.
    """
    has = np.isfinite(limits)
    limits, size = np.where(has, limits, 0), np.sqrt(np.mean(field**2))
    move = np.zeros_like(field)
    slack, dual = np.maximum(-_SIDES * limits, size), has * size
    first = np.sum(slack * dual)
    for _ in range(_MOST_STEPS):
        gap = np.sum(slack * dual)
        here, off = field + derivative.times(move), has * (_SIDES * (move - limits) - slack)
        residual = np.abs(here - (_SIDES * dual).sum(axis=0)).max() + np.abs(off).max()
        if gap <= _LEAST_GAP * first and residual <= _LEAST_RESIDUAL * size:
            return np.select(list(dual > slack), list(limits), move)
        solve = derivative.solver((dual / slack).sum(axis=0) + _RIDGE)
        if solve is None or not np.isfinite(gap):
            return None
        goal: Array | float = 0.0
        for _ in ("predict", "correct"):
            step = solve((_SIDES * (goal - dual * off) / slack).sum(axis=0) - here)
            by_slack = has * (_SIDES * step + off)
            by_dual = (goal - dual * by_slack) / slack - dual
            falls = np.r_[-by_slack[has] / slack[has], -by_dual[has] / dual[has]]
            share = 1 / max(_TO_BOUNDARY * falls.max(initial=0), 1)
            ahead = np.sum((slack + share * by_slack) * (dual + share * by_dual))
            goal = has * ((ahead / (gap or 1)) ** 3 * gap / max(has.sum(), 1) - by_slack * by_dual)
        move = move + share * step
        slack, dual = slack + share * by_slack, dual + share * by_dual
    return None
