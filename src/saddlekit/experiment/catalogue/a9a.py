from pathlib import Path

import saddlekit as sk
from saddlekit.data import Dataset
from saddlekit.data.prepared import load


def build(*, sources: list[str], prepared: str | None) -> Dataset:
    return load(Path(prepared)) if prepared else sk.load_dataset("a9a", sources=sources)
