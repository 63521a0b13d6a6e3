"""`sk.solve(problem)` on robust logistic regression, beside L-BFGS-B on Φ."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from typing import Any

import numpy as np
from scipy.optimize import minimize
from threadpoolctl import threadpool_limits

import saddlekit as sk
from benchmarks import datasets, peers
from benchmarks.datasets import Rows
from benchmarks.timing import Table, fastest
from saddlekit.run.state import Run

GAP = 1e-6


def problem_of(data: Rows) -> sk.RobustLogistic:
    """A new one for every timing, so that none inherits another's preconditioning."""
    return sk.RobustLogistic(data.X, data.y, 1 / len(data.y))


def _iterations(data: Rows) -> Iterator[Run]:
    problem = problem_of(data)
    run = Run(problem, sk.Method(sk.Multipliers(), "line search"), sk.Pair(*problem.start()))
    while not run.has_stalled:
        run.advance(np.inf, run.iterations + 1, np.inf)
        yield run


def _iterate(data: Rows, count: int) -> None:
    next(islice(_iterations(data), count - 1, None))


def _solve(data: Rows) -> sk.Result:
    return sk.solve(problem_of(data))


def lbfgs(data: Rows, goal: float | None, note: Callable[[float], object] = float) -> Any:
    """Until Φ reaches the goal or, without one, by SciPy's default test.

    `note` is handed infinity at the start, and then Φ at each iteration.
    """

    def stop(intermediate_result: Any) -> None:
        note(intermediate_result.fun)
        if goal is not None and intermediate_result.fun <= goal:
            raise StopIteration

    f = peers.NumPy(data.X, data.y, 1 / len(data.y), dense=False)
    options = {} if goal is None else {"ftol": 1e-15, "gtol": 1e-10}
    start = np.zeros(data.X.shape[1])
    note(np.inf)
    return minimize(
        f.worst_case, start, jac=True, method="L-BFGS-B", callback=stop, options=options
    )


def _rows(name: str, data: Rows, rounds: int) -> list[list[str]]:
    result, default = _solve(data), lbfgs(data, None)
    last, n = result.history.iloc[-1], len(data.y)
    # Φ is not convex, so the two may settle in different minima. The goal is near the worse.
    least = max(last["objective"], lbfgs(data, last["objective"] + GAP / 100).fun)
    goal = least + GAP
    run = next(r for r in _iterations(data) if (r.problem.worst_case(r.point.x) or 0) <= goal)
    tasks = {
        "ours": partial(_iterate, data, run.iterations),
        "theirs": partial(lbfgs, data, goal),
        "our call": partial(_solve, data),
        "their call": partial(lbfgs, data, None),
    }
    seconds = fastest(tasks, rounds)
    # BLAS's threads can slow L-BFGS-B down, so it gets the better of its two settings.
    with threadpool_limits(1):
        alone = fastest({name: tasks[name] for name in ("theirs", "their call")}, rounds)
    seconds |= {name: min(time, seconds[name]) for name, time in alone.items()}

    def cells(ours: str, our_calls: float, theirs: str, their_passes: int) -> list[str]:
        return [
            f"{1e3 * seconds[ours]:,.0f} ({our_calls / n:.0f})",
            f"{1e3 * seconds[theirs]:,.0f} ({their_passes})",
            f"{seconds[theirs] / seconds[ours]:.1f}×",
        ]

    best = min(last["objective"], default.fun)
    ends = f"{last['objective'] - best:.0e} and {default.fun - best:.0e}".replace("0e+00", "0")
    reached = cells("ours", run.oracle.calls, "theirs", lbfgs(data, goal).nfev)
    whole = cells("our call", last["oracle_calls"], "their call", default.nfev)
    return [[name, "to within 1e-6", *reached, ""], [name, "the default call", *whole, ends]]


def measure() -> Table:
    rows = [
        *_rows("a9a", datasets.a9a(), 11),
        *_rows("1,009,391 rows of a9a", datasets.a9a(31), 2),
        *_rows("100,000 × 50,000, sparse", datasets.wide(), 7),
    ]
    header = ["data", "work", "saddlekit", "L-BFGS-B", "speed-up", "their ends, above the lower"]
    return Table("Robust logistic regression, λ₁ = 1/n, in ms (and passes)", header, rows)
