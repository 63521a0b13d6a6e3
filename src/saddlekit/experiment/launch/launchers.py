"""Safe defaults for Hydra's launchers and their workers. Whatever the user has set stands."""

import os
import re
import signal
import threading
import time
from contextlib import suppress
from functools import cache
from typing import Any, cast

import psutil
from omegaconf import DictConfig, OmegaConf

from saddlekit import _threads
from saddlekit.experiment import console
from saddlekit.experiment.launch import cluster
from saddlekit.experiment.launch.context import Context

_LONGEST_NAME = 64


def kind_of(launcher: DictConfig) -> str:
    return launcher._target_.rpartition(".")[2]


def is_spread(launcher: DictConfig) -> bool:
    """Whether jobs go to a Ray cluster that was started elsewhere."""
    if kind_of(launcher) != "RayLauncher":
        return False
    address = launcher.ray.init.get("address") or os.environ.get("RAY_ADDRESS")
    return bool(address) and address != "local"


def prepare(hydra: DictConfig, study: str, jobs: int, context: Context) -> None:
    launcher = hydra.launcher
    kind = kind_of(launcher)
    if kind == "JoblibLauncher" and launcher.n_jobs == -1:
        # joblib shares the cores out among its workers, so idle ones would waste some.
        launcher.n_jobs = min(jobs, _threads.count())
    elif kind == "LocalLauncher":
        # submitit starts every job at once.
        os.environ.setdefault("OMP_NUM_THREADS", str(max(_threads.count() // jobs, 1)))
    elif kind == "SlurmLauncher" and hydra.job.name == "saddlekit":
        # submitit names its jobs after Hydra's, unless the user has named them.
        command = hydra.job.config_name if hydra.job.config_name in ("tune", "compare") else "train"
        name = re.sub("[^a-zA-Z0-9_.-]", "_", f"saddlekit-{command}-{study}")
        hydra.job.name = name[:_LONGEST_NAME]
    elif kind == "RayLauncher":
        _prepare_ray(launcher, context)


def _prepare_ray(launcher: DictConfig, context: Context) -> None:
    options = cast(dict[str, Any], OmegaConf.to_container(launcher.ray.init, resolve=True))
    if context.is_spread:
        # These workers lack our environment, and get their jobs in memory, not in files.
        context.address = context.address.completed()
        context.offline = not context.address.is_server
        context.stop_flag = cluster.StopFlag()
        if context.offline:
            console.warn_once("runs are logged only at the end: MLFLOW_TRACKING_URI is no server")
    else:
        # Despite its name, this is the switch that keeps a local Ray on loopback.
        os.environ.setdefault("RAY_ENABLE_WINDOWS_OR_OSX_CLUSTER", "0")
        options.setdefault("include_dashboard", False)
    import ray  # only now, since it reads the environment

    if not ray.is_initialized():
        # Hydra's launcher would do this, but let Ray turn SIGTERM into an abrupt exit.
        ours = signal.getsignal(signal.SIGTERM)
        ray.init(**options)
        signal.signal(signal.SIGTERM, ours)


def prepare_worker(kind: str, context: Context) -> None:
    """A worker that died of a signal would take its pool along, so it stops its job instead."""
    if threading.current_thread() is threading.main_thread():
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # the command gets it too, and passes it on
        if kind != "RayLauncher":  # which hands a dying worker's job to another
            signal.signal(signal.SIGTERM, lambda *_: context.stop())
    if kind in ("JoblibLauncher", "LocalLauncher"):
        _end_with(context.process)


@cache
def _end_with(command: int) -> None:
    """At once, so that no orphan writes to a run which a new command has taken up."""

    def watch() -> None:
        with suppress(psutil.NoSuchProcess):
            process = psutil.Process(command)
            while process.is_running() and process.status() != psutil.STATUS_ZOMBIE:
                time.sleep(0.25)
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
