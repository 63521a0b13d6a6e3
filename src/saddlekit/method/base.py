"""What a run asks of a rule for step sizes."""

from saddlekit._state import Saved
from saddlekit._vectors import Pair
from saddlekit.algorithms.base import Algorithm

STEP_SIZES = ("eta_x", "eta_y")
STEP_NAMES = (*STEP_SIZES, "r", "rho")


class StepRule:
    """Holds the algorithm with the steps now in force. By itself it never changes them."""

    state: Saved | None = None
    # The oracle calls that its first review must have, and those that it would like.
    least_calls = first_calls = 0

    def __init__(self, algorithm: Algorithm) -> None:
        self.algorithm = algorithm

    def settings(self) -> dict[str, float]:
        return {k: v for k, v in self.algorithm.settings().items() if k in STEP_NAMES}

    def warm_start(self) -> dict[str, object]:
        """The fields of `state` that hold for a later run from where this one is."""
        return {}

    def best_point(self) -> Pair | None:
        """The point to which it would go back."""
        return None

    def is_due(self, iterations: int) -> bool:
        return False

    def review(self, point: Pair, iterations: int) -> Pair | None:
        """Adjust the steps. Returns a point to restart from, if the run should go back."""
        return None

    def recover(self, iterations: int) -> Pair | None:
        """After divergence: a point to restart from with smaller steps, or None to give up."""
        return None
