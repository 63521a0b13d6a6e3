"""Expanding a sweep into jobs, and launching them through Hydra."""

import itertools
import shlex
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from hydra.core.override_parser.overrides_parser import OverridesParser
from hydra.core.plugins import Plugins
from hydra.types import HydraContext
from omegaconf import DictConfig

from saddlekit.experiment import console
from saddlekit.experiment.config import build
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.running import launchers
from saddlekit.experiment.running.context import Context, context_for
from saddlekit.run.signals import deferred_interrupt


class Grid:
    """The command line's sweep, crossed with each of `sweep.variants`."""

    def __init__(self, hydra: HydraContext, config: DictConfig, arguments: list[str]) -> None:
        self._hydra, self._config, self.launcher = hydra, config, config.hydra.launcher
        self.context = context_for(config.hydra)
        self.context.is_spread = launchers.is_spread(self.launcher)
        self.folder = Path(config.hydra.sweep.dir).resolve()
        self.variants = [shlex.split(line) for line in config.sweep.variants] or [[]]
        # A config that an earlier release saved has no such key.
        algorithms = config.sweep.get("algorithms")
        self.field = [f"algo={','.join(algorithms)}"] if algorithms else []
        self.overrides = [
            job for line in self.variants for job in self.expand([*self.field, *line], arguments)
        ]

    def choices(self, arguments: list[str]) -> dict[str, list[str]]:
        """For each key, its overrides: one, or those that it sweeps."""
        parser = OverridesParser.create(config_loader=self._hydra.config_loader)
        return dict(map(_choices, parser.parse_overrides(arguments)))

    def expand(self, preset: list[str], arguments: list[str]) -> list[list[str]]:
        ours, theirs = self.choices(preset), self.choices(arguments)
        # algo= on the command line picks among a preset's variants. Any other key overrides them.
        if "algo" in ours and "algo" in theirs:
            theirs["algo"] = [choice for choice in ours["algo"] if choice in theirs["algo"]]
        return [list(job) for job in itertools.product(*(ours | theirs).values())]

    def configs(self) -> list[Node]:
        if not self.overrides:
            raise ValueError("algo matches none of this sweep's variants")
        load = self._hydra.config_loader.load_sweep_config
        return [build.plain(load(self._config, overrides)) for overrides in self.overrides]

    def launch(self, task: Callable[[Node, Context], Any], jobs: list[list[str]]) -> list[Any]:
        """The results of the jobs that ran. Ctrl-C stops those under way and skips the rest."""
        context = self.context
        if not jobs:
            return []
        self.folder.mkdir(parents=True, exist_ok=True)
        context.stop_flag = self.folder / ".stop"
        context.stop_flag.unlink(missing_ok=True)  # the folder may be that of a stopped sweep
        try:
            launchers.prepare(self.launcher, len(jobs), context)
            launcher = Plugins.instance().instantiate_launcher(
                hydra_context=self._hydra,
                task_function=partial(_work, task, launchers.kind_of(self.launcher), context),
                config=self._config,
            )
            with deferred_interrupt(context.stop):
                returns = launcher.launch(jobs, initial_job_idx=0)
            return [job.return_value for job in returns if job.return_value is not None]
        except KeyboardInterrupt:
            context.stop()
        except Exception as error:  # each launcher has its own for a worker that died
            if not context.stopped:  # or else Ctrl-C caught a worker as it started
                cause = context.address.hidden_in(f"{type(error).__name__}: {error}".strip())
                raise OSError(f"the launcher failed with {cause}\n{console.STOPPED}") from None
        return []


def _choices(override: Any) -> tuple[str, list[str]]:
    key = override.get_key_element()
    if override.is_interval_sweep():
        raise ValueError(f"{key}: an interval has no grid; list the values, or use saddlekit-tune")
    if override.is_sweep_override():
        return key, [f"{key}={value}" for value in override.sweep_string_iterator()]
    return key, [override.input_line]


def _work(
    task: Callable[[Node, Context], Any], launcher: str, context: Context, config: DictConfig
) -> Any:
    context.enter()
    if context.in_worker:
        launchers.prepare_worker(launcher, context)
    return None if context.should_stop() else task(build.plain(config), context)
