"""What a fit learns from, and how it judges a model: by counting, just as `predict` would."""

from collections.abc import Sequence
from operator import attrgetter
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from saddlekit._vectors import Array, dot
from saddlekit.designs import Matrix
from saddlekit.estimators import memory
from saddlekit.estimators.columns import Columns
from saddlekit.estimators.constrained.limits import Limit, excess
from saddlekit.estimators.constrained.sample import Sample
from saddlekit.estimators.linear import linear_scores, predicted_codes
from saddlekit.estimators.objective import Objective
from saddlekit.losses import Logistic, Loss, Softmax
from saddlekit.problems.uncertainty import Groups

# Calibration scales a model by a factor between these. The constants here were chosen by judgement.
_CALIBRATION_RANGE = 2.0**-10, 2.0**4
# A constant model's class leads the others by at least this many logits.
_LEAST_LEAD = 1e-3
# An error is rounded to this many digits, since sums in another order differ beyond them.
_DIGITS = 12


class Candidate(NamedTuple):
    """A model with its table, its excess over the limits, and its error rate.

    The better of two has the lower `rank`: it is nearer the limits, or else errs less.
    """

    model: Array
    table: Array
    excess: float
    error: float

    @property
    def rank(self) -> tuple[float, float]:
        """The key to sort by. Single precision keeps rounding from parting equal excesses."""
        return float(np.float32(self.excess)), self.error

    @property
    def is_constant(self) -> bool:
        return np.count_nonzero(self.table.sum(axis=(0, 1))) == 1


by_rank = attrgetter("rank")


class ClassificationTask:
    """A sample, with the columns, loss and costs by which its models are fitted and judged.

    A model has a row of weights for each output, for the columns of `design`.

    Attributes:
        plain: Logistic regression with the same weights and ridge.
        loss_weights: Each row's weight times its class's, scaled to sum to 1.
        error_costs: By label and predicted class, a factor that turns a table into the error rate.
    """

    def __init__(self, sample: Sample, class_weights: Array, l2: float) -> None:
        self.sample = sample
        labels = sample.labels
        self.columns = Columns(sample.X, l2, has_intercept=True, spares_narrow=True)
        self.design = self.columns.design
        self.loss: Loss = Logistic(2 * labels - 1) if sample.classes == 2 else Softmax(labels)
        memory.check(sample.X.shape[1], self.design, self.loss.outputs)

        weights = sample.weights * class_weights[labels]
        self.loss_weights = weights / weights.sum()
        self.error_costs = (1 - np.eye(sample.classes)) * class_weights[:, None] / weights.sum()
        mean = Groups(np.zeros(len(labels), np.uint8), weights / weights.mean())
        self.plain = Objective(self.design, self.loss, mean, self.columns.ridge, has_intercept=True)

    def scores(self, model: Array, X: Matrix = None) -> Array:
        """Return the scores of X, or of the sample, with the very rounding of `predict`."""
        return linear_scores(self.sample.X if X is None else X, *self.columns.original(model))

    def table(self, model: Array, sample: Sample) -> Array:
        """Return the table of a model's predictions for a sample."""
        return sample.table(predicted_codes(self.scores(model, sample.X)))

    def error(self, table: Array) -> Array:
        """Return the error rate of a table, weighted by class."""
        return np.tensordot(self.error_costs, table.sum(axis=0), 2).round(_DIGITS)

    def judged(self, model: Array, limits: Sequence[Limit]) -> Candidate:
        """Count a model's predictions for this task's sample, and judge it by them."""
        return self.candidate(model, self.table(model, self.sample), limits)

    def candidate(self, model: Array, table: Array, limits: Sequence[Limit]) -> Candidate:
        """Judge a model whose table is known already."""
        return Candidate(model, table, float(excess(limits, table)), float(self.error(table)))

    def towards(self, code: int) -> Array:
        """Return the move of the intercepts that favours one class."""
        move = np.zeros(self.plain.model_shape)
        move[:, -1] = np.arange(len(move)) == code if len(move) > 1 else 2 * code - 1
        return move

    def constant(self, code: int, limits: Sequence[Limit]) -> Candidate:
        """Return a model that always predicts this class.

        Its probabilities are near the classes' shares of the weight.
        """
        logits = np.log(np.bincount(self.sample.labels, self.loss_weights))
        logits[code] = max(logits[code], np.delete(logits, code).max() + _LEAST_LEAD)
        model = np.zeros(self.plain.model_shape)
        model[:, -1] = logits if len(model) > 1 else logits[1] - logits[0]
        table = np.zeros(self.sample.shape)
        table[:, :, code] = self.sample.perfect.sum(axis=2)
        return self.candidate(model, table, limits)

    def best_constant(self, limits: Sequence[Limit]) -> Candidate:
        return min(
            (self.constant(code, limits) for code in range(self.sample.classes)), key=by_rank
        )

    def calibrated(self, model: Array, sample: Sample) -> Array:
        """Return the multiple of the model that has the least plain objective.

        Its table on `sample` stays the same.
        """
        scores = self.design.scores(model)
        losses = np.empty(self.design.n)
        weighted = scores * self.loss_weights
        ridge = 2 * self.plain.regulariser(model.ravel())

        def slope(power: float) -> float:
            """Return the plain objective's derivative in the factor, at a factor of 2**power."""
            slopes = 2**power * scores
            self.loss.evaluate(slopes, losses, slice(0, len(losses)))
            return dot(slopes.ravel(), weighted.ravel()) + 2**power * ridge

        low, high = np.log2(_CALIBRATION_RANGE)
        if slope(low) >= 0:
            power = low
        elif slope(high) <= 0:
            power = high
        else:
            power = brentq(slope, low, high)

        # Rounding may move a row across the boundary, though never under a power of 2.
        is_safe = np.array_equal(self.table(2**power * model, sample), self.table(model, sample))
        return 2.0 ** (power if is_safe else round(power)) * model
