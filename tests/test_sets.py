import cvxpy as cp
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from saddlekit import sets
from saddlekit.sets.weighted import WeightedSimplex

SIZE = 12
LOW = np.linspace(-1, 0.5, SIZE)


def by_row(v):
    return cp.sum(cp.reshape(v, (3, 4), order="C"), axis=1)


CASES = {
    "whole space": (sets.WholeSpace(), lambda v: []),
    "box": (sets.Box(LOW, 0.5), lambda v: [v >= LOW, v <= 0.5]),
    "ball": (sets.Ball(1.5), lambda v: [cp.norm(v) <= 1.5]),
    "simplex": (sets.Simplex(), lambda v: [v >= 0, cp.sum(v) == 1]),
    "capped": (sets.CappedSimplex(0.15), lambda v: [v >= 0, v <= 0.15, cp.sum(v) == 1]),
    "total": (sets.Simplex(40), lambda v: [v >= 0, cp.sum(v) == 40]),
    "capped total": (sets.CappedSimplex(1.5, 4), lambda v: [v >= 0, v <= 1.5, cp.sum(v) == 4]),
    "non-negative": (sets.NonNegative(), lambda v: [v >= 0]),
    "one point": (sets.CappedSimplex(1 / SIZE), lambda v: [v == 1 / SIZE]),
    "budget": (sets.RowBudget(3, 2.0), lambda v: [v >= 0, by_row(v) <= 2]),
}
BOUNDED = [name for name in CASES if CASES[name][0].is_bounded]

entries = st.sampled_from([0.0, 1.0, -1.0, 0.15, 1e-300, 1e17, -1e17, 1e300, -1e300]) | st.floats(
    -1e6, 1e6
)
vectors = st.lists(entries, min_size=SIZE, max_size=SIZE).map(np.array)


def violation(name, point):
    variable = cp.Variable(SIZE, value=point)
    return max(np.max(rule.violation()) for rule in CASES[name][1](variable))


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("name", CASES)
def test_projection_matches_cvxpy(name, seed):
    feasible, rules = CASES[name]
    # Rounding makes ties.
    point, v = np.random.default_rng(seed).normal(size=SIZE).round(seed), cp.Variable(SIZE)
    best = cp.Problem(cp.Minimize(cp.sum_squares(v - point)), rules(v)).solve(cp.CLARABEL)
    assert np.sum((feasible.project(point) - point) ** 2) == pytest.approx(best, abs=1e-6)
    assert_allclose(feasible.project(point), v.value, atol=5e-4)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("name", BOUNDED)
def test_maximum_matches_cvxpy(name, seed):
    feasible, rules = CASES[name]
    slope, v = np.random.default_rng(seed).normal(size=SIZE).round(seed), cp.Variable(SIZE)
    best = cp.Problem(cp.Maximize(slope @ v), rules(v)).solve(cp.CLARABEL)
    assert slope @ feasible.maximise(slope) == pytest.approx(best, abs=1e-6)
    assert violation(name, feasible.maximise(slope)) < 1e-12


@pytest.mark.parametrize("scale", [0.01, 0.3, 3])
@pytest.mark.parametrize("name", CASES)
def test_normal_distance_matches_cvxpy(name, scale):
    feasible, rules = CASES[name]
    rng = np.random.default_rng(1)
    point, gradient = feasible.project(scale * rng.normal(size=SIZE)), rng.normal(size=SIZE)
    # The distance is the length of a short projected gradient step, over its step size.
    move, step = cp.Variable(SIZE), 5e-5
    cp.Problem(cp.Minimize(cp.sum_squares(move + gradient)), rules(point + step * move)).solve(
        cp.CLARABEL
    )
    expected = np.linalg.norm(move.value)
    assert feasible.normal_distance(point, gradient) == pytest.approx(expected, rel=2e-3, abs=1e-4)


@pytest.mark.parametrize("name", BOUNDED)
@given(point=vectors)
def test_projection_is_feasible_idempotent_and_nearest(name, point):
    feasible = CASES[name][0]
    nearest = feasible.project(point)
    assert violation(name, nearest) < 1e-11
    assert_allclose(feasible.project(nearest), nearest, atol=1e-11)
    away = (point - nearest) / max(np.abs(point).max(), 1)
    assert away @ (feasible.maximise(away) - nearest) < 1e-9


@pytest.mark.parametrize("name", CASES)
@given(start=vectors, direction=vectors, eta=st.sampled_from([1e-9, 1e-3, 1.0]))
def test_a_step_is_a_projection(name, start, direction, eta):
    feasible, out = CASES[name][0], np.empty(SIZE)
    point, direction = feasible.project(start.clip(-1e6, 1e6)), direction.clip(-1e17, 1e17)
    assert feasible.step_from(out, 0.9, point, eta, direction)
    assert_allclose(out, feasible.project(0.9 * point + eta * direction), rtol=1e-9, atol=1e-9)


@pytest.mark.parametrize("scale", [0.05, 3])
@pytest.mark.parametrize("name", CASES)
def test_projected_moves_are_the_projections_derivative(name, scale):
    feasible, rng = CASES[name][0], np.random.default_rng(2)
    point, moves = scale * rng.normal(size=SIZE), rng.normal(size=(3, SIZE))
    nearest = feasible.project(point)
    expected = [(feasible.project(point + 1e-7 * move) - nearest) / 1e-7 for move in moves]
    assert_allclose(feasible.projected_moves(point, nearest, moves), expected, atol=1e-5)


@pytest.mark.parametrize("cap", [0.05, np.inf])
@given(point=vectors, direction=vectors)
def test_a_weighted_simplex_is_the_simplex_of_repeated_rows(cap, point, direction):
    point, direction = point.clip(-1e17, 1e17), direction.clip(-1e6, 1e6)
    counts = np.arange(SIZE) % 4 + 1
    roots, rows = np.sqrt(counts), np.repeat(np.arange(SIZE), counts)
    weighted, plain = WeightedSimplex(roots, cap), sets.CappedSimplex(min(cap, 1))
    nearest = weighted.project(roots * point)
    expected = plain.project((roots * point / roots)[rows])
    assert_allclose((nearest / roots)[rows], expected, atol=1e-9)
    tangent = weighted.tangent_part(nearest, roots * direction) / roots
    assert_allclose(tangent[rows], plain.tangent_part(expected, direction[rows]), atol=1e-6)


@pytest.mark.parametrize("bad", [np.nan, np.inf, -np.inf])
@pytest.mark.parametrize("name", CASES)
def test_a_step_reports_a_direction_that_is_not_finite(name, bad):
    feasible, direction = CASES[name][0], np.zeros(SIZE)
    direction[0] = bad
    point = feasible.project(np.arange(SIZE))
    assert not feasible.step_from(np.empty(SIZE), 1.0, point, 0.1, direction)


@pytest.mark.parametrize(
    ("action", "message"),
    [
        (lambda: sets.Box(1, 0), "low <= high"),
        (lambda: sets.Ball(-1), "radius must be a number > 0"),
        (lambda: sets.CappedSimplex(0.1).project(np.ones(3)), "is empty"),
        (lambda: sets.RowBudget(2, 1).project(np.ones(3)), "equal rows"),
        (lambda: sets.Simplex().project([1, np.nan]), r"point\[1\] is NaN"),
        (lambda: sets.WholeSpace().maximise([1.0]), "unbounded"),
    ],
)
def test_bad_sets_are_refused(action, message):
    with pytest.raises(ValueError, match=message):
        action()


@pytest.mark.parametrize("size", [1e17, 1e50, 1e300])
@pytest.mark.parametrize("cap", [np.inf, 0.2])
def test_a_weighted_simplex_projects_a_huge_point_to_a_vertex(size, cap):
    rng = np.random.default_rng(0)
    for _ in range(10):
        weighted, point = WeightedSimplex(rng.uniform(0.7, 2, 12), cap), rng.normal(size=12)
        np.testing.assert_allclose(weighted.project(size * point), weighted.maximise(point))
