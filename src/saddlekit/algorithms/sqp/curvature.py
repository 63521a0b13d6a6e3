"""Which model of the Hessian an iteration uses, and how it is found.

In order of preference, the model is:

1. the problem's own Hessian;
2. for a few variables, a guess that learns from each step;
3. the Hessian from a few differences, if it proves to be sparse;
4. the Hessian from a difference for each variable, once the run has spent as much as that costs;
5. L-BFGS until then.
"""

from collections.abc import Iterator

import numpy as np
from scipy import sparse

from saddlekit._vectors import Array, dot
from saddlekit.algebra import matrices
from saddlekit.algebra.matrices import Matrix
from saddlekit.algorithms.oracle import GivesUp, Oracle
from saddlekit.algorithms.sqp.models import DenseModel, LimitedModel, Model, NewtonModel
from saddlekit.algorithms.sqp.probes import Probe
from saddlekit.algorithms.sqp.state import SQPState
from saddlekit.numerics import metric, sparsity
from saddlekit.numerics.differences import CENTRAL, finite_part, uneven_vector
from saddlekit.numerics.quasi_newton import BFGS

# The thresholds below were chosen by judgement, unless a source is named.
# test_sqp_reaches_slsqps_value_on_either_side_of_each_size_limit in tests/test_structure.py tests
# the limits on size.

# Up to this many variables, updates learn the Hessian as cheaply as differences would.
FEW = 20
# Where the Hessian shows no curvature, the model has this share of the guessed one.
_FLAT_SHARE = 1e-4
# Newton's damping changes by this factor after a full or a short step, within these limits.
_DAMPING_CHANGE = 10.0
_LEAST_DAMPING = 1e-12
_MOST_DAMPING = 1e4
# A sparse Hessian may take this many colours, and no more than this share of the variables.
_MOST_COLOURS = 64
_SHARE_OF_COLOURS = 0.4
# A pattern is guessed from the diagonals that this many columns touch, in a first and a second try.
_SAMPLED_COLUMNS = 4, 16
# A pattern holds if one more difference agrees with it to this share of each row's terms.
_PATTERN_RTOL = 1e-3
# One that has held before needs only this share of its rows, since some may be lost in rounding.
_KNOWN_PATTERN_ROW_SHARE = 0.95
# A dense program of d variables takes as long as (d/this)² iterations of L-BFGS do.
_DENSE_BREAK_EVEN = 200
# A dense Hessian is never taken for more variables than this.
_LARGEST_DENSE = 4_000
# If n times the Hessian's entries is at most this, it may be taken this many passes before the run
# has spent as much.
_CHEAP_WORK = 2e7
_PASSES_IN_ADVANCE = 100
# With a dense Hessian, SQP hands over if x is longer than this, and than this many times y.
_HAND_OVER_SIZE = 200
_HAND_OVER_SIZE_PER_CONSTRAINT = 20
# These multiples of the curvature are tried as a penalty on the active constraints.
_PENALTIES = 10.0, 1e3, 1e5
# A penalty on a longer row would fill a sparse Hessian in.
_LONGEST_PENALISED_ROW = 32
# This share of each row, on the diagonal, keeps a singular Hessian positive through rounding.
_ROUNDING = 1e-12
# A difference's step is shortened to no less than this share of the usual one.
_MIN_STEP_SHARE = 1e-3
# These multiples of each row's size are tried as a shift of the diagonal.
_SHIFTS = np.logspace(-8, 4, 13)
# A step length under this counts as short, and raises Newton's damping.
_SHORT_STEP = 0.2
# An entry's size counts as at most this many times the largest value that it has had.
_MAX_SIZE_OVER_PEAK = 1e3


def guessed(state: SQPState) -> Array:
    """Return the diagonal curvature at which the gradient's terms move each entry by its size."""
    here = state.here
    sizes = state.present_sizes()
    terms = dot(np.abs(here.gradient) + np.abs(state.now.y) @ abs(here.jacobian), sizes)
    return (terms / sizes.size or state.first_objective_terms or 1.0) / sizes**2


def first_model(state: SQPState, oracle: Oracle) -> Model:
    """Return the first model, in the order of preference above.

    Raises:
        GivesUp: If the Hessian is large and dense, y is short, and another algorithm can take over.
    """
    hessian = _Hessian(state, oracle)
    if model := hessian.newton(_FLAT_SHARE):
        return model
    if state.now.x.size <= FEW:
        return DenseModel(BFGS(np.diag(guessed(state))))
    is_lagrangian = oracle.x_set.is_separable and state.y_limits.is_multiplier.all()
    if (
        oracle.has_fallback
        and is_lagrangian
        and state.now.x.size
        > max(_HAND_OVER_SIZE, _HAND_OVER_SIZE_PER_CONSTRAINT * state.now.y.size)
    ):
        # Each step of L-BFGS would cost a program here, where a penalty on so few needs none.
        raise GivesUp("the Hessian is large and dense, and y short", may_try_again=False)
    return (
        hessian.measured_whole()
        if _whole_hessian_is_due(state, oracle)
        else LimitedModel.on(hessian.diagonal())
    )


def next_model(
    state: SQPState, oracle: Oracle, move: Array, change: Array, length: float, is_noise: bool
) -> Model:
    """Return the model for the next iteration, which may be the present one updated in place.

    Args:
        state: The state, already at the new point.
        oracle: The oracle that pays for any differences.
        move: The change in x.
        change: The change in ∇ₓf over that move.
        length: The step length, which is 1 for the program's full step.
        is_noise: Whether the step's decrease was lost in rounding.
    """
    model = state.model
    assert model is not None
    if isinstance(model, NewtonModel):
        if length == 1:
            factor = 1 / _DAMPING_CHANGE
        elif length < _SHORT_STEP:
            factor = _DAMPING_CHANGE
        else:
            factor = 1
        damping = min(max(model.damping * factor, _LEAST_DAMPING), _MOST_DAMPING)
        hessian = _Hessian(state, oracle)
        if found := hessian.newton(damping, model.pattern):
            return found
        return (
            hessian.measured_whole()
            if _whole_hessian_is_due(state, oracle)
            else LimitedModel.on(hessian.diagonal())
        )
    if isinstance(model, LimitedModel) and _whole_hessian_is_due(state, oracle):
        return _Hessian(state, oracle).measured_whole()
    # Sizes that were badly guessed may have hidden a pattern, so it is looked for ever more rarely.
    looks_again = isinstance(model, LimitedModel) and (state.iteration + 1).bit_count() == 1
    if looks_again and (found := _Hessian(state, oracle).newton(_FLAT_SHARE)):
        return found
    model.update(move, change, may_shrink=length == 1 and not is_noise)
    return model


def fresh_model(state: SQPState, oracle: Oracle) -> Model:
    """Return a newly measured model, in place of one that has proved far off."""
    hessian = _Hessian(state, oracle)
    if isinstance(state.model, NewtonModel):
        damping = max(state.model.damping * _DAMPING_CHANGE**2, _FLAT_SHARE)
        if found := hessian.newton(damping, state.model.pattern):
            return found
    if isinstance(state.model, DenseModel) or _whole_hessian_is_due(state, oracle):
        return hessian.measured_whole()
    return LimitedModel.on(hessian.diagonal())


def _whole_hessian_is_due(state: SQPState, oracle: Oracle) -> bool:
    """Return whether to take a difference for each variable now.

    Waiting until the run has spent as much as that costs at most doubles the total cost.
    """
    size = state.now.x.size
    n = oracle.n
    are_passes_due = size * n <= oracle.calls + (
        _PASSES_IN_ADVANCE * n if n * size**2 <= _CHEAP_WORK else 0
    )
    is_program_due = (size / _DENSE_BREAK_EVEN) ** 2 <= state.iteration + 1
    is_paid = 2 * size * n <= oracle.calls_left
    return size <= FEW or (are_passes_due and is_program_due and is_paid and size <= _LARGEST_DENSE)


class _Hessian:
    """The Hessian in x of f at the present point, in the units of the sizes of x."""

    def __init__(self, state: SQPState, oracle: Oracle) -> None:
        self._state = state
        self._oracle = oracle
        self._size = state.now.x.size
        self._given = oracle.hessian(state.now)
        # An entry that began at 0 may have been given a size far beyond any that it then takes.
        peaks = state.peaks
        sizes = state.present_sizes()
        # At its guessed size, an entry that has always been 0 would count as much as all others.
        self._sizes = np.where(
            peaks > 0, np.minimum(sizes, _MAX_SIZE_OVER_PEAK * peaks), sizes / self._size
        )
        self._probe: Probe | None = None
        self._signs = np.ones(self._size)

    def newton(self, damping: float, pattern: Matrix | None = None) -> NewtonModel | None:
        """Return the damped Hessian, or None unless it is given or a few products recover it."""
        given = self._given
        if given is not None and not callable(given):
            found = matrices.compact(matrices.scaled(given, self._sizes, self._sizes))
        elif self._size <= FEW:
            found = None if given is None else self._by_columns()
        else:
            found, pattern = self._by_colours(pattern)
        if found is None or not np.isfinite(matrices.entries(found)).all():
            return None
        return self._made_convex(found, damping, pattern)

    def measured_whole(self) -> Model:
        """Return a model from a product for each variable, which is sparse if the Hessian is."""
        found = self._by_columns()
        self._state.refresh_at = 2 * self._state.iteration + self._size
        if matrices.is_sparse(found) and np.isfinite(found.data).all():
            pattern = sparsity.pattern_of(found)
            if sparsity.colours_of(pattern, self._most_colours) is not None:
                return self._made_convex(found, _FLAT_SHARE, pattern)
        found = matrices.dense(found) / self._sizes / self._sizes[:, None]
        # An entry of little weight has a curvature to match, far below that of the rest.
        here = self._state.here
        own = finite_part(np.abs(found.diagonal()))
        pulls = np.abs(here.gradient) + np.abs(self._state.now.y) @ abs(here.jacobian)
        pulls = np.maximum(pulls / self._state.present_sizes(), own)
        floor = _FLAT_SHARE * np.minimum(guessed(self._state), np.where(pulls > 0, pulls, np.inf))
        found = metric.made_positive(found, np.maximum(own, floor), self._oracle.precision)
        return DenseModel(BFGS(found + np.diag(np.maximum(floor - own, 0))))

    def diagonal(self) -> Array:
        """Estimate the diagonal, by two sweeps of Ruiz's equilibration with random products."""
        scales: Array = np.ones(self._size)
        for sweep in range(2):
            directions = (scales * uneven_vector(self._size, 2 * sweep + k) for k in range(2))
            lengths = np.sqrt(sum(self._times(each) ** 2 for each in directions) / 2) / scales
            lengths = np.fmax(lengths, _FLAT_SHARE * guessed(self._state) * self._sizes**2)
            scales = metric.filled(lengths) ** -0.5
            scales /= scales.max()
        return metric.shrunk(metric.filled(lengths / self._sizes**2))

    @property
    def _most_colours(self) -> int:
        return min(_MOST_COLOURS, int(_SHARE_OF_COLOURS * self._size))

    def _times(self, direction: Array) -> Array:
        """Return the Hessian times `_signs`·direction, where each sign is the way x has room."""
        if self._given is not None:
            move = self._sizes * direction
            return self._sizes * (
                self._given(move) if callable(self._given) else self._given @ move
            )
        if self._probe is None:
            state = self._state
            oracle = self._oracle
            # A probed Jacobian may be slightly off, which a difference would magnify.
            gradient = oracle.exact_gradient(state.now)
            step = oracle.precision**CENTRAL
            if state.iteration == 0 and state.last_reach:
                # A first step that had to be tiny shows an x whose origin is far away.
                step *= min(max(state.last_reach, _MIN_STEP_SHARE), 1.0)
            self._probe = Probe(oracle, state.now, gradient, self._sizes, step)
            self._signs = self._probe.signs
        return self._sizes * self._probe.signed_change(direction).x

    def _column(self, entry: int) -> Array:
        return self._times(sparsity.unit_vector(self._size, entry)) * self._signs[entry]

    def _by_columns(self) -> Matrix:
        """Return the symmetrised Hessian, from one product for each column."""
        found = sparsity.from_rows(map(self._column, range(self._size)), (self._size,) * 2)
        if self._probe and not self._oracle.x_set.is_separable:
            moves = np.array([self._probe.taken(each) for each in np.eye(self._size)])
            found = matrices.dense(found) @ moves.T
        return (found + found.T) / 2

    def _by_colours(self, known: Matrix | None) -> tuple[Matrix | None, Matrix | None]:
        """Return the Hessian and its sparsity pattern, or two Nones if no guessed pattern holds.

        A pattern holds if the matrix that it gives predicts one further product.
        """
        direction = np.abs(uneven_vector(self._size))
        if not (product := self._times(direction)).any():
            return matrices.compact(sparse.csr_array((self._size, self._size))), known
        for pattern in self._patterns(known):
            colours = sparsity.colours_of(pattern, self._most_colours)
            if colours is None:
                continue
            found = sparsity.by_colours(self._times, pattern, colours)
            terms = abs(found) @ direction + _FLAT_SHARE * guessed(self._state) * self._sizes**2
            agrees = np.abs(product - found @ direction) <= _PATTERN_RTOL * terms
            if agrees.mean() >= (_KNOWN_PATTERN_ROW_SHARE if pattern is known else 1):
                found = matrices.scaled(found, None, self._signs)
                return matrices.compact((found + found.T) / 2), pattern
        return None, None

    def _patterns(self, known: Matrix | None) -> Iterator[Matrix]:
        """Yield guesses at the Hessian's sparsity pattern, the cheapest first.

        The first is the `known` one. The next has the diagonals that a few sampled columns touch.
        The last samples more columns, and adds each pair of variables that share a constraint.
        """
        size = self._size
        offsets = {0}
        if known is not None:
            yield known
        elif not self._oracle.x_set.is_separable and self._given is None:
            return
        for count in _SAMPLED_COLUMNS:
            # Neighbours are sampled in pairs, since variables of two kinds often alternate.
            firsts = (size - 2) * (np.arange(count // 2) + 0.41) / (count // 2)
            for entry in (firsts.astype(int)[:, None] + [0, 1]).ravel():
                offsets |= set(np.abs(np.flatnonzero(self._column(entry)) - entry).tolist())
                if len(offsets) > self._most_colours:
                    return
            both = sorted(offsets | {-each for each in offsets})
            pattern = sparse.diags_array([1.0] * len(both), offsets=both, shape=(size, size))
            if count != _SAMPLED_COLUMNS[0]:
                rows = _short_rows(sparsity.pattern_of(self._state.here.jacobian))
                pattern = pattern + rows.T @ rows
            yield sparsity.pattern_of(pattern)

    def _made_convex(self, hessian: Matrix, damping: float, pattern: Matrix | None) -> NewtonModel:
        """Return a positive definite model from this scaled Hessian.

        At a minimum the Hessian need be positive only along the active constraints. A penalty on
        those leaves the step as it is, so that is tried first, and then a shift of the diagonal.
        """
        sizes = self._sizes
        floor = damping * guessed(self._state) * sizes**2
        scales = matrices.largest(hessian, axis=1) + floor
        matrix = matrices.with_diagonal(hessian, floor + _ROUNDING * scales)
        slope: Array = np.zeros(1)
        shift = 0.0
        if not matrices.is_positive_definite(matrix):
            penalty, slope = self._penalty(scales + scales.mean(), matrices.is_sparse(matrix))
            tries = [(weight, 0.0) for weight in _PENALTIES] + [(_PENALTIES[1], s) for s in _SHIFTS]
            for weight, shift in tries:
                penalised = matrices.with_diagonal(matrix + weight * penalty, shift * scales)
                if matrices.is_positive_definite(penalised):
                    break
            # The least shift that works may leave the matrix all but singular.
            matrix = matrices.with_diagonal(penalised, shift * scales)
            slope = weight * slope / sizes
        matrix = matrices.scaled(matrix, 1 / sizes, 1 / sizes)
        return NewtonModel(matrix, damping, pattern, slope, is_unshifted=not shift)

    def _penalty(self, scales: Array, is_sparse: bool) -> tuple[Matrix, Array]:
        """Return the Hessian and the gradient of half the squared distances to active limits."""
        state = self._state
        (x, y) = self._state.now
        low = state.y_limits.low[: y.size]
        high = state.y_limits.high[: y.size]
        active = np.flatnonzero((low < y) & (y < high) & ~state.y_limits.is_tied)
        rows = matrices.scaled(state.here.jacobian[active], None, self._sizes)
        rows = _short_rows(sparse.csr_array(rows)) if is_sparse else matrices.dense(rows)
        weights = 1 / metric.filled((rows * rows) @ (1 / scales))
        penalty = rows.T @ matrices.scaled(rows, weights)
        is_held = (x <= state.x_limits.low[: x.size]) | (x >= state.x_limits.high[: x.size])
        if state.step is not None:
            is_held &= state.step.x_forces[: x.size] != 0
        slope = (weights * state.here.values[active]) @ rows
        return matrices.with_diagonal(penalty, is_held * scales), slope


def _short_rows(matrix: Matrix) -> Matrix:
    """Return a copy of a sparse matrix with zeros in place of its long rows."""
    found = matrices.scaled(matrix, 1.0 * (np.diff(matrix.indptr) <= _LONGEST_PENALISED_ROW))
    found.eliminate_zeros()
    return found
