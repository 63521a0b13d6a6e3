"""Turns the raw rows that a stored model is given into the matrix that it was trained on."""

from dataclasses import asdict
from typing import Any

import numpy as np
import pandas as pd
import scipy.sparse as sp

from saddlekit.data import tables
from saddlekit.data.dataset import Dataset
from saddlekit.data.encoder import Encoder
from saddlekit.data.libsvm import FIRST_INDEX
from saddlekit.data.text import notify
from saddlekit.problems._design import checked_matrix

_FROM_0 = "read the file with load_dataset(…, first_index=0)"


def describe(data: Dataset) -> dict[str, Any]:
    """Return what a model must store to read new rows as `data` was read."""
    if data.encoder:
        return {"encoder": asdict(data.encoder)}
    return {"encoder": None, "first_index": getattr(data.X, FIRST_INDEX, 1)}


class Inputs:
    """The reader of a stored model's input.

    Args:
        stored: What `describe` returned for the training data.
        width: The number of the model's columns.
    """

    def __init__(self, stored: dict[str, Any], width: int) -> None:
        self._encoder = stored["encoder"] and Encoder(**stored["encoder"])
        # Release 0.1.0 did not store the first index.
        self._first = stored.get("first_index")
        self._width = width

    def matrix(self, rows: Any) -> Any:
        """Return the matrix of these rows: raw ones if a table was trained on, or else numbers."""
        if not self._encoder:
            return self._aligned(
                checked_matrix("the input", rows), getattr(rows, FIRST_INDEX, None)
            )
        if sp.issparse(rows):
            raise ValueError(
                "the input is a sparse matrix, but this model takes a table's raw rows"
            )
        is_one_row = isinstance(rows, dict) and not any(
            np.ndim(cell) or isinstance(cell, dict) for cell in rows.values()
        )
        frame = pd.DataFrame([rows] if is_one_row or isinstance(rows, pd.Series) else rows)
        if not len(frame):
            raise ValueError("the input has no rows")
        # With the training file's mark, a row reads the same whatever comes with it.
        return self._encoder.transform(tables.from_frame(frame, "the input"), self._encoder.decimal)

    def _aligned(self, X: Any, first: int | None) -> Any:
        """Return X in the training file's columns, whose first and last LIBSVM need not use.

        `first` is the index from which X's own file counted, or None if that is not known.
        """
        if (first, self._first) == (0, 1):
            raise ValueError("the input's indices count from 0, but the training file's from 1")
        shift = int((first, self._first) == (1, 0))
        if sp.issparse(X) and X.shape[1] + shift <= self._width:
            if X.shape[1] < self._width and (first, self._first) == (None, 0):
                raise ValueError(
                    f"the input has {X.shape[1]} columns of {self._width}, and may lack the first, "
                    f"since the training file counts from 0; {_FROM_0}, and pass its X whole"
                )
            if X.shape[1] < self._width and (first, self._first) == (1, None):
                notify(
                    f"the input is read as counting from 1; if the training file had a 0, {_FROM_0}"
                )
            return sp.csr_array((X.data, X.indices + shift, X.indptr), (X.shape[0], self._width))
        if X.shape[1] + shift != self._width:
            raise ValueError(
                f"the input has {X.shape[1] + shift} columns, but the model has {self._width}"
            )
        return X
