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

# This is the version of the tuning protocol. Raise it with a change to the search or the score
# after which every tuning should be made again.
PROTOCOL = 2

# A fingerprint records where this many iterations lead, or as many as fit in four epochs.
_FINGERPRINT_ITERATIONS = 20
# Two fingerprints that differ by less than this share of a move's ℓ₁ norm differ only by rounding.
# Both numbers were chosen by judgement. In tests/test_tuning.py, every shipped tuning must pass and
# that of a changed algorithm must fail.
_FINGERPRINT_RTOL = 1e-4
_ADVICE = "saddlekit-tune renews it."


def fingerprint(spec: Spec, settings: Node) -> Node:
    """Return values that change if the algorithm or the problem behaves differently.

    `moves` sums up where a few iterations with these settings lead. `code` is a digest of the
    user's own modules, and is left out if there are none.
    """
    # The fingerprint has a start and a budget of its own, so all runs of one problem share it.
    case = replace(spec.case, start_scale=0.0, budget=Budget())
    moves = _moves(case, spec.variant.algo.with_arguments(**settings))
    return {"moves": moves} | build.given({"code": users_code(spec)})


def users_code(spec: Spec) -> str | None:
    """Return a digest of the algorithm's and the problem's modules, or None if both are ours."""
    sources = _users_source(spec.variant.algo.target) + _users_source(spec.case.problem.target)
    return hashlib.sha256(sources.encode()).hexdigest()[:12] if sources else None


def has_changed(spec: Spec, tuning: Node) -> bool:
    """Return whether a tuning's settings now give another fingerprint than the stored one."""
    now = fingerprint(spec, tuning["settings"])
    then = tuning["fingerprint"]
    if now.get("code") != then.get("code") or len(now["moves"]) != len(then["moves"]):
        return True
    # Each player has a row, with a weighted sum of its move and then the move's ℓ₁ norm.
    ours = np.reshape(now["moves"], (-1, 2))
    theirs = np.reshape(then["moves"], (-1, 2))
    return bool((np.abs(ours - theirs) > _FINGERPRINT_RTOL * ours[:, 1:]).any())


def reason(spec: Spec, entry: Node) -> str | None:
    """Return why a tuned entry is stale, or None if it is not."""
    if entry["protocol"]["version"] != PROTOCOL:
        return "another protocol made it"
    if has_changed(spec, entry):
        return "the algorithm or the problem has changed since"
    return None


def warnings(spec: Spec, *entries: Node) -> Iterator[str]:
    """Yield a warning for each of these entries that is stale."""
    for entry in entries:
        if why := reason(spec, entry):
            yield f"warning: the tuning of {entry['variant']} is stale: {why}. {_ADVICE}"


class FirstMoves(NamedTuple):
    """How far x and y moved from their start, and in how many iterations."""

    moves: Pair
    iterations: int


def first_moves(
    problem: Problem, algorithm: Algorithm, start: Pair, iterations: int, epochs: float = 4
) -> FirstMoves | None:
    """Run an algorithm briefly, and return its moves, or None if it diverges or raises.

    The run stops after `iterations` or after `epochs`, whichever comes first, or when it stalls.
    """
    calls = epochs * problem.n
    try:
        run = Stepper(problem, method_for(problem, algorithm, "plain"), start)
        with np.errstate(all="ignore"):
            while run.iterations < iterations and run.oracle.calls < calls and not run.has_stalled:
                run.advance(calls, iterations, math.inf)
    except Exception:  # A user's own step may raise anything, and its real runs will report that.
        return None
    moves = Pair(run.point.x - start.x, run.point.y - start.y)
    return FirstMoves(moves, run.iterations) if np.isfinite(sketch.of_pair(moves)).all() else None


@lru_cache(maxsize=256)
def _moves(case: Case, algo: Choice) -> list[float]:
    """Return the `moves` of a fingerprint. They are empty without step sizes, or for a lost run."""
    problem = case.build(0)
    algorithm = build.algorithm(algo.node, problem.n).for_size(problem.n)
    start = checked_start(problem, None, None)
    # Line searches magnify rounding, which differs between machines.
    found = algorithm.has_step_sizes and first_moves(
        problem, algorithm, start, _FINGERPRINT_ITERATIONS
    )
    return [float(f"{move:.7g}") for move in sketch.of_pair(found.moves)] if found else []


def _users_source(target: str) -> str:
    """Return the source of a user's module without its comments and layout, or "" for ours."""
    module = inspect.getmodule(get_object(target))
    if module is None or module.__name__.partition(".")[0] == "saddlekit":
        return ""
    try:
        return ast.unparse(ast.parse(inspect.getsource(module)))
    except (OSError, TypeError):
        return ""
