"""What a limit's value will be on new rows, on average, given the rates that a fit has set.

A fit sets each rate on a sample, so the population's rate differs from it by sampling error. The
errors of one rate cancel on average. Those of a gap do not: it takes the highest group less the
lowest, so errors widen it. Folds cannot show that, since together they are the same sample.
"""

import numpy as np

from saddlekit._vectors import Array
from saddlekit.estimators.constrained import intervals
from saddlekit.estimators.constrained.limits import Limit

# This many draws give a mean gap to about 1% of a group's standard error.
_DRAWS = 4000
# With d columns and a rate that rests on n rows, new rows exceed the fitted value by about this
# multiple of d/n. Simulations with 7 to 87 columns gave 0.6 to 1 for rates of errors, and up to
# 0.4 for gaps, whose groups are overfitted alike. A selection rate uses no labels, and gains less.
_OPTIMISM_OF_ERRORS = 0.8
_OPTIMISM_OF_OTHERS = 0.2


def on_new_rows(limit: Limit, table: Array, squares: Array, scale: float = 1.0) -> float:
    """Return the mean value, if the limit's value in the table were `scale` times what it is.

    `squares` is the table of the squared weights. A `scale` of 0 leaves what chance alone gives.
    """
    found = intervals.estimates(limit, table, squares)
    if not limit.is_gap:
        # A threshold that k of n rows pass is passed by (k + 1)/(n + 1) of new rows on average.
        [(rates, rows)] = found
        return float((scale * rates[0] * rows[0] + 1) / (rows[0] + 1)) if rows[0] else 0.0

    random = np.random.default_rng(0)
    gaps = np.zeros(_DRAWS)
    for rates, rows in (each.among(each.rows > 0) for each in found):
        if len(rates) < 2:
            continue
        # One more hit and one more miss keep a rate of 0 or 1 from seeming certain.
        smoothed = (rates * rows + 1) / (rows + 2)
        errors = np.sqrt(smoothed * (1 - smoothed) / rows)
        drawn = scale * rates + errors * random.standard_normal((_DRAWS, len(rates)))
        gaps = np.maximum(gaps, np.ptp(drawn, axis=1))
    return float(gaps.mean())


def optimism(limit: Limit, columns: int, rows: float) -> float:
    """Return roughly how much of a value a model hides by fitting the rows that it counts."""
    counts_errors = not limit.is_gap and limit.name != "selection_rate"
    return (_OPTIMISM_OF_ERRORS if counts_errors else _OPTIMISM_OF_OTHERS) * columns / rows
