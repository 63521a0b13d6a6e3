"""Quasi-Newton models B of a Hessian: BFGS for a short vector, and L-BFGS for a long one."""

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from saddlekit._compile import kernel
from saddlekit._state import Saved
from saddlekit._threads import without_blas_threads
from saddlekit._vectors import Array, Curvature, Indices, dot
from saddlekit.numerics import metric
from saddlekit.numerics.differences import generic_vector
from saddlekit.sets import FeasibleSet, WholeSpace

# The thresholds below were chosen by judgement, unless a source is named.

# These are the sizes up to which a dense model is usual, without a set and on one.
_DENSE_IF_FREE = 1000
_DENSE_ON_A_SET = 500
# Up to this size, a dense model costs next to nothing.
TINY = 64
# L-BFGS keeps as many pairs as make its moves hold this many entries, within the limits below. The
# limit is lower on a set, where the cost grows with the square of the number of pairs.
_PAIR_ENTRIES = 100_000
_LEAST_PAIRS = 10
_PAIRS_IF_FREE = 100
_PAIRS_ON_A_SET = 20

# A face is given by the derivative J of a projection, as a function that applies J to each row.
Face = Callable[[Array], Array]


@dataclass
class BFGS(Saved):
    """A dense BFGS model B.

    Attributes:
        matrix: The matrix B.
        inverse: Its inverse, which is kept up to date only where solving afresh would be dear.
    """

    matrix: Array
    inverse: Array | None = None

    @staticmethod
    def empty() -> "BFGS":
        """Return a placeholder of size 0."""
        return BFGS(np.zeros((0, 0)))

    def update(self, move: Array, change: Array) -> None:
        """Update B by the gradient's change over a move, along which the curvature is positive."""
        curvature = dot(move, change)
        expected = self.matrix @ move
        if not (predicted := dot(move, expected)) > 0:
            return
        _add_products(self.matrix, change, change / curvature, expected, -expected / predicted)
        if self.inverse is not None:
            answer = self.inverse @ change
            rest = ((1 + dot(change, answer) / curvature) / 2 * move - answer) / curvature
            _add_products(self.inverse, move, rest, rest, move)

    def shrink(self, share: float) -> None:
        """Scale B down, after a move along which the curvature is not positive."""
        self.matrix *= share
        if self.inverse is not None:
            self.inverse /= share

    def diagonal(self) -> Array:
        return metric.filled(self.matrix.diagonal())

    def times(self, vector: Array) -> Array:
        return self.matrix @ vector

    def solve(self, vector: Array) -> Array:
        """Return B⁻¹·vector."""
        if self.inverse is not None:
            return self.inverse @ vector
        scales = self.diagonal() ** -0.5
        return scales * solved(self.matrix * np.outer(scales, scales), scales * vector)

    def solve_on(self, face: Face, step: Array, vector: Array) -> Array:
        """Return Newton's move on a face of a set: the d with (I − J + J·step·B) d = vector."""
        # An entry that the face holds still has a row of the identity, and drops out.
        free = np.flatnonzero(face(generic_vector(step.size)[None])[0])
        move = vector.copy()
        rows = self.matrix[free] * step
        move[free] = 0
        known = vector - face((step * self.times(move) - move)[None])[0]
        rows[np.arange(free.size), free] -= 1
        system = np.eye(free.size) + face(rows)[:, free].T
        scales = np.sqrt(step[free])
        move[free] = scales * solved(system * np.outer(1 / scales, scales), known[free] / scales)
        return move


@dataclass
class LBFGS(Saved):
    """A limited-memory BFGS model B, with the same methods as `BFGS`.

    Attributes:
        base: The diagonal of the initial matrix B₀.
        factor: A factor T for which TTᵀ is the inverse of B₀.
        is_free: Whether the feasible set is the whole space.
        moves: The moves sₖ, as rows of a ring buffer.
        changes: The changes yₖ in the gradient, likewise.
        curvatures: The products ⟨sₖ, yₖ⟩.
        count: The number of pairs added so far.
        scale: B₀ is divided by this, to fit the latest pair.
    """

    base: Array
    factor: metric.Factor
    is_free: bool
    moves: Array
    changes: Array
    curvatures: Array
    count: int
    scale: float = 1.0

    @staticmethod
    def on(
        curvature: Curvature, size: int, feasible: FeasibleSet, earlier: "Model | None" = None
    ) -> "LBFGS":
        """Return a model with this curvature as B₀, and any pairs that an earlier one has."""
        with single_threaded(size):
            factor = metric.factor_of(curvature, size)
        base = metric.diagonal_of(curvature, size)
        is_free = isinstance(feasible, WholeSpace)
        if not is_free:
            # The Euclidean projection is also that in B₀'s metric only if B₀ is a diagonal on a
            # box, or a multiple of the identity.
            if not feasible.is_separable:
                base = np.full(size, np.exp(np.log(base).mean()))
            factor = base**-0.5
        if isinstance(earlier, LBFGS):
            return replace(earlier, base=base, factor=factor, scale=1.0)
        most = _PAIRS_IF_FREE if is_free else _PAIRS_ON_A_SET
        shape = min(max(_PAIR_ENTRIES // size, _LEAST_PAIRS), most), size
        return LBFGS(base, factor, is_free, np.zeros(shape), np.zeros(shape), np.zeros(shape[0]), 0)

    def update(self, move: Array, change: Array) -> None:
        """Store the pair in place of the oldest, and scale B₀ to fit it."""
        slot = self.count % len(self.curvatures)
        curvature = dot(move, change)
        self.moves[slot] = move
        self.changes[slot] = change
        self.curvatures[slot] = curvature
        self.count += 1
        if self.is_free:
            scaled = metric.transpose(self.factor, change)
            self.scale = curvature / (dot(scaled, scaled) or curvature)
        else:
            # Much of the change may lie across the face, where the point cannot move.
            self.scale = dot(move * self.base, move) / curvature
        vars(self).pop("_terms", None)

    def shrink(self, share: float) -> None:
        """Scale B₀ down by this share, and forget the pairs."""
        self.scale = self.scale / share
        self.count = 0
        vars(self).pop("_terms", None)

    def diagonal(self) -> Array:
        """Return the diagonal of the scaled B₀, which stands in for that of B."""
        return self.base / self.scale

    def times(self, vector: Array) -> Array:
        terms, signs = self._terms
        return self.diagonal() * vector + (signs * (terms @ vector)) @ terms

    def solve(self, vector: Array) -> Array:
        """Return B⁻¹·vector, by the two-loop recursion."""
        result = vector.copy()
        pairs = self.pairs()
        weights = _first_loop(*pairs, result)
        result = self.scale * metric.apply(self.factor, metric.transpose(self.factor, result))
        _second_loop(*pairs, weights, result)
        return result

    def solve_on(self, face: Face, step: Array, vector: Array) -> Array:
        # `step` inverts B₀, leaving the identity plus a low rank, so Woodbury's formula applies.
        terms, signs = self._terms
        moved = face(terms * step)
        return vector - solved(np.diag(signs) + terms @ moved.T, terms @ vector) @ moved

    def pairs(self) -> tuple[Array, Array, Array, Indices]:
        """Return the moves, changes and curvatures, and their indices from oldest to latest."""
        room = len(self.curvatures)
        order = np.arange(max(self.count - room, 0), self.count) % room
        return self.moves, self.changes, self.curvatures, order

    @cached_property
    def _terms(self) -> tuple[Array, Array]:
        """The rows uₖ and the signs for which B = B₀ + Σ signₖ uₖuₖᵀ."""
        terms = _unroll(*self.pairs(), self.diagonal())
        return terms, np.tile([1.0, -1.0], len(terms) // 2)


Model = BFGS | LBFGS


def initial_model(curvature: Array, feasible: FeasibleSet) -> Model:
    """Return a model that starts from a diagonal, or from a positive definite matrix.

    A long diagonal gives L-BFGS, and anything else gives dense BFGS.
    """
    size = len(curvature)
    if curvature.ndim == 1:
        if size > TINY:
            return LBFGS.on(curvature, size, feasible)
        return BFGS(np.diag(metric.filled(curvature)))
    if size <= TINY or not isinstance(feasible, WholeSpace):
        return BFGS(curvature)
    with single_threaded(size):
        factor = metric.plain_factor(curvature, size)
        return BFGS(curvature, factor @ factor.T)


def dense_size(feasible: FeasibleSet) -> int:
    """Return the size up to which a dense model's algebra costs no more than its gradients."""
    return _DENSE_IF_FREE if isinstance(feasible, WholeSpace) else _DENSE_ON_A_SET


def single_threaded(size: int) -> AbstractContextManager[None]:
    """Return a context that holds BLAS to one thread, since more only slow a model's algebra.

    For a tiny size it does nothing, since the threads would never wake.
    """
    return without_blas_threads() if size > TINY else nullcontext()


def solved(matrix: Array, vector: Array) -> Array:
    """Solve a linear system, or return NaN, which callers see as a failure to descend."""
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
    """Add a·bᵀ + c·dᵀ to the matrix, in place."""
    for i in range(a.size):
        for j in range(a.size):
            matrix[i, j] += a[i] * b[j] + c[i] * d[j]


@kernel
def _first_loop(
    moves: Array, changes: Array, curvatures: Array, order: Indices, out: Array
) -> Array:
    """Run the backward half of the two-loop recursion on `out`, and return its weights."""
    weights = np.empty(curvatures.size)
    for k in order[::-1]:
        weights[k] = dot(moves[k], out) / curvatures[k]
        _add_multiple(out, -weights[k], changes[k])
    return weights


@kernel
def _second_loop(
    moves: Array, changes: Array, curvatures: Array, order: Indices, weights: Array, out: Array
) -> None:
    """Run the forward half of the two-loop recursion on `out`."""
    for k in order:
        _add_multiple(out, weights[k] - dot(changes[k], out) / curvatures[k], moves[k])


@kernel
def _unroll(moves: Array, changes: Array, curvatures: Array, order: Indices, base: Array) -> Array:
    """Return two rows for each pair: yₖ/√⟨sₖ, yₖ⟩, which adds to B, and Bₖsₖ/√⟨sₖ, Bₖsₖ⟩."""
    terms = np.zeros((2 * order.size, base.size))
    for at, k in enumerate(order):
        expected = base * moves[k]
        for earlier in range(2 * at):
            sign = -1.0 if earlier % 2 else 1.0
            _add_multiple(expected, sign * dot(terms[earlier], moves[k]), terms[earlier])
        curvature = dot(expected, moves[k])
        if curvature > 0:
            _add_multiple(terms[2 * at], curvatures[k] ** -0.5, changes[k])
            _add_multiple(terms[2 * at + 1], curvature**-0.5, expected)
    return terms
