"""The state of the method of multipliers, with a dataclass for each of its parts."""

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from saddlekit._state import Saved
from saddlekit._vectors import Array, Pair
from saddlekit.numerics.quasi_newton import BFGS, Model


def _empty() -> Array:
    return np.zeros(0)


@dataclass
class Subproblem(Saved):
    """What defines Φ_σ. `sigma` and `concavity` are one number, or one for each entry of y."""

    centre: Array  # ŷ
    sigma: Any = math.nan
    concavity: Any = 0.0  # −∇ᵧᵧf
    y_model: Model | None = None  # of the ascent in y, once one projection has proved too little
    last_nan: float = -math.inf  # the last iteration to find Φ_σ undefined

    def effective_sigma(self) -> Array:
        """For each entry of y, how far its best response moves with its gradient."""
        return np.ones(self.centre.size) / (1 / self.sigma + self.concavity)


@dataclass
class InnerLoop(Saved):
    """The quasi-Newton descent on Φ_σ."""

    peak_sizes: Array  # a share of the largest size that each entry of x has had
    model: Model = field(default_factory=BFGS.empty)
    target: Array = field(default_factory=_empty)  # where the model is least
    envelope: float = 0.0  # Φ_σ
    decrement: float = 0.0  # twice the decrease that the model predicts
    noise: float = 0.0  # the rounding in Φ_σ
    largest: float = 0.0  # of |f| so far
    default_size: float = 1.0  # stands in for the size of an x of zeros
    trust_radius: float = math.inf
    has_hessian: bool = False  # whether the model began from more than an estimated diagonal
    refreshed_at: int = 0  # iterations, at which it begins anew
    refresh_at: int = 0


@dataclass
class OuterLoop(Saved):
    """The updates of ŷ and σ. The residual is ‖(y − ŷ)/σ‖."""

    best_point: Pair  # where the residual last halved
    best_residual: float = math.inf
    residual: float = math.inf
    growth: float = 1.0  # of σ since `best_point`
    total_growth: float = 1.0
    decreases: Array = field(default_factory=_empty)  # of Φ_σ, in this inner loop
    effort: float = 0.0  # the inner iterations that recent updates took


@dataclass
class RunawayTest(Saved):
    x_scale: float = 0.0  # the first sizes of x and of f
    f_scale: float = 0.0
    far_iterations: int = 0
    back_offs: int = 0


@dataclass
class StallTest(Saved):
    """It compares each window of iterations with the one before."""

    failures: int = 0  # iterations in a row in which neither player could move
    window: int = 0  # iterations so far in this one
    last_value: float = math.inf  # f, as the last window ended
    lowest: float = math.inf  # of those values
    # The least decrement, proximal term and residual.
    lows: Array = field(default_factory=lambda: np.full(3, math.inf))
    earlier_lows: Array = field(default_factory=lambda: np.full(3, math.inf))


@dataclass
class Attempts(Saved):
    """What has been tried, which a restart must not forget."""

    has_perturbed: bool = False
    stalled_at: float = math.inf  # f
    tolerances: Array | None = None  # within which each constraint counts as met
    feasible: Array | None = None  # the x that met them all most nearly
    least_miss: float = math.inf  # its largest violation, in tolerances
    least: float = math.inf  # the objective, over all that met them


@dataclass
class MultipliersState(Saved):
    iteration: int
    now: Pair
    subproblem: Subproblem
    inner: InnerLoop
    outer: OuterLoop
    runaway: RunawayTest = field(default_factory=RunawayTest)
    stall: StallTest = field(default_factory=StallTest)
    attempts: Attempts = field(default_factory=Attempts)
    # The first step chooses σ, and from then on f and its gradient at `now` are known.
    has_begun: bool = False
    value: float = math.nan
    gradient: Pair = field(default_factory=lambda: Pair(np.zeros(0), np.zeros(0)))
