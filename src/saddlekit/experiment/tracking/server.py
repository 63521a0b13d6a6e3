"""Running MLflow's UI on a store."""

import http.client
import os
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterable
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

import psutil

from saddlekit.experiment.config.address import Address
from saddlekit.experiment.tracking import links

# MLflow's background jobs serve language models only, and would take 1 GB.
_DEFAULTS = {"MLFLOW_SERVER_ENABLE_JOB_EXECUTION": "false", "MLFLOW_WORKERS": "1"}


def answers(port: int, is_alive: Callable[[], object]) -> bool:
    """Wait until the UI on this port answers, and return False if its process ends first."""
    while is_alive():
        ui = http.client.HTTPConnection(links.HOST, port, timeout=5)
        with closing(ui), suppress(OSError, http.client.HTTPException):
            ui.request("GET", "/health")
            return bool(ui.getresponse())
        time.sleep(0.1)
    return False


def log_file(address: Address) -> Path:
    """Return the file for the server's output, since ordinary pages make it print tracebacks."""
    return Path(f"{links.notice(address)}.log")


def run(address: Address, port: int, when_ready: Callable[[], None]) -> None:
    """Serve the UI until it is interrupted, and call `when_ready` once it answers.

    The store's address is passed in the environment, since all users of a machine can read a
    process's arguments.

    Raises:
        OSError: The server ended of its own accord.
    """
    env = _DEFAULTS | dict(os.environ) | {"MLFLOW_BACKEND_STORE_URI": address.whole}
    command = [sys.executable, "-m", "mlflow", "server", "--host", links.HOST, "--port", str(port)]
    pipes: dict[str, Any] = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    server = psutil.Popen(command, env=env, text=True, errors="replace", **pipes)
    last = [""]
    try:
        keeper = threading.Thread(
            target=_write_log, args=(server.stdout, address, last), daemon=True
        )
        keeper.start()
        links.announce(address, port, server.pid)
        if answers(port, lambda: server.poll() is None):
            when_ready()
        server.wait()
        keeper.join(timeout=1)
    finally:
        with suppress(psutil.NoSuchProcess):
            family = [*server.children(recursive=True), server]
            for process in family:
                with suppress(psutil.NoSuchProcess):
                    process.terminate()
            psutil.wait_procs(family, timeout=10)
    raise OSError(f"MLflow's UI has ended, and {log_file(address)} ends with: {last[0]}")


def _write_log(lines: Iterable[str], address: Address, last: list[str]) -> None:
    """Write the server's messages to its log without credentials, and the latest into `last`."""
    path = log_file(address)
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(b"")
    for line in lines:
        # Lines at the level INFO are dropped, since there is one for each request.
        if line.strip() and not line.startswith("INFO:") and " INFO: " not in line:
            last[0] = address.hidden_in(line.rstrip())
            # The server would block if a full disk stopped the reading.
            with suppress(OSError), path.open("a", encoding="utf-8") as log:
                print(last[0], file=log)
