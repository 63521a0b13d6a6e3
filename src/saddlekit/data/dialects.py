"""Which mark sets a text's cells apart, and its rows as Python's own reader cuts them."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

import numpy as np

from saddlekit.data import header
from saddlekit.data.header import Hints, Row

_NUMBER = re.compile(r"\s*[+-]?\d*[.,]?\d+(e[+-]?\d+)?\s*", re.IGNORECASE)


class OpenQuote(ValueError):
    """The text ends inside a cell, which more text may close. Its argument is the row's line."""


class _Fit(NamedTuple):
    """How well a delimiter explains the first rows, with the weightiest sign first.

    Attributes:
        header: 1 if a row names the target, 2 if that row is within one cell of the usual width, 3
            if it has exactly that width, and otherwise 0.
        rows: The number of rows of the usual width.
        width: That width, with a bonus for any mark but a comma.
        numbers: The share of the cells that are numbers.
    """

    header: int
    rows: int
    width: float
    numbers: float


def _fit(start: bytes, delimiter: str, hints: Hints) -> _Fit:
    """Judge one delimiter on the start of a text."""
    rows = sample(start, delimiter)
    width, count = header.usual_width(rows)
    gaps = [abs(len(cells) - width) for _, cells in rows if hints.is_in(cells)]
    cells = [cell for _, cells in rows[-20:] for cell in cells if cell]
    numbers = sum(bool(_NUMBER.fullmatch(cell)) for cell in cells) / max(1, len(cells))
    named = 3 - min([*gaps, 2]) if gaps else 0
    # Decimal commas cut a row into at most one piece more than its semicolons or tabs do.
    return _Fit(named, count, width + 1.5 * (delimiter != ","), numbers)


def delimiter_of(start: bytes, hints: Hints) -> str:
    """Return the delimiter that best explains the start of a text."""
    fits = {mark: _fit(start, mark, hints) for mark in ",;\t|" if mark.encode() in start}
    mark = max(fits, key=fits.__getitem__, default=",")
    best = fits.get(mark, _Fit(0, 0, 1, 0))
    spaced = _fit(start, " ", hints)
    # Text is full of spaces, so they must explain clearly more than any mark does.
    more_numbers = spaced.rows >= best.rows and spaced.numbers > max(best.numbers, 2 / 3)
    more = spaced.header > 1 > best.header or spaced.rows > 2 * best.rows or more_numbers
    return " " if more and spaced.header >= best.header else mark


def single_spaced(block: bytes) -> bytes:
    """Return the lines with one space between their cells, and none around them."""
    letters = np.frombuffer(block.replace(b"\t", b" ").replace("\xa0".encode(), b" "), np.uint8)
    space = ord(" ")
    feed = ord("\n")
    before = np.append(np.uint8(feed), letters[:-1])
    letters = letters[(letters != space) | ((before != space) & (before != feed))]
    return letters[(letters != space) | (np.roll(letters, -1) != feed)].tobytes()


def sample(start: bytes, delimiter: str) -> list[Row]:
    """Return the first rows that are not blank, up to any fault."""
    text = (single_spaced(start) if delimiter == " " else start).decode()
    rows = []
    with suppress(ValueError):
        for row in islice(split(1, text, delimiter, strict=False), header.LOOK_AHEAD):
            rows.append(row)
    return rows


def split(first: int, text: str, delimiter: str, strict: bool) -> Iterator[Row]:
    """Yield each row that is not blank, with its line counted from `first`.

    Raises:
        OpenQuote: If the text ends inside a quoted cell.
        ValueError: If a quote is out of place.
    """
    # The strict reader would refuse spaces after a closing quote, so they are removed.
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
            raise OpenQuote(line) from None
        raise ValueError(f"line {line}: a quote is out of place ({error})") from None
