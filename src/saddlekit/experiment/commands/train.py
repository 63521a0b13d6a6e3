"""saddlekit-train: build each run from its config, solve it, and log it.

Hydra calls `train_one` with the composed config. With -m, it hands the whole sweep to `train_many`.
"""

from pathlib import Path

from hydra.core.hydra_config import HydraConfig
from hydra.types import HydraContext
from omegaconf import DictConfig

from saddlekit.experiment.launch import ablation, overview, summary, training
from saddlekit.experiment.launch.context import context_for
from saddlekit.experiment.launch.grid import Grid, job_config, with_seeds
from saddlekit.experiment.launch.parent import ended_runs, parent_run
from saddlekit.experiment.report import sweeps
from saddlekit.experiment.run import steady_numerics
from saddlekit.experiment.store import save_table
from saddlekit.experiment.tracking import notes


def train_one(composed: DictConfig) -> None:
    """Build, solve and log a single run."""
    hydra = HydraConfig.get()
    context = context_for(hydra)
    config = job_config(composed)

    # Build: check the config, and turn it into a Spec with a folder of its own.
    training.claim([config])
    job = ablation.single_job(config)
    context.note_sources([job.spec], hydra, [list(hydra.overrides.task)])
    task = training.alone(job, context, hydra.overrides.task)

    # Solve: `run(spec)`, whose Outcome is written to that folder.
    if not task.is_done:
        task.run(context)

    # Log: send MLflow whatever it still lacks of the folder.
    context.flush([task.record])
    summary.print_table([task.record], job.footnotes)
    summary.conclude([task.record], context)


def train_many(hydra: HydraContext, composed: DictConfig, arguments: list[str]) -> None:
    """Build, solve and log a sweep. Hydra's sweeper calls this with the command's overrides."""
    grid = Grid(hydra, composed, with_seeds(composed, arguments))
    context = grid.context

    # Build every job before any starts, so that a bad value leaves nothing behind.
    training.claim(grid.configs())
    jobs = ablation.jobs_of(grid)
    grid.note_sources([job.spec for job in jobs])
    tasks = training.together(jobs, context, grid.overrides)
    footnotes = list(dict.fromkeys(note for job in jobs for note in job.footnotes))

    # Solve them through Hydra's launcher. They are logged under one parent run in MLflow.
    algos = ", ".join(dict.fromkeys(job.spec.variant.algo.name for job in jobs))
    with parent_run(grid, f"sweep of {algos}", tasks, " ".join(footnotes)) as parent:
        try:
            training.solve_each_spec_once(grid, tasks)
        finally:
            runs = ended_runs(tasks)
            parent.summary = notes.table([summary.row(run) for run in runs], footnotes)
            if not context.stopped:
                with context.meanwhile():
                    overview.write(runs, footnotes, grid.folder)

    if composed.sweep.output and not context.stopped:
        with steady_numerics():
            table = sweeps.histories(parent, solves=composed.sweep.get("references", True))
        save_table(Path(composed.sweep.output), table)
    summary.print_table(runs, footnotes)
    summary.conclude(runs, context, parent)
