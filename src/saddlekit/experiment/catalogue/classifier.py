"""The robust classifier, which is the default problem for a user's own file."""

from typing import Any

import saddlekit as sk
from saddlekit.data import Dataset
from saddlekit.experiment.catalogue import regressor


def build(
    data: Dataset,
    *,
    uncertainty: str | None,
    penalty: float | None,
    tail: float | None,
    l2: float | None,
    fit_intercept: bool,
    by_label: bool,
    # A config that an earlier release saved lacks these.
    class_weight: str | None = None,
    loss: str | None = None,
    delta: float | None = None,
    radius: float | None = None,
    spectrum: str | None = None,
    aversion: float | None = None,
    quantile: float | None = None,
    l1: float | None = None,
) -> Any:
    """Return an unfitted robust classifier, or the regressor if the target is a quantity.

    Both are served here because this is the default problem for any file. A key that is meant for
    the other kind of target raises ValueError.
    """
    shared: dict[str, Any] = {"l2": l2, "l1": l1 or 0.0, "fit_intercept": fit_intercept}
    settings: dict[str, Any] = {"penalty": penalty, "tail": tail, "radius": radius}
    settings |= {"spectrum": spectrum, "aversion": aversion}
    of_loss: dict[str, Any] = {"loss": loss, "delta": delta, "quantile": quantile}
    if data.task == "regression":
        if by_label or class_weight:
            key = "by_label" if by_label else "class_weight"
            raise ValueError(f"{key} is for classes, but the target is a quantity; see data.task")
        return regressor.build(data, uncertainty=uncertainty, **shared, **settings, **of_loss)
    for key, value in of_loss.items():
        if value is not None:
            raise ValueError(
                f"{key} is for a quantity, but the target holds classes; see data.task"
            )
    has_groups = data.groups is not None or by_label
    lacking = None if has_groups else "data.group, or problem.by_label=true"
    model = sk.RobustClassifier(class_weight=class_weight, **shared)
    return regressor.configured(model, uncertainty, lacking, **settings)
