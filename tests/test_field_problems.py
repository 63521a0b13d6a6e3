"""auc, policy_evaluation, wgan and adversarial, each against an answer found another way."""

from dataclasses import replace

import numpy as np
import pytest
import scipy.sparse as sp
from numpy.testing import assert_allclose
from scipy.optimize import minimize
from sklearn.metrics import roc_auc_score

import commands
import saddlekit as sk
import samples
from saddlekit.data import Dataset
from saddlekit.experiment.catalogue import adversarial, auc, policy_evaluation, wgan

A, B = samples.labelled(30, 4)
DATA = Dataset("small", "", A, B)
SPARSE = replace(DATA, X=sp.csr_array(A))
SMALL = {
    "auc": lambda: auc.build(DATA, l2=0.1),
    "sparse auc": lambda: auc.build(SPARSE, l2=0.1),
    "policy": lambda: policy_evaluation.build(n=60, states=8, features=3, discount=0.7, l2=0.1),
    "wgan": lambda: wgan.build(n=50, mean=0.3, std=0.8, penalty=0.5),
    "adversarial": lambda: adversarial.build(DATA, gamma=1.0),
    "sparse adversarial": lambda: adversarial.build(SPARSE, gamma=0.2),
}

pytestmark = pytest.mark.filterwarnings("ignore::saddlekit.ConvergenceWarning")
each_problem = pytest.mark.parametrize("name", SMALL)


def solved(problem):
    result = sk.solve(problem, sk.Multipliers(), rtol=1e-9)
    assert result.status == "converged"
    return result


@each_problem
def test_the_gradient_matches_finite_differences(name):
    problem, rng = SMALL[name](), np.random.default_rng(0)
    x = problem.x_set.project(rng.normal(size=problem.x_size))
    sk.check_gradient(problem, x=x, y=rng.normal(size=problem.y_size))


@each_problem
def test_the_worst_case_is_the_maximum_in_y(name):
    problem = SMALL[name]()
    x = problem.x_set.project(np.random.default_rng(1).normal(0, 2, problem.x_size))
    everyone = problem.all_samples
    found = minimize(
        lambda y: -problem.loss(x, y, everyone),
        np.zeros(problem.y_size),
        jac=lambda y: -problem.gradient(x, y, everyone)[1],
        tol=1e-10,
    )
    assert problem.worst_case(x) == pytest.approx(-found.fun, rel=1e-10)


@pytest.mark.parametrize("kind", [sk.ZeroSarahSGDA, sk.VRAGDA, sk.Catalyst])
@pytest.mark.parametrize("name", ["auc", "policy", "adversarial"])
def test_compact_rows_lead_to_the_optimum(name, kind):
    problem = SMALL[name]()
    least = problem.worst_case(solved(problem).x)
    assert problem.worst_case(sk.solve(problem, kind(), epochs=600).x) - least < 1e-5


def test_auc_is_least_squares_on_all_pairs():
    pairs = (A[B > 0, None] - A[B < 0]).reshape(-1, 4)
    w = np.linalg.solve(pairs.T @ pairs / len(pairs) + 0.05 * np.eye(4), pairs.mean(axis=0))
    last = (result := solved(SMALL["auc"]())).history.iloc[-1]
    assert_allclose(result.x[:4], w, atol=1e-6)
    assert last["objective"] == pytest.approx(np.mean((1 - pairs @ w) ** 2) + 0.05 * w @ w)


def test_the_auc_is_that_of_the_test_rows_with_their_ties():
    rows, labels = samples.labelled(50, 4, seed=1)
    problem = auc.build(replace(DATA, X_test=rows.round(), y_test=labels), l2=0)
    found = problem.metrics(np.r_[1.0, 1, 0, 0, 0, 0], np.zeros(1))["auc"]
    assert found == pytest.approx(roc_auc_score(labels, rows.round()[:, :2].sum(axis=1)))


def test_a_feature_for_each_state_gives_the_values_of_the_observed_chain():
    before, rewards, after = policy_evaluation.trajectory(200, 5, 5)
    table, visited = np.unique(np.vstack([before, after]), axis=0, return_inverse=True)
    here, there = np.eye(5)[visited.reshape(2, -1)]
    visits = here.sum(axis=0)
    moves, mean_rewards = here.T @ there / visits[:, None], rewards @ here / visits
    values = np.linalg.solve(np.eye(5) - 0.8 * moves, mean_rewards)
    problem = policy_evaluation.build(n=200, states=5, features=5, discount=0.8, l2=0)
    assert_allclose(table @ solved(problem).x, values, atol=1e-5)


def test_the_generator_learns_the_mean_and_variance_of_the_real_points():
    real, noise = np.random.default_rng(2).normal([[0.5], [0]], [[0.7], [1]], (2, 80))
    mu, sigma = solved(wgan.MomentMatchingGAN(real, noise, 1e-3)).x
    fake = mu + sigma * noise
    assert_allclose([fake.mean(), fake.std()], [real.mean(), real.std()], atol=1e-6)


def test_a_feeble_adversary_leaves_logistic_regression():
    plain = minimize(lambda x: np.logaddexp(0, -B * (A @ x)).mean(), np.zeros(4), tol=1e-12)
    problem = adversarial.build(DATA, gamma=1e7)
    assert problem.worst_case(plain.x) == pytest.approx(plain.fun, rel=1e-6)
    assert adversarial.build(DATA, gamma=1e-2).worst_case(plain.x) is None  # far outside the ball


@pytest.mark.parametrize("kind", [sk.ZeroSarahSGDA, sk.VRAGDA, sk.Catalyst])
def test_a_table_for_adversarial_training_is_linear_in_n(kind):
    n, d = 16_000, 10
    problem = adversarial.build(Dataset("many", "", *samples.labelled(n, d)), gamma=2)
    result = sk.solve(problem, kind(eta_x=0.1, eta_y=10), iterations=2)
    assert result.state_bytes < 12 * 8 * n * d


@pytest.mark.parametrize("name", ["auc", "policy_evaluation", "wgan", "adversarial"])
def test_each_runs_from_its_config_with_automatic_steps(name, tmp_path):
    job = commands.job(f"problem={name}", "data=a9a_part", "data.rows=300")
    objective = job.solve().history["objective"]
    assert objective.iloc[-1] < 0.7 * objective.iloc[0]


@pytest.mark.parametrize(
    ("name", "key", "value"),
    [
        ("auc", "l2", -1),
        ("policy_evaluation", "discount", 1.5),
        ("policy_evaluation", "features", 101),
        ("wgan", "penalty", 0),
        ("adversarial", "gamma", 0),
    ],
)
def test_a_bad_value_is_named_by_its_key(name, key, value):
    with pytest.raises(ValueError, match=f"^problem.{key} must be"):
        commands.job(f"problem={name}", f"problem.{key}={value}", "data=a9a_part")
