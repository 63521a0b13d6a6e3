from typing import Any

import saddlekit as sk
from saddlekit.data import Dataset


def build(
    data: Dataset,
    *,
    uncertainty: str | None,
    penalty: float | None,
    tail: float | None,
    l2: float,
    fit_intercept: bool,
    loss: str | None,
    delta: float | None,
) -> Any:
    if uncertainty == "group" and data.groups is None:
        raise ValueError("uncertainty=group needs data.group")
    model = sk.RobustRegressor(l2=l2, fit_intercept=fit_intercept, delta=delta)
    model.set_params(loss=loss or ("squared" if delta is None else "huber"))
    return configured(model, uncertainty, penalty, tail, data.groups is not None)


def configured(
    model: Any, uncertainty: str | None, penalty: float | None, tail: float | None, has_groups: bool
) -> Any:
    """An estimator with the settings that are given, and the uncertainty that they suggest."""
    by_default = "group" if has_groups and penalty is None else "chi2"
    model.set_params(uncertainty=uncertainty or (by_default if tail is None else "cvar"))
    given = {"penalty": penalty, "tail": tail}
    model.set_params(**{name: value for name, value in given.items() if value is not None})
    model.check_settings()
    return model
