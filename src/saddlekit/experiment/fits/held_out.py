"""A data set as an estimator takes it, and how a fitted model does on its held-out rows."""

from abc import ABC, abstractmethod
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import scipy.sparse as sp
from sklearn.base import is_regressor

from saddlekit._vectors import Array
from saddlekit.data import Dataset
from saddlekit.estimators.regressor import LOSSES
from saddlekit.estimators.rows import Rows
from saddlekit.estimators.uncertainties import UNCERTAINTIES
from saddlekit.losses import Loss

# The tail is this share of the rows, unless the model has a tail of its own. The share was chosen
# by judgement.
_DEFAULT_TAIL = 0.1
_LOSS_NAMES = {"log": "log loss", "huber": "Huber loss", "quantile": "pinball loss"}


class Part(NamedTuple):
    """The training rows or the test rows of a data set. `groups` and `weights` may be None."""

    X: Any
    y: Any
    groups: Any
    weights: Any


class HeldOut(ABC):
    """A data set's two parts, and the measures of a model on the held-out one.

    A method measures the model `fitted`. Where it also takes `robust`, that model's settings say
    what is measured, so that a plain model and a robust one are judged alike.

    Args:
        data: A data set with held-out rows.
        by_label: Whether a classifier's groups are crossed with its classes.

    Attributes:
        plain_title: What readers are told the plain model is.
        kind: What the groups are called, which is "classes" if the data has no groups.
        columns: The columns of a sparse matrix that training uses, which are all that both parts
            keep. It is None for a dense matrix.
        training: The training rows, without any of weight 0.
        test: The held-out rows, without any of weight 0.
    """

    plain_title: str

    def __init__(self, data: Dataset, by_label: bool) -> None:
        self._data = data
        self._by_label = by_label
        self.kind = "classes" if data.groups is None else "groups"
        self.columns = np.union1d(data.X.indices, [0]) if sp.issparse(data.X) else None
        self.training = self._part(data.X, data.y, data.groups, data.weights)
        self.test = self._part(data.X_test, data.y_test, data.groups_test, data.weights_test)

    @abstractmethod
    def losses(self, fitted: Any, robust: Any) -> Array:
        """Return the loss of each held-out row."""

    @abstractmethod
    def summary(self, fitted: Any, robust: Any) -> dict[str, float]:
        """Return the model's measures on the held-out rows, by name."""

    @abstractmethod
    def headline(self, robust: Any) -> dict[str, str]:
        """Return the measures of `summary` that show what robustness gains, and then costs."""

    @abstractmethod
    def by_group(self, fitted: Any) -> pd.DataFrame:
        """Return a row for each held-out group, with its size and the model's measures on it."""

    def class_names(self, fitted: Any) -> Any:
        """Return the file's names for the model's classes, or None for a regressor."""
        return None

    def worst_case(self, fitted: Any, robust: Any) -> float:
        """Return the robust model's objective on the held-out rows, less its l2 and l1 terms."""
        kind = UNCERTAINTIES[robust.uncertainty]
        settings = {key: getattr(robust, f"{key}_", getattr(robust, key)) for key in kind.settings}
        # A group that training lacked gets the mean of the other groups' baselines.
        if kind.needs_baselines:
            known = robust.baselines_.reindex(self._rows.names)
            settings["baselines"] = known.fillna(robust.baselines_.mean()).to_numpy()
        worst = self._worst(self.losses(fitted, robust), robust.uncertainty, **settings)
        if kind.distance:
            worst += robust.radius_ * self._lipschitz(robust) * np.linalg.norm(fitted.coef_)
        return worst

    def mean_and_worst(self, fitted: Any, robust: Any) -> tuple[float, float]:
        """Return the mean loss, and that of the worst group or else of the tail."""
        losses = self.losses(fitted, robust)
        worst = self._worst(losses, "group") if _has_groups(robust) else self._tail(losses, robust)
        return self._mean(losses), worst

    def description(self, robust: Any) -> str:
        """Describe the held-out rows, their groups and their tail in a phrase."""
        names = self._rows.names
        groups = "" if names is None else f", in {len(names)} {self.kind}"
        return (
            f"{self._rows.n:,} held-out rows{groups}, with the {_tail_in_words(robust)} as the tail"
        )

    def axis_labels(self, robust: Any) -> tuple[str, str]:
        """Return the labels for the two values of `mean_and_worst`."""
        where = "worst group" if _has_groups(robust) else _tail_in_words(robust)
        loss = _LOSS_NAMES.get(getattr(robust, "loss", "log"), "error²/2")
        return f"mean {loss} of the held-out rows", f"mean {loss} of their {where}"

    @abstractmethod
    def _targets_and_groups(self, y: Any, groups: Any) -> tuple[Any, Any]:
        """Return one part's targets and groups as the estimator is to be given them."""

    def _lipschitz(self, robust: Any) -> float:
        """Return the loss's Lipschitz constant in the score."""
        return 1.0

    def _part(self, X: Any, y: Any, groups: Any, weights: Any) -> Part:
        """Return one part with only the used columns, and without its rows of weight 0."""
        X = X if self.columns is None else X[:, self.columns]
        part = Part(X, *self._targets_and_groups(y, groups), weights)
        if weights is None or weights.all():
            return part
        if not weights.any():
            raise ValueError("data.weight is 0 in every training row, or in every held-out row")
        return Part(*(None if field is None else field[weights > 0] for field in part))

    def _file_labels(self, y: Any) -> Any:
        """Translate encoded labels back to the file's own."""
        names = self._data.classes
        return y if names is None else names[np.searchsorted(np.unique(self._data.y), y)]

    @cached_property
    def _rows(self) -> Rows:
        return Rows(*self.test)

    def _worst(self, losses: Array, kind: str, **settings: Any) -> float:
        """Return the worst case of these losses under one kind of uncertainty."""
        uncertainty = self._rows.uncertainty(kind, **settings)
        return uncertainty.worst_case(uncertainty.risks(losses))

    def _tail(self, losses: Array, robust: Any) -> float:
        """Return the mean of the largest losses, which is their CVaR."""
        return self._worst(losses, "cvar", tail=_tail_of(robust))

    def _mean(self, values: Array) -> float:
        return float(np.average(values, weights=self._rows.counts))

    def _group_means(self, **columns: Array) -> pd.DataFrame:
        """Return each group's count of rows and its mean of each of these columns."""
        groups: Any = self._rows.uncertainty("group")
        means = {name: groups.risks(values) for name, values in columns.items()}
        return pd.DataFrame({"rows": np.bincount(groups.groups), **means}, self._rows.names)


class Classification(HeldOut):
    """The held-out measures of a classifier, which are its accuracy and its log loss."""

    plain_title = "plain logistic regression"

    def class_names(self, fitted: Any) -> Any:
        return self._file_labels(fitted.classes_)

    def losses(self, fitted: Any, robust: Any) -> Array:
        is_true = self.test.y[:, None] == fitted.classes_
        return -np.log((fitted.predict_proba(self.test.X) * is_true).sum(axis=1).clip(1e-300))

    def summary(self, fitted: Any, robust: Any) -> dict[str, float]:
        groups = self.by_group(fitted)
        losses = self.losses(fitted, robust)
        return {
            "accuracy": self._mean(self._hits(fitted)),
            "worst_group_accuracy": groups["accuracy"].min(),
            "log_loss": self._mean(losses),
            "tail_log_loss": self._tail(losses, robust),
            "worst_group_log_loss": groups["log_loss"].max(),
        }

    def headline(self, robust: Any) -> dict[str, str]:
        return {"worst_group_accuracy": "higher", "accuracy": "higher", "tail_log_loss": "lower"}

    def by_group(self, fitted: Any) -> pd.DataFrame:
        return self._group_means(accuracy=self._hits(fitted), log_loss=self.losses(fitted, fitted))

    def _hits(self, fitted: Any) -> Array:
        """Return 1 for each held-out row that is classified correctly, and 0 for the others."""
        return (fitted.predict(self.test.X) == self.test.y).astype(float)

    def _targets_and_groups(self, y: Any, groups: Any) -> tuple[Any, Any]:
        """Return the labels and the groups, for which the classes stand in if there are none."""
        labels = self._file_labels(y).astype(str)
        if groups is None:
            return y, labels
        return y, groups + " / " + labels if self._by_label else groups


class Regression(HeldOut):
    """The held-out measures of a regressor, which are its errors and any pinball loss."""

    plain_title = "ridge regression"

    def losses(self, fitted: Any, robust: Any) -> Array:
        return self._loss(robust).values(fitted.predict(self.test.X)[None])

    def summary(self, fitted: Any, robust: Any) -> dict[str, float]:
        errors = self._errors(fitted)
        found = {"mae": self._mean(errors), "rmse": self._mean(errors**2) ** 0.5}
        found["tail_rmse"] = self._tail(errors**2, robust) ** 0.5
        if robust.loss == "quantile":
            found["pinball_loss"] = self._mean(self.losses(fitted, robust))
            found["coverage"] = self._mean(self.test.y <= fitted.predict(self.test.X))
        if self.test.groups is not None:
            found["worst_group_rmse"] = self.by_group(fitted)["rmse"].max()
        return found

    def headline(self, robust: Any) -> dict[str, str]:
        names = ["pinball_loss"] if robust.loss == "quantile" else []
        names += [] if self.test.groups is None else ["worst_group_rmse"]
        return dict.fromkeys([*names, "tail_rmse", "rmse"], "lower")

    def by_group(self, fitted: Any) -> pd.DataFrame:
        errors = self._errors(fitted)
        table = self._group_means(mae=errors, rmse=errors**2)
        return table.assign(rmse=table["rmse"] ** 0.5)

    def _loss(self, robust: Any) -> Loss:
        return LOSSES[robust.loss].make(self.test.y, robust.delta_, robust.quantile)

    def _lipschitz(self, robust: Any) -> float:
        return self._loss(robust).lipschitz

    def _errors(self, fitted: Any) -> Array:
        return np.abs(fitted.predict(self.test.X) - self.test.y)

    def _targets_and_groups(self, y: Any, groups: Any) -> tuple[Any, Any]:
        amounts = self._file_labels(y)
        if amounts.dtype.kind not in "biuf":
            raise ValueError(
                f"the regressor needs numbers, but the target holds {str(amounts[0])!r}"
            )
        return amounts.astype(float), groups


def held_out_of(estimator: Any, data: Dataset, by_label: bool) -> HeldOut:
    """Return the `HeldOut` that suits an estimator, with the right title for its plain model."""
    held_out = (Regression if is_regressor(estimator) else Classification)(data, by_label)
    if is_regressor(estimator) and estimator.loss == "quantile":
        held_out.plain_title = "plain quantile regression"
    elif is_regressor(estimator) and estimator.l1:
        held_out.plain_title = "the elastic net"
    return held_out


def _has_groups(robust: Any) -> bool:
    return UNCERTAINTIES[robust.uncertainty].needs_groups


def _tail_of(robust: Any) -> float:
    """Return the share of rows in the tail, which is the model's own if it is CVaR below 1."""
    tail = getattr(robust, "tail_", robust.tail) if robust.uncertainty == "cvar" else None
    return tail if tail and tail < 1 else _DEFAULT_TAIL


def _tail_in_words(robust: Any) -> str:
    return f"worst {100 * _tail_of(robust):g}%"
