"""A run in progress: everything that a checkpoint must hold."""

import copy
import math
from time import perf_counter
from typing import Any

import numpy as np

from saddlekit._state import size_in_bytes
from saddlekit._vectors import Array, Pair
from saddlekit.algorithms.base import Algorithm, Known, State
from saddlekit.algorithms.oracle import Diverged, Oracle, Stalled
from saddlekit.method.automatic import AutomaticSteps
from saddlekit.method.base import Steps
from saddlekit.method.curved import CurvedSteps
from saddlekit.method.fixed import FixedSteps
from saddlekit.method.scaled import ScaledSteps
from saddlekit.numerics import metric
from saddlekit.problems.base import Problem
from saddlekit.run import whitening
from saddlekit.run.clock import Stopwatch
from saddlekit.run.measure import measure
from saddlekit.run.plan import Plan

# Whitened coordinates are renewed after this many epochs, and then as the run grows by this much.
_FIRST_FRAME_EPOCHS = 12
_FRAME_GROWTH = 1.4


class Run:
    def __init__(
        self, problem: Problem, plan: Plan | Algorithm, start: Pair, z0: Array | None, seed: int
    ) -> None:
        self.plan = plan if isinstance(plan, Plan) else Plan(plan)
        algorithm = self.plan.algorithm
        self.problem, self.start, self._asked = problem, start, algorithm
        self.oracle = Oracle(problem, seed, start.x, self.plan.consecutive)
        self.clock = Stopwatch()
        self.iterations = 0
        self.idle_iterations = 0  # since a step last called the oracle
        self.rows: list[dict[str, float]] = []
        self.stop_requested = False
        self.stall_cause: str | None = None
        # What the stopping test and the health checks remember.
        early = start if self.plan.is_training else Pair(np.abs(start.x), np.abs(start.y))
        self.watch = State(early=early, bar=None, due_calls=0)
        self.watch.looks = self.watch.escapes = self.watch.doubts = 0
        self.watch.trail = np.zeros((0, 0))
        # The origin and factor of whitened coordinates, if the algorithm moves in such.
        is_whitened = whitening.is_wanted(problem, algorithm) and not self.plan.is_curved
        self.frame = State(due_calls=0 if is_whitened else math.inf)
        self.enter_frame()
        self._restart(start)
        if z0 is not None:
            if is_whitened or not hasattr(self.state, "z"):
                name = type(algorithm).__name__
                raise ValueError(f"z0 has no meaning here: {name} has no z, or a whitened one")
            self.state.z = z0.astype(start.x.dtype)

    @property
    def point(self) -> Pair:
        return self._view.original(self.state.now) if self._view else self.state.now

    @property
    def has_stalled(self) -> bool:
        return self.stall_cause is not None

    def known(self) -> Known | None:
        return self.steps.algorithm.known(self.state)

    def lessons(self) -> dict[str, Any]:
        """What was learnt in whitened coordinates holds in no others."""
        return {} if self._view else {self._steps_kind(): self.steps.lessons()}

    def learn(self, lessons: dict[str, Any]) -> None:
        if self.frame.due_calls == math.inf:
            vars(self.steps.state).update(copy.deepcopy(lessons.get(self._steps_kind(), {})))

    def _steps_kind(self) -> str:
        """A batch's noise is among what is learnt."""
        return f"{type(self.steps).__name__}, b = {self._asked.settings().get('batch_size')}"

    def request_stop(self) -> None:
        self.stop_requested = True

    def enter_frame(self) -> None:
        """Point the oracle and fresh steps at the problem, in the coordinates of `frame`."""
        frame, algorithm = self.frame, self._asked
        self._view = None
        if hasattr(frame, "factor"):
            self._view = whitening.Whitened(self.problem, frame.origin, frame.factor)
            self.oracle.turn_to(self._view)
        if not algorithm.has_step_sizes:
            self.steps = Steps(algorithm)
        elif self.plan.is_training:
            self.steps = ScaledSteps(self.problem, algorithm, self.oracle)
        elif self.plan.is_curved:
            self.steps = CurvedSteps(algorithm, self.oracle)
        elif algorithm.eta_x is None or algorithm.eta_y is None:
            self.steps = AutomaticSteps(self._view or self.problem, algorithm, self.oracle)
        else:
            self.steps = FixedSteps(algorithm)

    def start_again(self, point: Pair) -> None:
        """Go on from another point, as a new run would."""
        if self._view:
            self.frame, self._view = State(due_calls=0), None
            self.oracle.turn_to(self.problem)
        self.enter_frame()
        self._restart(point)
        self.stall_cause = self.watch.bar = None

    def advance(self, calls: float, iterations: float, seconds: float) -> None:
        """Iterate at least once, and on until any of the limits or a review of the steps."""
        with self.clock.running():
            self._review()
            try:
                calls = min(calls, self.frame.due_calls) if self.steps.are_given else calls
                self._iterate(calls, iterations, perf_counter() + seconds)
            except Stalled as cause:
                self.iterations += 1
                self.stall_cause = str(cause)
            except Diverged:
                safe = self.steps.recover(self.iterations)
                if safe is None:
                    raise
                self._go_back_to(safe)

    def _review(self) -> None:
        # A new frame forgets the way back, so it waits for a review that finds all well.
        is_safe = self._view is None or self.steps.are_given
        if self._view and self.steps.is_due(self.iterations):
            safe = self.steps.review(self.state.now, self.iterations)
            self._go_back_to(safe)
            is_safe = safe is None
        if is_safe and self.oracle.calls >= self.frame.due_calls:
            self._whiten()
        if self.steps.is_due(self.iterations):
            self._go_back_to(self.steps.review(self.state.now, self.iterations))

    def _whiten(self) -> None:
        point = self.point
        self.oracle.turn_to(self.problem)
        curvature = self.oracle.curvature_in_x(point, 0.0)
        curvature = np.ones(point.x.size) if curvature is None else curvature
        due = _FRAME_GROWTH * self.oracle.calls + _FIRST_FRAME_EPOCHS * self.problem.n
        factor = metric.factor_of(curvature, point.x.size)
        self.frame = State(due_calls=due, origin=point.x.copy(), factor=factor)
        self.enter_frame()
        self._restart(Pair(np.zeros_like(point.x), point.y))

    def _restart(self, point: Pair) -> None:
        self.state = self.steps.algorithm.first_state(point, self.oracle)

    def _go_back_to(self, point: Pair | None) -> None:
        if point is not None:
            self._restart(point)
            # Sizes from a blow-up would dwarf every residual in the stopping test.
            for early, *sound in zip(self.watch.early, self.start, self.point, strict=True):
                np.minimum(early, np.abs(sound).max(axis=0), out=early)
            self.watch.returns = getattr(self.watch, "returns", 0) + 1

    def _iterate(self, calls: float, iterations: float, deadline: float) -> None:
        step, state, oracle, steps = self.steps.algorithm.step, self.state, self.oracle, self.steps
        first, spent = self.iterations, oracle.calls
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

    def record(self, **further: float) -> None:
        """Add a row for the present point, unless it has one, and put `further` in it."""
        counts = {"iteration": self.iterations, "oracle_calls": self.oracle.calls}
        if not self.rows or any(self.rows[-1][name] != count for name, count in counts.items()):
            known = self.known()
            measures = measure(self.problem, self.point, known and known.gradient)
            self.rows.append({**counts, "seconds": self.clock.seconds, **measures})
        self.rows[-1] |= further

    def state_bytes(self) -> int:
        return size_in_bytes(self.state)
