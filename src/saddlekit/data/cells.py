"""Reading a table's cells as numbers or as text, and refusing those that could be either."""

import math
from collections.abc import Collection
from decimal import Decimal

import numpy as np
import pandas as pd

from saddlekit.data.tables import Number, Table, fold

NO_VALUE = ("", "?", "na", "n/a", "#n/a", "nan", "null")
NO_NUMBER = (*NO_VALUE, "none", "-", "–", "—", "--", ".")

_CURRENCY = "[$¢-¥₠-₿]"


def is_numeric(table: Table, name: str) -> bool:
    """Whether the column is meant to hold numbers, as it is if half of its cells do."""
    column = table.cells[name]
    if _typed(column):
        return True
    cells = _bare(column).dropna()
    return 2 * (_fits(cells, ".") | _fits(cells, ",")).sum() >= len(cells)


def decimal_mark(table: Table, names: Collection[str], default: str | None = None) -> str:
    """The mark that the table's cells show. Raises ValueError if 1,234 could be read both ways."""
    votes, doubtful = {".": 0, ",": 0}, {}
    for name in (name for name in names if not _typed(table.cells[name])):
        cells = _bare(table.cells[name]).dropna()
        dot, comma = _fits(cells, "."), _fits(cells, ",")
        votes["."] += (dot & ~comma).sum()
        votes[","] += (comma & ~dot).sum()
        # A comma-separated file has decimal points. Tabs leave only commas in doubt.
        marks = {",": None, ";": "[.,]"}.get(table.delimiter, ",")
        if marks and (both := dot & comma & cells.str.contains(marks)).any():
            doubtful[both.idxmax()] = cells[both.idxmax()]
    if any(votes.values()):
        return max(votes, key=votes.__getitem__)
    if doubtful and default is None:
        index, cell = min(doubtful.items())
        raise ValueError(
            f"{table.place(index)}: {cell!r} could be in thousands or a fraction; "
            "set decimal to '.' or ','"
        )
    return default or "."


def numbers(table: Table, name: str, decimal: str) -> pd.Series:
    """The column as floats, with NaN for a missing cell."""
    column = table.cells[name]

    def refuse(bad: pd.Series, cause: str) -> None:
        if bad.any():
            cell = str(column[bad.idxmax()]).strip()[:40]
            raise ValueError(f"{table.place(bad.idxmax())}: {cell!r} in column {name!r} {cause}")

    if _typed(column):
        values = column.astype(float)
    else:
        cells, text = _bare(column), column.astype("str")
        refuse(
            cells.notna() & ~_fits(cells, decimal),
            f"is not a number with the decimal mark {decimal!r}; "
            "mend it, or list the column under categories",
        )
        if text.str.contains(_CURRENCY).any():
            units = text.str.extract(f"({_CURRENCY})", expand=False).dropna()
            refuse(units != units.iloc[0], f"is not in {units.iloc[0]}, as the cells above are")
        plain = cells.str.replace("," if decimal == "." else ".", "").str.replace(",", ".")
        values, percent = plain.astype(float), text.str.contains("%") & cells.notna()
        if percent.any():
            refuse(~percent & (values.abs() > 1), "has no %, where other cells have")
            values = values.mask(percent, values / 100)
    refuse(np.isinf(values), "is infinite")
    return values


def words(column: pd.Series) -> pd.Series:
    """The column as folded text, with "" for an empty cell. 7, 07 and 7.0 are one word."""
    codes, distinct = pd.factorize(column.astype("str").where(column.notna(), ""))
    folded = pd.Series([fold(cell) for cell in distinct], dtype="str")
    canonical = folded.str.replace(r"^0*(\d+)(\.0*)?$", r"\1", regex=True)
    # UCI Adult, for one, ends its test labels with a full stop.
    canonical = canonical.str.replace(r"([^.])\.$", r"\1", regex=True)
    return pd.Series(canonical.to_numpy()[codes], column.index, dtype="str")


def _typed(column: pd.Series) -> bool:
    return column.dtype.kind in "iuf"


def _bare(column: pd.Series) -> pd.Series:
    """Cells without units and spacing, and NaN for the missing ones."""
    if column.dtype == object:
        column = column.map(_without_mark)
    cells = column.astype("str").where(column.notna(), "").str.strip().str.lower()
    if cells.str.contains("[^0-9.,e+-]").any():
        cells = cells.str.replace("−", "-").str.replace(f"{_CURRENCY}|%$|\u200b", "", regex=True)
        cells = cells.str.strip().str.replace("[ \xa0\u202f'’]([0-9]{3})", r"\1", regex=True)
    return cells.mask(cells.isin(NO_NUMBER))


def _without_mark(cell: object) -> object:
    """A true number, written so that it reads the same under either mark: 1.25 is 125e-2."""
    if not isinstance(cell, Number | float) or not math.isfinite(float(cell)):
        return cell
    negative, digits, exponent = Decimal(str(cell)).as_tuple()
    return f"{'-' * negative}{''.join(map(str, digits))}e{exponent}"


def _fits(cells: pd.Series, decimal: str) -> pd.Series:
    group = "," if decimal == "." else "."
    whole = rf"(?:[0-9]+|[1-9][0-9]{{0,2}}(?:[{group}][0-9]{{3}})+)"
    digits = rf"(?:{whole}(?:[{decimal}][0-9]*)?|[{decimal}][0-9]+)(?:e[+-]?[0-9]+)?"
    return cells.str.fullmatch(rf"[+-]?(?:{digits}|inf|infinity)", na=False)
