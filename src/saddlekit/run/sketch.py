"""A few numbers that move with any datum or setting, to tell whether two runs are the same."""

import numpy as np

from saddlekit._vectors import Array, Pair
from saddlekit.problems.base import Problem


def of_pair(pair: Pair) -> list[float]:
    """Return two sums for each player's vector: one with irregular weights, and its 1-norm."""
    return [
        float(total)
        for part in pair
        for total in (part @ _irregular_weights(part.size), abs(part).sum())
    ]


def of_problem(problem: Problem) -> list[float]:
    """Sketch a problem from its gradients alone, so that this works whoever wrote it."""
    sets = (problem.x_set, problem.x_size), (problem.y_set, problem.y_size)
    point = Pair(
        *(s.project(s.centre(size) + _irregular_weights(size) / (2 * size)) for s, size in sets)
    )
    everything = problem.gradient_at(point)
    # Some of the samples are sketched by themselves, too, so that their order counts.
    part = problem.zero_pair()
    problem.add_gradient(point, problem.all_samples[::2][:4096], 1 / problem.n, part)
    return of_pair(everything) + of_pair(part)


def differ(ours: list[float], theirs: list[float], problem: Problem) -> bool:
    """Return whether two sketches differ by more than the order of a sum could explain."""
    rounding = max(1e-11, 4 * float(np.finfo(problem.row_dtype).eps))
    return bool(np.abs(np.subtract(ours, theirs)).max() > rounding * np.abs(ours).max())


def _irregular_weights(size: int) -> Array:
    """Return fixed, irregular weights in [−1, 1], which need no random generator."""
    return np.sin(np.arange(1.0, size + 1) ** 2)
