"""The KKT residuals at a point, and the sizes of the terms that cancel in them.

A gradient is a sum of terms that cancel at a solution. Their size is estimated by how far the
gradient moves when every entry of x and y changes by a random multiple of its own size. Dividing
the residual by that size gives a figure with no units.
"""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from saddlekit._vectors import Array, Pair, dot, norm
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

# These thresholds were chosen by judgement. tests/test_diagnoses.py tests the hard cases.

# An entry whose solution is 0 has no size of its own, and borrows a share of its early one. The
# share is large in the residual, since the gap backs that test up. It is small in the gap, since
# the start may have been far off.
BORROWED_IN_RESIDUAL = 1e-2
BORROWED_IN_GAP = 1e-6
# A gradient may be off by this many rounding errors of its terms.
ROUNDINGS = 16
# This share of the gradient's normal part counts as a term, since a boundary may be curved.
_TURNING = 1e-3
# The share is larger for a set whose shape only its projection shows.
_UNKNOWN_TURNING = 0.1
# The gradient of about this many samples shows the size of the terms in the sum over all.
_FEW_SAMPLES = 4

# A gain of under this share of f is lost in its rounding, even in double precision.
_LOST_IN_ROUNDING = 1e-13
# A projection shows the residual by a step of this share of the point, far above its rounding.
_MAPPING_STEP = 1e-3
# This stands for the infinite change of a barrier's gradient.
_STEEP = 1e100
_SINGLE_EPS = float(np.finfo(np.float32).eps)


class Balance(NamedTuple):
    """The terms that cancel in the gradient, and the residuals against them.

    Attributes:
        terms: How far each entry of the gradient moves when x and y change by their own sizes.
        shares: Each player's scaled KKT residual, from 0 to 1.
        is_linear_in_y: Whether ∇ᵧf stayed the same, within rounding, when y changed.
    """

    terms: Pair
    shares: tuple[float, float]
    is_linear_in_y: bool


class Residuals:
    """The residuals and gaps of one point, each computed when it is first asked for.

    Args:
        problem: The problem, which is evaluated directly and so at no count of oracle calls.
        point: The point to judge.
        value: f at that point.
        gradient: ∇f at that point.
        start: The run's first point.
        early: The size that each entry had early in the run.
        precision: The relative noise that the run has measured. It is excused only as far as
            rounding in single precision could explain it.

    Attributes:
        enough: A scaled residual below this may be overstated, which spares a gradient. Callers set
            it to their tolerance.
    """

    enough = 0.0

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
        self._problem = problem
        self._point = point
        self._start = start
        self._early = early
        self.value = value
        self.gradient = gradient
        self._sets = sets = problem.x_set, problem.y_set

        declared = float(np.finfo(problem.row_dtype).eps)
        self._precision = max(declared, min(precision, _SINGLE_EPS))
        self._lost_share = max(self._precision, _LOST_IN_ROUNDING)
        self._measured_noise = self._precision if self._precision > declared else 0.0

        self._differences = Differences(problem.gradient_at, sets, point, self._precision, gradient)
        self._residuals: dict[int, Array] = {}
        self._slope_errors = problem.slope_errors(point.y) if has_jacobian(problem) else 0.0

    @cached_property
    def gaps(self) -> tuple[float, float]:
        """What each player could still gain, to first order."""
        return self._gap(X), self._gap(Y)

    def _gap(self, player: int) -> float:
        each = self._residual_with_noise(player) * self._sizes(player, BORROWED_IN_GAP)
        if player == X or not np.isfinite(each.sum()):
            return float(each.sum())
        return self._gain + float(each[self._is_multiplier].sum())

    @cached_property
    def _is_multiplier(self) -> NDArray[np.bool_]:
        return self._sets[Y].is_unbounded(self._point.y.size)

    @cached_property
    def _to_best_response(self) -> Array:
        """The move from y to where its tangent plane is highest, on its set's bounded blocks."""
        return self._sets[Y].best_response(self._point.y, self.gradient.y) - self._point.y

    @cached_property
    def _gain(self) -> float:
        """The rise of the tangent plane along that move, which bounds y's gain by concavity."""
        is_bounded = not self._is_multiplier.all()
        return max(dot(self.gradient.y, self._to_best_response), 0.0) if is_bounded else 0.0

    @cached_property
    def balance(self) -> Balance:
        return self._balance(BORROWED_IN_RESIDUAL)

    def _steepest(self, player: int) -> Array:
        """Return the direction in which the player improves fastest: −∇ₓf or ∇ᵧf."""
        return self.gradient.y.copy() if player == Y else -self.gradient.x

    def residual(self, player: int) -> Array:
        """Return the part of the player's steepest direction that its set does not block."""
        if player not in self._residuals:
            at = self._point[player]
            feasible = self._sets[player]
            if feasible.is_known_by_projection:
                found = feasible.gradient_mapping(at, self._steepest(player), _MAPPING_STEP)
            else:
                found = feasible.tangent_part(at, self._steepest(player))
            self._residuals[player] = found
        return self._residuals[player]

    def _residual_with_noise(self, player: int) -> Array:
        """Return the size of the residual, plus the noise that differences may have left in it."""
        residual = np.abs(self.residual(player))
        if player == Y or not np.any(self._slope_errors):
            return residual
        held_by = np.abs(self.gradient.x) - residual
        return residual + np.maximum(self._slope_errors - held_by, 0)

    def _sizes(self, player: int, borrowed: float) -> Array:
        """Return each entry's size, which is at least the share `borrowed` of its early size."""
        return np.maximum(np.abs(self._point[player]), borrowed * np.abs(self._early[player]))

    def _balance(self, borrowed: float) -> Balance:
        """Measure the terms by one random move of each player, and a second of x if needed.

        Leaving out the second move can only understate the terms, and so overstate the residual.
        """
        first = self._gradient_change(X, borrowed, 0)
        by_y = self._gradient_change(Y, borrowed, 2)
        rough = self._balance_of(first, first.blank(), by_y)
        if max(rough.shares) < (
            self.enough if borrowed == BORROWED_IN_RESIDUAL else self.enough**2
        ):
            return rough
        return self._balance_of(first, self._gradient_change(X, borrowed, 1), by_y)

    def _balance_of(self, first: Pair, second: Pair, by_y: Pair) -> Balance:
        """Combine the gradient's changes under two moves of x and one of y into a balance."""
        parts = zip(first, second, by_y, strict=True)
        terms = Pair(*(np.sqrt((a * a + b * b) / 2 + c * c) for a, b, c in parts))
        terms.y[:] += self._held_terms
        noise = ROUNDINGS * self._precision ** (1 - FORWARD)
        is_linear = norm(by_y.y) <= noise * norm(self.gradient.y)
        for p, feasible in enumerate(self._sets):
            if not feasible.is_separable:
                turning = _UNKNOWN_TURNING if feasible.is_known_by_projection else _TURNING
                terms[p][:] += turning * np.abs(self._steepest(p) - self.residual(p))
        return Balance(terms, self.shares_of(terms), is_linear)

    def shares_of(self, terms: Pair) -> tuple[float, float]:
        """Return each player's residual against these terms, which may be a nearby point's.

        On a separable set, it is the root mean square of the ratios of the entries that have a
        residual. On any other, it is the largest ratio of norms over the set's blocks.
        """
        shares = []
        for player, feasible in enumerate(self._sets):
            excess = self._excess[player] - ROUNDINGS * self._precision * terms[player]
            live = ~(excess <= 0)
            if feasible.is_separable and live.any():
                each = np.minimum(excess[live] / terms[player][live], 1)
                share = norm(each) / math.sqrt(each.size)
            else:
                labels = feasible.blocks(live.size)[live]
                sums = (np.bincount(labels, part[live] ** 2) for part in (excess, terms[player]))
                share = math.sqrt(max(map(share_of, *sums), default=0.0))
            shares.append(share if share < 1 else 1.0)
        if self._sets[Y].is_bounded and self.gaps[Y] <= self._lost_share * abs(self.value):
            shares[Y] = 0.0  # All that y could gain is lost in the rounding of f.
        return shares[X], shares[Y]

    def _gradient_change(self, player: int, borrowed: float, seed: int) -> Pair:
        """Return the gradient's rate of change under a random relative move of one player."""
        sizes = self._sizes(player, borrowed)
        step = self._precision**FORWARD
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
        batch = problem.all_samples[:: problem.n // _FEW_SAMPLES + 1]
        few = self.gradient if problem.n == 1 else problem.gradient_at(self._point, batch)
        summed = Pair(np.abs(self.gradient.x), np.abs(self.gradient.y))
        for player in (X, Y) if problem.y_size < problem.n else (X,):
            summed[player][:] += np.abs(finite_part(few[player]))
        rounding = ROUNDINGS * self._precision
        return Pair(
            *(np.maximum(self._residual_with_noise(p) - rounding * summed[p], 0) for p in (X, Y))
        )


def share_of(part: float, whole: float) -> float:
    """Return part/whole, where 0/0 is 0 and any other undefined ratio is infinite."""
    if part == 0:
        return 0.0
    return part / whole if whole > 0 and part < math.inf else math.inf
