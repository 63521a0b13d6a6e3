"""The default call, on problems with known optima and in any units."""

import shutil
import tracemalloc
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal
from pandas.testing import assert_frame_equal
from sklearn.datasets import load_breast_cancer

import commands
import saddlekit as sk
import samples
import textbook
from saddlekit.compat.multipliers import upgraded
from saddlekit.numerics.direction import target_of
from saddlekit.numerics.quasi_newton import initial_model
from saddlekit.run.state import Run
from textbook import CASES

pytestmark = [
    pytest.mark.filterwarnings("error::saddlekit.ConvergenceWarning"),
    pytest.mark.filterwarnings("ignore::RuntimeWarning:cvxpy"),
]
UNIQUE = ["cb2", "maxquad", "hs14", "hs71", "chebyshev_raw", "x_in_a_box", "portfolio", "game"]
UNIQUE += ["neyman_pearson", "both_in_balls", "soft_maximum", "greatest_entropy", "budgets"]
decades = st.floats(-6, 6).map(lambda power: 10**power)


@pytest.mark.parametrize("name", CASES)
def test_the_default_call_reaches_the_known_optimum(name):
    result = sk.solve(CASES[name]())
    assert result.status == "converged"
    assert CASES[name]().error(result.x) < 2e-5


@settings(max_examples=40)
@given(name=st.sampled_from(UNIQUE), of_f=decades, of_x=decades, of_y=decades)
def test_units_change_neither_the_status_nor_the_solution(name, of_f, of_x, of_y):
    plain, result = sk.solve(CASES[name]()), sk.solve(CASES[name]().in_units(of_f, of_x, of_y))
    assert result.status == plain.status == "converged"
    assert_allclose(result.x / of_x, plain.x, atol=1e-3 * np.abs(plain.x).max())


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("name", ["hs43", "hs71", "linear_program", "robust_least_squares"])
def test_each_entry_may_have_a_unit_of_its_own(name, seed):
    rng, problem = np.random.default_rng(seed), CASES[name]()
    of_x, of_y = (10 ** rng.uniform(-4, 4, size) for size in (problem.x_size, problem.y_size))
    assert problem.error(sk.solve(problem.in_units(1, of_x, of_y)).x / of_x) < 2e-5


@pytest.mark.parametrize("name", ["cb2", "hs43", "chebyshev", "neyman_pearson"])
def test_a_constant_added_to_f_does_not_loosen_the_answer(name):
    problem = CASES[name]()
    assert problem.error(sk.solve(problem.in_units(offset=1e7)).x) < 1e-4


@pytest.mark.parametrize("spread", [0, 3])
def test_a_large_linear_program_takes_few_iterations(spread):
    rng, plain = np.random.default_rng(0), textbook.linear_program(120, 180)
    problem = plain.in_units(1, *(10 ** rng.uniform(-spread, spread, k) for k in (120, 181)))
    result = sk.solve(problem)
    assert problem.error(result.x) < 1e-6
    assert result.history["iteration"].iloc[-1] < 80


def test_mixed_units_cost_a_large_problem_few_more_passes():
    rng, size = np.random.default_rng(0), 1000
    F, aim = rng.normal(size=(10, size)) / 10, rng.normal(size=size)

    def terms(x, y, batch):
        miss, mixed, excess = x - aim, F @ x, x.mean() + 0.1
        value = (miss @ miss + mixed @ mixed) / 2 + y[0] * excess
        return value, miss + mixed @ F + y / size, np.array([excess])

    sets = sk.sets.Box(-1, 1), sk.sets.NonNegative()
    plain = textbook.Posed(1, terms, np.zeros(size), [0], None, 0, *sets)
    units = 10 ** rng.uniform(-3, 3, size)
    even, mixed = sk.solve(plain), sk.solve(plain.in_units(1, units))
    assert_allclose(mixed.x / units, even.x, atol=1e-4)
    assert mixed.history["oracle_calls"].iloc[-1] < 3 * even.history["oracle_calls"].iloc[-1]


def test_differences_of_neighbours_do_not_hide_from_a_sketched_hessian():
    """Total variation, on more entries than a dense model holds."""
    noisy = np.random.default_rng(0).normal(np.arange(1100) // 5 % 2, 0.1)

    def terms(x, y, batch):
        miss, jumps = x - noisy, np.diff(x)
        return miss @ miss / 2 + y @ jumps, miss - np.diff(np.r_[0, y, 0]), jumps

    start, limits = np.zeros(1100), sk.sets.Box(-0.1, 0.1)
    result = sk.solve(
        textbook.Posed(1, terms, start, start[1:], None, 0, None, limits), epochs=3000
    )
    jumps = np.diff(result.x)
    assert 0.1 * np.abs(jumps).sum() == pytest.approx(result.y @ jumps, rel=1e-4)


@pytest.mark.parametrize(
    "feasible", [sk.sets.Box(-0.1, 0.2), sk.sets.Simplex(), sk.sets.CappedSimplex(0.1)]
)
def test_an_ill_conditioned_program_on_a_polytope_takes_few_passes(feasible):
    """Without the active-set method these take hundreds or thousands, and one stalls."""
    rng, start = np.random.default_rng(1), feasible.centre(24)
    root = rng.normal(size=(48, 24))[24:] * np.geomspace(0.01, 100, 24)
    cost, row = rng.normal(size=24), rng.uniform(0, 1, 24)

    def rows(x):
        slope = (root @ x) @ root
        return np.r_[(slope / 2 + cost) @ x, row @ (x - start)], np.array([slope + cost, row])

    result = sk.solve(textbook.constrained(rows, start, 0, 0, feasible))
    assert result.status == "converged"
    assert result.history["oracle_calls"].iloc[-1] < 150


def test_a_start_at_the_solution_stays_there():
    problem = CASES["hs43"]()
    first = sk.solve(problem, rtol=1e-10)
    again = sk.solve(problem, x0=first.x, y0=first.y)
    assert again.history["iteration"].iloc[-1] <= 2
    assert_allclose(again.x, [0, 1, 2, -1], atol=1e-8)


@pytest.mark.parametrize(
    ("lambda1", "optimum"), [(1 / 32561, 0.43610715), (None, 0.693126), (0, np.log(2))]
)
@pytest.mark.parametrize("scale", [0, 0.3])
def test_a9a(a9a, lambda1, optimum, scale):
    x0 = np.random.default_rng(0).normal(0, scale, 123)
    result = sk.solve(sk.RobustLogistic(a9a.X, a9a.y, lambda1), x0=x0)
    assert result.history["objective"].iloc[-1] == pytest.approx(optimum, abs=1e-6)


def test_unscaled_columns_give_the_model_of_scaled_ones():
    X, y = load_breast_cancer(return_X_y=True)
    X, scales = np.c_[X[:, :8], np.ones(len(X))], np.logspace(-4, 4, 9)
    first, second = (sk.solve(sk.RobustLogistic(A, y, 1 / 569, 0)).x for A in (X, X * scales))
    assert_allclose(second * scales, first, rtol=1e-3)


def test_power_control_in_watts_and_from_a_symmetric_saddle():
    gains = [[1.2, 0.31, 0.01, 0], [0.17, 1.49, 0.2, 0.23], [0.85, 1.82, 1.99, 0]]
    gains = 1e-9 * np.array([*gains, [0.68, 0.02, 0.32, 1.25]])
    history = sk.solve(sk.PowerControl(gains, noise=1e-13, budget=1e-3)).history
    assert history["least_rate"].iloc[-1] == pytest.approx(0.908295, abs=1e-6)
    # Two users who drown each other out do best with a channel each.
    history = sk.solve(sk.PowerControl(np.ones((2, 2, 2)))).history
    assert history["least_rate"].iloc[-1] == pytest.approx(np.log(11))


@pytest.mark.parametrize("agents", [8, 32])
def test_consensus_reaches_the_pooled_optimum(a9a, agents):
    problem = sk.Consensus(a9a.X, a9a.y, "ring", agents, lambda2=0, l2=0.01)
    last = sk.solve(problem).history.iloc[-1]
    assert last["iteration"] < 200
    assert last["disagreement"] < 1e-5
    assert last["central_gap"] < 1e-8


def test_poisoning_attacks():
    history = sk.solve(sk.DataPoisoning.synthetic(features=30)).history
    assert history["retrained_accuracy"].iloc[-1] < history["retrained_accuracy"].iloc[0] - 0.2


@pytest.mark.parametrize("dtype", ["float32", "float64"])
def test_a_torch_problem(dtype):
    torch = pytest.importorskip("torch")
    plain, kind = CASES["robust_least_squares"](), getattr(torch, dtype)
    A, b = textbook.columns(textbook.DIABETES, raw=False)
    problem = sk.TorchProblem(
        torch.zeros(11, dtype=kind),
        torch.zeros(len(b), dtype=kind),
        lambda x, y, a, b, i: (a @ x - y[i]) ** 2 - 3 * (y[i] - b) ** 2,
        [torch.tensor(A), torch.tensor(b), torch.arange(len(b))],
    )
    assert plain.error(sk.solve(problem).x) < 1e-6


@pytest.mark.parametrize(
    "make",
    [
        *(CASES[name] for name in ("hs71", "soft_maximum", "many_assets", "summit")),
        samples.logistic,
        lambda: sk.Consensus(*samples.labelled(), "ring", 4),
    ],
)
def test_a_run_resumes_to_the_very_same_iterates(tmp_path, make):
    whole, saving = sk.solve(make()), {"checkpoint": tmp_path / "c", "resume": True}

    def interrupt(_):
        if next(ticks) % 4 == 3:
            raise KeyboardInterrupt

    ticks, stops = iter(range(10_000)), 0
    while True:
        try:
            resumed = sk.solve(make(), progress=interrupt, **saving)
            break
        except sk.Interrupted:
            stops += 1
    assert stops > 0
    assert_array_equal(np.r_[resumed.x, resumed.y], np.r_[whole.x, whole.y])
    assert_frame_equal(*(run.history.drop(columns="seconds") for run in (resumed, whole)))


def test_a_stored_checkpoint_of_sqp_goes_on_to_the_solution(tmp_path):
    path = shutil.copy(Path(__file__).parent / "stored/checkpoint-3-sqp.npz", tmp_path)
    result = sk.solve(CASES["hs71"](), checkpoint=path, resume=True)
    assert CASES["hs71"]().error(result.x) < 1e-6
    assert result.iteration < 10


def test_a_users_state_in_format_2_is_not_taken_for_that_of_multipliers():
    state = {"iteration": 3, "centre": np.ones(2)}
    assert upgraded(state) is state


def test_oracle_calls_are_the_real_evaluations(monkeypatch):
    problem, spent, advance = samples.Quadratic(), [], Run.advance

    def counted(*arguments):
        before = problem.evaluated
        advance(*arguments)
        spent.append(problem.evaluated - before)

    monkeypatch.setattr(Run, "advance", counted)
    assert sk.solve(problem).history["oracle_calls"].iloc[-1] == sum(spent)


@pytest.mark.parametrize("x_set", [None, sk.sets.Box(-1, 0.5)])
def test_memory_is_linear_in_the_size_of_x(x_set):
    size = 50_000
    bends = np.linspace(1, 5, size)

    def terms(x, y, batch):
        excess = x.mean() - 0.2
        return (
            bends @ (x - 1) ** 2 / size + y[0] * excess,
            (2 * bends * (x - 1) + y) / size,
            [excess],
        )

    problem = textbook.Posed(1, terms, np.zeros(size), [0], None, 0, x_set)
    tracemalloc.start()
    x = sk.solve(problem).x
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert x.mean() == pytest.approx(0.2)
    assert peak < 200 * 8 * size


@pytest.mark.parametrize("size", [6, 80])
@pytest.mark.parametrize("feasible", [sk.sets.Box(-0.1, 0.2), sk.sets.Ball(0.3), sk.sets.Simplex()])
def test_a_models_move_minimises_it_over_the_set(feasible, size):
    import cvxpy as cp

    rng, model = np.random.default_rng(0), initial_model(np.ones(size), feasible)
    for move in rng.normal(size=(4, size)):
        model.update(move, np.linspace(0.2, 5, size) * move)
    B = np.array([model.times(row) for row in np.eye(size)])
    assert_allclose(B @ move, np.linspace(0.2, 5, size) * move)
    assert_allclose(model.solve(B @ move), move)

    start, slope, v = feasible.centre(size), rng.normal(size=size), cp.Variable(size)
    rules = {
        sk.sets.Box: [v >= -0.1, v <= 0.2],
        sk.sets.Ball: [cp.norm(v) <= 0.3],
        sk.sets.Simplex: [v >= 0, cp.sum(v) == 1],
    }[type(feasible)]
    value = slope @ (v - start) + cp.quad_form(v - start, (B + B.T) / 4)
    best = cp.Problem(cp.Minimize(value), rules).solve(cp.CLARABEL)
    v.value = target_of(model, feasible, start, slope)
    assert value.value == pytest.approx(best, rel=0.01)


def test_the_choice_follows_size_and_budget():
    many = samples.Quadratic(n=5000)
    assert isinstance(sk.solve(many).algorithm, sk.SaddleNewton)
    assert isinstance(sk.solve(many, epochs=30).algorithm, sk.PVRSGDA)
    assert isinstance(sk.solve(samples.Quadratic(), epochs=30).algorithm, sk.SaddleNewton)


def test_the_command_takes_multipliers_and_rtol(folder):
    keys = "problem=power_control", "algo=multipliers,pvr", "rtol=1e-2", "epochs=2000"
    commands.run("train", folder, "-m", *keys)
    runs = commands.logged_runs(commands.client(folder))
    assert [(r.data.tags["status"], r.data.params["rtol"]) for r in runs] == [
        ("converged", "0.01")
    ] * 2
