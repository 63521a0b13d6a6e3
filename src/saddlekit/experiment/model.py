"""The MLflow model of a classifier or a regressor: one JSON file, with no pickle.

Stored models name this module as their loader, so it must stay where it is.
"""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from saddlekit._files import sealed, unsealed
from saddlekit.data import Dataset, inputs
from saddlekit.experiment import packaging
from saddlekit.losses import probabilities

# Format 1 always has classes, and a coefficient for every column. Format 3 adds na_values, and
# categories that differ only in case.
FORMAT = 3


def save(model: Any, data: Dataset, folder: Path, columns: Any, classes: Any) -> None:
    """Write a fitted linear model into `folder` as an MLflow model.

    Args:
        model: The fitted estimator, which has `coef_` and `intercept_`.
        data: The training data, whose encoding is stored so that the model accepts raw rows.
        folder: The model's folder, which is replaced.
        columns: The indices of the data's columns that the model uses, or None for all.
        classes: The data file's names for the model's classes, or None for a regressor.
    """
    content = {
        "format": FORMAT,
        "classes": None if classes is None else classes.tolist(),
        "width": data.X.shape[1],
        "columns": None if columns is None else columns.tolist(),
        "coef": np.atleast_2d(model.coef_).tolist(),
        "intercept": np.atleast_1d(model.intercept_).tolist(),
    }
    packaging.write(sealed(content | inputs.describe(data)), __name__, folder)


class StoredModel:
    """A linear model that was read from its JSON file, with the `predict` that MLflow calls."""

    def __init__(self, path: Path) -> None:
        try:
            content = unsealed(path.read_bytes())
            is_known = content["format"] in range(1, FORMAT + 1)
            if is_known:
                self._read(content)
        except (ValueError, LookupError, TypeError, AttributeError):
            raise ValueError(f"{path} is damaged, edited or not a saddlekit model") from None
        if not is_known:
            raise ValueError(f"{path} has model format {content['format']}; upgrade saddlekit")

    def _read(self, content: Any) -> None:
        self._classes = content["classes"]
        self._columns = content.get("columns")
        self._coef, self._intercept = (np.array(content[k], float) for k in ("coef", "intercept"))
        self._inputs = inputs.Inputs(content, content.get("width", self._coef.shape[1]))

    def predict(self, model_input: Any, params: dict[str, Any] | None = None) -> Any:
        """Return predictions for raw rows or, with params={"proba": True}, class probabilities."""
        X = self._inputs.matrix(model_input)
        wants_proba = params and params.get("proba")
        X = X if self._columns is None else X[:, self._columns]
        scores = X @ self._coef.T + self._intercept
        scores = scores[:, 0] if len(self._coef) == 1 else scores
        if self._classes is None:
            if wants_proba:
                raise ValueError("proba is for a classifier, and this model is a regressor")
            return scores
        if wants_proba:
            return pd.DataFrame(probabilities(scores), columns=self._classes)
        return np.array(self._classes)[probabilities(scores).argmax(axis=1)]


# The first release gave the class this name.
StoredClassifier = StoredModel


def _load_pyfunc(path: str) -> StoredModel:
    """Load the model. MLflow requires this name of a loader module's entry point."""
    return StoredModel(Path(path))
