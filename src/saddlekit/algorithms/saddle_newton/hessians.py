"""The models' first values, from differences of the gradient on one batch.

With A, K and −C as the blocks of f's Hessian, Φ has the Hessian A + KᵀC⁻¹K. At first only
diagonals are estimated, unless the whole is cheap. The whole Hessian is measured, or *bought*,
once the run has spent as many oracle calls as that costs.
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

# The thresholds below were chosen by judgement, unless a source is named.

# A batch has at least this many samples, and this many for each entry of the longer player.
_LEAST_BATCH = 64
_SAMPLES_PER_ENTRY = 4
# It grows until a whole Hessian costs this many passes, or this share of what the run has spent.
_HESSIAN_PASSES = 3
_SHARE_OF_SPENT = 0.5
# A whole Hessian is bought at the start if it costs no more passes than this.
_MAX_PASSES_AT_START = 30
# It is bought again once the run has spent this many times its cost, and this many passes.
_RENEWAL_COST_MULTIPLE = 1
_MIN_RENEWAL_PASSES = 50
# At the end it is measured once more, to rule out a saddle, if that takes at most this many passes.
_MAX_PASSES_AT_END = 100
# A scaled curvature under this may as well be 0.
_MIN_CURVATURE = 1e-3
# The whole Hessian is never bought if K would have more entries than this.
_MAX_COUPLING_ENTRIES = 16_000_000
# Two probes agree this well on each entry only if the Hessian in y is diagonal.
_DIAGONAL_RTOL = 0.01
# A diagonal takes this many sweeps of Ruiz's equilibration, with two random directions each.
_SWEEPS = 2
# Under this share of the largest of its eigenvalues, the scaled Hessian in y counts as singular.
_SINGULAR = 1e-9


def is_due(state: SaddleState, oracle: Oracle) -> bool:
    """Return whether the whole Hessian should be measured now."""
    price = _cost_of_whole_hessian(state, oracle)
    spent = oracle.calls - state.measured_at
    if state.here is None:
        return price <= min(_MAX_PASSES_AT_START * oracle.n, oracle.calls_left / 2)
    is_time = spent >= max(_RENEWAL_COST_MULTIPLE * price, _MIN_RENEWAL_PASSES * oracle.n)
    return is_time and price <= oracle.calls_left / 2


def is_affordable(state: SaddleState, oracle: Oracle) -> bool:
    """Return whether the whole Hessian fits the budget, and is cheap beside what is spent."""
    return _cost_of_whole_hessian(state, oracle) <= min(
        max(oracle.calls, _MAX_PASSES_AT_START * oracle.n), oracle.calls_left
    )


def measure(state: SaddleState, oracle: Oracle, gradient: Pair, whole: bool) -> None:
    """Start the models afresh at `state.now`, where f has this gradient.

    Unless `whole` is true, or the whole Hessian is cheap at the start, only diagonals are measured.
    """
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
        if _measures_whole_y_hessian(state, oracle):
            state.y_model = initial_model(probes.matrix_in_y(), oracle.y_set)
        matrix, coupling = probes.matrix_in_x()
        state.x_model = initial_model(matrix, oracle.x_set)
        state.coupling = Coupling.of(coupling, x.size, y.size)
    state.is_bought = whole
    state.measured_at = oracle.calls
    state.is_fresh = True


def curves_upward(state: SaddleState, oracle: Oracle) -> bool:
    """Return whether Φ is seen to curve upward in all entries of x that no bound holds."""
    x = state.now.x
    slope = state.here.gradient.x
    if (
        not oracle.x_set.is_separable
        or _cost_of_whole_hessian(state, oracle) > _MAX_PASSES_AT_END * oracle.n
    ):
        return False
    state = copy.copy(state)
    probes = _Probes(state, oracle, state.here.gradient)
    if _measures_whole_y_hessian(state, oracle):
        state.y_model = initial_model(probes.matrix_in_y(), oracle.y_set)
    matrix, diagonal, _ = probes.measured_in_x()
    free = np.flatnonzero((oracle.x_set.tangent_part(x, -slope) != 0) | (slope == 0))
    scales = diagonal[free] ** -0.5
    return bool(
        (
            np.linalg.eigvalsh(matrix[np.ix_(free, free)] * np.outer(scales, scales))
            > _MIN_CURVATURE
        ).all()
    )


def _measures_whole_y_hessian(state: SaddleState, oracle: Oracle) -> bool:
    is_small = state.now.y.size <= dense_size(oracle.y_set)
    return is_small and not state.is_diagonal and state.rates is None


def _batch_size(state: SaddleState, oracle: Oracle) -> int:
    """Return the number of samples to take differences on, which grows as the run goes on."""
    x, y = state.now
    least = max(_LEAST_BATCH, _SAMPLES_PER_ENTRY * max(x.size, y.size))
    calls = max(_HESSIAN_PASSES * oracle.n, _SHARE_OF_SPENT * oracle.calls)
    return min(oracle.n, max(least, int(calls) // (x.size + y.size)))


def _cost_of_whole_hessian(state: SaddleState, oracle: Oracle) -> float:
    """Return the oracle calls that the whole Hessian costs, or ∞ if it is too large to hold."""
    x, y = state.now
    if x.size > dense_size(oracle.x_set) or x.size * y.size > _MAX_COUPLING_ENTRIES:
        return np.inf
    return (x.size + y.size * _measures_whole_y_hessian(state, oracle)) * _batch_size(state, oracle)


class _Probes:
    """Finite differences of the gradient at `state.now`, all on the same batch."""

    def __init__(self, state: SaddleState, oracle: Oracle, gradient: Pair) -> None:
        self._state = state
        self._oracle = oracle
        self._slope = gradient
        batch = oracle.sample_or_all(_batch_size(state, oracle))
        self._sees_all = batch is None
        self._differences = Differences(
            partial(oracle.exact_gradient, batch=None if batch is None else np.sort(batch)),
            (oracle.x_set, oracle.y_set),
            state.now,
            oracle.precision,
            gradient if batch is None else None,
        )

    def diagonal_in_y(self) -> tuple[Array, bool]:
        """Return roughly the diagonal of C, and whether C is diagonal.

        Raises:
            GivesUp: If f proves not to be strictly concave in y at the start.
        """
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
            if is_known.any() and np.allclose(first[is_known], second[is_known], _DIAGONAL_RTOL, 0):
                self._check_concave(first[is_known] if (first[is_known] <= 0).any() else np.ones(1))
                return metric.filled(first), True
            lengths = np.sqrt(sum(change.y**2 for _, change in pairs) / 2) / scales
            lengths = metric.shrunk(metric.filled(lengths))
            scales = norm(scales) * lengths**-0.5 / norm(lengths**-0.5)
        return lengths * sum(curvatures) / sum(dot(lengths, move**2) for move, _ in pairs), False

    def diagonal_in_x(self) -> Array:
        """Return roughly the diagonal of Φ's Hessian."""
        x = self._state.now.x
        scales = np.full(x.size, self._state.x_size / np.sqrt(x.size))
        for sweep in range(_SWEEPS):
            directions = (scales * uneven_vector(x.size, 2 * sweep + k) for k in (0, 1))
            lengths = (
                np.sqrt(sum(self._phi_hessian_times(each) ** 2 for each in directions) / 2) / scales
            )
            lengths = metric.shrunk(self._completed(lengths))
            scales = norm(scales) * lengths**-0.5 / norm(lengths**-0.5)
        return lengths

    def matrix_in_y(self) -> Array:
        """Return the whole of C, made positive definite."""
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
        return metric.made_positive(
            matrix, metric.filled(matrix.diagonal()), self._differences.precision
        )

    def matrix_in_x(self) -> tuple[Array, Array]:
        """Return the Hessian of Φ, made positive definite, and K."""
        matrix, diagonal, coupling = self.measured_in_x()
        matrix[np.diag_indices_from(matrix)] += np.where(matrix.any(axis=0), 0, diagonal)
        return metric.made_positive(matrix, diagonal, self._differences.precision), coupling

    def measured_in_x(self) -> tuple[Array, Array, Array]:
        """Return the Hessian of Φ as measured, the size of the terms on its diagonal, and K."""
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
        """Raise `GivesUp` if some of these curvatures in y are all but 0 at the start.

        A batch may miss every sample that curves an entry, so only a full pass counts.
        """
        if (
            self._sees_all
            and self._state.here is None
            and not curvatures.min() > _SINGULAR * curvatures.max()
        ):
            raise GivesUp("f is linear in some entries of y", may_try_again=False)

    def _completed(self, diagonal: Array) -> Array:
        """Fill in the diagonal's zeros, so that a flat entry gets a first step of its own size."""
        flat = np.abs(self._slope.x) * np.sqrt(diagonal.size) / self._state.x_size
        return metric.filled(np.where(diagonal > 0, diagonal, flat))

    def _along(self, player: int, direction: Array) -> tuple[Array, Pair]:
        return self._differences.adaptive(player, direction)

    def _columns(self, player: int, scales: Array) -> tuple[Array, Array, Array]:
        """Move each entry of one player in turn, and return three matrices with a row for each.

        They hold the move that the set allowed, the change in ∇ₓf and that in ∇ᵧf, per unit step.
        """
        size = norm(self._state.now[player] / scales) / np.sqrt(scales.size)
        scales = scales * (size or (self._state.x_size if player == X else 1) / norm(scales))
        found = [self._along(player, s * unit_vector(scales.size, k)) for k, s in enumerate(scales)]
        moves, changes = zip(*found, strict=True)
        parts = moves, *zip(*changes, strict=True)
        moves, in_x, in_y = (np.array(part) / scales[:, None] for part in parts)
        return moves, in_x, in_y

    def _phi_hessian_times(self, direction: Array) -> Array:
        """Return the product of Φ's Hessian with a direction, from at most two differences."""
        change = self._along(X, direction)[1]
        followed = self._responses(change.y[None])[0]
        if not followed.any():
            return change.x
        size = (norm(self._state.now.y) or norm(followed)) / norm(followed)
        return change.x + self._along(Y, size * followed)[1].x / size

    def _responses(self, changes: Array) -> Array:
        """Return how y's best response follows each row's change in ∇ᵧf, on its present face."""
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
