"""Defaults that suit awkward data, warnings of harmful models, and scorers that can avoid them."""

import pickle
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import scipy.sparse as sp
import sklearn
from sklearn.base import clone
from sklearn.linear_model import Ridge
from sklearn.metrics import log_loss, mean_pinball_loss, recall_score
from sklearn.model_selection import GridSearchCV, GroupKFold, cross_validate
from sklearn.pipeline import make_pipeline

import saddlekit as sk
import samples

pytestmark = pytest.mark.filterwarnings("error::UserWarning", "error::RuntimeWarning")

RNG = np.random.default_rng(0)
N = 6000
X, GROUPS = RNG.normal(size=(N, 4)), np.arange(N) % 3
AMOUNTS = {
    "skewed": np.exp(X[:, 0] / 2 + 0.7 * RNG.normal(size=N)),
    "heavy": 2 * X[:, 0] + RNG.standard_t(2.2, N),
    "mostly zero": (X[:, 0] + RNG.normal(size=N) > 1.5) * RNG.lognormal(0, 0.5, N),
}
SKEWED, IS_RARE = AMOUNTS["skewed"], X[:, 0] + RNG.logistic(size=N) > 4.2
KINDS = ["chi2", "kl", "cvar", "spectral", "group", "regret"]


def fit(model, y):
    return model.fit(X, y, GROUPS if model.uncertainty in ("group", "regret") else None)


@pytest.mark.filterwarnings("ignore:The group")
@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("name", AMOUNTS)
def test_a_default_regressor_keeps_most_of_the_plain_fit(name, kind):
    y = AMOUNTS[name]
    assert fit(sk.RobustRegressor(kind), y).score(X, y) > 0.8 * Ridge().fit(X, y).score(X, y)


@pytest.mark.parametrize("kind", [*KINDS, "wasserstein"])
def test_a_default_classifier_of_a_rare_class_keeps_most_of_the_plain_fit(kind):
    models = sk.RobustClassifier(kind), sk.RobustClassifier("cvar", tail=1)
    ours, plain = (log_loss(IS_RARE, fit(model, IS_RARE).predict_proba(X)) for model in models)
    assert ours < 1.03 * plain


@pytest.mark.parametrize(("kind", "least"), [("chi2", 1), ("kl", 4)])
def test_normal_errors_and_even_classes_keep_the_least_default_penalty(kind, least):
    y = X[:, 0] + np.random.default_rng(1).normal(size=N)
    model = sk.RobustRegressor(kind).fit(X, y)
    assert model.penalty_ == pytest.approx(least * model.scale_**2)
    assert sk.RobustClassifier(kind).fit(X, y > 0.5).penalty_ == 1


def test_a_given_penalty_is_kept_and_its_harm_is_named():
    harm = r"worse than a constant.*rest on about \d+ of 6,000 rows.*raise `penalty`"
    with pytest.warns(UserWarning, match=harm) as caught:
        model = sk.RobustRegressor("kl", penalty=1).fit(X, SKEWED)
    assert (model.penalty_, caught[0].filename) == (1, __file__)
    assert model.score(X, SKEWED) < 0
    with pytest.warns(UserWarning, match="worse than a constant.*lower `radius`"):
        sk.RobustClassifier("kl", radius=0.3).fit(X, IS_RARE)


def test_the_users_own_uneven_weights_are_no_harm():
    weights = np.where(np.arange(N) < 50, 1, 1e-9)
    model = sk.RobustRegressor("cvar").fit(X, AMOUNTS["heavy"], sample_weight=weights)
    assert model.worst_case_weights_[:50].sum() == pytest.approx(1, abs=1e-3)


def test_a_group_that_pays_for_nothing_is_named_and_regret_spares_it(a9a):
    is_woman = a9a.X[:, [71]].toarray()[:, 0] > 0
    sex = np.where(is_woman, "women", "men")
    with pytest.warns(UserWarning, match="'women' pays much more.*regret.*ConstrainedClassifier"):
        worst = sk.RobustClassifier("group").fit(a9a.X, a9a.y, sex)
    regret = sk.RobustClassifier("regret").fit(a9a.X, a9a.y, sex)
    recalls = [recall_score(a9a.y[is_woman], m.predict(a9a.X[is_woman])) for m in (worst, regret)]
    assert recalls[0] < 0.37 < 0.42 < recalls[1]
    sk.RobustClassifier("group").fit(a9a.X, a9a.y, np.c_[is_woman, a9a.y])


def test_the_former_default_ridge_that_flattens_a_quantile_in_large_units_is_named():
    y = 1e4 * AMOUNTS["heavy"]
    with pytest.warns(UserWarning, match="l2=0.001 hides much of what the columns explain"):
        sk.RobustRegressor(loss="quantile", l2=1e-3).fit(X, y)
    assert sk.RobustRegressor(loss="quantile", l2=0).fit(X, y).coef_[0] > 1.9e4


@pytest.mark.parametrize("form", [np.asarray, sp.csr_array])
@pytest.mark.parametrize("offset", [1e3, 1e6, 1e9])
@pytest.mark.parametrize("seed", range(1, 4))
def test_the_certificate_is_about_the_users_model_on_the_users_columns(seed, offset, form):
    rng = np.random.default_rng(seed)
    rows = rng.normal(size=(150, 8))
    y = rows @ rng.normal(size=8) + rng.normal(size=150) > 0
    model = sk.RobustClassifier("cvar", tail=1, l2=0)
    without, rows = model.fit(rows, y).objective_, form(np.c_[rows, rows[:, 0] + offset])
    with warnings.catch_warnings(record=True, action="always") as caught:
        status = model.fit_with_history(rows, y).status
    assert model.objective_ == pytest.approx(log_loss(y, model.predict_proba(rows)), abs=1e-9)
    assert model.objective_ < without + 1e-4
    assert (status == "converged") == (model.duality_gap_ <= model.tol) == (not caught)


@pytest.mark.filterwarnings("ignore::sklearn.exceptions.InconsistentVersionWarning")
@pytest.mark.parametrize("name", ["classifiers-0.1", "estimators-0.2"])
def test_an_earlier_pickle_takes_the_newer_settings(name):
    rows, y = samples.labelled()
    for stored in pickle.loads((Path(__file__).parent / f"stored/{name}.pickle").read_bytes()):
        model = stored[0] if isinstance(stored, tuple) else stored
        assert repr(clone(model)) == repr(model)
        model.set_params(uncertainty="chi2", tail=0.75, radius=0.01, l1=0.01, algorithm=None)
        assert model.fit(rows, y).radius_ == 0.01


def test_the_scorers_agree_with_their_definitions():
    weights, rows = np.arange(N) % 4, np.repeat(np.arange(N), np.arange(N) % 4)
    model, y = Ridge().fit(X, SKEWED), SKEWED
    squares = pd.Series((model.predict(X) - y)[rows] ** 2)
    found = sk.tail_scorer(0.2)(model, X, y, sample_weight=weights)
    assert found == pytest.approx(-squares.nlargest(len(rows) // 5).mean())
    for scorer in (sk.worst_group_scorer(), sk.worst_group_scorer("neg_mean_squared_error")):
        found = scorer(model, X, y, groups=GROUPS, sample_weight=weights)
        assert found == pytest.approx(-squares.groupby(GROUPS[rows]).mean().max())
    absolute = sk.tail_scorer(1 / N, loss=lambda y, predicted: np.abs(y - predicted))
    assert absolute(model, X, y) == pytest.approx(-np.abs(model.predict(X) - y).max())

    labels, whole = np.where(IS_RARE, "yes", "no"), sk.tail_scorer(1)
    model = sk.RobustClassifier().fit(X, labels)
    assert whole(model, X, labels) == pytest.approx(-log_loss(labels, model.predict_proba(X)))
    model = make_pipeline(sk.RobustRegressor(loss="quantile", quantile=0.9)).fit(X, y)
    pinball = sk.tail_scorer(1, loss=lambda y, at: np.maximum(0.9 * (y - at), 0.1 * (at - y)))
    assert pinball(model, X, y) == pytest.approx(-mean_pinball_loss(y, model.predict(X), alpha=0.9))


def test_a_search_by_the_worst_group_prefers_robustness_and_one_by_the_mean_does_not():
    is_minority = np.arange(900) % 10 == 0
    rows = pd.DataFrame({"x": X[:900, 0], "minority": is_minority})
    y = np.where(is_minority, 3, 1) * rows["x"] + 0.3 * X[:900, 1]
    scoring = {"worst": sk.worst_group_scorer(column="minority"), "tail": sk.tail_scorer(0.05)}
    grid = {"radius": [1e-4, 0.5]}
    search = GridSearchCV(sk.RobustRegressor(), grid, scoring=scoring | {"mean": "r2"}, refit=False)
    results = pickle.loads(pickle.dumps(search)).fit(rows, y).cv_results_
    ranks = [results[f"rank_test_{name}"].tolist() for name in ("worst", "tail", "mean")]
    assert ranks == [[2, 1], [2, 1], [1, 2]]


def test_routed_groups_reach_the_splitter_and_the_scorer_without_a_warning():
    model, y, groups = sk.RobustClassifier("cvar"), X[:, 0] + X[::-1, 1] > 0, np.arange(N) % 6
    options = {"cv": GroupKFold(2), "scoring": sk.worst_group_scorer("accuracy")}
    with sklearn.config_context(enable_metadata_routing=True):
        found = cross_validate(model, X, y, params={"groups": groups}, **options)
    train, test = next(GroupKFold(2).split(X, y, groups))
    hits = pd.Series(model.fit(X[train], y[train]).predict(X[test]) == y[test])
    assert found["test_score"][0] == pytest.approx(hits.groupby(groups[test]).mean().min())
    with pytest.raises(ValueError, match=r"got no groups.*enable_metadata_routing"):
        options["scoring"](model, X, y)
