"""Running saddlekit's commands as a user does, and reading what they logged."""

import json
import os
import subprocess
import sys
import time
from pathlib import Path

import hydra
import numpy as np

from saddlekit.experiment.config import build, schema
from saddlekit.experiment.config.paths import CONF
from saddlekit.experiment.running import training

ROOT = Path(__file__).resolve().parents[1]
STRICT = """import warnings
for kind in (DeprecationWarning, PendingDeprecationWarning, FutureWarning):
    warnings.filterwarnings("error", category=kind, module="saddlekit")"""


def command(name):
    """As the installed script does it, but failing on a deprecated call as pytest itself does."""
    script = f"{STRICT}\nfrom saddlekit.experiment.cli import {name}; {name}()"
    return [sys.executable, "-Pc", script]


def run(name, folder, *arguments, code=0, env=None):
    """Run saddlekit-<name> in a folder, check its exit code, and return all that it printed."""
    done = subprocess.run(
        [*command(name), *arguments],
        cwd=folder,
        env=os.environ | (env or {}),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        timeout=600,
    )
    assert done.returncode == code, done.stdout
    return done.stdout


def client(folder):
    from mlflow import MlflowClient

    return MlflowClient(f"sqlite:///{folder}/mlruns/mlflow.db")


def logged_runs(store):
    """Every job in a store, oldest first, without the parents of sweeps."""
    experiments = [experiment.experiment_id for experiment in store.search_experiments()]
    runs = store.search_runs(experiments, order_by=["start_time ASC"])
    return [run for run in runs if "algo" in run.data.params]


def start(folder, *arguments, env=None, name="train"):
    """Start saddlekit-<name> as a terminal would: in a process group of its own."""
    return subprocess.Popen(
        [*command(name), *arguments],
        cwd=folder,
        env=os.environ | (env or {}),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        start_new_session=True,
    )


def wait_for(condition, process):
    deadline = time.monotonic() + 240
    while not condition():
        assert process.poll() is None, process.communicate()[0]
        assert time.monotonic() < deadline
        time.sleep(0.02)


def solutions(folder):
    """Each finished run's last x, by name."""
    return {
        json.loads(path.with_name("record.json").read_text())["name"]: np.load(path)["x"].tolist()
        for path in folder.glob("outputs/runs/*/solution.npz")
    }


def config(*overrides, name="config"):
    schema.register()
    with hydra.initialize_config_dir(str(CONF), version_base="1.3"):
        return build.plain(hydra.compose(name, list(overrides)))


def job(*overrides):
    """The job that these overrides describe, built in this process."""
    return training.prepare(config(*overrides))
