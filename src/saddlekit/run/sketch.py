"""A few numbers that move with any datum or setting, to tell whether two runs are the same."""

import numpy as np

from saddlekit._vectors import Array, Pair
from saddlekit.problems.base import Problem


def of_pair(pair: Pair) -> list[float]:
    return [float(total) for part in pair for total in (part @ _wave(part.size), abs(part).sum())]


def of_problem(problem: Problem) -> list[float]:
    """From gradients alone, so that it works whoever wrote the problem."""
    sets = (problem.x_set, problem.x_size), (problem.y_set, problem.y_size)
    point = Pair(*(s.project(s.centre(size) + _wave(size) / (2 * size)) for s, size in sets))
    everything = problem.gradient_at(point)
    # A part of the samples, too, so that their order counts.
    part = problem.zero_pair()
    problem.add_gradient(point, problem.all_samples[::2][:4096], 1 / problem.n, part)
    return of_pair(everything) + of_pair(part)


def differ(ours: list[float], theirs: list[float], problem: Problem) -> bool:
    """By more than the order of a sum explains, in the problem's precision."""
    rounding = max(1e-11, 4 * float(np.finfo(problem.row_dtype).eps))
    return bool(np.abs(np.subtract(ours, theirs)).max() > rounding * np.abs(ours).max())


def _wave(size: int) -> Array:
    return np.sin(np.arange(1.0, size + 1) ** 2)
