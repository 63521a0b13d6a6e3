"""A sweep: check every job, run them under one parent run, and compare them."""

from pathlib import Path

import pandas as pd
from hydra.types import HydraContext
from omegaconf import DictConfig

from saddlekit.experiment import console
from saddlekit.experiment.report import names, plots
from saddlekit.experiment.running import summary
from saddlekit.experiment.running.grid import Grid
from saddlekit.experiment.running.parent import ended_runs, panels, parent_run
from saddlekit.experiment.running.tasks import launch
from saddlekit.experiment.running.training import Training, claim, prepare
from saddlekit.experiment.tracking.entries import COLOUR
from saddlekit.experiment.tracking.record import Record, save_table
from saddlekit.method.base import STEP_SIZES

_IN_EVERY_NAME = ("algo", "p", "seed", "variant")


def conduct(hydra: HydraContext, config: DictConfig, arguments: list[str]) -> None:
    if config.sweep.seeds:
        arguments = [f"seed={','.join(map(str, config.sweep.seeds))}", *arguments]
    grid = Grid(hydra, config, arguments)
    context, (tasks, footnotes) = grid.context, _tasks(grid)
    algos = ", ".join(dict.fromkeys(task.record.parameters["algo"] for task in tasks))
    with parent_run(grid, f"sweep of {algos}", tasks, " ".join(footnotes)) as parent:
        try:
            waiting = [task for task in tasks if not task.is_done]
            launch(grid, waiting, jobs=len(waiting))
        finally:
            runs = ended_runs(tasks)
            parent.summary = summary.in_markdown([summary.row(run) for run in runs], footnotes)
            if not context.stopped and any(len(run.history) for run in runs):
                with context.meanwhile():
                    _compare(runs, footnotes, grid.folder)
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

    varied, taken = names.varied([task.record.parameters for task in tasks]), set[Path]()
    varied = [key for key in varied if key.split(".")[0] not in _IN_EVERY_NAME]
    for task, overrides in zip(tasks, grid.overrides, strict=True):
        if task.earlier and task.earlier.folder in taken:  # by the same config, given twice
            task.earlier = None
        task.place(varied, overrides)
        task.overrides = overrides
        taken.add(task.record.folder)
    return tasks, list(dict.fromkeys(footnotes))


def _histories(runs: list[Record]) -> pd.DataFrame:
    """Every run's history in one long table, beside what tells the runs apart."""
    frames = []
    for number, run in enumerate(runs):
        about = {key: run.parameters.get(key) for key in (*_IN_EVERY_NAME, "epochs")}
        about |= {name: run.parameters.get(f"algo.{name}") for name in STEP_SIZES}
        about |= {
            "run": number,
            "curve": names.curve(run.name),
            "status": run.status,
            "run_id": run.run_id,
        }
        about |= {"departures": names.listed(run.departures)}
        frames.append(run.history.assign(**(run.metrics | about)))
    return pd.concat(frames, ignore_index=True)


def _drawn(run: Record) -> plots.Curve:
    label = plots.label(names.curve(run.name), names.listed(run.departures))
    return plots.Curve(label, run.tags.get(COLOUR, "black"), run.status, run.history)


def _compare(runs: list[Record], footnotes: list[str], folder: Path) -> None:
    curves = {
        study if study.startswith(problem) else f"{problem} in {study}": [*map(_drawn, own)]
        for (study, problem), own in panels(runs).items()
    }
    try:
        save_table(folder / "summary.csv", pd.DataFrame(map(summary.row, runs)))
        plots.comparison(curves, folder / "comparison.png", " ".join(footnotes))
    except OSError as error:
        console.warn(str(error))
