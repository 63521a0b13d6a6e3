"""A problem in other coordinates for x. Its values, and so its solutions, are the same."""

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from saddlekit._vectors import Array, Indices, Pair
from saddlekit.classifier.curvature import Whitening
from saddlekit.problems.base import Problem, SplitProblem


class Whitened(SplitProblem):
    """f(origin + T·u, y), as a problem in u and y."""

    def __init__(self, inner: Problem, origin: Array, T: Whitening) -> None:
        super().__init__(inner.n, inner.x_size, inner.y_size, y_set=inner.y_set)
        self._inner, self._origin, self._T = inner, origin, T

    def original(self, point: Pair) -> Pair:
        return Pair(self._origin + self._T.apply(point.x), point.y)

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        return self._inner.loss(*self.original(Pair(x, y)), batch)

    def worst_case(self, x: Array) -> float | None:
        return self._inner.worst_case(self._origin + self._T.apply(x))

    @contextmanager
    def _pulled_back(self, out: Pair) -> Iterator[Pair]:
        """A gradient to add to in the original coordinates, which then goes to `out`."""
        total = Pair(np.zeros(self.x_size), out.y)
        yield total
        out.x[:] += self._T.transpose(total.x)

    def _add_gradient(self, point: Pair, batch: Indices, weight: float, out: Pair) -> None:
        with self._pulled_back(out) as total:
            self._inner._add_gradient(self.original(point), batch, weight, total)

    def _add_full_gradient(self, point: Pair, out: Pair) -> None:
        with self._pulled_back(out) as total:
            self._inner._add_full_gradient(self.original(point), total)

    def _value(self, point: Pair) -> float:
        return self._inner._value(self.original(point))

    @property
    def _stored_width(self) -> int:
        return self._inner._stored_width

    def _sample_gradients(self, point: Pair, batch: Indices) -> Array:
        return self._inner._sample_gradients(self.original(point), batch)

    def _add_rows(self, rows: Array, batch: Indices, weight: float, out: Pair) -> None:
        with self._pulled_back(out) as total:
            self._inner._add_rows(rows, batch, weight, total)

    def _add_shared_x(self, point: Pair, out: Array) -> None:
        with self._pulled_back(Pair(out, point.y)) as total:
            self._inner._add_shared_x(self.original(point), total.x)

    # The shared terms in y do not depend on x.

    def _add_shared_y(self, point: Pair, out: Array) -> None:
        self._inner._add_shared_y(point, out)

    def _ascend(self, point: Pair, w: Array, eta: float, out: Array, scratch: Array) -> bool:
        return self._inner._ascend(point, w, eta, out, scratch)
