"""The calls of `solve` in one fit, and what a user sees of them."""

import multiprocessing
import sys
import threading
from collections.abc import Callable
from dataclasses import replace
from time import monotonic
from typing import Any, Self

import numpy as np
import pandas as pd

from saddlekit import _threads
from saddlekit._vectors import Array, norm
from saddlekit.algorithms.base import Algorithm
from saddlekit.algorithms.multipliers import Multipliers
from saddlekit.estimators.objective import Objective
from saddlekit.estimators.stages import Stages
from saddlekit.run.loop import Follower
from saddlekit.run.result import Interrupted, Result
from saddlekit.solve import loop_for

Progress = Callable[[float], object]

# The constants below were chosen by judgement.
# A fit shows its progress only after this many seconds.
QUIET_SECONDS = 2.0
# A rough pilot fit may take this many passes.
_PILOT_EPOCHS = 300
# It stops at this duality gap, which is looser with kinks, where each further digit costs a stage.
_PILOT_TOL = 1e-4
_KINKED_PILOT_TOL = 1e-2
# From a warm start, y may take this many times the first step that it would from a cold one.
_WARM_REACH = 32


class Solver:
    """Makes the solves of one fit, and reports their progress.

    Without a `progress`, a long fit keeps a line on the terminal, until the solver's `with` block
    ends.

    Args:
        title: The name that starts that line.
        algorithm: The algorithm of every solve but the pilots.
        seed: The seed of its batches.
        epochs: The limit on passes over the data, or None for the default.
        progress: A function that is called with the share of the budget spent.
    """

    def __init__(
        self,
        title: str,
        algorithm: Algorithm,
        seed: int,
        epochs: float | None,
        progress: Progress | None,
    ) -> None:
        self._title = title
        self._algorithm = algorithm
        self._seed = seed
        self._epochs = epochs
        self._progress = progress
        self._began = monotonic()
        self._shown_width = 0

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._shown_width:
            print("\r" + " " * self._shown_width, end="\r", file=sys.stderr, flush=True)

    def solve(
        self, problem: Objective, tol: float, unit: float, x0: Array | None, y0: Array | None
    ) -> Result:
        """Solve from (x0, y0) to a duality gap of `tol`.

        One unit of the problem's scores is `unit` of the user's. The history is in the user's
        units.
        """
        epochs = self._epochs or _default_epochs(problem)
        powers = _unit_powers(problem)

        rows = list[dict[str, float]]()
        followed: list[list[dict[str, float]]] = []
        if isinstance(self._progress, Follower):
            self._progress.follow(rows)

        def tick(share: float) -> None:
            rows.extend(_in_units(row, unit, powers) for row in followed[0][len(rows) :])
            value = f", objective {rows[-1]['objective']:.6g}" if rows else ""
            self._report_progress(share, f"{share * epochs:,.0f} passes{value}")

        options = {"epochs": epochs, "tol": tol, "x0": x0, "y0": y0, "seed": self._seed}
        try:
            result = _solve_quietly(
                problem, self._algorithm, Follower(tick, followed.append), refines=True, **options
            )
        except Interrupted as interrupt:
            raise Interrupted(_result_in_units(interrupt.result, unit, powers)) from None
        return _result_in_units(result, unit, powers)

    def pilot(
        self, problem: Objective, unit: float, x0: Array | None, tol: float | None = None
    ) -> Result:
        """Make a plain fit that the user does not see.

        Without a `tol` it is rough, and serves to learn a scale.
        """
        follower = Follower(
            lambda _: self._report_progress(0.0, "a plain fit first"), lambda _: None
        )
        epochs = _default_epochs(problem) if tol else _PILOT_EPOCHS
        tol = tol or (_KINKED_PILOT_TOL if problem.has_kinks else _PILOT_TOL)
        options = {"epochs": epochs, "tol": tol, "record_every": epochs}
        try:
            return _solve_quietly(
                problem, Multipliers(), follower, refines=False, x0=x0, y0=None, **options
            )
        except Interrupted as interrupt:
            raise Interrupted(
                _result_in_units(interrupt.result, unit, _unit_powers(problem))
            ) from None

    def _report_progress(self, share: float, news: str) -> None:
        """Pass the share of the budget spent to `progress`, or else show `news` on the terminal."""
        if self._progress:
            self._progress(share)
        elif (seconds := monotonic() - self._began) > QUIET_SECONDS and _has_the_terminal():
            line = f"{self._title}: {seconds:.0f} s, {news}".ljust(self._shown_width)
            print("\r" + line, end="", file=sys.stderr, flush=True)
            self._shown_width = len(line)


def _default_epochs(problem: Objective) -> float:
    """Return the passes that make 20 million oracle calls, kept from 5,000 to 100,000."""
    return float(np.clip(2e7 / problem.n, 5_000, 100_000))


def _solve_quietly(
    problem: Objective, algorithm: Algorithm, follower: Follower, refines: bool, **options: Any
) -> Result:
    """Solve a smooth problem at once, or one with kinks in stages.

    This issues no warning, since the estimator gives its own advice.
    """

    def smooth(problem: Objective, progress: Progress, **own: Any) -> Result:
        given = options | own
        warmed = _for_warm_start(algorithm, problem, given["x0"], given["y0"])
        return loop_for(problem, warmed, progress=progress, **given).finish()

    with _threads.without_blas_threads():
        if not problem.has_kinks:
            return smooth(problem, follower)
        stages = Stages(
            problem, smooth, follower, options["epochs"], isinstance(algorithm, Multipliers)
        )
        return stages.minimise(options["tol"], options["x0"], options["y0"], refines)


def _for_warm_start(
    algorithm: Algorithm, problem: Objective, x: Array | None, y: Array | None
) -> Algorithm:
    """Return the algorithm, with a larger first σ if the default Multipliers has a warm start.

    That applies only where f is not strongly concave in y.
    """
    if x is None or y is None or algorithm != Multipliers() or problem.concavity_in_y:
        return algorithm
    slope = norm(problem.evaluation(x).risks)
    return Multipliers(sigma=_WARM_REACH * norm(y) / slope) if slope else algorithm


def _unit_powers(problem: Objective) -> dict[str, int]:
    """Return the power of the scores' unit in each column of the history that has one."""
    degree = problem.sample_loss.degree
    of_loss = dict.fromkeys(["objective", "duality_gap", "stationarity_y"], degree)
    return of_loss | {"stationarity_x": degree - 1}


def _result_in_units(result: Result, unit: float, powers: dict[str, int]) -> Result:
    """Convert a result's history and final figures to the user's units."""
    if unit != 1:
        message = result.message.replace("duality gap", "relative duality gap")
        history = pd.DataFrame(_in_units(result.history, unit, powers))
        result = replace(result, history=history, message=message)
    # The run's own figures would be those of its last smooth stage, in the scores' unit.
    last = {name: float(column.array[-1]) for name, column in result.history.items()}
    return result.with_figures(last["objective"], last.get("duality_gap"))


def _in_units(columns: Any, unit: float, powers: dict[str, int]) -> dict[str, Any]:
    """Convert a history, or one of its rows, to the user's units."""
    return {
        name: value * unit ** powers[name] if name in powers else value
        for name, value in columns.items()
    }


def _has_the_terminal() -> bool:
    """Say whether this is the main thread of the main process, and stderr is a terminal.

    The workers of a search would write over each other.
    """
    is_main = threading.current_thread() is threading.main_thread()
    return (
        is_main
        and not multiprocessing.parent_process()
        and bool(sys.stderr and sys.stderr.isatty())
    )
