"""Φ*, from solves of its own, so that a run's gap does not depend on the runs beside it."""

import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple

from saddlekit._vectors import Array, Pair
from saddlekit.algorithms.multipliers import Multipliers
from saddlekit.algorithms.pvr import PVRSGDA
from saddlekit.algorithms.stocgda import StocGDA
from saddlekit.experiment.scoring.measures import Measure
from saddlekit.problems.base import Problem
from saddlekit.run.start import checked_start
from saddlekit.solve import loop_for

SOLVED = "a reference solve"
_UNFINISHED = ", which did not converge, so gaps may be understated"
NO_ROWS = 1e9  # epochs between rows of the history

_MOST_STARTS = 10
_AGREEING, _MOST_UNFINISHED = 3, 2  # solves, either of which ends the search
_SAME = 1e-7  # of the first gap
_SCOUT_EPOCHS = 100
_RTOL = 1e-8
# A solve's budget in epochs is this many oracle calls, within these limits.
_CALLS = 5e7
_LEAST_EPOCHS = 200
_MOST_EPOCHS = 5000

Progress = Callable[[float], object] | None


class Reference(NamedTuple):
    value: float
    source: str


class _Polished(NamedTuple):
    value: float
    has_converged: bool


def least(
    measure: Measure, x0: Array, best_runs: Mapping[str, Array], progress: Progress = None
) -> Reference:
    """The least value of a measure. `best_runs` holds the last x of some runs, by their names.

    Where Φ is nonconvex, a run may be near a lower minimum than the solves found. The reference is
    then that minimum, and says so, since nothing else lets one run change another's gap.
    """
    if measure.least is not None:
        return Reference(measure.least, "")
    problem = measure.problem
    found = list[_Polished]()
    start = checked_start(problem, x0, None)
    first = measure(start)
    for point in _scouted(problem, start, progress):
        found.append(_polished(measure, point, progress))
        lowest = min(found).value + _SAME * abs(first - min(found).value)
        agreeing = sum(each.value <= lowest for each in found)
        if (
            agreeing == _AGREEING
            or sum(not each.has_converged for each in found) == _MOST_UNFINISHED
        ):
            break
    best = min(found)
    source = SOLVED
    best = best._replace(has_converged=best.has_converged or agreeing > 1)
    for name, x in best_runs.items():
        other = _polished(measure, Pair(x, start.y), progress)
        if other.value < best.value - _SAME * abs(first - other.value):
            best = other
            source = f"a solve from the end of {name}"
    if not math.isfinite(best.value):
        raise ValueError("no reference solve found a finite Φ")
    return Reference(min(best.value, first), source + _UNFINISHED * (not best.has_converged))


def _scouted(problem: Problem, start: Pair, progress: Progress) -> Iterator[Pair]:
    """Points to solve from. Stochastic runs spread over the basins, whatever the units of x."""
    for seed in range(_MOST_STARTS):
        scout = StocGDA() if seed % 2 else PVRSGDA()
        options = {"x0": start.x, "seed": seed, "record_every": NO_ROWS, "progress": progress}
        end = loop_for(problem, scout, epochs=_SCOUT_EPOCHS, **options).finish()
        yield Pair(end.x, end.y) if end.status == "budget" else start


def _polished(measure: Measure, point: Pair, progress: Progress) -> _Polished:
    """Each value is Φ at a feasible point, so none can lie below Φ*."""
    problem = measure.problem
    found = _Polished(_number(measure(point)), False)
    epochs = min(max(_CALLS / problem.n, _LEAST_EPOCHS), _MOST_EPOCHS)
    options = {"x0": point.x, "y0": point.y, "record_every": NO_ROWS, "progress": progress}
    with suppress(ValueError):  # Multipliers refuses a loss with noise of its own
        end = loop_for(problem, Multipliers(), epochs=epochs, rtol=_RTOL, **options).finish()
        if end.status in ("converged", "stalled", "budget"):
            value = min(found.value, _number(measure(Pair(end.x, end.y))))
            found = _Polished(value, end.status != "budget")
    return found


def _number(value: float) -> float:
    return math.inf if math.isnan(value) else value
