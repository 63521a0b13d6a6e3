"""Rounding a gap to rates that the groups can have.

A group of six rows has only seven rates, and the relaxation knows nothing of that. So a band as
wide as the gap is chosen that holds a rate of every group, and each group is confined to its own.
"""

from collections.abc import Sequence

import numpy as np

from saddlekit._vectors import Array
from saddlekit.estimators.constrained.limits import ROUNDING, Limit, RateDefinition
from saddlekit.estimators.constrained.sample import Sample

# This many evenly spaced bands are tried. The number was chosen by judgement.
_BANDS = 4001


def rounded(limits: Sequence[Limit], sample: Sample, scores: Array) -> list[Limit]:
    """Return the limits with each gap replaced by windows, near the rates of these scores.

    The scores have a row for each of the sample's.
    """
    scores = np.column_stack([-scores, scores]) if scores.shape[1] == 1 else scores
    return [
        limit._replace(
            rates=tuple(_confined(rate, limit.bound, sample, scores) for rate in limit.rates)
        )
        if limit.is_gap
        else limit
        for limit in limits
    ]


def _confined(rate: RateDefinition, gap: float, sample: Sample, scores: Array) -> RateDefinition:
    """Give a rate its windows: each group's attainable rates within one band of width `gap`.

    Of the bands that hold a rate of every group, the one centred nearest the present overall rate
    is taken.
    """
    leads = scores[:, rate.predicted] - np.delete(scores, rate.predicted, axis=1).max(axis=1)
    rows = np.flatnonzero(np.isin(sample.labels, np.arange(sample.classes)[rate.labels]))
    groups = sample.cells[rows] // sample.classes
    ends = np.bincount(groups, minlength=len(sample.groups)).cumsum()[:-1]
    members = np.split(rows[np.lexsort((-leads[rows], groups))], ends)
    ladders = [_attainable_rates(leads[own], sample.weights[own]) for own in members]

    lows = np.linspace(0, 1 - gap, _BANDS)
    # For a gap near 0, a band must start exactly at a rate of the coarsest group.
    lows = np.append(lows, np.minimum(min(ladders, key=len), 1 - gap))
    is_held = np.ones(len(lows), bool)
    for ladder in ladders:
        is_held &= ladder[ladder.searchsorted(lows - ROUNDING)] <= lows + gap + ROUNDING

    present = np.average(leads[rows] > 0, weights=sample.weights[rows])
    low = lows[is_held][np.abs(lows[is_held] + gap / 2 - present).argmin()]
    inside = (own[np.abs(own - low - gap / 2) <= gap / 2 + 2 * ROUNDING] for own in ladders)
    return rate._replace(
        windows=np.array([(own[0] - ROUNDING, own[-1] + ROUNDING) for own in inside])
    )


def _attainable_rates(leads: Array, weights: Array) -> Array:
    """Return the rates that a threshold on these falling leads can give.

    A group with no rows may have any rate.
    """
    if not leads.size:
        return np.linspace(0, 1, _BANDS)
    totals = weights.cumsum()
    return np.concatenate([[0.0], totals[np.flatnonzero(np.diff(leads))] / totals[-1], [1.0]])
