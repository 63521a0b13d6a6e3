"""Turning a solution into the user's coefficients, with a duality gap that holds for those."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from saddlekit._vectors import Array
from saddlekit.designs import Matrix
from saddlekit.estimators.columns import Columns
from saddlekit.estimators.objective import Objective
from saddlekit.estimators.solver import Solver
from saddlekit.run.result import Result

# Rounding in the scores is ignored up to this size, in the problem's units. The value was chosen by
# judgement, far below the default `tol`.
_NEGLIGIBLE_ROUNDING = 1e-10
# Scores are computed from blocks of X with about this many entries, to limit memory.
_BLOCK_ENTRIES = 2**20
# The estimator looks for these words in a result's message, to choose its advice.
ROUNDING = "rounding in the scores"


class Model(NamedTuple):
    """A fitted model, with the result that it came from.

    The last row of the result's history is about `coef` and `intercept`, on the user's X.
    """

    coef: Array
    intercept: Array
    result: Result


class Certifier(NamedTuple):
    """Solves a problem, and checks that its duality gap survives the user's own arithmetic.

    Attributes:
        problem: The objective, on the centred and scaled columns.
        X: The user's matrix.
        columns: The map between the two sets of columns.
        unit: The user's score is offset + unit · the problem's.
        offset: The constant in that formula.
    """

    problem: Objective
    X: Matrix
    columns: Columns
    unit: float
    offset: float

    def solve(self, solver: Solver, tol: float, x0: Array | None, y0: Array | None) -> Model:
        """Solve to a duality gap of `tol`, and return the model for the user's columns.

        Without a ridge, the solution may draw on digits that the user's products lose. If that
        rounding breaks `tol`, the problem is solved again with a tiny ridge, and the better of the
        two models is kept.
        """
        problem = self.problem
        scale = self.unit**self.problem.sample_loss.degree
        result = solver.solve(problem, tol, self.unit, x0, y0)
        last = result.history.iloc[-1]
        lower = last["objective"] - last.get("duality_gap", np.inf)
        coef, intercept = self._original(result.x)
        if self.columns.rounding(coef, intercept) <= _NEGLIGIBLE_ROUNDING * self.unit:
            return Model(coef, intercept, result)

        value = scale * self._value_as_predicted(result.x)
        if result.status != "budget" and value - lower > tol * scale:
            ridge = np.maximum(problem.ridge[: problem.design.width], self.columns.rounding_ridge())
            steadier = solver.solve(problem.replaced(ridge=ridge), tol / 2, self.unit, None, None)
            if (other := scale * self._value_as_predicted(steadier.x)) < value:
                value = other
                result = replace(result, x=steadier.x, y=steadier.y)
            gap = f"a duality gap of {max(value - lower, 0) / scale:.2g}"
            result = replace(result, status="converged", message=f"reached {gap}, within {tol=:g}")
            if value - lower > tol * scale:
                result = replace(
                    result, status="stalled", message=f"is held at {gap} by {ROUNDING}"
                )

        ending = value, max(value - lower, 0.0)
        result.history.loc[result.history.index[-1], ["objective", "duality_gap"]] = ending
        return Model(*self._original(result.x), result)

    def _original(self, x: Array) -> tuple[Array, Array]:
        """Return the coefficients and intercepts that x stands for, in the user's units."""
        x = x.copy()
        self.problem.centre_outputs(x)
        coef, intercept = self.columns.original(self.unit * x.reshape(self.problem.model_shape))
        return coef, intercept + self.offset

    def _value_as_predicted(self, x: Array) -> float:
        """Return the objective at x, from the scores that `predict` would compute."""
        problem = self.problem
        coef, intercept = self._original(x)
        step = max(problem.n * _BLOCK_ENTRIES // max(self.X.size, 1), 1)
        blocks = [self.X[at : at + step] @ coef.T for at in range(0, problem.n, step)]
        scores = (np.vstack(blocks) + intercept - self.offset) / self.unit
        risks = problem.uncertainty.risks(problem.sample_loss.values(scores.T.copy()))
        return problem.uncertainty.worst_case(risks) + problem.regulariser(x)
