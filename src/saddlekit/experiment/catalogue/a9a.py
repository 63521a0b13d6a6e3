"""The data set a9a, on which the paper runs its robust logistic regression."""

from pathlib import Path

import saddlekit as sk
from saddlekit.data import Dataset
from saddlekit.data.prepared import load


def build(*, sources: list[str], prepared: str | None) -> Dataset:
    """Load a9a from the file `prepared` if one is named, and otherwise from `sources`."""
    return load(Path(prepared)) if prepared else sk.load_dataset("a9a", sources=sources)
