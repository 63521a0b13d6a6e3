"""The method follows the problem's structure, and each one solves its own kind of problem."""

import shutil
import tracemalloc
import warnings
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from pandas.testing import assert_frame_equal
from scipy import optimize, sparse
from scipy.sparse.linalg import aslinearoperator
from scipy.special import expit, logsumexp, xlogy

import saddlekit as sk
import samples
from benchmarks import games, sizes
from benchmarks.smooth_games import GAMES
from saddlekit import _memory, sets
from textbook import CASES, Posed

pytestmark = [
    pytest.mark.filterwarnings("error::saddlekit.ConvergenceWarning"),
    pytest.mark.filterwarnings("ignore::RuntimeWarning:cvxpy"),
]


def passes(result, problem):
    return result.history["oracle_calls"].iloc[-1] / problem.n


@pytest.mark.parametrize(
    ("make", "chosen"),
    [
        (CASES["hs71"], sk.SQP),
        (CASES["cb2"], sk.SQP),
        (CASES["game"], sk.SQP),
        (CASES["uneven_quadratic"], sk.SaddleNewton),
        (CASES["soft_maximum"], sk.SaddleNewton),
        (CASES["both_in_balls"], sk.Multipliers),
        (samples.logistic, sk.Multipliers),
    ],
)
def test_a_result_names_the_algorithm_that_its_structure_chose(make, chosen):
    result = sk.solve(make())
    assert (type(result.method.algorithm), result.method.hand_overs) == (chosen, ())
    assert_array_equal(sk.solve(make(), result.method).x, result.x)


def test_multipliers_by_name_opens_a_lagrangian_with_sqp():
    method = sk.solve(CASES["hs71"](), sk.Multipliers()).method
    assert (method.opening, method.algorithm) == (sk.SQP(), sk.Multipliers())
    assert sk.solve(CASES["hs71"](), sk.Multipliers(sigma=1)).method.opening is None


def test_a_hand_over_is_shown_and_survives_a_checkpoint(tmp_path):
    whole = sk.solve(CASES["circle"]())
    assert whole.method.hand_overs[0].startswith("SQP to Multipliers at iteration 1, since")
    assert whole.method.hand_overs[0] in repr(whole.method)
    saving = {"checkpoint": tmp_path / "c", "resume": True}
    for stop in 1, 3:
        with warnings.catch_warnings(action="ignore"):
            sk.solve(CASES["circle"](), iterations=stop, **saving)
    resumed = sk.solve(CASES["circle"](), **saving)
    assert CASES["circle"]().error(resumed.x) < 1e-6
    assert resumed.method.hand_overs[0].startswith("SQP to Multipliers")


def test_an_algorithm_that_does_not_suit_says_so():
    with pytest.raises(ValueError, match="SQP needs sets with linear limits"):
        sk.solve(CASES["both_in_balls"](), sk.SQP())
    with pytest.raises(ValueError, match="SQP needs sets with linear limits"):
        sk.solve(CASES["x_in_a_box"](), sk.SQP())  # Only y is in a ball.
    with pytest.warns(sk.ConvergenceWarning, match="not strictly concave in y"):
        sk.solve(CASES["cb2"](), sk.SaddleNewton())
    with pytest.raises(ValueError, match="find their own steps"):
        replace(sk.solve(CASES["cb2"]()).method, fallback=sk.PVRSGDA())


@pytest.mark.parametrize("size", [19, 21, 64, 65, 200])
@pytest.mark.parametrize("family", sizes.FAMILIES)
def test_sqp_reaches_slsqps_value_on_either_side_of_each_size_limit(family, size):
    call = sizes.FAMILIES[family](size) | {"x0": np.zeros(size), "jac": True}
    ours, rule = sk.minimize(**call), call.pop("constraints")
    if isinstance(rule, optimize.NonlinearConstraint):
        jac = rule.jac
        rule.jac = lambda x: jac(x).toarray()
    with pytest.warns() if family == "factor portfolio" else np.errstate():
        peer = optimize.minimize(**call, constraints=rule, method="SLSQP", tol=1e-10)
    assert ours.nit < 60
    assert ours.fun == pytest.approx(peer.fun, rel=1e-5)


def test_a_banded_jacobian_stays_sparse():
    size = 30_000
    sk.minimize(x0=np.zeros(100), jac=True, **sizes.chain(100))
    tracemalloc.start()
    result = sk.minimize(x0=np.zeros(size), jac=True, **sizes.chain(size))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert result.success and result.maxcv < 1e-6
    assert result.nfev < 100
    assert peak < 100e6


def test_a_plain_lagrangian_has_its_sparsity_found():
    size = 1500
    aim = 2 * np.random.default_rng(0).normal(size=size)

    def terms(x, y, batch):
        excess = x[:-1] ** 2 + x[1:] ** 2 - 1
        in_x = x - aim + 2 * x * (np.r_[y, 0] + np.r_[0, y])
        return (x - aim) @ (x - aim) / 2 + y @ excess, in_x, excess

    problem = Posed(1, terms, np.zeros(size), np.zeros(size - 1), None, 0, None, sets.NonNegative())
    result = sk.solve(problem)
    assert_allclose(result.x, sk.minimize(x0=0 * aim, jac=True, **sizes.chain(size)).x, atol=1e-4)
    assert passes(result, problem) < 3 * size


def test_a_jacobians_pattern_spares_differences():
    call, calls = sizes.chain(500), []
    rule = call["constraints"]
    call["constraints"] = optimize.NonlinearConstraint(
        lambda x: calls.append(0) or rule.fun(x),
        -np.inf,
        1,
        finite_diff_jac_sparsity=rule.jac(np.ones(500)),
    )
    found, exact = (sk.minimize(x0=np.zeros(500), jac=True, **c) for c in (call, sizes.chain(500)))
    assert found.fun == pytest.approx(exact.fun, rel=1e-6)
    assert len(calls) < 500


@pytest.mark.parametrize("form", [np.array, sparse.csr_array, aslinearoperator, "hessp"])
def test_given_hessians_are_used(form):
    rng, size = np.random.default_rng(0), 15
    root = rng.normal(size=(size, size)) * np.geomspace(0.03, 30, size)
    H, aim = root @ root.T, rng.normal(size=size)
    given = {"hessp": lambda x, p: H @ p} if form == "hessp" else {"hess": lambda x: form(H)}
    ball = {"fun": lambda x: x @ x, "lb": -np.inf, "ub": 1, "jac": lambda x: 2 * x}
    call = {"fun": lambda x: (x - aim) @ H @ (x - aim) / 2, "jac": lambda x: H @ (x - aim)}
    plain = sk.minimize(x0=0 * aim, **call, constraints=optimize.NonlinearConstraint(**ball))
    rule = optimize.NonlinearConstraint(**ball, hess=lambda x, v: 2 * v[0] * sparse.eye(size))
    newton = sk.minimize(x0=0 * aim, **call, **given, constraints=rule)
    assert newton.fun == pytest.approx(plain.fun, rel=1e-5)
    assert newton.nfev < plain.nfev / 2


def test_a_jacobian_that_cannot_fit_is_refused_after_a_few_columns(monkeypatch):
    monkeypatch.setattr(_memory, "free", lambda: 100e6)
    calls = []
    rule = {"type": "ineq", "fun": lambda x: calls.append(0) or 2 + np.sin(x) + x.sum()}
    with pytest.raises(ValueError, match=r"5,000 variables does not fit.*sparse Jacobians"):
        sk.minimize(lambda x: x @ x, np.ones(5000), jac=lambda x: 2 * x, constraints=rule)
    assert len(calls) < 100


def test_scipys_other_forms_of_call_are_taken():
    def bowl(x):
        return (x[0] - 1) ** 2 + (x[1] - 3) ** 2

    bounds = zip([0, 0], [2, 2], strict=True)
    assert_allclose(sk.minimize(bowl, [0, 0], (), "L-BFGS-B", bounds=bounds).x, [1, 2], atol=1e-6)
    stopped = sk.minimize(bowl, [0, 0], callback=lambda x, state: state.nit >= 1)
    assert (stopped.success, stopped.nit) == (False, 1)
    with pytest.raises(ValueError, match="method must be"):
        sk.minimize(bowl, [0, 0], method="newton")


@pytest.mark.parametrize("name", GAMES)
def test_a_smooth_game_ends_where_both_players_are_stationary(name):
    problem = GAMES[name](500, seed=7)
    assert sk.check_gradient(problem) < 1e-5
    result, control = sk.solve(problem), sk.solve(problem, sk.Multipliers())
    ours, theirs = (
        -games.best_response(problem, r.x, r.y, ftol=1e-14).fun for r in (result, control)
    )
    assert ours == pytest.approx(theirs, rel=1e-6)


@pytest.mark.parametrize("seed", [0, 1])
def test_poisoning_is_mostly_done_in_a_hundred_passes(seed):
    problem = sk.DataPoisoning.synthetic(seed)
    result = sk.solve(problem)
    phi, spent = result.history["objective"], result.history["oracle_calls"] / problem.n
    assert phi.iloc[0] - phi[spent <= 100].iloc[-1] > 0.9 * (phi.iloc[0] - phi.iloc[-1])
    assert spent.iloc[-1] < 600


def test_a_value_with_its_gradient_is_one_pass_and_the_same_numbers():
    problem = sk.DataPoisoning.synthetic(features=10)
    point = sk.Pair(*np.random.default_rng(0).normal(size=(2, 10)))
    value, gradient = problem.value_and_gradient_at(point)
    assert value == pytest.approx(problem.value_at(point), rel=1e-12)
    assert_allclose(gradient, problem.gradient_at(point), rtol=1e-9)


def test_automatic_steps_do_not_settle_far_above_what_they_had_found():
    result = sk.solve(sk.DataPoisoning.synthetic(1), sk.ZeroSarahSGDA(), epochs=1500)
    assert result.worst_case < -1.2


def steep_in_y(kind, weight):
    """The problem, and Φ with its gradient in closed form."""
    rng = np.random.default_rng(0)
    B, b = rng.normal(size=(30, 4)), rng.normal(size=30)

    def barrier_response(v):
        top = v.max() + weight * np.array([0.5, 31])
        return weight / (optimize.brentq(lambda t: (weight / (t - v)).sum() - 1, *top) - v)

    y_set, bonus, slope, response = {
        "entropy": (
            sets.Simplex(),
            lambda y: -xlogy(y, y).sum(),
            lambda y: -1 - np.log(y),
            lambda v: np.exp(v / weight - logsumexp(v / weight)),
        ),
        "barrier": (sets.Simplex(), lambda y: np.log(y).sum(), np.reciprocal, barrier_response),
        "binary entropy": (
            sets.Box(0, 1),
            lambda y: -(xlogy(y, y) + xlogy(1 - y, 1 - y)).sum(),
            lambda y: np.log((1 - y) / y),
            lambda v: expit(v / weight),
        ),
    }[kind]

    def terms(x, y, batch):
        value = x @ x / 10 + y @ (B @ x + b) + weight * bonus(y)
        with np.errstate(divide="ignore"):
            return value, x / 5 + y @ B, B @ x + b + weight * slope(y)

    def phi(x):
        return terms(x, response(B @ x + b), None)[:2]

    best = optimize.minimize(phi, np.zeros(4), jac=True, tol=1e-12).fun
    return Posed(
        1, terms, np.ones(4), y_set.centre(30), lambda x: (phi(x)[0], 0), best, None, y_set
    )


@pytest.mark.parametrize("weight", [1, 0.1, 0.01])
@pytest.mark.parametrize("kind", ["entropy", "barrier", "binary entropy"])
def test_an_entropy_or_a_barrier_in_y_is_solved(kind, weight):
    problem = steep_in_y(kind, weight)
    assert problem.error(sk.solve(problem).x) < 1e-7


@pytest.mark.parametrize(
    "make", [lambda: GAMES["GAN with a logistic critic"](300), lambda: steep_in_y("barrier", 0.1)]
)
def test_saddle_newton_resumes_to_the_very_same_iterates(tmp_path, make):
    whole, saving = sk.solve(make()), {"checkpoint": tmp_path / "c", "resume": True}
    for so_far in sk.iterate(make(), **saving):
        if so_far.iteration >= 2:
            break
    resumed = sk.solve(make(), **saving)
    assert_array_equal(resumed.x, whole.x)
    assert_frame_equal(*(run.history.drop(columns="seconds") for run in (resumed, whole)))


@pytest.mark.parametrize(
    ("name", "make"),
    [("sqp", CASES["hs71"]), ("saddle-newton", lambda: steep_in_y("entropy", 0.1))],
)
def test_a_stored_checkpoint_in_format_4_goes_on_to_the_solution(tmp_path, name, make):
    path = shutil.copy(Path(__file__).parent / f"stored/checkpoint-4-{name}.npz", tmp_path)
    result = sk.solve(make(), checkpoint=path, resume=True)
    assert make().error(result.x) < 1e-6
    assert result.iteration < sk.solve(make()).iteration + 3


def test_a_subclass_that_changes_f_does_not_inherit_the_joint_pass():
    class Doubled(sk.DataPoisoning):
        def loss(self, x, y, batch):
            return 2 * super().loss(x, y, batch)

    assert sk.DataPoisoning.synthetic(features=5).offers("loss_and_gradient")
    assert not Doubled.synthetic(features=5).offers("loss_and_gradient")


def test_a_joint_pass_that_disagrees_is_named():
    class Hasty(GAMES["badly scaled game"]):
        def loss_and_gradient(self, x, y, batch):
            in_x, in_y = self.gradient(x, y, batch)
            return self.loss(x, y, batch), (in_x, 2 * in_y)

    with pytest.warns(sk.ConvergenceWarning, match="loss_and_gradient differs"):
        assert sk.solve(Hasty(100)).status == "failed"


def test_a_results_method_may_be_given_another_kind_of_algorithm():
    method = sk.solve(CASES["cb2"]()).method
    changed = replace(method, algorithm=sk.PVRSGDA(), step_sizes="estimated")
    assert changed.turns == (sk.PVRSGDA(),)
