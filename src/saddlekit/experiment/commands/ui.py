"""saddlekit-ui: MLflow's UI on our store, and the links that open its curves."""

import hashlib
import http.client
import os
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from contextlib import closing, suppress
from functools import partial
from typing import Any

import psutil

from saddlekit.experiment import console
from saddlekit.experiment.config.address import Address
from saddlekit.experiment.report import names
from saddlekit.experiment.tracking import entries, links, views
from saddlekit.experiment.tracking.tracker import Tracker, experiment_named

# MLflow's background jobs serve language models only, and would take 1 GB.
_DEFAULTS = {"MLFLOW_SERVER_ENABLE_JOB_EXECUTION": "false", "MLFLOW_WORKERS": "1"}
_KEEPING = 'Click "Override saved view" once, or a reload or Back will drop the charts.'


def serve(port: int | None, compare: list[str] | None = None) -> None:
    """Where a UI is there already, as on a tracking server, only the links are printed."""
    address = Address.from_environment()
    if address.database and not address.database.exists():
        raise ValueError(f"there is no store at {address.database}; saddlekit-train makes one")
    routes, find = _routes(address, compare), partial(links.running_port, address)

    def show(port: int | None, state: str) -> None:
        lines = [f"{title}: {links.link(address, to, port)}" for title, to in routes.items()]
        advice = _KEEPING if lines else f"No runs yet: {links.link(address, '', port)}"
        console.say("\n".join([*lines, advice, state]).strip())

    if address.is_server:
        show(None, "")
    elif (running := find()) and _answers(running, find):
        show(running, "MLflow's UI is already running.")
    elif links.is_free(port := int(links.next_port()) if port is None else port):
        console.say("Starting MLflow's UI…")
        _run_server(address, port, lambda: show(port, "MLflow's UI is ready. Ctrl-C ends it."))
    else:
        raise ValueError(f"port {port} is not free; choose another with --port or MLFLOW_PORT")


def _routes(address: Address, compare: list[str] | None) -> dict[str, str]:
    """By title. Each view is made anew if it is gone, so that no link is dead."""
    tracker = Tracker(address)
    with tracker.session() as client:
        studies = {
            found.experiment_id: experiment_named(client, found.name, address)
            for found in sorted(client.search_experiments(), key=lambda each: each.name)
            if _search(client, [found.experiment_id], "tags.`version.saddlekit` LIKE '%'", 1)
        }
        counts = "jobs", "heats"  # release 0.2.0 gave a comparison the second
        # A sweep's parent is in the study of its first run, which may have been deleted since.
        every = [each.experiment_id for each in client.search_experiments()]
        sweeps = [run for n in counts for run in _search(client, every, f"params.{n} LIKE '%'")]
        sweeps.sort(key=lambda run: -run.info.start_time)
        if compare is None:
            return _overview(client, studies, sweeps)
    chosen = _chosen(sweeps, compare)
    with tracker.session() as client:
        routes = _gather(client, list(studies), chosen)
    if not routes:
        raise ValueError("the runs of these sweeps were deleted")
    return _titled(" and ".join(sweep.info.run_name for sweep in chosen), routes)


def _overview(client: Any, studies: dict[str, Any], sweeps: list[Any]) -> dict[str, str]:
    """The latest sweep, and then each study's last sweep or, if a run has come since, last runs."""
    found = _titled("latest sweep", _gather(client, list(studies), sweeps[:1]) if sweeps else {})
    for number, study in studies.items():
        [last] = _search(client, [number], "tags.`version.saddlekit` LIKE '%'", 1)
        own = [sweep for sweep in sweeps if sweep.info.run_id == last.data.tags.get(entries.PARENT)]
        routes = _gather(client, [number], own) if own else {}
        found |= _titled(study.name, routes or {"": views.route([number], views.LATEST.key)})
    return found


def _titled(name: str, routes: dict[str, str]) -> dict[str, str]:
    return {f"{name}, {title}" if len(routes) > 1 else name: to for title, to in routes.items()}


def _search(client: Any, studies: list[str], query: str, most: int = 50_000) -> list[Any]:
    """The newest first."""
    return list(client.search_runs(studies, query, max_results=most)) if studies else []


def _chosen(sweeps: list[Any], starts: list[str]) -> list[Any]:
    """The oldest first."""
    matches = [[run for run in sweeps if run.info.run_id.startswith(start)] for start in starts]
    if all(len(found) == 1 for found in matches) and (starts or len(sweeps) > 1):
        return [run for run in sweeps[::-1] if [run] in matches] if starts else sweeps[1::-1]
    latest = "".join(f"\n  {run.info.run_id[:8]}  {run.info.run_name}" for run in sweeps[:20])
    raise ValueError(
        f"--compare needs two sweeps, or the run id of each; the latest are:{latest or ' none'}"
    )


def _gather(client: Any, studies: list[str], sweeps: list[Any]) -> dict[str, str]:
    """Save a view of these sweeps' runs for each problem, and return the routes by title."""
    keys = [sweep.data.tags.get(entries.KEY, sweep.info.run_id[:16]) for sweep in sweeps]
    is_one = len(sweeps) == 1
    key = keys[0] if is_one else hashlib.sha256("".join(keys).encode()).hexdigest()[:16]
    panels: dict[tuple[str, str], dict[str, tuple[str, Any]]] = {}
    for own, sweep in zip(keys, sweeps, strict=True):
        # Only nesting tells the runs of release 0.1.0, and only the tag those taken up later.
        for query in (f"`{entries.PARENT}` = '{sweep.info.run_id}'", f"`sweep.{own}` LIKE '%'"):
            for run in _search(client, studies, f"tags.{query}")[::-1]:
                panel = run.data.params.get("problem", ""), run.info.experiment_id * is_one
                panels.setdefault(panel, {}).setdefault(run.info.run_id, (own, run))
    name = " and ".join(sweep.info.run_name for sweep in sweeps)
    remark = " ".join(dict.fromkeys(sweep.data.tags.get(entries.REMARK, "") for sweep in sweeps))
    routes: dict[str, str] = {}
    for (problem, _), members in panels.items():
        _mark(client, [*members.values()], views.membership(key, problem))
        runs = [run for _, run in members.values()]
        numbers = sorted({run.info.experiment_id for run in runs})
        experiment = client.get_experiment(numbers[0])
        given = {key for run in runs for key in entries.given_in(run.data.tags, run.data.params)}
        varied = names.varied([run.data.params for run in runs], given)
        titled = name if len(panels) == 1 else f"{problem}: {name}"
        view = views.of_sweep(key, problem, titled, varied, remark.strip())
        views.save(client, experiment, view, time.time())
        title = f"{problem} in {experiment.name}" if problem in routes else problem
        routes[title] = views.route(numbers, view.key)
    return routes


def _mark(client: Any, members: list[tuple[str, Any]], membership: dict[str, str]) -> None:
    """Tag each sweep's runs for a view. A colour that an earlier sweep has there is changed."""
    from mlflow.entities import RunTag

    looks: dict[tuple[str, str], str] = {}
    # Those that later runs will keep must be kept clear of too.
    kept = list(dict.fromkeys(filter(None, (r.data.tags.get(entries.COLOUR) for _, r in members))))
    for sweep, run in members:
        tags = dict(membership)
        if had := run.data.tags.get(entries.COLOUR):
            if (sweep, had) not in looks:
                taken = [*looks.values()]
                beside = [*dict.fromkeys(kept + taken)][-30:]
                looks[sweep, had] = names.colour(sweep + had, beside) if had in taken else had
            tags[entries.COLOUR] = looks[sweep, had]
        if new := [RunTag(k, v) for k, v in tags.items() if run.data.tags.get(k) != v]:
            client.log_batch(run.info.run_id, tags=new)


def _answers(port: int, is_alive: Callable[[], object]) -> bool:
    """Waits while our UI starts."""
    while is_alive():
        ui = http.client.HTTPConnection(links.HOST, port, timeout=5)
        with closing(ui), suppress(OSError, http.client.HTTPException):
            ui.request("GET", "/health")
            return bool(ui.getresponse())
        time.sleep(0.1)
    return False


def _run_server(address: Address, port: int, when_ready: Callable[[], None]) -> None:
    """The address goes by the environment, since all users of a machine can read arguments."""
    env = _DEFAULTS | dict(os.environ) | {"MLFLOW_BACKEND_STORE_URI": address.whole}
    command = [sys.executable, "-m", "mlflow", "server", "--host", links.HOST, "--port", str(port)]
    pipes: dict[str, Any] = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    server = psutil.Popen(command, env=env, text=True, errors="replace", **pipes)

    def relay() -> None:
        for line in server.stdout:
            if not line.startswith("INFO:") and " INFO: " not in line:  # one for each request
                console.say(address.hidden_in(line.rstrip()))

    try:
        (log := threading.Thread(target=relay, daemon=True)).start()
        links.announce(address, port, server.pid)
        if _answers(port, lambda: server.poll() is None):
            when_ready()
        server.wait()
        log.join(timeout=1)
    finally:
        with suppress(psutil.NoSuchProcess):
            family = [*server.children(recursive=True), server]
            for process in family:
                with suppress(psutil.NoSuchProcess):
                    process.terminate()
            psutil.wait_procs(family, timeout=10)
    raise OSError("MLflow's UI has ended")
