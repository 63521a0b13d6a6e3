"""Worst-group tasks for networks, and how a trained one is scored."""

from collections.abc import Callable
from functools import cache, partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import torch
from sklearn.datasets import load_digits
from sklearn.model_selection import train_test_split
from torch import Tensor, nn

import saddlekit as sk


class Rows(NamedTuple):
    inputs: Tensor
    labels: Tensor
    groups: Tensor


class Task(NamedTuple):
    data: Callable[[], tuple[Rows, Rows]]  # to train and to test on
    network: Callable[[], nn.Module]
    passes: int = 50


def losses(network: nn.Module, inputs: Tensor, labels: Tensor) -> Tensor:
    return nn.functional.cross_entropy(network(inputs), labels, reduction="none")


@torch.no_grad()
def worst_accuracy(network: nn.Module, rows: Rows) -> float:
    is_right = network.eval()(rows.inputs).argmax(dim=1) == rows.labels
    return float((rows.groups.bincount(is_right.float()) / rows.groups.bincount()).min())


@cache
def digits(brightest: float = 1.0, rare: int = 0) -> tuple[Rows, Rows]:
    """Each class is a group. The first `rare` classes keep a sixth of their training rows."""
    X, labels = load_digits(return_X_y=True)
    X = (X * brightest / 16).astype(np.float32)
    parts = train_test_split(X, labels, test_size=0.3, random_state=0, stratify=labels)
    X, X_test, y, y_test = map(torch.tensor, parts)
    kept = (y >= rare) | (torch.arange(len(y)) % 6 == 0)
    return Rows(X[kept], y[kept], y[kept]), Rows(X_test, y_test, y_test)


@cache
def a9a() -> tuple[Rows, Rows]:
    """Four groups: the label by sex."""

    def rows(X: sk.designs.Matrix, signs: np.ndarray) -> Rows:
        inputs, labels = torch.tensor(X.toarray()).float(), torch.tensor(signs > 0).long()
        return Rows(inputs, labels, 2 * labels + inputs[:, 71].long())

    data = sk.load_dataset("a9a")
    return rows(data.X, data.y), rows(data.X_test, data.y_test)


@cache
def shortcut() -> tuple[Rows, Rows]:
    """A curved boundary, and a loud column that gives the label away in 97% of training rows."""
    noise = torch.Generator().manual_seed(0)

    def rows(n: int, agreement: float) -> Rows:
        inputs = torch.randn(n, 12, generator=noise)
        labels = (inputs[:, 0] * inputs[:, 1] + 0.5 * inputs[:, 2] > 0).long()
        hints = torch.where(torch.rand(n, generator=noise) < agreement, labels, 1 - labels)
        inputs[:, 3] += 6 * hints - 3
        return Rows(inputs, labels, 2 * labels + hints)

    return rows(6000, 0.97), rows(4000, 0.5)


@cache
def sequences() -> tuple[Rows, Rows]:
    """Eight tokens of twelve, labelled by whether the first occurs again."""
    noise = torch.Generator().manual_seed(0)

    def rows(n: int) -> Rows:
        tokens = torch.randint(12, (n, 8), generator=noise)
        labels = (tokens[:, 1:] == tokens[:, :1]).any(dim=1).long()
        return Rows(tokens, labels, 2 * labels + (tokens[:, 0] == 0))

    return rows(3000), rows(4000)


def perceptron(*widths: int, after: Callable[[int], list[nn.Module]] | None = None) -> nn.Module:
    layers: list[nn.Module] = []
    for fan_in, width in pairwise(widths[:-1]):
        layers += [nn.Linear(fan_in, width), *(after(width) if after else [nn.ReLU()])]
    return nn.Sequential(*layers, nn.Linear(widths[-2], widths[-1]))


def convolutional(norm: Callable[[int], nn.Module] = nn.Identity) -> nn.Module:
    return nn.Sequential(
        nn.Unflatten(1, (1, 8, 8)),
        *(nn.Conv2d(1, 8, 3, padding=1), norm(8), nn.ReLU()),
        *(nn.Conv2d(8, 16, 3, padding=1), norm(16), nn.ReLU()),
        *(nn.MaxPool2d(2), nn.Flatten(), nn.Linear(256, 10)),
    )


class Attention(nn.Module):
    def __init__(self, width: int = 16) -> None:
        super().__init__()
        self.tokens, self.places = nn.Embedding(12, width), nn.Parameter(torch.randn(8, width))
        self.query, self.keys = nn.Linear(width, width), nn.Linear(width, 2 * width)
        self.head = nn.Sequential(nn.LayerNorm(width), perceptron(width, 32, 2))

    def forward(self, tokens: Tensor) -> Tensor:
        states = self.tokens(tokens) + self.places
        keys, values = self.keys(states).chunk(2, dim=2)
        shares = (keys @ self.query(states[:, 0])[:, :, None] / 4).softmax(dim=1)
        return self.head(states[:, 0] + (shares * values).sum(dim=1))


def _of_digits(layers: int, after: Callable[[int], list[nn.Module]] | None = None) -> Task:
    return Task(digits, partial(perceptron, *[64] * (layers + 1), 10, after=after))


TASKS = {
    "digits, one hidden layer": _of_digits(1),
    "digits, CNN": Task(digits, convolutional),
    "a9a, one hidden layer": Task(a9a, partial(perceptron, 123, 32, 2), 20),
    "digits, six layers": _of_digits(6),
    "digits, four with layer norm": _of_digits(4, lambda k: [nn.LayerNorm(k), nn.ReLU()]),
    "digits, two with dropout": _of_digits(2, lambda _: [nn.ReLU(), nn.Dropout(0.2)]),
    "digits, inputs up to 255": Task(partial(digits, 255.0), partial(perceptron, 64, 64, 64, 10)),
    "digits, three rare classes": Task(partial(digits, rare=3), partial(perceptron, 64, 64, 10)),
    "a shortcut, rare groups": Task(shortcut, partial(perceptron, 12, 32, 32, 2), 30),
    "sequences, attention": Task(sequences, Attention),
    "digits, CNN with group norm": Task(digits, partial(convolutional, partial(nn.GroupNorm, 2))),
    "digits, three with tanh": _of_digits(3, lambda _: [nn.Tanh()]),
}
