"""Sharing a full pass between the cores that this process may use."""

import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import copy_context
from functools import cache, partial
from queue import SimpleQueue
from threading import Lock, Thread
from types import SimpleNamespace
from typing import Any, TypeVar

import numba
from threadpoolctl import ThreadpoolController

Part = TypeVar("Part")
Found = TypeVar("Found")


def count() -> int:
    """Return the number of threads to use, which is Numba's but at most OMP_NUM_THREADS.

    Job launchers set these variables to each worker's share of the machine.
    """
    asked = os.environ.get("OMP_NUM_THREADS", "")
    cores = numba.config.NUMBA_NUM_THREADS
    return max(1, min(cores, int(asked))) if asked.isdigit() else cores


def map_parts(work: Callable[[Part], Found], parts: Sequence[Part]) -> list[Found]:
    """Return [work(part) for part in parts], with each computed on whichever thread is free.

    The caller works too, and never waits for a thread that has yet to wake.
    """
    threads = min(count(), len(parts)) if len(parts) > 1 else 1
    if threads == 1:
        return [work(part) for part in parts]
    waiting = iter(range(len(parts)))
    finished: SimpleQueue[BaseException | None] = SimpleQueue()
    results: list[Any] = [None] * len(parts)

    def drain() -> None:
        for k in waiting:
            try:
                results[k] = work(parts[k])
                finished.put(None)
            except BaseException as error:
                finished.put(error)

    for helper in range(threads - 1):
        # The context carries NumPy's handling of overflow.
        _inbox(os.getpid(), helper).put(partial(copy_context().run, drain))
    drain()
    for error in [finished.get() for _ in parts]:
        if error:
            raise error
    return results


@contextmanager
def without_blas_threads() -> Iterator[None]:
    """Hold BLAS to one thread within this block.

    Its threads gain nothing on small matrices, and then spin on the cores that passes need. The
    limit is the whole process's, so the first to enter sets it and the last to leave lifts it.
    """
    blas = _blas(os.getpid())
    with blas.lock:
        if not blas.users:
            blas.limit = blas.libraries.limit(limits=1)
        blas.users += 1
    try:
        yield
    finally:
        with blas.lock:
            blas.users -= 1
            if not blas.users:
                blas.limit.restore_original_limits()


@cache
def _blas(_process: int) -> SimpleNamespace:
    """Return this process's BLAS libraries, with a lock and a count of the limit's users.

    The process id is the cache's key, so that a forked child gets its own.
    """
    libraries = ThreadpoolController().select(user_api="blas")
    return SimpleNamespace(libraries=libraries, lock=Lock(), users=0)


@cache
def _inbox(_process: int, helper: int) -> SimpleQueue[Callable[[], None]]:
    """Return the queue of tasks for one worker thread, which is started on first use.

    The process id is part of the cache's key, since a forked child has none of its parent's
    threads. An executor's futures would cost a tenth of a short pass.
    """
    inbox: SimpleQueue[Callable[[], None]] = SimpleQueue()

    def serve() -> None:
        while True:
            inbox.get()()

    Thread(target=serve, name=f"saddlekit-{helper}", daemon=True).start()
    return inbox
