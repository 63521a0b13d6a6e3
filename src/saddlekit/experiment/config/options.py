"""The config keys that say how a command handles its runs, and that change no result."""

from dataclasses import dataclass
from pathlib import Path
from typing import Self

from saddlekit import _checks
from saddlekit.experiment.config.build import Node


@dataclass(frozen=True)
class Options:
    """How a command handles a run.

    Attributes:
        resume: Whether to go on with an earlier run of the same config.
        checkpoint: The checkpoint file, or None to keep one in the run's own folder.
        checkpoint_every: The seconds between checkpoints.
        study: The MLflow experiment that the config names, if it names one.
        behaviour: The file that says which stored runs still hold, if there is one.
    """

    resume: bool
    checkpoint: Path | None
    checkpoint_every: float
    study: str | None
    behaviour: Path | None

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
