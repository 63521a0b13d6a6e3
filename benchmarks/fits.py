"""The estimators: on four kinds of data, beside CVXPY, and as the data grows."""

import tempfile
import tracemalloc
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from time import perf_counter
from typing import Any

import cvxpy as cp
import numpy as np
from sklearn.base import is_regressor

import saddlekit as sk
from benchmarks import datasets
from benchmarks.timing import Table, fastest

ROWS = 30_000


def sixteen() -> Table:
    cases = [
        ("a9a, 32,561 × 123, sparse", datasets.a9a(), 1e-3, 0.6),
        ("six clusters, 8,000 × 45", datasets.clusters(), 1e-3, 0.3),
        ("ten digits, 1,797 × 64", datasets.digits(), 1e-3, 0.3),
        ("text, 50,000 × 30,000, sparse", datasets.text(), 1e-5, 0.3),
    ]
    rows = []
    for name, data, l2, tail in cases:
        row = [name, f"{l2:g}", f"{tail:g}"]
        for kind, share in [("chi2", 0.75), ("cvar", 0.75), ("cvar", tail), ("group", 0.75)]:
            model = sk.RobustClassifier(kind, tail=share, l2=l2)
            given = data if kind == "group" else data[:2]
            result = model.fit_with_history(*given)
            seconds = fastest({"": partial(model.fit, *given)}, 5)[""]
            passes = result.history["oracle_calls"].iloc[-1] / len(data.y)
            remark = "" if result.status == "converged" else ", not converged"
            row.append(f"{1e3 * seconds:,.0f} ({passes:.0f}){remark}")
        rows.append(row)
    header = ["data", "l2", "small tail", "chi2", "CVaR, 0.75", "CVaR, small tail", "group"]
    return Table("RobustClassifier to a duality gap of 5e-5, in ms (and passes)", header, rows)


def measure() -> Table:
    cases = [
        ("CVaR regression, 20 dense columns", sk.RobustRegressor("cvar"), datasets.amounts),
        ("KL classifier, a9a", sk.RobustClassifier("kl"), datasets.a9a_drawn),
        ("CVaR classifier, a9a", sk.RobustClassifier("cvar"), datasets.a9a_drawn),
    ]
    rows = []
    for name, model, draw in cases:
        few, many = draw(ROWS)[:2], draw(10 * ROWS)[:2]
        times = fastest({"few": partial(model.fit, *few), "many": partial(model.fit, *many)}, 7)
        growth = _peak(model, *many) / _peak(model, *few)
        clarabel, value = _clarabel(model, *few)
        ours, error = times["few"], (model.objective_ - value) / value
        cells = f"{1e3 * ours:,.0f}", f"{1e3 * clarabel:,.0f}", f"{clarabel / ours:,.0f}×"
        rows.append(
            [name, *cells, f"{error:.0e}", f"{times['many'] / ours:.1f}×", f"{growth:.1f}×"]
        )
    header = ["fit", "ms", "Clarabel's ms", "speed-up", "objective above Clarabel's, as a share"]
    header += ["time at ten times the rows", "memory at ten times the rows"]
    return Table(f"The estimators beside CVXPY with Clarabel, at {ROWS:,} rows", header, rows)


def ten_million() -> Table:
    model, rows = sk.RobustClassifier("cvar"), []
    with tempfile.TemporaryDirectory() as folder:
        for (name, few, labels), (_, X, y) in zip(
            _forms(ROWS, Path(folder)), _forms(10_000_000, Path(folder)), strict=True
        ):
            model.fit(few, labels)  # so that nothing compiles below
            began, peak = perf_counter(), _peak(model, X, y)
            seconds = perf_counter() - began
            parts = [X] if isinstance(X, np.ndarray) else [X.data, X.indices, X.indptr]
            size = sum(part.nbytes for part in parts)
            cells = f"{size / 1e9:.2f}", f"{peak / 1e9:.2f}", f"{model.duality_gap_:.0e}"
            rows.append([name, f"{seconds:.1f}", *cells])
    header = ["X", "seconds", "GB of X", "GB that the fit allocates", "duality gap"]
    return Table("A CVaR classifier on ten million rows drawn from a9a", header, rows)


def _forms(n: int, folder: Path) -> Iterator[tuple[str, Any, Any]]:
    X, y, _ = datasets.a9a_drawn(n)
    yield "sparse, float64", X, y
    X = X.astype(np.float32)
    yield "sparse, float32", X, y
    dense = np.lib.format.open_memmap(folder / f"{n}.npy", "w+", np.float32, X.shape)
    for at in range(0, n, ROWS):
        dense[at : at + ROWS] = X[at : at + ROWS].toarray()
    dense.flush()
    yield "dense, float32, mapped from a file", dense, y


def _clarabel(model: Any, X: Any, y: Any) -> tuple[float, float]:
    """Clarabel's own seconds, asked for no more accuracy than we are, and its value."""
    w, intercept, level = cp.Variable(X.shape[1]), cp.Variable(), cp.Variable()
    scores, n = X @ w + intercept, len(y)
    losses = (
        cp.square(scores - y) / 2 if is_regressor(model) else cp.logistic(-cp.multiply(y, scores))
    )
    if model.uncertainty == "kl":
        worst = model.penalty * (cp.log_sum_exp(losses / model.penalty) - np.log(n))
    else:
        worst = level + cp.sum(cp.pos(losses - level)) / (model.tail * n)
    problem = cp.Problem(cp.Minimize(worst + model.l2 / 2 * cp.sum_squares(w)))
    problem.solve(cp.CLARABEL, tol_gap_abs=1e-4, tol_gap_rel=1e-4, tol_feas=1e-6)
    return problem.solver_stats.solve_time or np.nan, problem.value


def _peak(model: Any, X: Any, y: Any) -> float:
    """The bytes that a fit allocates."""
    tracemalloc.start()
    model.fit(X, y)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak
