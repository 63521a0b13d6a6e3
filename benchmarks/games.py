"""Smooth games, by the passes that it takes to gain four digits of Φ, and to converge."""

import math
import warnings
from collections.abc import Callable
from functools import partial

import numpy as np
from scipy import optimize
from scipy.stats import gmean

import saddlekit as sk
from benchmarks.smooth_games import GAMES, SoftWorstGroup
from benchmarks.timing import Table
from saddlekit._vectors import Array

# The passes spent, and x, after each iteration.
Path = list[tuple[float, Array]]

_SIZES, _SEEDS = (500, 40_000), (0, 1, 2)
_LEFT = 1e-4  # of the way from the first Φ to the least
_MOST_PASSES = 3_000
_POISONINGS = range(12)


def best_response(
    problem: sk.Problem, x: Array, y: Array, **options: float
) -> optimize.OptimizeResult:
    def negated(y: Array) -> tuple[float, Array]:
        return -problem.value_at(sk.Pair(x, y)), -problem.gradient_at(sk.Pair(x, y)).y

    if isinstance(
        problem, SoftWorstGroup
    ):  # L-BFGS-B takes no simplex, so it is given the formula.
        y = problem.best_response(x)
        return optimize.OptimizeResult(x=y, fun=negated(y)[0], nfev=1.5)
    return optimize.minimize(negated, y, jac=True, method="L-BFGS-B", options=options)


def by_saddlekit(algorithm: sk.Algorithm | None, problem: sk.Problem) -> Path:
    results = sk.iterate(problem, algorithm, epochs=_MOST_PASSES, record_every=0)
    with warnings.catch_warnings(action="ignore", category=sk.ConvergenceWarning):
        return [(r.history["oracle_calls"].iloc[-1] / problem.n, r.x) for r in results]


def by_nested_lbfgsb(problem: sk.Problem) -> Path:
    """Each ascent starts where the last ended. A value and a gradient are two passes."""
    x0, y = problem.start()
    path: Path = []

    def phi(x: Array) -> tuple[float, Array]:
        nonlocal y
        found = best_response(problem, x, y)
        y = found.x
        path.append((2 * found.nfev + (path[-1][0] if path else 0), x.copy()))
        return -found.fun, problem.gradient_at(sk.Pair(x, y)).x

    def stop_at_the_budget(x: Array) -> None:
        if path[-1][0] >= _MOST_PASSES:
            raise StopIteration

    with np.errstate(all="ignore"):
        optimize.minimize(phi, x0, jac=True, method="L-BFGS-B", callback=stop_at_the_budget)
    return path


SOLVERS: dict[str, Callable[[sk.Problem], Path]] = {
    "`sk.solve`": partial(by_saddlekit, None),
    "Multipliers": partial(by_saddlekit, sk.Multipliers()),
    "nested L-BFGS-B": by_nested_lbfgsb,
}


def passes(problem: sk.Problem) -> list[float]:
    """For each solver, from which pass on it stays four digits of the way to the least Φ found."""
    x0, y = problem.start()

    def phi(x: Array) -> float:
        nonlocal y
        found = best_response(problem, x, y, ftol=1e-13, gtol=0)
        y = found.x
        return -found.fun

    paths = [solver(problem) for solver in SOLVERS.values()]
    first, least = phi(x0), min(phi(path[-1][1]) for path in paths)
    found = []
    for path in paths:
        spent = math.inf
        for count, x in reversed(path):
            if not phi(x) - least <= _LEFT * (first - least):
                break
            spent = count
        found.append(spent)
    return found


def measure() -> Table:
    rows = []
    for n in _SIZES:
        medians = {
            name: np.median([passes(game(n, seed)) for seed in _SEEDS], axis=0)
            for name, game in GAMES.items()
        }
        medians["geometric mean"] = gmean(list(medians.values()))
        for name, counts in medians.items():
            cells = (f"{count:,.0f}" if count < math.inf else "never" for count in counts)
            rows.append([name, f"{n:,}", *cells])
    return Table("Smooth games: passes to four digits", ["game", "samples", *SOLVERS], rows)


def poisoning() -> Table:
    """The paper's attack. Half of the seeds were in view while the constants were chosen."""
    rows = []
    for name, solver in list(SOLVERS.items())[:2]:
        shares, spent = [], []
        for seed in _POISONINGS:
            problem = sk.DataPoisoning.synthetic(seed)
            path, first = solver(problem), problem.worst_case(problem.start()[0])
            least = problem.worst_case(sk.solve(problem).x)
            early = [problem.start()[0], *(x for count, x in path if count <= 100)][-1]
            shares.append((first - problem.worst_case(early)) / (first - least))
            spent.append(path[-1][0])
        rows.append([name, _spread(shares, ".0%"), _spread(spent, ",.0f")])
    header = ["solver", "share of the way after 100 passes", f"passes to stop, of {_MOST_PASSES:,}"]
    return Table(f"Poisoning: median and range over {len(_POISONINGS)} data sets", header, rows)


def _spread(values: list[float], form: str) -> str:
    return f"{np.median(values):{form}} ({min(values):{form}} to {max(values):{form}})"
