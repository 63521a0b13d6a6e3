"""Walks of exact line searches, from a model that nearly meets the limits to one that does."""

from collections.abc import Sequence

import numpy as np

from saddlekit._vectors import Array, Pair, norm
from saddlekit.estimators.constrained.limits import Limit, excess
from saddlekit.estimators.constrained.lines import line
from saddlekit.estimators.constrained.relaxation import Relaxation
from saddlekit.estimators.constrained.task import Candidate, by_rank
from saddlekit.numerics import metric

# The constants below were chosen by judgement.
# A walk weighs what the limits are missed by against the error, more heavily at each step.
_PENALTIES = np.geomspace(0.3, 10, 20)
# A walk's metric is the curvature of the augmented Lagrangian at this σ.
_STIFFNESS = 1e3
# A restart moves the scores by at most this share of their size.
_KICK = 0.5
# The noise that is added to a direction is at most about this multiple of its length.
_NOISE = 2.0


class LocalSearch:
    """A randomised search on the counted rates, whose random numbers are the same in every fit.

    Attributes:
        best: The best model so far.
    """

    def __init__(self, problem: Relaxation, limits: Sequence[Limit], start: Candidate) -> None:
        self._problem = problem
        self._task = problem.task
        self._limits = limits
        self._random = np.random.default_rng(0)
        self.best = min(self._task.best_constant(limits), start, key=by_rank)

    def offer(self, model: Array) -> Candidate:
        """Judge a model, keep it if it is the best so far, and return its judgement."""
        found = self._task.judged(model, self._limits)
        # A model that is constant only on these rows is passed over for `best_constant`, which is
        # constant on any.
        if not found.is_constant:
            self.best = min(self.best, found, key=by_rank)
        return found

    def has_reached(self, error: float) -> bool:
        """Say whether the best model meets the limits, with at most this error."""
        return not self.best.excess and self.best.error <= error

    def move_thresholds(self, start: Candidate) -> None:
        """Search from `start` along each class's intercept."""
        for code in range(self._task.sample.classes):
            self._step(start, self._task.towards(code), 0.0)

    def walk(self, now: Candidate, goal: float, kick: bool) -> None:
        """Take line searches from `now`, until the error is at most `goal` or the steps run out.

        With `kick`, the walk starts with a random move. Its metric holds every constraint, so that
        a move to mend one spares the rest.
        """
        problem = self._problem
        x = np.append(now.model, problem.constraints.centres(now.table))
        curvature = problem.curvature_in_x(Pair(x, np.ones(problem.y_size)), _STIFFNESS)
        factor = metric.plain_factor(curvature, problem.x_size)
        if kick:
            move = problem.model(metric.apply(factor, self._random.normal(size=problem.x_size)))
            size, unit = (self._score_size(model) for model in (now.model, move))
            now = self.offer(now.model + _KICK * self._random.random() * size / unit * move)

        is_going_well = not kick
        for penalty in _PENALTIES:
            if self.has_reached(goal):
                return
            way = self._direction(now, x, factor, is_going_well)
            before = now
            now = self._step(now, problem.model(metric.apply(factor, way)), penalty)
            is_going_well = now.excess < before.excess / 2

    def _direction(self, now: Candidate, x: Array, factor: Array, is_plain: bool) -> Array:
        """Return a direction, in the metric's variables, that lowers the broken constraints.

        Unless `is_plain`, it lowers only one of them, and has noise added. If none is broken, it is
        noise alone.
        """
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
        """Move along a line to the least error + penalty · √excess.

        The line's best model is offered on the way.
        """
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
        at = merits.argmin()
        if merits[at] > start.error + penalty * start.excess**0.5:
            return start
        return task.candidate(start.model + steps[at] * direction, tables[..., at], self._limits)

    def _score_size(self, model: Array) -> float:
        """Return the weighted mean size of a model's scores, or 1 if they are all 0."""
        return float(np.abs(self._task.design.scores(model) * self._task.loss_weights).sum()) or 1.0
