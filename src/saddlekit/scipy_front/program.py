"""SciPy's objective, bounds and constraints, as a constrained problem."""

from collections.abc import Callable, Iterable, Mapping
from functools import reduce
from operator import add
from typing import Any

import numpy as np
from scipy import optimize, sparse
from scipy.sparse.linalg import LinearOperator

from saddlekit._vectors import Array, Indices, Pair
from saddlekit.algebra import matrices
from saddlekit.numerics.jacobian import Jacobians
from saddlekit.problems.base import Problem
from saddlekit.problems.constrained import Constrained
from saddlekit.problems.limits import LARGEST, OBJECTIVE, NamedLimits
from saddlekit.scipy_front.function import Function, copied
from saddlekit.sets import Box, WholeSpace

# A factory of finite-difference Jacobians, given a constraint's own step and sparsity pattern.
Differencing = Callable[..., Jacobians]


class Program(Constrained):
    """The Lagrangian of a problem that is given in SciPy's terms. It has a single sample.

    Args:
        objective: The function to minimise.
        constraints: One or several constraints, in any of SciPy's forms.
        box: The bounds on x.
        start: The first x, which lies in the box.
        steps: The factory of finite-difference Jacobians.
        signs: If given, the objective is the largest of its values times each of these.
    """

    # y cannot be empty, so a problem without constraints gets one of this name that always holds.
    NONE = "no constraint"

    def __init__(
        self,
        objective: Function,
        constraints: Any,
        box: Box,
        start: Array,
        steps: Differencing,
        signs: tuple[int, ...] = (),
    ) -> None:
        count = objective.value(start).size
        self._start = start
        if count != 1 and not (signs and count):
            wanted = "at least one number" if signs else "one number"
            raise ValueError(f"fun must return {wanted}, got {count}")
        zero_function = Function("", lambda _: 0, np.zeros_like, (), steps(), _zero_hessian)
        self._functions = (
            {OBJECTIVE: zero_function, LARGEST: objective} if signs else {OBJECTIVE: objective}
        )

        at_most = {}
        at_least = {}
        equal = {}
        is_many = isinstance(constraints, Iterable) and not isinstance(constraints, Mapping)
        listed = constraints if is_many else [constraints]
        for k, given in enumerate(each for each in listed if each is not None):
            name = f"constraints[{k}]"
            function, *sides = _parse_constraint(name, given, start.size, steps)
            if not (size := function.value(start).size):
                continue
            if any(np.size(side) not in (1, size) for side in sides):
                raise ValueError(f"{name} has {size} values, and limits of another length")
            low, high = (np.broadcast_to(np.ravel(side).astype(float), size) for side in sides)
            if not (low <= high).all():
                raise ValueError(f"{name} has a lower limit above its upper one, or one is NaN")
            self._functions[name] = function
            is_equality = low == high
            # A limit that asks for nothing is infinite, or NaN for an equality.
            at_most[name] = np.where(is_equality, np.inf, high).squeeze()
            at_least[name] = np.where(is_equality, -np.inf, low).squeeze()
            if is_equality.any():
                equal[name] = np.where(is_equality, low, np.nan).squeeze()

        kinds: dict[str, Any] = {"at_most": at_most, "at_least": at_least, "equal": equal}
        has_limits = any(
            np.isfinite(side).any() for kind in kinds.values() for side in kind.values()
        )
        if not has_limits:
            # Functions on which every limit is infinite ask for nothing.
            self._functions = {
                name: f for name, f in self._functions.items() if name not in at_most
            }
            kinds = {
                "at_most": None if signs else {self.NONE: 1.0},
                "at_least": None,
                "equal": None,
            }
            if not signs:
                self._functions[self.NONE] = zero_function
        self.limits = NamedLimits(
            **kinds, most_multiplier=None, largest=(count, signs) if signs else None
        )
        Problem.__init__(self, 1, start.size, self.limits.rows.size, box, self.limits.y_set)

    def start(self) -> tuple[Array, Array]:
        return self._start, self.y_set.project(np.zeros(self.y_size))

    def values(self, x: Array, batch: Indices) -> dict[str, Array]:
        shapes = self.limits.shapes
        return {name: each.value(x).reshape(shapes[name]) for name, each in self._functions.items()}

    def gradients(self, x: Array, batch: Indices) -> dict[str, Any]:
        found = {name: each.slopes(x) for name, each in self._functions.items()}
        shapes = self.limits.shapes
        return {n: rows if shapes[n] else matrices.dense(rows)[0] for n, rows in found.items()}

    def differenced(self) -> dict[str, Jacobians]:
        """Return the source of each Jacobian that comes from finite differences, by name."""
        return {name: f.differences for name, f in self._functions.items() if f.differences}

    def slope_errors(self, y: Array) -> Array | float:
        """Estimate the error that noise in the differences leaves in each entry of ∇ₓf."""
        noisy = {name: each for name, each in self.differenced().items() if each.noise.any()}
        weights = self._weights(y) if noisy else {}
        return sum(np.abs(weights[name]) @ each.noise / each.steps for name, each in noisy.items())

    def hessian_in_x(self, point: Pair) -> Any:
        """Return the Lagrangian's Hessian in x, as a matrix or as a function for its products.

        It is None for `minimax`, and unless every function that has any weight gives its Hessian.
        """
        if self.limits.compared or self._functions[OBJECTIVE].hessian is None:
            return None
        parts = []
        square = (self.x_size, self.x_size)
        for name, weights in self._weights(point.y).items():
            hessian = self._functions[name].hessian
            if hessian is _zero_hessian or not weights.any():
                continue
            if hessian is None:
                return None
            part = hessian(point.x.copy(), weights)
            part = part if isinstance(part, LinearOperator) else copied(part)
            if np.prod(part.shape) != self.x_size**2:
                raise ValueError(f"the hess of {name} has shape {part.shape}, and not {square}")
            parts.append(part.reshape(square) if isinstance(part, np.ndarray) else part)
        if any(isinstance(part, LinearOperator) for part in parts):
            return lambda move: sum(part @ move for part in parts)
        return reduce(add, parts)

    def _weights(self, y: Array) -> dict[str, Array]:
        """Return the weight that each function's values have in the Lagrangian at y, by name."""
        shapes = self.limits.shapes
        ends = np.cumsum([np.prod(shape, dtype=int) for shape in shapes.values()])
        return dict(zip(shapes, np.split(self.limits.weights(y), ends[:-1]), strict=True))


def box_of(bounds: Any) -> Box:
    """Convert SciPy's bounds to a box, which is the whole space if no bound is finite."""
    if bounds is None:
        return WholeSpace()
    if isinstance(bounds, optimize.Bounds):
        box = Box(bounds.lb, bounds.ub)
    else:
        pairs = list(bounds)
        if not pairs:
            return WholeSpace()
        low = [-np.inf if low is None else np.asarray(low).item() for low, _ in pairs]
        box = Box(low, [np.inf if high is None else np.asarray(high).item() for _, high in pairs])
    return box if np.isfinite([box.low, box.high]).any() else WholeSpace()


def _zero_hessian(x: Array, weights: Array) -> Any:
    """Return the Hessian of a linear function, which is zero."""
    return sparse.csr_array((x.size, x.size))


def _parse_constraint(
    name: str, given: Any, size: int, steps: Differencing
) -> tuple[Function, Any, Any]:
    """Convert one of SciPy's constraints to a function with its lower and upper limits."""
    if isinstance(given, Mapping) and str(given.get("type")).lower() in ("eq", "ineq"):
        parts = given.get("fun"), given.get("jac"), tuple(given.get("args", ()))
        return Function(name, *parts, steps()), 0, 0 if given["type"].lower() == "eq" else np.inf
    if not isinstance(given, optimize.LinearConstraint | optimize.NonlinearConstraint):
        raise ValueError(
            f"{name} must be a LinearConstraint, a NonlinearConstraint, or a dict whose type is "
            f"'eq' or 'ineq', got {given!r}"
        )
    if np.any(given.keep_feasible):
        raise ValueError(f"{name} has keep_feasible, but only bounds hold at every iterate")
    if isinstance(given, optimize.NonlinearConstraint):
        own = steps(given.finite_diff_rel_step, given.finite_diff_jac_sparsity)
        hessian = given.hess if callable(given.hess) else None
        return Function(name, given.fun, given.jac, (), own, hessian), given.lb, given.ub
    matrix = copied(given.A)
    if matrix.shape[1] != size:
        raise ValueError(f"{name} has {matrix.shape[1]} columns, and x0 has {size} entries")
    return (
        Function(name, matrix.dot, lambda _: matrix, (), steps(), _zero_hessian),
        given.lb,
        given.ub,
    )
