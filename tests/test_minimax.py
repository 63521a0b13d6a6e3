"""`sk.minimax`, beside published optima, HiGHS and CVXPY."""

import doctest
import tracemalloc
from importlib import import_module

import cvxpy as cp
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy import optimize, sparse

import saddlekit as sk
from benchmarks import minimax_problems
from benchmarks.minimax import by_highs

pytestmark = [
    pytest.mark.filterwarnings("error::saddlekit.ConvergenceWarning"),
    pytest.mark.filterwarnings("ignore::RuntimeWarning"),
]
PUBLISHED = minimax_problems.luksan_vlcek()
# Rounding keeps a run from proving Watson's problem solved, so it has a test of its own.
WATSON = PUBLISHED.pop("Watson")
CB2, DISC = PUBLISHED["CB2"], 3.3431458


@pytest.mark.parametrize("has_jac", [True, False])
@pytest.mark.parametrize("name", PUBLISHED)
def test_the_published_least_value_is_reached(name, has_jac):
    problem = PUBLISHED[name]
    result = sk.minimax(problem.fun, problem.x0, problem.jac if has_jac else None, problem.absolute)
    assert isinstance(result, optimize.OptimizeResult) and result.success
    assert result.fun == pytest.approx(problem.best, rel=1e-5, abs=1e-8)
    assert result.fun == problem.largest(result.x)


def test_a_run_that_stalls_ends_at_its_best_point():
    with pytest.warns(sk.ConvergenceWarning):
        result = sk.minimax(WATSON.fun, WATSON.x0, WATSON.jac, absolute=True)
    assert result.fun < 1e-7


def test_a_weight_is_how_much_of_a_functions_rise_reaches_the_largest():
    problem = PUBLISHED["Bard"]
    result = sk.minimax(problem.fun, problem.x0, problem.jac, True, tol=1e-10)
    assert_allclose(result.values, problem.fun(result.x))
    assert result.weights.sum() == pytest.approx(1)
    rise = 1e-6 * np.random.default_rng(0).normal(size=15)
    moved = sk.minimax(lambda x: problem.fun(x) + rise, result.x, problem.jac, True, tol=1e-10)
    expected = (result.weights * np.sign(result.values)) @ rise
    assert moved.fun - result.fun == pytest.approx(expected, rel=1e-3)


@settings(max_examples=40)
@given(powers=st.lists(st.floats(-6, 6), min_size=5, max_size=5), has_jac=st.booleans())
def test_units_and_slack_functions_change_nothing(powers, has_jac):
    *of_x, of_f, of_rule, slack = 10 ** np.array(powers)

    def fun(x):
        return of_f * np.r_[CB2.fun(x / of_x), slack**2 * (x[0] / of_x[0] - 100)]

    def jac(x):
        return of_f * np.r_[CB2.jac(x / of_x), [[slack**2, 0]]] / of_x

    disc = optimize.NonlinearConstraint(lambda x: of_rule * ((x / of_x) ** 2).sum(), 0, of_rule)
    result = sk.minimax(fun, CB2.x0 * of_x, jac if has_jac else None, constraints=disc)
    assert result.fun / of_f == pytest.approx(DISC, rel=1e-5)
    assert result.constraints["met"].all() and len(result.constraints) == 2


@pytest.mark.parametrize("form", [np.array, sparse.csr_array])
def test_bounds_and_linear_constraints_give_cvxpys_solution(form):
    rng, size = np.random.default_rng(0), 120
    A = sparse.random_array((400, size), density=0.03, rng=rng).toarray()
    b, steps, x = rng.normal(size=400), np.diff(np.eye(size), axis=0), cp.Variable(size)
    rules = [cp.sum(x) == 3, steps @ x <= 0.2, x >= -0.5, x <= 1]
    best = cp.Problem(cp.Minimize(cp.norm_inf(A @ x - b)), rules).solve(cp.HIGHS)
    limits = [
        {"type": "eq", "fun": lambda x: x.sum() - 3, "jac": np.ones_like},
        optimize.LinearConstraint(form(steps), ub=0.2),
    ]
    result = sk.minimax(
        lambda x: A @ x - b, np.zeros(size), lambda x: form(A), True, [(-0.5, 1)] * size, limits
    )
    assert result.fun == pytest.approx(best, rel=1e-6)
    assert result.maxcv < 1e-7


@pytest.mark.parametrize(
    "problem",
    [minimax_problems.chebyshev_fit(np.abs, 25, 1001), minimax_problems.low_pass(61, 0.3, 10)],
)
def test_a_linear_fit_has_highs_value(problem):
    result = sk.minimax(problem.fun, problem.x0, problem.jac, absolute=True)
    assert result.fun == pytest.approx(problem.largest(by_highs(problem)), rel=1e-5)
    assert np.count_nonzero(result.weights) <= 3 * problem.x0.size


def test_very_many_functions_take_memory_in_proportion():
    def peak(points):
        problem = minimax_problems.chebyshev_fit(np.exp, 4, points)
        tracemalloc.start()
        result = sk.minimax(problem.fun, problem.x0, problem.jac, absolute=True)
        found = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert result.fun == pytest.approx(5.4666e-4, rel=1e-4)
        return found / points

    assert peak(200_000) < 1.1 * peak(50_000) < 1500


def test_one_function_and_args_and_a_callback_are_taken():
    seen = []
    both = lambda x, aim: ((x - aim) @ (x - aim) + 1, 2 * (x - aim))  # noqa: E731
    result = sk.minimax(
        both,
        [0, 0],
        True,
        args=(3,),
        callback=lambda intermediate_result: seen.append(intermediate_result.fun),
    )
    assert_allclose(result.x, 3, atol=1e-6)
    assert seen[-1] == result.fun


def test_trouble_is_named():
    with pytest.warns(sk.ConvergenceWarning, match="for 'fun', the gradient in x looks wrong"):
        sk.minimax(CB2.fun, CB2.x0, lambda x: CB2.jac(x) * [[1], [3], [1]])
    with pytest.warns(sk.ConvergenceWarning, match=r"infeasible.*misses 'constraints\[0\]'"):
        sk.minimax(CB2.fun, CB2.x0, constraints={"type": "ineq", "fun": lambda x: -1 - x @ x})
    with pytest.warns(sk.ConvergenceWarning, match="unbounded"):
        sk.minimax(lambda x: [x[0] + x[1], x[0] - x[1]], [1, 2])


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"fun": lambda x: []}, "at least one number"),
        ({"jac": lambda x: np.ones((2, 3))}, r"jac of fun has shape \(2, 3\)"),
        ({"fun": lambda x: [1, np.nan]}, "NaN at the start"),
        ({"absolute": "yes"}, "True or False"),
    ],
)
def test_bad_input_is_named(options, words):
    with pytest.raises(ValueError, match=words):
        sk.minimax(**{"fun": CB2.fun, "x0": CB2.x0} | options)


class Complex(sk.Problem):
    def loss(self, x, y, batch):
        return y @ x

    def gradient(self, x, y, batch):
        return y + 0j, x


@pytest.mark.parametrize(
    "call",
    [
        lambda: sk.minimax(np.abs, [1 + 2j, 3]),
        lambda: sk.minimax(lambda x: x * 1j, [1, 3]),
        lambda: sk.minimize(lambda x: x @ x, np.ones(2, complex)),
        lambda: sk.minimize(lambda x: x @ x, [1, 2], jac=lambda x: x + 0j),
        lambda: sk.solve(Complex(1, 2, 2), x0=np.ones(2, complex)),
        lambda: sk.solve(Complex(1, 2, 2)),
        lambda: sk.sets.PSD(2).project(np.ones(4) * 1j),
    ],
)
def test_complex_numbers_are_refused_with_lines_that_make_them_real(call):
    with pytest.raises(ValueError, match="is complex") as caught:
        call()
    first, second = (line.strip() for line in str(caught.value).splitlines()[1:])
    names = {"np": np, "z0": np.array([1 + 2j, 3 - 4j])}
    exec(f"{first}\nx = x0\n{second}", names)
    assert_allclose(names["z"], names["z0"])


@pytest.mark.parametrize(
    "module",
    [
        "scipy_front.minimax",
        *(
            f"sets.{name}"
            for name in ["l1_ball", "ellipsoid", "psd", "polytope", "product", "modelled"]
        ),
    ],
)
def test_the_examples_in_the_help_hold(module):
    outcome = doctest.testmod(import_module(f"saddlekit.{module}"))
    assert outcome.attempted and not outcome.failed
