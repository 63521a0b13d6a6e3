"""Fitting a classifier under limits, testing it beside the plain model, and saving it."""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from sklearn.base import clone

from saddlekit._files import write_bytes
from saddlekit.algorithms.multipliers import Multipliers
from saddlekit.estimators import notices
from saddlekit.estimators.constrained import ConstrainedClassifier
from saddlekit.experiment import console, model
from saddlekit.experiment.fits import limits_figure
from saddlekit.experiment.fits.base import EstimatorFit
from saddlekit.experiment.fits.held_out import Classification, Part
from saddlekit.experiment.report.text import for_spreadsheet
from saddlekit.experiment.spec import METHOD_KEYS, Spec
from saddlekit.run.result import Result

_SOLVER_KEYS = "epochs iterations seconds tol rtol record_every smoothness checkpoint"
# The figure also tries limits at these shares of the plain model's rate. They were chosen by
# judgement.
_LIMIT_SHARES = (0.1, 0.25, 0.5, 0.75, 1.0)


class ConstrainedFit(EstimatorFit):
    """A run of `sk.ConstrainedClassifier`, which always uses the method of multipliers."""

    unused_keys = (*_SOLVER_KEYS.split(), *METHOD_KEYS)

    def __init__(self, spec: Spec, estimator: ConstrainedClassifier) -> None:
        algo = spec.variant.algo
        if algo.name != "multipliers" or algo.given or spec.variant.steps not in ("tuned", "auto"):
            raise ValueError("problem=constrained has its own solver; leave out algo and steps")
        super().__init__(spec, estimator.set_params(random_state=spec.seed))
        self.algorithm = Multipliers()
        data = self.data
        self._held_out = Classification(data, by_label=False)
        parts = self._held_out.training, self._held_out.test
        # Without groups, `Classification` lets the classes stand in, which means nothing for
        # limits.
        if data.groups is None:
            parts = parts[0]._replace(groups=None), parts[1]._replace(groups=None)
        self._training, self._test = parts
        self.headline = {"accuracy": "higher"} | dict.fromkeys(estimator.limits or {}, "lower")

    def run(self, progress: Callable[[float], Any] | None) -> Result:
        X, y, groups, weights = self._training
        return self.estimator.fit_with_history(X, y, groups, progress, sample_weight=weights)

    def report(self, folder: Path) -> dict[str, float]:
        """Write the model, rates.csv and the figure of the limits, and return the measures."""
        held_out = self._held_out
        fitted = self.estimator
        model.save(
            fitted, self.data, folder / "model", held_out.columns, held_out.class_names(fitted)
        )
        # The plain model is the fit with every limit at 1, which no rate can exceed.
        plain, _ = self._refitted(dict.fromkeys(fitted.limits_, 1.0), confidence=None, cv=None)
        rates = self._rates(fitted).assign(plain=self._rates(plain)["value"])
        accuracy = self._accuracy(fitted)
        plain_accuracy = self._accuracy(plain)
        self._show(rates, accuracy, plain_accuracy)
        texts = {name: rates[name].astype(str).map(for_spreadsheet) for name in ("class", "group")}
        write_bytes(folder / "rates.csv", rates.assign(**texts).to_csv(index=False).encode())
        self._draw(plain, folder)
        console.say(f"Predict with mlflow.pyfunc.load_model({str(folder / 'model')!r})")

        found = {"accuracy": accuracy, "plain_accuracy": plain_accuracy}
        for name, row in _limited_rates(rates).iterrows():
            found |= {f"{name}": row["value"], f"plain_{name}": row["plain"]}
            found[f"training_{name}"] = fitted.rates_[str(name)]
        return found

    def _refitted(self, limits: dict[str, float], **settings: Any) -> tuple[Any, bool]:
        """Fit a copy under other limits, and return it and whether it converged within them.

        Its warnings are withheld, since the user did not ask for this fit.
        """
        other = clone(self.estimator).set_params(limits=limits, **settings)
        X, y, groups, weights = self._training
        with notices.withheld():
            result = other.fit_with_history(X, y, groups, sample_weight=weights)
        return other, result.status == "converged"

    def _accuracy(self, fitted: Any) -> float:
        X, y, _, weights = self._test
        return float(np.average(fitted.predict(X) == y, weights=weights))

    def _rates(self, fitted: Any) -> pd.DataFrame:
        """Return a model's table of rates, with the file's names for the classes.

        They are measured on those held-out rows whose class training saw.
        """
        is_known = np.isin(self._test.y, fitted.classes_)
        rates = fitted.report(*Part(*(None if a is None else a[is_known] for a in self._test)))
        names = zip(
            fitted.classes_.tolist(), self._held_out.class_names(fitted).tolist(), strict=True
        )
        return rates.assign(**{"class": rates["class"].map({"any": "any"} | dict(names))})

    def _show(self, rates: pd.DataFrame, accuracy: float, plain_accuracy: float) -> None:
        """Print the held-out rates, and warn of any that is significantly over its limit."""
        title = self._held_out.plain_title
        about = f"On {len(self._test.y):,} held-out rows"
        if self.estimator.pos_label_ is not None:
            about += f", with {rates['class'].tolist()[0]!r} as the positive class"
            rates = rates.drop(columns="class")
        console.say(f"{about}: accuracy {accuracy:.4f}, and {plain_accuracy:.4f} for {title}.")
        console.table(rates.astype(object).where(rates.notna(), "").to_dict("records"))
        for name, row in _limited_rates(rates).iterrows():
            if row["low"] > row["limit"] >= self.estimator.rates_[str(name)]:
                remedy = "problem.confidence" if self.estimator.cv else "problem.cv"
                console.warn(
                    f"on held-out rows {name} is {row['value']:.3g}, which is over its limit of "
                    f"{row['limit']:g} by more than chance explains. Either the fit followed its "
                    f"own rows, which {remedy} allows for, or these are of another kind."
                )

    def _draw(self, plain: Any, folder: Path) -> None:
        """Write limits.csv and limits.png, unless the user interrupts the fits that they take."""
        try:
            points = pd.DataFrame(self._points(plain))
        except KeyboardInterrupt:
            console.warn("stopped before the figure of what the limits cost; the model is saved")
            return
        write_bytes(folder / "limits.csv", points.to_csv(index=False).encode())
        title = self._held_out.plain_title
        limits_figure.draw(points, self._accuracy(plain), title, folder / "limits.png")
        console.say(f"Accuracy against the limit: {folder / 'limits.png'}")

    def _points(self, plain: Any) -> Iterator[dict[str, Any]]:
        """Yield the figure's points, by varying each limit in turn while the others stay."""
        fitted = self.estimator
        is_met = all(fitted.rates_[name] <= bound for name, bound in fitted.limits_.items())
        for name, own in fitted.limits_.items():
            loosest = plain.rates_[name]
            # A limit that the plain model meets binds only because of the others, if at all.
            if loosest <= own:
                loosest = min(2 * max(own, fitted.rates_[name]), 1.0)
            tried = {own / 2, *(share * loosest for share in _LIMIT_SHARES)}
            for bound in sorted(tried | {own}):
                limits = fitted.limits_ | {name: bound}
                other, met = (fitted, is_met) if bound == own else self._refitted(limits)
                yield {
                    "constraint": name,
                    "limit": bound,
                    "is_this_run": bound == own,
                    "is_met": met,
                    "accuracy": self._accuracy(other),
                    "held_out_value": _limited_rates(self._rates(other))["value"][name],
                }


def _limited_rates(rates: pd.DataFrame) -> pd.DataFrame:
    """Return the rows of a table of rates that have a limit, indexed by its name."""
    return rates.dropna(subset="limit").set_index("constraint")
