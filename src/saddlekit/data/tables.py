"""Finding the header and the cells of a CSV, Parquet or xlsx file. Nothing is interpreted yet."""

import csv
import io
import re
import unicodedata
import zipfile
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import numpy as np
import pandas as pd

from saddlekit.data.text import MAX_BYTES, notify

Row = tuple[int, list[str]]  # a line number and its cells

_LOOK_AHEAD = 100


class Number(str):
    """A workbook's cell that was stored as a number, so that no decimal mark applies to it."""


@dataclass(frozen=True)
class Table:
    """Cells under folded column names, indexed by where a user would find them."""

    cells: pd.DataFrame
    source: str
    unit: str = "line"
    delimiter: str = ","

    def place(self, index: object) -> str:
        return f"{self.source}, {self.unit} {index}"

    def column(self, name: str | None, role: str) -> str:
        if name is None or fold(name) not in self.cells:
            raise _no_column(role, name, self.source, list(self.cells))
        return fold(name)


def fold(text: object) -> str:
    """Text without the differences that a reader would not notice or mind."""
    visible = unicodedata.normalize("NFKC", str(text)).replace("\u200b", "").replace("\ufeff", "")
    return " ".join(visible.split()).casefold()


def from_frame(frame: pd.DataFrame, source: str) -> Table:
    names = _distinct([fold(name) for name in frame.columns], source)
    return Table(frame.set_axis(names, axis=1).set_axis(range(1, len(frame) + 1)), source, "row")


def read_parquet(content: bytes, path: Path) -> Table:
    import pyarrow as pa
    import pyarrow.parquet as pq

    try:
        file = pq.ParquetFile(io.BytesIO(content))
        if 8 * file.metadata.num_rows * file.metadata.num_columns > 2 * MAX_BYTES:
            raise ValueError(f"{path} has over {MAX_BYTES // 4:,} cells, which is the limit")
        frame = file.read().to_pandas()
    except (pa.ArrowException, OSError) as error:
        raise ValueError(f"{path} is damaged, or is not Parquet: {error}") from None
    # Arrow restores the categories that pandas saved only if they are text.
    for column in (file.schema_arrow.pandas_metadata or {}).get("columns", []):
        if column["pandas_type"] == "categorical" and column["name"] in frame:
            frame[column["name"]] = frame[column["name"]].astype("category")
    named = [name for name in frame.index.names if name is not None and name not in frame]
    frame = frame.reset_index(named) if named else frame
    for name in frame.columns[frame.dtypes == np.dtype(object)]:
        if frame[name].map(lambda cell: isinstance(cell, bytes | dict | np.ndarray)).any():
            notify(f"{path}: column {name!r} holds lists or bytes, so it is left out")
            del frame[name]
    return from_frame(frame, str(path))


def read_xlsx(content: bytes, path: Path, target: str | None, sheet: str | None) -> Table:
    import openpyxl

    try:
        unpacked = sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(content)).infolist())
        book = unpacked <= MAX_BYTES and openpyxl.load_workbook(
            io.BytesIO(content), read_only=True, data_only=True
        )
        sheets = {}
        for page in book.worksheets if book else []:
            page.reset_dimensions()  # some writers state too few rows
            rows = (list(map(_as_text, row)) for row in page.values)
            sheets[page.title] = [row for row in enumerate(rows, start=1) if any(row[1])]
    except (zipfile.BadZipFile, KeyError, OSError, SyntaxError, ValueError) as error:
        raise ValueError(f"{path} is damaged, or is a zip but no workbook: {error}") from None
    if not book:
        raise ValueError(f"{path} unpacks to over {MAX_BYTES:,} bytes, which is the limit")

    if sheet is None:
        fitting = [name for name, rows in sheets.items() if _header(rows, target) is not None]
    else:
        fitting = [name for name in sheets if fold(name) == fold(sheet)]
    if len(fitting) > 1 or (sheet is not None and not fitting):
        raise ValueError(f"sheet must be one of {fitting or list(sheets)} for {path}")
    return Table(
        _cells(sheets[(fitting or list(sheets))[0]], target, path, "row"), str(path), "row"
    )


def _as_text(cell: object) -> str:
    return Number(cell) if isinstance(cell, float) else "" if cell is None else str(cell)


def read_delimited(text: str, path: Path, target: str | None) -> Table:
    def fit(delimiter: str) -> tuple[bool, int, int]:
        rows = list(islice(_split(text[:1_000_000], delimiter, path, False), _LOOK_AHEAD))
        widths = Counter(len(cells) for _, cells in rows if len(cells) > 1)
        width, count = widths.most_common(1)[0] if widths else (0, 0)
        return _header(rows, target) is not None, count, width

    delimiter = max(",;\t|", key=fit)
    cells = _cells(list(_split(text, delimiter, path, True)), target, path, "line")
    return Table(cells, str(path), "line", delimiter)


def _split(text: str, delimiter: str, path: Path, strict: bool) -> Iterator[Row]:
    if strict and '" ' in text:
        text = re.sub(f'(?<=[^"{delimiter}\n])" +(?=[{delimiter}\n]|$)', '"', text)
    reader = csv.reader(
        io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=strict
    )
    line = 1
    try:
        for cells in reader:
            if any(map(str.strip, cells)):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        if strict:
            raise ValueError(f"{path}, line {line}: a quote is out of place ({error})") from None


def _filled(row: Row) -> int:
    return sum(bool(cell.strip()) for cell in row[1])


def _header(rows: list[Row], target: str | None) -> int | None:
    """Which row is the header: the fullest that names the target, since a title may do so too."""
    naming = [
        at
        for at, row in enumerate(rows[:_LOOK_AHEAD])
        if target is not None and _filled(row) > 1 and fold(target) in map(fold, row[1])
    ]
    return max(naming, key=lambda at: _filled(rows[at]), default=None)


def _cells(rows: list[Row], target: str | None, path: Path, unit: str) -> pd.DataFrame:
    if not rows:
        raise ValueError(f"{path} is empty")
    at = _header(rows, target)
    if at is None:
        raise _no_column("target", target, str(path), max(rows[:_LOOK_AHEAD], key=_filled)[1])
    header = rows[at][1]
    names = [fold(cell) for cell in header]
    width = max(k for k, name in enumerate(names) if name) + 1
    body = {}
    for line, cells in rows[at + 1 :]:
        # A workbook leaves out a row's last empty cells; in text, a short line has lost some.
        if (len(cells) < width and unit == "line") or any(map(str.strip, cells[width:])):
            raise ValueError(f"{path}, {unit} {line}: {len(cells)} cells under {width} names")
        if cells != header:
            body[line] = cells[:width] + [""] * (width - len(cells))
    kind = "str" if unit == "line" else object  # which keeps a workbook's Numbers
    frame = pd.DataFrame(list(body.values()), list(body), range(width), dtype=kind)
    for k in range(width):
        if not names[k] and frame.pop(k).str.strip().ne("").any():
            notify(f"{path}: column {k + 1} has no name, so it is left out")
    return frame.set_axis(_distinct([name for name in names if name], str(path)), axis=1)


def _distinct(names: list[str], source: str) -> list[str]:
    for name, count in Counter(names).items():
        if count > 1:
            raise ValueError(f"{source}: {count} columns are named {name!r}, case and spaces aside")
    return names


def _no_column(role: str, name: str | None, source: str, names: list[str]) -> ValueError:
    listed = ", ".join(name.strip()[:40] for name in names[:30]) + (", …" if names[30:] else "")
    problem = f"{role} is needed" if name is None else f"{role} {name!r} is not a column"
    return ValueError(f"{problem}: {source} has {listed}")
