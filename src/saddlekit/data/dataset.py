from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True, eq=False)
class Dataset:
    """Features and labels, with a test part if there is one. `checksum` is of the files read."""

    name: str
    checksum: str
    X: Any = field(repr=False)
    y: Any = field(repr=False)
    X_test: Any = field(default=None, repr=False)
    y_test: Any = field(default=None, repr=False)
