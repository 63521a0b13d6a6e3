"""Hard constrained problems are solved promptly, and a run that fails gives no false cause."""

import numpy as np
import pytest
from numpy import sin
from numpy.testing import assert_allclose

import saddlekit as sk
from saddlekit.algorithms.multipliers import hessian
from saddlekit.sets import Box
from test_verdicts import solved
from textbook import CASES, Posed, constrained, crescent, differentiated, largest

# With a first σ given, there is no SQP.
EITHER = [None, sk.Multipliers(sigma=1)]


def posed(functions, x0, best=0, equalities=0, x_set=None):
    return constrained(differentiated(functions), x0, best, equalities, x_set)


def epochs(result, problem):
    return result.history["oracle_calls"].iloc[-1] / problem.n


def snake(x0, width):
    return posed(lambda a, b: [a, sin(a) - b, b - sin(a) - width * a], x0)


@pytest.mark.parametrize("x0", [[1, 5], [1, sin(1) + 5e-5], [3, 0]])
@pytest.mark.parametrize("width", [1e-4, 1e-2])
def test_a_thin_winding_set_is_followed_to_its_tip(x0, width):
    result, warning = solved(snake(x0, width))
    assert (result.status, warning) == ("converged", "")
    assert_allclose(result.x, 0, atol=1e-8)


@pytest.mark.parametrize("algorithm", [sk.Multipliers(sigma=1), sk.SmoothedGDA()])
def test_a_problem_with_a_feasible_start_is_never_called_infeasible(algorithm):
    result, _ = solved(snake([1, sin(1) + 5e-3], 1e-2), algorithm, epochs=3000)
    assert "infeasible" not in result.message
    assert "unbounded" not in result.message


@pytest.mark.parametrize("algorithm", EITHER)
@pytest.mark.parametrize("unit", [1e-3, 1, 1e3])
def test_a_rational_fit_is_never_called_unbounded(algorithm, unit):
    def rows(a, b, c, d, e, u):
        grid = np.linspace(-1, 1, 21)
        errors = [(a + b * t) / (1 + c * t + d * t**2 + e * t**3) - np.exp(t) for t in grid]
        return [u, *(sign * error - u for sign in (1, -1) for error in errors)]

    problem = posed(rows, [0.5, 0, 0, 0, 0, 0]).in_units(1, np.r_[1, unit, 1, 1, 1, 1])
    result, _ = solved(problem, algorithm, epochs=1500)
    assert "unbounded" not in result.message
    assert algorithm or result.x[-1] == pytest.approx(1.2237e-4, rel=1e-4)


def test_an_objective_that_falls_only_outside_the_constraints_is_not_called_unbounded():
    problem = posed(lambda a: [-np.exp(a**2), a - 3, -a - 3], [2.9])
    assert "unbounded" not in solved(problem, sk.Multipliers(sigma=1e-9))[0].message
    assert solved(problem)[0].x == pytest.approx([3])


def test_a_kink_is_named_only_where_the_gradient_jumps():
    def terms(x, y, batch):
        u, v = x[0] - 0.3 * x[1] - 1 / 3, x[1] - 0.7
        slope = 3 * np.sign(u) + y[0]
        return 3 * abs(u) + v * v + u * y[0], np.r_[slope, 2 * v - 0.3 * slope], [u]

    kinked = Posed(1, terms, [2, 3], [0.1], None, 0, None, Box(0.1, 0.1))
    assert "kink" in solved(kinked)[1]
    for name in ("maxquad", "hs71", "hs106"):
        result, _ = solved(CASES[name](), tol=1e-300)
        # On some processors the residual rounds to exactly 0.
        is_exact = not result.history[["stationarity_x", "stationarity_y"]].iloc[-1].any()
        assert result.status == ("converged" if is_exact else "stalled")
        assert "kink" not in result.message


def test_an_exact_gradient_is_not_blamed_where_x_is_large():
    for start in np.round(np.geomspace(1e7, 2e9, 150)):
        problem = posed(lambda a: [np.cos(a), -a], [start])
        assert "looks wrong" not in solved(problem, iterations=1)[0].message


def hs46(a, b, c, d, e):
    objective = (a - b) ** 2 + (c - 1) ** 2 + (d - 1) ** 4 + (e - 1) ** 6
    return [objective, a * a * d + sin(d - e) - 1, b + c**4 * d * d - 2]


@pytest.mark.parametrize("origin", [0, 1e3, 1e4, -1e5])
def test_the_origin_of_x_may_be_far_away(origin):
    start = origin + np.array([0.5**0.5, 1.75, 0.5, 2, 2])
    problem = posed(lambda *x: hs46(*(each - origin for each in x)), start, 0, 2)
    result, _ = solved(problem)
    # f is flat to sixth order at its minimum of 0. Near the origin, floats are so close together
    # that the run can end with a gradient of rounding alone, which it must then say.
    is_rounding = origin == 0 and "rounding hides what is left" in result.message
    assert result.status == ("stalled" if is_rounding else "converged")
    assert problem.error(result.x) < 1e-8


def lootsma(x0):
    def rows(a, b, c):
        return [a**3 - 6 * a**2 + 11 * a + c, a * a + b * b - c * c, 4 - a * a - b * b - c * c]

    return posed(rows, x0, 2**0.5, 0, Box(0, [np.inf, np.inf, 5]))


@pytest.mark.parametrize("unit", [1e-4, 1, 1e2, 1e6])
@pytest.mark.parametrize("x0", [[1, 1, 0], [0, 0, 3]])
def test_an_entry_that_starts_at_zero_may_have_any_unit(x0, unit):
    problem = lootsma(x0).in_units(1, np.r_[1, 1, unit])
    result, _ = solved(problem)
    assert problem.error(result.x) < 1e-6
    assert epochs(result, problem) < 1000


def test_the_error_of_a_difference_does_not_set_sigma():
    from saddlekit.algorithms.multipliers import refresh
    from saddlekit.algorithms.oracle import Oracle

    problem = lootsma([0, 0, 3])
    state = refresh.first_state(sk.Pair(*problem.start()))
    refresh.begin(state, Oracle(problem, 0), None)
    assert np.max(state.subproblem.sigma) < 1e3


@pytest.mark.parametrize("first", [-1.5, -1.3, -1, -0.6])
def test_a_solution_at_zero_with_a_value_of_zero_is_recognised(first):
    below = posed(lambda a, b, u: [u, *(each - u for each in crescent(a, b))], [first, 2, 0])
    for problem in (below, largest(differentiated(crescent), [first, 2], 0)):
        result, _ = solved(problem)
        assert result.status == "converged"
        assert_allclose(result.y, [0.75, 0.25], atol=1e-6)


@pytest.mark.parametrize("size", [5, 30, 80])
def test_a_linear_program_of_value_zero_stops_when_solved(size):
    rows = np.vstack([np.eye(size + 1)[-1], np.c_[size * np.eye(size) - 1, -np.ones(size)]])
    problem = constrained(lambda x: (rows @ x, rows), np.r_[np.arange(size) - (size - 1) / 2, 0], 0)
    result, _ = solved(problem)
    assert result.status == "converged"
    assert epochs(result, problem) < 100 + 4 * size


def test_a_y_whose_solution_is_zero_does_not_delay_the_stop():
    rng = np.random.default_rng(1)
    A, b, root = rng.normal(size=(8, 8)), rng.normal(size=8), rng.random((30, 8))
    C = root.T @ root

    def terms(x, y, batch):
        return y @ (b - A @ x - C @ y / 2), -y @ A, b - A @ x - C @ y

    result, _ = solved(Posed(1, terms, np.zeros(8), np.zeros(8), None, 0))
    assert_allclose(result.x, np.linalg.solve(A, b), rtol=1e-9)
    exact = result.history.query("stationarity_x < 1e-12 and stationarity_y < 1e-12")
    assert result.history["oracle_calls"].iloc[-1] <= 1.5 * exact["oracle_calls"].iloc[0]


def test_a_start_far_from_the_solution_does_not_pass_for_one():
    problem = posed(lambda a, b: [(a - 1) ** 2 + 1e-3 * (a - b) ** 2, 0.5 - b], [1e9, -1e9])
    assert_allclose(solved(problem)[0].x, 1, atol=1e-5)


@pytest.mark.parametrize("x_set", [None, Box(-9, 9)])
def test_the_cost_has_no_cliff_at_the_size_of_a_dense_model(monkeypatch, x_set):
    monkeypatch.setattr(hessian, "dense_size", lambda _: 100)

    def cost(size):
        rng = np.random.default_rng(0)
        root = np.linalg.qr(rng.normal(size=(size, size)))[0] * np.geomspace(0.01, 1, size)
        A, aim = rng.normal(size=(1, size)), rng.normal(size=size)

        def rows(x):
            slope = root @ ((x - aim) @ root)
            return np.r_[slope @ (x - aim) / 2, A @ (x - aim) + 1], np.vstack([slope, A])

        result = sk.solve(constrained(rows, np.zeros(size), 0, 0, x_set))
        return result.history["oracle_calls"].iloc[-1]

    assert cost(101) < 2 * cost(99)


def test_a_problem_with_no_constraint_is_not_told_of_one():
    def terms(x, y, batch):
        return y @ (1 - x) - 1e-4 * y @ y, -y, 1 - x - 2e-4 * y

    problem = Posed(1, terms, [0], [0.1], None, 0)
    assert "constraint" not in solved(problem, sk.SmoothedGDA(1e-3, 1e-3), epochs=20)[1]
