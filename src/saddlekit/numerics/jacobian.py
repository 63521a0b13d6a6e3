"""A function's Jacobian by differences of second order, with a step that suits each entry."""

from collections.abc import Callable
from functools import partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from saddlekit._vectors import Array
from saddlekit.algebra import matrices
from saddlekit.algebra.matrices import Matrix
from saddlekit.numerics import sparsity
from saddlekit.numerics.bounds import limits
from saddlekit.numerics.differences import CENTRAL
from saddlekit.numerics.noise import noise_of
from saddlekit.sets import Box, FeasibleSet

Function = Callable[[Array], Array]

# The thresholds below were chosen by judgement, unless a source is named.

# The usual relative step is ε^(1/3), which balances rounding against truncation.
_STEP = np.finfo(float).eps ** CENTRAL
# A first and a second difference below these shares of the value are mostly rounding.
_FAINT_RISE = 1e-8
_FAINT_BEND = 1e-12
# A step whose differences are that faint grows by this factor.
_GROWTH = 300
# A step is at most this share of the entry, or of 1 if the entry is smaller.
_LONGEST = 1e-2
# A step over this share of the length over which the function bends may be too long.
_COARSE_SHARE = 1e-3
# Such a step is divided by this factor, at most this many times.
_REFINEMENT_FACTOR = 30
_MAX_REFINEMENTS = 5
# The refinement ends once two steps agree to this tolerance.
_AGREEMENT_RTOL = 1e-4
# A function that showed no noise is tested again once the count of its Jacobians has grown by this
# factor.
_NOISE_SPACING = 8
# Under noise, a step is tried this often, and is kept if it is within this factor of the best one.
_NOISY_TRIES = 4
_NEAR_BEST = 3
# A change of this many times the noise is the function's own.
_SIGNAL_TO_NOISE = 10
# The width of an entry's bounds holds at least this many steps, so that two fit on some side.
_STEPS_IN_BOX = 5


class _Difference(NamedTuple):
    """The first and second differences of a function along one entry.

    Attributes:
        step: The length of the step.
        rise: The slope times the step.
        bend: The curvature times the square of the step.
    """

    step: float
    rise: Array
    bend: Array

    @property
    def slope(self) -> Array:
        return self.rise / self.step


class Jacobians:
    """Computes the Jacobians of one function, from points within a box.

    Args:
        feasible: If this set is a box, every point that is evaluated lies in it.
        typical: A typical x. An entry near 0 first moves by a share of its size here.
        step: A fixed step, for all entries or for each.
        relative_step: A fixed step as a share of each entry's size. It overrides `step`.
        pattern: Where the Jacobian may differ from 0. Columns that share no row move together.

    Attributes:
        noise: The noise in each value at the latest point. It is 0 where there is only rounding.
        steps: The step that each entry took under noise, so a slope is off by about noise / step.
    """

    def __init__(
        self,
        feasible: FeasibleSet,
        typical: Array,
        step: Array | float | None = None,
        relative_step: Array | float | None = None,
        pattern: Matrix | None = None,
    ) -> None:
        self._low, self._high = limits(feasible, typical.size)
        self._box = Box(self._low, self._high)
        self._least_sizes = np.where(typical == 0, 1, np.minimum(np.abs(typical), 1))
        self._step = step
        self._relative_step = relative_step
        self._pattern = None if pattern is None else sparsity.pattern_of(pattern)
        self._jacobians_taken = 0
        self._noise_due = 1
        self.noise: Array = np.zeros(1)
        self.steps: Array = np.ones(typical.size)

    def at(self, function: Function, x: Array, here: Array) -> Matrix:
        """Return the Jacobian at x, where the function's values are `here`."""
        sizes = np.maximum(np.abs(x), self._least_sizes)
        steps = self._step if self._relative_step is None else self._relative_step * sizes
        self._jacobians_taken += 1
        if steps is None and (self._jacobians_taken >= self._noise_due or self.noise.any()):
            self.noise = noise_of(function, x, here, sizes, self._box, bool(self.noise.any()))
            self._noise_due = _NOISE_SPACING * self._jacobians_taken

        room = self._high - self._low
        if self._pattern is not None:
            share = max(_STEP, float((self.noise / (np.abs(here) + 1e-300)).max()) ** CENTRAL)
            steps = min(share, _LONGEST) * sizes if steps is None else steps
            return self._by_colours(function, x, here, np.minimum(steps, room / _STEPS_IN_BOX))
        steps = None if steps is None else np.minimum(steps, room / _STEPS_IN_BOX)

        def column(i: int) -> Array:
            at = partial(self._difference, function, x, here, i)
            longest = min(_LONGEST * max(abs(x[i]), 1), room[i] / _STEPS_IN_BOX)
            step = min(_STEP * min(sizes[i], max(room[i], abs(x[i]))), longest)
            if x[i] + (step if steps is None else steps[i]) == x[i]:
                return 0 * here
            if steps is not None:
                return at(steps[i]).slope
            if not self.noise.any():
                return _adaptive_slope(at, here, step, longest)
            found = _above_noise(
                at, here, self.noise, max(sizes[i], abs(x[i])), room[i] / _STEPS_IN_BOX
            )
            self.steps[i] = found.step
            return found.slope

        columns = sparsity.from_rows(map(column, range(x.size)), (x.size, here.size))
        return matrices.compact(columns.T)

    def _difference(
        self, function: Function, x: Array, here: Array, i: int, step: float
    ) -> _Difference:
        """Take a central difference along entry i, or a one-sided one next to a bound."""
        # This is the step that is actually taken, after rounding.
        step = (x[i] + step) - x[i]

        def change(by: float) -> Array:
            moved = x.copy()
            moved[i] += by
            return function(moved) - here

        if self._low[i] <= x[i] - step and x[i] + step <= self._high[i]:
            ahead = change(step)
            behind = change(-step)
            return _Difference(step, (ahead - behind) / 2, ahead + behind)
        sign = 1 if x[i] - step < self._low[i] else -1
        near = change(sign * step)
        far = change(2 * sign * step)
        return _Difference(step, sign * (2 * near - far / 2), far - 2 * near)

    def _by_colours(self, function: Function, x: Array, here: Array, steps: Array) -> Matrix:
        """Return the sparse Jacobian, from two evaluations for each colour of the pattern.

        Raises:
            ValueError: If the pattern has the wrong shape.
        """
        assert self._pattern is not None
        if self._pattern.shape != (here.size, x.size):
            shapes = f"{self._pattern.shape}, where it must be {here.size, x.size}"
            raise ValueError(f"the Jacobian's pattern has shape {shapes}")
        moves = np.where(x + 2 * steps <= self._high, steps, -steps)
        self.steps = np.where(steps > 0, steps, np.inf)

        def rise(columns: Array) -> Array:
            near, far = (function(x + k * moves * columns) - here for k in (1, 2))
            return 2 * near - far / 2

        colours = sparsity.colours_of(self._pattern, x.size)
        assert colours is not None, "a colour for each column is always enough"
        rises = sparsity.by_colours(rise, self._pattern, colours)
        return matrices.scaled(rises, None, np.sign(moves) / self.steps)


def _above_noise(
    at: Callable[[float], _Difference], here: Array, noise: Array, size: float, room: float
) -> _Difference:
    """Return the difference at the step that balances noise against truncation.

    As a share of the entry's size, that step is the cube root of the noise over the terms.
    """
    is_noisy = noise > 0
    longest = min(size / 2, room)
    shares = (noise / (np.abs(here) + noise + 1e-300))[is_noisy] ** CENTRAL
    step = min(size * min(float(shares.max()), _LONGEST), longest)
    for _ in range(_NOISY_TRIES):
        found = at(step)
        rise = np.abs(found.rise)
        bend = np.abs(found.bend)
        terms = np.abs(here) + rise * size / step + bend * (size / step) ** 2 + noise
        shares = (noise[is_noisy] / terms[is_noisy]) ** CENTRAL
        is_seen = (rise + bend > _SIGNAL_TO_NOISE * noise)[is_noisy]
        best = min(size * float(shares[is_seen].min() if is_seen.any() else shares.max()), longest)
        if not np.isfinite(found.rise).all():
            best = step / _REFINEMENT_FACTOR
        if step / _NEAR_BEST < best < step * _NEAR_BEST:
            break
        step = best
    return found


def _adaptive_slope(
    at: Callable[[float], _Difference], here: Array, step: float, longest: float
) -> Array:
    """Return a slope, lengthening a step that rounding hides and shortening one that is coarse."""
    found = at(step)
    size = np.abs(here)
    while step * _GROWTH <= longest and _is_faint(found, size):
        longer = at(step := step * _GROWTH)
        if not np.isfinite(longer.rise).all():
            break
        found = longer

    tries = [found]
    while len(tries) <= _MAX_REFINEMENTS and _is_coarse(tries[-1], size):
        tries.append(at(tries[-1].step / _REFINEMENT_FACTOR))
        if _disagreement(*tries[-2:]) <= _AGREEMENT_RTOL:
            break
    if len(tries) == 1 or not _is_coarse(tries[-1], size):
        return tries[-1].slope
    return min(pairwise(tries), key=lambda pair: _disagreement(*pair))[1].slope


def _is_faint(found: _Difference, size: Array) -> bool:
    """Return whether the step changed no value by clearly more than its rounding."""
    is_faint = (abs(found.rise) < _FAINT_RISE * size) & (abs(found.bend) < _FAINT_BEND * size)
    return bool(is_faint.any() and (is_faint | (found.rise == 0) & (found.bend == 0)).all())


def _is_coarse(found: _Difference, size: Array) -> bool:
    """Return whether the function bends too much over the step, or the step reached a NaN."""
    return not (
        abs(found.bend) <= _COARSE_SHARE * np.maximum(abs(found.rise), _COARSE_SHARE * size)
    ).all()


def _disagreement(coarse: _Difference, fine: _Difference) -> float:
    """Return the largest relative disagreement of two steps, in slope and curvature together.

    Two steps that both pass over a peak agree on the slope, but not on the curvature.
    """
    expected = coarse.bend / _REFINEMENT_FACTOR**2
    scale = np.abs(coarse.slope) + np.abs(coarse.bend) / coarse.step
    misses = np.abs(fine.slope - coarse.slope) + np.abs(fine.bend - expected) / coarse.step
    return float(np.nan_to_num(misses / np.where(scale == 0, 1, scale), nan=np.inf).max())
