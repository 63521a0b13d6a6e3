"""The models between a plain one and a robust one, and beyond it."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from sklearn.base import clone, is_regressor

from saddlekit.estimators import ZeroModelWarning, notices
from saddlekit.estimators.settings import IS_HARSHER_ABOVE, setting_of
from saddlekit.estimators.uncertainties import SETTINGS, SPECTRA
from saddlekit.experiment import console
from saddlekit.experiment.fits.held_out import HeldOut

# These values were all chosen by judgement. A CVaR model is compared with these tails.
_TAILS = (0.9, 0.75, 0.6, 0.5, 0.35, 0.2, 0.1)
# Any other setting is made this many times as harsh as the model's own.
_HARSHNESS_FACTORS = (1 / 16, 1 / 4, 1 / 2, 2, 4)
# A model without a setting is compared with fits that have these shares of its worst-case weights.
_BLEND_SHARES = (0.2, 0.4, 0.6, 0.8)
_MAX_EPOCHS = 1000


class _Ending(NamedTuple):
    """How a side fit ended: whether it converged, and whether its model ignores the features."""

    has_converged: bool
    is_zero: bool


def plain_model(robust: Any, held_out: HeldOut) -> Any:
    """Fit least squares, quantile or logistic regression, with the same l2, l1 and weights."""
    plain = _mean_only(robust)
    if is_regressor(plain) and plain.loss != "quantile":
        plain.set_params(loss="squared", delta=None)
    X, y, _, weights = held_out.training
    if not _fit(plain, X, y, weights).has_converged:
        console.warn(f"{held_out.plain_title} did not converge, so its figures are rough")
    return plain


def points(robust: Any, plain: Any, held_out: HeldOut) -> pd.DataFrame:
    """Return each model's held-out losses: the plain one's, then from mildest to harshest."""
    setting = setting_of(robust) or "worst_case_share"
    own = getattr(robust, f"{setting}_", getattr(robust, setting, 1.0))
    path = _path(robust, own, held_out) if setting_of(robust) else _blends(robust, plain, held_out)
    rows = [("other", value, *held_out.mean_and_worst(fitted, robust)) for value, fitted in path]
    rows.append(("robust", own, *held_out.mean_and_worst(robust, robust)))
    rows.sort(key=lambda row: row[1], reverse=not IS_HARSHER_ABOVE.get(setting, True))
    rows.insert(0, ("plain", np.nan, *held_out.mean_and_worst(plain, robust)))
    return pd.DataFrame(rows, columns=["model", setting, "mean_loss", "worst_loss"])


def _path(robust: Any, own: float, held_out: HeldOut) -> Iterator[tuple[float, Any]]:
    """Yield each other value of the model's setting, with the warm-started fit at that value.

    The path ends at the first model that ignores the features, since all harsher ones do. The same
    estimator is refitted in place, so use each before asking for the next.
    """
    setting = setting_of(robust) or ""
    X, y, _, weights = held_out.training
    plainest = SPECTRA[robust.spectrum][1] if setting == "aversion" else 0
    factors = np.array(_HARSHNESS_FACTORS) ** (1 if IS_HARSHER_ABOVE[setting] else -1)
    values = _TAILS if setting == "tail" else (plainest + (own - plainest) * factors).tolist()
    model = clone(robust).set_params(algorithm=None, max_epochs=_MAX_EPOCHS, warm_start=True)
    for value in (value for value in values if value != own):
        ending = _fit(model.set_params(**{setting: value}), X, y, weights)
        if not ending.has_converged:  # A warm start can hold a fit with kinks back.
            model = clone(model)
            ending = _fit(model, X, y, weights)
        if ending.has_converged:
            yield value, model
        if ending.is_zero:
            return


def _blends(robust: Any, plain: Any, held_out: HeldOut) -> Iterator[tuple[float, Any]]:
    """Yield plain fits to weights between the plain model's and the robust model's worst case.

    Groups have no setting to vary. But a plain fit to their worst-case weights is the robust model,
    so these fits lead from one model to the other.
    """
    X, y, *_ = held_out.training
    model = _mean_only(robust).set_params(max_epochs=_MAX_EPOCHS, warm_start=True)
    # Both models' weights hold those of the rows and the classes already.
    model.set_params(**{"delta": robust.delta_} if is_regressor(model) else {"class_weight": None})
    for share in _BLEND_SHARES:
        blend = (1 - share) * plain.worst_case_weights_ + share * robust.worst_case_weights_
        if _fit(model, X, y, blend).has_converged:
            yield share, model


def _mean_only(robust: Any) -> Any:
    """Return an unfitted copy that minimises the mean loss, which is that of the worst 100%."""
    settings = {name: getattr(type(robust)(), name) for name in SETTINGS}
    settings |= {"uncertainty": "cvar", "tail": 1.0}
    return clone(robust).set_params(algorithm=None, max_epochs=None, **settings)


def _fit(model: Any, X: Any, y: Any, weights: Any) -> _Ending:
    """Fit a model with its warnings withheld, since the user did not ask for it."""
    with notices.withheld() as warned:
        result = model.fit_with_history(X, y, sample_weight=weights)
    return _Ending(result.status == "converged", ZeroModelWarning in warned)
