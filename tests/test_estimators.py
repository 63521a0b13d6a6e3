"""What both estimators promise: every loss with every uncertainty, weights, and warm starts."""

import numpy as np
import pandas as pd
import pytest
import sklearn
from numpy.testing import assert_allclose
from sklearn.base import clone, is_classifier
from sklearn.linear_model import LogisticRegression, Ridge
from sklearn.model_selection import GridSearchCV
from sklearn.pipeline import make_pipeline

import convex
import saddlekit as sk
from saddlekit.designs import DenseDesign
from saddlekit.estimators.objective import Objective
from saddlekit.estimators.solver import Solver
from saddlekit.losses import Huber
from saddlekit.problems.uncertainty import CVaR
from saddlekit.run.loop import Follower

# Some settings here are harsh on purpose. test_harm.py tests the warnings of that.
HARSH = "ignore:The worst-case weights rest"
pytestmark = pytest.mark.filterwarnings("error::UserWarning", "error::RuntimeWarning", HARSH)

RNG = np.random.default_rng(0)
N = 120
X = RNG.normal(size=(N, 4)) * [1, 20, 0.3, 1] + [0, 50, 0, 2]
GROUPS = RNG.choice(3, N, p=[0.6, 0.3, 0.1])
AMOUNT = X @ [2, 0.1, 3, -1] + (1 + GROUPS) * RNG.standard_t(4, N) / 2
COUNTS = RNG.integers(0, 4, N)
TARGETS = {
    "squared": AMOUNT,
    "huber": AMOUNT,
    "logistic": (np.median(AMOUNT) < AMOUNT) * 1,
    "softmax": np.digitize(AMOUNT, np.quantile(AMOUNT, [0.3, 0.7])),
}
KINDS = ["chi2", "cvar", "group", "kl"]
each_loss = pytest.mark.parametrize("loss", TARGETS)
each_kind = pytest.mark.parametrize("kind", KINDS)


def estimator(loss, kind, **settings):
    if loss in ("squared", "huber"):
        return sk.RobustRegressor(kind, loss=loss, **settings)
    return sk.RobustClassifier(kind, **settings)


def fit(model, X, y, groups=GROUPS, weights=None):
    return model.fit(X, y, groups if model.uncertainty == "group" else None, weights)


def scores(model, X=X):
    return model.decision_function(X) if is_classifier(model) else model.predict(X)


@each_loss
@each_kind
@pytest.mark.parametrize("is_weighted", [False, True])
def test_the_gap_bounds_the_distance_from_cvxpy(loss, kind, is_weighted):
    y, weights = TARGETS[loss], np.geomspace(0.05, 5, N) if is_weighted else None
    settings = {"cvar": {"tail": 0.5}, "group": {}}.get(kind, {"penalty": 0.7})
    model = estimator(loss, kind, fit_intercept=is_weighted or loss != "huber", **settings)
    fit(model, X, y, GROUPS, weights)
    reached = convex.reached(model, X, y, GROUPS, weights)
    slack = 1e-6 * max(reached, 1)
    assert reached == pytest.approx(model.objective_, abs=slack)
    assert (
        -slack < reached - convex.least(model, X, y, GROUPS, weights) < model.duality_gap_ + slack
    )
    assert model.duality_gap_ <= model.tol * (1 if is_classifier(model) else reached)


@pytest.mark.parametrize("l2", [0, 1e-3])
@pytest.mark.parametrize("settings", [{"uncertainty": "cvar", "tail": 0.05}, {"penalty": 0.01}])
def test_huber_is_certified_where_every_row_that_counts_is_on_a_straight_part(settings, l2):
    model = sk.RobustRegressor(loss="huber", delta=0.1, l2=l2, **settings).fit(X, AMOUNT)
    best = convex.least(model, X, AMOUNT, GROUPS)
    assert -1e-7 < model.objective_ - best < model.duality_gap_ + 1e-7


@pytest.mark.parametrize("delta", [np.inf, 1.0, 0.05])
def test_a_regressions_gap_is_a_bound_away_from_the_optimum(delta):
    design, ridge = DenseDesign(np.c_[X, np.ones(N)]), np.r_[np.full(4, 0.1), 0]
    problem = Objective(design, Huber(AMOUNT, delta), CVaR(N, 0.4), ridge, has_intercept=True)
    best, rng = sk.solve(problem, tol=1e-10), np.random.default_rng(0)
    for distance in np.logspace(-4, 0, 5):
        for moved in np.eye(5)[[1, 4]]:
            x = best.x + distance * moved * rng.normal()
            error = problem.worst_case(x) - problem.worst_case(best.x)
            for goal in (0.9 * error, 3 * error, 100 * error, np.inf):
                gap = problem.certified_gap(sk.Pair(x, best.y), goal)
                assert gap > goal or gap >= error - 1e-12
            assert gap < 1.2 * error + 1e-9


@each_loss
@each_kind
def test_whole_weights_are_repeated_rows(loss, kind):
    y, rows = TARGETS[loss], np.repeat(np.arange(N), COUNTS)
    weighted = fit(estimator(loss, kind), X, y, GROUPS, COUNTS)
    repeated = fit(estimator(loss, kind), X[rows], y[rows], GROUPS[rows])
    assert_allclose(scores(weighted), scores(repeated), atol=1e-6)
    by_row = np.bincount(rows, repeated.worst_case_weights_, N)
    assert_allclose(weighted.worst_case_weights_, by_row, atol=1e-6)
    assert weighted.score(X, y, COUNTS) == pytest.approx(repeated.score(X[rows], y[rows]))


def test_a_row_of_no_weight_takes_its_class_and_group_with_it():
    y, groups = np.r_[7, TARGETS["logistic"][1:]], [None, *map(str, GROUPS[1:])]
    model = sk.RobustClassifier("group").fit(X, y, groups, np.arange(N) > 0)
    assert (list(model.classes_), list(model.group_weights_.index)) == ([0, 1], ["0", "1", "2"])


@each_kind
@pytest.mark.parametrize("factor", [1e-300, 1e300])
def test_only_the_weights_ratios_count_however_small(kind, factor):
    expected = fit(estimator("squared", kind), X, AMOUNT, GROUPS, COUNTS)
    weights = np.where(COUNTS, COUNTS * factor, factor * 1e-20)
    found = fit(estimator("squared", kind), X, AMOUNT, GROUPS, weights)
    assert found.objective_ == pytest.approx(expected.objective_, rel=1e-4)


@pytest.mark.parametrize("class_weight", ["balanced", {"b": 5}])
def test_class_weights_are_those_of_scikit_learn(class_weight):
    y = np.array(["a", "b", "c"])[TARGETS["softmax"]]
    rows = np.repeat(np.arange(N), COUNTS)
    ours = sk.RobustClassifier("cvar", tail=1, l2=0.01, tol=1e-11, class_weight=class_weight)
    total = sklearn.utils.compute_sample_weight(class_weight, y[rows]).sum()
    theirs = LogisticRegression(C=100 / total, solver="newton-cg", class_weight=class_weight)
    theirs.set_params(tol=1e-10).fit(X[rows], y[rows])
    ours.fit(X, y, sample_weight=COUNTS)
    assert_allclose(ours.predict_proba(X), theirs.predict_proba(X), atol=1e-4)


def test_the_whole_tail_is_ridge_regression():
    ours = sk.RobustRegressor("cvar", tail=1, l2=0.1, tol=1e-12).fit(X, AMOUNT, None, COUNTS)
    theirs = Ridge(0.1 * COUNTS.sum()).fit(X, AMOUNT, COUNTS)
    assert_allclose([*ours.coef_, ours.intercept_], [*theirs.coef_, theirs.intercept_], rtol=1e-5)


@each_kind
@pytest.mark.parametrize("loss", ["squared", "huber"])
@pytest.mark.parametrize(("unit", "offset"), [(1e-6, 0), (1e5, -1e11), (1e-120, 0)])
def test_the_defaults_give_one_model_in_any_units_of_the_target(loss, kind, unit, offset):
    plain, other = (fit(estimator(loss, kind), X, y) for y in (AMOUNT, unit * AMOUNT + offset))
    assert_allclose((other.predict(X) - offset) / unit, plain.predict(X), atol=1e-4)
    assert other.objective_ == pytest.approx(unit**2 * plain.objective_, rel=1e-6, abs=0)


def test_the_tolerance_follows_the_errors_and_not_the_targets_spread():
    noise = AMOUNT - Ridge(0).fit(X, AMOUNT).predict(X)
    alone = sk.RobustRegressor("cvar", tail=0.2, l2=0).fit(X, noise)
    drowned = sk.RobustRegressor("cvar", tail=0.2, l2=0).fit(X, noise + 1e5 * X[:, 0])
    assert drowned.objective_ == pytest.approx(alone.objective_, rel=1e-4)


def test_a_telling_column_that_the_former_default_ridge_hides_is_named():
    rows = pd.DataFrame(X * [1, 1e-6, 1, 1], columns=list("abcd")).assign(e=1e-6 * GROUPS)
    with pytest.warns(UserWarning, match=r"columns \['b'\] vary so little"):
        hidden = sk.RobustRegressor(l2=1e-3).fit(rows, AMOUNT)
    assert sk.RobustRegressor(l2=0).fit(rows, AMOUNT).objective_ < hidden.objective_ / 2


@each_kind
@each_loss
@pytest.mark.parametrize("count", [1, 40])
def test_small_columns_are_named_only_if_they_tell(loss, kind, count):
    """Of forty, none tells much alone."""
    rng = np.random.default_rng(count)
    large, small = rng.normal(size=(1500, 2)), rng.normal(size=(1500, count))
    rows, groups = np.hstack([large, 45 + 1e-5 * small]), rng.integers(0, 2, 1500)

    def fitted(share):
        y = large @ [2, 1] + share * small.sum(axis=1) / count**0.5 + rng.normal(size=1500)
        edges = {"logistic": [0], "softmax": [-2, 2]}.get(loss)
        model = estimator(loss, kind).set_params(l2=1e-3)
        return fit(model, rows, np.digitize(y, edges) if edges else y, groups)

    fitted(0)
    with pytest.warns(UserWarning, match=r"columns \[([2-9]|\d\d)\b.* vary so little"):
        fitted(1.2)


@pytest.mark.parametrize("parent", [sk.RobustClassifier, sk.RobustRegressor])
def test_a_subclass_may_require_arguments(parent):
    class Own(parent):
        def __init__(self, uncertainty, tail):
            super().__init__(uncertainty, tail=tail)

    y = np.median(AMOUNT) < AMOUNT if parent is sk.RobustClassifier else AMOUNT
    assert_allclose(
        clone(Own("cvar", 0.9)).fit(X, y).coef_, parent("cvar", tail=0.9).fit(X, y).coef_
    )
    with pytest.warns(UserWarning, match="tail=0.9 has no effect"):
        Own("chi2", 0.9).fit(X, y)


def test_huber_is_as_accurate_beside_a_wild_target():
    near, far = (
        sk.RobustRegressor("cvar", loss="huber").fit(X, np.r_[wild, AMOUNT[1:]])
        for wild in (1e3, 1e9)
    )
    assert_allclose(far.predict(X), near.predict(X), atol=0.03)


def test_huber_learns_from_a_target_that_is_mostly_zero():
    y = np.maximum(AMOUNT - np.quantile(AMOUNT, 0.8), 0)
    assert sk.RobustRegressor(loss="huber").fit(X, y).score(X, y) > 0.1


@pytest.mark.parametrize("penalty", [1e-3, 1e-8, 1e-300])
def test_a_small_kl_penalty_gives_the_least_largest_loss(penalty):
    model = sk.RobustRegressor("kl", penalty=penalty).fit(X, AMOUNT)
    limit = sk.RobustRegressor("cvar", tail=1 / N).fit(X, AMOUNT).objective_
    assert -2e-4 < limit - model.objective_ < penalty * np.log(N) + 2e-4
    with pytest.warns(sk.ZeroModelWarning, match="raise `penalty`"):
        sk.RobustClassifier("kl", penalty=penalty / 100).fit(X, TARGETS["logistic"])


@pytest.mark.parametrize("kind", ["kl", "cvar"])
@pytest.mark.parametrize("algorithm", [sk.PVRSGDA(), sk.ZeroSarahSGDA()], ids=["pvr", "zerosarah"])
def test_stochastic_algorithms_fit_weighted_regressions(algorithm, kind):
    model = sk.RobustRegressor(kind, algorithm=algorithm, random_state=0, tol=1e-3)
    best = sk.RobustRegressor(kind).fit(X, 1e4 * AMOUNT, None, COUNTS).objective_
    assert model.fit(X, 1e4 * AMOUNT, None, COUNTS).objective_ == pytest.approx(best, rel=1e-3)


@pytest.mark.parametrize(
    ("model", "groups", "message"),
    [
        (sk.RobustClassifier(), GROUPS, "groups has no effect.*sample_weight"),
        (sk.RobustClassifier(tail=0.5), None, "tail=0.5 has no effect.*'cvar'"),
        (sk.RobustClassifier("cvar", penalty=2), None, "penalty=2 has no.*'chi2' and 'kl'"),
        (sk.RobustRegressor("group", penalty=1), GROUPS, "penalty=1 has no effect"),
        (sk.RobustRegressor(delta=1), None, "delta=1 has no effect"),
        (
            sk.RobustClassifier("group", class_weight="balanced"),
            TARGETS["logistic"],
            "single class",
        ),
    ],
)
def test_an_argument_with_no_effect_warns(model, groups, message):
    with pytest.warns(UserWarning, match=message) as caught:
        model.fit(X, TARGETS["logistic"], groups)
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize(
    ("model", "y", "weights", "message"),
    [
        (sk.RobustRegressor(loss="l1"), AMOUNT, None, "loss must be one of"),
        (sk.RobustRegressor(), 1e200 * AMOUNT, None, "rescale"),
        (sk.RobustRegressor(), ["a"] * N, None, "y must hold numbers"),
        (sk.RobustRegressor(), AMOUNT, -1.0 * (np.arange(N) == 4), r"weight\[4\] is negative"),
        (sk.RobustRegressor(), AMOUNT, np.full(N, np.nan), r"sample_weight\[0\] is NaN"),
        (sk.RobustClassifier(penalty=0), GROUPS, None, "penalty must be a number"),
        (sk.RobustClassifier(class_weight={"1": 2}), GROUPS, None, "names '1', but the classes"),
        (sk.RobustClassifier(class_weight="auto"), GROUPS, None, "a dict or 'balanced'"),
    ],
)
def test_bad_arguments_are_named(model, y, weights, message):
    with pytest.raises(ValueError, match=message):
        model.fit(X, y, sample_weight=weights)


@pytest.mark.parametrize("loss", ["squared", "softmax"])
@pytest.mark.parametrize(("kind", "name"), [("cvar", "tail"), ("kl", "penalty")])
def test_a_warm_path_reaches_the_same_optima_sooner(loss, kind, name):
    warm, saved = estimator(loss, kind, warm_start=True), []
    for value in np.linspace(0.9, 0.5, 9):
        cold = estimator(loss, kind, **{name: value}).fit(X, TARGETS[loss])
        warm.set_params(**{name: value}).fit(X, TARGETS[loss])
        assert warm.objective_ == pytest.approx(cold.objective_, rel=2e-4)
        saved.append((warm.n_iter_, cold.n_iter_))
    assert np.divide(*np.sum(saved[1:], axis=0)) < 0.7
    assert warm.fit(X, TARGETS[loss]).n_iter_ < cold.n_iter_


@pytest.mark.parametrize("loss", ["squared", "huber"])
def test_a_warm_start_repeats_the_plain_fit_only_if_that_has_changed(loss, monkeypatch):
    warm = estimator(loss, "cvar", warm_start=True).fit(X, AMOUNT)
    with monkeypatch.context() as patch:
        patch.delattr(Solver, "pilot")
        warm.set_params(tail=0.5).fit(X, AMOUNT)
    for l2, rows, weights in [(1, X, None), (1, X, COUNTS), (1, X[:, ::-1], COUNTS)]:
        warm.set_params(l2=l2).fit(rows, AMOUNT, None, weights)
        assert warm.scale_ == clone(warm).fit(rows, AMOUNT, None, weights).scale_


@pytest.mark.parametrize("kind", ["chi2", "kl"])
def test_a_huge_penalty_gives_the_plain_fit(kind):
    plain = sk.RobustRegressor("cvar", tail=1).fit(X, 1e-6 * AMOUNT)
    model = sk.RobustRegressor(kind, penalty=1e300).fit(X, 1e-6 * AMOUNT)
    assert model.objective_ == pytest.approx(plain.objective_, rel=1e-4, abs=0)


@each_kind
def test_a_warm_start_from_other_data_does_no_harm(kind):
    warm = fit(estimator("squared", kind, warm_start=True), X, 1e30 * AMOUNT)
    for rows, width in [(slice(None), 4), (slice(80), 4), (slice(80), 3)]:
        data = X[rows, :width], AMOUNT[rows], GROUPS[rows]
        cold = fit(estimator("squared", kind), *data)
        assert fit(warm, *data).objective_ == pytest.approx(cold.objective_, rel=1e-4)


def test_a_search_reaches_the_algorithms_settings_and_passes_weights_on():
    model = sk.RobustRegressor(algorithm=sk.PVRSGDA(batch_size=20), tol=1e-2, random_state=0)
    search = GridSearchCV(make_pipeline(model), {"robustregressor__algorithm__p": [0.2, 0.6]}, cv=2)
    best = search.fit(X, AMOUNT, robustregressor__sample_weight=COUNTS).best_estimator_[-1]
    [p] = search.best_params_.values()
    assert best.algorithm == sk.PVRSGDA(batch_size=20, p=p) != model.algorithm
    assert best.get_params()["algorithm__p"] == p
    assert not best.worst_case_weights_[COUNTS == 0].any()
    both = clone(model).set_params(algorithm__lam=0.5, algorithm=sk.ZeroSarahSGDA())
    assert both.algorithm == sk.ZeroSarahSGDA(lam=0.5)
    with pytest.raises(ValueError, match="algorithm__p is no setting of Multipliers"):
        sk.RobustClassifier().set_params(algorithm__p=0.5)


def test_the_history_is_in_the_targets_units_as_it_grows_and_when_interrupted():
    followed, model = [], sk.RobustRegressor("cvar", tail=0.2)
    progress = Follower(lambda share: None, followed.append)
    history = model.fit_with_history(X, 1e3 * AMOUNT, progress=progress).history
    assert followed[0][1]["objective"] == history["objective"][1] > model.objective_ > 1e6

    def stop(share):
        raise KeyboardInterrupt

    with pytest.raises(sk.Interrupted) as interrupt:
        model.fit_with_history(X, 1e3 * AMOUNT, progress=stop)
    assert interrupt.value.result.history["objective"].min() > 1e5
