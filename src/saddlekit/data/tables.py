"""A table's cells under their names, from whatever format. Nothing is interpreted yet."""

import datetime
import math
import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any, Self

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from saddlekit.data.text import notify

# A column is an Arrow array of numbers or of text.
Column = Any

# This mark starts a cell that was stored as a number among text, so that no decimal mark applies to
# it.
TRUE_NUMBER = "\ufeff"


@dataclass(frozen=True)
class Table:
    """A file's columns, under their folded names.

    Attributes:
        cells: Each column, by name.
        lines: Where a user would find each row in the file.
        source: The file's name, for messages.
        unit: What `lines` counts, either "row" or "line".
        delimiter: The mark between the cells of a text.
        decimal: The decimal mark, if it was needed to read the columns of numbers.
        has_header: Whether the file has a header.
        positions: The names in the file's order, with "" for a column that has none.
        copies: The old name of each column that was renamed because its name was repeated.
        declared: What the file says each column holds: "categories", "numbers" or "text".
        weights: The rows' weights, if the file declares them.
        listener: The function that receives each warning.
    """

    cells: dict[str, Column]
    lines: Any
    source: str
    unit: str = "row"
    delimiter: str = ","
    decimal: str | None = None
    has_header: bool = True
    positions: list[str] = field(default_factory=list)
    copies: dict[str, str] = field(default_factory=dict)
    declared: dict[str, str] = field(default_factory=dict)
    weights: Any = None
    listener: Callable[[str], None] = notify

    def place(self, row: Any) -> str:
        """Return the words that lead a user to this row."""
        return f"{self.source}, {self.unit} {self.lines[row]}"

    def warn(self, name: str, message: str) -> None:
        self.listener(f"{self.source}: column {name!r} {message}")

    def column(self, name: object, role: str) -> str:
        """Return a column's folded name, or raise a ValueError that names its `role`."""
        if name is None or fold(name) not in self.cells:
            raise no_column(role, name, self.source, list(self.cells))
        return fold(name)

    def choose(self, name: object, role: str) -> str:
        """Return the column of this name or else, if it is a whole number, at this position."""
        at = position(name)
        count = len(self.positions)
        placed = self.positions[at] if at is not None and -count <= at < count else ""
        if not placed:
            return self.column(name, role)
        if fold(name) in self.cells and fold(name) != placed:
            self.warn(
                fold(name), f"is taken for {role} by its name; at that position is {placed!r}"
            )
            return fold(name)
        if at is not None and at > 0 and "" in self.positions[:at]:
            self.warn(placed, f"is taken for {role}, since columns without a name count too")
        return placed

    def without(self, rows: Any) -> Self:
        """Return the table without the rows in this mask. The old table is no longer usable."""
        if not rows.any():
            return self
        kept = pa.array(~rows)
        # The columns are filtered one at a time and in place, so that there is never a second
        # table.
        for name, column in self.cells.items():
            self.cells[name] = column.filter(kept)
        weights = None if self.weights is None else self.weights[~rows]
        return replace(self, lines=self.lines[~rows], weights=weights)


def fold(text: object) -> str:
    """Return text without the differences of case, spacing and form that a reader ignores."""
    if not (visible := str(text)).isascii():
        visible = unicodedata.normalize("NFKC", visible).replace("\u200b", "").replace("\ufeff", "")
    return " ".join(visible.split()).casefold()


def position(name: object) -> int | None:
    """Return the position that a name stands for if it is a whole number, and otherwise None."""
    return int(str(name)) if re.fullmatch(r"-?[0-9]+", str(name)) else None


def no_column(role: str, name: object, source: str, names: Sequence[str]) -> ValueError:
    """Return the error for a column that is lacking, which lists those that there are."""
    listed = ", ".join(name.strip()[:40] for name in names[:30]) + (", …" if names[30:] else "")
    problem = f"{role} is needed" if name is None else f"{role} {name!r} is not a column"
    return ValueError(f"{problem}: {source} has {listed}")


def named(
    names: Iterable[object],
    columns: Sequence[Column],
    lines: Any,
    source: str,
    kinds: Iterable[str] = (),
    **details: Any,
) -> Table:
    """Return a table of the columns that have names. A repeated name gains .1, as in pandas."""
    positions = [fold(name) for name in names]
    copies = {}
    taken = set(positions)
    seen = set()
    for at, name in enumerate(positions):
        if name and name in seen:
            free = (f"{name}.{k}" for k in range(1, len(taken) + 2) if f"{name}.{k}" not in taken)
            positions[at] = next(free)
            copies[positions[at]] = name
            taken.add(positions[at])
        elif not name and not reads(columns[at], "").all():
            notify(
                f"{source}: the column at position {at} has no name, so it is left out; see names"
            )
        seen.add(name)

    cells = {name: column for name, column in zip(positions, columns, strict=True) if name}
    details |= {"copies": copies, "declared": dict(zip(positions, kinds, strict=False))}
    while positions and not positions[-1]:
        positions.pop()
    return Table(cells, np.asarray(lines), source, positions=positions, **details)


def from_frame(frame: pd.DataFrame, source: str) -> Table:
    """Return a DataFrame as a table, with its categorical and text columns declared as such."""
    columns = [_from_series(series) for _, series in frame.items()]
    known = {"categorical": "categories", "string": "text"}
    kinds = [known.get(pd.api.types.infer_dtype(series), "") for _, series in frame.items()]
    return named(frame.columns, columns, np.arange(1, len(frame) + 1), source, kinds)


def _from_series(series: pd.Series) -> Column:
    if series.dtype.kind in "iuf" and not isinstance(series.dtype, pd.SparseDtype):
        return pa.array(series, from_pandas=True)
    if isinstance(series.dtype, pd.StringDtype):
        return pa.array(series, pa.large_string(), from_pandas=True)
    if series.dtype == object:
        return from_cells(series.tolist())
    codes, distinct = pd.factorize(series)
    return from_cells(distinct.tolist()).take(pa.array(codes, mask=codes < 0))


def from_cells(cells: Sequence[object]) -> Column:
    """Return Python's values as a column: of numbers if all are floats, and otherwise of text."""
    kinds = set(map(type, cells))
    if kinds <= {str, type(None)}:
        return pa.array(cells, pa.large_string())
    if kinds <= {float, str, type(None)} and not any(c for c in cells if type(c) is str):
        return pa.array([None if c == "" else c for c in cells], pa.float64(), from_pandas=True)
    return pa.array(map(spell, cells), pa.large_string(), size=len(cells))


def spell(cell: Any) -> str | None:
    """Return a value as text, or None if it is missing. A fraction is marked as a true number."""
    if isinstance(cell, str):
        return cell
    if pd.isna(cell) is True:
        return None
    if isinstance(cell, float | np.floating | Decimal):
        whole = math.isfinite(cell) and cell == int(cell) and abs(float(cell)) < 1e16
        return str(int(cell)) if whole else TRUE_NUMBER + str(cell)
    return str(pd.Timedelta(cell) if isinstance(cell, datetime.timedelta) else cell)


def is_typed(column: Column) -> bool:
    """Say whether a column is stored as numbers, and not as text."""
    return pa.types.is_integer(column.type) or pa.types.is_floating(column.type)


def reads(column: Column, text: str) -> Any:
    """Say which cells hold this text, the spaces around it aside."""
    if is_typed(column):
        return flags(column.is_null()) & (not text)
    return flags(pc.equal(pc.utf8_trim_whitespace(column.fill_null("")), text.strip()))


def flags(mask: Column) -> Any:
    """Return an Arrow mask as a NumPy one, with False for null."""
    return mask.fill_null(False).to_numpy(zero_copy_only=False)
