"""All that a command does before its first run and that leaves no trace, for `forking` to share."""

# ruff: noqa: F401
import gc
import tempfile
from contextlib import suppress
from pathlib import Path

import hydra
import mlflow.pyfunc
import sklearn.linear_model

import saddlekit as sk
import saddlekit.estimators.constrained
from saddlekit.experiment import cli
from saddlekit.experiment.commands import compare, log, report, train, tune
from saddlekit.experiment.config import schema
from saddlekit.experiment.config.paths import CONF
from saddlekit.experiment.report import plots
from saddlekit.experiment.tracking import store
from saddlekit.solve import loop_for

with suppress(ImportError):  # the test of the lowest versions runs without PyTorch
    import torch._dynamo

    import saddlekit.torch

store.import_mlflow()
schema.register()
with hydra.initialize_config_dir(str(CONF), version_base="1.3"):
    hydra.compose("config")

# These load the compiled kernels and the fonts.
data = sk.load_dataset("a9a", sources=["local", "adult"])
for problem in (sk.PowerControl.fading(3, 8), sk.RobustLogistic(data.X[:200], data.y[:200])):
    for algorithm in (sk.PVRSGDA(), sk.ZeroSarahSGDA(), sk.Multipliers()):
        history = loop_for(problem, algorithm, epochs=20).finish().history
with tempfile.TemporaryDirectory() as folder:
    plots.convergence(history, "pvr", "", Path(folder) / "figure.png")
gc.freeze()
