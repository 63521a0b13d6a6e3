"""The scale of an algorithm's step sizes, which may lie any number of decades from the usual."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from statistics import median
from typing import Any, NamedTuple

from saddlekit._vectors import Array, Pair, dot, norm
from saddlekit.algorithms.base import Algorithm
from saddlekit.algorithms.smoothed_gda import SmoothedGDA
from saddlekit.algorithms.stocgda import StocGDA
from saddlekit.experiment.steps.staleness import first_moves
from saddlekit.method.base import STEP_SIZES
from saddlekit.problems.base import Problem
from saddlekit.run.start import checked_start

_SHORT = 1e-3  # of the natural steps, so that a move grows in proportion to its step
_LEAP = 1e4  # the most that one round changes a step, as after a run that diverged or stood still
_ROUNDS = 40
_USUAL = 5  # if both scales are within this factor of 1, the usual ranges serve as they are


class _Trial(NamedTuple):
    iterations: int
    epochs: float
    within: float  # the factor to which moves must agree


# A long trial sees past a warm-up and a batch's noise. A brief one is cheap enough for every draw.
_LONG = _Trial(1000, 30, 1.01)
_BRIEF = _Trial(50, 4, 1.5)


class Scales:
    """For each step in `names`, its scale over that of the natural step.

    At its own scale, a step moves its player as far as StocGDA's natural one does. That takes a
    few runs and no score, so no plateau where runs diverge or stand still can hide it.
    """

    def __init__(
        self,
        problem: Problem,
        x0: Array,
        asked: Algorithm,
        natural: Mapping[str, float],
        names: Sequence[str],
    ) -> None:
        self._problem = problem
        self._asked = asked
        self._short = {name: _SHORT * natural[name] for name in STEP_SIZES}
        self.found: dict[str, float] = {}  # at the default settings; empty if they are the usual
        # A player may start at its own optimum, where it would not move.
        self._start = start = checked_start(problem, x0, None)
        if names and (away := first_moves(problem, SmoothedGDA(**natural, r=0), start, 2)):
            self._start = Pair(start.x + away.moves.x, start.y + away.moves.y)
        if names and (way := first_moves(problem, SmoothedGDA(**self._short, r=0), self._start, 1)):
            self._way = way.moves
            # A step that is given must be in scale too, or it could hide the other's.
            both = self._matched({}, dict.fromkeys(STEP_SIZES, 1.0), _LONG)
            found = {name: scale for name, scale in both.items() if name in names}
            if not all(1 / _USUAL < scale < _USUAL for scale in found.values()):
                self.found, self._brief = found, both | self._matched({}, both, _BRIEF)

    def __call__(self, settings: Mapping[str, Any]) -> dict[str, float]:
        """At these settings, with which an adaptive method's scale moves by decades."""
        if not self.found:
            return {}
        others = {name: value for name, value in settings.items() if name not in STEP_SIZES}
        brief = self._brief | self._matched(others, self._brief, _BRIEF)
        return {name: scale * brief[name] / self._brief[name] for name, scale in self.found.items()}

    def _matched(
        self, settings: dict[str, Any], scales: dict[str, float], trial: _Trial
    ) -> dict[str, float]:
        """Refines `scales`, and drops any on which the moves do not depend."""
        problem = self._problem
        start = self._start
        short = self._short
        batch = replace(self._asked, **settings).for_size(problem.n).settings().get("batch_size")
        plain = StocGDA(short["eta_x"], short["eta_y"], batch or problem.n)
        wanted = cache(lambda iterations: first_moves(problem, plain, start, iterations, math.inf))
        for _ in range(_ROUNDS):
            steps = {name: scale * short[name] for name, scale in scales.items()}
            own = replace(self._asked, **settings | short | steps).for_size(problem.n)
            ours = first_moves(problem, own, start, trial.iterations, trial.epochs)
            changes = dict.fromkeys(STEP_SIZES, 1 / _LEAP)
            if ours and (theirs := wanted(ours.iterations)):
                factors = map(_change, ours.moves, theirs.moves, self._way)
                changes = dict(zip(STEP_SIZES, factors, strict=True))
            off = [name for name in scales if not 1 / trial.within < changes[name] < trial.within]
            if not off:
                break
            scales = scales | {name: scales[name] * changes[name] for name in off}
        return {name: float(f"{scale:.3g}") for name, scale in scales.items() if name not in off}


def _change(ours: Array, theirs: Array, way: Array) -> float:
    """The least that both the moves' lengths and their parts along the exact gradient ask for.

    A batch's noise lengthens a move, and may by chance cancel its part, but seldom misleads both.
    """
    if not theirs.any():
        return 1.0
    sizes = [(norm(move), abs(dot(move, way))) for move in (ours, theirs)]
    factors = [wanted / gone if gone else _LEAP for gone, wanted in zip(*sizes, strict=True)]
    least = median([1.0, *factors]) if way.any() else factors[0]
    return min(max(least, 1 / _LEAP), _LEAP)
