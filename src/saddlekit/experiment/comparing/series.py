"""A series is one choice of a contestant's settings, on several seeds."""

import json
import math
from dataclasses import dataclass

import pandas as pd
from omegaconf import DictConfig

from saddlekit import _checks
from saddlekit.experiment import behaviour
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.contest import Contestant
from saddlekit.experiment.outcome import Outcome
from saddlekit.experiment.report.names import listed
from saddlekit.experiment.report.standings import LONGER, STRETCH, TUNED, UNTUNED
from saddlekit.experiment.spec import Spec, in_words, setting
from saddlekit.experiment.tuning.trials import FIRST_SEED

# With `compare.quick`, at most this many seeds are run.
_QUICK_SEEDS = 3
# The longer runs get a third of the seeds, but at least this many if there are enough. These counts
# were chosen by judgement.
_LEAST_LONGER_SEEDS = 7


@dataclass(frozen=True)
class Series:
    """The runs of one contestant with one choice of settings.

    Attributes:
        contestant: The algorithm and its Case.
        kind: One of TUNED, UNTUNED and LONGER. The last is untuned, with `STRETCH` times the
            budget.
        seeds: The seeds to run.
        tuning: The result of the search whose settings it takes, or None if it is untuned.
    """

    contestant: Contestant
    kind: str
    seeds: list[int]
    tuning: Node | None = None

    @property
    def name(self) -> str:
        which = f"tuning {self.tuning['seed']}" if self.tuning else self.kind
        return f"{self.contestant.name}, {which}"

    @property
    def behaviour_key(self) -> str:
        """Its entry in `sweep.behaviour`. The longer runs share that of the untuned ones."""
        return behaviour.key_of_runs(self.contestant.spec_for(self.spec(0).settings, 0))

    def spec(self, seed: int) -> Spec:
        """Return the Spec of its run on this seed."""
        settings = self.tuning["settings"] if self.tuning else {}
        return self.contestant.spec_for(settings, seed, STRETCH if self.kind == LONGER else 1)

    def rows(self, seed: int, outcome: Outcome) -> pd.DataFrame:
        """Return one run's history, with its seed, its ending and its departures."""
        result = outcome.result
        rows = outcome.rows()
        if "score" not in rows:
            # A run that raised was never scored, but its objective may be the very measure.
            is_measured = self.contestant.measure_kind.is_in_history and "objective" in rows
            scores = rows["objective"] if is_measured else math.nan
            # The column goes before `status` and `message`, as it does for any other run.
            rows.insert(len(rows.columns) - 2, "score", scores)
        return rows.assign(
            seed=seed,
            state_bytes=result.state_bytes if result else math.nan,
            departures=listed(result.method.departures if result and result.method else ()),
        )

    def labelled(self, rows: pd.DataFrame) -> pd.DataFrame:
        """Add the columns that tell these runs from the others of a comparison."""
        contestant = self.contestant
        spec = self.spec(self.seeds[0])
        return rows.assign(
            problem=spec.case.problem.name,
            case=json.dumps(contestant.subject),
            subject=", ".join(setting(*item) for item in contestant.subject.items()),
            n=contestant.n,
            is_drawn=spec.case.is_drawn,
            measure=contestant.measure_kind.name,
            how=contestant.measure_kind.how,
            has_tolerance=bool(spec.case.tolerances),
            algo=contestant.algo.name,
            given=json.dumps(contestant.algo.given),
            variant=contestant.algo.label,
            kind=self.kind,
            tuning=self.tuning["seed"] if self.tuning else None,
            budget=in_words(contestant.case.limits),
            budget_calls=(spec.case.budget.epochs or math.inf) * contestant.n,
            **{name: spec.algo.given.get(name) for name in ("batch_size", "p")},
        )


def reported_seeds(options: DictConfig) -> range:
    """Return the seeds that a comparison reports on, given its keys under `compare`."""
    count = _checks.integer("compare.seeds", options.seeds, high=FIRST_SEED)
    # A config that an earlier release saved has no such key.
    first = options.get("first_seed", 0)
    first = _checks.integer("compare.first_seed", first, low=0, high=FIRST_SEED - count)
    return range(first, first + (min(count, _QUICK_SEEDS) if options.quick else count))


def series_of(
    contestant: Contestant, tunings: list[Node], seeds: range, with_untuned: bool
) -> list[Series]:
    """Return a series for each tuning and, `with_untuned`, the untuned and the longer ones."""
    # The seeds are dealt out to the tunings, in the same way for every algorithm. Tunings beyond
    # those of `tune.seeds` add further seeds in proportion.
    asked = len(set(contestant.config["tune"]["seeds"]))
    count = len(seeds)
    dealt = [seeds.start + at for at in range(max(count * len(tunings) // asked, count))]
    found = [
        Series(contestant, TUNED, dealt[at :: len(tunings)], tuning)
        for at, tuning in enumerate(tunings[: len(dealt)])
    ]
    if with_untuned:
        # With every seed, the longer runs would take more time than all the rest.
        fewer = max(count // 3, min(count, _LEAST_LONGER_SEEDS))
        found.append(Series(contestant, UNTUNED, list(seeds)))
        found.append(Series(contestant, LONGER, list(seeds[:fewer])))
    return found
