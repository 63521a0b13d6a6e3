"""From a composed config to the objects that it names. Errors name the config key."""

import inspect
import json
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any, cast

import numpy as np
from hydra.utils import get_object
from omegaconf import DictConfig, OmegaConf
from omegaconf.errors import MissingMandatoryValue, OmegaConfBaseException

from saddlekit import _checks
from saddlekit._vectors import Array
from saddlekit.algorithms.base import Algorithm
from saddlekit.algorithms.zerosarah import ZeroSarahSGDA
from saddlekit.data import Dataset
from saddlekit.experiment.catalogue import ratio
from saddlekit.experiment.config.schema import LATER_KEYS
from saddlekit.problems.base import Problem

# A node is a config, or a part of one, as a plain dict.
Node = dict[str, Any]


def plain(config: DictConfig) -> Node:
    """Return the config as resolved dicts, without Hydra's own part.

    Raises:
        ValueError: If a value is missing, or an interpolation cannot be resolved.
    """
    ours = OmegaConf.masked_copy(config, [str(key) for key in config if key != "hydra"])
    try:
        found = cast(Node, OmegaConf.to_container(ours, resolve=True, throw_on_missing=True))
    except MissingMandatoryValue as error:
        raise ValueError(f"{error.full_key} is needed: add {error.full_key}=…") from None
    except OmegaConfBaseException as error:
        raise ValueError(f"{error.full_key}: {str(error).splitlines()[0]}") from None
    return completed(found)


def completed(config: Node) -> Node:
    """Add the keys that an earlier release lacked, and the λ = 1/b that `as_published` implies."""
    found: Node = config | {key: value for key, value in LATER_KEYS.items() if key not in config}
    if found["as_published"] and found["algo"].get("lam", "") is None:
        kind = target("algo", found["algo"])
        if isinstance(kind, type) and issubclass(kind, ZeroSarahSGDA):
            # λ is set as if the user had given it, so that no tuning for another λ fits.
            found["algo"] = found["algo"] | {"lam": "1/b"}
    return found


def name_of(node: Node) -> str:
    """Return a node's `name`, or else the last part of its target's import path."""
    return node.get("name") or node["_target_"].rpartition(".")[2]


def arguments(node: Node) -> Node:
    """Return the keys of a node that are passed to its target."""
    return {key: value for key, value in node.items() if key not in ("_target_", "name")}


def given(node: Node) -> Node:
    """Return the arguments of a node that are not left null."""
    return {key: value for key, value in arguments(node).items() if value is not None}


@contextmanager
def keys_under(group: str, node: Node) -> Iterator[None]:
    """Turn an error that starts with an argument's name into one that starts with its key."""
    try:
        yield
    except ValueError as error:
        first = re.match(r"\w*", str(error))
        if first and first[0] in node and first[0] != "p":
            raise ValueError(f"{group}.{error}") from None
        raise


def target(group: str, node: Node) -> Callable[..., Any]:
    """Import the class or function that a node names. Raise ValueError if that fails."""
    if "_target_" not in node:
        raise ValueError(f"{group}._target_ is needed: the class or function to call")
    try:
        return get_object(node["_target_"])
    except ImportError as error:
        raise ValueError(f"{group}._target_: {error.__cause__ or error}") from None


def _call(group: str, node: Node, **supplied: Any) -> Any:
    """Call a node's target with the node's arguments and the `supplied` ones."""
    function = target(group, node)
    values = arguments(node) | supplied
    try:
        inspect.signature(function).bind(**values)
    except TypeError as error:
        raise ValueError(f"{group}={name_of(node)}: {error}") from None
    with keys_under(group, node):
        return function(**values)


def dataset(node: Node) -> Dataset:
    """Load the data set that a node names. The last two that were used are kept in memory."""
    return _dataset(json.dumps(node))


@lru_cache(maxsize=2)
def _dataset(node: str) -> Dataset:
    return _call("data", json.loads(node))


def wanted(node: Node) -> set[str]:
    """Return the arguments of a problem that its config leaves to us, such as `data` and `seed`."""
    return inspect.signature(target("problem", node)).parameters.keys() - node.keys()


def problem(node: Node, data: Dataset | None, seed: int) -> Any:
    """Build the problem that a node names, and pass it the data and the seed if it takes them."""
    supplied = {"data": data, "seed": seed}
    return _call("problem", node, **{key: supplied[key] for key in supplied.keys() & wanted(node)})


def algorithm(node: Node, n: int) -> Algorithm:
    """Build the algorithm with the settings that the config gives, and no others.

    A `lam` such as "1/b" becomes a number, by the batch size b that the algorithm has for n
    samples.
    """
    if isinstance(node.get("lam"), str):
        with keys_under("algo", node):
            batch_size = _call("algo", node | {"lam": None}).for_size(n).batch_size
            node = node | {"lam": ratio("lam", node["lam"], "b", batch_size)}
    return _call("algo", node)


def start(problem: Problem, scale: float, seed: int) -> Array:
    """Return x0, which is the same for every algorithm that shares the seed.

    It is the problem's own start plus Gaussian noise with standard deviation `scale`, projected
    onto the feasible set.
    """
    scale = _checks.number("start_scale", scale, closed=True)
    noise = np.random.default_rng(seed).normal(0, scale, problem.x_size)
    return problem.x_set.project(problem.start()[0] + noise)
