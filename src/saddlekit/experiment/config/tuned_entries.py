"""Checking an entry of a tuned file, which a user may have edited."""

import re
from collections.abc import Callable
from typing import Any

from saddlekit.experiment.config.build import Node
from saddlekit.method.base import STEP_NAMES

BUDGETS = ("epochs", "iterations", "seconds")


def checked(entry: Any) -> Node:
    """The entry with its numbers as numbers. Raises ValueError with the key that is wrong."""
    for key in ("variant", "algo"):
        _need(entry, key, "a name", _is(str))
    _need(entry, "subject.problem", "a name", _is(str))
    _need(entry, "given", "a mapping", _is(dict))
    _need(entry, "budget", f"any of {', '.join(BUDGETS)} above 0", _is_budget)
    for key in ("protocol.version", "protocol.trials"):
        _need(entry, key, "a whole number", _is(int))
    _need(entry, "protocol.seeds", "a list of whole numbers", _is_list_of(int))
    _check_result(entry)
    if entry["protocol"]["version"] > 1:
        _need(entry, "fingerprint.moves", "a list of numbers", _is_list_of(int | float))
        for tuning in _need(entry, "tunings", "a list of searches", _is_list_of(dict, least=1)):
            _need(tuning, "seed", "a whole number in each of tunings", _is(int))
            _check_result(tuning)
            if odd := tuning["settings"].keys() ^ entry["settings"].keys():
                raise ValueError(f"settings and tunings must both have {min(map(str, odd))}")
    return entry


def _check_result(owner: Node) -> None:
    _need(owner, "score", "a number", _is(int | float))
    for name in _need(owner, "settings", "a mapping", _is(dict)):
        # A user's own algorithm may have settings of any kind.
        kind = int | float if name in (*STEP_NAMES, "p", "batch_size") else object
        _need(owner, f"settings.{name}", "a number", _is(kind))


def _need(owner: Any, key: str, kind: str, is_right: Callable[[Any], bool]) -> Any:
    *above, last = key.split(".", 1)
    for part in above:
        owner = _need(owner, part, "a mapping", _is(dict))
    if not isinstance(owner, dict) or last not in owner:
        raise ValueError(f"{key} is missing")
    if re.fullmatch(r"-?\d+\.?\d*[eE][-+]?\d+", str(owner[last])):  # YAML reads 1e-3 as text
        owner[last] = float(owner[last])
    if not is_right(owner[last]):
        raise ValueError(f"{key} must be {kind}, got {owner[last]!r}")
    return owner[last]


def _is(kind: Any) -> Callable[[Any], bool]:
    return lambda value: isinstance(value, kind)


def _is_list_of(kind: Any, least: int = 0) -> Callable[[Any], bool]:
    return lambda items: (
        isinstance(items, list) and len(items) >= least and all(map(_is(kind), items))
    )


def _is_budget(budget: Any) -> bool:
    if not (isinstance(budget, dict) and budget and budget.keys() <= set(BUDGETS)):
        return False
    return all(isinstance(amount, int | float) and amount > 0 for amount in budget.values())
