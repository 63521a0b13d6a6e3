"""`sk.minimize` across sizes, to show that no size is a cliff."""

import time
import warnings
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import optimize, sparse

import saddlekit as sk
from benchmarks.timing import Table
from saddlekit._vectors import Array

Call = dict[str, Any]

# Each size is a tenth more than the last.
_SIZES = np.unique(np.geomspace(10, 10_000, 74).round().astype(int)).tolist()
_SHOWN = 10, 100, 1_000, 10_000
_LARGE = 30_000


def chain(size: int) -> Call:
    """The nearest point with x[i]² + x[i+1]² ≤ 1. The Jacobian is banded."""
    aim = 2 * np.random.default_rng(0).normal(size=size)

    def jac(x: Array) -> Any:
        return sparse.diags_array([2 * x[:-1], 2 * x[1:]], offsets=[0, 1], shape=(size - 1, size))

    rule = optimize.NonlinearConstraint(lambda x: x[:-1] ** 2 + x[1:] ** 2, -np.inf, 1, jac=jac)
    return {"fun": lambda x: ((x - aim) @ (x - aim) / 2, x - aim), "constraints": rule}


def monotone(size: int) -> Call:
    """A smooth and rising fit under a robust loss. The constraints are linear and sparse."""
    noisy = np.linspace(0, 3, size) + np.random.default_rng(0).standard_t(3, size)
    steps = sparse.diags_array([-1.0, 1.0], offsets=[0, 1], shape=(size - 1, size), format="csr")

    def fun(x: Array) -> tuple[float, Array]:
        roots, rises = np.sqrt(1 + (x - noisy) ** 2), steps @ x
        return roots.sum() + rises @ rises, (x - noisy) / roots + 2 * rises @ steps

    return {"fun": fun, "constraints": optimize.LinearConstraint(steps, 0, np.inf)}


def portfolio(size: int) -> Call:
    """The least variance under a factor model. The Hessian is dense, and the constraints few."""
    rng = np.random.default_rng(0)
    factors, own, gains = rng.normal(size=(size, 5)), rng.uniform(0.1, 3, size), rng.random(size)

    def fun(x: Array) -> tuple[float, Array]:
        slope = factors @ (x @ factors) + own * x
        return float(slope @ x), 2 * slope

    rule = optimize.LinearConstraint([np.ones(size), gains], [1, 0.6], [1, np.inf])
    return {"fun": fun, "constraints": rule, "bounds": optimize.Bounds(0, 1)}


FAMILIES: dict[str, Callable[[int], Call]] = {
    "chain of discs": chain,
    "monotone fit": monotone,
    "factor portfolio": portfolio,
}


def timed(family: Callable[[int], Call], size: int, repeats: int = 2) -> tuple[float, Any]:
    """The least CPU time of a few solves, and the result."""
    times = []
    for _ in range(repeats):
        start = time.process_time()
        with warnings.catch_warnings(action="ignore", category=sk.ConvergenceWarning):
            result = sk.minimize(x0=np.zeros(size), jac=True, **family(size))
        times.append(time.process_time() - start)
    return min(times), result


def measure() -> Table:
    rows = []
    for name, family in FAMILIES.items():
        seconds, results = zip(*(timed(family, size) for size in _SIZES), strict=True)
        rises = np.array(seconds[1:]) / seconds[:-1]
        shown = [*np.interp(_SHOWN, _SIZES, seconds), timed(family, _LARGE, 1)[0]]
        solved = f"{sum(result.success for result in results)} of {len(results)}"
        steepest = f"{rises.max():.1f}, at {_SIZES[rises.argmax() + 1]:,}"
        rows.append([name, *(f"{each:.2g}" for each in shown), solved, steepest])
    sizes = [f"{size:,}" for size in (*_SHOWN, _LARGE)]
    header = ["problem", *sizes, "solved", "steepest rise for a tenth more"]
    return Table("Constrained problems by size: CPU seconds", header, rows)
