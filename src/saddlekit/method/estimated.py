"""Step sizes that a run estimates for itself.

They follow from probed constants and a back-off level. At each review, one full gradient gives the
run's error, and these rules apply:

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

# A review costs a pass, and a trend takes some iterations to show. Things change fast early
# in a run and slowly later, so the gap also keeps between two shares of the run so far.
_REVIEW_EPOCHS = 5
_REVIEW_ITERATIONS = 20
_LEAST_GAP = 0.1
_WIDEST_GAP = 0.5

_BLOW_UP = 30.0  # times the last review's error
_SETBACK = 2.0  # times the least error
_FIRST_SWINGS = 100  # iterations, in which a run may well go up and down
_RELAPSE = 0.25  # of the most that Φ had fallen
_BACK_OFF_TO_RESTART = 2.0
_MOST_BACK_OFF = 60.0  # by which the steps have shrunk to the size of rounding errors

_STALL = 0.8  # times the last review's error
_TURNING, _STRAIGHT = 0.3, 0.9  # cosines between one review's move and the next
_BACK_OFF_TO_SWING = 1.0
_BACK_OFF_TO_SHED = 0.5
# Smaller steps take longer to show what they do, so each swing widens the gap between reviews.
_PATIENCE_GROWTH = 1.4

# Steps that are probed once cannot back off later. With less, some of the league's runs blow up.
_BACK_OFF_FOR_GOOD = 2.0

_PROBE_SHARE = 0.5  # of the budget, that the first probe may take
_PROBE_GROWTH = 4  # of the oracle calls, from one probe to the next
_MOST_FALL = 2.0  # of a constant, from one probe to the next
_BACK_OFF_KEPT = 2.0  # of that which a rise in the curvature makes needless

_FIRST_REWEIGHTING = 0.25  # of the limit
_SETTLINGS_A_PASS = 3.0  # each takes y a factor of e nearer to its best response


_NOWHERE = Pair(np.zeros(0), np.zeros(0))


@dataclass
class Estimates(Saved):
    """Arrays are empty until the first review."""

    constants: Array = field(default_factory=lambda: np.zeros(0))
    x_unit: float = 1.0
    back_off: float = 0.0
    patience: float = 1.0  # a factor on the gap between reviews
    due_calls: float = 0
    due_iterations: float = 0
    probe_calls: float = 0  # at which to probe again
    first_error: float | None = None
    best: Pair = _NOWHERE  # the point of least error
    least: Array = field(default_factory=lambda: np.zeros(0))  # its residuals
    last: Pair = _NOWHERE  # the last review's point
    residuals: Array = field(default_factory=lambda: np.zeros(0))
    move: Pair = _NOWHERE  # that led to it
    # Φ costs a pass, so it is taken only at slow reviews of a run that has had to restart.
    has_restarted: bool = False
    first_x: Array = field(default_factory=lambda: np.zeros(0))
    first_phi: float | None = None
    lowest_x: Array = field(default_factory=lambda: np.zeros(0))
    lowest_phi: float = math.inf


class EstimatedSteps(StepRule):
    state: Estimates

    def __init__(self, algorithm: Algorithm, oracle: Oracle) -> None:
        super().__init__(algorithm)
        self._asked = algorithm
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
        state = self.state
        if not state.least.size:
            self._begin(point, iterations)
            return None

        gauge = self._gauge()
        residuals = gauge.residuals(self._oracle, point)
        error, previous, least = map(gauge.error, (residuals, state.residuals, state.least))
        is_slow = error > _STALL * previous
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
            state.probe_calls = 0  # the ridge's constants say little about the slope below it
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
        self._apply(iterations)
        return None

    def recover(self, iterations: int) -> Pair | None:
        state = self.state
        if state.back_off >= _MOST_BACK_OFF:
            self._schedule(iterations)
            return None
        state.back_off += _BACK_OFF_TO_RESTART
        state.has_restarted = True
        self._start_from(state.best, state.least, iterations)
        return state.best

    def _begin(self, point: Pair, iterations: int) -> None:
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
        state = self.state
        state.last = point.copy()
        state.move = point.blank()
        state.residuals = residuals
        self._apply(iterations)

    def _has_lost_ground(self, point: Pair) -> bool:
        """Whether the best point's x does far better than this one, against the present y.

        The error alone cannot tell, since a gradient often grows on the way down. Going back
        undoes slow progress too, so x must have lost more than the run's first step could gain.
        """
        if self._oracle.calls_left < 2 * self._oracle.n:
            return False
        f = self._oracle.value
        state = self.state
        return not f(point) - f(Pair(state.best.x, point.y)) <= (state.first_error or 0.0)

    def _has_relapsed(self, point: Pair, has_settled: bool) -> bool:
        """Whether the run has settled far above the lowest Φ that a review has seen.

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
        """Whether both players have gained on the best point, as when x slides off a maximum.

        The gradient then grows for good reason. On an unbounded set, x might never stop.
        """
        if not self._oracle.x_set.is_bounded or self._oracle.calls_left < 3 * self._oracle.n:
            return False
        f = self._oracle.value
        best = self.state.best
        return f(Pair(point.x, best.y)) <= f(point) < f(Pair(best.x, point.y))

    def _adjust_back_off(self, error: float, previous: float, cosine: float) -> None:
        """Slow progress may mean steps too long or too short. The path's shape tells which."""
        state = self.state
        if error > _STALL * previous and cosine < _TURNING:
            state.back_off = min(state.back_off + _BACK_OFF_TO_SWING, _MOST_BACK_OFF)
            state.patience *= _PATIENCE_GROWTH
        elif error < previous and cosine > _STRAIGHT:
            state.back_off = max(state.back_off - _BACK_OFF_TO_SHED, 0.0)

    def _probe(self, point: Pair, effort: Effort) -> Array:
        found = probe(self._oracle, point, self._batch_size, self.state.x_unit, effort)
        self.state.probe_calls = _PROBE_GROWTH * self._oracle.calls
        return np.array(found)

    def _probe_again(self, point: Pair) -> None:
        state = self.state
        before = self._constants().curvature
        # The run may be crossing a flat stretch, so constants rise at once and fall slowly.
        state.constants = np.maximum(self._probe(point, self._effort), state.constants / _MOST_FALL)
        # A back-off that made up for too low a curvature would now shrink the steps twice over.
        needless = math.log(before / self._constants().curvature, SHRINK)
        state.back_off = max(state.back_off - max(needless - _BACK_OFF_KEPT, 0.0), 0.0)

    def _reweighting_limit(self, iterations: int) -> float:
        """The η_y at which weights move by their own length in the time that one pass takes.

        Weights that pile up before every sample has been seen would swamp batches in noise.
        """
        weights = self._oracle.y_set
        speed = math.sqrt(self.state.residuals[1])
        if not isinstance(weights, CappedSimplex) or not 0 < speed < math.inf:
            return math.inf
        even_length = weights.total / math.sqrt(self.state.last.y.size)
        # Where f is strongly concave, y keeps up with x at a far smaller step than it could take.
        rate = max(speed / even_length, self._constants().concavity / _SETTLINGS_A_PASS)
        limit = 1 / (rate * self._asked.pass_length(self._oracle.n))
        # At first x moves far, and so do the losses that y follows.
        return limit if iterations else _FIRST_REWEIGHTING * limit

    def _apply(self, iterations: int) -> None:
        steps = steps_for(self._asked, self._constants(), self.state.back_off)
        steps["eta_y"] = min(steps["eta_y"], self._reweighting_limit(iterations))
        self.algorithm = self._asked.with_defaults(**steps)
        self._schedule(iterations)

    def _schedule(self, iterations: int) -> None:
        state = self.state
        calls = self._oracle.calls
        gap = max(_REVIEW_EPOCHS * state.patience * self._oracle.n, _LEAST_GAP * calls)
        state.due_calls = calls + min(gap, _WIDEST_GAP * state.patience * calls)
        state.due_iterations = iterations + _REVIEW_ITERATIONS * state.patience

    def _constants(self) -> Constants:
        return Constants(*self.state.constants.tolist())

    def _gauge(self) -> Gauge:
        """With no back-off, so that errors from before and after a change in it compare."""
        steps = steps_for(self._asked, self._constants(), back_off=0)
        return Gauge(steps["eta_x"], steps["eta_y"])


class ProbedSteps(EstimatedSteps):
    """Estimated at the start, and then constant."""

    def __init__(self, algorithm: Algorithm, oracle: Oracle) -> None:
        super().__init__(algorithm, oracle)
        self.state.back_off = _BACK_OFF_FOR_GOOD

    def is_due(self, iterations: int) -> bool:
        return not self.state.least.size

    def recover(self, iterations: int) -> None:
        return None
