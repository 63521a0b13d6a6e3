"""saddlekit-tune: every variant gets the same trials, seeds and budget."""

import math
import re
from collections.abc import Iterable
from pathlib import Path

from hydra.types import HydraContext
from omegaconf import DictConfig

from saddlekit.experiment import console
from saddlekit.experiment.config import build, tuned
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.config.paths import LOCAL_TUNED
from saddlekit.experiment.running.grid import Grid
from saddlekit.experiment.running.solver import Solver, distinct
from saddlekit.experiment.tuning.task import tune


def conduct(hydra: HydraContext, config: DictConfig, arguments: list[str]) -> None:
    grid = Grid(hydra, config, arguments)
    solvers = distinct(grid.configs())
    path = Path(config.tune.output) if config.tune.output else local_file(solvers[0].study)
    if path.exists() and not config.tune.output:
        tuned.read(path)  # one that cannot be added to is named before the work
    name_untuned_settings(solvers)

    entries = tune(grid, solvers)
    sound = [entry for entry in entries if math.isfinite(entry["score"])]
    if sound:
        (tuned.write if config.tune.output else tuned.merge)(path, sound)
        console.table([_row(entry) for entry in sound])
        name_edges(sound)
        console.say(f"Wrote {path}")
    lost = [c.name for c, entry in zip(solvers, entries, strict=True) if entry not in sound]
    if lost:
        raise ValueError(f"even the best settings diverge for {', '.join(lost)}; see tune.space")


def local_file(stem: str) -> Path:
    return LOCAL_TUNED / (re.sub(r"[^\w-]", "_", stem) + ".yaml")


def name_untuned_settings(solvers: Iterable[Solver]) -> None:
    found: dict[tuple[str, str], None] = {}
    for each in solvers:
        ranges = each.declared_ranges() | build.given(each.config["tune"]["space"])
        for name, value in each.asked().settings().items():
            if value is None and not ranges.get(name):
                found[each.algo, name] = None
    for algo, name in found:
        console.warn(f"{algo}'s {name} has no range, so it is not tuned; add +tune.space.{name}=…")


def name_edges(entries: Iterable[Node]) -> None:
    for entry in entries:
        for name, reason in entry["at_edge"].items():
            where = f"{entry['variant']} on {entry['subject']['problem']}"
            console.warn(f"{where}: the best {name} lies at the edge, and {reason}")


def _row(entry: Node) -> dict[str, object]:
    about = {"problem": entry["subject"]["problem"], "budget": tuned.in_words(entry["budget"])}
    return {"variant": entry["variant"], **about, "score": entry["score"], **entry["settings"]}
