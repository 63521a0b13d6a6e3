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

# The thresholds in this module were chosen by judgement. `test_the_scale_of_each_step_is_found` in
# tests/test_tuning.py checks the scales that they give.

# Probes use this share of the natural steps, so that a move grows in proportion to its step.
_PROBE_SHARE = 1e-3
# One round changes a step by at most this factor, as after a run that diverged or stood still.
_LARGEST_CHANGE = 1e4
# The matching of the moves gives up after this many rounds.
_MOST_ROUNDS = 40
# If both scales are within this factor of 1, the usual ranges serve as they are.
_USUAL_FACTOR = 5


class _Trial(NamedTuple):
    """How long a probing run may be, and the factor `within` which its moves must match."""

    iterations: int
    epochs: float
    within: float


# A long trial sees past a warm-up and a batch's noise. A brief one is cheap enough for every draw.
_LONG = _Trial(1000, 30, 1.01)
_BRIEF = _Trial(50, 4, 1.5)


class Scales:
    """The factors by which an algorithm's step sizes must differ from the natural ones.

    At its own scale, a step moves its player as far as StocGDA's natural step does. Finding that
    takes a few runs and no score, so no plateau where runs diverge or stand still can hide it.

    Args:
        problem: The problem to probe on.
        x0: The first x of the runs.
        asked: The algorithm with only the settings that the user gave.
        natural: The step sizes that the problem's curvature suggests.
        names: The step sizes whose scales are wanted.

    Attributes:
        found: Each step's factor at the default settings. It is empty if the usual ranges serve.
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
        self._probe_steps = {name: _PROBE_SHARE * natural[name] for name in STEP_SIZES}
        self.found: dict[str, float] = {}

        # A player may start at its own optimum, where it would not move. So the probes begin two
        # iterations away from the start.
        self._start = start = checked_start(problem, x0, None)
        if names and (away := first_moves(problem, SmoothedGDA(**natural, r=0), start, 2)):
            self._start = Pair(start.x + away.moves.x, start.y + away.moves.y)

        # One short step on the full gradient gives the direction along which moves are compared.
        if names and (
            way := first_moves(problem, SmoothedGDA(**self._probe_steps, r=0), self._start, 1)
        ):
            self._gradient_move = way.moves
            # A step that is given must be in scale too, or it could hide the other's.
            both = self._matched({}, dict.fromkeys(STEP_SIZES, 1.0), _LONG)
            found = {name: scale for name, scale in both.items() if name in names}
            if not all(1 / _USUAL_FACTOR < scale < _USUAL_FACTOR for scale in found.values()):
                self._brief_scales = both | self._matched({}, both, _BRIEF)
                self.found = found

    def __call__(self, settings: Mapping[str, Any]) -> dict[str, float]:
        """Return the factors at these settings, which may move an adaptive method's by decades.

        The long trial's factors are multiplied by the change that a brief trial shows between the
        default settings and these.
        """
        if not self.found:
            return {}
        others = {name: value for name, value in settings.items() if name not in STEP_SIZES}
        brief = self._brief_scales | self._matched(others, self._brief_scales, _BRIEF)
        return {
            name: scale * brief[name] / self._brief_scales[name]
            for name, scale in self.found.items()
        }

    def _matched(
        self, settings: dict[str, Any], scales: dict[str, float], trial: _Trial
    ) -> dict[str, float]:
        """Rescale the steps, from `scales` on, until each player moves as far as under StocGDA.

        A step is left out of the result if its move never matches, as when the move does not depend
        on it.
        """
        problem = self._problem
        start = self._start
        short = self._probe_steps
        batch = replace(self._asked, **settings).for_size(problem.n).settings().get("batch_size")
        plain = StocGDA(short["eta_x"], short["eta_y"], batch or problem.n)
        wanted = cache(lambda iterations: first_moves(problem, plain, start, iterations, math.inf))
        for _ in range(_MOST_ROUNDS):
            steps = {name: scale * short[name] for name, scale in scales.items()}
            own = replace(self._asked, **settings | short | steps).for_size(problem.n)
            ours = first_moves(problem, own, start, trial.iterations, trial.epochs)
            changes = dict.fromkeys(STEP_SIZES, 1 / _LARGEST_CHANGE)
            if ours and (theirs := wanted(ours.iterations)):
                factors = map(_step_correction, ours.moves, theirs.moves, self._gradient_move)
                changes = dict(zip(STEP_SIZES, factors, strict=True))
            unmatched = [
                name for name in scales if not 1 / trial.within < changes[name] < trial.within
            ]
            if not unmatched:
                break
            scales = scales | {name: scales[name] * changes[name] for name in unmatched}
        return {
            name: float(f"{scale:.3g}") for name, scale in scales.items() if name not in unmatched
        }


def _step_correction(ours: Array, theirs: Array, way: Array) -> float:
    """Return the factor by which to multiply a step, so that its move matches StocGDA's.

    The moves' lengths suggest one factor, and their components along the exact gradient another.
    The result is the one nearer to 1, or 1 if they point opposite ways. A batch's noise lengthens a
    move, and may by chance cancel its component, but seldom misleads both.

    Args:
        ours: One player's move under the algorithm.
        theirs: That player's move under StocGDA.
        way: That player's move in one step on the exact gradient.
    """
    if not theirs.any():
        return 1.0
    sizes = [(norm(move), abs(dot(move, way))) for move in (ours, theirs)]
    factors = [
        wanted / moved if moved else _LARGEST_CHANGE for moved, wanted in zip(*sizes, strict=True)
    ]
    least = median([1.0, *factors]) if way.any() else factors[0]
    return min(max(least, 1 / _LARGEST_CHANGE), _LARGEST_CHANGE)
