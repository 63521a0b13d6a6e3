"""RobustClassifier beside CVXPY, and as the data grows."""

import tracemalloc
from functools import partial
from typing import Any

import cvxpy as cp
import numpy as np

import saddlekit as sk
from benchmarks.solves import wide_data
from benchmarks.timing import Table, against, fastest

OPTIMUM = 0.43888515


def _fit(X: Any, y: Any) -> Any:
    return sk.RobustClassifier("cvar", fit_intercept=False, random_state=0).fit(X, y)


def _cvxpy(X: Any, y: Any) -> tuple[float, float]:
    """Clarabel's own seconds, asked for no more accuracy than we are, and its value."""
    w, level = cp.Variable(X.shape[1]), cp.Variable()
    excess = cp.pos(cp.logistic(-cp.multiply(y, X @ w)) - level)
    problem = cp.Problem(cp.Minimize(level + cp.mean(excess) / 0.75 + 5e-4 * cp.sum_squares(w)))
    problem.solve(cp.CLARABEL, tol_gap_abs=1e-4, tol_gap_rel=1e-4, tol_feas=1e-6)
    return problem.solver_stats.solve_time or np.nan, problem.value


def _cost(X: Any, y: Any) -> tuple[float, float, Any]:
    seconds = fastest({"": partial(_fit, X, y)}, 3)[""]
    tracemalloc.start()
    model = _fit(X, y)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return seconds, peak / 1e6, model


def measure() -> Table:
    data, rows, costs = sk.load_dataset("a9a"), [], {}
    clarabel, value = _cvxpy(data.X, data.y)
    rows.append(
        ["CVXPY with Clarabel, a9a", f"{clarabel:.2f}", "", f"{value - OPTIMUM:.0e}", "", ""]
    )
    for copies in (1, 10, 31):
        order = np.random.default_rng(0).permutation(copies * len(data.y)) % len(data.y)
        seconds, memory, model = costs[copies] = _cost(data.X[order], data.y[order])
        if copies == 1:
            figure = f"{clarabel / seconds:.0f}× faster"
            target = against("20×", clarabel >= 20 * seconds)
        else:
            growth = seconds / costs[1][0], memory / costs[1][1]
            figure = "{:.1f}× the time, {:.1f}× the memory".format(*growth)
            target = against(f"{1.2 * copies:.0f}×", max(growth) <= 1.2 * copies)
        cells = [f"{seconds:.2f}", f"{memory:.0f}", f"{model.objective_ - OPTIMUM:.0e}"]
        rows.append([f"saddlekit, {len(order):,} rows of a9a", *cells, figure, target])
    seconds, memory, model = _cost(*wide_data())
    cells = [f"{seconds:.2f}", f"{memory:.0f}", f"< {model.duality_gap_:.0e}"]
    rows.append(["saddlekit, 100,000 × 50,000, sparse", *cells, "", ""])
    header = ["work", "seconds", "peak MB", "error", "ratio", "target"]
    return Table("RobustClassifier with CVaR, nothing tuned", header, rows)
