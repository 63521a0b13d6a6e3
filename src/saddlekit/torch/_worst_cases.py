"""The weights that make a batch's loss largest. Each takes the gaps below the largest loss.

Nothing here branches on a value, so nothing waits for the device.
"""

import math

import torch
from torch import Tensor

# The search for a KL radius narrows its range to one of this many cells in each round.
_CELLS = 16
_ROUNDS = {torch.float32: 3, torch.float64: 6}


def cvar(gaps: Tensor, tail: float) -> Tensor:
    """Return equal weights on the worst `tail` of the rows, of which the last may count in part."""
    rows = tail * len(gaps)
    worst = gaps.topk(math.ceil(rows), largest=False).indices
    shares = (rows - _places(gaps)[: len(worst)]).clamp(max=1) / rows
    return torch.zeros_like(gaps).scatter_(0, worst, shares)


def chi2_penalised(gaps: Tensor, penalty: float) -> Tensor:
    """Return the projection of losses / (penalty · n) onto the simplex."""
    gaps = gaps / (penalty * len(gaps))
    level = ((1 + gaps.sort().values.cumsum(0)) / (_places(gaps) + 1)).amin()
    return (level - gaps).clamp(min=0)


def kl_penalised(gaps: Tensor, penalty: float) -> Tensor:
    """Return q ∝ exp(losses / penalty)."""
    return (gaps / -penalty).softmax(0)


def chi2_within(gaps: Tensor, radius: float) -> Tensor:
    """Return q ∝ (level − gaps)₊, where Σ q² reaches its bound of (1 + 2·radius) / n."""
    n = len(gaps)
    gaps = _unitless(gaps)
    rising = gaps.sort().values
    places = _places(gaps)
    # With each gap in turn as the level, these give Σ (level − gaps)₊ and its sum of squares, from
    # terms that cannot cancel.
    steps = rising.diff(prepend=rising[:1])
    growth = places * steps
    sums = growth.cumsum(0)
    squares = (steps * (2 * sums - growth)).cumsum(0)
    has_weight = gaps <= (rising * (n * squares >= (1 + 2 * radius) * sums.square())).amax()
    count = has_weight.sum(dtype=gaps.dtype)
    tilts = has_weight * ((has_weight * gaps).sum() / count - gaps)
    room = ((count - n + 2 * radius * count) / (n * count)).clamp(min=0)
    return (has_weight / count + room.sqrt() * _of_unit_length(tilts)).clamp(min=0)


def kl_within(gaps: Tensor, radius: float) -> Tensor:
    """Return q ∝ exp(−β · gaps), at the β for which the divergence reaches the radius."""
    gaps = _unitless(gaps)
    precision = torch.finfo(gaps.dtype).eps
    # The search is over log β, with which the divergence rises. Below its range the divergence is
    # under β²/8, and above it q is all on the largest loss.
    low: float | Tensor = math.log(min(8 * radius, 1)) / 2
    width = math.log(10 / precision) - float(low)
    edges = torch.arange(_CELLS + 1, dtype=gaps.dtype, device=gaps.device)
    for _ in range(_ROUNDS[gaps.dtype]):
        width /= _CELLS
        # Lower exponents would only give denormal numbers, which are slow.
        exponents = (low + width * edges).exp().outer(-gaps).clamp(min=2 * math.log(precision))
        logs = exponents.log_softmax(1)
        room = radius - (logs.exp() * (logs + math.log(len(gaps)))).sum(1)
        cell = (room[1:-1] > 0).sum(0, keepdim=True)
        low = low + width * edges[cell]
    inside = room[cell]
    outside = room[cell + 1]
    share = (inside / (inside - outside).clamp(min=torch.finfo(gaps.dtype).tiny)).clamp(0, 1)
    return (-(low + width * share).exp() * gaps).softmax(0)


def chi2_price(gaps: Tensor, weights: Tensor, penalty: float) -> Tensor:
    """Return penalty · (n/2) Σ (q − 1/n)²."""
    return penalty * len(gaps) / 2 * (weights - 1 / len(gaps)).square().sum()


def kl_price(gaps: Tensor, weights: Tensor, penalty: float) -> Tensor:
    """Return penalty · Σ q log(n q), in a form that a large penalty does not round away."""
    return -(weights * gaps).sum() - penalty * (gaps / -penalty).expm1().mean().log1p()


def _places(gaps: Tensor) -> Tensor:
    return torch.arange(len(gaps), dtype=gaps.dtype, device=gaps.device)


def _unitless(gaps: Tensor) -> Tensor:
    return gaps / gaps.amax().clamp(min=torch.finfo(gaps.dtype).tiny)


def _of_unit_length(vector: Tensor) -> Tensor:
    return vector / torch.linalg.vector_norm(vector).clamp(min=torch.finfo(vector.dtype).tiny)
