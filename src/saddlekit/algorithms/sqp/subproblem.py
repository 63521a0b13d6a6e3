"""The quadratic program that gives a step d, and the y that goes with it:

    min over d of   ⟨g, d⟩ + ⟨d, Bd⟩/2 + max over y ∈ Y of ⟨y, c + Jd⟩.

Y is the polytope low ≤ (y, Ay) ≤ high. By duality the maximum is the least, over a free t for each
row of A, of Σ max(lowⱼ·rⱼ, highⱼ·rⱼ), where r = (c + Jd − Aᵀt, t). Each term of that sum is a
linear cost and a row of the program. An infinite bound makes the row a constraint on the sign of
rⱼ, and a finite one lets it be broken by a slack variable at a price. So multipliers give the usual
program of SQP, and a simplex gives the epigraph of the largest function.
"""

import numpy as np
from scipy import sparse

from saddlekit._vectors import Array
from saddlekit.algebra import matrices, quadratic
from saddlekit.algebra.matrices import Matrix
from saddlekit.algorithms.sqp.models import NewtonModel
from saddlekit.algorithms.sqp.state import SQPState, Step

# The thresholds below were chosen by judgement, unless a source is named.

# In the program's units no entry of the gradient is above this, which leaves it enough digits.
_MAX_GRADIENT = 1e4
# In the program's units, a move under this is only rounding.
_NEGLIGIBLE_MOVE = 1e-14
# The number of rows is many or few beside that of the variables if they differ by this factor.
_ASPECT_RATIO = 4


def solve(state: SQPState, values: Array, caps: Array | None = None) -> Step | None:
    """Solve the program with these `values` as c, or return None if it has no solution.

    `caps` bound the multipliers, and so let each constraint be broken at that price.
    """
    assert state.model is not None
    step = _solved_in(state, values, caps, *_units(state))
    if step is None:
        # The constraints may ask for a far longer step than the last, too long for those units.
        sizes = state.present_sizes()
        diagonal = state.model.diagonal()
        level = float(np.median(diagonal * sizes**2))
        step = _solved_in(state, values, caps, level, np.minimum(sizes, np.sqrt(level / diagonal)))
    return step


def _solved_in(
    state: SQPState, values: Array, caps: Array | None, level: float, units: Array
) -> Step | None:
    """Build and solve the program, with f in units of `level` and x in these `units`.

    Its variables are d, t, the slacks, and any further ones of the model, in that order.
    """
    assert state.model is not None
    (x, y) = state.now
    here = state.here
    x_limits = state.x_limits
    y_limits = state.y_limits
    low = y_limits.low
    high = y_limits.high
    if caps is not None:
        low = low.copy()
        high = high.copy()
        below, above = y_limits.is_open
        low[: y.size][below] = -caps[below]
        high[: y.size][above] = caps[above]

    # The point of y's limits that is nearest to 0 gives the linear cost, and the program's
    # multipliers give the rest of y.
    base = np.minimum(np.maximum(low, 0.0), high)
    offsets, rows = _residuals(state, values, level, units)
    slope = base @ rows
    slope[: x.size] += here.gradient * units / level
    if isinstance(state.model, NewtonModel):
        slope[: x.size] += state.model.penalty_slope * units / level

    # A slack is scaled like the largest entry of its row.
    rising = np.flatnonzero((base < high) & (high < np.inf))
    falling = np.flatnonzero((-np.inf < low) & (low < base))
    slacks = None
    slack_costs = np.zeros(0)
    if rising.size or falling.size:
        broken = np.concatenate([rising, falling])
        lengths = matrices.largest(rows, axis=1)[broken]
        lengths = np.where(lengths > 0, lengths, np.abs(offsets[broken]) + 1e-300)
        signs = np.repeat([-1.0, 1.0], [rising.size, falling.size])
        places = broken, np.arange(broken.size)
        slacks = sparse.csr_array((signs * lengths, places), (offsets.size, broken.size))
        slack_costs = lengths * np.concatenate([(high - base)[rising], (base - low)[falling]])

    matrix, ties = state.model.lifted(units / level**0.5)
    matrix, rows = _assembled(matrix, ties, rows, x_limits.rows * units, slacks, x.size)
    at = np.concatenate([x, x_limits.rows @ x])
    unbounded = np.full(slope.size - x.size, np.inf)
    lifts = np.full(matrix.shape[0] - slope.size - slack_costs.size, np.inf)
    tied = np.zeros(0 if ties is None else ties.shape[0])
    below = x_limits.low - at
    above = x_limits.high - at

    # The limits are on the variables, and then on r, the rows of x's set and the model's rows.
    program = quadratic.Program(
        matrix,
        np.concatenate([slope, slack_costs, np.zeros(lifts.size)]),
        rows,
        np.concatenate(
            [
                below[: x.size] / units,
                -unbounded,
                np.zeros(slack_costs.size),
                -lifts,
                np.where(low < base, -offsets, -np.inf),
                below[x.size :],
                tied,
            ]
        ),
        np.concatenate(
            [
                above[: x.size] / units,
                unbounded,
                np.full(slack_costs.size, np.inf),
                lifts,
                np.where(base < high, -offsets, np.inf),
                above[x.size :],
                tied,
            ]
        ),
    )
    first_row = program.slope.size
    likely = np.zeros(program.low.size, bool)
    likely[first_row : first_row + y.size] = y != base[: y.size]
    found = quadratic.minimise(program, likely)
    if found is None:
        return None

    pulls = found.forces[first_row:]
    pressed = found.forces[: x.size]
    target = x + units * found.point[: x.size]
    # An entry must not leave 0 by rounding alone, or it would seem to have that size.
    target[(x == 0) & (np.abs(found.point[: x.size]) < _NEGLIGIBLE_MOVE)] = 0.0
    least = x_limits.low[: x.size]
    most = x_limits.high[: x.size]
    target = np.where(pressed < 0, least, np.where(pressed > 0, most, target))
    y = np.minimum(np.maximum((base + pulls[: base.size])[: y.size], low[: y.size]), high[: y.size])
    # A slack that is in use puts its entry of y exactly at its bound.
    is_used = found.forces[slope.size : slope.size + slack_costs.size] == 0
    for entries, bounds, used in zip(
        (rising, falling),
        (high, low),
        (is_used[: rising.size], is_used[rising.size :]),
        strict=True,
    ):
        at_bound = entries[used & (entries < y.size)]
        y[at_bound] = bounds[at_bound]
    x_forces = level * np.concatenate([pressed / units, pulls[base.size :][: len(x_limits.rows)]])
    return Step(np.minimum(np.maximum(target, least), most), y, x_forces, caps)


def _units(state: SQPState) -> tuple[float, Array]:
    """Return a unit of f, and one for each entry of x, in which the step is likely about 1."""
    assert state.model is not None
    here = state.here
    sizes = state.present_sizes()
    diagonal = state.model.diagonal()
    pulls = (np.abs(here.gradient) + np.abs(state.now.y) @ abs(here.jacobian)) / _MAX_GRADIENT
    least = np.minimum(pulls * sizes, pulls**2 / diagonal).max()
    level = max(state.decrement / sizes.size, least) or float((diagonal * sizes**2).min())
    return level, np.minimum(sizes, np.sqrt(level / diagonal))


def _residuals(state: SQPState, values: Array, level: float, units: Array) -> tuple[Array, Matrix]:
    """Return the offsets and rows for which r = offsets + rows·(d, t), in the program's units."""
    rows = matrices.scaled(state.here.jacobian, None, units / level)
    sums = state.y_limits.rows
    if not len(sums):
        return values / level, rows

    # Each t starts from its best value for d = 0, or near it, so that its change is small.
    totals = state.y_limits.high[values.size :]
    weights = np.abs(sums * state.now.y)
    first = (weights * sums) @ values / np.maximum((weights * sums**2).sum(axis=1), 1e-300)
    first *= state.y_limits.low[values.size :] == totals
    scales = 1 / np.where(np.isfinite(totals) & (totals != 0), np.abs(totals), 1.0)
    columns = np.concatenate([-sums.T, np.eye(len(sums))]) * scales
    rows = matrices.stacked([rows, np.zeros((len(sums), units.size))])
    if matrices.is_sparse(rows):
        rows = sparse.hstack([rows, sparse.csr_array(columns)], format="csr")
    else:
        rows = np.concatenate([rows, columns], axis=1)
    return np.concatenate([values - first @ sums, first]) / level, rows


def _assembled(
    matrix: Matrix,
    ties: Matrix | None,
    rows: Matrix,
    x_rows: Array,
    slacks: Matrix | None,
    size: int,
) -> tuple[Matrix, Matrix]:
    """Return the program's matrix and rows, over d, t, the slacks and the model's variables."""
    first_lift = rows.shape[1] + (0 if slacks is None else slacks.shape[1])
    width = first_lift + matrix.shape[0] - size
    if width == size and not len(x_rows):
        return _in_same_form(matrix, rows)
    if ties is None and (
        width * len(x_rows) + width * rows.shape[0] <= matrices.SMALL
        or (slacks is None and not matrices.is_sparse(matrix))
    ):
        whole = np.zeros((width, width))
        whole[:size, :size] = matrices.dense(matrix)
        both = np.zeros((rows.shape[0] + len(x_rows), width))
        both[: rows.shape[0], : rows.shape[1]] = matrices.dense(rows)
        both[rows.shape[0] :, :size] = x_rows
        if slacks is not None:
            both[: rows.shape[0], rows.shape[1] :] = slacks.toarray()
        return whole, both

    # This matrix takes the model's variables to their places among all.
    own = np.arange(matrix.shape[0])
    places = own, np.where(own < size, own, own - size + first_lift)
    spread = sparse.csr_array((np.ones(own.size), places), (own.size, width))
    rows = sparse.hstack([sparse.csr_array(rows), *([] if slacks is None else [slacks])], "csr")
    rows.resize(rows.shape[0], width)
    parts = [rows, sparse.csr_array(x_rows) @ spread[:size]]
    parts += [] if ties is None else [ties @ spread]
    return sparse.csr_array(spread.T @ sparse.csr_array(matrix) @ spread), matrices.stacked(parts)


def _in_same_form(matrix: Matrix, rows: Matrix) -> tuple[Matrix, Matrix]:
    """Return both as dense arrays if the factorisation would be dense anyway, or else as given.

    A dense matrix makes it so unless the rows are many, and dense rows do unless they are few.
    """
    is_dense = not matrices.is_sparse(matrix) and rows.shape[0] <= _ASPECT_RATIO * rows.shape[1]
    is_dense |= not matrices.is_sparse(rows) and _ASPECT_RATIO * rows.shape[0] >= rows.shape[1]
    return (matrices.dense(matrix), matrices.dense(rows)) if is_dense else (matrix, rows)
