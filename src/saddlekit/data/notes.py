"""Which of a table's last rows are notes below it, such as a source or a legend."""

from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

from saddlekit.data import tables
from saddlekit.data.cells import NO_NUMBER
from saddlekit.data.tables import Column, fold

MOST_NOTES = 50  # This many rows fill a printed page, which notes seldom pass.
_ROWS = 200  # This many rows above the notes show what each column holds.
_FEWEST_ROWS = 4  # Fewer cannot show that a column's values repeat, or that it is always filled.
_COLUMNS = 300  # This many columns are enough to judge a row by.


class _Votes(NamedTuple):
    """How many of a row's cells are of each kind.

    Attributes:
        like_data: The cells that resemble the rest of their column.
        words_among_numbers: The words in a column of numbers.
        new_values: The new values in a column of categories.
        gaps: The empty cells in a column that is otherwise filled.
    """

    like_data: int = 0
    words_among_numbers: int = 0
    new_values: int = 0
    gaps: int = 0

    @property
    def unlike_data(self) -> int:
        return self.words_among_numbers + self.new_values + self.gaps

    @property
    def is_plainly_note(self) -> bool:
        """Whether no cell is like data, and some are unlike it.

        One new category does not make a note, since a rare class may come last.
        """
        return not self.like_data and self.unlike_data > min(self.new_values, 1)


class _Profile:
    """What one column holds in the rows of data."""

    def __init__(self, cells: Sequence[str]) -> None:
        self._seen = Counter(cell for cell in cells if cell not in NO_NUMBER)
        filled = self._seen.total()
        numbers = sum(count for cell, count in self._seen.items() if _is_number(cell))
        self._is_filled = filled == len(cells)
        self._has_numbers = 2 * numbers > filled
        self._has_categories = 0 < 2 * len(self._seen) <= filled

    def kind_of(self, cell: str) -> str | None:
        """Name the field of `_Votes` that this cell counts towards, if it counts."""
        if cell in NO_NUMBER:
            return "gaps" if self._is_filled and not cell else None
        if cell in self._seen or (self._has_numbers and _is_number(cell)):
            return "like_data"
        if self._has_numbers:
            return "words_among_numbers"
        return "new_values" if self._has_categories else None


def count(columns: Sequence[Column], lines: Any) -> int:
    """Return how many of the last rows are notes. `lines` skips a number at each blank row.

    A note holds a word. Directly below the data, none of its cells is like those of its column.
    Below a blank row, it is enough that most are not.
    """
    rows = _last_rows(columns, min(len(lines), _ROWS + MOST_NOTES))
    # Notes may outnumber the rows of a small table, but leave at least a third of it as data.
    candidates = min(MOST_NOTES, 2 * len(rows) // 3, len(rows) - _FEWEST_ROWS)
    if candidates <= 0:
        return 0
    profiles = [_Profile(cells) for cells in zip(*rows[:-candidates], strict=True)]
    notes = 0
    needs_blank = False
    for back in range(1, candidates + 1):
        row = rows[-back]
        kinds = Counter(profile.kind_of(cell) for profile, cell in zip(profiles, row, strict=True))
        votes = _Votes(**{kind: number for kind, number in kinds.items() if kind})
        if votes.like_data >= max(votes.unlike_data, 1):
            break
        has_word = any(cell not in NO_NUMBER and not _is_number(cell) for cell in row)
        is_set_apart = votes.unlike_data and _is_below_blank(columns, lines, len(lines) - back)
        if has_word and (is_set_apart or (votes.is_plainly_note and not needs_blank)):
            notes = back
        elif votes.like_data:
            # This may be data with faults, so only a blank row further up makes it a note.
            needs_blank = True
    return notes


def _is_below_blank(columns: Sequence[Column], lines: Any, at: int) -> bool:
    """Say whether a blank row lies directly above the row `at`.

    A quoted cell with line breaks also skips lines, so those are not counted.
    """
    breaks = sum(str(column[at - 1].as_py()).count("\n") for column in columns)
    return bool(lines[at] > lines[at - 1] + 1 + breaks)


def _last_rows(columns: Sequence[Column], number: int) -> list[tuple[str, ...]]:
    """Return the table's last rows as folded text."""
    ends = (column[len(column) - number :].to_pylist() for column in columns[:_COLUMNS])
    return list(zip(*([fold(tables.spell(c) or "") for c in end] for end in ends), strict=True))


def _is_number(cell: str) -> bool:
    """Say whether digits are at least a third of a cell's letters and digits.

    So dates, codes and amounts with units count too.
    """
    digits = sum(map(str.isdigit, cell))
    return digits > 0 and 2 * digits >= sum(map(str.isalpha, cell))
