"""Many commands at the same moment. They are forked, since 64 imports would take minutes."""

import multiprocessing
import sys

import mlflow.store.tracking.sqlalchemy_store  # noqa: F401

import commands
import saddlekit as sk
from saddlekit.experiment.cli import train

KEYS = ["problem=power_control", "problem.channels=16", "steps=auto", "epochs=2"]


def job(seed, gate):
    sys.argv[1:] = [*KEYS, f"seed={seed}"]
    gate.wait()
    train()


count, forking = int(sys.argv[1]), multiprocessing.get_context("fork")
sk.solve(commands.job(*KEYS).problem, sk.ZeroSarahSGDA(), epochs=2)  # loads the kernels
gate = forking.Barrier(count)
jobs = [forking.Process(target=job, args=(seed, gate)) for seed in range(count)]
for each in jobs:
    each.start()
for each in jobs:
    each.join()
sys.exit(any(each.exitcode for each in jobs))
