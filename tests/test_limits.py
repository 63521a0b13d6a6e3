"""ConstrainedClassifier: the rates counted from `predict` meet the limits, or it says why not."""

import itertools
import pickle
import warnings

import numpy as np
import pandas as pd
import pytest
import scipy.sparse as sp
import sklearn
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import GridSearchCV
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

import saddlekit as sk
from rates import counted, people

pytestmark = [
    pytest.mark.filterwarnings("ignore:.* too small for"),
    pytest.mark.filterwarnings("error::saddlekit.ConvergenceWarning"),
    pytest.mark.filterwarnings("error::saddlekit.ZeroModelWarning"),
]
PARITY = {"demographic_parity": 0.03}
EACH = {
    "demographic_parity": 0.03,
    "equal_opportunity": 0.02,
    "equalized_odds": 0.04,
    "false_positive_rate": 0.03,
    "false_negative_rate": 0.05,
    "false_discovery_rate": 0.1,
    "selection_rate": 0.15,
}


def fitted(limits, X, y, groups=None, weights=None, **settings):
    """Checked against rates that are counted here."""
    model = sk.ConstrainedClassifier(limits, **settings).fit(X, y, groups, weights)
    selected, positive = model.predict(X) == model.pos_label_, np.asarray(y) == model.pos_label_
    for name, limit in limits.items():
        value = counted(name, selected, positive, groups, weights)
        assert value <= limit + 1e-12
        assert model.rates_[name] == pytest.approx(value, abs=1e-12)
    return model


@pytest.mark.parametrize("name", EACH)
def test_each_limit_is_met_and_used_up(name):
    X, y, groups = people(3000, groups=3)
    assert counted(name, LogisticRegression().fit(X, y).predict(X), y, groups) > EACH[name]
    model = fitted({name: EACH[name]}, X, y, groups)
    assert model.rates_[name] > EACH[name] / 4
    assert (model.predict_proba(X).argmax(axis=1) == model.predict(X)).all()


def test_limits_combine():
    X, y, groups = people(3000)
    limits = {"demographic_parity": 0.1, "equal_opportunity": 0.1, "false_positive_rate": 0.08}
    assert fitted(limits, X, y, groups).score(X, y) > 1.05 * max(y.mean(), 1 - y.mean())


def test_it_is_as_accurate_as_the_best_threshold_for_each_group():
    X, y, groups = people(3000)
    scores, shares = LogisticRegression().fit(X, y).decision_function(X), np.linspace(0, 1, 201)
    hits = [
        [((own > level) == y[groups == g]).sum() for level in np.quantile(own, shares)]
        for g, own in enumerate([scores[groups == 0], scores[groups == 1]])
    ]
    best = np.add.outer(*hits)[np.abs(np.subtract.outer(shares, shares)) < 0.03].max() / len(y)
    assert fitted(PARITY, X, y, groups).score(X, y) > best - 0.002


def test_limits_that_do_not_bind_leave_logistic_regression():
    X, y, groups = people(500)
    model = fitted({"demographic_parity": 0.9}, X, y, groups, l2=0.01)
    plain = LogisticRegression(C=1 / 5, tol=1e-10).fit(X, y)
    assert model.predict_proba(X) == pytest.approx(plain.predict_proba(X), abs=0.01)
    assert model.prices_ == {"demographic_parity": 0}


@pytest.mark.parametrize(("name", "limit"), [("demographic_parity", 0.1), ("selection_rate", 0.2)])
def test_a_price_is_the_slope_of_the_accuracy(name, limit):
    X, y, groups = people(20_000)
    tight, model, loose = (fitted({name: limit + by}, X, y, groups) for by in (-0.05, 0, 0.05))
    slope = (loose.score(X, y) - tight.score(X, y)) / 0.1
    assert model.prices_[name] == pytest.approx(slope, rel=0.25)


@pytest.mark.parametrize(
    "seed",
    [*range(1, 7), *(pytest.param(seed, marks=pytest.mark.release) for seed in range(7, 30))],
)
def test_awkward_rows_never_break_a_limit(seed):
    """Ties, copies, a tiny group and weights, under limits that a constant model would meet."""
    rng = np.random.default_rng(seed)
    X, y, groups = people(200, groups=3, seed=seed)
    X = [X, X.round(), X[rng.integers(30, size=200)]][seed % 3]
    groups[: seed % 4 * 2] = 3
    weights = rng.lognormal(size=200) * (rng.random(200) < 0.9) if seed % 2 else None
    names = rng.choice([name for name in EACH if name != "false_negative_rate"], 2, replace=False)
    limits = {str(name): float(rng.choice([0, 0.05, 0.2])) for name in names}
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        model = fitted(limits, X, y, groups, weights)
    said = {warning.category for warning in caught}
    assert said <= {UserWarning, sk.ZeroModelWarning}
    assert (sk.ZeroModelWarning in said) == (len(set(model.predict(X))) == 1)


def test_on_tied_rows_it_finds_the_best_of_all_linear_rules():
    """Every labelling of a square's corners is linear, except for the two diagonal ones."""
    X, y, groups = people(1000)
    X = np.column_stack([X[:, 0] > 0, groups])
    rules = [np.array(rule) for rule in itertools.product([0, 1], repeat=4)]
    rules = [
        rule[X @ [2, 1]] for rule in rules if rule.tolist() not in ([0, 1, 1, 0], [1, 0, 0, 1])
    ]
    allowed = [rule for rule in rules if counted("demographic_parity", rule, y, groups) <= 0.35]
    best = max((rule == y).mean() for rule in allowed)
    assert fitted({"demographic_parity": 0.35}, X, y, groups).score(X, y) == best


def test_a_group_of_six_does_not_force_a_constant():
    X, y, groups = people(2000, groups=4)
    groups[:6] = 4
    X = np.column_stack([X, groups == 4])
    assert fitted({"demographic_parity": 0.01}, X, y, groups).score(X, y) > 0.7


@pytest.mark.release
def test_ten_groups_of_a9a_find_a_recall_that_all_can_have(a9a):
    """The smallest has six positives. A constant model has an accuracy of 0.76."""
    groups = 2 * a9a.X[:, 66:71].toarray().argmax(axis=1) + a9a.X[:, [71]].toarray()[:, 0]
    assert fitted({"equal_opportunity": 0.02}, a9a.X, a9a.y, groups).score(a9a.X, a9a.y) > 0.8


@pytest.mark.parametrize("name", ["false_positive_rate", "false_negative_rate"])
def test_a_limit_of_zero_is_met_exactly(name):
    X, y, _ = people(500)
    assert len(set(fitted({name: 0}, X, y).predict(X))) == 2


def test_it_says_when_only_a_constant_meets_the_limits():
    X, y, _ = people(201)
    groups = np.arange(201) < 100  # no other rates of 100 rows and of 101 are equal
    with pytest.warns(sk.ZeroModelWarning, match="demographic_parity <= 0 .* is constant"):
        model = fitted({"demographic_parity": 0}, X, y, groups)
    assert not model.coef_.any()
    assert model.predict_proba(X)[:, 1] == pytest.approx(y.mean())


def test_a_conflict_names_its_limits_and_no_others():
    X, y, groups = people(600)
    limits = {"equal_opportunity": 0.5, "false_positive_rate": 0.02, "false_negative_rate": 0.02}
    model = sk.ConstrainedClassifier(limits)
    with pytest.warns(sk.ConvergenceWarning) as caught:
        result = model.fit_with_history(X, y, groups)
    [message] = [str(each.message) for each in caught if "conflict" in str(each.message)]
    assert "meets false_positive_rate <= 0.02 and false_negative_rate <= 0.02 together" in message
    for name in limits:
        assert f"{name} = {counted(name, model.predict(X), y, groups):.4g}" in message
    assert result.status == "stalled"
    assert result.history["oracle_calls"].is_monotonic_increasing


def test_a_group_with_no_positives_is_left_out_and_named():
    X, y, groups = people(1500, groups=3)
    y[groups == 2] = 0
    with pytest.warns(UserWarning, match="no positive rows: 'c'"):
        fitted({"equalized_odds": 0.05}, X, y, np.array(["a", "b", "c"])[groups])


def test_only_a_small_group_gets_a_warning():
    X, y, groups = people(1500)
    with warnings.catch_warnings(action="error"):
        fitted({"demographic_parity": 0.05}, X, y, groups)
    groups[:40] = 7
    with pytest.warns(UserWarning, match=r"too small for demographic_parity .*: 7\."):
        fitted({"demographic_parity": 0.05}, X, y, groups)


def test_parity_holds_for_each_of_many_classes():
    X, _, groups = people(1500, groups=3)
    y = np.array(list("abcd"))[
        (2 * X[:, :4] + np.random.default_rng(0).gumbel(size=(1500, 4))).argmax(1)
    ]
    model = sk.ConstrainedClassifier(PARITY).fit(X, y, groups)
    shares = pd.crosstab(groups, model.predict(X), normalize="index")
    assert (shares.max() - shares.min()).max() <= 0.03
    assert model.score(X, y) > 0.9 * LogisticRegression().fit(X, y).score(X, y)
    assert len(model.report(X, y, groups)) == 1 + 4 * 3


def test_the_positive_class_is_the_later_unless_it_is_named():
    X, y, _ = people(800)
    words, limits = np.where(y, "default", "paid"), {"false_positive_rate": 0.03}
    assert fitted(limits, X, words).pos_label_ == "paid"
    named = fitted(limits, X, words, pos_label="default")
    assert named.score(X, words) == pytest.approx(fitted(limits, X, y).score(X, y), abs=0.005)


@pytest.mark.parametrize(
    "form",
    [
        sp.csc_array,
        pd.DataFrame,
        lambda X: X.astype(np.float32),
        lambda X: X * [1e-7, 1e6, 1e-40, 1e40, 1] + [0, 1.7e9, 0, 0, 2000],
        lambda X: sp.hstack([sp.csr_array((len(X), 100_000)), X * 1e-5]),
    ],
)
def test_the_form_and_units_of_the_columns_cost_no_accuracy(form):
    X, y, groups = people(2000)
    expected = fitted(PARITY, X, y, groups).score(X, y)
    assert fitted(PARITY, form(X), y, groups).score(form(X), y) == pytest.approx(
        expected, abs=0.006
    )


def test_whole_weights_act_as_copies():
    X, y, groups = people(400)
    weights = np.random.default_rng(0).integers(4, size=400)
    rows = np.arange(400).repeat(weights)
    copied = fitted(PARITY, X[rows], y[rows], groups[rows])
    assert fitted(PARITY, X, y, groups, weights).coef_ == pytest.approx(copied.coef_, rel=1e-5)


def test_class_weight_moves_the_errors_and_not_the_rates():
    X, y, groups = people(1500)
    plain, eager = (fitted(PARITY, X, y, groups, class_weight=by) for by in (None, {1: 5}))
    assert eager.predict(X)[y == 1].mean() > plain.predict(X)[y == 1].mean() + 0.1


def test_a_routed_search_passes_groups_through_a_pipeline():
    X, y, groups = people(900)
    grid = {"constrainedclassifier__limits": [PARITY, {"selection_rate": 0.01}]}
    pipeline = make_pipeline(StandardScaler(), sk.ConstrainedClassifier())
    search = GridSearchCV(pipeline, grid, cv=2, error_score="raise")
    with sklearn.config_context(enable_metadata_routing=True):
        search.fit(X, y, groups=groups)
    reopened = pickle.loads(pickle.dumps(search.best_estimator_))
    assert counted("demographic_parity", reopened.predict(X), y, groups) <= 0.03
    with (
        pytest.raises(ValueError, match="enable_metadata_routing"),
        warnings.catch_warnings(action="ignore"),
    ):
        search.fit(X, y, groups=groups)


@pytest.mark.parametrize(
    ("settings", "classes", "message"),
    [
        ({"limits": 0.1}, 2, "limits must be a dict"),
        ({"limits": {"parity": 0.1}}, 2, "must be one of demographic_parity"),
        ({"limits": {"selection_rate": 5}}, 2, r"limits\['selection_rate'\] must be a number in"),
        ({"limits": {"selection_rate": np.nan}}, 2, "must be a number in"),
        ({"limits": {"equalized_odds": 0.1}}, 3, "with equalized_odds, and y holds 3 classes"),
        ({"confidence": 95}, 2, "confidence must be"),
        ({"pos_label": "1"}, 2, r"one of the classes \[0, 1\], got '1'"),
        ({"class_weight": {0: 0}}, 2, r"class_weight\[0\] must be a number > 0"),
    ],
)
def test_a_bad_setting_is_named(settings, classes, message):
    X, _, groups = people(30)
    with pytest.raises(ValueError, match=message):
        sk.ConstrainedClassifier(**settings).fit(X, np.arange(30) % classes, groups)
