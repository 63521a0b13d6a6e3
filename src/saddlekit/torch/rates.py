"""A classifier's rates, as values for `Limits`. Each is counted, and has a sigmoid's gradient.

`logits` has one column, which is above 0 where the positive class is predicted, or one column for
each class. `groups` holds whole numbers from 0 to `n_groups` − 1.
"""

from dataclasses import dataclass

import torch
from torch import Tensor

from saddlekit import _checks
from saddlekit.torch import _labels
from saddlekit.torch._labels import IGNORED
from saddlekit.torch._tensors import codes_of, described, group_sums, widened


@dataclass(frozen=True)
class Rate:
    """The ratio of two sums over a batch, kept apart so that batches and ranks can be pooled.

    Args:
        total: The numerator, which carries the gradient.
        count: The denominator, in the same shape.
        is_gap: If true, the last axis is the groups', and any two groups' difference is limited.
        has_odd_labels: Whether the batch's labels did not fit two classes. It stays on the device,
            and is read when the rate or a report is.

    Raises:
        ValueError: If `total` and `count` are not tensors of one shape.

    Examples:
        >>> losses, is_old = torch.tensor([1.0, 2.0, 4.0]), torch.tensor([False, True, True])
        >>> float(Rate((losses * is_old).sum(), is_old.sum()))
        3.0
    """

    total: Tensor
    count: Tensor
    is_gap: bool = False
    has_odd_labels: Tensor | None = None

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
        self.warn_of_odd_labels()
        return float(self.value)

    def warn_of_odd_labels(self) -> None:
        """Warn if labels on a device did not fit. On the CPU, making the rate has warned."""
        if self.has_odd_labels is not None and self.has_odd_labels:
            _labels.warn()

    def ratios(self) -> tuple[Tensor, Tensor]:
        """Return total / count, and a mask of the entries whose count is not 0."""
        is_known = self.count != 0
        return widened(self.total) / (self.count + ~is_known), is_known

    def entries(self, rates: Tensor, is_known: Tensor) -> Tensor:
        """Return the limited entries, which for a gap are the differences of the known rates."""
        if not self.is_gap:
            return rates
        both = is_known[..., None] & is_known[..., None, :]
        return (rates[..., None] - rates[..., None, :]) * both


def selection_rate(logits: Tensor) -> Rate:
    """Return the share of rows that are predicted positive.

    Args:
        logits: Of shape (n,) or (n, 1), or (n, 2) with the positive class second.

    Returns:
        A `Rate`, whose `float` is the value on these rows.

    Raises:
        ValueError: If the logits have another shape, or are not floating-point numbers.

    Examples:
        >>> float(selection_rate(torch.tensor([2.0, -1.0, -3.0, -1.0])))
        0.25
    """
    selected = _selected(logits)
    return Rate(selected.sum(), torch.ones_like(selected).sum())


def false_positive_rate(
    logits: Tensor, labels: Tensor, *, pos_label: int | None = None, ignore_index: int = IGNORED
) -> Rate:
    """Return the share of negative rows that are predicted positive, FP / (FP + TN).

    Args:
        logits: Of shape (n,) or (n, 1), above 0 where the positive class is predicted. With shape
            (n, 2), the positive class has the second column, or the first if `pos_label` is 0.
        labels: The class of each row. By default 1 is positive, and either 0 or −1 is negative.
        pos_label: The positive class, if the two classes have other labels.
        ignore_index: Rows with this label are not counted, as in `cross_entropy`.

    Returns:
        A `Rate`, whose `float` is the value on these rows.

    Raises:
        ValueError: If the logits or the labels have another shape.

    Warns:
        UserWarning: If the labels of a batch do not fit two classes.

    Examples:
        >>> logits, labels = torch.tensor([2.0, -1.0, 3.0, 1.0]), torch.tensor([1, 1, 2, -100])
        >>> float(false_positive_rate(logits, labels, pos_label=2))
        0.5
    """
    selected = _selected(logits, pos_label)
    classes = _labels.classes_of(labels, logits, pos_label, ignore_index)
    return _share(selected, classes.is_negative, classes.is_odd)


def false_negative_rate(
    logits: Tensor, labels: Tensor, *, pos_label: int | None = None, ignore_index: int = IGNORED
) -> Rate:
    """Return the share of positive rows that are predicted negative, FN / (FN + TP).

    Args:
        logits: The scores, as for `false_positive_rate`.
        labels: The class of each row. By default 1 is positive, and either 0 or −1 is negative.
        pos_label: The positive class, if the two classes have other labels.
        ignore_index: Rows with this label are not counted.

    Returns:
        A `Rate`, whose `float` is the value on these rows.

    Raises:
        ValueError: If a shape is wrong.

    Warns:
        UserWarning: If the labels of a batch do not fit two classes.

    Examples:
        >>> float(false_negative_rate(torch.tensor([2.0, -1.0, -3.0]), torch.tensor([1, 1, 0])))
        0.5
    """
    selected = _selected(logits, pos_label)
    classes = _labels.classes_of(labels, logits, pos_label, ignore_index)
    return _share(1 - selected, classes.is_positive, classes.is_odd)


def false_discovery_rate(
    logits: Tensor, labels: Tensor, *, pos_label: int | None = None, ignore_index: int = IGNORED
) -> Rate:
    """Return the share of the rows predicted positive that are negative, FP / (FP + TP).

    Args:
        logits: The scores, as for `false_positive_rate`.
        labels: The class of each row. By default 1 is positive, and either 0 or −1 is negative.
        pos_label: The positive class, if the two classes have other labels.
        ignore_index: Rows with this label are not counted.

    Returns:
        A `Rate`, whose `float` is the value on these rows.

    Raises:
        ValueError: If a shape is wrong.

    Warns:
        UserWarning: If the labels of a batch do not fit two classes.

    Examples:
        >>> float(false_discovery_rate(torch.tensor([2.0, 1.0, -3.0]), torch.tensor([1, 0, 0])))
        0.5
    """
    selected = _selected(logits, pos_label)
    classes = _labels.classes_of(labels, logits, pos_label, ignore_index)
    return _share(classes.is_negative, selected * classes.is_counted, classes.is_odd)


def demographic_parity(logits: Tensor, groups: Tensor, n_groups: int) -> Rate:
    """Return the largest gap between two groups' selection rates, for any one of the classes.

    Args:
        logits: As for `selection_rate`, or with a column for each of many classes.
        groups: The group of each row, as a whole number from 0.
        n_groups: How many groups there are. A batch may lack some.

    Returns:
        A `Rate`, whose `float` is the value on these rows.

    Raises:
        ValueError: If a shape is wrong or, on the CPU, a group is out of range.

    Examples:
        >>> logits, groups = torch.tensor([2.0, 1.0, 3.0, -1.0]), torch.tensor([0, 0, 1, 1])
        >>> float(demographic_parity(logits, groups, 2))
        0.5
    """
    if isinstance(logits, Tensor) and logits.ndim == 2 and logits.shape[1] > 2:
        classes = torch.arange(logits.shape[1], device=logits.device)
        selected = counted(classes[:, None] == logits.argmax(1), widened(logits).softmax(1).T)
    else:
        selected = _selected(logits)
    return _gap(selected, torch.ones_like(selected), codes_of(groups, len(logits)), n_groups)


def equal_opportunity(
    logits: Tensor,
    labels: Tensor,
    groups: Tensor,
    n_groups: int,
    *,
    pos_label: int | None = None,
    ignore_index: int = IGNORED,
) -> Rate:
    """Return the largest gap between two groups' true positive rates.

    This measure and `equalized_odds` are those of Hardt, Price and Srebro (2016).

    Args:
        logits: The scores, as for `false_positive_rate`.
        labels: The class of each row. By default 1 is positive, and either 0 or −1 is negative.
        groups: The group of each row, as a whole number from 0.
        n_groups: How many groups there are. A batch may lack some.
        pos_label: The positive class, if the two classes have other labels.
        ignore_index: Rows with this label are not counted.

    Returns:
        A `Rate`, whose `float` is the value on these rows.

    Raises:
        ValueError: If a shape is wrong or, on the CPU, a group is out of range.

    Warns:
        UserWarning: If the labels of a batch do not fit two classes.

    Examples:
        >>> logits, groups = torch.tensor([2.0, 1.0, 3.0, -1.0]), torch.tensor([0, 0, 1, 1])
        >>> float(equal_opportunity(logits, torch.tensor([1, 0, 1, 0]), groups, 2))
        0.0
    """
    selected = _selected(logits, pos_label)
    classes = _labels.classes_of(labels, logits, pos_label, ignore_index)
    codes = codes_of(groups, len(logits)) * classes.is_counted  # An ignored row may have no group.
    return _gap(selected, classes.is_positive, codes, n_groups, classes.is_odd)


def equalized_odds(
    logits: Tensor,
    labels: Tensor,
    groups: Tensor,
    n_groups: int,
    *,
    pos_label: int | None = None,
    ignore_index: int = IGNORED,
) -> Rate:
    """Return the largest gap between two groups' true positive rates or false positive rates.

    Args:
        logits: The scores, as for `false_positive_rate`.
        labels: The class of each row. By default 1 is positive, and either 0 or −1 is negative.
        groups: The group of each row, as a whole number from 0.
        n_groups: How many groups there are. A batch may lack some.
        pos_label: The positive class, if the two classes have other labels.
        ignore_index: Rows with this label are not counted.

    Returns:
        A `Rate`, whose `float` is the value on these rows.

    Raises:
        ValueError: If a shape is wrong or, on the CPU, a group is out of range.

    Warns:
        UserWarning: If the labels of a batch do not fit two classes.

    Examples:
        >>> logits, groups = torch.tensor([2.0, 1.0, 3.0, -1.0]), torch.tensor([0, 0, 1, 1])
        >>> float(equalized_odds(logits, torch.tensor([1, 0, 1, 0]), groups, 2))
        1.0
    """
    selected = _selected(logits, pos_label)
    classes = _labels.classes_of(labels, logits, pos_label, ignore_index)
    codes = codes_of(groups, len(logits)) * classes.is_counted
    among = torch.stack([classes.is_positive, classes.is_negative])
    return _gap(selected, among, codes, n_groups, classes.is_odd)


def counted(exact: Tensor, smooth: Tensor) -> Tensor:
    """Return the exact value, with the gradient of its smooth stand-in."""
    return exact.detach() + (smooth - smooth.detach())


def _selected(logits: Tensor, pos_label: int | None = None) -> Tensor:
    """Return 1 for each row that is predicted positive, and 0 for any other."""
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
    if scores.shape[1:] == (2,):
        scores = -scores.diff() if pos_label == 0 else scores.diff()
    scores = scores.squeeze(1) if scores.ndim == 2 else scores
    return counted(scores > 0, scores.sigmoid())


def _share(hits: Tensor, among: Tensor, is_odd: Tensor | None) -> Rate:
    return Rate((hits * among).sum(), among.sum(), has_odd_labels=is_odd)


def _gap(
    hits: Tensor, among: Tensor, codes: Tensor, n_groups: int, is_odd: Tensor | None = None
) -> Rate:
    n_groups = _checks.integer("n_groups", n_groups, 2)
    total = group_sums(hits * among, codes, n_groups)
    count = group_sums(among.to(hits.dtype), codes, n_groups)
    return Rate(total, count, is_gap=True, has_odd_labels=is_odd)
