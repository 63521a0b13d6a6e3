"""From a table's columns to a matrix. An encoder is plain data, so it is stored without pickle."""

from dataclasses import dataclass
from typing import Any, Self

import numpy as np
import pandas as pd
import scipy.sparse as sp

from saddlekit.data import cells
from saddlekit.data.tables import Table
from saddlekit.data.text import notify

_MANY_WORDS = 50
_WIDE = 200


@dataclass(frozen=True)
class Encoder:
    """Numbers keep their units; a missing one becomes the median, and sets a flag if training
    rows had gaps too. Text becomes one flag for each word that training rows hold.

    A column is {"name", "median", "flag"} or {"name", "words"}.
    """

    columns: list[dict[str, Any]]
    decimal: str

    @classmethod
    def fit(cls, table: Table, numeric: dict[str, bool], decimal: str) -> Self:
        columns: list[dict[str, Any]] = []
        for name, is_numeric in numeric.items():
            if is_numeric:
                values = cells.numbers(table, name, decimal)
                if values.isna().all():
                    notify(f"{table.source}: column {name!r} has no values, so it is left out")
                    continue
                gaps = bool(values.isna().any())
                columns.append({"name": name, "median": float(values.median()), "flag": gaps})
                continue
            words = cells.words(table.cells[name]).unique().tolist()
            if len(words) > max(_MANY_WORDS, len(table.cells) / 2):
                notify(
                    f"{table.source}: column {name!r} holds text that rarely repeats, "
                    f"such as {words[0][:40]!r}, so it is left out"
                )
            else:
                columns.append({"name": name, "words": words})
        if not columns:
            raise ValueError(f"{table.source} has no column to learn from, beside the target")
        return cls(columns, decimal)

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

    def transform(self, table: Table, decimal: str | None = None) -> Any:
        """A dense array or, if the words make it wide, a sparse one."""
        for column in self.columns:
            table.column(column["name"], "the feature")
        numeric = [column["name"] for column in self.columns if "median" in column]
        decimal = decimal or cells.decimal_mark(table, numeric, self.decimal)
        blocks = []
        for column in self.columns:
            if "words" in column:
                blocks.append(_flags(cells.words(table.cells[column["name"]]), column["words"]))
            else:
                values = cells.numbers(table, column["name"], decimal)
                parts = [values.fillna(column["median"]), values.isna()][: 1 + column["flag"]]
                blocks.append(sp.csr_array(np.column_stack(parts).astype(float)))
        X = sp.hstack(blocks, format="csr")
        return X if X.shape[1] > max(_WIDE, 2 * len(self.columns)) else X.toarray()


def _flags(found: pd.Series, words: list[str]) -> sp.csr_array:
    codes = pd.Index(words).get_indexer(found)
    # Whoever read these rows may have turned a word such as "NA" into an empty cell.
    stand_in = next((word for word in (*cells.NO_VALUE, "none") if word in words), None)
    if stand_in is not None:
        codes[(codes < 0) & found.isin(cells.NO_VALUE).to_numpy()] = words.index(stand_in)
    rows = np.flatnonzero(codes >= 0)
    return sp.csr_array((np.ones(len(rows)), (rows, codes[rows])), (len(found), len(words)))
