"""A batch's estimate of a rate, which stays unbiased when the batch has few of its rows or none."""

import torch
from torch import Tensor

from saddlekit.torch import _ranks
from saddlekit.torch._controller import SLOW
from saddlekit.torch._tensors import FullPrecision, keep_if_finite, untracked
from saddlekit.torch.rates import Rate

_FEWEST = 1e-5  # rows in the average batch, below which a rate counts as never seen


class RunningRate(FullPrecision):
    """total / count, linearised at the running means of the two."""

    means: Tensor

    def __init__(self, size: int, accumulate: int) -> None:
        super().__init__()
        self._least_share = SLOW / accumulate
        self.register_buffer("means", torch.zeros(3, size))  # the calls, the total and the count

    def forward(self, rate: Rate) -> Tensor:
        if not self.training:
            return rate.entries(*rate.ratios())
        with untracked():
            self._update(rate)
        _, total, seen = self.means.view(3, *rate.total.shape).unbind()
        count = seen.clamp(min=_FEWEST)
        running = total / count
        surplus = rate.total.addcmul(running, rate.count, value=-1)
        return rate.entries(running.addcdiv(surplus, count, value=_ranks.count()), seen > _FEWEST)

    def _update(self, rate: Rate) -> None:
        means = self.means
        batch = _ranks.total(torch.stack([rate.total, rate.count]).view(2, -1).to(means))
        calls = means[:1] + 1
        shares = calls.reciprocal().clamp_(min=self._least_share)
        found = torch.cat([calls, means[1:].lerp(batch, shares)])
        keep_if_finite(means, found, found.sum())
