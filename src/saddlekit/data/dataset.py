from dataclasses import dataclass, field
from typing import Any

from saddlekit.data.encoder import Encoder


@dataclass(frozen=True, eq=False)
class Dataset:
    """Features, labels, groups and weights, with a test part if there is one.

    `name` is the file's stem, and `checksum` is of the files read. `classes` is the file's own name
    for each of the sorted labels, since a two-class LIBSVM file is read as ±1. It is None if `task`
    is "regression". `feature_names` names the columns of X, if that came from a table.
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
        return self.encoder.feature_names if self.encoder else None
