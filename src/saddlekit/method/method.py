"""`Method`, the one value that describes an algorithm and all else that decides its iterates."""

from collections.abc import Collection
from dataclasses import dataclass, field, fields, replace
from typing import Any, ClassVar, Literal, Self

from saddlekit import _checks
from saddlekit.algorithms.base import Algorithm
from saddlekit.algorithms.smoothed import Smoothed

StepSizes = Literal["constant", "estimated", "damped Newton", "warm-up and decay", "line search"]
XUpdate = Literal["projected", "Newton", "Adam-like"]
YUpdate = Literal["projected", "exponentiated gradient", "normalised"]

# The updates in x and in y that each rule gives step sizes for.
_UPDATES = {
    "constant": (["projected"], ["projected"]),
    "estimated": (["projected"], ["projected"]),
    "damped Newton": (["Newton"], ["projected"]),
    "warm-up and decay": (["Adam-like"], ["exponentiated gradient", "normalised"]),
    "line search": (["projected"], ["projected"]),
}
# The words with which `Method.departures` lists an update or a step rule.
_IN_WORDS = {
    "Newton": "damped Newton update in x",
    "Adam-like": "Adam-like update in x",
    "exponentiated gradient": "exponentiated gradient in y",
    "normalised": "normalised steps in y",
    "estimated": "adaptive steps with restarts",
    "warm-up and decay": "warm-up and decay",
}
# This r switches the proximal term off in an algorithm that divides by r, and so cannot take 0.
_NO_PROXIMAL_TERM = 1e-300


@dataclass(frozen=True)
class Method:
    """An algorithm, and everything else that decides its iterates.

    `solve` builds a method around an algorithm, and reports it as `result.method`.
    `sk.solve(problem, result.method)` repeats a run, given the same start, seed and budget. For a
    control, change one part with `dataclasses.replace`.

    Args:
        algorithm: The gradient estimate, and the order of the players' moves.
        step_sizes: The rule for the step sizes that the algorithm leaves out. `"constant"` probes
            the problem once. `"estimated"` goes on adapting them, and may restart from an earlier
            point. `"damped Newton"` and `"warm-up and decay"` serve the Newton and Adam-like
            updates. `"line search"` is for an algorithm that finds its own.
        x_update: How x moves along its gradient estimate v. `"projected"` is x ← P(x − η·v),
            `"Newton"` is x ← x − η·H⁻¹v, and `"Adam-like"` scales each entry by running moments of
            v.
        y_update: How y moves along its gradient estimate w. `"projected"` is y ← P(y + η·w). The
            Adam-like update goes with `"normalised"`, which divides w by its running root mean
            square, or on a simplex with `"exponentiated gradient"`.
        precondition: Whether x moves in variables that even out the problem's curvature.
        estimator_momentum: STORM's share of a SARAH estimate that each batch's gradient replaces,
            from 0 to 1.
        block_size: How many consecutive rows are drawn together.
        lr_multiplier: A factor on the learning rate of the Adam-like update.
        opening: An algorithm that goes first, and hands over to `algorithm` if it gives up.
        fallback: An algorithm that takes over if `algorithm` gives up. Like `opening`, it is
            dropped under any rule but `"line search"`.
        hand_overs: In a result's method, a sentence for each time that another algorithm took over.

    Raises:
        ValueError: If a part is out of range, or the parts do not go together.

    Examples:
        >>> import saddlekit as sk
        >>> from dataclasses import replace
        >>> method = sk.Method(sk.PVRSGDA(), step_sizes="estimated")
        >>> method.departures
        ('adaptive steps with restarts',)
        >>> replace(method, step_sizes="constant").departures
        ()
    """

    algorithm: Algorithm
    step_sizes: StepSizes = "constant"
    x_update: XUpdate = "projected"
    y_update: YUpdate = "projected"
    precondition: bool = False
    estimator_momentum: float = 0.0
    block_size: int = 1
    lr_multiplier: float = 1.0
    opening: Algorithm | None = None
    fallback: Algorithm | None = None
    hand_overs: tuple[str, ...] = field(default=(), compare=False)

    # Whether a batch was drawn in blocks. Only the method of a result knows that.
    _drew_blocks: ClassVar[bool | None] = None

    def __post_init__(self) -> None:
        rule = self.step_sizes
        name = type(self.algorithm).__name__
        if not isinstance(self.algorithm, Algorithm):
            found = repr(self.algorithm)
            raise ValueError(f"algorithm must be an instance such as sk.PVRSGDA(), got {found}")
        if rule not in _UPDATES:
            raise ValueError(f"step_sizes must be one of {', '.join(_UPDATES)}, got {rule!r}")
        if self.algorithm.has_step_sizes == self.searches_steps:
            raise ValueError(f"{name} cannot run with step_sizes={rule!r}")
        for part, allowed in zip(("x_update", "y_update"), _UPDATES[rule], strict=True):
            if getattr(self, part) not in allowed:
                raise ValueError(f"step_sizes={rule!r} needs the {part} {' or '.join(allowed)}")
        if not self.searches_steps:
            # After `dataclasses.replace`, these two would be left over from the former algorithm.
            object.__setattr__(self, "opening", None)
            object.__setattr__(self, "fallback", None)
        can_take_turns = (isinstance(a, Algorithm) and not a.has_step_sizes for a in self.turns)
        if len(self.turns) > 1 and not all(can_take_turns):
            raise ValueError(
                "an opening or a fallback needs algorithms that find their own steps, "
                f"such as sk.SQP() and sk.Multipliers(), got {self.turns}"
            )
        if self.precondition and rule not in ("constant", "estimated"):
            raise ValueError(f"precondition needs constant or estimated step sizes, got {rule!r}")
        _checks.number("estimator_momentum", self.estimator_momentum, high=1, closed=True)
        _checks.integer("block_size", self.block_size)
        if _checks.number("lr_multiplier", self.lr_multiplier) != 1 and not self.trains_network:
            raise ValueError(
                "lr_multiplier is for the Adam-like update, which a network gets when its step "
                f"sizes are left out. This run of {name} has {rule} steps: set eta_x"
            )

    @property
    def departures(self) -> tuple[str, ...]:
        """Each way in which this differs from the published algorithm.

        Momentum and blocks act only if the algorithm asks its oracle for a SARAH update or a batch.
        A result's method lists them if they did act. Before a run, they are listed if they could.
        """
        algorithm = self.with_rule_defaults()
        parts = self.x_update, self.y_update, self.step_sizes
        found = [_IN_WORDS[part] for part in parts if part in _IN_WORDS]
        if self.precondition:
            found.append("change of variables")
        if (r := algorithm.settings().get("r")) is not None and r <= _NO_PROXIMAL_TERM:
            found.append("no smoothing" if isinstance(algorithm, Smoothed) else "no proximal term")
        if self.estimator_momentum:
            found.append(f"STORM momentum {self.estimator_momentum:g}")
        drew_blocks = self._drew_blocks
        if drew_blocks is None:
            drew_blocks = self.block_size > 1 and "batch_size" in algorithm.settings()
        if drew_blocks:
            found.append(f"blocks of {self.block_size} rows")
        return (*found, *algorithm.departures())

    @property
    def turns(self) -> tuple[Algorithm, ...]:
        """The method's algorithms, in the order in which they take over from each other."""
        return tuple(a for a in (self.opening, self.algorithm, self.fallback) if a is not None)

    def as_run(self, effects: Collection[str], hand_overs: Collection[str] = ()) -> Self:
        """Return this method as a run carried it out.

        Args:
            effects: The names of the parts that took effect, as the run's oracle recorded them.
            hand_overs: A sentence for each change of algorithm.
        """
        momentum = self.estimator_momentum if "estimator_momentum" in effects else 0.0
        found = replace(self, estimator_momentum=momentum, hand_overs=tuple(hand_overs))
        object.__setattr__(found, "_drew_blocks", "block_size" in effects)
        return found

    def parts(self) -> dict[str, Any]:
        """Return the arguments that make this method, by name.

        `opening`, `fallback` and `hand_overs` appear only if they are set.
        """
        found = {each.name: getattr(self, each.name) for each in fields(self)}
        return {name: part for name, part in found.items() if part is not None and part != ()}

    @property
    def trains_network(self) -> bool:
        """Whether x takes the Adam-like update, as a network in training does."""
        return self.x_update == "Adam-like"

    @property
    def has_constant_steps(self) -> bool:
        """Whether the steps are constant, so that the iterates are the algorithm's own.

        The run then never moves to another point.
        """
        return self.step_sizes == "constant"

    @property
    def searches_steps(self) -> bool:
        """Whether the algorithm finds its own steps, and so takes no step sizes."""
        return self.step_sizes == "line search"

    @property
    def adapts_steps(self) -> bool:
        """Whether the step sizes change as the run goes, by reviews or on a schedule."""
        return not (self.has_constant_steps or self.searches_steps)

    def with_rule_defaults(self) -> Algorithm:
        """Return the algorithm with the defaults that the update in x implies.

        Under the Newton and Adam-like updates r defaults to 0, since no r would be right in their
        scaled units.
        """
        if self.x_update == "projected":
            return self.algorithm
        r = 0.0 if isinstance(self.algorithm, Smoothed) else _NO_PROXIMAL_TERM
        return self.algorithm.with_defaults(r=r, rho=0.5)
