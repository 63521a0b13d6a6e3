"""What tuning searches over: a log scale for each open setting, on which its range is [0, 1]."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, fields
from operator import itemgetter
from typing import Any, NamedTuple

import numpy as np

from saddlekit._vectors import Array
from saddlekit.algorithms.base import Algorithm
from saddlekit.algorithms.settings import Setting, batch_of, declared
from saddlekit.method.base import STEP_SIZES

Ranges = Mapping[str, Sequence[float] | None]

# This place is the middle of a range, where the initial design leaves most settings.
MIDDLE = 0.5

# Unless the user gives a range, the batch size stays at least max(min(16, √n/2), n/2048), for the
# reason in `_OVERHEAD`. These thresholds and those below were chosen by judgement.
_SMALL_BATCH = 16
_MOST_BATCHES_AN_EPOCH = 2048
_OVERHEAD = "below it an iteration's own cost dwarfs that of its oracle calls"
# A value is reported as lying at an edge if it is within this factor of a limit. In a short range,
# it must also be within this share of the range.
_EDGE_FACTOR = 1.2
_EDGE_SHARE = 0.1
# A place is clipped to this many ranges, so that a setting with no effect cannot overflow.
_FARTHEST_PLACE = 8.0


class Limit(NamedTuple):
    """A bound on a setting, with the words that explain it in a warning."""

    value: float
    reason: str


@dataclass(eq=False)
class Draw:
    """One point of the search space.

    Attributes:
        settings: The value of each open setting.
        place: The coordinates of those settings, after any limit has moved them. A setting's range
            runs from 0 to 1.
        at_edge: For each setting that lies at a limit, why it can go no further.
    """

    settings: dict[str, Any]
    place: Array
    at_edge: dict[str, str]


def unscaled_steps(asked: Algorithm, ranges: Ranges) -> list[str]:
    """Return the open step sizes for which neither the user nor the algorithm gives a range."""
    own = declared(type(asked))
    usual = declared(Algorithm)
    names = [name for name in STEP_SIZES if getattr(asked, name) is None and not ranges.get(name)]
    return [name for name in names if own.get(name) is usual[name]]


def left_out(asked: Algorithm, ranges: Ranges) -> list[str]:
    """Return the open settings that cannot be tuned for lack of a range, apart from switches."""
    own = declared(type(asked))
    switches = [each.name for each in fields(asked) if "bool" in str(each.type)]
    names = [k for k, v in asked.settings().items() if v is None and k not in switches]
    return [name for name in names if not (ranges.get(name) or own.get(name, Setting()).search)]


class SearchSpace:
    """The settings that an algorithm leaves open, each on a log scale.

    A setting with the range [low, high] has, at the place t, the value

        unit · low · (high/low)^t.

    A search may leave a range that the algorithm declares, but not one that the user gives.

    Args:
        asked: The algorithm with only the settings that the user gave.
        n: The problem's number of samples.
        natural: The step sizes that the problem's curvature suggests, which are the units of every
            algorithm's steps.
        ranges: The user's ranges, from `tune.space`.
        scales: Given the settings that were drawn, it returns a further factor for each step size
            that has a scale of its own.

    Attributes:
        ranges: The range of each setting that is searched, in the order of a place's coordinates.
    """

    def __init__(
        self,
        asked: Algorithm,
        n: int,
        natural: Mapping[str, float],
        ranges: Ranges,
        scales: Callable[[dict[str, Any]], dict[str, float]] = lambda _: {},
    ) -> None:
        given = asked.settings()
        self._scales = scales
        self._n = n
        self._natural = natural
        self._known = asked.for_size(n).settings()
        self._declared = dict.fromkeys(given, Setting()) | declared(type(asked))
        self._users_ranges = {name: bounds for name, bounds in ranges.items() if bounds}
        found = {
            name: self._users_ranges.get(name) or self._declared[name].search
            for name, value in given.items()
            if value is None
        }
        # The batch comes first, since the units of the rest follow it.
        order = sorted(found, key=lambda name: name != "batch_size")
        self.ranges = {name: bounds for name in order if (bounds := found[name])}

    def draw(self, place: Array) -> Draw:
        """Return the settings at a place, kept within their limits and rounded."""
        known = self._known | {k: v for k, v in self._natural.items() if not self._known.get(k)}
        drawn = Draw({}, np.clip(place, -_FARTHEST_PLACE, _FARTHEST_PLACE), {})
        for at, (name, (low, high)) in enumerate(self.ranges.items()):
            unit = self._unit(name, known)
            wanted = unit * low * (high / low) ** drawn.place[at]
            floor, ceiling = self._limits(name, unit)
            value = min(max(wanted, floor.value), ceiling.value)
            drawn.place[at] += math.log(value / wanted) / math.log(high / low)
            near = min(_EDGE_FACTOR, (high / low) ** _EDGE_SHARE)
            if value <= floor.value * near:
                drawn.at_edge[name] = floor.reason
            elif value >= ceiling.value / near:
                drawn.at_edge[name] = ceiling.reason
            drawn.settings[name] = known[name] = self._rounded(name, value)
        for name, scale in self._scales(drawn.settings).items():
            drawn.settings[name] = self._rounded(name, scale * drawn.settings[name])
        return drawn

    def shortened(self, drawn: Draw, factor: float) -> Draw:
        """Return the draw with its step sizes multiplied by `factor`."""
        shifts = [
            math.log(factor) / math.log(high / low) if name in STEP_SIZES else 0.0
            for name, (low, high) in self.ranges.items()
        ]
        return self.draw(drawn.place + shifts)

    def widened(self, drawn: Draw) -> list[str]:
        """Return the settings that lie outside their declared range."""
        return [name for name, at in zip(self.ranges, drawn.place, strict=True) if not 0 <= at <= 1]

    def unmoved(self, drawn: Draw) -> list[str]:
        """Return the settings, step sizes apart, that are still where every search starts."""
        names = [name for name, at in zip(self.ranges, drawn.place, strict=True) if at == MIDDLE]
        return [name for name in names if name not in STEP_SIZES]

    def _unit(self, name: str, known: dict[str, Any]) -> float:
        """Return the unit of a setting's range, given the values of the settings `known` so far."""
        rule = self._declared[name].unit
        unit = rule(self._n, known) if rule else 1.0
        if rule and name in STEP_SIZES and name not in self._users_ranges:
            # Good steps grow with the batch, and a search is quicker along a ridge than across it.
            unit *= math.sqrt(batch_of(self._n, known) / batch_of(self._n, {}))
        return unit

    def _limits(self, name: str, unit: float) -> tuple[Limit, Limit]:
        """Return the tightest lower and upper limits on a setting."""
        valid = self._declared[name]
        # A real setting stays 1% above its lower bound, which may itself be invalid.
        least = math.floor(valid.low) + (not valid.closed) if valid.whole else valid.low * 1.01
        most = min(valid.high, self._n) if valid.at_most_n else valid.high
        floors = [Limit(least, "it is the least valid value")]
        ceilings = [Limit(most, "it is the largest valid value")]
        if name in self._users_ranges:
            low, high = self._users_ranges[name]
            floors.append(Limit(min(unit * low, most), f"tune.space.{name} ends there"))
            ceilings.append(Limit(max(unit * high, least), f"tune.space.{name} ends there"))
        elif name == "batch_size":
            small = min(_SMALL_BATCH, math.sqrt(self._n) / 2)
            floors.append(Limit(math.ceil(max(small, self._n / _MOST_BATCHES_AN_EPOCH)), _OVERHEAD))
        return max(floors, key=itemgetter(0)), min(ceilings, key=itemgetter(0))

    def _rounded(self, name: str, value: float) -> float:
        """Round to a whole number if the setting is one, and otherwise to three digits."""
        valid = self._declared[name]
        return round(value) if valid.whole else min(float(f"{value:.3g}"), valid.high)
