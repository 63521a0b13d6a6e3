"""BFGS models B of a Hessian: a whole matrix for a small vector, and recent pairs for a large one.

A model keeps all that it knows in a namespace of arrays, so that a checkpoint can hold it.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from functools import cached_property
from types import SimpleNamespace

import numpy as np

from saddlekit._compile import kernel
from saddlekit._threads import without_blas_threads
from saddlekit._vectors import Array, dot
from saddlekit.numerics import metric
from saddlekit.sets import FeasibleSet, WholeSpace

# A whole matrix is kept up to these sizes, so that memory stays linear in the size beyond them.
_WHOLE_IF_FREE = 1000
_WHOLE_ON_A_SET = 500
TINY = 64  # up to here it costs next to nothing

Face = Callable[[Array], Array]  # the derivative J of a projection, applied to each row


class Model(ABC):
    def __init__(self, memory: SimpleNamespace) -> None:
        self._memory = memory

    @abstractmethod
    def learn(self, move: Array, change: Array) -> None:
        """Take in the gradient's change over a move, along which the function curves up."""

    @abstractmethod
    def relax(self, share: float) -> None:
        """Scale B down, after a move along which the function did not curve up."""

    @abstractmethod
    def diagonal(self) -> Array:
        """Roughly that of B."""

    @abstractmethod
    def times(self, vector: Array) -> Array: ...

    @abstractmethod
    def solve(self, vector: Array) -> Array: ...

    @abstractmethod
    def solve_on(self, face: Face, step: Array, vector: Array) -> Array:
        """The d for which (I − J + J·step·B) d = vector: Newton's move on a face of a set."""


def alone(size: int) -> AbstractContextManager[None]:
    """For a model's algebra, which BLAS's threads only slow. Below this size they never wake."""
    return without_blas_threads() if size > TINY else nullcontext()


def model_in(memory: SimpleNamespace) -> Model:
    return Whole(memory) if hasattr(memory, "matrix") else Recent(memory)


def fits_whole(size: int, feasible: FeasibleSet) -> bool:
    return size <= (_WHOLE_IF_FREE if isinstance(feasible, WholeSpace) else _WHOLE_ON_A_SET)


def begin(memory: SimpleNamespace, curvature: Array, size: int, feasible: FeasibleSet) -> None:
    """Forget all, and start from a diagonal or a matrix that is positive definite."""
    vars(memory).clear()
    if curvature.ndim == 1 and size > TINY:
        begin_recent(memory, curvature, size, feasible)
        return
    memory.matrix = curvature if curvature.ndim == 2 else np.diag(metric.filled(curvature))
    if isinstance(feasible, WholeSpace) and size > TINY:
        with alone(size):
            factor = metric.plain_factor(memory.matrix, size)
            memory.inverse = factor @ factor.T


def begin_recent(
    memory: SimpleNamespace, curvature: metric.Curvature, size: int, feasible: FeasibleSet
) -> None:
    """Rest the model on this curvature, keeping any pairs that it has."""
    with alone(size):
        factor = metric.factor_of(curvature, size)
    memory.diagonal = metric.diagonal_of(curvature, size)
    if not isinstance(feasible, WholeSpace):
        # A projection is in the metric of the model's base only if that is this simple.
        if not feasible.is_separable:
            memory.diagonal = np.full(size, np.exp(np.log(memory.diagonal).mean()))
        factor = memory.diagonal**-0.5
    memory.factor, memory.scale, memory.is_free = factor, 1.0, isinstance(feasible, WholeSpace)
    if not hasattr(memory, "moves"):
        # Long memory helps where it is cheap. On a set, its cost grows with its square.
        pairs = int(np.clip(100_000 // size, 10, 100 if memory.is_free else 20))
        memory.moves, memory.changes = np.zeros((pairs, size)), np.zeros((pairs, size))
        memory.bends, memory.count = np.zeros(pairs), 0


class Whole(Model):
    """BFGS. Where solving with B afresh would be dear, its inverse is kept up to date too."""

    @property
    def matrix(self) -> Array:
        return self._memory.matrix

    def learn(self, move: Array, change: Array) -> None:
        matrix, bend = self._memory.matrix, dot(move, change)
        expected = matrix @ move
        if not (expected_bend := dot(move, expected)) > 0:
            return
        _add_products(matrix, change, change / bend, expected, -expected / expected_bend)
        if hasattr(self._memory, "inverse"):
            answer = self._memory.inverse @ change
            rest = (1 + dot(change, answer) / bend) / 2 * move - answer
            _add_products(self._memory.inverse, move, rest / bend, rest / bend, move)

    def relax(self, share: float) -> None:
        self._memory.matrix *= share
        if hasattr(self._memory, "inverse"):
            self._memory.inverse /= share

    def diagonal(self) -> Array:
        return metric.filled(self._memory.matrix.diagonal())

    def times(self, vector: Array) -> Array:
        return self._memory.matrix @ vector

    def solve(self, vector: Array) -> Array:
        if hasattr(self._memory, "inverse"):
            return self._memory.inverse @ vector
        scales = self.diagonal() ** -0.5
        return scales * solved(self._memory.matrix * np.outer(scales, scales), scales * vector)

    def solve_on(self, face: Face, step: Array, vector: Array) -> Array:
        # An entry that the face holds still has a row of the identity, and drops out.
        free = np.flatnonzero(face(np.sin(np.arange(1.0, step.size + 1) ** 2)[None])[0])
        move, rows = vector.copy(), self._memory.matrix[free] * step
        move[free] = 0
        known = vector - face((step * self.times(move) - move)[None])[0]
        rows[np.arange(free.size), free] -= 1
        system, scales = np.eye(free.size) + face(rows)[:, free].T, np.sqrt(step[free])
        move[free] = scales * solved(system * np.outer(1 / scales, scales), known[free] / scales)
        return move


class Recent(Model):
    """L-BFGS, on a base that is scaled to fit the latest pair."""

    def learn(self, move: Array, change: Array) -> None:
        memory = self._memory
        slot, bend = memory.count % len(memory.bends), dot(move, change)
        memory.moves[slot], memory.changes[slot], memory.bends[slot] = move, change, bend
        memory.count += 1
        whitened = metric.transpose(memory.factor, change)
        memory.scale = bend / (dot(whitened, whitened) or bend)
        if not memory.is_free:
            # Much of the change may lie across the face, where the point cannot move.
            memory.scale = dot(move * memory.diagonal, move) / bend

    def relax(self, share: float) -> None:
        self._memory.scale /= share
        self._memory.count = 0

    def diagonal(self) -> Array:
        return self._memory.diagonal / self._memory.scale

    def times(self, vector: Array) -> Array:
        terms, signs = self._terms
        return self.diagonal() * vector + (signs * (terms @ vector)) @ terms

    def solve(self, vector: Array) -> Array:
        memory, result = self._memory, vector.copy()
        pairs = memory.moves, memory.changes, memory.bends, self._order()
        weights = _remove_pairs(*pairs, result)
        result = memory.scale * metric.apply(memory.factor, metric.transpose(memory.factor, result))
        _restore_pairs(*pairs, weights, result)
        return result

    def solve_on(self, face: Face, step: Array, vector: Array) -> Array:
        # `step` inverts the base, which leaves the identity plus low rank: Woodbury's formula.
        terms, signs = self._terms
        moved = face(terms * step)
        return vector - solved(np.diag(signs) + terms @ moved.T, terms @ vector) @ moved

    def _order(self) -> Array:
        count, room = self._memory.count, len(self._memory.bends)
        return np.arange(max(count - room, 0), count) % room

    @cached_property
    def _terms(self) -> tuple[Array, Array]:
        """Rows uₖ and signs for which B = base + Σ signₖ uₖuₖᵀ."""
        memory, order = self._memory, self._order()
        terms = _unroll(memory.moves, memory.changes, memory.bends, order, self.diagonal())
        return terms, np.tile([1.0, -1.0], len(order))


def solved(matrix: Array, vector: Array) -> Array:
    """NaN if the matrix is singular, which a caller meets as a direction that does not descend."""
    try:
        return np.linalg.solve(matrix, vector)
    except np.linalg.LinAlgError:
        return np.full_like(vector, np.nan)


@kernel
def _add_multiple(out: Array, weight: float, vector: Array) -> None:
    for j in range(out.size):
        out[j] += weight * vector[j]


@kernel
def _add_products(matrix: Array, a: Array, b: Array, c: Array, d: Array) -> None:
    """matrix += a·bᵀ + c·dᵀ."""
    for i in range(a.size):
        for j in range(a.size):
            matrix[i, j] += a[i] * b[j] + c[i] * d[j]


@kernel
def _remove_pairs(moves: Array, changes: Array, bends: Array, order: Array, out: Array) -> Array:
    weights = np.empty(bends.size)
    for k in order[::-1]:
        weights[k] = dot(moves[k], out) / bends[k]
        _add_multiple(out, -weights[k], changes[k])
    return weights


@kernel
def _restore_pairs(
    moves: Array, changes: Array, bends: Array, order: Array, weights: Array, out: Array
) -> None:
    for k in order:
        _add_multiple(out, weights[k] - dot(changes[k], out) / bends[k], moves[k])


@kernel
def _unroll(moves: Array, changes: Array, bends: Array, order: Array, base: Array) -> Array:
    terms = np.zeros((2 * order.size, base.size))
    for at, k in enumerate(order):
        expected = base * moves[k]
        for earlier in range(2 * at):
            sign = -1.0 if earlier % 2 else 1.0
            _add_multiple(expected, sign * dot(terms[earlier], moves[k]), terms[earlier])
        bend = dot(expected, moves[k])
        if bend > 0:
            _add_multiple(terms[2 * at], bends[k] ** -0.5, changes[k])
            _add_multiple(terms[2 * at + 1], bend**-0.5, expected)
    return terms
