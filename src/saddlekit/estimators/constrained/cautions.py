"""Sentences on limits that these rows can say little about."""

from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

from saddlekit._vectors import Indices
from saddlekit.estimators.constrained import intervals
from saddlekit.estimators.constrained.limits import Limit
from saddlekit.estimators.constrained.sample import Sample

_FINEST = 0.01  # a tighter limit needs no more rows than this one, or 0 would always warn
_NAMED = 5  # groups in one sentence


def left_out(limits: Sequence[Limit], sample: Sample) -> Iterator[str]:
    for limit in (limit for limit in limits if limit.is_gap):
        if len(sample.groups) == 1:
            yield f"{limit.name} has no effect, since all rows are in one group"
            continue
        for rate, (_, totals) in zip(limit.rates, limit.fractions(sample.perfect), strict=True):
            if not totals.all():
                kind = "positive" if rate.name == "true_positive_rate" else "negative"
                yield (
                    f"{limit.name} leaves out the {rate.name} of each group that has no {kind} "
                    f"rows: {_listed(sample.groups[totals == 0])}"
                )


def too_few(limits: Sequence[Limit], sample: Sample, predicted: Indices) -> Iterator[str]:
    """Where a rate's standard error may exceed its limit."""
    table, squares = sample.table(predicted), sample.table(predicted, power=2)
    for limit in limits:
        found, bound = intervals.estimates(limit, table, squares), max(limit.bound, _FINEST)
        rows = np.min([np.where(each.rows > 0, each.rows, np.inf) for each in found], axis=0)
        # A group's rate varies most at 1/2, and a limited rate lies at its limit.
        needed = 1 / (4 * bound**2) if limit.is_gap else (1 - bound) / bound
        if (few := rows.round(6) < round(needed, 6)).any() and (len(rows) > 1 or not limit.is_gap):
            who, names = "the data set is", ""
            if limit.is_gap:
                who, names = "these groups are", f": {_listed(sample.groups[few])}"
            yield (
                f"{who} too small for {limit} to mean much on new rows{names}. A rate rests on "
                f"only {rows.min():,.0f} rows, and with under {needed:,.0f} it may well be off by "
                "more than the limit. Use more rows or a looser limit, or set `confidence`."
            )


def _listed(groups: pd.Index) -> str:
    more = f" and {len(groups) - _NAMED:,} more" if len(groups) > _NAMED else ""
    return ", ".join(map(repr, groups[:_NAMED].tolist())) + more
