"""Text whose cells are set apart by commas, semicolons, tabs, bars or spaces.

Arrow parses it a block at a time. Only a block that Arrow refuses, or might misread, is read row
by row, which mends what can be mended and finds the line of any fault.
"""

import io
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import chain, islice
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from saddlekit import _memory
from saddlekit.data import cells, dialects, header, notes, tables, text
from saddlekit.data.header import Hints, Layout
from saddlekit.data.tables import Column, Table
from saddlekit.data.text import Block

# Threads share out this many blocks at a time.
_BLOCKS_AT_ONCE = 8
_MISSING = [space + word for word in cells.PLAIN_MISSING for space in ("", " ")]


class _Piece(NamedTuple):
    """The rows of one block.

    Attributes:
        columns: Their cells.
        lines: The line on which each row starts.
        ragged: The line and message of each row with too few or too many cells, which is a fault
            unless the row is a note.
    """

    columns: list[Column]
    lines: Any
    ragged: tuple[tuple[int, str], ...] = ()


class _NotPlain(Exception):
    """A column that began with plain numbers has another kind of cell further down."""


def read(blocks: Callable[[], Iterator[Block]], size: int, path: Path, hints: Hints) -> Table:
    """Find the delimiter and the header from the first rows, and then parse the whole text.

    `blocks` starts the text afresh each time that it is called, and `size` is its length in bytes.
    """
    _, first = next(blocks())
    start = b"".join(islice(io.BytesIO(first), 5 * header.LOOK_AHEAD))
    delimiter = hints.delimiter or dialects.delimiter_of(start, hints)
    rows = dialects.sample(start, delimiter)
    layout = header.find(rows, hints, str(path), "line")
    named = len(layout.names)
    width = header.usual_width(rows)[0]
    body = [row for line, row in rows if line >= layout.start and len(row) >= named]
    decimal, numeric = _plain_columns(body, layout, hints)

    def pieces(parser: _Parser) -> list[_Piece]:
        rest = first.split(b"\n", layout.start - 1)[-1]
        return parser.pieces(chain([(layout.start, rest)], islice(blocks(), 1, None)), size)

    # If a column turns out not to be plain numbers, the whole file is parsed again as text.
    parser = _Parser(path, delimiter, named, max(named, width), decimal, numeric)
    found = None
    with suppress(_NotPlain):
        found = pieces(parser)
    found = found or pieces(replace(parser, numeric=frozenset()))

    lines = np.concatenate([piece.lines for piece in found])
    columns = [
        pa.chunked_array([chunk for piece in found for chunk in piece.columns[k].chunks])
        for k in range(named)
    ]
    ragged = [fault for piece in found for fault in piece.ragged]
    found.clear()
    details = {"unit": "line", "delimiter": delimiter, "decimal": decimal}
    table = layout.table(columns, lines, str(path), **details)
    if ragged and (not len(table.lines) or ragged[0][0] <= table.lines[-1]):
        raise ValueError(f"{path}, {ragged[0][1]}")
    return table


def _plain_columns(
    body: list[list[str]], layout: Layout, hints: Hints
) -> tuple[str | None, frozenset[int]]:
    """Return the decimal mark if these rows show it, and the columns of plain numbers."""
    places = (k for k in range(len(layout.names)) if not hints.is_text(layout.names, k))
    columns = {k: pa.array([row[k] for row in body], pa.string()) for k in places}
    dotted, with_commas = (
        {k for k, column in columns.items() if cells.plain(column, mark) is not None}
        for mark in ".,"
    )
    # A cell that may be a list, such as 1,2, shows no decimal mark.
    with_commas -= {k for k in with_commas - dotted if cells.chance_of_lists(columns[k])}
    decimal = hints.decimal or cells.shown_mark([columns[k] for k in dotted | with_commas])
    return decimal, frozenset({".": dotted, ",": with_commas, None: dotted & with_commas}[decimal])


@dataclass(frozen=True)
class _Parser:
    """Parses the blocks below the header.

    Attributes:
        path: The file, which messages name.
        delimiter: The mark between cells.
        named: The number of named columns, beyond which a row may have only empty cells.
        width: The number of cells that Arrow expects in a row.
        decimal: The decimal mark, or None if it is not known yet.
        numeric: The positions of the columns that are read as numbers at once.
    """

    path: Path
    delimiter: str
    named: int
    width: int
    decimal: str | None
    numeric: frozenset[int]

    def pieces(self, blocks: Iterator[Block], size: int) -> list[_Piece]:
        """Parse every block. A row that one leaves open, inside a quote, is held for the next."""
        found = []
        held = None
        while batch := list(islice(blocks, _BLOCKS_AT_ONCE)):
            length = sum(len(block) for _, block in batch)
            _memory.need(3 * length)
            for (line, block), parsed in _memory.map_parts(self._attempt, batch, length):
                # If a row was held, this block's attempt began inside that row, and is made again.
                if held:
                    (line, block), parsed = self._attempt((held[0], held[1] + block))
                piece, held = parsed or self._row_by_row(line, block)
                found.append(piece)
            # The blocks to come take about as much as these.
            taken = sum(column.nbytes for piece in found[-len(batch) :] for column in piece.columns)
            size -= length
            _memory.need(taken * size / max(length, text.BLOCK))
        # A row that is still open may hold a mere inch mark, and not a quote.
        if held:
            piece, held = self._row_by_row(*held)
            found.append(piece)
        if held:
            raise ValueError(
                f"{self.path}, line {held[0]}: a quote is out of place, or never closed"
            )
        return found

    def _attempt(self, block: Block) -> tuple[Block, tuple[_Piece, Block | None] | None]:
        """Return a block as it was parsed, and what Arrow made of it."""
        if self.delimiter == " ":
            block = block[0], dialects.single_spaced(block[1])
        return block, self._by_arrow(*block)

    def _by_arrow(self, line: int, block: bytes) -> tuple[_Piece, Block | None] | None:
        """Parse a block with Arrow, or return None if its rows are not regular.

        The rows come with the start of any row that the block leaves open.
        """
        from pyarrow import csv

        is_quoted = b'"' in block
        end = self._end_of_whole_rows(block) if is_quoted else len(block)
        if not end:
            return None
        # Until the decimal mark is known, only whole numbers are safe.
        number = pa.float64() if self.decimal else pa.int64()
        kinds = {str(k): number if k in self.numeric else pa.string() for k in range(self.width)}
        try:
            found = csv.read_csv(
                pa.BufferReader(block[:end]),
                csv.ReadOptions(column_names=list(kinds), use_threads=False, block_size=end + 1),
                csv.ParseOptions(
                    delimiter=self.delimiter, newlines_in_values=is_quoted, ignore_empty_lines=False
                ),
                csv.ConvertOptions(
                    check_utf8=False,
                    column_types=kinds,
                    null_values=_MISSING,
                    decimal_point=self.decimal or ".",
                ),
            )
        except pa.ArrowInvalid:
            return None
        if not all(tables.reads(column, "").all() for column in found.columns[self.named :]):
            return None

        columns = found.columns[: self.named]
        # A row spans several lines if a quoted cell holds line breaks.
        spans = np.ones(len(found), int)
        if is_quoted and text.tally(block, "\n") > len(found):
            texts = (column for column in columns if not tables.is_typed(column))
            spans += sum(pc.count_substring(column, "\n").to_numpy() for column in texts)
        held = (line + int(spans.sum()), block[end:]) if end < len(block) else None
        return _Piece(columns, line + spans.cumsum() - spans), held

    def _end_of_whole_rows(self, block: bytes) -> int:
        """Return where the last whole row ends, or 0 if Arrow would overlook a misplaced quote."""
        end = len(block)
        quotes = text.tally(block, '"')
        while quotes % 2 and end:
            above = block.rfind(b"\n", 0, block.rfind(b'"', 0, end)) + 1
            end, quotes = above, quotes - block.count(b'"', above, end)

        mark = rf"\x{ord(self.delimiter):02x}"
        cell = rf'"([^"]|"")*"| *([^" {mark}\n][^{mark}\n]*)?'
        rows = pa.array([block[:end]], pa.large_binary())
        is_regular = pc.match_substring_regex(rows, rf"\A(({cell})[{mark}\n])*\z")[0].as_py()
        return end if is_regular and len(block) - end < text.BLOCK / 100 else 0

    def _row_by_row(self, first: int, block: bytes) -> tuple[_Piece, Block | None]:
        """Parse a block with Python's reader. Return its rows, and any row left open."""
        lines = []
        rows = []
        held = None
        ragged = []
        try:
            for line, row in dialects.split(first, block.decode(), self.delimiter, strict=True):
                if len(row) < self.named or header.filled(row[self.named :]):
                    is_long = len(row) > self.named
                    advice = "quote a cell that holds the delimiter" if is_long else "fill it"
                    fault = (
                        f"line {line}: {len(row)} cells under {self.named} names; {advice}, "
                        "remove the line, as for notes below the table, or set delimiter, header "
                        "or names"
                    )
                    ragged.append((line, fault))
                    if len(ragged) > notes.MOST_NOTES or not header.filled(row[: self.named]):
                        raise ValueError(ragged[0][1])
                    row = row + [""] * (self.named - len(row))
                lines.append(line)
                rows.append(row)
        except dialects.OpenQuote as error:
            held = error.args[0], block.split(b"\n", error.args[0] - first)[-1]
        except ValueError as error:
            raise ValueError(f"{self.path}, {error}") from None
        columns = [pa.array([row[k] for row in rows], pa.string()) for k in range(self.named)]
        try:
            for k in self.numeric:
                columns[k] = self._numbers(columns[k])
        except pa.ArrowInvalid:
            raise _NotPlain from None
        chunked = [pa.chunked_array([column]) for column in columns]
        return _Piece(chunked, np.array(lines, int), tuple(ragged)), held

    def _numbers(self, column: Column) -> Column:
        """Convert a column of text as Arrow would have, had it parsed the block."""
        if not self.decimal:
            return cells.missing_as_null(column).cast(pa.int64())
        if (values := cells.plain(column, self.decimal)) is None:
            raise _NotPlain
        return pa.array(values, from_pandas=True)
