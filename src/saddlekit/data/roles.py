"""What each of a table's columns is for."""

from collections.abc import Sequence
from typing import NamedTuple

from saddlekit.data import cells
from saddlekit.data.tables import Table, position

Name = str | int  # or a position


class Roles(NamedTuple):
    """Columns under their folded names. `kinds` has each feature's, as `features.fit` takes it."""

    target: str
    group: str | None
    weight: str | None
    kinds: dict[str, str]
    target_is_numeric: bool

    @property
    def numeric(self) -> list[str]:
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
) -> Roles:
    def one(name: Name | None, role: str) -> str:
        found = table.choose(name, role)
        rivals = [new for new, old in table.copies.items() if old == found and not is_copy(new)]
        if rivals and position(name) is None:
            raise ValueError(
                f"{role} {name!r} names {len(rivals) + 1} different columns of {table.source}; "
                "give its position, or give names"
            )
        return found

    def several(names: Sequence[Name], role: str) -> set[str]:
        """A repeated name stands for all its columns, and a position for one."""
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

    def kind(name: str) -> str:
        if name in as_words or (name in table.categorical and name != label):
            return "categories"
        return "numbers" if cells.is_numeric(table, name) else "text"

    kinds = {name: kind(name) for name in table.cells if name not in unused}
    if kind(label) == "text" and cells.holds_codes(cells.spread(table.cells[label])):
        table.warn(label, "mixes numbers and words, so each of them is a class")
    return Roles(label, groups, weights, kinds, kind(label) == "numbers")
