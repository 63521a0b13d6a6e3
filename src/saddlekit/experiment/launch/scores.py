"""A training run's score, worked out as a report does it, so that the dashboard ranks alike."""

import math
from dataclasses import replace

import numpy as np

from saddlekit._vectors import Pair
from saddlekit.experiment import console
from saddlekit.experiment.job import Job
from saddlekit.experiment.outcome import CALLS, MOREAU, WORST_CASE, Outcome, score
from saddlekit.experiment.scoring import measures


def of_run(job: Job, outcome: Outcome, may_solve: bool) -> dict[str, float]:
    """Return a run's score under the name of its kind, or an empty dict if it has none.

    Args:
        job: The job that was run.
        outcome: How it ended.
        may_solve: Whether a problem that gives no Φ may be scored by an inner solve.
    """
    case = job.spec.case
    if outcome.fit or outcome.result is None or outcome.status == "interrupted":
        return {}
    if case.stops_at_a_tolerance:
        return {CALLS: score(replace(outcome, has_tolerance=True))}
    if job.gives_worst_case:
        return {WORST_CASE: score(outcome, "objective")}
    if not may_solve:
        return {}
    try:
        return _by_inner_solve(job, outcome)
    except Exception as error:  # A user's own code may raise anything, and the result must stay.
        console.warn_once(f"the runs on {case.problem.name} cannot be scored: {error}")
        return {}


def _by_inner_solve(job: Job, outcome: Outcome) -> dict[str, float]:
    """Score the run's last point by the measure that suits its problem."""
    assert outcome.result
    problem = job.spec.case.build(job.spec.seed)
    if problem.weight_sizes():  # For a network, that solve could take far longer than the run did.
        return {}
    kind = measures.kind_for(problem)
    name = name_of(kind)
    if outcome.is_lost:
        return {name: math.inf}
    with np.errstate(all="ignore"):
        value = kind(problem)(Pair(outcome.result.x.astype(float), outcome.result.y))
    last_row = outcome.history.tail(1).assign(score=value)
    return {name: score(replace(outcome, history=last_row))}


def name_of(kind: type[measures.Measure]) -> str:
    """Return the name of the score that this measure gives a run that spends a budget."""
    return MOREAU if kind is measures.MoreauGradient else WORST_CASE
