"""The runs that a search makes, and what it learns from each."""

import math
import sys
from dataclasses import replace
from statistics import fmean

from saddlekit.experiment.config import build
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.contest import Contestant, run_unless_stopped
from saddlekit.experiment.launch.context import Context
from saddlekit.experiment.outcome import Outcome, has_ended_above_its_start, score
from saddlekit.experiment.spec import Spec

# Runs are reported on seeds below this, and tuned on seeds from it on.
FIRST_SEED = 1_000_000
# Every tuning's winner is scored on these, and the best becomes the default.
_VALIDATION_SEEDS = range(FIRST_SEED, FIRST_SEED + 6)
# A trial is stopped once it has cost this many times the best on its seed. This threshold and the
# next were chosen by judgement, and tests/test_tuning.py checks that a trial is cut short.
_HOPELESS_COST_RATIO = 3
# No trial is cut below this many epochs, so that one lucky leap to the tolerance starves no sound
# trial.
_LEAST_EPOCHS = 30


class Trials:
    """Runs a contestant with the settings that a search draws, and keeps count of its failures."""

    def __init__(self, contestant: Contestant, context: Context) -> None:
        self._contestant = contestant
        self._context = context
        self._runs = 0
        self._raised: list[Outcome] = []
        # This holds, for each seed, the fewest oracle calls in which a run has met the tolerance.
        self._least_costs: dict[int, float] = {}

    def rank(self, settings: Node, seed: int) -> float:
        """Run these settings on a seed, and return the number that the search minimises.

        It is the run's score, as a report would give it, unless the run falls hopelessly behind. A
        search must also tell apart runs that missed a tolerance, whose scores are all infinite.
        Those get

            calls · (1 + log(1 + stationarity/tolerance)),

        where calls is at least the whole budget. So the further off they ended, the worse they
        rank.
        """
        contestant = self._contestant
        spec = self._cut_short(contestant.spec_for(settings, seed))
        if spec.variant.as_published and _departs(spec, contestant.n):
            return math.inf
        outcome = run_unless_stopped(spec, self._context.raise_if_stopped, score_only=True)
        self._runs += 1
        if outcome.traceback:
            self._raised.append(outcome)
        found = score(outcome)
        if outcome.has_tolerance and found < math.inf and has_ended_above_its_start(outcome):
            # Long steps can reach a plateau of a bounded loss, where every gradient is small.
            return math.inf
        if outcome.has_tolerance:
            self._least_costs[seed] = min(found, self._least_costs.get(seed, math.inf))
        if found < math.inf or outcome.is_lost or not outcome.has_tolerance:
            return found

        # The run spent its budget, or stalled, without meeting the tolerance.
        last = outcome.history.iloc[-1]
        spent = max(last["oracle_calls"], contestant.n * (spec.case.budget.epochs or 0))
        left = max(last["stationarity_x"], last["stationarity_y"])
        found = spent * (1 + math.log1p(left / min(spec.case.tolerances.values())))
        return math.inf if math.isnan(found) else float(found)

    def _cut_short(self, spec: Spec) -> Spec:
        """Cap the run's budget at a multiple of the least cost of the tolerance on its seed."""
        budget = spec.case.budget
        least = self._least_costs.get(spec.seed, math.inf)
        epochs = max(_HOPELESS_COST_RATIO * least / self._contestant.n, _LEAST_EPOCHS)
        if epochs >= (budget.epochs or math.inf):
            return spec
        return replace(spec, case=replace(spec.case, budget=replace(budget, epochs=epochs)))

    def validated(self, settings: Node) -> float:
        """Return the mean of `rank` on the seeds that every search's winner is run on."""
        return fmean(self.rank(settings, seed) for seed in _VALIDATION_SEEDS)

    def failures(self) -> str:
        """Say how many runs raised an exception, or return "" if none did.

        Raises:
            ValueError: If every run did, since the search then learnt nothing.
        """
        if not self._raised:
            return ""
        first = self._raised[0]
        if len(self._raised) == self._runs:
            print(first.traceback, end="", file=sys.stderr)
            raise ValueError(f"every run {first.message}")
        return f"{len(self._raised)} of {self._runs} runs {first.message}"


def _departs(spec: Spec, n: int) -> bool:
    """Return whether the settings that were drawn switch off part of the published algorithm."""
    return bool(build.algorithm(spec.algo.node, n).as_published(n).departures())
