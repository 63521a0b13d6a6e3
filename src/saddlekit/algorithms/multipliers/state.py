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
    """What defines the function Φ_σ that the inner loop minimises.

    Attributes:
        centre: The estimate ŷ, at which the proximal term is centred.
        sigma: The penalty parameter σ, as one number or one for each entry of y.
        concavity: An estimate of −∇ᵧᵧf, as one number or as its diagonal.
        y_model: The quasi-Newton model of the ascent in y. It is None as long as one projected
            Newton step finds y's best response.
        last_nan: The last iteration that found Φ_σ undefined somewhere.
    """

    centre: Array
    sigma: Any = math.nan
    concavity: Any = 0.0
    y_model: Model | None = None
    last_nan: float = -math.inf

    def effective_sigma(self) -> Array:
        """Return how far each entry of y's best response moves for a unit change in ∇ᵧf."""
        return np.ones(self.centre.size) / (1 / self.sigma + self.concavity)


@dataclass
class InnerLoop(Saved):
    """The state of the quasi-Newton descent on Φ_σ.

    Attributes:
        peak_sizes: A fixed share of the largest size that each entry of x has had.
        model: The model of the Hessian of Φ_σ.
        target: The feasible x at which the model is least.
        envelope: The value of Φ_σ at the present x.
        decrement: Twice the decrease that the model predicts.
        noise: The rounding error in Φ_σ.
        largest: The largest |f| so far.
        default_size: The size to assume for the entries of an x that is all zeros.
        trust_radius: The length of the longest step allowed.
        has_hessian: Whether the model began from more than an estimated diagonal.
        refreshed_at: The iteration at which the model was last started afresh.
        refresh_at: The iteration at which that is next due.
    """

    peak_sizes: Array
    model: Model = field(default_factory=BFGS.empty)
    target: Array = field(default_factory=_empty)
    envelope: float = 0.0
    decrement: float = 0.0
    noise: float = 0.0
    largest: float = 0.0
    default_size: float = 1.0
    trust_radius: float = math.inf
    has_hessian: bool = False
    refreshed_at: int = 0
    refresh_at: int = 0


@dataclass
class OuterLoop(Saved):
    """The state of the updates of ŷ and σ, which are judged by the residual ‖(y − ŷ)/σ‖.

    Attributes:
        best_point: The point at which the residual last halved.
        best_residual: The residual there.
        residual: The residual at the last update.
        growth: The factor by which σ has grown since `best_point`.
        total_growth: The factor by which the updates have raised σ, less what refreshes gave back.
        decreases: The decrease of Φ_σ in each iteration of the present inner loop.
        effort: The number of inner iterations that recent updates took.
    """

    best_point: Pair
    best_residual: float = math.inf
    residual: float = math.inf
    growth: float = 1.0
    total_growth: float = 1.0
    decreases: Array = field(default_factory=_empty)
    effort: float = 0.0


@dataclass
class RunawayTest(Saved):
    """The state of the test whether x is running off to infinity.

    Attributes:
        x_scale: The size of x at the start, plus the length of the first step.
        f_scale: The size of f at the start, plus the first decrement.
        far_iterations: The number of iterations that x has spent far out.
        back_offs: How often the run has returned to its best point with a larger σ.
    """

    x_scale: float = 0.0
    f_scale: float = 0.0
    far_iterations: int = 0
    back_offs: int = 0


@dataclass
class StallTest(Saved):
    """The state of the test for a stall, which compares each window of iterations with the last.

    Attributes:
        failures: The number of iterations in a row in which neither player could move.
        window: The number of iterations so far in the present window.
        last_value: The value of f when the last window ended.
        lowest: The lowest value of f at the end of any window.
        lows: The least decrement, proximal term and residual in the present window.
        earlier_lows: The same for the last window.
    """

    failures: int = 0
    window: int = 0
    last_value: float = math.inf
    lowest: float = math.inf
    lows: Array = field(default_factory=lambda: np.full(3, math.inf))
    earlier_lows: Array = field(default_factory=lambda: np.full(3, math.inf))


@dataclass
class Attempts(Saved):
    """What the run has tried and seen, which a restart must not forget.

    Attributes:
        has_perturbed: Whether the run has used its one restart from a nearby or feasible point.
        stalled_at: The value of f at the last stall.
        tolerances: The violation up to which each constraint counts as met.
        feasible: Of the points that met all constraints, the x that did so most nearly.
        least_miss: Its largest violation, as a multiple of the tolerance.
        least: The least objective among the points that met all constraints.
    """

    has_perturbed: bool = False
    stalled_at: float = math.inf
    tolerances: Array | None = None
    feasible: Array | None = None
    least_miss: float = math.inf
    least: float = math.inf


@dataclass
class MultipliersState(Saved):
    """The whole state of `Multipliers`, made of the parts above.

    Attributes:
        iteration: The number of steps taken.
        now: The present x, with y's best response to it.
        has_begun: Whether the first step has chosen σ. Until then `value` and `gradient` are unset.
        value: The value of f at `now`.
        gradient: The gradient of f at `now`.
    """

    iteration: int
    now: Pair
    subproblem: Subproblem
    inner: InnerLoop
    outer: OuterLoop
    runaway: RunawayTest = field(default_factory=RunawayTest)
    stall: StallTest = field(default_factory=StallTest)
    attempts: Attempts = field(default_factory=Attempts)
    has_begun: bool = False
    value: float = math.nan
    gradient: Pair = field(default_factory=lambda: Pair(np.zeros(0), np.zeros(0)))
