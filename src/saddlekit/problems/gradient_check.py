"""Checking a problem's gradients against finite differences of its loss."""

import numpy as np
from numpy.typing import ArrayLike

from saddlekit._vectors import Pair, norm
from saddlekit.numerics.differences import CENTRAL, central
from saddlekit.problems.base import Problem

_ENTRIES, _SAMPLES = 200, 16  # each entry costs two losses of these samples
_SPREAD, _INWARD = 0.3, 0.1  # of the random point: off any symmetry, and off the boundary
_TOLERANCE = 1e-5  # well above the error of a central difference in double precision
_OF_LOSS, _LEAST_SCALE = 1e-3, 1e-12  # rounding in the loss hides a gradient far smaller than it


def check_gradient(
    problem: Problem, x: ArrayLike | None = None, y: ArrayLike | None = None, *, seed: int = 0
) -> float:
    """The largest relative error of `problem.gradient`. Raises ValueError if it is too large.

    It looks at one random batch, by default at a random point near the start. Up to 200 entries
    of each gradient are checked one by one, and all of them along a random direction.
    """
    rng = np.random.default_rng(seed)
    near = []
    for start, feasible in zip(problem.start(), (problem.x_set, problem.y_set), strict=True):
        noise = rng.normal(0, _SPREAD * (np.abs(start).mean() or 1), len(start))
        end = feasible.project(start + noise)
        near.append((1 - _INWARD) * end + _INWARD * feasible.centre(len(start)))
    point = problem.checked_pair(near[0] if x is None else x, near[1] if y is None else y)
    batch = rng.permutation(problem.n)[:_SAMPLES]
    step = float(np.finfo(problem.row_dtype).eps) ** CENTRAL
    tolerance = max(_TOLERANCE, 2 * step)
    worst = 0.0

    whole = problem.checked_loss(point, batch)
    singles = [problem.loss(*point, batch[k : k + 1]) for k in range(len(batch))]
    if not abs(whole - np.mean(singles)) <= tolerance * np.abs(singles).max():
        raise ValueError(
            f"loss must be the mean of per-sample terms, but it is {whole:.6g} on a batch "
            f"whose samples average {np.mean(singles):.6g}"
        )

    def loss(at: Pair) -> float:
        return problem.loss(*at, batch)

    for player, claimed in enumerate(problem.gradient_at(point, batch)):
        scale = max(norm(claimed), _OF_LOSS * abs(whole), _LEAST_SCALE)
        for entry in [*np.sort(rng.permutation(claimed.size)[:_ENTRIES]), None]:
            direction = np.zeros(claimed.size)
            where = f"entry {entry}"
            if entry is None:
                direction = rng.normal(size=claimed.size)
                where = "a random direction"
            else:
                direction[entry] = 1.0
            direction /= norm(direction)
            measured = central(loss, point, player, step * direction) / step
            error = abs(measured - claimed @ direction) / scale
            if not error <= tolerance:
                raise ValueError(
                    f"the gradient in {'xy'[player]} is wrong along {where}: it gives "
                    f"{claimed @ direction:.6g}, and finite differences give {measured:.6g}"
                )
            worst = max(worst, error)
    return worst
