"""A sweep: check every job, run them under one parent run, and compare them."""

import time
from contextlib import suppress
from functools import partial
from pathlib import Path

import pandas as pd
from hydra.core.hydra_config import HydraConfig
from hydra.types import HydraContext
from omegaconf import DictConfig

from saddlekit._files import write_bytes
from saddlekit.experiment import console
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.report import plots
from saddlekit.experiment.running import runner, summary
from saddlekit.experiment.running.assignment import Assignment, Delivery, tunings_of
from saddlekit.experiment.running.context import Context
from saddlekit.experiment.running.grid import Grid
from saddlekit.experiment.running.parent import Parent
from saddlekit.experiment.running.runner import Outcome
from saddlekit.experiment.tracking.record import Record
from saddlekit.method.base import STEP_SIZES

_IN_EVERY_NAME = ("algo", "p", "seed", "variant")


def conduct(hydra: HydraContext, config: DictConfig, arguments: list[str]) -> None:
    if config.sweep.seeds:
        arguments = [f"seed={','.join(map(str, config.sweep.seeds))}", *arguments]
    grid = Grid(hydra, config, arguments)
    context, configs = grid.context, grid.configs()
    jobs, footnotes = _assign(configs, context)
    runs = [job.run for job in jobs]
    algos = ", ".join(dict.fromkeys(run.record.parameters["algo"] for run in runs))
    name = f"sweep of {algos} at {time.strftime('%Y-%m-%d %H:%M')}"
    entry = Record(name, runs[0].record.study, {"jobs": len(jobs)}, context.tags)
    parent = Parent(entry, grid.folder, runs, context, any(each["resume"] for each in configs))
    for run in runs:
        with suppress(OSError):  # a full disk is named by the run
            run.record.save(run.folder)

    waiting = [at for at, run in enumerate(runs) if not run.record.complete]
    delivered: dict[int, Delivery] = {}
    try:
        work = partial(_work, [(at, jobs[at]) for at in waiting])
        delivered = dict(grid.launch(work, [grid.overrides[at] for at in waiting]))
    finally:
        found = [job.outcome(delivered.get(at), context.stopped) for at, job in enumerate(jobs)]
        outcomes = [outcome for outcome in found if outcome]
        _close(parent, outcomes, footnotes, grid)
    if config.sweep.output and not summary.exit_code(outcomes, context, parent.record):
        write_bytes(Path(config.sweep.output), _histories(outcomes).to_csv(index=False).encode())
    summary.conclude(outcomes, context, footnotes, parent.record)


def _work(
    jobs: list[tuple[int, Assignment]], config: Node, context: Context
) -> tuple[int, Delivery]:
    at, job = jobs[HydraConfig.get().job.num]
    return at, job.carry_out(config, context)


def _assign(configs: list[Node], context: Context) -> tuple[list[Assignment], list[str]]:
    """Also the table's footnotes. Every job is built first, so a bad value leaves nothing."""
    if len(configs) > 1 and any(config["checkpoint"] for config in configs):
        raise ValueError("checkpoint names one run's file; leave it null in a sweep")
    notes, footnotes, checked = [], [], []
    for config in configs:
        job = runner.prepare(config)
        notes += job.notes
        footnotes += job.footnotes
        tunings = tunings_of(job) if context.is_spread else []
        checked.append((runner.new_record(job, context), runner.earlier_run(job), tunings))
    for note in dict.fromkeys(notes):
        console.say(note)

    varied = _varied([entry.parameters for entry, _, _ in checked])
    jobs: dict[Path, Assignment] = {}
    for config, (entry, earlier, tunings) in zip(configs, checked, strict=True):
        entry.name = runner.name_for(entry, varied)
        is_taken = earlier and earlier.folder in jobs  # by the same config, given twice
        run = runner.place(config, entry, None if is_taken else earlier)
        jobs[run.folder] = Assignment(run, tunings)
    return list(jobs.values()), list(dict.fromkeys(footnotes))


def _varied(parameters: list[Node]) -> list[str]:
    keys = dict.fromkeys(key for job in parameters for key in job)
    differing = [key for key in keys if len({str(job.get(key)) for job in parameters}) > 1]
    return [key for key in differing if key.split(".")[0] not in _IN_EVERY_NAME]


def _histories(outcomes: list[Outcome]) -> pd.DataFrame:
    """Every run's history in one long table, beside what tells the runs apart."""
    frames = []
    for number, outcome in enumerate(outcomes):
        entry = outcome.record
        about = {key: entry.parameters.get(key) for key in (*_IN_EVERY_NAME, "epochs")}
        about |= {name: entry.parameters.get(f"algo.{name}") for name in STEP_SIZES}
        about |= {"run": number, "curve": _curve(entry)}
        about |= {"status": entry.status, "run_id": entry.run_id}
        frames.append(outcome.history.assign(**(entry.metrics | about)))
    return pd.concat(frames, ignore_index=True)


def _curve(entry: Record) -> str:
    return entry.name.rpartition(" seed=")[0]


def _close(parent: Parent, outcomes: list[Outcome], footnotes: list[str], grid: Grid) -> None:
    """Give the parent run its comparison and its status."""
    context, rows = grid.context, [summary.row(outcome) for outcome in outcomes]
    is_short = len(outcomes) < len(grid.overrides)
    statuses = {outcome.record.status for outcome in outcomes}
    context.stopped |= "interrupted" in statuses
    parent.record.summary = summary.in_markdown(rows, footnotes)
    curves = [
        plots.Curve(_curve(o.record), o.record.parameters["algo"], o.record.status, o.history)
        for o in outcomes
    ]
    try:
        if not context.stopped and any(len(outcome.history) for outcome in outcomes):
            write_bytes(
                grid.folder / "summary.csv", pd.DataFrame(rows).to_csv(index=False).encode()
            )
            plots.comparison(curves, grid.folder / "comparison.png")
    except OSError as error:
        console.warn(str(error))
    finally:
        has_failed = is_short or "failed" in statuses
        status = "interrupted" if context.stopped else "failed" if has_failed else "budget"
        message = f"ran {len(outcomes)} of {len(grid.overrides)} jobs"
        parent.end(status, message, [outcome.stored for outcome in outcomes])
