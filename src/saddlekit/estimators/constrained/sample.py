"""Labelled rows, and the tables that count what a model predicts for them."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

import numpy as np
import pandas as pd
import scipy.sparse as sp
from numpy.typing import NDArray

from saddlekit._vectors import Array, Indices
from saddlekit.designs import Matrix
from saddlekit.estimators.rows import Rows

# A matrix with up to this many entries is sorted in a few milliseconds.
_SMALL = 2**17


@dataclass(frozen=True, eq=False)
class Sample:
    """Rows with their labels, groups and weights.

    Attributes:
        X: The rows' features.
        cells: Each row's group × the number of classes + its label, all counted from 0.
        weights: Each row's weight.
        groups: The groups' names.
        classes: The number of classes.
    """

    X: Matrix
    cells: Indices
    weights: Array
    groups: pd.Index
    classes: int

    @classmethod
    def of(cls, rows: Rows, labels: Indices, classes: int, weights: Array | None) -> Self:
        """Make a sample. `weights` are the user's own, one for each row that `rows` was given."""
        kept = None if weights is None else rows.among_kept(weights)
        if kept is None or rows.counts is None:
            kept = np.ones(rows.n)
        else:
            # Scaling by a power of 2 keeps sums of whole weights exact, and of huge ones finite.
            kept = np.ldexp(kept, -np.frexp(kept.max())[1])
        cells = labels.astype(np.intp)
        names = pd.Index(["all"])
        if rows.group_codes is not None and rows.names is not None:
            cells = cells + classes * rows.group_codes.astype(np.intp)
            names = rows.names
        return cls(rows.X, cells, kept, names, classes)

    @property
    def shape(self) -> tuple[int, int, int]:
        """The shape of a table: groups, labels and predicted classes."""
        return len(self.groups), self.classes, self.classes

    @property
    def labels(self) -> Indices:
        return self.cells % self.classes

    @cached_property
    def perfect(self) -> Array:
        """The table of a model that makes no error."""
        return self.table(self.labels)

    def table(self, predicted: Indices | int, power: int = 1) -> Array:
        """Sum the weights to this power, by group, label and prediction. A power of 0 counts."""
        weights = self.weights if power == 1 else self.weights**power
        places = self.cells * self.classes + predicted
        return _sums(places, weights, math.prod(self.shape)).reshape(self.shape)

    def merged(self) -> Self:
        """Return a small sample with its rows sorted, and each set of copies as one heavier row.

        A search for few rows follows every rounding error. It then still gives one model, whatever
        the rows' order, the matrix's format, and whether a row is weighted or repeated.
        """
        if math.prod(self.X.shape) > _SMALL:
            return self
        X = self.X.toarray() if sp.issparse(self.X) else self.X
        # Rows are compared by their bytes, and adding 0 turns −0 into 0.
        rows = np.ascontiguousarray(np.column_stack([X, self.cells]), float) + 0.0
        keys = rows.view(f"V{rows.strides[0]}").ravel()
        _, firsts, places = np.unique(keys, return_index=True, return_inverse=True)
        weights = _sums(places, self.weights, len(firsts))
        return type(self)(rows[firsts, :-1], self.cells[firsts], weights, self.groups, self.classes)

    def part(self, rows: Indices) -> Self:
        """Return the sample of these rows, with the same groups and classes."""
        cells = self.cells[rows]
        weights = self.weights[rows]
        return type(self)(self.X[rows], cells, weights, self.groups, self.classes)


def codes_among(classes: NDArray[Any], y: NDArray[Any]) -> Indices:
    """Return each label's place among a fitted model's classes."""
    codes = pd.Index(classes.tolist(), object).get_indexer(y.astype(object))
    if (codes < 0).any():
        stranger = y[codes < 0].tolist()[0]
        raise ValueError(f"y holds {stranger!r}, but the classes are {classes[:20].tolist()}")
    return codes


def _sums(places: Indices, weights: Array, size: int) -> Array:
    return np.bincount(places, weights, size).astype(float, copy=False)
