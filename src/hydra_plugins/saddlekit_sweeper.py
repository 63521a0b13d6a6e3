"""A Hydra sweeper that hands the whole sweep to one function.

Hydra accepts sweepers from this package alone, and imports it in every application, so it stays
free of saddlekit's own imports.
"""

from dataclasses import dataclass
from typing import Any

from hydra.core.config_store import ConfigStore
from hydra.plugins.sweeper import Sweeper
from hydra.types import HydraContext, TaskFunction
from hydra.utils import get_method
from omegaconf import DictConfig


@dataclass
class SweeperConfig:
    """The keys under `hydra.sweeper`.

    Attributes:
        conductor: The import path of the function that runs the whole sweep.
        params: Overrides to sweep, by key, which come before those of the command line.
    """

    _target_: str = "hydra_plugins.saddlekit_sweeper.ConductedSweeper"
    conductor: str = "saddlekit.experiment.commands.train.train_many"
    params: dict[str, str] | None = None


ConfigStore.instance().store("saddlekit", SweeperConfig, group="hydra/sweeper")


class ConductedSweeper(Sweeper):
    """A sweeper that calls `conductor(hydra_context, config, overrides)` and nothing else."""

    def __init__(self, conductor: str, params: dict[str, str] | None) -> None:
        self._conductor = conductor
        self._preset = [f"{key}={value}" for key, value in (params or {}).items()]

    def setup(
        self, *, hydra_context: HydraContext, task_function: TaskFunction, config: DictConfig
    ) -> None:
        self.hydra_context = hydra_context
        self.config = config

    def sweep(self, arguments: list[str]) -> Any:
        conduct = get_method(self._conductor)
        return conduct(self.hydra_context, self.config, [*self._preset, *arguments])
