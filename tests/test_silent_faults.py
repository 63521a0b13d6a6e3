"""Models and reports that would mislead, were nothing said or done."""

import numpy as np
import pytest
import torch

import saddlekit as sk
from saddlekit.torch import Limits, false_positive_rate

RNG = np.random.default_rng(0)
X, GROUPS = RNG.normal(size=(2000, 3)), np.arange(2000) % 2
WEAK = 0.6 * X[:, 0] + RNG.logistic(size=2000)


@pytest.mark.filterwarnings("error")
def test_the_default_tail_gives_way_to_a_weak_signal():
    model = sk.RobustClassifier("cvar").fit(X, WEAK > 0)
    assert model.tail_ > 0.75
    assert model.score(X, WEAK > 0) > np.mean((X[:, 0] > 0) == (WEAK > 0)) - 0.02
    with pytest.warns(sk.ZeroModelWarning):
        sk.RobustClassifier("cvar", tail=0.75).fit(X, WEAK > 0)


def test_a_quantile_model_that_the_former_default_ridge_flattens_warns():
    with pytest.warns(UserWarning, match="set l2=None"):
        sk.RobustRegressor(loss="quantile", l2=1e-3).fit(X[:200], 1e4 * WEAK[:200])


def test_candidates_with_different_losses_are_scored_alike():
    model = sk.RobustRegressor(loss="quantile", quantile=0.1).fit(X, WEAK)
    expected = -np.mean((model.predict(X) - WEAK) ** 2)
    assert sk.tail_scorer(1.0)(model, X, WEAK) == pytest.approx(expected)


def test_a_gap_that_cannot_be_measured_is_not_reported_as_zero():
    model = sk.ConstrainedClassifier({"equal_opportunity": 0.2}).fit(X, WEAK > 0, GROUPS)
    whole = model.report(X, (WEAK > 0) & (GROUPS == 0), GROUPS).iloc[0]
    assert np.isnan(whole["value"])
    assert (whole["low"], whole["high"]) == (0, 1)


def test_limits_that_a_constant_plain_model_meets_warn():
    with pytest.warns(sk.ZeroModelWarning, match="class_weight"):
        sk.ConstrainedClassifier({"demographic_parity": 0.05}).fit(X, WEAK > 3.5, GROUPS)


def test_smoothed_labels_keep_their_class():
    rate = false_positive_rate(torch.ones(4), torch.tensor([0.05, 0.05, 0.95, 0.95]))
    assert (rate.total.item(), rate.count.item()) == (2, 2)


def test_the_state_of_other_limits_is_refused():
    with pytest.raises(ValueError, match="another order"):
        Limits({"a": 1, "b": 1}).load_state_dict(Limits({"b": 1, "a": 1}).state_dict())
