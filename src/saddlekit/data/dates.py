"""Dates and times in their usual spellings, as moments that can be compared."""

import datetime
import re
from collections.abc import Callable
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from saddlekit.data import cells
from saddlekit.data.tables import Column

_MONTHS = "january february march april may june july august september october november december"
_WEEKDAY = r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? "
_FIELD = r"([0-9]{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?"
_DAY = re.compile(rf"{_FIELD}([-/ .,]+){_FIELD}[-/ .,]+([0-9]{{1,4}})\.?")
_CLOCK = re.compile(
    r"([0-9]{1,2}):([0-5][0-9])(?::([0-5][0-9](?:\.[0-9]+)?))? ?(?:([ap])\.?m\.?)?"
    r" ?(?:z|utc|gmt)?(?:([+-][0-9]{2}):?([0-9]{2})?)?"
)
_PARTS = r"^(?P<day>[^:]*?)(?:(?:t|,? +(?:at )?)(?P<clock>[0-9]{1,2}:.*))?$"
_MOMENT = "datetime64[us]"
_DAY_MS = 86_400_000
_SPREADSHEET_ZERO = np.datetime64("1899-12-30")


class Dates(NamedTuple):
    """The moments that a column's distinct cells stand for.

    Attributes:
        moments: Each cell's moment, in UTC if it gives a zone, and NaT if it is no date.
        dayfirst: Whether the day comes first, or None if no cell depends on that or shows it.
        guessed: The position of a cell whose order of day and month nothing settled, or None.
    """

    moments: Any
    dayfirst: bool | None
    guessed: int | None


def are_dates(spellings: Column) -> bool:
    """Say whether most of these distinct cells are dates. If they are digits alone, all must be."""
    sample = [cell.strip().lower() for cell in spellings[:100].to_pylist()]
    sample = [cell for cell in sample if cell not in cells.NO_NUMBER]
    if 2 * sum(bool(re.search("[0-9].*[0-9].*[0-9]", cell)) for cell in sample) <= len(sample):
        return False
    found = ~np.isnat(read(pa.array(sample, pa.string())).moments)
    return found.all() if "".join(sample).isdigit() else found.mean() > 0.5


def read(
    spellings: Column, dayfirst: bool | None = None, known: Any = (), counts: bool = False
) -> Dates:
    """Read these cells as dates.

    The order in 01/02/2024 follows the other cells, or else `dayfirst`, or else the `known`
    moments. With `counts`, a number is a spreadsheet's day or, as pandas writes JSON, milliseconds.
    """
    given = pc.if_else(pc.equal(spellings, ""), None, spellings)
    for kind in (pa.timestamp("us"), pa.timestamp("us", "UTC")):
        with suppress(pa.ArrowInvalid):
            # A few cells are tried first, since Arrow is slow to fail on a million.
            given[:10].cast(kind)
            return Dates(given.cast(kind).to_numpy(zero_copy_only=False), dayfirst, None)

    parts = pc.extract_regex(pc.utf8_lower(pc.utf8_trim_whitespace(spellings)), _PARTS)
    days = _parse_distinct(
        pc.struct_field(parts, "day"), lambda day: _in_both_orders(day, counts), _MOMENT
    )
    clocks = _parse_distinct(
        pc.struct_field(parts, "clock"), lambda c: clock(c) if c else 0, "m8[us]"
    )
    by_month, by_day = days.reshape(-1, 2).T + clocks
    no_month = np.isnat(by_month)
    no_day = np.isnat(by_day)
    doubtful = ~no_month & ~no_day & (by_month != by_day)

    # A cell that is a date in only one order, such as 13/01/2024, shows that order.
    shown = {
        order for order, hit in [(True, no_month > no_day), (False, no_day > no_month)] if hit.any()
    }
    order = shown.pop() if len(shown) == 1 else dayfirst
    if order is None and len(known):
        lead = np.isin(by_day[doubtful], known).sum() - np.isin(by_month[doubtful], known).sum()
        order = bool(lead > 0) if lead else None
    guessed = int(doubtful.argmax()) if order is None and doubtful.any() else None
    moments = np.where(no_month | (doubtful & bool(order)), by_day, by_month)
    return Dates(moments, order if guessed is None else False, guessed)


def spelt(moments: Any) -> list[str]:
    """Spell moments in ISO 8601, without a time of midnight. NaT becomes an empty string."""
    written = np.datetime_as_string(moments, "ms").tolist()
    return [
        re.sub(r"NaT|( 00:00:00)?\.000", "", each.replace("T", " ", each != "NaT"))
        for each in written
    ]


def clock(text: str) -> int | None:
    """Return a time of day in microseconds since midnight, or None if the text is none."""
    if not (found := _CLOCK.fullmatch(text)) or int(found[1]) > 24:
        return None
    hours, minutes, seconds, half, zone, zone_minutes = found.groups("")
    hour = int(hours) % 12 + 12 * (half == "p") if half else int(hours)
    shift = 60 * int(zone or 0) + int(zone[:1] + (zone_minutes or "0"))
    return round(1e6 * (60 * (60 * hour + int(minutes) - shift) + float(seconds or 0)))


def _parse_distinct(column: Column, parse: Callable[[str], Any], kind: str) -> Any:
    """Parse each distinct cell once, since a million moments have few days and times of day."""
    codes, distinct = cells.encoded(column.fill_null(""))
    return np.array([parse(cell) for cell in distinct.to_pylist()], kind)[codes]


def _in_both_orders(text: str, counts: bool) -> tuple[Any, Any]:
    """Return the date if the month comes before the day, and the date if it comes after.

    Either is None where the text cannot be read in that way.
    """
    if re.fullmatch("(19|20)[0-9]{6}", text):
        return (_date(text[:4], text[4:6], text[6:]),) * 2
    if counts and re.fullmatch("[3-6][0-9]{4}", text):
        return (_SPREADSHEET_ZERO + int(text),) * 2
    if counts and re.fullmatch("-?[0-9]{1,13}", text):
        # A small number that is not a whole day of milliseconds may count seconds instead.
        plausible = int(text) % _DAY_MS == 0 or abs(int(text)) >= 1e10
        return (np.datetime64(int(text), "ms") if plausible else None,) * 2
    if not (found := _DAY.fullmatch(re.sub(_WEEKDAY, "", text).replace(" of ", " "))):
        return None, None
    a, mark, b, c = found.groups()
    if len(a) == 4 and a.isdigit():
        return (_date(a, b, c),) * 2
    if a.isalpha():
        return (_date(c, a, b),) * 2
    if b.isalpha():
        return (_date(c, b, a),) * 2
    # A date with dots is written day first, unless it is a version such as 1.2.10.
    if mark[0] == ".":
        return None, _date(c, b, a) if len(c) == 4 or len(a + b) == 4 else None
    return _date(c, a, b), _date(c, b, a)


def _date(year: str, month: str, day: str) -> datetime.date | None:
    """Return the date, or None. The month may be a name, and a short year is 1969 to 2068."""
    named = (k for k, name in enumerate(_MONTHS.split(), 1) if name.startswith(month))
    century = {4: 0, 2: 1900 if year >= "69" else 2000}.get(len(year))
    with suppress(ValueError):
        if century is not None:
            return datetime.date(century + int(year), next(named, 0) or int(month), int(day))
    return None
