"""What a fit says about its limits."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np
import pandas as pd

from saddlekit._vectors import Array, Indices
from saddlekit.estimators.constrained import expected, intervals
from saddlekit.estimators.constrained.fitting import Fit
from saddlekit.estimators.constrained.limits import ROUNDING, Limit
from saddlekit.estimators.constrained.sample import Sample

# A tighter limit is taken to need no more rows than this one, or a limit of 0 would always warn.
# The thresholds here were chosen by judgement.
_FINEST_LIMIT = 0.01
# One sentence names at most this many groups.
_MOST_NAMED = 5
# A fit uses its limit up, so new rows often pass it a little. A warning takes this multiple of it.
_BADLY_BROKEN = 1.5
# Under `cv`, this multiple counts as met, since the estimate's own error is several times as large.
_NEARLY_MET = 1.05


def met(rates: Mapping[str, float]) -> str:
    """Return the message of a fit that met its limits."""
    return f"met its limits on the training rows: {_values(rates)}" if rates else "had no limits"


def fault(
    limits: Sequence[Limit],
    rates: Mapping[str, float],
    confidence: float | None,
    fit: Fit,
    shortfall: str | None,
) -> str | None:
    """Return what a fit failed to do, or None if it did all that was asked.

    `rates` are counted from the finished model, and so have the last word.
    """
    if missed := [limit.name for limit in limits if rates[limit.name] > limit.bound + ROUNDING]:
        outcome = f"misses {' and '.join(missed)}: {_values(rates)}"
        if fit.cv_rates and not fit.conflict:
            return (
                f"{outcome} on the training rows, though out-of-fold predictions promise "
                f"{_values(fit.cv_rates)} on new rows. The two disagree where the columns are "
                "very many or take few values, so check `report` on other rows"
            )
        if not fit.conflict:
            return f"{outcome}. Rounding in its scores moves some rows; centre the columns of X."
        where = " on out-of-fold predictions" if fit.cv_rates else ""
        return (
            f"found no linear model that meets {_all_of(fit.conflict)} together{where}, so these "
            f"limits seem to conflict. The best that it reached {outcome}"
        )
    if fit.conflict and fit.cv_rates:
        return (
            f"{met(rates)}, but found no model that meets {_all_of(fit.conflict)} on out-of-fold "
            f"predictions. On new rows, expect {_values(fit.cv_rates)}; loosen a limit"
        )
    if limits and confidence is not None and not fit.is_certified:
        return (
            f"{met(rates)}, but could not show with confidence={confidence:g} that they hold on "
            "new rows; use more rows or looser limits"
        )
    return shortfall and f"began with a plain fit that {shortfall}; clip outliers, or raise l2"


def constant(limits: Sequence[Limit], confidence: float | None, label: object) -> str:
    """Return the warning for a model that the limits made constant."""
    if confidence is None:
        wanted = f"meets {_all_of(limits)}"
        advice = "Loosen a limit, merge small groups, or give a rare class more class_weight"
    else:
        wanted = f"could be shown to meet {_all_of(limits)} with confidence={confidence:g}"
        advice = "Use more rows, fewer groups, a looser limit or a lower confidence"
    return (
        f"No model was found that {wanted} and is more accurate than a constant one, so this "
        f"model is constant: it predicts {label!r} for every row. {advice}."
    )


def left_out(limits: Sequence[Limit], sample: Sample) -> Iterator[str]:
    """Name each group that a gap cannot count, and each gap that has only one group."""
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


def too_few(
    limits: Sequence[Limit], sample: Sample, predicted: Indices, columns: int
) -> Iterator[str]:
    """Name each limit of a fit without `cv` that new rows are likely to break by much."""
    table = sample.table(predicted)
    squares = sample.table(predicted, power=2)
    for limit in limits:
        rows = _rows_counted(limit, table, squares)
        if limit.is_gap and len(rows) == 1:
            continue
        bound = max(limit.bound, _FINEST_LIMIT)
        # A group's rate varies most at 1/2, and a limited rate lies at its limit.
        needed = 1 / (4 * bound**2) if limit.is_gap else (1 - bound) / bound
        by_chance = expected.on_new_rows(limit, table, squares)
        if (few := rows.round(6) < round(needed, 6)).any():
            who = "these groups are" if limit.is_gap else "the data set is"
            names = f": {_listed(sample.groups[few])}" if limit.is_gap else ""
            cause = (
                f"{who} too small for {limit} to mean much on new rows{names}. A rate rests on "
                f"only {rows.min():,.0f} rows, and with under {needed:,.0f} it may well be off by "
                "more than the limit"
            )
        elif limit.is_gap and by_chance > _BADLY_BROKEN * bound:
            cause = (
                f"the data set is too small for {limit} among {len(rows):,} groups: their "
                f"sampling errors will widen the gap to about {by_chance:.2g} on new rows"
            )
        elif by_chance + expected.optimism(limit, columns, rows.min()) > _BADLY_BROKEN * bound:
            cause = (
                f"the data set is too small for {limit} with {columns:,} columns: a rate rests on "
                f"only {rows.min():,.0f} rows, so the model can meet the limit by fitting those "
                "very rows, and new rows may break it by far"
            )
        else:
            continue
        yield f"{cause}. Set cv=5 to fit the limit to new rows, or use more rows or a looser limit."


def out_of_reach(
    limits: Sequence[Limit], sample: Sample, cv_rates: Mapping[str, float]
) -> Iterator[str]:
    """Name each limit that `cv` could not tighten enough to make up for sampling error."""
    squares = sample.table(sample.labels, power=2)
    for limit in limits:
        if cv_rates[limit.name] <= _NEARLY_MET * limit.bound + ROUNDING:
            continue
        advice = "Use more rows or a looser limit"
        if limit.is_gap:
            rows = _rows_counted(limit, sample.perfect, squares)
            smallest = sample.groups[[rows.argmin()]]
            advice += (
                f", or merge small groups: a rate of {_listed(smallest)} rests on only "
                f"{rows.min():,.0f} rows"
            )
        yield (
            f"the data set is too small for {limit} to hold on new rows, even with cv: expect "
            f"about {cv_rates[limit.name]:.3g} there. {advice}."
        )


def _rows_counted(limit: Limit, table: Array, squares: Array) -> Array:
    """Return the fewest effective rows behind a rate of each group, or infinity if it has none."""
    found = intervals.estimates(limit, table, squares)
    return np.min([np.where(each.rows > 0, each.rows, np.inf) for each in found], axis=0)


def _listed(groups: pd.Index) -> str:
    more = f" and {len(groups) - _MOST_NAMED:,} more" if len(groups) > _MOST_NAMED else ""
    return ", ".join(map(repr, groups[:_MOST_NAMED].tolist())) + more


def _all_of(limits: Sequence[Limit]) -> str:
    return " and ".join(map(str, limits))


def _values(rates: Mapping[str, float]) -> str:
    return ", ".join(f"{name} = {rate:.4g}" for name, rate in rates.items())


def constant_anyway(label: object) -> str:
    """Return the warning for a model that is constant even without its limits."""
    return (
        f"The model predicts {label!r} for every row, even without limits, so they say nothing of "
        "it. If another class is rare, try class_weight='balanced'."
    )
