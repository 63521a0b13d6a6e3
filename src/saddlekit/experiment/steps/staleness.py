"""Whether tuned settings still belong to the code and the protocol of today."""

import ast
import hashlib
import inspect
import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from hydra.utils import get_object

from saddlekit._vectors import Pair
from saddlekit.algorithms.base import Algorithm
from saddlekit.experiment.config import build
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.spec import Case, Choice, Spec
from saddlekit.method.budget import Budget
from saddlekit.method.resolve import method_for
from saddlekit.method.stepper import Stepper
from saddlekit.problems.base import Problem
from saddlekit.run import sketch
from saddlekit.run.start import checked_start

# Raise it with a change to the search or the score after which every tuning should be made again.
PROTOCOL = 2

_ITERATIONS = 20
_ROUNDING = 1e-4
_ADVICE = "saddlekit-tune renews it."


def fingerprint(spec: Spec, settings: Node) -> Node:
    """Where a few iterations lead, and what a user's own modules say."""
    # The fingerprint has a start and a budget of its own, so all runs of one problem share it.
    case = replace(spec.case, start_scale=0.0, budget=Budget())
    moves = _moves(case, spec.variant.algo.with_arguments(**settings))
    return {"moves": moves} | build.given({"code": users_code(spec)})


def users_code(spec: Spec) -> str | None:
    """A digest of the modules of the algorithm and the problem, unless both are ours."""
    sources = _source(spec.variant.algo.target) + _source(spec.case.problem.target)
    return hashlib.sha256(sources.encode()).hexdigest()[:12] if sources else None


def has_changed(spec: Spec, tuning: Node) -> bool:
    now = fingerprint(spec, tuning["settings"])
    then = tuning["fingerprint"]
    if now.get("code") != then.get("code") or len(now["moves"]) != len(then["moves"]):
        return True
    ours = np.reshape(now["moves"], (-1, 2))
    theirs = np.reshape(then["moves"], (-1, 2))
    return bool((np.abs(ours - theirs) > _ROUNDING * ours[:, 1:]).any())


def reason(spec: Spec, entry: Node) -> str | None:
    """Why an entry is stale, if it is."""
    if entry["protocol"]["version"] != PROTOCOL:
        return "another protocol made it"
    if has_changed(spec, entry):
        return "the algorithm or the problem has changed since"
    return None


def warnings(spec: Spec, *entries: Node) -> Iterator[str]:
    for entry in entries:
        if why := reason(spec, entry):
            yield f"warning: the tuning of {entry['variant']} is stale: {why}. {_ADVICE}"


class FirstMoves(NamedTuple):
    moves: Pair
    iterations: int


def first_moves(
    problem: Problem, algorithm: Algorithm, start: Pair, iterations: int, epochs: float = 4
) -> FirstMoves | None:
    """Where these iterations lead, or those that fit in the epochs. None if the run is lost."""
    calls = epochs * problem.n
    try:
        run = Stepper(problem, method_for(problem, algorithm, "plain"), start)
        with np.errstate(all="ignore"):
            while run.iterations < iterations and run.oracle.calls < calls and not run.has_stalled:
                run.advance(calls, iterations, math.inf)
    except Exception:  # a user's own step may raise anything, and its real runs will name that
        return None
    moves = Pair(run.point.x - start.x, run.point.y - start.y)
    return FirstMoves(moves, run.iterations) if np.isfinite(sketch.of_pair(moves)).all() else None


@lru_cache(maxsize=256)
def _moves(case: Case, algo: Choice) -> list[float]:
    problem = case.build(0)
    algorithm = build.algorithm(algo.node, problem.n).for_size(problem.n)
    start = checked_start(problem, None, None)
    # Line searches magnify rounding, which differs between machines.
    found = algorithm.has_step_sizes and first_moves(problem, algorithm, start, _ITERATIONS)
    return [float(f"{move:.7g}") for move in sketch.of_pair(found.moves)] if found else []


def _source(target: str) -> str:
    """Of a user's module, without its comments and layout."""
    module = inspect.getmodule(get_object(target))
    if module is None or module.__name__.partition(".")[0] == "saddlekit":
        return ""
    try:
        return ast.unparse(ast.parse(inspect.getsource(module)))
    except (OSError, TypeError):
        return ""
