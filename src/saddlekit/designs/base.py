"""The interface between a linear model and its data matrix."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from saddlekit import _threads
from saddlekit._vectors import Array, Indices

# A matrix is a NumPy array or a SciPy sparse matrix.
Matrix = Any
# A `Finish` is called with the scores and a slice of samples as soon as those samples' scores are
# ready. The call may come on any thread.
Finish = Callable[[Array, slice], None]

# A part of a pass repays waking a thread from this many multiplications, and a pass has at most
# this many parts. Both were chosen by judgement.
_PART_WORK = 200_000
_MOST_PARTS = 16


class Design(ABC):
    """A matrix X of n samples by `width` columns, which stores `entries` numbers.

    A model has a row of `width` weights for each output. Scores and slopes have a row of n.
    """

    n: int
    width: int
    entries: int

    @abstractmethod
    def scores(self, model: Array, finish: Finish | None = None) -> Array:
        """Return model @ Xᵀ, calling `finish` on each part of the samples once it is ready."""

    @abstractmethod
    def weighted_sum(self, slopes: Array, weights: Array) -> Array:
        """Return (slopes · weights) @ X, the gradient of the weighted loss in the model."""

    @abstractmethod
    def batch_scores(self, model: Array, batch: Indices) -> Array:
        """Return model @ X[batch]ᵀ."""

    @abstractmethod
    def add_batch(self, rows: Array, batch: Indices, scale: float, out: Array) -> None:
        """Add scale · rowsᵀ @ X[batch] to `out`, using one column of `rows` for each row of it."""

    @abstractmethod
    def gram(self, batch: Indices, weights: Array) -> Array:
        """Return X[batch]ᵀ diag(weights) X[batch]."""

    @abstractmethod
    def gram_diagonal(self, weights: Array) -> Array:
        """Return the diagonal of Xᵀ diag(weights) X."""

    @abstractmethod
    def gram_rows_per_pass(self) -> float:
        """Estimate how many samples `gram` takes in the time of one output's scores and sum.

        Each design has a rough model of its costs, whose constants were chosen by judgement.
        """

    @abstractmethod
    def leverages(self) -> Array:
        """Return each sample's leverage score as if XᵀX were diagonal.

        It is high for outliers, and for samples with an entry in a rarely used column.
        """

    @cached_property
    def sampling_scores(self) -> Array:
        """The leverages plus a constant, so that importance sampling can draw any sample."""
        leverages = self.leverages()
        leverages += leverages.mean() / 4 or 1.0
        return leverages


def spans(n: int, work: float) -> list[slice]:
    """Cut n samples into parts for threads, given the multiplications of the whole pass.

    The parts depend on the data alone, so the number of threads never changes a sum.
    """
    parts = 1
    while 2 * parts <= min(work / _PART_WORK, _MOST_PARTS, n):
        parts *= 2
    return [slice(*ends) for ends in pairwise(n * k // parts for k in range(parts + 1))]


def sum_parts(work: Callable[[Any], Array], parts: Sequence[Any]) -> Array:
    """Return Σ work(part), summed in the parts' order into the first part's array."""
    total, *others = _threads.map_parts(work, parts)
    for other in others:
        total += other
    return total


def reciprocals(values: Array) -> Array:
    """Return 1/values, with 0 for a column that holds nothing."""
    return 1 / np.where(values > 1e-300, values, np.inf)
