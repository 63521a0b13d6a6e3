"""Batches and coin flips from a generator whose whole state is a few integers."""

import numpy as np

from saddlekit._compile import kernel
from saddlekit._vectors import Indices


class Sampler:
    """Draws batches so that every subset of the n samples is equally likely, as in the paper.

    Attributes:
        n: The number of samples.
        state: The generator's state, which is updated in place and is all that a checkpoint needs.
    """

    def __init__(self, n: int, seed: int) -> None:
        self.n = n
        self.state = np.random.SeedSequence(seed).generate_state(1, np.uint64)
        self._taken = np.zeros(n // 64 + 1, dtype=np.uint64)

    def batch(self, size: int) -> Indices:
        """Return the indices of `size` distinct samples, each being as likely as any other."""
        if not 0 < size <= self.n:
            raise ValueError(f"a batch must have from 1 to {self.n} samples, got {size}")
        return self._draw_batch(size)

    def _draw_batch(self, size: int) -> Indices:
        return _draw(self.state, self.n, size, self._taken)

    def coin(self, p: float) -> bool:
        """Return True with probability p."""
        return _uniform(self.state) < p


class BlockSampler(Sampler):
    """Draws blocks of consecutive samples, which read several times faster than scattered ones.

    A batch has one block from each of many equal stretches of the samples, so it is a fair
    picture of sorted data too. The next batches take the next blocks, until all have had a turn.
    """

    def __init__(self, n: int, seed: int, length: int) -> None:
        super().__init__(n, seed)
        self._length = length
        # Three more integers hold the present sweep's seed, batch size and number of batches.
        self.state = np.concatenate([self.state, np.zeros(3, np.uint64)])

    def _draw_batch(self, size: int) -> Indices:
        sweep = self.state[1:]
        if sweep[1] != size or sweep[2] >= self.n // size:
            sweep[:] = int(_uniform(self.state) * 2**53), size, 0
        # The generator must advance with each batch, since it also seeds a random loss's noise.
        _uniform(self.state)
        sweep[2] += np.uint64(1)
        blocks = -(-size // self._length)
        return _draw_blocks(sweep[:1].copy(), self.n, size, blocks, int(sweep[2]))


@kernel
def _uniform(state: Indices) -> float:
    """Return the next number of SplitMix64 (Steele, Lea and Flood 2014), scaled to [0, 1)."""
    state[0] += np.uint64(0x9E3779B97F4A7C15)
    z = state[0]
    z = (z ^ (z >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ (z >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return np.int64((z ^ (z >> np.uint64(31))) >> np.uint64(11)) * 2.0**-53


@kernel
def _draw(state: Indices, n: int, size: int, taken: Indices) -> Indices:
    """Draw `size` of n indices without repeats, by Floyd's algorithm.

    `taken` is scratch space with a bit for each sample. It is clear before and after the call.
    """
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


@kernel
def _draw_blocks(state: Indices, n: int, size: int, blocks: int, turn: int) -> Indices:
    """Return batch number `turn` of a sweep, with a block from each of `blocks` stretches.

    The stretches are shifted cyclically by a random amount, which makes all rows equally likely.
    """
    batch = np.empty(size, dtype=np.int64)
    shift = np.int64(_uniform(state) * n)
    for block in range(blocks):
        first = block * size // blocks
        last = (block + 1) * size // blocks
        begin = first * n // size
        end = last * n // size
        offset = int(_uniform(state) * (end - begin)) + turn * (last - first)
        at = begin + offset % (end - begin)
        for k in range(first, last):
            batch[k] = at + shift if at + shift < n else at + shift - n
            at = at + 1 if at + 1 < end else begin
    return batch
