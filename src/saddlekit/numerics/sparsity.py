"""A sparse matrix from a few of its products with vectors (Curtis, Powell and Reid 1974).

Columns that share no row get one colour, and a single product then gives them all.
"""

from collections.abc import Callable, Iterable

import numpy as np
from scipy import sparse

from saddlekit import _memory
from saddlekit._compile import kernel
from saddlekit._vectors import Array, Indices
from saddlekit.algebra.matrices import SMALL, Matrix, compact

Product = Callable[[Array], Array]

# An entry takes 12 bytes, and building a sparse matrix makes a few copies of it.
_BYTES_PER_ENTRY = 50
# After this many rows, their mean length shows whether all will fit in memory. The number was
# chosen by judgement (test_a_jacobian_that_cannot_fit_is_refused_after_a_few_columns in
# tests/test_structure.py tests the refusal).
_SAMPLED_ROWS = 16


def pattern_of(matrix: Matrix) -> Matrix:
    """Return a sparse matrix that is true wherever this one is not 0."""
    return sparse.csr_array(matrix != 0)


def colours_of(pattern: Matrix, most: int) -> Indices | None:
    """Return a colour from 0 upward for each column, or None if more than `most` are needed."""
    if np.diff(pattern.indptr).max(initial=0) > most:
        return None
    by_column = sparse.csc_array(pattern)
    indices = pattern.indptr, pattern.indices, by_column.indptr, by_column.indices
    row_starts, columns, column_starts, rows = (each.astype(np.int64) for each in indices)
    colours = _greedy_colours(row_starts, columns, column_starts, rows, most)
    return colours if colours.min() >= 0 else None


def by_colours(times: Product, pattern: Matrix, colours: Indices) -> Matrix:
    """Recover a matrix that is 0 outside the pattern, from one product for each colour."""
    products = np.array([times(1.0 * (colours == k)) for k in range(colours.max() + 1)])
    rows = np.repeat(np.arange(pattern.shape[0]), np.diff(pattern.indptr))
    found = products[colours[pattern.indices], rows]
    return sparse.csr_array((found, pattern.indices.copy(), pattern.indptr.copy()), pattern.shape)


def from_rows(rows: Iterable[Array], shape: tuple[int, int]) -> Matrix:
    """Build a matrix from its rows, without the memory of a dense one if it is large and sparse.

    Raises:
        MemoryError: As soon as the first rows show that the rest would not fit.
    """
    if shape[0] * shape[1] <= SMALL:
        return np.array(list(rows)).reshape(shape)
    places = []
    numbers = []
    for row in rows:
        places.append(np.flatnonzero(row).astype(np.int32))
        numbers.append(row[places[-1]])
        if len(places) == _SAMPLED_ROWS:
            _memory.need(_BYTES_PER_ENTRY * sum(map(len, places)) * shape[0] / len(places))
    starts = np.cumsum([0, *map(len, places)])
    return compact(
        sparse.csr_array((np.concatenate(numbers), np.concatenate(places), starts), shape)
    )


def unit_vector(size: int, entry: int) -> Array:
    found = np.zeros(size)
    found[entry] = 1.0
    return found


@kernel
def _greedy_colours(
    row_starts: Indices, columns: Indices, column_starts: Indices, rows: Indices, most: int
) -> Indices:
    """Give each column the least colour that none of its neighbours has.

    If the colours run out, that column and all later ones are left at −1.
    """
    colours = np.full(column_starts.size - 1, -1)
    barred_for = np.full(most + 1, -1)
    for column in range(colours.size):
        for row in rows[column_starts[column] : column_starts[column + 1]]:
            for neighbour in columns[row_starts[row] : row_starts[row + 1]]:
                if colours[neighbour] >= 0:
                    barred_for[colours[neighbour]] = column
        colour = 0
        while barred_for[colour] == column:
            colour += 1
        if colour == most:
            break
        colours[column] = colour
    return colours
