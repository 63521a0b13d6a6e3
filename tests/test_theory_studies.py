"""The problems on which the paper's theory is studied, and the rules that judge it."""

import re

import numpy as np
import pandas as pd
import pytest
import yaml
from numpy.testing import assert_allclose
from scipy import stats

import commands
import saddlekit as sk
from pipelines import controls
from pipelines.theory import costs, findings

SMALL = {
    "regression": ["problem=group_regression", "problem.n=41"],
    "classifier": ["problem=group_sigmoid", "data=a9a_part", "data.rows=121"],
}
NOISES = [], ["problem.additive_noise=3"], ["problem.curved_noise=3"]

pytestmark = pytest.mark.filterwarnings("ignore::saddlekit.ConvergenceWarning")
each_problem = pytest.mark.parametrize("name", SMALL)


def problem_of(*keys):
    return commands.job(*keys, "steps=auto").problem


def point_in(problem, seed=0):
    rng = np.random.default_rng(seed)
    x = problem.x_set.project(rng.normal(0, 5, problem.x_size))
    return sk.Pair(x, rng.dirichlet(np.ones(problem.y_size)))


def each_samples_gradient(problem, point):
    return np.array([problem.gradient(*point, [i])[0] for i in range(problem.n)])


@pytest.mark.parametrize("noise", NOISES)
@each_problem
def test_the_gradient_matches_finite_differences(name, noise):
    problem = problem_of(*SMALL[name], *noise)
    x, y = point_in(problem)
    sk.check_gradient(problem, x=x / 2, y=y)


def test_the_classifiers_f_is_the_weighted_sigmoid_loss_of_each_sex_and_label(a9a):
    problem = problem_of(*SMALL["classifier"])
    X, labels, (x, y) = a9a.X[:121].toarray(), a9a.y[:121], point_in(problem)
    losses = 1 / (1 + np.exp(np.where(labels > 0, 1, -1) * (X @ x)))
    means = pd.Series(losses).groupby([X[:, 72], labels]).mean()
    assert problem.value_at(sk.Pair(x, y)) == pytest.approx(means @ y)
    assert problem.worst_case(x) == pytest.approx(means.max())


@each_problem
def test_f_is_nonconvex_in_x_and_its_gradient_keeps_within_the_bound_on_l(name):
    problem, curvatures = problem_of(*SMALL[name]), []
    for seed in range(0, 200, 2):
        here, there = point_in(problem, seed), point_in(problem, seed + 1)
        near = sk.Pair(here.x + 1e-3 * (there.x - here.x), here.y)
        curvatures.append(
            (problem.gradient_at(near).x - problem.gradient_at(here).x) @ (near.x - here.x)
        )
        for other in near, there, sk.Pair(here.x, there.y):
            moved = np.linalg.norm(other.x - here.x) + np.linalg.norm(other.y - here.y)
            for ours, theirs in zip(*map(problem.gradient_at, (here, other)), strict=True):
                assert np.linalg.norm(ours - theirs) <= problem.smoothness() * moved
    assert min(curvatures) < 0 < max(curvatures)


@each_problem
def test_noise_leaves_f_alone_and_only_curved_noise_changes_a_samples_curvature(name):
    plain, additive, curved = (problem_of(*SMALL[name], *noise) for noise in NOISES)
    here, there = point_in(plain), point_in(plain, 1)
    added = {}
    for noisy in additive, curved:
        assert noisy.value_at(here) == pytest.approx(plain.value_at(here))
        assert_allclose(noisy.gradient_at(here).x, plain.gradient_at(here).x, atol=1e-12)
        added[noisy] = [
            each_samples_gradient(noisy, at) - each_samples_gradient(plain, at)
            for at in (here, there)
        ]
    assert_allclose(*added[additive], atol=1e-12)
    assert not np.allclose(*added[curved])
    variances = [np.mean(np.sum(added[noisy][0] ** 2, axis=1)) for noisy in (additive, curved)]
    assert variances == [pytest.approx(9, rel=0.03), pytest.approx(9, rel=0.5)]


@pytest.mark.parametrize(("name", "overrides"), costs.OVERRIDES.items())
def test_the_study_of_smoothing_has_twice_the_bound_on_l_for_its_large_r(name, overrides):
    problem = problem_of("sweep=smoothing", *overrides)
    lines = yaml.safe_load((commands.ROOT / "conf/sweep/smoothing.yaml").read_text())
    own = [
        each for each in lines["sweep"]["variants"] if ("sigmoid" in each) == (name == costs.A9A)
    ]
    [r] = set(re.findall(r"algo\.r=(?:null,)?(\d\.\d)", " ".join(own)))
    assert 2 <= float(r) / problem.smoothness() < 2.05


@pytest.mark.parametrize(("spread", "is_convex"), [(1, True), (4, False)])
def test_plain_gda_settles_only_where_f_is_convex_at_the_solution(spread, is_convex):
    problem = problem_of("problem=group_regression", f"problem.spread={spread}")
    assert (controls.curvature(problem)["least"] > 0) == is_convex
    plain, smoothed = (
        sk.solve(problem, sk.SmoothedGDA(0.5, 0.1, r, 0.1), tol=1e-4, epochs=2000) for r in (0, 0.3)
    )
    assert (plain.status == "converged", smoothed.status) == (is_convex, "converged")


def test_on_the_degenerate_problem_each_decade_costs_more_than_all_before_it():
    keys = "problem=group_regression", "problem.spread=1", "problem.least_scale=1e-4"
    algorithm = sk.SmoothedGDA(1, 0.2, 0.01, 0.5)
    histories = [
        sk.solve(problem_of(*keys), algorithm, tol=tol, epochs=9000).history
        for tol in (1e-2, 1e-3, 1e-4)
    ]
    iterations = np.array([history["iteration"].iloc[-1] for history in histories])
    assert (iterations[1:] > 3 * iterations[:-1]).all()


@pytest.mark.parametrize(
    ("key", "cause"),
    [
        ("problem.groups=11", "problem.groups"),
        ("problem.additive_noise=-1", "problem.additive_noise"),
        ("problem.least_scale=0", "problem.least_scale"),
    ],
)
def test_a_bad_value_is_named(key, cause):
    with pytest.raises(ValueError, match=cause):
        problem_of("problem=group_regression", key)


def runs_with(exponents, missed=()):
    """Three seeds for each tuning, whose cost is 7nᵃ unless its (tuning, n) is `missed`."""
    rows = [
        {"tuning": tuning, "seed": 3 * tuning + k, "n": n, "budget_calls": 1e5}
        | {"cost": np.inf if (tuning, n) in missed else 7 * n**a * (0.5, 1, 9)[k]}
        for tuning, a in enumerate(exponents)
        for n in (10, 100, 1000)
        for k in range(3)
    ]
    return pd.DataFrame(rows)


def test_an_exponent_is_recovered_with_students_interval_over_the_tunings():
    found = costs.growth(runs_with([0.48, 0.5, 0.55]), "n")
    expected = stats.ttest_1samp([0.48, 0.5, 0.55], 0).confidence_interval()
    assert found.interval == pytest.approx((0.51, *expected))


@pytest.mark.parametrize(
    ("exponents", "missed", "verdict", "words"),
    [
        ([0.49, 0.5, 0.51], [], "seen", "0.5 [0.48, 0.52]"),
        ([0.2, 0.5, 0.8], [], "not seen", "0.5 [-0.25, 1.2]"),
        ([0.99, 1, 1.01], [], "not seen", "1 [0.98, 1]"),
        ([0.49, 0.5, 0.51], [(1, 1000)], "not seen", "0.5 [0.48, 0.52], from n = 10 to 100"),
        ([0.49, 0.5, 0.51], [(1, 10)], "seen", "0.5 [0.48, 0.52], from n = 100 to 1000"),
        ([0.49, 0.5, 0.51], [(1, 1000), (2, 100)], "not seen", "missed"),
    ],
)
def test_an_order_is_seen_only_on_evidence_and_never_fails(exponents, missed, verdict, words):
    growth = costs.growth(runs_with(exponents, missed), "n")
    found = findings.order("", "", growth, findings.limit_between(0.5, 1))
    assert (found.verdict, growth.in_words("n")) == (verdict, words)


def test_a_missed_tolerance_is_charged_its_budget_and_two_misses_decide_nothing():
    solved = runs_with([0.49, 0.5, 0.51]).query("n == 100")
    missed = solved.assign(cost=np.inf)
    pairs = (solved, missed), (missed, solved), (missed, missed)
    found = findings.cheaper([findings.CostComparison("", "", *pair) for pair in pairs])
    assert [each.verdict for each in found] == ["holds", "fails", "inconclusive"]
    assert found[0].figure == pytest.approx(70 / 1e5)


@pytest.mark.parametrize("algo", ["algo=pvr", "algo=zerosarah algo.lam=1/b"])
@pytest.mark.parametrize("setting", ["epochs=30", "problem.lambda1=1/n epochs=10"])
def test_the_control_on_a9a_changes_r_alone(algo, setting):
    keys = f"{algo} {setting}".split()
    tuned, plain = (commands.job(*keys, f"algo.r={r}").algorithm.settings() for r in ("null", 0))
    assert tuned["r"] > 0
    assert plain == tuned | {"r": 0}
