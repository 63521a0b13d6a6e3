"""The plain regression, of the mean loss, that sets a robust one's scale and its start."""

from typing import NamedTuple

import numpy as np

from saddlekit._crossing import top_level
from saddlekit._vectors import Array
from saddlekit.estimators.columns import Columns
from saddlekit.estimators.rows import Rows
from saddlekit.estimators.solver import Solver
from saddlekit.losses import Huber

# Huber's usual 1.345 standard deviations, for normal errors.
_MEDIANS_IN_DELTA = 2.0
# Of the target's spread. An exact fit has no error to set a scale, and rounding needs room.
_FINEST = 1e-6
_SMALLEST, _LARGEST = 1e-140, 1e140  # of a target whose losses are still numbers


class Plain(NamedTuple):
    """All in the target's units. The model x predicts the target less `offset`."""

    x: Array
    offset: float
    scale: float  # the root of the mean squared slope plus l2‖w‖²
    delta: float


def plain_fit(
    rows: Rows, columns: Columns, delta: float | None, solver: Solver, earlier: Plain | None
) -> Plain:
    """Each fit is accurate on the scale of the last one's errors, so a close one takes several.

    A `delta` of None follows the errors too. An `earlier` fit serves if its errors here have
    the very size that they had, which shows the problem to be the same.
    """
    counts = np.ones(rows.n) if rows.counts is None else rows.counts
    offset = _median(rows.y, counts) if columns.has_intercept else 0.0
    targets = rows.y - offset
    size = float(np.abs(targets).max())
    if size and not _SMALLEST < size < _LARGEST:
        raise ValueError(f"y varies by {size:.2g}, whose square a float cannot hold; rescale it")
    if not size:
        scale = float(np.clip(abs(offset) or 1.0, _SMALLEST, _LARGEST)) * _FINEST
        return Plain(np.zeros(columns.design.width), offset, scale, delta or scale)
    # Where most targets are one value, such as 0, the median error says nothing of the others.
    informative = counts * (targets != 0)
    finest = _FINEST * _median(np.abs(targets), informative)

    def with_scale(x: Array) -> Plain:
        errors = np.abs(columns.design.scores(x[None])[0] - targets if x.any() else targets)
        threshold = delta or max(_MEDIANS_IN_DELTA * _median(errors, informative), finest)
        squares = counts @ np.minimum(errors, threshold) ** 2 / rows.n + (columns.ridge * x) @ x
        return Plain(x, offset, max(float(squares) ** 0.5, min(finest, threshold)), threshold)

    if earlier and len(earlier.x) == columns.design.width and earlier.x.any():
        with np.errstate(all="ignore"):
            if earlier.scale > finest and with_scale(earlier.x)[1:] == earlier[1:]:
                return earlier
    plain = with_scale(np.zeros(columns.design.width))
    while True:
        before, unit = plain, plain.scale
        problem = columns.objective(Huber(targets / unit, plain.delta / unit), rows.plain())
        plain = with_scale(unit * solver.pilot(problem, unit, plain.x / unit))
        if not (plain.scale < before.scale / 5 or plain.delta < before.delta / 2):
            return plain


def _median(values: Array, counts: Array) -> float:
    return top_level(values, counts, float(counts.sum()) / 2)
