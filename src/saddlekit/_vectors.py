"""Vectors, pairs of them, and the in-place arithmetic that an iteration is made of."""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from saddlekit._compile import kernel

Array = NDArray[np.floating[Any]]
Indices = NDArray[np.integer[Any]]
# A curvature in x takes either of the forms that `Problem.curvature_in_x` describes.
Curvature = Array | tuple[Array, Array]

# Aligning a vector of fewer entries than this costs more than it saves. The figure was chosen by
# judgement.
_MIN_ALIGNED_SIZE = 32
_CACHE_LINE_BYTES = 64
# This many entries fill a cache line in single precision, so an aligned start always fits.
_PADDING = 16


def zeros(size: int, like: Array | None = None) -> Array:
    """Return zeros that start on a cache line, so that no wide load straddles two.

    They have double precision, unless `like` has single precision.
    """
    if size < _MIN_ALIGNED_SIZE:
        return np.zeros(size, np.float32 if is_single(like) else np.float64)
    padded: Array = np.zeros(size + _PADDING, np.float32 if is_single(like) else np.float64)
    start = -padded.ctypes.data % _CACHE_LINE_BYTES // padded.itemsize
    return padded[start : start + size]


def is_single(vector: object) -> bool:
    """Return whether this is an array in single precision."""
    return getattr(vector, "dtype", None) == np.float32


class Pair(NamedTuple):
    """One vector for each player: a point (x, y), or a gradient (∇ₓf, ∇ᵧf).

    It is a named tuple, so it unpacks as `x, y = pair`. Its arrays may be changed in place.

    Args:
        x: The vector of the minimising player.
        y: The vector of the maximising player.

    Examples:
        >>> import numpy as np
        >>> import saddlekit as sk
        >>> point = sk.Pair(np.array([1.0, 2.0]), np.array([3.0]))
        >>> kept = point.copy()
        >>> point.clear()
        >>> point.x, kept.x
        (array([0., 0.]), array([1., 2.]))
    """

    x: Array
    y: Array

    def blank(self) -> "Pair":
        """Return a pair of zeros of the same sizes. Its x keeps single precision, if x has it."""
        return Pair(zeros(self.x.size, like=self.x), zeros(self.y.size))

    def copy(self) -> "Pair":
        """Return a copy that shares no memory with this pair."""
        twin = self.blank()
        twin.x[:], twin.y[:] = self
        return twin

    def clear(self) -> None:
        """Set both vectors to zero, in place."""
        clear(self.x)
        clear(self.y)


@kernel
def clear(out: Array) -> None:
    for i in range(out.size):
        out[i] = 0.0


@kernel
def dot(u: Array, v: Array) -> float:
    """Return u @ v, summed in double precision.

    BLAS would wake its threads, and its rounding would depend on their number.
    """
    total = 0.0
    for i in range(u.size):
        total += np.float64(u[i]) * v[i]
    return total


def norm(u: Array) -> float:
    """Return the Euclidean norm, without BLAS."""
    return math.sqrt(dot(u, u))


@kernel
def blend(out: Array, a: float, b: float, v: Array) -> None:
    """Set out = a·out + b·v, for contiguous arrays of one shape."""
    flat = out.reshape(-1)
    other = v.reshape(-1)
    for i in range(flat.size):
        flat[i] = a * flat[i] + b * other[i]


@kernel
def fade(out: Array, kept: float) -> None:
    """Set out = kept·out. An entry that would become subnormal, and so slow, becomes 0."""
    least = np.finfo(out.dtype).tiny / kept
    for i in range(out.size):
        out[i] = 0.0 if abs(out[i]) < least else kept * out[i]


@kernel
def add_scaled_difference(out: Array, a: float, u: Array, v: Array) -> None:
    """Add a·(u − v) to `out`."""
    for i in range(out.size):
        out[i] += a * (u[i] - v[i])


@kernel
def add_row_sums(rows: Array, weight: float, left: Array, right: Array) -> None:
    """Add `weight` times the sum of the rows to the concatenation of `left` and `right`."""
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
    """Subtract table[batch] from `rows`, in place."""
    for k in range(batch.size):
        i = np.uint64(batch[k])
        for j in range(rows.shape[1]):
            rows[k, j] -= table[i, j]
