"""Training a PyTorch module for its worst group."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from saddlekit import _checks
from saddlekit._vectors import Array, Indices
from saddlekit.problems.torch_problem import TorchProblem
from saddlekit.sets import Simplex

# isort: split
# The import above says what to install, if PyTorch is missing.
import torch
from torch import Tensor, nn

from saddlekit.problems._torch_data import OWN_LOOP, Collate


class WorstGroup(TorchProblem):
    """The problem of training a PyTorch module for the group on which its mean loss is largest.

        f(x, y) = Σₖ yₖ · (mean loss of group k) + shared(x),    with y in the simplex

    Args:
        module: The network. It is copied, and the method `module` returns a trained copy.
        loss: A function `loss(module, *batch)` that returns one value for each sample.
        data: Tensors with a row for each sample, or a map-style Dataset, as for `TorchProblem`.
        groups: Each sample's group label.
        collate_fn: A function that makes a batch of a Dataset's items, as for a DataLoader.
        shared: A function of the module alone, such as a regulariser.
        pace: A factor on the learning rate of every run.

    Attributes:
        groups: The distinct labels in sorted order. y has a weight for each.

    Raises:
        ValueError: If `groups` is not one label for each sample, if `module` is no `nn.Module`, or
            for any reason that `TorchProblem` gives.

    Examples:
        A model that predicts 0 loses 1 on group "a" and 9 on group "b".

        >>> import torch
        >>> import saddlekit as sk
        >>> def loss(model, inputs, targets):
        ...     return (model(inputs)[:, 0] - targets) ** 2
        >>> data = torch.ones(4, 1), torch.tensor([1.0, 1.0, 3.0, 3.0])
        >>> problem = sk.WorstGroup(torch.nn.Linear(1, 1), loss, data, ["a", "a", "b", "b"])
        >>> round(problem.worst_case([0.0, 0.0]), 4)
        9.0
    """

    def __init__(
        self,
        module: nn.Module,
        loss: Callable[..., Tensor],
        data: Any,
        groups: ArrayLike,
        *,
        collate_fn: Collate | None = None,
        shared: Callable[[Any], Tensor] | None = None,
        pace: float = 1.0,
    ) -> None:
        _checks.unmasked("groups", groups)
        labels = np.asarray(groups.cpu() if isinstance(groups, Tensor) else groups)
        if labels.ndim != 1 or pd.isna(labels).any():
            raise ValueError("groups must have one label for each sample, and none missing")
        self.groups, codes, sizes = np.unique(labels, return_inverse=True, return_counts=True)
        if not isinstance(module, nn.Module):
            found = type(module).__name__
            raise ValueError(f"module must be an nn.Module, got {found}. {OWN_LOOP}")
        like = next(module.parameters())
        self._codes = torch.as_tensor(codes, device=like.device)
        self._own_loss = loss
        at_least_single = torch.promote_types(like.dtype, torch.float32)
        self._factors = torch.as_tensor(len(codes) / sizes).to(like.device, at_least_single)

        def weighted(module: nn.Module, y: Tensor, codes: Tensor, *batch: Any) -> Tensor:
            losses = loss(module, *batch)
            if not isinstance(losses, Tensor) or losses.shape not in (codes.shape, (len(codes), 1)):
                # `TorchProblem`'s check of the loss will report the wrong shape.
                return losses
            return (self._factors * y)[codes] * losses.reshape(-1)

        even = torch.full_like(self._factors, 1 / len(sizes))
        both = (lambda module, _: shared(module)) if shared else None
        options: dict[str, Any] = {"shared": both, "collate_fn": collate_fn, "pace": pace}
        super().__init__(module, even, weighted, data, y_set=Simplex(), **options)

    def module(self, x: Array) -> nn.Module:
        """Return a copy of the module that holds a result's `x`."""
        return self.unpack(x, self._first_y)[0]

    @torch.no_grad()
    def worst_case(self, x: Array) -> float:
        """Return the largest mean loss of any group, plus the shared term, in eval mode."""
        flat = self._flat(x, self._first_y)
        means = np.zeros(self.y_size)
        with self._players.evaluating():
            for block in self.sample_blocks():
                codes, *batch = self._rows(block)
                losses = self._players.call(lambda m, _, *b: self._own_loss(m, *b), flat, *batch)
                shares = self._factors[codes].cpu().double() * losses.reshape(-1).cpu() / self.n
                means += np.bincount(codes.cpu(), shares, self.y_size)
            shared = self._players.call(self._shared, flat) if self._shared else 0.0
        return float(means.max() + float(shared))

    def _rows(self, batch: Indices) -> list[Any]:
        """Return the batch's group codes, followed by its data."""
        if len(self._codes) != self.n:
            raise ValueError(f"groups has {len(self._codes):,} labels for {self.n:,} samples")
        return [self._codes[torch.as_tensor(batch)], *super()._rows(batch)]
