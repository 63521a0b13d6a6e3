"""A batch's estimate of a rate, which stays unbiased when the batch has few of its rows or none.

The ratio total / count is linearised at the running means of the two. Those are the rows of a
tensor of `means`, with a column for each entry of the rate.
"""

import torch
from torch import Tensor, nn

from saddlekit.torch import _ranks
from saddlekit.torch._tensors import keep_if_finite
from saddlekit.torch.rates import Rate

ROWS = 3  # The rows hold the number of calls, the mean total and the mean count.

_NEWEST_SHARE = 0.01  # The running means cover about the last hundred steps.
_FEWEST = 1e-5  # A rate with fewer rows than this in the average batch counts as never seen.


class RunningRate(nn.Module):
    """This class is kept because modules that version 0.3 pickled whole name it."""


def observe(means: Tensor, rate: Rate, accumulate: int) -> None:
    """Add a batch, pooled over the ranks, to the running means."""
    batch = _ranks.total(torch.stack([rate.total, rate.count]).view(2, -1).to(means))
    calls = means[:1] + 1
    shares = calls.reciprocal().clamp_(min=_NEWEST_SHARE / accumulate)
    found = torch.cat([calls, means[1:].lerp(batch, shares)])
    keep_if_finite(means, found, found.sum())


def has_had_no_rows(means: Tensor) -> bool:
    """Return whether every batch so far has had a count of 0. This waits for the device."""
    calls, _, count = means
    return bool(calls.any()) and not count.any()


def estimate(means: Tensor, rate: Rate) -> Tensor:
    """Return the limited entries, whose mean over the ranks is that of the joined batch."""
    _, total, seen = means.view(ROWS, *rate.total.shape).unbind()
    count = seen.clamp(min=_FEWEST)
    running = total / count
    surplus = rate.total.addcmul(running, rate.count, value=-1)
    return rate.entries(running.addcdiv(surplus, count, value=_ranks.count()), seen > _FEWEST)
