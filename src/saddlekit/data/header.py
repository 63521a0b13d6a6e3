"""Which of a file's first rows is the header, if any is."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from numbers import Integral
from typing import Any, NamedTuple

import numpy as np

from saddlekit.data import notes, tables
from saddlekit.data.cells import NO_NUMBER
from saddlekit.data.tables import Column, Table, fold, position
from saddlekit.data.text import notify

# The layout is judged from this many rows.
LOOK_AHEAD = 120

# A row is a line number and its cells.
Row = tuple[int, list[str]]

# This many columns are enough to judge a row by.
_JUDGED_COLUMNS = 300
# Among this many first rows, a title may be as wide as the table.
_TITLE_ROWS = 12
# A figure is a number, a date or a time.
_FIGURE = re.compile(r"\W*\d[\d\W]*((e[+-]?|t)\d[\d\W]*z?)?")
_ADVICE = (
    "set header to true, or to the header's row counted from 0; if there is no header, "
    "set it to false and give target as a position, or give names"
)


@dataclass(frozen=True)
class Hints:
    """What the user says about how a file is laid out.

    The first seven fields are the arguments of `load_dataset` of the same names.

    Attributes:
        as_text: The columns that are no quantities, though they may seem so.
        na_values: What stands for a missing cell, by column. The key None is for all columns.
    """

    target: str | None = None
    header: bool | int | None = None
    names: Sequence[str] | None = None
    delimiter: str | None = None
    encoding: str | None = None
    sheet: str | None = None
    decimal: str | None = None
    as_text: Sequence[str | int] = ()
    na_values: dict[str | int | None, list[str]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if self.header is not None and not (isinstance(self.header, Integral) and self.header >= 0):
            raise ValueError(f"header must be true, false or a row from 0, got {self.header!r}")
        if isinstance(self.names, str) or (self.names is not None and not len(self.names)):
            raise ValueError(
                f"names must be a list with a name for each column, got {self.names!r}"
            )
        if self.delimiter is not None and not re.fullmatch(r"[\t !#-~]", self.delimiter):
            raise ValueError(
                f"delimiter must be one character, such as ';', got {self.delimiter!r}"
            )

    @property
    def heading(self) -> str:
        """A word that the header must hold, or an empty string if none is known."""
        by_name = self.names is None and position(self.target) is None
        return fold(self.target) if self.target is not None and by_name else ""

    def is_in(self, cells: list[str]) -> bool:
        """Say whether this row names the target, beside other cells."""
        return bool(word := self.heading) and filled(cells) > 1 and word in map(fold, cells)

    def is_text(self, names: Sequence[str], at: int) -> bool:
        """Say whether the column at this position must be kept as text."""
        return any(_refers(key, names, at) for key in self.as_text)

    def missing(self, names: Sequence[str], at: int) -> list[str]:
        """Return the values that stand for a missing cell in the column at this position."""
        keys = (key for key in self.na_values if key is None or _refers(key, names, at))
        return [value for key in keys for value in self.na_values[key]]

    def renamed(self, names: Sequence[str], source: object, optional: int = 0) -> list[str]:
        """Return the user's names, if any, in place of these. The last `optional` need none."""
        if self.names is not None and not 0 <= len(names) - len(self.names) <= optional:
            count = len(names) - optional
            raise ValueError(f"names has {len(self.names)} names, but {source} has {count} columns")
        return list(self.names or names)


def _refers(key: str | int, names: Sequence[str], at: int) -> bool:
    """Say whether a name or a position means the column `at`. A name outranks a position."""
    is_placed = position(key) in (at, at - len(names)) and fold(key) not in map(fold, names)
    return is_placed or fold(key) == fold(names[at])


class Layout(NamedTuple):
    """Where a file's data starts, and what its columns are called.

    Attributes:
        names: The name of each column.
        header: The header as the file spells it, or None if there is none.
        start: The line of the first row of data.
    """

    names: list[str]
    header: list[str] | None
    start: int

    def table(self, columns: list[Column], lines: Any, source: str, **details: Any) -> Table:
        """Return the table, without blank rows, repeats of its header, or notes below it."""
        names = self.names + [""] * (len(columns) - len(self.names))
        spare = np.zeros(len(lines), bool)
        for row in filter(None, [[""] * len(columns), self.header]):
            same = np.ones(len(lines), bool)
            for column, cell in zip(columns, row, strict=False):
                same = same & tables.reads(column, cell)
                if not same.any():
                    break
            spare |= same

        table = tables.named(names, columns, lines, source, has_header=bool(self.header), **details)
        columns.clear()
        table = table.without(spare)

        if count := notes.count(list(table.cells.values()), table.lines):
            extent = "this row is" if count == 1 else f"the {count} rows from here on are"
            notify(
                f"{table.place(-count)}: {extent} taken for notes below the table, and left out; "
                "if there is data among them, move it above the last row of data"
            )
        return table.without(np.arange(len(table.lines)) >= len(table.lines) - count)


class _Votes(NamedTuple):
    """How many of a row's cells speak for its being a header, and how many against.

    Attributes:
        words_over_numbers: The words that stand in a column of figures.
        new_words: The new words in a column whose other words repeat.
        like_data: The cells that resemble the rest of their column.
    """

    words_over_numbers: int
    new_words: int
    like_data: int

    @property
    def lead(self) -> int:
        """The votes for a header, less those against."""
        return self.words_over_numbers + self.new_words - self.like_data

    @property
    def is_plainly_header(self) -> bool:
        return self.lead > 1 and not self.like_data


def is_figure(cell: str) -> bool:
    """Say whether a cell looks like a number, a date or a time."""
    return bool(_FIGURE.fullmatch(cell.lower()))


def filled(cells: Sequence[str]) -> int:
    """Return how many of these cells are not blank."""
    return sum(bool(cell.strip()) for cell in cells)


def usual_width(rows: list[Row]) -> tuple[int, int]:
    """Return the commonest number of cells above one, and how many rows have it."""
    widths = Counter(len(cells) for _, cells in reversed(rows) if len(cells) > 1)
    return widths.most_common(1)[0] if widths else (1, 0)


def find(rows: list[Row], hints: Hints, source: str, unit: str) -> Layout:
    """Return the layout that a file's first rows show. Blank rows must have been left out.

    `source` and `unit`, which is "line" or "row", serve to name a place in a message.
    """
    if not rows:
        raise ValueError(f"{source} is empty")
    sample = _Sample(rows, source, unit, {v for each in hints.na_values.values() for v in each})
    if hints.header is None:
        at = sample.naming(hints) if hints.heading else sample.unaided(hints)
    elif isinstance(hints.header, bool):
        at = sample.first(hints) if hints.header else None
    else:
        at = sample.counted(hints.header)

    if at is None:
        header = None
        body = rows[sample.top :]
        width = max(_used_width(cells) for _, cells in body if len(cells) <= sample.width)
        names = list(map(str, range(width if hints.names is None else sample.width)))
        if sample.top:
            notify(f"{source}: what is above {unit} {body[0][0]} is taken for a title")
    else:
        header = rows[at][1]
        body = rows[sample.first_data(at) :]
        # NumPy writes a # before its header.
        if header[0].strip() == "#" and len(header) == sample.width + 1:
            header = header[1:]
        names = [""] * _has_row_names(header, body) + header[: _used_width(header)]
    if not body:
        raise ValueError(f"{source} is empty: it has a header and no rows")
    if hints.names is not None:
        used = max(_used_width(cells) for _, cells in body if len(cells) <= sample.width)
        names = hints.renamed([""] * sample.width, source, sample.width - used)
    return Layout(names, header, body[0][0])


def _used_width(cells: list[str]) -> int:
    """Return the number of cells up to the last that is not blank."""
    return max((k + 1 for k, cell in enumerate(cells) if cell.strip()), default=0)


def _has_row_names(header: list[str], body: list[Row]) -> bool:
    """Say whether the header is one name short because, as in R, the rows' names have none."""
    firsts = {cells[0] for _, cells in body}
    return (
        usual_width(body)[0] == len(header) + 1
        and 2 * sum(_used_width(cells) > len(header) for _, cells in body) > len(body)
        and len(firsts) == len(body)
        and not any(re.fullmatch(r"0?[.,]\d+|-[\d.,]+|", cell.strip()) for cell in firsts)
    )


class _Sample:
    """A file's first rows, each judged by how well it fits in with the others.

    Attributes:
        width: The usual number of cells in a row.
        top: The position of the first row below any titles.
    """

    def __init__(self, rows: list[Row], source: str, unit: str, missing: set[str]) -> None:
        self._rows = rows
        self._source = source
        self._unit = unit
        self.width = width = usual_width(rows)[0]
        usual = np.median([filled(cells) for _, cells in rows])
        # The wide rows are the header and the data. The others are titles and notes, or rows with
        # many gaps.
        self._wide = [
            at
            for at, (_, cells) in enumerate(rows)
            if len(cells) >= width - 1 and filled(cells) >= max(min(2, width), usual / 2)
        ] or [0]

        # A row that is one cell short may be a header without a name for the rows' names.
        aligned = [[""] * (len(cells) == width - 1) + cells for _, cells in rows]
        self._cells = [
            ["" if cell.strip() in missing else fold(cell) for cell in cells[:_JUDGED_COLUMNS]]
            for cells in aligned
        ]

        # Count each column's values in the wide rows, and how many of them are figures.
        self._columns: list[Counter[str]] = [Counter() for _ in range(min(width, _JUDGED_COLUMNS))]
        for at in self._wide:
            for column, cell in zip(self._columns, self._cells[at], strict=False):
                column[cell] += cell not in NO_NUMBER
        self._figures = [sum(n for c, n in seen.items() if is_figure(c)) for seen in self._columns]

        self._votes = {at: self._vote(at) for at in range(len(rows))}
        self._first_like_data = next(
            (at for at in self._wide if self._votes[at].lead < 0), len(rows)
        )
        fits = (at for at, (_, cells) in enumerate(rows) if len(cells) >= width)
        self.top = next((at for at in fits if at in self._wide or self._votes[at].lead < 0), 0)

    def _vote(self, at: int) -> _Votes:
        """Compare each cell of a row with the rest of its column."""
        row = self._cells[at]
        words = 0
        new = 0
        like = 0
        twins = 0
        own = at in self._wide
        copies = self._cells.count(row)
        for cell, seen, figures in zip(row, self._columns, self._figures, strict=False):
            others = seen.total() - own
            if cell in NO_NUMBER or others <= 0:
                continue
            if is_figure(cell) and 2 * (figures - own) > others:
                like += 1
            elif not is_figure(cell) and 2 * figures > others - (copies - 1) and figures:
                words += 1
            elif seen[cell] > own:
                like = like + 1
                twins = twins + (seen[cell] <= copies)
            else:
                new += 2 * (len(+seen) - own) <= others
        # A header that is repeated further down does not count against itself.
        return _Votes(words, new, like - twins * bool(words))

    def _place(self, at: int) -> str:
        return f"{self._source}, {self._unit} {self._rows[at][0]}"

    def _best(self, rows: list[int]) -> int:
        """Return the one of these rows that is most like a header."""

        def merit(at: int) -> tuple[bool, int, bool, int]:
            # Of two that are nothing like data, the upper is a title, unless it is the same.
            votes = self._votes[at]
            place = self._cells.index(self._cells[at])
            whole = len(self._rows[at][1]) >= self.width
            return (
                at in self._wide,
                votes.lead,
                whole,
                place * (not votes.like_data and at < _TITLE_ROWS),
            )

        return max(rows, key=merit)

    def _naming_target(self, hints: Hints) -> list[int]:
        """Return the rows that name the target."""
        return [at for at, (_, cells) in enumerate(self._rows) if hints.is_in(cells)]

    def _counts_up(self, at: int) -> bool:
        """Say whether this row alone numbers its columns, as 0, 1, 2 or as years."""

        def counts(row: list[str]) -> bool:
            found = [position(cell) for cell in row if is_figure(cell)]
            return len(found) > 2 and found == [k + (found[0] or 0) for k in range(len(found))]

        return [k for k in self._wide if counts(self._cells[k])] == [at]

    def first_data(self, header: int) -> int:
        """Return the first row below the header and any rows of units or questions.

        Those are known by their words over numbers.
        """
        for at in range(header + 1, len(self._rows)):
            counts = (
                seen[cell] for seen, cell in zip(self._columns, self._cells[at], strict=False)
            )
            votes = self._votes[at]
            if votes.like_data or not votes.words_over_numbers or max(counts) > 1:
                return at
            notify(
                f"{self._place(at)} is taken for a second header, such as units, and left out; "
                "if it is data, list its words under na_values"
            )
        return len(self._rows)

    def counted(self, at: int) -> int:
        """Return the header that the user gave by number, perhaps counting blank rows too."""
        if at < len(self._rows) and (at == 0 or self._votes[at].lead >= 0):
            return at
        for k, (line, _) in enumerate(self._rows):
            if line == at + 1 and self._votes[k].lead > 0:
                return k
        if at >= len(self._rows):
            raise ValueError(f"header must be below {len(self._rows)} for {self._source}, got {at}")
        notify(f"{self._place(at)} is taken for the header, but looks like data; rows count from 0")
        return at

    def first(self, hints: Hints) -> int:
        """Return the header of a file that is known to have one."""
        above = [at for at in self._wide if at < self._first_like_data and self._votes[at].lead > 0]
        holding = [at for at in self._naming_target(hints) if at <= self._first_like_data]
        return self._best(holding or above or self._wide[:1])

    def naming(self, hints: Hints) -> int:
        """Return the row that names the target, unless that is a label in a row of data."""
        holding = self._naming_target(hints)
        found = [
            at
            for at in holding
            if at <= self._first_like_data or self._votes[at].words_over_numbers
        ]
        if found:
            at = self._best(found)
            recurs = any(self._cells[k] != self._cells[at] for k in holding if k > at)
            lead = self._votes[at].lead
            if at > self._first_like_data and lead > 0:
                notify(f"{self._place(at)} is the header, so the rows above it are left out")
                return at
            if at <= self._first_like_data and (
                lead >= 0 or not (recurs or is_figure(hints.heading))
            ):
                return at

        at = self.first(hints)
        error = tables.no_column("target", hints.target, self._source, self._rows[at][1])
        if self.width == 1:
            raise ValueError(f"{error}, in one column; if it has more, set delimiter")
        if self._votes[at].lead > 0:
            raise error
        raise ValueError(f"{error}, which looks like data; {_ADVICE}")

    def unaided(self, hints: Hints) -> int | None:
        """Return the header, or None if there is none, where the target's name cannot show it."""
        at = self.first(hints)
        votes = self._votes[at]
        cells = self._cells[at]
        if hints.target is None:
            error = tables.no_column("target", None, self._source, self._rows[at][1])
            if votes.lead < 0:
                raise ValueError(f"{error}, which looks like data; give target as a position")
            raise error

        if hints.names is not None and list(map(fold, hints.names[:_JUDGED_COLUMNS])) == cells:
            return at
        rivals = (k for k in self._wide[:_TITLE_ROWS] if k > at and self._cells[k] != cells)
        if rival := next((k for k in rivals if self._votes[k].is_plainly_header), None):
            raise ValueError(f"{self._place(rival)} could be the header or data; {_ADVICE}")
        if votes.words_over_numbers and not votes.like_data:
            return at

        counts_up = self._counts_up(at)
        is_named = fold(hints.target) in cells and not hints.names
        stands_out = votes.lead > 0 and (votes.words_over_numbers or not votes.like_data)
        if stands_out or (counts_up and is_named):
            notify(f"{self._place(at)} is taken for a header; if it is data, set header to false")
            return at
        if votes.lead < 0 and not (votes.words_over_numbers or counts_up):
            if hints.names is None:
                notify(
                    f"{self._place(at)} looks like data, so the columns are named 0, 1 and so on; "
                    "set header to false or true to say so, or give names"
                )
            return None
        raise ValueError(f"{self._place(at)} could be the header or data; {_ADVICE}")
