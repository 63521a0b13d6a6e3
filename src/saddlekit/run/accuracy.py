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
from saddlekit.run.residuals import BACKED, IN_GAP, ROUNDINGS, Residuals, share_of

_ZERO = 0.85  # a power of the precision: a few digits above what rounding leaves of an early size
_VANISHED = 1.25  # a power of the precision: under this share of its terms, f and its gap are 0
_SMALL_GAP = 1e-7  # under the default tolerances, so that a stand-in is not worth its passes
_UNMOVED = 1e-6  # a run that has moved less than this, relatively, began at its solution
# An error above this is no success at any useful tolerance, so it need not be refined.
_FAR_OFF = 0.5
# A constraint's unit is this many times its value at the start, but at least this share of its
# terms, in case the start all but met it.
_OF_START = 10
_OF_TERMS = 1e-3
# Where f is curved in y, the gain is bounded over this many lengths of y.
_LOCAL = 10


class Accuracy(Residuals):
    """The relative error of one point."""

    def relative_gap(self) -> float:
        return sum(share_of(gap, abs(self.value)) for gap in self.gaps)

    @cached_property
    def error(self) -> float:
        error = self._error_by_terms()
        return max(error, self.error_in_y) if error < _FAR_OFF else error

    @cached_property
    def error_in_y(self) -> float:
        """What y could still gain or a constraint is broken by, and what the sets leave open."""
        sets = zip(self._sets, self._point, strict=True)
        of_sets = max(feasible.projection_error(part.size) for feasible, part in sets)
        of_sets = max(of_sets, self._measured_noise)
        return max(of_sets, self._gain_error(), self.violation())

    def _error_by_terms(self) -> float:
        residual = max(self.balance.shares)
        gap = self.relative_gap()
        if not math.sqrt(residual) < gap or gap < _SMALL_GAP:
            return max(residual, gap)
        terms = dot(self.balance.terms.x, np.abs(self._point.x))
        if abs(self.value) + sum(self.gaps) <= np.finfo(float).eps ** _VANISHED * terms:
            return residual  # Along a flat direction, the square root would never be small enough.
        return max(residual, min(gap, max(math.sqrt(max(self._shares_alone)), self._share_left())))

    @cached_property
    def _shares_alone(self) -> tuple[float, float]:
        """The scaled residuals with no borrowed size, over the rows that have not vanished."""
        zero = self._precision**_ZERO
        terms = self._own_terms.copy()
        for own, backed, excess in zip(terms, self.balance.terms, self._excess, strict=True):
            has_vanished = np.maximum(own, excess) <= 2 * zero * backed / BACKED
            own[has_vanished] = backed[has_vanished] / self._precision
        return self.shares_of(terms)

    @cached_property
    def _own_terms(self) -> Pair:
        return self._balance(self._precision**_ZERO).terms

    def _gain_error(self) -> float:
        gain = self._gain
        y = self._point.y * ~self._is_multiplier
        if gain <= self.enough * abs(self.value):
            return share_of(gain, abs(self.value))
        if not self.balance.is_linear_in_y:
            gain = self._curved_gain()
        phi = abs(self.value + gain)
        terms = self.balance.terms.y[(y != 0) if y.any() else ~self._is_multiplier]
        weight = np.abs(y).sum() or np.abs(self._way_up).sum()
        least_terms = weight * terms[terms > 0].min() if terms.any() else 0.0
        error = min(share_of(gain, phi), math.sqrt(share_of(gain + phi, least_terms)))
        if error <= self.enough:
            return error
        rounding = ROUNDINGS * self._precision * dot(np.abs(y), self._own_terms.y)
        return 0.0 if gain + phi <= rounding else error

    def _curved_gain(self) -> float:
        """A plane overstates the gain of a curved f without limit, as y's set grows."""
        gain = self._gain
        if (phi := self._problem.worst_case(self._point.x)) is not None:
            return min(gain, max(phi - self.value, 0.0))
        reach = _LOCAL * norm(self._sizes(Y, BACKED))
        way = norm(self._way_up)
        return gain * min(reach / way, 1.0) if reach and way else gain

    def violation(self) -> float:
        """Where y holds multipliers, the most that a constraint is broken by, in its own unit.

        That unit follows the constraint's value at the start, but is no more than its terms here.
        """
        y_set = self._sets[Y]
        slope = self.gradient.y
        if y_set.is_bounded or not self.balance.is_linear_in_y:
            return 0.0
        broken = np.minimum(violation(y_set, slope), self._excess.y)
        backed = self.balance.terms.y
        if not (broken > self._precision**_ZERO * IN_GAP * backed).any():
            return 0.0
        x = np.abs(self._point.x)
        borrowed = self._sizes(X, BACKED)
        # The terms here are at least this, and are measured only if that leaves doubt.
        terms = backed * float(np.min(x[borrowed > 0] / borrowed[borrowed > 0], initial=1))
        if (broken > self.enough * _OF_TERMS * terms).any():
            own = self._own_terms.y if (x < borrowed).any() else backed
            terms = np.maximum(own, IN_GAP * backed)
        # A random move shows the root of the terms' summed squares, which understates their sum.
        first = np.abs(self._first_gradient.y)
        terms = 2 * terms
        units = np.clip(np.where(first > 0, _OF_START * first, terms), _OF_TERMS * terms, terms)
        broken = broken - ROUNDINGS * self._precision * terms
        return float(np.minimum(broken[broken > 0] / units[broken > 0], 1).max(initial=0))

    @cached_property
    def _first_gradient(self) -> Pair:
        return self._problem.gradient_at(self._start)

    def _share_left(self) -> float:
        """Of the start's gradient. Far along a ray that falls for ever the terms are huge, and so
        the scaled residual tiny, but the residual itself has not fallen."""
        ends = zip(self._point, self._start, strict=True)
        if all(norm(now - start) <= _UNMOVED * norm(start) for now, start in ends):
            return 0.0
        sizes = np.concatenate([self._sizes(player, BACKED) for player in (X, Y)])
        first = np.abs(np.concatenate(self._first_gradient))
        left = np.concatenate(self._excess)
        if norm(self._point.x) * BACKED <= norm(self._early.x):  # so this is no such ray
            rounding = ROUNDINGS * self._precision * np.concatenate(self.balance.terms)
            left = np.maximum(left - rounding, 0)
        return share_of(dot(left, sizes), dot(first, sizes))
