"""The built-in `data=` and `problem=` choices, each a module named after its YAML file.

A module's `build` makes the choice. Its keyword-only arguments are the config keys.
"""

import re
from typing import Any


def ratio(name: str, value: object, symbol: str, size: int) -> Any:
    """The number that text such as "1/n" or "1/n^2" stands for. Other values pass unchanged."""
    if not isinstance(value, str):
        return value
    match = re.fullmatch(rf"(\d+(?:\.\d*)?)/{symbol}((?:\^|\*\*)?2)?", value)
    if not match:
        raise ValueError(f"{name} must be a number or a ratio such as 1/{symbol}, got {value!r}")
    return float(match[1]) / size ** (2 if match[2] else 1)
