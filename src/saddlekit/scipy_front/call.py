"""The call itself: its options, its callback and its result."""

import warnings
from collections.abc import Callable, Iterable, Mapping
from contextlib import closing, suppress
from inspect import Parameter, signature
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import optimize
from scipy.sparse.linalg import LinearOperator

from saddlekit import _checks, _memory
from saddlekit._vectors import Array
from saddlekit.numerics import matrices
from saddlekit.numerics.jacobian import Jacobians
from saddlekit.run.derivative_checks import ADVICE
from saddlekit.run.result import ConvergenceWarning, Result
from saddlekit.scipy_front.function import Function
from saddlekit.scipy_front.program import Program, box_of
from saddlekit.solve import loop_for

_STATUSES = ["converged", "budget", "stalled", "diverged", "failed", "running"]
_SCIPY_METHODS = (
    "nelder-mead powell cg bfgs newton-cg l-bfgs-b tnc cobyla cobyqa slsqp trust-constr dogleg "
    "trust-ncg trust-exact trust-krylov"
)
_STOPPED = "`callback` raised `StopIteration`, or asked to stop"  # SciPy's begins alike.
_IF_TOO_LARGE = "give sparse Jacobians, or their pattern as finite_diff_jac_sparsity"


def minimize(
    fun: Callable[..., Any],
    x0: ArrayLike,
    args: Any = (),
    method: str | None = None,
    jac: Callable[..., Any] | str | bool | None = None,
    hess: object = None,
    hessp: object = None,
    bounds: optimize.Bounds | Iterable[Any] | None = None,
    constraints: Any = (),
    tol: float | None = None,
    callback: Callable[..., object] | None = None,
    options: Mapping[str, Any] | None = None,
    **more_options: Any,
) -> optimize.OptimizeResult:
    """As `scipy.optimize.minimize`, to which it may also be given as the `method`.

    Args:
        method: The name of any of SciPy's methods. It chooses nothing: the result's `method` says
            what ran.
        jac: Without a function or True, the gradient comes from central differences. So does the
            Jacobian of a constraint that has no function for it. Jacobians may be sparse.
        hess, hessp: Used if they are functions, and each nonlinear constraint has a `hess` too.
        bounds: They hold at every iterate.
        constraints: Dicts, LinearConstraint and NonlinearConstraint objects.
        tol: `solve`'s `rtol`, which has no units.
        callback: It takes `(xk)`, `(intermediate_result)` or `(xk, state)`. It stops the run by
            raising StopIteration or, in the last form, by returning True.
        options: `maxiter`, `disp`, `eps` and `finite_diff_rel_step`. Any other is named in a
            warning.

    Returns:
        SciPy's result. Its `constraints` has each one's value, limit and multiplier.

    Raises:
        ValueError: For a bad argument, or a problem that cannot fit in memory.
    """
    if not (method is None or method is minimize or str(method).lower() in _SCIPY_METHODS.split()):
        raise ValueError(f"method must be the name of one of SciPy's, or left out, got {method!r}")
    settings = {**(options or {}), **more_options}
    iterations, is_loud = settings.pop("maxiter", None), settings.pop("disp", False)
    if isinstance(iterations, float) and iterations.is_integer():
        iterations = int(iterations)
    start = _checks.finite("x0", x0)
    if start.ndim != 1:
        raise ValueError(f"x0 must have one dimension, got shape {start.shape}")
    step, share = (_step(name, settings, start.size) for name in ("eps", "finite_diff_rel_step"))
    if settings:
        warnings.warn(f"sk.minimize ignores {', '.join(settings)}", optimize.OptimizeWarning, 2)
    box = box_of(bounds)
    start = box.project(start)

    def steps(own_share: Any = None, pattern: Any = None) -> Jacobians:
        return Jacobians(box, start, step, share if own_share is None else own_share, pattern)

    args = args if isinstance(args, tuple) else (args,)
    objective = Function("fun", fun, jac, args, steps(), _hessian(hess, hessp, args))
    with _memory.refusing(f"a problem of {start.size:,} variables", _IF_TOO_LARGE):
        problem = Program(objective, constraints, box, start, steps)
        problem.all_slopes(start)

    loop = loop_for(problem, rtol=tol, iterations=iterations, record_every=0 if callback else None)
    with closing(loop.results(at_each_row=callback is not None)) as results:
        for result in results:
            if callback and _asks_to_stop(callback, result, problem, objective):
                break
    message = _STOPPED if result.status == "running" else result.message
    message = message.replace(ADVICE, "correct that jac, or leave it out")
    if result.status not in ("converged", "running"):
        warnings.warn(f"sk.minimize {message}", ConvergenceWarning, stacklevel=2)
    if is_loud:
        print(message)
    found = _so_far(result, problem, objective)
    assert result.constraints is not None
    table = result.constraints
    found.update(
        jac=matrices.dense(objective.slopes(result.x))[0],
        success=result.status == "converged",
        status=_STATUSES.index(result.status),
        message=message,
        constraints=table.drop(Program.NONE) if Program.NONE in problem.limits.shapes else table,
        multipliers=_multipliers(problem, result.y),
        method=result.method,
    )
    return found


def _step(name: str, settings: dict[str, Any], size: int) -> Array | None:
    if (given := settings.pop(name, None)) is None:
        return None
    step = _checks.finite(name, given)
    if step.size not in (1, size) or not step.all():
        raise ValueError(f"{name} must be one step or {size}, and none of 0, got {given!r}")
    return np.abs(step.ravel())


def _hessian(hess: Any, hessp: Any, args: tuple[Any, ...]) -> Callable[[Array, Array], Any] | None:
    """SciPy's other forms of `hess` ask for an estimate, which is made anyway."""
    if callable(hess):
        return lambda x, _: hess(x, *args)
    if callable(hessp):
        return lambda x, _: LinearOperator((x.size,) * 2, lambda p: hessp(x, p, *args), dtype=float)
    return None


def _multipliers(problem: Program, y: Array) -> Array:
    """In SLSQP's order and signs: equalities first, with f − Σ mᵢ·cᵢ stationary."""
    is_equality = problem.limits.kinds == "equal"
    if Program.NONE in problem.limits.shapes:
        return np.zeros(0)
    order = np.lexsort((problem.limits.rows, ~is_equality))
    return np.where(is_equality, -y, y)[order]


def _so_far(result: Result, problem: Program, objective: Function) -> optimize.OptimizeResult:
    missed = problem.limits.violation(problem.all_values(result.x)).max()
    return optimize.OptimizeResult(
        x=result.x.copy(),
        fun=objective.value(result.x).item(),
        nit=result.iteration,
        nfev=objective.calls,
        njev=objective.gradient_calls,
        maxcv=missed,
        constr_violation=missed,
    )


def _asks_to_stop(
    callback: Callable[..., object], result: Result, problem: Program, objective: Function
) -> bool:
    parameters: Mapping[str, Parameter] = {}
    with suppress(ValueError):  # A built-in function may have no signature.
        parameters = signature(callback).parameters
    needed = [p for p in parameters.values() if p.kind < p.VAR_POSITIONAL and p.default is p.empty]
    try:
        if set(parameters) == {"intermediate_result"}:
            callback(intermediate_result=_so_far(result, problem, objective))
        elif len(needed) == 2:
            return bool(callback(result.x.copy(), _so_far(result, problem, objective)))
        else:
            callback(result.x.copy())
    except StopIteration:
        return True
    return False
