"""Success rests on evidence in the user's own terms, and a diagnosis names what is at fault."""

import warnings

import cvxpy as cp
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal
from scipy.optimize import rosen

import saddlekit as sk
from saddlekit import sets
from saddlekit.numerics.noise import noise_of
from test_verdicts import solved
from textbook import CASES, Posed, charalambous, constrained, differentiated, largest

pytestmark = pytest.mark.filterwarnings("ignore::RuntimeWarning:cvxpy")


def minimised(*arguments, **options):
    with warnings.catch_warnings(action="ignore", category=sk.ConvergenceWarning):
        return sk.minimize(*arguments, **options)


@pytest.mark.parametrize("algorithm", [None, sk.Multipliers()])
@pytest.mark.parametrize("forbidden", [1e3, 1e6, 1e9, 1e13])
@pytest.mark.parametrize("size", [5, 20])
def test_a_huge_payoff_excuses_no_duality_gap(size, forbidden, algorithm):
    payoffs = np.random.default_rng(0).uniform(size=(size, size))
    payoffs[0, 0] = payoffs[2, 3] = forbidden
    game = largest(lambda x: (x @ payoffs, payoffs.T), np.full(size, 1 / size), 0, sets.Simplex())
    result, warning = solved(game, algorithm, epochs=3000, rtol=1e-6)
    gain = (result.x @ payoffs).max() - result.x @ payoffs @ result.y
    assert gain < 1e-5 if result.status == "converged" else warning
    assert result.status == "converged" or algorithm or forbidden > 1e6


@pytest.mark.parametrize("steepness", [1, 1e4, 1e8])
def test_a_steep_function_that_is_far_from_the_largest_changes_nothing(steepness):
    functions = differentiated(lambda a, b: [*charalambous(2, 4)(a, b), steepness * (a - 100)])
    problem = largest(functions, [2, 2], 1.9522245)
    assert problem.error(sk.solve(problem).x) < 1e-6


def test_multipliers_that_once_blew_up_excuse_no_residual():
    assert CASES["circle"]().error(sk.solve(CASES["circle"]()).x) < 1e-6


def test_a_constraint_with_a_huge_term_is_met_in_its_own_unit():
    rows = differentiated(lambda a, b: [(a - 1e9) ** 2 - b, a + b**2 - 1e9 - 1])
    result = sk.solve(constrained(rows, [1e9, 0], 0, 0, sets.Box([1e9, -9], [1e9, 9])))
    assert result.x[1] == pytest.approx(1, abs=1e-4)


class WeightsAndMultiplier(sets.FeasibleSet):
    def project_in_place(self, y):
        y[:3], y[3] = sets.Simplex().project(y[:3]), max(y[3], 0)


@pytest.mark.parametrize("unit", [1e-6, 1, 1e4])
def test_each_block_of_a_users_product_is_judged_in_its_own_unit(unit):
    both = differentiated(lambda a, b: [*charalambous(2, 4)(a, b), unit * (a * a + b * b - 1)])

    def terms(x, y, batch):
        return y @ both(x)[0], y @ both(x)[1], both(x)[0]

    result = sk.solve(Posed(1, terms, [2, 2], [1, 0, 0, 0], None, 0, None, WeightsAndMultiplier()))
    assert_allclose(result.x, 0.5**0.5, atol=1e-5)


class Projected(sets.FeasibleSet):
    """Another set, of which only the projection shows, and that with an error."""

    def __init__(self, inner, error=0.0):
        self.inner, self.error, self.calls = inner, error, 0

    def project_in_place(self, point):
        self.calls += 1
        nearest = self.inner.project(point)
        point[:] = nearest + self.error * np.sin(1e6 * point) * np.any(nearest != point)


def test_blocks_are_found_only_in_a_product():
    assert_array_equal(WeightsAndMultiplier().blocks(4), [0, 0, 0, 1])
    assert_array_equal(Projected(sets.RowBudget(2, 1)).blocks(6), [0, 0, 0, 1, 1, 1])
    for tied in sets.Simplex(), sets.Ball(100), sets.CappedSimplex(0.3):
        assert not Projected(tied).blocks(6).any()


@pytest.mark.parametrize(("error", "status"), [(0, "converged"), (1e-10, "converged"), (1e-3, "")])
def test_a_projection_is_trusted_as_far_as_it_is_good(error, status):
    rng, x = np.random.default_rng(0), cp.Variable(8)
    M, c = rng.normal(size=(8, 10)), rng.normal(size=10)
    best = cp.Problem(cp.Minimize(0.05 * cp.sum_squares(x) + cp.norm(x @ M + c))).solve()

    def terms(x, y, batch):
        return 0.05 * x @ x + (x @ M + c) @ y, 0.1 * x + M @ y, x @ M + c

    judge = lambda x: (0.05 * x @ x + np.linalg.norm(x @ M + c), 0)  # noqa: E731
    ball = Projected(sets.Ball(1), error)
    problem = Posed(1, terms, np.zeros(8), np.zeros(10), judge, best, None, ball)
    result, warning = solved(problem)
    assert (result.status == "converged") == bool(status)
    assert problem.error(result.x) < 1e-5 if status else "projection onto y_set errs" in warning


def test_a_large_set_is_projected_onto_a_few_times_an_iteration():
    rng, x_set = np.random.default_rng(0), Projected(sets.Ball(1))
    gains = rng.normal(size=(2, 400))
    problem = largest(lambda x: (gains @ x, gains), np.zeros(400), 0, x_set)
    result = sk.solve(problem)
    assert result.status == "converged"
    assert (gains @ result.x).max() == pytest.approx(-np.linalg.norm(result.y @ gains), rel=1e-5)
    assert x_set.calls < 60 * result.iteration


@settings(max_examples=30)
@given(seed=st.integers(0, 10**6), power=st.floats(-9, -1), unit=st.sampled_from([1e-6, 1, 1e6]))
def test_noise_is_measured_within_a_small_factor(seed, power, unit):
    rng, x = np.random.default_rng(seed), np.array([0.7, -1.3])

    def values(x):
        return unit * np.array([rosen(x) + 10**power * rng.normal(), np.exp(x[0]) + abs(x[1])])

    noisy, smooth = noise_of(values, x, values(x), np.abs(x), sets.WholeSpace(), True)
    assert smooth == 0
    assert noisy < 4 * unit * 10**power
    assert noisy > unit * 10**power / 20 or power < -8


@pytest.mark.parametrize(
    "function",
    [lambda x: np.abs(x - 1 - 4e-6), lambda x: np.maximum(x - 1.1, 0) ** 2, np.ones_like],
)
def test_a_kink_or_a_flat_stretch_is_not_taken_for_noise(function):
    x = np.ones(1)
    for sizes in x, -x:
        assert not noise_of(function, x, function(x), sizes, sets.WholeSpace()).any()


@pytest.mark.parametrize("noise", [1e-7, 1e-5, 1e-3, 1e-1])
def test_a_noisy_bowl_is_solved_to_its_noise_in_few_calls(noise):
    rng = np.random.default_rng(0)
    bowl = lambda x: (x[0] - 2) ** 2 + 3 * (x[1] + 1) ** 2 + 5  # noqa: E731
    result = minimised(lambda x: bowl(x) + noise * rng.normal(), [6.0, 3.0])
    assert bowl(result.x) - 5 < 3 * noise
    assert "'objective' has noise" in result.message or (result.success and noise < 1e-6)
    assert result.nfev < 3000


def test_a_noisy_constraint_is_named():
    rng = np.random.default_rng(0)
    rules = [
        {"type": "ineq", "fun": lambda x: x[0] + 5},
        {"type": "ineq", "fun": lambda x: 1 - x @ x + 1e-3 * rng.normal()},
    ]
    result = minimised(np.sum, [0.1, 0.2], constraints=rules)
    assert "'constraints[1]' has noise" in result.message
    assert_allclose(result.x, -(0.5**0.5), atol=0.05)


@pytest.mark.parametrize("has_jac", [False, True])
def test_least_squares_in_single_precision_succeeds(has_jac):
    rng = np.random.default_rng(0)
    A = rng.normal(size=(200, 5)).astype("f4")
    b = (A @ np.arange(1, 6) + rng.normal(size=200)).astype("f4")
    loss = lambda x: np.mean((A @ x.astype("f4") - b) ** 2)  # noqa: E731
    jac = lambda x: 2 * A.T @ (A @ x.astype("f4") - b) / 200  # noqa: E731
    result = minimised(loss, np.zeros(5), jac=jac if has_jac else None)
    assert result.fun == pytest.approx(loss(np.linalg.lstsq(A, b)[0]), rel=1e-5)
    assert result.success or (not has_jac and "noise" in result.message)
    assert result.nfev < (1000 if has_jac else 3000)


@pytest.mark.parametrize("seed", range(3))
def test_a_valley_in_single_precision_is_followed_to_its_end(seed):
    result = minimised(
        lambda x: rosen(x.astype("f4")), np.random.default_rng(seed).uniform(0.5, 2, 4)
    )
    assert result.fun < 1e-6


@pytest.mark.parametrize(
    "function",
    [
        lambda x: (round(x[0]) - 14) ** 2 + (round(x[1]) - 3) ** 2,
        lambda x: (x[0] - 14) ** 2 + (round(x[1]) - 3) ** 2,
        lambda x: round((x[0] - 14) ** 2 + (x[1] - 3) ** 2, 1),
    ],
)
def test_a_rounded_function_is_solved_or_named(function):
    result = minimised(function, [6.0, 9.0])
    assert result.fun < 1e-6 if result.success else "'objective'" in result.message
    assert result.nfev < 10_000


def test_eps_sets_the_step_of_the_differences():
    seen = []
    result = minimised(lambda x: seen.append(x[0]) or (round(x[0]) - 14) ** 2, [6], eps=1.0)
    assert seen[:3] == [6, 7, 5]
    assert result.fun == 0


def test_a_constant_objective_is_no_fault():
    result = sk.minimize(
        lambda x: 0, [3, 3], constraints={"type": "eq", "fun": lambda x: x @ x - 2}
    )
    assert result.success
    assert result.x @ result.x == pytest.approx(2)


@pytest.mark.parametrize("jac", [None, lambda x: 2 * (x - 2)])
def test_a_wrong_jacobian_is_blamed_on_its_own_constraint(jac):
    rules = [
        {"type": "ineq", "fun": lambda x: x[0] + 5, "jac": lambda x: [1.0, 0.0]},
        {"type": "eq", "fun": lambda x: x @ x - 1, "jac": lambda x: 6 * x},
    ]
    result = minimised(lambda x: np.sum((x - 2) ** 2), [0.6, -0.8], jac=jac, constraints=rules)
    assert "for 'constraints[1]', the gradient in x looks wrong" in result.message


def test_a_kink_is_named_within_a_bounded_number_of_calls_and_no_gradient_is_blamed():
    rng, size = np.random.default_rng(1), 12
    returns = rng.normal(size=(250, size)) * 0.02 + rng.uniform(0, 0.002, size)
    risk, mean = np.cov(returns.T), returns.mean(0)
    rules = [
        {"type": "eq", "fun": lambda w: w.sum() - 1},
        {"type": "ineq", "fun": lambda w: 1.2 - np.abs(w).sum()},
    ]
    result = minimised(
        lambda w: w @ risk @ w - mean @ w, np.full(size, 1 / size), constraints=rules
    )
    assert result.success or "'constraints[1]' has a kink" in result.message
    assert result.nfev < 30_000
