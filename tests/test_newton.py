"""The solvers of quadratic models, beside CVXPY."""

import cvxpy as cp
import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import sparse

from saddlekit import sets
from saddlekit.algebra import quadratic
from saddlekit.numerics import metric

pytestmark = pytest.mark.filterwarnings("ignore::RuntimeWarning:cvxpy")
SIZE = 24
POLYTOPES = [
    (sets.Box(-0.1, 0.2), lambda v: [v >= -0.1, v <= 0.2]),
    (sets.NonNegative(), lambda v: [v >= 0]),
    (sets.Simplex(3), lambda v: [v >= 0, cp.sum(v) == 3]),
    (sets.CappedSimplex(0.1), lambda v: [v >= 0, v <= 0.1, cp.sum(v) == 1]),
    (sets.RowBudget(4, 0.5), lambda v: [v >= 0, cp.sum(v.reshape((4, 6), "C"), axis=1) <= 0.5]),
]


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(("feasible", "rules"), POLYTOPES)
def test_a_program_finds_the_least_of_an_uneven_quadratic(feasible, rules, seed):
    rng, v = np.random.default_rng(seed), cp.Variable(SIZE)
    root = np.geomspace(0.03, 30, SIZE)[:, None] * np.linalg.qr(rng.normal(size=(SIZE, SIZE)))[0]
    # Odd seeds start on a face of the set.
    start = feasible.project(rng.normal(size=SIZE)) if seed % 2 else feasible.centre(SIZE)
    slope = rng.normal(size=SIZE)
    value = slope @ (v - start) + cp.sum_squares(root @ (v - start)) / 2
    best = cp.Problem(cp.Minimize(value), rules(v)).solve(cp.CLARABEL)
    rows, low, high = feasible.linear_limits(SIZE)
    at = np.r_[start, rows @ start]
    program = quadratic.Program(root.T @ root, slope, rows, low - at, high - at)
    v.value = start + quadratic.minimise(program).point
    assert_allclose(feasible.project(v.value), v.value, atol=1e-10)
    assert value.value == pytest.approx(best, rel=1e-6)


@pytest.mark.parametrize("rank", [0, 5])
@pytest.mark.parametrize("form", [np.array, sparse.csr_array])
def test_a_program_with_equalities_and_inequalities_has_cvxpys_multipliers(form, rank):
    rng, v = np.random.default_rng(0), cp.Variable(SIZE)
    A, F = rng.normal(size=(30, SIZE)), rng.normal(size=(rank, SIZE))
    b, c, hessian = rng.uniform(0, 1, 30), rng.normal(size=SIZE), F.T @ F
    rules = [A[:4] @ v == b[:4], A[4:] @ v <= b[4:], v >= -1, v <= 1]
    cp.Problem(cp.Minimize(c @ v + cp.quad_form(v, cp.psd_wrap(hessian)) / 2), rules).solve()
    low, high = np.r_[-np.ones(SIZE), b[:4], np.full(26, -np.inf)], np.r_[np.ones(SIZE), b]
    point, forces = quadratic.minimise(quadratic.Program(form(hessian), c, form(A), low, high))
    found = np.r_[point, forces[SIZE:]]
    assert_allclose(found, np.r_[v.value, rules[0].dual_value, rules[1].dual_value], atol=1e-4)


def test_an_infeasible_program_gives_nothing():
    limits = np.array([-np.inf, 1, -np.inf]), np.array([np.inf, np.inf, -1])
    assert (
        quadratic.minimise(quadratic.Program(np.eye(1), np.ones(1), np.ones((2, 1)), *limits))
        is None
    )


def test_the_factor_of_a_kronecker_sum_whitens_it():
    rng = np.random.default_rng(0)
    A, B = (np.cov(rng.normal(size=(order, 9))) for order in (3, 4))
    whole, factor = np.kron(A, np.eye(4)) + np.kron(np.eye(3), B), metric.factor_of((A, B), 12)
    rows = [metric.transpose(factor, whole @ metric.apply(factor, row)) for row in np.eye(12)]
    assert_allclose(rows, np.eye(12), atol=1e-12)
    assert_allclose(metric.diagonal_of((A, B), 12), whole.diagonal())
    with pytest.raises(ValueError, match="orders multiply to 13"):
        metric.factor_of((A, B), 13)
