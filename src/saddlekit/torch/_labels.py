"""Which rows of a batch are positive, which are negative, and whether the labels allow that."""

import warnings
from typing import NamedTuple

import torch
from torch import Tensor

from saddlekit.torch._tensors import column

IGNORED = -100  # PyTorch's losses and Hugging Face's collators skip the rows with this label.


class Classes(NamedTuple):
    """Masks of a batch's rows by class.

    Attributes:
        is_counted: The rows whose label is not the one to ignore.
        is_odd: Whether the labels do not fit two classes, or None if that was checked on the CPU.
    """

    is_positive: Tensor
    is_negative: Tensor
    is_counted: Tensor
    is_odd: Tensor | None


def classes_of(labels: Tensor, logits: Tensor, pos_label: int | None, ignore_index: int) -> Classes:
    """Sort a batch's rows into classes.

    Labels that do not fit give a warning at once on the CPU, where reading them costs no wait.
    """
    labels = column("labels", labels, len(logits))
    if pos_label is not None and (isinstance(pos_label, str) or pos_label == ignore_index):
        raise ValueError(f"pos_label must be a number other than ignore_index, got {pos_label!r}")
    # In a narrower type, such as uint8, −100 would stand for another label.
    labels = labels if labels.is_floating_point() else labels.long()
    is_counted = labels != ignore_index
    if pos_label is None:
        is_positive = (labels > 0.5) & is_counted
        is_odd = _are_odd_by_default(labels, is_counted)
    else:
        is_positive = labels == pos_label
        is_odd = _are_odd_beside(pos_label, labels, is_counted ^ is_positive, logits)
    classes = Classes(is_positive, is_counted ^ is_positive, is_counted, is_odd)
    if labels.is_cpu and not torch.compiler.is_compiling():
        if is_odd:
            warn(stacklevel=4)
        return classes._replace(is_odd=None)
    return classes


def warn(name: str = "a rate", stacklevel: int = 3) -> None:
    warnings.warn(
        f"the labels of {name} do not fit two classes, so it may count the wrong rows. By default"
        " 1 is positive, and either 0 or -1 is negative. Give pos_label for two other labels, and"
        " ignore_index for rows to skip. With two columns of logits, pos_label must be 0 or the"
        " greater label",
        stacklevel=stacklevel,
    )


def _are_odd_by_default(labels: Tensor, is_counted: Tensor) -> Tensor:
    """Return whether a label is outside [−1, 1], or both 0 and −1 occur. Soft labels pass."""
    labels = labels.where(is_counted, 1)
    return ~(labels.abs() <= 1).all() | ((labels < 0).any() & (labels == 0).any())


def _are_odd_beside(pos_label: int, labels: Tensor, is_negative: Tensor, logits: Tensor) -> Tensor:
    """Return whether the negative rows have several labels, or one whose column is in doubt."""
    if not len(labels):
        return is_negative.any()
    other = labels.index_select(0, is_negative.long().argmax(0, keepdim=True))
    is_odd = labels != other
    if logits.shape[1:] == (2,):
        is_odd = is_odd | (other < 0 if pos_label == 0 else other > pos_label)
    return (is_odd & is_negative).any()
