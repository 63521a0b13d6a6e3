"""From a table's columns to a matrix. An encoder is plain data, so it is stored without pickle."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import scipy.sparse as sp

from saddlekit import _memory
from saddlekit.data import cells, features
from saddlekit.data.tables import Table

_WIDE = 200
_LARGE = 2**26  # cells
_AT_ONCE = 2**19  # entries, so that the part of the matrix being filled stays in the cache


@dataclass(frozen=True)
class Encoder:
    """Numbers keep their units; a missing one becomes the median, and sets a flag if training
    rows had missing ones too. Text becomes one flag for each word that training rows hold.
    """

    columns: list[features.Feature]
    decimal: str

    @property
    def feature_names(self) -> list[str]:
        names = []
        for column in self.columns:
            name = column["name"]
            if "words" in column:
                names += [f"{name}={word}" for word in column["words"]]
            else:
                names += [name, f"{name} is missing"] if column["flag"] else [name]
        return names

    def transform(self, table: Table, decimal: str | None = None, dense: bool | None = None) -> Any:
        for column in self.columns:
            table.column(column["name"], "the feature")
        numeric = [c["name"] for c in self.columns if not {"words", "dayfirst"} & set(c)]
        decimal = decimal or cells.decimal_mark(table, numeric, self.decimal)
        values = [features.read(table, column, decimal) for column in self.columns]
        rows = np.arange(len(table.lines))
        return self.matrix(values, rows, self.is_dense(len(rows)) if dense is None else dense)

    def is_dense(self, rows: int) -> bool:
        """False if the words make the matrix wide, or both large and mostly zeros."""
        width = len(self.feature_names)
        twice = 2 * len(self.columns)
        return width <= twice or (width <= _WIDE and rows * width <= _LARGE)

    def matrix(self, values: list[Any], rows: Any, dense: bool) -> Any:
        """These rows of each column's values, as `features` reads them."""
        width = len(self.feature_names)
        slots = sum(1 + column.get("flag", 0) for column in self.columns)
        index = np.int32 if len(rows) * slots < 2**31 else np.int64
        _memory.need(len(rows) * (8 * width if dense else 12 * slots))
        X = np.zeros((len(rows), width if dense else slots))
        places = np.zeros((0 if dense else len(rows), slots), index)
        step = max(1000, _AT_ONCE // slots)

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
        """For each entry that a row can have, its columns in these rows and its values."""
        places = np.empty((slots, len(rows)), np.int32)
        entries = np.empty((slots, len(rows)))
        slot = first = 0
        for column, whole in zip(self.columns, values, strict=True):
            found = whole.take(rows)
            if "words" in column:
                places[slot] = first + np.maximum(found, 0)
                entries[slot] = found >= 0
                slot = slot + 1
                first = first + len(column["words"])
                continue
            found[missing := np.isnan(found)] = column["median"]
            for entry in [found, missing][: 1 + column["flag"]]:
                places[slot] = first
                entries[slot] = entry
                slot = slot + 1
                first = first + 1
        return places, entries
