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

# The score of some settings on a seed. Lower is better, and infinite if the run diverged.
Score = Callable[[dict[str, Any], int], float]

_INITIAL_SHARE = 0.15  # of the trials, at each batch
_BATCHES = (0.1, 0.45, 0.8)  # their places in the range
_GENERATION = 8
_FIRST_SPREAD = 0.11  # of a range
# After the initial design a setting gets at most this many trials, or this share of them if more.
_TRIALS_A_SETTING = 20
_SHARE_A_SETTING = 1 / 8
_SHARE_APART = 0.5  # of the generations, before the better of two restarts goes on alone
_SHORTLIST = 4
# The search's last centre is also a candidate with its steps shortened by this factor.
_BACK_OFF = 0.65
_FINALISTS = 2


class Found(NamedTuple):
    best: Draw
    # For each number of trials, the mean score on common seeds of what the search then held.
    progress: dict[int, float]
    common_seeds: list[int]


def search(space: SearchSpace, score: Score, trials: int, seeds: Iterator[int]) -> Found:
    """A trial is one choice of settings. `seeds` gives new seeds for each round of runs."""
    if not space.ranges:
        return Found(space.draw(np.zeros(0)), {}, [])
    regions = _initial_design(space, trials, next(seeds))
    starts = [_best(draws, score, seeds) for draws in regions]
    spent = sum(map(len, regions))
    held = {spent: _best(starts, score, seeds)}

    each_setting = max(_TRIALS_A_SETTING, int(_SHARE_A_SETTING * trials))
    left = min(trials - spent, each_setting * len(space.ranges)) // _GENERATION
    restarts = [_evolve(space, score, start.place, seeds) for start in starts]
    restart = restarts[starts.index(held[spent])]
    if len(restarts) > 1 and (apart := round(_SHARE_APART * left / len(restarts))):
        centres = [_advance(each, apart) for each in restarts]
        spent = spent + apart * len(restarts) * _GENERATION
        left = left - apart * len(restarts)
        held[spent] = _best(centres, score, seeds)
        restart = restarts[centres.index(held[spent])]
    for generations in filter(None, (left - left // 2, left // 2)):
        spent += generations * _GENERATION
        held[spent] = _advance(restart, generations)

    first, second = (list(islice(seeds, min(math.ceil(trials / 40), 4))) for _ in range(2))

    def means(draws: list[Draw], common: list[int]) -> list[float]:
        """One bad seed costs a mean more than the rest can gain."""
        return [fmean(score(draw.settings, seed) for seed in common) for draw in draws]

    candidates = [*held.values(), space.shortened(held[max(held)], _BACK_OFF)]
    first_means = means(candidates, first)
    finalists = np.argsort(first_means, kind="stable")[:_FINALISTS]
    totals = np.take(first_means, finalists) + means([candidates[at] for at in finalists], second)
    progress = dict(zip(held, first_means, strict=False))
    return Found(candidates[finalists[totals.argmin()]], progress, first)


def _initial_design(space: SearchSpace, trials: int, seed: int) -> list[list[Draw]]:
    """Step sizes spread evenly: at a small batch, and apart from it at two larger ones.

    All else stays in the middle of its range. Spread over six settings at once, so few trials
    would miss a whole valley.
    """
    names = np.array(list(space.ranges))
    is_spread = np.isin(names, STEP_SIZES)
    is_spread |= not is_spread.any()
    batches = _BATCHES if "batch_size" in names[~is_spread] else (MIDDLE,)
    each = math.ceil(_INITIAL_SHARE * trials)
    if trials - each * len(batches) < _GENERATION:
        each = math.ceil(trials / len(batches))
    places = np.where(names == "batch_size", np.repeat(batches, each)[:, None], MIDDLE)
    places[:, is_spread] = qmc.Halton(is_spread.sum(), seed=seed).random(len(places))
    draws = [space.draw(place) for place in places[:trials]]
    return [region for region in (draws[:each], draws[each:]) if region]


def _best(draws: list[Draw], score: Score, seeds: Iterator[int]) -> Draw:
    """The best on a typical seed. If it diverges on others, CMA-ES moves away from it."""
    if len(draws) > _SHORTLIST:
        draws = _race(draws, score, seeds, survivors=())[:_SHORTLIST]
    if len(draws) == 1:
        return draws[0]
    scores = [[score(draw.settings, seed) for draw in draws] for seed in islice(seeds, 3)]
    return draws[np.median(rankdata(scores, axis=1), axis=0).argmin()]


def _advance(restart: Iterator[Draw], generations: int) -> Draw:
    return next(islice(restart, generations - 1, None))


def _evolve(space: SearchSpace, score: Score, start: Array, seeds: Iterator[int]) -> Iterator[Draw]:
    """The centre after each generation."""
    strategy = CMA(start.copy(), _FIRST_SPREAD, seed=next(seeds), population_size=_GENERATION)
    while True:
        draws = [space.draw(strategy.ask()) for _ in range(_GENERATION)]
        ranked = _race(draws, score, seeds, survivors=(3,))
        strategy.tell([(draw.place, rank) for rank, draw in enumerate(ranked)])
        yield space.draw(strategy.mean)


def _race(
    draws: list[Draw], score: Score, seeds: Iterator[int], survivors: tuple[int, ...]
) -> list[Draw]:
    """Best first, by the furthest that each fell behind the best on any seed.

    The best run again on further seeds, since steps at the brink of diverging often win one.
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
