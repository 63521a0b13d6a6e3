"""Probes that find the accuracy and the blocks of a set whose projection is all that is known.

The thresholds here were chosen by judgement.
"""

from collections.abc import Callable

import numpy as np

from saddlekit._vectors import Array, Indices, norm

Projection = Callable[[Array], Array]

# A projection that errs by less than this share of a point's length is exact but for rounding.
EXACT = 1e-14
# A point is looked for outside the set at these multiples of the length of its centre.
_REACHES = 3.0, 3e3, 3e6
# A change is clearly real, and no error, if it is this many times the projection's error. Likewise
# a point is clearly outside if its distance is more than its length over this.
_CLEAR = 100
# A set that seems to have more blocks than this is treated as one.
_MOST_BLOCKS = 500


def error_of(project: Projection, size: int) -> float:
    """Estimate the projection's error, as a share of the length of its result.

    All points on the ray from a projection through the point it came from have that same
    projection, so any difference between theirs is error. Mere rounding gives 0.
    """
    rng = np.random.default_rng(0)
    centre = project(np.zeros(size))
    for reach in _REACHES:
        outside = centre + reach * (norm(centre) or 1.0) / np.sqrt(size) * rng.normal(size=size)
        nearest = project(outside)
        if norm(outside - nearest) > norm(outside) / _CLEAR:
            others = (project(nearest + times * (outside - nearest)) for times in (0.5, 2.0))
            error = max(norm(other - nearest) for other in others)
            # Rounding grows with the point that is projected, and the result may be 0.
            is_rounding = error <= EXACT * np.sqrt(size) * norm(outside)
            return 0.0 if is_rounding else error / (norm(nearest) or norm(outside))
    return 0.0


def blocks_of(project: Projection, size: int, error: float) -> Indices:
    """Label the entries from 0 upward, such that the set is the product of those blocks.

    One entry at a time is pushed, and all entries that its projection moves join its block. In any
    doubt the whole set counts as one block.
    """
    rng = np.random.default_rng(0)
    whole = np.zeros(size, np.intp)
    scale = norm(project(np.zeros(size))) or 1.0
    start = project(scale / size * rng.normal(size=size))
    slack = _CLEAR * max(error, EXACT)
    labels = np.arange(size)
    is_seen = np.zeros(size, bool)
    for _ in range(_MOST_BLOCKS):
        entry = int(is_seen.argmin())
        is_tied = np.arange(size) == entry
        for push in scale * _REACHES[0] * np.array([1, -1]):
            moved = project(start + push * (np.arange(size) == entry))
            is_tied |= np.abs(moved - start) > slack * scale
        labels[np.isin(labels, labels[is_tied])] = labels[entry]
        is_seen = is_seen | is_tied
        if is_seen.all():
            break
    labels = np.unique(labels, return_inverse=True)[1]
    if not (is_seen.all() and labels.any()):
        return whole
    # A limit that ties blocks together may act only far away. In a product, mixing the blocks of
    # two points mixes their projections.
    for reach in scale * np.array(_REACHES):
        first, second = reach * rng.normal(size=(2, size))
        nearest = project(first), project(second)
        for bit in range(int(labels.max()).bit_length()):
            is_first = (labels >> bit) % 2 == 1
            mixed = project(np.where(is_first, first, second))
            if norm(mixed - np.where(is_first, *nearest)) > slack * norm(first):
                return whole
    return labels


def lengths_by_block(vector: Array, labels: Indices) -> Array:
    """Return for each entry the Euclidean length of its block."""
    return np.sqrt(np.bincount(labels, vector * vector))[labels]
