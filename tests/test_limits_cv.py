"""ConstrainedClassifier on new rows: `cv`, the warning without it, and the scorer of limits."""

import doctest
import warnings

import numpy as np
import pytest
import scipy.sparse as sp
import sklearn
from sklearn import model_selection
from sklearn.linear_model import LogisticRegression
from sklearn.metrics import balanced_accuracy_score
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

import saddlekit as sk
from rates import counted, people
from saddlekit.estimators.constrained import scorer

pytestmark = pytest.mark.filterwarnings("error::UserWarning")
MISSES = {"false_negative_rate": 0.1}


def wide(n, groups=2, seed=0, noise=60):
    """These are the rows of `people`, with further columns that say nothing."""
    X, y, group = people(n, groups, seed)
    return np.column_stack([X, np.random.default_rng([seed, 1]).normal(size=(n, noise))]), y, group


def on_new_rows(limits, rows, groups, noise, fits, **settings):
    """Return each limit's value in the population for each fit, and the mean accuracy there."""
    X, y, group = wide(40_000, groups, 10**6, noise)
    values = []
    accuracy = 0
    for seed in range(fits):
        model = sk.ConstrainedClassifier(limits, **settings).fit(*wide(rows, groups, seed, noise))
        assert all(model.rates_[name] <= limit for name, limit in limits.items())
        selected = model.predict(X)
        values.append([counted(name, selected, y, group) for name in limits])
        accuracy += np.mean(selected == y) / fits
    return np.array(values), accuracy


def test_cv_keeps_a_limit_that_a_fit_without_it_breaks_and_warns_of():
    with pytest.warns(UserWarning, match="with 65 columns: .* Set cv=5"):
        without, _ = on_new_rows(MISSES, 500, 2, 60, 3)
    values, accuracy = on_new_rows(MISSES, 500, 2, 60, 8, cv=5)
    assert 0.06 < values.mean() < 0.115 < 0.2 < without.mean()
    assert accuracy > 0.62  # A constant that meets the limit has 0.43.


@pytest.mark.release
@pytest.mark.filterwarnings("ignore:.* too small for")
@pytest.mark.parametrize(
    ("limits", "rows", "groups", "noise"),
    [
        (MISSES, 600, 2, 0),
        ({"false_positive_rate": 0.05}, 1000, 2, 60),
        ({"false_discovery_rate": 0.15}, 2000, 2, 60),
        ({"demographic_parity": 0.05}, 2000, 2, 60),
        ({"demographic_parity": 0.08}, 3000, 5, 10),
        ({"equal_opportunity": 0.06}, 2000, 2, 60),
        ({"equalized_odds": 0.1, "selection_rate": 0.3}, 4000, 3, 20),
    ],
)
def test_the_limits_hold_on_average(limits, rows, groups, noise):
    values, accuracy = on_new_rows(limits, rows, groups, noise, 60, cv=5)
    errors = values.std(axis=0) / np.sqrt(60)
    assert (values.mean(axis=0) <= np.array(list(limits.values())) + 2 * errors).all()
    assert accuracy > 0.68  # The best constant has 0.57.


def test_the_threshold_is_that_of_scikit_learns_out_of_fold_scores():
    X, y, _ = wide(800, noise=20)
    folds = model_selection.KFold(4)
    peer = LogisticRegression(C=1 / (1e-3 * 600), tol=1e-8)
    scores = model_selection.cross_val_predict(peer, X, y, cv=folds, method="decision_function")
    threshold = np.quantile(scores[y == 1], 0.1)
    expected = peer.set_params(C=1 / (1e-3 * 800)).fit(X, y).decision_function(X) > threshold
    model = sk.ConstrainedClassifier(MISSES, cv=folds).fit(X, y)
    assert np.mean(model.predict(X) == expected) > 0.98


def test_groups_too_small_for_any_model_are_named_with_the_gap_to_expect():
    X, _, groups = people(100_000, groups=8, seed=1)
    model = sk.ConstrainedClassifier({"demographic_parity": 0.05}, cv=5)
    with pytest.warns(UserWarning, match="too small .* even with cv: expect about 0.1"):
        model.fit(*people(900, groups=8))
    gap = counted("demographic_parity", model.predict(X), X[:, 0], groups)
    assert model.cv_rates_["demographic_parity"] == pytest.approx(gap, rel=0.5)


@pytest.mark.release
def test_tiny_groups_do_not_drive_the_model_to_a_constant(a9a):
    sex = a9a.X[:, [71]].toarray()[:, 0]
    race = a9a.X[:, 66:71].toarray().argmax(axis=1)
    model = sk.ConstrainedClassifier({"demographic_parity": 0.02}, cv=5)
    with pytest.warns(UserWarning) as caught:
        model.fit(a9a.X, a9a.y, 2 * race + sex)
    assert "even with cv" in str(caught[0].message)
    assert model.score(a9a.X_test, a9a.y_test) > 0.81  # A constant has 0.764.


def test_without_cv_many_groups_of_a_fair_size_get_a_warning():
    with pytest.warns(UserWarning, match="among 8 groups: .* Set cv=5"):
        sk.ConstrainedClassifier({"demographic_parity": 0.05}).fit(*people(1100, groups=8))


def test_limits_that_only_the_fitted_rows_can_meet_together_are_named():
    X, y, _ = wide(300)
    limits = {"false_positive_rate": 0.17, "false_negative_rate": 0.17}
    with pytest.warns(sk.ConvergenceWarning, match="conflict|out-of-fold"):
        result = sk.ConstrainedClassifier(limits, cv=5).fit_with_history(X, y)
    assert result.status == "stalled"


@pytest.mark.parametrize("seed", range(3))
def test_a_threshold_does_not_rely_on_splitting_equal_rows(seed):
    X, y, groups = people(1500, seed=seed)
    coarse = (X[:, [0, 1, 4]] > 0).astype(float)
    with warnings.catch_warnings(action="ignore"):
        model = sk.ConstrainedClassifier({"selection_rate": 0.2}, cv=5).fit(coarse, y, groups)
    assert 0 < model.predict(coarse).mean() <= 0.2


def test_the_rates_are_those_of_the_weighted_population():
    X, y, _ = people(3000)
    new, labels, _ = people(40_000, seed=1)
    model = sk.ConstrainedClassifier(MISSES, cv=5, class_weight={0: 2, 1: 1})
    model.fit(X, y, sample_weight=np.where(X[:, 0] < 0, 4, 1))
    weights = np.where(new[:, 0] < 0, 4, 1)
    rate = counted("false_negative_rate", model.predict(new), labels, weights=weights)
    assert rate == pytest.approx(0.1, abs=0.025)


def test_a_splitters_indices_count_the_rows_of_weight_zero():
    X, y, _ = people(600)
    weights = np.arange(600) % 3 > 0
    fold = np.arange(600) % 4
    models = [
        sk.ConstrainedClassifier(MISSES, cv=model_selection.PredefinedSplit(each))
        for each in (fold, fold[weights])
    ]
    models[0].fit(X, y, sample_weight=weights)
    assert models[0].coef_ == pytest.approx(models[1].fit(X[weights], y[weights]).coef_)


def test_a_group_splitter_keeps_copies_of_a_row_together():
    X, y, _ = wide(400)
    new, labels, _ = wide(20_000, seed=1)
    copies = np.repeat(np.arange(400), 4)
    model = sk.ConstrainedClassifier(MISSES, cv=model_selection.GroupKFold(5))
    model.fit(X[copies], y[copies], copies)
    assert counted("false_negative_rate", model.predict(new), labels) < 0.15


def test_sparse_rows_and_three_classes_keep_parity_on_new_rows():
    def rows(n, seed):
        X, y, groups = people(n, seed=seed)
        return sp.csr_array(X), y + (X[:, 0] > 1) * y, groups

    model = sk.ConstrainedClassifier({"demographic_parity": 0.06}, cv=3).fit(*rows(4000, 0))
    X, y, groups = rows(40_000, 1)
    gaps = [counted("demographic_parity", model.predict(X) == k, y, groups) for k in range(3)]
    assert max(gaps) < 0.09
    assert model.score(X, y) > 0.65


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"cv": 1}, "cv must be None, a number of folds from 2"),
        ({"cv": "five"}, "cv must be None"),
        ({"cv": 500}, "needs as many rows as folds"),
        ({"cv": 5, "confidence": 0.9}, "cv and confidence cannot be combined"),
        ({"cv": []}, "cv gave no folds"),
        ({"cv": [(np.arange(80), np.arange(50, 100))]}, "rows that it also trains on"),
        ({"cv": model_selection.GroupKFold(2)}, "holds out whole groups"),
    ],
)
def test_a_bad_cv_is_refused(settings, message):
    with pytest.raises(ValueError, match=message):
        sk.ConstrainedClassifier({"demographic_parity": 0.2}, **settings).fit(*people(100))


def test_a_search_by_the_scorer_rejects_the_more_accurate_model_that_breaks_its_limit():
    X, y, groups = people(1500)
    model = sk.ConstrainedClassifier(cv=3)
    grid = {"constrainedclassifier__limits": [{"demographic_parity": c} for c in (0.9, 0.08)]}
    scoring = {"limits": sk.limits_scorer({"demographic_parity": 0.2}), "accuracy": "accuracy"}
    with sklearn.config_context(enable_metadata_routing=True):
        pipeline = make_pipeline(StandardScaler(), model)
        search = model_selection.GridSearchCV(pipeline, grid, scoring=scoring, refit="limits", cv=2)
        search.fit(X, y, groups=groups)
    assert search.cv_results_["rank_test_accuracy"].tolist() == [1, 2]
    assert search.best_index_ == 1


def test_the_scorer_gives_the_score_or_minus_the_excess_of_any_classifier():
    X, y, groups = people(500)
    weights = 1 + np.arange(500) % 3
    model = LogisticRegression().fit(X, y)
    selected = model.predict(X)
    gap = counted("demographic_parity", selected, y, groups, weights)
    strict, loose = (
        sk.limits_scorer({"demographic_parity": limit}, "balanced_accuracy", column=4)
        for limit in (0.05, 0.9)
    )
    assert strict(model, X, y, sample_weight=weights) == pytest.approx(0.05 - gap)
    expected = balanced_accuracy_score(y, selected, sample_weight=weights)
    assert loose(model, X, y, sample_weight=weights) == pytest.approx(expected)
    with pytest.raises(ValueError, match="limits_scorer got no groups"):
        sk.limits_scorer({"demographic_parity": 0.1})(model, X, y)
    with pytest.raises(ValueError, match="never negative"):
        sk.limits_scorer({"selection_rate": 1}, "neg_log_loss")(model, X, y)


def test_the_scorer_takes_the_positive_class_of_the_model_in_a_pipeline():
    X, y, _ = people(1000)
    model = make_pipeline(StandardScaler(), sk.ConstrainedClassifier(MISSES, pos_label=0)).fit(X, y)
    assert sk.limits_scorer(MISSES)(model, X, y) == model.score(X, y)
    assert sk.limits_scorer(MISSES, pos_label=1)(model, X, y) < 0


def test_the_scorers_example_is_right():
    found = doctest.testmod(scorer)
    assert found.attempted and not found.failed
