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
    """A problem with named constraints, as in `Constrained`, for a module or tensors.

        f(x, y) = mean objective(x) + Σⱼ yⱼ · excessⱼ(x)

    An excess is mean value − limit, or the reverse for `at_least`, and y holds the multipliers. The
    limits are measured in eval mode.

    Args:
        x: The start: a module, a tensor, or a list or dict of tensors.
        values: A function `values(x, *batch)` that returns a dict of the "objective" and each
            constraint's value. Each has a row for each sample, unless it depends on x alone.
        data: Tensors with a row for each sample, or a map-style Dataset, as for `TorchProblem`.
        x_set: The feasible set of x's parameters, flattened in order. By default there is none.
        at_most: A dict from a constraint's name to its upper limit, a number or a vector.
        at_least: The same for lower limits. A name in both dicts has a range.
        equal: The same for equalities.
        collate_fn: A function that makes a batch of a Dataset's items, as for a DataLoader.
        pace: A factor on the learning rate of every run, for an x that is a network.

    Raises:
        ValueError: If a limit is invalid, if `values` returns other names or shapes than the limits
            have, or for any reason that `TorchProblem` gives.

    Examples:
        >>> import numpy as np
        >>> import torch
        >>> import saddlekit as sk
        >>> def values(x, a):
        ...     return {"objective": (x - a) ** 2, "size": x.sum()}
        >>> data = torch.tensor([1.0, 3.0])
        >>> problem = sk.TorchConstrained(torch.zeros(1), values, data, at_most={"size": 1})
        >>> problem.all_values(np.array([1.0]))
        array([2., 1.])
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
        """Return the objective and then the limited values, over all samples and in eval mode."""
        flat = self._flat(x, self._first_y)
        total = np.zeros(1)
        with self._players.evaluating():
            for block in self.sample_blocks():
                stacked = self._players.call(self._stacked, flat, *self._rows(block))
                total = total + stacked.cpu().double().mean(0).numpy() * len(block)
        return total / self.n

    def _stacked(self, x: Any, y: Tensor, *batch: Any) -> Tensor:
        """Return the user's values as a matrix, with a row for each sample."""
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
