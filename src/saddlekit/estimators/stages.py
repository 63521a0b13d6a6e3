"""Minimising an objective with kinks, by the method of multipliers.

A stage puts a Moreau envelope in the place of each part that has a kink, centred on the last
stage's dual variables. That objective is smooth, so any algorithm solves it. It is also no larger
than the true one, so the lower bound in its certificate holds for both.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd

from saddlekit._vectors import Array, Pair
from saddlekit.estimators.envelopes import Envelopes
from saddlekit.estimators.norms import L1
from saddlekit.estimators.objective import Objective
from saddlekit.run.loop import Follower
from saddlekit.run.result import Interrupted, Result, Status

# The constants below were chosen by judgement.

# The envelopes narrow by this factor from one stage to the next.
_NARROWING = 10.0
# They narrow by no more than this in all. Beyond it a slope, which is a residual over a width,
# keeps too few digits.
_MOST_NARROWED = 1e8
# A stage's own tolerance is this share of the last gap or this share of `tol`, whichever is larger.
_GAP_SHARE = 0.01
_TOL_SHARE = 0.5
# The share of `tol` is divided by this each time that it has not been enough.
_TIGHTENING = 4.0
# The fit has stalled unless the gap halves within this many stages.
_PATIENCE = 8
# These columns of the history count on through the stages.
_TOTALS = ("iteration", "oracle_calls", "seconds")
# A gap of ε leaves the coefficients about √ε off, which is too rough to tell which of them are 0.
# So under `l1` the stages go on to this share of the tolerance. tests/test_defaults.py checks the
# zeros against those of the lasso.
_TOL_SHARE_FOR_ZEROS = 1e-4
# That refinement may spend this multiple of the passes that the tolerance took, or else this many.
_REFINING_FACTOR = 2
_REFINING_EPOCHS = 200


class Stages:
    """Solves a sequence of smooth objectives, and keeps the best point and the best lower bound.

    The history has a row for each stage, with the true objective and the proven gap.

    Args:
        problem: The objective with kinks.
        solve: A function of a smooth objective, a `progress`, and options of `sk.solve`.
        follower: Receives the progress and the history of all the stages together.
        epochs: The passes over the data that the stages share.
        may_be_rough: Whether `solve` can tell without a certificate when to end a stage.
    """

    def __init__(
        self,
        problem: Objective,
        solve: Callable[..., Result],
        follower: Follower,
        epochs: float,
        may_be_rough: bool,
    ) -> None:
        self._problem = problem
        self._solve = solve
        self._follower = follower
        self._epochs = epochs
        self._may_be_rough = may_be_rough
        self._upper = np.inf
        self._lower = -np.inf
        self._allowed_epochs = epochs
        self._rows: list[dict[str, float]] = []
        follower.follow(self._rows)

    def minimise(self, tol: float, x0: Array | None, y0: Array | None, refines: bool) -> Result:
        """Reach a gap of `tol`. With `refines`, go on to settle which coefficients are 0."""
        problem = self._problem
        refines = refines and any(isinstance(norm, L1) for norm in problem.norms)
        requested_tol = tol
        x = np.zeros(problem.x_size) if x0 is None else x0
        y = y0
        self._envelopes = Envelopes(problem, x)
        stage = problem
        narrowed = 1.0
        gaps = [1.0]
        finest = _TOL_SHARE * tol

        while True:
            stage = self._envelopes.after(stage, x, narrowed)
            goal = max(_GAP_SHARE * min(gaps[-1], 1.0), finest)
            if goal == finest:
                finest /= _TIGHTENING
            is_stuck = len(gaps) > _PATIENCE and not gaps[-1] < gaps[-_PATIENCE] / 2
            stage.needs_proof = partial(
                self._needs_proof, stage, np.inf if is_stuck else tol - goal
            )

            try:
                result = self._solve(
                    stage, self._tick, tol=goal, epochs=self._epochs_left(), x0=x, y0=y
                )
            except Interrupted as interrupt:
                self._record(stage, interrupt.result)
                raise Interrupted(self._final_result(interrupt.result)) from None
            gaps.append(self._record(stage, result))
            # This breaks a reference cycle, which would keep the stage's arrays in memory.
            del stage.needs_proof

            gap = self._rows[-1]["duality_gap"]
            if refines and gap <= requested_tol:
                refines = False
                tol = _TOL_SHARE_FOR_ZEROS * requested_tol
                finest = _TOL_SHARE * tol
                spent = self._epochs - self._epochs_left()
                extra = max(_REFINING_FACTOR * spent, _REFINING_EPOCHS)
                self._allowed_epochs = min(self._epochs, spent + extra)

            side = "within" if gap <= requested_tol else "short of"
            words = f"a duality gap of {gap:.2g}, {side} tol={requested_tol:g}"
            can_go_on = result.status in ("converged", "stalled") and self._epochs_left() > 0
            if gap <= tol or (gap <= requested_tol and (is_stuck or not can_go_on)):
                return self._final_result(result, "converged", f"reached {words}")
            if result.status == "budget" or self._epochs_left() <= 0:
                return self._final_result(result, "budget", f"spent its budget at {words}")
            if result.status not in ("converged", "stalled"):
                return self._final_result(result)
            if is_stuck:
                return self._final_result(
                    result, "stalled", f"can make no more progress at {words}"
                )

            x = result.x
            y = result.y
            # If the unproven gap is small already, only the proof is lacking, and the width stays.
            if gaps[-1] > _TOL_SHARE * tol:
                narrowed = min(narrowed * _NARROWING, _MOST_NARROWED)

    def _needs_proof(self, stage: Objective, room: float, x: Array) -> bool:
        """Say whether this stage could be the last, being within `room` of the true objective."""
        if not self._may_be_rough:
            return True
        if room <= 0:
            return False
        value = self._problem.worst_case(self._envelopes.with_zeros(stage, x))
        return min(value, self._upper) - stage.worst_case(x) <= room

    def _record(self, stage: Objective, result: Result) -> float:
        """Add a stage to the history, keep the best point and bound, and return the gap.

        The gap that is returned may be unproven. The one in the history is proven.
        """
        row = {name: column.array[-1] for name, column in result.history.items()}
        lower = row["objective"] - row.get("duality_gap", np.inf)
        is_proven = result.status != "converged" or stage.needs_proof(result.x)
        # No loss is negative, which proves this much in any case.
        self._lower = max(self._lower, lower if is_proven else -stage.uncertainty.penalty(result.y))

        x = self._envelopes.with_zeros(stage, result.x)
        if (value := self._problem.worst_case(x)) <= self._upper or not self._rows:
            self._upper = value
            self._best = Pair(x, result.y)

        row |= {name: row[name] + self._rows[-1][name] for name in _TOTALS if self._rows}
        row |= {"objective": self._upper, "duality_gap": max(self._upper - self._lower, 0.0)}
        self._rows.append(row)
        return min(row["duality_gap"], self._upper - lower)

    def _epochs_left(self) -> float:
        """Return the epochs that were left when this stage began."""
        spent = self._rows[-1]["oracle_calls"] / self._problem.n if self._rows else 0
        return self._allowed_epochs - spent

    def _tick(self, share: float) -> None:
        """Report the share of all the epochs spent, given the share of this stage's."""
        self._follower((self._allowed_epochs - (1 - share) * self._epochs_left()) / self._epochs)

    def _final_result(
        self, last: Result, status: Status | None = None, message: str = ""
    ) -> Result:
        """Return the last stage's result, with the best point and the history of all stages."""
        x, y = self._best
        history = pd.DataFrame(self._rows)
        status = status or last.status
        message = message or last.message
        return replace(last, x=x, y=y, status=status, message=message, history=history, best=None)
