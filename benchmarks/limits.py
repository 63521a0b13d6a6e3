"""The classifier under limits: beside fairlearn at equal gaps, and on a million rows."""

import tracemalloc
import warnings
from collections.abc import Callable
from functools import partial
from time import perf_counter
from typing import Any

import numpy as np
import scipy.sparse as sp
from fairlearn import reductions
from sklearn.linear_model import LogisticRegression
from threadpoolctl import threadpool_limits

import saddlekit as sk
from benchmarks import datasets, real_data
from benchmarks.timing import Table, fastest

# fairlearn's bound is on each group's distance from the overall rate.
PEER_BOUND = 0.01
PEER_L2 = 1e-4  # on these sizes, about scikit-learn's default
MOMENTS = {
    "demographic_parity": reductions.DemographicParity,
    "equal_opportunity": reductions.TruePositiveRateParity,
    "equalized_odds": reductions.EqualizedOdds,
}
LABELS = {"demographic_parity": [[0, 1]], "equal_opportunity": [[1]], "equalized_odds": [[0], [1]]}
CASES = [
    ("a9a", "sex", "demographic_parity"),
    ("a9a", "sex", "equal_opportunity"),
    ("a9a", "sex", "equalized_odds"),
    ("a9a", "race", "demographic_parity"),
    ("a9a", "sex × race", "demographic_parity"),
    ("compas", "sex", "demographic_parity"),
    ("compas", "sex", "equalized_odds"),
    ("compas", "race", "demographic_parity"),
    ("compas", "race", "equal_opportunity"),
    ("credit", "sex", "demographic_parity"),
    ("credit", "sex × education", "demographic_parity"),
    ("credit", "sex × education", "equal_opportunity"),
]
MILLION = 1_000_000
DRAWS = 100  # A mean over this many draws or shuffles has a tenth of the error of one.


def beside_fairlearn() -> Table:
    """Our limit is the gap that fairlearn reaches on the training rows.

    Its model is a random mixture. That limit is its gap in expectation, but on the test rows
    it is scored by the predictions that it draws, since those are what its user gets.
    """
    rows = []
    for name, column, kind in CASES:
        train, test = getattr(real_data, name)()
        groups = train.groups[column].to_numpy()
        dense = _dense(train.X)
        peer, theirs = _fit_peer(kind, dense, train.y, groups)
        # BLAS's threads can slow fairlearn severalfold, so it gets the better of its two settings.
        with threadpool_limits(1):
            theirs = min(theirs, _fit_peer(kind, dense, train.y, groups)[1])

        limit = gap(kind, _expected(peer, dense), train.y, groups)
        model = sk.ConstrainedClassifier({kind: limit})
        with_cv = sk.ConstrainedClassifier({kind: limit}, cv=5)
        with warnings.catch_warnings(action="ignore"):  # of small groups, which the table shows
            ours = fastest({"": partial(model.fit, train.X, train.y, groups)}, 2)[""]
            with_cv.fit(train.X, train.y, groups)

        # Each draw gives every row the prediction of one model of the mixture, as `predict` does.
        chances = _expected(peer, _dense(test.X))
        drawn = np.random.default_rng(0).random((DRAWS, len(chances))) < chances
        contenders = [model.predict(test.X)[None], with_cv.predict(test.X)[None], drawn]
        members = test.groups[column].to_numpy()
        gaps = [np.mean([gap(kind, d, test.y, members) for d in each]) for each in contenders]
        rows.append(
            [
                f"{name}, by {column} ({len(set(groups))})",
                f"{kind.replace('_', ' ')} ≤ {limit:.4f}",
                " / ".join(f"{each:.4f}" for each in gaps),
                f"{chance_gap(kind, contenders[0][0], test.y, members):.4f}",
                " / ".join(f"{np.mean(each == test.y):.4f}" for each in contenders),
                f"{ours:.2f} / {theirs:.1f}",
                f"{theirs / ours:.0f}×",
            ]
        )
    header = ["data (groups)", "limit", "test gap", "gap by chance", "test accuracy"]
    header += ["seconds, without cv / fairlearn", "speed-up"]
    title = "ConstrainedClassifier / the same with cv=5 / fairlearn's ExponentiatedGradient"
    return Table(title, header, rows)


def million_rows() -> Table:
    """A group's rows are of one sex, so parity binds whatever their number."""
    X, y, _ = datasets.a9a_drawn(MILLION)
    sex, robust, rows = X[:, [71]].toarray()[:, 0].astype(int), sk.RobustClassifier(), []
    for count in (2, 10, 100):
        groups = sex + 2 * np.random.default_rng(0).integers(count // 2, size=MILLION)
        model = sk.ConstrainedClassifier({"demographic_parity": 0.05})
        fits = {"ours": partial(model.fit, X, y, groups), "robust": partial(robust.fit, X, y)}
        seconds, tenth = fastest(fits, 2), slice(MILLION // 10)
        with warnings.catch_warnings(action="ignore"):
            few = _peak(partial(model.fit, X[tenth], y[tenth], groups[tenth]))
        many = _peak(fits["ours"])
        ours, theirs = seconds["ours"], seconds["robust"]
        cells = f"{ours:.1f}", f"{theirs:.2f}", f"{ours / theirs:.0f}×", f"{few:.0f}", f"{many:.0f}"
        rows.append([str(count), f"{model.rates_['demographic_parity']:.4f}", *cells])
    header = ["groups", "gap", "seconds", "RobustClassifier's seconds", "ratio"]
    header += ["MB at a tenth of the rows", "MB"]
    return Table("Demographic parity within 0.05 on a million rows drawn from a9a", header, rows)


def _fit_peer(kind: str, dense: Any, y: Any, groups: Any) -> tuple[Any, float]:
    """Return fairlearn's fitted mixture, and the seconds that the fit took."""
    base = LogisticRegression(C=1 / (PEER_L2 * len(groups)), max_iter=300)
    peer = reductions.ExponentiatedGradient(base, MOMENTS[kind](difference_bound=PEER_BOUND))
    began = perf_counter()
    peer.fit(dense, y, sensitive_features=groups)
    return peer, perf_counter() - began


def _dense(X: Any) -> Any:
    """fairlearn takes no sparse matrix."""
    return X.toarray() if sp.issparse(X) else X


def _expected(peer: Any, dense: Any) -> Any:
    """Return the probability with which the mixture predicts 1 for each row."""
    weights = peer.weights_[peer.weights_ > 0]
    return sum(weight * peer.predictors_[at].predict(dense) for at, weight in weights.items())


def gap(kind: str, selected: Any, y: Any, groups: Any) -> float:
    """It is counted here, in the same way for every model."""
    gaps = []
    for among in (np.isin(y, each) for each in LABELS[kind]):
        rates = [selected[among & (groups == group)].mean() for group in np.unique(groups[among])]
        gaps.append(max(rates) - min(rates))
    return float(max(gaps))


def chance_gap(kind: str, selected: Any, y: Any, groups: Any) -> float:
    """Return the mean gap when the groups are shuffled among the rows that each rate counts."""
    random = np.random.default_rng(0)
    shuffled = np.unique(groups, return_inverse=True)[1]
    gaps = []
    for _ in range(DRAWS):
        for among in (np.isin(y, each) for each in LABELS[kind]):
            shuffled[among] = random.permutation(shuffled[among])
        gaps.append(gap(kind, selected, y, shuffled))
    return float(np.mean(gaps))


def _peak(fit: Callable[[], object]) -> float:
    """The megabytes that a fit allocates."""
    tracemalloc.start()
    fit()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6
