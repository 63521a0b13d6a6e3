"""What all algorithms share, and the step that the smoothed ones share."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass, fields, replace
from types import SimpleNamespace
from typing import Any, ClassVar, Self

from saddlekit import _checks
from saddlekit._vectors import Pair, add_scaled_difference, blend
from saddlekit.algorithms.oracle import Oracle

# A setting left at this is chosen by `solve`. It is typed Any since none is left by then.
AUTO: Any = None


class State(SimpleNamespace):
    """All that changes in a run: numbers, arrays and pairs. A checkpoint stores every field."""

    iteration: int
    now: Pair  # (x_t, y_t)
    before: Pair  # (x_{t−1}, y_{t−1}), until a step writes the next point over it

    def advance(self) -> None:
        """Make the point just written over `before` the current one."""
        self.now, self.before = self.before, self.now


@dataclass(frozen=True)
class Algorithm(ABC):
    """An algorithm's settings and its iteration. `solve` chooses the settings left at None."""

    eta_x: float = AUTO
    eta_y: float = AUTO

    _stores_table: ClassVar[bool] = False

    def __post_init__(self) -> None:
        for name, value in self._settings().items():
            if value is not None and name in _RULES:
                object.__setattr__(self, name, _RULES[name](name, value))

    def start(self, state: State, oracle: Oracle) -> None:
        """Add the algorithm's own fields to a new state."""
        state.estimate = oracle.zeros()  # (v_t, w_t)

    @abstractmethod
    def step(self, state: State, oracle: Oracle) -> None:
        """Take one iteration."""

    def _settings(self) -> dict[str, Any]:
        return {field.name: getattr(self, field.name) for field in fields(self)}

    def _with_defaults(self, **defaults: Any) -> Self:
        unset = {name for name, value in self._settings().items() if value is None}
        return replace(self, **{name: defaults[name] for name in unset & defaults.keys()})

    def _sized(self, n: int) -> Self:
        """With the settings that follow from the number of samples filled in."""
        batch = self._settings().get("batch_size") or min(n, math.ceil(2 * math.sqrt(n)))
        _checks.integer("batch_size", batch, high=n)
        return self._with_defaults(
            batch_size=batch,
            lam=min(1.0, 8 / batch),
            p=min(1.0, 2 * batch / n),
            inner_steps=math.ceil(n / batch),
        )

    def _pass_length(self, n: int) -> float:
        """About how many iterations it takes to see every sample."""
        return n / self._settings().get("batch_size", n)

    def _error_lifetime(self) -> float | None:
        """For how many iterations a batch's error lingers; None without variance reduction."""
        return None


@dataclass(frozen=True)
class Smoothed(Algorithm):
    """Descent-ascent on K(x, z; y) = f(x, y) + (r/2)‖x − z‖², where z trails x at the rate ρ."""

    r: float = AUTO
    rho: float = AUTO

    def start(self, state: State, oracle: Oracle) -> None:
        super().start(state, oracle)
        state.z = state.now.x.copy()

    def _move(self, state: State, oracle: Oracle) -> None:
        """x ← P(x − η_x(v + r(x − z))), y ← P(y + η_y w), and then z ← z + ρ(x − z)."""
        now, new, (v, w) = state.now, state.before, state.estimate
        new.x[:] = v
        add_scaled_difference(new.x, self.r, now.x, state.z)
        oracle.descend(now, new.x, self.eta_x, out=new.x)
        oracle.ascend(now, w, self.eta_y, out=new.y)
        blend(state.z, 1 - self.rho, self.rho, new.x)
        state.advance()


def _fraction(name: str, value: object) -> float:
    return _checks.number(name, value, high=1)


_RULES: dict[str, Any] = {
    "eta_x": _checks.number,
    "eta_y": _checks.number,
    "r": lambda name, value: _checks.number(name, value, closed=True),
    "rho": _fraction,
    "p": _fraction,
    "lam": _fraction,
    "batch_size": _checks.integer,
    "inner_steps": _checks.integer,
}
