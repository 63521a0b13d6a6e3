"""A sparse data set, parsed once and stored as plain arrays."""

from pathlib import Path

import numpy as np
import scipy.sparse as sp

from saddlekit._files import atomic_write
from saddlekit.data.dataset import Dataset

FORMAT = 1

_CSR = ("data", "indices", "indptr")


def save(data: Dataset, path: Path) -> None:
    """Store a data set whose training and test matrices are both in CSR form."""
    arrays = {
        f"{X}.{part}": getattr(getattr(data, X), part) for X in ("X", "X_test") for part in _CSR
    }
    arrays |= {name: getattr(data, name) for name in ("name", "checksum", "y", "y_test")}
    with atomic_write(path) as stream:
        np.savez_compressed(stream, format=FORMAT, width=data.X.shape[1], **arrays)


def load(path: Path) -> Dataset:
    """Read what `save` stored, or raise ValueError for a file in another format."""
    with np.load(path, allow_pickle=False) as stored:
        if stored.get("format") != FORMAT or "X.data" not in stored:
            raise ValueError(f"{path} is not a prepared data set in format {FORMAT}")
        parts = []
        for X, y in [("X", "y"), ("X_test", "y_test")]:
            shape = len(stored[y]), int(stored["width"])
            parts += [sp.csr_array(tuple(stored[f"{X}.{part}"] for part in _CSR), shape), stored[y]]
            parts[-2].check_format()
        return Dataset(str(stored["name"]), str(stored["checksum"]), *parts)
