import saddlekit as sk
from saddlekit.data import Dataset


def build(*, sources: list[str]) -> Dataset:
    return sk.load_dataset("a9a", sources=sources)
