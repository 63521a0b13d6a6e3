"""Checks of what every algorithm takes on trust: that the gradient is right, and f concave in y.

Each raises an alarm only on evidence that no kink or rounding could give.
"""

import math

import numpy as np

from saddlekit._vectors import Array, Indices, Pair, dot, norm
from saddlekit.numerics import metric
from saddlekit.numerics.direction import projected
from saddlekit.problems.base import Problem

_SAMPLES = 256
_LARGE_NETWORK = 100_000  # weights
_LANCZOS_STEPS = 16
_NOT_CONCAVE = (
    "f is not concave in y: it curves upward along one direction; "
    "look for a wrong sign, or for players that are swapped"
)


def fault(problem: Problem, point: Pair, early: Pair) -> str | None:
    """Words for what is wrong with the problem near this point, if anything is."""
    if problem.has_checked_derivatives or not problem.is_exact:
        return None
    if problem.x_size > _LARGE_NETWORK and problem.weight_sizes():
        # Its gradient is autograd's, and a move in x would take much time and memory.
        few, checks = problem.all_samples[:: max(problem.n // 16, 1)], _CHECKS[-1:]
    else:
        few, checks = problem.all_samples[:: math.ceil(problem.n / _SAMPLES)], _CHECKS
        point = _nearby(problem, point, np.random.default_rng(1), 1e-3, early)
    for check in checks:
        # A batch raises the suspicion cheaply, and all samples settle it.
        found = check(problem, point, few)
        if found and len(few) < problem.n and check is not _rows_fault:
            found = check(problem, point, None)
        if found:
            return found
    return None


def _rows_fault(problem: Problem, point: Pair, batch: Indices | None) -> str | None:
    few = problem.all_samples[:: math.ceil(problem.n / 4)]
    if not problem.offers("per_sample_gradients"):
        return None
    rows = problem.gradient_rows(point, few)
    for k, row in enumerate(rows):
        single = np.concatenate(problem.gradient(*point, few[k : k + 1]))
        if norm(row - single) > 1e-4 * norm(single) + 1e-6 * np.abs(rows).max():
            return f"per_sample_gradients differs from gradient for sample {few[k]}"
    return None


def _gradient_fault(problem: Problem, point: Pair, batch: Indices | None) -> str | None:
    """Over a short move, the loss's mean slope must lie among the slopes that are claimed."""
    noise, precision = np.random.default_rng(0), float(np.finfo(problem.row_dtype).eps)

    def loss(at: Pair) -> float:
        return problem.value_at(at) if batch is None else problem.loss(*at, batch)

    base = point
    far = _nearby(problem, base, noise, 1.0, base)
    value, gradient = loss(base), problem.gradient_at(base, batch)
    for player, name in enumerate("xy"):
        direction, slope = far[player] - base[player], gradient[player]
        misses: list[float] = []
        feasible = (problem.x_set, problem.y_set)[player]
        # Rounding may hide a term from short moves, so longer ones must agree while they can tell.
        for length in precision**0.4 * np.array([1, 3, 10, *np.logspace(3, 24, 8)]):
            end = base._replace(**{name: projected(feasible, base[player] + length * direction)})
            move = end[player] - base[player]
            first, last = dot(slope, move), dot(problem.gradient_at(end, batch)[player], move)
            miss, terms = loss(end) - value - (first + last) / 2, dot(abs(slope), abs(move))
            doubt = abs(last - first) + 100 * precision * abs(value)
            if len(misses) >= 3 and not doubt < abs(misses[0]) * norm(move) / 4:
                break
            if not abs(miss) > doubt + max(1e-4, 1e4 * precision) * terms:
                misses = []
                break
            misses.append(miss / norm(move))
        if misses and np.ptp(misses[:3]) < 0.1 * abs(misses[0]):
            claimed = dot(slope, direction) / norm(direction)
            return (
                f"the gradient in {name} looks wrong: along one direction it gives a slope of "
                f"{claimed:.4g} where the loss has {claimed + misses[0]:.4g}; "
                "sk.check_gradient(problem) names the entry"
            )
    return None


def _concavity_fault(problem: Problem, point: Pair, batch: Indices | None) -> str | None:
    """The gradient in y must never grow along a move. Lanczos's method finds the likeliest one."""
    noise, precision = np.random.default_rng(0), float(np.finfo(problem.row_dtype).eps)
    x, y = point
    if not problem.y_set.is_separable:
        y = 0.9 * y + 0.1 * problem.y_set.centre(y.size)
    slope, reach = problem.gradient_at(Pair(x, y), batch).y, 0.01 * norm(y) or 0.01

    def respond(direction: Array, length: float = reach) -> tuple[Array, Array]:
        move = projected(problem.y_set, y + length * direction / (norm(direction) or 1)) - y
        return move, problem.gradient_at(Pair(x, y + move), batch).y - slope

    def curves_up(move: Array, change: Array, stiffest: float = 0.0) -> bool:
        rounding = 1e3 * precision * dot(np.abs(move), np.abs(slope))
        doubt = 1e-3 * norm(change) + precision**0.5 * stiffest
        return dot(move, change) > rounding + doubt * norm(move)

    # f may be concave only nearby.
    for length in reach * np.array([100, 100, 1e4, 1e4, 1e6]):
        direction = noise.normal(size=y.size)
        if curves_up(*respond(direction, length)) and curves_up(*respond(direction, 0.9 * length)):
            return _NOT_CONCAVE

    # A y that has run off points along the direction at fault.
    moves, changes, direction = [], [], y + 10 * reach * noise.normal(size=y.size) / y.size**0.5
    for _ in range(min(_LANCZOS_STEPS, y.size)):
        move, change = respond(direction)
        if not (move.any() and np.isfinite(change).all()):
            break
        moves.append(move)
        changes.append(change)
        basis = np.linalg.qr(np.transpose(moves))[0]
        direction = change - basis @ (change @ basis)
        if norm(direction) <= 1e3 * precision * norm(slope):
            break
    if not moves:
        return None
    stiffest = max(map(norm, changes))
    mixes, sizes, _ = np.linalg.svd(moves, full_matrices=False)
    mixes = (mixes / sizes).T[sizes > 1e-3 * sizes[0]]
    bends = (mixes @ moves) @ (mixes @ changes).T
    best = np.linalg.eigh(bends + bends.T)[1][:, -1] @ mixes @ moves
    is_convex = all(curves_up(*respond(best, share * reach), stiffest) for share in (1, 0.4))
    return _NOT_CONCAVE if is_convex else None


_CHECKS = [_rows_fault, _gradient_fault, _concavity_fault]


def _nearby(
    problem: Problem, point: Pair, noise: np.random.Generator, share: float, sizes: Pair
) -> Pair:
    """A random feasible point, since a special one such as 0 may hide a fault or sit on a kink."""
    parts = []
    for at, size, feasible in zip(point, sizes, (problem.x_set, problem.y_set), strict=True):
        move = (
            share
            * metric.filled(np.maximum(np.abs(at), np.abs(size) / 100))
            * noise.uniform(-1, 1, at.size)
        )
        end = projected(feasible, at + move)
        parts.append(
            np.where(end == at, projected(feasible, at - move), end)
            if feasible.is_separable
            else end
        )
    return Pair(*parts)
