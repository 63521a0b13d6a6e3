"""Sequential quadratic programming, with which a run begins where f is a small Lagrangian.

It follows Nocedal and Wright's chapter 18, with a quasi-Newton model of the Lagrangian and a line
search on the ℓ₁ penalty function. It needs few points, but gives up where the linearised
constraints contradict each other, or where it makes no headway.
"""

from dataclasses import replace

import numpy as np

from saddlekit._vectors import Array, Pair, dot, norm
from saddlekit.algorithms.multipliers import (
    feasibility,
    lagrangian,
    penalty_search,
    refresh,
    safeguards,
)
from saddlekit.algorithms.multipliers.hessian import SHARE, FullHessian, made_positive
from saddlekit.algorithms.multipliers.state import MultipliersState, SQPState
from saddlekit.algorithms.multipliers.subproblem import OF_PEAK
from saddlekit.algorithms.oracle import Oracle
from saddlekit.numerics import quadratic
from saddlekit.numerics.bounds import limits, natural_sizes
from saddlekit.numerics.differences import perturbed
from saddlekit.numerics.quasi_newton import BFGS, TINY
from saddlekit.sets import Box, WholeSpace

_MOST_PROBED = 4 * TINY  # constraints, where each may cost a pass at every point
_FEW = 10  # entries of x, for which updates learn the Hessian as cheaply as differences do
_TOO_SOFT = 10  # times the guessed curvature
_SHORT = 1e-3  # of a guessed size
_FAR_OFF = 1e-2  # a step length that calls for a Hessian by differences
_FLAT = 1e-4  # of the first guess at the curvature, where that Hessian shows none
_LEAST_CHANGE, _MOST_CHANGE = 0.1, 1e4  # factors by which one update may change a curvature
_TOO_STIFF = 0.5  # of the predicted curvature, below which the whole model is scaled down
_DAMPING = 0.2  # Powell's least share of the predicted curvature
_ITERATIONS, _FOR_EACH_ENTRY = 100, 5  # after which it gives up
_IDLE_ITERATIONS = 8
_RUNS = 3  # from the start, and from points that the augmented Lagrangian has reached since


def take_over(state: MultipliersState, oracle: Oracle) -> bool:
    """Begin at the present point, if the problem is suited. If not, the state is as it was."""
    (x, y), seen = state.now, state.attempts
    if seen.sqp_runs >= _RUNS or state.runaway.back_offs or not _suits(oracle, state.now):
        seen.sqp_runs = _RUNS
        return False
    trial, sqp = refresh.next_state(state, state.now), SQPState(state.now, state.iteration, 0 * y)
    trial.sqp, trial.has_begun = sqp, True
    if not lagrangian.linearise(sqp, oracle, x, lagrangian.evaluated(trial, oracle, x)):
        return False
    known = np.maximum(np.abs(x), state.inner.peak_sizes)
    sqp.sizes = natural_sizes(known, sqp.values, sqp.slopes, oracle.x_set)
    _size_flat_zeros(trial, sqp, oracle, known)
    sqp.first_terms = np.abs(sqp.values) + np.abs(sqp.slopes) @ sqp.sizes
    sqp.model = BFGS(np.diag(_guessed_curvature(sqp, Pair(x, 0 * y))))
    trial.inner.peak_sizes = OF_PEAK * sqp.sizes
    is_aimed = _aim(trial, sqp, oracle)
    if is_aimed and (_will_do(trial, sqp, oracle) or _refresh(trial, sqp, oracle)):
        seen.sqp_runs += 1
        state.runaway.x_scale = state.runaway.x_scale or norm(sqp.sizes)
        state.runaway.f_scale = state.runaway.f_scale or sqp.first_terms[0]
        vars(state).update(vars(trial))
    elif known.any():
        state.inner.peak_sizes[known == 0] = trial.inner.peak_sizes[known == 0]
    return state.sqp is sqp


def _will_do(state: MultipliersState, sqp: SQPState, oracle: Oracle) -> bool:
    """A guess from the sizes of x is far too soft where x has an offset, and one probe shows it."""
    x, y = state.now
    if x.size > _FEW:
        return False
    end = feasibility.probe(oracle, x, sqp.sizes)
    move, change = end - x, oracle.exact_gradient(Pair(end, y)).x - state.gradient.x
    return not (np.abs(change) > _TOO_SOFT * np.abs(sqp.model.times(move)))[move != 0].any()


def _size_flat_zeros(state: MultipliersState, sqp: SQPState, oracle: Oracle, known: Array) -> None:
    """An entry at 0 on which nothing depends to first order shows its size a short way off."""
    x, is_flat = state.now.x, (known == 0) & ~sqp.slopes.any(axis=0)
    if not is_flat.any():
        return
    end, there = perturbed(oracle.x_set, x, _SHORT * sqp.sizes * is_flat), replace(sqp)
    if lagrangian.linearise(there, oracle, end, lagrangian.evaluated(state, oracle, end)):
        linear = natural_sizes(known, sqp.values, there.slopes, WholeSpace())
        is_flat &= there.slopes.any(axis=0)
        sqp.sizes[is_flat] = np.sqrt(linear * np.abs(end - x))[is_flat]


def _suits(oracle: Oracle, point: Pair) -> bool:
    size, probed = point.x.size, 0 if oracle.has_jacobian else point.y.size
    is_paid = size + probed <= SHARE * oracle.calls_left / oracle.n
    is_small = size <= TINY and probed <= _MOST_PROBED and isinstance(oracle.x_set, Box)
    return is_small and is_paid and lagrangian.is_one(oracle, point)


def step(state: MultipliersState, sqp: SQPState, oracle: Oracle) -> bool:
    """False if it gives up."""
    (x, y), earlier = state.now, sqp.slopes
    is_late = state.iteration > sqp.began_at + _ITERATIONS + _FOR_EACH_ENTRY * x.size
    if is_late or has_run_off(state, sqp) or sqp.idle_iterations > _IDLE_ITERATIONS:
        return False
    found = penalty_search.search(state, sqp, oracle)
    if not (found and lagrangian.linearise(sqp, oracle, found.x, found.values)):
        return False
    state.now = Pair(found.x, y)
    state.inner.peak_sizes = np.maximum(state.inner.peak_sizes, OF_PEAK * np.abs(found.x))
    change = np.r_[1, y] @ (sqp.slopes - earlier)
    _update(sqp.model, found.x - x, change, may_shrink=found.length == 1 and not found.is_noise)
    is_far_off = found.length < _FAR_OFF and state.iteration >= sqp.refresh_at
    return (_aim(state, sqp, oracle) and not is_far_off) or _refresh(state, sqp, oracle)


def has_run_off(state: MultipliersState, sqp: SQPState) -> bool:
    (x, y), first = state.now, sqp.first_terms[0] or 1.0
    growths = np.r_[np.abs(x / sqp.sizes), np.abs(y * sqp.first_terms[1:]), -sqp.values[0]]
    growths[x.size :] /= first
    return bool(growths.max() > safeguards.RUNAWAY)


def give_up(state: MultipliersState, sqp: SQPState, oracle: Oracle) -> None:
    """The augmented Lagrangian goes on from here if that is sound, and else from SQP's start."""
    is_met = feasibility.is_met(state, oracle, sqp.values[1:])
    if not has_run_off(state, sqp) and (is_met or feasibility.is_nearly_met(oracle, state.now)):
        refresh.restart(state, oracle, state.now)
    else:
        if -sqp.values[0] > safeguards.RUNAWAY * state.runaway.f_scale > 0:
            state.attempts.sqp_runs = _RUNS
        state.inner.peak_sizes = OF_PEAK * sqp.sizes
        refresh.restart(state, oracle, sqp.start)


def _aim(state: MultipliersState, sqp: SQPState, oracle: Oracle) -> bool:
    """Solve the quadratic program at x, for the next target and for y."""
    x, y = state.now
    rows, offsets, cone = lagrangian.constraints(oracle, x, sqp.values, sqp.slopes)
    found = quadratic.minimise(sqp.model.matrix, sqp.slopes[0], rows, offsets, cone)
    if found is None:
        return False
    (move, sqp.forces), (low, high) = found, limits(oracle.x_set, x.size)
    pressed = sqp.forces[y.size :] @ rows[y.size :]
    sqp.target = np.select([pressed < 0, pressed > 0], [low, high], np.clip(x + move, low, high))
    # A multiplier that only the rounding of x explains is 0.
    y, rounding = sqp.forces[: y.size], oracle.precision * np.abs(sqp.model.matrix) @ np.abs(x)
    state.now = Pair(x, y * (np.abs(y[:, None] * sqp.slopes[1:]) > rounding).any(axis=1))
    both = np.r_[1, state.now.y]
    state.value, state.gradient = dot(both, sqp.values), Pair(both @ sqp.slopes, sqp.values[1:])
    state.inner.decrement = dot(move, sqp.model.times(move))
    return True


def _update(model: BFGS, move: Array, change: Array, may_shrink: bool) -> None:
    """SR1 where it keeps the model well positive, since it learns faster. Else damped BFGS."""
    predicted, found = dot(move, model.times(move)), dot(move, change)
    if not predicted > 0 or found == predicted:
        return
    miss = change - model.times(move)
    if _LEAST_CHANGE < 1 + dot(miss, model.solve(miss)) / (found - predicted) < _MOST_CHANGE:
        model.matrix += np.outer(miss, miss / (found - predicted))
        return
    if may_shrink and abs(found) < _TOO_STIFF * predicted:
        share = max(abs(found) / predicted, _LEAST_CHANGE)
        model.shrink(share)
        predicted *= share
    if found < _DAMPING * predicted:
        kept = (1 - _DAMPING) * predicted / (predicted - found)
        change = kept * change + (1 - kept) * model.times(move)
    model.update(move, change)


def _refresh(state: MultipliersState, sqp: SQPState, oracle: Oracle) -> bool:
    """Start the model from the Lagrangian's Hessian."""
    hessian = FullHessian(oracle, state.now, np.maximum(sqp.sizes, np.abs(state.now.x))).in_x
    floor, own = _FLAT * _guessed_curvature(sqp, state.now), np.abs(hessian.diagonal())
    matrix = made_positive(hessian, np.maximum(own, floor), oracle.precision)
    sqp.model = BFGS(matrix + np.diag(np.maximum(floor - own, 0)))
    sqp.refresh_at = 2 * state.iteration + len(matrix)
    return _aim(state, sqp, oracle)


def _guessed_curvature(sqp: SQPState, point: Pair) -> Array:
    """At which the terms of the gradient would move each entry of x by about its size."""
    sizes = np.maximum(sqp.sizes, np.abs(point.x))
    terms = dot(np.abs(np.r_[1, point.y]) @ np.abs(sqp.slopes), sizes)
    return (terms / sizes.size or sqp.first_terms[0] or 1.0) / sizes**2
