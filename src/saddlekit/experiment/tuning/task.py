"""Tuning one contestant from several seeds, and the entry that records it."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import count
from statistics import fmean

import numpy as np

from saddlekit import _checks
from saddlekit.algorithms.settings import declared
from saddlekit.experiment import console
from saddlekit.experiment.config import build
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.config.paths import TUNINGS
from saddlekit.experiment.contest import Contestant
from saddlekit.experiment.launch.context import Context
from saddlekit.experiment.launch.grid import Grid
from saddlekit.experiment.launch.tasks import SmallTask, complete_all
from saddlekit.experiment.scoring.measures import natural_steps
from saddlekit.experiment.spec import digest
from saddlekit.experiment.steps import staleness, tuned
from saddlekit.experiment.tuning.scale import Scales
from saddlekit.experiment.tuning.search import search
from saddlekit.experiment.tuning.space import SearchSpace, left_out, unscaled_steps
from saddlekit.experiment.tuning.trials import FIRST_SEED, Trials

# Each search has a block of this many seeds for its runs, so that searches do not share any.
_SEEDS_OF_A_TUNING = 100_000
# A stored tuning is reused only if its protocol has the same values for these keys.
_KEYS_THAT_MUST_MATCH = ("space", "start_scale", "consecutive")
# A search is still improving if its last stretch divided the gap by more than this. This threshold
# and the next were chosen by judgement.
STILL_IMPROVING = 1.5
# A gap below this share of |Φ*| is rounding error, so shrinking it is no improvement.
_ROUNDING_SHARE = 1e-9


def protocol(config: Node) -> Node:
    """Return the protocol that a config asks for, as a tuned entry records it.

    Raises:
        ValueError: If a key under `tune` is bad, or a tuning seed is also a reporting seed.
    """
    tune = config["tune"]
    _checks.integer("tune.trials", tune["trials"])
    for seed in tune["seeds"]:
        _checks.integer("each of tune.seeds", seed, low=0, high=40_000)
    if not tune["seeds"] or set(tune["seeds"]) & {*config["sweep"]["seeds"], config["seed"]}:
        raise ValueError(f"tune.seeds must be apart from the reporting seeds, got {tune['seeds']}")
    ranges = build.given(tune["space"])
    for name, bounds in ranges.items():
        is_pair = np.shape(bounds) == (2,) and np.array(bounds).dtype.kind in "if"
        if not (is_pair and 0 < bounds[0] < bounds[1]):
            raise ValueError(f"tune.space.{name} must be [low, high] above 0, got {bounds}")
    found = {"version": staleness.PROTOCOL, "trials": tune["trials"]}
    found |= {"seeds": list(dict.fromkeys(tune["seeds"])), "start_scale": config["start_scale"]}
    if (config["consecutive"] or 1) > 1:
        found["consecutive"] = config["consecutive"]
    return found | ({"space": ranges} if ranges else {})


def tune(grid: Grid, contestants: Sequence[Contestant]) -> dict[Contestant, Node]:
    """Tune the contestants, and return each one's entry for a tuned file.

    With `resume`, stored searches are not repeated.
    """
    searches = {contestant: _searches(contestant) for contestant in contestants}
    complete_all(grid, "tuning", [task for own in searches.values() for task in own])
    return {each: _entry(each, [task.found for task in own]) for each, own in searches.items()}


def _searches(contestant: Contestant) -> list["Tuning"]:
    """Return a search for each seed that is asked for, or that is stored with as many trials."""
    asked = protocol(contestant.config)
    kept = {}
    entry = stored(contestant) if contestant.options.resume else None
    if entry and entry["protocol"]["trials"] == asked["trials"]:
        kept = {each["seed"]: each for each in entry["tunings"]}
    return [
        Tuning(contestant, seed, kept.get(seed)) for seed in kept | dict.fromkeys(asked["seeds"])
    ]


def stored(contestant: Contestant) -> Node | None:
    """Return a stored entry that can stand for this contestant's tuning, or None.

    It must be current, and have enough trials under the same conditions. Of several, the one that
    has the most of the seeds asked for is taken.
    """
    asked = protocol(contestant.config)

    def serves(entry: Node) -> bool:
        had = entry["protocol"]
        return (
            tuned.identity(entry) == tuned.identity(contestant.about)
            and had["trials"] >= asked["trials"]
            and all(had.get(key) == asked.get(key) for key in _KEYS_THAT_MUST_MATCH)
            and not staleness.reason(contestant.spec, entry)
        )

    found = filter(serves, tuned.entries_for(contestant.spec, contestant.subject))
    seeds = set(asked["seeds"])
    return min(found, key=lambda entry: len(seeds - set(entry["protocol"]["seeds"])), default=None)


class Tuning(SmallTask):
    """The task of one search for a contestant's settings.

    Args:
        contestant: The contestant to tune.
        seed: The search's seed, which is one of `tune.seeds`.
        found: The stored result of this search, if a tuned file has it already.
    """

    def __init__(self, contestant: Contestant, seed: int, found: Node | None = None) -> None:
        self.contestant = contestant
        self.seed = seed
        self.name = f"tuning {contestant.name}"
        self.study = contestant.study
        self._protocol: Node = protocol(contestant.config) | {"seeds": [seed]}
        asked = contestant.asked()
        self._ranges = self._protocol.get("space", {})
        ranges = {name: each.search for name, each in declared(type(asked)).items()}
        for name in left_out(asked, self._ranges):
            advice = f"so it is not tuned; add +tune.space.{name}=…"
            console.warn_once(f"{contestant.algo.name}'s {name} has no range, {advice}")
        self.marker = TUNINGS / f"{digest(contestant.about, self._protocol, ranges)}.json"
        if found:
            self.found = found
            self.is_done = True
            return
        with suppress(ValueError, KeyError, TypeError):
            is_there = contestant.options.resume and self.take_up()
            self.is_done = is_there and not staleness.has_changed(contestant.spec, self.found)

    def find(self, context: Context) -> Node:
        """Search, and return the winning settings with their score and remarks on the search."""
        contestant = self.contestant
        first = FIRST_SEED + (self.seed + 1) * _SEEDS_OF_A_TUNING
        problem = contestant.problem(first)
        asked = contestant.asked()
        ranges = self._ranges
        x0 = build.start(problem, contestant.case.start_scale, first)
        natural = natural_steps(problem, x0, contestant.spec.variant.as_published)
        scales = Scales(problem, x0, asked, natural, unscaled_steps(asked, ranges))
        space = SearchSpace(asked, contestant.n, natural, ranges, scales)

        trials = Trials(contestant, context)
        best, progress, common = search(space, trials.rank, self._protocol["trials"], count(first))
        validated = trials.validated(best.settings)
        node = contestant.algo.completed(best.settings).node
        settings = build.given(
            build.algorithm(node, contestant.n).for_size(contestant.n).settings()
        )
        remarks = {
            "failures": trials.failures(),
            "scales": scales.found,
            "unmoved": space.unmoved(best),
            "is_improving": self._is_improving(list(progress.values()), common),
        }
        return {
            "seed": self.seed,
            "settings": settings,
            "score": _rounded(validated),
            "widened": space.widened(best),
            "at_edge": best.at_edge,
            **{key: remark for key, remark in remarks.items() if remark},
            "progress": {str(trials): _rounded(mean) for trials, mean in progress.items()},
            "fingerprint": staleness.fingerprint(contestant.spec, settings),
        }

    def _is_improving(self, means: list[float], seeds: list[int]) -> bool:
        """Return whether the search's last stretch still gained much on all that came before.

        Args:
            means: The mean score of what the search held at each stage.
            seeds: The seeds over which those means were taken.
        """
        if len(means) < 2 or not means[-1] < (before := min(means[:-1])):
            return False
        least = fmean(self.contestant.least_score(seed) for seed in seeds)
        is_resolved = means[-1] - least > _ROUNDING_SHARE * abs(least)
        return is_resolved and before - least > STILL_IMPROVING * (means[-1] - least)


def _entry(contestant: Contestant, tunings: list[Node]) -> Node:
    """Make a tuned file's entry from the searches' results, and warn of doubts about the best."""
    best = min(tunings, key=lambda tuning: tuning["score"])
    if failures := best.get("failures"):
        console.warn(f"{contestant.name}: in tuning, {failures}")
    for doubt in _doubts(best) if math.isfinite(best["score"]) else ():
        console.warn(f"{contestant.name}: {doubt}")
    return {
        "variant": contestant.algo.label,
        **contestant.about,
        "protocol": protocol(contestant.config) | {"seeds": [each["seed"] for each in tunings]},
        **{key: best[key] for key in ("settings", "score", "at_edge")},
        "fingerprint": staleness.fingerprint(contestant.spec, best["settings"]),
        "tunings": [{k: v for k, v in each.items() if k != "fingerprint"} for each in tunings],
    }


def _doubts(search: Node) -> Iterator[str]:
    """Yield each reason to suspect that a search missed better settings."""
    for name, reason in search["at_edge"].items():
        yield f"the best {name} lies at the edge, and {reason}"
    if search.get("is_improving"):
        yield "the search was still improving as it ended; raise tune.trials"
    if names := search.get("unmoved"):
        yield f"the search never left its starting value of {', '.join(names)}"


def _rounded(score: float) -> float:
    return float(f"{score:.12g}")
