"""Expanding a sweep into jobs."""

import itertools
import math
import shlex
from collections.abc import Iterable
from pathlib import Path

from hydra.core.override_parser.overrides_parser import OverridesParser
from hydra.core.override_parser.types import Override, RangeSweep
from hydra.types import HydraContext
from omegaconf import DictConfig

from saddlekit.experiment import console
from saddlekit.experiment.config import build
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.config.schema import SPELLINGS
from saddlekit.experiment.launch import launchers, slurm
from saddlekit.experiment.launch.context import context_for
from saddlekit.experiment.spec import Spec

# A larger sweep is refused before any config is composed, which would take hours. The limit was
# chosen by judgement, and tests/test_spec.py checks that it is enforced.
MOST_JOBS = 100_000
# Hydra composes about ten configs a second, so from this many jobs the wait needs explaining.
_MANY_JOBS = 200


def job_config(composed: DictConfig) -> Node:
    """Return a job's config as plain values. A command that Slurm has requeued gets `resume`."""
    config = build.plain(composed)
    return config | {"resume": True} if slurm.restarts() else config


def with_seeds(config: DictConfig, arguments: list[str]) -> list[str]:
    """Put a preset's seeds before the command line's overrides, which may then replace them."""
    seeds = config.sweep.seeds
    return [f"seed={','.join(map(str, seeds))}", *arguments] if seeds else arguments


class Grid:
    """The command line's sweep, crossed with each line of `sweep.variants`.

    An axis is the list of overrides for one key, such as ["p=0.1", "p=0.5"]. A line's jobs are the
    Cartesian product of its axes.

    Attributes:
        hydra: Hydra's context, whose loader composes each job's config.
        config: The command's own composed config.
        launcher: The config of Hydra's launcher.
        context: What the command passes to its jobs.
        folder: The sweep's folder.
        variants: The overrides on each line of `sweep.variants`.
        rivals: One override that sweeps `sweep.algorithms`, or none if that is empty.
        overrides: The overrides of each job.
    """

    def __init__(self, hydra: HydraContext, config: DictConfig, arguments: list[str]) -> None:
        self.hydra = hydra
        self.config = config
        self.launcher = config.hydra.launcher
        self.context = context_for(config.hydra)
        self.context.is_spread = launchers.is_spread(self.launcher)
        self.folder = Path(config.hydra.sweep.dir).resolve()
        self.variants = [shlex.split(line) for line in config.sweep.variants] or [[]]
        # A config that an earlier release saved has no such key.
        algorithms = config.sweep.get("algorithms")
        self.rivals = [f"algo={','.join(algorithms)}"] if algorithms else []
        self._parser = OverridesParser.create(config_loader=hydra.config_loader)
        self._composed: dict[tuple[str, ...], Node] = {}

        self._lines = [self._axes([*self.rivals, *line], arguments) for line in self.variants]
        _check_size(sum(math.prod(map(len, axes)) for axes in self._lines))
        self.overrides = [list(job) for axes in self._lines for job in itertools.product(*axes)]

    def unswept_overrides(self) -> list[list[str]]:
        """Return each job's overrides, without the values that its line sweeps.

        The choice of an algorithm, a problem or another config group always stays.
        """
        found = []
        for axes in self._lines:
            stays = [len(axis) < 2 or self._chooses_an_option(axis[0]) for axis in axes]
            found += [list(itertools.compress(job, stays)) for job in itertools.product(*axes)]
        return found

    def _chooses_an_option(self, override: str) -> bool:
        """Return whether an override picks from a config group, as `algo=pvr` does."""
        group = override.lstrip("+~").partition("=")[0].partition("@")[0]
        return bool(self.hydra.config_loader.get_group_options(group))

    def choices(self, arguments: list[str]) -> dict[str, list[str]]:
        """Return the axis of each key: its one override, or one for each value that it sweeps."""
        return dict(map(_axis_of, self._parser.parse_overrides(arguments)))

    def expand(self, preset: list[str], arguments: list[str]) -> list[list[str]]:
        """Return the overrides of each job in a preset's sweep, with `arguments` laid over it."""
        return [list(job) for job in itertools.product(*self._axes(preset, arguments))]

    def configs(self, jobs: list[list[str]] | None = None) -> list[Node]:
        """Compose a config from each job's overrides, by default for the grid's own jobs."""
        jobs = jobs or self.overrides
        if not jobs:
            raise ValueError("algo matches none of this sweep's variants")
        if sum(tuple(overrides) not in self._composed for overrides in jobs) >= _MANY_JOBS:
            console.say(
                f"This sweep has {len(jobs):,} jobs. All are checked before the first starts."
            )
        return [self._config(tuple(overrides)) for overrides in jobs]

    def note_sources(self, specs: Iterable[Spec]) -> None:
        """Record the commit and the user's own files in the context.

        Call it once every job is built, so that all the modules that they need are imported.
        """
        composed = [list(overrides) for overrides in self._composed]
        self.context.note_sources(specs, self.config.hydra, composed)

    def _config(self, overrides: tuple[str, ...]) -> Node:
        if overrides not in self._composed:
            composed = self.hydra.config_loader.load_sweep_config(self.config, list(overrides))
            self._composed[overrides] = job_config(composed)
        return self._composed[overrides]

    def _axes(self, preset: list[str], arguments: list[str]) -> list[list[str]]:
        ours = self.choices(preset)
        theirs = self.choices(arguments)
        # algo= on the command line picks among a preset's variants. Any other key overrides them.
        if "algo" in ours and "algo" in theirs:
            picked = set(map(_usual_spelling, theirs["algo"]))
            theirs["algo"] = [each for each in ours["algo"] if _usual_spelling(each) in picked]
        return list((ours | theirs).values())


def _usual_spelling(override: str) -> str:
    name = override.partition("=")[2]
    return SPELLINGS.get(name, name)


def _axis_of(override: Override) -> tuple[str, list[str]]:
    """Return an override's key and its axis. Raise ValueError for a sweep that cannot be listed."""
    key = override.get_key_element()
    value = override.value()
    if override.is_interval_sweep():
        raise ValueError(f"{key}: an interval has no grid; list the values, or use saddlekit-tune")
    if isinstance(value, RangeSweep):
        # A range is counted first, since even listing its values could take hours.
        if not value.step:
            raise ValueError(f"{key}: a range needs a step other than 0")
        _check_size(math.ceil(((value.stop or 0) - (value.start or 0)) / value.step))
    if override.is_sweep_override():
        return key, [f"{key}={each}" for each in override.sweep_string_iterator()]
    return key, [str(override.input_line)]


def _check_size(jobs: int) -> None:
    if jobs > MOST_JOBS:
        raise ValueError(
            f"this sweep has {jobs:,} jobs or more, and the limit is {MOST_JOBS:,}; "
            "split it into several commands"
        )
