"""A change of variables under which f curves evenly, so that one step size serves all of x."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np

from saddlekit._state import Saved
from saddlekit._vectors import Array, Indices, Pair
from saddlekit.numerics import metric
from saddlekit.problems.base import Problem


@dataclass
class Variables(Saved):
    """x = origin + T·u, where `factor` is T. Both are None while the run moves in x itself."""

    due_calls: float = math.inf  # at which to renew them
    origin: Array | None = None
    factor: metric.Factor | None = None


class Preconditioned(Problem):
    """f(origin + T·u, y), as a problem in u and y. Its values and solutions are the same."""

    def __init__(self, inner: Problem, origin: Array, factor: metric.Factor) -> None:
        super().__init__(inner.n, inner.x_size, inner.y_size, y_set=inner.y_set)
        self._inner = inner
        self._origin = origin
        self._factor = factor
        self.row_width = inner.row_width
        self.row_dtype = inner.row_dtype
        self.pass_block = inner.pass_block

    def original(self, point: Pair) -> Pair:
        return Pair(self._origin + metric.apply(self._factor, point.x), point.y)

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        return self._inner.loss(*self.original(Pair(x, y)), batch)

    def gradient(self, x: Array, y: Array, batch: Indices) -> tuple[Array, Array]:
        return self.gradient_at(Pair(x, y), batch)

    def value_at(self, point: Pair) -> float:
        return self._inner.value_at(self.original(point))

    def add_gradient(self, point: Pair, batch: Indices, weight: float, out: Pair) -> None:
        with self._pulled_back(out) as total:
            self._inner.add_gradient(self.original(point), batch, weight, total)

    def add_full_gradient(self, point: Pair, out: Pair) -> None:
        with self._pulled_back(out) as total:
            self._inner.add_full_gradient(self.original(point), total)

    def gradient_rows(self, point: Pair, batch: Indices) -> Array:
        return self._inner.gradient_rows(self.original(point), batch)

    def add_rows(self, rows: Array, batch: Indices, weight: float, out: Pair) -> None:
        with self._pulled_back(out) as total:
            self._inner.add_rows(rows, batch, weight, total)

    def add_shared_x(self, point: Pair, out: Array) -> None:
        with self._pulled_back(Pair(out, point.y)) as total:
            self._inner.add_shared_x(self.original(point), total.x)

    def add_shared_y(self, point: Pair, out: Array) -> None:
        self._inner.add_shared_y(self.original(point), out)

    def step_in_y(self, point: Pair, w: Array, eta: float, out: Array, scratch: Array) -> bool:
        return self._inner.step_in_y(self.original(point), w, eta, out, scratch)

    @contextmanager
    def _pulled_back(self, out: Pair) -> Iterator[Pair]:
        """A gradient to add to in the original coordinates, which then goes to `out`."""
        total = Pair(np.zeros(self.x_size), out.y)
        yield total
        out.x[:] += metric.transpose(self._factor, total.x)
