"""The robust regressor, and the choice of uncertainty that it shares with the classifier."""

from typing import Any

import saddlekit as sk
from saddlekit.data import Dataset


def build(
    data: Dataset,
    *,
    uncertainty: str | None,
    penalty: float | None,
    tail: float | None,
    l2: float | None,
    fit_intercept: bool,
    loss: str | None,
    delta: float | None,
    # A config that an earlier release saved lacks these.
    radius: float | None = None,
    spectrum: str | None = None,
    aversion: float | None = None,
    quantile: float | None = None,
    l1: float | None = None,
) -> Any:
    """Return an unfitted robust regressor.

    Without a `loss`, it takes the one that `delta` or `quantile` belongs to, or else the squared
    loss.
    """
    from saddlekit.estimators.regressor import LOSSES

    of_loss = _given(delta=delta, quantile=quantile)
    suggested = (name for name, kind in LOSSES.items() if kind.setting in of_loss)
    model = sk.RobustRegressor(l2=l2, fit_intercept=fit_intercept, l1=l1 or 0.0, **of_loss)
    model.set_params(loss=loss or next(suggested, "squared"))
    settings = {"penalty": penalty, "tail": tail, "radius": radius, "spectrum": spectrum}
    lacking = "data.group" if data.groups is None else None
    return configured(model, uncertainty, lacking, aversion=aversion, **settings)


def configured(model: Any, uncertainty: str | None, lacking: str | None, **settings: Any) -> Any:
    """Give an estimator the settings that are not None, and the uncertainty that they suggest.

    If the rows have no groups, `lacking` names the keys that would give them some.
    """
    from saddlekit.estimators.uncertainties import UNCERTAINTIES

    given = _given(**settings)
    suggested = (name for name, kind in UNCERTAINTIES.items() if given.keys() & kind.settings)
    by_default = "cvar" if "tail" in given else next(suggested, "chi2" if lacking else "group")
    model.set_params(uncertainty=uncertainty or by_default, **given)
    model.check_settings()
    if lacking and UNCERTAINTIES[model.uncertainty].needs_groups:
        raise ValueError(f"uncertainty={uncertainty} needs {lacking}")
    return model


def _given(**settings: Any) -> dict[str, Any]:
    return {name: value for name, value in settings.items() if value is not None}
