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
from saddlekit.run.loop import Follower
from saddlekit.run.result import Interrupted, Result
from saddlekit.solve import loop_for

Progress = Callable[[float], object]

QUIET_SECONDS = 2.0
_PILOT_EPOCHS = 300
_PILOT_TOL = 1e-4
# From a warm start, y may take this many times the first step that it would from a cold one.
_WARM_REACH = 32
# The power of the scores' unit in each column of the history.
_POWERS = {"objective": 2, "duality_gap": 2, "stationarity_x": 1, "stationarity_y": 2}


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
        self._title, self._algorithm, self._seed, self._epochs = title, algorithm, seed, epochs
        self._progress, self._began, self._shown = progress, monotonic(), 0

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._shown:
            print("\r" + " " * self._shown, end="\r", file=sys.stderr, flush=True)

    def solve(
        self, problem: Objective, tol: float, unit: float, x0: Array | None, y0: Array | None
    ) -> Result:
        """The history is in the user's units, of which the problem's scores count `unit`s."""
        epochs = self._epochs or float(np.clip(2e7 / problem.n, 5_000, 100_000))
        rows: list[dict[str, float]] = []
        followed: list[list[dict[str, float]]] = []
        if isinstance(self._progress, Follower):
            self._progress.follow(rows)

        def tick(share: float) -> None:
            rows.extend(_in_units(row, unit) for row in followed[0][len(rows) :])
            self._tell(
                share, f"{share * epochs:,.0f} passes, objective {rows[-1]['objective']:.6g}"
            )

        algorithm = self._algorithm
        if x0 is not None and y0 is not None and algorithm == Multipliers():
            slope = norm(problem.evaluation(x0).risks)
            if slope and not problem.concavity_in_y:
                algorithm = Multipliers(sigma=_WARM_REACH * norm(y0) / slope)
        options = {"epochs": epochs, "tol": tol, "x0": x0, "y0": y0, "seed": self._seed}
        return _solved(
            problem, algorithm, unit, progress=Follower(tick, followed.append), **options
        )

    def pilot(self, problem: Objective, unit: float, x0: Array) -> Array:
        """A rough solution, from which to learn the problem's scale."""

        def tick(_: float) -> None:
            self._tell(0.0, "a plain fit first")

        options = {"epochs": _PILOT_EPOCHS, "tol": _PILOT_TOL, "record_every": _PILOT_EPOCHS}
        return _solved(problem, Multipliers(), unit, x0=x0, progress=tick, **options).x

    def _tell(self, share: float, news: str) -> None:
        if self._progress:
            self._progress(share)
        elif (seconds := monotonic() - self._began) > QUIET_SECONDS and _has_the_terminal():
            line = f"{self._title}: {seconds:.0f} s, {news}".ljust(self._shown)
            print("\r" + line, end="", file=sys.stderr, flush=True)
            self._shown = len(line)


def _solved(problem: Objective, algorithm: Algorithm, unit: float, **options: Any) -> Result:
    """With no warning, since the estimator gives its own advice."""
    try:
        with _threads.without_blas_threads():
            return _result_in_units(loop_for(problem, algorithm, **options).finish(), unit)
    except Interrupted as interrupt:
        raise Interrupted(_result_in_units(interrupt.result, unit)) from None


def _result_in_units(result: Result, unit: float) -> Result:
    if unit == 1:
        return result
    message = result.message.replace("duality gap", "relative duality gap")
    return replace(result, history=pd.DataFrame(_in_units(result.history, unit)), message=message)


def _in_units(columns: Any, unit: float) -> dict[str, Any]:
    """Of a history, or of one of its rows."""
    return {
        name: value * unit ** _POWERS[name] if name in _POWERS else value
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
