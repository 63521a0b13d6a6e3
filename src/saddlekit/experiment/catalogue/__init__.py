"""The built-in `data=` and `problem=` choices, each a module named after its YAML file.

A module's `build` makes the choice. Its keyword-only arguments are the config keys.

The data sets are `a9a`, `a9a_part`, `file` and `libsvm`. Among the problems, start with
`robust_logistic`, which only passes its keys to a public class, as `poisoning`, `consensus` and
`power_control` do. `classifier`, `regressor` and `constrained` build estimators. The rest define
a problem of their own, and `wgan` is the shortest. `group_regression` and `group_sigmoid` share
the class in `_group_losses`.
"""

import re
from typing import Any


def ratio(name: str, value: object, symbol: str, size: int) -> Any:
    """Return the number that text such as "1/n" or "1/n^2" stands for, or any other value as is.

    Args:
        name: The config key, for the message of an error.
        value: The key's value.
        symbol: The letter that may stand in the denominator.
        size: The number that the letter stands for.

    Raises:
        ValueError: The value is text, but no such ratio.
    """
    if not isinstance(value, str):
        return value
    match = re.fullmatch(rf"(\d+(?:\.\d*)?)/{symbol}((?:\^|\*\*)?2)?", value)
    if not match:
        raise ValueError(f"{name} must be a number or a ratio such as 1/{symbol}, got {value!r}")
    return float(match[1]) / size ** (2 if match[2] else 1)
