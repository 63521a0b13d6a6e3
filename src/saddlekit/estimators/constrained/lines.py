"""An exact line search on counted rates, which change only where a row changes its class."""

from typing import NamedTuple

import numpy as np

from saddlekit._vectors import Array, Indices
from saddlekit.estimators.constrained.sample import Sample

# The number of steps tried lies between the first two, and keeps their tables to about this many
# entries. The constants here were chosen by judgement.
_FEWEST_STEPS = 16
_MOST_STEPS = 400
_ENTRIES = 2**18
# Crossings this close, relatively, count as one, since rounding could put them in either order.
_TIE = 1e-7
# An entry under this share of all the weight has emptied, and holds only rounding errors.
_EMPTY_SHARE = 1e-13


class Line(NamedTuple):
    """The steps along a line, and the table at each. The tables' last axis runs over the steps."""

    steps: Array
    tables: Array


def line(sample: Sample, scores: Array, moves: Array) -> Line:
    """Return steps t > 0, each midway between two crossings, and the tables at those steps.

    The scores at a step are `scores` + t · `moves`, and both have a row for each output. With many
    classes only a row's first change is followed, so a far step's table may be off.
    """
    before, after, crossings = _first_changes(scores, moves)
    table = sample.table(before)
    rows = np.flatnonzero(crossings < np.inf)
    if not rows.size:
        return Line(np.ones(1), table[..., None])
    crossings = crossings[rows]
    ordered = np.sort(crossings)
    ordered = np.append(ordered, 2 * ordered[-1] or 1.0)
    ends = np.flatnonzero(np.diff(ordered) > _TIE * ordered[1:])
    count = np.clip(_ENTRIES // table.size, _FEWEST_STEPS, _MOST_STEPS)
    if len(ends) > count:
        # Try each of the nearest steps, and then ever fewer.
        ends = ends[
            np.arange(count) + np.geomspace(1, len(ends) - count + 1, count).astype(int) - 1
        ]
    steps = (ordered[ends] + ordered[ends + 1]) / 2

    # At each step, some rows leave one entry of the table and arrive in another.
    slots = np.searchsorted(steps, crossings)
    cells = sample.cells[rows] * sample.classes
    size = len(steps) + 1
    arrive, leave = (
        np.bincount((cells + codes[rows]) * size + slots, sample.weights[rows], table.size * size)
        for codes in (after, before)
    )
    tables = table[..., None] + (arrive - leave).reshape(*table.shape, size).cumsum(axis=-1)
    tables[tables < _EMPTY_SHARE * table.sum()] = 0
    return Line(steps, tables[..., :-1])


def _first_changes(scores: Array, moves: Array) -> tuple[Indices, Indices, Array]:
    """Return each row's class, the one that overtakes it first, and that step or infinity."""
    if len(scores) == 1:
        before = scores[0] > 0
        leads = np.abs(scores)
        gains = np.where(before, -moves, moves)
    else:
        before = scores.argmax(axis=0)
        leads = scores.max(axis=0) - scores
        gains = moves - moves[before, np.arange(len(before))]
    crossings = np.divide(leads, gains, out=np.full(leads.shape, np.inf), where=gains > 0)
    after = ~before if len(scores) == 1 else crossings.argmin(axis=0)
    return before, after, crossings.min(axis=0)
