"""The state of the saddle-point quasi-Newton method."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from saddlekit._state import Saved
from saddlekit._vectors import Array, Pair

# A coupling with more entries than this is kept as its latest few updates.
MOST_ENTRIES = 1_000_000
_UPDATES = 20


@dataclass
class Coupling(Saved):
    """A model K of how ∇ᵧf changes with x: `matrix`, plus the products of `in_y` and `in_x`."""

    matrix: Array | None
    in_y: Array
    in_x: Array
    count: int = 0

    @staticmethod
    def of(matrix: Array | None, x_size: int, y_size: int) -> "Coupling":
        is_dense = x_size * y_size <= MOST_ENTRIES
        if matrix is None and is_dense:
            matrix = np.zeros((y_size, x_size))
        room = 0 if is_dense else _UPDATES
        return Coupling(matrix, np.zeros((room, y_size)), np.zeros((room, x_size)))

    def times(self, x_move: Array) -> Array:
        """The change in ∇ᵧf over this move."""
        found = (self.in_x @ x_move) @ self.in_y
        return found if self.matrix is None else found + self.matrix @ x_move

    def transposed_times(self, y_move: Array) -> Array:
        """The change in ∇ₓf over this move."""
        found = (self.in_y @ y_move) @ self.in_x
        return found if self.matrix is None else found + y_move @ self.matrix

    def add(self, in_y: Array, in_x: Array) -> None:
        if self.matrix is not None and not len(self.in_x):
            self.matrix += np.outer(in_y, in_x)
            return
        slot = self.count % len(self.in_x)
        self.in_y[slot] = in_y
        self.in_x[slot] = in_x
        self.count += 1


@dataclass
class Visit(Saved):
    """A point with its gradient, and what the model of y makes of it."""

    point: Pair
    gradient: Pair
    value: float  # f
    # Whether `value` was evaluated. Otherwise the trapezoid rule carried it here from gradients.
    is_evaluated: bool
    response: Any = None  # the y that the model expects to be best
    gain: float = 0.0  # in f, on the way there
    surprise: float = 0.0  # by how much the last step in y missed its expected gain

    @property
    def phi(self) -> float:
        """The estimate of Φ at this x."""
        return self.value + self.gain


@dataclass
class SaddleState(Saved):
    iteration: int
    now: Pair
    # The first iteration fills these in.
    here: Any = None
    x_model: Any = None  # of the Hessian of Φ
    y_model: Any = None  # of minus the Hessian of f in y
    coupling: Any = None
    is_diagonal: bool = False  # whether the Hessian in y is
    rates: Array | None = None  # of `interior`, once y has proved unable to touch its bounds
    x_size: float = 1.0  # the length of x at the start, or a stand-in for it
    metric: Any = None  # the first model's diagonal, in which steps are measured
    radius: float = math.inf  # the longest step that x may take
    hoped: float = math.inf  # the decrease in Φ that the model predicts
    measured_at: int = 0  # the oracle calls at which the models were last measured
    left_then: float = 0.0  # what both players had left to gain at that time
    is_bought: bool = False  # whether they were measured whole
    is_fresh: bool = False  # whether x has yet to move since
    least_left: float = math.inf  # of what both players had left to gain
    idle_iterations: int = 0  # since that was halved, or Φ fell markedly
