"""Servers on loopback for the tests to log to."""

import os
import signal
import socket
import subprocess
import sys
from contextlib import contextmanager

import commands


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def is_listening(port, host="127.0.0.1"):
    with socket.socket() as probe:
        return probe.connect_ex((host, port)) == 0


@contextmanager
def mlflow_server(folder, host="127.0.0.1"):
    """The address of a real server, whose store is in `folder`."""
    port = free_port()
    options = f"--workers 1 --host {host} --port {port} --allowed-hosts {host}:{port}"
    options += " --backend-store-uri sqlite:///mlruns/mlflow.db"
    with (folder / "server.log").open("w") as log:
        server = subprocess.Popen(
            [sys.executable, "-m", "mlflow", "server", *options.split()],
            cwd=folder,
            env=os.environ | {"MLFLOW_SERVER_ENABLE_JOB_EXECUTION": "false"},
            stdout=log,
            stderr=log,
            start_new_session=True,
        )
    try:
        commands.wait_for(lambda: is_listening(port, host), server)
        yield f"http://{host}:{port}"
    finally:
        os.killpg(server.pid, signal.SIGKILL)
        server.wait()
