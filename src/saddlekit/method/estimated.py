"""Step sizes that a run estimates for itself.

They follow from probed constants and a back-off level, each unit of which shrinks them by a fixed
factor. Every few epochs a review takes one full gradient, which gives the run's error (see
`Gauge.error`), and these rules apply:

- Go back to the best point if the error has blown up, or has grown while x lost ground.
- Go back to the x of least Φ if the run has settled far above it.
- Let the error blow up where x slides off a ridge.
- Back off when the run swings, and back off less when it heads straight downhill.
- Probe afresh ever more rarely.
- Leave out what the rest of the budget cannot pay for.
- Move weights on a simplex no faster than batches can follow.
"""

import math
from dataclasses import dataclass, field

import numpy as np

from saddlekit._state import Saved
from saddlekit._vectors import Array, Pair
from saddlekit.algorithms.base import Algorithm
from saddlekit.algorithms.oracle import Oracle
from saddlekit.method.base import StepRule
from saddlekit.method.gauge import Gauge
from saddlekit.method.probe import Constants, Effort, probe, unit_of_x
from saddlekit.method.step_sizes import SHRINK, steps_for
from saddlekit.sets import CappedSimplex

# This rule is a heuristic, and its thresholds were chosen by judgement unless a source is named.
# tests/test_steps.py and tests/test_budgets.py test the behaviour that they give.

# A review costs a pass, and a trend takes some iterations to show, so reviews are usually at least
# this many epochs and iterations apart.
_REVIEW_EPOCHS = 5
_REVIEW_ITERATIONS = 20
# Things change fast early in a run and slowly later, so the gap between reviews also stays between
# these two shares of the run so far.
_LEAST_GAP = 0.1
_WIDEST_GAP = 0.5

# The run has blown up if its error is this many times that of the last review.
_BLOW_UP = 30.0
# An error of this many times the least one so far is a setback, if x has also lost ground.
_SETBACK = 2.0
# In this many first iterations a run may well go up and down, so Φ is not checked.
_FIRST_SWINGS = 100
# The run has relapsed if Φ has given back this share of its greatest fall.
_RELAPSE = 0.25
# A restart raises the back-off level by this much.
_BACK_OFF_AT_RESTART = 2.0
# At this level the steps have shrunk to the size of rounding errors, and the rule gives up.
_MOST_BACK_OFF = 60.0

# Progress is slow if the error is still above this share of the last review's.
_SLOW_RATIO = 0.8
# The path is turning if the cosine between one review's move and the next is below this.
_TURNING_COSINE = 0.3
# The path is straight if that cosine is above this.
_STRAIGHT_COSINE = 0.9
# A slow, turning path raises the back-off level by this much.
_BACK_OFF_AT_SWING = 1.0
# A straight descent lowers the back-off level by this much.
_BACK_OFF_RELIEF = 0.5
# Smaller steps take longer to show what they do, so each swing widens the gap between reviews.
_PATIENCE_GROWTH = 1.4

# Steps that are probed once cannot back off later, so they start at this level. With less, some
# runs of the league (reports/league) blow up.
_CONSTANT_BACK_OFF = 2.0

# The first probe may take this share of the budget.
_PROBE_SHARE = 0.5
# The next probe is due when the oracle calls have grown by this factor.
_PROBE_GROWTH = 4
# A constant may fall by at most this factor from one probe to the next.
_MOST_FALL = 2.0
# When a rise in the curvature makes some levels of back-off needless, this many are still kept.
_BACK_OFF_KEPT = 2.0

# At the start, η_y is held to this share of its limit for weights on a simplex.
_FIRST_REWEIGHTING = 0.25
# Where f is strongly concave, y need near its best response by only this many factors of e in a
# pass.
_SETTLINGS_A_PASS = 3.0


# This empty pair stands for a point that has not been set yet.
_NO_POINT = Pair(np.zeros(0), np.zeros(0))


@dataclass
class Estimates(Saved):
    """The state of `EstimatedSteps`. Its arrays are empty until the first review.

    Attributes:
        constants: The probed `Constants`, as an array.
        x_unit: A typical length of x, from `unit_of_x`.
        back_off: The back-off level. Higher levels give shorter steps and more smoothing.
        patience: A factor on the gap between reviews.
        due_calls: The oracle calls that must be reached before the next review.
        due_iterations: The iterations that must be reached before the next review.
        probe_calls: The oracle calls at which to probe again.
        first_error: The error at the start, which is what the first step could gain.
        best: The point of least error, from which the run would restart.
        least: The squared residuals of x and y at `best`.
        last: The point of the last review.
        residuals: The squared residuals at `last`.
        move: The move between the last two reviews.
        has_restarted: Whether the run has had to restart. Φ costs a pass, so it is taken only at
            the slow reviews of such a run.
        first_x: The x of the first review.
        first_phi: Φ at `first_x`, once it has been needed.
        lowest_x: The x of the lowest Φ that a review has seen.
        lowest_phi: Φ at `lowest_x`.
    """

    constants: Array = field(default_factory=lambda: np.zeros(0))
    x_unit: float = 1.0
    back_off: float = 0.0
    patience: float = 1.0
    due_calls: float = 0
    due_iterations: float = 0
    probe_calls: float = 0
    first_error: float | None = None
    best: Pair = _NO_POINT
    least: Array = field(default_factory=lambda: np.zeros(0))
    last: Pair = _NO_POINT
    residuals: Array = field(default_factory=lambda: np.zeros(0))
    move: Pair = _NO_POINT
    has_restarted: bool = False
    first_x: Array = field(default_factory=lambda: np.zeros(0))
    first_phi: float | None = None
    lowest_x: Array = field(default_factory=lambda: np.zeros(0))
    lowest_phi: float = math.inf


class EstimatedSteps(StepRule):
    """The step rule "estimated", which adapts the steps by the rules at the top of this module."""

    state: Estimates

    def __init__(self, algorithm: Algorithm, oracle: Oracle) -> None:
        super().__init__(algorithm)
        self._requested = algorithm
        self._oracle = oracle
        self.state = Estimates()
        self._batch_size = algorithm.settings().get("batch_size")
        self._effort = Effort.full(oracle.n, self._batch_size)
        self.least_calls = self._effort.within(0).first_calls
        self.first_calls = self._effort.first_calls

    def best_point(self) -> Pair | None:
        return self.state.best if self.state.least.size else None

    def warm_start(self) -> dict[str, object]:
        state = self.state
        kept = {name: getattr(state, name) for name in ("x_unit", "constants", "back_off")}
        return kept | {"probe_calls": state.probe_calls - self._oracle.calls}

    def is_due(self, iterations: int) -> bool:
        state = self.state
        oracle = self._oracle
        is_time = oracle.calls >= state.due_calls and iterations >= state.due_iterations
        return is_time and (oracle.calls_left >= oracle.n or not state.least.size)

    def review(self, point: Pair, iterations: int) -> Pair | None:
        """Apply the module's rules, and return a restart point if the run should go back."""
        state = self.state
        if not state.least.size:
            self._begin(point, iterations)
            return None

        gauge = self._gauge()
        residuals = gauge.residuals(self._oracle, point)
        error, previous, least = map(gauge.error, (residuals, state.residuals, state.least))

        is_slow = error > _SLOW_RATIO * previous
        is_troubled = is_slow and state.has_restarted and iterations > _FIRST_SWINGS
        if is_troubled and self._has_relapsed(point, error <= _SETBACK * least):
            lowest = Pair(state.lowest_x, point.y)
            state.best = lowest.copy()
            state.least = gauge.residuals(self._oracle, lowest)
            state.probe_calls = 0
            self._start_from(lowest, state.least, iterations)
            return lowest

        if state.first_error is None:
            state.first_error = least
        has_blown_up = not error <= _BLOW_UP * previous
        if has_blown_up:
            if not (error < math.inf and self._has_left_a_ridge(point)):
                return self.recover(iterations)
            state.probe_calls = 0  # The ridge's constants say little about the slope below it.
        elif error > _SETBACK * least and self._has_lost_ground(point):
            return self.recover(iterations)

        move = Pair(point.x - state.last.x, point.y - state.last.y)
        if not has_blown_up:
            self._adjust_back_off(error, previous, gauge.cosine(move, state.move))
        if error < least or has_blown_up:
            state.best = point.copy()
            state.least = residuals
        state.last = point.copy()
        state.move = move
        state.residuals = residuals

        if (
            self._oracle.calls >= state.probe_calls
            and self._oracle.calls_left >= self._effort.calls
        ):
            self._probe_again(point)
        self._set_steps(iterations)
        return None

    def recover(self, iterations: int) -> Pair | None:
        """Back off and return the best point, or None if the steps can shrink no further."""
        state = self.state
        if state.back_off >= _MOST_BACK_OFF:
            self._schedule_review(iterations)
            return None
        state.back_off += _BACK_OFF_AT_RESTART
        state.has_restarted = True
        self._start_from(state.best, state.least, iterations)
        return state.best

    def _begin(self, point: Pair, iterations: int) -> None:
        """Make the first review, which probes the constants unless a warm start gave them."""
        state = self.state
        oracle = self._oracle
        if not state.constants.size:
            effort = self._effort.within(_PROBE_SHARE * oracle.calls_left)
            state.x_unit = unit_of_x(oracle, point, effort)
            state.constants = self._probe(point, effort)
        batch = oracle.sample_or_all(_PROBE_SHARE**2 * oracle.calls_left)
        state.best = point.copy()
        state.least = self._gauge().residuals(oracle, point, batch)
        state.first_x = point.x.copy()
        self._start_from(point, state.least, iterations)

    def _start_from(self, point: Pair, residuals: Array, iterations: int) -> None:
        """Forget the path so far, and set the steps for a run from this point."""
        state = self.state
        state.last = point.copy()
        state.move = point.blank()
        state.residuals = residuals
        self._set_steps(iterations)

    def _has_lost_ground(self, point: Pair) -> bool:
        """Return whether the best point's x does far better than this one, at the present y.

        The error alone cannot tell, since a gradient often grows on the way down. Going back
        undoes slow progress too, so x must have lost more than the run's first step could gain.
        """
        if self._oracle.calls_left < 2 * self._oracle.n:
            return False
        f = self._oracle.value
        state = self.state
        return not f(point) - f(Pair(state.best.x, point.y)) <= (state.first_error or 0.0)

    def _has_relapsed(self, point: Pair, has_settled: bool) -> bool:
        """Return whether the run has settled far above the lowest Φ that a review has seen.

        The error cannot tell, since it is large wherever y lags, however good x is.
        """
        state = self.state
        oracle = self._oracle
        if (
            not (oracle.offers("worst_case") and state.first_x.size)
            or oracle.calls_left < 3 * oracle.n
        ):
            return False
        phi = oracle.worst_case(point.x)
        if phi < state.lowest_phi:
            state.lowest_x = point.x.copy()
            state.lowest_phi = phi
        if state.first_phi is None:
            state.first_phi = oracle.worst_case(state.first_x)
        gain = state.first_phi - state.lowest_phi
        return has_settled and phi - state.lowest_phi > _RELAPSE * gain > 0

    def _has_left_a_ridge(self, point: Pair) -> bool:
        """Return whether both players have gained on the best point, as when x leaves a maximum.

        The gradient then grows for good reason. On an unbounded set, x might never stop.
        """
        if not self._oracle.x_set.is_bounded or self._oracle.calls_left < 3 * self._oracle.n:
            return False
        f = self._oracle.value
        best = self.state.best
        return f(Pair(point.x, best.y)) <= f(point) < f(Pair(best.x, point.y))

    def _adjust_back_off(self, error: float, previous: float, cosine: float) -> None:
        """Back off if the path swings, and back off less if it heads straight downhill.

        Slow progress may mean steps too long or too short, and the path's shape tells which.
        """
        state = self.state
        if error > _SLOW_RATIO * previous and cosine < _TURNING_COSINE:
            state.back_off = min(state.back_off + _BACK_OFF_AT_SWING, _MOST_BACK_OFF)
            state.patience *= _PATIENCE_GROWTH
        elif error < previous and cosine > _STRAIGHT_COSINE:
            state.back_off = max(state.back_off - _BACK_OFF_RELIEF, 0.0)

    def _probe(self, point: Pair, effort: Effort) -> Array:
        """Measure the constants at this point, and schedule the next probe."""
        found = probe(self._oracle, point, self._batch_size, self.state.x_unit, effort)
        self.state.probe_calls = _PROBE_GROWTH * self._oracle.calls
        return np.array(found)

    def _probe_again(self, point: Pair) -> None:
        """Merge a new probe into the constants, and drop the back-off that it makes needless."""
        state = self.state
        before = self._constants().curvature
        # The run may be crossing a flat stretch, so constants rise at once and fall slowly.
        state.constants = np.maximum(self._probe(point, self._effort), state.constants / _MOST_FALL)
        # A back-off that made up for too low a curvature would now shrink the steps twice over.
        needless = math.log(before / self._constants().curvature, SHRINK)
        state.back_off = max(state.back_off - max(needless - _BACK_OFF_KEPT, 0.0), 0.0)

    def _reweighting_limit(self, iterations: int) -> float:
        """Return the η_y at which weights on a simplex move by their own length in one pass.

        Weights that pile up before every sample has been seen would swamp batches in noise.
        """
        weights = self._oracle.y_set
        speed = math.sqrt(self.state.residuals[1])
        if not isinstance(weights, CappedSimplex) or not 0 < speed < math.inf:
            return math.inf
        even_length = weights.total / math.sqrt(self.state.last.y.size)
        # Where f is strongly concave, y keeps up with x at a far smaller step than it could take.
        rate = max(speed / even_length, self._constants().concavity / _SETTLINGS_A_PASS)
        limit = 1 / (rate * self._requested.pass_length(self._oracle.n))
        # At first x moves far, and so do the losses that y follows.
        return limit if iterations else _FIRST_REWEIGHTING * limit

    def _set_steps(self, iterations: int) -> None:
        """Set the steps from the constants and the back-off level, and schedule a review."""
        steps = steps_for(self._requested, self._constants(), self.state.back_off)
        steps["eta_y"] = min(steps["eta_y"], self._reweighting_limit(iterations))
        self.algorithm = self._requested.with_defaults(**steps)
        self._schedule_review(iterations)

    def _schedule_review(self, iterations: int) -> None:
        state = self.state
        calls = self._oracle.calls
        gap = max(_REVIEW_EPOCHS * state.patience * self._oracle.n, _LEAST_GAP * calls)
        state.due_calls = calls + min(gap, _WIDEST_GAP * state.patience * calls)
        state.due_iterations = iterations + _REVIEW_ITERATIONS * state.patience

    def _constants(self) -> Constants:
        return Constants(*self.state.constants.tolist())

    def _gauge(self) -> Gauge:
        """Return a gauge without back-off, so that errors at different levels compare."""
        steps = steps_for(self._requested, self._constants(), back_off=0)
        return Gauge(steps["eta_x"], steps["eta_y"])


class ProbedSteps(EstimatedSteps):
    """The step rule "constant" for steps that are left out: one probe, and no later change."""

    def __init__(self, algorithm: Algorithm, oracle: Oracle) -> None:
        super().__init__(algorithm, oracle)
        self.state.back_off = _CONSTANT_BACK_OFF

    def is_due(self, iterations: int) -> bool:
        return not self.state.least.size

    def recover(self, iterations: int) -> None:
        return None
