"""The paper's two algorithms, untuned, beside Adam with exponentiated gradient on the groups."""

import warnings
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import islice
from time import perf_counter
from typing import Any, NamedTuple

import numpy as np
import torch
from torch import Tensor, nn

import saddlekit as sk
from benchmarks.network_tasks import TASKS, Rows, Task, losses, worst_accuracy
from benchmarks.timing import Table

SEEDS, TUNING_SEEDS = range(3), (100, 101)
USUAL_RATE, RATES = 1e-3, (3e-4, 1e-3, 3e-3, 1e-2, 3e-2)
BATCH, GROUP_STEP = 128, 0.01
OURS = {"PVR-SGDA": sk.PVRSGDA(), "ZeroSARAH-SGDA": sk.ZeroSarahSGDA()}


class Score(NamedTuple):
    accuracy: float
    seconds: float


def adam_steps(network: nn.Module, rows: Rows, rate: float, batch_size: int) -> Iterator[None]:
    """Online group DRO (Sagawa, Koh, Hashimoto and Liang 2020), with Adam for the weights."""
    optimiser = torch.optim.Adam(network.parameters(), rate)
    count = int(rows.groups.max()) + 1
    weights = torch.full((count,), 1 / count)
    while True:
        for batch in torch.randperm(len(rows.labels)).split(batch_size):
            groups: Tensor = rows.groups[batch]
            each = losses(network, rows.inputs[batch], rows.labels[batch])
            sums = torch.zeros(count).index_add(0, groups, each)
            means = sums / groups.bincount(minlength=count).clamp(min=1)
            weights = (weights.log() + GROUP_STEP * means.detach()).softmax(0)
            optimiser.zero_grad()
            (weights @ means).backward()
            optimiser.step()
            yield


def posed(network: nn.Module, rows: Rows) -> Any:
    return sk.WorstGroup(network, losses, (rows.inputs, rows.labels), rows.groups)


@cache
def _adam(task: Task, rate: float, seed: int) -> Score:
    train, test = task.data()
    torch.manual_seed(seed)
    network, began = task.network(), perf_counter()
    steps = task.passes * -(-len(train.labels) // BATCH)
    for _ in islice(adam_steps(network, train, rate, BATCH), steps):
        pass
    seconds = perf_counter() - began
    return Score(worst_accuracy(network, test), seconds)


def _ours(task: Task, algorithm: sk.Algorithm, seed: int, **budget: Any) -> Score:
    train, test = task.data()
    torch.manual_seed(seed)
    problem = posed(task.network(), train)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", sk.ConvergenceWarning)
        result = sk.solve(problem, algorithm, seed=seed, record_every=1e9, **budget)
    accuracy = worst_accuracy(problem.module(result.x), test)
    return Score(accuracy, result.history["seconds"].iloc[-1])


def _mean(scores: Iterable[Score]) -> Score:
    return Score(*np.mean(list(scores), axis=0))


def _scores(task: Task) -> list[Score]:
    best = max(RATES, key=lambda r: _mean(_adam(task, r, seed) for seed in TUNING_SEEDS).accuracy)
    found = [_mean(_adam(task, rate, seed) for seed in SEEDS) for rate in (USUAL_RATE, best)]
    for budget in {"epochs": task.passes}, {"seconds": found[0].seconds}:
        for algorithm in OURS.values():
            found.append(_mean(_ours(task, algorithm, seed, **budget) for seed in SEEDS))
    return found


def measure() -> Table:
    scores = {name: _scores(task) for name, task in TASKS.items()}
    scores["mean"] = [_mean(column) for column in zip(*scores.values(), strict=True)]
    rows = [
        [name]
        + [f"{score.accuracy:.3f} ({score.seconds:.1f})" for score in found[:4]]
        + [f"{score.accuracy:.3f}" for score in found[4:]]
        for name, found in scores.items()
    ]
    header = ["task", "Adam", "Adam, tuned", *OURS, *(f"{name} in Adam's time" for name in OURS)]
    return Table("Worst-group test accuracy of networks after equal passes (and s)", header, rows)
