"""Small networks that are trained under limits. Every limit is active: plain training breaks it."""

from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple

import torch
from sklearn.datasets import load_breast_cancer
from torch import Tensor, nn
from torch.nn.functional import cross_entropy

from benchmarks.network_tasks import Rows, a9a, digits, perceptron


class Measured(NamedTuple):
    loss: Tensor
    value: Tensor
    exact: Tensor | None = None  # if the value is only a smooth stand-in


class Task(NamedTuple):
    data: Callable[[], Rows]
    network: Callable[[], nn.Module]
    measure: Callable[[nn.Module, Rows], Measured]
    limit: float
    kind: str = "at_most"
    optimiser: Callable[..., torch.optim.Optimizer] = partial(torch.optim.Adam, lr=1e-2)
    steps: int = 1200


@cache
def tumours() -> Rows:
    """Four standardised columns, which do not separate the classes."""
    X, y = map(torch.tensor, load_breast_cancer(return_X_y=True))
    X = X[:, [0, 1, 4, 8]].float()
    return Rows((X - X.mean(0)) / X.std(0), y, y)


def with_batch_norm() -> nn.Module:
    return perceptron(64, 48, 10, after=lambda width: [nn.BatchNorm1d(width), nn.ReLU()])


def l1_norm(network: nn.Module, rows: Rows) -> Measured:
    norms = [part.abs().sum() for part in network.parameters() if part.ndim > 1]
    return Measured(cross_entropy(network(rows.inputs), rows.labels), torch.stack(norms).sum())


def neyman_pearson(network: nn.Module, rows: Rows) -> Measured:
    each = cross_entropy(network(rows.inputs), rows.labels, reduction="none")
    return Measured(each[rows.labels == 1].mean(), each[rows.labels == 0].mean())


def parity(network: nn.Module, rows: Rows) -> Measured:
    logits, is_woman = network(rows.inputs), rows.groups % 2 == 1
    smooth, counted = logits.softmax(1)[:, 1], logits.argmax(1).float()
    gaps = (each[~is_woman].mean() - each[is_woman].mean() for each in (smooth, counted))
    return Measured(cross_entropy(logits, rows.labels), *gaps)


def share_of_eights(network: nn.Module, rows: Rows) -> Measured:
    logits = network(rows.inputs)
    return Measured(cross_entropy(logits, rows.labels), logits.softmax(1)[:, 8].mean())


def _digits() -> Rows:
    return digits()[0]


def _a9a() -> Rows:
    return a9a()[0]


# The constants of `Limits` were chosen on these.
SEEN = {
    "digits, L1 norm": Task(_digits, with_batch_norm, l1_norm, 25.0),
    "tumours, one class's loss": Task(
        tumours, partial(perceptron, 4, 8, 2, after=lambda _: [nn.Tanh()]), neyman_pearson, 0.04
    ),
    "a9a, counted parity": Task(_a9a, partial(perceptron, 123, 16, 2), parity, 0.05),
    "digits, share of eights": Task(_digits, with_batch_norm, share_of_eights, 0.05, "equal"),
}
