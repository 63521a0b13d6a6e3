"""Reading cells as words, so that a category is the same however a reader or a file spells it."""

import re
from collections.abc import Collection, Iterable
from contextlib import suppress
from decimal import Decimal
from typing import Any, NamedTuple

import pyarrow as pa

from saddlekit.data import cells, dates, tables
from saddlekit.data.tables import TRUE_NUMBER, Column, Table, fold

_WHOLE = re.compile(r"0*([0-9]+)(\.0*)?")
_NUMBER = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)(e[+-]?[0-9]{1,3})?")


class Distinct(NamedTuple):
    """A column as its distinct spellings, in the order in which they first come.

    Attributes:
        codes: Each cell's place among the spellings.
        spellings: The distinct cells, with "" for a missing one.
    """

    codes: Any
    spellings: Column

    @property
    def words(self) -> list[str]:
        """Each spelling as a folded word."""
        return [word(spelling) for spelling in self.spellings.to_pylist()]

    @property
    def written(self) -> list[str]:
        """Each spelling as it is written, without the spaces around it."""
        return [cell.replace(TRUE_NUMBER, "").strip() for cell in self.spellings.to_pylist()]

    def among(self, words: Any) -> Any:
        """Say which cells hold one of these words."""
        return tables.flags(pa.array([w in words for w in self.words], pa.bool_()))[self.codes]


def distinct(column: Column) -> Distinct:
    """Return a column's distinct spellings. Numbers are spelt as text."""
    codes, found = cells.encoded(column)
    if tables.is_typed(column):
        # NumPy's numbers, unlike Python's, print a float32 as it was written.
        values = found.fill_null(0).to_numpy()
        spelt = [(tables.spell(value) or "").lstrip(TRUE_NUMBER) for value in values]
        found = pa.array(spelt, pa.string(), mask=tables.flags(found.is_null()))
    return Distinct(codes, found.fill_null(""))


def word(spelling: str) -> str:
    """Return a spelling as folded text, in which 7, 07 and 7.0 are one."""
    folded = fold(spelling)
    if whole := _WHOLE.fullmatch(folded):
        return whole[1]
    # UCI Adult, for one, ends its test labels with a full stop.
    return folded[:-1] if folded[-1:] == "." and folded[-2:-1] not in ("", ".") else folded


def warn_of_merged(table: Table, name: str, spellings: Iterable[Collection[str]]) -> None:
    """Warn if any of these collections, each of which is read as one word, has two spellings."""
    if same := next((list(each) for each in spellings if len(each) > 1), None):
        advice = "if case or spelling matters, list the column under categories"
        table.warn(name, f"has {same[0]!r} and {same[1]!r}, which are read as one; {advice}")


def meaning(word: str, decimal: str) -> object:
    """Return what is left of a word once another reader has made it a number, truth or time."""
    if word in ("false", "true"):
        return Decimal(word == "true")
    if _NUMBER.fullmatch(number := word.replace(decimal, ".")):
        return Decimal(number)
    if ":" in word and (time := dates.clock(word)) is not None:
        return ("clock", time)
    return word


def rounded(word: str) -> float | None:
    """Return the float that a long code becomes when a gap makes pandas use floats, or None."""
    with suppress(ValueError):
        return float(word) if len(word) > 15 else None
    return None
