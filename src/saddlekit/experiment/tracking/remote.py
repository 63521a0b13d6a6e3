"""A process that does a command's calls to MLflow.

Importing MLflow and its store takes as long as all that a command does before its first solve,
and only a second process lets both go on at once.
"""

import gc
import os
import pickle
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from queue import SimpleQueue
from typing import Any

_process: "subprocess.Popen[bytes] | None" = None
_turn = threading.Lock()


@contextmanager
def started() -> Iterator[None]:
    """Unless there is nothing to gain: a program has imported MLflow already, or has one core."""
    global _process
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count()
    if "mlflow" in sys.modules or cores == 1:
        yield
        return
    command = [sys.executable, "-Pc", f"from {__name__} import serve; serve()"]
    # BLAS's threads would only spin, on the core that the command needs.
    env = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_NUM_THREADS": "1"}
    # Out of reach of Ctrl-C, after which the command still has its runs to log.
    apart = getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0)
    pipes: dict[str, Any] = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    _process = own = subprocess.Popen(
        command, env=env, start_new_session=True, creationflags=apart, **pipes
    )
    try:
        yield
    finally:
        _process = None
        own.kill()
        own.wait()


def call(function: Callable[..., Any], *arguments: Any) -> tuple[Any, float]:
    """Its result and processor time. It is called here if there is no such process, or no more."""
    global _process
    spent = time.thread_time()
    with _turn:
        own, answer = _process, None
        if own and own.poll() is None and own.stdin and own.stdout:
            _process = None  # for good, unless it answers
            with suppress(Exception):  # it was killed, or cannot import a user's object
                pickle.dump(pickle.dumps((dict(os.environ), function, arguments)), own.stdin)
                own.stdin.flush()
                answer, _process = pickle.load(own.stdout), own
    result, error, theirs = answer or (function(*arguments), None, 0.0)
    if error:
        raise error
    return result, theirs + time.thread_time() - spent


def serve() -> None:
    answers, requests = os.fdopen(os.dup(1), "wb"), SimpleQueue[bytes]()
    os.dup2(2, 1)  # whatever a library prints is no answer
    threading.Thread(target=_listen, args=[requests], daemon=True).start()
    gc.disable()
    from saddlekit.experiment.tracking import store, uploader  # noqa: F401

    store.import_mlflow()
    gc.freeze()
    gc.enable()
    while True:
        try:
            environment, function, arguments = pickle.loads(requests.get())
        except Exception:  # the command then makes its calls itself
            os._exit(1)
        os.environ.update(environment)  # as hydra.job.env_set may have changed it
        spent, result, error = time.thread_time(), None, None
        try:
            result = function(*arguments)
        except Exception as raised:
            error = raised
        pickle.dump((result, error, time.thread_time() - spent), answers)
        answers.flush()


def _listen(requests: "SimpleQueue[bytes]") -> None:
    """Ends the process with its command, so that it writes to no run that another has taken up."""
    with suppress(Exception):
        while True:
            requests.put(pickle.load(sys.stdin.buffer))
    os._exit(0)
