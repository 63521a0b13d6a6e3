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

_GUESSES, _SETTLED = 5, 1e-3  # at the optimal face, until the decrease changes by this share
_DESCENTS, _GAIN = 6, 1.01  # projected searches, while each multiplies the decrease by this
# A set that gives only its projection shows its faces at one projection for each entry. Beyond this
# many entries it gets plain steps, and at most this many.
_FEW_ENTRIES = 8
_PROJECTIONS = 25
_PROGRAM_SIZE = 150  # beyond which a quadratic program costs more than it saves
_BACKTRACKS, _ARMIJO = 12, 0.1  # they call no oracle, so a search may ask for a good decrease
_LEAST_KEPT, _MOST_KEPT = 0.1, 0.5  # of a step, the usual safeguards on interpolation
_KEPT = 0.25  # between those, where there is no parabola to go by
_SNAP = 1e-4  # of a gradient step, which returns to its bound an entry that rounding has freed


class _Trial(NamedTuple):
    point: Array
    slope: Array  # of the model
    decrease: float  # of the model, from where the search began


def target_of(model: Model, feasible: FeasibleSet, point: Array, gradient: Array) -> Array:
    """The feasible point + d that roughly minimises ⟨gradient, d⟩ + ⟨d, Bd⟩/2."""
    with single_threaded(point.size):
        if isinstance(feasible, WholeSpace):
            return point - model.solve(gradient)
        is_exact = not feasible.projection_error(point.size)
        if feasible.is_known_by_projection and (point.size > _FEW_ENTRIES or not is_exact):
            return _by_projected_gradients(copy.copy(model), feasible, point, gradient)
        # What the model caches for this search goes with the copy.
        return _Search(copy.copy(model), feasible).run(_Trial(point, gradient, 0.0))


def interpolated(slope: float, rise: float) -> float:
    """Where a parabola with this first slope and this rise is least, within safe bounds."""
    share = -slope / (2 * (rise - slope)) if rise > slope else math.nan
    return min(max(share, _LEAST_KEPT), _MOST_KEPT) if math.isfinite(share) else _LEAST_KEPT


def _by_projected_gradients(
    model: Model, feasible: FeasibleSet, point: Array, gradient: Array
) -> Array:
    """Barzilai and Borwein's steps on the model, with one projection each."""
    labels = feasible.blocks(point.size)
    diagonal = model.diagonal()
    metric = (np.bincount(labels, diagonal) / np.bincount(labels))[labels]
    best = now = _Trial(point, gradient, 0.0)
    length = 1.0
    gains = []
    for _ in range(_PROJECTIONS):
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
        if sum(gains[-2:]) <= _SETTLED * best.decrease:
            break
    return best.point


def _least_on_polytope(matrix: Array, start: _Trial, limits: tuple[Array, Array, Array]) -> Array:
    """By a quadratic program, in units that make the curvature 1 and the step about 1."""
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
    """Newton's method on the equation point = P(point − step·slope), which needs only P's slope."""

    def __init__(self, model: Model, feasible: FeasibleSet) -> None:
        self._model = model
        self._feasible = feasible
        self._step = 1 / model.diagonal()
        if not feasible.is_separable:
            self._step[:] = self._step.min()
        is_small = isinstance(model, BFGS) and self._step.size <= _PROGRAM_SIZE
        self._limits = feasible.linear_limits(self._step.size) if is_small else None

    def run(self, start: _Trial) -> Array:
        best, is_settled = self._guess_faces(start)
        if not is_settled and self._limits and isinstance(self._model, BFGS):
            found = _least_on_polytope(self._model.matrix, best, self._limits)
            reached = self._trial(best, projected(self._feasible, found))
            if is_settled := reached.decrease > best.decrease:
                best = reached
        for _ in range(0 if is_settled else _DESCENTS):
            before = best.decrease
            (newton, plain) = self._moves(best)
            trials = self._backtrack(best, newton), self._backtrack(best, plain)
            best = max(trials, key=lambda trial: trial.decrease)
            if best.decrease <= _GAIN * before:
                break
        if not best.decrease > 0:
            return start.point
        return projected(self._feasible, best.point - _SNAP * self._step * best.slope)

    def _guess_faces(self, start: _Trial) -> tuple[_Trial, bool]:
        """Full Newton steps, feasible or not. They mostly settle at once, but may cycle."""
        best = guess = start
        for _ in range(_GUESSES):
            last = guess
            guess = self._trial(guess, guess.point + self._moves(guess)[0])
            if not np.isfinite(guess.decrease):
                break
            inside = self._trial(guess, projected(self._feasible, guess.point))
            best = max(best, inside, key=lambda trial: trial.decrease)
            change = abs(guess.decrease - last.decrease) + abs(guess.decrease - inside.decrease)
            if change <= _SETTLED * inside.decrease:
                return best, True
        return best, False

    def _moves(self, trial: _Trial) -> tuple[Array, Array]:
        """Newton's move, and the projected gradient's."""
        outside = trial.point - self._step * trial.slope
        nearest = projected(self._feasible, outside)
        face = partial(self._feasible.projected_moves, outside, nearest)
        plain = nearest - trial.point
        return self._model.solve_on(face, self._step, plain), plain

    def _trial(self, known: _Trial, point: Array) -> _Trial:
        move = point - known.point
        slope = known.slope + self._model.times(move)
        return _Trial(point, slope, known.decrease - dot(known.slope + slope, move) / 2)

    def _backtrack(self, trial: _Trial, move: Array) -> _Trial:
        """The first projection of an ever shorter move at which the model falls well."""
        for _ in range(_BACKTRACKS if np.isfinite(move).all() else 0):
            reached = self._trial(trial, projected(self._feasible, trial.point + move))
            promised = dot(trial.slope, trial.point - reached.point)
            gained = reached.decrease - trial.decrease
            if gained > _ARMIJO * promised > 0:
                return reached
            move = move * (interpolated(-promised, -gained) if promised > gained else _KEPT)
        return trial
