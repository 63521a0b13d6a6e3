"""A run in progress: a method's stepper, with its history and what its checks remember."""

import math
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from saddlekit._state import Saved
from saddlekit._vectors import Array, Pair
from saddlekit.algorithms.base import Known
from saddlekit.method.method import Method
from saddlekit.method.stepper import Stepper
from saddlekit.numerics.bounds import violation
from saddlekit.problems.base import Problem
from saddlekit.problems.constrained import Lagrangian
from saddlekit.run.accuracy import Accuracy
from saddlekit.run.clock import Stopwatch
from saddlekit.run.constraints import ConstraintCheck
from saddlekit.run.measure import measure
from saddlekit.run.policy import policy_for


@dataclass
class Watch(Saved):
    """What the stopping test and the diagnosis remember. Checkpoints store its fields by name.

    Attributes:
        early: Each entry's size early in the run.
        looks: How many stopping tests have added to `early`.
        bar: The screening threshold. The full test runs once a cheap estimate is below it. None
            stands for the tolerance itself.
        largest_gap: The largest first-order gap that a test has found.
        due_calls: The oracle calls at which the full test is made, whatever the estimate.
        terms: The sizes of the terms that cancel in the residual, as last measured.
        measured_at: The point at which `terms` was measured.
        trail: A row for each of the latest snapshots of some entries of x.
        doubts: How often the run has been checked for whether it can converge at all.
        kinks: How many of those checks in a row found a kink.
        doubted_value: f at the last check that looked for a kink.
        escapes: How often the run has left a stationary point that was no minimum.
        returns: How often the step rule has gone back to an earlier point.
        best: Under automatic steps, the best of the points measured.
        least: The merit of `best`.
        handed: The best point at which an algorithm has handed over.
        handed_standing: The bound on Φ at `handed`, from `Run.standing`.
        has_been_feasible: Whether any point that was measured met the constraints.
        feasible: The best point measured that met a problem's named limits.
        least_feasible: The objective at `feasible`.
    """

    early: Pair
    looks: int = 0
    bar: float | None = None
    largest_gap: float = 0.0
    due_calls: float = 0
    terms: Pair | None = None
    measured_at: Pair | None = None
    trail: Array = field(default_factory=lambda: np.zeros((0, 0)))
    doubts: int = 0
    kinks: int = 0
    doubted_value: float = math.inf
    escapes: int = 0
    returns: int = 0
    best: Pair | None = None
    least: float = math.inf
    handed: Pair | None = None
    handed_standing: float = math.inf
    has_been_feasible: bool = False
    feasible: Pair | None = None
    least_feasible: float = math.inf


class Run(Stepper):
    """A stepper that also keeps a history, a clock, and what its checks remember.

    Attributes:
        policy: How the run is watched and ended.
        clock: The time spent in iterations and reviews.
        rows: The history so far.
        previous_point: The point of the last deferred row that was measured.
        stop_requested: Whether Ctrl-C has been pressed.
        cached_accuracy: The `version` at which the accuracy was last found, and that accuracy.
        constraints: The check of the problem's named limits, if it has any.
        watch: What the stopping test and the diagnosis remember.
    """

    def __init__(
        self, problem: Problem, method: Method, start: Pair, z0: Array | None = None, seed: int = 0
    ) -> None:
        super().__init__(problem, method, start, seed)
        self.policy = policy_for(method)
        self.clock = Stopwatch()
        self.rows: list[dict[str, float]] = []
        self._deferred: list[tuple[dict[str, float], Pair]] = []
        self.previous_point = start
        self.stop_requested = False
        self.cached_accuracy: tuple[object, Accuracy] | None = None
        self.constraints = None
        if isinstance(problem, Lagrangian):
            self.constraints = ConstraintCheck(problem, start.x)
        self.watch = Watch(start if self.policy.is_training else Pair(*map(np.abs, start)))

        if z0 is not None:
            if method.precondition or not hasattr(self.state, "z"):
                name = type(method.algorithm).__name__
                raise ValueError(f"z0 has no meaning here: {name} has no z in the variables of x")
            self.state.z = z0.astype(start.x.dtype)

    @cached_property
    def first_gradient(self) -> Pair:
        return self.problem.gradient_at(self.start)

    @property
    def version(self) -> object:
        """A key that changes whenever the point, or what the run knows of the problem, may have."""
        return self.iterations, self.oracle.calls, self.state.iteration, self.oracle.precision

    def known(self) -> Known | None:
        """Return f and ∇f at the present point, if the algorithm's last step found them."""
        return self.steps.algorithm.known(self.state)

    def request_stop(self) -> None:
        self.stop_requested = True

    def record(self, **further: float) -> None:
        """Add a row for the present point, unless it has one, and put `further` in it."""
        counts = {"iteration": self.iterations, "oracle_calls": self.oracle.calls}
        earlier = [row for row in self._deferred if row[0]["iteration"] < self.iterations]
        self._deferred = []
        if earlier:
            earlier_counts, self.previous_point = earlier[-1]
            self.rows.append(earlier_counts | self.consider(self.previous_point))
        if not self.rows or any(self.rows[-1][name] != count for name, count in counts.items()):
            known = self.known()
            measures = self.consider(self.point, known and known.gradient)
            self.rows.append({**counts, "seconds": self.clock.seconds, **measures})
        self.rows[-1] |= further

    def defer_row(self) -> None:
        """Keep the present point unmeasured. `record` measures the latest before its own point."""
        counts = {"iteration": self.iterations, "oracle_calls": self.oracle.calls}
        row = counts | {"seconds": self.clock.seconds}, self.point.copy()
        self._deferred = [*self._deferred[-1:], row]

    def consider(self, point: Pair, gradient: Pair | None = None) -> dict[str, float]:
        """Measure a point, and keep it if it is the best so far."""
        gradient = gradient or self.problem.gradient_at(point)
        measures, merit = measure(self.problem, point, gradient)
        if not self.problem.y_set.is_bounded:
            self.watch.has_been_feasible |= not violation(self.problem.y_set, gradient.y).any()
        if isinstance(self.problem, Lagrangian):
            measures |= self._consider_limits(self.problem, point)
        if self.policy.keeps_best_point and merit.value < self.watch.least:
            self.watch.best = point.copy() if self.iterations else self.start
            self.watch.least = merit.value
        return measures

    def _consider_limits(self, problem: Lagrangian, point: Pair) -> dict[str, float]:
        """Return a row's measures of the named limits, and keep the best feasible point."""
        values = problem.all_values(point.x)
        watch = self.watch
        value = problem.limits.objective(values)
        # A line search spends few points and converges fast, so probes would be most of its cost.
        probes = not self.policy.knows_gradient
        if self.constraints and self.constraints.are_met(point.x, values, probes).all():
            watch.has_been_feasible = True
            if self.policy.may_intervene and value < watch.least_feasible:
                watch.feasible = point.copy()
                watch.least_feasible = value
        objective = {} if problem.offers("worst_case") else {"objective": value}
        return objective | {"violation": float(problem.limits.violation(values).max())}

    def standing(self) -> float:
        """Return a bound on Φ at this point, or ∞ if there is none or it misses a constraint."""
        problem = self.problem
        point = self.point
        if isinstance(problem, Lagrangian) and self.constraints:
            values = problem.all_values(point.x)
            are_met = self.constraints.are_met(point.x, values).all()
            return problem.limits.objective(values) if are_met else math.inf
        merit = measure(problem, point)[1]
        return merit.value if merit.name == "objective" else math.inf

    def end_at_handed_point(self) -> None:
        """Go back to the best point of a hand-over, and mark the run as stalled so it ends."""
        assert self.watch.handed is not None
        self.hand_overs.append(
            f"back to the better point of a hand-over at iteration {self.iterations}"
        )
        self.iterations += 1
        self.start_again(self.watch.handed)
        self.watch.handed = None
        self.stall_cause = ""

    def hand_over(self) -> None:
        """Hand over to the next algorithm, and keep this point in case that one does worse."""
        has_point = self.giving_up is None or self.giving_up.point is not None
        if has_point and (standing := self.standing()) < self.watch.handed_standing:
            self.watch.handed = self.point.copy()
            self.watch.handed_standing = standing
            if self.constraints and standing < self.watch.least_feasible:
                self.watch.feasible = self.watch.handed
                self.watch.least_feasible = standing
        if self.giving_up and self.giving_up.point is None:
            # Sizes from a turn that is thrown away would dwarf every residual in the stopping test.
            self.watch.early = Pair(*map(np.abs, self.start))
            self.watch.looks = 0
        super().hand_over()

    def _go_back_to(self, point: Pair | None) -> None:
        """Restart as a stepper does, count the return, and cap the entries' early sizes."""
        super()._go_back_to(point)
        if point is not None:
            # Sizes from a blow-up would dwarf every residual in the stopping test.
            for early, *sound in zip(self.watch.early, self.start, self.point, strict=True):
                np.minimum(early, np.abs(sound).max(axis=0), out=early)
            self.watch.returns += 1
