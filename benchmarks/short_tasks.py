"""Limits in runs as short as a fine-tuning: 300 small batches, with a learning rate that falls."""

import warnings
from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn.functional import cross_entropy

import saddlekit.torch as st
from benchmarks import limit_tasks
from benchmarks.network_tasks import (
    Attention,
    Rows,
    a9a,
    convolutional,
    digits,
    perceptron,
    sequences,
)
from benchmarks.own_loop import batches, one_thread
from benchmarks.timing import Table

STEPS = 300
SEEDS = range(10)
QUARTER = 0.25

Value = Callable[[nn.Module, Tensor, Rows], Tensor | st.Rate]


class Task(NamedTuple):
    """`value` takes the network, its logits and the rows, and `limit` is its upper bound."""

    data: Callable[[], Rows]
    network: Callable[[], nn.Module]
    value: Value
    limit: float
    batch_size: int
    optimiser: Callable[..., torch.optim.Optimizer]
    steps_before: int = 0  # The network is first trained for this long without the limit.


class Ending(NamedTuple):
    ratio: float  # This is the value on all the rows, over the limit.
    is_covered: bool  # The value lies within the uncertainty of the report.
    has_warned: bool


@cache
def noisy_threshold(threshold: float) -> Rows:
    """One of ten columns gives the label, through as much noise as it has signal."""
    noise = torch.Generator().manual_seed(0)
    inputs = torch.randn(8000, 10, generator=noise)
    labels = (inputs[:, 0] + torch.randn(8000, generator=noise) > threshold).long()
    return Rows(inputs, labels, labels)


@cache
def high_digits() -> Rows:
    """Whether a digit is 5 or more, with a tenth of the labels wrong."""
    inputs, labels, _ = digits()[0]
    is_wrong = torch.arange(len(labels)) % 10 == 0
    return Rows(inputs, ((labels >= 5) ^ is_wrong).long(), labels)


def _census() -> Rows:
    """The groups are the two sexes."""
    rows = a9a()[0]
    return rows._replace(groups=rows.groups % 2)


def _of_labels(rate: Callable[[Tensor, Tensor], st.Rate]) -> Value:
    return lambda _, logits, rows: rate(logits, rows.labels)


def _parity(_: nn.Module, logits: Tensor, rows: Rows) -> st.Rate:
    return st.demographic_parity(logits, rows.groups, 2)


def _l1_norm(network: nn.Module, logits: Tensor, rows: Rows) -> Tensor:
    return torch.stack([part.abs().sum() for part in network.parameters() if part.ndim > 1]).sum()


def _mean_square_logit(_: nn.Module, logits: Tensor, rows: Rows) -> Tensor:
    return logits.square().mean()


def _adamw(rate: float) -> Callable[..., torch.optim.Optimizer]:
    return partial(torch.optim.AdamW, lr=rate)


def _two_class_cnn() -> nn.Module:
    return nn.Sequential(convolutional(), nn.ReLU(), nn.Linear(10, 2))


_FALSE_POSITIVES = _of_labels(st.false_positive_rate)
_FALSE_NEGATIVES = _of_labels(st.false_negative_rate)
_FOR_CENSUS = partial(perceptron, 123, 32, 2)
_MOMENTUM = partial(torch.optim.SGD, lr=0.05, momentum=0.9)

# The constants of `Limits` were chosen with these in view.
SEEN = {
    "synthetic, false positives 0.02": Task(
        partial(noisy_threshold, 0.0),
        partial(perceptron, 10, 32, 2),
        _FALSE_POSITIVES,
        0.02,
        32,
        _adamw(1e-3),
    ),
    "synthetic, rare class, false negatives 0.1": Task(
        partial(noisy_threshold, 1.5),
        partial(perceptron, 10, 32, 2),
        _FALSE_NEGATIVES,
        0.1,
        64,
        _adamw(2e-3),
    ),
    "a9a, false positives 0.02": Task(
        _census, _FOR_CENSUS, _FALSE_POSITIVES, 0.02, 32, _adamw(1e-3)
    ),
    "a9a, false negatives 0.1, SGD": Task(
        _census, _FOR_CENSUS, _FALSE_NEGATIVES, 0.1, 32, _MOMENTUM
    ),
    "digits, L1 norm 25": Task(
        lambda: digits()[0], limit_tasks.with_batch_norm, _l1_norm, 25.0, 128, _adamw(1e-2)
    ),
}
# These were written afterwards. Only the margin for noise was chosen with their results in view.
UNSEEN = {
    "a9a, pretrained, parity 0.08": Task(
        _census, _FOR_CENSUS, _parity, 0.08, 64, _adamw(1e-3), steps_before=300
    ),
    "a9a, false discoveries 0.15": Task(
        _census, _FOR_CENSUS, _of_labels(st.false_discovery_rate), 0.15, 64, _adamw(2e-3)
    ),
    "sequences, attention, false negatives 0.05": Task(
        lambda: sequences()[0], Attention, _FALSE_NEGATIVES, 0.05, 32, _adamw(2e-3)
    ),
    "noisy digits, pretrained CNN, false positives 0.04": Task(
        high_digits, _two_class_cnn, _FALSE_POSITIVES, 0.04, 32, _adamw(1e-3), steps_before=300
    ),
    "digits, mean square logit 1, SGD": Task(
        lambda: digits()[0], partial(perceptron, 64, 48, 10), _mean_square_logit, 1.0, 32, _MOMENTUM
    ),
}


def run(task: Task, seed: int, is_limited: bool = True) -> Ending:
    torch.manual_seed(seed)
    network = task.network()
    limits = st.Limits({"value": task.limit})
    if task.steps_before:
        _train(network, task, task.steps_before, None)
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        _train(network, task, STEPS, limits if is_limited else None)
        reported = limits.report().iloc[0]
    with torch.no_grad():
        value = float(task.value(network.eval(), network(task.data().inputs), task.data()))
    is_covered = abs(reported["value"] - value) <= reported["uncertainty"]
    return Ending(value / task.limit, bool(is_covered), bool(said))


def _train(network: nn.Module, task: Task, steps: int, limits: st.Limits | None) -> None:
    optimiser = task.optimiser(network.parameters(), fused=True)
    schedule = torch.optim.lr_scheduler.LinearLR(optimiser, 1, 0, steps)
    for rows in batches(task.data(), task.batch_size, steps):
        logits = network(rows.inputs)
        loss = cross_entropy(logits, rows.labels)
        if limits:
            loss = limits(loss, {"value": task.value(network, logits, rows)})
        optimiser.zero_grad()
        loss.backward()
        optimiser.step()
        schedule.step()


def _counts(endings: list[Ending]) -> list[str]:
    over = [ending for ending in endings if ending.ratio > 1 + QUARTER]
    under = [ending for ending in endings if ending.ratio < 1 - QUARTER]
    within = [ending for ending in endings if ending.ratio <= 1 + QUARTER]
    warned = [f"{sum(each.has_warned for each in own)} of {len(own)}" for own in (over, within)]
    return [str(len(over)), str(len(under)), *warned, str(sum(e.is_covered for e in endings))]


@one_thread()
def short_runs() -> Table:
    rows = []
    for half, tasks in {"seen": SEEN, "unseen": UNSEEN}.items():
        every: list[Ending] = []
        for name, task in tasks.items():
            endings = [run(task, seed) for seed in SEEDS]
            low, middle, high = np.quantile([ending.ratio for ending in endings], [0, 0.5, 1])
            plain = run(task, 0, is_limited=False).ratio
            ratios = f"{middle:.2f} ({low:.2f} to {high:.2f})"
            rows.append([name, f"{plain:.2f}", ratios, *_counts(endings)])
            every += endings
        rows.append([f"all {len(every)} runs of the {half} tasks above", "", "", *_counts(every)])
    header = ["task", "no limit", "Limits", "over 1.25", "under 0.75"]
    header += ["warned, if over", "warned, if not", "covered by the report"]
    return Table("Value over limit after 300 steps", header, rows)
