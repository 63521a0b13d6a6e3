"""What autograd's record of a loss says about it."""

import re
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import Any

import torch
from torch import Tensor
from torch.autograd.graph import Node
from torch.overrides import TorchFunctionMode

# This matches the names of autograd's nodes for operations that are not smooth.
_KINKED = re.compile(
    r"Relu|relu|Threshold|Hard|Clamp|Abs|MaxPool|Max(imum)?Back|Min(imum)?Back|Am(ax|in)|L1Loss"
)


def has_kinks(total: Tensor) -> bool:
    """Return whether the graph has an operation with a kink, or is partial and so may have one."""
    names = (node.name() for node in _nodes(total))
    return is_partial(total) or any(_KINKED.search(n) and "Smooth" not in n for n in names)


def depends_on(total: Tensor, leaf: Tensor) -> bool:
    """Return whether the graph reaches this leaf, or is partial and so may reach it."""
    leaves = (getattr(node, "variable", None) for node in _nodes(total))
    return is_partial(total) or any(each is leaf for each in leaves)


def is_partial(total: Tensor) -> bool:
    """Return whether a reentrant checkpoint hides part of the graph until `backward`."""
    return any(node.name() == "CheckpointFunctionBackward" for node in _nodes(total))


def _nodes(total: Tensor) -> Iterator[Node]:
    """Yield each node of the graph behind this tensor, once."""
    waiting = [total.grad_fn]
    seen = set()
    while waiting:
        node = waiting.pop()
        if node is not None and node not in seen:
            yield node
            seen.add(node)
            waiting += (earlier for earlier, _ in node.next_functions)


class Precision(TorchFunctionMode):
    """A mode that notes in `eps` the coarsest rounding of any operation.

    Under autocast, that differs from the rounding of the weights.
    """

    eps = 0.0

    def __torch_function__(
        self, func: Callable[..., Any], types: Any, args: Any = (), kwargs: Any = None
    ) -> Any:
        found = func(*args, **(kwargs or {}))
        if isinstance(found, Tensor) and found.is_floating_point():
            self.eps = max(self.eps, torch.finfo(found.dtype).eps)
        return found


def is_autocast(device: torch.device) -> bool:
    return torch.amp.is_autocast_available(device.type) and torch.is_autocast_enabled(device.type)


def without_autocast(device: torch.device) -> AbstractContextManager[Any]:
    return torch.autocast(device.type, enabled=False) if is_autocast(device) else nullcontext()


@contextmanager
def kept_for_backward() -> Iterator[list[int]]:
    """Collect in a list the bytes of each tensor that a forward pass keeps for `backward`."""
    sizes: list[int] = []

    def note(tensor: Tensor) -> Tensor:
        sizes.append(tensor.numel() * tensor.element_size())
        return tensor.detach()

    with torch.autograd.graph.saved_tensors_hooks(note, lambda tensor: tensor):
        yield sizes
