"""Limits that hold on new rows, with a stated probability.

Some rows are held out. The others give a model under tighter limits, and a sequence of its
neighbours from the safest to the most accurate. Each is then tested on the held-out rows. The
risk is shared as in Wiens's fallback procedure: a model that passes hands its share to the next.
So the probability that any model passes wrongly is at most the whole risk.
"""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from saddlekit._vectors import Array, Indices
from saddlekit.estimators.constrained import intervals
from saddlekit.estimators.constrained.limits import Limit
from saddlekit.estimators.constrained.sample import Sample
from saddlekit.estimators.constrained.task import Candidate, ClassificationTask
from saddlekit.estimators.linear import predicted_codes

# The constants below were chosen by judgement. They affect the accuracy and not the guarantee,
# whose coverage tests/test_limits_confidence.py checks.
# This share of the rows is held out.
_HELD_OUT_SHARE = 0.5
# A limit is tightened by this many standard errors of its test, but keeps this share of itself.
_MARGIN = 3.0
_KEPT_SHARE = 0.1
# The models tested lie these steps beyond the fitted one, away from the plain one, in standard
# errors. A step with no share of the risk is tested only with what it is handed.
_STEPS = np.arange(2, -8, -0.25)
_RISK_SHARES = {2.0: 0.15, 1.0: 0.15, 0.0: 0.35, -1.0: 0.15}
# Rates near 0 or 1 vary less, so a model that seldom departs from a constant may pass where no
# other does. These are the shares of its departures that are kept.
_DEPARTURES = np.linspace(0.1, 0.9, 9)


def split(sample: Sample, random: np.random.RandomState) -> tuple[Sample, Sample]:
    """Return the rows to fit, which hold every class, and the rows to test on."""
    order = random.permutation(len(sample.cells))
    is_held = np.zeros(len(order), bool)
    is_held[order[: int(_HELD_OUT_SHARE * len(order))]] = True
    # The last row of each class in that order is never held out.
    backwards: Indices = order[::-1]
    is_held[backwards[np.unique(sample.labels[backwards], return_index=True)[1]]] = False
    return sample.part(np.flatnonzero(~is_held)), sample.part(np.flatnonzero(is_held))


class Certifier:
    """Tests a sequence of models on the held-out rows.

    Args:
        task: The task of the rows that are fitted.
        fitted: Those rows, before their copies were merged.
        held: The rows to test on.
        limits: The user's limits.
        plain: The model with no limits.
    """

    def __init__(
        self,
        task: ClassificationTask,
        fitted: Sample,
        held: Sample,
        limits: Sequence[Limit],
        plain: Array,
    ) -> None:
        self._task = task
        self._held = held
        self._limits = limits
        self._plain = task.judged(plain, limits)
        predicted = predicted_codes(task.scores(plain, fitted.X))
        tables = fitted.table(predicted), fitted.table(predicted, power=2)
        self._standard_errors = [_standard_error(limit, *tables) for limit in limits]

    def tightened(self) -> list[Limit]:
        """Return the limits to fit under, which leave a margin for the test's sampling error."""
        return [
            limit._replace(bound=max(limit.bound - _MARGIN * error, _KEPT_SHARE * limit.bound))
            for limit, error in zip(self._limits, self._standard_errors, strict=True)
        ]

    def best(self, fitted: Candidate, risk: float) -> Candidate | None:
        """Return the most accurate model that passes, and meets the limits on all rows too."""
        task = self._task
        held = self._held
        passed = []
        level = 0.0
        for model, share in self._sequence(fitted):
            level += share * risk
            if not level:
                continue
            predicted = predicted_codes(task.scores(model, held.X))
            table = held.table(predicted)
            if self._passes(table, held.table(predicted, power=2), level):
                passed.append(
                    task.candidate(model, table + task.table(model, task.sample), self._limits)
                )
            else:
                level = 0.0
        useful = (each for each in passed if not (each.excess or each.is_constant))
        return min(useful, key=lambda each: each.error, default=None)

    def _passes(self, table: Array, squares: Array, risk: float) -> bool:
        """Say whether each limit's upper confidence bound is within it, at this risk.

        A group that has rows to count, but none held out, may have any rate.
        """
        everyone = self._task.sample.perfect + self._held.perfect
        for limit in self._limits:
            found = intervals.estimates(limit, table, squares)
            counted = [totals > 0 for _, totals in limit.fractions(everyone)]
            found = [each.among(groups) for each, groups in zip(found, counted, strict=True)]
            if intervals.upper_bound(limit, found, risk) > limit.bound:
                return False
        return True

    def _sequence(self, fitted: Candidate) -> Iterator[tuple[Array, float]]:
        """Yield each model with its share of the risk. No held-out prediction affects either."""
        task = self._task
        plain = self._plain
        spare = 1 - sum(_RISK_SHARES.values())
        model = task.calibrated(fitted.model, task.sample)
        for nearer in self._near_a_constant(model):
            yield nearer, spare
            spare = 0.0

        # This is how far the limits moved the model from the plain one, in standard errors.
        moved = max(
            abs(limit.value(plain.table) - limit.value(fitted.table)) / error
            for limit, error in zip(self._limits, self._standard_errors, strict=True)
        )
        if not moved:
            yield model, spare + sum(_RISK_SHARES.values())
            return
        for step in _STEPS:
            # The plain model ends the line, since nothing beyond it is more accurate.
            beyond = max(step / max(moved, 1.0), -1.0)
            yield model + beyond * (model - plain.model), spare + _RISK_SHARES.get(step, 0.0)
            spare = 0.0

    def _near_a_constant(self, model: Array) -> Iterator[Array]:
        """Yield the model with shifted intercepts, from nearly constant to nearly as it is."""
        task = self._task
        constant = task.best_constant(self._limits)
        code = int(constant.table.sum(axis=(0, 1)).argmax())
        scores = task.scores(model)
        towards = task.towards(code)
        if len(model) == 1:
            leads = -towards[0, -1] * scores[:, 0]
        else:
            leads = scores.max(axis=1) - scores[:, code]
        if not constant.excess and (leads > 0).any():
            levels = np.unique(np.append(leads[leads > 0], 0.0))
            for lead in np.quantile(leads[leads > 0], 1 - _DEPARTURES, method="lower"):
                # The threshold falls midway between two leads, so that no row is on the boundary.
                below = levels[levels.searchsorted(lead) - 1]
                yield model + (lead + below) / 2 * towards


def _standard_error(limit: Limit, table: Array, squares: Array) -> float:
    """Return roughly the standard error of the limit's value on as many rows again."""
    largest = 0.0
    for rates, rows in intervals.estimates(limit, table, squares):
        rate = rates @ rows / rows.sum() if limit.is_gap else limit.bound
        fewest = np.sort(rows[rows > 0] if rows.any() else [1.0])[:2]
        # One more hit and one more miss keep a rate of 0 or 1 from seeming certain.
        smoothed = (rate * fewest + 1) / (fewest + 2)
        largest = max(largest, math.sqrt((smoothed * (1 - smoothed) / fewest).sum()))
    return largest
