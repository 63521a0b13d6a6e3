"""One search: an initial design, CMA-ES from its best points, and a choice on common seeds."""

import math
from collections.abc import Callable, Iterator
from itertools import islice
from statistics import fmean
from typing import Any, NamedTuple

import numpy as np
from cmaes import CMA
from scipy.stats import qmc, rankdata

from saddlekit._vectors import Array
from saddlekit.experiment.tuning.space import MIDDLE, Draw, SearchSpace
from saddlekit.method.base import STEP_SIZES

# This function scores some settings on a seed. Lower is better, and a run that diverged scores ∞.
Score = Callable[[dict[str, Any], int], float]

# These numbers define the protocol in docs/tuning.md, and were chosen by judgement. The tests of
# the search in tests/test_tuning.py check what they achieve together.

# The initial design spends this share of the trials at each batch size.
_INITIAL_SHARE = 0.15
# The initial batch sizes lie at these places in their range, which runs from 0 to 1.
_BATCH_PLACES = (0.1, 0.45, 0.8)
# CMA-ES draws this many trials in each generation.
_POPULATION_SIZE = 8
# CMA-ES starts with this standard deviation, as a share of each range.
_INITIAL_SIGMA = 0.11
# After the initial design a setting gets at most this many trials, or this share of them if more.
_TRIALS_A_SETTING = 20
_SHARE_A_SETTING = 1 / 8
# Two restarts share this part of the generations, before the better one goes on alone.
_SHARE_APART = 0.5
# To choose among many draws, a race on one seed first shortlists this many.
_SHORTLIST = 4
# The shortlisted draws are then ranked on this many new seeds.
_SHORTLIST_SEEDS = 3
# This many of the best draws in each generation run again on a second seed.
_RERUN_DRAWS = 3
# The search's last centre is also a candidate with its steps shortened by this factor.
_BACK_OFF = 0.65
# The final choice has two rounds, and this many candidates reach the second.
_FINALISTS = 2
# Each of those rounds has one seed for every 40 trials, and at most four seeds.
_TRIALS_A_FINAL_SEED = 40
_MOST_FINAL_SEEDS = 4


class Found(NamedTuple):
    """The result of a search.

    Attributes:
        best: The winning settings.
        progress: For each number of trials, the mean score of what the search then held to be best.
        common_seeds: The seeds over which those means were taken.
    """

    best: Draw
    progress: dict[int, float]
    common_seeds: list[int]


def search(space: SearchSpace, score: Score, trials: int, seeds: Iterator[int]) -> Found:
    """Search a space for the settings with the lowest score.

    An initial design finds a start at a small batch and one at a larger batch. CMA-ES runs from
    both, and then from the better alone. What the search held to be best at each stage, and its
    last centre with shorter steps, then compete by their mean score on common seeds.

    Args:
        space: The settings to search over.
        score: The function to minimise.
        trials: The most choices of settings to try. One choice may be run on several seeds.
        seeds: An endless supply of new seeds, which each round of runs draws from.
    """
    if not space.ranges:
        return Found(space.draw(np.zeros(0)), {}, [])

    # `held` maps the trials spent so far to the draw that the search then takes for the best.
    regions = _initial_design(space, trials, next(seeds))
    starts = [_best(draws, score, seeds) for draws in regions]
    spent = sum(map(len, regions))
    held = {spent: _best(starts, score, seeds)}

    # Run CMA-ES for the generations that are left.
    each_setting = max(_TRIALS_A_SETTING, int(_SHARE_A_SETTING * trials))
    left = min(trials - spent, each_setting * len(space.ranges)) // _POPULATION_SIZE
    restarts = [_evolve(space, score, start.place, seeds) for start in starts]
    restart = restarts[starts.index(held[spent])]
    if len(restarts) > 1 and (apart := round(_SHARE_APART * left / len(restarts))):
        centres = [_advance(each, apart) for each in restarts]
        spent = spent + apart * len(restarts) * _POPULATION_SIZE
        left = left - apart * len(restarts)
        held[spent] = _best(centres, score, seeds)
        restart = restarts[centres.index(held[spent])]
    for generations in filter(None, (left - left // 2, left // 2)):
        spent += generations * _POPULATION_SIZE
        held[spent] = _advance(restart, generations)

    # Choose among the candidates in two rounds, each with seeds of its own.
    seeds_a_round = min(math.ceil(trials / _TRIALS_A_FINAL_SEED), _MOST_FINAL_SEEDS)
    first = list(islice(seeds, seeds_a_round))
    second = list(islice(seeds, seeds_a_round))

    def means(draws: list[Draw], common: list[int]) -> list[float]:
        """Return each draw's mean score. Unlike a median, a mean punishes one bad seed."""
        return [fmean(score(draw.settings, seed) for seed in common) for draw in draws]

    candidates = [*held.values(), space.shortened(held[max(held)], _BACK_OFF)]
    first_means = means(candidates, first)
    finalists = np.argsort(first_means, kind="stable")[:_FINALISTS]
    totals = np.take(first_means, finalists) + means([candidates[at] for at in finalists], second)
    progress = dict(zip(held, first_means, strict=False))
    return Found(candidates[finalists[totals.argmin()]], progress, first)


def _initial_design(space: SearchSpace, trials: int, seed: int) -> list[list[Draw]]:
    """Return the first draws in up to two groups: at a small batch, and at two larger ones.

    The step sizes are spread evenly by a Halton sequence, and all else stays in the middle of its
    range. Spread over six settings at once, so few trials would miss a whole valley. If no step
    size is open, every setting is spread.
    """
    names = np.array(list(space.ranges))
    is_spread = np.isin(names, STEP_SIZES)
    is_spread |= not is_spread.any()
    batches = _BATCH_PLACES if "batch_size" in names[~is_spread] else (MIDDLE,)
    each = math.ceil(_INITIAL_SHARE * trials)
    if trials - each * len(batches) < _POPULATION_SIZE:
        each = math.ceil(trials / len(batches))
    places = np.where(names == "batch_size", np.repeat(batches, each)[:, None], MIDDLE)
    places[:, is_spread] = qmc.Halton(is_spread.sum(), seed=seed).random(len(places))
    draws = [space.draw(place) for place in places[:trials]]
    return [region for region in (draws[:each], draws[each:]) if region]


def _best(draws: list[Draw], score: Score, seeds: Iterator[int]) -> Draw:
    """Return the draw with the best median rank over a few seeds.

    It may still diverge on other seeds, and CMA-ES then moves away from it.
    """
    if len(draws) > _SHORTLIST:
        draws = _race(draws, score, seeds, survivors=())[:_SHORTLIST]
    if len(draws) == 1:
        return draws[0]
    common = islice(seeds, _SHORTLIST_SEEDS)
    scores = [[score(draw.settings, seed) for draw in draws] for seed in common]
    return draws[np.median(rankdata(scores, axis=1), axis=0).argmin()]


def _advance(restart: Iterator[Draw], generations: int) -> Draw:
    """Run this many more generations of CMA-ES, and return its centre."""
    return next(islice(restart, generations - 1, None))


def _evolve(space: SearchSpace, score: Score, start: Array, seeds: Iterator[int]) -> Iterator[Draw]:
    """Run CMA-ES from the place `start`, and yield its centre after each generation."""
    strategy = CMA(start.copy(), _INITIAL_SIGMA, seed=next(seeds), population_size=_POPULATION_SIZE)
    while True:
        draws = [space.draw(strategy.ask()) for _ in range(_POPULATION_SIZE)]
        ranked = _race(draws, score, seeds, survivors=(_RERUN_DRAWS,))
        strategy.tell([(draw.place, rank) for rank, draw in enumerate(ranked)])
        yield space.draw(strategy.mean)


def _race(
    draws: list[Draw], score: Score, seeds: Iterator[int], survivors: tuple[int, ...]
) -> list[Draw]:
    """Sort draws by their regret, which is the most that each fell behind the best on a seed.

    All run on one seed. For each count in `survivors`, that many of the best then run on a further
    seed, since steps at the brink of diverging often win once.
    """
    regrets = [0.0] * len(draws)

    def order(at: int) -> tuple[float, float]:
        # Among runs that all diverged, smaller steps are the likelier way out.
        return regrets[at], math.prod(draws[at].settings.get(name, 1.0) for name in STEP_SIZES)

    ranked = list(range(len(draws)))
    for count, seed in zip((len(draws), *survivors), seeds, strict=False):
        scores = {at: score(draws[at].settings, seed) for at in ranked[:count]}
        least = min(scores.values())
        for at, found in scores.items():
            regrets[at] = max(regrets[at], found - least if found < math.inf else math.inf)
        ranked.sort(key=order)
    return [draws[at] for at in ranked]
