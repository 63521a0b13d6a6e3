"""The arrays of a data set, as `load_dataset` returns them."""

from dataclasses import dataclass, field
from typing import Any

from saddlekit.data.encoder import Encoder


@dataclass(frozen=True, eq=False)
class Dataset:
    """Features, labels, groups and weights, with a test part if there is one.

    Attributes:
        name: The file's stem.
        checksum: The SHA-256 of the files that were read. For "a9a" it is that of the training
            file.
        X: The features, dense or sparse.
        y: The labels or targets. The two classes of a LIBSVM file are read as ±1.
        groups: Each row's group, or None.
        weights: Each row's weight, or None.
        X_test: The test part's features, or None. `y_test`, `groups_test` and `weights_test` go
            with it.
        classes: The file's own name for each of the sorted labels, or None in regression.
        encoder: What turned a table's columns into X, or None if there was no table.
        task: Either "classification" or "regression".
    """

    name: str
    checksum: str
    X: Any = field(repr=False)
    y: Any = field(repr=False)
    X_test: Any = field(default=None, repr=False)
    y_test: Any = field(default=None, repr=False)
    groups: Any = field(default=None, repr=False)
    groups_test: Any = field(default=None, repr=False)
    classes: Any = field(default=None, repr=False)
    encoder: Encoder | None = field(default=None, repr=False)
    weights: Any = field(default=None, repr=False)
    weights_test: Any = field(default=None, repr=False)
    task: str = "classification"

    @property
    def feature_names(self) -> list[str] | None:
        """The name of each column of X, or None if X did not come from a table."""
        return self.encoder.feature_names if self.encoder else None
