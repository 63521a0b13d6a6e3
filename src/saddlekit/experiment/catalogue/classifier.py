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
    l2: float,
    fit_intercept: bool,
    by_label: bool,
    # A config that an earlier release saved lacks these.
    class_weight: str | None = None,
    loss: str | None = None,
    delta: float | None = None,
) -> Any:
    """The regressor, if the target is a quantity, since this is the default for any file."""
    shared: dict[str, Any] = {"l2": l2, "fit_intercept": fit_intercept}
    if data.task == "regression":
        if by_label or class_weight:
            key = "by_label" if by_label else "class_weight"
            raise ValueError(f"{key} is for classes, but the target is a quantity; see data.task")
        shared |= {"uncertainty": uncertainty, "penalty": penalty, "tail": tail}
        return regressor.build(data, loss=loss, delta=delta, **shared)
    if loss or delta is not None:
        key = "loss" if loss else "delta"
        raise ValueError(f"{key} is for a quantity, but the target holds classes; see data.task")
    has_groups = data.groups is not None or by_label
    if uncertainty == "group" and not has_groups:
        raise ValueError("uncertainty=group needs data.group, or problem.by_label=true")
    model = sk.RobustClassifier(class_weight=class_weight, **shared)
    return regressor.configured(model, uncertainty, penalty, tail, has_groups)
