"""Refusing work that memory cannot hold, before the system ends the process for it."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from saddlekit import _threads

_NEGLIGIBLE_BYTES = 2**24
# A container's limit and its use, under each version of Linux's control groups.
_CONTAINERS = [
    ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory.stat", "anon"),
    ("/sys/fs/cgroup/memory/memory.limit_in_bytes", "/sys/fs/cgroup/memory/memory.stat", "rss"),
]


def free() -> int:
    """The bytes that this process may still take."""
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
    if size > _NEGLIGIBLE_BYTES and size > (left := free()):
        raise MemoryError(f"it needs {size / 1e6:,.0f} MB more, and {left / 1e6:,.0f} MB are free")


def map_parts(work: Callable[[Any], Any], parts: Sequence[Any], size: float) -> list[Any]:
    """Share work on `size` bytes between threads, if it is worth it and no cap could stop them."""
    if size > _NEGLIGIBLE_BYTES / 2 and free() > 2**31:
        return _threads.map_parts(work, parts)
    return [work(part) for part in parts]


class DoesNotFit(ValueError, MemoryError):
    """Bad input, which a handler of MemoryError still catches."""


@contextmanager
def refusing(subject: object, advice: str = "use fewer rows or columns") -> Iterator[None]:
    """Say what did not fit. A limit on the process is met only as memory is taken."""
    try:
        yield
    except DoesNotFit:
        raise
    except MemoryError as error:
        raise DoesNotFit(
            f"{subject} does not fit in memory: {str(error) or 'none is left'}; "
            f"{advice}, or allow more memory"
        ) from error
