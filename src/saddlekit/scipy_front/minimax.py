"""`minimax`, which minimises the largest of several functions and takes SciPy's arguments."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from numpy.typing import ArrayLike
from scipy import optimize

from saddlekit.scipy_front.call import Call


def minimax(
    fun: Callable[..., Any],
    x0: ArrayLike,
    jac: Callable[..., Any] | str | bool | None = None,
    absolute: bool = False,
    bounds: optimize.Bounds | Iterable[Any] | None = None,
    constraints: Any = (),
    *,
    args: Any = (),
    tol: float | None = None,
    callback: Callable[..., object] | None = None,
    options: Mapping[str, Any] | None = None,
) -> optimize.OptimizeResult:
    """Minimise the largest entry of `fun(x)`, or the largest of their absolute values.

    The problem is solved as a game against weights y on the simplex:

        min over x of max over i of fᵢ(x) = min over x of max over y of Σ yᵢ·fᵢ(x)

    Each fᵢ must be smooth in x. The functions share one unit, since they are compared, but x and
    each constraint may be in any. Where they are not convex, the result is a local minimum.

    Args:
        fun: The function `fun(x, *args)`, which returns the vector of values fᵢ(x).
        x0: The start, a vector. It is projected onto the bounds.
        jac: A function for the Jacobian, dense or sparse, with a row for each value. True means
            that `fun` returns it too. Without it, it comes from central differences.
        absolute: Minimise the largest |fᵢ(x)|, as in a Chebyshev fit.
        bounds: SciPy's `Bounds`, or a pair (low, high) for each entry of x, with None for no bound.
            They hold at every iterate.
        constraints: One or several of SciPy's dicts, `LinearConstraint` and `NonlinearConstraint`
            objects.
        args: Further arguments for `fun` and `jac`.
        tol: The relative error at which to stop, as `rtol` in `solve`. The default is 1e-6.
        callback: A function that is called as the run goes, as in `minimize`.
        options: `maxiter`, `disp`, `eps` and `finite_diff_rel_step`, as in `minimize`.

    Returns:
        SciPy's `OptimizeResult`, as from `minimize`. Its `fun` is the largest value or absolute
            value, and `values` has them all, with their signs. `weights` sum to 1, and say how much
            of a rise in each function would reach `fun`; only the largest have any.

    Raises:
        ValueError: For a bad argument, complex numbers, or a problem that cannot fit in memory.

    Warns:
        ConvergenceWarning: If the run ends without converging, unless `callback` stopped it.

    Examples:
        >>> import saddlekit as sk
        >>> found = sk.minimax(lambda x: [x[0] ** 2, (x[0] - 2) ** 2], [5.0])
        >>> found.x.round(4), found.weights.round(4)
        (array([1.]), array([0.5, 0.5]))
    """
    if absolute not in (True, False):
        raise ValueError(f"absolute must be True or False, got {absolute!r}")
    call = Call("sk.minimax", x0, bounds, options or {})
    signs = (1, -1) if absolute else (1,)
    return call.solve(call.function(fun, jac, args), constraints, tol, callback, signs)
