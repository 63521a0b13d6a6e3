"""Step sizes that the user gave, and what a run asks of any way of choosing them."""

from saddlekit._vectors import Pair
from saddlekit.algorithms.base import Algorithm, State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.problems.base import Problem

STEP_NAMES = ("eta_x", "eta_y", "r", "rho")


class FixedSteps:
    """The user's step sizes, with light smoothing unless r and rho are given too."""

    are_fixed = True

    def __init__(self, problem: Problem, algorithm: Algorithm, oracle: Oracle) -> None:
        self.algorithm = algorithm
        if self.are_fixed:
            self.algorithm = algorithm._with_defaults(r=0.1 / algorithm.eta_x, rho=0.5)
        self.state = State()

    def settings(self) -> dict[str, float]:
        return {k: v for k, v in self.algorithm._settings().items() if k in STEP_NAMES}

    def is_due(self, iterations: int) -> bool:
        return False

    def review(self, point: Pair, iterations: int) -> Pair | None:
        """Adjust the steps. Returns a point to restart from, if the run should go back."""
        return None

    def recover(self, iterations: int) -> Pair | None:
        """After divergence: a point to restart from with smaller steps, or None to give up."""
        return None
