"""What a run is, as a value. Two runs are the same run exactly if their Specs are equal.

Every label that a reader sees is made from these values, and nothing is read back from a label.
"""

import hashlib
import json
from collections.abc import Hashable, Mapping
from dataclasses import asdict, dataclass, field, replace
from typing import Any, Self

from saddlekit import _checks
from saddlekit.data import Dataset
from saddlekit.experiment.config import build
from saddlekit.experiment.config.build import Node
from saddlekit.method.budget import Budget

BUDGETS = ("epochs", "iterations", "seconds")
TOLERANCES = ("tol", "rtol")
METHOD_KEYS = ("consecutive", "as_published", "lr_multiplier")


def setting(key: str, value: object) -> str:
    """Return `key=value` for a label. A number keeps every digit that tells it from another."""
    if isinstance(value, float) and float(f"{value:g}") == value:
        return f"{key}={value:g}"
    return f"{key}={value}"


def in_words(budget: Mapping[str, float]) -> str:
    """Return a budget as text, such as "30 epochs or 0.1 seconds"."""
    amounts = (setting("", float(amount)).removeprefix("=") for amount in budget.values())
    return " or ".join(f"{amount} {unit}" for amount, unit in zip(amounts, budget, strict=True))


def digest(*parts: Any) -> str:
    """Return a short hash of plain values and dataclasses, which is the same in every process."""
    text = json.dumps(parts, sort_keys=True, default=asdict)
    return hashlib.sha256(text.encode()).hexdigest()[:16]


@dataclass(frozen=True)
class Choice:
    """An option of a config group, such as `algo=pvr`: what to call, and with which arguments.

    Attributes:
        name: The option's short name, which labels use.
        target: The import path of the class or function.
        arguments: Its keyword arguments, with None for those that the config leaves null.
    """

    name: str
    target: str
    arguments: Node

    @classmethod
    def of(cls, group: str, node: Node) -> Self:
        """Read a config's node for `group`. Raise ValueError if its target cannot be imported."""
        build.target(group, node)
        return cls(build.name_of(node), node["_target_"], build.arguments(node))

    def __hash__(self) -> int:
        scalars = (item for item in self.arguments.items() if isinstance(item[1], Hashable))
        return hash((self.name, frozenset(scalars)))

    @property
    def node(self) -> Node:
        """The choice as a node of a config, with `_target_` and `name`."""
        return {"_target_": self.target, "name": self.name} | self.arguments

    @property
    def given(self) -> Node:
        """The arguments that are not left null."""
        return build.given(self.arguments)

    @property
    def label(self) -> str:
        """The name with the given arguments, such as "pvr p=0.1"."""
        return " ".join([self.name, *(setting(*item) for item in self.given.items())])

    def with_arguments(self, **arguments: Any) -> Self:
        """Return a copy in which these arguments replace its own."""
        return replace(self, arguments=self.arguments | arguments)

    def completed(self, settings: Mapping[str, Any]) -> Self:
        """Return a copy that takes from `settings` whatever it leaves null."""
        return self.with_arguments(**{**settings, **self.given})


@dataclass(frozen=True)
class Case:
    """What runs share if they may be compared: the problem, its data, the start and the budget.

    Attributes:
        problem: The choice of problem.
        data: The choice of data set, or None for a problem that takes none.
        start_scale: The standard deviation of the noise that is added to the problem's first x.
        budget: The limits and tolerances at which a run stops.
    """

    problem: Choice
    data: Choice | None
    start_scale: float
    budget: Budget

    @classmethod
    def from_config(cls, config: Node) -> Self:
        problem = Choice.of("problem", config["problem"])
        data = Choice.of("data", config["data"]) if "data" in build.wanted(problem.node) else None
        budget = Budget(**{key: config[key] for key in (*BUDGETS, *TOLERANCES)})
        return cls(problem, data, config["start_scale"], budget)

    @property
    def limits(self) -> Node:
        """The budget's epochs, iterations and seconds, as far as they are set."""
        return build.given({key: getattr(self.budget, key) for key in BUDGETS})

    @property
    def tolerances(self) -> Node:
        """The budget's `tol` and `rtol`, as far as they are set."""
        return build.given({key: getattr(self.budget, key) for key in TOLERANCES})

    @property
    def stops_at_a_tolerance(self) -> bool:
        """Whether runs stop at a tolerance, which is the default one if there is no budget."""
        return bool(self.tolerances) or not self.limits

    @property
    def is_drawn(self) -> bool:
        """Whether each seed has a problem of its own."""
        return "seed" in build.wanted(self.problem.node)

    def dataset(self) -> Dataset | None:
        return build.dataset(self.data.node) if self.data else None

    def build(self, seed: int) -> Any:
        """Build the problem, or else an estimator, which poses a problem of its own."""
        return build.problem(self.problem.node, self.dataset(), seed)


@dataclass(frozen=True)
class Variant:
    """An algorithm as a user asked for it. Its runs on one Case make one curve.

    Attributes:
        algo: The algorithm, with the settings that the user gave.
        steps: The rule, or the tuned file, for the settings that `algo` leaves null.
        smoothness: The bound L that `steps=theory` uses, or None to take the problem's own.
        consecutive, as_published, lr_multiplier: The arguments of `sk.solve` with these names.
    """

    algo: Choice
    steps: str = "auto"
    smoothness: float | None = None
    consecutive: int | None = None
    as_published: bool = False
    lr_multiplier: float | None = None

    @property
    def method_options(self) -> Node:
        """The arguments of `sk.solve` that change the method."""
        return {key: getattr(self, key) for key in METHOD_KEYS}


@dataclass(frozen=True)
class Spec:
    """One run. It holds only plain values, so it travels to a worker and is stored as JSON.

    Attributes:
        case: The problem, data, start and budget.
        variant: The algorithm as the user asked for it.
        seed: The seed of the batches, of the start's noise, and of a problem that is drawn.
        settings: What a tuning or the theory gives for the settings that the variant leaves null.
        record_every: The epochs between rows of the history.
        is_contest: A run of a tuning or a comparison spends its whole budget, relies on checks of
            its problem that were made once, and has a `score` in its history.
    """

    case: Case
    variant: Variant
    seed: int
    settings: Node = field(default_factory=dict, hash=False)
    record_every: float | None = None
    is_contest: bool = False

    @classmethod
    def from_config(cls, config: Node) -> Self:
        """Read a Spec, with no `settings` yet, from a config. Raise ValueError for a bad value."""
        seed = _checks.integer("seed", config["seed"], low=0)
        if config["p"] is not None:
            _checks.number("p", config["p"], high=1)
        options = {key: config[key] for key in ("steps", "smoothness", *METHOD_KEYS)}
        return cls(
            Case.from_config(config),
            Variant(Choice.of("algo", config["algo"]), **options),
            seed,
            record_every=config["record_every"],
        )

    @classmethod
    def from_stored(cls, stored: Node) -> Self:
        """Rebuild a Spec from the plain values that `dataclasses.asdict` made of it."""
        case = stored["case"]
        variant = stored["variant"]
        data = case["data"] and Choice(**case["data"])
        budget = Budget(**case["budget"])
        parts: Node = {
            "case": Case(Choice(**case["problem"]), data, case["start_scale"], budget),
            "variant": Variant(**variant | {"algo": Choice(**variant["algo"])}),
        }
        return cls(**stored | parts)

    @property
    def algo(self) -> Choice:
        """The algorithm with all the settings that are known before the run."""
        return self.variant.algo.completed(self.settings)

    def parameters(self, settings: Node) -> Node:
        """Return the values that took effect, by config key, given the algorithm's `settings`."""
        case = self.case
        algo = self.variant.algo
        found: Node = {"variant": algo.label, "algo": algo.name}
        for key, value in build.given(settings).items():
            found["p" if key == "p" else f"algo.{key}"] = value
        for group, choice in {"problem": case.problem, "data": case.data}.items():
            if choice:
                found[group] = choice.name
                found |= {f"{group}.{key}": value for key, value in choice.given.items()}
        # These say where the data was read from, and its checksum says what was read.
        for place in ("data.sources", "data.prepared"):
            found.pop(place, None)
        found |= {"seed": self.seed, **case.limits, **case.tolerances}
        found["start_scale"] = case.start_scale
        options = self.variant.method_options | {"smoothness": self.variant.smoothness}
        return found | {key: value for key, value in options.items() if value}
