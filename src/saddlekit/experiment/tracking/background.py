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

# The second process outlives a killed command by at most this many seconds, which was chosen by
# judgement.
_GRACE_SECONDS = 10.0

_pool: ProcessPoolExecutor | None = None
_busy = threading.Lock()
_cleanups: list[Callable[[int], None]] = []


@contextmanager
def started() -> Iterator[None]:
    """Keep the second process running, with MLflow imported in it, while the block lasts.

    The process is forked, so that it repeats no import, and only Linux forks safely. None is
    started on another system, or if MLflow is imported already.
    """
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
        # It is killed, since it may be waiting for a server that never answers.
        process.kill()


def call(function: Callable[..., Found], *arguments: Any) -> Found:
    """Call a function in the second process, or in this one if that is absent or was killed."""
    if _pool:
        with suppress(BrokenExecutor):
            return _pool.submit(_with_environment, dict(os.environ), function, *arguments).result()
    return function(*arguments)


def if_command_is_killed(duty: Callable[[int], None]) -> None:
    """Have the second process call `duty` with the command's process id, should that be killed."""
    _cleanups.append(duty)


def _with_environment(
    variables: dict[str, str], function: Callable[..., Found], *rest: Any
) -> Found:
    """Call a function in the second process, under the command's present environment."""
    # `hydra.job.env_set` may have changed the variables since the fork.
    os.environ.update(variables)
    with _busy:
        return function(*rest)


def _detach() -> None:
    """Put the second process beyond the reach of Ctrl-C, but make it end with the command.

    Runs must still be logged after a Ctrl-C.
    """
    os.setsid()
    _cleanups.clear()

    def end_with_command() -> None:
        """Wait for the command to end, run the cleanups for a limited time, and exit."""
        if command := multiprocessing.parent_process():
            command.join()
            threading.Timer(_GRACE_SECONDS, os._exit, [0]).start()
            for duty in _cleanups:
                with _busy, suppress(OSError):
                    duty(command.pid or 0)
        os._exit(0)

    threading.Thread(target=end_with_command, daemon=True).start()
