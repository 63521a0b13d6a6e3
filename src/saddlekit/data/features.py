"""Learning what one column holds, and reading any table's column in those terms.

A feature is plain data, in one of these forms:

    {"name", "median", "flag"}              a number
    {"name", "median", "flag", "dayfirst"}  a date, as days since 1970
    {"name", "words", "blank"}              a category; `blank` is the word for a missing cell
    {"name", "words", "blank", "dayfirst"}  a category whose words are dates

Any may have "na_values". Words are folded, unless that would merge two declared categories.
Release 0.1.0 stored no "blank" and no "dayfirst", and its words may share a meaning.
"""

import re
from collections import Counter
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from saddlekit._vectors import Array, Indices
from saddlekit.data import cells, dates, words
from saddlekit.data.tables import Column, Table, is_typed

Feature = dict[str, Any]
# A fitted feature comes with the values of all rows, as floats or as places among its words. None
# stands for a column that is left out.
Fitted = tuple[Feature, Any] | None

# Over this many distinct values, a column may be an ID, free text, or dates on a scale.
_MANY_VALUES = 50
# Up to this many values are too few to judge a column by.
_FEW_VALUES = 10
_BLANKS = tuple(dict.fromkeys(map(words.word, cells.PANDAS_MISSING)))
_STRAY_WORD_ADVICE = (
    "mend it, list it under na_values, or list the column under categories or ignore"
)
_OWNER = "account|acct|case|client|cust|customer|employee|member|order|patient|record|subject|user"
_SURE_ID = re.compile(rf"(^|[\W_]|{_OWNER})id[0-9]*($|[\W_])")
_LIKELY_ID = re.compile(
    r"(?<!pa)(?<!\bb)(?<!_b)id[0-9]*$|^id(?!le)|^unnamed|ident|serial"
    rf"|(num|number|nbr|nr|no|key|code|index|ref|#)\.?$|^({_OWNER}|encounter|mrn|ssn|sku)$"
)


def fit(
    table: Table, name: str, kind: str, decimal: str, dayfirst: bool | None, rows: Any
) -> Fitted:
    """Learn a column's feature from these rows, and read all its rows in those terms.

    `kind` is "numbers", "text", or "categories" if they are declared.
    """
    if kind == "numbers":
        try:
            values = cells.numbers(table, name, decimal, _STRAY_WORD_ADVICE)
        except ValueError:
            # Codes may be too rare to show in the sample by which the kind was judged.
            if not cells.holds_codes(table.cells[name]):
                raise
            return fit(table, name, "text", decimal, dayfirst, rows)
        if not _are_compact_dates(table.cells[name], values):
            _warn_of_id(table, name, values[rows])
            cells.warn_of_sentinels(table, name, values)
            return _numeric_feature(table, {"name": name}, values, rows)

    column = words.distinct(table.cells[name])
    feature = dict[str, Any](name=name)
    used = pd.unique(column.codes[rows])
    found = None
    if dates.are_dates(column.spellings):
        found = _read_dates(table, name, column, dayfirst)
        feature["dayfirst"] = found.dayfirst
        moments = found.moments[used]
        many = len(pd.unique(moments[~np.isnat(moments)])) > _MANY_VALUES
        if many and kind != "categories":
            table.warn(name, "holds dates, read as days since 1970 unless it is under categories")
            return _numeric_feature(
                table, feature, _days_since_1970(table, name, column, found), rows
            )
    return _categorical_feature(
        table, feature, column, used, found, decimal, len(column.codes[rows]), kind
    )


def read(table: Table, feature: Feature, decimal: str) -> Any:
    """Read a table's column as a feature that was learnt before: as floats, or as places."""
    name = feature["name"]
    if "na_values" in feature:
        table.cells[name] = cells.without_na_values(table.cells[name], feature["na_values"])
    if "words" in feature:
        return _places(table, feature, decimal)
    if "dayfirst" not in feature:
        return cells.numbers(table, name, decimal)
    column = words.distinct(table.cells[name])
    return _days_since_1970(
        table, name, column, _read_dates(table, name, column, feature["dayfirst"], counts=True)
    )


def _numeric_feature(table: Table, feature: Feature, values: Array, rows: Any) -> Fitted:
    """Return a numeric feature, with the median of these rows for its missing values."""
    training = values[rows]
    missing = np.isnan(training)
    present = training[~missing] if missing.any() else training.copy()
    if not len(present):
        table.warn(feature["name"], "has no values, so it is left out")
        return None
    # np.median would select three times, and take as many times as long.
    half = len(present) // 2
    present.partition(half)
    median = present[half] if len(present) % 2 else present[:half].max() / 2 + present[half] / 2
    return feature | {"median": float(median), "flag": len(present) < len(training)}, values


def _warn_of_id(table: Table, name: str, values: Array) -> None:
    """Warn if a column of whole numbers may be an ID.

    The less its name gives it away, the more its pattern must: it is sorted, or crowded without
    repeats, or all its values are long and of one length.
    """
    values = values[:100_000]
    if (values[:100] % 1 > 0).any():
        return
    values = values[~np.isnan(values)]
    if len(values) <= _FEW_VALUES:
        return
    unique = np.unique(values)
    count = len(values)
    if (unique % 1).any() or unique[0] < 0:
        return

    if _SURE_ID.search(name):
        is_id = len(unique) > _FEW_VALUES
    elif _LIKELY_ID.search(name):
        is_id = len(unique) > min(0.9 * count, max(_MANY_VALUES, count / 2))
    else:
        low, high = np.quantile(unique, [0.25, 0.75])
        steps = np.diff(values)
        is_id = len(unique) > max(_MANY_VALUES, 0.98 * count) and bool(
            (steps >= 0).all()
            or (steps <= 0).all()
            # A quantity this crowded would repeat itself far more.
            or count**2 / (8 * (high - low)) > 5 + 3 * (count - len(unique))
            or (unique[0] >= 1e6 and len(str(int(unique[0]))) == len(str(int(unique[-1]))))
        )
    if is_id:
        table.warn(name, "may be an ID, which can leak the label; if so, list it under ignore")


def _are_compact_dates(column: Column, values: Array) -> bool:
    """Say whether a column's numbers are all dates such as 20240131."""
    if (
        values[0] < 19000101
        or not 19000101 <= np.fmin.reduce(values) <= np.fmax.reduce(values) < 21e6
    ):
        return False
    spellings = pa.array(set(words.distinct(column).words) - cells.NO_NUMBER)
    return not np.isnat(dates.read(spellings).moments).any()


def _read_dates(
    table: Table, name: str, column: words.Distinct, dayfirst: bool | None, **options: Any
) -> dates.Dates:
    """Read a column's dates, and warn if the order of day and month was guessed."""
    found = dates.read(column.spellings, dayfirst, **options)
    if found.guessed is not None:
        table.warn(
            name,
            f"has dates such as {column.spellings[found.guessed].as_py()!r}, which are read "
            "month first; set dayfirst to true or false, or write them year first",
        )
    return found


def _days_since_1970(table: Table, name: str, column: words.Distinct, found: dates.Dates) -> Array:
    """Return each row's days since 1970. Warn of cells that are no dates or a century off."""
    unread = np.flatnonzero(np.isnat(found.moments))
    for at, cell in zip(unread, column.spellings.take(unread).to_pylist(), strict=True):
        if words.word(cell) not in {*cells.NO_NUMBER, "nat"}:
            where = f"{table.unit} {table.lines[(column.codes == at).argmax()]}"
            table.warn(
                name,
                f"has cells that are no dates and so count as missing: {cell[:40]!r} in {where}; "
                "list them under na_values, or the column under categories",
            )
            break

    ahead = found.moments > np.datetime64("now")
    if ahead.any() and not re.search("[0-9]{4}", cell := column.spellings[ahead.argmax()].as_py()):
        table.warn(
            name, f"has dates such as {cell!r}, read as yet to come; else write years in full"
        )
    return ((found.moments - np.datetime64(0, "us")) / np.timedelta64(1, "D"))[column.codes]


def _categorical_feature(
    table: Table,
    feature: Feature,
    column: words.Distinct,
    used: Indices,
    found: dates.Dates | None,
    decimal: str,
    count: int,
    kind: str,
) -> Fitted:
    """Return a categorical feature, or None for text that rarely repeats.

    Args:
        table: The table that holds the column.
        feature: What is known of the feature so far.
        column: The column's distinct spellings.
        used: The positions of those that training rows have.
        found: Their moments, if they are dates.
        decimal: The decimal mark.
        count: The number of training rows.
        kind: The column's kind, as in `fit`.
    """
    name = feature["name"]
    spellings = column.spellings.take(used)
    example = max(spellings[:2].to_pylist(), key=len).strip()[:40]
    # Arrow counts them, which spares Python a million IDs.
    size = len(pc.unique(pc.utf8_lower(pc.utf8_trim(spellings, " ."))))
    if kind != "categories" and size > max(_MANY_VALUES, count / 2):
        rare = f"holds text that rarely repeats, such as {example!r}"
        table.warn(name, f"{rare}, so it is left out unless it is under categories")
        return None

    written = words.Distinct(None, spellings).written
    spelt = dates.spelt(found.moments[used]) if found else [""] * len(used)
    word_of = {d or cell: d or words.word(cell) for d, cell in zip(spelt, written, strict=True)}
    if kind == "categories":
        uses = Counter(word_of.values())
        feature["words"] = [cell if uses[word] > 1 else word for cell, word in word_of.items()]
        feature["blank"] = None
    else:
        blanked = {word for cell, word in word_of.items() if cell in cells.PANDAS_MISSING}
        alike: dict[object, list[str]] = {}
        for cell, word in word_of.items():
            meaning = None if word in blanked else words.meaning(word, decimal)
            alike.setdefault(meaning, []).append(cell)
        feature["words"] = [word_of[same[0]] for same in alike.values()]
        feature["blank"] = word_of[alike[None][0]] if blanked else None
        # Only "none" and "na" may mean something else, so merging other blanks needs no warning.
        if not blanked & {"none", "na"}:
            alike.pop(None, None)
        words.warn_of_merged(table, name, alike.values())

    size = len(feature["words"])
    with_digit = sum(word[:1].isdigit() for word in feature["words"])
    mostly_digits = with_digit > max(_FEW_VALUES, size / 2)
    if (
        kind != "categories"
        and with_digit
        and (mostly_digits or cells.holds_codes(cells.spread(table.cells[name])))
    ):
        advice = "list it under categories, or any word for a missing number under na_values"
        table.warn(
            name, f"is read as {size} categories, such as {example!r}, not as numbers; {advice}"
        )
    elif size == count > _FEW_VALUES:
        table.warn(name, "may be an ID, as no word in it repeats; if so, list it under ignore")
    return feature, _matched(table, feature, column, decimal)[column.codes]


def _places(table: Table, feature: Feature, decimal: str) -> Indices:
    """Return each cell's place among the feature's words, or −1, and warn of doubtful ones."""
    name = feature["name"]
    column = words.distinct(table.cells[name])
    places = _matched(table, feature, column, decimal)[column.codes]
    if (places < 0).mean() > 0.5:
        example = column.spellings[column.codes[places.argmin()]].as_py()[:40]
        table.warn(name, f"mostly holds values that no training row has, such as {example!r}")
    blanks = [word for word in _BLANKS if word in feature["words"]]
    may_be_blanked = table.cells[name].null_count and table.declared.get(name) != "categories"
    if feature.get("blank") is None and blanks[1:] and may_be_blanked:
        table.warn(
            name, f"has missing cells, read as {blanks[0]!r} though {blanks[1]!r} may be meant"
        )
    return places


def _matched(table: Table, feature: Feature, column: words.Distinct, decimal: str) -> Indices:
    """Return each distinct spelling's place among the feature's words, or −1.

    It is matched as written, or else by its word or, if another reader changed that, by its
    meaning.
    """
    name = feature["name"]
    known = feature["words"]
    seen = column.words
    by_word = {word: at for at, word in enumerate(known)}
    pairs = zip(column.written, seen, strict=True)
    places = [by_word.get(cell, by_word.get(word, -1)) for cell, word in pairs]
    if min(places) >= 0:
        return np.array(places, np.int32)

    by_meaning = {words.meaning(w, decimal): at for w, at in reversed(by_word.items())}
    meanings = [words.meaning(word, decimal) for word in seen]
    if is_typed(table.cells[name]):
        floats = {words.rounded(word): at for word, at in by_word.items()}
        rough = {
            m: floats[r]
            for m, w in zip(meanings, seen, strict=True)
            if (r := words.rounded(w)) and r in floats
        }
        by_meaning = rough | by_meaning
    if "dayfirst" in feature or ("blank" not in feature and dates.are_dates(pa.array(known))):
        ours = dates.read(pa.array(known), feature.get("dayfirst"))
        theirs = _read_dates(table, name, column, ours.dayfirst, known=ours.moments, counts=True)
        by_meaning |= {date: at for at, date in enumerate(dates.spelt(ours.moments)) if date}
        meanings = [d or m for d, m in zip(dates.spelt(theirs.moments), meanings, strict=True)]
    stand_ins = (feature.get("blank"), *_BLANKS, "?")
    blank = next((by_word[word] for word in stand_ins if word in by_word), -1)
    by_meaning |= dict.fromkeys([*_BLANKS, "?"], blank)
    found = [p if p >= 0 else by_meaning.get(m, -1) for p, m in zip(places, meanings, strict=True)]
    return np.array(found, np.int32)
