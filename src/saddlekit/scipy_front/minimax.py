"""The least of the largest of several functions, with SciPy's arguments and its kind of result."""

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
    """Minimise the largest entry of `fun(x)`, or the largest of their sizes.

    Each entry must be smooth in x. The functions share one unit, since they are compared, but x and
    each constraint may be in any. Where they are not convex, the result is a local minimum.

    Args:
        fun: From x and any `args`, a vector of values.
        x0: The start.
        jac: A function for the Jacobian, dense or sparse, with a row for each value. True means
            that `fun` returns it too. Without it, it comes from central differences.
        absolute: Minimise the largest |fun(x)|, as in a Chebyshev fit.
        bounds, constraints, tol, callback, options: As in `sk.minimize`.

    Returns:
        SciPy's result, as from `sk.minimize`. Its `fun` is the largest value or size, and `values`
        has them all, with their signs. `weights` sum to 1, and say how much of a rise in each
        function would reach `fun`; only the largest have any.

    Raises:
        ValueError: For a bad argument, complex numbers, or a problem that cannot fit in memory.

    >>> found = minimax(lambda x: [x[0] ** 2, (x[0] - 2) ** 2], [5.0])
    >>> found.x.round(6), found.weights.round(6)
    (array([1.]), array([0.5, 0.5]))
    """
    if absolute not in (True, False):
        raise ValueError(f"absolute must be True or False, got {absolute!r}")
    call = Call("sk.minimax", x0, bounds, options or {})
    signs = (1, -1) if absolute else (1,)
    return call.solve(call.function(fun, jac, args), constraints, tol, callback, signs)
