"""What autograd's record of a loss says about it."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

import torch
from torch import Tensor
from torch.autograd.graph import Node

_KINKED = re.compile(
    r"Relu|relu|Threshold|Hard|Clamp|Abs|MaxPool|Max(imum)?Back|Min(imum)?Back|Am(ax|in)|L1Loss"
)


def has_kinks(total: Tensor) -> bool:
    names = (node.name() for node in _nodes(total))
    return any(_KINKED.search(name) and "Smooth" not in name for name in names)


def depends_on(total: Tensor, leaf: Tensor) -> bool:
    return any(getattr(node, "variable", None) is leaf for node in _nodes(total))


def _nodes(total: Tensor) -> Iterator[Node]:
    waiting, seen = [total.grad_fn], set()
    while waiting:
        node = waiting.pop()
        if node is not None and node not in seen:
            yield node
            seen.add(node)
            waiting += (earlier for earlier, _ in node.next_functions)


@contextmanager
def kept_for_backward() -> Iterator[list[int]]:
    """The bytes of each tensor that a forward pass keeps."""
    sizes: list[int] = []

    def note(tensor: Tensor) -> Tensor:
        sizes.append(tensor.numel() * tensor.element_size())
        return tensor.detach()

    with torch.autograd.graph.saved_tensors_hooks(note, lambda tensor: tensor):
        yield sizes
