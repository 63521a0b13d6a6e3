"""How near a point is to a solution, by a measure that has no units.

The relative error is the largest of four figures, since each is blind to something:

- The scaled KKT residual: the residual against the terms that cancel in it, which is the relative
  change in x and y that would explain it. Adding a constant to f does not alter it.
- The gap, a first-order bound on what either player could still gain, against |f|. Where f is near
  0 that cannot be met, and the square root of the scaled residual stands in. In that, whatever has
  fallen to the rounding of its early size counts as 0.
- Where y is bounded, the most that y could still gain against |Φ|. No term excuses that, unless Φ
  itself is 0 beside the smallest function that has any weight.
- Where y holds multipliers, the most that a constraint is broken by, in its own unit.

The noise in differences counts as a residual, and a projection's error as an error.
"""

import math
from functools import cached_property

import numpy as np

from saddlekit._vectors import Pair, dot, norm
from saddlekit.numerics.bounds import violation
from saddlekit.numerics.differences import (
    X,
    Y,
)
from saddlekit.run.residuals import (
    BORROWED_IN_GAP,
    BORROWED_IN_RESIDUAL,
    ROUNDINGS,
    Residuals,
    share_of,
)

# These thresholds were chosen by judgement. tests/test_diagnoses.py tests the hard cases, such as a
# solution at 0 and a start that is far off.

# A size counts as 0 below the precision to this power, times its early size. That is a few digits
# above what rounding leaves.
_ZERO_EXPONENT = 0.85
# f and its gap count as 0 below the precision to this power, times f's terms.
_VANISHED_EXPONENT = 1.25
# A relative gap below this is under the default tolerances, so a stand-in for it is not worth its
# passes.
_SMALL_GAP = 1e-7
# A run that has moved less than this, relatively, began at its solution.
_UNMOVED = 1e-6
# An error above this is no success at any useful tolerance, so it need not be refined.
_FAR_OFF = 0.5
# A constraint's unit is this many times its value at the start, but at least this share of its
# terms, in case the start all but met it.
_UNIT_PER_FIRST_VALUE = 10
_LEAST_UNIT_SHARE = 1e-3
# Where f is curved in y, the gain is bounded over this many lengths of y.
_LOCAL_LENGTHS = 10


class Accuracy(Residuals):
    """The relative error of one point."""

    def relative_gap(self) -> float:
        """Return what the two players could still gain, to first order, as a share of |f|."""
        return sum(share_of(gap, abs(self.value)) for gap in self.gaps)

    @cached_property
    def error(self) -> float:
        """The relative error that `rtol` is tested against; see the module's docstring."""
        error = self._error_by_terms()
        return max(error, self.error_in_y) if error < _FAR_OFF else error

    @cached_property
    def error_in_y(self) -> float:
        """The largest of y's gain, the constraints' violation, the projections' error and noise."""
        sets = zip(self._sets, self._point, strict=True)
        floor = max(feasible.projection_error(part.size) for feasible, part in sets)
        floor = max(floor, self._measured_noise)
        return max(floor, self._gain_error(), self.violation())

    def _error_by_terms(self) -> float:
        """Return the larger of the scaled KKT residual and the gap, or the gap's stand-in."""
        residual = max(self.balance.shares)
        gap = self.relative_gap()
        if not math.sqrt(residual) < gap or gap < _SMALL_GAP:
            return max(residual, gap)
        terms = dot(self.balance.terms.x, np.abs(self._point.x))
        if abs(self.value) + sum(self.gaps) <= np.finfo(float).eps ** _VANISHED_EXPONENT * terms:
            return residual  # Along a flat direction, the square root would never be small enough.
        stand_in = max(math.sqrt(max(self._unborrowed_shares)), self._share_of_first_gradient())
        return max(residual, min(gap, stand_in))

    @cached_property
    def _unborrowed_shares(self) -> tuple[float, float]:
        """The scaled residuals with no borrowed size, over the rows that have not vanished."""
        zero = self._precision**_ZERO_EXPONENT
        terms = self._own_terms.copy()
        for own, with_borrowed, excess in zip(terms, self.balance.terms, self._excess, strict=True):
            has_vanished = (
                np.maximum(own, excess) <= 2 * zero * with_borrowed / BORROWED_IN_RESIDUAL
            )
            own[has_vanished] = with_borrowed[has_vanished] / self._precision
        return self.shares_of(terms)

    @cached_property
    def _own_terms(self) -> Pair:
        """The terms that cancel in the gradient, with next to no size borrowed from the start."""
        return self._balance(self._precision**_ZERO_EXPONENT).terms

    def _gain_error(self) -> float:
        """Return what the bounded part of y could still gain, as a share of |Φ|."""
        gain = self._gain
        y = self._point.y * ~self._is_multiplier
        if gain <= self.enough * abs(self.value):
            return share_of(gain, abs(self.value))
        if not self.balance.is_linear_in_y:
            gain = self._curved_gain()
        phi = abs(self.value + gain)
        terms = self.balance.terms.y[(y != 0) if y.any() else ~self._is_multiplier]
        weight = np.abs(y).sum() or np.abs(self._to_best_response).sum()
        least_terms = weight * terms[terms > 0].min() if terms.any() else 0.0
        error = min(share_of(gain, phi), math.sqrt(share_of(gain + phi, least_terms)))
        if error <= self.enough:
            return error
        rounding = ROUNDINGS * self._precision * dot(np.abs(y), self._own_terms.y)
        return 0.0 if gain + phi <= rounding else error

    def _curved_gain(self) -> float:
        """Return a tighter estimate of y's gain, for an f that is curved in y.

        The tangent plane overstates that gain without limit, as y's set grows.
        """
        gain = self._gain
        if (phi := self._problem.worst_case(self._point.x)) is not None:
            return min(gain, max(phi - self.value, 0.0))
        reach = _LOCAL_LENGTHS * norm(self._sizes(Y, BORROWED_IN_RESIDUAL))
        way = norm(self._to_best_response)
        return gain * min(reach / way, 1.0) if reach and way else gain

    def violation(self) -> float:
        """Return the most that a constraint is broken by, in its own unit, if y holds multipliers.

        That unit follows the constraint's value at the start, but is no more than its terms here.
        """
        y_set = self._sets[Y]
        slope = self.gradient.y
        if y_set.is_bounded or not self.balance.is_linear_in_y:
            return 0.0
        broken = np.minimum(violation(y_set, slope), self._excess.y)
        with_borrowed = self.balance.terms.y
        if not (broken > self._precision**_ZERO_EXPONENT * BORROWED_IN_GAP * with_borrowed).any():
            return 0.0

        x = np.abs(self._point.x)
        borrowed = self._sizes(X, BORROWED_IN_RESIDUAL)
        # The terms here are at least this, and are measured only if that leaves doubt.
        terms = with_borrowed * float(np.min(x[borrowed > 0] / borrowed[borrowed > 0], initial=1))
        if (broken > self.enough * _LEAST_UNIT_SHARE * terms).any():
            own = self._own_terms.y if (x < borrowed).any() else with_borrowed
            terms = np.maximum(own, BORROWED_IN_GAP * with_borrowed)

        first = np.abs(self._first_gradient.y)
        # A random move shows the root of the terms' summed squares, which understates their sum.
        terms = 2 * terms
        units = np.clip(
            np.where(first > 0, _UNIT_PER_FIRST_VALUE * first, terms),
            _LEAST_UNIT_SHARE * terms,
            terms,
        )
        broken = broken - ROUNDINGS * self._precision * terms
        return float(np.minimum(broken[broken > 0] / units[broken > 0], 1).max(initial=0))

    @cached_property
    def _first_gradient(self) -> Pair:
        return self._problem.gradient_at(self._start)

    def _share_of_first_gradient(self) -> float:
        """Return the residual as a share of the gradient at the start.

        Far along a ray on which f falls for ever the terms are huge, and so the scaled residual is
        tiny, but the residual itself has not fallen.
        """
        ends = zip(self._point, self._start, strict=True)
        if all(norm(now - start) <= _UNMOVED * norm(start) for now, start in ends):
            return 0.0
        sizes = np.concatenate([self._sizes(player, BORROWED_IN_RESIDUAL) for player in (X, Y)])
        first = np.abs(np.concatenate(self._first_gradient))
        left = np.concatenate(self._excess)
        # Rounding is excused only if x has not run off along such a ray.
        if norm(self._point.x) * BORROWED_IN_RESIDUAL <= norm(self._early.x):
            rounding = ROUNDINGS * self._precision * np.concatenate(self.balance.terms)
            left = np.maximum(left - rounding, 0)
        return share_of(dot(left, sizes), dot(first, sizes))
