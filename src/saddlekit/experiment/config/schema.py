"""The types of every config key. The values are in conf/."""

import inspect
import pkgutil
from collections.abc import Callable
from dataclasses import dataclass, field, fields, make_dataclass
from typing import Any

from hydra.core.config_store import ConfigStore
from hydra.utils import get_method
from omegaconf import MISSING

import saddlekit as sk
from saddlekit.algorithms.settings import declared
from saddlekit.experiment import catalogue

Key = tuple[str, Any, Any]  # a name, a type and a default

ALGORITHMS = {
    "stocgda": sk.StocGDA,
    "vragda": sk.VRAGDA,
    "pvr": sk.PVRSGDA,
    "zerosarah": sk.ZeroSarahSGDA,
    "smoothed_gda": sk.SmoothedGDA,
    "multipliers": sk.Multipliers,
    "alternating_gda": sk.AlternatingGDA,
    "extragradient": sk.Extragradient,
    "sapd_plus": sk.SAPDPlus,
    "sreda": sk.SREDA,
    "catalyst": sk.Catalyst,
}


@dataclass
class Config:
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


@dataclass
class Sweep:
    name: str | None = MISSING
    variants: list[str] = MISSING
    algorithms: list[str] = field(default_factory=list)
    seeds: list[int] = MISSING
    output: str | None = MISSING


def _searched_settings() -> dict[str, None]:
    """Keys that an override may set without a +."""
    found = (declared(algorithm).items() for algorithm in ALGORITHMS.values())
    return {name: None for each in found for name, setting in each if setting.search}


@dataclass
class Tune:
    trials: int = MISSING
    seeds: list[int] = MISSING
    output: str | None = MISSING
    space: dict[str, Any] = field(default_factory=_searched_settings)


@dataclass
class Compare:
    seeds: int = MISSING
    quick: bool = MISSING
    untuned: bool = MISSING
    tune: bool = MISSING
    output: str | None = MISSING


def register() -> None:
    nodes: dict[str, type] = {"config": Config, "sweep": Sweep, "tune": Tune, "compare": Compare}
    for name, algorithm in ALGORITHMS.items():
        nodes[name] = _node(name, f"saddlekit.{algorithm.__name__}", _setting_keys(algorithm))
    for module in pkgutil.iter_modules(catalogue.__path__):
        target = f"{catalogue.__name__}.{module.name}.build"
        nodes[module.name] = _node(module.name, target, _keyword_keys(get_method(target)))
    for name, node in nodes.items():
        ConfigStore.instance().store(name, node, group="schema")


def _setting_keys(algorithm: type) -> list[Key]:
    kinds: dict[str, Any] = {each.name: each.type for each in fields(algorithm) if each.init}
    # lam may also be text, such as 1/b.
    return [(name, Any if name == "lam" else kind | None, MISSING) for name, kind in kinds.items()]


def _keyword_keys(builder: Callable[..., Any]) -> list[Key]:
    own = [p for p in inspect.signature(builder).parameters.values() if p.kind is p.KEYWORD_ONLY]
    return [(p.name, p.annotation, MISSING if p.default is p.empty else p.default) for p in own]


def _node(name: str, target: str, keys: list[Key]) -> type:
    return make_dataclass(name, [("_target_", str, target), ("name", str, name), *keys])
