"""saddlekit-tune: every variant gets the same trials, seeds and budget."""

import math
from pathlib import Path

from hydra.types import HydraContext
from omegaconf import DictConfig

from saddlekit.experiment import console
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.contest import distinct
from saddlekit.experiment.launch import claims
from saddlekit.experiment.launch.grid import Grid
from saddlekit.experiment.spec import in_words
from saddlekit.experiment.steps import tuned
from saddlekit.experiment.tuning import task


def tune(hydra: HydraContext, config: DictConfig, arguments: list[str]) -> None:
    """Tune each variant, and store the winners. Hydra's sweeper calls this with the overrides.

    The file `tune.output` is replaced, while the default file keeps its other entries.

    Raises:
        ValueError: If even the best settings of a variant diverge or fail. The entries of the other
            variants are stored first.
    """
    grid = Grid(hydra, config, arguments)
    contestants = distinct(grid.configs())
    first = contestants[0]
    output = config.tune.output
    path = Path(output) if output else tuned.local_file(first.study)
    if path.exists() and not output:
        # A file that cannot be added to should fail the command before the work, and not after it.
        tuned.read(path)

    claims.claim([tuned.identity(each.about) for each in contestants], wait=first.options.resume)
    entries = task.tune(grid, contestants)

    if sound := [entry for entry in entries.values() if math.isfinite(entry["score"])]:
        save = tuned.write if output else tuned.merge
        save(path, sound)
        console.table([_row(entry) for entry in sound])
        console.say(f"Wrote {path}")
    if lost := [each.name for each, entry in entries.items() if entry not in sound]:
        raise ValueError(
            f"even the best settings diverge or fail for {', '.join(lost)}; see tune.space"
        )


def _row(entry: Node) -> dict[str, object]:
    about = {"problem": entry["subject"]["problem"], "budget": in_words(entry["budget"])}
    return {"variant": entry["variant"], **about, "score": entry["score"], **entry["settings"]}
