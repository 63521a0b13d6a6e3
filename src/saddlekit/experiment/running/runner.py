"""Carrying out one job: solve it, write its folder, and log that."""

import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

import saddlekit as sk
from saddlekit import _checks
from saddlekit.experiment import console
from saddlekit.experiment.config import build
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.report import plots
from saddlekit.experiment.running.context import Context
from saddlekit.experiment.running.job import Job, setting
from saddlekit.experiment.running.solver_job import SolverJob, steady_numerics
from saddlekit.experiment.tracking import provenance, record
from saddlekit.experiment.tracking.feed import Feed
from saddlekit.experiment.tracking.record import Record, Stored
from saddlekit.problems.base import Problem
from saddlekit.run.loop import Follower
from saddlekit.run.result import Interrupted, Result
from saddlekit.run.signals import deferred_interrupt


@dataclass
class Outcome:
    record: Record
    history: pd.DataFrame
    folder: Path

    @classmethod
    def read(cls, run: Stored) -> "Outcome":
        return cls(run.record, record.load_history(run.folder), run.folder)

    @property
    def stored(self) -> Stored:
        return Stored(self.record, self.folder)


def prepare(config: Node) -> Job:
    _checks.integer("seed", config["seed"], low=0)
    if config["p"] is not None:
        _checks.number("p", config["p"], high=1)
    problem, data = build.problem(config, config["seed"])
    if isinstance(problem, Problem):
        return SolverJob(config, problem, data)
    if data is None or not isinstance(problem, sk.RobustClassifier | sk.RobustRegressor):
        raise ValueError(f"problem._target_ must give an sk.Problem, got {problem!r}")
    # scikit-learn is slow to import.
    from saddlekit.experiment.running.estimator_job import EstimatorJob

    return EstimatorJob(config, problem, data)


def folder_to_resume(job: Job) -> Path | None:
    """The folder of the run to go on with. Raises ValueError if it cannot be continued."""
    if not job.config["resume"]:
        return None
    folder = record.latest_folder(job.config, job.algo)
    if folder:
        job.check_same(Record.load(folder).tags, folder)
    checkpoint = job.config["checkpoint"] or (folder and folder / record.CHECKPOINT)
    if checkpoint and Path(checkpoint).exists():
        job.check_resume(Path(checkpoint))
    return folder


def earlier_run(job: Job) -> Stored | None:
    folder = folder_to_resume(job)
    return Stored(Record.load(folder), folder) if folder else None


def new_record(job: Job, context: Context) -> Record:
    study = context.destination.study(job.config["sweep"]["name"], job.study)
    entry = Record("", study, job.parameters(job.algorithm), context.tags | job.identity())
    entry.name = name_for(entry, [])
    return entry


def name_for(entry: Record, varied: list[str]) -> str:
    """`varied` are the keys that tell a sweep's runs apart."""
    values = entry.parameters
    own = [setting(key, values[key]) for key in varied if key in values]
    return " ".join([values["variant"], *own, f"seed={values['seed']}"])


def place(config: Node, entry: Record, earlier: Stored | None) -> Stored:
    """The earlier run, or else this new record in a folder of its own."""
    if earlier and earlier.record.complete:
        console.say(f"{earlier.record.name}: finished before, skipped")
    if config["resume"] and not earlier and not config["checkpoint"]:
        console.say(f"{entry.name}: no earlier run has this config, so it starts afresh")
    return earlier or Stored(entry, record.new_folder(config, entry.parameters["algo"]))


def execute(job: Job, context: Context) -> Outcome:
    """A run on its own, outside any sweep."""
    earlier, entry = earlier_run(job), new_record(job, context)
    context.destination.claim(earlier.record if earlier else entry)
    run = place(job.config, entry, earlier)
    return Outcome.read(run) if run.record.complete else carry_out(job, run, context)


def carry_out(job: Job, run: Stored, context: Context) -> Outcome:
    entry, folder = run
    with deferred_interrupt(context.stop):
        entry.start()
        entry.tags |= provenance.versions()
        feed = context.feed(entry)
        history = _solve_and_store(job, run, feed, context)
        with _writing(run):
            entry.save(folder)
            if entry.complete:
                (folder / record.CHECKPOINT).unlink(missing_ok=True)
        feed.end(folder)
    console.say(f"{entry.name}: {entry.message}")
    return Outcome(entry, history, folder)


@contextmanager
def _writing(run: Stored) -> Iterator[None]:
    """A full disk fails the run, but what is in memory is still reported."""
    try:
        yield
    except OSError as error:
        run.record.end("failed", f"cannot write to {run.folder}: {error.strerror}")
        run.record.complete = False


def _solve_and_store(job: Job, run: Stored, feed: Feed, context: Context) -> pd.DataFrame:
    (entry, folder), history = run, pd.DataFrame()
    with _writing(run):
        entry.save(folder)
    try:
        result = _solve(job, run, feed, context)
        history = result.history
        entry.end(result.status, result.message)
        entry.parameters = job.parameters(result.algorithm)
        entry.metrics = {"state_bytes": result.state_bytes}
        with _writing(run):
            record.save_result(folder, result, job.resolved(result))
            entry.metrics |= job.report(result, folder)
            plots.convergence(history, job.algo, entry.name, folder / "convergence.png")
            entry.complete = result.status != "interrupted"
    except Exception as error:  # a user's own code may raise anything, and the sweep goes on
        traceback.print_exc()
        entry.end("failed", f"failed with {type(error).__name__}: {error}")
    return history


def _solve(job: Job, run: Stored, feed: Feed, context: Context) -> Result:
    checkpoint = Path(job.config["checkpoint"] or run.folder / record.CHECKPOINT)
    with console.progress_bar(run.record.name, not context.in_worker) as show, steady_numerics():

        def progress(share: float) -> None:
            show(share)
            if context.should_stop():
                raise KeyboardInterrupt

        try:
            return job.run(checkpoint, Follower(progress, feed.follow))
        except Interrupted as interrupt:
            context.stop()
            return interrupt.result
