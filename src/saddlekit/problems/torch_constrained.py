"""A constrained problem whose gradients come from PyTorch's autograd."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from saddlekit._limits import Bounds
from saddlekit._vectors import Array
from saddlekit.problems.constrained import Lagrangian
from saddlekit.problems.limits import NamedLimits
from saddlekit.problems.torch_problem import TorchProblem
from saddlekit.sets import FeasibleSet

# isort: split
# The import above says what to install, if PyTorch is missing.
import torch
from torch import Tensor, nn
from torch.utils._pytree import tree_leaves

from saddlekit.problems._torch_data import Collate
from saddlekit.problems._torch_players import Player


class TorchConstrained(TorchProblem, Lagrangian):
    """`Constrained`, for a module or tensors.

    Args:
        values: Takes x and a batch, and returns a dict of the "objective" and each constraint's
            value. Each has a row for each sample, unless it depends on x alone.
        x, data, x_set, collate_fn, pace: As for TorchProblem.
        at_most, at_least, equal: As for Constrained. They are measured in eval mode.
    """

    def __init__(
        self,
        x: Player,
        values: Callable[..., Mapping[str, Tensor]],
        data: Any,
        x_set: FeasibleSet | None = None,
        *,
        at_most: Bounds = None,
        at_least: Bounds = None,
        equal: Bounds = None,
        collate_fn: Collate | None = None,
        pace: float = 1.0,
    ) -> None:
        self.limits = NamedLimits(at_most, at_least, equal, None)
        self._values = values
        parts = x.parameters() if isinstance(x, nn.Module) else tree_leaves(x)
        like = next((part for part in parts if isinstance(part, Tensor)), torch.zeros(0))
        kind = torch.promote_types(like.dtype, torch.float32)
        rows = torch.as_tensor(self.limits.rows, device=like.device)
        signs, bounds = (
            torch.as_tensor(each, dtype=kind).to(like.device)
            for each in (self.limits.signs, self.limits.bounds)
        )

        def lagrangian(x: Any, y: Tensor, *batch: Any) -> Tensor:
            stacked = self._stacked(x, y, *batch)
            return stacked[:, 0] + ((stacked[:, rows] - bounds) * (signs * y)).sum(1)

        options: dict[str, Any] = {"collate_fn": collate_fn, "pace": pace}
        super().__init__(x, 0 * signs, lagrangian, data, x_set, self.limits.y_set, **options)

    @torch.no_grad()
    def all_values(self, x: Array) -> Array:
        flat = self._flat(x, self._first_y)
        total = np.zeros(1)
        with self._players.evaluating():
            for block in self.sample_blocks():
                stacked = self._players.call(self._stacked, flat, *self._rows(block))
                total = total + stacked.cpu().double().mean(0).numpy() * len(block)
        return total / self.n

    def _stacked(self, x: Any, y: Tensor, *batch: Any) -> Tensor:
        """A row for each sample, and a column for each of the values."""
        found = self.limits.ordered("values", self._values(x, *batch))
        parts = []
        for name, part in found.items():
            shape = self.limits.shapes[name]
            got = tuple(part.shape) if isinstance(part, Tensor) else type(part).__name__
            if got != shape and (not got[:1] or got[1:] not in (shape, (*shape, 1))):
                raise ValueError(
                    f"values returned {got} for {name!r}, where it must be a tensor of the shape "
                    f"of its limit, {shape}, for each sample"
                )
            parts.append(part.to(y.dtype).reshape(1 if got == shape else len(part), -1))
        count = max(map(len, parts))
        return torch.cat([part.expand(count, -1) for part in parts], 1)
