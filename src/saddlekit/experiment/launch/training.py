"""The task of a single run, or of one job in a sweep: solve its Spec, and write its folder."""

import shutil
import sys
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

from saddlekit.experiment import console, headlines, store
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.config.options import Options
from saddlekit.experiment.job import Job, is_the_same_here, stem_of
from saddlekit.experiment.launch import claims, scores
from saddlekit.experiment.launch.context import Context
from saddlekit.experiment.launch.grid import Grid
from saddlekit.experiment.launch.tasks import LoggedTask, launch
from saddlekit.experiment.outcome import Outcome
from saddlekit.experiment.report import names, plots
from saddlekit.experiment.run import Checkpointing, run, steady_numerics
from saddlekit.experiment.spec import Spec, setting
from saddlekit.experiment.store import CHECKPOINT, HISTORY, Record
from saddlekit.experiment.tracking import entries
from saddlekit.run.loop import Follower


class Training(LoggedTask):
    """The task that solves one job's Spec and writes its folder.

    Attributes:
        job: The job to run.
        is_ranked: Whether it is part of a sweep, where a score is worth an inner solve.
    """

    may_lag = True
    is_ranked = False

    def __init__(self, job: Job, record: Record, overrides: Sequence[str] = ()) -> None:
        super().__init__(record, job.options)
        self.job = job
        self.overrides = overrides

    def run(self, context: Context) -> Any:
        there = context.is_spread and Record.find(self.record.folder)
        if there and there.key != self.record.key:
            # On this worker's disk, another run already has a folder of that name.
            self.record.folder = store.new_folder(self.job.stem)
        result = super().run(context)
        console.say(f"{self.record.name}: {self.record.message}")
        return result

    def compute(self, context: Context) -> None:
        job = self.job
        record = self.record
        if context.is_spread and not is_the_same_here(job):
            record.end("failed", "failed on its worker: its data or its code is not the same there")
            return
        with console.progress_bar(record.name, not context.in_worker) as show, steady_numerics():

            def progress(share: float) -> None:
                show(share)
                context.raise_if_stopped()

            follower = Follower(progress, partial(context.follow, record))
            outcome = run(job.spec, follower, self._checkpointing())
            record.score = scores.of_run(job, outcome, may_solve=self.is_ranked)
        if outcome.status == "interrupted":
            context.stop()
        print(outcome.traceback, end="", file=sys.stderr)
        with context.meanwhile(), self.writing():
            self._store(outcome)

    def take_result_of(self, other: "Training", context: Context) -> None:
        """End as a task with an equal Spec did, with a copy of its files."""
        record = self.record
        solved = other.record
        record.start()
        record.tags = solved.tags | record.tags | {entries.SOLVED_AS: str(solved.folder)}
        record.parameters = solved.parameters
        record.metrics = solved.metrics
        record.method = solved.method
        record.departures = solved.departures
        record.history = solved.history
        record.headline = solved.headline
        record.score = solved.score
        with self.writing():
            for path in solved.artifacts():
                copy = (
                    partial(shutil.copytree, dirs_exist_ok=True) if path.is_dir() else shutil.copy
                )
                copy(path, record.folder / path.name)
            record.end(solved.status, solved.message, solved.complete)
        self.finish(context)
        console.say(f"{record.name}: {record.message} (the same run as an earlier job)")

    def _checkpointing(self) -> Checkpointing:
        """Decide where the run saves its state, and whether it goes on from there.

        A checkpoint in the run's own folder can only be its own, so it is always taken up. A file
        that the user named is taken up with `resume`, or if an earlier attempt at this task wrote
        it.
        """
        named = self.options.checkpoint
        every = self.options.checkpoint_every
        if named is None:
            return Checkpointing(self.record.folder / CHECKPOINT, every, resumes=True)
        is_ours = self.is_restarted and named.exists()
        is_ours = is_ours and named.stat().st_mtime >= self.record.started
        return Checkpointing(named, every, resumes=self.options.resume or is_ours)

    def _store(self, outcome: Outcome) -> None:
        """Write the run's config, history, solution and figure, and then end its record."""
        job = self.job
        record = self.record
        folder = self.record.folder
        result = outcome.result
        fit = outcome.fit
        is_complete = result is not None and outcome.status != "interrupted"
        record.history = outcome.history
        if result:
            found = (fit or job.spec).parameters(result.algorithm.settings())
            record.parameters = record.parameters | found
            record.describe(result.method)
            record.metrics = {"state_bytes": result.state_bytes}
        store.save_config(folder, job.saved_config)
        if len(outcome.history):
            store.save_table(folder / HISTORY, outcome.history)
        if result:
            store.save_solution(folder, result)
            record.metrics |= fit.report(folder) if fit and is_complete else {}
            if is_complete:
                record.headline = _measured_headline(job, [*record.history, *record.metrics])
            title = plots.label(record.name, names.listed(record.departures), width=120)
            plots.convergence(result.history, job.spec.algo.name, title, folder / "convergence.png")
        record.end(outcome.status, console.in_config_keys(outcome.message), is_complete)


def _measured_headline(job: Job, measures: list[str]) -> dict[str, str]:
    """Return the part of the job's headline that was measured, or else the default headline.

    A problem may declare a measure that it does not record, as after a typo. That gets a warning.
    """
    found = headlines.among(job.headline, measures)
    if missing := [name for name in job.headline if name not in found]:
        console.warn_once(
            f"the headline of {job.spec.case.problem.name} names {', '.join(missing)},"
            " which its runs do not measure"
        )
    return found or headlines.default(job.gives_worst_case)


def claim(configs: list[Node]) -> None:
    """Claim the runs of these configs, and the checkpoint file if one is named.

    Only a command that resumes waits for others, since any other makes folders of its own.
    """
    options = [Options.from_config(config) for config in configs]
    checkpoints = [str(each.checkpoint.resolve()) for each in options if each.checkpoint]
    if checkpoints and len(configs) > 1:
        raise ValueError("checkpoint names one run's file; leave it null in a sweep")
    claims.claim([*map(stem_of, configs), *checkpoints], wait=any(each.resume for each in options))


def alone(job: Job, context: Context, overrides: Sequence[str] = ()) -> Training:
    """Print a single run's notes, and return its task."""
    for note in job.notes:
        console.say(note)
    record = job.earlier or _new_record(job, context, [], overrides)
    context.destination.claim(record)
    return _task_with_folder(job, record, overrides)


def together(jobs: list[Job], context: Context, overrides: list[list[str]]) -> list[Training]:
    """Print a sweep's notes, and return its tasks, named by the settings that it varies."""
    for note in dict.fromkeys(note for job in jobs for note in job.notes):
        console.say(note)
    varied = names.varied([job.parameters for job in jobs], given=())
    varied = [key for key in varied if key.split(".")[0] not in ("algo", "p")]
    records = [
        _new_record(job, context, varied, own) for job, own in zip(jobs, overrides, strict=True)
    ]
    _tell_apart(records)
    tasks = []
    taken = set[Path]()
    for job, record, own in zip(jobs, records, overrides, strict=True):
        # The same config may be given twice, and only the first can go on with an earlier run.
        if job.earlier and job.earlier.folder in taken:
            job.earlier = None
        tasks.append(_task_with_folder(job, job.earlier or record, own))
        tasks[-1].is_ranked = True
        taken.add(tasks[-1].record.folder)
    return tasks


def solve_each_spec_once(grid: Grid, tasks: list[Training]) -> None:
    """Launch one task for each distinct Spec.

    Every other task with the same Spec gets a copy of the result, and is logged on its own.
    """
    solvers: dict[Spec, Training] = {}
    for task in sorted(tasks, key=lambda task: not task.is_done):
        solvers.setdefault(task.job.spec, task)
    waiting = [task for task in solvers.values() if not task.is_done]
    launch(grid, waiting, jobs=len(waiting))
    for task in tasks:
        solver = solvers[task.job.spec]
        has_result = solver.record.has_ended and solver.record.status != "interrupted"
        if task is not solver and not task.is_done and has_result:
            task.take_result_of(solver, grid.context)


def _new_record(job: Job, context: Context, varied: list[str], overrides: Sequence[str]) -> Record:
    """Make a job's record. Its name shows the `varied` keys and any overrides of `problem.*`."""
    values = job.parameters
    typed = [line.lstrip("+").partition("=")[0] for line in overrides]
    changed = [key for key in typed if key.startswith("problem.")]
    keys = [key for key in dict.fromkeys([*varied, *changed]) if key in values]
    own = [setting(key.removeprefix("problem."), values[key]) for key in keys]
    curve = " ".join([job.spec.variant.algo.label, *own])
    study = context.destination.study(job.options.study, job.study)
    tags = context.tags | job.identity | entries.given_tag(job.spec)
    if job.is_estimator:
        tags[entries.ESTIMATOR] = "true"
    record = Record(
        f"{curve} seed={job.spec.seed}", study, values, tags, spec=job.spec, curve=curve
    )
    record.method = job.method
    record.departures = job.departures
    record.headline = job.headline
    return record


def _tell_apart(records: list[Record]) -> None:
    """Lengthen the names of different variants that would share a curve, as under two tunings."""
    by_curve: dict[str, list[Record]] = {}
    for record in records:
        by_curve.setdefault(record.curve, []).append(record)
    for own in by_curve.values():
        labels = names.of_variants([record.known_spec().variant for record in own])
        for record in own:
            spec = record.known_spec()
            record.curve += labels[spec.variant].removeprefix(spec.variant.algo.label)
            record.name = f"{record.curve} seed={spec.seed}"


def _task_with_folder(job: Job, record: Record, overrides: Sequence[str]) -> Training:
    """Return the job's task, in the earlier run's folder or else in a new one."""
    if job.earlier:
        record.reopen_if_damaged()
        if record.complete:
            console.say(f"{record.name}: finished before, skipped")
    else:
        record.folder = store.new_folder(job.stem)
        if job.options.resume and not job.options.checkpoint and not job.options.behaviour:
            console.say(f"{record.name}: no earlier run has this config, so it starts afresh")
    return Training(job, record, overrides)
