"""The front with SciPy's arguments."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy import optimize, sparse
from scipy.optimize import Bounds, LinearConstraint, NonlinearConstraint, rosen, rosen_der

import saddlekit as sk
from saddlekit.algebra import quadratic
from textbook import differentiated, hs71

pytestmark = pytest.mark.filterwarnings("error")
BOTH = differentiated(hs71)
START, SOLUTION = [1, 5, 5, 1], [1, 4.74299963, 3.82114998, 1.37940829]


def value(x, row=0):
    return hs71(*x)[row]


def slope(x, row=0):
    return BOTH(x)[1][row]


FORMS = {
    "dicts": {
        "bounds": [(1, 5)] * 4,
        "constraints": [
            {"type": "eq", "fun": value, "args": (1,)},
            {"type": "ineq", "fun": lambda x: -value(x, 2), "jac": lambda x: -slope(x, 2)},
        ],
    },
    "one object": {
        "jac": slope,
        "bounds": Bounds(1, 5),
        "constraints": NonlinearConstraint(
            lambda x: [x @ x, x.prod()], [40, 25], [40, np.inf], lambda x: [2 * x, x.prod() / x]
        ),
    },
    "bounds as rows": {
        "constraints": (
            LinearConstraint(sparse.eye(4), 1, 5),
            NonlinearConstraint(lambda x: x @ x, 40, 40),
            NonlinearConstraint(np.prod, 25, np.inf),
        ),
    },
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("is_method", [False, True])
def test_each_form_reaches_the_published_solution(form, is_method):
    options = FORMS[form] | ({"method": sk.minimize} if is_method else {})
    result = (optimize.minimize if is_method else sk.minimize)(value, START, **options)
    assert (type(result), result.success, result.status) == (optimize.OptimizeResult, True, 0)
    assert_allclose(result.x, SOLUTION, atol=1e-5)
    assert result.fun == pytest.approx(17.0140173, abs=1e-6)
    assert_allclose(result.jac, slope(result.x), rtol=1e-6)
    assert result.maxcv < 1e-6
    assert result.constraints["met"].all()


def test_the_counts_are_the_real_calls_and_are_few():
    calls = []

    def both(x, shift):
        calls.append(x)
        return value(x) + shift, slope(x)

    result = sk.minimize(both, START, args=3, **FORMS["one object"] | {"jac": True})
    assert result.nfev == result.njev == len(calls) < 16
    assert result.fun == pytest.approx(20.0140173)


@pytest.mark.parametrize("jac", [rosen_der, None])
@pytest.mark.parametrize("size", [2, 70])
def test_no_constraint_is_needed(jac, size):
    result = sk.minimize(rosen, np.full(size, 1.2), jac=jac)
    assert_allclose(result.x, 1, atol=1e-5)
    assert result.constraints.empty


def test_differences_stay_within_the_bounds():
    def fun(x):
        assert x[0] >= 0 and 1 <= x[1] <= 2
        return x[0] ** 1.5 + x[0] + (x[1] - 3) ** 2 + x[2]

    result = sk.minimize(fun, [-4, 1, 0], bounds=[(0, None), (1, 2), (2, 2)])
    assert_allclose(result.x, [0, 2, 2], atol=1e-8)


def test_a_function_may_spoil_its_argument_and_reuse_its_answer():
    buffer = np.zeros(2)

    def jac(x):
        buffer[:] = rosen_der(x)
        x[:] = 0
        return buffer

    assert_allclose(sk.minimize(rosen, [-1.2, 1], jac=jac).x, 1, atol=1e-6)


def test_callbacks_follow_the_run_and_may_stop_it():
    seen = []
    whole = sk.minimize(rosen, [-1.2, 1], jac=rosen_der, callback=seen.append)
    assert len(seen) == whole.nit
    assert_allclose(seen[-1], whole.x)

    def stop(intermediate_result):
        if intermediate_result.fun < 1:
            raise StopIteration

    result = sk.minimize(rosen, [-1.2, 1], jac=rosen_der, callback=stop)
    assert (result.success, 0.01 < result.fun < 1) == (False, True)


def test_a_run_that_ends_short_is_no_success():
    with pytest.warns(sk.ConvergenceWarning, match="budget"):
        result = optimize.minimize(rosen, [-1.2, 1], method=sk.minimize, options={"maxiter": 3})
    assert (result.success, result.nit) == (False, 3)
    with pytest.warns(sk.ConvergenceWarning, match=r"misses 'constraints\[0\]' by 1"):
        result = sk.minimize(sum, [1, 2], constraints={"type": "eq", "fun": lambda x: x @ x + 1})
    assert not result.success
    with pytest.warns(sk.ConvergenceWarning, match="gradient in x looks wrong"):
        assert not sk.minimize(rosen, [-1.2, 1], jac=lambda x: 2 * rosen_der(x)).success


def test_an_unused_option_is_named():
    with pytest.warns(optimize.OptimizeWarning, match="ftol"):
        sk.minimize(lambda x: (x - 1) ** 2, 0, options={"ftol": 1e-3})


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"x0": [[1, 2]]}, "one dimension"),
        ({"x0": [1, np.nan]}, "NaN"),
        ({"fun": lambda x: x}, "one number"),
        ({"fun": lambda x: None}, "returned None"),
        ({"jac": lambda x: [1]}, "jac of fun has shape"),
        ({"bounds": [(0, 1)] * 3}, "3 bounds"),
        ({"constraints": {"type": "less", "fun": sum}}, "'eq' or 'ineq'"),
        ({"constraints": NonlinearConstraint(sum, 2, 1)}, "lower limit above"),
        ({"constraints": LinearConstraint(np.eye(3), 0, 1)}, "3 columns"),
        ({"constraints": NonlinearConstraint(sum, 0, 9, keep_feasible=True)}, "keep_feasible"),
    ],
)
def test_bad_input_is_named(options, words):
    with pytest.raises(ValueError, match=words):
        sk.minimize(**{"fun": rosen, "x0": [1, 2]} | options)


@settings(max_examples=40)
@given(seed=st.integers(0, 10**6), size=st.integers(1, 8), count=st.integers(1, 20))
def test_a_quadratic_program_ends_at_its_kkt_point(seed, size, count):
    """In mixed units, with repeated rows, and with many rows through one point."""
    rng = np.random.default_rng(seed)
    units, root = 10 ** rng.uniform(-4, 4, count), rng.normal(size=(size + 2, size))
    rows, inside = rng.normal(size=(count, size))[rng.integers(count, size=count)], rng.random(size)
    is_equality = np.arange(count) < rng.integers(size)
    high = rows @ inside + rng.random(count) * (rng.random(count) < 0.5) * ~is_equality
    matrix, slope, free = root.T @ root, 10 * rng.normal(size=size), np.full(size, np.inf)
    limits = np.r_[-free, np.where(is_equality, high * units, -np.inf)], np.r_[free, high * units]
    found = quadratic.minimise(quadratic.Program(matrix, slope, rows * units[:, None], *limits))
    excess, forces = rows @ found.point - high, found.forces[size:] * units
    assert_allclose(matrix @ found.point + slope + forces @ rows, 0, atol=1e-5)
    assert excess.max() < 1e-8
    assert (forces[~is_equality] >= 0).all()
    assert_allclose(excess * np.where(is_equality, 1, forces), 0, atol=1e-6)


@pytest.mark.parametrize("centre", [0, 1, 100, 1e6, 2459000])
@pytest.mark.parametrize("start", [(2, -1, 3), (0.5, 1, 1.5), (1.5, 2, 2)])
def test_a_peak_is_fitted_wherever_it_lies(centre, start):
    times = np.linspace(-10, 10, 60)
    noise = np.random.default_rng(0).normal(0, 0.01, 60)

    def misses(p, origin=0):
        model = p[0] * np.exp(-(((times + origin - p[1]) / p[2]) ** 2) / 2)
        return model - np.exp(-(times**2) / 8) - noise

    best = 2 * optimize.least_squares(misses, [1, 0, 2]).cost
    result = sk.minimize(lambda p: np.sum(misses(p, centre) ** 2), np.add(start, [0, centre, 0]))
    assert result.fun == pytest.approx(best, rel=1e-6)


@pytest.mark.parametrize("tiny", [1e-12, 6e-17, 1e-8])
def test_a_tiny_start_is_left(tiny):
    result = sk.minimize(lambda x: np.sum((x - [1, 2.5]) ** 2), [0, 0], bounds=[(tiny, 10)] * 2)
    assert_allclose(result.x, [1, 2.5], atol=1e-6)


@pytest.mark.parametrize("start", [1e3, 1e7])
def test_a_far_start_lets_no_missed_limit_pass(start):
    rules = [{"type": "ineq", "fun": lambda x: x - 1.01}, {"type": "ineq", "fun": lambda x: 1 - x}]
    with pytest.warns(sk.ConvergenceWarning, match="misses") as caught:
        result = sk.minimize(lambda x: x**2, start, constraints=rules)
    assert not (result.success or result.constraints["met"].all())
    assert "though a feasible" not in str(caught[0].message)


def test_what_slsqp_takes_is_taken():
    rules = {"none": {"type": "ineq", "fun": lambda x: []}, "sum": LinearConstraint([1, 1], ub=2.5)}
    options = {"constraints": rules.values(), "tol": 1e-8, "options": {"maxiter": 1e3}}
    assert_allclose(sk.minimize(rosen, [0, 0], **options).x, 1, atol=1e-7)
