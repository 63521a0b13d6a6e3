"""Refusing work that memory cannot hold, before the system ends the process for it."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from saddlekit import _threads

# The sizes in this module were chosen by judgement.

# A request up to this size is granted without asking the system what is free.
_NEGLIGIBLE_BYTES = 2**24
# Threads are started only if this much is free, so that a cap on memory cannot stop them.
_ROOM_FOR_THREADS = 2**31
# Each version of Linux's control groups has a file for a container's limit, a file of statistics,
# and a key in that for the memory in use.
_CONTAINERS = [
    ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory.stat", "anon"),
    ("/sys/fs/cgroup/memory/memory.limit_in_bytes", "/sys/fs/cgroup/memory/memory.stat", "rss"),
]


def free() -> int:
    """Return the bytes that this process may still take, under every limit that applies to it."""
    import psutil

    room = [psutil.virtual_memory().available + psutil.swap_memory().free]
    if sys.platform == "linux":
        process = psutil.Process()
        used = process.memory_info()
        for kind, taken in [(psutil.RLIMIT_AS, used.vms), (psutil.RLIMIT_DATA, used.data)]:
            if (limit := process.rlimit(kind)[0]) != psutil.RLIM_INFINITY:
                room.append(limit - taken)
        for cap, use, key in _CONTAINERS:
            with suppress(OSError, ValueError, KeyError):
                counts = dict(map(str.split, Path(use).read_text().splitlines()))
                room.append(int(Path(cap).read_text()) - int(counts[key]))
    return max(0, min(room))


def need(size: float) -> None:
    """Raise MemoryError unless `size` more bytes are free."""
    if size > _NEGLIGIBLE_BYTES and size > (left := free()):
        raise MemoryError(f"it needs {size / 1e6:,.0f} MB more, and {left / 1e6:,.0f} MB are free")


def map_parts(work: Callable[[Any], Any], parts: Sequence[Any], size: float) -> list[Any]:
    """Share work on `size` bytes between threads, if it is worth it and no cap could stop them."""
    if size > _NEGLIGIBLE_BYTES / 2 and free() > _ROOM_FOR_THREADS:
        return _threads.map_parts(work, parts)
    return [work(part) for part in parts]


class DoesNotFit(ValueError, MemoryError):
    """The input is too large. It is bad input, which a handler of MemoryError still catches."""


@contextmanager
def refusing(subject: object, advice: str = "use fewer rows or columns") -> Iterator[None]:
    """Turn a MemoryError in this block into a `DoesNotFit` that names `subject` and gives advice.

    A check beforehand is not enough, since a limit on the process is met only as memory is taken.
    """
    try:
        yield
    except DoesNotFit:
        raise
    except MemoryError as error:
        raise DoesNotFit(
            f"{subject} does not fit in memory: {str(error) or 'none is left'}; "
            f"{advice}, or allow more memory"
        ) from error
