"""Checking a problem's gradients against finite differences of its loss."""

import numpy as np
from numpy.typing import ArrayLike

from saddlekit._vectors import Pair, norm
from saddlekit.numerics.differences import CENTRAL, central
from saddlekit.problems.base import Problem

# All of these values were chosen by judgement.
# At most this many entries are checked, each at the cost of two losses on this many samples.
_ENTRIES = 200
_SAMPLES = 16
# Noise of this size, relative to the start's entries, moves the point off any symmetry.
_SPREAD = 0.3
# The point then moves this share of the way to the set's centre, which takes it off the boundary.
_INWARD = 0.1
# This relative error is allowed. It is well above that of a central difference in double precision.
_TOLERANCE = 1e-5
# Rounding in the loss hides a gradient that is far smaller than it. So an error is relative to the
# largest of the gradient's norm, this share of the loss, and this floor.
_SHARE_OF_LOSS = 1e-3
_LEAST_SCALE = 1e-12


def check_gradient(
    problem: Problem, x: ArrayLike | None = None, y: ArrayLike | None = None, *, seed: int = 0
) -> float:
    """Check a problem's gradients against central differences of its loss.

    For a unit direction d in either player, it compares ⟨∇f, d⟩ with

        (f(point + h·d) − f(point − h·d)) / (2h)

    on one random batch of at most 16 samples. Up to 200 entries of each gradient are checked one by
    one, and all of them together along a random direction. It also checks that the batch's loss is
    the mean of its samples' losses.

    Args:
        problem: The problem to check.
        x: The x to check at. By default it is a random feasible point near the start.
        y: The y to check at, with the same kind of default.
        seed: The seed of the point, the batch, the entries and the directions.

    Returns:
        The largest error found, relative to the norm of that player's gradient.

    Raises:
        ValueError: If the loss is not a mean over samples, if a result has the wrong shape, or if
            an error is too large. The message names the entry. In double precision the tolerance is
            about 1e-5.

    Examples:
        >>> import saddlekit as sk
        >>> problem = sk.PowerControl([[1.0, 0.2], [0.3, 1.0]])
        >>> bool(sk.check_gradient(problem) < 1e-5)
        True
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
        scale = max(norm(claimed), _SHARE_OF_LOSS * abs(whole), _LEAST_SCALE)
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
