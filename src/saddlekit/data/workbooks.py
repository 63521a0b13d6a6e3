"""Workbooks: xlsx, xlsb, xls and ods."""

import re
import zipfile
from pathlib import Path
from typing import IO, Any

from saddlekit import _memory
from saddlekit.data import header, tables, text
from saddlekit.data.header import Hints, Row
from saddlekit.data.tables import Table, fold

# The reader takes this many bytes for each cell of a sheet's extent, even an empty one.
_BYTES_PER_CELL = 64


def read(stream: IO[bytes], path: Path, hints: Hints) -> Table:
    """Read the sheet that was asked for, or else the one that holds the target."""
    import python_calamine as calamine

    try:
        _check_room(stream, path)
        stream.seek(0)
        book = calamine.CalamineWorkbook.from_filelike(stream)
        names = [s.name for s in book.sheets_metadata if s.typ == calamine.SheetTypeEnum.WorkSheet]
        asked = [name for name in names if hints.sheet is None or fold(name) == fold(hints.sheet)]
        sheets = {name: book.get_sheet_by_name(name) for name in asked}
    except calamine.PasswordError:
        raise ValueError(f"{path} has a password; save it without one") from None
    except (calamine.CalamineError, zipfile.BadZipFile) as error:
        raise ValueError(f"{path} is damaged, or is no workbook: {error}") from None

    samples = {name: rows for name, sheet in sheets.items() if (rows := _sample(sheet))}
    fitting = [name for name, rows in samples.items() if _has_target(rows, hints)]
    if len(fitting) > 1 or not asked:
        raise ValueError(f"sheet must be one of {fitting or names} for {path}")
    chosen = fitting[0] if fitting else max(asked, key=lambda name: len(samples.get(name, [])))
    if sheets[chosen].merged_cell_ranges is None and _spans_rows(stream):
        text.notify(f"{path}: a merged cell fills only its first row in ods; save it as xlsx")
    layout = header.find(samples.get(chosen, []), hints, str(path), "row")
    body = _rows(sheets[chosen])[layout.start - 1 :]
    columns = [tables.from_cells(cells) for cells in zip(*body, strict=True)]
    return layout.table(columns, range(layout.start, layout.start + len(body)), str(path))


def _rows(sheet: Any, count: int | None = None) -> list[list[Any]]:
    """Return a sheet's rows, or the first `count` of them.

    A cell that is merged down a column gives its value to each row that is not blank.
    """
    rows = sheet.to_python(skip_empty_area=False, nrows=count)
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or []:
        for row in rows[top + 1 : bottom + 1]:
            if left < len(row) and any(cell != "" for cell in row):
                row[left] = rows[top][left]
    return rows


def _sample(sheet: Any) -> list[Row]:
    """Return a sheet's first rows that are not blank, as text with their numbers."""
    count = (sheet.start or [0])[0] + 5 * header.LOOK_AHEAD
    rows = enumerate(_rows(sheet, count), start=1)
    spelt = ((line, [tables.spell(cell) or "" for cell in cells]) for line, cells in rows)
    return [row for row in spelt if header.filled(row[1])][: header.LOOK_AHEAD]


def _spans_rows(stream: IO[bytes]) -> bool:
    """Say whether an ods file has a cell that is merged down a column."""
    content = zipfile.Path(stream, "content.xml")
    return content.exists() and bool(re.search(rb'rows-spanned="(?!1")', content.read_bytes()))


def _has_target(rows: list[Row], hints: Hints) -> bool:
    """Say whether a row names the target or, if its name is not known, has several cells."""
    return any(hints.is_in(row) if hints.heading else header.filled(row) > 1 for _, row in rows)


def _check_room(stream: IO[bytes], path: Path) -> None:
    """Refuse a workbook that memory cannot hold.

    The reader ends the process if memory runs out, so that must be foreseen.
    """
    if not text.head(stream).startswith(b"PK"):
        _memory.need(20 * text.size(stream))
        return
    archive = zipfile.ZipFile(stream)
    text.check_size(unpacked := sum(part.file_size for part in archive.infolist()), path)
    _memory.need(4 * unpacked)
    for name in archive.namelist():
        if re.fullmatch(r"xl/worksheets/[^/]*\.xml", name):
            with archive.open(name) as sheet:
                stated = _extent(re.findall(rb'ref="\w+:([A-Z]+)(\d+)"', sheet.read(1024)))
            # One stray cell in a far corner makes a vast sheet, but a mere format there does not.
            if stated > unpacked:
                used = re.findall(rb'<c r="([A-Z]+)(\d+)"[^>/]*>(?!</c>)', archive.read(name))
                _memory.need(_BYTES_PER_CELL * _extent(used))


def _extent(cells: list[tuple[bytes, bytes]]) -> int:
    """Return how many cells there are from A1 to the last row and column of these."""
    letters = max((column for column, _ in cells), key=lambda c: (len(c), c), default=b"")
    width = sum((letter - 64) * 26**k for k, letter in enumerate(reversed(letters)))
    return width * max((int(row) for _, row in cells), default=0)
