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

# A Slurm job's name is cut to this many characters. The length was chosen by judgement.
_LONGEST_NAME = 64


def kind_of(launcher: DictConfig) -> str:
    """Return the name of the launcher's class, such as "JoblibLauncher"."""
    return launcher._target_.rpartition(".")[2]


def is_spread(launcher: DictConfig) -> bool:
    """Return whether jobs go to a Ray cluster that was started elsewhere."""
    if kind_of(launcher) != "RayLauncher":
        return False
    address = launcher.ray.init.get("address") or os.environ.get("RAY_ADDRESS")
    return bool(address) and address != "local"


def prepare(hydra: DictConfig, study: str, jobs: int, context: Context) -> None:
    """Adjust the launcher's config and the environment for this many jobs of a study."""
    launcher = hydra.launcher
    kind = kind_of(launcher)
    if kind == "JoblibLauncher" and launcher.n_jobs == -1:
        # joblib shares the cores out among its workers, so idle ones would waste some.
        launcher.n_jobs = min(jobs, _threads.count())
    elif kind == "LocalLauncher":
        # submitit starts every job at once, so each gets its share of the cores.
        os.environ.setdefault("OMP_NUM_THREADS", str(max(_threads.count() // jobs, 1)))
    elif kind == "SlurmLauncher" and hydra.job.name == "saddlekit":
        # submitit names its jobs after Hydra's, unless the user has named them.
        command = hydra.job.config_name if hydra.job.config_name in ("tune", "compare") else "train"
        name = re.sub("[^a-zA-Z0-9_.-]", "_", f"saddlekit-{command}-{study}")
        hydra.job.name = name[:_LONGEST_NAME]
    elif kind == "RayLauncher":
        _prepare_ray(launcher, context)


def _prepare_ray(launcher: DictConfig, context: Context) -> None:
    """Start Ray on this machine, or join a cluster and adapt the context to its workers."""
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
    import ray  # It is imported only now, since it reads the environment.

    if not ray.is_initialized():
        # Hydra's launcher would do this, but let Ray turn SIGTERM into an abrupt exit.
        ours = signal.getsignal(signal.SIGTERM)
        ray.init(**options)
        signal.signal(signal.SIGTERM, ours)


def prepare_worker(kind: str, context: Context) -> None:
    """Make a worker stop its job on a signal, and make a local worker end with the command.

    A worker that died of a signal would take its whole pool along.
    """
    if threading.current_thread() is threading.main_thread():
        # The command gets Ctrl-C too, and passes it on through the stop flag.
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        # Ray's workers may die of SIGTERM, since Ray hands a dying worker's job to another.
        if kind != "RayLauncher":
            signal.signal(signal.SIGTERM, lambda *_: context.stop())
    if kind in ("JoblibLauncher", "LocalLauncher"):
        _exit_with_command(context.process)


@cache
def _exit_with_command(command: int) -> None:
    """Start a thread that exits this process as soon as the process `command` has ended.

    No orphan can then write to a run that a new command has taken up.
    """

    def watch() -> None:
        with suppress(psutil.NoSuchProcess):
            process = psutil.Process(command)
            while process.is_running() and process.status() != psutil.STATUS_ZOMBIE:
                time.sleep(0.25)
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
