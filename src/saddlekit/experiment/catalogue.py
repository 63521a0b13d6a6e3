"""The built-in `data=` and `problem=` choices. Each keyword-only argument is a config key."""

import re
from typing import Any

import saddlekit as sk
from saddlekit.data import Dataset


def ratio(name: str, value: object, symbol: str, size: int) -> Any:
    """The number that text such as "1/n" or "1/n^2" stands for. Other values pass unchanged."""
    if not isinstance(value, str):
        return value
    match = re.fullmatch(rf"(\d+(?:\.\d*)?)/{symbol}((?:\^|\*\*)?2)?", value)
    if not match:
        raise ValueError(f"{name} must be a number or a ratio such as 1/{symbol}, got {value!r}")
    return float(match[1]) / size ** (2 if match[2] else 1)


def a9a(*, sources: list[str]) -> Dataset:
    return sk.load_dataset("a9a", sources=sources)


def robust_logistic(
    data: Dataset, *, lambda1: int | float | str, lambda2: float, alpha: float
) -> sk.Problem:
    test = None if data.X_test is None else (data.X_test, data.y_test)
    penalty = ratio("lambda1", lambda1, "n", data.X.shape[0])
    return sk.RobustLogistic(data.X, data.y, penalty, lambda2, alpha, test=test)


BUILDERS = [a9a, robust_logistic]
