"""From a table's columns to a matrix. An encoder is plain data, so it is stored without pickle."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import scipy.sparse as sp

from saddlekit import _memory
from saddlekit.data import cells, features
from saddlekit.data.tables import Table

# A matrix that is mostly zeros stays dense up to this many columns and this many cells.
_WIDE = 200
_LARGE = 2**26
# This many entries are filled at a time, so that that part of the matrix stays in the cache.
_ENTRIES_AT_ONCE = 2**19


@dataclass(frozen=True)
class Encoder:
    """Turns a table's columns into a matrix, in the terms of the training rows.

    Numbers keep their units. A missing one becomes the median, and sets a flag if training rows had
    missing ones too. Text becomes one flag for each word that training rows hold.

    Attributes:
        columns: What was learnt of each column, in a form that `features` describes.
        decimal: The training file's decimal mark.
    """

    columns: list[features.Feature]
    decimal: str

    @property
    def feature_names(self) -> list[str]:
        """The name of each column of the matrix."""
        names = []
        for column in self.columns:
            name = column["name"]
            if "words" in column:
                names += [f"{name}={word}" for word in column["words"]]
            else:
                names += [name, f"{name} is missing"] if column["flag"] else [name]
        return names

    def transform(self, table: Table, decimal: str | None = None, dense: bool | None = None) -> Any:
        """Return a table's matrix. By default its cells show the mark, and its size the format."""
        for column in self.columns:
            table.column(column["name"], "the feature")
        numeric = [c["name"] for c in self.columns if not {"words", "dayfirst"} & set(c)]
        decimal = decimal or cells.decimal_mark(table, numeric, self.decimal)
        values = [features.read(table, column, decimal) for column in self.columns]
        rows = np.arange(len(table.lines))
        return self.matrix(values, rows, self.is_dense(len(rows)) if dense is None else dense)

    def is_dense(self, rows: int) -> bool:
        """Return False if the words make the matrix mostly zeros, and either wide or large."""
        width = len(self.feature_names)
        twice = 2 * len(self.columns)
        return width <= twice or (width <= _WIDE and rows * width <= _LARGE)

    def matrix(self, values: list[Any], rows: Any, dense: bool) -> Any:
        """Build the matrix of these rows, from each column's values as `features` reads them."""
        width = len(self.feature_names)
        # A slot is an entry that a row can have: one for each column, and one for each flag.
        slots = sum(1 + column.get("flag", 0) for column in self.columns)
        index = np.int32 if len(rows) * slots < 2**31 else np.int64
        _memory.need(len(rows) * (8 * width if dense else 12 * slots))
        X = np.zeros((len(rows), width if dense else slots))
        places = np.zeros((0 if dense else len(rows), slots), index)
        step = max(1000, _ENTRIES_AT_ONCE // slots)

        def fill(start: int) -> None:
            part = slice(start, start + step)
            columns, entries = self._entries(values, rows[part], slots)
            if dense and width > slots:
                np.put_along_axis(X[part], columns.T, entries.T, axis=1)
            else:
                X[part] = entries.T
            if not dense:
                places[part] = columns.T

        _memory.map_parts(fill, range(0, len(rows), step), X.nbytes)
        if dense:
            return X
        starts = np.arange(len(rows) + 1, dtype=index) * slots
        X = sp.csr_array((X.ravel(), places.ravel(), starts), (len(rows), width))
        X.eliminate_zeros()
        return X

    def _entries(self, values: list[Any], rows: Any, slots: int) -> tuple[Any, Any]:
        """Return the column and the value of each slot, for each of these rows."""
        places = np.empty((slots, len(rows)), np.int32)
        entries = np.empty((slots, len(rows)))
        slot = 0
        first = 0
        for column, whole in zip(self.columns, values, strict=True):
            found = whole.take(rows)
            if "words" in column:
                places[slot] = first + np.maximum(found, 0)
                entries[slot] = found >= 0
                slot = slot + 1
                first = first + len(column["words"])
                continue
            missing = np.isnan(found)
            found[missing] = column["median"]
            for entry in [found, missing] if column["flag"] else [found]:
                places[slot] = first
                entries[slot] = entry
                slot = slot + 1
                first = first + 1
        return places, entries
