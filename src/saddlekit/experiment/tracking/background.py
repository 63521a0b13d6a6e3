"""A second process for a command's calls to MLflow.

Importing MLflow takes about as long as composing and checking a sweep's jobs, and a thread could
not do both at once.
"""

import multiprocessing
import os
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import contextmanager, suppress
from typing import Any, TypeVar

from saddlekit.experiment.tracking import store

Found = TypeVar("Found")

_GRACE = 10.0  # The second process outlives a killed command by at most this many seconds.

_pool: ProcessPoolExecutor | None = None
_busy = threading.Lock()
_last_duties: list[Callable[[int], None]] = []


@contextmanager
def started() -> Iterator[None]:
    """It is forked, so that it repeats no import. Only Linux does that safely."""
    global _pool
    if sys.platform != "linux" or "mlflow" in sys.modules:
        yield
        return
    others = set(multiprocessing.active_children())
    _pool = ProcessPoolExecutor(1, multiprocessing.get_context("fork"), initializer=_detach)
    _pool.submit(store.import_mlflow)
    [process] = set(multiprocessing.active_children()) - others
    try:
        yield
    finally:
        _pool = None
        process.kill()  # it may be waiting for a server that never answers


def call(function: Callable[..., Found], *arguments: Any) -> Found:
    """In the second process or, if there is none or it was killed, in this one."""
    if _pool:
        with suppress(BrokenExecutor):
            return _pool.submit(_with_environment, dict(os.environ), function, *arguments).result()
    return function(*arguments)


def if_command_is_killed(duty: Callable[[int], None]) -> None:
    """In the second process, have this called with the id of the command that was killed."""
    _last_duties.append(duty)


def _with_environment(
    variables: dict[str, str], function: Callable[..., Found], *rest: Any
) -> Found:
    os.environ.update(variables)  # `hydra.job.env_set` may have changed them since the fork
    with _busy:
        return function(*rest)


def _detach() -> None:
    """Leave the reach of Ctrl-C, after which runs are still logged, but end with the command."""
    os.setsid()
    _last_duties.clear()

    def end_with_command() -> None:
        if command := multiprocessing.parent_process():
            command.join()
            threading.Timer(_GRACE, os._exit, [0]).start()
            for duty in _last_duties:
                with _busy, suppress(OSError):
                    duty(command.pid or 0)
        os._exit(0)

    threading.Thread(target=end_with_command, daemon=True).start()
