"""Where each limit stands, how sure that is, and the words for one that is not met."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
from torch import Tensor

from saddlekit._vectors import Array
from saddlekit.torch._controller import MEAN_SHARE, State
from saddlekit.torch._forms import Asked, Form

COLUMNS = ["kind", "value", "uncertainty", "limit", "violation", "multiplier"]

_STANDARD_ERRORS = 2.0  # The uncertainty has this many, for about 95%.
_STEPS_ALIKE = 100  # For about this long, running means differ by less than they lag.
_OF_FIRST_SIZE = 0.1  # A limit of 0 takes this share of the first excess as its scale.
# A limit is not met if its violation is over the first of these shares of it beyond all doubt, or
# seems to be over the second. It cannot be vouched for if the violation may be over the third.
_SURELY_OVER = 0.05
_SEEMINGLY_OVER = 0.25
_POSSIBLY_OVER = 0.75
_MOST_NAMED = 5  # A warning names this many limits, and counts the rest.
_APPROACHING = 0.9  # A limit is coming nearer if its excess is under this share of the older mean.


def table(
    state: Tensor, limits: Tensor, bounds: Sequence[tuple[Asked, Form | None]], accumulate: int
) -> pd.DataFrame:
    """Return a row for each limit, with the columns that `report` and `complaints` need.

    Each of the `bounds` has the form of its value, or None before the first step.
    """
    now = State(*state.detach().cpu().double().numpy())
    limit, sign = limits.cpu().double().numpy()
    excess, uncertainty = _estimates(now, accumulate)
    entries = pd.DataFrame(
        {
            "value": limit + excess,
            "uncertainty": uncertainty,
            "violation": np.where(sign, np.maximum(sign * excess, 0), np.abs(excess)),
            "worst_violation": np.where(sign, sign * excess, np.abs(excess)) + uncertainty,
            "multiplier": np.where(sign, np.abs(now.y), now.y),
            "scale": np.where(limit, np.abs(limit), _OF_FIRST_SIZE * now.first_size),
            "is_approaching": np.abs(now.mean) < _APPROACHING * np.abs(now.slow),
            "steps": now.steps / accumulate,
        }
    )
    parts = []
    start = 0
    for asked, form in bounds:
        given = form.limits_of(asked) if form else asked.limits
        own = entries.iloc[start : start + len(given)].assign(limit=given, kind=asked.kind)
        start += len(given)
        own = _of_the_widest_pair(own) if form and form.groups else own
        is_vector = max(len(own), asked.size) > 1
        places = asked.places or range(len(own))
        names = [f"{asked.name}[{at}]" if is_vector else asked.name for at in places]
        parts.append(own.set_axis(pd.Index(names, name="name")))
    return pd.concat(parts)


def complaints(readings: pd.DataFrame, is_final: bool) -> dict[str, str]:
    """Return a sentence on each limit that is not met, by its name.

    In the middle of a run, only a limit that is surely missed and is coming no nearer gets one.
    """
    found = {}
    suspects = readings[readings["worst_violation"] > _SURELY_OVER * readings["scale"]]
    for name, row in suspects.iterrows():
        is_sure = row["violation"] - row["uncertainty"] > _SURELY_OVER * row["scale"]
        is_unmet = is_sure or row["violation"] > _SEEMINGLY_OVER * row["scale"]
        stands = (
            f"{name!r} is {row['value']:.4g} ± {row['uncertainty']:.2g}"
            f" ({row['kind']} {row['limit']:.4g}) after {row['steps']:.0f} steps"
        )
        if is_unmet if is_final else is_sure and not row["is_approaching"]:
            found[str(name)] = (
                f"a limit is not met: {stands}, at a multiplier of {row['multiplier']:.3g}."
                " It may need more steps, be out of the model's reach, or clash with another."
            )
        elif is_final and row["worst_violation"] > _POSSIBLY_OVER * row["scale"]:
            found[str(name)] = (
                f"a limit may not be met: {stands}. The batches are too small to tell, so use"
                " larger ones, and measure the value on all your rows."
            )
    return found


def summed_up(sentences: Sequence[str]) -> str:
    """Join the first few sentences and count the rest, since a long vector may give thousands."""
    lines = list(sentences[:_MOST_NAMED])
    if len(sentences) > _MOST_NAMED:
        lines.append(f"{len(sentences) - _MOST_NAMED} more are like these.")
    return "\n".join(lines)


def _estimates(now: State, accumulate: int) -> tuple[Array, Array]:
    """Return the present excess and its uncertainty, which are NaN before the first step.

    The slower of two running means is the more exact, and the faster the more up to date. The
    estimate leans to the faster as far as they differ by more than noise. Its uncertainty has the
    faster one's noise, and how far it may lag.
    """
    steps = np.where(now.steps > 0, now.steps, np.nan)
    # A running mean with the share a has the variance of a plain mean of 2/a steps.
    error = np.sqrt(now.variance / np.minimum(steps, 2 * accumulate / MEAN_SHARE))
    drift = np.asarray(now.mean - now.slow)
    with np.errstate(invalid="ignore"):
        lean = np.where(drift, drift**2 / (drift**2 + (_STANDARD_ERRORS * error) ** 2), 0)
    # In the first steps the two means are alike, and only the latest steps show a trend.
    trend = (np.abs(now.mean - now.recent) - error) * (1 + _STEPS_ALIKE * accumulate / steps)
    lag = np.maximum(np.abs(drift) / 2, trend)
    return np.where(now.steps > 0, now.slow + lean * drift, np.nan), _STANDARD_ERRORS * error + lag


def _of_the_widest_pair(pairs: pd.DataFrame) -> pd.DataFrame:
    """Merge a gap's pairs of groups into one row: the widest, with the sum of the multipliers."""
    widest = pairs.iloc[[int(pairs["value"].fillna(0).argmax())]]
    return widest.assign(
        uncertainty=(pairs["value"] + pairs["uncertainty"]).max() - widest["value"],
        worst_violation=pairs["worst_violation"].max(),
        multiplier=pairs["multiplier"].sum(),
    )
