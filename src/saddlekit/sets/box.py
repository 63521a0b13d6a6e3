"""Boxes, and the whole space."""

import numpy as np
from numpy.typing import ArrayLike

from saddlekit import _checks
from saddlekit._compile import kernel
from saddlekit._vectors import Array, norm
from saddlekit.sets.base import FeasibleSet


class Box(FeasibleSet):
    """The box low ≤ xᵢ ≤ high.

    Args:
        low: The lower bound, as one number or one for each coordinate. It may be −inf.
        high: The upper bound, in either form. It may be inf.

    Raises:
        ValueError: If the bounds differ in length, or leave the box empty.

    Examples:
        >>> import saddlekit as sk
        >>> sk.sets.Box(0, [1, 2]).project([-1.0, 3.0])
        array([0., 2.])
    """

    is_separable = True

    def __init__(self, low: ArrayLike, high: ArrayLike) -> None:
        low = _checks.unmasked("low", low)
        high = _checks.unmasked("high", high)
        lows = np.ravel(low).astype(float)
        highs = np.ravel(high).astype(float)
        if lows.size != highs.size and 1 not in (lows.size, highs.size):
            raise ValueError(f"Box has {lows.size} lower bounds but {highs.size} upper bounds")
        self.low, self.high = (bound.copy() for bound in np.broadcast_arrays(lows, highs))
        if not np.all((self.low <= self.high) & (self.low < np.inf) & (self.high > -np.inf)):
            raise ValueError(f"Box needs low <= high, got low={low!r} and high={high!r}")
        self.is_bounded = bool(np.isfinite([self.low, self.high]).all())

    def __repr__(self) -> str:
        return f"Box({self.low.squeeze()}, {self.high.squeeze()})"

    def centre(self, size: int) -> Array:
        """Return each interval's midpoint, or its point nearest 0 if it is unbounded."""
        bounded = np.isfinite(self.low) & np.isfinite(self.high)
        self.check_size(size)
        middle = np.where(bounded, self.low, 0) / 2 + np.where(bounded, self.high, 0) / 2
        return self.project(np.broadcast_to(middle, size))

    def maximise(self, direction: ArrayLike) -> Array:
        """Return the corner that the direction points to, with the centre where it is 0.

        Raises:
            ValueError: If the box is unbounded in this direction.
        """
        _checks.unmasked("direction", direction)
        slope = np.ravel(direction)
        best = np.select([slope > 0, slope < 0], [self.high, self.low], self.centre(slope.size))
        if not np.isfinite(best).all():
            raise ValueError(f"{self} is unbounded in this direction, so there is no maximum")
        return best

    def check_size(self, size: int) -> None:
        """Raise ValueError if the bounds are vectors of another size."""
        if self.low.size not in (1, size):
            raise ValueError(f"Box has {self.low.size} bounds, but the vector has {size} entries")

    def project_in_place(self, point: Array) -> None:
        """Clip each entry to its bounds."""
        _clip(point, self.low, self.high)

    def tangent_part(self, point: Array, direction: Array) -> Array:
        """Return the direction, with 0 wherever it pushes against a bound that is reached."""
        blocked = np.where(direction < 0, point <= self.low, point >= self.high)
        return np.where(blocked, 0.0, direction)

    def projected_moves(self, point: Array, nearest: Array, moves: Array) -> Array:
        """Return the moves, with 0 in the entries that were clipped."""
        return moves * (point == nearest)

    def linear_limits(self, size: int) -> tuple[Array, Array, Array]:
        """Return a matrix with no rows, and the bounds."""
        return (
            np.zeros((0, size)),
            np.broadcast_to(self.low, size),
            np.broadcast_to(self.high, size),
        )


class NonNegative(Box):
    """The nonnegative orthant yᵢ ≥ 0, which holds the multipliers of constraints gᵢ(x) ≤ 0.

    Examples:
        >>> import saddlekit as sk
        >>> sk.sets.NonNegative().project([-1.0, 2.0])
        array([0., 2.])
    """

    def __init__(self) -> None:
        super().__init__(0, np.inf)

    def __repr__(self) -> str:
        return "NonNegative()"


class WholeSpace(Box):
    """The set of all vectors, which a player has unless it is given another.

    Examples:
        >>> import saddlekit as sk
        >>> sk.sets.WholeSpace().project([-1.0, 2.0])
        array([-1.,  2.])
    """

    def __init__(self) -> None:
        super().__init__(-np.inf, np.inf)

    def __repr__(self) -> str:
        return "WholeSpace()"

    def project_in_place(self, point: Array) -> None:
        """Leave the point as it is."""

    def tangent_part(self, point: Array, direction: Array) -> Array:
        """Return the whole direction, since nothing blocks it."""
        return direction

    def normal_distance(self, point: ArrayLike, gradient: ArrayLike) -> float:
        """Return the gradient's norm, since the normal cone holds only 0."""
        return norm(np.ravel(gradient))


@kernel
def _clip(point: Array, low: Array, high: Array) -> None:
    # A stride of 0 lets a single pair of bounds serve every entry.
    stride = 1 if low.size > 1 else 0
    for i in range(point.size):
        point[i] = min(max(point[i], low[i * stride]), high[i * stride])
