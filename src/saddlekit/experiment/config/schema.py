"""The types of every config key. The values are in conf/."""

import inspect
import pkgutil
from collections.abc import Callable
from dataclasses import dataclass, field, fields, make_dataclass
from typing import Any

from hydra.core.config_store import ConfigStore
from hydra.utils import get_object
from omegaconf import MISSING

from saddlekit.experiment import catalogue

# A config key is declared by its name, its type and its default.
Key = tuple[str, Any, Any]

# A config that an earlier release saved lacks these, and means the same with these values.
LATER_KEYS = dict.fromkeys(["rtol", "seconds", "consecutive", "lr_multiplier"])
LATER_KEYS |= {"as_published": False, "ablate": False}

# This maps each value of `algo=` to its class's import path within saddlekit.
ALGORITHMS = {
    "stocgda": "StocGDA",
    "vragda": "VRAGDA",
    "pvr": "PVRSGDA",
    "zerosarah": "ZeroSarahSGDA",
    "smoothed_gda": "SmoothedGDA",
    "multipliers": "Multipliers",
    "alternating_gda": "AlternatingGDA",
    "extragradient": "Extragradient",
    "sapd_plus": "SAPDPlus",
    "sreda": "SREDA",
    "catalyst": "Catalyst",
    "tiada": "TiAda",
    "storm_gda": "StormGDA",
    "adam_gda": "AdamGDA",
    "doubly_smoothed_gda": "DoublySmoothedGDA",
    "vragda_4b": "algorithms.controls.RecomputingVRAGDA",
    "zerosarah_full_start": "algorithms.controls.FullStartZeroSarahSGDA",
}
# These have no settings to tune.
WITHOUT_SETTINGS = {
    "solve": "method.automatic.Automatic",
    "sqp": "SQP",
    "saddle_newton": "SaddleNewton",
}
# conf/algo/ has a file for each of these spellings, which stands for the other name.
SPELLINGS = {"vr_agda": "vragda"}
# These settings of the algorithms have a range. They are declared as keys of `tune.space`, so that
# an override needs no + before them.
_SEARCHED = "eta_x eta_y batch_size inner_steps r rho p lam sigma period rounds"
_SEARCHED += " alpha beta beta1 beta2 momentum delay r_y rho_y"


@dataclass
class Config:
    """The top-level keys of every command. docs/configuration.md explains them."""

    algo: Any = MISSING
    problem: Any = MISSING
    data: Any = MISSING
    sweep: Any = MISSING
    p: float | None = MISSING
    seed: int = MISSING
    epochs: float | None = MISSING
    iterations: int | None = MISSING
    tol: float | None = MISSING
    start_scale: float = MISSING
    record_every: float | None = MISSING
    steps: str = MISSING
    smoothness: float | None = MISSING
    resume: bool = MISSING
    checkpoint: str | None = MISSING
    checkpoint_every: float = MISSING
    # A user's copy of an earlier release's config.yaml lacks these.
    seconds: float | None = None
    rtol: float | None = None
    consecutive: int | None = None
    as_published: bool = False
    lr_multiplier: float | None = None
    ablate: bool = False


@dataclass
class Sweep:
    """The keys under `sweep`, which describe a study's runs and where their histories go."""

    name: str | None = MISSING
    variants: list[str] = MISSING
    algorithms: list[str] = field(default_factory=list)
    seeds: list[int] = MISSING
    output: str | None = MISSING
    behaviour: str | None = None
    references: bool = True


@dataclass
class Tune:
    """The keys under `tune`, which set the protocol of a tuning. docs/tuning.md explains them."""

    trials: int = MISSING
    seeds: list[int] = MISSING
    output: str | None = MISSING
    space: dict[str, Any] = field(default_factory=lambda: dict.fromkeys(_SEARCHED.split()))


@dataclass
class Compare:
    """The keys under `compare`, which docs/tuning.md explains."""

    seeds: int = MISSING
    quick: bool = MISSING
    untuned: bool = MISSING
    tune: bool = MISSING
    output: str | None = MISSING
    all_tunings: bool = False
    first_seed: int = 0
    references: bool = True


def register(typed: bool = True) -> None:
    """Store every schema with Hydra, in the config group `schema`.

    Args:
        typed: Whether to read the keys of each algorithm, problem and data set from its code. That
            takes slow imports, which --help does without.
    """
    nodes: dict[str, Any] = {"config": Config, "sweep": Sweep, "tune": Tune, "compare": Compare}
    targets = {name: f"saddlekit.{kind}" for name, kind in (ALGORITHMS | WITHOUT_SETTINGS).items()}
    for module in pkgutil.iter_modules(catalogue.__path__):
        if not module.name.startswith("_"):
            targets[module.name] = f"{catalogue.__name__}.{module.name}.build"
    for name, target in targets.items():
        nodes[name] = _schema_of(name, target) if typed else {"_target_": target, "name": name}
    for name, node in nodes.items():
        ConfigStore.instance().store(name, node, group="schema")


def _schema_of(name: str, target: str) -> type:
    """Make the dataclass that types the keys of one algorithm, problem or data set."""
    builder = get_object(target)
    is_algorithm = name in ALGORITHMS | WITHOUT_SETTINGS
    keys = _setting_keys(builder) if is_algorithm else _keyword_keys(builder)
    return make_dataclass(name, [("_target_", str, target), ("name", str, name), *keys])


def _setting_keys(algorithm: type) -> list[Key]:
    """Return a key for each of an algorithm's settings, any of which may be null."""
    kinds: dict[str, Any] = {each.name: each.type for each in fields(algorithm) if each.init}
    # lam may also be text, such as 1/b.
    return [(name, Any if name == "lam" else kind | None, MISSING) for name, kind in kinds.items()]


def _keyword_keys(builder: Callable[..., Any]) -> list[Key]:
    """Return a key for each keyword-only argument of a function in the catalogue."""
    own = [p for p in inspect.signature(builder).parameters.values() if p.kind is p.KEYWORD_ONLY]
    return [(p.name, p.annotation, MISSING if p.default is p.empty else p.default) for p in own]
