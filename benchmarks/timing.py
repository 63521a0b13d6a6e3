"""Timing, and the form of a result."""

import sys
from collections.abc import Callable, Mapping
from time import perf_counter
from typing import NamedTuple

import numpy as np

import saddlekit as sk
from saddlekit._vectors import Array

# Goes before a command. A child's peak starts at its parent's, so a small process starts it afresh.
AFRESH = sys.executable, "-c", "import subprocess, sys; sys.exit(subprocess.call(sys.argv[1:]))"
MAXRSS_PER_MB = 2**20 if sys.platform == "darwin" else 2**10


class Table(NamedTuple):
    title: str
    header: list[str]
    rows: list[list[str]]


def fastest(tasks: Mapping[str, Callable[[], object]], rounds: int = 7) -> dict[str, float]:
    """Each task's least seconds. They take turns, so that a slow spell hits them all."""
    seconds = dict.fromkeys(tasks, np.inf)
    for _ in range(rounds):
        for name, task in tasks.items():
            began = perf_counter()
            task()
            seconds[name] = min(seconds[name], perf_counter() - began)
    return seconds


def a9a_problem() -> sk.RobustLogistic:
    data = sk.load_dataset("a9a")
    return sk.RobustLogistic(data.X, data.y, 1 / len(data.y))


def start(seed: int) -> Array:
    return np.random.default_rng(seed).normal(0, 0.3, 123)
