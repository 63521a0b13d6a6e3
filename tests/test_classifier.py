import pickle
import tracemalloc
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import scipy.sparse as sp
import sklearn
from numpy.testing import assert_allclose
from sklearn import datasets
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import GridSearchCV
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

import convex
import saddlekit as sk
import samples
from saddlekit.designs import DenseDesign
from saddlekit.estimators.objective import Objective
from saddlekit.losses import Logistic, Softmax
from saddlekit.problems.uncertainty import ChiSquare

pytestmark = pytest.mark.filterwarnings("error::saddlekit.ConvergenceWarning")
A, B = samples.labelled(200)


def data_sets():
    X, y = datasets.make_classification(200, 6, flip_y=0.1, random_state=1)
    rare = datasets.make_classification(400, 5, weights=[0.98], flip_y=0, random_state=2)
    wide = sp.random_array((100, 700), density=0.02, rng=0, format="csr")
    return {
        "tiny": (X[:10], y[:10]),
        "rare": rare,
        "scales": (X * np.logspace(0, 5, 6) + np.logspace(5, 0, 6), y),
        "outliers": (np.c_[X, (y - 0.5 + X[::-1, 0]) * np.r_[1e4, np.ones(199)]], y),
        "wine": datasets.load_wine(return_X_y=True),
        "wide": (wide, np.arange(100) % 2),
    }


DATA = data_sets()


def fitted(uncertainty, X, y, groups, **settings):
    model = sk.RobustClassifier(uncertainty, **settings)
    return model.fit(X, y, groups if uncertainty == "group" else None)


@pytest.mark.parametrize("uncertainty", ["chi2", "cvar", "group", "kl"])
@pytest.mark.parametrize("name", DATA)
def test_default_settings_reach_the_optimum_of_cvxpy(name, uncertainty):
    X, y = DATA[name]
    groups = 2 * y + np.arange(len(y)) // 2 % 2
    model = fitted(uncertainty, X, y, groups)
    reached, best = convex.reached(model, X, y, groups), convex.least(model, X, y, groups)
    assert reached == pytest.approx(model.objective_, abs=1e-6)
    assert -1e-6 < reached - best < min(1e-4, model.duality_gap_ + 1e-6)


@pytest.mark.parametrize(
    ("uncertainty", "optimum"), [("chi2", 0.42254385), ("cvar", 0.43888515), ("group", 0.43460837)]
)
def test_the_a9a_optima(a9a, uncertainty, optimum):
    groups = np.c_[a9a.X[:, [72]].toarray(), a9a.y]
    model = fitted(uncertainty, a9a.X, a9a.y, groups, fit_intercept=False)
    assert model.objective_ == pytest.approx(optimum, abs=1e-4)


@pytest.mark.parametrize("classes", [2, 3])
def test_the_whole_tail_is_plain_logistic_regression(classes):
    y = np.array(["b", "a", "c"])[(B > 0) + (classes - 2) * (A[:, 0] > 0)]
    ours = sk.RobustClassifier("cvar", tail=1, l2=0.01, tol=1e-10).fit(A, y)
    theirs = LogisticRegression(C=0.5, tol=1e-10, max_iter=1000).fit(A, y)
    assert_allclose(ours.predict_proba(A), theirs.predict_proba(A), atol=1e-4)


@pytest.mark.parametrize("name", samples.NAMES[1:])
def test_first_order_solvers_reach_the_same_objective(name):
    X, y = DATA["wine"]
    model = sk.RobustClassifier(algorithm=samples.automatic(name), random_state=0).fit(X, y)
    assert model.objective_ == pytest.approx(sk.RobustClassifier().fit(X, y).objective_, abs=1e-4)


@pytest.mark.parametrize("l2", [1e-2, 0])
@pytest.mark.parametrize("classes", [2, 4])
def test_a_gap_within_its_goal_is_a_bound(classes, l2):
    rng = np.random.default_rng(0)
    y = (A[:, 0] + rng.normal(size=200) > 0) + (classes - 2) * (B > 0)
    problem = Objective(
        DenseDesign(np.c_[A * [1, 30, 0.1, 1, 1], np.ones(200)]),
        Logistic(2 * y - 1) if classes == 2 else Softmax(y),
        ChiSquare(200, 200),
        l2 * np.r_[np.ones(5), 0],
        has_intercept=True,
    )
    best = sk.solve(problem, tol=1e-11)
    intercepts = np.arange(problem.x_size) % 6 == 5
    for distance in np.logspace(-4, -1, 7):
        for moved in (intercepts, ~intercepts):
            x = best.x + distance * moved * rng.normal(size=problem.x_size)
            point, error = sk.Pair(x, best.y), problem.worst_case(x) - problem.worst_case(best.x)
            assert problem.certified_gap(point, 0.9 * error) > 0.9 * error
            assert 0.999 * error <= problem.certified_gap(point, 2 * error) <= 2 * error
            assert 0.999 * error <= problem.certified_gap(point, np.inf) <= 1.2 * error


@pytest.mark.parametrize("l2", [1e-3, 0])
@pytest.mark.parametrize("uncertainty", ["chi2", "cvar", "group"])
@pytest.mark.parametrize("size", [1e5, 1e12])
def test_a_far_outlier_never_gives_a_wrong_answer_in_silence(size, uncertainty, l2):
    def fit(outlier):
        X = np.c_[A[:, 1:], np.r_[outlier * B[0], B[1:] + A[1:, 0]]]
        return fitted(uncertainty, X, B, np.arange(200) % 3, l2=l2).objective_

    with warnings.catch_warnings(record=True, action="always") as caught:
        far = fit(size)
    # Both outliers are classified with no loss to speak of.
    assert far == pytest.approx(fit(100), abs=1e-4) or (caught and size > 1e5)


@pytest.mark.parametrize("form", [np.asarray, sp.csr_array])
@pytest.mark.parametrize(
    "change",
    [
        lambda X: X * [1e-200, 1e-9, 1, 1e12, 1e200],
        lambda X: X + np.array([0, 1e9, -1e6, 0, 5]),
        lambda X: np.c_[np.zeros(200), X, X[:, :2], np.full(200, 0.1)],
    ],
    ids=["scales", "offsets", "repeats"],
)
def test_without_a_ridge_the_columns_units_change_nothing(change, form):
    plain = sk.RobustClassifier(l2=0, tol=1e-9).fit(A, B)
    changed = sk.RobustClassifier(l2=0, tol=1e-9).fit(form(change(A)), B)
    assert_allclose(changed.predict_proba(form(change(A))), plain.predict_proba(A), atol=1e-3)


@pytest.mark.parametrize("classes", [2, 3])
def test_a_column_that_parts_the_classes_needs_no_ridge(classes):
    y = (B > 0) + (classes - 2) * (np.arange(200) % 5 == 0) * (B > 0)
    X = np.c_[A, (y == 1) & (np.arange(200) < 20)]
    found = sk.RobustClassifier(l2=0).fit(X, y).objective_
    assert found == pytest.approx(sk.RobustClassifier(l2=1e-9).fit(X, y).objective_, abs=1e-4)


def test_empty_columns_cost_only_their_coefficients():
    narrow, y = sp.csr_array(A), (B > 0) + (A[:, 0] > 0) * 1
    wide = sp.csr_array((narrow.data, narrow.indices * 400_000, narrow.indptr), (200, 2_000_000))
    expected = sk.RobustClassifier().fit(narrow, y)
    sk.RobustClassifier().fit(wide, y)  # so that nothing compiles below
    tracemalloc.start()
    model = sk.RobustClassifier().fit(wide, y)
    scores, peak = model.decision_function(wide), tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < model.coef_.nbytes + 1e6
    assert_allclose(scores, expected.decision_function(narrow))
    assert_allclose(model.coef_[:, ::400_000], expected.coef_)


@pytest.mark.filterwarnings("ignore::sklearn.exceptions.InconsistentVersionWarning")
def test_classifiers_that_the_first_release_pickled_predict_and_refit():
    X, y = samples.labelled()
    stored = Path(__file__).parent / "stored/classifiers-0.1.pickle"
    for model in pickle.loads(stored.read_bytes()):
        objective, chances = model.objective_, model.predict_proba(X)
        assert model.score(X, y) > 0.75
        assert model.fit(X, y).objective_ == pytest.approx(objective, abs=1e-4)
        assert_allclose(model.predict_proba(X), chances, atol=0.02)


def test_weights_point_at_the_hard_rows_and_groups():
    flipped, groups = (
        B * np.where(np.arange(200) < 12, -1, 1),
        np.repeat(["noisy", "fine"], [40, 160]),
    )
    model = sk.RobustClassifier("group").fit(pd.DataFrame(A), flipped, groups)
    assert model.group_weights_.idxmax() == "noisy"
    assert model.worst_case_weights_[:40].sum() == pytest.approx(model.group_weights_["noisy"])
    model = sk.RobustClassifier().fit(A, flipped)
    assert model.worst_case_weights_.sum() == pytest.approx(1)
    assert model.worst_case_weights_.argmax() == (flipped * model.decision_function(A)).argmin()


def test_groups_pass_through_a_pipeline_and_a_search():
    groups, model = A[:, 0] > 0, sk.RobustClassifier("group")
    search = GridSearchCV(
        make_pipeline(StandardScaler(), model), {"robustclassifier__l2": [1e-3, 0.1]}, cv=2
    )
    assert search.fit(A, B, robustclassifier__groups=groups).best_score_ > 0.75
    with sklearn.config_context(enable_metadata_routing=True):
        assert len(search.fit(A, B, groups=groups).best_estimator_[-1].group_weights_) == 2
    with pytest.raises(ValueError, match="enable_metadata_routing"):
        model.fit(A, B)


def test_a_zero_model_and_a_short_fit_are_reported():
    with pytest.warns(sk.ZeroModelWarning, match="raise `tail`"):
        assert_allclose(sk.RobustClassifier("cvar", tail=0.05).fit(A, B).coef_, 0, atol=1e-3)
    with pytest.warns(sklearn.exceptions.ConvergenceWarning, match="short of tol"):
        sk.RobustClassifier("cvar", max_epochs=6, tol=1e-12).fit(A, B)
    with warnings.catch_warnings(action="error"):
        sk.RobustClassifier("cvar").fit(A, B)


@pytest.mark.parametrize(
    ("settings", "groups", "message"),
    [
        ({"uncertainty": "tv"}, None, "uncertainty must be one of chi2, cvar, group, kl"),
        ({"tail": 2}, None, r"tail must be a number in \(0, 1\]"),
        ({"uncertainty": "group"}, [1, 2], "each of 200 rows"),
        ({"uncertainty": "group"}, ["a"] * 199 + [None], r"groups\[199\] is missing"),
    ],
)
def test_bad_settings_are_named(settings, groups, message):
    with pytest.raises(ValueError, match=message):
        sk.RobustClassifier(**settings).fit(A, B, groups)
