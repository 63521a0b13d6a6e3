"""RobustLoss and WorstGroupLoss, beside CVXPY, finite differences and known optima."""

import cvxpy as cp
import numpy as np
import pytest
import torch
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from torch.nn.functional import cross_entropy

import saddlekit as sk
from saddlekit.torch import RobustLoss, WorstGroupLoss

SETTINGS = [
    ("cvar", "tail", 0.23),
    ("cvar", "tail", 0.01),
    ("cvar", "tail", 1.0),
    *[(kind, "penalty", value) for kind in ("chi2", "kl") for value in (0.05, 2.0)],
    *[(kind, "radius", value) for kind in ("chi2", "kl") for value in (0.01, 1.0, 50.0)],
]
SKEWED = np.random.default_rng(0).lognormal(size=30) - 1


def value_and_weights(kind, setting, value, losses, dtype=torch.float64):
    rows = torch.tensor(losses, dtype=dtype, requires_grad=True)
    total = RobustLoss(kind, **{setting: value})(rows)
    total.backward()
    return total.item(), rows.grad.double().numpy()


def by_cvxpy(kind, setting, value, losses):
    n = len(losses)
    q = cp.Variable(n, nonneg=True)
    divergence = (
        n / 2 * cp.sum_squares(q - 1 / n) if kind == "chi2" else np.log(n) - cp.sum(cp.entr(q))
    )
    limits = {"tail": [q <= 1 / (value * n)], "radius": [divergence <= value], "penalty": []}
    price = value * divergence if setting == "penalty" else 0
    problem = cp.Problem(cp.Maximize(losses @ q - price), [cp.sum(q) == 1, *limits[setting]])
    return problem.solve(cp.CLARABEL), q.value


@pytest.mark.parametrize("case", SETTINGS, ids=str)
def test_the_worst_case_is_cvxpys_and_its_weights_are_the_gradient(case):
    right, weights = by_cvxpy(*case, SKEWED)
    for dtype, slack in [(torch.float64, 1e-6), (torch.float32, 1e-4)]:
        found, gradient = value_and_weights(*case, SKEWED, dtype)
        assert found == pytest.approx(right, rel=slack)
        assert_allclose(gradient, weights, atol=2e-4)
    for tied in (SKEWED.clip(max=1).round(), np.full(5, 3.0), SKEWED[:1]):
        found, _ = value_and_weights(*case, tied)
        assert found == pytest.approx(by_cvxpy(*case, tied)[0], abs=1e-5)
    rows = torch.tensor(SKEWED[:8], requires_grad=True)
    assert torch.autograd.gradcheck(RobustLoss(case[0], **{case[1]: case[2]}), rows)


@given(
    st.sampled_from(SETTINGS),
    st.lists(st.integers(-1000, 1000), min_size=1, max_size=40),
    st.sampled_from([1e-12, 1e-3, 1e12]),
)
def test_other_units_scale_the_worst_case_if_a_penalty_is_scaled_too(case, losses, unit):
    kind, setting, value = case
    losses = np.array(losses) / 100
    right, _ = value_and_weights(*case, losses)
    value *= unit if setting == "penalty" else 1
    found, weights = value_and_weights(kind, setting, value, unit * losses, torch.float32)
    assert found / unit == pytest.approx(right, abs=2e-3)
    assert weights.min() >= 0 and weights.sum() == pytest.approx(1, abs=1e-5)


@pytest.mark.parametrize("kind", ["chi2", "kl"])
def test_a_huge_penalty_gives_the_mean(kind):
    found, _ = value_and_weights(kind, "penalty", 1e6, SKEWED, torch.float32)
    assert found == pytest.approx(SKEWED.mean(), abs=1e-4)


@pytest.mark.parametrize(
    "case",
    [
        ("cvar", "tail", 0.8),
        ("chi2", "penalty", 2),
        ("kl", "penalty", 2),
        ("chi2", "radius", 0.1),
        ("kl", "radius", 0.1),
    ],
)
def test_a_setting_means_what_it_does_in_the_classifier(case):
    rng = np.random.default_rng(0)
    X = rng.normal(size=(200, 3))
    signs = np.sign(X.sum(1) + rng.normal(size=200))
    model = sk.RobustClassifier(case[0], l2=0, **{case[1]: case[2]}).fit(X, signs)
    losses = np.logaddexp(0, -signs * model.decision_function(X))
    assert value_and_weights(*case, losses)[0] == pytest.approx(model.objective_, 1e-6)


def classifier_under(loss, noise, rate=1e-2):
    """Its log loss over that of chance, after 250 steps."""
    torch.manual_seed(0)
    inputs = torch.randn(2000, 5)
    labels = (inputs[:, 0] + noise * torch.randn(2000) > 0.7).long()
    model = torch.nn.Linear(5, 2)
    optimiser = torch.optim.Adam(model.parameters(), rate)
    for rows in torch.randint(2000, (250, 128)):
        optimiser.zero_grad()
        loss(cross_entropy(model(inputs[rows]), labels[rows], reduction="none")).backward()
        optimiser.step()
    return cross_entropy(model(inputs), labels).item() / np.log(2)


@pytest.mark.parametrize(
    ("loss", "noise", "rate"),
    [(RobustLoss("cvar", tail=0.1), 0.5, 0.1), (RobustLoss("kl", radius=1), 1, 1e-2)],
)
def test_a_collapse_to_a_constant_is_warned_of(loss, noise, rate):
    with pytest.warns(sk.ConvergenceWarning, match="collapsed to a constant"):
        assert classifier_under(loss, noise, rate) > 0.9


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("loss", "noise"), [(RobustLoss("cvar", tail=0.3), 0.5), (RobustLoss("cvar", tail=1), 8)]
)
def test_a_sound_model_is_not_however_weak(loss, noise):
    classifier_under(loss, noise)
    loss.eval()


def fit_centre(unit=1.0, shares=(0.88, 0.1, 0.02), steps=800):
    """The point whose largest squared distance to 0, 1 and 4 is least is 2."""
    noise, places = torch.Generator().manual_seed(0), torch.tensor([0.0, 1, 4]).double()
    x, worst = torch.zeros((), dtype=torch.float64, requires_grad=True), WorstGroupLoss(4).double()
    for step in range(steps):
        groups = torch.multinomial(torch.tensor(shares), 16, True, generator=noise)
        (slope,) = torch.autograd.grad(worst(unit * (x - places[groups]) ** 2, groups), x)
        x.data -= 0.05 * (1 - step / steps) * slope / unit
    return x.item(), worst


def test_a_group_that_most_batches_lack_gets_its_due_and_one_that_never_comes_gets_nothing():
    x, worst = fit_centre()
    assert x == pytest.approx(2, abs=0.1)
    assert_allclose(worst.weights, [0.5, 0, 0.5, 0], atol=0.1)
    assert worst.weights[3] == 0 and worst.group_losses[3].isnan()
    assert_allclose(worst.group_losses[:3], (x - np.array([0, 1, 4])) ** 2, rtol=0.05)


def test_the_worst_group_has_the_same_run_in_other_units():
    found = [fit_centre(unit, steps=60)[0] for unit in (1, 1e-9, 1e9)]
    assert_allclose(found, found[0], rtol=1e-9)


def test_the_loss_is_the_weighted_mean_of_the_groups():
    worst, losses, groups = WorstGroupLoss(2), torch.tensor([1.0, 3, 8]), torch.tensor([0, 0, 1])
    for mode in (True, True, False):
        found = worst.train(mode)(losses[:, None], groups.bool())
        assert found == pytest.approx(worst.weights @ torch.tensor([2.0, 8]))
    assert worst.weights[1] > 0.5
    assert worst(losses[:2], groups[:2]) == 2


def test_a_group_that_has_left_gives_up_its_weight():
    worst = WorstGroupLoss(2)
    worst(torch.tensor([1.0, 5]), torch.arange(2))
    for _ in range(800):
        found = worst(torch.ones(1), torch.tensor([0]))
    assert found == 1


def test_a_group_that_was_long_easy_comes_back_after_a_wild_batch():
    worst, groups = WorstGroupLoss(2), torch.arange(2)
    for losses, steps in [([1.0, 0], 1500), ([1e30, 0], 1), ([0.0, 1], 1500)]:
        for _ in range(steps):
            worst(torch.tensor(losses), groups)
    assert worst.weights[1] > 0.5


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: RobustLoss("group"), "one of cvar, chi2, kl"),
        (lambda: RobustLoss("cvar", penalty=1), "takes tail, got penalty"),
        (lambda: RobustLoss("kl", penalty=1, radius=1), "takes radius or penalty"),
        (lambda: RobustLoss("cvar", tail=10), r"tail must be a number in \(0, 1\]"),
        (lambda: RobustLoss()(torch.tensor(1.0)), "reduction='none'"),
        (lambda: RobustLoss()(torch.ones(3, 3)), r"shape \(3, 3\)"),
        (lambda: RobustLoss()(torch.ones(0)), "empty"),
        (lambda: WorstGroupLoss(0), "n_groups"),
        (lambda: WorstGroupLoss(2)(torch.ones(3), torch.arange(2)), r"shape \(3,\)"),
        (lambda: WorstGroupLoss(2)(torch.ones(3), torch.arange(3)), "from 0 to"),
        (lambda: WorstGroupLoss(2)(torch.ones(2), -torch.arange(2)), "from 0 to"),
        (lambda: WorstGroupLoss(2)(torch.ones(2), torch.ones(2)), "whole numbers"),
    ],
)
def test_mistakes_are_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()
