"""What TiAda and Adam share: they divide each step by the size of past gradients."""

import math
from abc import abstractmethod
from dataclasses import dataclass
from typing import Self

from saddlekit._vectors import Pair, dot
from saddlekit.algorithms.base import Algorithm, State
from saddlekit.algorithms.oracle import Diverged, Oracle
from saddlekit.algorithms.settings import batch_setting


@dataclass(frozen=True)
class Adaptive(Algorithm):
    """The base class of algorithms that rescale one batch's gradient, shared terms included.

    Both players move from the same point, and a subclass writes `adapt`. An automatic step size is
    one for plain descent-ascent, and so is in other units than these algorithms' own. `relative_x`
    and `relative_y` convert a player's step by the largest gradient so far. By default each is True
    if that step size is left out.
    """

    batch_size: int = batch_setting()
    relative_x: bool | None = None
    relative_y: bool | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        for name in ("relative_x", "relative_y"):
            if not isinstance(value := getattr(self, name), bool | None):
                raise ValueError(f"{name} must be True or False, got {value!r}")

    def start(self, state: State, oracle: Oracle) -> None:
        """Add the largest squared norm that each player's gradient has had."""
        state.largest_x = state.largest_y = 0.0

    def step(self, state: State, oracle: Oracle) -> None:
        """Move both players along the directions that `adapt` makes of one batch's gradient."""
        now = state.now
        new = state.before
        gradient = oracle.exact_gradient(now, oracle.sample(self.batch_size))
        squares = [dot(part, part) for part in gradient]
        for player, part, square in zip("xy", gradient, squares, strict=True):
            if not math.isfinite(square):
                raise Diverged.by_gradient(player, part)
        state.largest_x = max(state.largest_x, squares[0])
        state.largest_y = max(state.largest_y, squares[1])
        eta_x, eta_y = self.adapt(state, gradient, *squares)

        # `descend` and `ascend` would add the shared terms again.
        for player, sign, feasible, update, at, direction, eta, out in (
            ("x", -1, oracle.x_set, oracle.x_update, now.x, gradient.x, eta_x, new.x),
            ("y", +1, oracle.y_set, oracle.y_update, now.y, gradient.y, eta_y, new.y),
        ):
            if update:
                is_finite = update(at, direction, eta, out)
            else:
                is_finite = feasible.step_from(out, 1.0, at, sign * eta, direction)
            if not is_finite:
                raise Diverged.by_gradient(player, direction)
        state.advance()

    @abstractmethod
    def adapt(
        self, state: State, gradient: Pair, square_x: float, square_y: float
    ) -> tuple[float, float]:
        """Turn the gradient into the players' directions, in place, and return their step sizes.

        `square_x` and `square_y` are the squared norms of the gradient's two parts.
        """

    def for_size(self, n: int) -> Self:
        """Return a copy with the defaults for n samples, whose unset step sizes are relative."""
        return super().for_size(n)._with_relative_defaults()

    def _with_relative_defaults(self) -> Self:
        return self.with_defaults(relative_x=self.eta_x is None, relative_y=self.eta_y is None)

    def as_published(self, n: int) -> Self:
        """Return a copy with the defaults for n samples, but without relative steps."""
        return self.with_defaults(relative_x=False, relative_y=False).for_size(n)

    def departures(self) -> tuple[str, ...]:
        """Report the players whose step sizes are relative."""
        filled = self._with_relative_defaults()
        chosen = {"x": filled.relative_x, "y": filled.relative_y}
        players = " and ".join(player for player, is_relative in chosen.items() if is_relative)
        return (f"steps in {players} relative to the largest gradient",) if players else ()
