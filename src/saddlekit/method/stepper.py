"""Carries a method out: its iterations, the reviews of its steps, and its change of variables."""

import copy
import math
from dataclasses import dataclass, replace
from time import perf_counter
from typing import Any

import numpy as np

from saddlekit._state import Fields, Saved, fields_of
from saddlekit._vectors import Pair, norm
from saddlekit.algorithms.oracle import Diverged, GivesUp, Oracle, Stalled, Update
from saddlekit.method import updates
from saddlekit.method.base import StepRule
from saddlekit.method.estimated import EstimatedSteps, ProbedSteps
from saddlekit.method.method import Method
from saddlekit.method.newton import DampedNewton
from saddlekit.method.preconditioning import Preconditioned, Variables
from saddlekit.numerics import metric
from saddlekit.problems.base import Problem

# The variables are renewed after this many epochs, and then as the run grows by this factor.
_FIRST_RENEWAL_EPOCHS = 12
_RENEWAL_GROWTH = 1.4
_LIGHT_SMOOTHING = 0.1  # r·η_x, where both step sizes are given and r is not
# A short turn has this many iterations and one for each entry of x. A run has this many at most.
_SHORT_TURN = 100
_MOST_RETURNS = 2
# In such a turn, x is running off if it grows by this factor.
_RUNNING_OFF = 1e3


@dataclass
class Turn(Saved):
    """Which of a method's algorithms is running."""

    index: int = 0
    ends_at: float = math.inf  # the iteration at which it hands back to the one before
    returns: int = 0  # how often that has happened
    start: Pair | None = None  # where it began, unless it is the first


class Stepper:
    def __init__(self, problem: Problem, method: Method, start: Pair, seed: int = 0) -> None:
        self.problem = problem
        self.method = method
        self.start = start
        moves = _updates(problem, method, start)
        self.oracle = Oracle(
            problem, seed, start.x, method.block_size, moves, method.estimator_momentum
        )
        self.iterations = 0
        self.idle_iterations = 0  # since a step last called the oracle
        self.stall_cause: str | None = None
        self.giving_up: GivesUp | None = None  # if that is how it stalled
        self.turn = Turn()
        self.hand_overs: list[str] = []
        self.is_warm = False  # whether it goes on from an earlier run
        self.use_variables(Variables(due_calls=0 if method.precondition else math.inf))
        self._restart(start)

    @property
    def point(self) -> Pair:
        return self._view.original(self.state.now) if self._view else self.state.now

    @property
    def has_stalled(self) -> bool:
        return self.stall_cause is not None

    @property
    def least_calls(self) -> float:
        """That it takes to find steps afresh."""
        return self.steps.least_calls + self.method.precondition * self.problem.n

    def best_point(self) -> Pair | None:
        """As far as the step rule knows."""
        best = self.steps.best_point()
        return self._view.original(best) if best and self._view else best

    def advance(self, calls: float, iterations: float, seconds: float) -> None:
        """Iterate at least once, and on until any of the limits or a review of the steps."""
        if self.iterations >= self.turn.ends_at and self._is_running_off():
            self.turn.ends_at = math.inf  # Only the algorithm that saw x grow can name the cause.
        if self.iterations >= self.turn.ends_at:
            turn = Turn(self.turn.index - 1, returns=self.turn.returns + 1, start=self.point.copy())
            self._take(turn, self.point, "for another try")
        iterations = min(iterations, self.turn.ends_at)
        self._review()
        try:
            if self.method.has_constant_steps:
                calls = min(calls, self._renewal_calls())
            self.iterate(calls, iterations, seconds)
        except Stalled as cause:
            self.iterations += 1
            self.giving_up = cause if isinstance(cause, GivesUp) else None
            self.stall_cause = "" if self.giving_up else str(cause)
        except Diverged:
            safe = self.steps.recover(self.iterations)
            if safe is None:
                raise
            self._go_back_to(safe)

    def iterate(self, calls: float, iterations: float, seconds: float) -> None:
        step = self.steps.algorithm.step
        state = self.state
        oracle = self.oracle
        steps = self.steps
        first = self.iterations
        spent = oracle.calls
        deadline = perf_counter() + seconds
        while True:
            step(state, oracle)
            state.iteration += 1
            self.iterations += 1
            if (
                oracle.calls >= calls
                or self.iterations >= iterations
                or perf_counter() > deadline
                or steps.is_due(self.iterations)
            ):
                idle = self.idle_iterations + self.iterations - first
                self.idle_iterations = idle if oracle.calls == spent else 0
                return

    def start_again(self, point: Pair) -> None:
        """Go on from another point, as a new run would."""
        self.use_variables(Variables(due_calls=0) if self._view else self.variables)
        self._restart(point)
        self.stall_cause = self.giving_up = None

    @property
    def has_successor(self) -> bool:
        return self.turn.index + 1 < len(self.method.turns)

    def hand_over(self) -> None:
        """Let the next algorithm go on from where this one gave up.

        It often needs only to get past one hard place, so a few times its turn is a short one.
        """
        giving_up = self.giving_up or GivesUp(self.stall_cause or "it stalled", self.point, False)
        is_short = giving_up.may_try_again and self.turn.returns < _MOST_RETURNS
        length = _SHORT_TURN + self.problem.x_size if is_short else math.inf
        turn = Turn(self.turn.index + 1, self.iterations + length, self.turn.returns)
        # Without a better point, the last turn is just what that algorithm would do by itself.
        point = giving_up.point or (self.turn.start if is_short else None) or self.start
        self._take(replace(turn, start=point.copy()), point, f"since {giving_up}")

    def _is_running_off(self) -> bool:
        assert self.turn.start is not None
        return norm(self.point.x) > _RUNNING_OFF * norm(self.turn.start.x) > 0

    def _take(self, turn: Turn, point: Pair, why: str) -> None:
        old, new = (type(self.method.turns[each.index]).__name__ for each in (self.turn, turn))
        self.hand_overs.append(f"{old} to {new} at iteration {self.iterations}, {why}")
        self.turn = turn
        self.start_again(point)

    def use_variables(self, variables: Variables) -> None:
        """Point the oracle at the problem in these variables, whose steps are yet to be found."""
        self.variables = variables
        self._view = None
        if variables.origin is not None and variables.factor is not None:
            self._view = Preconditioned(self.problem, variables.origin, variables.factor)
        if self.method.precondition:
            self.oracle.turn_to(self._view or self.problem)
        self.oracle.has_fallback = self.has_successor
        self.steps = _step_rule(self.method, self.oracle, self.turn.index)

    def parts(self) -> dict[str, Saved]:
        """The state of the step rule and of each update, where they have one."""
        oracle = self.oracle
        parts = {"steps": self.steps, "x_update": oracle.x_update, "y_update": oracle.y_update}
        return {name: part.state for name, part in parts.items() if part and part.state}

    def load(self, saved: dict[str, Fields]) -> None:
        for name, state in self.parts().items():
            vars(state).update(saved.get(name, {}))

    def warm_start(self) -> dict[str, Any]:
        """What a later run from this point can use. In changed variables, that is nothing."""
        if self.method.trains_network:
            return {self._kind: {name: fields_of(state) for name, state in self.parts().items()}}
        return {} if self.method.precondition else {self._kind: {"steps": self.steps.warm_start()}}

    def start_warm(self, warm_start: dict[str, Any]) -> None:
        self.is_warm = bool(warm_start)
        if not self.method.precondition:
            self.load(copy.deepcopy(warm_start.get(self._kind, {})))

    @property
    def _kind(self) -> str:
        """A batch's noise is among what a run finds out."""
        batch_size = self.method.algorithm.settings().get("batch_size")
        return f"{self.method.step_sizes}, b = {batch_size}"

    def _review(self) -> None:
        # New variables forget the way back, so they wait for a review that finds all well.
        is_safe = self._view is None or self.method.has_constant_steps
        if self._view and self.steps.is_due(self.iterations):
            safe = self.steps.review(self.state.now, self.iterations)
            self._go_back_to(safe)
            is_safe = safe is None
        if is_safe and self.oracle.calls >= self._renewal_calls():
            self._renew_variables()
        if self.steps.is_due(self.iterations):
            self._go_back_to(self.steps.review(self.state.now, self.iterations))

    def _renewal_calls(self) -> float:
        """Infinite once the budget cannot pay for new variables, and a full probe in them."""
        due = self.variables.due_calls
        oracle = self.oracle
        left = oracle.most_calls - max(due, oracle.calls) if self._view else math.inf
        return due if left >= oracle.n + self.steps.first_calls else math.inf

    def _renew_variables(self) -> None:
        (x, y) = self.point
        oracle = self.oracle
        oracle.turn_to(self.problem)
        curvature = oracle.curvature_in_x(Pair(x, y), 0.0)
        factor = metric.factor_of(np.ones(x.size) if curvature is None else curvature, x.size)
        due = _RENEWAL_GROWTH * oracle.calls + _FIRST_RENEWAL_EPOCHS * oracle.n
        self.use_variables(Variables(due, x.copy(), factor))
        self._restart(Pair(np.zeros_like(x), y))

    def _restart(self, point: Pair) -> None:
        self.state = self.steps.algorithm.first_state(point, self.oracle)

    def _go_back_to(self, point: Pair | None) -> None:
        if point is not None:
            self._restart(point)


def _updates(problem: Problem, method: Method, start: Pair) -> tuple[Update | None, Update | None]:
    """None stands for the projected step, which the problem and its sets take themselves."""
    if not method.trains_network:
        return updates.Newton() if method.x_update == "Newton" else None, None
    is_normalised = method.y_update == "normalised"
    in_y = updates.Normalised if is_normalised else updates.ExponentiatedGradient
    return updates.AdamLike(problem, start.x), in_y(problem.y_set)


def _step_rule(method: Method, oracle: Oracle, turn: int) -> StepRule:
    algorithm = method.with_rule_defaults()
    if method.searches_steps:
        return StepRule(method.turns[turn])
    if method.trains_network:
        algorithm = algorithm.with_defaults(**updates.LEARNING_RATES)
        return StepRule(replace(algorithm, eta_x=algorithm.eta_x * method.lr_multiplier))
    if isinstance(oracle.x_update, updates.Newton):
        return DampedNewton(algorithm, oracle, oracle.x_update)
    if not method.has_constant_steps:
        return EstimatedSteps(algorithm, oracle)
    if algorithm.eta_x is None or algorithm.eta_y is None:
        return ProbedSteps(algorithm, oracle)
    return StepRule(algorithm.with_defaults(r=_LIGHT_SMOOTHING / algorithm.eta_x, rho=0.5))
