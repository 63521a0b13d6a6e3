"""Checks for models that minimise their objective, and are still not what the user wanted.

Each check returns a sentence if it finds such harm, and otherwise None. The thresholds were chosen
by judgement, and tests/test_harm.py has cases that must warn and cases that must not.
"""

import numpy as np
import pandas as pd

from saddlekit._vectors import Array, dot
from saddlekit.estimators.objective import Objective

# Rows are very few if, for either pair, they are under both that share of all and that number.
_FEW_ROWS = ((0.02, 1000), (0.1, 10))
# A loss that rises by this share is explained neither by a tolerance nor by a useless column.
_NOTABLE_RISE = 0.02
# One group's loss may rise by this much for each unit that the worst group gains.
_UNFAIR_PRICE = 4.0


def rests_on_few_rows(problem: Objective, y: Array) -> str | None:
    """Check for weights q whose effective sample size, Kish's 1/Σ qᵢ², is very small."""
    weights = problem.uncertainty.sample_weights(y)
    nominal = problem.nominal_weights
    rows = 1 / dot(weights, weights)
    before = 1 / dot(nominal, nominal)
    if not any(rows < min(share * before, number) for share, number in _FEW_ROWS):
        return None
    return f"The worst-case weights rest on about {rows:,.0f} of {problem.n:,} rows"


def worse_than_constant(problem: Objective, x: Array, tol: float) -> str | None:
    """Check for a mean loss over the best constant's. Without an intercept, that constant is 0."""
    loss = problem.sample_loss
    weights = problem.nominal_weights
    constant = loss.best_constant(weights) if problem.has_intercept else np.zeros(loss.outputs)
    theirs = dot(loss.values(np.repeat(constant[:, None], problem.n, axis=1)), weights)
    ours = dot(problem.evaluation(x).losses, weights)
    if not ours > (1 + _NOTABLE_RISE) * theirs + tol > tol:
        return None
    return f"The model is worse than a constant: its mean loss is {ours / theirs:.3g} times as high"


def costs_a_group(problem: Objective, x: Array, plain: Array, names: pd.Index) -> str | None:
    """Check for a group that loses much beside the `plain` model, which minimises the mean loss."""
    after, before = (problem.evaluation(model).risks for model in (x, plain))
    gain = problem.uncertainty.worst_case(before) - problem.uncertainty.worst_case(after)
    rises = np.where(after > (1 + _NOTABLE_RISE) * before, after - before, 0)
    payer = int(rises.argmax())
    if not rises[payer] > max(_UNFAIR_PRICE * gain, _NOTABLE_RISE**2 * after.max()):
        return None
    return (
        f"The group {names.tolist()[payer]!r} pays much more than the worst group gains: beside "
        f"the plain model its mean loss rises by {rises[payer] / max(before[payer], 1e-300):.1%}, "
        f"and the worst group gains {max(gain, 0) / rises[payer]:.0%} of that"
    )
