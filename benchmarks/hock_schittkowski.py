"""Hock and Schittkowski's problems, beside SciPy, by the points at which they are evaluated.

They come from S2MPJ, Gratton and Toint's translation of CUTEst, which optiprofiler bundles.
"""

import warnings
from collections.abc import Callable
from functools import partial
from importlib.resources import files
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from scipy import optimize

import saddlekit as sk
from benchmarks.timing import Table
from saddlekit._vectors import Array, Indices

_LIBRARY = "optiprofiler.problem_libs.s2mpj"
_TOLERANCE = 1e-5  # of the violation, the objective and the KKT residual, in a problem's own units
_DECADES = 3
# In pure Python, these take twenty times as long to evaluate as the rest.
_SLOW = {"HS88", "HS89", "HS90", "HS91", "HS92", "HS105"}


class Program:
    """min F(x) with c(x) = 0 for the first `equalities` rows, and c(x) ≤ 0 for the rest.

    With a seed, F, each row of c and each entry of x has a random unit.
    """

    def __init__(self, name: str, seed: int | None = None) -> None:
        from optiprofiler.problem_libs.s2mpj import s2mpj_load

        self._source = source = s2mpj_load(name)
        self.equalities = source.m_linear_eq + source.m_nonlinear_eq
        rng, decades = np.random.default_rng(seed), 0 if seed is None else _DECADES
        self.of_x, self.of_rows = (
            10 ** rng.uniform(-decades, decades, size) for size in (source.n, 1 + source.mcon)
        )
        self.low, self.high = source.xl * self.of_x, source.xu * self.of_x
        self.x0 = np.clip(source.x0 * self.of_x, self.low, self.high)
        self.points: dict[bytes, dict[str, Array]] = {}

    def values(self, x: Array) -> Array:
        """F, and then c."""
        known, p, at = self.points.setdefault(x.tobytes(), {}), self._source, x / self.of_x
        if "values" not in known:
            rows = p.fun(at), p.aeq @ at - p.beq, p.ceq(at), p.aub @ at - p.bub, p.cub(at)
            known["values"] = self.of_rows * np.hstack(rows)
        return known["values"]

    def slopes(self, x: Array) -> Array:
        known, p, at = self.points.setdefault(x.tobytes(), {}), self._source, x / self.of_x
        if "slopes" not in known:
            rows = p.grad(at), p.aeq, p.jceq(at), p.aub, p.jcub(at)
            matrix = np.vstack([np.reshape(part, (-1, x.size)) for part in rows])
            known["slopes"] = self.of_rows[:, None] * matrix / self.of_x
        return known["slopes"]

    def judge(self, x: Array) -> tuple[float, bool]:
        """In its own units: F, which is infinite unless x is feasible, and whether KKT holds."""
        values, k = self.values(x) / self.of_rows, self.equalities
        slopes, at = self.slopes(x) / self.of_rows[:, None] * self.of_x, x / self.of_x
        rows = np.vstack([slopes[1:], -slopes[1 : 1 + k], np.eye(x.size), -np.eye(x.size)])
        excess = np.r_[values[1:], -values[1 : 1 + k], at - self._source.xu, self._source.xl - at]
        excess /= np.maximum(np.abs(rows) @ np.abs(at) / 10, 1)
        if not (np.isfinite(slopes).all() and excess.max() <= _TOLERANCE):
            return np.inf, False
        active = np.vstack([rows[excess >= -_TOLERANCE], np.zeros(x.size)])
        residual = optimize.nnls(active.T, -slopes[0], maxiter=10_000)[1]
        return values[0], residual <= _TOLERANCE * max(1.0, np.abs(slopes[0]).max())


class Lagrangian(sk.Problem):
    """F(x) + y·c(x), with no word of which part is which."""

    def __init__(self, program: Program) -> None:
        self._program, size = program, program.of_rows.size - 1
        y_set = sk.sets.Box(np.where(np.arange(size) < program.equalities, -np.inf, 0), np.inf)
        super().__init__(1, program.x0.size, size, sk.sets.Box(program.low, program.high), y_set)

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        return float(np.r_[1, y] @ self._program.values(x))

    def gradient(self, x: Array, y: Array, batch: Indices) -> tuple[Array, Array]:
        return np.r_[1, y] @ self._program.slopes(x), self._program.values(x)[1:]


def as_lagrangian(program: Program) -> optimize.OptimizeResult:
    result = sk.solve(Lagrangian(program), x0=program.x0)
    is_converged = result.status == "converged"
    return optimize.OptimizeResult(x=result.x, success=is_converged, message=result.message)


def through_scipy(method: Any, program: Program, **options: Any) -> optimize.OptimizeResult:
    def rows(part: slice, low: float) -> optimize.NonlinearConstraint:
        return optimize.NonlinearConstraint(
            lambda x: program.values(x)[part], low, 0, lambda x: program.slopes(x)[part]
        )

    split = 1 + program.equalities
    kinds = (slice(1, split), 0.0), (slice(split, None), -np.inf)
    return optimize.minimize(
        lambda x: program.values(x)[0],
        program.x0,
        method=method,
        jac=lambda x: program.slopes(x)[0].copy(),
        bounds=optimize.Bounds(program.low, program.high),
        constraints=[rows(part, low) for part, low in kinds if program.of_rows[part].size],
        options=options,
    )


SOLVERS: dict[str, Callable[[Program], optimize.OptimizeResult]] = {
    "`sk.minimize`": lambda program: through_scipy(sk.minimize, program),
    "`sk.solve`, on the Lagrangian": as_lagrangian,
    "SLSQP": partial(through_scipy, "SLSQP", maxiter=1000),
    "trust-constr": partial(through_scipy, "trust-constr"),
}


class Outcome(NamedTuple):
    points: int
    claims_success: bool
    objective: float
    is_kkt: bool
    message: str


def outcome(solver: str, name: str, seed: int | None) -> Outcome:
    program = Program(name, seed)
    with warnings.catch_warnings(), np.errstate(all="ignore"):
        warnings.simplefilter("ignore")
        try:
            result = SOLVERS[solver](program)
        except ValueError as error:  # trust-constr, once it has met a NaN
            return Outcome(len(program.points), False, np.inf, False, str(error))
        points = len(program.points)
        return Outcome(points, result.success, *program.judge(result.x), result.message)


def catalogue() -> pd.DataFrame:
    return pd.read_csv(str(files(_LIBRARY) / "probinfo_python.csv"), index_col="problem_name")


def names() -> list[str]:
    """Those that have an objective, and constraints beyond bounds."""
    constrained = catalogue().query("mcon > 0 and isfeasibility == 0")
    return [name for name in constrained.index if name.startswith("HS") and name not in _SLOW]


def scored(runs: pd.DataFrame) -> pd.DataFrame:
    """A run has solved its problem at a KKT point, or at the least objective of any run."""
    least = runs.groupby("name")["objective"].transform("min")
    is_least = runs["objective"] - least <= _TOLERANCE * np.maximum(least.abs(), 1)
    runs = runs.assign(solved=runs["is_kkt"] | is_least)
    peer = runs.query("solver == 'SLSQP' and solved").set_index(["name", "units"])["points"]
    ratio = runs["points"] / runs.join(peer.rename("peer"), on=["name", "units"])["peer"]
    return runs.assign(ratio=ratio.where(runs["solved"]))


def measure() -> Table:
    runs = pd.DataFrame(
        {"name": name, "units": units, "solver": solver, **outcome(solver, name, seed)._asdict()}
        for k, name in enumerate(names())
        for units, seed in {"own": None, "random": k}.items()
        for solver in SOLVERS
    )
    header = ["units", "solver", "solved", "claims success, and misses", "median points"]
    rows = [
        [
            units,
            solver,
            f"{part['solved'].sum()} of {len(part)}",
            f"{(part['claims_success'] & ~part['solved']).sum()}",
            f"{part['points'].median():.0f}",
            f"{part['ratio'].median():.1f}",
        ]
        for (units, solver), part in scored(runs).groupby(["units", "solver"], sort=False)
    ]
    return Table("Constrained problems", [*header, "median ratio to SLSQP"], rows)
