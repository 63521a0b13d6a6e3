"""What each of a table's columns is for."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import pyarrow as pa
import pyarrow.compute as pc

from saddlekit.data import cells, words
from saddlekit.data.tables import Table, is_typed, position

# A column is given by its name or by its position.
Name = str | int

_WHOLE_OR_MISSING = re.compile(r"[+-]?[0-9]+(\.0*)?|\??")


class Roles(NamedTuple):
    """What each column is for, under its folded name.

    Attributes:
        target: The column of labels.
        group: The column of groups, or None.
        weight: The column of weights, or None.
        kinds: The kind of each feature, as `features.fit` takes it.
        target_is_numeric: Whether the labels are read as numbers.
        categorical: The columns that the user or the file declares to be categories. Their cells
            are taken as written.
    """

    target: str
    group: str | None
    weight: str | None
    kinds: dict[str, str]
    target_is_numeric: bool
    categorical: set[str]

    @property
    def numeric(self) -> list[str]:
        """The columns that are read as numbers, with the target and the weight."""
        found = [name for name, kind in self.kinds.items() if kind == "numbers"]
        found += [self.target] if self.target_is_numeric else []
        return [*found, self.weight] if self.weight else found


def assign(
    table: Table,
    target: Name | None,
    group: Name | None,
    weight: Name | None,
    categories: Sequence[Name],
    ignore: Sequence[Name],
    decimal: str | None,
) -> Roles:
    """Find the columns that the user named, and judge the kind of each of the others."""

    def one(name: Name | None, role: str) -> str:
        """Return the one column that is meant, and refuse a name that several share."""
        found = table.choose(name, role)
        rivals = [new for new, old in table.copies.items() if old == found and not is_copy(new)]
        if rivals and position(name) is None:
            raise ValueError(
                f"{role} {name!r} names {len(rivals) + 1} different columns of {table.source}; "
                "give its position, or give names"
            )
        return found

    def several(names: Sequence[Name], role: str) -> set[str]:
        """Return the columns meant. A repeated name stands for all its own, a position for one."""
        by_name = {table.choose(name, role) for name in names if position(name) is None}
        copies = {new for new, old in table.copies.items() if old in by_name}
        return {table.choose(name, role) for name in names} | copies

    def is_copy(name: str) -> bool:
        return table.cells[name].equals(table.cells[table.copies[name]])

    label = one(target, "target")
    groups = None if group is None else one(group, "group")
    weights = None if weight is None else one(weight, "weight")
    as_words = several(categories, "categories")
    unused = several(ignore, "ignore") | {label, weights}
    for new, old in table.copies.items():
        if is_copy(new):
            if (spare := old if new == label else new) not in unused:
                table.warn(old, "is there twice, so the copy is left out")
            unused.add(spare)
        elif new not in unused:
            table.warn(old, f"shares its name with another, which is read as {new!r}")

    categorical = as_words | {name for name, kind in table.declared.items() if kind == "categories"}
    settled = (unused - {label}) | categorical
    guessed = [name for name in table.cells if name not in settled]
    whole_cells = categorical | _columns_of_lists(table, guessed, decimal)
    kinds = {
        name: "categories" if name in whole_cells else _kind(table, name)
        for name in table.cells
        if name not in unused
    }

    column = table.cells[label]
    # A file's declared classes, such as 0 and 1, stay numbers.
    if label in categorical:
        found = words.distinct(column).words
        is_numeric = label not in as_words and all(map(_WHOLE_OR_MISSING.fullmatch, found))
    else:
        is_numeric = label not in whole_cells and _kind(table, label) == "numbers"
        if not is_numeric and cells.holds_codes(cells.spread(column)):
            table.warn(label, "mixes numbers and words, so each of them is a class; see na_values")
    return Roles(label, groups, weights, kinds, is_numeric, categorical)


def _kind(table: Table, name: str) -> str:
    """Return "numbers" or "text" for a column that is not taken as categories."""
    if table.declared.get(name) != "numbers" and not cells.is_numeric(table, name):
        return "text"
    if table.declared.get(name) == "text":
        table.warn(name, "is stored as text, but read as numbers unless it is under categories")
    return "numbers"


def _columns_of_lists(table: Table, names: list[str], decimal: str | None) -> set[str]:
    """Return the columns whose cells, such as 1,2, list ticked boxes, and warn of them.

    Where 1,2 reads both ways, the `decimal` given decides, or else the other columns' mark.
    """
    written = dict(table.cells)
    # Some columns were read with a decimal comma before they could be judged, so they are spelt out
    # again.
    if table.decimal == "," and not decimal:
        for name in (name for name in names if is_typed(written[name])):
            sample = cells.spread(written[name]).cast(pa.string())
            written[name] = pc.replace_substring(sample, ".", ",")
    chances = {name: cells.chance_of_lists(column) for name, column in written.items()}
    if not (doubtful := [name for name in names if chances[name]]):
        return set()

    others = [c for name, c in table.cells.items() if not (is_typed(c) or chances[name])]
    mark = table.decimal or cells.shown_mark(list(map(cells.spread, others)))
    found = set()
    advice = "list it under categories or, if they are fractions, set decimal to ','"
    for name in doubtful:
        are_fractions = mark == "," if mark else chances[name] == "low" and table.delimiter != ","
        if chances[name] == "certain" or not are_fractions:
            table.warn(name, f"holds lists such as 1,2, each of which is a category; {advice}")
            found.add(name)
        elif chances[name] == "high" and not decimal:
            table.warn(name, f"is read as fractions, but may hold lists such as 1,2; {advice}")
    return found
