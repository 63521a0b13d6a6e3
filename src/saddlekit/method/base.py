"""What a run asks of any way of choosing step sizes."""

from typing import Any

from saddlekit._vectors import Pair
from saddlekit.algorithms.base import Algorithm, State

STEP_SIZES = ("eta_x", "eta_y")
STEP_NAMES = (*STEP_SIZES, "r", "rho")


class Steps:
    """Holds the algorithm with the steps now in force. By itself it never changes them."""

    # Whether the user chose the steps, so that the iterates must be the algorithm's own.
    are_given = False

    def __init__(self, algorithm: Algorithm) -> None:
        self.algorithm = algorithm
        self.state = State()

    def settings(self) -> dict[str, float]:
        return {k: v for k, v in self.algorithm.settings().items() if k in STEP_NAMES}

    def lessons(self) -> dict[str, Any]:
        """The part of `state` that holds for a later run from where this one is."""
        return {}

    def is_due(self, iterations: int) -> bool:
        return False

    def review(self, point: Pair, iterations: int) -> Pair | None:
        """Adjust the steps. Returns a point to restart from, if the run should go back."""
        return None

    def recover(self, iterations: int) -> Pair | None:
        """After divergence: a point to restart from with smaller steps, or None to give up."""
        return None
