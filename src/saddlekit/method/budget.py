"""What a user asks of a run: when to stop, and how often to record."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from saddlekit import _checks


@dataclass(frozen=True)
class Budget:
    """The checked budgets, tolerances and recording interval of a run.

    Each field is the argument of `solve` with that name, and is None if it was left out.
    """

    epochs: float | None = None
    iterations: int | None = None
    seconds: float | None = None
    tol: float | None = None
    rtol: float | None = None
    record_every: float | None = None

    def __post_init__(self) -> None:
        checks: dict[str, Callable[..., float]] = {
            "iterations": _checks.integer,
            "rtol": partial(_checks.number, high=1),
            "record_every": partial(_checks.number, closed=True),
        }
        for name, value in vars(self).items():
            if value is not None:
                object.__setattr__(self, name, checks.get(name, _checks.number)(name, value))

    @property
    def is_open(self) -> bool:
        """Whether the user set no limit on epochs, iterations or seconds."""
        return self.epochs is None and self.iterations is None and self.seconds is None

    @property
    def has_tolerance(self) -> bool:
        return self.tol is not None or self.rtol is not None
