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

# A regime is a kind of run that has defaults of its own; see `method_for`.
Regime = Literal["plain", "network", "many rows", "Newton"]

# These thresholds were chosen by judgement, and docs/algorithms.md states the rules that they give.
# tests/test_many_rows.py and tests/test_budgets.py test the regimes.

# Descent-ascent needs many samples to gain from batches, and may fail where Multipliers does not.
# So it is chosen only if the budget is under a few of Multipliers' Hessian estimates.
_MANY_SAMPLES = 1_000
_FEW_HESSIANS = 3
# From this product of samples and entries of x, a budget in seconds may buy only a few passes.
_COSTLY_PASS = 1e9
# With fewer epochs than this, a network of a single layer is trained, and not solved.
_FEW_EPOCHS = 300
# Beyond this many weights, Multipliers has no dense model.
_SMALL_NETWORK = 1_000
# Below this many samples a run takes under a second, so it keeps the paper's update.
_MANY_ROWS = 100_000
# Beyond this many columns some are rare, and Newton's steps from a batch then run away.
_FEW_COLUMNS = 400
# Newton's steps need a budget of this many epochs, twice what their first review costs.
_NEWTON_EPOCHS = 6

# A network's long steps leave a batch's error stale at once, so its estimate must forget fast.
_STORM_MOMENTUM = 0.6
# With that momentum, PVR-SGDA needs only this share of its usual full gradients.
_FULL_GRADIENTS = 0.1
# Where a step in y takes O(n) time, batches grow until a pass has only this many.
_BATCHES_PER_PASS = {"many rows": 128, "Newton": 16}
# A batch is drawn as at least this many blocks, each of at most this many rows.
_FEWEST_BLOCKS = 256
_LARGEST_BLOCK = 256


def resolve(
    problem: Problem,
    algorithm: Algorithm | None,
    budget: Budget,
    as_published: bool = False,
    lr_multiplier: float = 1.0,
) -> Method:
    """Choose the method from the budget and from what the problem declares.

    If the result is `structure.MULTIPLIERS`, `solve` goes on to `structure.suited`, which probes
    the problem at its start.
    """
    is_trained = needs.suits_adam(problem) and (
        lr_multiplier != 1 or _should_train(problem, budget)
    )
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
    """Yield what another budget or an earlier release may have chosen, for a resumed run."""
    if algorithm is None or algorithm == Multipliers():
        yield from structure.candidates(is_named=algorithm is not None)
    for each in [algorithm] if algorithm else [PVRSGDA(), ZeroSarahSGDA()]:
        if not each.has_step_sizes:
            yield Method(each, "line search")
        elif not (each.eta_x or each.eta_y):
            yield from (method_for(problem, each, regime) for regime in get_args(Regime))
            # Earlier releases gave momentum only to an algorithm that named the SARAH update.
            yield replace(method_for(problem, each, "network"), estimator_momentum=0.0)


def _algorithm_for(problem: Problem, budget: Budget, as_published: bool) -> Algorithm:
    """Choose Multipliers, unless there are many samples and few passes can be afforded.

    In that case, or under `as_published`, choose ZeroSARAH-SGDA if its table is compact, and
    otherwise PVR-SGDA.
    """
    has_few_passes = (budget.epochs or math.inf) < _FEW_HESSIANS * least_passes(problem.x_size)
    has_few_passes |= budget.seconds is not None and problem.n * problem.x_size >= _COSTLY_PASS
    is_stochastic = has_few_passes and problem.n >= _MANY_SAMPLES
    if not as_published and (problem.offers("curvature_in_x") or not is_stochastic):
        return Multipliers()
    has_compact_rows = problem.row_width < problem.x_size + problem.y_size
    return ZeroSarahSGDA() if has_compact_rows else PVRSGDA()


def _regime_for(problem: Problem, algorithm: Algorithm, budget: Budget) -> Regime:
    """Choose the regime of a run that leaves both step sizes out and trains no network."""
    if problem.n < _MANY_ROWS:
        return "plain"
    is_narrow = problem.x_size <= _FEW_COLUMNS and problem.y_size == problem.n
    is_suited = _is_pvr_or_zerosarah(algorithm) and is_narrow and needs.suits_newton(problem)
    return "Newton" if is_suited and (budget.epochs or math.inf) >= _NEWTON_EPOCHS else "many rows"


def method_for(problem: Problem, algorithm: Algorithm, regime: Regime) -> Method:
    """Build the method around an algorithm that takes step sizes.

    - "plain" keeps the algorithm's own sampling and projected steps.
    - "network" takes the Adam-like update, with STORM momentum.
    - "many rows" draws blocks of rows, in larger batches if y has an entry for each sample.
    - "Newton" does that too, and takes damped Newton steps in x.
    """
    n = problem.n
    if regime == "network":
        if _is_pvr_or_zerosarah(algorithm):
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
        algorithm = algorithm.with_defaults(batch_size=max(n // _BATCHES_PER_PASS[regime], 1))
        if _is_pvr_or_zerosarah(algorithm):
            # The usual λ = 8/b would keep a batch's error for many passes.
            lam = 0.5 if regime == "Newton" else 2 / _BATCHES_PER_PASS[regime]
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


def _should_train(problem: Problem, budget: Budget) -> bool:
    """Return whether to train a network with the Adam-like update.

    The answer is no for a smooth one that is to be solved precisely, since other steps can take it
    to a tolerance.
    """
    is_exacting = budget.has_tolerance or (budget.is_open and problem.x_size <= _SMALL_NETWORK)
    is_exacting |= not problem.is_deep and (budget.epochs or math.inf) >= _FEW_EPOCHS
    return not (is_exacting and problem.is_smooth and not problem.is_random)


def _is_pvr_or_zerosarah(algorithm: Algorithm) -> bool:
    return isinstance(algorithm, PVRSGDA | ZeroSarahSGDA)
