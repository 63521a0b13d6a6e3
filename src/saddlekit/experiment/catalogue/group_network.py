"""A one-layer tanh network, trained for its worst group: one column crossed with the label."""

from typing import Any

import numpy as np
import scipy.sparse as sp

import saddlekit as sk
from saddlekit import _checks
from saddlekit.data import Dataset


def build(data: Dataset, seed: int, *, feature: int, hidden: int, l2: float) -> sk.Problem:
    """Return the network as an `sk.TorchProblem`, with y the groups' weights in the simplex.

    Args:
        data: A data set with two classes.
        seed: The seed of the network's first weights.
        feature: The column, counted from 1, whose being positive is crossed with the label.
        hidden: The number of hidden units.
        l2: The weight of the ridge on all the network's parameters.
    """
    # Looking this up first says what to install if torch is missing.
    problem_class = sk.TorchProblem
    import torch
    from torch import Tensor, nn

    _checks.integer("feature", feature, high=data.X.shape[1])
    _checks.integer("hidden", hidden)
    _checks.number("l2", l2, closed=True)
    classes = np.unique(data.y)
    if len(classes) != 2:
        raise ValueError(f"group_network needs two classes, got {len(classes)}")

    def tensors(X: Any, y: Any) -> list[Tensor]:
        """Return the rows, the signs, and each sample's share in each group's mean."""
        rows = X.toarray() if sp.issparse(X) else np.asarray(X)
        positive = y == classes[1]
        groups = np.unique(2 * (rows[:, feature - 1] > 0) + positive, return_inverse=True)[1]
        shares = np.eye(groups.max() + 1)[groups] / np.bincount(groups)
        return [torch.tensor(part).float() for part in (rows, 2.0 * positive - 1, shares)]

    train = tensors(data.X, data.y)
    test = train if data.X_test is None else tensors(data.X_test, data.y_test)

    def losses(network: nn.Module, rows: Tensor, signs: Tensor) -> Tensor:
        return nn.functional.softplus(-signs * network(rows)[:, 0])

    def loss(network: nn.Module, y: Tensor, rows: Tensor, signs: Tensor, shares: Tensor) -> Tensor:
        return len(data.y) * (shares @ y) * losses(network, rows, signs)

    def ridge(network: nn.Module, _: object = None) -> Tensor:
        return l2 / 2 * torch.stack([part.square().sum() for part in network.parameters()]).sum()

    def worst_case(network: nn.Module) -> Tensor:
        return (losses(network, *train[:2]) @ train[2]).max() + ridge(network)

    def metrics(network: nn.Module, _: Tensor) -> dict[str, Tensor]:
        right = (test[1] * network(test[0])[:, 0] > 0).float()
        return {"accuracy": right.mean(), "worst_group_accuracy": (right @ test[2]).min()}

    with torch.random.fork_rng(devices=[]):
        torch.default_generator.manual_seed(seed)
        network = nn.Sequential(nn.Linear(data.X.shape[1], hidden), nn.Tanh(), nn.Linear(hidden, 1))
    y = torch.full_like(train[2][0], 1 / train[2].shape[1])
    extras: dict[str, Any] = {"shared": ridge, "worst_case": worst_case, "metrics": metrics}
    problem = problem_class(network, y, loss, train, y_set=sk.sets.Simplex(), **extras)
    problem.headline = {"worst_group_accuracy": "higher", "accuracy": "higher"}
    return problem
