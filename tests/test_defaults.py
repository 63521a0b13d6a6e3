"""The estimators' defaults give a useful model in any units, and `l1` gives the lasso's zeros."""

import numpy as np
import pytest
import scipy.sparse as sp
from sklearn.linear_model import Lasso, LogisticRegression, QuantileRegressor, Ridge
from sklearn.metrics import mean_pinball_loss

import saddlekit as sk

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

rng = np.random.default_rng(0)
X = rng.normal(size=(300, 3))
SIGNAL = X @ [3, -2, 1]
NOISE = rng.normal(size=300)


@pytest.mark.parametrize("quantile", [0.5, 0.95])
@pytest.mark.parametrize(("unit", "noise"), [(1e-4, 1), (1e5, 1), (1e5, 1e-3)])
def test_a_quantile_model_is_as_good_as_scikit_learns_in_any_units(quantile, unit, noise):
    y = SIGNAL + noise * NOISE
    ours = sk.RobustRegressor("cvar", tail=1, loss="quantile", quantile=quantile).fit(X, unit * y)
    peer = QuantileRegressor(quantile=quantile, alpha=0).fit(X, y)
    least = mean_pinball_loss(y, peer.predict(X), alpha=quantile)
    assert mean_pinball_loss(y, ours.predict(X) / unit, alpha=quantile) < 1.01 * least


@pytest.mark.parametrize("columns", [1e-6, 1e6, [1e-5, 1, 1e4]])
@pytest.mark.parametrize(
    "settings",
    [
        {},
        {"fit_intercept": False},
        {"uncertainty": "regret"},
        {"loss": "huber"},
        {"loss": "huber", "delta": 1.35, "uncertainty": "cvar"},
        {"loss": "quantile"},
    ],
    ids=str,
)
def test_every_loss_finds_the_coefficients_whatever_the_units(settings, columns):
    groups = np.arange(300) % 2 if settings.get("uncertainty") == "regret" else None
    model = sk.RobustRegressor(**settings).fit(X * columns, 1e5 * (SIGNAL + NOISE), groups)
    assert model.coef_ * columns / 1e5 == pytest.approx([3, -2, 1], abs=0.25)


@pytest.mark.parametrize("form", [np.asarray, sp.csr_array])
@pytest.mark.parametrize("uncertainty", ["chi2", "wasserstein"])
def test_the_classifier_learns_from_tiny_columns(form, uncertainty):
    y = SIGNAL + NOISE > 0
    model = sk.RobustClassifier(uncertainty).fit(form(1e-6 * X), y)
    assert model.score(1e-6 * X, y) > LogisticRegression().fit(X, y).score(X, y) - 0.02


def test_a_given_l2_is_scikit_learns_ridge_even_on_narrow_columns():
    narrow = X * [1, 0.01, 1]
    ours = sk.RobustRegressor("cvar", tail=1, l2=1e-3, tol=1e-12)
    with pytest.warns(UserWarning, match="l2=0.001 hides"):
        ours.fit(narrow, SIGNAL)
    assert ours.coef_ == pytest.approx(Ridge(300 * 1e-3).fit(narrow, SIGNAL).coef_, rel=1e-4)


def test_the_default_ridge_is_lighter_only_on_narrow_columns():
    narrow = X * [1, 0.01, 1]
    expected = [1e-3, 1e-3 * np.ptp(narrow[:, 1]) ** 2, 1e-3]
    assert sk.RobustRegressor().fit(narrow, SIGNAL).l2_ == pytest.approx(expected)


def test_a_narrow_column_whose_range_an_outlier_sets_is_named():
    rows = np.vstack([X * [1, 1e-4, 1], [0, 1, 0]])
    weights = np.append(np.ones(300), 1e-9)
    with pytest.warns(UserWarning, match=r"columns \[1\] vary so little that the default l2"):
        sk.RobustRegressor().fit(rows, np.append(SIGNAL, 0), sample_weight=weights)


@pytest.mark.parametrize("shape", [(200, 30), (50, 100)])
def test_l1_drops_the_columns_that_the_lasso_drops(shape):
    random = np.random.default_rng(1)
    rows = random.normal(size=shape) + random.normal(size=(shape[0], 1))
    y = rows[:, :4] @ [3, -2, 1, 0.3] + random.normal(size=shape[0])
    for l1 in np.geomspace(0.02, 2, 8):
        ours = sk.RobustRegressor("cvar", tail=1, l1=l1, l2=0).fit(rows, y)
        lasso = Lasso(l1, tol=1e-12, max_iter=10**6).fit(rows, y)
        assert np.flatnonzero(ours.coef_).tolist() == np.flatnonzero(lasso.coef_).tolist()
