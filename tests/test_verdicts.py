"""A status means what it says, and a problem that cannot be solved is named for what it is."""

import warnings

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import saddlekit as sk
import samples
from textbook import CASES, Posed, changed, constrained, differentiated, largest

pytestmark = pytest.mark.filterwarnings("ignore::RuntimeWarning:cvxpy")
EITHER = [None, sk.PVRSGDA()]
FIXED = sk.sets.Box([0.1, 0.2], [0.1, 0.2])


def solved(problem, algorithm=None, **options):
    """The result, and what it warned of."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", sk.ConvergenceWarning)
        result = sk.solve(problem, algorithm, **options)
    return result, " ".join(str(w.message) for w in caught if w.category is sk.ConvergenceWarning)


def subject_to(functions, x0, **options):
    return lambda: constrained(differentiated(functions), x0, 0, **options)


def spoilt(name, terms):
    return lambda: changed(CASES[name](), terms)


def wavy(x, y, batch):
    return x @ (x + y) + np.sum(y**4 - y**2), 2 * x + y, x + 4 * y**3 - 2 * y


ILL_POSED = [
    ("infeasible", subject_to(lambda a, b: [a**2 + b**2, 1 - a, a + 1], [0.3, 1])),
    ("infeasible", subject_to(lambda a, b: [a + b, a**2 + b**2 + 1], [1, 2])),
    ("infeasible", subject_to(lambda a, b: [a + b, 3 - a - b], [0, 0], x_set=sk.sets.Box(0, 1))),
    (
        "infeasible",
        subject_to(lambda a, b: [a * a + b * b, a + b - 1, a + b - 1.01], [0, 0], equalities=2),
    ),
    ("unbounded", subject_to(lambda a, b: [-a - 0.7 * b, a - 2 * b - 1], [0, 0])),
    ("unbounded", subject_to(lambda a, b: [(a - 0.3 * b) ** 2 - a, -a], [0, 0])),
    (
        "unbounded",
        lambda: largest(differentiated(lambda a, b: [b * b - a * a, b - a * a]), [1, 1], 0),
    ),
    ("unbounded", lambda: largest(differentiated(lambda a: [-np.log(a), -2 * np.log(a)]), [2], 0)),
    ("unbounded", subject_to(lambda a, b: [b * b - np.exp(a), 1 - b], [0, 0])),
    ("unbounded", subject_to(lambda a, b: [-np.exp(a + b), a - b], [0, 0])),
    ("infeasible", subject_to(lambda a, b: [a, a + b - 0.29], [0.1, 0.2], x_set=FIXED)),
    ("NaN", spoilt("cb2", lambda x, y, f, g, w: (f if x[0] > 1.5 else np.nan, g, w))),
    ("gradient in x looks wrong", spoilt("cb2", lambda x, y, f, g, w: (f, 2 * g, w))),
    ("gradient in y looks wrong", spoilt("hs43", lambda x, y, f, g, w: (f, g, -w))),
    # The missing term is 0 at the start.
    (
        "gradient in x looks wrong",
        spoilt("neyman_pearson", lambda x, y, f, g, w: (f, g - x / 100, w)),
    ),
    ("not concave in y", spoilt("cb2", lambda x, y, f, g, w: (f + y @ y, g, w + 2 * y))),
    (
        "not concave in y",
        spoilt(
            "uneven_quadratic",
            lambda x, y, f, g, w: (f + y[11] ** 2, g, w + 2 * y * np.eye(12)[11]),
        ),
    ),
    ("not concave in y", lambda: Posed(1, wavy, [0.1], [0], None, 0, None, sk.sets.Box(-2, 2))),
]


@pytest.mark.parametrize("unit", [1, 1e-4])
@pytest.mark.parametrize("algorithm", EITHER)
@pytest.mark.parametrize(("cause", "make"), ILL_POSED)
def test_an_ill_posed_problem_ends_promptly_with_its_cause(cause, make, algorithm, unit):
    problem = make().in_units(unit)
    result, warning = solved(problem, algorithm)
    assert result.status in ("diverged", "failed", "stalled")
    assert cause in result.message
    assert result.message in warning
    # At a NaN, rounding decides whether the second algorithm gets one turn or all of its turns.
    most_epochs = 20_000 if cause == "NaN" else 10_000
    assert result.history["oracle_calls"].iloc[-1] < most_epochs * problem.n


@pytest.mark.parametrize("unit", [1e-2, 0.3, 3, 7, 100])
@pytest.mark.parametrize("edge", [1.3, 1.5, 1.8])
def test_a_nan_is_named_whichever_algorithm_ends_the_run(edge, unit):
    problem = spoilt("cb2", lambda x, y, f, g, w: (f if x[0] > edge else np.nan, g, w))()
    result, _ = solved(problem.in_units(unit))
    assert result.status == "stalled"
    assert "NaN just beyond" in result.message


@pytest.mark.parametrize("algorithm", EITHER)
@pytest.mark.parametrize("equalities", [0, 1])
def test_rounding_in_a_constraint_on_a_fixed_x_is_no_violation(algorithm, equalities):
    rows = differentiated(lambda a, b: [a, a + b - 0.3])  # 0.1 + 0.2 is over 0.3
    result, warning = solved(constrained(rows, [0.1, 0.2], 0, equalities, FIXED), algorithm)
    assert (result.status, warning) == ("converged", "")
    assert result.history["objective"].iloc[-1] == pytest.approx(0.1)


def test_given_steps_are_taken_on_a_wrong_gradient_and_it_is_named_at_the_end():
    class Biased(samples.Quadratic):
        def gradient(self, x, y, batch):
            in_x, in_y = super().gradient(x, y, batch)
            return in_x + 1, in_y

    result, warning = solved(Biased(), sk.SmoothedGDA(0.3, 0.3), tol=1e-8)
    assert result.status == "failed"
    assert "gradient in x looks wrong" in warning
    assert_allclose(result.x, (Biased().centres.mean(axis=0) - 1) / 2, atol=1e-7)


def test_a_kink_is_not_taken_for_a_wrong_gradient():
    def terms(x, y, batch):
        return abs(x).sum() + x @ y - y @ y, np.sign(x) + y, x - 2 * y

    result, _ = solved(Posed(1, terms, [0, 3], [0, 0], None, 0))
    assert "wrong" not in result.message
    assert_allclose(result.x, 0, atol=1e-5)


def test_a_loss_that_is_nan_for_one_late_sample_is_refused():
    problem = samples.Quadratic()
    problem.loss = lambda x, y, batch: np.nan if 20 in batch else 0.0
    with pytest.raises(ValueError, match="loss is NaN at the start"):
        sk.solve(problem)


@pytest.mark.parametrize("name", samples.NAMES)
def test_a_stationary_start_that_is_no_minimum_is_left_or_named(name):
    problem = CASES["fair_pca"]()
    assert "no minimum" in solved(problem, samples.automatic(name), epochs=50)[1]
    result, warning = solved(problem, type(samples.automatic(name))(0.01, 0.01))
    assert (result.status, "no minimum" in warning) == ("failed", True)
    assert_array_equal(result.x, 0)


def test_automatic_steps_leave_such_a_start():
    result, _ = solved(CASES["fair_pca"](), sk.SmoothedGDA())
    assert CASES["fair_pca"]().error(result.x) < 1e-3


@pytest.mark.parametrize(("of_f", "of_x"), [(1e-6, 1), (1e6, 1), (1, 1e5), (1e-3, 1e-5)])
def test_with_steps_to_match_every_unit_stops_at_the_same_iterate(of_f, of_x):
    def run(of_f, of_x):
        algorithm = sk.SmoothedGDA(0.5 * of_x**2 / of_f, 2 / of_f, r=0)
        return sk.solve(CASES["neyman_pearson"]().in_units(of_f, of_x), algorithm)

    plain, scaled = run(1, 1), run(of_f, of_x)
    assert plain.status == scaled.status == "converged"
    assert_allclose(scaled.x / of_x, plain.x, rtol=1e-6)
    assert CASES["neyman_pearson"]().error(plain.x) < 1e-4


def test_a_small_loss_is_no_reason_to_stop_unless_tol_says_so():
    problem = CASES["neyman_pearson"]().in_units(1e-6)
    assert solved(problem, sk.SmoothedGDA(), tol=1e-4)[0].history["iteration"].iloc[-1] == 0
    result, _ = solved(problem, sk.SmoothedGDA(), epochs=3, rtol=1e-4)
    assert result.status == "budget"


@pytest.mark.parametrize("algorithm", EITHER)
def test_rtol_bounds_the_error_and_a_looser_one_stops_sooner(algorithm):
    problem = CASES["cb2"]()
    loose, tight = (sk.solve(problem, algorithm, rtol=rtol) for rtol in (1e-2, 1e-6))
    assert loose.history["oracle_calls"].iloc[-1] < tight.history["oracle_calls"].iloc[-1]
    assert problem.error(loose.x) < 1e-2
    assert problem.error(tight.x) < 1e-6


def test_an_early_blow_up_does_not_loosen_the_answer():
    result = sk.solve(CASES["disc"](), sk.SmoothedGDA())  # its first steps throw x past 1e10
    assert result.status == "converged"
    assert_allclose(result.x, -1, rtol=1e-4)


def test_a_far_start_does_not_loosen_the_answer():
    problem = samples.Quadratic()
    result = sk.solve(problem, sk.SmoothedGDA(0.3, 0.3), x0=np.full(3, 1e9))
    assert_allclose(result.x, problem.centres.mean(axis=0) / 2, rtol=1e-3)


@pytest.mark.parametrize("name", samples.NAMES)
def test_a_violated_constraint_warns_under_a_budget(name):
    algorithm = type(samples.automatic(name))(1e-3, 1e-3)
    result, warning = solved(CASES["greatest_entropy"](), algorithm, epochs=100)
    assert result.status == "budget"
    assert "constraint is still violated" in warning


@pytest.mark.parametrize("unit", [1e-6, 1, 1e6])
def test_swinging_and_lost_ground_warn_in_any_unit(unit):
    game = CASES["rock_paper_scissors"]().in_units(unit)
    _, warning = solved(game, sk.SmoothedGDA(0.1 / unit, 0.1 / unit, r=0), epochs=1000)
    assert "still swinging" in warning
    _, warning = solved(
        game, sk.SmoothedGDA(0.1 / unit, 0.1 / unit, r=0), epochs=20, x0=[0.4, 0.3, 0.3]
    )
    assert "objective rose" in warning


def test_a_short_run_that_is_on_its_way_does_not_warn():
    assert solved(samples.logistic(), samples.algorithm("zerosarah"), epochs=5)[1] == ""


def test_a_tolerance_below_rounding_stalls_at_the_solution():
    result, warning = solved(CASES["maxquad"](), tol=1e-30)
    assert result.status == "stalled"
    assert "rounding" in warning
    assert CASES["maxquad"]().error(result.x) < 1e-8


@pytest.mark.parametrize("name", ["disc", "hs43"])
def test_sizes_from_a_blow_up_that_was_undone_excuse_no_error(name):
    problem = CASES[name]()
    result, _ = solved(problem, sk.SAPDPlus())
    expected, _ = solved(problem)
    assert result.status != "converged" or np.allclose(result.x, expected.x, atol=5e-3)


def test_going_back_is_said():
    result, _ = solved(CASES["disc"](), sk.SAPDPlus(), epochs=2000)
    assert "went back to an earlier point" in result.message
