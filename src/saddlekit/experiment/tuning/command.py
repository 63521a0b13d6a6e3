"""saddlekit-tune: every variant gets the same trials, seeds and budget."""

import math
import re
from pathlib import Path

from hydra.types import HydraContext
from omegaconf import DictConfig

from saddlekit.experiment import console
from saddlekit.experiment.config import tuned
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.config.paths import LOCAL_TUNED
from saddlekit.experiment.running import claims
from saddlekit.experiment.running.grid import Grid
from saddlekit.experiment.running.solver import distinct
from saddlekit.experiment.tuning.task import tune


def conduct(hydra: HydraContext, config: DictConfig, arguments: list[str]) -> None:
    grid = Grid(hydra, config, arguments)
    solvers = distinct(grid.configs())
    path = Path(config.tune.output) if config.tune.output else local_file(solvers[0].study)
    if path.exists() and not config.tune.output:
        tuned.read(path)  # one that cannot be added to is named before the work

    claims.claim([tuned.identity(solver.about) for solver in solvers], wait=config.resume)
    entries = tune(grid, solvers)
    if sound := [entry for entry in entries.values() if math.isfinite(entry["score"])]:
        (tuned.write if config.tune.output else tuned.merge)(path, sound)
        console.table([_row(entry) for entry in sound])
        console.say(f"Wrote {path}")
    if lost := [solver.name for solver, entry in entries.items() if entry not in sound]:
        raise ValueError(f"even the best settings diverge for {', '.join(lost)}; see tune.space")


def local_file(stem: str) -> Path:
    return LOCAL_TUNED / (re.sub(r"[^\w-]", "_", stem) + ".yaml")


def _row(entry: Node) -> dict[str, object]:
    about = {"problem": entry["subject"]["problem"], "budget": tuned.in_words(entry["budget"])}
    return {"variant": entry["variant"], **about, "score": entry["score"], **entry["settings"]}
