"""Online group DRO (Sagawa, Koh, Hashimoto and Liang 2020), with a step that has no units."""

import math

import torch
from torch import Tensor

from saddlekit import _checks
from saddlekit.torch import _ranks
from saddlekit.torch._tensors import (
    FullPrecision,
    codes_of,
    group_sums,
    keep_if_finite,
    row_losses_of,
    untracked,
)

# These were chosen on the first half of the tasks in benchmarks/group_tasks.py.
_STEP = 0.01  # of exponentiated gradient, on the groups' losses over their usual spread
_OF_WORST = 0.2  # of the worst loss is added to that spread, so that y settles as the groups level
_SLOW = 0.01  # the newest call's share in a running mean
_GONE = 1e-5  # a presence that is forgotten, lest a group that has left keep all the weight
_OUTLIER = 20.0  # times the usual spread
_LEAST_WEIGHT = 1e-4  # of an equal share, so that a group that has been easy can come back


class WorstGroupLoss(FullPrecision):
    """Σ y_g · group g's mean loss, where y on the simplex moves towards the worst groups.

    In training mode each call updates y, and a group that only some batches have counts for that
    much more in those. In eval mode the weights of the groups in the batch are scaled to sum to 1.

    Args:
        n_groups: The groups are the whole numbers below this.
        accumulate: How many calls there are to a step of the optimiser.
    """

    state: Tensor

    def __init__(self, n_groups: int, *, accumulate: int = 1) -> None:
        super().__init__()
        self.n_groups = _checks.integer("n_groups", n_groups)
        self._per_step = 1 / _checks.integer("accumulate", accumulate)
        # For each group: the calls, the share of them that had it, the usual spread, its latest
        # mean loss, and log y.
        self.register_buffer("state", torch.zeros(5, self.n_groups))

    @property
    def weights(self) -> Tensor:
        """y. Once training has begun, a group that has not come, or not for long, has no weight."""
        calls, presence, *_, logs = self.state.unbind()
        return logs.masked_fill((presence == 0) & (calls > 0), -torch.inf).softmax(0)

    @property
    def group_losses(self) -> Tensor:
        """Each group's mean loss in the latest batch that had it, or NaN if it has no weight."""
        return self.state[3].masked_fill(self.state[1] == 0, torch.nan)

    def forward(self, row_losses: Tensor, groups: Tensor) -> Tensor:
        losses = row_losses_of(row_losses)
        codes = codes_of(groups, len(losses))
        if self.training and self.state.device != losses.device:
            self.to(losses.device)
        with untracked():
            sums = group_sums(torch.stack([losses, torch.ones_like(losses)]), codes, self.n_groups)
            if self.training:
                totals, counts = _ranks.total(sums).to(self.state).unbind()
                weights = self._update(totals / counts, counts.bool())
            else:
                counts, logs = sums[1], self.state[4].to(losses.device)
                weights = logs.masked_fill(counts == 0, -torch.inf).softmax(0)
            shares = weights / counts
            if self.training and _ranks.count() > 1:
                shares *= _ranks.count()
        return (losses * shares.index_select(0, codes)).sum()

    def extra_repr(self) -> str:
        return str(self.n_groups)

    def _update(self, means: Tensor, is_present: Tensor) -> Tensor:
        """Returns y over each group's presence. A loss that is not finite changes nothing."""
        state = self.state
        calls, presence, spread, latest, logs = state.unbind()
        calls = calls + 1
        share = calls.reciprocal().clamp_(min=_SLOW * self._per_step)
        presence = presence.lerp(is_present.to(presence), share)
        torch.threshold_(presence, _GONE * self._per_step, 0)
        # An absent group is taken to be as it was last seen, and a forgotten one to be average.
        is_unseen = presence.logical_not()
        latest = means.where(is_present, means.nanmean().where(is_unseen, latest))
        least, most = latest.aminmax()
        newest = (most - least).add_(most.abs(), alpha=_OF_WORST)
        spread = spread.lerp(newest.minimum(spread.where(spread > 0, newest) * _OUTLIER), share)
        lags = ((most - latest) / spread).nan_to_num_().clamp_(max=_OUTLIER)
        logs = logs.sub(lags, alpha=_STEP * self._per_step).log_softmax(0)
        logs.clamp_(min=math.log(_LEAST_WEIGHT / self.n_groups))
        found = torch.stack([calls, presence, spread, latest, logs])
        keep_if_finite(state, found, found.sum())
        return logs.masked_fill_(is_unseen, -torch.inf).softmax(0) / presence
