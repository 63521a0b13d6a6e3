"""The Lagrangian that is solved: each prediction is replaced by a sharpened probability."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from saddlekit._compile import kernel
from saddlekit._vectors import Array, Indices, Pair, dot
from saddlekit.estimators.constrained.constraints import Constraints
from saddlekit.estimators.constrained.task import ClassificationTask
from saddlekit.problems._curvature import Curvature
from saddlekit.problems.base import Problem
from saddlekit.sets import Box

# The constants below were chosen by judgement.
# The plain objective has this share, and fixes the model's scale. The rest is the smoothed error
# rate.
PLAIN_SHARE = 0.1
# The smoothed predictions are the sigmoid or softmax of this multiple of the scores.
SHARPNESS = 2.0
# No multiplier passes this price, so limits that conflict still leave a solution.
_HIGHEST_PRICE = 10.0
# A sigmoid curves both ways, by up to about this share of its slope on average.
_CURVATURE = 0.25
# The curvature is a full matrix for an x of up to this many entries, and otherwise a diagonal.
_MOST_FOR_MATRIX = 1500


class _Evaluation(NamedTuple):
    """What is known at one x.

    Attributes:
        x: The point.
        plain_slopes: The slopes of the logistic or softmax loss.
        soft: Each output's smoothed prediction, less the true one.
        table: The table of the smoothed predictions.
        objective: The mix of the plain objective and the smoothed error rate.
        values: The constraints' values, before their shifts.
    """

    x: Array
    plain_slopes: Array
    soft: Array
    table: Array
    objective: float
    values: Array


class Relaxation(Problem):
    """The Lagrangian f(x, y) = the objective + y · (the constraints + `shifts`).

    x holds a model and the gaps' centres, and y holds the multipliers.

    It is solved by full passes, and so counts all its rows as one sample.
    """

    has_checked_derivatives = True
    has_solution = True
    uses_blas_threads = False
    may_have_saddles = False

    def __init__(self, task: ClassificationTask, constraints: Constraints) -> None:
        self.task = task
        self.constraints = constraints
        y_size, centres = constraints.of_centres.shape
        self._highest = _HIGHEST_PRICE / constraints.scales
        self._model_size = task.plain.x_size
        super().__init__(1, self._model_size + centres, y_size, y_set=Box(0, self._highest))
        self.shifts = np.zeros(y_size)
        self._curvature = Curvature(
            task.design, task.loss, task.plain.uncertainty, task.plain.exact_work
        )
        self._latest: _Evaluation | None = None
        self._latest_gradient: tuple[Array, Array] | None = None

    def model(self, x: Array) -> Array:
        """Return the part of x that is the model, with a row for each output."""
        return x[: self._model_size].reshape(self.task.plain.model_shape)

    def centres(self, x: Array) -> Array:
        """Return the part of x that holds the gaps' centres."""
        return x[self._model_size :]

    def table(self, x: Array) -> Array:
        """Return the table of the smoothed predictions at x."""
        return self._evaluation(x).table

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        return self._evaluation(x).objective + dot(y, self._shifted_values(x))

    def gradient(self, x: Array, y: Array, batch: Indices) -> tuple[Array, Array]:
        """Return the gradients in x and in y. The one in x is kept until x or y changes."""
        at = self._evaluation(x)
        task = self.task
        known = self._latest_gradient
        if known is None or not np.array_equal(known[0], y):
            slopes = self._slopes(at, self._costs(y))
            slopes += PLAIN_SHARE * task.loss_weights * at.plain_slopes
            in_model = task.design.weighted_sum(slopes, self._ones).ravel()
            in_model += PLAIN_SHARE * task.plain.ridge * x[: self._model_size]
            in_x = np.concatenate([in_model, y @ self.constraints.of_centres])
            self._latest_gradient = known = y.copy(), in_x
        return known[1].copy(), self._shifted_values(x)

    def proximal_best_response(
        self, x: Array, centre: Array, sigma: float
    ) -> tuple[Array, float, Pair]:
        """Return the multipliers' update clip(centre + σ · values), with f and ∇f there."""
        y = np.clip(centre + sigma * self._shifted_values(x), 0, self._highest)
        gradient = Pair(*self.gradient(x, y, self.all_samples))
        return y, self._evaluation(x).objective + dot(y, gradient.y), gradient

    def curvature_in_x(self, point: Pair, sigma: float) -> Array:
        """Return a model of the augmented Lagrangian's Hessian, as a matrix or its diagonal.

        One block serves every output, and the Gauss-Newton term is added for the multipliers that
        are not at a bound.
        """
        at = self._evaluation(point.x)
        task = self.task
        rows = PLAIN_SHARE * task.loss.mean_curvatures(at.plain_slopes)
        rows += _CURVATURE * SHARPNESS**2 * task.loss.mean_curvatures(at.soft)
        block = self._curvature.of_loss(at.soft[:1], rows, np.ones(1))
        jacobian = self.jacobian(point.x, np.flatnonzero((point.y > 0) & (point.y < self._highest)))
        # A centre that no constraint holds yet soon meets one.
        in_centres = np.full(self.x_size - self._model_size, self.constraints.scales.min() ** 2)
        diagonal = np.concatenate([PLAIN_SHARE * task.plain.ridge, sigma * in_centres])
        if block.ndim == 1 or self.x_size > _MOST_FOR_MATRIX:
            own = block if block.ndim == 1 else block.diagonal()
            diagonal[: self._model_size] += np.tile(own, task.loss.outputs)
            return diagonal + sigma * np.square(jacobian).sum(axis=0)
        matrix = np.diag(diagonal) + sigma * jacobian.T @ jacobian
        for start in range(0, self._model_size, len(block)):
            matrix[start : start + len(block), start : start + len(block)] += block
        return matrix

    def jacobian(self, x: Array, which: Indices) -> Array:
        """Return some constraints' gradients in x. Each visits only the rows that it counts."""
        at = self._evaluation(x)
        task = self.task
        constraints = self.constraints
        found = np.zeros((len(which), *task.plain.model_shape))
        for out, costs in zip(found, map(self._costs_of_constraint, which), strict=True):
            cells = np.flatnonzero(costs.any(axis=1))
            batch = np.concatenate([self._members[cell] for cell in cells])
            task.design.add_batch(self._slopes(at, costs, batch).T.copy(), batch, 1.0, out)
        return np.hstack(
            [found.reshape(len(which), self._model_size), constraints.of_centres[which]]
        )

    def _evaluation(self, x: Array) -> _Evaluation:
        """Evaluate at x. The latest is kept, since a solver asks several things about one x."""
        if self._latest is None or not np.array_equal(self._latest.x, x):
            # Drop the old arrays first, so that their memory serves again.
            self._latest = self._latest_gradient = None
            task = self.task
            sample = self.task.sample
            n = self.task.design.n

            # `evaluate` overwrites the scores that it is given with the loss's slopes.
            slopes = task.design.scores(self.model(x))
            losses = np.empty(n)
            soft = SHARPNESS * slopes
            task.loss.evaluate(soft, losses, slice(0, n))
            task.loss.evaluate(slopes, losses, slice(0, n))

            table = sample.perfect.copy()
            _add_moves(soft, sample.cells, sample.weights, table.reshape(-1, sample.classes))
            plain = dot(losses, task.loss_weights) + task.plain.regulariser(x[: self._model_size])
            error = float((task.error_costs * table).sum())
            objective = PLAIN_SHARE * plain + (1 - PLAIN_SHARE) * error
            values = self.constraints.values(table, self.centres(x))
            self._latest = _Evaluation(x.copy(), slopes, soft, table, objective, values)
        return self._latest

    def _shifted_values(self, x: Array) -> Array:
        return self._evaluation(x).values + self.shifts

    def _costs(self, y: Array) -> Array:
        """Return the derivative of f in the table, by cell and predicted class."""
        sample = self.task.sample
        costs = (self.constraints.by_entry @ y).reshape(sample.shape)
        return (costs + (1 - PLAIN_SHARE) * self.task.error_costs).reshape(-1, sample.classes)

    def _costs_of_constraint(self, constraint: int) -> Array:
        """Return one constraint's derivative in the table, by cell and predicted class."""
        matrix = self.constraints.of_table
        sample = self.task.sample
        costs = np.zeros(matrix.shape[1])
        own = slice(*matrix.indptr[constraint : constraint + 2])
        costs[matrix.indices[own]] = matrix.data[own]
        return costs.reshape(-1, sample.classes)

    def _slopes(self, at: _Evaluation, costs: Array, batch: Indices | slice = slice(None)) -> Array:
        """Return the derivative of Σ costs · table in the scores of these rows."""
        sample = self.task.sample
        soft = np.ascontiguousarray(at.soft[:, batch])
        return _cost_slopes(soft, sample.cells[batch], sample.weights[batch], SHARPNESS * costs)

    @cached_property
    def _members(self) -> list[Indices]:
        """The positions of the rows in each cell."""
        cells = self.task.sample.cells
        groups, classes, _ = self.task.sample.shape
        order = cells.astype(np.min_scalar_type(groups * classes)).argsort(kind="stable")
        return np.split(order, np.bincount(cells, minlength=groups * classes).cumsum()[:-1])

    @cached_property
    def _ones(self) -> Array:
        return np.ones(self.task.design.n)


@kernel
def _add_moves(soft: Array, cells: Indices, weights: Array, table: Array) -> None:
    """Turn the table of the true labels into that of the smoothed predictions, in place."""
    for k in range(soft.shape[0]):
        sums = np.zeros(len(table))
        for i in range(cells.size):
            sums[np.uint64(cells[i])] += weights[i] * soft[k, i]
        if soft.shape[0] == 1:
            table[:, 0] -= sums
            table[:, 1] += sums
        else:
            table[:, k] += sums


@kernel
def _cost_slopes(soft: Array, cells: Indices, weights: Array, costs: Array) -> Array:
    """Return the derivative, in each score, of the row's weight times its expected cost."""
    slopes = np.empty(soft.shape)
    classes = costs.shape[1]
    if soft.shape[0] == 1:
        extra = costs[:, 1] - costs[:, 0]
        for i in range(cells.size):
            wrong = abs(soft[0, i])
            slopes[0, i] = weights[i] * wrong * (1 - wrong) * extra[np.uint64(cells[i])]
        return slopes
    for i in range(cells.size):
        own = costs[cells[i]]
        label = cells[i] % classes
        mean = own[label]
        for k in range(classes):
            mean += soft[k, i] * own[k]
        for k in range(classes):
            slopes[k, i] = weights[i] * (soft[k, i] + (k == label)) * (own[k] - mean)
    return slopes
