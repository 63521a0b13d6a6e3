"""What a run may ask of an algorithm. Built-in algorithms and a user's own use the same names."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, fields, replace
from types import SimpleNamespace
from typing import Any, ClassVar, NamedTuple, Self

from saddlekit._vectors import Array, Pair
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.settings import declared, setting


class State(SimpleNamespace):
    """Everything that changes during a run.

    An algorithm adds its own attributes in `start`. They may be numbers, arrays, pairs and further
    states, and a checkpoint stores them all by name.

    Attributes:
        iteration: The number t of steps taken from this state. The run increases it after each.
        now: The current point (x_t, y_t).
        before: The previous point (x_{t−1}, y_{t−1}), until a step writes the next point over it.
    """

    iteration: int
    now: Pair
    before: Pair

    def advance(self) -> None:
        """Make the point just written over `before` the current one."""
        self.now, self.before = self.before, self.now


class Known(NamedTuple):
    """What an algorithm has already found out about `state.now`.

    Attributes:
        value: The value of f.
        gradient: The gradient of f, including the shared terms.
        left: An estimate of the gap Φ(x) − min Φ.
        is_exact: False if the value or the gradient comes from a model, which the test of success
            may not trust.
        sizes: A typical size for each entry of x, which serves the entries that are 0.
    """

    value: float
    gradient: Pair
    left: float
    is_exact: bool = True
    sizes: Array | None = None


@dataclass(frozen=True)
class Algorithm(ABC):
    """The base class of all algorithms: a set of settings, and one iteration.

    An algorithm seeks min over x ∈ X of max over y ∈ Y of f(x, y) = (1/n) Σ fᵢ(x, y). Pass an
    instance to `sk.solve`, which chooses the settings left at None, runs the loop, measures
    progress and writes checkpoints.

    **What a subclass writes.** It is a frozen dataclass whose fields are its settings. Declare each
    with `sk.setting`; a plain field named like a built-in setting, such as `batch_size`, behaves as
    that one does. It must write `step(state, oracle)`, and may write:

    - `start`, to add its own attributes to the state;
    - `pass_length`, `error_lifetime` and `stable_share`, which inform the automatic step sizes;
    - `known` and `is_strict_minimum`, which spare the stopping test some work;
    - `departures` and `as_published`, to say how its settings differ from its paper's.

    **The state.** Points and gradients are each an `sk.Pair` of arrays, `.x` and `.y`.

    - `state.iteration` is t. It starts at 0, and the run increases it after each step.
    - `state.now` is (x_t, y_t), and `state.before` is (x_{t−1}, y_{t−1}). Both begin at the start.
    - `state.estimate` is a pair of zeros for a gradient, which the inherited `start` adds.
    - `state.advance()` ends a step, which has written the next point over `state.before`.

    Keep all that changes in the state, as numbers, arrays or pairs, and draw all randomness from
    the oracle. A run then resumes exactly from a checkpoint. Automatic steps may change the
    settings between iterations, and may restart the run with a new state.

    **The oracle.** It counts one call for each sample's gradient at one point. Its gradients leave
    out the shared terms of f, which depend on no sample; `descend` and `ascend` add those exactly.

    - `n` is the number of samples, and `zeros()` returns a new pair of zeros.
    - `sample(size)` returns a batch of distinct indices, and `coin(p)` is True with probability p.
    - `gradient(point, batch, out)` writes the batch's mean gradient to the pair `out`.
    - `full_gradient(point, out)` writes the mean gradient of all samples to `out`.
    - `add_difference(point, other, batch, out)` adds ∇f_B(point) − ∇f_B(other) to `out`.
    - `sarah_update(estimate, old, new, batch)` adds ∇f_B(new) − ∇f_B(old) to `estimate`, with STORM
      momentum if the method has any.
    - `descend(point, v, eta, out)` writes P_X(x − η v) to the array `out`.
    - `ascend(point, w, eta, out)` writes P_Y(y + η w) to the array `out`.
    - `table()` returns zeros with a row for each sample's gradient, `sample_gradients(point,
      batch)` returns such rows, and `fill_table(point, table, out)` writes them all, with their
      mean in `out`. `add_rows(rows, batch, weight, out)` adds `weight` times their sum to `out`.
    - `value(point, batch=None)` and `exact_gradient(point, batch=None)` return f and ∇f with the
      shared terms included.

    Args:
        eta_x: The step size η_x > 0 of x. By default `sk.solve` estimates it and adapts it.
        eta_y: The step size η_y > 0 of y. By default `sk.solve` estimates it and adapts it.

    Attributes:
        stores_table: Set this class attribute to True if the algorithm calls `oracle.table()`. A
            run then checks first that the table fits in memory.
        has_step_sizes: Set it to False if the algorithm searches for its own steps. It then runs
            until it converges.
        needs_polytopes: If it is True, a run checks first that both sets give `linear_limits`.
        default_rtol: The relative tolerance of a run that is given none, by default 1e-4.

    Raises:
        ValueError: If a setting is outside its range.

    Examples:
        This is descent-ascent along a running average of batch gradients.

        >>> from dataclasses import dataclass
        >>> import numpy as np
        >>> import saddlekit as sk
        >>> @dataclass(frozen=True)
        ... class MomentumGDA(sk.Algorithm):
        ...     batch_size: int | None = None
        ...     beta: float = sk.setting(0.5, closed=True, high=0.99)
        ...
        ...     def start(self, state, oracle):
        ...         super().start(state, oracle)
        ...         state.gradient = oracle.zeros()
        ...
        ...     def step(self, state, oracle):
        ...         now, new = state.now, state.before
        ...         oracle.gradient(now, oracle.sample(self.batch_size), out=state.gradient)
        ...         for average, fresh in zip(state.estimate, state.gradient):
        ...             average += (1 - self.beta) * (fresh - average)
        ...         oracle.descend(now, state.estimate.x, self.eta_x, out=new.x)
        ...         oracle.ascend(now, state.estimate.y, self.eta_y, out=new.y)
        ...         state.advance()
        >>> X = np.random.default_rng(0).normal(size=(400, 3))
        >>> problem = sk.RobustLogistic(X, X[:, 0] > 0, lambda1=1.0)
        >>> result = sk.solve(problem, MomentumGDA(), epochs=50)
        >>> bool(result.worst_case < 0.15)  # The loss starts at log 2 ≈ 0.69.
        True
    """

    eta_x: float = setting(search=(1e-2, 10), unit=lambda _, given: given["eta_x"])
    eta_y: float = setting(search=(3e-3, 30), unit=lambda _, given: given["eta_y"])

    stores_table: ClassVar[bool] = False
    has_step_sizes: ClassVar[bool] = True
    needs_polytopes: ClassVar[bool] = False
    default_rtol: ClassVar[float] = 1e-4

    def __post_init__(self) -> None:
        """Check each setting that was given against its declared range."""
        for name, declaration in declared(type(self)).items():
            if (value := getattr(self, name)) is not None:
                object.__setattr__(self, name, declaration.checked(name, value))

    def first_state(self, point: Pair, oracle: Oracle) -> Any:
        """Return the state of a run that starts at `point`, as `start` has completed it."""
        state = State(iteration=0, now=point.copy(), before=point.copy())
        self.start(state, oracle)
        return state

    def start(self, state: State, oracle: Oracle) -> None:
        """Add the algorithm's own attributes to a new state.

        This one adds `state.estimate`, a pair of zeros for the estimate (v_t, w_t) of ∇f.
        """
        state.estimate = oracle.zeros()

    @abstractmethod
    def step(self, state: Any, oracle: Oracle) -> None:
        """Take one iteration: write the next point over `state.before`, then `state.advance()`."""

    def pass_length(self, n: int) -> float:
        """Return about how many iterations it takes to see each of the n samples."""
        return n / self.settings().get("batch_size", n)

    def error_lifetime(self) -> float | None:
        """Return for how many iterations one batch's error stays in the gradient estimate.

        It is None for an algorithm without variance reduction. The longer the error stays, the
        shorter the automatic steps are.
        """
        return None

    def stable_share(self) -> float:
        """Return the longest stable step size, as a share of plain descent-ascent's."""
        return 1.0

    def known(self, state: Any) -> Known | None:
        """Return f and ∇f at `state.now` if the last step found them, which saves some passes."""
        return None

    def is_strict_minimum(self, state: Any, oracle: Oracle) -> bool:
        """Return True if the algorithm can tell that its stationary point is no saddle in x."""
        return False

    def departures(self) -> tuple[str, ...]:
        """Return a few words on each setting that is not as the algorithm's paper prints it."""
        return ()

    def as_published(self, n: int) -> Self:
        """Return a copy whose unset settings are as its paper prints them, for n samples."""
        return self.for_size(n)

    def settings(self) -> dict[str, Any]:
        """Return the settings by name, with None for those that are yet to be chosen."""
        return {field.name: getattr(self, field.name) for field in fields(self) if field.init}

    def with_defaults(self, **defaults: Any) -> Self:
        """Return a copy in which these values replace the settings that are None.

        A name that is not one of the algorithm's settings is ignored.
        """
        unset = {name for name, value in self.settings().items() if value is None}
        return replace(self, **{name: defaults[name] for name in unset & defaults.keys()})

    def for_size(self, n: int) -> Self:
        """Return a copy with the declared defaults filled in, for a problem of n samples.

        Raises:
            ValueError: If a setting is out of range, as a batch of more than n samples is.
        """
        values = self.settings()
        for name, declaration in declared(type(self)).items():
            default = declaration.default
            if values[name] is None and default is not None:
                values[name] = default(n, values) if callable(default) else default
            if values[name] is not None:
                declaration.checked(name, values[name], n)
        return replace(self, **values)
