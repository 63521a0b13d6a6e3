"""Turns the raw rows that a stored model is given into the matrix that it was trained on."""

from dataclasses import asdict
from typing import Any

import numpy as np
import pandas as pd
import scipy.sparse as sp

from saddlekit.data import tables
from saddlekit.data.dataset import Dataset
from saddlekit.data.encoder import Encoder
from saddlekit.problems._design import checked_matrix


def describe(data: Dataset) -> dict[str, Any]:
    """What a model must store to read rows as `data` was read."""
    return {"encoder": data.encoder and asdict(data.encoder)}


class Inputs:
    def __init__(self, stored: dict[str, Any], width: int) -> None:
        self._encoder = stored["encoder"] and Encoder(**stored["encoder"])
        self._width = width

    def matrix(self, rows: Any) -> Any:
        if self._encoder:
            is_one_row = isinstance(rows, dict) and not any(map(np.ndim, rows.values()))
            table = tables.from_frame(pd.DataFrame([rows] if is_one_row else rows), "the input")
            # With the training file's mark, a row reads the same whatever comes with it.
            return self._encoder.transform(table, self._encoder.decimal)
        X, width = checked_matrix("the input", rows), self._width
        if sp.issparse(X) and X.shape[1] < width:  # LIBSVM rows need not reach the last feature
            X = sp.csr_array((X.data, X.indices, X.indptr), (X.shape[0], width))
        if X.shape[1] != width:
            raise ValueError(f"the input has {X.shape[1]} columns, but the model has {width}")
        return X
