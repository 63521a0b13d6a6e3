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

QUIET_SECONDS = 2.0
_PILOT_EPOCHS = 300
_PILOT_TOL, _KINKED_PILOT_TOL = 1e-4, 1e-2  # with kinks, each further digit costs a stage
# From a warm start, y may take this many times the first step that it would from a cold one.
_WARM_REACH = 32


class Solver:
    """Without a `progress`, a long fit keeps a line on the terminal, until its `with` ends."""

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
        self._shown = 0

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._shown:
            print("\r" + " " * self._shown, end="\r", file=sys.stderr, flush=True)

    def solve(
        self, problem: Objective, tol: float, unit: float, x0: Array | None, y0: Array | None
    ) -> Result:
        """The history is in the user's units, of which the problem's scores count `unit`s."""
        epochs = self._epochs or _default_epochs(problem)
        powers = _powers(problem)
        rows = list[dict[str, float]]()
        followed: list[list[dict[str, float]]] = []
        if isinstance(self._progress, Follower):
            self._progress.follow(rows)

        def tick(share: float) -> None:
            rows.extend(_in_units(row, unit, powers) for row in followed[0][len(rows) :])
            value = f", objective {rows[-1]['objective']:.6g}" if rows else ""
            self._tell(share, f"{share * epochs:,.0f} passes{value}")

        options = {"epochs": epochs, "tol": tol, "x0": x0, "y0": y0, "seed": self._seed}
        try:
            result = _solved(
                problem, self._algorithm, Follower(tick, followed.append), refines=True, **options
            )
        except Interrupted as interrupt:
            raise Interrupted(_result_in_units(interrupt.result, unit, powers)) from None
        return _result_in_units(result, unit, powers)

    def pilot(
        self, problem: Objective, unit: float, x0: Array | None, tol: float | None = None
    ) -> Result:
        """A plain fit that the user does not see. Without a `tol` it is rough, to learn a scale."""
        follower = Follower(lambda _: self._tell(0.0, "a plain fit first"), lambda _: None)
        epochs = _default_epochs(problem) if tol else _PILOT_EPOCHS
        tol = tol or (_KINKED_PILOT_TOL if problem.has_kinks else _PILOT_TOL)
        options = {"epochs": epochs, "tol": tol, "record_every": epochs}
        try:
            return _solved(
                problem, Multipliers(), follower, refines=False, x0=x0, y0=None, **options
            )
        except Interrupted as interrupt:
            raise Interrupted(_result_in_units(interrupt.result, unit, _powers(problem))) from None

    def _tell(self, share: float, news: str) -> None:
        if self._progress:
            self._progress(share)
        elif (seconds := monotonic() - self._began) > QUIET_SECONDS and _has_the_terminal():
            line = f"{self._title}: {seconds:.0f} s, {news}".ljust(self._shown)
            print("\r" + line, end="", file=sys.stderr, flush=True)
            self._shown = len(line)


def _default_epochs(problem: Objective) -> float:
    return float(np.clip(2e7 / problem.n, 5_000, 100_000))


def _solved(
    problem: Objective, algorithm: Algorithm, follower: Follower, refines: bool, **options: Any
) -> Result:
    """With no warning, since the estimator gives its own advice."""

    def smooth(problem: Objective, progress: Progress, **own: Any) -> Result:
        given = options | own
        warmed = _warmed(algorithm, problem, given["x0"], given["y0"])
        return loop_for(problem, warmed, progress=progress, **given).finish()

    with _threads.without_blas_threads():
        if not problem.has_kinks:
            return smooth(problem, follower)
        stages = Stages(
            problem, smooth, follower, options["epochs"], isinstance(algorithm, Multipliers)
        )
        return stages.minimise(options["tol"], options["x0"], options["y0"], refines)


def _warmed(
    algorithm: Algorithm, problem: Objective, x: Array | None, y: Array | None
) -> Algorithm:
    if x is None or y is None or algorithm != Multipliers() or problem.concavity_in_y:
        return algorithm
    slope = norm(problem.evaluation(x).risks)
    return Multipliers(sigma=_WARM_REACH * norm(y) / slope) if slope else algorithm


def _powers(problem: Objective) -> dict[str, int]:
    """Of the scores' unit, in each column of the history."""
    degree = problem.sample_loss.degree
    of_loss = dict.fromkeys(["objective", "duality_gap", "stationarity_y"], degree)
    return of_loss | {"stationarity_x": degree - 1}


def _result_in_units(result: Result, unit: float, powers: dict[str, int]) -> Result:
    if unit != 1:
        message = result.message.replace("duality gap", "relative duality gap")
        history = pd.DataFrame(_in_units(result.history, unit, powers))
        result = replace(result, history=history, message=message)
    # The run's own figures would be those of its last smooth stage, in the scores' unit.
    last = {name: float(column.array[-1]) for name, column in result.history.items()}
    return result.with_figures(last["objective"], last.get("duality_gap"))


def _in_units(columns: Any, unit: float, powers: dict[str, int]) -> dict[str, Any]:
    """Of a history, or of one of its rows."""
    return {
        name: value * unit ** powers[name] if name in powers else value
        for name, value in columns.items()
    }


def _has_the_terminal() -> bool:
    """The workers of a search would write over each other."""
    is_main = threading.current_thread() is threading.main_thread()
    return (
        is_main
        and not multiprocessing.parent_process()
        and bool(sys.stderr and sys.stderr.isatty())
    )
