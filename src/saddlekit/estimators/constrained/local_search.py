"""Walks of exact line searches, from a model that nearly meets the limits to one that does."""

from collections.abc import Sequence

import numpy as np

from saddlekit._vectors import Array, Pair, norm
from saddlekit.estimators.constrained.limits import Limit, excess
from saddlekit.estimators.constrained.lines import line
from saddlekit.estimators.constrained.relaxation import Relaxation
from saddlekit.estimators.constrained.task import Candidate, by_rank
from saddlekit.numerics import metric

# A walk weighs what the limits are missed by against the error, more heavily at each step.
_PENALTIES = np.geomspace(0.3, 10, 20)
_STIFFNESS = 1e3  # the σ of its metric
_KICK = 0.5  # the most that a restart moves the scores, as a share of their size
_NOISE = 2.0  # the most that is added to a direction, against its own length


class LocalSearch:
    """`best` is the best model so far. Its random numbers are the same in every fit."""

    def __init__(self, problem: Relaxation, limits: Sequence[Limit], start: Candidate) -> None:
        self._problem = problem
        self._task = problem.task
        self._limits = limits
        self._random = np.random.default_rng(0)
        self.best = min(self._task.best_constant(limits), start, key=by_rank)

    def offer(self, model: Array) -> Candidate:
        found = self._task.judged(model, self._limits)
        if not found.is_constant:  # on these rows; `best_constant` is so on any
            self.best = min(self.best, found, key=by_rank)
        return found

    def has_reached(self, error: float) -> bool:
        return not self.best.excess and self.best.error <= error

    def move_thresholds(self, start: Candidate) -> None:
        for code in range(self._task.sample.classes):
            self._step(start, self._task.towards(code), 0.0)

    def walk(self, now: Candidate, goal: float, kick: bool) -> None:
        """Its metric holds every constraint, so that a move to mend one spares the rest."""
        problem = self._problem
        x = np.append(now.model, problem.constraints.centres(now.table))
        curvature = problem.curvature_in_x(Pair(x, np.ones(problem.y_size)), _STIFFNESS)
        factor = metric.plain_factor(curvature, problem.x_size)
        if kick:
            move = problem.model(metric.apply(factor, self._random.normal(size=problem.x_size)))
            size, unit = (self._spread(model) for model in (now.model, move))
            now = self.offer(now.model + _KICK * self._random.random() * size / unit * move)
        is_going_well = not kick
        for penalty in _PENALTIES:
            if self.has_reached(goal):
                return
            way = self._way(now, x, factor, is_going_well)
            before = now
            now = self._step(now, problem.model(metric.apply(factor, way)), penalty)
            is_going_well = now.excess < before.excess / 2

    def _way(self, now: Candidate, x: Array, factor: Array, is_plain: bool) -> Array:
        """Down the broken constraints. Unless `is_plain`, down one of them, and with noise."""
        constraints = self._problem.constraints
        random = self._random
        noise = random.normal(size=x.size) / x.size**0.5
        values = constraints.values(now.table, constraints.centres(now.table))
        broken = np.flatnonzero(values > 0)
        if not (now.excess and broken.size):
            return noise
        broken = broken if is_plain else random.choice(broken, 1)
        slope = values[broken] @ self._problem.jacobian(x, broken)
        slope[now.model.size :] = 0
        way = -metric.transpose(factor, slope)
        return way / (norm(way) or 1.0) + (0 if is_plain else _NOISE * random.random() * noise)

    def _step(self, start: Candidate, direction: Array, penalty: float) -> Candidate:
        """To the least error + penalty · miss. The line's best model is offered on the way."""
        task = self._task
        steps, tables = line(task.sample, *map(task.design.scores, (start.model, direction)))
        excesses = excess(self._limits, tables).astype(np.float32)
        errors = task.error(tables)
        best = np.lexsort((errors, excesses))[0]
        if (excesses[best], errors[best]) < self.best.rank:
            self.offer(start.model + steps[best] * direction)
        # A constant model meets every gap, and would end the walk.
        is_constant = np.count_nonzero(tables.sum(axis=(0, 1)), axis=0) == 1
        merits = np.where(is_constant, np.inf, errors + penalty * np.sqrt(excesses))
        if merits[at := merits.argmin()] > start.error + penalty * start.excess**0.5:
            return start
        return task.candidate(start.model + steps[at] * direction, tables[..., at], self._limits)

    def _spread(self, model: Array) -> float:
        return float(np.abs(self._task.design.scores(model) * self._task.loss_weights).sum()) or 1.0
