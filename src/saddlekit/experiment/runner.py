"""Carrying out one job: solve it, write its folder, and log that."""

import atexit
import gc
import os
import signal
import sys
import threading
import traceback
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path

import pandas as pd
from hydra.conf import HydraConf
from threadpoolctl import ThreadpoolController

import saddlekit as sk
from saddlekit import _checks
from saddlekit.experiment import build, console, plots, provenance, record
from saddlekit.experiment.build import Node
from saddlekit.experiment.job import Job, setting
from saddlekit.experiment.record import Record
from saddlekit.experiment.solver_job import SolverJob
from saddlekit.experiment.tracking import Tracker, TrackingError, tracking_uri
from saddlekit.problems.base import Problem
from saddlekit.run.result import ConvergenceWarning, Interrupted, Result
from saddlekit.run.signals import deferred_interrupt


@dataclass
class Context:
    """What a command knows and its workers, wherever they run, would not."""

    import_paths: list[str]
    uri: str = field(default_factory=tracking_uri)
    tags: dict[str, str] = field(default_factory=provenance.git_state)
    process: int = field(default_factory=os.getpid)
    parent_id: str | None = None
    offline: bool = False
    varied: list[str] = field(default_factory=list)  # keys that tell a sweep's runs apart
    stop_file: Path | None = None
    stopped: bool = False

    def enter(self) -> None:
        console.shorten_warnings()
        # Collecting MLflow's objects on the way out would hold up Ctrl-C for most of a second.
        atexit.register(gc.freeze)
        sys.path.extend(path for path in self.import_paths if path not in sys.path)
        in_main_thread = threading.current_thread() is threading.main_thread()
        if os.getpid() != self.process and in_main_thread:
            # A worker that died of Ctrl-C would take its pool along. It watches `stop_file`.
            signal.signal(signal.SIGINT, signal.SIG_IGN)

    def stop(self) -> None:
        self.stopped = True
        if self.stop_file:
            with suppress(OSError):
                self.stop_file.touch()

    def should_stop(self) -> bool:
        return self.stopped or bool(self.stop_file and self.stop_file.exists())


def context_for(hydra: HydraConf) -> Context:
    """A user's own modules may lie in the working folder, or in the one given to --config-dir."""
    sources = hydra.runtime.config_sources
    extra = [source.path for source in sources if source.provider == "command-line"]
    context = Context([str(Path.cwd()), *extra])
    context.enter()
    return context


@dataclass
class Outcome:
    record: Record
    history: pd.DataFrame
    folder: Path


def prepare(config: Node) -> Job:
    _checks.integer("seed", config["seed"], low=0)
    if config["p"] is not None:
        _checks.number("p", config["p"], high=1)
    problem, data = build.problem(config, config["seed"])
    if isinstance(problem, Problem):
        return SolverJob(config, problem, data)
    if data is None or not isinstance(problem, sk.RobustClassifier):
        raise ValueError(f"problem._target_ must give an sk.Problem, got {problem!r}")
    from saddlekit.experiment.classifier_job import ClassifierJob  # scikit-learn is slow to import

    return ClassifierJob(config, problem, data)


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


def execute(job: Job, context: Context) -> Outcome:
    folder = folder_to_resume(job)
    entry = Record.load(folder) if folder else _new_record(job, context)
    if folder and entry.status in record.FINISHED and entry.logged:
        console.say(f"{entry.name}: finished before, skipped")
        return Outcome(entry, record.load_history(folder), folder)
    if job.config["resume"] and not folder and not job.config["checkpoint"]:
        console.say(f"{entry.name}: no earlier run has this config, so it starts afresh")

    folder = folder or record.new_folder(job.config, job.algo)
    entry.parent_id, entry.logged = context.parent_id, False
    tracker = None if context.offline else Tracker(context.uri)
    history = record.load_history(folder)
    with deferred_interrupt(context.stop):
        if tracker and not _tried(tracker.begin, entry):
            tracker = None
        if entry.status not in record.FINISHED:
            history = _solve_and_store(job, entry, folder, context)
        if tracker:
            _tried(tracker.finish, entry, folder)
        with _writing(entry, folder):
            entry.save(folder)
    console.say(f"{entry.name}: {entry.message}")
    return Outcome(entry, history, folder)


def _new_record(job: Job, context: Context) -> Record:
    parameters = job.parameters(job.algorithm)
    varied = [setting(key, parameters[key]) for key in context.varied if key in parameters]
    name = " ".join([job.variant, *varied, f"seed={job.config['seed']}"])
    tags = context.tags | provenance.versions() | job.identity()
    return Record(name, job.study, parameters, tags)


def _tried(action: Callable[..., None], *arguments: object) -> bool:
    try:
        action(*arguments)
    except TrackingError as error:
        console.warn(str(error))
        return False
    return True


@contextmanager
def _writing(entry: Record, folder: Path) -> Iterator[None]:
    """A full disk fails the run, but what is in memory is still reported."""
    try:
        yield
    except OSError as error:
        entry.status, entry.message = "failed", f"cannot write to {folder}: {error.strerror}"


def _solve_and_store(job: Job, entry: Record, folder: Path, context: Context) -> pd.DataFrame:
    with _writing(entry, folder):
        entry.save(folder)
    try:
        result = _solve(job, entry.name, folder, context)
    except Exception as error:  # a user's own code may raise anything, and the sweep goes on
        traceback.print_exc()
        entry.status, entry.message = "failed", f"failed with {type(error).__name__}: {error}"
        return pd.DataFrame()

    entry.status, entry.message = result.status, result.message
    entry.parameters = job.parameters(result.algorithm)
    entry.metrics = {"state_bytes": result.state_bytes}
    with _writing(entry, folder):
        record.save_result(folder, result, job.resolved(result))
        entry.metrics |= job.report(result, folder)
        plots.convergence(result.history, job.algo, entry.name, folder / "convergence.png")
        entry.save(folder)
        if result.status != "interrupted":
            (folder / record.CHECKPOINT).unlink(missing_ok=True)
    return result.history


def _solve(job: Job, title: str, folder: Path, context: Context) -> Result:
    checkpoint = Path(job.config["checkpoint"] or folder / record.CHECKPOINT)
    with console.progress_bar(title, os.getpid() == context.process) as show, steady_numerics():

        def progress(share: float) -> None:
            show(share)
            if context.should_stop():
                raise KeyboardInterrupt

        try:
            return job.run(checkpoint, progress)
        except Interrupted as interrupt:
            context.stop()
            return interrupt.result


@contextmanager
def steady_numerics() -> Iterator[None]:
    """One BLAS thread, so that rounding is the same under every launcher."""
    with ThreadpoolController().limit(limits=1), warnings.catch_warnings():
        warnings.simplefilter("ignore", ConvergenceWarning)  # the run's status says it
        yield
