"""saddlekit-compare: tune what is not yet tuned, run each contestant on many seeds, and report."""

from pathlib import Path
from tempfile import TemporaryDirectory

import pandas as pd
from hydra.types import HydraContext
from omegaconf import DictConfig

from saddlekit._files import write_bytes
from saddlekit.experiment import console
from saddlekit.experiment.comparing import lineup
from saddlekit.experiment.comparing.references import with_references
from saddlekit.experiment.comparing.repeats import RepeatedRuns
from saddlekit.experiment.comparing.series import reported_seeds, series_of
from saddlekit.experiment.launch import claims, summary
from saddlekit.experiment.launch.grid import Grid
from saddlekit.experiment.launch.parent import ended_runs, parent_run
from saddlekit.experiment.launch.tasks import complete_all
from saddlekit.experiment.report import pages
from saddlekit.experiment.steps import tuned
from saddlekit.experiment.store import ALL_HISTORIES, HISTORIES_FORMAT, save_table
from saddlekit.experiment.tracking import notes, reports

_LEGEND = "Digits gained: tuned / untuned / untuned for longer. † counts lost runs."


def compare(hydra: HydraContext, config: DictConfig, arguments: list[str]) -> None:
    """Run a comparison. Hydra's sweeper calls this with the command line's overrides."""
    grid = Grid(hydra, config, arguments)
    options = config.compare
    contestants = lineup.contestants(grid, arguments)
    seeds = reported_seeds(options)
    has_references = options.get("references", True)
    if options.output and not has_references:
        raise ValueError("a report needs Φ*: set compare.references=true, or compare.output=null")
    grid.note_sources([each.spec for each in contestants])
    if options.output:
        # A folder that cannot be made should fail the command before the work, and not after it.
        Path(options.output).mkdir(parents=True, exist_ok=True)

    # A comparison always waits for others, since the same repeated runs have the same folder.
    claims.claim([tuned.identity(each.about) for each in contestants], wait=True)
    tunings = lineup.tunings(grid, contestants, may_search=options.tune)
    tasks = [
        RepeatedRuns(series, grid.context)
        for contestant, own in zip(contestants, tunings, strict=True)
        for series in series_of(contestant, own, seeds, options.untuned)
    ]

    with parent_run(grid, "comparison", tasks) as parent:
        complete_all(grid, "runs", tasks)
        table = _all_histories(tasks)
        if has_references:
            table = with_references(grid, tasks, table)
        table = table.drop(columns="task")
        table = table.assign(is_quick=options.quick, sweep=parent.key, format=HISTORIES_FORMAT)
        save_table(grid.folder / ALL_HISTORIES, table)
        if config.sweep.output:
            save_table(Path(config.sweep.output), table)
        if options.output:
            parent.summary = _write_report(table, Path(options.output), grid.folder)
    if options.output and parent.logged:
        reports.log_report(parent, grid.folder / notes.REPORT)
    for run in ended_runs(tasks):
        if run.status == "failed":
            console.warn(f"{run.name}: {run.message}")
    summary.conclude(ended_runs(tasks), grid.context, parent)


def _all_histories(tasks: list[RepeatedRuns]) -> pd.DataFrame:
    """Return every run's history in one long table, with the runs and their tasks numbered."""
    tables = [task.table().assign(task=at) for at, task in enumerate(tasks)]
    runs = pd.concat(tables, ignore_index=True)
    return runs.assign(run=runs.groupby(["task", "seed"]).ngroup())


def _write_report(runs: pd.DataFrame, folder: Path, sweep: Path) -> str:
    """Write and print the league, and return its table in Markdown."""
    with TemporaryDirectory() as scratch:
        rows = pages.write(runs, Path(scratch)).to_dict("records")
        for place in (folder, sweep / notes.REPORT):
            pages.copy(Path(scratch), place)
    write_bytes(folder / ALL_HISTORIES, (sweep / ALL_HISTORIES).read_bytes())
    console.say(f"\n{_LEGEND}")
    console.table(rows)
    console.say(f"\nWrote {folder / 'league.md'}, with its figures, tables and verdicts beside it.")
    return notes.table(rows, [_LEGEND])
