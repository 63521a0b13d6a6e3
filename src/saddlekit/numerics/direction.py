"""The point that a quadratic model recommends, within a feasible set."""

import copy
import math
from functools import partial
from typing import NamedTuple

import numpy as np

from saddlekit._vectors import Array, dot
from saddlekit.algebra import quadratic
from saddlekit.numerics.quasi_newton import BFGS, Model, single_threaded
from saddlekit.sets import FeasibleSet, WholeSpace
from saddlekit.sets.base import projected

# The thresholds below were chosen by judgement, unless a source is named.
# test_a_models_move_minimises_it_over_the_set in tests/test_multipliers.py tests them together.

# The optimal face is guessed at most this many times, until the decrease changes by under this
# share.
_MAX_FACE_GUESSES = 5
_SETTLED_SHARE = 1e-3
# At most this many projected searches follow, while each multiplies the decrease by this factor.
_MAX_SEARCHES = 6
_MIN_SEARCH_GAIN = 1.01
# A set that gives only its projection shows its faces at one projection for each entry. Beyond this
# many entries it gets plain steps, and at most this many.
_FEW_ENTRIES = 8
_MAX_PROJECTIONS = 25
# Beyond this many entries, a quadratic program costs more than it saves.
_MAX_PROGRAM_SIZE = 150
# Backtracking on the model calls no oracle, so it may try this often and ask for this large a share
# of the first-order decrease.
_MAX_BACKTRACKS = 12
_ARMIJO = 0.1
# Interpolation shortens a step to between these shares of its length, which are the usual
# safeguards.
_LEAST_KEPT = 0.1
_MOST_KEPT = 0.5
# Where there is no parabola to go by, a step is shortened to this share.
_DEFAULT_KEPT = 0.25
# A last gradient step of this share returns to its bound any entry that rounding has freed.
_SNAP = 1e-4


class _Trial(NamedTuple):
    """A point that the search on the model has reached.

    Attributes:
        point: The point.
        slope: The model's gradient there.
        decrease: How far the model has fallen from where the search began.
    """

    point: Array
    slope: Array
    decrease: float


def target_of(model: Model, feasible: FeasibleSet, point: Array, gradient: Array) -> Array:
    """Return the feasible point + d that roughly minimises ⟨gradient, d⟩ + ⟨d, Bd⟩/2."""
    with single_threaded(point.size):
        if isinstance(feasible, WholeSpace):
            return point - model.solve(gradient)
        is_exact = not feasible.projection_error(point.size)
        if feasible.is_known_by_projection and (point.size > _FEW_ENTRIES or not is_exact):
            return _by_projected_gradients(copy.copy(model), feasible, point, gradient)
        # What the model caches for this search goes with the copy.
        return _Search(copy.copy(model), feasible).run(_Trial(point, gradient, 0.0))


def interpolated(slope: float, rise: float) -> float:
    """Return the share of a failed step to try next, by safeguarded quadratic interpolation.

    `slope` is the first-order change over the whole step, and `rise` is the actual change.
    """
    share = -slope / (2 * (rise - slope)) if rise > slope else math.nan
    return min(max(share, _LEAST_KEPT), _MOST_KEPT) if math.isfinite(share) else _LEAST_KEPT


def _by_projected_gradients(
    model: Model, feasible: FeasibleSet, point: Array, gradient: Array
) -> Array:
    """Minimise the model roughly by Barzilai and Borwein's steps, with one projection each."""
    labels = feasible.blocks(point.size)
    diagonal = model.diagonal()
    metric = (np.bincount(labels, diagonal) / np.bincount(labels))[labels]
    best = now = _Trial(point, gradient, 0.0)
    length = 1.0
    gains = []
    for _ in range(_MAX_PROJECTIONS):
        move = projected(feasible, now.point - length * now.slope / metric) - now.point
        change = model.times(move)
        promised = -dot(now.slope, move)
        curvature = dot(move, change)
        if not (promised > 0 and curvature > 0):
            break
        # These steps gain most if they may overshoot, so one is cut only if it would undo all.
        share = 1.0 if now.decrease + promised - curvature / 2 > 0 else promised / curvature
        decrease = now.decrease + share * promised - share**2 * curvature / 2
        now = _Trial(now.point + share * move, now.slope + share * change, decrease)
        best = max(best, now, key=lambda trial: trial.decrease)
        length = dot(move * metric, move) / curvature
        gains.append(promised)
        if sum(gains[-2:]) <= _SETTLED_SHARE * best.decrease:
            break
    return best.point


def _least_on_polytope(matrix: Array, start: _Trial, limits: tuple[Array, Array, Array]) -> Array:
    """Minimise the model by a quadratic program, or return the start if that fails.

    The program's units make the curvature 1, and the step about 1.
    """
    (rows, low, high) = limits
    point = start.point
    units = matrix.diagonal() ** -0.5
    is_held = np.where(start.slope > 0, point <= low[: point.size], point >= high[: point.size])
    length = np.abs(start.slope * units)[~is_held].max(initial=0) or 1.0
    at = np.r_[point, rows @ point]
    scales = np.r_[length * units, np.ones(len(rows))]
    program = quadratic.Program(
        matrix * np.outer(units, units),
        start.slope * units / length,
        rows * (length * units),
        (low - at) / scales,
        (high - at) / scales,
    )
    found = quadratic.minimise(program)
    return point if found is None else point + length * units * found.point


class _Search:
    """A search for the model's minimiser within a set.

    It is Newton's method on the equation point = P(point − step·slope), which needs only the
    derivative of the projection P.
    """

    def __init__(self, model: Model, feasible: FeasibleSet) -> None:
        self._model = model
        self._feasible = feasible
        self._step = 1 / model.diagonal()
        if not feasible.is_separable:
            self._step[:] = self._step.min()
        is_small = isinstance(model, BFGS) and self._step.size <= _MAX_PROGRAM_SIZE
        self._limits = feasible.linear_limits(self._step.size) if is_small else None

    def run(self, start: _Trial) -> Array:
        """Guess the optimal face, and fall back on a quadratic program or on projected searches."""
        best, is_settled = self._guess_faces(start)
        if not is_settled and self._limits and isinstance(self._model, BFGS):
            found = _least_on_polytope(self._model.matrix, best, self._limits)
            reached = self._trial(best, projected(self._feasible, found))
            is_settled = reached.decrease > best.decrease
            if is_settled:
                best = reached
        for _ in range(0 if is_settled else _MAX_SEARCHES):
            before = best.decrease
            (newton, plain) = self._moves(best)
            trials = self._backtrack(best, newton), self._backtrack(best, plain)
            best = max(trials, key=lambda trial: trial.decrease)
            if best.decrease <= _MIN_SEARCH_GAIN * before:
                break
        if not best.decrease > 0:
            return start.point
        return projected(self._feasible, best.point - _SNAP * self._step * best.slope)

    def _guess_faces(self, start: _Trial) -> tuple[_Trial, bool]:
        """Take full Newton steps, and return the best feasible trial and whether they settled.

        The steps may leave the set. They mostly settle at once, but may cycle.
        """
        best = guess = start
        for _ in range(_MAX_FACE_GUESSES):
            last = guess
            guess = self._trial(guess, guess.point + self._moves(guess)[0])
            if not np.isfinite(guess.decrease):
                break
            inside = self._trial(guess, projected(self._feasible, guess.point))
            best = max(best, inside, key=lambda trial: trial.decrease)
            change = abs(guess.decrease - last.decrease) + abs(guess.decrease - inside.decrease)
            if change <= _SETTLED_SHARE * inside.decrease:
                return best, True
        return best, False

    def _moves(self, trial: _Trial) -> tuple[Array, Array]:
        """Return Newton's move from this trial, and the projected gradient's."""
        outside = trial.point - self._step * trial.slope
        nearest = projected(self._feasible, outside)
        face = partial(self._feasible.projected_moves, outside, nearest)
        plain = nearest - trial.point
        return self._model.solve_on(face, self._step, plain), plain

    def _trial(self, known: _Trial, point: Array) -> _Trial:
        """Evaluate the model at a point, from its value and slope at a known trial."""
        move = point - known.point
        slope = known.slope + self._model.times(move)
        return _Trial(point, slope, known.decrease - dot(known.slope + slope, move) / 2)

    def _backtrack(self, trial: _Trial, move: Array) -> _Trial:
        """Shorten the move until its projection meets Armijo's condition, or return `trial`."""
        for _ in range(_MAX_BACKTRACKS if np.isfinite(move).all() else 0):
            reached = self._trial(trial, projected(self._feasible, trial.point + move))
            promised = dot(trial.slope, trial.point - reached.point)
            gained = reached.decrease - trial.decrease
            if gained > _ARMIJO * promised > 0:
                return reached
            move = move * (interpolated(-promised, -gained) if promised > gained else _DEFAULT_KEPT)
        return trial
