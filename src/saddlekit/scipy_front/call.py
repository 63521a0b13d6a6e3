"""What `minimize` and `minimax` share: their options, their callback and their result."""

import warnings
from collections.abc import Callable, Mapping
from contextlib import closing, suppress
from inspect import Parameter, signature
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import optimize

from saddlekit import _checks, _memory
from saddlekit._vectors import Array
from saddlekit.algebra import matrices
from saddlekit.numerics.jacobian import Jacobians
from saddlekit.run.derivative_checks import ADVICE
from saddlekit.run.result import ConvergenceWarning, Result
from saddlekit.scipy_front.function import Function
from saddlekit.scipy_front.program import Program, box_of
from saddlekit.solve import loop_for

# A status's position in this list is the integer `status` of SciPy's result.
_STATUSES = ["converged", "budget", "stalled", "diverged", "failed", "running"]
# SciPy's message for a stop by the callback begins with the same words.
_STOPPED = "`callback` raised `StopIteration`, or asked to stop"
_IF_TOO_LARGE = "give sparse Jacobians, or their pattern as finite_diff_jac_sparsity"


class _WithValues(optimize.OptimizeResult):
    """A result with an entry `values`, which the dict method of that name would otherwise hide."""

    @property
    def values(self) -> Array:
        return self["values"]


class Call:
    """One call of `minimize` or `minimax`, from its checked options to its result.

    `name` is the function's name, for use in messages.
    """

    def __init__(self, name: str, x0: ArrayLike, bounds: Any, options: Mapping[str, Any]) -> None:
        settings = dict(options)
        start = _checks.finite("x0", x0)
        if start.ndim != 1:
            raise ValueError(f"x0 must have one dimension, got shape {start.shape}")
        self._name = name
        self._prints_message = settings.pop("disp", False)
        self._iterations = settings.pop("maxiter", None)
        if isinstance(self._iterations, float) and self._iterations.is_integer():
            self._iterations = int(self._iterations)
        self._step = _step("eps", settings, start.size)
        self._relative_step = _step("finite_diff_rel_step", settings, start.size)
        if settings:
            warnings.warn(f"{name} ignores {', '.join(settings)}", optimize.OptimizeWarning, 3)
        self._box = box_of(bounds)
        self._start = self._box.project(start)

    def function(self, fun: Any, jac: Any, args: Any, hessian: Any = None) -> Function:
        """Wrap the user's objective, with this call's settings for finite differences."""
        return Function("fun", fun, jac, args, self._differences(), hessian)

    def solve(
        self,
        function: Function,
        constraints: Any,
        tol: float | None,
        callback: Callable[..., object] | None,
        signs: tuple[int, ...] = (),
    ) -> optimize.OptimizeResult:
        """Pose the problem, run the solver, and return SciPy's kind of result.

        With `signs`, the objective is the largest of the function's values times each sign.
        """
        start = self._start
        with _memory.refusing(f"a problem of {start.size:,} variables", _IF_TOO_LARGE):
            problem = Program(function, constraints, self._box, start, self._differences, signs)
            problem.all_slopes(start)
        record_every = 0 if callback else None
        loop = loop_for(problem, rtol=tol, iterations=self._iterations, record_every=record_every)
        with closing(loop.results(at_each_row=callback is not None)) as results:
            for result in results:
                if callback and _asks_to_stop(callback, result, problem, function):
                    break
        message = _STOPPED if result.status == "running" else result.message
        message = message.replace(ADVICE, "correct that jac, or leave it out")
        if result.status not in ("converged", "running"):
            warnings.warn(f"{self._name} {message}", ConvergenceWarning, stacklevel=3)
        if self._prints_message:
            print(message)
        return _final_result(result, message, problem, function)

    def _differences(self, own_relative_step: Any = None, pattern: Any = None) -> Jacobians:
        """Return a source of finite-difference Jacobians for one function.

        A constraint may bring its own relative step and its own sparsity pattern.
        """
        relative_step = self._relative_step if own_relative_step is None else own_relative_step
        return Jacobians(self._box, self._start, self._step, relative_step, pattern)


def _final_result(
    result: Result, message: str, problem: Program, function: Function
) -> optimize.OptimizeResult:
    """Build the final result, which for `minimax` also holds the values and their weights."""
    found = _intermediate_result(result, problem, function)
    table = result.constraints
    assert table is not None
    found.update(
        jac=function.slopes(result.x),
        success=result.status == "converged",
        status=_STATUSES.index(result.status),
        message=message,
        constraints=table.drop(Program.NONE) if Program.NONE in problem.limits.shapes else table,
        multipliers=_multipliers(problem, result.y),
        method=result.method,
    )
    if compared := problem.limits.compared:
        values = function.value(result.x).copy()
        weights = result.y[:compared].reshape(-1, values.size).sum(axis=0)
        found = _WithValues(found, values=values, weights=weights)
    else:
        found.jac = matrices.dense(found.jac)[0]
    return found


def _step(name: str, settings: dict[str, Any], size: int) -> Array | None:
    """Remove the option `name` from `settings`, and return it as a checked difference step."""
    if (given := settings.pop(name, None)) is None:
        return None
    step = _checks.finite(name, given)
    if step.size not in (1, size) or not step.all():
        raise ValueError(f"{name} must be one step or {size}, and none of 0, got {given!r}")
    return np.abs(step.ravel())


def _multipliers(problem: Program, y: Array) -> Array:
    """Return the multipliers as SLSQP does: equalities first, with f − Σ mᵢ·cᵢ stationary."""
    if Program.NONE in problem.limits.shapes:
        return np.zeros(0)
    own = slice(problem.limits.compared, None)
    is_equality = problem.limits.kinds[own] == "equal"
    signed = np.where(is_equality, -y[own], y[own])
    order = np.lexsort((problem.limits.rows[own], ~is_equality))
    return signed[order]


def _intermediate_result(
    result: Result, problem: Program, objective: Function
) -> optimize.OptimizeResult:
    """Build the part of SciPy's result that a callback sees too."""
    values = problem.all_values(result.x)
    missed = problem.limits.violation(values).max()
    return optimize.OptimizeResult(
        x=result.x.copy(),
        fun=problem.limits.objective(values),
        nit=result.iteration,
        nfev=objective.calls,
        njev=objective.gradient_calls,
        maxcv=missed,
        constr_violation=missed,
    )


def _asks_to_stop(
    callback: Callable[..., object], result: Result, problem: Program, objective: Function
) -> bool:
    """Call the callback in the form that its signature asks for, and return whether to stop."""
    parameters: Mapping[str, Parameter] = {}
    with suppress(ValueError):  # A built-in function may have no signature.
        parameters = signature(callback).parameters
    needed = [p for p in parameters.values() if p.kind < p.VAR_POSITIONAL and p.default is p.empty]
    try:
        if set(parameters) == {"intermediate_result"}:
            callback(intermediate_result=_intermediate_result(result, problem, objective))
        elif len(needed) == 2:
            return bool(callback(result.x.copy(), _intermediate_result(result, problem, objective)))
        else:
            callback(result.x.copy())
    except StopIteration:
        return True
    return False
