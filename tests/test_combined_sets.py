"""The sets that combine, beside CVXPY."""

import pickle

import cvxpy as cp
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

import saddlekit as sk
from saddlekit import sets
from textbook import Posed

pytestmark = [
    pytest.mark.filterwarnings("ignore::RuntimeWarning:cvxpy"),
    pytest.mark.filterwarnings("ignore:Solution may be inaccurate"),
]
SIZE, RNG = 9, np.random.default_rng(0)
ROWS, ROOT, MIDDLE = (
    RNG.normal(size=(25, SIZE)),
    RNG.normal(size=(SIZE, SIZE)),
    RNG.normal(size=SIZE),
)
ROWS = np.r_[ROWS, -np.eye(SIZE)]
LIMITS = RNG.uniform(0.5, 1.5, len(ROWS))


def matrix_rules(v):
    matrix = v.reshape((3, 3), "C")
    return [matrix == matrix.T, matrix >> 0]


def smooth_rules(v):
    return [cp.norm1(v) <= 3, cp.norm(cp.diff(v)) <= 1]


BOUNDED = {
    "l1": (lambda: sets.L1Ball(2), lambda v: [cp.norm1(v) <= 2]),
    "ellipsoid": (
        lambda: sets.Ellipsoid(ROOT.T @ ROOT, MIDDLE),
        lambda v: [cp.norm(ROOT @ (v - MIDDLE)) <= 1],
    ),
    "polytope": (
        lambda: sets.Polytope(ROWS, LIMITS, [np.ones(SIZE)], [0.5]),
        lambda v: [ROWS @ v <= LIMITS, cp.sum(v) == 0.5],
    ),
    "density": (lambda: sets.PSD(3, trace=2), lambda v: [*matrix_rules(v), cp.sum(v[::4]) == 2]),
    "product": (
        lambda: sets.Product((4, sets.Simplex()), (2, sets.Box(-1, 2)), (3, sets.Ball(0.5))),
        lambda v: [
            v[:4] >= 0,
            cp.sum(v[:4]) == 1,
            v[4:6] >= -1,
            v[4:6] <= 2,
            cp.norm(v[6:]) <= 0.5,
        ],
    ),
    "product of polytopes": (
        lambda: sets.Product((4, sets.Simplex()), (2, sets.Box(-1, 2)), (3, sets.Simplex(2))),
        lambda v: [
            v[:4] >= 0,
            cp.sum(v[:4]) == 1,
            v[4:6] >= -1,
            v[4:6] <= 2,
            v[6:] >= 0,
            cp.sum(v[6:]) == 2,
        ],
    ),
    "cvxpy": (lambda: sets.from_cvxpy(SIZE, smooth_rules), smooth_rules),
}
ALL = BOUNDED | {
    "cone": (lambda: sets.PSD(3), matrix_rules),
    "open polytope": (
        lambda: sets.Polytope(ROWS[:4], LIMITS[:4]),
        lambda v: [ROWS[:4] @ v <= LIMITS[:4]],
    ),
    "open product": (
        lambda: sets.Product((5, sets.L1Ball(1)), (4, sets.NonNegative())),
        lambda v: [cp.norm1(v[:5]) <= 1, v[5:] >= 0],
    ),
}
BUILT = {name: make() for name, (make, _) in ALL.items()}


def least(objective, rules):
    return cp.Problem(cp.Minimize(objective), rules).solve(cp.CLARABEL)


@pytest.mark.parametrize("name", ALL)
@settings(max_examples=8)
@given(seed=st.integers(0, 10**6), scale=st.sampled_from([0.1, 1, 30]))
def test_a_projection_is_cvxpys_nearest_point(name, seed, scale):
    point, v = scale * np.random.default_rng(seed).normal(size=SIZE), cp.Variable(SIZE)
    distance, nearest = least(cp.norm(v - point), ALL[name][1](v)), BUILT[name].project(point)
    assert np.linalg.norm(nearest - point) == pytest.approx(distance, abs=1e-6 * max(scale, 1))
    v.value = nearest
    assert max(np.max(rule.violation()) for rule in ALL[name][1](v)) < 1e-7
    assert BUILT[name].is_bounded == (name in BOUNDED)


@pytest.mark.parametrize("name", BOUNDED)
@settings(max_examples=8)
@given(seed=st.integers(0, 10**6), unit=st.sampled_from([1e-9, 1, 1e9]))
def test_maximise_has_cvxpys_value(name, seed, unit):
    way, v = np.random.default_rng(seed).normal(size=SIZE), cp.Variable(SIZE)
    best = -least(-way @ v, ALL[name][1](v))
    assert BUILT[name].maximise(unit * way) @ way == pytest.approx(best, rel=1e-6, abs=1e-7)


@pytest.mark.parametrize("name", [name for name in ALL if name != "cvxpy"])
@settings(max_examples=15)
@given(seed=st.integers(0, 10**6))
def test_faces_and_tangents_are_the_projections_derivatives(name, seed):
    feasible, (point, move) = BUILT[name], 2 * np.random.default_rng(seed).normal(size=(2, SIZE))
    nearest, step = feasible.project(point), 1e-6
    followed = (feasible.project(point + step * move) - nearest) / step
    assert_allclose(feasible.projected_moves(point, nearest, move[None])[0], followed, atol=1e-3)
    sliding = (feasible.project(nearest + step * move) - nearest) / step
    assert_allclose(feasible.tangent_part(nearest, move.copy()), sliding, atol=1e-3)


@pytest.mark.parametrize("unit", [1e-8, 1e8])
def test_a_polytope_may_be_in_any_unit_and_a_point_far_away(unit):
    plain, rows = sets.Polytope(ROWS, LIMITS), np.geomspace(1e-6, 1e6, len(ROWS))
    scaled = sets.Polytope(ROWS * rows[:, None], LIMITS * rows * unit)
    assert_allclose(scaled.project(unit * MIDDLE) / unit, plain.project(MIDDLE), atol=1e-8)
    assert_allclose(scaled.maximise(MIDDLE) / unit, plain.maximise(MIDDLE), atol=1e-7)
    assert (ROWS @ plain.project(1e9 * MIDDLE) <= LIMITS + 1e-9).all()


M, C, AIM = RNG.normal(size=(6, SIZE)), RNG.normal(size=SIZE), RNG.normal(size=6)


def robust_against(name):
    """min of ‖x − aim‖²/2 + the most that ⟨Mᵀx + c, y⟩ can be. Its dual is a program in y."""
    v, feasible = cp.Variable(SIZE), BUILT[name]
    best = -least(cp.sum_squares(M @ v) / 2 - (AIM @ M + C) @ v, ALL[name][1](v))

    def terms(x, y, batch):
        return (x - AIM) @ (x - AIM) / 2 + (x @ M + C) @ y, x - AIM + M @ y, x @ M + C

    def judge(x):
        return terms(x, feasible.maximise(x @ M + C), None)[0], 0

    return Posed(1, terms, np.zeros(6), feasible.centre(SIZE), judge, best, None, feasible)


def placed_within(name):
    """min over the set of ‖x − c‖²/2 + the largest entry of Mx."""
    v, feasible = cp.Variable(SIZE), BUILT[name]
    best = least(cp.sum_squares(v - C) / 2 + cp.max(M @ v), ALL[name][1](v))

    def terms(x, y, batch):
        return (x - C) @ (x - C) / 2 + y @ M @ x, x - C + y @ M, M @ x

    def judge(x):
        return (x - C) @ (x - C) / 2 + (M @ x).max(), 0

    return Posed(
        1, terms, feasible.centre(SIZE), np.full(6, 1 / 6), judge, best, feasible, sets.Simplex()
    )


@pytest.mark.parametrize(
    ("pose", "name"),
    [*((robust_against, name) for name in BOUNDED), *((placed_within, name) for name in ALL)],
)
def test_either_player_may_have_the_set(pose, name):
    problem = pose(name)
    result = sk.solve(problem)
    assert result.status == "converged"
    assert problem.error(result.x) < 1e-5
    assert result.worst_case == pytest.approx(problem.judge(result.x)[0], rel=1e-7)


@pytest.mark.parametrize(
    "algorithm", [sk.PVRSGDA(), sk.ZeroSarahSGDA(), sk.VRAGDA(), sk.Multipliers()]
)
@pytest.mark.parametrize("pose", [robust_against, placed_within])
@pytest.mark.parametrize("name", ["l1", "polytope", "density", "product"])
def test_each_kind_of_algorithm_takes_the_set(name, pose, algorithm):
    problem = pose(name)
    assert problem.error(sk.solve(problem, algorithm, rtol=1e-3).x) < 5e-3


@pytest.mark.parametrize("algorithm", [None, sk.Multipliers()])
@pytest.mark.parametrize("unit", [1e-6, 1, 1e6])
def test_each_block_of_a_product_gets_its_own_scale(unit, algorithm):
    v = cp.Variable(SIZE)
    best = least(cp.max(M @ v), [cp.norm(v) <= 1])

    def terms(x, y, batch):
        values = np.r_[M @ x, unit * (x @ x - 1)]
        return y @ values, y[:6] @ M + 2 * unit * y[6] * x, values

    y_set = sets.Product((6, sets.Simplex()), (1, sets.NonNegative()))
    judge = lambda x: ((M @ x).max(), x @ x - 1)  # noqa: E731
    problem = Posed(1, terms, np.ones(SIZE), y_set.centre(7), judge, best, None, y_set)
    assert problem.error(sk.solve(problem, algorithm).x) < 1e-5


@pytest.mark.parametrize("name", ALL)
def test_a_checkpoint_and_a_pickle_know_the_set(name):
    again = ALL[name][0]()
    assert repr(again) == repr(BUILT[name])
    assert "0x" not in repr(again)
    assert_allclose(pickle.loads(pickle.dumps(again)).project(C), BUILT[name].project(C), atol=1e-8)


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: sets.Polytope([[1, 1], [-1, -1]], [1, -2]), "empty"),
        (lambda: sets.Polytope([[1, 0], [-1, 0]], [1, -2]), "empty"),
        (lambda: sets.Polytope([[0, 0]], [-1]), "empty"),
        (lambda: sets.Polytope([[1, 1]]), "given together"),
        (lambda: sets.Polytope([[1, 1]], [1, 2]), r"b_ub must have shape \(1,\)"),
        (lambda: sets.Polytope([[1, 1]], [1], [[1, 1, 1]], [1]), "same number of columns"),
        (lambda: sets.Polytope([[1, 1]], [1]).maximise([1, 0]), "unbounded in this direction"),
        (lambda: sets.Polytope([[1, 1]], [1]).project([1, 2, 3]), "2 columns"),
        (lambda: sets.Ellipsoid([[1, 0], [0, 0]]), "unbounded"),
        (lambda: sets.Ellipsoid([[1, 1], [0, 1]]), "symmetric"),
        (lambda: sets.PSD(2).maximise([1, 0, 0, 1]), "unbounded in this direction"),
        (lambda: sets.PSD(2, trace=0), "trace must be"),
        (lambda: sets.PSD(3).centre(3), "9 entries"),
        (lambda: sets.L1Ball(-1), "radius must be"),
        (lambda: sets.Product(sets.Simplex(), sets.Ball(1)), "takes pairs"),
        (lambda: sets.Product((2, sets.CappedSimplex(0.1))), "empty"),
        (lambda: sets.Product((2, sets.Simplex())).centre(3), "2 entries"),
        (lambda: sets.from_cvxpy(2, lambda v: [v >= 1, cp.sum(v) <= 1]), "empty"),
        (lambda: sets.from_cvxpy(2, lambda v: [cp.norm(v) >= 1]), "not convex"),
        (lambda: sets.from_cvxpy(2, lambda v: [True]), "CVXPY constraints"),
        (lambda: sets.from_cvxpy(2, lambda v: [v >= 0]).maximise([1, 1]), "unbounded in this"),
    ],
)
def test_a_bad_set_is_named(make, words):
    with pytest.raises(ValueError, match=words):
        make()
