"""A classifier's rates, as values for `Limits`. Each is counted, and has a sigmoid's gradient.

`logits` has one column, whose sign is the prediction, or one for each class. `labels` is above 0
for the positive class. `groups` holds whole numbers from 0 to `n_groups` − 1.
"""

from dataclasses import dataclass

import torch
from torch import Tensor

from saddlekit import _checks
from saddlekit.torch._tensors import codes_of, column, described, group_sums, widened


@dataclass(frozen=True)
class Rate:
    """The ratio of two sums over a batch, kept apart so that batches and ranks can be pooled.

    With `is_gap`, the last axis is the groups', and the limit is on any two groups' difference.
    """

    total: Tensor
    count: Tensor
    is_gap: bool = False

    def __post_init__(self) -> None:
        parts = self.total, self.count
        if not all(isinstance(p, Tensor) for p in parts) or self.total.shape != self.count.shape:
            found = " and ".join(map(described, parts))
            raise ValueError(f"total and count must be tensors of one shape, got {found}")

    @property
    def value(self) -> Tensor:
        """The rate on these rows alone, or the largest gap. With no rows to count, it is 0."""
        entries = self.entries(*self.ratios()).detach()
        return entries.amax() if self.is_gap else entries

    def __float__(self) -> float:
        return float(self.value)

    def ratios(self) -> tuple[Tensor, Tensor]:
        """total / count, and where there is anything to count."""
        is_known = self.count != 0
        return widened(self.total) / (self.count + ~is_known), is_known

    def entries(self, rates: Tensor, is_known: Tensor) -> Tensor:
        """What the limit is on: for a gap, the difference of each two known rates."""
        if not self.is_gap:
            return rates
        both = is_known[..., None] & is_known[..., None, :]
        return (rates[..., None] - rates[..., None, :]) * both


def selection_rate(logits: Tensor) -> Rate:
    """The share of rows that are predicted positive."""
    selected = _selected(logits)
    return _share(selected, torch.ones_like(selected))


def false_positive_rate(logits: Tensor, labels: Tensor) -> Rate:
    """The share of negative rows that are predicted positive."""
    return _share(_selected(logits), ~_positive(labels, logits))


def false_negative_rate(logits: Tensor, labels: Tensor) -> Rate:
    """The share of positive rows that are predicted negative."""
    return _share(1 - _selected(logits), _positive(labels, logits))


def false_discovery_rate(logits: Tensor, labels: Tensor) -> Rate:
    """The share of the rows predicted positive that are negative."""
    selected = _selected(logits)
    return _share(~_positive(labels, logits), selected)


def demographic_parity(logits: Tensor, groups: Tensor, n_groups: int) -> Rate:
    """The largest gap between two groups' selection rates, for any one of the classes."""
    if isinstance(logits, Tensor) and logits.ndim == 2 and logits.shape[1] > 2:
        classes = torch.arange(logits.shape[1], device=logits.device)
        selected = counted(classes[:, None] == logits.argmax(1), widened(logits).softmax(1).T)
    else:
        selected = _selected(logits)
    return _gap(selected, torch.ones_like(selected), groups, n_groups)


def equal_opportunity(logits: Tensor, labels: Tensor, groups: Tensor, n_groups: int) -> Rate:
    """The largest gap between two groups' true positive rates."""
    return _gap(_selected(logits), _positive(labels, logits), groups, n_groups)


def equalized_odds(logits: Tensor, labels: Tensor, groups: Tensor, n_groups: int) -> Rate:
    """The largest gap between two groups' true positive rates, or their false positive rates."""
    selected, positive = _selected(logits), _positive(labels, logits)
    return _gap(selected, torch.stack([positive, ~positive]), groups, n_groups)


def counted(exact: Tensor, smooth: Tensor) -> Tensor:
    """The exact value, with the gradient of its smooth stand-in."""
    return exact.detach() + (smooth - smooth.detach())


def _selected(logits: Tensor) -> Tensor:
    if (
        not isinstance(logits, Tensor)
        or not logits.ndim
        or logits.shape[1:] not in ((), (1,), (2,))
    ):
        raise ValueError(
            f"logits must have shape (n,), (n, 1) or (n, 2), got {described(logits)}; "
            "only demographic_parity takes more classes"
        )
    if not logits.is_floating_point():
        raise ValueError(f"logits must be scores and not predictions, got {logits.dtype}")
    scores = widened(logits)
    if scores.ndim == 2:
        scores = (scores.diff() if scores.shape[1] == 2 else scores).squeeze(1)
    return counted(scores > 0, scores.sigmoid())


def _positive(labels: Tensor, logits: Tensor) -> Tensor:
    return column("labels", labels, len(logits)) > 0.5


def _share(hits: Tensor, among: Tensor) -> Rate:
    return Rate((hits * among).sum(), among.sum())


def _gap(hits: Tensor, among: Tensor, groups: Tensor, n_groups: int) -> Rate:
    codes, n_groups = codes_of(groups, hits.shape[-1]), _checks.integer("n_groups", n_groups, 2)
    total = group_sums(hits * among, codes, n_groups)
    return Rate(total, group_sums(among.to(hits.dtype), codes, n_groups), is_gap=True)
