"""The models between a plain one and a robust one, and beyond it."""

import warnings
from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
from sklearn.base import clone, is_regressor

from saddlekit.estimators import ZeroModelWarning
from saddlekit.estimators.rows import SETTING_OF
from saddlekit.experiment.running.held_out import Trial
from saddlekit.run.result import ConvergenceWarning

_TAILS = (0.9, 0.75, 0.6, 0.5, 0.35, 0.2, 0.1)
_PENALTIES = (16, 4, 2, 0.5, 0.25)  # times the model's own
_SHARES = (0.2, 0.4, 0.6, 0.8)
_EPOCHS = 1000


def plain_model(robust: Any, trial: Trial) -> Any:
    """Ridge or logistic regression, with the same ridge and weights."""
    plain = _mean_only(robust)
    if is_regressor(plain):
        plain.set_params(loss="squared", delta=None)
    X, y, _, weights = trial.training
    with warnings.catch_warnings(action="ignore", category=ZeroModelWarning):
        return plain.fit(X, y, sample_weight=weights)


def points(robust: Any, plain: Any, trial: Trial) -> pd.DataFrame:
    """Each model's held-out losses: the plain one's, and then from the mildest to the harshest."""
    setting = SETTING_OF[robust.uncertainty] or "worst_case_share"
    own = getattr(robust, f"{setting}_", getattr(robust, setting, 1.0))
    path = _blends(robust, trial) if robust.uncertainty == "group" else _path(robust, own, trial)
    rows = [("other", value, *trial.mean_and_worst(fitted, robust)) for value, fitted in path]
    rows.append(("robust", own, *trial.mean_and_worst(robust, robust)))
    rows.sort(key=lambda row: row[1], reverse=robust.uncertainty != "group")
    rows.insert(0, ("plain", np.nan, *trial.mean_and_worst(plain, robust)))
    return pd.DataFrame(rows, columns=["model", setting, "mean_loss", "worst_loss"])


def _path(robust: Any, own: float, trial: Trial) -> Iterator[tuple[float, Any]]:
    """It ends at the first model that ignores the features, since all harsher ones do."""
    setting, (X, y, _, weights) = SETTING_OF[robust.uncertainty] or "", trial.training
    values = _TAILS if setting == "tail" else [own * factor for factor in _PENALTIES]
    model = clone(robust).set_params(algorithm=None, max_epochs=_EPOCHS, warm_start=True)
    for value in (value for value in values if value != own):
        faults = _faults_in_fit(model.set_params(**{setting: value}), X, y, weights)
        if not any(isinstance(fault, ConvergenceWarning) for fault in faults):
            yield value, model
        if any(isinstance(fault, ZeroModelWarning) for fault in faults):
            return


def _blends(robust: Any, trial: Trial) -> Iterator[tuple[float, Any]]:
    """Groups have no setting. But a plain fit to their worst-case weights is the robust model."""
    X, y, _, weights = trial.training
    shares = 1 / len(y) if weights is None else weights / weights.sum()
    model = _mean_only(robust).set_params(max_epochs=_EPOCHS, warm_start=True)
    if is_regressor(model):
        model.set_params(delta=robust.delta_)
    elif model.class_weight is not None:
        # The worst-case weights hold the classes' already.
        shares = _mean_only(robust).fit(X, y, sample_weight=weights).worst_case_weights_
        model.set_params(class_weight=None)
    for share in _SHARES:
        blend = (1 - share) * shares + share * robust.worst_case_weights_
        if not any(isinstance(f, ConvergenceWarning) for f in _faults_in_fit(model, X, y, blend)):
            yield share, model


def _mean_only(robust: Any) -> Any:
    """The mean of all the losses is their worst 100%."""
    settings = {"uncertainty": "cvar", "tail": 1.0, "penalty": type(robust)().penalty}
    return clone(robust).set_params(algorithm=None, max_epochs=None, **settings)


def _faults_in_fit(model: Any, X: Any, y: Any, weights: Any) -> list[Any]:
    with warnings.catch_warnings(record=True, action="always") as caught:
        model.fit(X, y, sample_weight=weights)
    return [warning.message for warning in caught]
