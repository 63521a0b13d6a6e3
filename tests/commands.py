"""Running saddlekit's commands as a user does, and reading what they logged."""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def command(name):
    return [sys.executable, str(Path(sys.executable).with_name(f"saddlekit-{name}"))]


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
