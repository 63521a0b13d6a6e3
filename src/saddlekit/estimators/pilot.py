"""The plain fits, of a mean loss, that set a robust one's scale, start and baselines."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from saddlekit._crossing import top_level
from saddlekit._vectors import Array, dot
from saddlekit.estimators.columns import Columns
from saddlekit.estimators.rows import Rows
from saddlekit.estimators.solver import Solver
from saddlekit.losses import Loss

# Twice the median error is Huber's usual 1.345 standard deviations, for normal errors.
_MEDIANS_IN_DELTA = 2.0
# The scale of the errors is at least this share of the target's spread. An exact fit has no error
# to set a scale, and rounding needs room. The value was chosen by judgement.
_FINEST_SCALE = 1e-6
# A target's size must lie between these, or its losses would underflow or overflow.
_SMALLEST = 1e-140
_LARGEST = 1e140
# A baseline is found to this share of the fit's own tolerance, which was chosen by judgement.
_BASELINE_TOL_SHARE = 0.1


class Plain(NamedTuple):
    """A plain fit, with every field in the target's units.

    Attributes:
        x: The model, which predicts the target less `offset`.
        offset: The median target, or 0 without an intercept.
        scale: The size of a typical error. With the errors clipped at `delta`, the objective is
            scaleᵈ/d for a loss of degree d.
        delta: The size at which errors are clipped.
    """

    x: Array
    offset: float
    scale: float
    delta: float


def plain_fit(
    rows: Rows,
    columns: Columns,
    loss_of: Callable[[Array, float], Loss],
    delta: float | None,
    solver: Solver,
    earlier: Plain | None,
) -> Plain:
    """Minimise the mean loss, and find the size of a typical error.

    Each solve is accurate on the scale of the last one's errors, so a close fit takes several.

    Args:
        rows: The rows to fit.
        columns: Their columns.
        loss_of: Builds the loss from the targets and a delta.
        delta: The size at which errors are clipped. If it is None, it follows the errors too.
        solver: Makes each solve.
        earlier: The last fit, under a warm start. It is reused if its errors here have the very
            size that they had, which shows it to be the same.
    """
    counts = np.ones(rows.n) if rows.counts is None else rows.counts
    mean = rows.plain()
    offset = _weighted_median(rows.y, counts) if columns.has_intercept else 0.0
    targets = rows.y - offset
    size = float(np.abs(targets).max())
    if size and not _SMALLEST < size < _LARGEST:
        raise ValueError(f"y varies by {size:.2g}, whose square a float cannot hold; rescale it")
    if not size:
        scale = float(np.clip(abs(offset) or 1.0, _SMALLEST, _LARGEST)) * _FINEST_SCALE
        return Plain(np.zeros(columns.design.width), offset, scale, delta or scale)

    # Where most targets are one value, such as 0, the median error says nothing of the others.
    informative = counts * (targets != 0)
    finest = _FINEST_SCALE * _weighted_median(np.abs(targets), informative)
    objective_of_errors = columns.objective(loss_of(np.zeros(rows.n), np.inf), mean)

    def with_scale(x: Array) -> Plain:
        """Return the fit that x stands for, with the scale and delta of its errors."""
        errors = columns.design.scores(x[None])[0] - targets if x.any() else -targets
        threshold = delta or max(
            _MEDIANS_IN_DELTA * _weighted_median(np.abs(errors), informative), finest
        )
        loss = objective_of_errors.sample_loss
        losses = loss.values(errors.clip(-threshold, threshold)[None])
        value = dot(counts, losses) / rows.n + objective_of_errors.regulariser(x)
        scale = (loss.degree * value) ** (1 / loss.degree)
        return Plain(x, offset, max(scale, min(finest, threshold)), threshold)

    if earlier and len(earlier.x) == columns.design.width and earlier.x.any():
        with np.errstate(all="ignore"):
            if earlier.scale > finest and with_scale(earlier.x)[1:] == earlier[1:]:
                return earlier

    plain = with_scale(np.zeros(columns.design.width))
    while True:
        before = plain
        unit = plain.scale
        problem = columns.objective(loss_of(targets / unit, plain.delta / unit), mean, unit)
        plain = with_scale(unit * solver.pilot(problem, unit, plain.x / unit).x)
        # Solve again only while the scale or the delta is still falling steeply.
        if not (plain.scale < before.scale / 5 or plain.delta < before.delta / 2):
            return plain


def baselines(
    rows: Any, columns: Columns, loss: Loss, unit: float, tol: float, solver: Solver
) -> tuple[Array, bool]:
    """Return each group's least objective alone, and whether all those fits converged.

    The objectives are in the problem's units.
    """
    groups = rows.uncertainty("group")
    found = []
    for members, shares in map(groups.members, range(groups.size)):
        own = Rows(rows.X[members], rows.y[members], None, shares)
        problem = columns.of_rows(own.X).objective(loss.of_rows(members), own.plain(), unit)
        result = solver.pilot(problem, unit, None, _BASELINE_TOL_SHARE * tol)
        found.append((problem.worst_case(result.x), result.status == "converged"))
    values, are_sure = zip(*found, strict=True)
    return np.array(values), all(are_sure)


def _weighted_median(values: Array, counts: Array) -> float:
    return top_level(values, counts, float(counts.sum()) / 2)
