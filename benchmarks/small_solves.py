"""The fixed cost of a solve: small minimax problems with cheap functions, as plain problems."""

import time
from collections.abc import Callable
from functools import partial

import numpy as np
from scipy import optimize

import saddlekit as sk
from benchmarks.timing import Table
from saddlekit._vectors import Array, Indices

Pieces = Callable[[Array], tuple[Array, Array]]  # some functions' values, and their Jacobian

_REPEATS = 7


class Largest(sk.Problem):
    def __init__(self, pieces: Pieces, x0: Array, x_set: sk.sets.FeasibleSet | None) -> None:
        self._pieces = pieces
        super().__init__(1, x0.size, pieces(x0)[0].size, x_set, sk.sets.Simplex())

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        return float(y @ self._pieces(x)[0])

    def gradient(self, x: Array, y: Array, batch: Indices) -> tuple[Array, Array]:
        values, jacobian = self._pieces(x)
        return y @ jacobian, values


def _charalambous(x: Array) -> tuple[Array, Array]:
    (a, b), peak = x, 2 * np.exp(x[1] - x[0])
    values = np.array([a**2 + b**4, (2 - a) ** 2 + (2 - b) ** 2, peak])
    return values, np.array([[2 * a, 4 * b**3], 2 * x - 4, [-peak, peak]])


def _by_slsqp(pieces: Pieces, x0: Array) -> Array:
    """On the epigraph."""
    rule = {
        "type": "ineq",
        "fun": lambda z: z[-1] - pieces(z[:-1])[0],
        "jac": lambda z: np.pad(-pieces(z[:-1])[1], [(0, 0), (0, 1)], constant_values=1),
    }
    last, start = np.eye(x0.size + 1)[-1], np.r_[x0, pieces(x0)[0].max()]
    options = {"jac": lambda _: last, "constraints": rule, "method": "SLSQP", "tol": 1e-9}
    return optimize.minimize(lambda z: z[-1], start, **options).x[:-1]


def _by_highs(pieces: Pieces, x0: Array, on_simplex: bool = False) -> Array:
    offsets, rows = pieces(0 * x0)
    last = np.eye(x0.size + 1)[-1]
    bounds = [(0 if on_simplex else None, None)] * x0.size + [(None, None)]
    total = {"A_eq": [1 - last], "b_eq": [1]} if on_simplex else {}
    return optimize.linprog(
        last, np.c_[rows, -np.ones(len(rows))], -offsets, bounds=bounds, **total
    ).x[:-1]


def _least_time(solve: Callable[[], Array]) -> tuple[float, Array]:
    times = []
    for _ in range(_REPEATS):
        start = time.perf_counter()
        x = solve()
        times.append(time.perf_counter() - start)
    return min(times), x


def _by_saddlekit(pieces: Pieces, x0: Array, x_set: sk.sets.FeasibleSet | None) -> Array:
    return sk.solve(Largest(pieces, x0, x_set), x0=x0).x


def measure() -> Table:
    rng, grid = np.random.default_rng(0), np.linspace(-1, 1, 200)
    points, payoffs = rng.normal(size=(100, 10)), rng.normal(size=(40, 30))
    basis = np.polynomial.chebyshev.chebvander(grid, 7)
    both, aims = np.r_[basis, -basis], np.r_[np.abs(grid), -np.abs(grid)]
    problems: dict[str, tuple[Pieces, Array, sk.sets.FeasibleSet | None, Callable[..., Array]]] = {
        "three curved functions of 2 variables": (_charalambous, np.full(2, 2.0), None, _by_slsqp),
        "ball around 100 points in 10 dimensions": (
            lambda x: (((x - points) ** 2).sum(axis=1), 2 * (x - points)),
            np.ones(10),
            None,
            _by_slsqp,
        ),
        "Chebyshev fit of degree 7 at 200 points": (
            lambda x: (both @ x - aims, both),
            np.zeros(8),
            None,
            _by_highs,
        ),
        "matrix game of 30 by 40": (
            lambda x: (payoffs @ x, payoffs),
            np.full(30, 1 / 30),
            sk.sets.Simplex(),
            partial(_by_highs, on_simplex=True),
        ),
    }
    rows = []
    for name, (pieces, x0, x_set, peer) in problems.items():
        ours, x = _least_time(partial(_by_saddlekit, pieces, x0, x_set))
        theirs, best = _least_time(partial(peer, pieces, x0))
        apart = abs(pieces(x)[0].max() / pieces(best)[0].max() - 1)
        times = f"{1e3 * ours:.1f}", f"{1e3 * theirs:.1f}", f"{ours / theirs:.1f}"
        rows.append([name, "SLSQP" if peer is _by_slsqp else "HiGHS", *times, f"{apart:.0e}"])
    header = ["problem", "peer", "`sk.solve`, ms", "peer, ms", "ratio", "values differ by"]
    return Table("Small minimax problems", header, rows)
