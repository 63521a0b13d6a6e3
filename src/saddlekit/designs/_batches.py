"""Kernels that visit scattered rows of a matrix X, given as (starts, columns, values).

Those are CSR's `indptr`, `indices` and `data`. For a dense matrix `columns` is None, and for a
sparse one whose entries are all 1, `values` is None.
"""

import numpy as np

from saddlekit._compile import kernel
from saddlekit._vectors import Array, Indices

# Unsigned offsets spare Numba its test for a negative index.
ONE, TWO, THREE, FOUR = np.arange(1, 5, dtype=np.uint64)


@kernel
def times_entry(factor: float, values: Array | None, at: np.uint64 | int) -> float:
    """Return factor · values[at], where None stands for values that are all 1."""
    return factor if values is None else factor * values[at]


@kernel
def multiply_rows(
    starts: Indices, columns: Indices | None, values: Array | None, batch: Indices, model: Array
) -> Array:
    """Return model @ X[batch]ᵀ."""
    products = np.empty((model.shape[0], batch.size))
    for output in range(model.shape[0]):
        x = model[output]
        for k in range(batch.size):
            i = np.uint64(batch[k])
            start = np.uint64(starts[i])
            stop = np.uint64(starts[i + ONE])
            total = 0.0
            if columns is None:
                if values is not None:
                    for j in range(stop - start):
                        total += values[start + j] * x[j]
            else:
                # This loop is unrolled by hand, since the compiler's vector gathers are slower on
                # short rows.
                at = start
                while at + FOUR <= stop:
                    total += times_entry(x[columns[at]], values, at)
                    total += times_entry(x[columns[at + ONE]], values, at + ONE)
                    total += times_entry(x[columns[at + TWO]], values, at + TWO)
                    total += times_entry(x[columns[at + THREE]], values, at + THREE)
                    at += FOUR
                while at < stop:
                    total += times_entry(x[columns[at]], values, at)
                    at += ONE
            products[output, k] = total
    return products


@kernel
def add_weighted_rows(
    starts: Indices,
    columns: Indices | None,
    values: Array | None,
    batch: Indices,
    rows: Array,
    scale: float,
    out: Array,
) -> None:
    """Add scale · rowsᵀ @ X[batch] to `out`."""
    for output in range(out.shape[0]):
        total = out[output]
        for k in range(batch.size):
            i = np.uint64(batch[k])
            start = np.uint64(starts[i])
            stop = np.uint64(starts[i + ONE])
            weight = scale * rows[k, output]
            for at in range(start, stop):
                j = at - start if columns is None else np.uint64(columns[at])
                total[j] += weight if values is None else weight * values[at]
