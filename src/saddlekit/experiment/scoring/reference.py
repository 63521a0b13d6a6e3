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
# With this many epochs between rows, a history records nothing in mid-run.
NO_ROWS = 1e9

# The thresholds below were chosen by judgement. tests/test_gaps.py checks the references that they
# give against closed forms and L-BFGS-B.

# The search tries at most this many starts.
_MOST_STARTS = 10
# The search ends early once this many solves agree on the lowest value.
_AGREEING = 3
# The search gives up once this many solves have not converged.
_MOST_UNFINISHED = 2
# Two minima agree if they differ by less than this share of the gap at the start.
_AGREEMENT_RTOL = 1e-7
# Each start is the end of a stochastic run of this many epochs.
_SCOUT_EPOCHS = 100
# Each solve stops at this relative tolerance.
_RTOL = 1e-8
# A solve's budget is this many oracle calls, kept within these limits in epochs.
_CALLS_PER_SOLVE = 5e7
_LEAST_EPOCHS = 200
_MOST_EPOCHS = 5000

Progress = Callable[[float], object] | None


class Reference(NamedTuple):
    """The least value of a measure, and in words the solve that found it, if one was needed."""

    value: float
    source: str


class _Polished(NamedTuple):
    """The least value that one solve reached, and whether it ended before its budget."""

    value: float
    has_converged: bool


def least(
    measure: Measure, x0: Array, best_runs: Mapping[str, Array], progress: Progress = None
) -> Reference:
    """Find the least value of a measure, by local solves from several starts.

    Where Φ is nonconvex, a run may end near a lower minimum than those solves found. The reference
    is then that minimum, and names the run, since nothing else lets one run change another's gap.

    Args:
        measure: The measure to minimise, which holds the problem.
        x0: The point at which the runs start.
        best_runs: The last x of the best runs, by their names. A further solve starts from each.
        progress: Called as each solve goes on. It may raise KeyboardInterrupt.

    Raises:
        ValueError: If no solve finds a finite value.
    """
    if measure.least is not None:
        return Reference(measure.least, "")
    problem = measure.problem
    found = list[_Polished]()
    start = checked_start(problem, x0, None)
    initial_value = measure(start)
    for point in _starting_points(problem, start, progress):
        found.append(_polished(measure, point, progress))
        lowest = min(found).value + _AGREEMENT_RTOL * abs(initial_value - min(found).value)
        agreeing = sum(each.value <= lowest for each in found)
        unfinished = sum(not each.has_converged for each in found)
        if agreeing == _AGREEING or unfinished == _MOST_UNFINISHED:
            break

    best = min(found)
    source = SOLVED
    best = best._replace(has_converged=best.has_converged or agreeing > 1)
    for name, x in best_runs.items():
        other = _polished(measure, Pair(x, start.y), progress)
        if other.value < best.value - _AGREEMENT_RTOL * abs(initial_value - other.value):
            best = other
            source = f"a solve from the end of {name}"
    if not math.isfinite(best.value):
        raise ValueError("no reference solve found a finite Φ")
    if not best.has_converged:
        source += _UNFINISHED
    return Reference(min(best.value, initial_value), source)


def _starting_points(problem: Problem, start: Pair, progress: Progress) -> Iterator[Pair]:
    """Yield points to solve from, which are the ends of short stochastic runs.

    Their noise spreads them over the basins of Φ, whatever the units of x.
    """
    for seed in range(_MOST_STARTS):
        scout = StocGDA() if seed % 2 else PVRSGDA()
        options = {"x0": start.x, "seed": seed, "record_every": NO_ROWS, "progress": progress}
        end = loop_for(problem, scout, epochs=_SCOUT_EPOCHS, **options).finish()
        yield Pair(end.x, end.y) if end.status == "budget" else start


def _polished(measure: Measure, point: Pair, progress: Progress) -> _Polished:
    """Solve from a point by `Multipliers`, and return the lower of the first and last values.

    Each value is Φ at a feasible point, so none can lie below Φ*.
    """
    problem = measure.problem
    found = _Polished(_inf_if_nan(measure(point)), False)
    epochs = min(max(_CALLS_PER_SOLVE / problem.n, _LEAST_EPOCHS), _MOST_EPOCHS)
    options = {"x0": point.x, "y0": point.y, "record_every": NO_ROWS, "progress": progress}
    with suppress(ValueError):  # Multipliers refuses a loss with noise of its own.
        end = loop_for(problem, Multipliers(), epochs=epochs, rtol=_RTOL, **options).finish()
        if end.status in ("converged", "stalled", "budget"):
            value = min(found.value, _inf_if_nan(measure(Pair(end.x, end.y))))
            found = _Polished(value, end.status != "budget")
    return found


def _inf_if_nan(value: float) -> float:
    return math.inf if math.isnan(value) else value
