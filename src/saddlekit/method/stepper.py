"""The stepper, which carries out a method's iterations, step reviews and changes of variables."""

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

# These figures were chosen by judgement. tests/test_structure.py tests the hand-overs, and
# tests/test_updates.py the change of variables.

# The next change of variables is due once the oracle calls have grown by `_RENEWAL_GROWTH`, and
# then by this many epochs.
_FIRST_RENEWAL_EPOCHS = 12
_RENEWAL_GROWTH = 1.4
# This is r·η_x where both step sizes are given and r is not.
_LIGHT_SMOOTHING = 0.1
# A fallback's short turn has this many iterations, and one more for each entry of x.
_SHORT_TURN = 100
# A fallback hands back to the algorithm before it at most this many times.
_MOST_RETURNS = 2
# In a short turn, x is running off if its norm grows by this factor.
_RUNNING_OFF = 1e3


@dataclass
class Turn(Saved):
    """Which of a method's algorithms is running, and for how long.

    Attributes:
        index: Its position in `Method.turns`.
        ends_at: The iteration at which it hands back to the algorithm before it.
        returns: How often an algorithm has handed back so far.
        start: The point at which the turn began, or None for the run's first turn.
    """

    index: int = 0
    ends_at: float = math.inf
    returns: int = 0
    start: Pair | None = None


class Stepper:
    """Carries a method out on a problem. It neither records nor decides when to stop.

    Attributes:
        oracle: The counted access to the problem, in the variables now in force.
        state: The algorithm's state, in those variables.
        steps: The step rule, which holds the algorithm with its present step sizes.
        variables: The change of variables now in force.
        iterations: The iterations so far, over all restarts and turns.
        idle_iterations: The iterations since a step last called the oracle.
        stall_cause: None unless the algorithm has stalled. It is then the cause, or "" if that is
            left to the diagnosis.
        giving_up: The exception, if the algorithm stalled by giving up.
        turn: Which algorithm is running.
        hand_overs: A sentence for each change of algorithm.
        is_warm: Whether the run goes on from an earlier one.
    """

    def __init__(self, problem: Problem, method: Method, start: Pair, seed: int = 0) -> None:
        self.problem = problem
        self.method = method
        self.start = start
        moves = _updates(problem, method, start)
        self.oracle = Oracle(
            problem, seed, start.x, method.block_size, moves, method.estimator_momentum
        )
        self.iterations = 0
        self.idle_iterations = 0
        self.stall_cause: str | None = None
        self.giving_up: GivesUp | None = None
        self.turn = Turn()
        self.hand_overs: list[str] = []
        self.is_warm = False

        self.use_variables(Variables(due_calls=0 if method.precondition else math.inf))
        self._restart(start)

    @property
    def point(self) -> Pair:
        """The present point, in the problem's own variables."""
        return (
            self._preconditioned.original(self.state.now)
            if self._preconditioned
            else self.state.now
        )

    @property
    def has_stalled(self) -> bool:
        return self.stall_cause is not None

    @property
    def least_calls(self) -> float:
        """The oracle calls needed to estimate the step sizes again."""
        return self.steps.least_calls + self.method.precondition * self.problem.n

    def best_point(self) -> Pair | None:
        """Return the step rule's restart point in the problem's own variables, if it has one."""
        best = self.steps.best_point()
        return self._preconditioned.original(best) if best and self._preconditioned else best

    def advance(self, calls: float, iterations: float, seconds: float) -> None:
        """Review the steps if that is due, and then iterate as `iterate` does.

        A stall is noted in `stall_cause`. After divergence the run restarts from the step rule's
        safe point, and `Diverged` is raised only if there is none.
        """
        if self.iterations >= self.turn.ends_at and self._is_running_off():
            self.turn.ends_at = math.inf  # Only the algorithm that saw x grow can name the cause.
        if self.iterations >= self.turn.ends_at:
            turn = Turn(self.turn.index - 1, returns=self.turn.returns + 1, start=self.point.copy())
            self._begin_turn(turn, self.point, "for another try")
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
        """Iterate at least once, and on until any of the limits or a review of the steps.

        `calls` and `iterations` are totals for the run, while `seconds` counts from now.
        """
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
        self.use_variables(Variables(due_calls=0) if self._preconditioned else self.variables)
        self._restart(point)
        self.stall_cause = None
        self.giving_up = None

    @property
    def has_successor(self) -> bool:
        """Whether the method has another algorithm that could take over from this one."""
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
        self._begin_turn(replace(turn, start=point.copy()), point, f"since {giving_up}")

    def _is_running_off(self) -> bool:
        assert self.turn.start is not None
        return norm(self.point.x) > _RUNNING_OFF * norm(self.turn.start.x) > 0

    def _begin_turn(self, turn: Turn, point: Pair, why: str) -> None:
        """Begin another algorithm's turn at this point, and note the reason in `hand_overs`."""
        old, new = (type(self.method.turns[each.index]).__name__ for each in (self.turn, turn))
        self.hand_overs.append(f"{old} to {new} at iteration {self.iterations}, {why}")
        self.turn = turn
        self.start_again(point)

    def use_variables(self, variables: Variables) -> None:
        """Point the oracle at the problem in these variables, whose steps are yet to be found."""
        self.variables = variables
        self._preconditioned = None
        if variables.origin is not None and variables.factor is not None:
            self._preconditioned = Preconditioned(self.problem, variables.origin, variables.factor)
        if self.method.precondition:
            self.oracle.turn_to(self._preconditioned or self.problem)
        self.oracle.has_fallback = self.has_successor
        self.steps = _step_rule(self.method, self.oracle, self.turn.index)

    def parts(self) -> dict[str, Saved]:
        """Return the state of the step rule and of each update, where they have one."""
        oracle = self.oracle
        parts = {"steps": self.steps, "x_update": oracle.x_update, "y_update": oracle.y_update}
        return {name: part.state for name, part in parts.items() if part and part.state}

    def load(self, saved: dict[str, Fields]) -> None:
        """Overwrite the fields of each part's state with those that were saved."""
        for name, state in self.parts().items():
            vars(state).update(saved.get(name, {}))

    def warm_start(self) -> dict[str, Any]:
        """Return what a later run from this point can use, which is nothing if preconditioned."""
        if self.method.trains_network:
            return {
                self._warm_start_key: {
                    name: fields_of(state) for name, state in self.parts().items()
                }
            }
        return (
            {}
            if self.method.precondition
            else {self._warm_start_key: {"steps": self.steps.warm_start()}}
        )

    def start_warm(self, warm_start: dict[str, Any]) -> None:
        """Take over the state that an earlier run with the same rule and batch size left."""
        self.is_warm = bool(warm_start)
        if not self.method.precondition:
            self.load(copy.deepcopy(warm_start.get(self._warm_start_key, {})))

    @property
    def _warm_start_key(self) -> str:
        """The key of a warm start. It names the batch size, since probes measure its noise."""
        batch_size = self.method.algorithm.settings().get("batch_size")
        return f"{self.method.step_sizes}, b = {batch_size}"

    def _review(self) -> None:
        """Review the steps and renew the variables, if either is due."""
        # Renewing the preconditioner discards the restart point, so it waits for a review that
        # finds no reason to go back.
        is_safe = self._preconditioned is None or self.method.has_constant_steps
        if self._preconditioned and self.steps.is_due(self.iterations):
            safe = self.steps.review(self.state.now, self.iterations)
            self._go_back_to(safe)
            is_safe = safe is None
        if is_safe and self.oracle.calls >= self._renewal_calls():
            self._renew_variables()
        if self.steps.is_due(self.iterations):
            self._go_back_to(self.steps.review(self.state.now, self.iterations))

    def _renewal_calls(self) -> float:
        """Return the oracle calls at which to renew the variables.

        That is infinite once the budget cannot pay for new variables and a full probe in them.
        """
        due = self.variables.due_calls
        oracle = self.oracle
        left = oracle.most_calls - max(due, oracle.calls) if self._preconditioned else math.inf
        return due if left >= oracle.n + self.steps.first_calls else math.inf

    def _renew_variables(self) -> None:
        """Centre the variables on the present x, and scale them by the curvature there."""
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
        """Restart from the point that the step rule returned, if it returned one."""
        if point is not None:
            self._restart(point)


def _updates(problem: Problem, method: Method, start: Pair) -> tuple[Update | None, Update | None]:
    """Return the updates of x and of y.

    None stands for the projected step, which the problem and its sets take themselves.
    """
    if not method.trains_network:
        return updates.Newton() if method.x_update == "Newton" else None, None
    is_normalised = method.y_update == "normalised"
    in_y = updates.Normalised if is_normalised else updates.ExponentiatedGradient
    return updates.AdamLike(problem, start.x), in_y(problem.y_set)


def _step_rule(method: Method, oracle: Oracle, turn: int) -> StepRule:
    """Build the step rule for the algorithm at position `turn` of the method's turns."""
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
