"""Where a TorchProblem's batches come from: tensors in memory, or a map-style Dataset."""

import random
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, nullcontext
from typing import Any

import numpy as np
import torch
from torch import Tensor
from torch.utils._pytree import tree_leaves, tree_map_only
from torch.utils.data import IterableDataset, default_collate

from saddlekit import _checks
from saddlekit._vectors import Indices

Collate = Callable[[list[Any]], Any]

# A block of a Dataset's items holds about this many bytes at most. It was chosen by judgement.
_BLOCK_BYTES = 2**25
# This sentence ends each refusal of something that an ordinary PyTorch loop has.
OWN_LOOP = "To keep it, train in your own loop with a loss from saddlekit.torch."


class Tensors:
    """Tensors with a row for each sample, kept on the device of `like` and in its float dtype."""

    most_rows = np.inf

    def __init__(self, data: Any, like: Tensor) -> None:
        _checks.unmasked("data", data)
        parts = list(map(torch.as_tensor, data if isinstance(data, list | tuple) else [data]))
        lengths = [len(part) if part.ndim else 0 for part in parts]
        if len(set(lengths)) != 1 or not lengths[0]:
            raise ValueError(f"data must be tensors with one row per sample, got lengths {lengths}")
        self.n = lengths[0]
        self._parts = [_placed(part, like) for part in parts]

    def read(self, batch: Indices, noise: int) -> list[Any]:
        index = torch.as_tensor(batch, device=self._parts[0].device)
        return [part.index_select(0, index) for part in self._parts]


class Items:
    """A map-style Dataset, of which no more than one batch is ever held.

    Attributes:
        most_rows: The most items that a block may have, judged from the size of a few.
    """

    def __init__(self, dataset: Any, collate: Collate | None, like: Tensor) -> None:
        self.n = len(dataset)
        self._dataset = dataset
        self._like = like
        if not self.n:
            raise ValueError("data is an empty Dataset")
        self._collate = collate or default_collate
        self._last: tuple[Any, list[Any]] = None, []
        few = np.unique(np.linspace(0, self.n - 1, 4, dtype=np.int64))
        parts = [part for part in tree_leaves(self.read(few, 0)) if isinstance(part, Tensor)]
        self.most_rows = max(_BLOCK_BYTES * len(few) // (sum(p.nbytes for p in parts) or 1), 1)

    def read(self, batch: Indices, noise: int) -> list[Any]:
        """Return the loss's arguments for a batch, with augmentations seeded by `noise`.

        The latest batch is kept, so that the two gradients of a difference share one reading.
        """
        key = noise, np.asarray(batch).tobytes()
        if key != self._last[0]:
            self._last = None, []
            with _seeded_libraries(seed_of(batch, noise)):
                found = self._collate([self._dataset[index] for index in map(int, batch)])
            found = dict(found) if isinstance(found, Mapping) else found
            found = tree_map_only(Tensor, lambda part: _placed(part, self._like), found)
            self._last = key, list(found) if isinstance(found, list | tuple) else [found]
        # A loss may change its arguments in place.
        return tree_map_only(Tensor, Tensor.clone, self._last[1])


def source(data: Any, collate: Collate | None, like: Tensor) -> Tensors | Items:
    """Wrap the user's `data` as a source of batches, or raise ValueError for any other kind."""
    if isinstance(data, torch.utils.data.DataLoader):
        raise ValueError(
            "data is a DataLoader: pass its .dataset, and its .collate_fn if you set one. "
            + OWN_LOOP
        )
    if isinstance(data, Tensor | np.ndarray) or (isinstance(data, list | tuple) and not collate):
        if collate:
            raise ValueError("collate_fn has no meaning for tensors; it is for a Dataset")
        return Tensors(data, like)
    if isinstance(data, IterableDataset | Mapping) or not hasattr(data, "__len__"):
        raise ValueError(
            "data must be tensors, or a map-style Dataset with __getitem__ and __len__, "
            f"got {type(data).__name__}. {OWN_LOOP}"
        )
    return Items(data, collate, like)


def seed_of(batch: Indices, noise: int) -> int:
    """Derive a seed from a batch, so that each block of a full pass has noise of its own."""
    return hash((noise, int(batch[0]), len(batch))) % 2**32


@contextmanager
def seeded_torch(seed: int, device: torch.device) -> Iterator[None]:
    """Seed PyTorch on the CPU and this device, and restore the user's generators afterwards."""
    others = [] if device.type == "cpu" else [device]
    with torch.random.fork_rng(devices=others, device_type=device.type if others else "cuda"):
        torch.default_generator.manual_seed(seed)
        # `torch.manual_seed` would also seed the devices that were not forked.
        if others:
            backend = getattr(torch, device.type)
            # MPS has only one device, and so no context that selects one.
            with getattr(backend, "device", nullcontext)(device):
                backend.manual_seed(seed)
        yield


@contextmanager
def _seeded_libraries(seed: int) -> Iterator[None]:
    """Seed Python, NumPy and PyTorch for a while, since augmentations draw from any of them."""
    python = random.getstate()
    numpy = np.random.get_state()  # noqa: NPY002
    random.seed(seed)
    np.random.seed(seed)  # noqa: NPY002
    try:
        with seeded_torch(seed + 1, torch.device("cpu")):
            yield
    finally:
        random.setstate(python)
        np.random.set_state(numpy)  # noqa: NPY002


def _placed(part: Tensor, like: Tensor) -> Tensor:
    """Return the tensor on the device of `like` and, if it holds floats, in its dtype."""
    return part.detach().to(like.device, like.dtype if part.is_floating_point() else part.dtype)
