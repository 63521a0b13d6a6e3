"""A contestant in a tuning or a comparison: one variant of an algorithm, on one Case.

Tunings and comparisons are both called contests, since both rank many runs by one score.
"""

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

# A history divides the usual budget into this many intervals, and a longer budget into fewer. Both
# numbers were chosen by judgement.
_ROWS = 20
_ROWS_IF_LONGER = 10


class Contestant:
    """One variant of an algorithm on one Case, from which all its runs in a contest are made.

    It holds only plain values, so that it is cheap to send to a worker. Making one checks its
    config, and raises ValueError for a bad value.

    Attributes:
        config: The composed config, which is kept for its keys under `tune` and `compare`.
        spec: Its run with no settings filled in, from which `spec_for` makes every other.
        n: The problem's number of samples.
        study: The name of its MLflow experiment.
        subject: The problem, data and tolerances for which its tuning is good.
        about: The fields that identify its entry in a tuned file.
        sketch: A few numbers that change if the problem's code or data does.
        headline: The measures to lead with, each with the direction in which it is better.
        measure_kind: The class of `Measure` that scores its runs.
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
        """Build the algorithm with only the settings that the user gave.

        The result is never kept, since a worker unpickles its task before it can import a user's
        class.
        """
        return build.algorithm(self.algo.node, self.n)

    def problem(self, seed: int) -> Problem:
        return contest_problem(self.case, seed)

    def measure(self, seed: int) -> Measure:
        return measure_for(self.problem(seed))

    def least_score(self, seed: int) -> float:
        """Return the score that no settings could beat on this seed's problem."""
        if self.case.tolerances:
            return 0.0
        return _reference_value(
            self.measure(seed), self.case.start_scale, seed * self.case.is_drawn
        )

    def spec_for(self, settings: Node, seed: int, stretch: int = 1) -> Spec:
        """Return the Spec of one of its runs.

        Args:
            settings: Values for the settings that the variant leaves null. An untuned run has none.
            seed: The run's seed.
            stretch: The factor by which the budget is multiplied.
        """
        limits = {unit: stretch * amount for unit, amount in self.case.limits.items()}
        case = replace(self.case, budget=replace(self.case.budget, **limits))
        variant = self.spec.variant
        if settings or not self._trains_network:
            variant = replace(variant, lr_multiplier=None)
        every = self.spec.record_every
        if every is None and "epochs" in limits:
            every = limits["epochs"] / (_ROWS if stretch == 1 else _ROWS_IF_LONGER)
        elif every is None and "seconds" in limits:
            # Measuring in mid-run would empty the processor's caches, and slow a timed run down.
            every = NO_ROWS
        return Spec(case, variant, seed, settings, every, is_contest=True)


def run_unless_stopped(spec: Spec, progress: Progress | None, score_only: bool = False) -> Outcome:
    """Call `run`, but raise `Interrupted` on a stop, since a contest cannot use half a run."""
    outcome = run(spec, progress, score_only=score_only)
    if outcome.status == "interrupted" and outcome.result:
        raise Interrupted(outcome.result)
    return outcome


def distinct(configs: Iterable[Node]) -> list[Contestant]:
    """Return the contestants of these configs, without repeats.

    Repeats arise from sweeping p over an algorithm that has no p.

    Raises:
        ValueError: If two that differ would have one entry in a tuned file, and one row in a table.
    """
    found: dict[str, Contestant] = {}
    for contestant in map(Contestant, configs):
        identity = tuned.identity(contestant.about)
        ours = _values_by_key(contestant.spec)
        theirs = _values_by_key(found.get(identity, contestant).spec)
        for key in ours:
            if ours[key] != theirs[key]:
                raise ValueError(f"{key} takes one value in a tuning or a comparison")
        found[identity] = contestant
    return list(found.values())


def _values_by_key(spec: Spec) -> Node:
    """Return the values of a Spec under the config keys that a message would name."""
    variant = asdict(spec.variant) | {"algo": spec.variant.algo.target}
    return variant | vars(spec.case) | {"record_every": spec.record_every}


@lru_cache(maxsize=8)
def _reference_value(measure: Measure, start_scale: float, seed: int) -> float:
    """Return the measure's least value, which may take a reference solve."""
    return reference.least(measure, build.start(measure.problem, start_scale, seed), {}).value
