"""The point that a quadratic model recommends, within a feasible set."""

from functools import partial
from typing import NamedTuple

import numpy as np

from saddlekit._vectors import Array, dot
from saddlekit.numerics import active_set
from saddlekit.numerics.models import Model, Whole, alone
from saddlekit.sets import FeasibleSet, WholeSpace
from saddlekit.sets.base import projected

_GUESSES = 5  # at the face on which the model is least
_DESCENTS = 6
_ACTIVE_SET_SIZE = 150  # beyond which one bound at a time is too slow
_CUTS = 12
_HAIR = 1e-4


class _Spot(NamedTuple):
    point: Array
    slope: Array  # of the model
    fall: float  # of the model, from where the search began


def target_of(model: Model, feasible: FeasibleSet, point: Array, gradient: Array) -> Array:
    """The feasible point + d that roughly minimises ⟨gradient, d⟩ + ⟨d, Bd⟩/2."""
    with alone(point.size):
        if isinstance(feasible, WholeSpace):
            return point - model.solve(gradient)
        return _Search(model, feasible).run(_Spot(point, gradient, 0.0))


class _Search:
    """Newton's method on the equation point = P(point − step·slope), which needs only P's slope."""

    def __init__(self, model: Model, feasible: FeasibleSet) -> None:
        self._model, self._feasible, self._step = model, feasible, 1 / model.diagonal()
        if not feasible.is_separable:
            self._step[:] = self._step.min()
        is_small = isinstance(model, Whole) and self._step.size <= _ACTIVE_SET_SIZE
        self._limits = feasible.linear_limits(self._step.size) if is_small else None

    def run(self, start: _Spot) -> Array:
        best, is_settled = self._guess_faces(start)
        if not is_settled and self._limits and isinstance(self._model, Whole):
            found = active_set.minimise(self._model.matrix, best.slope, best.point, self._limits)
            reached = self._spot(best, projected(self._feasible, found))
            best, is_settled = (reached, True) if reached.fall > best.fall else (best, False)
        for _ in range(0 if is_settled else _DESCENTS):
            before, (newton, plain) = best.fall, self._moves(best)
            spots = self._shortened(best, newton), self._shortened(best, plain)
            best = max(spots, key=lambda spot: spot.fall)
            if best.fall <= 1.01 * before:
                break
        if not best.fall > 0:
            return start.point
        # Rounding leaves entries a hair off their bounds, where they would count as free.
        return projected(self._feasible, best.point - _HAIR * self._step * best.slope)

    def _guess_faces(self, start: _Spot) -> tuple[_Spot, bool]:
        """Whole Newton steps, feasible or not. They mostly settle at once, but may cycle."""
        best = guess = start
        for _ in range(_GUESSES):
            last, guess = guess, self._spot(guess, guess.point + self._moves(guess)[0])
            if not np.isfinite(guess.fall):
                break
            inside = self._spot(guess, projected(self._feasible, guess.point))
            best = max(best, inside, key=lambda spot: spot.fall)
            change = abs(guess.fall - last.fall) + abs(guess.fall - inside.fall)
            if change <= 1e-3 * inside.fall:
                return best, True
        return best, False

    def _moves(self, spot: _Spot) -> tuple[Array, Array]:
        """Newton's move, and the projected gradient's."""
        outside = spot.point - self._step * spot.slope
        nearest = projected(self._feasible, outside)
        face, plain = (
            partial(self._feasible.projected_moves, outside, nearest),
            nearest - spot.point,
        )
        return self._model.solve_on(face, self._step, plain), plain

    def _spot(self, known: _Spot, point: Array) -> _Spot:
        move = point - known.point
        slope = known.slope + self._model.times(move)
        return _Spot(point, slope, known.fall - dot(known.slope + slope, move) / 2)

    def _shortened(self, spot: _Spot, move: Array) -> _Spot:
        """The first projection of an ever shorter move at which the model falls well."""
        for _ in range(_CUTS if np.isfinite(move).all() else 0):
            reached = self._spot(spot, projected(self._feasible, spot.point + move))
            promised, gained = dot(spot.slope, spot.point - reached.point), reached.fall - spot.fall
            if gained > 0.1 * promised > 0:
                return reached
            bend = 2 * (promised - gained)
            move = move * (min(max(promised / bend, 0.1), 0.5) if bend > 0 else 0.25)
        return spot
