"""Kernels that read consecutive rows of a CSR matrix X, given as (starts, columns, values).

Loops along a row are unrolled by hand, since the compiler's vector gathers are slower on short
rows. Several outputs lie side by side in lanes of four, so that one read of a row serves them all.
"""

import numpy as np

from saddlekit._compile import kernel, ordered_kernel
from saddlekit._vectors import Array, Indices
from saddlekit.designs._batches import FOUR, ONE, THREE, TWO, times_entry


@ordered_kernel
def multiply(starts: Indices, columns: Indices, values: Array | None, x: Array, out: Array) -> None:
    """Write X @ x to `out`, for a model with one output."""
    at = np.uint64(starts[0])
    for i in range(out.size):
        stop = np.uint64(starts[i + 1])
        even = 0.0
        odd = 0.0
        while at + FOUR <= stop:
            even += times_entry(x[columns[at]], values, at)
            odd += times_entry(x[columns[at + ONE]], values, at + ONE)
            even += times_entry(x[columns[at + TWO]], values, at + TWO)
            odd += times_entry(x[columns[at + THREE]], values, at + THREE)
            at += FOUR
        if at + TWO <= stop:
            even += times_entry(x[columns[at]], values, at)
            odd += times_entry(x[columns[at + ONE]], values, at + ONE)
            at += TWO
        if at < stop:
            even += times_entry(x[columns[at]], values, at)
        out[i] = even + odd
        at = stop


@ordered_kernel
def sum_rows(
    starts: Indices,
    columns: Indices,
    values: Array | None,
    slopes: Array,
    weights: Array,
    width: int,
) -> Array:
    """Return (slopes · weights) @ X, for a model with one output."""
    out = np.zeros(width)
    for i in range(weights.size):
        factor = slopes[i] * weights[i]
        if factor == 0.0:
            continue
        at = np.uint64(starts[i])
        stop = np.uint64(starts[i + 1])
        while at + FOUR <= stop:
            a = columns[at]
            b = columns[at + ONE]
            c = columns[at + TWO]
            d = columns[at + THREE]
            out[a] += times_entry(factor, values, at)
            out[b] += times_entry(factor, values, at + ONE)
            out[c] += times_entry(factor, values, at + TWO)
            out[d] += times_entry(factor, values, at + THREE)
            at += FOUR
        if at + TWO <= stop:
            a = columns[at]
            b = columns[at + ONE]
            out[a] += times_entry(factor, values, at)
            out[b] += times_entry(factor, values, at + ONE)
            at += TWO
        if at < stop:
            out[columns[at]] += times_entry(factor, values, at)
    return out


def lanes_of(model: Array) -> Array:
    """Return the model transposed, and padded with zeros to a multiple of four outputs."""
    lanes = np.zeros((model.shape[1], -(-len(model) // 4) * 4))
    lanes[:, : len(model)] = model.T
    return lanes


@ordered_kernel
def multiply_lanes(
    starts: Indices, columns: Indices, values: Array | None, lanes: Array, out: Array, first: int
) -> None:
    """Write model @ Xᵀ to the columns of `out` from `first` on, given `lanes_of(model)`."""
    totals = np.empty(lanes.shape[1])
    for i in range(starts.size - 1):
        for lane in range(lanes.shape[1] // 4):
            k = np.uint64(lane) * FOUR
            a = b = c = d = 0.0
            for at in range(np.uint64(starts[i]), np.uint64(starts[i + 1])):
                j = columns[at]
                a += times_entry(lanes[j, k], values, at)
                b += times_entry(lanes[j, k + ONE], values, at)
                c += times_entry(lanes[j, k + TWO], values, at)
                d += times_entry(lanes[j, k + THREE], values, at)
            totals[k] = a
            totals[k + ONE] = b
            totals[k + TWO] = c
            totals[k + THREE] = d
        for output in range(out.shape[0]):
            out[output, np.uint64(first + i)] = totals[output]


@ordered_kernel
def sum_lanes(
    starts: Indices,
    columns: Indices,
    values: Array | None,
    slopes: Array,
    first: int,
    weights: Array,
    width: int,
) -> Array:
    """Return (slopes · weights) @ X, laid out as by `lanes_of`.

    These rows' slopes begin at column `first`.
    """
    factors = np.zeros((slopes.shape[0] + 3) // 4 * 4)
    out = np.zeros((width, factors.size))
    for i in range(weights.size):
        if weights[i] == 0.0:
            continue
        for output in range(slopes.shape[0]):
            factors[output] = weights[i] * slopes[output, np.uint64(first + i)]
        for lane in range(factors.size // 4):
            k = np.uint64(lane) * FOUR
            a = factors[k]
            b = factors[k + ONE]
            c = factors[k + TWO]
            d = factors[k + THREE]
            for at in range(np.uint64(starts[i]), np.uint64(starts[i + 1])):
                j = columns[at]
                value = times_entry(1.0, values, at)
                out[j, k] += a * value
                out[j, k + ONE] += b * value
                out[j, k + TWO] += c * value
                out[j, k + THREE] += d * value
    return out


@kernel
def half_gram(
    starts: Indices,
    columns: Indices,
    values: Array | None,
    batch: Indices,
    weights: Array,
    width: int,
) -> Array:
    """Return a matrix that, added to its transpose, is X[batch]ᵀ diag(weights) X[batch]."""
    half = np.zeros((width, width))
    for k in range(batch.size):
        i = np.uint64(batch[k])
        start = np.uint64(starts[i])
        stop = np.uint64(starts[i + ONE])
        for a in range(start, stop):
            j = columns[a]
            factor = times_entry(weights[k], values, a)
            half[j, j] += times_entry(0.5 * factor, values, a)
            for b in range(start, a):
                half[j, columns[b]] += times_entry(factor, values, b)
    return half


@kernel
def column_squares(
    starts: Indices, columns: Indices, values: Array | None, weights: Array, width: int
) -> Array:
    """Return the diagonal of Xᵀ diag(weights) X."""
    out = np.zeros(width)
    for i in range(weights.size):
        weight = weights[i]
        for at in range(np.uint64(starts[i]), np.uint64(starts[i + 1])):
            out[columns[at]] += times_entry(times_entry(weight, values, at), values, at)
    return out


@ordered_kernel
def row_shares(starts: Indices, columns: Indices, values: Array, factors: Array) -> Array:
    """Return for each row the sum, over its entries, of factorⱼ · Xᵢⱼ² + 1/countⱼ.

    countⱼ is the number of entries stored in column j. If the factors are 1 over the columns' sums
    of squares, these terms are the row's shares of each column's squares and of its entries.
    """
    counts = np.zeros(factors.size)
    out = np.empty(starts.size - 1)
    for at in range(np.uint64(starts[-1])):
        counts[columns[at]] += 1.0
    for j in range(counts.size):
        counts[j] = 1.0 / counts[j]
    for i in range(out.size):
        total = 0.0
        for at in range(np.uint64(starts[i]), np.uint64(starts[i + 1])):
            total += factors[columns[at]] * values[at] * values[at] + counts[columns[at]]
        out[i] = total
    return out
