"""Problems of the form min over x of the largest of some functions, with exact Jacobians.

The first family is 20 of the 25 in Lukšan and Vlček, Test problems for nonsmooth unconstrained and
linearly constrained optimization (2000), with the least values that they report. Their other five
need long tables of data or complex arithmetic.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy import cos, exp, sin

from saddlekit._vectors import Array


class Minimax(NamedTuple):
    fun: Callable[[Array], Array]
    jac: Callable[[Array], Array]
    x0: Array
    absolute: bool = False
    best: float | None = None
    is_linear: bool = False

    def largest(self, x: Array) -> float:
        return float((np.abs(self.fun(x)) if self.absolute else self.fun(x)).max())


def _by_formula(formula: Any, x0: Any, best: float, absolute: bool = False) -> Minimax:
    """A formula takes the entries of x, and broadcasts. Complex steps give its exact Jacobian."""

    def fun(x: Array) -> Array:
        return np.ravel(formula(*x))

    def jac(x: Array) -> Array:
        moved = x[:, None] + 1e-30j * np.eye(x.size)
        return 1e30 * np.asarray(formula(*moved)).imag

    return Minimax(fun, jac, np.array(x0, float), absolute, best)


def _grid(low: float, high: float, count: int) -> Array:
    return np.linspace(low, high, count)[:, None]


def _penalised(rows: list[Any]) -> list[Any]:
    return [rows[0] + 10 * row for row in [0, *rows[1:]]]


def _womersley(a: Any, b: Any) -> list[Any]:
    bend = 10 * a / (a + 0.1)
    return [(s * a + t * bend + 2 * b**2) / 2 for s, t in ((1, 1), (-1, 1), (1, -1))]


def _spiral(a: Any, b: Any) -> list[Any]:
    r = np.sqrt(a**2 + b**2)
    return [(a - r * cos(r)) ** 2 + 0.005 * r**2, (b - r * sin(r)) ** 2 + 0.005 * r**2]


def _evd52(a: Any, b: Any, c: Any) -> list[Any]:
    return [
        a**2 + b**2 + c**2 - 1,
        a**2 + b**2 + (c - 2) ** 2,
        a + b + c - 1,
        a + b - c + 1,
        2 * a**3 + 6 * b**2 + 2 * (5 * c - a + 1) ** 2,
        a**2 - 9 * c,
    ]


def _rosen_suzuki(a: Any, b: Any, c: Any, d: Any) -> list[Any]:
    rows = [
        a**2 + b**2 + 2 * c**2 + d**2 - 5 * a - 5 * b - 21 * c + 7 * d,
        a**2 + b**2 + c**2 + d**2 + a - b + c - d - 8,
        a**2 + 2 * b**2 + c**2 + 2 * d**2 - a - d - 10,
        a**2 + b**2 + c**2 + 2 * a - b - d - 5,
    ]
    return _penalised(rows)


def _polak6(a: Any, b: Any, c: Any, d: Any) -> list[Any]:
    first = a - (d + 1) ** 4
    return _rosen_suzuki(first, b - first**4, c, d)


def _wong1(a: Any, b: Any, c: Any, d: Any, e: Any, f: Any, g: Any) -> list[Any]:
    cost = (a - 10) ** 2 + 5 * (b - 12) ** 2 + c**4 + 3 * (d - 11) ** 2 + 10 * e**6
    rows = [
        cost + 7 * f**2 + g**4 - 4 * f * g - 10 * f - 8 * g,
        2 * a**2 + 3 * b**4 + c + 4 * d**2 + 5 * e - 127,
        7 * a + 3 * b + 10 * c**2 + d - e - 282,
        23 * a + b**2 + 6 * f**2 - 8 * g - 196,
        4 * a**2 + b**2 - 3 * a * b + 2 * c**2 + 5 * f - 11 * g,
    ]
    return _penalised(rows)


def _wong2(*x: Any) -> list[Any]:
    a, b, c, d, e, f, g, h, i, j = x
    cost = a**2 + b**2 + a * b - 14 * a - 16 * b + (c - 10) ** 2 + 4 * (d - 5) ** 2 + (e - 3) ** 2
    cost += 2 * (f - 1) ** 2 + 5 * g**2 + 7 * (h - 11) ** 2 + 2 * (i - 10) ** 2 + (j - 7) ** 2 + 45
    rows = [
        cost,
        3 * (a - 2) ** 2 + 4 * (b - 3) ** 2 + 2 * c**2 - 7 * d - 120,
        5 * a**2 + 8 * b + (c - 6) ** 2 - 2 * d - 40,
        (a - 8) ** 2 / 2 + 2 * (b - 4) ** 2 + 3 * e**2 - f - 30,
        a**2 + 2 * (b - 2) ** 2 - 2 * a * b + 14 * e - 6 * f,
        4 * a + 5 * b - 3 * g + 9 * h - 105,
        10 * a - 8 * b - 17 * g + 2 * h,
        -3 * a + 6 * b + 12 * (i - 8) ** 2 - 7 * j,
        -8 * a + 2 * b + 5 * i - 2 * j - 12,
    ]
    return _penalised(rows)


def _polak2(a: Any, b: Any, c: Any, d: Any, *rest: Any) -> list[Any]:
    shared = 1e-8 * a**2 + c**2 + 4 * d**2 + sum(each**2 for each in rest)
    return [exp(shared + (b + shift) ** 2) for shift in (2, -2)]


def _polak3(*x: Any) -> Any:
    i = _grid(1, 10, 10)
    return sum(exp((v - sin(i - 1 + 2 * j)) ** 2) / (i + j) for j, v in enumerate(x))


def _watson(*x: Any) -> Any:
    t = _grid(1, 29, 29) / 29
    slope = sum(j * v * t ** (j - 1) for j, v in enumerate(x))
    misses = slope - sum(v * t**j for j, v in enumerate(x)) ** 2 - 1
    return np.vstack([x[0], x[1] - x[0] ** 2 - 1, misses])


def luksan_vlcek() -> dict[str, Minimax]:
    long, short, wide = _grid(0, 10, 21), _grid(0.25, 1, 21), _grid(-0.5, 0.5, 21)
    even, fine, slow, u = _grid(-1, 1, 21), _grid(-1, 1, 30), _grid(0, 5, 51), _grid(1, 15, 15)
    pbc3 = 0.15 * exp(-long) + exp(-5 * long) / 52
    pbc3 -= exp(-2 * long) * (3 * sin(2 * long) + 11 * cos(2 * long)) / 65
    pbc1 = np.sqrt((8 * fine - 1) ** 2 + 1) * np.arctan(8 * fine) / (8 * fine)
    evd61 = exp(-slow) / 2 - exp(-2 * slow) + exp(-3 * slow) / 2
    evd61 += 1.5 * exp(-1.5 * slow) * sin(7 * slow) + exp(-2.5 * slow) * sin(5 * slow)
    bard = np.c_[[14, 18, 22, 25, 29, 32, 35, 39, 37, 58, 73, 96, 134, 210, 439]] / 100
    rates = np.c_[[1957, 1947, 1735, 1600, 844, 627, 456, 342, 323, 235, 246]] / 1e4
    doses = np.c_[[4, 2, 1, 0.5, 0.25, 0.167, 0.125, 0.1, 0.0833, 0.0714, 0.0625]]
    t = _grid(0.2, 4, 20)
    posed: dict[str, tuple[Any, ...]] = {
        "CB2": (
            lambda a, b: [a**2 + b**4, (2 - a) ** 2 + (2 - b) ** 2, 2 * exp(b - a)],
            [2, 2],
            1.9522245,
        ),
        "WF": (_womersley, [3, 1], 0),
        "SPIRAL": (_spiral, [1.41831, -4.79462], 0),
        "EVD52": (_evd52, [1, 1, 1], 3.5997193),
        "Rosen-Suzuki": (_rosen_suzuki, [0] * 4, -44),
        "Polak 6": (_polak6, [0] * 4, -44),
        "PBC3": (
            lambda a, b, c: c / b * exp(-a * long) * sin(b * long) - pbc3,
            [1] * 3,
            4.2021427e-3,
            True,
        ),
        "Bard": (
            lambda a, b, c: bard - a - u / ((16 - u) * b + np.minimum(u, 16 - u) * c),
            [1] * 3,
            5.0816327e-2,
            True,
        ),
        "Kowalik-Osborne": (
            lambda a, b, c, d: rates - a * (doses**2 + b * doses) / (doses**2 + c * doses + d),
            [0.25, 0.39, 0.415, 0.39],
            8.0843684e-3,
            True,
        ),
        "Davidon 2": (
            lambda a, b, c, d: (a + b * t - exp(t)) ** 2 + (c + d * sin(t) - cos(t)) ** 2,
            [25, 5, -5, -1],
            115.70644,
        ),
        "OET5": (
            lambda a, b, c, d: d - (a * short**2 + b * short + c) ** 2 - np.sqrt(short),
            [1] * 4,
            2.6359735e-3,
            True,
        ),
        "OET6": (
            lambda a, b, c, d: a * exp(c * wide) + b * exp(d * wide) - 1 / (1 + wide),
            [1, 1, -3, -1],
            2.0160753e-3,
            True,
        ),
        "EXP": (
            lambda a, b, c, d, e: (
                (a + b * even) / (1 + c * even + d * even**2 + e * even**3) - exp(even)
            ),
            [0.5, 0, 0, 0, 0],
            1.2237125e-4,
            True,
        ),
        "PBC1": (
            lambda a, b, c, d, e: (
                (a + b * fine + c * fine**2) / (1 + d * fine + e * fine**2) - pbc1
            ),
            [0, -1, 10, 1, 10],
            2.2340496e-2,
            True,
        ),
        "EVD61": (
            lambda a, b, c, d, e, f: (
                a * exp(-b * slow) * cos(c * slow + d) + e * exp(-f * slow) - evd61
            ),
            [2, 2, 7, 0, -2, 1],
            3.4904926e-2,
            True,
        ),
        "Wong 1": (_wong1, [1, 2, 0, 4, 0, 1, 1], 680.63006),
        "Wong 2": (_wong2, [2, 3, 5, 5, 1, 2, 7, 3, 6, 10], 24.306209),
        "Polak 2": (_polak2, [100] + [0.1] * 9, 54.598150),
        "Polak 3": (_polak3, [1] * 11, 3.7034827),
        "Watson": (_watson, [0] * 20, 1.4743027e-8, True),
    }
    return {name: _by_formula(*parts) for name, parts in posed.items()}


def _fit(rows: Array, aims: Array) -> Minimax:
    start = np.zeros(rows.shape[1])
    return Minimax(lambda x: rows @ x - aims, lambda _: rows, start, True, is_linear=True)


def chebyshev_fit(function: Callable[[Array], Array], degree: int, points: int) -> Minimax:
    grid = np.linspace(-1, 1, points)
    return _fit(np.polynomial.chebyshev.chebvander(grid, degree), function(grid))


def chebyshev_fits() -> dict[str, Minimax]:
    functions: dict[str, Any] = {
        "|t|": np.abs,
        "Runge": lambda t: 1 / (1 + 25 * t**2),
        "root": lambda t: np.sqrt(1 + t),
    }
    return {
        f"{name}, degree {degree}": chebyshev_fit(function, degree, points)
        for name, function in functions.items()
        for degree, points in ((5, 200), (12, 2_000), (20, 5_000))
    }


def low_pass(taps: int, edge: float, weight: float) -> Minimax:
    """A filter of linear phase. The stop band's error has this weight."""
    angles = np.linspace(0, 1, 16 * taps)
    angles = angles[(angles <= edge) | (angles >= edge + 4 / taps)]
    weights = np.where(angles <= edge, 1, weight)
    rows = weights[:, None] * cos(np.pi * np.outer(angles, np.arange(taps // 2 + 1)))
    return _fit(rows, 1.0 * (angles <= edge))


def filters() -> dict[str, Minimax]:
    return {
        f"{taps} taps, weight {weight}": low_pass(taps, 0.3, weight)
        for taps in (21, 61, 121)
        for weight in (1, 10)
    }


def ball_around(count: int, size: int) -> Minimax:
    points = np.random.default_rng(count).normal(size=(count, size)) * np.geomspace(1, 5, size)
    return Minimax(lambda x: ((x - points) ** 2).sum(axis=1), lambda x: 2 * (x - points), points[0])


def balls() -> dict[str, Minimax]:
    shapes = (100, 2), (100, 10), (2_000, 3), (2_000, 20), (500, 50), (10_000, 5)
    return {
        f"{count} points in {size} dimensions": ball_around(count, size) for count, size in shapes
    }


FAMILIES: dict[str, Callable[[], dict[str, Minimax]]] = {
    "Lukšan and Vlček": luksan_vlcek,
    "Chebyshev fits": chebyshev_fits,
    "FIR filters": filters,
    "enclosing balls": balls,
}
