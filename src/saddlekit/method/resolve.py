"""The rules that fill in what a user leaves open, and so turn an algorithm into a method."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal, get_args

from saddlekit.algorithms.base import Algorithm
from saddlekit.algorithms.multipliers import Multipliers
from saddlekit.algorithms.multipliers.hessian import least_passes
from saddlekit.algorithms.pvr import PVRSGDA
from saddlekit.algorithms.settings import batch_of
from saddlekit.algorithms.zerosarah import ZeroSarahSGDA
from saddlekit.method import needs, structure
from saddlekit.method.budget import Budget
from saddlekit.method.method import Method
from saddlekit.problems.base import Problem

Regime = Literal["plain", "network", "many rows", "Newton"]

# Descent-ascent needs many samples to gain from batches, and may fail where Multipliers does not.
# So it is chosen only if the budget is under a few of Multipliers' Hessian estimates.
_MANY_SAMPLES = 1_000
_FEW_HESSIANS = 3
_DEAR_PASS = 1e9  # samples × entries of x, at which a budget in seconds may buy few passes
_FEW_EPOCHS = 300  # below which a single layer is trained, and not solved
_SMALL_NETWORK = 1_000  # weights, beyond which Multipliers has no dense model
_MANY_ROWS = 100_000  # below which a run takes under a second, and keeps the paper's update
# With many columns some are rare, and Newton's steps from a batch then run away.
_FEW_COLUMNS = 400
_NEWTON_EPOCHS = 6  # twice what its first review costs

# A network's long steps leave a batch's error stale at once, so its estimate must forget fast.
# It then needs only this share of the usual full gradients.
_STORM_MOMENTUM = 0.6
_FULL_GRADIENTS = 0.1
# Batches in a pass, where a step in y takes a time of the order of n.
_BATCHES = {"many rows": 128, "Newton": 16}
_FEWEST_BLOCKS, _LARGEST_BLOCK = 256, 256  # in a batch; in rows


def resolve(
    problem: Problem,
    algorithm: Algorithm | None,
    budget: Budget,
    as_published: bool = False,
    lr_multiplier: float = 1.0,
) -> Method:
    is_trained = needs.suits_adam(problem) and (lr_multiplier != 1 or _is_trained(problem, budget))
    if algorithm is None:
        is_noisy = is_trained or problem.is_random
        algorithm = PVRSGDA() if is_noisy else _algorithm_for(problem, budget, as_published)
    if not algorithm.has_step_sizes:
        return Method(algorithm.for_size(problem.n), "line search")
    if as_published:
        return Method(algorithm.as_published(problem.n))
    if algorithm.eta_x or algorithm.eta_y:
        return method_for(problem, algorithm, "plain")
    regime = "network" if is_trained else _regime_for(problem, algorithm, budget)
    return method_for(problem, algorithm, regime)


def alternatives(problem: Problem, algorithm: Algorithm | None) -> Iterator[Method]:
    """What another budget or an earlier release may have chosen, for a resumed run to keep."""
    if algorithm is None or algorithm == Multipliers():
        yield from structure.candidates(is_named=algorithm is not None)
    for each in [algorithm] if algorithm else [PVRSGDA(), ZeroSarahSGDA()]:
        if not each.has_step_sizes:
            yield Method(each, "line search")
        elif not (each.eta_x or each.eta_y):
            yield from (method_for(problem, each, regime) for regime in get_args(Regime))
            # Earlier releases gave momentum only to an algorithm that named the SARAH update.
            yield replace(method_for(problem, each, "network"), estimator_momentum=0.0)


def _algorithm_for(problem: Problem, budget: Budget, is_the_papers: bool) -> Algorithm:
    """Multipliers, unless there are many samples and few passes can be afforded."""
    has_few_passes = (budget.epochs or math.inf) < _FEW_HESSIANS * least_passes(problem.x_size)
    has_few_passes |= budget.seconds is not None and problem.n * problem.x_size >= _DEAR_PASS
    is_stochastic = has_few_passes and problem.n >= _MANY_SAMPLES
    if not is_the_papers and (problem.offers("curvature_in_x") or not is_stochastic):
        return Multipliers()
    has_compact_rows = problem.row_width < problem.x_size + problem.y_size
    return ZeroSarahSGDA() if has_compact_rows else PVRSGDA()


def _regime_for(problem: Problem, algorithm: Algorithm, budget: Budget) -> Regime:
    if problem.n < _MANY_ROWS:
        return "plain"
    is_narrow = problem.x_size <= _FEW_COLUMNS and problem.y_size == problem.n
    is_suited = _is_the_papers(algorithm) and is_narrow and needs.suits_newton(problem)
    return "Newton" if is_suited and (budget.epochs or math.inf) >= _NEWTON_EPOCHS else "many rows"


def method_for(problem: Problem, algorithm: Algorithm, regime: Regime) -> Method:
    n = problem.n
    if regime == "network":
        if _is_the_papers(algorithm):
            p = _FULL_GRADIENTS * 2 * batch_of(n, algorithm.settings()) / n
            algorithm = algorithm.with_defaults(p=p, lam=1.0)
        return Method(
            algorithm.for_size(n),
            "warm-up and decay",
            "Adam-like",
            "exponentiated gradient" if needs.is_simplex(problem.y_set) else "normalised",
            estimator_momentum=_STORM_MOMENTUM,
        )
    if regime != "plain" and problem.y_size >= n:
        algorithm = algorithm.with_defaults(batch_size=max(n // _BATCHES[regime], 1))
        if _is_the_papers(algorithm):  # the usual 8/b would keep a batch's error for many passes
            lam = 0.5 if regime == "Newton" else 2 / _BATCHES[regime]
            algorithm = algorithm.with_defaults(lam=lam)
    method = Method(
        algorithm.for_size(n),
        "constant" if algorithm.eta_x and algorithm.eta_y else "estimated",
        precondition=problem.preconditions_steps and needs.suits_preconditioning(problem),
    )
    if regime == "Newton":
        method = Method(method.algorithm, "damped Newton", "Newton")
    rows = min(batch_of(n, algorithm.settings()) // _FEWEST_BLOCKS, _LARGEST_BLOCK)
    return method if regime == "plain" else replace(method, block_size=max(rows, 1))


def _is_trained(problem: Problem, budget: Budget) -> bool:
    """Whether to train it as a network. Other steps can take a smooth one to a tolerance."""
    is_exacting = budget.has_tolerance or (budget.is_open and problem.x_size <= _SMALL_NETWORK)
    is_exacting |= not problem.is_deep and (budget.epochs or math.inf) >= _FEW_EPOCHS
    return not (is_exacting and problem.is_smooth and not problem.is_random)


def _is_the_papers(algorithm: Algorithm) -> bool:
    return isinstance(algorithm, PVRSGDA | ZeroSarahSGDA)
