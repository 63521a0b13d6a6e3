"""A contestant in a tuning or a comparison: one variant of an algorithm, on one Case."""

from collections.abc import Iterable
from dataclasses import asdict, replace
from functools import lru_cache

from saddlekit import _checks
from saddlekit.algorithms.base import Algorithm
from saddlekit.experiment import console, headlines
from saddlekit.experiment.config import build
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.config.options import Options
from saddlekit.experiment.job import data_tags, default_study
from saddlekit.experiment.outcome import Outcome
from saddlekit.experiment.run import Progress, contest_problem, measure_for, run, set_up
from saddlekit.experiment.scoring import measures, reference
from saddlekit.experiment.scoring.measures import Measure
from saddlekit.experiment.scoring.reference import NO_ROWS
from saddlekit.experiment.spec import Spec, in_words
from saddlekit.experiment.steps import choice, tuned
from saddlekit.problems.base import Problem
from saddlekit.run import sketch
from saddlekit.run.result import Interrupted

# The rows in the history of a run with the usual budget, and of one with a longer budget.
_ROWS = 20
_ROWS_IF_LONGER = 10


class Contestant:
    """It holds only plain values, so that it travels lightly. Making one checks its config.

    Attributes:
        spec: Its run with no settings filled in, from which `spec_for` makes every other.
        about: What its entry in a tuned file is known by.
        config: For the keys under `tune` and `compare`.
    """

    def __init__(self, config: Node) -> None:
        if config["ablate"]:
            raise ValueError("ablate is for saddlekit-train, since this command tunes each variant")
        self.config = config
        self.options = Options.from_config(config)
        self.spec = spec = replace(Spec.from_config(config), is_contest=True)
        self.case = spec.case
        self.algo = spec.variant.algo
        problem = self.case.build(spec.seed)
        data = self.case.dataset()
        if not isinstance(problem, Problem):
            raise ValueError("this problem chooses its own steps; try problem=robust_logistic")
        choice.asked_algorithm(spec, problem.n)
        unscaled = replace(spec, variant=replace(spec.variant, lr_multiplier=None))
        self._trains_network = set_up(unscaled, problem).method.trains_network
        if not self.case.limits:
            raise ValueError("a budget is needed: set epochs, iterations or seconds")
        if spec.variant.lr_multiplier is not None:
            _checks.number("lr_multiplier", spec.variant.lr_multiplier)
            console.warn_once("lr_multiplier applies only to untuned runs that train a network")
        self.n = problem.n
        self.study = self.options.study or default_study(self.case.problem.name, data)
        self.data_tags = data_tags(data)
        self.subject = choice.subject(spec, problem, data) | self.case.tolerances
        self.about = {"algo": self.algo.name, "given": self.algo.given}
        self.about |= {"subject": self.subject, "budget": self.case.limits}
        self.name = (
            f"{self.algo.label} on {self.case.problem.name} for {in_words(self.case.limits)}"
        )
        self.sketch = [f"{number:.9g}" for number in sketch.of_problem(problem)]
        self.headline = headlines.of_problem(problem)
        self.measure_kind = measures.kind_for(problem)

    def asked(self) -> Algorithm:
        """Never kept, since a worker unpickles its task before it can import a user's class."""
        return build.algorithm(self.algo.node, self.n)

    def problem(self, seed: int) -> Problem:
        return contest_problem(self.case, seed)

    def measure(self, seed: int) -> Measure:
        return measure_for(self.problem(seed))

    def least_score(self, seed: int) -> float:
        """What no settings could beat."""
        if self.case.tolerances:
            return 0.0
        return _least(self.measure(seed), self.case.start_scale, seed * self.case.is_drawn)

    def spec_for(self, settings: Node, seed: int, stretch: int = 1) -> Spec:
        """Its run with these settings for what it leaves open, and `stretch` times the budget."""
        limits = {unit: stretch * amount for unit, amount in self.case.limits.items()}
        case = replace(self.case, budget=replace(self.case.budget, **limits))
        variant = self.spec.variant
        if settings or not self._trains_network:
            variant = replace(variant, lr_multiplier=None)
        every = self.spec.record_every
        if every is None and "epochs" in limits:
            every = limits["epochs"] / (_ROWS if stretch == 1 else _ROWS_IF_LONGER)
        elif every is None and "seconds" in limits:
            every = NO_ROWS  # measuring would empty the processor's caches
        return Spec(case, variant, seed, settings, every, is_contest=True)


def run_unless_stopped(spec: Spec, progress: Progress | None, score_only: bool = False) -> Outcome:
    """As `run`, but an interrupt is raised, since half a contest's run is of no use."""
    outcome = run(spec, progress, score_only=score_only)
    if outcome.status == "interrupted" and outcome.result:
        raise Interrupted(outcome.result)
    return outcome


def distinct(configs: Iterable[Node]) -> list[Contestant]:
    """Sweeping p over an algorithm that has none gives the same contestant more than once.

    Raises:
        ValueError: If two that differ would have one entry in a tuned file, and one row in a table.
    """
    found: dict[str, Contestant] = {}
    for contestant in map(Contestant, configs):
        identity = tuned.identity(contestant.about)
        ours = _keys(contestant.spec)
        theirs = _keys(found.get(identity, contestant).spec)
        for key in ours:
            if ours[key] != theirs[key]:
                raise ValueError(f"{key} takes one value in a tuning or a comparison")
        found[identity] = contestant
    return list(found.values())


def _keys(spec: Spec) -> Node:
    """The values of a Spec under the config keys that a message would name."""
    variant = asdict(spec.variant) | {"algo": spec.variant.algo.target}
    return variant | vars(spec.case) | {"record_every": spec.record_every}


@lru_cache(maxsize=8)
def _least(measure: Measure, start_scale: float, seed: int) -> float:
    return reference.least(measure, build.start(measure.problem, start_scale, seed), {}).value
