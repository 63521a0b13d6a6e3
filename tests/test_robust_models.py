"""Radii, spectra, Wasserstein balls, regrets, the quantile loss and l1, alone and together."""

import numpy as np
import pytest
import scipy.sparse as sp
from numpy.testing import assert_allclose
from scipy.special import wrightomega
from sklearn.base import clone
from sklearn.linear_model import Lasso, QuantileRegressor

import convex
import saddlekit as sk
from saddlekit.estimators.rows import Rows
from saddlekit.problems.uncertainty.entropy import _wright_omega
from saddlekit.run.loop import Follower

pytestmark = pytest.mark.filterwarnings("error::saddlekit.ConvergenceWarning")

RNG = np.random.default_rng(0)
N = 45
X = RNG.normal(size=(N, 5)) * [1, 10, 0.5, 1, 1] + [0, 20, 0, 2, 0]
GROUPS, COUNTS = np.arange(N) % 3, RNG.integers(1, 3, N)
AMOUNT = X @ [2, 0.1, 3, 0, 0] + (1 + GROUPS) * RNG.standard_t(4, N) / 2
CLASSES = {"logistic": [0.5], "softmax": [0.3, 0.7]}
LOSSES = ["squared", "huber", "quantile", *CLASSES]
NEW = {
    "chi2 ball": {"uncertainty": "chi2", "radius": 0.3},
    "kl ball": {"uncertainty": "kl", "radius": 0.2},
    "extremile": {"uncertainty": "spectral", "aversion": 2},
    "exponential": {"uncertainty": "spectral", "spectrum": "exponential", "aversion": 3},
    "wasserstein": {"uncertainty": "wasserstein", "radius": 0.05},
    "regret": {"uncertainty": "regret"},
}
OLD = {kind: {"uncertainty": kind} for kind in ("chi2", "kl", "cvar", "group")}
REFUSED = [("wasserstein", "squared"), ("wasserstein", "softmax")]
PAIRS = [(name, loss) for name in NEW | OLD for loss in LOSSES if (name, loss) not in REFUSED]


def posed(loss, **settings):
    if loss in CLASSES:
        y = np.digitize(AMOUNT, np.quantile(AMOUNT, CLASSES[loss]))
        return sk.RobustClassifier(**settings), y
    own = {"quantile": 0.8} if loss == "quantile" else {}
    return sk.RobustRegressor(loss=loss, **own, **settings), AMOUNT


def fit(model, X, y, groups=GROUPS, weights=None):
    return model.fit(X, y, groups if model.uncertainty in ("group", "regret") else None, weights)


def assert_certified(model, X, y, weights=None):
    reached = convex.reached(model, X, y, GROUPS, weights)
    assert reached == pytest.approx(model.objective_, abs=3e-6)
    assert -3e-6 < reached - convex.least(model, X, y, GROUPS, weights) < model.duality_gap_ + 3e-6


@pytest.mark.parametrize(("name", "loss"), [pair for pair in PAIRS if pair[0] in NEW])
def test_each_uncertainty_with_each_loss_is_within_its_gap_of_cvxpy(name, loss):
    model, y = posed(loss, **NEW[name])
    assert_certified(fit(model, X, y), X, y)


@pytest.mark.parametrize(("name", "loss"), PAIRS)
def test_so_is_each_with_l1_weights_and_sparse_rows(name, loss):
    l2 = 1e-3 * (PAIRS.index((name, loss)) % 2)
    model, y = posed(loss, l1=0.03, l2=l2, **(NEW | OLD)[name])
    assert_certified(fit(model, sp.csr_array(X), y, GROUPS, COUNTS), X, y, COUNTS)


@pytest.mark.parametrize("name", NEW)
def test_whole_weights_are_repeated_rows(name):
    rows, (model, y) = np.repeat(np.arange(N), COUNTS), posed("huber", tol=1e-9, **NEW[name])
    weighted = fit(clone(model), X, y, GROUPS, COUNTS)
    fit(model, X[rows], y[rows], GROUPS[rows])
    assert_allclose(weighted.predict(X), model.predict(X), atol=1e-3)
    by_row = np.bincount(rows, model.worst_case_weights_)
    assert_allclose(weighted.worst_case_weights_, by_row, atol=1e-4)


@pytest.mark.parametrize("name", list(NEW)[:4])
@pytest.mark.parametrize("counts", [None, COUNTS])
@pytest.mark.parametrize("size", [1e-3, 1, 1e9])
def test_a_projection_makes_no_acute_angle_with_any_point_of_its_set(name, counts, size):
    settings = dict(NEW[name])
    feasible = Rows(X, AMOUNT, None, counts).uncertainty(settings.pop("uncertainty"), **settings)
    point = size * np.random.default_rng(0).normal(size=N)
    nearest = feasible.y_set.project(point)
    assert feasible.sample_weights(nearest).sum() == pytest.approx(1)
    assert_allclose(feasible.y_set.project(nearest), nearest, atol=1e-9)
    away = point - nearest
    assert away @ (feasible.y_set.maximise(away) - nearest) == pytest.approx(0, abs=1e-8 * size)


@pytest.mark.parametrize("kind", ["chi2", "kl"])
def test_the_weights_lie_at_the_radius_in_any_units(kind):
    small, large = (sk.RobustRegressor(kind, radius=0.2).fit(X, s * AMOUNT) for s in (1e-6, 1e6))
    ratios = N * small.worst_case_weights_
    divergence = np.mean((ratios - 1) ** 2 / 2 if kind == "chi2" else ratios * np.log(ratios))
    assert divergence == pytest.approx(0.2)
    assert_allclose(1e12 * small.coef_, large.coef_, rtol=1e-4)


def test_our_wright_omega_is_scipys():
    powers = np.r_[-np.geomspace(1e-3, 400, 200), 0, np.geomspace(1e-3, 1e15, 200)]
    assert_allclose(_wright_omega(powers), wrightomega(powers), rtol=1e-13)


def test_a_radius_that_holds_every_reweighting_gives_the_least_largest_loss():
    limit = sk.RobustRegressor("cvar", tail=1 / N).fit(X, AMOUNT).objective_
    for kind in ("chi2", "kl"):
        found = sk.RobustRegressor(kind, radius=1e9).fit(X, AMOUNT).objective_
        assert found == pytest.approx(limit, rel=1e-4)


@pytest.mark.parametrize("unit", [1e-4, 1, 1e5])
def test_the_whole_tail_is_scikit_learns_lasso_and_quantile_regression(unit):
    plain = sk.RobustRegressor("cvar", tail=1, l2=0, tol=1e-9)
    ours, theirs = plain.set_params(l1=0.4 * unit), Lasso(0.4, tol=1e-12).fit(X, AMOUNT)
    assert_allclose(ours.fit(X, unit * AMOUNT).coef_ / unit, theirs.coef_, rtol=1e-3)
    assert 0 < np.count_nonzero(ours.coef_) < 5

    ours.set_params(loss="quantile", quantile=0.75, l1=0.05).fit(X, unit * AMOUNT)
    theirs = QuantileRegressor(quantile=0.75, alpha=0.05).fit(X, AMOUNT)
    assert_allclose(ours.coef_ / unit, theirs.coef_, rtol=1e-3)


@pytest.mark.parametrize("settings", [{"l1": 0.03, "l2": 0, "penalty": 1}, NEW["wasserstein"]])
def test_a_norm_frees_a_huge_column_and_drops_a_tiny_one(settings):
    model, y = posed("quantile", **settings)
    far, near = (model.fit(X * [s, 1 / s, 1, 1, 1], y).objective_ for s in (1e200, 1e6))
    assert far == pytest.approx(near, rel=2e-4)


def test_l1_picks_a_few_of_more_columns_than_there_are_rows():
    wide = np.c_[X, np.random.default_rng(1).normal(size=(N, 100))]
    model = sk.RobustRegressor("cvar", l1=0.8, l2=0).fit(wide, AMOUNT)
    assert_certified(model, wide, AMOUNT)
    assert model.coef_[0] > 0 and np.count_nonzero(model.coef_) < 20


@pytest.mark.parametrize(
    ("settings", "remedy"),
    [({"l1": 50}, "lower `l1`"), ({"uncertainty": "wasserstein", "radius": 50}, "lower `radius`")],
)
def test_a_large_norm_gives_exact_zeros_and_says_so(settings, remedy):
    model, y = posed("logistic", **settings)
    with pytest.warns(sk.ZeroModelWarning, match=remedy):
        assert not model.fit(X, y).coef_.any()


@pytest.mark.parametrize("loss", ["quantile", "softmax"])
def test_a_baseline_is_the_optimum_of_its_group_alone(loss):
    model, y = posed(loss, uncertainty="regret", l1=0.01, l2=1e-3)
    alone = clone(model).set_params(uncertainty="cvar", tail=1)
    for group, baseline in fit(model, X, y).baselines_.items():
        best = alone.fit(X[group == GROUPS], y[group == GROUPS]).objective_
        assert baseline == pytest.approx(best, rel=2e-4, abs=5e-5)


def test_a_group_of_one_class_has_nothing_to_lose_alone():
    model, y = posed("softmax", uncertainty="regret")
    assert_allclose(model.fit(X, y, y).baselines_, 0, atol=1e-5)


@pytest.mark.parametrize("name", NEW)
def test_a_stochastic_algorithm_reaches_the_same_optimum(name):
    model, y = posed("logistic", l2=0.05, l1=0.01, **NEW[name])
    best = fit(model, X, y).objective_
    model.set_params(algorithm=sk.ZeroSarahSGDA(), random_state=0, tol=5e-3)
    assert fit(model, X, y).objective_ == pytest.approx(best, abs=5e-3)


@pytest.mark.parametrize("epochs", [3, 12, 25])
def test_the_stages_share_one_budget_and_a_short_fits_gap_is_still_a_bound(epochs):
    model, y = posed("quantile", uncertainty="cvar", l1=0.03, tol=1e-10, max_epochs=epochs)
    with pytest.warns(sk.ConvergenceWarning, match="raise max_epochs"):
        result = model.fit_with_history(X, y)
    assert result.status == "budget"
    assert result.history["oracle_calls"].iloc[-1] <= (epochs + 10) * N
    assert_certified(model, X, y)


def test_an_interrupted_fit_hands_back_its_stages():
    (model, y), followed = posed("logistic", l1=0.03, tol=1e-10), []

    def stop(share):
        if len(followed[0]) == 2:
            raise KeyboardInterrupt

    with pytest.raises(sk.Interrupted) as interrupt:
        model.fit_with_history(X, y, progress=Follower(stop, followed.append))
    history = interrupt.value.result.history
    assert len(history) == 3 and history["iteration"].is_monotonic_increasing


@pytest.mark.parametrize(
    ("loss", "settings", "message"),
    [
        ("squared", {"uncertainty": "wasserstein"}, "'wasserstein'.*loss='squared'"),
        ("softmax", {"uncertainty": "wasserstein"}, "'wasserstein' is exact only for two classes"),
        ("squared", {"radius": 0.1, "penalty": 2}, "only one"),
        ("logistic", {"radius": 0}, "radius must be a number > 0"),
        ("logistic", {"spectrum": "flat"}, "spectrum must be one of extremile, exponential"),
        ("logistic", {"aversion": 0.5}, "aversion must be a number >= 1"),
        ("logistic", {"l1": -1}, "l1 must be"),
        ("huber", {"quantile": 1}, "quantile must be under 1"),
        ("logistic", {"uncertainty": "regret"}, '"regret" needs fit'),
    ],
)
def test_what_cannot_be_fitted_is_refused_by_name(loss, settings, message):
    model, y = posed(loss, **settings)
    with pytest.raises(ValueError, match=message):
        model.fit(X, y)


@pytest.mark.parametrize(
    "setting", [{"radius": 0.1}, {"aversion": 3}, {"spectrum": "exponential"}, {"quantile": 0.9}]
)
def test_a_setting_with_no_effect_warns(setting):
    with pytest.warns(UserWarning, match=f"{next(iter(setting))}=.* has no effect"):
        sk.RobustRegressor("cvar", **setting).fit(X, AMOUNT)
