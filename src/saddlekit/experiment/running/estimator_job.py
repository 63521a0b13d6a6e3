"""A job that fits an estimator, tests it beside the plain model, and saves it."""

from collections.abc import Callable
from pathlib import Path

import numpy as np

from saddlekit import _checks
from saddlekit._files import write_bytes
from saddlekit.algorithms.base import Algorithm
from saddlekit.data import Dataset
from saddlekit.estimators import notices
from saddlekit.estimators.base import RobustEstimator
from saddlekit.estimators.uncertainties import SETTINGS, UNCERTAINTIES
from saddlekit.experiment import console, model
from saddlekit.experiment.config import build
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.report import cost
from saddlekit.experiment.report.text import for_spreadsheet
from saddlekit.experiment.running import trade_off
from saddlekit.experiment.running.held_out import held_out_of
from saddlekit.experiment.running.job import METHOD_KEYS, Job
from saddlekit.run.result import ConvergenceWarning, Interrupted, Result

_FOR_SOLVERS = ("iterations", "seconds", "rtol", "record_every", "smoothness", "checkpoint")
# A share of the plain model's loss that the fits' tolerances could explain.
_TIE = 1e-4


class EstimatorJob(Job):
    data: Dataset

    def __init__(self, config: Node, estimator: RobustEstimator, data: Dataset) -> None:
        super().__init__(config, data)
        asked = self.problem_name
        for key in (*_FOR_SOLVERS, *METHOD_KEYS):
            if config[key] is not build.LATER_KEYS.get(key):
                raise ValueError(f"{key} has no meaning for problem={asked}; leave it out")
        if config["steps"] not in ("tuned", "auto"):
            raise ValueError(f"steps must be auto for problem={asked}, which finds its own")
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
        self._held_out = held_out_of(estimator, data, config["problem"].get("by_label", False))
        is_chosen = asked == "classifier" and data.task == "regression"
        self.problem_name = "regressor" if is_chosen else asked
        if is_chosen and not config["data"].get("task"):
            self.notes.append(
                "The target is a quantity, so this fits the regressor. "
                "For the classifier, add data.task=classification."
            )

    def run(self, checkpoint: Path, progress: Callable[[float], None]) -> Result:
        X, y, groups, weights = self._held_out.training
        groups = groups if UNCERTAINTIES[self._estimator.uncertainty].needs_groups else None
        with notices.withheld(ConvergenceWarning):  # the run's status says it
            return self._estimator.fit_with_history(X, y, groups, progress, sample_weight=weights)

    def report(self, result: Result, folder: Path) -> dict[str, float]:
        if result.status == "interrupted":
            return {}
        held_out, robust = self._held_out, self._estimator
        model.save(
            robust, self.data, folder / "model", held_out.columns, held_out.class_names(robust)
        )
        plain = trade_off.plain_model(robust, held_out)
        found = {
            "robust": held_out.summary(robust, robust),
            "plain": held_out.summary(plain, robust),
        }
        titles = {"robust": f"robust ({robust.uncertainty})", "plain": held_out.plain_title}
        console.say(f"On {held_out.description(robust)}:")
        console.table([{"model": titles[name], **values} for name, values in found.items()])
        self._write_groups(plain, folder)

        for name, fitted in (("robust", robust), ("plain", plain)):
            found[name]["worst_case_loss"] = held_out.worst_case(fitted, robust)
        ours, theirs = (values["worst_case_loss"] for values in found.values())
        if ours > (1 + _TIE) * theirs:
            console.warn(
                f"by its own measure, the worst case under {robust.uncertainty}, the robust model "
                f"does worse on held-out rows than {held_out.plain_title}: {ours:.5g} against "
                f"{theirs:.5g}. Try a milder setting, a larger problem.l2, or more rows."
            )
        self._draw_cost(plain, folder)
        console.say(f"Predict with mlflow.pyfunc.load_model({str(folder / 'model')!r})")
        return found["robust"] | {f"plain_{key}": value for key, value in found["plain"].items()}

    def parameters(self, algorithm: Algorithm) -> Node:
        found, estimator = super().parameters(algorithm), self._estimator
        for key in SETTINGS:
            found.pop(f"problem.{key}", None)
        keys = ["uncertainty", *UNCERTAINTIES[estimator.uncertainty].settings, "loss", "delta"]
        keys += ["quantile"] * (getattr(estimator, "loss", None) == "quantile")
        used = {
            f"problem.{key}": getattr(estimator, f"{key}_", getattr(estimator, key, None))
            for key in keys
        }
        return found | build.given(used) | {"problem": self.problem_name}

    def _write_groups(self, plain: RobustEstimator, folder: Path) -> None:
        held_out = self._held_out
        if held_out.test.groups is None:
            return
        table = held_out.by_group(self._estimator)
        table = table.join(held_out.by_group(plain).drop(columns="rows").add_prefix("plain_"))
        if untested := sorted(set(np.unique(held_out.training.groups).tolist()) - set(table.index)):
            console.warn(f"no held-out row is in these {held_out.kind}: {', '.join(untested[:20])}")
        table = table.rename(index=for_spreadsheet).rename_axis("group")
        write_bytes(folder / "groups.csv", table.to_csv().encode())

    def _draw_cost(self, plain: RobustEstimator, folder: Path) -> None:
        try:
            points = trade_off.points(self._estimator, plain, self._held_out)
        except Interrupted:
            console.warn("stopped before the figure of what robustness costs; the model is saved")
            return
        write_bytes(folder / "cost.csv", points.to_csv(index=False).encode())
        labels = self._held_out.axis_labels(self._estimator)
        cost.draw(points, self._held_out.plain_title, *labels, folder / "cost.png")
        console.say(f"What robustness costs: {folder / 'cost.png'}")
