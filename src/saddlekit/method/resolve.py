"""The rules that fill in what a user leaves open, and so turn an algorithm into a method."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Literal, get_args

from saddlekit.algorithms.base import Algorithm
from saddlekit.algorithms.multipliers import Multipliers
from saddlekit.algorithms.pvr import PVRSGDA
from saddlekit.algorithms.settings import batch_of
from saddlekit.algorithms.zerosarah import ZeroSarahSGDA
from saddlekit.method import needs
from saddlekit.method.budget import Budget
from saddlekit.method.method import Method
from saddlekit.problems.base import Problem

Regime = Literal["plain", "network", "many rows", "Newton"]

_MANY_SAMPLES = 1_000
# Multipliers spends about this many passes before it is ahead, unless it is told the curvature.
_FEW_EPOCHS = 300
_DEAR_PASS = 1e9  # samples × entries of x
_SHORT_ROW = 64  # numbers that store a sample's gradient
_SMALL_NETWORK = 1_000  # weights
_MANY_ROWS = 100_000
# With many columns some are rare, and Newton's steps from a batch then run away.
_FEW_COLUMNS = 400

# A network's long steps leave a batch's error stale at once, so its estimate must forget fast.
# It then needs only this share of the usual full gradients.
_STORM_MOMENTUM, _FULL_GRADIENTS = 0.6, 0.1
# Batches in a pass, where a step in y takes a time of the order of n.
_BATCHES = {"many rows": 128, "Newton": 16}
_FEWEST_BLOCKS, _LARGEST_BLOCK = 256, 256  # in a batch; in rows


def resolve(
    problem: Problem, algorithm: Algorithm | None, budget: Budget, as_published: bool = False
) -> Method:
    if algorithm is None:
        algorithm = _algorithm_for(problem, budget, as_published)
    if not algorithm.has_step_sizes:
        return Method(algorithm.for_size(problem.n), "line search")
    if as_published:
        return Method(algorithm.as_published(problem.n))
    return method_for(problem, algorithm, _regime_for(problem, algorithm, budget))


def alternatives(problem: Problem, algorithm: Algorithm | None) -> Iterator[Method]:
    """What another budget or an earlier release may have chosen, for a resumed run to keep."""
    for each in [algorithm] if algorithm else [Multipliers(), PVRSGDA(), ZeroSarahSGDA()]:
        if not each.has_step_sizes:
            yield Method(each, "line search")
        elif not (each.eta_x or each.eta_y):
            yield from (method_for(problem, each, regime) for regime in get_args(Regime))


def _algorithm_for(problem: Problem, budget: Budget, is_the_papers: bool) -> Algorithm:
    """Multipliers, unless it is a network, or has many samples and few passes can be afforded."""
    if problem.is_random or _is_trained(problem, budget):
        return PVRSGDA()
    is_short = budget.epochs is not None and budget.epochs < _FEW_EPOCHS
    has_few_passes = is_short or problem.n * problem.x_size >= _DEAR_PASS
    is_small = problem.n < _MANY_SAMPLES
    if not is_the_papers and (problem.offers("curvature_in_x") or is_small or not has_few_passes):
        return Multipliers()
    has_quick_rows = problem.offers("gradient_rows") or problem.offers("per_sample_gradients")
    return ZeroSarahSGDA() if has_quick_rows and problem.row_width <= _SHORT_ROW else PVRSGDA()


def _regime_for(problem: Problem, algorithm: Algorithm, budget: Budget) -> Regime:
    if algorithm.eta_x or algorithm.eta_y:
        return "plain"
    if _is_trained(problem, budget):
        return "network"
    if problem.n < _MANY_ROWS:
        return "plain"
    is_narrow = problem.x_size <= _FEW_COLUMNS and problem.y_size == problem.n
    is_suited = _is_the_papers(algorithm) and is_narrow and needs.suits_newton(problem)
    return "Newton" if is_suited else "many rows"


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
            estimator_momentum=_STORM_MOMENTUM if algorithm.takes_sarah_updates() else 0.0,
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
    can_converge = problem.is_smooth and not problem.is_random
    return needs.suits_adam(problem) and not (is_exacting and can_converge)


def _is_the_papers(algorithm: Algorithm) -> bool:
    return isinstance(algorithm, PVRSGDA | ZeroSarahSGDA)
