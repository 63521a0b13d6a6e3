"""The MLflow model of a classifier: one JSON file, with no pickle.

Stored models name this module as their loader, so it must stay where it is.
"""

import json
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from saddlekit.data import Dataset, inputs
from saddlekit.estimators import RobustClassifier
from saddlekit.experiment import packaging
from saddlekit.losses import chances

FORMAT = 1


def save(model: RobustClassifier, data: Dataset, folder: Path) -> None:
    content = {
        "format": FORMAT,
        "classes": (model.classes_ if data.classes is None else data.classes).tolist(),
        "coef": model.coef_.tolist(),
        "intercept": model.intercept_.tolist(),
    }
    packaging.write(json.dumps(content | inputs.describe(data)), __name__, folder)


class StoredClassifier:
    def __init__(self, path: Path) -> None:
        content = json.loads(path.read_bytes())
        if content["format"] != FORMAT:
            raise ValueError(f"{path} has model format {content['format']}; upgrade saddlekit")
        self._classes, self._coef = np.array(content["classes"]), np.array(content["coef"])
        self._intercept = np.array(content["intercept"])
        self._inputs = inputs.Inputs(content, self._coef.shape[1])

    def predict(self, model_input: Any, params: dict[str, Any] | None = None) -> Any:
        """Labels for raw rows or, with params={"proba": True}, a column for each class."""
        scores = self._inputs.matrix(model_input) @ self._coef.T + self._intercept
        found = chances(scores[:, 0] if len(self._coef) == 1 else scores)
        if params and params.get("proba"):
            return pd.DataFrame(found, columns=self._classes)
        return self._classes[found.argmax(axis=1)]


def _load_pyfunc(path: str) -> StoredClassifier:
    return StoredClassifier(Path(path))
