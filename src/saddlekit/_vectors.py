"""Vectors, pairs of them, and the in-place arithmetic that an iteration is made of."""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from saddlekit._compile import kernel

Array = NDArray[np.floating[Any]]
Indices = NDArray[np.integer[Any]]
Curvature = Array | tuple[Array, Array]  # see Problem.curvature_in_x

_SHORT = 32  # entries, below which aligning a vector costs more than it saves


def zeros(size: int, like: Array | None = None) -> Array:
    """Zeros that start on a cache line, so that no wide load straddles two.

    They have double precision, unless they are to be like a vector that has single.
    """
    if size < _SHORT:
        return np.zeros(size, np.float32 if is_single(like) else np.float64)
    padded: Array = np.zeros(size + 16, np.float32 if is_single(like) else np.float64)
    start = -padded.ctypes.data % 64 // padded.itemsize
    return padded[start : start + size]


def is_single(vector: object) -> bool:
    return getattr(vector, "dtype", None) == np.float32


class Pair(NamedTuple):
    """One vector for each player: a point, or a gradient."""

    x: Array
    y: Array

    def blank(self) -> "Pair":
        return Pair(zeros(self.x.size, like=self.x), zeros(self.y.size))

    def copy(self) -> "Pair":
        twin = self.blank()
        twin.x[:], twin.y[:] = self
        return twin

    def clear(self) -> None:
        clear(self.x)
        clear(self.y)


@kernel
def clear(out: Array) -> None:
    for i in range(out.size):
        out[i] = 0.0


@kernel
def dot(u: Array, v: Array) -> float:
    """u @ v. BLAS would wake its threads, and its rounding would depend on their number."""
    total = 0.0
    for i in range(u.size):
        total += np.float64(u[i]) * v[i]
    return total


def norm(u: Array) -> float:
    return math.sqrt(dot(u, u))


@kernel
def blend(out: Array, a: float, b: float, v: Array) -> None:
    """out = a·out + b·v, for contiguous arrays of one shape."""
    flat = out.reshape(-1)
    other = v.reshape(-1)
    for i in range(flat.size):
        flat[i] = a * flat[i] + b * other[i]


@kernel
def fade(out: Array, kept: float) -> None:
    """out = kept·out, where what would sink into the slow subnormal numbers becomes 0."""
    least = np.finfo(out.dtype).tiny / kept
    for i in range(out.size):
        out[i] = 0.0 if abs(out[i]) < least else kept * out[i]


@kernel
def add_scaled_difference(out: Array, a: float, u: Array, v: Array) -> None:
    """out += a·(u − v)."""
    for i in range(out.size):
        out[i] += a * (u[i] - v[i])


@kernel
def add_row_sums(rows: Array, weight: float, left: Array, right: Array) -> None:
    """(left, right) += weight · the sum of the rows."""
    for k in range(rows.shape[0]):
        head = rows[k, : left.size]
        tail = rows[k, left.size :]
        for j in range(left.size):
            left[j] += weight * head[j]
        for j in range(right.size):
            right[j] += weight * tail[j]


@kernel
def exchange_rows(table: Array, batch: Indices, rows: Array) -> Array:
    """Store `rows` at table[batch], and return what was there."""
    stored = np.empty_like(rows)
    for k in range(batch.size):
        i = np.uint64(batch[k])
        for j in range(rows.shape[1]):
            stored[k, j] = table[i, j]
            table[i, j] = rows[k, j]
    return stored


@kernel
def subtract_rows(rows: Array, table: Array, batch: Indices) -> None:
    """rows −= table[batch]."""
    for k in range(batch.size):
        i = np.uint64(batch[k])
        for j in range(rows.shape[1]):
            rows[k, j] -= table[i, j]
