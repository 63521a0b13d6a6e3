"""Checking an entry of a tuned file, which a user may have edited."""

import re
from typing import Any

from saddlekit.experiment.config.build import Node
from saddlekit.experiment.spec import BUDGETS
from saddlekit.method.base import STEP_NAMES

# A shape is a type, a list of one shape for all its items, or a mapping of keys to shapes.
_RESULT = {"score": float, "settings": dict}
_ENTRY = {"variant": str, "algo": str, "subject": {"problem": str}, "given": dict, "budget": dict}
_PROTOCOL = {"protocol": {"version": int, "trials": int, "seeds": [int]}}
_SINCE_VERSION_2 = {"fingerprint": {"moves": [float]}, "tunings": [{"seed": int} | _RESULT]}
_TYPE_NAMES = {str: "a name", int: "a whole number", float: "a number", dict: "a mapping"}


def checked(entry: Any) -> Node:
    """Return the entry with its numbers as numbers. Raise ValueError with the key that is wrong."""
    entry = _shaped(entry, _ENTRY | _PROTOCOL | _RESULT)
    budget = _shaped(entry["budget"], dict.fromkeys(entry["budget"], float), "budget")
    if not budget or budget.keys() - BUDGETS or min(budget.values()) <= 0:
        raise ValueError(f"budget must be any of {', '.join(BUDGETS)} above 0, got {budget!r}")
    tunings = []
    if entry["protocol"]["version"] > 1:
        tunings = _shaped(entry, _SINCE_VERSION_2)["tunings"]
        if not tunings:
            raise ValueError("tunings must hold a search")
    for settings in (each["settings"] for each in [entry, *tunings]):
        if odd := settings.keys() ^ entry["settings"].keys():
            raise ValueError(f"settings and tunings must both have {min(map(str, odd))}")
        # A user's own algorithm may have settings of any kind.
        kinds = {k: float if k in (*STEP_NAMES, "p", "batch_size") else object for k in settings}
        _shaped(settings, kinds, "settings")
    return entry


def _shaped(value: Any, shape: Any, path: str = "") -> Any:
    """Check a value against a shape, and return it with text such as "1e-3" made a number.

    A mapping is changed in place. `path` says where the value lies in its entry, for the message.
    """
    if isinstance(value, str) and re.fullmatch(r"-?\d+\.?\d*[eE][-+]?\d+", value):
        value = float(value)  # YAML reads 1e-3 as text.
    kind: Any = shape if isinstance(shape, type) else type(shape)
    if not issubclass(type(value), int | float if kind is float else kind):
        raise ValueError(f"{path or 'it'} must be {_TYPE_NAMES.get(kind, 'a list')}, got {value!r}")
    if isinstance(shape, list):
        return [_shaped(item, shape[0], f"{path}[{at}]") for at, item in enumerate(value)]
    if isinstance(shape, dict):
        for key, inner in shape.items():
            where = f"{path}.{key}".removeprefix(".")
            if key not in value:
                raise ValueError(f"{where} is missing")
            value[key] = _shaped(value[key], inner, where)
    return value
