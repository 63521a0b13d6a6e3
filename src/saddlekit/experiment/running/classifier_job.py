"""A job that fits the classifier, tests it beside plain logistic regression, and saves it."""

import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from sklearn.base import clone

from saddlekit import _checks
from saddlekit._files import write_bytes
from saddlekit.algorithms.base import Algorithm
from saddlekit.data import Dataset
from saddlekit.estimators import RobustClassifier
from saddlekit.experiment import console, model
from saddlekit.experiment.config import build
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.report.text import for_spreadsheet
from saddlekit.experiment.running.job import Job
from saddlekit.run.result import Result

_FOR_SOLVERS = ("iterations", "seconds", "rtol", "record_every", "smoothness", "checkpoint")


class ClassifierJob(Job):
    data: Dataset

    def __init__(self, config: Node, estimator: RobustClassifier, data: Dataset) -> None:
        super().__init__(config, data)
        for key in _FOR_SOLVERS:
            if config[key] is not None:
                raise ValueError(f"{key} has no meaning for problem=classifier; leave it null")
        if config["steps"] not in ("tuned", "auto"):
            raise ValueError("steps must be auto for problem=classifier, which finds its own")
        if data.X_test is None:
            raise ValueError("data.holdout must be above 0, unless data.test_path is given")
        self.steps, n = "auto", data.X.shape[0]
        with build.keys_under("algo", config["algo"]):
            self.algorithm = build.algorithm(config["algo"], n).for_size(n)
        if config["epochs"] is not None:
            _checks.number("epochs", config["epochs"])
        self._estimator = estimator.set_params(
            algorithm=self.algorithm,
            max_epochs=config["epochs"],
            random_state=config["seed"],
            tol=estimator.tol if config["tol"] is None else _checks.number("tol", config["tol"]),
        )

    def run(self, checkpoint: Path, progress: Callable[[float], None]) -> Result:
        data = self.data
        is_grouped = self._estimator.uncertainty == "group"
        groups = self._groups(data.groups, data.y) if is_grouped else None
        return self._estimator.fit_with_history(data.X, data.y, groups, progress)

    def report(self, result: Result, folder: Path) -> dict[str, float]:
        if result.status == "interrupted":
            return {}
        data, robust = self.data, self._estimator
        # The mean of all the losses is their worst 100%.
        plain = clone(robust).set_params(uncertainty="cvar", tail=1.0, algorithm=None)
        with warnings.catch_warnings(action="ignore"):
            plain.set_params(max_epochs=None).fit(data.X, data.y)

        groups = self._groups(data.groups_test, data.y_test)
        tested = {"robust": self._test(robust), "plain": self._test(plain)}
        by_group = {name: rows.groupby(groups).mean() for name, rows in tested.items()}
        found = {
            name: {
                "accuracy": rows["accuracy"].mean(),
                "worst_group_accuracy": by_group[name]["accuracy"].min(),
                "log_loss": rows["log_loss"].mean(),
                "worst_group_log_loss": by_group[name]["log_loss"].max(),
            }
            for name, rows in tested.items()
        }
        table = by_group["robust"].join(by_group["plain"].add_prefix("plain_"))
        table.insert(0, "rows", pd.Series(groups).value_counts())
        table = table.rename(index=for_spreadsheet).rename_axis("group")
        write_bytes(folder / "groups.csv", table.to_csv().encode())
        model.save(robust, data, folder / "model")

        kind = "classes" if data.groups is None else "groups"
        console.say(f"On {len(groups):,} held-out rows, in {len(table)} {kind}:")
        titles = {"robust": f"robust ({robust.uncertainty})", "plain": "plain logistic regression"}
        console.table([{"model": titles[name], **values} for name, values in found.items()])
        if untested := sorted(set(self._groups(data.groups, data.y).tolist()) - set(groups)):
            console.warn(f"no held-out row is in these {kind}: {', '.join(untested[:20])}")
        console.say(f"Predict with mlflow.pyfunc.load_model({str(folder / 'model')!r})")
        return found["robust"] | {f"plain_{key}": value for key, value in found["plain"].items()}

    def parameters(self, algorithm: Algorithm) -> Node:
        chosen = self._estimator.uncertainty
        own = {"chi2": ["penalty"], "cvar": ["tail"], "group": []}[chosen]
        found = super().parameters(algorithm)
        for key in ("problem.penalty", "problem.tail"):
            found.pop(key, None)
        used = {f"problem.{key}": getattr(self._estimator, key) for key in ["uncertainty", *own]}
        return found | used

    def _groups(self, groups: Any, y: Any) -> Any:
        """Each row's group by name. Without a column of groups, the classes stand in."""
        classes = np.unique(self.data.y)
        names = classes if self.data.classes is None else self.data.classes
        labels = names[np.searchsorted(classes, y)].astype(str)
        if groups is None:
            return labels
        return groups + " / " + labels if self.config["problem"]["by_label"] else groups

    def _test(self, fitted: RobustClassifier) -> pd.DataFrame:
        chances = fitted.predict_proba(self.data.X_test)
        truth = np.searchsorted(fitted.classes_, self.data.y_test)
        own = chances[np.arange(len(truth)), truth].clip(1e-300)
        return pd.DataFrame({"accuracy": chances.argmax(1) == truth, "log_loss": -np.log(own)})
