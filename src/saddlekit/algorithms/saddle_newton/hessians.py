"""The models' first values, from differences of the gradient on one batch.

With A, K and −C as the blocks of f's Hessian, Φ has the Hessian A + KᵀC⁻¹K. At first only
diagonals are estimated, unless the whole is cheap. It is bought once the run has spent as much.
"""

import copy
from functools import partial

import numpy as np

from saddlekit._vectors import Array, Pair, dot, norm
from saddlekit.algorithms.oracle import GivesUp, Oracle
from saddlekit.algorithms.saddle_newton import interior
from saddlekit.algorithms.saddle_newton.state import Coupling, SaddleState
from saddlekit.numerics import metric
from saddlekit.numerics.differences import Differences, X, Y, uneven_vector
from saddlekit.numerics.quasi_newton import BFGS, dense_size, initial_model
from saddlekit.numerics.sparsity import unit_vector

# A batch has at least this many samples, and this many for each entry of the longer player.
_LEAST_BATCH = 64
_FOR_AN_ENTRY = 4
# It grows until a whole Hessian costs this many passes, or this share of what the run has spent.
_PASSES = 3
_OF_SPENT = 0.5
# A whole Hessian is bought at the start if it costs no more passes than this.
_ADVANCE = 30
# It is bought again once the run has spent this many times its cost, and this many passes.
_RENEWAL = 1
_LEAST_RENEWAL = 50
# At the end it is measured once more if that takes no more passes than this. A scaled curvature
# under the second figure may as well be 0.
_LOOK = 100
_WEAK = 1e-3
_MOST_ENTRIES = 16_000_000  # of K
# Two probes agree this well on each entry only if the Hessian in y is diagonal.
_DIAGONAL = 0.01
_SWEEPS = 2  # of Ruiz's equilibration, with two random directions each
# Under this share of the largest of its eigenvalues, the scaled Hessian in y counts as singular.
_SINGULAR = 1e-9


def is_due(state: SaddleState, oracle: Oracle) -> bool:
    """Whether to buy the whole Hessian now."""
    price = _price(state, oracle)
    spent = oracle.calls - state.measured_at
    if state.here is None:
        return price <= min(_ADVANCE * oracle.n, oracle.calls_left / 2)
    is_time = spent >= max(_RENEWAL * price, _LEAST_RENEWAL * oracle.n)
    return is_time and price <= oracle.calls_left / 2


def is_affordable(state: SaddleState, oracle: Oracle) -> bool:
    return _price(state, oracle) <= min(max(oracle.calls, _ADVANCE * oracle.n), oracle.calls_left)


def measure(state: SaddleState, oracle: Oracle, gradient: Pair, whole: bool) -> None:
    """Start the models afresh at `state.now`, where f has this gradient."""
    probes = _Probes(state, oracle, gradient)
    x, y = state.now
    if state.y_model is None or state.is_diagonal:
        diagonal, state.is_diagonal = probes.diagonal_in_y()
        state.y_model = initial_model(diagonal, oracle.y_set)
        whole = whole or (state.here is None and is_due(state, oracle))
    if not whole:
        state.coupling = state.coupling or Coupling.of(None, x.size, y.size)
        state.x_model = initial_model(probes.diagonal_in_x(), oracle.x_set)
    else:
        if _buys_y(state, oracle):
            state.y_model = initial_model(probes.matrix_in_y(), oracle.y_set)
        matrix, coupling = probes.matrix_in_x()
        state.x_model = initial_model(matrix, oracle.x_set)
        state.coupling = Coupling.of(coupling, x.size, y.size)
    state.is_bought = whole
    state.measured_at = oracle.calls
    state.is_fresh = True


def curves_upward(state: SaddleState, oracle: Oracle) -> bool:
    """Whether Φ is seen to curve upward along every entry of x that no bound holds."""
    x = state.now.x
    slope = state.here.gradient.x
    if not oracle.x_set.is_separable or _price(state, oracle) > _LOOK * oracle.n:
        return False
    state = copy.copy(state)
    probes = _Probes(state, oracle, state.here.gradient)
    if _buys_y(state, oracle):
        state.y_model = initial_model(probes.matrix_in_y(), oracle.y_set)
    matrix, diagonal, _ = probes.measured_in_x()
    free = np.flatnonzero((oracle.x_set.tangent_part(x, -slope) != 0) | (slope == 0))
    scales = diagonal[free] ** -0.5
    return bool(
        (np.linalg.eigvalsh(matrix[np.ix_(free, free)] * np.outer(scales, scales)) > _WEAK).all()
    )


def _buys_y(state: SaddleState, oracle: Oracle) -> bool:
    is_small = state.now.y.size <= dense_size(oracle.y_set)
    return is_small and not state.is_diagonal and state.rates is None


def _batch_size(state: SaddleState, oracle: Oracle) -> int:
    x, y = state.now
    least = max(_LEAST_BATCH, _FOR_AN_ENTRY * max(x.size, y.size))
    calls = max(_PASSES * oracle.n, _OF_SPENT * oracle.calls)
    return min(oracle.n, max(least, int(calls) // (x.size + y.size)))


def _price(state: SaddleState, oracle: Oracle) -> float:
    """Of the whole Hessian, in oracle calls."""
    x, y = state.now
    if x.size > dense_size(oracle.x_set) or x.size * y.size > _MOST_ENTRIES:
        return np.inf
    return (x.size + y.size * _buys_y(state, oracle)) * _batch_size(state, oracle)


class _Probes:
    def __init__(self, state: SaddleState, oracle: Oracle, gradient: Pair) -> None:
        self._state = state
        self._oracle = oracle
        self._slope = gradient
        batch = oracle.sample_or_all(_batch_size(state, oracle))
        self._sees_all = batch is None
        self._about = Differences(
            partial(oracle.exact_gradient, batch=None if batch is None else np.sort(batch)),
            (oracle.x_set, oracle.y_set),
            state.now,
            oracle.precision,
            gradient if batch is None else None,
        )

    def diagonal_in_y(self) -> tuple[Array, bool]:
        """Roughly the diagonal of C, and whether that is all of C."""
        y = self._state.now.y
        scales = np.full(y.size, norm(y) / np.sqrt(y.size) or 1.0)
        if self._state.rates is not None:
            return self._state.rates / interior.spreads(self._oracle.y_set, y), True
        for sweep in range(_SWEEPS):
            pairs = [self._along(Y, scales * uneven_vector(y.size, 2 * sweep + k)) for k in (0, 1)]
            curvatures = [-dot(move, change.y) for move, change in pairs]
            if not min(curvatures) > 0 and self._state.here is not None:
                return self._state.y_model.diagonal(), False
            if not min(curvatures) > 0:
                raise GivesUp("f is not strictly concave in y", may_try_again=False)
            first, second = (-change.y / move for move, change in pairs)
            is_known = np.isfinite(first + second)
            if is_known.any() and np.allclose(first[is_known], second[is_known], _DIAGONAL, 0):
                self._check_concave(first[is_known] if (first[is_known] <= 0).any() else np.ones(1))
                return metric.filled(first), True
            lengths = np.sqrt(sum(change.y**2 for _, change in pairs) / 2) / scales
            lengths = metric.shrunk(metric.filled(lengths))
            scales = norm(scales) * lengths**-0.5 / norm(lengths**-0.5)
        return lengths * sum(curvatures) / sum(dot(lengths, move**2) for move, _ in pairs), False

    def diagonal_in_x(self) -> Array:
        """Roughly the diagonal of Φ's Hessian."""
        x = self._state.now.x
        scales = np.full(x.size, self._state.x_size / np.sqrt(x.size))
        for sweep in range(_SWEEPS):
            directions = (scales * uneven_vector(x.size, 2 * sweep + k) for k in (0, 1))
            lengths = np.sqrt(sum(self._of_phi(each) ** 2 for each in directions) / 2) / scales
            lengths = metric.shrunk(self._completed(lengths))
            scales = norm(scales) * lengths**-0.5 / norm(lengths**-0.5)
        return lengths

    def matrix_in_y(self) -> Array:
        diagonal = self._state.y_model.diagonal()
        moves, _, in_y = self._columns(Y, diagonal**-0.5)
        matrix = -moves @ in_y.T
        matrix = (matrix + matrix.T) / 2
        if self._oracle.y_set.is_separable:
            self._check_concave(np.where(moves.diagonal() == 0, 1.0, matrix.diagonal() / diagonal))
        # Across the set nothing is measured, and the diagonal stands in.
        across = np.eye(len(moves)) - moves
        matrix += (across * diagonal) @ across.T
        matrix[np.diag_indices_from(matrix)] += np.where(matrix.diagonal() > 0, 0, diagonal)
        return metric.made_positive(matrix, metric.filled(matrix.diagonal()), self._about.precision)

    def matrix_in_x(self) -> tuple[Array, Array]:
        """The Hessian of Φ, made positive, and K."""
        matrix, diagonal, coupling = self.measured_in_x()
        matrix[np.diag_indices_from(matrix)] += np.where(matrix.any(axis=0), 0, diagonal)
        return metric.made_positive(matrix, diagonal, self._about.precision), coupling

    def measured_in_x(self) -> tuple[Array, Array, Array]:
        """The Hessian of Φ, the size of the terms on its diagonal, and K."""
        state = self._state
        sizes = np.abs(state.now.x) + state.x_size / np.sqrt(state.now.x.size)
        scales = sizes if state.x_model is None else state.x_model.diagonal() ** -0.5
        moves, in_x, in_y = self._columns(X, scales)
        own = moves @ in_x.T
        followed = self._responses(in_y) @ in_y.T
        matrix = (own + own.T + followed + followed.T) / 2
        diagonal = self._completed(np.abs(own.diagonal()) + np.abs(followed.diagonal()))
        return matrix, diagonal, in_y.T.copy()

    def _check_concave(self, curvatures: Array) -> None:
        """A batch may miss every sample that curves an entry, so it proves nothing."""
        if (
            self._sees_all
            and self._state.here is None
            and not curvatures.min() > _SINGULAR * curvatures.max()
        ):
            raise GivesUp("f is linear in some entries of y", may_try_again=False)

    def _completed(self, diagonal: Array) -> Array:
        """An entry along which nothing curves gets a first step of about its own size."""
        flat = np.abs(self._slope.x) * np.sqrt(diagonal.size) / self._state.x_size
        return metric.filled(np.where(diagonal > 0, diagonal, flat))

    def _along(self, player: int, direction: Array) -> tuple[Array, Pair]:
        return self._about.adaptive(player, direction)

    def _columns(self, player: int, scales: Array) -> tuple[Array, Array, Array]:
        """For a unit move of each entry, as rows: what the set let it be, and both changes."""
        size = norm(self._state.now[player] / scales) / np.sqrt(scales.size)
        scales = scales * (size or (self._state.x_size if player == X else 1) / norm(scales))
        found = [self._along(player, s * unit_vector(scales.size, k)) for k, s in enumerate(scales)]
        moves, changes = zip(*found, strict=True)
        parts = moves, *zip(*changes, strict=True)
        moves, in_x, in_y = (np.array(part) / scales[:, None] for part in parts)
        return moves, in_x, in_y

    def _of_phi(self, direction: Array) -> Array:
        """The product of Φ's Hessian with a direction."""
        change = self._along(X, direction)[1]
        followed = self._responses(change.y[None])[0]
        if not followed.any():
            return change.x
        size = (norm(self._state.now.y) or norm(followed)) / norm(followed)
        return change.x + self._along(Y, size * followed)[1].x / size

    def _responses(self, changes: Array) -> Array:
        """How y's best response follows each row's change in ∇ᵧf, on its present face."""
        state = self._state
        y_set = self._oracle.y_set
        y = self._state.now.y
        model = state.y_model
        if state.rates is not None:
            weights = interior.spreads(y_set, y) / state.rates
            level = 0.0 if y_set.is_separable else (changes @ weights / weights.sum())[:, None]
            return (changes - level) * weights
        outside = y + self._slope.y / model.diagonal().max()
        face = partial(y_set.projected_moves, outside, y_set.project(outside))
        if not isinstance(model, BFGS):
            return face(np.array([model.solve(row) for row in face(changes)]))
        along = face(np.eye(y.size))
        across = np.eye(y.size) - along
        system = along @ model.matrix @ along + (across * model.diagonal()) @ across
        return np.linalg.solve(system, along @ changes.T).T @ along
