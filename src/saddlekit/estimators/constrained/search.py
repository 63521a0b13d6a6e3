"""The search for the most accurate model whose counted rates meet the limits.

A limit on a smoothed rate is no limit on the counted one. So after each solve of the relaxation,
each constraint is shifted by the difference, and it is solved again. What is then left is a matter
of a few rows, which a local search settles.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from saddlekit._vectors import Array, dot
from saddlekit.algorithms.multipliers import Multipliers
from saddlekit.estimators.constrained.constraints import Constraints
from saddlekit.estimators.constrained.limits import Limit
from saddlekit.estimators.constrained.local_search import LocalSearch
from saddlekit.estimators.constrained.relaxation import Relaxation
from saddlekit.estimators.constrained.rounding import rounded
from saddlekit.estimators.constrained.runs import Runs
from saddlekit.estimators.constrained.task import Candidate, ClassificationTask

# The constants below were chosen by judgement.
# Each solve has this first σ, relative tolerance and limit on passes. A rough solve will do, since
# its constraints are about to be shifted.
_SIGMA = 10.0
_RTOL = 1e-2
_EPOCHS = 25
# The shifts settle in the first rounds. Later ones follow single rows, and so are averaged.
_FEWEST_ROUNDS = 3
_MOST_ROUNDS = 8
# The rounds end once the error is within the first margin of what the relaxation promises, and the
# restarts once it is within the second.
_ROUND_MARGIN = 5e-4
_RESTART_MARGIN = 2e-3
# The restarts are limited in number, and in the rows that they visit in all. Few rows are where the
# relaxation misleads, and where a restart is cheap.
_MOST_RESTARTS = 24
_RESTARTED_ROWS = 500_000


class Found(NamedTuple):
    """The best model that a search found, and the price of each limit."""

    best: Candidate
    prices: dict[str, float]


def search(task: ClassificationTask, limits: Sequence[Limit], plain: Array, runs: Runs) -> Found:
    """Find the most accurate model that meets the limits, or else the one nearest to them.

    `plain` is the model with no limits, which is kept if it meets them.
    """
    start = task.judged(plain, limits)
    if not start.excess:
        return Found(start, {limit.name: 0.0 for limit in limits})

    first = _Attempt(task, limits, start, runs)
    local = first.local
    solved = first.solved
    # A constant model promises nothing, so the plain one's error is then the goal.
    goal = (start.error if solved.is_constant else first.promised) + _RESTART_MARGIN
    for each in (start, solved):
        local.move_thresholds(each)

    # Where that falls short, small groups may not have the rates that the relaxation gave them.
    if not local.has_reached(goal) and any(limit.is_gap for limit in limits):
        confined = rounded(limits, task.sample, task.scores(solved.model))
        second = _Attempt(task, confined, task.judged(solved.model, confined), runs)
        second.restart(second.promised + _RESTART_MARGIN)
        local.offer(second.local.best.model)

    first.restart(goal)
    if not local.best.is_constant:
        local.move_thresholds(local.best)
    return Found(local.best, first.prices)


class _Attempt:
    """Runs the rounds of the relaxation, with a walk from each of the later ones.

    Attributes:
        local: The local search, which holds the best model.
        solved: The last round's model.
        promised: The error that this model shows to be within reach.
        prices: The price of each limit, from the last round's multipliers.
    """

    def __init__(
        self, task: ClassificationTask, limits: Sequence[Limit], start: Candidate, runs: Runs
    ) -> None:
        self._start = start
        self.solved = start
        constraints = Constraints(limits, task.sample.perfect)
        self._problem = problem = Relaxation(task, constraints)
        self.local = LocalSearch(problem, limits, start)

        x: Array = np.append(start.model, constraints.centres(start.table))
        y: Array = np.zeros(problem.y_size)
        for done in range(1, _MOST_ROUNDS + 1):
            missed = constraints.of_table @ (self.solved.table - problem.table(x)).ravel()
            problem.shifts += (missed - problem.shifts) / (1 if done <= _FEWEST_ROUNDS else 2)
            options = {"x0": x, "y0": y, "rtol": _RTOL, "epochs": _EPOCHS}
            result = runs.solve(problem, Multipliers(sigma=_SIGMA), **options)
            x = result.x
            y = result.y
            self.solved = self.local.offer(problem.model(x))

            # Slack could still be spent at its price, though not on less than half a row.
            slack = -dot(y, constraints.values(self.solved.table, problem.centres(x)))
            self.promised = self.solved.error - max(slack, 0) + 0.5 / task.design.n
            if done >= _FEWEST_ROUNDS:
                self.local.walk(self.solved, self.promised + _ROUND_MARGIN, kick=False)
                if self.local.has_reached(self.promised + _ROUND_MARGIN):
                    break
        self.prices = constraints.prices(y, self.solved.table)

    def restart(self, goal: float) -> None:
        """Walk from the best, the solved and the first model in turn, with an easing goal."""
        local = self.local
        for done in range(min(_MOST_RESTARTS, _RESTARTED_ROWS // self._problem.task.design.n)):
            best = self._start if local.best.is_constant else local.best
            if local.has_reached(goal + done * _RESTART_MARGIN) and best is local.best:
                return
            origin = (best, self.solved, self._start)[done % 3]
            local.walk(origin, -np.inf, kick=origin is not local.best)
