"""Which method first comes within each gap of the optimum, as the rows grow in number."""

import warnings
from dataclasses import replace
from time import perf_counter
from typing import Any

import numpy as np
from threadpoolctl import threadpool_limits

import saddlekit as sk
from benchmarks import datasets
from benchmarks.datasets import Rows
from benchmarks.solves import lbfgs, problem_of
from benchmarks.steps import OPTIMUM
from benchmarks.timing import Table, fastest
from saddlekit.method.budget import Budget
from saddlekit.method.resolve import resolve

GAPS, SEEDS, SECONDS = (1e-2, 1e-4, 1e-6), range(3), 3


def _methods(data: Rows) -> dict[str, sk.Method]:
    """The defaults, StocGDA with the same update, and the algorithms as published."""
    problem, budget = problem_of(data), Budget(seconds=SECONDS)
    papers = {"PVR-SGDA": sk.PVRSGDA(), "ZeroSARAH-SGDA": sk.ZeroSarahSGDA()}
    usual = {name: resolve(problem, algorithm, budget) for name, algorithm in papers.items()}
    control = sk.StocGDA(batch_size=usual["PVR-SGDA"].algorithm.settings()["batch_size"])
    usual["StocGDA"] = replace(usual["PVR-SGDA"], algorithm=control)
    return (
        {"Multipliers": resolve(problem, sk.Multipliers(), budget)}
        | {f"{name}, {method.step_sizes} steps": method for name, method in usual.items()}
        | {f"{name} as published": resolve(problem, a, budget, True) for name, a in papers.items()}
    )


def _arrivals(seconds: Any, objectives: Any) -> list[float]:
    return [min(seconds[objectives <= OPTIMUM + gap], default=np.inf) for gap in GAPS]


def _race(data: Rows, method: sk.Method, seed: int) -> list[float]:
    """The seconds to each gap, and for an epoch of the algorithm's own steps."""
    options = {"seconds": SECONDS, "record_every": 1, "rtol": 1e-12, "seed": seed}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", sk.ConvergenceWarning)
        for result in sk.iterate(problem_of(data), method, **options):
            history = result.history
            if history["objective"].iloc[-1] <= OPTIMUM + GAPS[-1]:
                break
    gaps = history.diff()
    epoch = (gaps["seconds"] / gaps["oracle_calls"]).median() * len(data.y)
    return [*_arrivals(history["seconds"], history["objective"]), epoch]


def _lbfgs_race(data: Rows) -> list[float]:
    moments: list[tuple[float, float]] = []
    lbfgs(data, OPTIMUM + GAPS[-1], lambda value: moments.append((perf_counter(), value)))
    seconds, objectives = np.array(moments).T
    return _arrivals(seconds - seconds[0], objectives)


def _pass_seconds(data: Rows) -> float:
    problem, rng = problem_of(data), np.random.default_rng(0)
    y = problem.start()[1]
    return fastest({"": lambda: problem.gradient_at(sk.Pair(rng.normal(0, 0.1, 123), y))})[""]


def _rows(name: str, data: Rows) -> list[list[str]]:
    def cells(times: Any) -> list[str]:
        return [
            f"{1e3 * time:,.0f}" if time < np.inf else f"over {1e3 * SECONDS:,.0f}"
            for time in times
        ]

    rows, full = [], _pass_seconds(data)
    for label, method in _methods(data).items():
        *times, epoch = np.median([_race(data, method, seed) for seed in SEEDS], axis=0)
        rows.append([name, label, *cells(times), f"{epoch / full:.1f}"])
    paths = []
    for threads in (None, 1):  # BLAS's threads can slow it down
        with threadpool_limits(threads):
            paths += [_lbfgs_race(data) for _ in range(2)]
    return [*rows, [name, "L-BFGS-B", *cells(np.min(paths, axis=0)), ""]]


def measure() -> Table:
    rows = [row for k in (1, 31) for row in _rows(f"{32_561 * k:,}", datasets.a9a(k))]
    million = datasets.a9a(31)
    order = np.argsort(million.y, kind="stable")
    rows += _rows(f"{len(order):,}, sorted by label", Rows(million.X[order], million.y[order]))
    header = ["rows of a9a", "method", *(f"to {gap:.0e}" for gap in GAPS), "an epoch, in passes"]
    return Table("Untuned methods by size and accuracy, λ₁ = 1/n, in ms", header, rows)
