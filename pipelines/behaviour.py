"""The cheap stage: run one seed of every curve of a study, and write down what was seen.

The costly stage depends on that file and not on the source, so an edit that changes no result
repeats no run. One seed can miss a rare branch, which is why a release reruns everything.
"""

import json
import os
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import hydra
import pandas as pd
from hydra.core.global_hydra import GlobalHydra
from hydra.types import HydraContext, RunMode
from joblib import Parallel, delayed

from pipelines import plans, sources
from saddlekit._files import write_bytes
from saddlekit.experiment import behaviour, console
from saddlekit.experiment.comparing import lineup
from saddlekit.experiment.comparing.references import solve_reference
from saddlekit.experiment.comparing.series import Series, reported_seeds, series_of
from saddlekit.experiment.config import schema
from saddlekit.experiment.config.paths import CONF
from saddlekit.experiment.contest import Contestant, run_unless_stopped
from saddlekit.experiment.launch import ablation
from saddlekit.experiment.launch.grid import Grid, with_seeds
from saddlekit.experiment.outcome import Outcome
from saddlekit.experiment.run import steady_numerics
from saddlekit.experiment.spec import Spec, digest

# A probe is a call that gives one entry of the behaviour file, and is kept under that entry's key.
Probes = dict[str, Callable[[], str]]

# A change beyond this many significant digits is no change of behaviour. The number was chosen by
# judgement.
_DIGITS = 7
# Where a run ends by the clock, its probe ends after this many iterations.
_ITERATIONS_FOR_SECONDS = 200


def main(study: str) -> None:
    """Run a study's probes in parallel, and write its behaviour file and its file of sources."""
    plan = plans.plan_of(study)
    before = sources.snapshot()
    schema.register()
    with console.short_errors(), hydra.initialize_config_dir(str(CONF), version_base="1.3"):
        grid_of = partial(_grid, "compare" if plan.is_comparison else "config", plan.overrides)
        runs, probes = (_comparison_probes if plan.is_comparison else _training_probes)(*grid_of())
    # Where this backend forks, its workers repeat no import. Each has a core to itself.
    os.environ["OMP_NUM_THREADS"] = "1"
    workers = Parallel(n_jobs=-1, backend="multiprocessing", batch_size=1)
    seen = workers(delayed(_probe_steadily)(probe) for probe in probes.values())
    content: dict[str, object] = {"overrides": plan.overrides, "runs": digest(runs)}
    content |= {"seen": dict(zip(probes, seen, strict=True))}
    write_bytes(plans.behaviour_file(study), json.dumps(content, indent=1).encode())
    write_bytes(plans.sources_file(study), json.dumps(before).encode())


def _grid(config_name: str, overrides: list[str]) -> tuple[Grid, list[str]]:
    """Return the grid that the study's command would have, and its arguments for a sweeper."""
    loader = GlobalHydra.instance().config_loader()
    config = loader.load_configuration(config_name, overrides, RunMode.MULTIRUN)
    arguments = list(config.hydra.overrides.task)
    if config_name == "config":
        arguments = with_seeds(config, arguments)
    return Grid(HydraContext(loader, callbacks=None), config, arguments), arguments  # type: ignore[arg-type]


def _comparison_probes(grid: Grid, arguments: list[str]) -> tuple[list[object], Probes]:
    """Return every run that a comparison would make, and probes of its curves and references."""
    options = grid.config.compare
    runs = list[object]()
    probes = Probes()
    contestants = lineup.contestants(grid, arguments)
    tunings = lineup.tunings(grid, contestants, may_search=False)
    for contestant, own in zip(contestants, tunings, strict=True):
        if options.references:
            reference = partial(_probe_reference, contestant)
            probes.setdefault(behaviour.key_of_reference(contestant.case), reference)
        for series in series_of(contestant, own, reported_seeds(options), options.untuned):
            runs.append([series.name, series.spec(0), series.seeds])
            probes.setdefault(series.behaviour_key, partial(_probe_series, series))
    return runs, probes


def _training_probes(grid: Grid, _: list[str]) -> tuple[list[object], Probes]:
    """Return every run that a training sweep would make, and a probe for each of its curves."""
    jobs = ablation.jobs_of(grid)
    probes = Probes()
    for job in jobs:
        probes.setdefault(behaviour.key_of_runs(job.spec), partial(_probe_run, job.spec))
    return [job.spec for job in jobs], probes


def _probe_steadily(probe: Callable[[], str]) -> str:
    with steady_numerics():
        return probe()


def _probe_series(series: Series) -> str:
    """Run the first seed of a comparison's series, and sum up what it did."""
    outcome = _repeatable_run(series.spec(0))
    return _summary(series.name, outcome, series.labelled(series.rows(0, outcome)))


def _probe_run(spec: Spec) -> str:
    """Run a Spec, and sum up its rows together with its memory, method and algorithm."""
    outcome = _repeatable_run(spec)
    result = outcome.result
    about = [result.state_bytes, result.method, result.algorithm] if result else None
    return _summary(spec.variant.algo.label, outcome, outcome.rows().assign(about=repr(about)))


def _probe_reference(contestant: Contestant) -> str:
    """Solve for a problem's reference Φ*, and return its value and its source as text."""
    value, source = solve_reference(contestant, 0, {})
    # Gaps may be a billionth of this value, so it keeps more digits than a run's do.
    return f"{contestant.case.problem.name}: {value:.11g} from {source}"


def _repeatable_run(spec: Spec) -> Outcome:
    """Run a Spec, with a fixed number of iterations in the place of any budget in seconds."""
    budget = spec.case.budget
    if budget.seconds is not None:
        budget = replace(budget, seconds=None, iterations=_ITERATIONS_FOR_SECONDS)
        spec = replace(spec, case=replace(spec.case, budget=budget))
    return run_unless_stopped(spec, None)


def _summary(name: str, outcome: Outcome, rows: pd.DataFrame) -> str:
    """Return a run's ending, for the reader of a diff, and a digest of every rounded row."""
    rounded = rows.drop(columns="seconds").to_csv(float_format=f"%.{_DIGITS}g")
    last = rows.iloc[-1]
    ending = (
        f"{last.get('objective', float('nan')):.{_DIGITS}g} at {last['oracle_calls']:.0f} calls"
    )
    return f"{name}: {outcome.status}, {ending}, {digest(rounded)}"
