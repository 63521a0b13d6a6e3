"""From a composed config to a Job: a Spec that has been checked, with all that is logged of it."""

import json
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from saddlekit.data import Dataset
from saddlekit.experiment import behaviour, console, earlier, fits, headlines, store
from saddlekit.experiment.config import build
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.config.options import Options
from saddlekit.experiment.run import set_up
from saddlekit.experiment.spec import Spec
from saddlekit.experiment.steps import choice
from saddlekit.experiment.store import CHECKPOINT, Record
from saddlekit.method.method import Method
from saddlekit.problems.base import Problem
from saddlekit.run import sketch


@dataclass
class Job:
    """One run of training. It holds only plain values, so a worker can always unpickle it.

    Attributes:
        spec: The run, with the tuned or theoretical settings filled in.
        options: How the command handles the run, such as whether it resumes.
        stem: The start of its folder's name, by which a later command finds it.
        study: The name of its MLflow experiment.
        parameters: Its MLflow parameters, as far as they are known before the run.
        identity: Tags for what the Spec leaves open, such as the data's checksum.
        saved_config: The config that gives this very run again, whatever is tuned later.
        method: The method that will run, as a record stores it.
        departures: How it departs from the published algorithm, or None if only the run can tell.
        notes: Sentences to print before the run.
        footnotes: Sentences to print under the table of results.
        way_to_steps: How it gets its step sizes, if it has any.
        headline: The measures to lead with, each with the direction in which it is better.
        gives_worst_case: Whether the objective in its history is Φ.
        is_estimator: Whether it fits an estimator, which poses a problem of its own.
        earlier: The record of the earlier run that it resumes, if there is one.
    """

    spec: Spec
    options: Options
    stem: str
    study: str
    parameters: Node
    identity: dict[str, str]
    saved_config: Node
    method: Node | None = None
    departures: list[str] | None = None
    notes: list[str] = field(default_factory=list)
    footnotes: list[str] = field(default_factory=list)
    way_to_steps: str | None = None
    headline: dict[str, str] = field(default_factory=dict)
    gives_worst_case: bool = False
    is_estimator: bool = False
    earlier: Record | None = None


def prepare(config: Node, held: choice.Steps | None = None) -> Job:
    """Build all that a config names, so that a bad value raises ValueError before any run.

    With `resume`, it also finds the earlier run, and raises if that cannot be continued.
    An ablation passes its fixed steps as `held`, in place of those that would fit this run.
    """
    spec = Spec.from_config(config)
    options = Options.from_config(config)
    stem = stem_of(config)
    earlier_run = store.latest(stem) if options.resume else None
    problem = spec.case.build(spec.seed)
    data = spec.case.dataset()
    identity = data_tags(data)

    method = None
    way = None
    if isinstance(problem, Problem):
        steps, settings, notes, way = held or choice.choose(spec, problem, data)
        spec = replace(spec, settings=settings)
        identity["problem.sketch"] = json.dumps(sketch.of_problem(problem))
        if earlier_run:
            _check_same_problem(identity, problem, earlier_run)
            spec = _with_original_settings(spec, problem, earlier_run)
            steps = earlier_run.parameters["steps"]
        method = _checked_method(spec, problem, _checkpoint_to_resume(options, earlier_run))
        algorithm = method.algorithm
        name = spec.case.problem.name
        parameters = spec.parameters(algorithm.settings())
        headline = headlines.of_problem(problem)
    else:
        kind = fits.kind_for(problem, spec.case)
        _refuse_keys(config, kind.unused_keys)
        fit = kind(spec, problem)
        steps = "auto"
        notes = fit.notes
        algorithm = fit.algorithm
        name = fit.problem_name
        parameters = fit.parameters(algorithm.settings())
        headline = fit.headline

    identity["algorithm"] = repr(algorithm)
    if earlier_run:
        _check_same_run(identity, earlier_run)

    # Step sizes that the run chooses stay null, since giving them would be another method.
    known = algorithm.settings()
    chosen = {"algo": config["algo"] | known, "p": known.get("p"), "steps": "auto"}
    chosen["ablate"] = False
    # The saved config must run without the pipeline's behaviour file.
    chosen["sweep"] = config["sweep"] | {"behaviour": None}

    study = options.study or default_study(name, data)
    parameters |= {"steps": steps} | ({"ablate": True} if held else {})
    job = Job(spec, options, stem, study, parameters, identity, config | chosen, notes=notes)
    job.way_to_steps = way
    job.headline = headline
    job.is_estimator = not isinstance(problem, Problem)
    job.gives_worst_case = isinstance(problem, Problem) and headlines.gives_worst_case(problem)
    job.earlier = earlier_run
    if method:
        job.method = store.described(method)
        # Momentum and blocks are departures only if they come to act, which the run will show.
        is_certain = not method.estimator_momentum and method.block_size == 1
        job.departures = list(method.departures) if is_certain else None
    if config["p"] is not None and "p" not in spec.variant.algo.arguments:
        job.footnotes.append(f"{spec.variant.algo.name} has no p: its runs coincide for every p.")
    return job


def stem_of(config: Node) -> str:
    """Return the start of the folder name of this config's runs.

    Under `sweep.behaviour`, a run whose behaviour has changed gets another stem, and so is not
    taken for the stored one.
    """
    file = Options.from_config(config).behaviour
    if file:
        key = behaviour.key_of_runs(Spec.from_config(config))
        config = config | {"behaviour": behaviour.version(file, key)}
    return store.stem(config)


def data_tags(data: Dataset | None) -> dict[str, str]:
    """Return the tags that identify a data set, or none for a problem without data."""
    return {"data.name": data.name, "data.checksum": data.checksum} if data else {}


def default_study(problem: str, data: Dataset | None) -> str:
    """Return the name of the MLflow experiment for a run whose config names none."""
    return f"{problem}_{data.name}" if data else problem


def is_the_same_here(job: Job) -> bool:
    """Return whether this machine has the data and the problem that the job was prepared with."""
    case = job.spec.case
    problem = case.build(job.spec.seed)
    if not data_tags(case.dataset()).items() <= job.identity.items():
        return False
    return not (isinstance(problem, Problem) and store.is_another_problem(problem, job.identity))


def _refuse_keys(config: Node, keys: tuple[str, ...]) -> None:
    """Raise ValueError if the config sets any of these keys, which its estimator would ignore."""
    for key in keys:
        if config[key] is not build.LATER_KEYS.get(key):
            name = build.name_of(config["problem"])
            raise ValueError(f"{key} has no meaning for problem={name}; leave it out")


def _checkpoint_to_resume(options: Options, earlier_run: Record | None) -> Path | None:
    path = options.checkpoint or (earlier_run.folder / CHECKPOINT if earlier_run else None)
    return path if options.resume and path and path.exists() else None


def _checked_method(spec: Spec, problem: Problem, resumed: Path | None) -> Method:
    """Resolve the run's method. Raise ValueError if the checkpoint `resumed` is another run's."""
    setup = set_up(spec, problem, resumed)
    if resumed:
        setup.checkpoint(resumed).read()
    return setup.method


def _check_same_problem(identity: dict[str, str], problem: Problem, run: Record) -> None:
    _check_same_data(identity, run)
    if store.is_another_problem(problem, run.tags):
        raise ValueError(f"resume: the problem has changed since {run.folder}; drop resume=true")


def _check_same_data(identity: dict[str, str], run: Record) -> None:
    if run.tags.get("data.checksum") != identity.get("data.checksum"):
        raise ValueError(f"resume: {run.folder} is from another data set; drop resume=true")


def _check_same_run(identity: dict[str, str], run: Record) -> None:
    _check_same_data(identity, run)
    if run.tags["algorithm"] != identity["algorithm"]:
        raise ValueError(f"resume: {run.folder} ran {run.tags['algorithm']}; drop resume=true")


def _with_original_settings(spec: Spec, problem: Problem, run: Record) -> Spec:
    """Return the Spec with the settings that the earlier `run` began with.

    A tuning or a default may have changed since, and a resumed run must not change with it.
    """
    original = run.tags["algorithm"]
    if repr(set_up(spec, problem).method.algorithm) == original:
        return spec
    # If those settings no longer give that algorithm, `_check_same_run` refuses to go on.
    with suppress(SyntaxError, ValueError):
        settings = dict(run.method["algorithm"]) if run.method else earlier.settings_in(original)
        settings.pop("class", None)
        kept = replace(spec, settings=build.given(settings))
        if repr(set_up(kept, problem).method.algorithm) == original:
            advice = "drop resume=true for today's settings"
            console.warn_once(f"{run.folder} began as {original}, and stays so; {advice}")
            return kept
    return spec
