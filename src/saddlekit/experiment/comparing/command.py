"""saddlekit-compare: tune what is not yet tuned, run the heats, and report."""

import sys
import time
from pathlib import Path

import pandas as pd
from hydra.types import HydraContext
from omegaconf import DictConfig

from saddlekit import _checks
from saddlekit._files import write_bytes
from saddlekit.experiment import console
from saddlekit.experiment.comparing import field
from saddlekit.experiment.comparing.heat import Heat, Outcome
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.report import league
from saddlekit.experiment.report.standings import LONGER, TUNED, UNTUNED
from saddlekit.experiment.running import summary
from saddlekit.experiment.running.contestant import Contestant, distinct
from saddlekit.experiment.running.grid import Grid
from saddlekit.experiment.running.parent import Parent
from saddlekit.experiment.running.tasks import carry_out, digest
from saddlekit.experiment.tracking.record import Record
from saddlekit.experiment.tuning.task import FIRST_SEED

_QUICK_TRIALS, _QUICK_SEEDS = 48, 3
_LEGEND = "Digits gained: tuned / untuned / untuned for longer. † counts lost runs."


def conduct(hydra: HydraContext, config: DictConfig, arguments: list[str]) -> None:
    grid, options = Grid(hydra, config, arguments), config.compare
    grid.overrides = field.overrides(grid, arguments)
    contestants = distinct(map(_quickened, grid.configs()))
    count = _checks.integer("compare.seeds", options.seeds, high=FIRST_SEED)
    seeds = list(range(min(count, _QUICK_SEEDS) if options.quick else count))
    if options.output:
        Path(options.output).mkdir(parents=True, exist_ok=True)  # fails before the work, if at all

    if options.tune:
        tunings = field.tunings(grid, contestants, config.resume)
    else:
        tunings = [field.nearest_tunings(each) for each in contestants]
    heats = [
        heat
        for each, own in zip(contestants, tunings, strict=True)
        for heat in _heats(each, own, seeds, options.untuned)
    ]
    context, runs = grid.context, [heat.plan(grid.context) for heat in heats]
    name = f"comparison at {time.strftime('%Y-%m-%d %H:%M')}"
    entry = Record(name, runs[0].record.study, {"heats": len(heats)}, context.tags)
    parent = Parent(entry, grid.folder, runs, context, config.resume)
    for heat in heats:
        # So a heat that was cut short goes on as the same run.
        heat.record.key = digest(parent.record.key, heat.folder.name)

    status = "failed"
    try:
        table = _table(heats, carry_out(grid, "runs", heats, config.resume))
        if config.sweep.output:
            write_bytes(Path(config.sweep.output), table.to_csv(index=False).encode())
        if options.output:
            parent.record.summary = _report(table, Path(options.output), grid.folder, options.quick)
        status = "budget"
    except KeyboardInterrupt:
        status = "interrupted"
        raise
    finally:
        ended = [run for heat in heats if (run := heat.ended(config.resume))]
        parent.end(status, f"ran {len(ended)} of {len(heats)} heats", ended)
    records = [parent.record, *(run.record for run in ended)]
    summary.point_to(records, context)
    if not all(each.logged for each in records):
        sys.exit(1)


def _quickened(config: Node) -> Node:
    if not config["compare"]["quick"]:
        return config
    tune = config["tune"]
    lighter = {"trials": min(tune["trials"], _QUICK_TRIALS), "seeds": tune["seeds"][:1]}
    return config | {"tune": tune | lighter}


def _heats(each: Contestant, tunings: list[Node], seeds: list[int], untuned: bool) -> list[Heat]:
    """The seeds are dealt out to the tunings, in the same way for every algorithm."""
    hands = len(tunings)
    heats = [Heat(each, TUNED, seeds[k::hands], one) for k, one in enumerate(tunings[: len(seeds)])]
    return heats + [Heat(each, kind, seeds) for kind in (UNTUNED, LONGER) if untuned]


def _table(heats: list[Heat], outcomes: list[Outcome]) -> pd.DataFrame:
    """Every run's history in one long table."""
    pairs = enumerate(zip(heats, outcomes, strict=True))
    runs = pd.concat(
        [done.runs.assign(**heat.labels(), heat=number) for number, (heat, done) in pairs],
        ignore_index=True,
    )
    return runs.assign(run=runs.groupby(["heat", "seed"]).ngroup()).drop(columns="heat")


def _report(runs: pd.DataFrame, folder: Path, copy: Path, is_quick: bool) -> str:
    """Write and print the league, and return its table in Markdown."""
    digits, written = league.write(runs, folder, is_quick)
    for path in written:
        write_bytes(copy / path.name, path.read_bytes())
    rows = digits.to_dict("records")
    console.say(f"\n{_LEGEND}")
    console.table(rows)
    console.say(f"\nWrote {written[0]}, with its figures beside it.")
    return summary.in_markdown(rows, [_LEGEND])
