"""What a run may ask of an algorithm. Built-in algorithms and a user's own use the same names."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, fields, replace
from types import SimpleNamespace
from typing import Any, ClassVar, NamedTuple, Self

from saddlekit._vectors import Array, Pair
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import declared, setting


class State(SimpleNamespace):
    """All that changes in a run: numbers, arrays, pairs and states. A checkpoint stores it all."""

    iteration: int
    now: Pair  # (x_t, y_t)
    before: Pair  # (x_{t−1}, y_{t−1}), until a step writes the next point over it

    def advance(self) -> None:
        """Make the point just written over `before` the current one."""
        self.now, self.before = self.before, self.now


class Known(NamedTuple):
    """What an algorithm has already found out about `state.now`."""

    value: float  # f
    gradient: Pair  # ∇f, with the shared terms
    left: float  # a guess at Φ(x) less the least Φ
    is_exact: bool = (
        True  # False if they come from a model, which the test of success may not trust
    )
    sizes: Array | None = None  # its guess at each entry of x's size, for those that are 0


@dataclass(frozen=True)
class Algorithm(ABC):
    """An algorithm's settings and its iteration. `solve` chooses the settings left at None."""

    eta_x: float = setting(search=(1e-2, 10), unit=lambda _, given: given["eta_x"])
    eta_y: float = setting(search=(3e-3, 30), unit=lambda _, given: given["eta_y"])

    # True has a run check first that `oracle.table()` fits in memory.
    stores_table: ClassVar[bool] = False
    # False for an algorithm that searches for its own steps. It then runs until it converges.
    has_step_sizes: ClassVar[bool] = True
    # True has a run check first that both sets give their `linear_limits`.
    needs_polytopes: ClassVar[bool] = False
    # The relative tolerance of a run that is given none.
    default_rtol: ClassVar[float] = 1e-4

    def __post_init__(self) -> None:
        for name, declaration in declared(type(self)).items():
            if (value := getattr(self, name)) is not None:
                object.__setattr__(self, name, declaration.checked(name, value))

    def first_state(self, point: Pair, oracle: Oracle) -> Any:
        state = State(iteration=0, now=point.copy(), before=point.copy())
        self.start(state, oracle)
        return state

    def start(self, state: State, oracle: Oracle) -> None:
        """Add the algorithm's own fields to a new state."""
        state.estimate = oracle.zeros()  # (v_t, w_t)

    @abstractmethod
    def step(self, state: Any, oracle: Oracle) -> None:
        """Take one iteration."""

    def pass_length(self, n: int) -> float:
        """About how many iterations it takes to see every sample."""
        return n / self.settings().get("batch_size", n)

    def error_lifetime(self) -> float | None:
        """For how many iterations a batch's error lingers; None without variance reduction."""
        return None

    def stable_share(self) -> float:
        """How long a step it can take and stay stable, as a share of plain descent-ascent's."""
        return 1.0

    def known(self, state: Any) -> Known | None:
        """f and its exact gradient, if the last step found them. It spares the run some passes."""
        return None

    def is_strict_minimum(self, state: Any, oracle: Oracle) -> bool:
        """True if it can tell that the stationary point it has reached is no saddle in x."""
        return False

    def departures(self) -> tuple[str, ...]:
        """Each of its settings that is not as its paper prints it, in a few words."""
        return ()

    def as_published(self, n: int) -> Self:
        """With the settings that are left out as its paper prints them, for n samples."""
        return self.for_size(n)

    def settings(self) -> dict[str, Any]:
        return {field.name: getattr(self, field.name) for field in fields(self) if field.init}

    def with_defaults(self, **defaults: Any) -> Self:
        unset = {name for name, value in self.settings().items() if value is None}
        return replace(self, **{name: defaults[name] for name in unset & defaults.keys()})

    def for_size(self, n: int) -> Self:
        """With the declared defaults filled in, for n samples."""
        values = self.settings()
        for name, declaration in declared(type(self)).items():
            default = declaration.default
            if values[name] is None and default is not None:
                values[name] = default(n, values) if callable(default) else default
            if values[name] is not None:
                declaration.checked(name, values[name], n)
        return replace(self, **values)
