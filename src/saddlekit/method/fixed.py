"""Step sizes that the user gave."""

from saddlekit.algorithms.base import Algorithm
from saddlekit.method.base import Steps


class FixedSteps(Steps):
    """With light smoothing, unless r and rho are given too."""

    are_given = True

    def __init__(self, algorithm: Algorithm) -> None:
        super().__init__(algorithm.with_defaults(r=0.1 / algorithm.eta_x, rho=0.5))
