"""Labels and groups: reading them from a table, checking them, and holding rows out by them."""

from collections import Counter, defaultdict
from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd
import pyarrow.compute as pc

from saddlekit.data import cells, words
from saddlekit.data.tables import Table, flags, is_typed
from saddlekit.data.text import notify

MAX_CLASSES = 1000
# A total is suspected only among more values than this, since fewer add up to another by chance.
_FEWEST_SUMMED = 8
# These words for a missing cell are also names, as NA is of North America.
_MISSING_OR_NAME = {"na", "null"}
_IF_A_NAME = "if a word such as NA is a name, list the column under categories"
TASKS = ("classification", "regression")


def labelled_rows(table: Table, target: str, as_written: bool) -> Table:
    """Return the table without the rows whose target is missing, and warn of those."""
    missing = _are_missing(table, target, as_written)
    if missing.all():
        raise ValueError(f"{table.source} is empty: no row has a value for {target!r}")
    if missing.any():
        notify(
            f"{table.place(missing.argmax())}: {target!r} is missing; "
            f"all {missing.sum()} such rows are left out; {_IF_A_NAME}"
        )
    return table.without(missing)


def _are_missing(table: Table, name: str, as_written: bool) -> Any:
    """Say which cells of a column are missing. With `as_written`, NA and null are names."""
    column = table.cells[name]
    absent = set(cells.NO_VALUE) - (_MISSING_OR_NAME if as_written else set())
    if is_typed(column):
        return flags(column.is_null(nan_is_null=True))
    if table.declared.get(name) == "categories":
        absent = {"", "?"}
    if not flags(pc.match_substring_regex(cells.spread(column), "[0-9]")).any():
        return words.distinct(column).among(absent)
    # A quantity has too many distinct cells to look at each, and they all have a digit.
    unsure = ~flags(pc.match_substring_regex(column, "[0-9]"))
    if unsure.any():
        unsure[unsure] = words.distinct(column.filter(unsure)).among(absent)
    return unsure


def as_names(tables: list[Table], name: str, as_written: bool) -> tuple[list[Any], Any]:
    """Return each table's column as places among sorted names, and those names.

    A word takes its commonest spelling in the first table that has it. With `as_written`, each of
    that table's spellings is a name of its own.
    """
    columns = [words.distinct(table.cells[name]) for table in tables]
    spellings: dict[str, Counter[str]] = {}
    for column in columns:
        own = defaultdict[str, Counter[str]](Counter)
        for cell, count in zip(column.written, np.bincount(column.codes), strict=True):
            own[words.word(cell)][cell] += count
        spellings = own | spellings
    if not as_written:
        words.warn_of_merged(tables[0], name, spellings.values())

    def chosen(cell: str) -> str:
        uses = spellings[words.word(cell)]
        return cell if as_written and cell in uses else uses.most_common(1)[0][0]

    found = [list(map(chosen, column.written)) for column in columns]
    names = np.array(sorted(set().union(*found)))
    return [
        names.searchsorted(each)[c.codes] for each, c in zip(found, columns, strict=True)
    ], names


def with_booleans(names: Any) -> Any:
    """Return labels that all spell true or false as booleans, as pandas reads them too."""
    folded = np.char.lower(names)
    return folded == "true" if np.isin(folded, ["true", "false"]).all() else names


def warn_of_blank_groups(table: Table, name: str, as_written: bool) -> None:
    if (blank := _are_missing(table, name, as_written)).any():
        notify(
            f"{table.place(blank.argmax())}: the group {name!r} is missing; all {blank.sum()} such "
            "rows count as a group, which can rule a worst-group fit; fill them in or remove them; "
            + _IF_A_NAME
        )


def task_of(labels: Any, source: str) -> str:
    """Return "regression" if the labels are numbers that cannot reasonably be classes.

    Otherwise return "classification", with a warning where they might be a quantity.
    """
    if labels.dtype.kind != "f":
        return "classification"
    values, counts = np.unique(labels, return_counts=True)
    whole = values == values.round()
    if not whole.all():
        # A stray fraction among a few classes is a fault, which `check` names.
        stray = counts[~whole].sum() <= max(1, len(labels) / 1000) and 2 <= whole.sum() <= 10
        return "classification" if stray and counts[whole].min() > 1 else "regression"

    numbered = values[0] in (0, 1) and values[-1] <= 1.25 * len(values)
    # A quantity's neighbouring values are about equally common, and thin out towards its ends.
    sizes = np.log(counts) - np.log(counts).mean()
    uneven = counts.max() > 3 * counts.min()
    tapers = uneven and sizes[1:] @ sizes[:-1] > sizes @ sizes / 2

    if len(values) <= 20:
        if len(values) > max(10 if numbered else 4, len(labels) / 2):
            return "regression"
        if len(values) <= (4 if uneven else 10):
            return "classification"
    elif tapers or np.median(counts) < 5 or len(values) > (MAX_CLASSES if numbered else 40):
        return "regression"
    notify(
        f"{source}: the labels are read as {len(values)} classes; "
        "set task to regression if they are a quantity, or to classification"
    )
    return "classification"


def warn_of_totals(values: Any, place: Callable[[Any], str]) -> None:
    """Warn if the largest target is the sum of the others.

    A row of totals has by far the largest loss, so it would rule a robust fit.
    """
    at = np.abs(values).argmax()
    total = values[at]
    rest = values.sum() - values[at]
    # With subtotals among them, the others count each row twice.
    adds_up = np.isclose(rest, [total, 2 * total], rtol=1e-3, atol=0).any()
    if adds_up and np.count_nonzero(values) > _FEWEST_SUMMED:
        notify(
            f"{place(at)}: the target is the sum of the others; if it is a total, remove the row"
        )


def weights(table: Table, name: str, decimal: str) -> Any:
    """Return a column of weights, none of them missing or negative, and not all 0."""
    values = cells.numbers(table, name, decimal)
    if (bad := ~(values >= 0)).any():
        fault = "missing" if np.isnan(values[bad.argmax()]) else "negative"
        raise ValueError(f"{table.place(bad.argmax())}: the weight {name!r} is {fault}")
    if not values.any():
        raise ValueError(f"{table.source}: every weight in {name!r} is 0")
    return values.copy()


def check(
    labels: list[Any], place: Callable[[int, Any], str], source: str, names: Any = None
) -> list[Any]:
    """Return the training and test labels as integers, once they pass as classes.

    Args:
        labels: The training labels, and then any test labels.
        place: Names a row in a message, from its part and its position.
        source: The name of the training file.
        names: The classes' names, if the labels are places among them.

    Raises:
        ValueError: If a label is not whole, there is one class or too many, or a test label is new.
    """

    def spelt(label: Any) -> Any:
        return label if names is None else names[label]

    if labels[0].dtype.kind == "f":
        for part, found in enumerate(labels):
            if (odd := (found != found.round()) | (np.abs(found) > 2**53)).any():
                where = place(part, odd.argmax())
                value = found[odd.argmax()]
                raise ValueError(
                    f"{where}: the label {value:g} is a quantity, not a class; "
                    "mend it, or set task to regression"
                )
        labels = [found.astype(np.int64) for found in labels]

    classes, counts = np.unique(labels[0], return_counts=True)
    if len(classes) == 1:
        raise ValueError(
            f"{source} has a single class, {spelt(classes[0])}; it takes two to learn from"
        )
    if len(classes) > min(MAX_CLASSES, max(20, len(labels[0]) / 2)):
        raise ValueError(
            f"{source} has {len(classes):,} classes; the limit is {MAX_CLASSES:,} or half the "
            "rows; choose another target or, if this one is a quantity, set task to regression"
        )
    if counts.min() == 1:
        lone = classes[counts.argmin()]
        where = place(0, (labels[0] == lone).argmax())
        notify(f"{where}: no other row has the label {spelt(lone)}; is it a typo?")

    for part, found in enumerate(labels[1:], start=1):
        if (new := ~np.isin(found, classes)).any():
            where = place(part, new.argmax())
            value = found[new.argmax()]
            raise ValueError(f"{where}: no training row has the label {spelt(value)}")
    return labels


def held_out(share: float, seed: int, *strata: Any) -> Any:
    """Return a mask of about this share of each stratum, leaving each one a training row."""
    keys = pd.DataFrame(dict(enumerate(strata))).sample(frac=1, random_state=seed)
    by_stratum = keys.groupby(list(keys.columns))[0]
    sizes = by_stratum.transform("size")
    mask = by_stratum.cumcount() < np.minimum((share * sizes).round(), sizes - 1)
    if not mask.any():
        raise ValueError(f"holdout of {share:g} leaves no test row among {len(keys)}")
    return mask.sort_index().to_numpy()
