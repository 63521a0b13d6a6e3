"""Refusing a fit that memory cannot hold, with the reason."""

import numpy as np

from saddlekit import _memory
from saddlekit.designs import Design

# The solver holds about this many copies of the model, most of them L-BFGS's pairs, and this many
# of the rows' scores.
_MODEL_COPIES = 32
_SCORE_COPIES = 2
# For a need under this size, chosen by judgement, the free memory is not looked up.
_NEGLIGIBLE_BYTES = 1e8
ADVICE = "use fewer classes, or fewer columns, as by hashing them"


def check(features: int, design: Design, outputs: int) -> None:
    """Raise ValueError if the solver's arrays, or `coef_` for so many features, would not fit."""
    need = 8 * outputs * (_MODEL_COPIES * design.width + _SCORE_COPIES * design.n)
    if need > _NEGLIGIBLE_BYTES and need > (free := _memory.free()):
        raise ValueError(
            f"{outputs:,} scores for each of {design.n:,} rows and {design.width:,} columns in use "
            f"need about {need / 1e9:,.1f} GB, and {free / 1e9:,.1f} GB are free; {ADVICE}"
        )
    try:
        # An untouched array takes addresses and no memory.
        np.empty((outputs, features))
    except (MemoryError, ValueError):
        raise ValueError(
            f"coef_ would hold {outputs:,} × {features:,} numbers, or "
            f"{8e-9 * outputs * features:,.1f} GB, which is more than this process may have; "
            f"number the columns that are in use from 0, or {ADVICE}"
        ) from None
