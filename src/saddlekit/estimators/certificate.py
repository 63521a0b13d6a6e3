"""From a solution to the coefficients that the user gets, with a certificate for those."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from saddlekit._vectors import Array
from saddlekit.designs import Matrix
from saddlekit.estimators.columns import Columns
from saddlekit.estimators.objective import Objective
from saddlekit.estimators.solver import Solver
from saddlekit.run.result import Result

_NEGLIGIBLE = 1e-10  # rounding in the scores, in the problem's units
_BLOCK_ENTRIES = 2**20
ROUNDING = "rounding in the scores"


class Model(NamedTuple):
    """The last row of the result's history is about `coef` and `intercept`, on the user's X."""

    coef: Array
    intercept: Array
    result: Result


class Certifier(NamedTuple):
    """The user's score is offset + unit · the problem's."""

    problem: Objective
    X: Matrix
    columns: Columns
    unit: float
    offset: float

    def solve(self, solver: Solver, tol: float, x0: Array | None, y0: Array | None) -> Model:
        """Without a ridge, the solution may draw on digits that the user's products lose."""
        problem = self.problem
        scale = self.unit**self.problem.sample_loss.degree
        result = solver.solve(problem, tol, self.unit, x0, y0)
        last = result.history.iloc[-1]
        lower = last["objective"] - last.get("duality_gap", np.inf)
        coef, intercept = self._original(result.x)
        if self.columns.rounding(coef, intercept) <= _NEGLIGIBLE * self.unit:
            return Model(coef, intercept, result)

        value = scale * self._value(result.x)
        if result.status != "budget" and value - lower > tol * scale:
            ridge = np.maximum(problem.ridge[: problem.design.width], self.columns.rounding_ridge())
            steadier = solver.solve(problem.replaced(ridge=ridge), tol / 2, self.unit, None, None)
            if (other := scale * self._value(steadier.x)) < value:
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
        x = x.copy()
        self.problem.centre_outputs(x)
        coef, intercept = self.columns.original(self.unit * x.reshape(self.problem.model_shape))
        return coef, intercept + self.offset

    def _value(self, x: Array) -> float:
        """The objective, from the scores that `predict` computes."""
        problem = self.problem
        (coef, intercept) = self._original(x)
        step = max(problem.n * _BLOCK_ENTRIES // max(self.X.size, 1), 1)
        blocks = [self.X[at : at + step] @ coef.T for at in range(0, problem.n, step)]
        scores = (np.vstack(blocks) + intercept - self.offset) / self.unit
        risks = problem.uncertainty.risks(problem.sample_loss.values(scores.T.copy()))
        return problem.uncertainty.worst_case(risks) + problem.regulariser(x)
