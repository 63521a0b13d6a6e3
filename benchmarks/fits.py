"""The estimators: on four kinds of data, beside CVXPY, and as the data grows."""

import tempfile
import tracemalloc
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from time import perf_counter
from typing import Any

import cvxpy as cp
import numpy as np
import scipy.sparse as sp
from sklearn.linear_model import QuantileRegressor

import saddlekit as sk
from benchmarks import convex, datasets
from benchmarks.timing import Table, fastest

ROWS = 30_000
_SPECTRAL_ROWS = 400  # for CVXPY, which pairs each row with each rank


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
    return _beside_clarabel("The estimators", cases)


def newer_models() -> Table:
    amounts, census = datasets.amounts, datasets.a9a_drawn
    regressor, classifier = sk.RobustRegressor, sk.RobustClassifier
    cases = [
        ("χ² radius 0.1, regression", regressor(radius=0.1), amounts),
        ("KL radius 0.1, a9a", classifier("kl", radius=0.1), census),
        ("extremile 2, a9a", classifier("spectral", aversion=2), census),
        ("Wasserstein 0.05, a9a", classifier("wasserstein", radius=0.05), census),
        ("CVaR of the 0.9 quantile", regressor("cvar", loss="quantile", quantile=0.9), amounts),
        ("CVaR with l1 of 0.001, a9a", classifier("cvar", l1=1e-3), census),
    ]
    return _beside_clarabel("Radii, spectra, Wasserstein, quantiles and l1", cases)


def plain_peers() -> Table:
    """Each peer gets the loosest of its tolerances at which it is as accurate as our promise."""
    from skglm import Lasso, SparseLogisticRegression

    narrow, wide = datasets.amounts(ROWS)[:2], datasets.amounts(ROWS, 200)[:2]
    X, y, _ = datasets.a9a_drawn(ROWS)
    census = sp.csc_matrix(X), y  # the layout that skglm reads
    plain: dict[str, Any] = {"uncertainty": "cvar", "tail": 1, "l2": 0}
    lasso, logistic = sk.RobustRegressor(l1=0.1, **plain), sk.RobustClassifier(l1=1e-3, **plain)
    quantile = sk.RobustRegressor(loss="quantile", quantile=0.9, **plain)
    linear_program = QuantileRegressor(quantile=0.9, alpha=0, solver="highs-ipm")
    cases = [
        ("l1 logistic regression, a9a", logistic, SparseLogisticRegression(1e-3), census),
        ("lasso, 20 dense columns", lasso, Lasso(0.1), narrow),
        ("lasso, 200 dense columns", lasso, Lasso(0.1), wide),
        ("0.9 quantile, 20 dense columns", quantile, linear_program, narrow),
    ]
    rows = []
    for name, model, peer, data in cases:
        promise = (model.fit(*data).objective_ - model.duality_gap_) * (1 + 1e-4)
        has_tol = "tol" in peer.get_params()
        for tol in np.logspace(-1, -8, 8) if has_tol else []:
            if _objective(model, peer.set_params(tol=tol).fit(*data), *data) <= promise:
                break
        tasks = {"ours": partial(model.fit, *data), "peer": partial(peer.fit, *data)}
        ours, theirs = fastest(tasks, 5 if has_tol else 1).values()
        error = model.objective_ / _objective(model, peer, *data) - 1
        library = type(peer).__module__.partition(".")[0]
        cells = f"{1e3 * ours:,.0f}", f"{1e3 * theirs:,.0f}", f"{theirs / ours:.3g}×"
        rows.append([name, f"{library}'s {type(peer).__name__}", *cells, f"{error:.0e}"])
    header = [
        "fit",
        "peer",
        "ms",
        "peer's ms",
        "speed-up",
        "objective above the peer's, as a share",
    ]
    return Table(f"With `tail=1`, beside skglm and scikit-learn, at {ROWS:,} rows", header, rows)


def _objective(model: Any, peer: Any, X: Any, y: Any) -> float:
    """The model's, at the peer's coefficients."""
    W = np.reshape(peer.coef_, (-1, 1))
    losses = convex.losses_of(X @ W + peer.intercept_, y, model)
    return float(losses.value.mean() + convex.penalties(W, model).value)


def _beside_clarabel(subject: str, cases: Sequence[tuple[str, Any, Any]]) -> Table:
    rows = []
    for name, model, draw in cases:
        few, many = draw(ROWS)[:2], draw(10 * ROWS)[:2]
        times = fastest({"few": partial(model.fit, *few), "many": partial(model.fit, *many)}, 5)
        growth, ours = _peak(model, *many) / _peak(model, *few), times["few"]
        cells = f"{times['many'] / ours:.1f}×", f"{growth:.1f}×"
        rows.append([name, f"{1e3 * ours:,.0f}", *_clarabel(model, few[0], few[1], ours), *cells])
    header = ["fit", "ms", "Clarabel's ms", "speed-up", "objective above Clarabel's, as a share"]
    header += ["time at ten times the rows", "memory at ten times the rows"]
    return Table(f"{subject} beside CVXPY with Clarabel, at {ROWS:,} rows", header, rows)


def _clarabel(model: Any, X: Any, y: Any, ours: float) -> list[str]:
    """Its milliseconds, our speed-up, and our objective above its own."""
    n = _SPECTRAL_ROWS if model.uncertainty == "spectral" else len(y)
    try:
        seconds, value = convex.clarabel(model.fit(X[:n], y[:n]), X[:n], y[:n])
    except cp.SolverError:
        return ["it fails", "", ""]
    error = f"{(model.objective_ - value) / value:.0e}"
    if n < len(y):
        return [f"{1e3 * seconds:,.0f} for {n} rows", "it needs n² constraints", error]
    return [f"{1e3 * seconds:,.0f}", f"{seconds / ours:,.0f}×", error]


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


def _peak(model: Any, X: Any, y: Any) -> float:
    """The bytes that a fit allocates."""
    tracemalloc.start()
    model.fit(X, y)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak
