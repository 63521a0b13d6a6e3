"""The only way from a Spec to a solve."""

import math
import traceback
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd
from threadpoolctl import threadpool_limits

from saddlekit._vectors import Pair
from saddlekit.algorithms.smoothed_gda import SmoothedGDA
from saddlekit.experiment import fits
from saddlekit.experiment.config import build
from saddlekit.experiment.outcome import LOST, Outcome
from saddlekit.experiment.scoring import measures
from saddlekit.experiment.scoring.measures import Measure
from saddlekit.experiment.spec import Case, Spec
from saddlekit.method.budget import Budget
from saddlekit.problems.base import Problem
from saddlekit.run.loop import Loop
from saddlekit.run.result import Interrupted, Result
from saddlekit.run.schedule import Schedule
from saddlekit.solve import Setup, loop_for

Progress = Callable[[float], object]

# At this rtol, an algorithm that stops by itself spends a contest's budget as the others do.
_UNREACHABLE_RTOL = 1e-14


class Checkpointing(NamedTuple):
    """Where and how often a run saves its state.

    Attributes:
        path: The checkpoint file.
        every: The seconds between checkpoints.
        resumes: Whether the run goes on from the file, if that exists.
    """

    path: Path
    every: float = math.inf
    resumes: bool = False

    @property
    def resumed(self) -> Path | None:
        """The file to resume from, or None if the run starts afresh."""
        return self.path if self.resumes and self.path.exists() else None


def run(
    spec: Spec,
    progress: Progress | None = None,
    checkpoint: Checkpointing | None = None,
    *,
    score_only: bool = False,
) -> Outcome:
    """Solve a Spec. An exception is returned as a failed Outcome, and Ctrl-C as an interrupted one.

    Args:
        spec: The run to make.
        progress: Called with the share of the budget that is spent. It may raise KeyboardInterrupt.
        checkpoint: Where to save the run's state, and whether to resume from there.
        score_only: Measure only the rows that `outcome.score` reads, which gives the same score.
    """
    case = spec.case
    loop = None
    try:
        problem = contest_problem(case, spec.seed) if spec.is_contest else case.build(spec.seed)
        if not isinstance(problem, Problem):
            fit = fits.kind_for(problem, case)(spec, problem)
            return replace(_outcome_of(fit.run(progress)), fit=fit)
        setup = set_up(spec, problem, checkpoint.resumed if checkpoint else None)
        loop = setup.loop(progress, *(checkpoint[:2] if checkpoint else ()))
        loop.defers_rows = score_only
        result = (
            _finish_with_scores(loop, measure_for(problem)) if spec.is_contest else loop.finish()
        )
    except Interrupted as interrupt:
        return _outcome_of(interrupt.result)
    except Exception as error:  # A user's own code may raise anything.
        message = f"failed with {type(error).__name__}: {error}"
        history = pd.DataFrame(loop.run.rows if loop else [])
        return Outcome("failed", message, history, traceback=traceback.format_exc())
    budget_calls = problem.n * (case.budget.epochs or math.inf)
    return replace(
        _outcome_of(result), budget_calls=budget_calls, has_tolerance=bool(case.tolerances)
    )


def set_up(spec: Spec, problem: Problem, resumed: Path | None = None) -> Setup:
    """Resolve the method and check the start, without a step. Raises ValueError for a bad value."""
    algorithm = build.algorithm(spec.algo.node, problem.n)
    budget = replace(spec.case.budget, record_every=spec.record_every)
    x0 = build.start(problem, spec.case.start_scale, spec.seed)
    options = {"x0": x0, "seed": spec.seed, "resumed": resumed, **spec.variant.method_options}
    setup = Setup(problem, algorithm, budget, **options)
    if spec.is_contest and setup.method.searches_steps and not budget.has_tolerance:
        setup.schedule = Schedule(problem.n, setup.method, replace(budget, rtol=_UNREACHABLE_RTOL))
    return setup


def steady_numerics() -> threadpool_limits:
    """Return a context with one BLAS thread, so that rounding is the same under every launcher."""
    return threadpool_limits(limits=1)


def contest_problem(case: Case, seed: int) -> Problem:
    """Return the problem of a contest's run, which is built and checked once for all its runs.

    The checks cost more than most runs do. Unless the seed draws the problem, all seeds share one.
    """
    return _checked_problem(replace(case, budget=Budget()), seed * case.is_drawn)


@lru_cache(maxsize=8)
def measure_for(problem: Problem) -> Measure:
    """Return the measure that scores points of this problem, which all its runs share."""
    return measures.kind_for(problem)(problem)


@lru_cache(maxsize=8)
def _checked_problem(case: Case, seed: int) -> Problem:
    """Build a problem, check it by a run of one iteration, and let later runs skip the checks."""
    problem = case.build(seed)
    if not problem.has_checked_derivatives:
        trial = loop_for(problem, SmoothedGDA(), iterations=1).finish()
        if trial.status == "failed":
            raise ValueError(f"a trial run {trial.message}")
        problem.has_checked_derivatives = problem.has_solution = True
    return problem


def _outcome_of(result: Result) -> Outcome:
    return Outcome(result.status, result.message, result.history, result=result)


def _finish_with_scores(loop: Loop, measure: Measure) -> Result:
    """Finish a run, and add the measure to its history as the column `score`."""
    if measure.is_in_history:
        result = loop.finish()
        result.history["score"] = result.history["objective"]
        return result
    scores = {}
    with np.errstate(all="ignore"):
        for result in loop.results(at_each_row=True):
            point = Pair(result.x, result.y)
            scores[len(result.history) - 1] = math.inf if result.status in LOST else measure(point)
        # With deferred rows, the only other one that a score reads is the row before the last.
        other = max(len(result.history) - 2, 0) if loop.defers_rows else 0
        scores.setdefault(other, measure(loop.run.previous_point))
    result.history["score"] = pd.Series(scores)
    return result
