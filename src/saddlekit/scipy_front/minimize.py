"""`minimize`, which takes the arguments of `scipy.optimize.minimize` and returns its result."""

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
    """Minimise a smooth function under bounds and constraints, as `scipy.optimize.minimize` does.

    It may also be given to SciPy's function as the `method`. The problem

        min over x of fun(x)   subject to   low ≤ c(x) ≤ high and the bounds on x

    is handed to `solve` as a game between x and the Lagrange multipliers. If the problem is not
    convex, the result is a local minimum.

    Args:
        fun: The objective `fun(x, *args)`, which returns one number.
        x0: The start, a vector. It is projected onto the bounds.
        args: Further arguments for `fun`, `jac`, `hess` and `hessp`.
        method: The name of any of SciPy's methods. It chooses nothing: the result's `method` says
            what ran.
        jac: A function for the gradient, or True if `fun` returns it too. Otherwise the gradient
            comes from central differences. So does the Jacobian of a constraint that has no
            function for it. Jacobians may be sparse.
        hess: A function `hess(x, *args)` for the objective's Hessian. It is used if each nonlinear
            constraint has a `hess` too.
        hessp: A function `hessp(x, p, *args)` for that Hessian times p, in the place of `hess`.
        bounds: SciPy's `Bounds`, or a pair (low, high) for each entry of x, with None for no bound.
            They hold at every iterate.
        constraints: One or several of SciPy's dicts, `LinearConstraint` and `NonlinearConstraint`
            objects.
        tol: The relative error at which to stop, as `rtol` in `solve`. It has no units, and the
            default is 1e-6.
        callback: A function of `(xk)`, `(intermediate_result)` or `(xk, state)`. It stops the run
            by raising `StopIteration` or, in the last form, by returning True.
        options: `maxiter` limits the iterations, and `disp` prints the final message. `eps` and
            `finite_diff_rel_step` are the absolute and the relative step of finite differences. Any
            other option is ignored, and named in a warning.
        **more_options: Options as keywords, which is how SciPy passes them to a custom method.

    Returns:
        SciPy's `OptimizeResult`, with `x`, `fun`, `jac`, `success`, `status`, `message`, `nit`,
            `nfev`, `njev` and `maxcv`. `status` is 0 if the run converged, 1 if it spent its
            budget, 2 if it stalled, 3 if it diverged, 4 if it failed, and 5 if `callback` stopped
            it. `constraints` is a table of each one's value, limit and multiplier, and
            `multipliers` has SLSQP's order and signs.

    Raises:
        ValueError: For a bad argument, or a problem that cannot fit in memory.

    Warns:
        ConvergenceWarning: If the run ends without converging, unless `callback` stopped it.

    Examples:
        >>> import saddlekit as sk
        >>> on_line = {"type": "eq", "fun": lambda x: x[0] + x[1] - 1}
        >>> found = sk.minimize(lambda x: x @ x, [2.0, 0.0], constraints=on_line)
        >>> found.success, found.x.round(4)
        (True, array([0.5, 0.5]))
    """
    if not (method is None or method is minimize or str(method).lower() in _SCIPY_METHODS.split()):
        raise ValueError(f"method must be the name of one of SciPy's, or left out, got {method!r}")
    call = Call("sk.minimize", x0, bounds, {**(options or {}), **more_options})
    args = args if isinstance(args, tuple) else (args,)
    objective = call.function(fun, jac, args, _hessian(hess, hessp, args))
    return call.solve(objective, constraints, tol, callback)


def _hessian(hess: Any, hessp: Any, args: tuple[Any, ...]) -> Callable[[Array, Array], Any] | None:
    """Return the objective's Hessian in the form that `Function` takes, or None if it has none.

    SciPy's other forms of `hess` ask for an estimate, which the solver makes anyway.
    """
    if callable(hess):
        return lambda x, _: hess(x, *args)
    if callable(hessp):
        return lambda x, _: LinearOperator((x.size,) * 2, lambda p: hessp(x, p, *args), dtype=float)
    return None
