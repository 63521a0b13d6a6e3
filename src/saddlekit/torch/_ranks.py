"""What the ranks of torch.distributed share, so that each computes the same y.

DistributedDataParallel takes the mean of the ranks' gradients. So each module returns a loss whose
mean over the ranks is that of the joined batch.
"""

from functools import cache
from typing import Any

import torch
from torch import Tensor
from torch import distributed as dist


def count() -> int:
    return dist.get_world_size() if dist.is_available() and dist.is_initialized() else 1


def total(values: Tensor) -> Tensor:
    """Sum the values over the ranks in place, and return them."""
    if count() > 1:
        dist.all_reduce(values)
    return values


def take_first(values: Tensor) -> None:
    """Replace the values with those of the first rank."""
    if dist.get_rank():
        values.zero_()
    total(values)


def joined(rows: Tensor) -> tuple[Tensor, slice]:
    """Return all the ranks' rows in order, and this rank's slice. Batches may differ in size."""
    sizes = torch.zeros(count(), dtype=torch.int64, device="cpu")
    sizes[dist.get_rank()] = len(rows)
    dist.all_reduce(sizes, group=_cpu_group(dist.group.WORLD))
    ends = [0, *sizes.cumsum(0).tolist()]
    own = slice(*ends[dist.get_rank() : dist.get_rank() + 2])
    every = rows.new_zeros(ends[-1])
    every[own] = rows
    return total(every), own


@cache
def _cpu_group(world: Any) -> Any:
    """Return a process group on the CPU, so that sharing the sizes never waits for a device."""
    return None if "gloo" in dist.get_backend(world) else dist.new_group(backend="gloo")
