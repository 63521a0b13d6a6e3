"""Text whose cells are set apart by commas, semicolons, tabs, bars or spaces."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, islice
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from saddlekit.data import header, memory, tables
from saddlekit.data.header import Hints, Row
from saddlekit.data.tables import Column, Table
from saddlekit.data.text import Block

_NUMBER = re.compile(r"\s*[+-]?\d*[.,]?\d+(e[+-]?\d+)?\s*", re.IGNORECASE)


class _Piece(NamedTuple):
    columns: list[Column]
    lines: Any


class _OpenQuote(ValueError):
    """The text ends inside a cell, which the next block may close."""


def read(blocks: Iterator[Block], size: int, path: Path, hints: Hints) -> Table:
    _, first = next(blocks)
    start = b"".join(islice(io.BytesIO(first), 5 * header.LOOK_AHEAD))
    delimiter = hints.delimiter or _delimiter(start, hints)
    rows = _sample(start, delimiter)
    layout = header.find(rows, hints, str(path), "line")
    named = len(layout.names)
    width = max(named, header.usual_width(rows)[0])

    pieces, held = [], None
    for line, block in chain([(layout.start, first.split(b"\n", layout.start - 1)[-1])], blocks):
        block = _single_spaced(block) if delimiter == " " else block
        if held:
            line, block = held[0], held[1] + block
        piece, held = _regular(line, block, delimiter, named, width), None
        if piece is None:
            piece, held = _irregular(line, block, delimiter, named, path)
        pieces.append(piece)
        # The blocks to come take about as much as this one, and the work on each several times it.
        size -= len(block)
        taken = sum(column.nbytes for column in piece.columns)
        memory.need(taken * (8 + max(0, size) / max(len(block), len(first))))
    if held:
        raise ValueError(f"{path}, line {held[0]}: a quote is out of place (it is never closed)")

    lines = np.concatenate([piece.lines for piece in pieces])
    columns = [pa.chunked_array([piece.columns[k] for piece in pieces]) for k in range(named)]
    pieces.clear()
    return layout.table(columns, lines, str(path), unit="line", delimiter=delimiter)


class _Fit(NamedTuple):
    """How well a delimiter explains the first rows, with the weightiest sign first."""

    header: int  # 1 if a row names the target, 2 if it has about the usual width, 3 if exactly
    rows: int  # of the usual width
    width: float
    numbers: float  # their share of the cells


def _fit(start: bytes, delimiter: str, hints: Hints) -> _Fit:
    rows = _sample(start, delimiter)
    width, count = header.usual_width(rows)
    gaps = [abs(len(cells) - width) for _, cells in rows if hints.is_in(cells)]
    cells = [cell for _, cells in rows[-20:] for cell in cells if cell]
    numbers = sum(bool(_NUMBER.fullmatch(cell)) for cell in cells) / max(1, len(cells))
    # Decimal commas cut a row into at most one piece more than its semicolons or tabs do.
    return _Fit(3 - min([*gaps, 2]) if gaps else 0, count, width + 1.5 * (delimiter != ","), numbers)


def _delimiter(start: bytes, hints: Hints) -> str:
    fits = {mark: _fit(start, mark, hints) for mark in ",;\t|" if mark.encode() in start}
    mark = max(fits, key=fits.__getitem__, default=",")
    best, spaced = fits.get(mark, _Fit(0, 0, 1, 0)), _fit(start, " ", hints)
    # Text is full of spaces, so they must explain clearly more than any mark does.
    more_numbers = spaced.rows >= best.rows and spaced.numbers > max(best.numbers, 2 / 3)
    more = spaced.header > 1 > best.header or spaced.rows > 2 * best.rows or more_numbers
    return " " if more and spaced.header >= best.header else mark


def _single_spaced(block: bytes) -> bytes:
    lines = block.replace("\xa0".encode(), b" ").split(b"\n")
    return b"\n".join(b" ".join(line.split()) for line in lines)


def _sample(start: bytes, delimiter: str) -> list[Row]:
    text = (_single_spaced(start) if delimiter == " " else start).decode()
    rows = []
    with suppress(ValueError):
        for row in islice(_split(1, text, delimiter, strict=False), header.LOOK_AHEAD):
            rows.append(row)
    return rows


def _regular(line: int, block: bytes, delimiter: str, named: int, width: int) -> _Piece | None:
    """Arrow's reading of a block, if each line is a whole row with its quotes in order."""
    from pyarrow import csv as arrow

    if b'"' in block:
        mark = rf"\x{ord(delimiter):02x}"
        cell = rf'"([^"\n]|"")*"| *([^" {mark}\n][^{mark}\n]*)?'
        whole = pa.array([block], pa.large_binary())
        if not pc.match_substring_regex(whole, rf"\A(({cell})[{mark}\n])*\z")[0].as_py():
            return None
    names = list(map(str, range(width)))
    try:
        found = arrow.read_csv(
            pa.BufferReader(block),
            arrow.ReadOptions(column_names=names, use_threads=False, block_size=len(block) + 1),
            arrow.ParseOptions(delimiter=delimiter, ignore_empty_lines=False),
            arrow.ConvertOptions(column_types=dict.fromkeys(names, pa.string()), check_utf8=False),
        )
    except pa.ArrowInvalid:
        return None
    if not all(tables.reads(column, "").all() for column in found.columns[named:]):
        return None
    columns = [column.chunk(0) for column in found.combine_chunks().columns[:named]]
    return _Piece(columns, np.arange(line, line + len(found)))


def _irregular(
    first: int, block: bytes, delimiter: str, named: int, path: Path
) -> tuple[_Piece, Block | None]:
    """A block read row by row, which finds any fault's line, and the row that it leaves open."""
    lines, rows, held = [], [], None
    try:
        for line, cells in _split(first, block.decode(), delimiter, strict=True):
            if len(cells) < named or header.filled(cells[named:]):
                cure = "quote a cell that holds the delimiter" if cells[named:] else "fill it up"
                raise ValueError(
                    f"line {line}: {len(cells)} cells under {named} names; {cure}, "
                    "remove the line, or set delimiter, header or names"
                )
            lines.append(line)
            rows.append(cells)
    except _OpenQuote as error:
        held = error.args[0], block.split(b"\n", error.args[0] - first)[-1]
    except ValueError as error:
        raise ValueError(f"{path}, {error}") from None
    columns = [pa.array([row[k] for row in rows], pa.string()) for k in range(named)]
    return _Piece(columns, np.array(lines, int)), held


def _split(first: int, text: str, delimiter: str, strict: bool) -> Iterator[Row]:
    if strict and '" ' in text and delimiter != " ":
        mark = re.escape(delimiter)
        text = re.sub(f'(?<=[^"{mark}\n])" +(?=[{mark}\n]|$)', '"', text)
    reader = csv.reader(
        io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != " ", strict=strict
    )
    line = first
    try:
        for cells in reader:
            if any(map(str.strip, cells)):
                yield line, cells
            line = first + reader.line_num
    except csv.Error as error:
        if "end of data" in str(error):
            raise _OpenQuote(line) from None
        raise ValueError(f"line {line}: a quote is out of place ({error})") from None
