"""Noise, kinks and flat stretches: what keeps a run from a solution though nothing is miswritten.

Where a problem names its functions, each finding names the one at fault.
"""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from saddlekit._vectors import Array, Pair, norm
from saddlekit.numerics import metric
from saddlekit.numerics.differences import finite_part, perturbed, uneven_vector
from saddlekit.numerics.noise import noise_of
from saddlekit.numerics.sparsity import unit_vector
from saddlekit.problems.constrained import has_jacobian
from saddlekit.problems.limits import LARGEST, OBJECTIVE
from saddlekit.run.residuals import BORROWED_IN_RESIDUAL
from saddlekit.run.state import Run
from saddlekit.sets.base import projected

# These thresholds were chosen by judgement. tests/test_diagnoses.py tests that a kink is named only
# where the gradient jumps.

# A value's terms are how it changes over this share of each entry of x, scaled up to the whole.
_MOVE_FOR_TERMS = 0.3
# One of many kinks on a line may make as little as this share of the gradient's change along it.
_JUMP = 1e-3
# A kink is looked for within this share of each entry of x, by halving a line this many times.
_KINK_REACH = 3e-3
_HALVINGS = 10
# A second difference then falls to about 1e-3 at a kink. It falls to 1e-6 where the function is
# smooth, and not at all where it is noisy. A fall between these two figures marks a kink.
_LEAST_KEPT = 3e-5
_MOST_KEPT = 1e-2
# At most this many functions are searched for a kink, since each takes its own halvings.
_SUSPECTS = 3
# A line search that a NaN has stopped ends well within this share of each entry of x from it.
_EDGE_REACH = 1e-6
# A change within this many rounding errors is no evidence of anything.
_ROUNDINGS = 1e3
# A function is flat if the first of these multiples of an entry's size leaves it exactly as it is.
_REACHES = 1e-4, 1e-3, 1e-2, 0.1, 1.0, 10.0
# At most this many entries of x are tested for flatness.
_MOST_FLAT_ENTRIES = 20


class Noise(NamedTuple):
    """The noise in one of a problem's values.

    Attributes:
        share: Its size, as a share of that value's terms.
        words: Its description, for a message.
    """

    share: float
    words: str


def noise(run: Run) -> Noise | None:
    """Return the noise of the noisiest value near the run's point, if any is beyond rounding."""
    x = run.point.x
    x_set = run.problem.x_set
    values = _values_of(run)
    sizes = _sizes(run)
    here = values(x)
    found = noise_of(values, x, here, sizes, x_set)
    far = values(perturbed(x_set, x, _MOVE_FOR_TERMS * sizes * uneven_vector(x.size, 3)))
    terms = np.abs(here) + np.abs(finite_part(far - here)) / _MOVE_FOR_TERMS
    # Near a minimum of 0 the scatter vanishes too, but values in single precision give it away.
    is_single = (far != here) & _is_single(far)
    found = np.maximum(found, is_single * np.finfo(np.float32).eps * terms)
    if not found.any():
        return None
    if has_jacobian(run.problem) and not run.problem.differenced():
        terms += abs(run.problem.all_slopes(x)) @ np.abs(x)
    shares = found / (terms + found + 1e-300)
    row = int(shares.argmax())
    if shares[row] <= _ROUNDINGS * np.finfo(float).eps:
        return None
    words = (
        f"{_name(run, row)} has noise of about {found[row]:.1g} in its values, as from rounding, "
        "single precision or sampling, which hides what is left"
    )
    return Noise(float(shares[row]), words)


def hints_at_noise(run: Run) -> bool:
    """Return whether there is a sign of noise that costs no new point.

    The signs are noise that finite differences have met, and values in single precision.
    """
    problem = run.problem
    if has_jacobian(problem) and any(each.noise.any() for each in problem.differenced().values()):
        return True
    # A value that has cancelled to rounding has few digits too, so only the largest is asked.
    return bool(_is_single(np.abs(_values_of(run)(run.point.x)).max()))


def _is_single(values: Array) -> NDArray[np.bool_]:
    """Return a mask of the values that look as if they were computed in single precision.

    A short number, such as 0 or 1.5, is exact in any precision and so shows nothing.
    """
    return (np.float32(values) == values) & (np.float16(values) != values)


def kink(run: Run) -> str | None:
    """Describe a kink in x at the run's point, or return None if none is found."""
    advice = "write a kink as a max over y, or as one smooth constraint for each side"
    if has_jacobian(run.problem) and run.problem.x_set.is_separable:
        if (row := _kinked_row(run)) is not None:
            return f"{_name(run, row)} has a kink here; {advice}"
        if run.problem.differenced():
            return None
    if _gradient_jumps(run):
        return f"the gradient in x jumps here, from a kink or noise; {advice}"
    return None


def is_undefined_nearby(run: Run) -> bool:
    """Return whether a value is NaN at either end of a short line through the run's point."""
    x = run.point.x
    values = _values_of(run)
    way = _EDGE_REACH * _sizes(run) * uneven_vector(x.size)
    ends = (projected(run.problem.x_set, x + sign * way) for sign in (1, -1))
    return any(np.isnan(values(end)).any() for end in ends)


def flatness(run: Run) -> str | None:
    """Describe an objective that is exactly flat here but lower further off, or return None.

    Differences give a slope of 0 on a step of a staircase, which is no sign of a minimum.
    """
    problem = run.problem
    x = run.point.x
    if not has_jacobian(problem):
        return None
    limits = problem.limits
    name = LARGEST if limits.compared else OBJECTIVE
    if name not in problem.differenced():
        return None
    here = problem.all_values(x)
    sizes = _sizes(run)
    weights = limits.weights(run.point.y * (np.arange(problem.y_size) < limits.compared))
    slopes = np.abs(weights) @ abs(problem.all_slopes(x))
    level = limits.objective(here)
    for entry in np.flatnonzero(slopes == 0)[:_MOST_FLAT_ENTRIES]:
        for way in np.outer([1, -1], max(sizes[entry], 1.0) * unit_vector(x.size, entry)):
            ends = (projected(problem.x_set, x + reach * way) for reach in _REACHES)
            changed = (v for v in enumerate(map(problem.all_values, ends)) if (v[1] != here).any())
            tries, there = next(changed, (0, here))
            is_as_feasible = (limits.violation(there) <= problem.limits.violation(here)).all()
            rounding = _ROUNDINGS * run.oracle.precision * abs(level)
            is_lower = level - limits.objective(there) > rounding
            if tries and is_lower and is_as_feasible:
                return (
                    f"{name!r} is flat along entry {entry} of x here, and lower further off, "
                    "as if it were rounded; make it smooth, or take longer differences"
                )
    return None


def _values_of(run: Run) -> Callable[[Array], Array]:
    """Return a function from x to the problem's named values, or else to f at the run's y."""
    problem = run.problem
    y = run.point.y
    if has_jacobian(problem):
        return problem.all_values
    return lambda x: np.array([problem.value_at(Pair(x, y))])


def _name(run: Run, row: int) -> str:
    return repr(run.problem.limits.name_of(row)) if has_jacobian(run.problem) else "the loss"


def _sizes(run: Run) -> Array:
    """Return a positive size for each entry of x, which scales the moves that probe it."""
    return metric.filled(
        np.maximum(np.abs(run.point.x), BORROWED_IN_RESIDUAL * np.abs(run.watch.early.x))
    )


def _kinked_row(run: Run) -> int | None:
    """Return the row of a value with a kink near x, among those that count in the Lagrangian.

    A short line is halved again and again around its most uneven second difference. That falls in
    proportion to the length at a kink, and to its square where the function is smooth.
    """
    problem = run.problem
    (x, y) = run.point
    assert has_jacobian(problem)
    way = _KINK_REACH * _sizes(run) * uneven_vector(x.size)
    room = (np.abs(projected(problem.x_set, x + sign * way) - x) for sign in (1, -1))
    way = np.sign(way) * np.minimum(*room)
    values = cache(lambda share: problem.all_values(x + share * way))

    def second_difference(middle: float, half: float) -> Array:
        return values(middle - half) + values(middle + half) - 2 * values(middle)

    is_broken = problem.limits.violation(values(0.0)) > 0
    rounding = _ROUNDINGS * run.oracle.precision * (np.abs(values(-1.0)) + np.abs(values(1.0)))
    unevenness = np.ptp([second_difference(middle, 0.5) for middle in (-0.5, 0.0, 0.5)], axis=0)
    unevenness *= (unevenness > rounding) & (problem.limits.weights(np.abs(y) + is_broken) != 0)
    shares = finite_part(unevenness / (np.abs(second_difference(0.0, 1.0)) + unevenness))
    for row in np.argsort(-shares)[: min(_SUSPECTS, np.count_nonzero(shares))].tolist():
        middle = 0.0
        half = 1.0
        for _ in range(_HALVINGS):
            half /= 2
            middles = middle + half * np.array([-1, 0, 1])
            bends = np.array([second_difference(each, half)[row] for each in middles.tolist()])
            spikes = np.abs(bends - bends[np.abs(bends).argmin()])
            middle = float(middles[spikes.argmax()])
        kept = spikes.max() / unevenness[row]
        if _LEAST_KEPT < kept < _MOST_KEPT and spikes.max() > rounding[row]:
            return row
    return None


def _gradient_jumps(run: Run) -> bool:
    """Return whether ∇ₓf jumps near x, by bisecting a short line through it.

    A smooth change shrinks with the line, and a jump stays.
    """
    problem = run.problem
    (x, y) = run.point
    precision = float(np.finfo(problem.row_dtype).eps)
    sizes = metric.filled(np.maximum(np.abs(x), np.abs(run.watch.early.x)))
    move = precision**0.25 * sizes * uneven_vector(x.size)

    def slope(share: float) -> Array:
        return sizes * problem.gradient_at(Pair(projected(problem.x_set, x + share * move), y)).x

    low = -1.0
    high = 1.0
    left = slope(low)
    right = slope(high)
    first = norm(right - left)
    if not first > precision**0.5 * (norm(left) + norm(right)):
        return False
    while high - low > precision**0.7 and norm(right - left) > _JUMP * first:
        middle = (low + high) / 2
        between = slope(middle)
        if norm(between - left) > norm(right - between):
            high = middle
            right = between
        else:
            low = middle
            left = between
    return norm(right - left) > _JUMP * first
