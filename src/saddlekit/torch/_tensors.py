"""Checks of a batch that read only shapes and dtypes, and small operations on tensors."""

from contextlib import AbstractContextManager

import torch
from torch import Tensor


def untracked() -> AbstractContextManager[object]:
    """Return the context in which y is updated without gradients.

    Inference mode saves a quarter of the update's time, but cannot be compiled.
    """
    return torch.no_grad() if torch.compiler.is_compiling() else torch.inference_mode()


def keep_if_finite(state: Tensor, found: Tensor, total: Tensor) -> None:
    """Write what was found into the state, wherever its total is finite."""
    state.copy_(found.where(total.abs() < torch.inf, state))


def widened(values: Tensor) -> Tensor:
    """Return the values in float32, unless they are in float64."""
    return values if values.dtype in (torch.float32, torch.float64) else values.float()


def described(found: object) -> str:
    return f"shape {tuple(found.shape)}" if isinstance(found, Tensor) else type(found).__name__


def column(name: str, values: Tensor, rows: int) -> Tensor:
    """Return a tensor with one entry for each row as a vector, or raise ValueError."""
    if not isinstance(values, Tensor) or values.shape not in ((rows,), (rows, 1)):
        raise ValueError(f"{name} must be a tensor of shape ({rows},), got {described(values)}")
    return values if values.ndim == 1 else values[:, 0]


def row_losses_of(found: Tensor) -> Tensor:
    if not isinstance(found, Tensor) or not found.ndim or found.shape[1:] not in ((), (1,)):
        raise ValueError(
            f"row_losses must have one value for each row, got {described(found)}; "
            "pass reduction='none', and take the mean over any other axis"
        )
    if not len(found):
        raise ValueError("row_losses is empty")
    return widened(found if found.ndim == 1 else found[:, 0])


def codes_of(groups: Tensor, rows: int) -> Tensor:
    groups = column("groups", groups, rows)
    if groups.is_floating_point():
        raise ValueError(f"groups must be whole numbers, got {groups.dtype}; call .long()")
    return groups if groups.dtype == torch.int64 else groups.long()


def group_sums(values: Tensor, codes: Tensor, n_groups: int) -> Tensor:
    """Sum the rows of each group along the last axis, which then has an entry for each group."""
    sums = values.new_zeros(*values.shape[:-1], n_groups)
    try:
        return sums.index_add_(-1, codes, values)
    except (IndexError, RuntimeError) as error:
        if "out of" not in str(error):
            raise
        raise ValueError(f"groups must be from 0 to n_groups - 1 = {n_groups - 1}") from None
