"""What autograd's record of a loss says about it."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

import torch
from torch import Tensor

_KINKED = re.compile(
    r"Relu|relu|Threshold|Hard|Clamp|Abs|MaxPool|Max(imum)?Back|Min(imum)?Back|Am(ax|in)|L1Loss"
)


def has_kinks(total: Tensor) -> bool:
    waiting, seen = [total.grad_fn], set()
    while waiting:
        node = waiting.pop()
        if node is not None and node not in seen:
            if _KINKED.search(node.name()) and "Smooth" not in node.name():
                return True
            seen.add(node)
            waiting += (earlier for earlier, _ in node.next_functions)
    return False


@contextmanager
def kept_for_backward() -> Iterator[list[int]]:
    """The bytes of each tensor that a forward pass keeps."""
    sizes: list[int] = []

    def note(tensor: Tensor) -> Tensor:
        sizes.append(tensor.numel() * tensor.element_size())
        return tensor.detach()

    with torch.autograd.graph.saved_tensors_hooks(note, lambda tensor: tensor):
        yield sizes
