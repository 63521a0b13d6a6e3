"""Networks trained with nothing tuned, beside Adam and beside the controls of each departure."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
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
from saddlekit.method.budget import Budget
from saddlekit.method.resolve import resolve
from saddlekit.solve import loop_for

SEEDS, TUNING_SEEDS = range(3), (100, 101)
USUAL_RATE, RATES = 1e-3, (3e-4, 1e-3, 3e-3, 1e-2, 3e-2)
BATCH, GROUP_STEP = 128, 0.01
ADAM_LIKE = {
    "Adam-like, plain batch gradient (StocGDA)": sk.StocGDA(),
    "Adam-like, STORM (PVR-SGDA)": sk.PVRSGDA(),
    "Adam-like, SAGA (ZeroSARAH-SGDA)": sk.ZeroSarahSGDA(),
}
# Each has an algorithm, and how its run differs from the default.
CONTROLS = {
    "Adam-like, PVR-SGDA's own estimate": (sk.PVRSGDA(), {"has_own_estimate": True}),
    "PVR-SGDA as published": (sk.PVRSGDA(), {"as_published": True}),
    "ZeroSARAH-SGDA as published": (sk.ZeroSarahSGDA(), {"as_published": True}),
}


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


def _ours(
    task: Task, algorithm: sk.Algorithm, seed: int, has_own_estimate: bool = False, **options: Any
) -> float:
    train, test = task.data()
    torch.manual_seed(seed)
    problem = posed(task.network(), train)
    asked: sk.Algorithm | sk.Method = algorithm
    if has_own_estimate:
        usual = resolve(problem, algorithm, Budget(epochs=task.passes))
        asked = replace(usual, algorithm=algorithm, estimator_momentum=0.0)
    result = loop_for(problem, asked, seed=seed, record_every=1e9, **options).finish()
    return worst_accuracy(problem.module(result.x), test)


def _mean(scores: Iterable[Score]) -> Score:
    return Score(*np.mean(list(scores), axis=0))


def _for_equal_passes(task: Task) -> list[float]:
    best = max(RATES, key=lambda r: _mean(_adam(task, r, seed) for seed in TUNING_SEEDS).accuracy)
    found = [_mean(_adam(task, rate, s) for s in SEEDS).accuracy for rate in (USUAL_RATE, best)]
    for algorithm, options in [*((each, {}) for each in ADAM_LIKE.values()), *CONTROLS.values()]:
        runs = [_ours(task, algorithm, s, epochs=task.passes, **options) for s in SEEDS]
        found.append(float(np.mean(runs)))
    return found


def equal_passes() -> Table:
    """On one thread, so that the figures do not depend on the machine's."""
    threads = torch.get_num_threads()
    torch.set_num_threads(1)
    scores = {name: _for_equal_passes(task) for name, task in TASKS.items()}
    torch.set_num_threads(threads)
    scores["mean"] = list(np.mean(list(scores.values()), axis=0))
    rows = [[name, *(f"{score:.3f}" for score in found)] for name, found in scores.items()]
    header = ["task", "Adam", "Adam, tuned", *ADAM_LIKE, *CONTROLS]
    return Table("Worst-group test accuracy of networks after equal passes", header, rows)


def equal_seconds() -> Table:
    _adam.cache_clear()
    scores = []
    for task in TASKS.values():
        accuracy, seconds = _mean(_adam(task, USUAL_RATE, seed) for seed in SEEDS)
        ours = [[_ours(task, a, s, seconds=seconds) for s in SEEDS] for a in ADAM_LIKE.values()]
        scores.append([accuracy, *np.mean(ours, axis=1)])
    row = [f"{score:.3f}" for score in np.mean(scores, axis=0)]
    return Table("The mean of the same after Adam's seconds", ["Adam", *ADAM_LIKE], [row])
