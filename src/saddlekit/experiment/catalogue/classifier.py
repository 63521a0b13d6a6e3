from typing import Any

import saddlekit as sk
from saddlekit.data import Dataset


def build(
    data: Dataset,
    *,
    uncertainty: str | None,
    penalty: float,
    tail: float,
    l2: float,
    fit_intercept: bool,
    by_label: bool,
) -> Any:
    has_groups = data.groups is not None or by_label
    if uncertainty == "group" and not has_groups:
        raise ValueError("uncertainty=group needs data.group, or problem.by_label=true")
    chosen = uncertainty or ("group" if has_groups else "chi2")
    model = sk.RobustClassifier(
        chosen, penalty=penalty, tail=tail, l2=l2, fit_intercept=fit_intercept
    )
    model._check_settings()
    return model
