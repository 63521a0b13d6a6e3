"""State that a checkpoint can hold, and its form there: a JSON tree beside named arrays."""

from dataclasses import fields
from types import SimpleNamespace
from typing import Any, ClassVar

import numpy as np
from scipy import sparse

from saddlekit._vectors import Pair

Fields = dict[str, Any]

# In a packed state, this key holds the name of its class.
KIND = "__kind__"
_SPARSE_PARTS = "data", "indices", "indptr", "shape"


class Saved:
    """The base of a dataclass of numbers, arrays, pairs, None and further states.

    Checkpoints hold the names of its class and its fields, so renaming one needs a migration.

    Attributes:
        kinds: Every subclass by its name, from which `built` restores a state.
    """

    kinds: ClassVar[dict[str, Any]] = {}

    def __init_subclass__(cls) -> None:
        Saved.kinds[cls.__name__] = cls


def fields_of(state: Any) -> Fields:
    """Return the fields of a `Saved` dataclass or of a namespace, by name."""
    if isinstance(state, Saved):
        return {field.name: getattr(state, field.name) for field in fields(state)}  # type: ignore[arg-type]
    return vars(state)


def packed(value: Any, key: str, arrays: dict[str, Any]) -> Any:
    """Move the arrays of a state to `arrays`, and return the rest of it as a tree for JSON.

    An array is stored under its dotted path, which begins with `key`. In the tree, the word
    "array", "pair" or "sparse" takes its place.
    """
    if isinstance(value, Saved | SimpleNamespace):
        tree = {name: packed(v, f"{key}.{name}", arrays) for name, v in fields_of(value).items()}
        return tree | {KIND: type(value).__name__} if isinstance(value, Saved) else tree
    if isinstance(value, Pair):
        arrays[f"{key}.x"], arrays[f"{key}.y"] = value
        return "pair"
    if isinstance(value, np.ndarray):
        arrays[key] = value
        return "array"
    if sparse.issparse(value):
        parts = {"shape": np.array(value.shape)} | vars(sparse.csr_array(value))
        arrays.update({f"{key}.{name}": parts[name] for name in _SPARSE_PARTS})
        return "sparse"
    if value is None or isinstance(value, int | float | np.number | np.bool_):
        return value.item() if isinstance(value, np.generic) else value
    raise TypeError(f"{key} cannot be checkpointed: use numbers, arrays or pairs")


def unpacked(tree: Any, key: str, arrays: dict[str, Any]) -> Any:
    """Return a tree from `packed` with its arrays back in place.

    States stay dicts, so that a migration can edit them before `built` makes them objects.
    """
    if isinstance(tree, dict):
        return {name: unpacked(v, f"{key}.{name}", arrays) for name, v in tree.items()}
    if tree == "pair":
        return Pair(arrays[f"{key}.x"], arrays[f"{key}.y"]).copy()
    if tree == "sparse":
        *parts, shape = (arrays[f"{key}.{name}"] for name in _SPARSE_PARTS)
        matrix = sparse.csr_array(tuple(parts), tuple(shape))
        matrix.check_format()
        return matrix
    return arrays[key] if tree == "array" else tree


def built(value: Any, untyped: type[SimpleNamespace]) -> Any:
    """Turn a tree from `unpacked` into objects. A state that names no class becomes `untyped`."""
    if not isinstance(value, dict):
        return value
    kind = Saved.kinds[value[KIND]] if KIND in value else untyped
    return kind(**{name: built(v, untyped) for name, v in value.items() if name != KIND})


def size_in_bytes(value: Any) -> int:
    """Return the memory that the arrays of a state take."""
    if isinstance(value, Saved | SimpleNamespace):
        value = tuple(fields_of(value).values())
    if isinstance(value, tuple):
        return sum(map(size_in_bytes, value))
    if sparse.issparse(value):
        return value.data.nbytes + value.indices.nbytes
    return value.nbytes if isinstance(value, np.ndarray) else 0
