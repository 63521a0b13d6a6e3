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

# These columns of the history count on through the runs.
_COUNTS = ["iteration", "oracle_calls", "seconds"]
# A progress bar is half full after this many runs, since their number is not known in advance.
_USUAL_RUNS = 6


class Runs:
    """Makes the solves of one fit, and keeps their joint history."""

    def __init__(self, rows: int, progress: Progress | None) -> None:
        self._rows = rows
        self._progress = progress
        self._done = 0
        self._history: list[dict[str, float]] = []

    def solve(self, problem: Problem, algorithm: Multipliers, **options: Any) -> Result:
        """Solve a problem, and add its rows to the history.

        This issues no warning, since the model is judged by its counted rates however the run ends.
        """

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
            # The plain fit's duality gap says nothing of the final model.
            own.pop("duality_gap", None)
            self._history.append(own | {name: spent[name] + own[name] for name in _COUNTS})
        return self._last

    def together(self, x: Array, status: Status, message: str) -> Result:
        """Return the runs end to end, with an oracle call for each row that a pass visits."""
        history = pd.DataFrame(self._history)
        joined = replace(self._last, x=x, status=status, message=message, history=history)
        # The last run's final figures would be those of a relaxation.
        return joined.with_figures(None, None)
