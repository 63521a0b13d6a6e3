"""Checks of what every algorithm takes on trust: that the gradient is right, and f concave in y.

Each raises an alarm only on evidence that no kink or rounding could give.
"""

import math

import numpy as np

from saddlekit._vectors import Array, Indices, Pair, dot, norm
from saddlekit.numerics import metric
from saddlekit.numerics.differences import FORWARD, Differences, Y, perturbed, with_player
from saddlekit.problems.base import Problem

_SAMPLES, _NETWORK_SAMPLES, _ROWS = 256, 16, 4  # few enough to cost little beside a run
_LARGE_NETWORK = 100_000  # weights, from which a move in x would take much time and memory
_OFFSET = 1e-3  # of each entry: off a kink or a symmetry, yet still near the point
_OF_EARLY = 0.01  # an entry near 0 moves by this share of its early size
_RTOL, _ATOL = 1e-4, 1e-6  # of a gradient and of its largest entry; single precision meets both
_ROUNDINGS_IN_VALUE, _ROUNDINGS_IN_SLOPE, _ROUNDINGS_IN_CHANGE = 100, 1e4, 1e3  # wide margins
_SHORT_STEPS = [1, 3, 10]  # times the usual step; a wrong slope shows at each, and a kink does not
_LONG_STEPS = np.logspace(3, 24, 8)  # for a term that rounding hides from the short ones
_SPREAD = 0.1  # within which the errors at the short steps must agree
_INWARD = 0.1  # of the way to the centre of y's set, where there is room to move
_NEAR = 0.01  # of y's length: a move that is local, and far above rounding
_FAR = np.array([100, 100, 1e4, 1e4, 1e6])  # times that, since f may be concave only nearby
_SHORTER_FAR, _SHORTER_NEAR = 0.9, 0.4  # of a move: a second length must agree with the first
_JITTER = 10  # short moves, added to y as the first direction: a y that ran off shows the fault
_LANCZOS_STEPS = 16  # a gradient each; an extreme eigenvalue shows in few
_NEGLIGIBLE = 1e-3  # a singular value or a cosine under this may come of rounding alone
_NOT_CONCAVE = (
    "f is not concave in y: it curves upward along one direction; "
    "look for a wrong sign, or for players that are swapped"
)


def fault(problem: Problem, point: Pair, early: Pair) -> str | None:
    """Words for what is wrong with the problem near this point, if anything is."""
    if problem.has_checked_derivatives or not problem.is_exact:
        return None
    checks = [_rows_fault, _gradient_fault, _concavity_fault]
    if problem.x_size > _LARGE_NETWORK and problem.weight_sizes():  # its gradient is autograd's
        few, checks = problem.all_samples[:: max(problem.n // _NETWORK_SAMPLES, 1)], checks[-1:]
    else:
        few = problem.all_samples[:: math.ceil(problem.n / _SAMPLES)]
        point = _nearby(problem, point, np.random.default_rng(1), _OFFSET, early)
    for check in checks:
        # A batch raises the suspicion cheaply, and all samples settle it.
        found = check(problem, point, few)
        if found and len(few) < problem.n and check is not _rows_fault:
            found = check(problem, point, None)
        if found:
            return found
    return None


def _rows_fault(problem: Problem, point: Pair, batch: Indices | None) -> str | None:
    if not problem.offers("per_sample_gradients"):
        return None
    few = problem.all_samples[:: math.ceil(problem.n / _ROWS)]
    rows = problem.gradient_rows(point, few)
    for k, row in enumerate(rows):
        single = np.concatenate(problem.gradient(*point, few[k : k + 1]))
        if norm(row - single) > _RTOL * norm(single) + _ATOL * np.abs(rows).max():
            return f"per_sample_gradients differs from gradient for sample {few[k]}"
    return None


def _gradient_fault(problem: Problem, point: Pair, batch: Indices | None) -> str | None:
    """Over a short move, the loss's mean slope must lie among the slopes that are claimed."""
    sets, precision = (problem.x_set, problem.y_set), float(np.finfo(problem.row_dtype).eps)

    def loss(at: Pair) -> float:
        return problem.value_at(at) if batch is None else problem.loss(*at, batch)

    far, value = _nearby(problem, point, np.random.default_rng(0), 1.0, point), loss(point)
    about = Differences(lambda at: problem.gradient_at(at, batch), sets, point, precision)
    for player, name in enumerate("xy"):
        direction, slope = far[player] - point[player], about.gradient[player]
        errors: list[float] = []
        for step in precision**FORWARD * np.r_[_SHORT_STEPS, _LONG_STEPS]:
            end = about.end_of(player, step * direction)
            move = end - point[player]
            curvature = dot(about.quotient(player, end)[player], move)
            error = loss(with_player(point, player, end)) - value - dot(slope, move) - curvature / 2
            doubt = abs(curvature) + _ROUNDINGS_IN_VALUE * precision * abs(value)
            if len(errors) >= len(_SHORT_STEPS) and not doubt < abs(errors[0]) * norm(move) / 4:
                break  # so long a step can no longer tell
            tolerance = max(_RTOL, _ROUNDINGS_IN_SLOPE * precision) * dot(abs(slope), abs(move))
            if not abs(error) > doubt + tolerance:
                errors = []
                break
            errors.append(error / norm(move))
        if errors and np.ptp(errors[: len(_SHORT_STEPS)]) < _SPREAD * abs(errors[0]):
            claimed = dot(slope, direction) / norm(direction)
            return (
                f"the gradient in {name} looks wrong: along one direction it gives a slope of "
                f"{claimed:.4g} where the loss has {claimed + errors[0]:.4g}; "
                "sk.check_gradient(problem) names the entry"
            )
    return None


def _concavity_fault(problem: Problem, point: Pair, batch: Indices | None) -> str | None:
    """The gradient in y must never grow along a move. Lanczos's method finds the likeliest one."""
    rng, precision = np.random.default_rng(0), float(np.finfo(problem.row_dtype).eps)
    (x, y), sets = point, (problem.x_set, problem.y_set)
    if not problem.y_set.is_separable:
        y = (1 - _INWARD) * y + _INWARD * problem.y_set.centre(y.size)

    def gradient_in_y(at: Pair) -> Pair:  # a network's gradient in x is too large to keep
        return Pair(np.zeros(0), problem.gradient_at(at, batch).y)

    about = Differences(gradient_in_y, sets, Pair(x, y), precision)
    slope, near = about.gradient.y, _NEAR * (norm(y) or 1)

    def secant(direction: Array, length: float) -> tuple[Array, Array]:
        end = about.end_of(Y, length * direction / (norm(direction) or 1))
        return end - y, about.quotient(Y, end).y

    def curves_up(direction: Array, length: float, stiffest: float = 0.0) -> bool:
        move, change = secant(direction, length)
        rounding = _ROUNDINGS_IN_CHANGE * precision * dot(np.abs(move), np.abs(slope))
        doubt = _NEGLIGIBLE * norm(change) + precision**0.5 * stiffest
        return dot(move, change) > rounding + doubt * norm(move)

    for length in near * _FAR:
        direction = rng.normal(size=y.size)
        if curves_up(direction, length) and curves_up(direction, _SHORTER_FAR * length):
            return _NOT_CONCAVE

    moves, changes, direction = [], [], y + _JITTER * near * rng.normal(size=y.size) / y.size**0.5
    for _ in range(min(_LANCZOS_STEPS, y.size)):
        move, change = secant(direction, near)
        if not (move.any() and np.isfinite(change).all()):
            break
        moves.append(move)
        changes.append(change)
        basis = np.linalg.qr(np.transpose(moves))[0]
        direction = change - basis @ (change @ basis)
        if norm(direction) <= _ROUNDINGS_IN_CHANGE * precision * norm(slope):
            break
    if not moves:
        return None
    stiffest = max(map(norm, changes))
    mixes, sizes, _ = np.linalg.svd(moves, full_matrices=False)
    mixes = (mixes / sizes).T[sizes > _NEGLIGIBLE * sizes[0]]
    hessian = (mixes @ moves) @ (mixes @ changes).T
    best = np.linalg.eigh(hessian + hessian.T)[1][:, -1] @ mixes @ moves
    is_convex = all(curves_up(best, share * near, stiffest) for share in (1, _SHORTER_NEAR))
    return _NOT_CONCAVE if is_convex else None


def _nearby(
    problem: Problem, point: Pair, rng: np.random.Generator, share: float, early: Pair
) -> Pair:
    """A random feasible point, since a special one such as 0 may hide a fault or sit on a kink."""
    parts = []
    for at, was, feasible in zip(point, early, (problem.x_set, problem.y_set), strict=True):
        sizes = metric.filled(np.maximum(np.abs(at), _OF_EARLY * np.abs(was)))
        move = share * sizes * rng.uniform(-1, 1, at.size)
        parts.append(perturbed(feasible, at, move))
    return Pair(*parts)
