"""saddlekit-ui: MLflow's UI on our store, and the links that open its curves."""

import json
import os
import socket
import subprocess
import sys
from contextlib import suppress
from typing import Any

import psutil

from saddlekit.experiment import console
from saddlekit.experiment.tracking import entries, views
from saddlekit.experiment.tracking.address import Address
from saddlekit.experiment.tracking.tracker import Tracker, experiment_named, save_view

# MLflow's background jobs serve language models only, and would take 1 GB.
_DEFAULTS = {"MLFLOW_SERVER_ENABLE_JOB_EXECUTION": "false", "MLFLOW_WORKERS": "1"}


def serve(port: int) -> None:
    """For a tracking server, which has its own UI, only the links are printed."""
    address = Address.from_environment()
    if address.database and not address.database.exists():
        raise ValueError(f"there is no store at {address.database}; saddlekit-train makes one")
    lines = [f"{title}: {views.link(address, to, port)}" for title, to in _routes(address).items()]
    links = "\n".join(lines) or f"No runs yet: {views.link(address, '', port)}"
    if address.is_server:
        console.say(links)
        return
    with socket.socket() as probe:
        is_free = 0 < port < 65536 and probe.connect_ex((views.HOST, port)) != 0
    if not is_free:
        raise ValueError(f"port {port} is not free; choose another with --port or MLFLOW_PORT")
    console.say(f"{links}\nStarting MLflow's UI. Ctrl-C ends it.")
    _run_server(address, port)


def _routes(address: Address) -> dict[str, str]:
    """By title: those of the latest sweep, and then those of each study."""
    studies: dict[str, str] = {}
    latest: tuple[int, dict[str, str]] = 0, {}
    with Tracker(address).session() as client:
        for found in sorted(client.search_experiments(), key=lambda each: each.name):
            if not (runs := _latest(client, found, "tags.`version.saddlekit` LIKE '%'")):
                continue
            experiment = experiment_named(client, found.name, address)
            routes = {"": views.route(experiment.experiment_id, views.LATEST.key)}
            if parent := _last_sweep(client, experiment):
                own = _routes_of(client, experiment, parent)
                if parent.info.start_time > latest[0]:
                    latest = parent.info.start_time, _titled("latest sweep", own)
                if entries.PARENT in runs[0].data.tags:  # no single run has come since
                    routes = own
            studies |= _titled(found.name, routes)
    return latest[1] | studies


def _titled(name: str, routes: dict[str, str]) -> dict[str, str]:
    return {f"{name}, {title}" if len(routes) > 1 else name: to for title, to in routes.items()}


def _latest(client: Any, experiment: Any, search: str) -> list[Any]:
    return client.search_runs([experiment.experiment_id], search, max_results=1)


def _last_sweep(client: Any, experiment: Any) -> Any:
    counts = "jobs", "heats"  # release 0.2.0 gave a comparison the second
    runs = [run for n in counts for run in _latest(client, experiment, f"params.{n} LIKE '%'")]
    return max(runs, key=lambda run: run.info.start_time, default=None)


def _routes_of(client: Any, experiment: Any, parent: Any) -> dict[str, str]:
    with suppress(KeyError, ValueError):
        return json.loads(parent.data.tags[entries.ROUTES])
    # The first release saved no view.
    run = parent.info
    view = views.View(run.run_id, run.run_name, f"tags.`{entries.PARENT}` = '{run.run_id}'")
    return {"": save_view(client, experiment, view)}


def _run_server(address: Address, port: int) -> None:
    """The address goes by the environment, since all users of a machine can read arguments."""
    env = _DEFAULTS | dict(os.environ) | {"MLFLOW_BACKEND_STORE_URI": address.whole}
    command = [sys.executable, "-m", "mlflow", "server", "--host", views.HOST, "--port", str(port)]
    pipes: dict[str, Any] = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    server = psutil.Popen(command, env=env, text=True, errors="replace", **pipes)
    try:
        for line in server.stdout:
            if not line.startswith("INFO:") and " INFO: " not in line:  # one for each request
                console.say(address.hidden_in(line.rstrip()))
    finally:
        with suppress(psutil.NoSuchProcess):
            family = [*server.children(recursive=True), server]
            for process in family:
                with suppress(psutil.NoSuchProcess):
                    process.terminate()
            psutil.wait_procs(family, timeout=10)
    raise OSError("MLflow's UI has ended")
