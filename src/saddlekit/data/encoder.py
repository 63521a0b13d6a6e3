"""From a table's columns to a matrix. An encoder is plain data, so it is stored without pickle."""

import re
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
import pandas as pd
import scipy.sparse as sp

from saddlekit.data import cells
from saddlekit.data.tables import Table
from saddlekit.data.text import notify

_MANY_WORDS = 50
_SOME = 10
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
        found = [
            _number_column(table, name, decimal) if is_numeric else _text_column(table, name)
            for name, is_numeric in numeric.items()
        ]
        columns = [column for column in found if column]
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
                blocks.append(_flags(table, column["name"], column["words"]))
            else:
                values = cells.numbers(table, column["name"], decimal)
                parts = [values.fillna(column["median"]), values.isna()][: 1 + column["flag"]]
                blocks.append(sp.csr_array(np.column_stack(parts).astype(float)))
        X = sp.hstack(blocks, format="csr")
        return X if X.shape[1] > max(_WIDE, 2 * len(self.columns)) else X.toarray()


def _number_column(table: Table, name: str, decimal: str) -> dict[str, Any] | None:
    values = cells.numbers(table, name, decimal)
    if values.isna().all():
        _tell(table, name, "has no values, so it is left out")
        return None
    counts_rows = values.is_monotonic_increasing or re.search(r"(\b|_)id$", name)
    if counts_rows and len(values) > _MANY_WORDS and values.is_unique and (values % 1 == 0).all():
        _tell(table, name, "may be an ID, which can leak the label; if so, list it under ignore")
    return {"name": name, "median": float(values.median()), "flag": bool(values.isna().any())}


def _text_column(table: Table, name: str) -> dict[str, Any] | None:
    words = cells.words(table.cells[name]).unique().tolist()
    example = max(words[:2], key=len)[:40]
    if len(words) > max(_MANY_WORDS, len(table.cells) / 2):
        _tell(
            table, name, f"holds text that rarely repeats, such as {example!r}, so it is left out"
        )
        return None
    with_digit = sum(word[:1].isdigit() for word in words)
    if with_digit > max(_SOME, len(words) / 2) and not cells.is_numeric(table, name):
        _tell(
            table, name, f"is read as {len(words)} categories, such as {example!r}, not as numbers"
        )
    return {"name": name, "words": words}


def _tell(table: Table, name: str, news: str) -> None:
    notify(f"{table.source}: column {name!r} {news}")


def _flags(table: Table, name: str, words: list[str]) -> sp.csr_array:
    found = cells.words(table.cells[name])
    codes = pd.Index(words).get_indexer(found)
    if table.cells[name].dtype.kind == "f":
        # Whoever read these rows has turned a code such as "1.10" into a number.
        values = pd.to_numeric(pd.Series(words), errors="coerce").dropna().drop_duplicates()
        by_value = table.cells[name].map(dict(zip(values, values.index, strict=True)))
        codes = np.where(codes < 0, by_value.fillna(-1).to_numpy(int), codes)
    # Whoever read these rows may have turned a word such as "NA" into an empty cell.
    stand_in = next((word for word in (*cells.NO_VALUE, "none") if word in words), None)
    if stand_in is not None:
        codes[(codes < 0) & found.isin(cells.NO_VALUE).to_numpy()] = words.index(stand_in)
    rows = np.flatnonzero(codes >= 0)
    if len(found) > max(_SOME, 2 * len(rows)):
        example = found.iloc[codes.argmin()][:40]
        _tell(table, name, f"mostly holds values that no training row has, such as {example!r}")
    return sp.csr_array((np.ones(len(rows)), (rows, codes[rows])), (len(found), len(words)))
