"""A second opinion on a run, from an algorithm that finds its own steps."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from saddlekit._vectors import Array, Pair, dot
from saddlekit.algorithms.oracle import Adrift, Diverged, Infeasible, Oracle, Stalled, Unbounded
from saddlekit.method.method import Method
from saddlekit.method.stepper import Stepper
from saddlekit.run import diagnosis, stopping
from saddlekit.run.state import Run

# These thresholds were chosen by judgement.

# A pass is cheap up to this product of samples and entries of x.
_CHEAP_PASS = 1e6
# A second solve gets this many epochs if a pass is cheap, and otherwise half of what the run has
# spent.
_SECOND_SOLVE_EPOCHS = 5000
# An escape must lower Φ by this many times what the stopping test leaves to gain.
_MARGIN = 10
# A second solve looks about this often for a request to stop.
_TICK_SECONDS = 0.1


class Escape(NamedTuple):
    """A lower point near a stationary one, and the oracle calls that it took to find."""

    point: Pair
    calls: int


class Referee(NamedTuple):
    """Checks whether a stationary point is a minimum, and whether a problem has a solution.

    Attributes:
        method: The method of the second solve.
        lower_x: Takes a state of that method, an oracle, a margin and the sizes of x's entries. It
            returns an x that is lower by that margin, or None.
    """

    method: Method
    lower_x: Callable[[Any, Oracle, float, Any], Array | None]

    def escape(self, run: Run) -> Escape | None:
        """Look for a lower point along negative curvature, and return it if there is one.

        The search is made only where it is cheap, or where x has never left its start.
        """
        problem = run.problem
        point = run.point
        algorithm = self.method.algorithm
        is_same_algorithm = isinstance(run.steps.algorithm, type(algorithm))
        is_cheap = run.policy.knows_gradient or problem.n * problem.x_size <= _CHEAP_PASS
        if not ((problem.may_have_saddles and is_cheap) or diagnosis.is_unmoved(run)):
            return None
        oracle = Oracle(problem, run.iterations)
        oracle.precision = run.oracle.precision
        if run.steps.algorithm.is_strict_minimum(run.state, oracle):
            return None
        found = stopping.accuracy(run)
        found.enough = diagnosis.FAR
        if found.balance.shares[0] > diagnosis.FAR:
            # The point is within a loose tolerance, but is not stationary.
            return None
        state = run.state if is_same_algorithm else algorithm.first_state(point, oracle)
        try:
            known = run.known()
            x = self.lower_x(state, oracle, _MARGIN * sum(found.gaps), known and known.sizes)
        except Diverged:
            return None
        if x is None:
            return None
        # Far enough along a flat direction, the residual that the tolerance left would lower f too.
        explained = 2 * dot(np.abs(found.residual(0)), np.abs(x - point.x))
        is_lower = problem.value_at(Pair(x, point.y)) < found.value - explained
        return Escape(Pair(x, point.y), oracle.calls) if is_lower else None

    def why_unsolvable(self, run: Run) -> str | None:
        """Return the cause, if a solve from the same start finds f unbounded or x infeasible."""
        problem = run.problem
        is_compact = problem.x_set.is_bounded and problem.y_set.is_bounded
        # A network's solve would take far longer than its run, and seldom say more.
        is_network = problem.weight_sizes() and problem.y_set.is_bounded
        if problem.has_solution or is_compact or is_network or not run.policy.asks_referee:
            return None
        is_cheap = problem.n * problem.x_size <= _CHEAP_PASS
        calls = _SECOND_SOLVE_EPOCHS * problem.n if is_cheap else run.oracle.calls / 2
        trial = Stepper(problem, self.method, run.start)
        try:
            while trial.oracle.calls < calls and not run.stop_requested:
                trial.iterate(calls, math.inf, _TICK_SECONDS)
        except (Unbounded, Adrift) as cause:
            is_refuted = isinstance(cause, Infeasible) and run.watch.has_been_feasible
            return None if is_refuted else str(cause)
        except (Stalled, Diverged):
            pass
        return None
