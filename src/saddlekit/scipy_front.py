"""SciPy's `minimize`, with its arguments and its result, as a front to `solve`."""

import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import closing
from functools import lru_cache
from inspect import signature
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import optimize, sparse

from saddlekit import _checks
from saddlekit._vectors import Array, Indices
from saddlekit.numerics.jacobian import jacobian
from saddlekit.problems.constrained import Constrained
from saddlekit.problems.limits import OBJECTIVE
from saddlekit.run.derivative_checks import ADVICE
from saddlekit.run.result import ConvergenceWarning, Result
from saddlekit.sets import Box, WholeSpace
from saddlekit.solve import loop_for

_STATUSES = ["converged", "budget", "stalled", "diverged", "failed", "running"]
_DIFFERENCES = (None, False, "2-point", "3-point", "cs")
_REMEMBERED = 16  # points, since a run comes back to its latest ones


def minimize(
    fun: Callable[..., Any],
    x0: ArrayLike,
    args: Any = (),
    *,
    jac: Callable[..., Any] | str | bool | None = None,
    hess: object = None,
    hessp: object = None,
    bounds: optimize.Bounds | Sequence[Any] | None = None,
    constraints: Any = (),
    tol: float | None = None,
    callback: Callable[..., object] | None = None,
    options: Mapping[str, Any] | None = None,
    **more_options: Any,
) -> optimize.OptimizeResult:
    """As `scipy.optimize.minimize`, to which it may also be given as the `method`.

    Args:
        jac: Without a function or True, the gradient comes from central differences. So does the
            Jacobian of a constraint that has no function for it.
        hess, hessp: Not used.
        bounds: They hold at every iterate.
        constraints: Dicts, LinearConstraint and NonlinearConstraint objects.
        tol: `solve`'s `rtol`, which has no units.
        options: `maxiter` and `disp`.

    Returns:
        SciPy's result. Its `constraints` has each one's value, limit and multiplier.
    """
    settings = {**(options or {}), **more_options}
    iterations, is_loud = settings.pop("maxiter", None), settings.pop("disp", False)
    if isinstance(iterations, float) and iterations.is_integer():
        iterations = int(iterations)
    if unused := [*settings, *(["hess"] if hess else []), *(["hessp"] if hessp else [])]:
        warnings.warn(f"sk.minimize ignores {', '.join(unused)}", optimize.OptimizeWarning, 2)
    start = _checks.finite("x0", x0)
    if start.ndim != 1:
        raise ValueError(f"x0 must have one dimension, got shape {start.shape}")
    box = _box(bounds)
    start = box.project(start)
    objective = _Function("fun", fun, jac, args, box, start)
    problem = _Program(objective, constraints, box, start)

    loop = loop_for(problem, rtol=tol, iterations=iterations, record_every=0 if callback else None)
    with closing(loop.results(at_each_row=callback is not None)) as results:
        for result in results:
            if callback and _asks_to_stop(callback, result, objective):
                break
    message = "the callback stopped the run" if result.status == "running" else result.message
    message = message.replace(ADVICE, "check each jac, or give one where differences stand in")
    if result.status not in ("converged", "running"):
        warnings.warn(f"sk.minimize {message}", ConvergenceWarning, stacklevel=2)
    if is_loud:
        print(message)
    missed = problem.limits.violation(problem.all_values(result.x))
    assert result.constraints is not None
    return optimize.OptimizeResult(
        x=result.x,
        fun=objective.value(result.x).item(),
        jac=objective.slopes(result.x)[0],
        success=result.status == "converged",
        status=_STATUSES.index(result.status),
        message=message,
        nit=result.iteration,
        nfev=objective.calls,
        njev=objective.gradient_calls,
        maxcv=missed.max(),
        constraints=result.constraints.drop(_Program.NONE, errors="ignore"),
    )


class _Function:
    """A user's function of x, as a vector with its Jacobian. It is called once at a point."""

    def __init__(self, name: str, fun: Any, jac: Any, args: Any, box: Box, start: Array) -> None:
        if not callable(fun) or not (callable(jac) or jac is True or jac in _DIFFERENCES):
            raise ValueError(f"{name} and its jac must be functions, got {fun!r} and {jac!r}")
        self._name, self._fun, self._jac, self._box, self._start = name, fun, jac, box, start
        self._args = args if isinstance(args, tuple) else (args,)
        self._known: Callable[[bytes], dict[str, Array]] = lru_cache(_REMEMBERED)(lambda _: {})
        self.calls = self.gradient_calls = 0

    def value(self, x: Array) -> Array:
        known = self._known(x.tobytes())
        if "value" not in known:
            known["value"] = self._called(x, known)
        return known["value"]

    def slopes(self, x: Array) -> Array:
        size, known = self.value(x).size, self._known(x.tobytes())
        if "slopes" not in known:
            self.gradient_calls += 1
            if callable(self._jac):
                known["slopes"] = _copied(self._jac(x.copy(), *self._args))
            else:
                known["slopes"] = jacobian(
                    lambda at: self._called(at, {}), x, self._box, self._start
                )
        found = known["slopes"]
        if found.size != size * x.size or (found.ndim == 2 and size > 1 and len(found) != size):
            raise ValueError(
                f"the jac of {self._name} has shape {found.shape}, where it must be {size, x.size}"
            )
        return found.reshape(size, x.size)

    def _called(self, x: Array, known: dict[str, Array]) -> Array:
        self.calls += 1
        found = self._fun(x.copy(), *self._args)
        if self._jac is True:
            self.gradient_calls += 1
            found, known["slopes"] = found[0], _copied(found[1])
        return _copied(found).ravel()


class _Program(Constrained):
    NONE = "no constraint"  # y cannot be empty

    def __init__(self, objective: _Function, constraints: Any, box: Box, start: Array) -> None:
        if objective.value(start).size != 1:
            raise ValueError(f"fun must return one number, got {objective.value(start).size}")
        self._functions, self._start = {OBJECTIVE: objective}, start
        at_most, at_least, equal = {}, {}, {}
        is_many = isinstance(constraints, Iterable) and not isinstance(constraints, Mapping)
        listed = constraints if is_many else [constraints]
        for k, given in enumerate(each for each in listed if each is not None):
            name = f"constraints[{k}]"
            function, *sides = _sides(name, given, box, start)
            if not (size := function.value(start).size):
                continue
            if any(np.size(side) not in (1, size) for side in sides):
                raise ValueError(f"{name} has {size} values, and limits of another length")
            low, high = (np.broadcast_to(np.ravel(side).astype(float), size) for side in sides)
            if not (low <= high).all():
                raise ValueError(f"{name} has a lower limit above its upper one, or one is NaN")
            self._functions[name], is_equality = function, low == high
            # A limit that asks for nothing is infinite, or NaN for an equality.
            at_most[name] = np.where(is_equality, np.inf, high).squeeze()
            at_least[name] = np.where(is_equality, -np.inf, low).squeeze()
            if is_equality.any():
                equal[name] = np.where(is_equality, low, np.nan).squeeze()
        kinds: dict[str, Any] = {"at_most": at_most, "at_least": at_least, "equal": equal}
        if not any(np.isfinite(side).any() for kind in kinds.values() for side in kind.values()):
            at_most[self.NONE] = np.array(1.0)
            self._functions[self.NONE] = _Function("", lambda _: 0, np.zeros_like, (), box, start)
        super().__init__(1, start.size, box, **kinds)

    def start(self) -> tuple[Array, Array]:
        return self._start, np.zeros(self.y_size)

    def values(self, x: Array, batch: Indices) -> dict[str, Array]:
        shapes = self.limits.shapes
        return {name: each.value(x).reshape(shapes[name]) for name, each in self._functions.items()}

    def gradients(self, x: Array, batch: Indices) -> dict[str, Array]:
        shapes = self.limits.shapes
        return {name: f.slopes(x).reshape(*shapes[name], -1) for name, f in self._functions.items()}


def _sides(name: str, given: Any, box: Box, start: Array) -> tuple[_Function, Any, Any]:
    """A constraint as a function, with its lower and upper limits."""
    if isinstance(given, Mapping) and str(given.get("type")).lower() in ("eq", "ineq"):
        parts = given.get("fun"), given.get("jac"), tuple(given.get("args", ()))
        high = 0 if given["type"].lower() == "eq" else np.inf
        return _Function(name, *parts, box, start), 0, high
    if not isinstance(given, optimize.LinearConstraint | optimize.NonlinearConstraint):
        raise ValueError(
            f"{name} must be a LinearConstraint, a NonlinearConstraint, or a dict whose type is "
            f"'eq' or 'ineq', got {given!r}"
        )
    if np.any(given.keep_feasible):
        raise ValueError(f"{name} has keep_feasible, but only bounds hold at every iterate")
    if isinstance(given, optimize.NonlinearConstraint):
        return _Function(name, given.fun, given.jac, (), box, start), given.lb, given.ub
    matrix = _copied(given.A)
    if matrix.shape[1] != start.size:
        raise ValueError(f"{name} has {matrix.shape[1]} columns, and x0 has {start.size} entries")
    return _Function(name, matrix.dot, lambda _: matrix, (), box, start), given.lb, given.ub


def _box(bounds: optimize.Bounds | Sequence[Any] | None) -> Box:
    if bounds is None:
        return WholeSpace()
    if isinstance(bounds, optimize.Bounds):
        box = Box(bounds.lb, bounds.ub)
    else:
        low = [-np.inf if low is None else low for low, _ in bounds]
        box = Box(low, [np.inf if high is None else high for _, high in bounds])
    return box if np.isfinite([box.low, box.high]).any() else WholeSpace()


def _copied(found: Any) -> Array:
    """A user's function may return the same buffer each time."""
    if found is None:
        raise ValueError("a function returned None, where it must return numbers")
    return np.array(found.toarray() if sparse.issparse(found) else found, float)


def _asks_to_stop(callback: Callable[..., object], result: Result, objective: _Function) -> bool:
    try:
        if set(signature(callback).parameters) == {"intermediate_result"}:
            value = objective.value(result.x).item()
            callback(intermediate_result=optimize.OptimizeResult(x=result.x.copy(), fun=value))
        else:
            callback(result.x.copy())
    except StopIteration:
        return True
    return False
