"""The problems beside robust logistic regression, each against something independent."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.optimize import minimize
from sklearn.linear_model import LogisticRegression

import saddlekit as sk
import samples

GAINS = np.array(
    [[1.2, 0.31, 0.01, 0], [0.17, 1.49, 0.2, 0.23], [0.85, 1.82, 1.99, 0], [0.68, 0.02, 0.32, 1.25]]
)
SMOOTHED = ["pvr", "zerosarah", "smoothed_gda"]
A, B = samples.labelled(120)
PROBLEMS = {
    "logistic": lambda: sk.RobustLogistic(A, B, 1 / 120),
    "poisoning": lambda: sk.DataPoisoning.synthetic(n=200, features=10),
    "power": lambda: sk.PowerControl.fading(3, 16, noise=0.5),
    "consensus": lambda: sk.Consensus(A, B, "grid", 5, l2=0.01),
}


@pytest.mark.parametrize("name", PROBLEMS)
def test_gradients_agree_with_finite_differences(name):
    assert max(sk.check_gradient(PROBLEMS[name](), seed=seed) for seed in range(3)) < 1e-6


@pytest.mark.parametrize("name", PROBLEMS)
def test_smoothness_bounds_the_change_in_the_gradient(name):
    problem, rng = PROBLEMS[name](), np.random.default_rng(0)
    sets = (problem.x_set, problem.x_size), (problem.y_set, problem.y_size)
    for scale in np.repeat([0.01, 0.1, 1], 10):
        a, b = ([s.project(rng.normal(0, scale, size)) for s, size in sets] for _ in "ab")
        moved = sum(np.linalg.norm(u - v) for u, v in zip(a, b, strict=True))
        slopes = (problem.gradient(*point, np.arange(problem.n)) for point in (a, b))
        for u, v in zip(*slopes, strict=True):
            assert np.linalg.norm(u - v) <= problem.smoothness() * moved


@pytest.mark.parametrize("algo", samples.NAMES)
@pytest.mark.parametrize("name", PROBLEMS)
def test_every_algorithm_improves_every_problem_with_no_settings(name, algo):
    history = sk.solve(PROBLEMS[name](), samples.automatic(algo), epochs=600).history
    assert history["objective"].iloc[-1] < history["objective"].iloc[0] - 0.05


def test_the_gradient_check_names_a_wrong_entry_and_a_summed_loss():
    class Wrong(samples.Quadratic):
        def gradient(self, x, y, batch):
            in_x, in_y = super().gradient(x, y, batch)
            return in_x, in_y * [1, 1.01, 1]

    class Summed(samples.Quadratic):
        def loss(self, x, y, batch):
            return len(batch) * super().loss(x, y, batch)

    with pytest.raises(ValueError, match="gradient in y is wrong along entry 1"):
        sk.check_gradient(Wrong())
    with pytest.raises(ValueError, match="mean of per-sample terms"):
        sk.check_gradient(Summed())


def test_poisoning_retrains_as_scikit_learn_does():
    x, shifted = np.linspace(-2, 2, 5), A.copy()
    shifted[:12] += x
    weights = np.repeat([1 / 12, 1 / 108], [12, 108])
    model = LogisticRegression(C=1 / 2e-3, fit_intercept=False, solver="newton-cholesky", tol=1e-12)
    theta = model.fit(shifted, B, weights).coef_[0]
    least = weights @ np.logaddexp(0, -B * (shifted @ theta)) + 1e-3 * theta @ theta
    problem = sk.DataPoisoning(A, B)
    assert problem.worst_case(x) == pytest.approx(-least, abs=1e-10)
    assert problem.metrics(x, -theta) == {
        "accuracy": pytest.approx(1 - model.score(A, B)),
        "retrained_accuracy": model.score(A, B),
    }


def rates(gains, powers, noise):
    received = np.einsum("clk,lc->ck", gains, powers)
    own = np.einsum("ckk,kc->ck", gains, powers)
    return np.log(1 + own / (noise + received - own)).sum(axis=0)


@pytest.mark.parametrize("algo", SMOOTHED)
def test_one_channel_reaches_the_closed_form(algo):
    F, u = (GAINS / GAINS.diagonal()).T - np.eye(4), 0.1 / GAINS.diagonal()
    radius = max(np.abs(np.linalg.eigvals(F + np.outer(u, e))).max() for e in np.eye(4))
    result = sk.solve(sk.PowerControl(GAINS, 0.1, 1), samples.automatic(algo), tol=5e-5)
    least = rates(GAINS[None], result.x[:, None], 0.1).min()
    assert least == pytest.approx(np.log1p(1 / radius), abs=1e-4)
    assert result.history["least_rate"].iloc[-1] == pytest.approx(least)


@pytest.mark.parametrize("algo", SMOOTHED)
def test_several_channels_match_the_best_of_many_slsqp_starts(algo):
    problem, rng = sk.PowerControl.fading(3, 4, crosstalk=0.1), np.random.default_rng(0)

    def slack(v):
        powers = v[1:].reshape(3, 4)
        return np.r_[rates(problem.gains, powers, 0.1) - v[0], 1 - powers.sum(axis=1)]

    options = {"bounds": [(0, None)] * 13, "constraints": {"type": "ineq", "fun": slack}}
    tries = [minimize(lambda v: -v[0], rng.random(13) / 4, **options) for _ in range(10)]
    result = sk.solve(problem, samples.automatic(algo), tol=1e-5)
    best = max(-found.fun for found in tries if found.success)
    assert rates(problem.gains, result.x.reshape(3, 4), 0.1).min() == pytest.approx(best, abs=1e-4)


EDGES = [("ann", "bo"), ("bo", "cy"), ("cy", "bo"), ("cy", "cy"), ("cy", "di")]


@pytest.mark.parametrize("graph", ["ring", "grid", "random", EDGES])
def test_convex_consensus_on_a9a_reaches_the_pooled_model(a9a, graph):
    X, y = a9a.X[:3000], a9a.y[:3000]
    problem = sk.Consensus(X, y, graph, lambda2=0, l2=0.01)
    result = sk.solve(problem, sk.ZeroSarahSGDA(), tol=1e-5)
    assert result.history[["disagreement", "central_gap"]].iloc[-1].max() < 1e-4
    pooled = LogisticRegression(C=1 / 30, fit_intercept=False, tol=1e-10).fit(X, y).coef_
    assert_allclose(result.x.reshape(-1, 123), pooled.repeat(problem.agents, 0), atol=1e-3)


def test_repeated_edges_and_loops_leave_a_simple_laplacian():
    path = [[1, -1, 0, 0], [-1, 2, -1, 0], [0, -1, 2, -1], [0, 0, -1, 1]]
    assert sk.Consensus(A, B, EDGES).laplacian.toarray().tolist() == path


@pytest.mark.parametrize(
    ("action", "message"),
    [
        (lambda: sk.Consensus(A, B, [(0, 1), (2, 3)]), "no path joins agents 0 and 2"),
        (lambda: sk.Consensus(A, B, [(0, 1)], agents=3), "graph is disconnected"),
        (lambda: sk.Consensus(A, B, "star"), "graph must be one of ring, grid, random"),
        (lambda: sk.Consensus(A, B, agents=121), "agents must be a whole number from 2 to 120"),
        (lambda: sk.PowerControl(np.ones((2, 3, 4))), r"shape \(channels, users, users\)"),
        (lambda: sk.PowerControl(-GAINS), "is negative"),
        (lambda: sk.DataPoisoning(A, B, share=1), "a poisoned row and a clean one"),
    ],
)
def test_bad_problems_are_refused(action, message):
    with pytest.raises(ValueError, match=message):
        action()
