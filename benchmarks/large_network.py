"""What a step costs at ten million weights. Each method runs in a process of its own."""

import warnings
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from resource import RUSAGE_SELF, getrusage
from time import perf_counter
from typing import Any

import numpy as np
import psutil
import torch
from torch import nn

import saddlekit as sk
from benchmarks.network_tasks import Rows, losses, perceptron
from benchmarks.networks import BATCH, USUAL_RATE, adam_steps, posed
from benchmarks.timing import MAXRSS_PER_MB, Table, fastest

WIDTHS, ROWS, STEPS = (1024, 2048, 2048, 1800, 10), 4096, 20


def _task(widths: tuple[int, ...]) -> tuple[nn.Module, Rows]:
    torch.manual_seed(0)
    labels = torch.randint(10, (ROWS,))
    return perceptron(*widths), Rows(torch.randn(ROWS, widths[0]), labels, labels)


def _adam(network: nn.Module, rows: Rows) -> list[float]:
    """The moments at which steps end."""
    steps = adam_steps(network, rows, USUAL_RATE, BATCH)
    return [perf_counter() for _ in zip(range(STEPS), steps, strict=False)]


def _pvr(network: nn.Module, rows: Rows) -> list[float]:
    moments = []

    class Timed(sk.PVRSGDA):
        def step(self, state: Any, oracle: Any) -> None:
            super().step(state, oracle)
            moments.append(perf_counter())

    with warnings.catch_warnings():
        warnings.simplefilter("ignore", sk.ConvergenceWarning)
        sk.solve(posed(network, rows), Timed(batch_size=BATCH), iterations=STEPS, record_every=1e9)
    return moments


def _costs(train: Any, threads: int) -> tuple[float, float, float, float]:
    """Seconds for a step, up to the first step's end and for a pass, and the peak of memory."""
    torch.set_num_threads(threads)
    train(*_task((8, 400, 400, 10)))  # loads the libraries and kernels
    network, rows = _task(WIDTHS)
    weights = sum(part.nbytes for part in network.parameters())
    held, began = psutil.Process().memory_info().rss - weights, perf_counter()
    moments = train(network, rows)
    peak = 2**20 * getrusage(RUSAGE_SELF).ru_maxrss / MAXRSS_PER_MB - held
    full = fastest({"pass": lambda: losses(network, *rows[:2]).mean().backward()}, 2)["pass"]
    return float(np.median(np.diff(moments))), moments[0] - began, full, peak


def _rows() -> Iterator[list[str]]:
    for name, train in {"Adam": _adam, "PVR-SGDA": _pvr}.items():
        # A spawned child's peak would start at this process's.
        with ProcessPoolExecutor(1, get_context("forkserver")) as pool:
            step, first, full, peak = pool.submit(_costs, train, torch.get_num_threads()).result()
        yield [name, f"{1e3 * step:.0f}", f"{peak / 1e6:.0f}", f"{first:.1f} ({first / full:.1f})"]


def measure() -> Table:
    header = ["method", "a step, in ms", "peak memory, in MB", "first step, in s (and passes)"]
    return Table("A network of ten million weights", header, list(_rows()))
