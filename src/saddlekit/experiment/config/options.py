"""The config keys that say how a command handles its runs, and that change no result."""

from dataclasses import dataclass
from pathlib import Path
from typing import Self

from saddlekit import _checks
from saddlekit.experiment.config.build import Node


@dataclass(frozen=True)
class Options:
    resume: bool
    checkpoint: Path | None
    checkpoint_every: float
    study: str | None  # the MLflow experiment that the config names
    behaviour: Path | None  # the file that says which stored runs still hold

    @classmethod
    def from_config(cls, config: Node) -> Self:
        sweep = config["sweep"]
        return cls(
            config["resume"],
            Path(config["checkpoint"]) if config["checkpoint"] else None,
            _checks.number("checkpoint_every", config["checkpoint_every"], closed=True),
            sweep["name"],
            Path(sweep["behaviour"]) if sweep.get("behaviour") else None,
        )
