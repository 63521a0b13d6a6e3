"""Every result says how good it is."""

import copy
import pickle

import numpy as np
import pytest

import saddlekit as sk
import samples
from textbook import CASES, Posed, changed

pytestmark = [
    pytest.mark.filterwarnings("ignore:.* spent its budget"),
    pytest.mark.filterwarnings("ignore::RuntimeWarning:cvxpy"),
]
ROUGH = {"algorithm": sk.SmoothedGDA(1e-4, 1e-4), "iterations": 3}


@pytest.mark.parametrize(
    "name",
    [
        "cb2",
        "game",
        "portfolio",
        "y_in_a_box",
        "both_in_balls",
        "uneven_quadratic",
        "soft_maximum",
        "auc",
    ],
)
@pytest.mark.parametrize("options", [{}, ROUGH])
def test_the_worst_case_is_the_closed_forms_at_any_point(name, options):
    result = sk.solve(CASES[name](), **options)
    assert result.worst_case == pytest.approx(CASES[name]().judge(result.x)[0], rel=1e-6)


def test_under_constraints_it_is_the_objective_or_infinite():
    assert sk.solve(CASES["hs71"]()).worst_case == pytest.approx(17.0140173)
    assert sk.solve(CASES["hs71"](), **ROUGH).worst_case == np.inf
    inside = sk.solve(CASES["hs43"](), **ROUGH)
    assert inside.worst_case == pytest.approx(CASES["hs43"]().judge(inside.x)[0])
    assert inside.gap is None


@pytest.mark.parametrize("options", [{}, ROUGH])
def test_the_gap_of_a_matrix_game_bounds_what_both_players_have_left(options):
    problem = CASES["game"]()
    result = sk.solve(problem, **options)
    assert result.worst_case - problem.best <= result.gap + 1e-9
    assert result.gap > 0.1 if options else result.gap < 1e-6


def test_otherwise_the_gap_bounds_ys_part_or_is_none():
    for problem in CASES["cb2"](), CASES["soft_maximum"](), samples.logistic():
        result = sk.solve(problem, **ROUGH)
        left = result.worst_case - problem.value_at(sk.Pair(result.x, result.y))
        assert 0 < left <= result.gap * (1 + 1e-9)
    assert sk.solve(CASES["uneven_quadratic"]()).gap is None


def test_it_is_found_on_demand_and_is_not_counted():
    problem = samples.Quadratic()
    result = sk.solve(problem, **ROUGH)
    evaluated, calls = problem.evaluated, result.history["oracle_calls"].iloc[-1]
    first = result.worst_case
    after = problem.evaluated
    assert (result.worst_case, problem.evaluated) == (first, after)
    assert after > evaluated or problem.offers("worst_case")
    assert result.history["oracle_calls"].iloc[-1] == calls


def test_a_y_with_no_maximum_gives_infinity():
    def terms(x, y, batch):
        return x @ x + y[0] - y[1] ** 2, 2 * x, np.array([1, -2 * y[1]])

    assert sk.solve(Posed(1, terms, [1], [0, 1], None, 0), **ROUGH).worst_case == np.inf


def test_a_pickle_keeps_the_figures_and_leaves_the_problem_behind():
    unpicklable = changed(CASES["cb2"](), lambda x, y, *found: found)
    result = sk.solve(unpicklable, **ROUGH)
    again = pickle.loads(pickle.dumps(result))
    assert (again.worst_case, again.gap) == (result.worst_case, result.gap)
    curved = sk.solve(CASES["uneven_quadratic"](), **ROUGH)
    assert copy.deepcopy(curved).worst_case is None
    assert curved.worst_case == copy.deepcopy(curved).worst_case


def test_an_estimators_result_gives_them_in_the_users_units():
    rng = np.random.default_rng(0)
    X = rng.normal(size=(200, 3))
    model = sk.RobustRegressor(uncertainty="cvar", tail=0.5, l2=0)
    result = model.fit_with_history(X, 1e4 * (X[:, 0] + rng.normal(size=200)))
    assert result.worst_case == result.history["objective"].iloc[-1] > 1e6
    assert 0 <= result.gap < 1e-3 * result.worst_case
