"""What a run says of a problem's named constraints, and which point it hands back."""

from functools import cached_property
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from saddlekit._vectors import Array, Pair
from saddlekit.numerics import metric
from saddlekit.numerics.differences import finite_part, perturbed, uneven_vector
from saddlekit.problems.constrained import Lagrangian

# These thresholds were chosen by judgement.

# A limit counts as met within this share of its size, which is descent-ascent's usual rtol.
_SLACK = 1e-4
# A value's terms are probed by moving each entry of x by this share, which even half precision
# sees.
_NEARBY = 1e-2
# Terms that fall below this share of the value at the start are rounding.
_VANISHED = 1e-10
# The line from a feasible point to the last one is halved this many times.
_BISECTIONS = 12
# A message names at most this many constraints.
_MOST_NAMED = 3
# A feasible point is warned of if it gives up more than this share of the objective's change.
_SACRIFICE = 0.1


class HandedBack(NamedTuple):
    """The point that a run returns, with what it says of the limits there.

    Attributes:
        point: The point for the result.
        table: Each constraint's kind, value, limit and multiplier, and whether it is met.
        words: A clause for the result's message, if the last point missed a limit.
        warns: Whether that clause deserves a warning.
    """

    point: Pair
    table: pd.DataFrame
    words: str = ""
    warns: bool = False


class ConstraintCheck:
    """Judges the points of a run against the problem's named limits."""

    def __init__(self, problem: Lagrangian, start: Array) -> None:
        self._problem = problem
        self._limits = problem.limits
        self._start = start

    def are_met(self, x: Array, values: Array, probes: bool = True) -> NDArray[np.bool_]:
        """Return a mask of the limits that the `values` at x meet, within a share of their size.

        A limit of 0 takes its size from the value's terms at x, or from the value at the start if
        that is less. Unless the check `probes` for those terms, only rounding is allowed.
        """
        limits = self._limits
        missed = self._limits.violation(values)
        first = np.abs(self._values_at_start[limits.rows])
        sizes = np.where(limits.bounds == 0, np.where(first > 0, first, np.inf), abs(limits.bounds))
        if ((limits.bounds == 0) & (missed > 0) & (missed <= _SLACK * sizes)).any():
            terms = np.maximum(self._terms(x, values) if probes else 0, _VANISHED * first)
            sizes = np.where(limits.bounds == 0, np.minimum(sizes, terms), sizes)
        return missed <= _SLACK * sizes

    def outcome(self, last: Pair, best: Pair | None, is_converged: bool) -> HandedBack:
        """Choose the point to return: `last`, or one near the feasible `best` if `last` misses.

        A run that has converged has met every limit within its own tolerance, except where the
        multiplier is at its bound.
        """
        values = self._problem.all_values(last.x)
        objective = self._limits.objective
        is_met = is_converged & (np.abs(last.y) < self._limits.most_multiplier)
        is_met = is_met if is_met.all() else is_met | self.are_met(last.x, values)
        table = self._table(values, last.y, is_met)
        if is_met.all():
            return HandedBack(last, table)
        misses = self._describe_misses(values, is_met)
        if is_converged:
            return HandedBack(last, table, f"it misses {misses}; raise most_multiplier", True)
        if best is None:
            return HandedBack(last, table, f"it misses {misses}", True)
        best, kept = self._best_between(best, last)
        words = (
            f"its last point misses {misses}, so the result is the best feasible point seen, "
            f"with an objective of {objective(kept):.4g} against {objective(values):.4g}"
        )
        change = abs(objective(self._values_at_start) - objective(values))
        is_close = objective(kept) - objective(values) <= _SACRIFICE * change
        return HandedBack(
            best, self._table(kept, best.y, np.ones_like(is_met)), words, not is_close
        )

    def _best_between(self, feasible: Pair, last: Pair) -> tuple[Pair, Array]:
        """Bisect towards the last point, and return the best feasible point with its values.

        A run may close in from outside, so that its own feasible points are all early and poor.
        """
        best = feasible
        kept = self._problem.all_values(feasible.x)
        inside = feasible.x
        outside = last.x
        for _ in range(_BISECTIONS):
            middle = (inside + outside) / 2
            values = self._problem.all_values(middle)
            if not (self._limits.violation(values) == 0).all():
                outside = middle
                continue
            inside = middle
            if self._limits.objective(values) < self._limits.objective(kept):
                best = Pair(middle, last.y)
                kept = values
        return best, kept

    @cached_property
    def _values_at_start(self) -> Array:
        return self._problem.all_values(self._start)

    def _terms(self, x: Array, values: Array) -> Array:
        """Estimate the size of each limited value's terms, from a small relative move of x."""
        end = perturbed(self._problem.x_set, x, _NEARBY * abs(x) * uneven_vector(x.size))
        changes = finite_part(self._problem.all_values(end) - values)
        return np.abs(changes[self._limits.rows]) / _NEARBY

    def _table(self, values: Array, y: Array, is_met: NDArray[np.bool_]) -> pd.DataFrame:
        """Build the table that becomes `Result.constraints`."""
        limits = self._limits
        columns = {"kind": limits.kinds, "value": values[limits.rows], "limit": limits.bounds}
        index = pd.Index(limits.names, name="constraint")
        columns |= {"multiplier": y, "met": is_met}
        own = {name: column[limits.compared :] for name, column in columns.items()}
        return pd.DataFrame(own, index, copy=True)

    def _describe_misses(self, values: Array, is_met: NDArray[np.bool_]) -> str:
        """Describe the limits that are missed by most, for a message."""
        limits = self._limits
        missed = np.flatnonzero(~is_met)
        by = limits.violation(values)
        worst = missed[np.argsort(-by[missed] / metric.filled(abs(limits.bounds))[missed])][
            :_MOST_NAMED
        ]
        each = [
            f"{str(limits.names[j - limits.compared])!r} by {by[j]:.3g} "
            f"({values[limits.rows[j]]:.6g}, where "
            f"{limits.kinds[j]} is {limits.bounds[j]:g})"
            for j in worst
        ]
        more = [f"{missed.size - _MOST_NAMED} more"] if missed.size > _MOST_NAMED else []
        return " and ".join(each + more)
