"""Online group DRO (Sagawa, Koh, Hashimoto and Liang 2020), with a step that has no units."""

import math
from typing import Any

import torch
from torch import Tensor

from saddlekit import _checks
from saddlekit.torch import _ranks
from saddlekit.torch._calls import Call
from saddlekit.torch._collapse import Reweighting
from saddlekit.torch._player import EXTRA_STATE, VERSION
from saddlekit.torch._tensors import (
    codes_of,
    group_sums,
    keep_if_finite,
    row_losses_of,
    untracked,
    widened,
)

# These were chosen on the first half of the tasks in benchmarks/group_tasks.py.
_STEP = 0.01  # Exponentiated gradient takes this step, on the losses over their usual spread.
_OF_WORST = 0.2  # This share of the worst loss is added to the spread, so that y can settle.
_NEWEST_SHARE = 0.01  # The running means cover about the last hundred steps.
# A group in less than this share of recent batches is forgotten. Otherwise one that has left the
# data would keep its weight.
_LEAST_PRESENCE = 1e-5
_OUTLIER = 20.0  # A batch counts for at most this many times the usual spread.
_LEAST_WEIGHT = 1e-4  # A group keeps this part of an equal share, so that it can come back.

# These are the rows of the state, which has a column for each group.
_CALLS, _PRESENCE, _SPREAD, _LATEST_LOSS, _LOG_WEIGHT = _ROWS = range(5)


class WorstGroupLoss(Reweighting):
    """Σ y_g · group g's mean loss, where y on the simplex moves towards the worst groups.

    This is online group DRO (Sagawa, Koh, Hashimoto and Liang 2020). Each step of training updates
    y, and a group that only some batches have counts for that much more in those. In eval mode or
    without gradients, y stays still, and the weights of the groups in the batch are scaled to sum
    to 1.

    Args:
        n_groups: The groups are the whole numbers below this.
        accumulate: How many calls there are to a step of the optimiser.

    Raises:
        ValueError: If either is no positive whole number.
        RuntimeError: If it is called for training inside `nn.DataParallel`.

    Warns:
        ConvergenceWarning: If training has made every row's loss the same, as for `RobustLoss`.

    Examples:
        >>> worst = WorstGroupLoss(2)
        >>> loss = worst(torch.tensor([1.0, 1.0, 3.0]), torch.tensor([0, 0, 1]))
        >>> bool(worst.weights[1] > worst.weights[0])
        True
    """

    _cure = "One group may be too noisy to predict; try merging it with another, or leaving it out"

    def __init__(self, n_groups: int, *, accumulate: int = 1) -> None:
        super().__init__()
        self.n_groups = _checks.integer("n_groups", n_groups)
        self._per_step = 1 / _checks.integer("accumulate", accumulate)
        self._held["state"] = self._zeros(len(_ROWS), self.n_groups)

    @property
    def state(self) -> Tensor:
        """All that the module has learned, which is 0 before the first step."""
        return self._held["state"]

    @property
    def weights(self) -> Tensor:
        """The weights y. Once training has begun, a group that is long absent has no weight."""
        is_unseen = (self.state[_PRESENCE] == 0) & (self.state[_CALLS] > 0)
        return self.state[_LOG_WEIGHT].masked_fill(is_unseen, -torch.inf).softmax(0)

    @property
    def group_losses(self) -> Tensor:
        """Each group's mean loss in the latest batch that had it, or NaN if it has no weight."""
        return self.state[_LATEST_LOSS].masked_fill(self.state[_PRESENCE] == 0, torch.nan)

    def forward(self, row_losses: Tensor, groups: Tensor) -> Tensor:
        """Return the weighted loss, given a loss and a group for each row."""
        losses = row_losses_of(row_losses)
        codes = codes_of(groups, len(losses))
        call = self._begin_call(losses.device)
        with untracked():
            sums = group_sums(torch.stack([losses, torch.ones_like(losses)]), codes, self.n_groups)
            if call is Call.EVALUATION:
                counts = sums[1]
                logs = self.state[_LOG_WEIGHT].to(losses.device)
                shares = logs.masked_fill(counts == 0, -torch.inf).softmax(0) / counts
            else:
                totals, counts = _ranks.total(sums).to(self.state).unbind()
                if call is Call.STEP:
                    self._share_with_ranks()
                    self._update(totals / counts, counts.bool())
                    self._observe(losses)
                shares = self._unbiased_weights() * _ranks.count() / counts
        return (losses * shares.index_select(0, codes)).sum()

    def extra_repr(self) -> str:
        return str(self.n_groups)

    def get_extra_state(self) -> Tensor:
        return torch.cat([self.state.new_full((1,), VERSION), self.state.flatten()])

    @torch.inference_mode(False)
    def set_extra_state(self, state: Any) -> None:
        numbers = self._checked(state)
        if len(numbers) != self.state.numel():
            stored = len(numbers) // len(_ROWS)
            raise ValueError(f"this state is of {stored} groups, and not of {self.n_groups}")
        self._held["state"] = numbers.view_as(self.state)

    def _load_from_state_dict(self, state_dict: Any, prefix: str, *rest: Any) -> None:
        """Also load version 1 of the state, which held the same numbers in a buffer."""
        if (earlier := state_dict.pop(prefix + "state", None)) is not None:
            numbers = widened(earlier).flatten()
            state_dict[prefix + EXTRA_STATE] = torch.cat([numbers.new_full((1,), VERSION), numbers])
        super()._load_from_state_dict(state_dict, prefix, *rest)

    @staticmethod
    def _arguments_in(earlier: dict[str, Any]) -> dict[str, Any]:
        return {"n_groups": earlier["n_groups"], "accumulate": round(1 / earlier["_per_step"])}

    def _unbiased_weights(self) -> Tensor:
        """Return y divided by the share of the batches that have each group."""
        presence = self.state[_PRESENCE]
        weights = self.state[_LOG_WEIGHT].masked_fill(presence == 0, -torch.inf).softmax(0)
        return weights / presence

    def _update(self, means: Tensor, is_present: Tensor) -> None:
        """Take one step of exponentiated gradient. A loss that is not finite changes nothing."""
        calls, presence, spread, latest, logs = self.state.unbind()
        calls = calls + 1
        share = calls.reciprocal().clamp_(min=_NEWEST_SHARE * self._per_step)
        presence = presence.lerp(is_present.to(presence), share)
        torch.threshold_(presence, _LEAST_PRESENCE * self._per_step, 0)
        # An absent group is taken to be as it was last seen, and a forgotten one to be average.
        latest = means.where(is_present, means.nanmean().where(presence.logical_not(), latest))
        least, most = latest.aminmax()
        newest = (most - least).add_(most.abs(), alpha=_OF_WORST)
        spread = spread.lerp(newest.minimum(spread.where(spread > 0, newest) * _OUTLIER), share)
        lags = ((most - latest) / spread).nan_to_num_().clamp_(max=_OUTLIER)
        logs = logs.sub(lags, alpha=_STEP * self._per_step).log_softmax(0)
        logs.clamp_(min=math.log(_LEAST_WEIGHT / self.n_groups))
        found = torch.stack([calls, presence, spread, latest, logs])
        keep_if_finite(self.state, found, found.sum())
