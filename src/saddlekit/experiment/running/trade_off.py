"""The models between a plain one and a robust one, and beyond it."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from sklearn.base import clone, is_regressor

from saddlekit.estimators import ZeroModelWarning, notices
from saddlekit.estimators.rows import SETTING_OF
from saddlekit.experiment import console
from saddlekit.experiment.running.held_out import HeldOut

_TAILS = (0.9, 0.75, 0.6, 0.5, 0.35, 0.2, 0.1)
_PENALTIES = (16, 4, 2, 0.5, 0.25)  # times the model's own
_SHARES = (0.2, 0.4, 0.6, 0.8)
_EPOCHS = 1000


class _Ending(NamedTuple):
    has_converged: bool
    is_zero: bool


def plain_model(robust: Any, held_out: HeldOut) -> Any:
    """Ridge or logistic regression, with the same ridge and weights."""
    plain = _mean_only(robust)
    if is_regressor(plain):
        plain.set_params(loss="squared", delta=None)
    X, y, _, weights = held_out.training
    if not _fit(plain, X, y, weights).has_converged:
        console.warn(f"{held_out.plain_title} did not converge, so its figures are rough")
    return plain


def points(robust: Any, plain: Any, held_out: HeldOut) -> pd.DataFrame:
    """Each model's held-out losses: the plain one's, and then from the mildest to the harshest."""
    setting = SETTING_OF[robust.uncertainty] or "worst_case_share"
    own = getattr(robust, f"{setting}_", getattr(robust, setting, 1.0))
    path = (
        _blends(robust, plain, held_out)
        if robust.uncertainty == "group"
        else _path(robust, own, held_out)
    )
    rows = [("other", value, *held_out.mean_and_worst(fitted, robust)) for value, fitted in path]
    rows.append(("robust", own, *held_out.mean_and_worst(robust, robust)))
    rows.sort(key=lambda row: row[1], reverse=robust.uncertainty != "group")
    rows.insert(0, ("plain", np.nan, *held_out.mean_and_worst(plain, robust)))
    return pd.DataFrame(rows, columns=["model", setting, "mean_loss", "worst_loss"])


def _path(robust: Any, own: float, held_out: HeldOut) -> Iterator[tuple[float, Any]]:
    """It ends at the first model that ignores the features, since all harsher ones do."""
    setting, (X, y, _, weights) = SETTING_OF[robust.uncertainty] or "", held_out.training
    values = _TAILS if setting == "tail" else [own * factor for factor in _PENALTIES]
    model = clone(robust).set_params(algorithm=None, max_epochs=_EPOCHS, warm_start=True)
    for value in (value for value in values if value != own):
        ending = _fit(model.set_params(**{setting: value}), X, y, weights)
        if ending.has_converged:
            yield value, model
        if ending.is_zero:
            return


def _blends(robust: Any, plain: Any, held_out: HeldOut) -> Iterator[tuple[float, Any]]:
    """Groups have no setting. But a plain fit to their worst-case weights is the robust model."""
    X, y, *_ = held_out.training
    model = _mean_only(robust).set_params(max_epochs=_EPOCHS, warm_start=True)
    # Both models' weights hold those of the rows and the classes already.
    model.set_params(**{"delta": robust.delta_} if is_regressor(model) else {"class_weight": None})
    for share in _SHARES:
        blend = (1 - share) * plain.worst_case_weights_ + share * robust.worst_case_weights_
        if _fit(model, X, y, blend).has_converged:
            yield share, model


def _mean_only(robust: Any) -> Any:
    """The mean of all the losses is their worst 100%."""
    settings = {"uncertainty": "cvar", "tail": 1.0, "penalty": type(robust)().penalty}
    return clone(robust).set_params(algorithm=None, max_epochs=None, **settings)


def _fit(model: Any, X: Any, y: Any, weights: Any) -> _Ending:
    """In silence, since the user did not ask for this model."""
    with notices.withheld() as warned:
        result = model.fit_with_history(X, y, sample_weight=weights)
    return _Ending(result.status == "converged", ZeroModelWarning in warned)
