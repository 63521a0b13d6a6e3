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

MIDDLE = 0.5  # of a range

_SMALL_BATCH = 16
_MOST_BATCHES_AN_EPOCH = 2048
_OVERHEAD = "below it an iteration's own cost dwarfs that of its oracle calls"
# A best value within this factor of a limit is reported or, in a short range, within this share.
_NEAR = 1.2
_NEAR_SHARE = 0.1
_FARTHEST = 8.0  # in ranges; it keeps a setting that has no effect from overflowing


class Limit(NamedTuple):
    value: float
    reason: str


@dataclass(eq=False)
class Draw:
    settings: dict[str, Any]
    place: Array  # where those settings lie, once limits have moved them
    at_edge: dict[str, str]  # why each of these can go no further


def unscaled_steps(asked: Algorithm, ranges: Ranges) -> list[str]:
    """The open step sizes for which neither the user nor the algorithm gives a range."""
    own = declared(type(asked))
    usual = declared(Algorithm)
    names = [name for name in STEP_SIZES if getattr(asked, name) is None and not ranges.get(name)]
    return [name for name in names if own.get(name) is usual[name]]


def left_out(asked: Algorithm, ranges: Ranges) -> list[str]:
    """The open settings that have no range, apart from those that are only on or off."""
    own = declared(type(asked))
    switches = [each.name for each in fields(asked) if "bool" in str(each.type)]
    names = [k for k, v in asked.settings().items() if v is None and k not in switches]
    return [name for name in names if not (ranges.get(name) or own.get(name, Setting()).search)]


class SearchSpace:
    """The settings that `asked` leaves open. A search may leave a declared range, not a user's.

    `natural` holds the step sizes that the problem's curvature suggests, which are the units of
    every algorithm's steps. Given the other settings, `scales` has a further factor for each step
    whose scale is its own.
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
        self._users = {name: bounds for name, bounds in ranges.items() if bounds}
        found = {
            name: self._users.get(name) or self._declared[name].search
            for name, value in given.items()
            if value is None
        }
        # The batch comes first, since the units of the rest follow it.
        order = sorted(found, key=lambda name: name != "batch_size")
        self.ranges = {name: bounds for name in order if (bounds := found[name])}

    def draw(self, place: Array) -> Draw:
        known = self._known | {k: v for k, v in self._natural.items() if not self._known.get(k)}
        drawn = Draw({}, np.clip(place, -_FARTHEST, _FARTHEST), {})
        for at, (name, (low, high)) in enumerate(self.ranges.items()):
            unit = self._unit(name, known)
            wanted = unit * low * (high / low) ** drawn.place[at]
            floor, ceiling = self._limits(name, unit)
            value = min(max(wanted, floor.value), ceiling.value)
            drawn.place[at] += math.log(value / wanted) / math.log(high / low)
            near = min(_NEAR, (high / low) ** _NEAR_SHARE)
            if value <= floor.value * near:
                drawn.at_edge[name] = floor.reason
            elif value >= ceiling.value / near:
                drawn.at_edge[name] = ceiling.reason
            drawn.settings[name] = known[name] = self._rounded(name, value)
        for name, scale in self._scales(drawn.settings).items():
            drawn.settings[name] = self._rounded(name, scale * drawn.settings[name])
        return drawn

    def shortened(self, drawn: Draw, factor: float) -> Draw:
        """With its step sizes multiplied by `factor`."""
        shifts = [
            math.log(factor) / math.log(high / low) if name in STEP_SIZES else 0.0
            for name, (low, high) in self.ranges.items()
        ]
        return self.draw(drawn.place + shifts)

    def widened(self, drawn: Draw) -> list[str]:
        """The settings that lie outside their declared range."""
        return [name for name, at in zip(self.ranges, drawn.place, strict=True) if not 0 <= at <= 1]

    def unmoved(self, drawn: Draw) -> list[str]:
        """The settings that are still in the middle of their range, where every search starts."""
        names = [name for name, at in zip(self.ranges, drawn.place, strict=True) if at == MIDDLE]
        return [name for name in names if name not in STEP_SIZES]

    def _unit(self, name: str, known: dict[str, Any]) -> float:
        rule = self._declared[name].unit
        unit = rule(self._n, known) if rule else 1.0
        if rule and name in STEP_SIZES and name not in self._users:
            # Good steps grow with the batch, and a search is quicker along a ridge than across it.
            unit *= math.sqrt(batch_of(self._n, known) / batch_of(self._n, {}))
        return unit

    def _limits(self, name: str, unit: float) -> tuple[Limit, Limit]:
        valid = self._declared[name]
        least = math.floor(valid.low) + (not valid.closed) if valid.whole else valid.low * 1.01
        most = min(valid.high, self._n) if valid.at_most_n else valid.high
        floors = [Limit(least, "it is the least valid value")]
        ceilings = [Limit(most, "it is the largest valid value")]
        if name in self._users:
            low, high = self._users[name]
            floors.append(Limit(min(unit * low, most), f"tune.space.{name} ends there"))
            ceilings.append(Limit(max(unit * high, least), f"tune.space.{name} ends there"))
        elif name == "batch_size":
            small = min(_SMALL_BATCH, math.sqrt(self._n) / 2)
            floors.append(Limit(math.ceil(max(small, self._n / _MOST_BATCHES_AN_EPOCH)), _OVERHEAD))
        return max(floors, key=itemgetter(0)), min(ceilings, key=itemgetter(0))

    def _rounded(self, name: str, value: float) -> float:
        valid = self._declared[name]
        return round(value) if valid.whole else min(float(f"{value:.3g}"), valid.high)
