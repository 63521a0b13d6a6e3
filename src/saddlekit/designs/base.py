"""What a linear model asks of its data."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from saddlekit import _threads
from saddlekit._vectors import Array, Indices

Matrix = Any  # a NumPy array or a SciPy sparse matrix
# Called with the scores and a slice of samples as soon as theirs are ready, on any thread.
Finish = Callable[[Array, slice], None]

_PART_WORK = 200_000  # multiplications, from which a part repays waking a thread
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
        """model @ Xᵀ."""

    @abstractmethod
    def weighted_sum(self, slopes: Array, weights: Array) -> Array:
        """(slopes · weights) @ X."""

    @abstractmethod
    def batch_scores(self, model: Array, batch: Indices) -> Array:
        """model @ X[batch]ᵀ."""

    @abstractmethod
    def add_batch(self, rows: Array, batch: Indices, scale: float, out: Array) -> None:
        """out += scale · rowsᵀ @ X[batch], for as many columns of `rows` as `out` has rows."""

    @abstractmethod
    def gram(self, batch: Indices, weights: Array) -> Array:
        """X[batch]ᵀ diag(weights) X[batch]."""

    @abstractmethod
    def gram_diagonal(self, weights: Array) -> Array:
        """The diagonal of Xᵀ diag(weights) X."""

    @abstractmethod
    def gram_rows_per_pass(self) -> float:
        """About how many samples `gram` takes in the time of one output's scores and sum."""

    @abstractmethod
    def leverages(self) -> Array:
        """Each sample's leverage score if XᵀX were diagonal: high for outliers and rare entries."""

    @cached_property
    def sampling_scores(self) -> Array:
        """The leverages plus a constant, so that importance sampling can draw any sample."""
        leverages = self.leverages()
        leverages += leverages.mean() / 4 or 1.0
        return leverages


def spans(n: int, work: float) -> list[slice]:
    """The parts of a pass. They depend on the data alone, so threads never change a sum."""
    parts = 1
    while 2 * parts <= min(work / _PART_WORK, _MOST_PARTS, n):
        parts *= 2
    return [slice(*ends) for ends in pairwise(n * k // parts for k in range(parts + 1))]


def sum_parts(work: Callable[[Any], Array], parts: Sequence[Any]) -> Array:
    """Σ work(part), in the parts' order. It is summed into the first part's array."""
    total, *others = _threads.map_parts(work, parts)
    for other in others:
        total += other
    return total


def reciprocals(values: Array) -> Array:
    """1/values, with 0 for a column that holds nothing."""
    return 1 / np.where(values > 1e-300, values, np.inf)
