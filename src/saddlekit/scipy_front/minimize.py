"""SciPy's `minimize`."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from numpy.typing import ArrayLike
from scipy import optimize
from scipy.sparse.linalg import LinearOperator

from saddlekit._vectors import Array
from saddlekit.scipy_front.call import Call

_SCIPY_METHODS = (
    "nelder-mead powell cg bfgs newton-cg l-bfgs-b tnc cobyla cobyqa slsqp trust-constr dogleg "
    "trust-ncg trust-exact trust-krylov"
)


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
    call = Call("sk.minimize", x0, bounds, {**(options or {}), **more_options})
    args = args if isinstance(args, tuple) else (args,)
    objective = call.function(fun, jac, args, _hessian(hess, hessp, args))
    return call.solve(objective, constraints, tol, callback)


def _hessian(hess: Any, hessp: Any, args: tuple[Any, ...]) -> Callable[[Array, Array], Any] | None:
    """SciPy's other forms of `hess` ask for an estimate, which is made anyway."""
    if callable(hess):
        return lambda x, _: hess(x, *args)
    if callable(hessp):
        return lambda x, _: LinearOperator((x.size,) * 2, lambda p: hessp(x, p, *args), dtype=float)
    return None
