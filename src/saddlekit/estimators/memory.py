"""Refusing a fit that memory cannot hold, with the reason."""

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np
import psutil

from saddlekit.designs import Design, Matrix

# The solver's copies of the model, most of them L-BFGS's pairs, and of the rows' scores.
_MODELS, _SCORES = 32, 2
_NEGLIGIBLE_BYTES = 1e8
_ADVICE = "use fewer classes, or fewer columns, as by hashing them"


def check(features: int, design: Design, outputs: int) -> None:
    need = 8 * outputs * (_MODELS * design.width + _SCORES * design.n)
    if need > _NEGLIGIBLE_BYTES and need > (free := psutil.virtual_memory().available):
        raise ValueError(
            f"{outputs:,} scores for each of {design.n:,} rows and {design.width:,} columns in use "
            f"need about {need / 1e9:,.1f} GB, and {free / 1e9:,.1f} GB are free; {_ADVICE}"
        )
    try:
        np.empty((outputs, features))  # untouched, it takes addresses and no memory
    except (MemoryError, ValueError):
        raise ValueError(
            f"coef_ would hold {outputs:,} × {features:,} numbers, or "
            f"{8e-9 * outputs * features:,.1f} GB, which is more than this process may have; "
            f"number the columns that are in use from 0, or {_ADVICE}"
        ) from None


@contextmanager
def explained(X: Matrix) -> Iterator[None]:
    """A limit on the process is met only as memory is taken."""
    try:
        yield
    except MemoryError as error:
        raise ValueError(
            f"a fit to {X.shape[0]:,} rows and {X.shape[1]:,} columns needs more memory than this "
            f"process may have; {_ADVICE}, or fewer rows"
        ) from error
