"""A sweep: check every job, run them under one parent run, and compare them."""

from pathlib import Path

import pandas as pd
from hydra.types import HydraContext
from omegaconf import DictConfig

from saddlekit.experiment import console
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.report import plots
from saddlekit.experiment.report.names import listed
from saddlekit.experiment.running import summary
from saddlekit.experiment.running.grid import Grid
from saddlekit.experiment.running.parent import ended_runs, parent_run
from saddlekit.experiment.running.tasks import launch
from saddlekit.experiment.running.training import Training, claim, prepare
from saddlekit.experiment.tracking.record import Record, save_table
from saddlekit.method.base import STEP_SIZES

_IN_EVERY_NAME = ("algo", "p", "seed", "variant")


def conduct(hydra: HydraContext, config: DictConfig, arguments: list[str]) -> None:
    if config.sweep.seeds:
        arguments = [f"seed={','.join(map(str, config.sweep.seeds))}", *arguments]
    grid = Grid(hydra, config, arguments)
    context, (tasks, footnotes) = grid.context, _tasks(grid)
    algos = ", ".join(dict.fromkeys(task.record.parameters["algo"] for task in tasks))
    with parent_run(grid, f"sweep of {algos}", tasks) as parent:
        try:
            waiting = [task for task in tasks if not task.is_done]
            launch(grid, waiting, jobs=len(waiting))
        finally:
            runs = ended_runs(tasks)
            parent.summary = summary.in_markdown([summary.row(run) for run in runs], footnotes)
            if not context.stopped and any(len(run.history) for run in runs):
                _compare(runs, grid.folder)
    if config.sweep.output and not summary.exit_code(runs, context, parent):
        save_table(Path(config.sweep.output), _histories(runs))
    summary.print_table(runs, footnotes)
    summary.conclude(runs, context, parent)


def _tasks(grid: Grid) -> tuple[list[Training], list[str]]:
    """Also the table's footnotes. Every job is built first, so a bad value leaves nothing."""
    configs, notes, footnotes, tasks = grid.configs(), [], [], []
    if len(configs) > 1 and any(config["checkpoint"] for config in configs):
        raise ValueError("checkpoint names one run's file; leave it null in a sweep")
    claim(configs)
    for job in map(prepare, configs):
        notes += job.notes
        footnotes += job.footnotes
        tasks.append(Training(job, grid.context))
    for note in dict.fromkeys(notes):
        console.say(note)

    varied, taken = _varied([task.record.parameters for task in tasks]), set[Path]()
    for task, overrides in zip(tasks, grid.overrides, strict=True):
        if task.earlier and task.earlier.folder in taken:  # by the same config, given twice
            task.earlier = None
        task.place(varied)
        task.overrides = overrides
        taken.add(task.record.folder)
    return tasks, list(dict.fromkeys(footnotes))


def _varied(parameters: list[Node]) -> list[str]:
    keys = dict.fromkeys(key for job in parameters for key in job)
    differing = [key for key in keys if len({str(job.get(key)) for job in parameters}) > 1]
    return [key for key in differing if key.split(".")[0] not in _IN_EVERY_NAME]


def _histories(runs: list[Record]) -> pd.DataFrame:
    """Every run's history in one long table, beside what tells the runs apart."""
    frames = []
    for number, run in enumerate(runs):
        about = {key: run.parameters.get(key) for key in (*_IN_EVERY_NAME, "epochs")}
        about |= {name: run.parameters.get(f"algo.{name}") for name in STEP_SIZES}
        about |= {"run": number, "curve": _curve(run), "status": run.status, "run_id": run.run_id}
        about |= {"departures": listed(run.departures)}
        frames.append(run.history.assign(**(run.metrics | about)))
    return pd.concat(frames, ignore_index=True)


def _curve(run: Record) -> str:
    return run.name.rpartition(" seed=")[0]


def _compare(runs: list[Record], folder: Path) -> None:
    curves = []
    for run in runs:
        label = plots.label(_curve(run), listed(run.departures))
        curves.append(plots.Curve(label, run.parameters["algo"], run.status, run.history))
    try:
        save_table(folder / "summary.csv", pd.DataFrame(map(summary.row, runs)))
        plots.comparison(curves, folder / "comparison.png")
    except OSError as error:
        console.warn(str(error))
