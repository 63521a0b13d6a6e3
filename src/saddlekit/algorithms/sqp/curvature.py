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

# Up to this many variables, updates learn the Hessian as cheaply as differences would.
FEW = 20
# Where the Hessian shows no curvature, the model has this share of the guessed one.
_FLAT = 1e-4
# Newton's damping changes by this factor after a full or a short step, within these limits.
_DAMPING_CHANGE = 10.0
_LEAST_DAMPING = 1e-12
_MOST_DAMPING = 1e4
# A sparse Hessian may take this many colours, and no more than this share of the variables.
_MOST_COLOURS = 64
_SHARE_OF_COLOURS = 0.4
# A pattern is guessed from the diagonals that so many columns touch.
_SAMPLED_COLUMNS = 4, 16
# A pattern holds if one more difference agrees with it to this share of each row's terms.
_AGREEMENT = 1e-3
# One that has held before needs only this share of its rows, since some may be lost in rounding.
_MOST_ROWS = 0.95
# A dense program of d variables takes as long as (d/this)² iterations of L-BFGS do.
_DENSE_BREAK_EVEN = 200
_LARGEST_DENSE = 4_000
# If the samples times a Hessian's entries are no more than this, so many passes are advanced.
_CHEAP = 2e7
_ADVANCE = 100
# With a dense Hessian, it leaves to another an x longer than this, and than so many times y.
_LONG = 200
_FOR_A_CONSTRAINT = 20
# Multiples of the curvature, which are tried as a penalty on the active constraints.
_PENALTIES = 10.0, 1e3, 1e5
# A penalty on a longer row would fill a sparse Hessian in.
_LONGEST_PENALISED_ROW = 32
_ROUNDING = 1e-12  # This share of each row keeps a singular Hessian positive through rounding.
_SHORTEST = 1e-3  # times the usual step of a difference
_SHIFTS = np.logspace(-8, 4, 13)


def guessed(state: SQPState) -> Array:
    """The curvature at which the terms of the gradient would move each entry by about its size."""
    here = state.here
    sizes = state.present_sizes()
    terms = dot(np.abs(here.gradient) + np.abs(state.now.y) @ abs(here.jacobian), sizes)
    return (terms / sizes.size or state.first_objective_terms or 1.0) / sizes**2


def first_model(state: SQPState, oracle: Oracle) -> Model:
    hessian = _Hessian(state, oracle)
    if model := hessian.newton(_FLAT):
        return model
    if state.now.x.size <= FEW:
        return DenseModel(BFGS(np.diag(guessed(state))))
    is_lagrangian = oracle.x_set.is_separable and state.y_limits.is_multiplier.all()
    if (
        oracle.has_fallback
        and is_lagrangian
        and state.now.x.size > max(_LONG, _FOR_A_CONSTRAINT * state.now.y.size)
    ):
        # Each step of L-BFGS would cost a program here, where a penalty on so few needs none.
        raise GivesUp("the Hessian is large and dense, and y short", may_try_again=False)
    return hessian.bought() if _is_due(state, oracle) else LimitedModel.on(hessian.diagonal())


def next_model(
    state: SQPState, oracle: Oracle, move: Array, change: Array, length: float, is_noise: bool
) -> Model:
    """After a move of this `length`, as a share of the step, which changed the gradient so."""
    model = state.model
    assert model is not None
    if isinstance(model, NewtonModel):
        factor = 1 / _DAMPING_CHANGE if length == 1 else _DAMPING_CHANGE if length < 0.2 else 1
        damping = min(max(model.damping * factor, _LEAST_DAMPING), _MOST_DAMPING)
        hessian = _Hessian(state, oracle)
        if found := hessian.newton(damping, model.pattern):
            return found
        return hessian.bought() if _is_due(state, oracle) else LimitedModel.on(hessian.diagonal())
    if isinstance(model, LimitedModel) and _is_due(state, oracle):
        return _Hessian(state, oracle).bought()
    # Sizes that were badly guessed may have hidden a pattern, so it is looked for ever more rarely.
    looks_again = isinstance(model, LimitedModel) and (state.iteration + 1).bit_count() == 1
    if looks_again and (found := _Hessian(state, oracle).newton(_FLAT)):
        return found
    model.update(move, change, may_shrink=length == 1 and not is_noise)
    return model


def fresh_model(state: SQPState, oracle: Oracle) -> Model:
    """In the place of a model that has proved far off."""
    hessian = _Hessian(state, oracle)
    if isinstance(state.model, NewtonModel):
        damping = max(state.model.damping * _DAMPING_CHANGE**2, _FLAT)
        if found := hessian.newton(damping, state.model.pattern):
            return found
    if isinstance(state.model, DenseModel) or _is_due(state, oracle):
        return hessian.bought()
    return LimitedModel.on(hessian.diagonal())


def _is_due(state: SQPState, oracle: Oracle) -> bool:
    """Whether to buy the whole Hessian. Waiting until as much is spent at most doubles the cost."""
    size = state.now.x.size
    n = oracle.n
    are_passes_due = size * n <= oracle.calls + (_ADVANCE * n if n * size**2 <= _CHEAP else 0)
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
        # At that size it would count as much as all others together.
        self._sizes = np.where(peaks > 0, np.minimum(sizes, 1e3 * peaks), sizes / self._size)
        self._probe: Probe | None = None
        self._signs = np.ones(self._size)

    def newton(self, damping: float, pattern: Matrix | None = None) -> NewtonModel | None:
        """None unless the Hessian is given, or a few products recover it."""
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

    def bought(self) -> Model:
        """The Hessian by a product for each variable. It may turn out to be sparse after all."""
        found = self._by_columns()
        self._state.refresh_at = 2 * self._state.iteration + self._size
        if matrices.is_sparse(found) and np.isfinite(found.data).all():
            pattern = sparsity.pattern_of(found)
            if sparsity.colours_of(pattern, self._most_colours) is not None:
                return self._made_convex(found, _FLAT, pattern)
        found = matrices.dense(found) / self._sizes / self._sizes[:, None]
        # An entry of little weight has a curvature to match, far below that of the rest.
        here = self._state.here
        own = finite_part(np.abs(found.diagonal()))
        pulls = np.abs(here.gradient) + np.abs(self._state.now.y) @ abs(here.jacobian)
        pulls = np.maximum(pulls / self._state.present_sizes(), own)
        floor = _FLAT * np.minimum(guessed(self._state), np.where(pulls > 0, pulls, np.inf))
        found = metric.made_positive(found, np.maximum(own, floor), self._oracle.precision)
        return DenseModel(BFGS(found + np.diag(np.maximum(floor - own, 0))))

    def diagonal(self) -> Array:
        """Roughly the diagonal, from two sweeps of Ruiz's equilibration by random products."""
        scales: Array = np.ones(self._size)
        for sweep in range(2):
            directions = (scales * uneven_vector(self._size, 2 * sweep + k) for k in range(2))
            lengths = np.sqrt(sum(self._times(each) ** 2 for each in directions) / 2) / scales
            lengths = np.fmax(lengths, _FLAT * guessed(self._state) * self._sizes**2)
            scales = metric.filled(lengths) ** -0.5
            scales /= scales.max()
        return metric.shrunk(metric.filled(lengths / self._sizes**2))

    @property
    def _most_colours(self) -> int:
        return min(_MOST_COLOURS, int(_SHARE_OF_COLOURS * self._size))

    def _times(self, direction: Array) -> Array:
        """The product with `_signs`·direction, where each sign is the way that x has room to go."""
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
                step *= min(max(state.last_reach, _SHORTEST), 1.0)
            self._probe = Probe(oracle, state.now, gradient, self._sizes, step)
            self._signs = self._probe.signs
        return self._sizes * self._probe.signed_change(direction).x

    def _column(self, entry: int) -> Array:
        return self._times(sparsity.unit_vector(self._size, entry)) * self._signs[entry]

    def _by_columns(self) -> Matrix:
        found = sparsity.from_rows(map(self._column, range(self._size)), (self._size,) * 2)
        if self._probe and not self._oracle.x_set.is_separable:
            moves = np.array([self._probe.taken(each) for each in np.eye(self._size)])
            found = matrices.dense(found) @ moves.T
        return (found + found.T) / 2

    def _by_colours(self, known: Matrix | None) -> tuple[Matrix | None, Matrix | None]:
        """The Hessian and its pattern, if one of the guesses at that holds."""
        direction = np.abs(uneven_vector(self._size))
        if not (product := self._times(direction)).any():
            return matrices.compact(sparse.csr_array((self._size, self._size))), known
        for pattern in self._patterns(known):
            colours = sparsity.colours_of(pattern, self._most_colours)
            if colours is None:
                continue
            found = sparsity.by_colours(self._times, pattern, colours)
            terms = abs(found) @ direction + _FLAT * guessed(self._state) * self._sizes**2
            agrees = np.abs(product - found @ direction) <= _AGREEMENT * terms
            if agrees.mean() >= (_MOST_ROWS if pattern is known else 1):
                found = matrices.scaled(found, None, self._signs)
                return matrices.compact((found + found.T) / 2), pattern
        return None, None

    def _patterns(self, known: Matrix | None) -> Iterator[Matrix]:
        """The last pattern; then the diagonals that some columns touch, and more of those together
        with each pair of variables that share a constraint."""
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
        """At a minimum the Hessian is positive only along the active constraints. A penalty on
        those leaves the step as it is, so that is tried first, and then a shift of the diagonal."""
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
        """The Hessian and the gradient of half the squared distances to the active limits."""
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
    """With zeros in the place of the long rows."""
    found = matrices.scaled(matrix, 1.0 * (np.diff(matrix.indptr) <= _LONGEST_PENALISED_ROW))
    found.eliminate_zeros()
    return found
