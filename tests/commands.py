"""Running saddlekit's commands as a user does, and reading what they logged."""

import copy
import json
import os
import subprocess
import sys
import time
from functools import cache, cached_property
from pathlib import Path

import hydra
import numpy as np

import forking
from saddlekit.experiment import job as jobs
from saddlekit.experiment import run as runs
from saddlekit.experiment.config import build, schema
from saddlekit.experiment.config.paths import CONF
from saddlekit.experiment.launch import training
from saddlekit.experiment.launch.context import Context

ROOT = Path(__file__).resolve().parents[1]
STRICT = """import warnings
for kind in (DeprecationWarning, PendingDeprecationWarning, FutureWarning):
    warnings.filterwarnings("error", category=kind, module="saddlekit")"""


def script(name):
    """As the installed script does it, but failing on a deprecated call as pytest itself does."""
    return f"{STRICT}\nfrom saddlekit.experiment.cli import {name}; {name}()"


def command(name):
    return [sys.executable, "-Pc", script(name)]


def run(name, folder, *arguments, code=0, env=None):
    """Run saddlekit-<name> in a folder, check its exit code, and return all that it printed."""
    process = start(folder, *arguments, env=env, name=name)
    output = process.communicate(timeout=600)[0]
    assert process.returncode == code, output
    return output


def client(folder):
    from mlflow import MlflowClient

    return MlflowClient(f"sqlite:///{folder}/mlruns/mlflow.db")


def logged_runs(store):
    """Every job in a store, oldest first, without the parents of sweeps."""
    experiments = [experiment.experiment_id for experiment in store.search_experiments()]
    # A pipeline logs more than the 1,000 runs that MLflow returns by default.
    runs = store.search_runs(experiments, order_by=["start_time ASC"], max_results=50_000)
    return [run for run in runs if "algo" in run.data.params]


def start(folder, *arguments, env=None, name="train"):
    """Start saddlekit-<name> as a terminal would: in a process group of its own.

    Given an `env`, even an empty one, it is a new interpreter, and otherwise a quicker fork.
    """
    if env is None:
        return forking.Program(script(name), arguments, folder)
    return subprocess.Popen(
        [*command(name), *arguments],
        cwd=folder,
        env=os.environ | env,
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
    return copy.deepcopy(_composed(CONF, name, overrides))


@cache
def _composed(folder, name, overrides):
    _register()
    with hydra.initialize_config_dir(str(folder), version_base="1.3"):
        return build.plain(hydra.compose(name, list(overrides)))


_register = cache(schema.register)


class Built:
    """A job in this process, with the objects that its Spec names."""

    def __init__(self, config):
        self.config, self.job = config, jobs.prepare(config)
        self.spec, self.notes, self.study = self.job.spec, self.job.notes, self.job.study
        self.steps, self.data = self.job.parameters["steps"], self.spec.case.dataset()

    @cached_property
    def problem(self):
        return self.spec.case.build(self.spec.seed)

    @property
    def x0(self):
        return build.start(self.problem, self.spec.case.start_scale, self.spec.seed)

    @property
    def method(self):
        return runs.set_up(self.spec, self.problem).method

    @property
    def algorithm(self):
        return self.method.algorithm

    def solve(self):
        self.outcome = runs.run(self.spec)
        assert self.outcome.result, self.outcome.traceback
        return self.outcome.result

    def fit_and_report(self, folder):
        self.solve()
        return self.outcome.fit.report(folder)

    def parameters(self):
        """Of an estimator, once it is fitted."""
        return self.outcome.fit.parameters(self.outcome.result.algorithm.settings())

    def train(self, context=None):
        """Its record, once it has run as a single run of the command does."""
        context = context or Context([], offline=True)
        task = training.alone(self.job, context)
        if not task.is_done:
            task.run(context)
        return task.record


def job(*overrides):
    return Built(config(*overrides))
