"""The task of a single run or of one job in a sweep: solve, and write the run's folder."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

import saddlekit as sk
from saddlekit import _checks
from saddlekit.experiment import console
from saddlekit.experiment.config import build
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.report import plots
from saddlekit.experiment.report.names import listed
from saddlekit.experiment.running import claims
from saddlekit.experiment.running.context import Context
from saddlekit.experiment.running.job import Job, setting
from saddlekit.experiment.running.solver_job import SolverJob, steady_numerics
from saddlekit.experiment.running.tasks import LoggedTask
from saddlekit.experiment.tracking import record as folders
from saddlekit.experiment.tracking.record import CHECKPOINT, Record
from saddlekit.problems.base import Problem
from saddlekit.run.loop import Follower
from saddlekit.run.result import Interrupted, Result


def prepare(config: Node) -> Job:
    _checks.integer("seed", config["seed"], low=0)
    if config["p"] is not None:
        _checks.number("p", config["p"], high=1)
    problem, data = build.problem(config, config["seed"])
    if isinstance(problem, Problem):
        return SolverJob(config, problem, data)
    if data is not None and isinstance(problem, sk.ConstrainedClassifier):
        from saddlekit.experiment.running.constrained_job import ConstrainedJob

        return ConstrainedJob(config, problem, data)
    if data is None or not isinstance(problem, sk.RobustClassifier | sk.RobustRegressor):
        raise ValueError(f"problem._target_ must give an sk.Problem, got {problem!r}")
    # scikit-learn is slow to import.
    from saddlekit.experiment.running.estimator_job import EstimatorJob

    return EstimatorJob(config, problem, data)


def claim(configs: list[Node]) -> None:
    """Only a command that resumes waits, since any other makes folders of its own."""
    runs = [folders.stem(config, build.name_of(config["algo"])) for config in configs]
    runs += [str(Path(each["checkpoint"]).resolve()) for each in configs if each["checkpoint"]]
    claims.claim(runs, wait=any(config["resume"] for config in configs))


def earlier_run(job: Job) -> Record | None:
    """The run to go on with. Raises ValueError if it cannot be continued."""
    if not job.config["resume"]:
        return None
    if earlier := folders.latest(job.config, job.algo):
        job.check_same(earlier.tags, earlier.folder)
    checkpoint = job.config["checkpoint"] or (earlier and earlier.folder / CHECKPOINT)
    if checkpoint and Path(checkpoint).exists():
        job.check_resume(Path(checkpoint))
    return earlier


def run_alone(job: Job, context: Context, overrides: Sequence[str] = ()) -> Record:
    task = Training(job, context)
    context.destination.claim(task.earlier or task.record)
    task.place([], overrides)
    if not task.is_done:
        # A job that goes on is built again, so that it says where its own steps came from.
        task.job = None if task.earlier else job
        task.run(context)
    return task.record


class Training(LoggedTask):
    """It holds the job's config and not its problem, so that it travels lightly."""

    job: Job | None = None  # spares a single run from building it again
    may_lag = True

    def __init__(self, job: Job, context: Context) -> None:
        """Check that the job can run. Nothing is written until it is placed."""
        self.earlier = earlier_run(job)  # first, since the job takes up its settings
        self.config, self._portable, self._algo = job.config, job.portable, job.algo
        study = context.destination.study(job.config["sweep"]["name"], job.study)
        tags = context.tags | job.identity()
        self.record = Record("", study, job.parameters(job.algorithm), tags)
        self.record.describe(job.method)

    def place(self, varied: list[str], overrides: Sequence[str] = ()) -> None:
        """Take up the earlier run, or else a new folder.

        A new run's name has the `varied` keys, and the overrides that make it another problem.
        """
        record, values = self.earlier or self.record, self.record.parameters
        record.reopen_if_damaged()
        if not self.earlier:
            typed = [line.lstrip("+").partition("=")[0] for line in overrides]
            changed = [key for key in typed if key.startswith("problem.")]
            keys = [key for key in dict.fromkeys([*varied, *changed]) if key in values]
            own = [setting(key.removeprefix("problem."), values[key]) for key in keys]
            record.name = " ".join([values["variant"], *own, f"seed={values['seed']}"])
            record.folder = folders.new_folder(self.config, self._algo)
            if self.config["resume"] and not self.config["checkpoint"]:
                console.say(f"{record.name}: no earlier run has this config, so it starts afresh")
        elif record.complete:
            console.say(f"{record.name}: finished before, skipped")
        super().__init__(record, self.config)

    def run(self, context: Context) -> Any:
        there = context.is_spread and Record.find(self.record.folder)
        if there and there.key != self.record.key:  # this disk has runs of its own
            self.record.folder = folders.new_folder(self.config, self._algo)
        result = super().run(context)
        console.say(f"{self.record.name}: {self.record.message}")
        return result

    def compute(self, context: Context) -> None:
        record, folder = self.record, self.record.folder
        try:
            job = self.job or self._job_on_worker(context)
        except (ValueError, OSError) as error:
            record.end("failed", f"failed on its worker: {error}")
            return
        result = self._solve(job, context)
        record.history, record.parameters = result.history, job.parameters(result.algorithm)
        record.describe(result.method)
        title = plots.label(record.name, listed(record.departures), width=120)
        with context.meanwhile(), self.writing():
            folders.save_result(folder, result, job.resolved())
            record.metrics = {"state_bytes": result.state_bytes} | job.report(result, folder)
            plots.convergence(result.history, job.algo, title, folder / "convergence.png")
            record.end(result.status, result.message, complete=result.status != "interrupted")

    def _job_on_worker(self, context: Context) -> Job:
        job, asked = prepare(self._portable), self.record.parameters
        job.variant, job.steps = asked["variant"], asked["steps"]
        try:
            if context.is_spread:
                job.check_same(self.record.tags, self.record.folder)
        except ValueError:
            raise ValueError("its data or its code is not the same there") from None
        return job

    def _solve(self, job: Job, context: Context) -> Result:
        checkpoint = Path(self.config["checkpoint"] or self.record.folder / CHECKPOINT)
        bar = console.progress_bar(self.record.name, not context.in_worker)
        with bar as show, steady_numerics():

            def progress(share: float) -> None:
                show(share)
                context.raise_if_stopped()

            try:
                return job.run(checkpoint, Follower(progress, partial(context.follow, self.record)))
            except Interrupted as interrupt:
                context.stop()
                return interrupt.result
