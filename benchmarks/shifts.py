"""Whether robustness helps on real data whose test rows come from a later time or another place.

The bicycles are Fanaee-T and Gama's (2013), the trading is LeBaron and Weigend's (1998), and the
wages are from the Current Population Survey. All three come with ISLP, the package of James,
Witten, Hastie, Tibshirani and Taylor's book.
"""

from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import scipy.sparse as sp
import sklearn
from sklearn.base import clone, is_classifier
from sklearn.model_selection import GridSearchCV, GroupKFold

import saddlekit as sk
from benchmarks.real_data import wheel_table
from benchmarks.timing import Table
from saddlekit.estimators import notices
from saddlekit.estimators.settings import setting_of

ISLP = "islp==0.6.0", "ca772cecca1747a2f84ee799a5503ddddbdf0e98f90c235494790c1d036c694b"
_LARGE_GROUP = 100  # rows; smaller countries of birth are pooled
_RESAMPLES = 200
_NO_EFFECT = 0.01  # a coefficient, of columns whose size is about 1

L2 = {"l2": [1e-4, 1e-3, 1e-2, 1e-1]}
PLAIN: list[dict[str, Any]] = [{"uncertainty": ["cvar"], "tail": [1.0]}]
ROBUST: list[dict[str, Any]] = [
    {"uncertainty": ["cvar"], "tail": [0.75, 0.5, 0.2]},
    {"uncertainty": ["chi2", "kl"], "radius": [0.01, 0.1]},
    {"uncertainty": ["spectral"], "aversion": [1.5, 3]},
    {"uncertainty": ["group", "regret"]},
]
MOVED: list[dict[str, Any]] = [{"uncertainty": ["wasserstein"], "radius": [0.003, 0.03]}]


class Shift(NamedTuple):
    model: Any
    X: Any
    y: Any
    groups: Any
    is_test: Any


def bicycles() -> Shift:
    """Hourly rentals in Washington. The groups are months."""
    table = wheel_table(*ISLP, "ISLP/data/Bikeshare.csv")
    hours = table["hr"].astype(str) + "/" + table["workingday"].astype(str)
    X = table[["temp", "hum", "windspeed", "weathersit"]].assign(hours=hours)
    is_test = ~table["mnth"].isin(table["mnth"].unique()[:6])
    return _regression(X, table["bikers"], table["mnth"], is_test)


def trading() -> Shift:
    """The log of a day's volume in New York, from the five days before. The groups are years."""
    table = wheel_table(*ISLP, "ISLP/data/NYSE.csv")
    X = table[["DJ_return", "log_volume", "log_volatility"]].shift(range(1, 6))[5:]
    years = table["date"].str[:4].astype(int)[5:]
    return _regression(X, table["log_volume"][5:], years, years >= 1980)


def wages() -> Shift:
    """Of men in the Mid-Atlantic states. The groups are a year's levels of education."""
    table = wheel_table(*ISLP, "ISLP/data/Wage.csv")
    X = table[["age", "maritl", "race", "education", "jobclass", "health"]]
    groups = table["year"].astype(str) + table["education"]
    return _regression(X.assign(squares=X["age"] ** 2), table["wage"], groups, table["year"] > 2006)


def births() -> Shift:
    """a9a without its countries. The groups are sex × race in training, and then the countries."""
    data = sk.load_dataset("a9a")
    X, y = sp.vstack([data.X, data.X_test], "csr"), np.r_[data.y, data.y_test]
    is_known = X[:, 82:].sum(axis=1) > 0
    X, y = X[is_known], y[is_known]
    country, race = (X[:, columns].argmax(axis=1) for columns in (slice(82, None), slice(66, 71)))
    country[np.bincount(country)[country] < _LARGE_GROUP] = -1
    groups = np.where(country == 0, 2 * race + X[:, [71]].toarray()[:, 0], country)
    return Shift(sk.RobustClassifier(), X[:, :82], y, groups, country != 0)


SHIFTS = {
    "bicycles, January–June to July–December": bicycles,
    "trading, 1962–79 to 1980–86": trading,
    "wages, 2003–06 to 2007–09": wages,
    "a9a, born in the US to born abroad": births,
}


def measure() -> Table:
    rows = []
    for name, make in SHIFTS.items():
        shift = make()
        for aim, (plain, robust) in _chosen(shift).items():
            before, after = (_losses(model, shift) for model in (plain, robust))
            groups = pd.factorize(np.asarray(shift.groups)[shift.is_test])[0]
            worst = [_worst(aim, losses, groups) for losses in (before, after)]
            cells = [
                f"{old:.4g} → {new:.4g}" for old, new in (worst, (before.mean(), after.mean()))
            ]
            change = f"{worst[1] / worst[0] - 1:+.1%} ({_interval(aim, before, after, groups)})"
            rows.append([name, aim, _title(robust), cells[0], change, cells[1]])
    header = ["data", "worst case", "chosen", "worst-case loss, plain → chosen"]
    header += ["change (95% interval)", "mean loss, plain → chosen"]
    return Table("Test losses under a natural shift", header, rows)


def _chosen(shift: Shift) -> dict[str, list[Any]]:
    """For each aim, the best plain model and the best of all, by folds of whole training groups."""
    X, y, groups = (part[~shift.is_test] for part in shift[1:4])
    grid = [part | L2 for part in PLAIN + ROBUST + MOVED * is_classifier(shift.model)]
    aims = {"worst group": sk.worst_group_scorer(), "worst tenth": sk.tail_scorer(0.1)}
    search = GridSearchCV(shift.model, grid, scoring=aims, refit=False, cv=GroupKFold(4))
    with sklearn.config_context(enable_metadata_routing=True), notices.withheld():
        results = search.fit(X, y, groups=groups).cv_results_

        def best(scores: Any) -> Any:
            return clone(shift.model).set_params(**results["params"][scores.argmax()])

        scores = {aim: results[f"mean_test_{aim}"] for aim in aims}
        return {
            aim: [best(own[:count]).fit(X, y, groups) for count in (len(L2["l2"]), None)]
            for aim, own in scores.items()
        }


def _regression(features: pd.DataFrame, y: pd.Series, groups: pd.Series, is_test: Any) -> Shift:
    X, is_test = pd.get_dummies(features).to_numpy(float), np.asarray(is_test)
    spreads = X[~is_test].std(axis=0)
    X = X / np.where(spreads > 0, spreads, 1)
    return Shift(sk.RobustRegressor(), X, y.to_numpy(float), groups.to_numpy(), is_test)


def _losses(model: Any, shift: Shift) -> Any:
    """The test rows' log losses or squared errors."""
    X, y = shift.X[shift.is_test], shift.y[shift.is_test]
    if is_classifier(model):
        return np.logaddexp(0, -y * model.decision_function(X))
    return (model.predict(X) - y) ** 2


def _worst(aim: str, losses: Any, groups: Any) -> float:
    if aim == "worst tenth":
        return float(np.sort(losses)[-len(losses) // 10 :].mean())
    return float(pd.Series(losses).groupby(groups).mean().max())


def _interval(aim: str, before: Any, after: Any, groups: Any) -> str:
    """By a paired bootstrap of the test rows."""
    draws = np.random.default_rng(0).integers(len(groups), size=(_RESAMPLES, len(groups)))
    ratios = [
        _worst(aim, after[at], groups[at]) / _worst(aim, before[at], groups[at]) for at in draws
    ]
    return " to ".join(f"{ratio - 1:+.1%}" for ratio in np.quantile(ratios, [0.025, 0.975]))


def _title(model: Any) -> str:
    if model.uncertainty == "cvar" and model.tail == 1:
        return "the plain model"
    setting = setting_of(model)
    title = model.uncertainty + (f", {setting} {getattr(model, setting):g}" if setting else "")
    return title + ": the zero model" * bool(np.abs(model.coef_).max() < _NO_EFFECT)
