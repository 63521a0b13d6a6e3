"""The calls of `solve` in one fit, and their joint history."""

from dataclasses import replace
from typing import Any

import pandas as pd

from saddlekit._vectors import Array
from saddlekit.algorithms.multipliers import Multipliers
from saddlekit.estimators.solver import Progress
from saddlekit.problems.base import Problem
from saddlekit.run.loop import Follower
from saddlekit.run.result import Result, Status
from saddlekit.solve import loop_for

_COUNTS = ["iteration", "oracle_calls", "seconds"]
_USUAL_RUNS = 6  # after which a progress bar is half full, since their number is not known


class Runs:
    def __init__(self, rows: int, progress: Progress | None) -> None:
        self._rows = rows
        self._progress = progress
        self._done = 0
        self._history: list[dict[str, float]] = []

    def solve(self, problem: Problem, algorithm: Multipliers, **options: Any) -> Result:
        """With no warning: the model is judged by its counted rates, however this run ends."""

        def tick(_: float) -> None:
            if self._progress:
                self._progress(self._done / (self._done + _USUAL_RUNS))

        followed: list[list[dict[str, float]]] = []
        options |= {"progress": Follower(tick, followed.append), "record_every": options["epochs"]}
        self._last = loop_for(problem, algorithm, **options).finish()
        self._done += 1
        spent = self._history[-1] if self._history else dict.fromkeys(_COUNTS, 0)
        for row in followed[0]:
            own = row | {"oracle_calls": row["oracle_calls"] * self._rows // problem.n}
            own.pop("duality_gap", None)  # the plain fit's says nothing of the model
            self._history.append(own | {name: spent[name] + own[name] for name in _COUNTS})
        return self._last

    def together(self, x: Array, status: Status, message: str) -> Result:
        """The runs end to end, with an oracle call for each row that a pass visits."""
        history = pd.DataFrame(self._history)
        joined = replace(self._last, x=x, status=status, message=message, history=history)
        return joined.with_figures(None, None)  # The last run's would be those of a relaxation.
