"""A user's own data, read from a file."""

from pathlib import Path
from typing import Any

import saddlekit as sk
from saddlekit.data import Dataset


def build(
    *,
    path: str,
    target: str | None,
    group: str | None,
    test_path: str | None,
    holdout: float,
    split_seed: int,
    categories: list[str],
    ignore: list[str],
    decimal: str | None,
    encoding: str | None,
    sheet: str | None,
    # A config that an earlier release saved lacks these.
    weight: str | None = None,
    task: str | None = None,
    header: bool | int | None = None,
    names: list[str] | None = None,
    delimiter: str | None = None,
    dayfirst: bool | None = None,
    first_index: int | None = None,
    na_values: Any = None,
) -> Dataset:
    """Pass every key on to `sk.load_dataset`, with `split_seed` as its `seed`."""
    options = dict(locals())
    return sk.load_dataset(Path(options.pop("path")), seed=options.pop("split_seed"), **options)
