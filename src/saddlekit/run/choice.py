"""The algorithm for a problem, when the user names none."""

from saddlekit.algorithms.base import Algorithm
from saddlekit.algorithms.multipliers import Multipliers
from saddlekit.algorithms.pvr import PVRSGDA
from saddlekit.algorithms.zerosarah import ZeroSarahSGDA
from saddlekit.problems.base import Problem
from saddlekit.run.plan import is_trained
from saddlekit.run.schedule import Budget

_MANY_SAMPLES = 1_000
# Multipliers spends about this many passes before it is ahead, unless it is told the curvature.
_FEW_EPOCHS = 300
_DEAR_PASS = 1e9  # samples × entries of x
_SHORT_ROW = 64


def algorithm_for(problem: Problem, budget: Budget) -> Algorithm:
    """Multipliers, unless it is a network, or has many samples and few passes can be afforded."""
    if problem.is_random or is_trained(problem, budget):
        return PVRSGDA()
    if problem.offers("curvature_in_x") or problem.n < _MANY_SAMPLES:
        return Multipliers()
    is_short = budget.epochs is not None and budget.epochs < _FEW_EPOCHS
    if not is_short and problem.n * problem.x_size < _DEAR_PASS:
        return Multipliers()
    has_quick_rows = problem.offers("gradient_rows") or problem.offers("per_sample_gradients")
    return ZeroSarahSGDA() if has_quick_rows and problem.row_width <= _SHORT_ROW else PVRSGDA()
