"""Tuning one solver from several seeds, and the entry that records it."""

import itertools
import json
import math
import traceback
from collections.abc import Sequence
from contextlib import suppress
from statistics import fmean

import numpy as np
import pandas as pd

from saddlekit import _checks
from saddlekit._files import write_bytes
from saddlekit.algorithms.settings import declared
from saddlekit.experiment import console
from saddlekit.experiment.config import build, staleness, tuned
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.config.paths import TUNINGS
from saddlekit.experiment.running.context import Context
from saddlekit.experiment.running.grid import Grid
from saddlekit.experiment.running.solver import Solver
from saddlekit.experiment.running.solver_job import steady_numerics
from saddlekit.experiment.running.tasks import Task, complete_all, digest
from saddlekit.experiment.tuning.search import search
from saddlekit.experiment.tuning.space import SearchSpace

# Runs are reported on seeds below this, and tuned on seeds from it on.
FIRST_SEED = 1_000_000
_SEEDS_OF_A_TUNING = 100_000
# Every tuning's winner is scored on these, and the best becomes the default.
_VALIDATION_SEEDS = range(FIRST_SEED, FIRST_SEED + 6)
NO_ROWS = 1e9  # epochs between rows of the history


def protocol(config: Node) -> Node:
    """How `config` asks to be tuned, checked."""
    tune = config["tune"]
    _checks.integer("tune.trials", tune["trials"])
    for seed in tune["seeds"]:
        _checks.integer("each of tune.seeds", seed, low=0, high=40_000)
    if not tune["seeds"] or set(tune["seeds"]) & {*config["sweep"]["seeds"], config["seed"]}:
        raise ValueError(f"tune.seeds must be apart from the reporting seeds, got {tune['seeds']}")
    ranges = build.given(tune["space"])
    for name, bounds in ranges.items():
        is_pair = np.shape(bounds) == (2,) and np.array(bounds).dtype.kind in "if"
        if not (is_pair and 0 < bounds[0] < bounds[1]):
            raise ValueError(f"tune.space.{name} must be [low, high] above 0, got {bounds}")
    found = {"version": staleness.PROTOCOL, "trials": tune["trials"]}
    found |= {"seeds": list(dict.fromkeys(tune["seeds"])), "start_scale": config["start_scale"]}
    if (config["consecutive"] or 1) > 1:
        found["consecutive"] = config["consecutive"]
    return found | ({"space": ranges} if ranges else {})


def tune(grid: Grid, solvers: Sequence[Solver]) -> dict[Solver, Node]:
    """An entry of a tuned file for each solver."""
    searches = {
        solver: [Tuning(solver, seed) for seed in protocol(solver.config)["seeds"]]
        for solver in solvers
    }
    complete_all(grid, "tuning", [task for own in searches.values() for task in own])
    return {each: _entry(each, [task.found for task in own]) for each, own in searches.items()}


class Tuning(Task):
    found: Node

    def __init__(self, solver: Solver, seed: int) -> None:
        self.solver, self.seed = solver, seed
        self._protocol: Node = protocol(solver.config) | {"seeds": [seed]}
        asked = solver.asked()
        ranges = {name: each.search for name, each in declared(type(asked)).items()}
        for name, value in asked.settings().items():
            if value is None and not (ranges.get(name) or name in self._protocol.get("space", {})):
                advice = f"so it is not tuned; add +tune.space.{name}=…"
                console.warn_once(f"{solver.algo}'s {name} has no range, {advice}")
        self.marker = TUNINGS / f"{digest(solver.about, self._protocol, ranges)}.json"
        if solver.config["resume"]:
            with suppress(OSError, ValueError, KeyError, TypeError):
                self.found = json.loads(self.marker.read_bytes())
                self.is_done = not staleness.has_changed(solver.config, self.found)

    def run(self, context: Context) -> Node | str:
        try:
            with steady_numerics():
                found = self._search(context)
            write_bytes(self.marker, json.dumps(found).encode())
            return found
        except Exception as error:  # a user's own code may raise anything
            if not isinstance(error, ValueError | OSError):
                traceback.print_exc()
            return f"tuning {self.solver.name} failed with {type(error).__name__}: {error}"

    def collect(self, result: Node | str | None, context: Context) -> None:
        if isinstance(result, str):
            self.failure = result
        elif result:
            self.found, self.is_done = result, True
            write_bytes(self.marker, json.dumps(result).encode())

    def _search(self, context: Context) -> Node:
        solver, first = self.solver, FIRST_SEED + (self.seed + 1) * _SEEDS_OF_A_TUNING
        natural = solver.natural_steps(first)
        ranges = self._protocol.get("space", {})
        space = SearchSpace(solver.asked(), solver.n, natural, ranges)

        def score(settings: Node, seed: int) -> float:
            result = solver.solve(settings, seed, context, NO_ROWS, solver.budget)
            last = scores(result.history, solver).iloc[-1]
            return math.inf if result.status == "diverged" or math.isnan(last) else float(last)

        best, progress = search(space, score, self._protocol["trials"], itertools.count(first))
        validated = fmean(score(best.settings, seed) for seed in _VALIDATION_SEEDS)
        node = tuned.completed(solver.config["algo"], best.settings)
        chosen = build.algorithm(node, solver.n).for_size(solver.n).settings()
        settings = build.given(chosen)
        return {
            "seed": self.seed,
            "settings": settings,
            "score": _rounded(validated),
            "widened": space.widened(best),
            "at_edge": best.at_edge,
            "progress": {str(trials): _rounded(mean) for trials, mean in progress.items()},
            "fingerprint": staleness.fingerprint(solver.config, settings),
        }


def scores(history: pd.DataFrame, solver: Solver) -> pd.Series:
    """What runs are judged by: Φ or, where that is unknown, the worse stationarity."""
    if solver.knows_worst_case:
        return history["objective"]
    return history[["stationarity_x", "stationarity_y"]].max(axis=1, skipna=False)


def _entry(solver: Solver, tunings: list[Node]) -> Node:
    best = min(tunings, key=lambda tuning: tuning["score"])
    for name, reason in best["at_edge"].items() if math.isfinite(best["score"]) else ():
        console.warn(f"{solver.name}: the best {name} lies at the edge, and {reason}")
    return {
        "variant": solver.variant,
        "algo": solver.algo,
        "given": build.given(solver.config["algo"]),
        **solver.about,
        "protocol": protocol(solver.config),
        **{key: best[key] for key in ("settings", "score", "at_edge", "fingerprint")},
        "tunings": [{k: v for k, v in each.items() if k != "fingerprint"} for each in tunings],
    }


def _rounded(score: float) -> float:
    return float(f"{score:.12g}")
