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
    """The change of variables x = origin + T·u that is now in force.

    Attributes:
        due_calls: The oracle calls at which to renew it.
        origin: The x at which u = 0, or None while the run moves in x itself.
        factor: T, for which TᵀHT ≈ I with the curvature H, or None like `origin`.
    """

    due_calls: float = math.inf
    origin: Array | None = None
    factor: metric.Factor | None = None


class Preconditioned(Problem):
    """The problem f(origin + T·u, y) in u and y. Its values and solutions are the same."""

    def __init__(self, inner: Problem, origin: Array, factor: metric.Factor) -> None:
        super().__init__(inner.n, inner.x_size, inner.y_size, y_set=inner.y_set)
        self._inner = inner
        self._origin = origin
        self._factor = factor
        self.row_width = inner.row_width
        self.row_dtype = inner.row_dtype
        self.pass_block = inner.pass_block

    def original(self, point: Pair) -> Pair:
        """Map a point (u, y) to the original variables (x, y)."""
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
        """Yield a gradient to add to in the original variables, then add Tᵀ times it to `out`.

        Its part in y is `out.y` itself.
        """
        total = Pair(np.zeros(self.x_size), out.y)
        yield total
        out.x[:] += metric.transpose(self._factor, total.x)
