"""The interface between a run and its rule for step sizes."""

from saddlekit._state import Saved
from saddlekit._vectors import Pair
from saddlekit.algorithms.base import Algorithm

STEP_SIZES = ("eta_x", "eta_y")
STEP_NAMES = (*STEP_SIZES, "r", "rho")


class StepRule:
    """The base of all step rules. By itself it never changes the steps.

    Attributes:
        algorithm: The algorithm, with the step sizes that are now in force.
        state: What the rule keeps in a checkpoint, if anything.
        least_calls: The fewest oracle calls with which the first review can be made.
        first_calls: The oracle calls that the first review takes if the budget allows.
    """

    state: Saved | None = None
    least_calls = 0
    first_calls = 0

    def __init__(self, algorithm: Algorithm) -> None:
        self.algorithm = algorithm

    def settings(self) -> dict[str, float]:
        """Return those of the algorithm's settings that a step rule may choose."""
        return {k: v for k, v in self.algorithm.settings().items() if k in STEP_NAMES}

    def warm_start(self) -> dict[str, object]:
        """Return the fields of `state` that a later run from this point can reuse."""
        return {}

    def best_point(self) -> Pair | None:
        """Return the point from which the rule would restart, if it keeps one."""
        return None

    def is_due(self, iterations: int) -> bool:
        """Return whether it is time for a review. This is asked after every iteration."""
        return False

    def review(self, point: Pair, iterations: int) -> Pair | None:
        """Adjust the steps, and return a point to restart from if the run should go back."""
        return None

    def recover(self, iterations: int) -> Pair | None:
        """Shrink the steps after divergence. Return a restart point, or None to give up."""
        return None
