"""`load_dataset`: from a name or a path to arrays."""

from collections.abc import Sequence

import scipy.sparse as sp

from saddlekit.data import a9a
from saddlekit.data.dataset import Dataset


def load_dataset(source: str, *, sources: Sequence[str] = a9a.SOURCES) -> Dataset:
    from sklearn.datasets import load_svmlight_files

    if source != "a9a":
        raise ValueError(f"unknown data set {source!r}; the named one is a9a")
    X, y, X_test, y_test = load_svmlight_files(a9a.fetch(sources), zero_based=False)
    return Dataset("a9a", a9a.CHECKSUMS["a9a"], sp.csr_array(X), y, sp.csr_array(X_test), y_test)
