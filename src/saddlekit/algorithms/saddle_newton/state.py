"""The state of the saddle-point quasi-Newton method."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from saddlekit._state import Saved
from saddlekit._vectors import Array, Pair

# A coupling with more entries than this is kept as only its latest few rank-one updates. Both
# limits bound the memory, and were chosen by judgement.
MOST_ENTRIES = 1_000_000
_STORED_UPDATES = 20


@dataclass
class Coupling(Saved):
    """A model K of ∇ᵧₓf, which says how ∇ᵧf changes with x: K = matrix + in_yᵀ·in_x.

    Attributes:
        matrix: The dense part, or None if K is large and has not been measured.
        in_y: The left vectors of the latest rank-one updates, as rows of a ring buffer. It has no
            rows if K is small enough to update `matrix` itself.
        in_x: The right vectors of those updates.
        count: The number of updates that have entered the ring buffer.
    """

    matrix: Array | None
    in_y: Array
    in_x: Array
    count: int = 0

    @staticmethod
    def of(matrix: Array | None, x_size: int, y_size: int) -> "Coupling":
        """Return a model that starts from this matrix, or from zero if it is None."""
        is_dense = x_size * y_size <= MOST_ENTRIES
        if matrix is None and is_dense:
            matrix = np.zeros((y_size, x_size))
        room = 0 if is_dense else _STORED_UPDATES
        return Coupling(matrix, np.zeros((room, y_size)), np.zeros((room, x_size)))

    def times(self, x_move: Array) -> Array:
        """Return the change in ∇ᵧf over this move of x."""
        found = (self.in_x @ x_move) @ self.in_y
        return found if self.matrix is None else found + self.matrix @ x_move

    def transposed_times(self, y_move: Array) -> Array:
        """Return the change in ∇ₓf over this move of y."""
        found = (self.in_y @ y_move) @ self.in_x
        return found if self.matrix is None else found + y_move @ self.matrix

    def add(self, in_y: Array, in_x: Array) -> None:
        """Add the rank-one matrix in_y·in_xᵀ. In a full ring buffer it replaces the oldest."""
        if self.matrix is not None and not len(self.in_x):
            self.matrix += np.outer(in_y, in_x)
            return
        slot = self.count % len(self.in_x)
        self.in_y[slot] = in_y
        self.in_x[slot] = in_x
        self.count += 1


@dataclass
class Visit(Saved):
    """A point with its gradient, and what the model of y predicts there.

    Attributes:
        point: The point (x, y).
        gradient: The gradient of f there.
        value: The value of f there.
        is_evaluated: Whether `value` was evaluated. Otherwise the trapezoid rule carried it here
            from the gradients.
        response: The y that the model expects to be best at this x.
        gain: The rise in f that the model expects on the way to `response`.
        surprise: By how much the last step in y missed its expected gain.
    """

    point: Pair
    gradient: Pair
    value: float
    is_evaluated: bool
    response: Any = None
    gain: float = 0.0
    surprise: float = 0.0

    @property
    def phi(self) -> float:
        """The estimate of Φ at this x."""
        return self.value + self.gain


@dataclass
class SaddleState(Saved):
    """The state of `SaddleNewton`. The first step fills in all but the first two fields.

    Attributes:
        iteration: The number of steps taken.
        now: The present point.
        here: The `Visit` of that point.
        x_model: The model S of the Hessian of Φ.
        y_model: The model C of −∇ᵧᵧf.
        coupling: The model K of ∇ᵧₓf.
        is_diagonal: Whether the Hessian in y has proved to be diagonal.
        rates: The rates that `interior` steps by. They are None unless f has proved too steep for y
            to touch its bounds.
        x_size: The length of x at the start, or a typical length if that was 0.
        metric: The diagonal of the first S, in which steps are measured.
        radius: The length of the longest step that x may take.
        hoped: The decrease in Φ that the model predicts.
        measured_at: The oracle calls spent when the models were last measured, or found adequate.
        left_then: What both players had left to gain at that time.
        is_bought: Whether the models were measured whole, and not only their diagonals.
        is_fresh: Whether x has yet to move since they were measured.
        least_left: What both players had left to gain at the last iteration that made progress.
        idle_iterations: The iterations since that last halved, or Φ fell markedly.
    """

    iteration: int
    now: Pair
    here: Any = None
    x_model: Any = None
    y_model: Any = None
    coupling: Any = None
    is_diagonal: bool = False
    rates: Array | None = None
    x_size: float = 1.0
    metric: Any = None
    radius: float = math.inf
    hoped: float = math.inf
    measured_at: int = 0
    left_then: float = 0.0
    is_bought: bool = False
    is_fresh: bool = False
    least_left: float = math.inf
    idle_iterations: int = 0
