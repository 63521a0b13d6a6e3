"""Sharing a full pass between the cores that this process may use."""

import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import cache

import numba


def count() -> int:
    """Job launchers set these variables to each worker's share of the machine."""
    asked = os.environ.get("OMP_NUM_THREADS", "")
    cores = numba.config.NUMBA_NUM_THREADS
    return max(1, min(cores, int(asked))) if asked.isdigit() else cores


def run_parts(work: Callable[[int], None], parts: int) -> None:
    """Call work(0), …, work(parts − 1), each on whichever thread is free."""
    waiting = iter(range(parts))

    def drain() -> None:
        for part in waiting:
            work(part)

    helpers = [_pool(os.getpid()).submit(drain) for _ in range(min(count(), parts) - 1)]
    try:
        drain()
    finally:
        for helper in helpers:
            if not helper.cancel():
                helper.result()


@cache
def _pool(_process: int) -> ThreadPoolExecutor:
    """A pool for each process, since a forked child has none of its parent's threads."""
    return ThreadPoolExecutor(thread_name_prefix="saddlekit")
