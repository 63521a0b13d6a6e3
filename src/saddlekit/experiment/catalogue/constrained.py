"""A classifier under limits on its rates, as `sk.ConstrainedClassifier`."""

from typing import Any

import numpy as np

import saddlekit as sk
from saddlekit import _checks
from saddlekit.data import Dataset


def build(
    data: Dataset,
    *,
    demographic_parity: float | None,
    equal_opportunity: float | None,
    equalized_odds: float | None,
    false_positive_rate: float | None,
    false_negative_rate: float | None,
    false_discovery_rate: float | None,
    selection_rate: float | None,
    confidence: float | None,
    pos_label: Any,
    l2: float,
    class_weight: str | None,
    # A config that an earlier release saved lacks this, and so keeps its fit without folds.
    cv: int | None = None,
) -> Any:
    """Return the unfitted classifier, after checking that the data can bear its limits.

    Each of the rates that is not None is a limit. A `confidence` takes the place of `cv`.
    """
    given = dict(locals())
    # This is imported only now, since scikit-learn is slow to import.
    from saddlekit.estimators.constrained.limits import GAPS, OVERALL, limits_of

    limits = {name: given[name] for name in (*GAPS, *OVERALL) if given[name] is not None}
    if not limits:
        raise ValueError("problem=constrained needs a limit, such as problem.selection_rate=0.1")
    if data.task == "regression":
        raise ValueError("limits are for classes, but the target is a quantity; see data.task")
    for name, bound in limits.items():
        _checks.number(name, bound, high=1, closed=True)
        if name in GAPS and data.groups is None:
            raise ValueError(f"{name} compares groups, so it needs data.group")
    labels = np.unique(data.y)
    # This call is a check, since most limits are refused for more than two classes.
    limits_of(limits, len(labels), positive=1)
    model = sk.ConstrainedClassifier(
        limits,
        confidence=confidence,
        pos_label=None if pos_label is None else _label(pos_label, labels, data),
        l2=l2,
        class_weight=class_weight,
        cv=cv if confidence is None else None,
    )
    model.check_settings()
    return model


def _label(typed: Any, labels: Any, data: Dataset) -> Any:
    """Return the encoded label of the class that the user named as the file does.

    Hydra reads 1 and true as values and not as text, so a name is compared in both ways.
    """
    names = (labels if data.classes is None else data.classes).tolist()
    for label, name in zip(labels.tolist(), names, strict=True):
        if typed == name or str(typed).casefold() == str(name).casefold():
            return label
    raise ValueError(f"pos_label must be one of the classes {names[:20]}, got {typed!r}")
