"""A data set of the LIBSVM collection by its name, which libsvmdata downloads and keeps."""

import copy
import difflib
import hashlib
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
import scipy.sparse as sp
from filelock import FileLock

from saddlekit.data import Dataset, labels
from saddlekit.data.text import notify

# libsvmdata 0.5 pads these sets to 7,291 columns, which is the number of training rows.
_TRUE_COLUMNS = {"usps": 256, "usps_test": 256}


def build(*, dataset: str) -> Dataset:
    """Return the named set, with the set `<name>_test` as its test rows if there is one.

    Raises:
        ValueError: libsvmdata is missing, does not know the name, or cannot get the data.
    """
    known = _collection()
    _check_name(dataset, known)
    parts = [_fetched(known[dataset])]
    if test := known.get(f"{dataset}_test"):
        try:
            parts.append(_fetched(test))
        except ValueError as error:
            notify(f"{error}. Going on with no test rows, so scores are on the training rows")

    digest = hashlib.sha256()
    for X, y in parts:
        for array in (X.shape, X.indptr, X.indices, X.data, y):
            digest.update(np.ascontiguousarray(array, dtype=np.float64).data)
    is_regression = known[dataset].task_name == "regression"
    if len(parts) > 1 and not is_regression:
        parts[1] = _with_known_classes(parts[1], np.unique(parts[0][1]), f"{dataset}_test")
    matrices, targets = map(list, zip(*parts, strict=True))
    task = "regression"
    classes = None
    if not is_regression:
        targets = labels.check(
            targets, lambda part, row: f"{dataset}{'_test' * part}, row {row + 1}", dataset
        )
        task = "classification"
        classes = np.unique(targets[0])
        # Two classes become −1 and 1, as they do when they are read from a LIBSVM file.
        if len(classes) == 2:
            targets = [np.where(y == classes[1], 1, -1) for y in targets]
    arrays = [each for part in zip(matrices, targets, strict=True) for each in part]
    found = dict(zip(("X", "y", "X_test", "y_test"), arrays, strict=False))
    return Dataset(dataset, digest.hexdigest(), **found, classes=classes, task=task)


def _collection() -> dict[str, Any]:
    """Return libsvmdata's entries by name, or raise ValueError if it is not installed."""
    try:
        from libsvmdata import ALL_DATASETS
    except ImportError:
        raise ValueError(
            "data=libsvm needs libsvmdata: run `pip install libsvmdata`, "
            "or install saddlekit's `libsvm` extra"
        ) from None
    return ALL_DATASETS


def _check_name(name: str, known: dict[str, Any]) -> None:
    """Raise ValueError for a set that is unknown, has several labels, or would be misfetched."""
    if name not in known:
        near = " or ".join(difflib.get_close_matches(name, known)) or "w8a"
        raise ValueError(f"name must be one of libsvmdata's, such as {near}, got {name!r}")
    if known[name].task_name == "multilabel":
        raise ValueError(f"name must be a set with one label for each row, but {name} has several")
    # libsvmdata 0.5 would give w1a's rows under the names w3a to w6a.
    owner = next(key for key, each in known.items() if each.dataset_url == known[name].dataset_url)
    if owner != name:
        raise ValueError(
            f"name is {name}, for which libsvmdata would fetch {owner}'s file; "
            "download it yourself, and use data=file"
        )


def _fetched(entry: Any) -> tuple[sp.csr_array, Any]:
    """Return a set's rows and labels from libsvmdata's cache, after filling that if need be."""
    cache = Path(entry.dataset_dir)
    name = entry.dataset_name
    sparse_rows = cache / f"{name}_X.npz"
    dense_rows = cache / f"{name}_X.npy"
    targets = cache / f"{name}_y.npy"
    try:
        if not targets.exists():
            cache.mkdir(parents=True, exist_ok=True)
            with FileLock(cache / f".{name}.lock"):
                if not targets.exists():
                    _download(entry)
        X = sp.load_npz(sparse_rows) if sparse_rows.exists() else np.load(dense_rows)
        y = np.load(targets)
    except (RuntimeError, OSError, ValueError) as error:
        cause = " ".join(str(error).split())
        raise ValueError(f"libsvmdata could not get {name}: {cause}") from None
    return sp.csr_array(X[:, : _TRUE_COLUMNS.get(name)]), y


def _download(entry: Any) -> None:
    """Fetch a set in a folder of its own, and then move its files into the cache.

    libsvmdata searches its folder for any file whose name ends as the set's does, and would read
    or delete that of `duke breast-cancer` when it is asked for `breast-cancer`.
    """
    cache = Path(entry.dataset_dir)
    with TemporaryDirectory(dir=cache, prefix=".") as scratch:
        apart = copy.copy(entry)
        apart.dataset_dir = Path(scratch)
        apart.get_X_y()
        # The labels sort last, so their file is the sign that the set is whole.
        for path in sorted(Path(scratch).glob("*.np[yz]")):
            path.replace(cache / path.name)


def _with_known_classes(test: tuple[Any, Any], classes: Any, name: str) -> tuple[Any, Any]:
    """Keep the test rows whose class training has, since no model could predict another."""
    X, y = test
    is_known = np.isin(y, classes)
    if not is_known.any():
        raise ValueError(f"{name} has none of the classes of its training rows")
    if not is_known.all():
        unknown = ", ".join(f"{label:g}" for label in np.unique(y[~is_known]))
        notify(
            f"{name}: no training row has the labels {unknown}, "
            f"so {(~is_known).sum():,} of its {len(y):,} rows are left out"
        )
    return X[is_known], y[is_known]
