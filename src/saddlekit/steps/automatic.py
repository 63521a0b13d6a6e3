"""Step sizes that the user gave, or that a run finds for itself.

Automatic steps start from probed constants. At intervals, one full gradient shows how the run is
doing: if it has blown up it goes back to its best point, and if it swings without progress it
carries on, in both cases with more caution. The constants are probed afresh ever more rarely.
"""

import math
from typing import Any

import numpy as np

from saddlekit._vectors import Pair, dot
from saddlekit.algorithms.base import Algorithm, State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.problems.base import Problem
from saddlekit.steps.probe import Constants, exact_gradient, probe

STEP_NAMES = ("eta_x", "eta_y", "r", "rho")

_REVIEW_EPOCHS = 5
_REVIEW_ITERATIONS = 20
_BLOW_UP = 100.0
_MOST_CAUTION = 60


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


class AutomaticSteps(FixedSteps):
    are_fixed = False

    def __init__(self, problem: Problem, algorithm: Algorithm, oracle: Oracle) -> None:
        super().__init__(problem, algorithm, oracle)
        self._problem, self._asked, self._oracle = problem, algorithm, oracle
        self.state = State(caution=0.0, patience=1.0, due_calls=0, due_iterations=0, probe_calls=0)

    def is_due(self, iterations: int) -> bool:
        state = self.state
        return self._oracle.calls >= state.due_calls and iterations >= state.due_iterations

    def review(self, point: Pair, iterations: int) -> Pair | None:
        state = self.state
        if not hasattr(state, "best"):
            self._probe(point)
            state.best, state.last, state.move = point.copy(), point.copy(), point.blank()
            state.residuals = state.least = self._residuals(point)
            self._apply(iterations)
            return None

        residuals = self._residuals(point)
        merit = self._weigh(residuals)
        if not merit <= _BLOW_UP * self._weigh(state.residuals):
            return self.recover(iterations)

        move = Pair(point.x - state.last.x, point.y - state.last.y)
        straightness = self._cosine(move, state.move)
        if merit < self._weigh(state.least):
            state.best, state.least = point.copy(), residuals
        if merit > 0.8 * self._weigh(state.residuals) and straightness < 0.3:
            state.caution = min(state.caution + 1, _MOST_CAUTION)
            state.patience *= 1.4
        elif merit < self._weigh(state.residuals) and straightness > 0.9:
            state.caution = max(state.caution - 0.5, 0.0)
        state.last, state.move, state.residuals = point.copy(), move, residuals
        if self._oracle.calls >= state.probe_calls:
            self._probe(point)
        self._apply(iterations)
        return None

    def recover(self, iterations: int) -> Pair | None:
        state = self.state
        if state.caution >= _MOST_CAUTION:
            return None
        state.caution += 2
        state.last, state.move, state.residuals = state.best.copy(), state.best.blank(), state.least
        self._apply(iterations)
        return state.best

    def _probe(self, point: Pair) -> None:
        batch_size = self._asked._settings().get("batch_size")
        self.state.constants = np.array(probe(self._problem, self._oracle, point, batch_size))
        self.state.probe_calls = 2.5 * self._oracle.calls

    def _steps(self, caution: float) -> dict[str, float]:
        found = Constants(*self.state.constants.tolist())
        lifetime = self._asked._error_lifetime()
        curvature = math.hypot(found.curvature, found.curvature_noise * math.sqrt(lifetime or 0))
        coupling = math.hypot(found.coupling, found.coupling_noise if lifetime is None else 0)
        # x's curvature damps the swing between the players, and coupling² · η_y feeds it.
        dual_curvature = 2 * coupling**2 / found.curvature + found.concavity
        shrink = 0.6**caution
        smoothing = min(0.02 * 3**caution, 1.0) if "r" in self._asked._settings() else 0.0
        r = smoothing * found.curvature
        eta_x = self._asked.eta_x or 1.4 * shrink / (curvature + r)
        return {
            "eta_x": eta_x,
            "eta_y": shrink / (dual_curvature or curvature),
            "r": r,
            "rho": min(max(0.5 * shrink**3, eta_x * r / 4), 1.0),
        }

    def _apply(self, iterations: int) -> None:
        state = self.state
        self.algorithm = self._asked._with_defaults(**self._steps(state.caution))
        epochs = max(_REVIEW_EPOCHS * state.patience, self._oracle.calls / self._oracle.n / 10)
        state.due_calls = self._oracle.calls + epochs * self._oracle.n
        state.due_iterations = iterations + _REVIEW_ITERATIONS * state.patience

    def _residuals(self, point: Pair) -> Any:
        """The squared length of each player's projected gradient."""
        problem, steps = self._problem, self._steps(0)
        gradient = exact_gradient(problem, self._oracle, point, None)
        moved = point.blank()
        if not (
            problem.x_set._step(moved.x, 1.0, point.x, -steps["eta_x"], gradient.x)
            and problem.y_set._step(moved.y, 1.0, point.y, steps["eta_y"], gradient.y)
        ):
            return np.full(2, np.inf)
        in_x, in_y = (moved.x - point.x) / steps["eta_x"], (moved.y - point.y) / steps["eta_y"]
        return np.array([dot(in_x, in_x), dot(in_y, in_y)])

    def _weigh(self, residuals: Any) -> float:
        steps = self._steps(0)
        return float(steps["eta_x"] * residuals[0] + steps["eta_y"] * residuals[1])

    def _cosine(self, a: Pair, b: Pair) -> float:
        """The angle between two moves, with each player measured in units of its own step."""
        steps = self._steps(0)

        def inner(u: Pair, v: Pair) -> float:
            return dot(u.x, v.x) / steps["eta_x"] + dot(u.y, v.y) / steps["eta_y"]

        lengths = math.sqrt(inner(a, a) * inner(b, b))
        return inner(a, b) / lengths if lengths else 0.5
