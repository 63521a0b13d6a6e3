"""Preparing a sweep's jobs so that they differ only in what is swept, or saying that they do not.

Each job usually takes the tuning that fits it, and automatic steps if none does. With
`ablate=true`, the jobs that differ only in swept values all take one tuning.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from saddlekit.experiment import console
from saddlekit.experiment.config import build
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.job import Job, prepare
from saddlekit.experiment.launch.grid import Grid
from saddlekit.experiment.spec import Spec, setting
from saddlekit.experiment.steps import choice
from saddlekit.experiment.steps.choice import Steps
from saddlekit.problems.base import Problem

_MOST_NAMED = 3  # The warning names this many variants for each way of getting steps.


def single_job(config: Node) -> Job:
    """Prepare a single run. With `ablate=true`, its given settings replace those of a tuning."""
    return prepare(config, _held_steps(config, [config]) if config["ablate"] else None)


def jobs_of(grid: Grid) -> list[Job]:
    """Prepare every job of a sweep, in the grid's order, so a bad value raises before any runs."""
    configs = grid.configs()
    if len({config["ablate"] for config in configs}) > 1:
        raise ValueError("ablate takes one value in a sweep")
    if not configs[0]["ablate"]:
        return _warned_if_mixed([prepare(config) for config in configs])

    # A family is a set of jobs that differ only in swept values.
    unswept = [tuple(overrides) for overrides in grid.unswept_overrides()]
    families: dict[tuple[str, ...], list[Node]] = {}
    for overrides, config in zip(unswept, configs, strict=True):
        families.setdefault(overrides, []).append(config)

    held = {}
    for overrides, family in families.items():
        try:
            [base] = grid.configs([list(overrides)])
        except ValueError:  # A swept key may have no default.
            base = family[0]
        held[overrides] = _held_steps(base, family)
    return [prepare(config, held[key]) for key, config in zip(unswept, configs, strict=True)]


def _held_steps(base: Node, family: Sequence[Node]) -> Steps | None:
    """Return the tuned steps that a family of jobs shares.

    Args:
        base: The family's config without the swept overrides.
        family: The configs of its jobs.

    Returns:
        The steps, or None if the family has no step sizes to hold, or was given them all.

    Raises:
        ValueError: If `steps` is auto or theory, or if step sizes are needed and no tuning has
            them.
    """
    for config in family:
        if config["steps"] in ("auto", "theory"):
            raise ValueError(
                f"ablate=true keeps tuned settings, so it cannot go with steps={config['steps']}"
            )
    for candidate in _candidates(base, family):
        # A candidate may lack a setting that is needed. Each job names its own bad values later.
        with suppress(ValueError, TypeError):
            steps = _steps_of(candidate)
            if steps and steps.source == "tuned":
                return steps._replace(notes=[_what_is_held(candidate, steps), *steps.notes])
    for config in family:
        steps = _steps_of(config)
        if steps and steps.way == choice.AUTOMATIC:
            algo = build.name_of(config["algo"])
            problem = build.name_of(config["problem"])
            raise ValueError(
                f"ablate=true keeps tuned settings, but {algo} has none for {problem};"
                " run saddlekit-tune first, or give algo.eta_x and algo.eta_y"
            )
    return None


def _candidates(base: Node, family: Sequence[Node]) -> Iterator[Node]:
    """Yield the configs whose tuning may be held, with the most fitting first."""
    yield base
    yield _with_no_settings(base)
    # The tuning may have been made for one of the swept values.
    yield from family
    yield from map(_with_no_settings, family)


def _with_no_settings(config: Node) -> Node:
    """Return the config with every setting of its algorithm left null."""
    algo = config["algo"] | dict.fromkeys(build.arguments(config["algo"]))
    return build.completed(config | {"algo": algo})


def _steps_of(config: Node) -> Steps | None:
    """Return the steps that a config would take, or None for an estimator, which finds its own."""
    spec = Spec.from_config(config)
    problem = spec.case.build(spec.seed)
    if not isinstance(problem, Problem):
        return None
    return choice.choose(spec, problem, spec.case.dataset())


def _what_is_held(config: Node, steps: Steps) -> str:
    """Return the note that tells the user which tuned values an ablation keeps."""
    spec = Spec.from_config(config)
    values = " ".join(setting(*item) for item in steps.settings.items())
    return (
        f"Where {spec.variant.algo.name} is given no other value, it keeps what was tuned"
        f" on {spec.case.problem.label}: {values}."
    )


def _warned_if_mixed(jobs: list[Job]) -> list[Job]:
    """Return the jobs, after a warning if they get their step sizes in different ways.

    That one warning takes the place of the notes of all the jobs that found no tuning.
    """
    by_way: dict[str, list[Job]] = {}
    for job in jobs:
        if job.way_to_steps:
            by_way.setdefault(job.way_to_steps, []).append(job)
    if len(by_way) < 2:
        return jobs
    has_one_problem = len({job.spec.case.problem for job in jobs}) == 1
    ways = [f"{way} for {_listed(own, has_one_problem)}" for way, own in by_way.items()]
    console.warn(
        "these runs get their steps in different ways, so they differ in more than what is swept."
        f" The steps are {'; '.join(ways)}."
        " With ablate=true, all that is not swept keeps its tuned value."
    )
    for job in by_way.get(choice.AUTOMATIC, []):
        job.notes = []
    return jobs


def _listed(jobs: list[Job], has_one_problem: bool) -> str:
    """Name the first few variants among these jobs, and count the rest."""

    def name(spec: Spec) -> str:
        algo = spec.variant.algo.label
        return algo if has_one_problem else f"{algo} on {spec.case.problem.label}"

    names = list(dict.fromkeys(name(job.spec) for job in jobs))
    others = len(names) - _MOST_NAMED
    return ", ".join(names[:_MOST_NAMED]) + (f" and {others} more" if others > 0 else "")
