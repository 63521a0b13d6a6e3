"""A function's Jacobian by differences of second order, with a step that suits each entry."""

from collections.abc import Callable
from functools import partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from saddlekit._vectors import Array
from saddlekit.numerics.bounds import limits
from saddlekit.numerics.differences import CENTRAL
from saddlekit.sets import FeasibleSet

_STEP = np.finfo(float).eps ** CENTRAL
# Shares of the value, below which a first and a second difference are mostly rounding.
_FAINT_RISE, _FAINT_BEND = 1e-8, 1e-12
_GROWTH, _LONGEST = 300, 1e-2  # the second is a share of the entry, or of 1
_COARSE = 1e-3  # of the length over which the function bends: a longer step is in doubt
_REFINEMENT, _REFINEMENTS, _AGREEMENT = 30, 5, 1e-4


class _Difference(NamedTuple):
    step: float
    rise: Array  # the slope times the step
    bend: Array  # the curvature times its square

    @property
    def slope(self) -> Array:
        return self.rise / self.step


def jacobian(
    function: Callable[[Array], Array], x: Array, feasible: FeasibleSet, typical: Array
) -> Array:
    """From points within a box. An entry near 0 first moves by a share of its `typical` size."""
    (low, high), here, columns = limits(feasible, x.size), function(x), []
    sizes = np.maximum(np.abs(x), np.where(typical == 0, 1, np.minimum(np.abs(typical), 1)))

    def difference(i: int, step: float) -> _Difference:
        step = (x[i] + step) - x[i]  # as rounding leaves it

        def change(by: float) -> Array:
            return function(x + by * (np.arange(x.size) == i)) - here

        if low[i] <= x[i] - step and x[i] + step <= high[i]:
            ahead, behind = change(step), change(-step)
            return _Difference(step, (ahead - behind) / 2, ahead + behind)
        sign = 1 if x[i] - step < low[i] else -1
        near, far = change(sign * step), change(2 * sign * step)
        return _Difference(step, sign * (2 * near - far / 2), far - 2 * near)

    for i, room in enumerate(high - low):
        longest = min(_LONGEST * max(abs(x[i]), 1), room / 5)
        step = min(_STEP * min(sizes[i], max(room, abs(x[i]))), longest)
        at, is_fixed = partial(difference, i), x[i] + step == x[i]
        columns.append(0 * here if is_fixed else _slope(at, here, step, longest))
    return np.transpose(columns)


def _slope(at: Callable[[float], _Difference], here: Array, step: float, longest: float) -> Array:
    found, size = at(step), np.abs(here)
    while step * _GROWTH <= longest and _is_faint(found, size):
        longer = at(step := step * _GROWTH)
        if not np.isfinite(longer.rise).all():
            break
        found = longer
    tries = [found]
    while len(tries) <= _REFINEMENTS and _is_coarse(tries[-1], size):
        tries.append(at(tries[-1].step / _REFINEMENT))
        if _disagreement(*tries[-2:]) <= _AGREEMENT:
            break
    if len(tries) == 1 or not _is_coarse(tries[-1], size):
        return tries[-1].slope
    return min(pairwise(tries), key=lambda pair: _disagreement(*pair))[1].slope


def _is_faint(found: _Difference, size: Array) -> bool:
    is_faint = (abs(found.rise) < _FAINT_RISE * size) & (abs(found.bend) < _FAINT_BEND * size)
    return bool(is_faint.any() and (is_faint | (found.rise == 0) & (found.bend == 0)).all())


def _is_coarse(found: _Difference, size: Array) -> bool:
    """A step that reaches a NaN is too long as well."""
    return not (abs(found.bend) <= _COARSE * np.maximum(abs(found.rise), _COARSE * size)).all()


def _disagreement(coarse: _Difference, fine: _Difference) -> float:
    """Two steps that both pass over a peak agree on the slope, but not on the curvature."""
    expected = coarse.bend / _REFINEMENT**2
    scale = np.abs(coarse.slope) + np.abs(coarse.bend) / coarse.step
    misses = np.abs(fine.slope - coarse.slope) + np.abs(fine.bend - expected) / coarse.step
    return float(np.nan_to_num(misses / np.where(scale == 0, 1, scale), nan=np.inf).max())
