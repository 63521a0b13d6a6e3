"""Tasks, which are the unit of work of every command, and sharing them out through a launcher."""

import json
import random
import traceback
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from time import time
from typing import Any

from hydra.core.hydra_config import HydraConfig
from hydra.core.plugins import Plugins

from saddlekit import _threads
from saddlekit._files import write_bytes
from saddlekit.experiment import console
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.config.options import Options
from saddlekit.experiment.launch import launchers, slurm
from saddlekit.experiment.launch.context import Context
from saddlekit.experiment.launch.grid import Grid
from saddlekit.experiment.run import steady_numerics
from saddlekit.experiment.store import CHECKPOINT, CODE, HISTORY, Record
from saddlekit.experiment.tracking import liveness, provenance
from saddlekit.run.result import Interrupted
from saddlekit.run.signals import deferred_interrupt

# Small tasks are dealt out to at most this many Hydra jobs, since composing a job's config takes
# longer than a small task does. The number was chosen by judgement.
_MOST_JOBS = 96


class Task(ABC):
    """A piece of work that goes to a worker, and whose result comes back to the command.

    The worker may have a disk of its own.

    Attributes:
        study: The MLflow experiment, after which a cluster's job is named.
        marker: A file that is written as the task ends, from which progress is counted.
        overrides: The overrides of its Hydra job.
        is_done: Whether it was finished, by this command or by the one that it resumes.
        failure: The message to show if it failed.
    """

    study: str
    marker: Path
    overrides: Sequence[str] = ()
    is_done = False
    failure: str | None = None

    @abstractmethod
    def run(self, context: Context) -> Any:
        """Do the work, on a worker. A failure is returned, so that it stops no other task."""

    @abstractmethod
    def collect(self, result: Any, context: Context) -> None:
        """Take in what `run` returned, back in the command.

        The result is None if the task never ran, or lost its worker.
        """


class SmallTask(Task):
    """A task that finds a few numbers, stores them in its marker, and has no run in MLflow.

    Attributes:
        name: What a message calls it.
        found: Its result, once it is done.
    """

    name: str
    found: Node

    @abstractmethod
    def find(self, context: Context) -> Node:
        """Compute the result, as plain values that JSON can store."""

    def take_up(self) -> bool:
        """Read into `found` any result that an earlier attempt left, and say if there was one."""
        with suppress(OSError, ValueError):
            self.found = json.loads(self.marker.read_bytes())
            return isinstance(self.found, dict)
        return False

    def run(self, context: Context) -> Node | str:
        """Return the result or, if finding it raised an exception, a message."""
        if slurm.restarts() and context.in_worker and self.take_up():
            return self.found
        try:
            with steady_numerics():
                found = self.find(context)
            write_bytes(self.marker, json.dumps(found).encode())
            return found
        except Exception as error:  # A user's own code may raise anything.
            if not isinstance(error, ValueError | OSError):
                traceback.print_exc()
            return f"{self.name} failed with {type(error).__name__}: {error}"

    def collect(self, result: Node | str | None, context: Context) -> None:
        if isinstance(result, str):
            self.failure = result
        elif result:
            self.found = result
            self.is_done = True
            write_bytes(self.marker, json.dumps(result).encode())


class LoggedTask(Task):
    """A task with a record, a folder and a run in MLflow.

    Attributes:
        record: The record of its run.
        options: How the command handles the run.
        may_lag: Whether its upload may wait for the next `context.meanwhile`, or for a pause.
        is_restarted: Whether a worker had begun it before, in this same command.
    """

    may_lag = False
    is_restarted = False

    def __init__(self, record: Record, options: Options) -> None:
        self.record = record
        self.options = options
        self.study = record.study
        self.is_done = record.complete
        self.marker = record.folder / HISTORY

    @abstractmethod
    def compute(self, context: Context) -> None:
        """Do the work, write the folder, and only then end the record."""

    def run(self, context: Context) -> tuple[Record, dict[Path, bytes]]:
        """Compute the run unless it is complete, and return its record and its files.

        The files are returned, by their paths in the folder, only if the command may be on another
        disk.
        """
        # A cluster may start a job again, and its folder then says how far the first attempt got.
        stored = Record.find(self.record.folder) if context.in_worker else None
        if stored and stored.key == self.record.key and stored.status != "waiting":
            self.record = stored
            self.is_restarted = True
        record = self.record
        if not record.complete:
            with deferred_interrupt(context.stop):
                self._begin(context)
                try:
                    self.compute(context)
                except Interrupted:
                    record.end("interrupted", "was interrupted")
                except Exception as error:  # A user's own code may raise anything.
                    traceback.print_exc()
                    record.end("failed", f"failed with {type(error).__name__}: {error}")
                self.finish(context)
        paths = record.folder.rglob("*") if context.is_spread else ()
        files = [path for path in paths if path.is_file() and path.name != CHECKPOINT]
        return record, {path.relative_to(record.folder): path.read_bytes() for path in files}

    def _begin(self, context: Context) -> None:
        """Mark the run as started, tell MLflow, and copy the user's code into its folder."""
        record = self.record
        record.start()
        record.tags = record.tags | provenance.versions() | liveness.tags()
        context.send(record, self.may_lag)
        record.try_to_save()
        with suppress(OSError):  # A full disk is reported as the run ends.
            for name, content in context.sources.items():
                write_bytes(record.folder / CODE / name, content)

    def finish(self, context: Context) -> None:
        """Save the record of a run that has ended, and send it to MLflow."""
        record = self.record
        with self.writing():
            record.seal()
            record.save()
            if record.complete:
                (record.folder / CHECKPOINT).unlink(missing_ok=True)
        context.send(record, self.may_lag)

    def collect(self, result: tuple[Record, dict[Path, bytes]] | None, context: Context) -> None:
        folder = self.record.folder
        # With no result, the folder says how far the task got.
        record, files = result or (Record.find(folder) or self.record, {})
        for name, content in files.items():
            write_bytes(folder / name, content)
        if record.status == "running":
            record.end("interrupted" if context.stopped else "failed", "lost its worker")
        context.stopped |= record.status == "interrupted"
        self.record = record
        self.is_done = record.complete
        record.folder = folder
        has_no_result = record.status == "failed" and not record.complete
        self.failure = f"{record.name} {record.message}" if has_no_result else None

    @contextmanager
    def writing(self) -> Iterator[None]:
        """Turn an OSError, such as a full disk, into a failed run that is still reported."""
        try:
            yield
        except OSError as error:
            self.record.end("failed", f"cannot write to {self.record.folder}: {error.strerror}")


def launch(grid: Grid, tasks: Sequence[Task], jobs: int) -> None:
    """Deal the tasks out to this many Hydra jobs. Ctrl-C stops those under way, and the rest."""
    context = grid.context
    results = dict[int, Any]()
    if not tasks:
        return
    if launchers.kind_of(grid.launcher) == "BasicLauncher":
        # This launcher would compose a config for each job, only to run them in turn.
        jobs = 1
    grid.folder.mkdir(parents=True, exist_ok=True)
    context.stop_flag = grid.folder / ".stop"
    context.stop_flag.unlink(missing_ok=True)  # The folder may be that of a stopped sweep.
    try:
        launchers.prepare(grid.config.hydra, tasks[0].study, jobs, context)
        work = partial(_run_share, tasks, jobs, launchers.kind_of(grid.launcher), context)
        launcher = Plugins.instance().instantiate_launcher(
            hydra_context=grid.hydra, task_function=work, config=grid.config
        )
        with deferred_interrupt(context.stop):
            returns = launcher.launch([task.overrides for task in tasks[:jobs]], initial_job_idx=0)
        for job in returns:
            results |= job.return_value
    except KeyboardInterrupt:
        context.stop()
    except Exception as error:  # Each launcher raises its own kind of error for a dead worker.
        # After a stop, the error only means that Ctrl-C caught a worker as it started.
        if not context.stopped:
            cause = context.address.hidden_in(f"{type(error).__name__}: {error}".strip())
            raise OSError(f"the launcher failed with {cause}\n{console.STOPPED}") from None
    finally:
        for at, task in enumerate(tasks):
            task.collect(results.get(at), context)


def _run_share(tasks: Sequence[Task], jobs: int, launcher: str, context: Context, _: object) -> Any:
    """Run one Hydra job's share of the tasks, and return their results by the task's index.

    Job k takes the tasks k, k + jobs, k + 2·jobs, and so on. The config that Hydra passes is
    unused.
    """
    context.enter()
    if context.in_worker:
        launchers.prepare_worker(launcher, context)
    requeuing = slurm.Requeuing(context) if launcher == "SlurmLauncher" else None
    results = {}
    try:
        for at in range(HydraConfig.get().job.num, len(tasks), jobs):
            context.raise_if_stopped()
            results[at] = tasks[at].run(context)
    except KeyboardInterrupt:
        context.stop()
    if requeuing:
        requeuing.exit_if_due()
    return results


def complete_all(grid: Grid, title: str, tasks: Sequence[Task]) -> None:
    """Run the tasks that are not yet done, and show their progress under `title`.

    Raises:
        KeyboardInterrupt: If the command was stopped, or a task ended with no result or failure.
        ValueError: If any task failed.
    """
    waiting = [task for task in tasks if not task.is_done]
    began = time()
    if done := len(tasks) - len(waiting):
        console.say(f"{title}: {done} of {len(tasks)} were finished before")
    if not waiting:
        return
    for task in waiting:
        if isinstance(task, SmallTask):
            # A requeued job must find only the results of this command.
            task.marker.unlink(missing_ok=True)
    # In a random order, the time taken so far foretells the time that is left.
    random.Random(0).shuffle(waiting)

    def count_ended() -> int:
        return sum(t.marker.exists() and t.marker.stat().st_mtime >= began - 1 for t in waiting)

    # submitit's local executor starts every job at once.
    most = _threads.count() if launchers.kind_of(grid.launcher) == "LocalLauncher" else _MOST_JOBS
    with console.progress_report(title, len(waiting), count_ended):
        launch(grid, waiting, min(len(waiting), most))
    if grid.context.stopped or not all(task.is_done or task.failure for task in tasks):
        console.say(console.STOPPED)
        raise KeyboardInterrupt
    if failures := dict.fromkeys(task.failure for task in tasks if task.failure):
        raise ValueError("\n".join(failures))
