"""Batches and coin flips from a generator whose whole state is one integer."""

import numpy as np

from saddlekit._compile import kernel
from saddlekit._vectors import Indices


class Sampler:
    def __init__(self, n: int, seed: int) -> None:
        self.n = n
        self.state = np.random.SeedSequence(seed).generate_state(1, np.uint64)
        self._taken = np.zeros(n // 64 + 1, dtype=np.uint64)

    def batch(self, size: int) -> Indices:
        """`size` different samples, each such set being equally likely."""
        if not 0 < size <= self.n:
            raise ValueError(f"a batch must have from 1 to {self.n} samples, got {size}")
        return _draw(self.state, self.n, size, self._taken)

    def coin(self, p: float) -> bool:
        return _uniform(self.state) < p


@kernel
def _uniform(state: Indices) -> float:
    """SplitMix64 (Steele, Lea and Flood 2014), scaled to [0, 1)."""
    state[0] += np.uint64(0x9E3779B97F4A7C15)
    z = state[0]
    z = (z ^ (z >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ (z >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return np.int64((z ^ (z >> np.uint64(31))) >> np.uint64(11)) * 2.0**-53


@kernel
def _draw(state: Indices, n: int, size: int, taken: Indices) -> Indices:
    """Floyd's sampling without repeats. `taken` is a bit per sample, clear before and after."""
    batch = np.empty(size, dtype=np.int64)
    for k in range(size):
        batch[k] = np.int64(_uniform(state) * (n - size + k + 1))
    for k in range(size):
        pick = np.uint64(batch[k])
        if (taken[pick >> np.uint64(6)] >> (pick & np.uint64(63))) & np.uint64(1):
            batch[k] = n - size + k
            pick = np.uint64(batch[k])
        taken[pick >> np.uint64(6)] |= np.uint64(1) << (pick & np.uint64(63))
    for k in range(size):
        taken[np.uint64(batch[k]) >> np.uint64(6)] = 0
    return batch
