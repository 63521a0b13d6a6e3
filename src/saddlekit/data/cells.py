"""Reading a table's cells as numbers, and refusing those that could be read in two ways."""

import re
from collections.abc import Collection
from contextlib import suppress
from decimal import Decimal
from typing import Any, Literal

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from saddlekit._vectors import Array
from saddlekit.data.tables import TRUE_NUMBER, Column, Table, flags, is_typed

# pandas reads these as a missing cell. The first of them that a column has stands for all.
PANDAS_MISSING = (
    *("", "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NULL", "null", "None", "<NA>", "#NA"),
    *("#N/A N/A", "-NaN", "-nan", "1.#IND", "-1.#IND", "1.#QNAN", "-1.#QNAN"),
)
# These are missing as they are written, in a column of plain numbers.
PLAIN_MISSING = (*PANDAS_MISSING, "?", "-")
# These folded words are missing in a column of labels or groups.
NO_VALUE = ("", "?", "na", "n/a", "#n/a", "nan", "null", "<na>")
# These folded words are missing in a column of numbers.
NO_NUMBER = frozenset([*NO_VALUE, *map(str.lower, PANDAS_MISSING), "-", "–", "—", "--", "."])

_CURRENCY = "[$¢-¥₠-₿]"
# These substitutions, in order, strip a number of its formatting.
_NUMBER_FORMATTING = [
    ("−", "-"),
    (rf"[\s\pZ]*({_CURRENCY}|%$|\x{{200b}}|\x1a)[\s\pZ]*", ""),
    ("[ \xa0\u202f'’]([0-9]{3})", r"\1"),
    # Accountants write a loss as (12) or 12-.
    (r"^\(([0-9.,]+)\)$|^([0-9.,]+)-$", r"-\1\2"),
]
_ZERO_FRACTION = "[.,]00?$"
_LIST = r"^\d\d?(, ?\d\d?)*$"
# A column's kind is judged from this many cells.
_SAMPLE_CELLS = 2000
# A column with up to this many distinct values may hold levels rather than a quantity.
_MOST_LEVELS = 20
# These numbers often stand for a missing value.
_NINES = [98, 99, 998, 999, 9998, 9999, 99999, 999999, 9999999, 99.9, 99.99, 999.9, 999.99, 9999.9]


def is_numeric(table: Table, name: str) -> bool:
    """Say whether a column is meant to hold numbers: half of its cells do, and none are codes."""
    column = table.cells[name]
    if is_typed(column):
        return True
    sample = spread(column)
    values = plain(sample, ".")
    if values is not None and np.isfinite(values).sum() > len(sample) / 10:
        return True
    cells = _bare(sample).drop_null()
    # If the sample is nearly empty, all the filled cells are judged instead.
    if len(cells) <= len(sample) / 10 and len(sample) < len(column):
        cells = _bare(column.filter(pc.not_equal(column, ""))).drop_null()
    return _kind(cells) == "numbers"


def holds_codes(column: Column) -> bool:
    """Say whether a column is mostly digits, though some of it is like A/5 21171, V57 or 3+."""
    return not is_typed(column) and _kind(_bare(column).drop_null()) == "codes"


def chance_of_lists(column: Column) -> Literal["certain", "high", "low"] | None:
    """Return how likely it is that cells such as 1,3 list ticked boxes, or None if they cannot.

    Only the column's own values count. No box is ticked twice in a cell. Where all cells could be
    fractions, most boxes must also be ticked alone.
    """
    if is_typed(column) or not _match(_bare(spread(column)).drop_null(), _LIST).all():
        return None

    found = pc.unique(_bare(pc.unique(column)).drop_null())
    lists = [cell.replace(" ", "").split(",") for cell in found.to_pylist()]
    ends = {each[-1] for each in lists if each[1:]}
    if not (ends and _match(found, _LIST).all()) or any(len({*each}) < len(each) for each in lists):
        return None

    if not _are_numbers(found, ",").all():
        return "certain"
    alone = {each[0] for each in lists if not each[1:]}
    ticked = set().union(*lists)
    if 2 * len(alone) <= len(ticked):
        return None
    # Halves, or a wide range of values, suggest fractions.
    return "low" if ends == {"5"} or len(ticked) > _MOST_LEVELS else "high"


def _kind(cells: Column) -> Literal["numbers", "codes", "text"]:
    """Say whether these bare cells are numbers, codes that often look like numbers, or text."""
    fits = _are_numbers(cells, ".") | _are_numbers(cells, ",")
    if 2 * fits.sum() < len(cells):
        return "text"
    whole = _match(cells, "^[0-9]+(e[0-9]+)?$")[fits].all()
    codes = _match(cells, r"[0-9]" if whole else r"^\pL.*[0-9]") & ~fits
    if whole:
        # Several short letters among whole numbers are codes, such as the boats 1 to 16 and A to D.
        letters = _match(cells, r"^\pL{1,2}$")
        codes |= letters & (len(pc.unique(cells.filter(letters))) > 1)
        # Among a few levels any word is a code, as in 2, 4 or "more".
        if len(pc.unique(cells)) <= _MOST_LEVELS:
            codes = ~fits
    return "codes" if codes.sum() >= max(2, (~fits).sum() / 2) else "numbers"


def spread(column: Column) -> Column:
    """Return a sample of cells from all along the column, since a file may be sorted."""
    if len(column) <= _SAMPLE_CELLS:
        return column
    # It takes runs of cells, because to take single ones Arrow would first copy the whole column.
    starts = np.linspace(0, len(column) - 100, _SAMPLE_CELLS // 100).astype(int)
    return _joined([column.slice(start, 100) for start in starts])


def _joined(columns: list[Column]) -> Column:
    parts = [part for column in columns for part in getattr(column, "chunks", [column])]
    return pa.chunked_array(
        [part.cast(pa.large_string()) for part in parts], pa.large_string()
    ).combine_chunks()


def encoded(column: Column) -> tuple[Any, Column]:
    """Return each cell's place among the distinct cells, and those in order of appearance."""
    found = pc.dictionary_encode(column, null_encoding="encode")
    found = found.combine_chunks() if isinstance(found, pa.ChunkedArray) else found
    return found.indices.to_numpy(), found.dictionary


def decimal_mark(table: Table, names: Collection[str], default: str | None = None) -> str:
    """Return the decimal mark that these columns show, or else `default` or a point.

    Raises:
        ValueError: If there is no default, and a cell such as 1,234 could be read both ways.
    """
    columns = [table.cells[name] for name in names if not is_typed(table.cells[name])]
    if table.decimal or not columns:
        return table.decimal or default or "."

    count = max(10, 10 * _SAMPLE_CELLS // len(columns))
    if mark := shown_mark([column[:count] for column in columns]):
        return mark

    # A comma-separated file has decimal points. Tabs and spaces leave only commas in doubt.
    in_doubt = {",": None, ";": "[.,]"}.get(table.delimiter, ",")
    doubtful = {}
    for column in columns:
        marked = flags(pc.or_(pc.match_substring(column, "."), pc.match_substring(column, ",")))
        cells = _bare(column.filter(marked))
        if mark := shown_mark([cells]):
            return mark
        if in_doubt and (both := _are_numbers(cells, ".") & _match(cells, in_doubt)).any():
            doubtful[np.flatnonzero(marked)[both.argmax()]] = cells[both.argmax()].as_py()
    if doubtful and default is None:
        row, cell = min(doubtful.items())
        raise ValueError(
            f"{table.place(row)}: {cell!r} could be in thousands or a fraction; "
            "set decimal to '.' or ','"
        )
    return default or "."


def shown_mark(columns: list[Column]) -> str | None:
    """Return the decimal mark that most of these cells need, or None if none needs one."""
    if not columns:
        return None
    cells = _bare(_joined(columns))
    dot = _are_numbers(cells, ".")
    comma = _are_numbers(cells, ",")
    dots = (dot & ~comma).sum()
    commas = (comma & ~dot).sum()
    if commas > dots:
        return ","
    return "." if dots else None


def numbers(table: Table, name: str, decimal: str, advice: str = "mend it") -> Array:
    """Return a column as floats, with NaN for a missing cell.

    Raises:
        ValueError: If a cell is infinite or no number, or the cells differ in their currency or
            percent sign. `advice` ends the message for a stray word.
    """
    column = table.cells[name]

    def refuse(bad: Any, cause: str) -> None:
        """Raise ValueError about the first bad cell, if there is one."""
        if bad.any():
            cell = str(column[bad.argmax()].as_py()).strip(f" {TRUE_NUMBER}")[:40]
            raise ValueError(f"{table.place(bad.argmax())}: {cell!r} in column {name!r} {cause}")

    values = _floats(column) if is_typed(column) else plain(column, decimal)
    if values is None:
        codes, written = encoded(column)
        cells = _bare(written)
        truths = pc.index_in(cells, pa.array(["false", "true"]))
        # A workbook or JSON may give 0 and 1 as truth values.
        if truths.null_count == cells.null_count:
            return _floats(truths)[codes]

        if (bad := flags(cells.is_valid()) & ~_are_numbers(cells, decimal)).any():
            other = "," if decimal == "." else "."
            if _are_numbers(cells, other)[bad.argmax()]:
                advice += f", or set decimal to {other!r}"
            refuse(bad[codes], f"is not a number with the decimal mark {decimal!r}; {advice}")

        if _match(written, _CURRENCY).any():
            units = pc.struct_field(pc.extract_regex(written, f"(?P<unit>{_CURRENCY})"), 0)
            unit = units.drop_null()[0]
            refuse(flags(pc.not_equal(units, unit))[codes], f"is not in {unit}, as those above are")

        ungrouped = pc.replace_substring(cells, "," if decimal == "." else ".", "")
        values = _floats(pc.replace_substring(ungrouped, ",", "."))
        if (percent := _match(written, "%") & ~np.isnan(values)).any():
            refuse((~percent & (np.abs(values) > 1))[codes], "has no %, where other cells have")
            values = np.where(percent, values / 100, values)
        values = values[codes]
    refuse(np.isinf(values), "is infinite; mend it")
    return values


def warn_of_sentinels(table: Table, name: str, values: Array) -> None:
    """Name a number that may mean missing: nines or a repeated negative, far from the others."""
    ends = [np.fmin.reduce(values), np.fmax.reduce(values)]
    if not (ends[0] < 0 == ends[0] % 1 or any(round(abs(float(end)), 4) in _NINES for end in ends)):
        return

    unique, counts = np.unique(
        np.r_[values[:: len(values) // _SAMPLE_CELLS + 1], ends], return_counts=True
    )
    suspect = np.isin(np.abs(unique).round(4), _NINES)
    suspect[0] |= unique[0] < 0 and unique[0] % 1 == 0 and counts[0] > 2
    if len(rest := unique[~suspect & ~np.isnan(unique)]) > 1:
        low = rest[0]
        high = rest[-1]
        # A value is far if it lies beyond the others by more than their whole range.
        far = (unique < 2 * low - high) | (unique > 2 * high - low)
        far |= (unique < 0) & (low >= 0 and len(rest) > _MOST_LEVELS)
        if len(found := unique[suspect & far]):
            advice = "if it stands for a missing value, list it under na_values"
            table.warn(name, f"has {found[0]:.7g}, apart from its other values; {advice}")


def without_na_values(column: Column, na_values: Collection[str]) -> Column:
    """Return a column with these values null. A number matches with either mark, or none."""
    if is_typed(column):
        numbers = pd.to_numeric(list(na_values), errors="coerce")
        values = column.to_numpy(zero_copy_only=False)
        found = np.isin(values, numbers.astype(np.result_type(values, np.float32)))
    else:
        cells = pc.replace_substring_regex(
            pc.utf8_trim(column, f" \t{TRUE_NUMBER}"), _ZERO_FRACTION, ""
        )
        spelt = [
            re.sub(_ZERO_FRACTION, "", v).replace(".", mark) for v in na_values for mark in ".,"
        ]
        found = flags(pc.is_in(cells, pa.array(spelt, cells.type)))
    return pc.if_else(pa.array(found), None, column)


def _floats(column: Column) -> Array:
    return column.cast(pa.float64(), safe=False).to_numpy(zero_copy_only=False)


def plain(column: Column, decimal: str) -> Array | None:
    """Return a column's numbers, or None if a cell needs more than Arrow's own parser."""
    if decimal == ",":
        if flags(pc.match_substring(column, ".")).any():
            return None
        column = pc.replace_substring(column, ",", ".")
    with suppress(pa.ArrowInvalid):
        return _floats(column)
    with suppress(pa.ArrowInvalid):
        return _floats(missing_as_null(column))
    return None


def missing_as_null(column: Column) -> Column:
    """Trim the cells, and make null those that plainly stand for a missing value."""
    return _without(pc.ascii_trim_whitespace(column), PLAIN_MISSING)


def _without(cells: Column, missing: Collection[str]) -> Column:
    return pc.if_else(pc.is_in(cells, pa.array(missing, cells.type)), None, cells)


def _bare(column: Column) -> Column:
    """Return the cells in lower case, without units or spacing, and null where missing."""
    if flags(pc.starts_with(column, TRUE_NUMBER)).any():
        column = pa.array(map(_true_number_without_mark, column.to_pylist()), column.type)
    cells = pc.utf8_lower(pc.utf8_trim_whitespace(column))
    if _match(cells, "[^0-9.,e+-]|-$").any():
        if _match(cells, "[０-９]").any():
            cells = pc.utf8_normalize(cells, "NFKC")
        for pattern, instead in _NUMBER_FORMATTING:
            if _match(cells, pattern).any():
                cells = pc.replace_substring_regex(cells, pattern, instead)
    return _without(cells, list(NO_NUMBER))


def _true_number_without_mark(cell: str | None) -> str | None:
    """Rewrite a cell that was stored as a number, so that it reads the same under either mark.

    For example, 1.25 becomes 125e-2.
    """
    if not cell or cell[0] != TRUE_NUMBER:
        return cell
    with suppress(ArithmeticError):
        negative, digits, exponent = Decimal(cell[1:]).as_tuple()
        if isinstance(exponent, int):
            return f"{'-' * negative}{''.join(map(str, digits))}e{exponent}"
    return cell[1:]


def _match(cells: Column, pattern: str) -> Any:
    return flags(pc.match_substring_regex(cells, pattern))


def _are_numbers(cells: Column, decimal: str) -> Any:
    """Say which bare cells are numbers with this decimal mark, and perhaps grouped digits."""
    group = "," if decimal == "." else "."
    # The second alternative is the Indian way of grouping, as in 12,34,567.
    grouped = rf"[1-9][0-9]{{0,2}}([{group}][0-9]{{3}})+|[1-9][0-9]?(,[0-9]{{2}})+,[0-9]{{3}}"
    whole = f"([0-9]+|{grouped if decimal == '.' else grouped.partition('|')[0]})"
    digits = rf"({whole}([{decimal}][0-9]*)?|[{decimal}][0-9]+)(e[+-]?[0-9]+)?"
    return _match(cells, rf"^[+-]?({digits}|inf|infinity)$")
