"""A data set of the LIBSVM collection by its name, which libsvmdata downloads and keeps."""

import difflib
import hashlib
from typing import Any

import numpy as np
import scipy.sparse as sp

from saddlekit.data import Dataset, labels
from saddlekit.data.text import notify


def build(*, dataset: str) -> Dataset:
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
    matrices, targets = map(list, zip(*parts, strict=True))
    task, classes = "regression", None
    if known[dataset].task_name != "regression":
        targets = labels.check(
            targets, lambda part, row: f"{dataset}{'_test' * part}, row {row + 1}", dataset
        )
        task, classes = "classification", np.unique(targets[0])
        if len(classes) == 2:  # as from a LIBSVM file
            targets = [np.where(y == classes[1], 1, -1) for y in targets]
    arrays = [each for part in zip(matrices, targets, strict=True) for each in part]
    found = dict(zip(("X", "y", "X_test", "y_test"), arrays, strict=False))
    return Dataset(dataset, digest.hexdigest(), **found, classes=classes, task=task)


def _collection() -> dict[str, Any]:
    try:
        from libsvmdata import ALL_DATASETS
    except ImportError:
        raise ValueError(
            "data=libsvm needs libsvmdata: run `pip install libsvmdata`, "
            "or install saddlekit's `libsvm` extra"
        ) from None
    return ALL_DATASETS


def _check_name(name: str, known: dict[str, Any]) -> None:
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
    try:
        X, y = entry.get_X_y()
    except (RuntimeError, OSError, ValueError) as error:
        cause = " ".join(str(error).split())
        raise ValueError(f"libsvmdata could not get {entry.dataset_name}: {cause}") from None
    return sp.csr_array(X), y
