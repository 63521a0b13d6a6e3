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
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from saddlekit._vectors import Array, Pair, dot, norm
from saddlekit.numerics.bounds import violation
from saddlekit.numerics.differences import (
    FORWARD,
    Differences,
    X,
    Y,
    finite_part,
    perturbed,
    uneven_vector,
)
from saddlekit.problems.base import Problem
from saddlekit.problems.constrained import has_jacobian

# An entry whose solution is 0 has no size of its own, and borrows a share of its early one: in the
# residual, where the gap backs it up, and in the gap, where the start may have been far off.
BACKED, _IN_GAP = 1e-2, 1e-6
_ZERO = 0.85  # a power of the precision: a few digits above what rounding leaves of an early size
_VANISHED = 1.25  # a power of the precision: under this share of its terms, f and its gap are 0
_ROUNDINGS = 16  # of its terms, which a gradient may be off by
_SMALL_GAP = 1e-7  # under the default tolerances, so that a stand-in is not worth its passes
_TURNING = 1e-3  # of the normal force, which counts as a term since a boundary may be curved
_UNKNOWN_TURNING = 0.1  # the same for a set whose shape only its projection shows
_UNMOVED = 1e-6  # a run that has moved less than this, relatively, began at its solution
_FEW = 4  # samples, whose gradient shows the size of the terms in the sum over all

# A gain of under this share of f is lost in its rounding, even in double precision.
_LOST = 1e-13
# A projection shows the residual by a step of this share of the point, far above its rounding.
_MAPPED = 1e-3
_STEEP = 1e100
_SINGLE = float(np.finfo(np.float32).eps)
# An error above this is no success at any useful tolerance, so it need not be refined.
_FAR_OFF = 0.5
# A constraint's unit is this many times its value at the start, but at least this share of its
# terms, in case the start all but met it.
_OF_START, _OF_TERMS = 10, 1e-3
# Where f is curved in y, the gain is bounded over this many lengths of y.
_LOCAL = 10


class Balance(NamedTuple):
    terms: Pair  # how far the gradient moves when every entry changes by its own size
    shares: tuple[float, float]  # each player's scaled KKT residual
    is_linear_in_y: bool


class Accuracy:
    """Of one point, given f and its gradient there. `early` holds the run's first sizes."""

    enough = 0.0  # a scaled residual below this may be overstated, which spares a gradient

    def __init__(
        self,
        problem: Problem,
        point: Pair,
        value: float,
        gradient: Pair,
        start: Pair,
        early: Pair,
        precision: float = 0.0,
    ) -> None:
        """`precision` is the share of noise that the run has measured. Only rounding is excused."""
        self._problem, self._point, self._start, self._early = problem, point, start, early
        self.value, self.gradient = value, gradient
        self._sets = sets = problem.x_set, problem.y_set
        declared = float(np.finfo(problem.row_dtype).eps)
        self._precision = max(declared, min(precision, _SINGLE))
        self._lost_share = max(self._precision, _LOST)
        self._measured_noise = self._precision if self._precision > declared else 0.0
        self._differences = Differences(problem.gradient_at, sets, point, self._precision, gradient)
        self._residuals: dict[int, Array] = {}
        self._slope_errors = problem.slope_errors(point.y) if has_jacobian(problem) else 0.0

    @cached_property
    def gaps(self) -> tuple[float, float]:
        """What each player could still gain, to first order."""
        return self._gap(X), self._gap(Y)

    def _gap(self, player: int) -> float:
        each = self._doubted(player) * self._sizes(player, _IN_GAP)
        if player == X or not np.isfinite(each.sum()):
            return float(each.sum())
        return self._gain + float(each[self._is_multiplier].sum())

    @cached_property
    def _is_multiplier(self) -> NDArray[np.bool_]:
        return self._sets[Y].is_unbounded(self._point.y.size)

    @cached_property
    def _way_up(self) -> Array:
        """From y to where its tangent plane is highest, on the bounded blocks of its set."""
        return self._sets[Y].best_response(self._point.y, self.gradient.y) - self._point.y

    @cached_property
    def _gain(self) -> float:
        is_bounded = not self._is_multiplier.all()
        return max(dot(self.gradient.y, self._way_up), 0.0) if is_bounded else 0.0

    def relative_gap(self) -> float:
        return sum(_share(gap, abs(self.value)) for gap in self.gaps)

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
        residual, gap = max(self.balance.shares), self.relative_gap()
        if not math.sqrt(residual) < gap or gap < _SMALL_GAP:
            return max(residual, gap)
        terms = dot(self.balance.terms.x, np.abs(self._point.x))
        if abs(self.value) + sum(self.gaps) <= np.finfo(float).eps ** _VANISHED * terms:
            return residual  # Along a flat direction, the square root would never be small enough.
        return max(residual, min(gap, max(math.sqrt(max(self._shares_alone)), self._share_left())))

    @cached_property
    def _shares_alone(self) -> tuple[float, float]:
        """The scaled residuals with no borrowed size, over the rows that have not vanished."""
        zero, terms = self._precision**_ZERO, self._own_terms.copy()
        for own, backed, excess in zip(terms, self.balance.terms, self._excess, strict=True):
            has_vanished = np.maximum(own, excess) <= 2 * zero * backed / BACKED
            own[has_vanished] = backed[has_vanished] / self._precision
        return self.shares_of(terms)

    @cached_property
    def _own_terms(self) -> Pair:
        return self._balance(self._precision**_ZERO).terms

    def _gain_error(self) -> float:
        gain, y = self._gain, self._point.y * ~self._is_multiplier
        if gain <= self.enough * abs(self.value):
            return _share(gain, abs(self.value))
        if not self.balance.is_linear_in_y:
            gain = self._curved_gain()
        phi = abs(self.value + gain)
        terms = self.balance.terms.y[(y != 0) if y.any() else ~self._is_multiplier]
        weight = np.abs(y).sum() or np.abs(self._way_up).sum()
        least_terms = weight * terms[terms > 0].min() if terms.any() else 0.0
        error = min(_share(gain, phi), math.sqrt(_share(gain + phi, least_terms)))
        if error <= self.enough:
            return error
        rounding = _ROUNDINGS * self._precision * dot(np.abs(y), self._own_terms.y)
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
        y_set, slope = self._sets[Y], self.gradient.y
        if y_set.is_bounded or not self.balance.is_linear_in_y:
            return 0.0
        broken = np.minimum(violation(y_set, slope), self._excess.y)
        backed = self.balance.terms.y
        if not (broken > self._precision**_ZERO * _IN_GAP * backed).any():
            return 0.0
        x, borrowed = np.abs(self._point.x), self._sizes(X, BACKED)
        # The terms here are at least this, and are measured only if that leaves doubt.
        terms = backed * float(np.min(x[borrowed > 0] / borrowed[borrowed > 0], initial=1))
        if (broken > self.enough * _OF_TERMS * terms).any():
            terms = (
                np.maximum(self._own_terms.y, _IN_GAP * backed) if (x < borrowed).any() else backed
            )
        # A random move shows the root of the terms' summed squares, which understates their sum.
        first, terms = np.abs(self._first_gradient.y), 2 * terms
        units = np.clip(np.where(first > 0, _OF_START * first, terms), _OF_TERMS * terms, terms)
        broken = broken - _ROUNDINGS * self._precision * terms
        return float(np.minimum(broken[broken > 0] / units[broken > 0], 1).max(initial=0))

    @cached_property
    def _first_gradient(self) -> Pair:
        return self._problem.gradient_at(self._start)

    @cached_property
    def balance(self) -> Balance:
        return self._balance(BACKED)

    def _steepest(self, player: int) -> Array:
        return self.gradient.y.copy() if player == Y else -self.gradient.x

    def residual(self, player: int) -> Array:
        if player not in self._residuals:
            at, feasible = self._point[player], self._sets[player]
            if feasible.is_known_by_projection:
                found = feasible.gradient_mapping(at, self._steepest(player), _MAPPED)
            else:
                found = feasible.tangent_part(at, self._steepest(player))
            self._residuals[player] = found
        return self._residuals[player]

    def _doubted(self, player: int) -> Array:
        """The size of the residual, with the noise that differences may have left in it."""
        residual = np.abs(self.residual(player))
        if player == Y or not np.any(self._slope_errors):
            return residual
        held_by = np.abs(self.gradient.x) - residual
        return residual + np.maximum(self._slope_errors - held_by, 0)

    def _sizes(self, player: int, borrowed: float) -> Array:
        return np.maximum(np.abs(self._point[player]), borrowed * np.abs(self._early[player]))

    def _balance(self, borrowed: float) -> Balance:
        first, by_y = self._change(X, borrowed, 0), self._change(Y, borrowed, 2)
        rough = self._balance_of(first, first.blank(), by_y)
        if max(rough.shares) < (self.enough if borrowed == BACKED else self.enough**2):
            return rough
        return self._balance_of(first, self._change(X, borrowed, 1), by_y)

    def _balance_of(self, first: Pair, second: Pair, by_y: Pair) -> Balance:
        parts = zip(first, second, by_y, strict=True)
        terms = Pair(*(np.sqrt((a * a + b * b) / 2 + c * c) for a, b, c in parts))
        terms.y[:] += self._held_terms
        noise = _ROUNDINGS * self._precision ** (1 - FORWARD)
        is_linear = norm(by_y.y) <= noise * norm(self.gradient.y)
        for p, feasible in enumerate(self._sets):
            if not feasible.is_separable:
                turning = _UNKNOWN_TURNING if feasible.is_known_by_projection else _TURNING
                terms[p][:] += turning * np.abs(self._steepest(p) - self.residual(p))
        return Balance(terms, self.shares_of(terms), is_linear)

    def shares_of(self, terms: Pair) -> tuple[float, float]:
        """Each player's residual against these terms, which may be those of a point close by."""
        shares = []
        for player, feasible in enumerate(self._sets):
            excess = self._excess[player] - _ROUNDINGS * self._precision * terms[player]
            live = ~(excess <= 0)
            if feasible.is_separable and live.any():
                each = np.minimum(excess[live] / terms[player][live], 1)
                share = norm(each) / math.sqrt(each.size)
            else:
                labels = feasible.blocks(live.size)[live]
                sums = (np.bincount(labels, part[live] ** 2) for part in (excess, terms[player]))
                share = math.sqrt(max(map(_share, *sums), default=0.0))
            shares.append(share if share < 1 else 1.0)
        if self._sets[Y].is_bounded and self.gaps[Y] <= self._lost_share * abs(self.value):
            shares[Y] = 0.0  # all that y could gain is lost in the rounding of f
        return shares[X], shares[Y]

    def _change(self, player: int, borrowed: float, seed: int) -> Pair:
        """Of the gradient, for a random relative change in one player."""
        sizes, step = self._sizes(player, borrowed), self._precision**FORWARD
        move = step * (sizes * uneven_vector(sizes.size, seed))
        end = perturbed(self._sets[player], self._point[player], move)
        if np.array_equal(end, self._point[player]):
            return self._problem.zero_pair()
        change = self._differences.quotient(player, end, step)
        # A barrier is infinitely steep on the boundary, and there only the gain can tell.
        steep = _STEEP * np.isinf(change.y) * (player == Y and self._sets[Y].is_bounded)
        return Pair(finite_part(change.x), finite_part(change.y) + steep)

    @cached_property
    def _held_terms(self) -> Array | float:
        return self._differences.held_terms()

    @cached_property
    def _excess(self) -> Pair:
        """The residual, less what rounding in the sum over samples explains."""
        problem = self._problem
        batch = problem.all_samples[:: problem.n // _FEW + 1]
        few = self.gradient if problem.n == 1 else problem.gradient_at(self._point, batch)
        summed = Pair(np.abs(self.gradient.x), np.abs(self.gradient.y))
        for player in (X, Y) if problem.y_size < problem.n else (X,):
            summed[player][:] += np.abs(finite_part(few[player]))
        rounding = _ROUNDINGS * self._precision
        return Pair(*(np.maximum(self._doubted(p) - rounding * summed[p], 0) for p in (X, Y)))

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
            rounding = _ROUNDINGS * self._precision * np.concatenate(self.balance.terms)
            left = np.maximum(left - rounding, 0)
        return _share(dot(left, sizes), dot(first, sizes))


def _share(part: float, whole: float) -> float:
    return 0.0 if part == 0 else part / whole if whole > 0 and part < math.inf else math.inf
