"""Fitting a robust estimator, testing it beside the plain model, and saving it."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from saddlekit._files import write_bytes
from saddlekit.estimators import notices
from saddlekit.estimators.base import RobustEstimator
from saddlekit.estimators.uncertainties import SETTINGS, UNCERTAINTIES
from saddlekit.experiment import console, model
from saddlekit.experiment.config import build
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.fits import robust_figure, trade_off
from saddlekit.experiment.fits.base import EstimatorFit
from saddlekit.experiment.fits.held_out import held_out_of
from saddlekit.experiment.report.text import for_spreadsheet
from saddlekit.experiment.spec import METHOD_KEYS, Spec
from saddlekit.run.result import ConvergenceWarning, Interrupted, Result

_SOLVER_KEYS = ("iterations", "seconds", "rtol", "record_every", "smoothness", "checkpoint")
# The robust model may be worse by this share of the plain model's loss without a warning, since the
# fits' tolerances could explain that. The share was chosen by judgement.
_TIE_TOLERANCE = 1e-4


class RobustFit(EstimatorFit):
    """A run of `sk.RobustClassifier` or `sk.RobustRegressor`, with the Spec's algorithm."""

    unused_keys = (*_SOLVER_KEYS, *METHOD_KEYS)

    def __init__(self, spec: Spec, estimator: RobustEstimator) -> None:
        case = spec.case
        algo = spec.variant.algo.node
        if spec.variant.steps not in ("tuned", "auto"):
            name = case.problem.name
            raise ValueError(f"steps must be auto for problem={name}, which finds its own")
        super().__init__(spec, estimator)
        n = self.data.X.shape[0]
        with build.keys_under("algo", algo):
            self.algorithm = build.algorithm(algo, n).for_size(n)
        estimator.set_params(
            algorithm=self.algorithm,
            max_epochs=case.budget.epochs,
            random_state=spec.seed,
            tol=case.budget.tol or estimator.tol,
        )
        by_label = case.problem.arguments.get("by_label", False)
        self._held_out = held_out_of(estimator, self.data, by_label)
        self.headline = self._held_out.headline(estimator)
        if self.problem_name == "classifier" and self.data.task == "regression":
            self.problem_name = "regressor"
            if case.data and "task" not in case.data.given:
                self.notes.append(
                    "The target is a quantity, so this fits the regressor. "
                    "For the classifier, add data.task=classification."
                )

    def run(self, progress: Callable[[float], Any] | None) -> Result:
        X, y, groups, weights = self._held_out.training
        groups = groups if UNCERTAINTIES[self.estimator.uncertainty].needs_groups else None
        # The run's status already says whether it converged.
        with notices.withheld(ConvergenceWarning):
            return self.estimator.fit_with_history(X, y, groups, progress, sample_weight=weights)

    def report(self, folder: Path) -> dict[str, float]:
        """Write the model, its groups' table and its figure, and return both models' measures.

        It warns if the robust model's held-out worst case is larger than the plain model's.
        """
        held_out = self._held_out
        robust = self.estimator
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
        if ours > (1 + _TIE_TOLERANCE) * theirs:
            console.warn(
                f"by its own measure, the worst case under {robust.uncertainty}, the robust model "
                f"does worse on held-out rows than {held_out.plain_title}: {ours:.5g} against "
                f"{theirs:.5g}. Try a milder setting, a larger problem.l2, or more rows."
            )
        self._draw_cost(plain, folder)
        console.say(f"Predict with mlflow.pyfunc.load_model({str(folder / 'model')!r})")
        return found["robust"] | {f"plain_{key}": value for key, value in found["plain"].items()}

    def parameters(self, settings: Node) -> Node:
        """Return the run's parameters, with only the settings that the fit used, as resolved."""
        found = super().parameters(settings)
        estimator = self.estimator
        for key in SETTINGS:
            found.pop(f"problem.{key}", None)
        keys = ["uncertainty", *UNCERTAINTIES[estimator.uncertainty].settings, "loss", "delta"]
        if getattr(estimator, "loss", None) == "quantile":
            keys.append("quantile")
        used = {
            f"problem.{key}": getattr(estimator, f"{key}_", getattr(estimator, key, None))
            for key in keys
        }
        return found | build.given(used) | {"problem": self.problem_name}

    def _write_groups(self, plain: RobustEstimator, folder: Path) -> None:
        """Write both models' measures by group to groups.csv, and warn of untested groups."""
        held_out = self._held_out
        if held_out.test.groups is None:
            return
        table = held_out.by_group(self.estimator)
        table = table.join(held_out.by_group(plain).drop(columns="rows").add_prefix("plain_"))
        if untested := sorted(set(np.unique(held_out.training.groups).tolist()) - set(table.index)):
            console.warn(f"no held-out row is in these {held_out.kind}: {', '.join(untested[:20])}")
        table = table.rename(index=for_spreadsheet).rename_axis("group")
        write_bytes(folder / "groups.csv", table.to_csv().encode())

    def _draw_cost(self, plain: RobustEstimator, folder: Path) -> None:
        """Write cost.csv and cost.png, unless the user interrupts the fits that they take."""
        try:
            points = trade_off.points(self.estimator, plain, self._held_out)
        except Interrupted:
            console.warn("stopped before the figure of what robustness costs; the model is saved")
            return
        write_bytes(folder / "cost.csv", points.to_csv(index=False).encode())
        labels = self._held_out.axis_labels(self.estimator)
        robust_figure.draw(points, self._held_out.plain_title, *labels, folder / "cost.png")
        console.say(f"What robustness costs: {folder / 'cost.png'}")
