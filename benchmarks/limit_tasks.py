"""Small networks that are trained under limits. Every limit is active: plain training breaks it."""

from collections.abc import Callable
from functools import cache, partial
from typing import Any, NamedTuple

import torch
from sklearn.datasets import load_breast_cancer, load_diabetes
from torch import Tensor, nn
from torch.nn.functional import cross_entropy, mse_loss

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


@cache
def diabetes() -> Rows:
    X, y = (torch.tensor(part).float() for part in load_diabetes(return_X_y=True))
    return Rows(X / X.std(0), (y - y.mean()) / y.std(), torch.zeros(len(y)))


class Gated(nn.Module):
    """A perceptron with a gate on each pixel. Its layers would undo the gates, but for noise."""

    def __init__(self) -> None:
        super().__init__()
        self.gates, self.layers = nn.Parameter(torch.ones(64)), perceptron(64, 48, 10)

    def forward(self, inputs: Tensor) -> Tensor:
        return self.layers(inputs * self.gates.sigmoid() + 0.1 * torch.randn_like(inputs))


def autoencoder() -> nn.Module:
    return nn.ModuleDict({"encoder": perceptron(64, 48, 32), "decoder": perceptron(32, 48, 64)})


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


def open_gates(network: Any, rows: Rows) -> Measured:
    loss = cross_entropy(network(rows.inputs), rows.labels)
    return Measured(loss, network.gates.sigmoid().mean())


def steepness(network: nn.Module, rows: Rows) -> Measured:
    inputs = rows.inputs.clone().requires_grad_()
    predictions = network(inputs)[:, 0]
    (slopes,) = torch.autograd.grad(predictions.sum(), inputs, create_graph=True)
    return Measured(mse_loss(predictions, rows.labels), slopes.square().sum(1).mean())


def recall(network: nn.Module, rows: Rows) -> Measured:
    logits = network(rows.inputs)
    positive = logits[rows.labels == 1]
    smooth, counted = positive.softmax(1)[:, 1].mean(), positive.argmax(1).float().mean()
    return Measured(cross_entropy(logits, rows.labels), smooth, counted)


def distortion(network: Any, rows: Rows) -> Measured:
    """The least information in a noisy code from which the image can be rebuilt well enough."""
    code = network["encoder"](rows.inputs)
    rebuilt = network["decoder"](code + torch.randn_like(code))
    return Measured(code.square().sum(1).mean() / 2, mse_loss(rebuilt, rows.inputs))


def _digits() -> Rows:
    return digits()[0]


def _a9a() -> Rows:
    return a9a()[0]


# The constants of `Limits` were chosen with these in view.
TASKS = {
    "digits, L1 norm": Task(_digits, with_batch_norm, l1_norm, 25.0),
    "tumours, one class's loss": Task(
        tumours, partial(perceptron, 4, 8, 2, after=lambda _: [nn.Tanh()]), neyman_pearson, 0.04
    ),
    "a9a, counted parity": Task(_a9a, partial(perceptron, 123, 16, 2), parity, 0.05),
    "digits, share of eights": Task(_digits, with_batch_norm, share_of_eights, 0.05, "equal"),
    "digits, open gates": Task(_digits, Gated, open_gates, 0.2),
    "diabetes, input gradient, SGD": Task(
        diabetes,
        partial(perceptron, 10, 32, 1, after=lambda _: [nn.Tanh()]),
        steepness,
        0.05,
        optimiser=partial(torch.optim.SGD, lr=0.02, momentum=0.9),
    ),
    "a9a, counted recall, AdamW": Task(
        _a9a,
        partial(perceptron, 123, 16, 2),
        recall,
        0.85,
        "at_least",
        partial(torch.optim.AdamW, lr=3e-3),
    ),
    "digits, autoencoder's error": Task(
        _digits, autoencoder, distortion, 0.03, optimiser=partial(torch.optim.Adam, lr=3e-3)
    ),
}
