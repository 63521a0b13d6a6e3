"""`sk.minimax` beside SLSQP on the epigraph and, where the functions are linear, HiGHS."""

import math
import time
import tracemalloc
import warnings
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy import optimize

import saddlekit as sk
from benchmarks.minimax_problems import FAMILIES, Minimax, chebyshev_fit
from benchmarks.timing import Table
from saddlekit._vectors import Array

# A run has solved its problem within this share of the least value, or this far from a value of 0.
_SHARE, _NEAR_ZERO = 1e-5, 1e-8
_REPEATS = 3


def by_saddlekit(problem: Minimax) -> Array:
    return sk.minimax(problem.fun, problem.x0, problem.jac, problem.absolute).x


def _one_sided(problem: Minimax, rows: Array) -> Array:
    return np.concatenate([rows, -rows]) if problem.absolute else rows


def by_slsqp(problem: Minimax) -> Array:
    def slopes(z: Array) -> Array:
        rows = _one_sided(problem, problem.jac(z[:-1]))
        return np.column_stack([-rows, np.ones(len(rows))])

    rule = {
        "type": "ineq",
        "fun": lambda z: z[-1] - _one_sided(problem, problem.fun(z[:-1])),
        "jac": slopes,
    }
    start, last = np.r_[problem.x0, problem.largest(problem.x0)], np.eye(problem.x0.size + 1)[-1]
    options = {"method": "SLSQP", "tol": 1e-10, "options": {"maxiter": 1000}}
    return optimize.minimize(
        lambda z: z[-1], start, jac=lambda _: last, constraints=rule, **options
    ).x[:-1]


def by_highs(problem: Minimax) -> Array:
    zero, last = 0 * problem.x0, np.eye(problem.x0.size + 1)[-1]
    rows, offsets = (_one_sided(problem, each(zero)) for each in (problem.jac, problem.fun))
    limits = np.column_stack([rows, -np.ones(len(rows))]), -offsets
    return optimize.linprog(last, *limits, bounds=(None, None)).x[:-1]


SOLVERS: dict[str, Callable[[Minimax], Array]] = {
    "ours": by_saddlekit,
    "SLSQP": by_slsqp,
    "HiGHS": by_highs,
}


class Outcome(NamedTuple):
    value: float
    points: int
    seconds: float


def outcome(solver: Callable[[Minimax], Array], problem: Minimax) -> Outcome:
    points: set[bytes] = set()

    def counted(x: Array) -> Array:
        points.add(x.tobytes())
        return problem.fun(x)

    seconds = math.inf
    with warnings.catch_warnings(action="ignore"):
        value = problem.largest(solver(problem._replace(fun=counted)))
        for _ in range(_REPEATS):
            start = time.process_time()
            solver(problem)
            seconds = min(seconds, time.process_time() - start)
    return Outcome(value, len(points), seconds)


def runs() -> pd.DataFrame:
    found = pd.DataFrame(
        {"family": family, "name": name, "solver": label, "best": problem.best}
        | outcome(solver, problem)._asdict()
        for family, problems in FAMILIES.items()
        for name, problem in problems().items()
        for label, solver in SOLVERS.items()
        if problem.is_linear or label != "HiGHS"
    )
    best = found["best"].fillna(found.groupby("name")["value"].transform("min"))
    return found.assign(solved=found["value"] - best <= _SHARE * best.abs() + _NEAR_ZERO)


def _row(family: str, own: pd.DataFrame) -> list[str]:
    counts = own.groupby("solver")["solved"].agg(["sum", "size"])
    solved = [
        "{} of {}".format(*counts.loc[label]) if label in counts.index else "" for label in SOLVERS
    ]
    table = own[own["solved"]].pivot(index="name", columns="solver", values=["points", "seconds"])
    points = table["points", "ours"] / table["points", "SLSQP"]
    ours, peer = table["seconds", "ours"], table["seconds"].drop(columns="ours").min(axis=1)
    both = ours.notna() & peer.notna()
    ratios = points.median(), (ours / peer).median(), ours[both].sum() / peer[both].sum()
    return [
        family,
        *solved,
        *(f"{ratio:.2g}" if ratio < 10 else f"{ratio:.0f}" for ratio in ratios),
    ]


def measure() -> Table:
    found = runs()
    rows = [_row(str(family), own) for family, own in found.groupby("family", sort=False)]
    header = ["family", "`sk.minimax` solves", "SLSQP", "HiGHS", "points against SLSQP's, median"]
    header += ["time against the better peer's, median", "the same, in total"]
    return Table("The largest of several functions", header, [*rows, _row("all", found)])


def many_functions() -> Table:
    rows = []
    for points in 10_000, 100_000, 1_000_000:
        problem = chebyshev_fit(np.abs, 10, points)
        seconds = outcome(by_saddlekit, problem).seconds
        tracemalloc.start()
        by_saddlekit(problem)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        jacobian = problem.jac(problem.x0).nbytes
        rows.append(
            [f"{points:,}", f"{seconds:.2g}", f"{peak / 1e6:,.0f}", f"{jacobian / 1e6:.2g}"]
        )
    header = ["points", "CPU seconds", "peak memory, MB", "its Jacobian, MB"]
    return Table("A Chebyshev fit of degree 10 on a fine grid", header, rows)
