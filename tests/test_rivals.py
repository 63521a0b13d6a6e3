from itertools import islice

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from pandas.testing import assert_frame_equal

import reference_rivals
import saddlekit as sk
import samples
import textbook
from saddlekit.algorithms.sampler import Sampler

BATCHED = samples.STEPS | {"batch_size": 7}
NESTED = BATCHED | {"period": 5, "r": 0.5, "inner_steps": 3}
SETTINGS = {
    "alternating_gda": (sk.AlternatingGDA, BATCHED),
    "extragradient": (sk.Extragradient, BATCHED),
    "sreda": (sk.SREDA, BATCHED | {"inner_steps": 3, "period": 2}),
    "sapd_plus": (sk.SAPDPlus, NESTED),
    "catalyst": (sk.Catalyst, NESTED | {"rounds": 4}),
    "tiada": (sk.TiAda, BATCHED | {"alpha": 0.7, "beta": 0.2}),
    "storm_gda": (sk.StormGDA, BATCHED | {"momentum": 0.3, "delay": 5}),
    "adam_gda": (sk.AdamGDA, BATCHED | {"beta1": 0.6, "beta2": 0.9}),
    "doubly_smoothed_gda": (
        sk.DoublySmoothedGDA,
        samples.STEPS | samples.SMOOTHING | {"r_y": 80, "rho_y": 0.2},
    ),
}
X0 = np.linspace(-1, 1, 5)
COUPLING = np.random.default_rng(1).normal(0, 0.3, (40, 5))

pytestmark = pytest.mark.filterwarnings("ignore::saddlekit.ConvergenceWarning")
each_rival = pytest.mark.parametrize("name", SETTINGS)


def given(name):
    kind, settings = SETTINGS[name]
    return kind(**settings)


def automatic(name):
    return SETTINGS[name][0]()


class Coupled(sk.RobustLogistic):
    """Its steps add a shared term that depends on both players."""

    step_in_y = sk.Problem.step_in_y

    def add_shared_x(self, point, out):
        super().add_shared_x(point, out)
        out += point.y @ COUPLING

    def add_shared_y(self, point, out):
        super().add_shared_y(point, out)
        out += COUPLING @ point.x


@pytest.mark.parametrize(("kind", "C"), [(sk.RobustLogistic, 0 * COUPLING), (Coupled, COUPLING)])
@each_rival
def test_every_iterate_and_its_cost_match_the_reference(name, kind, C):
    problem, spent = kind(*samples.labelled(), 1 / 40), 0
    f = reference_rivals.Coupled(*samples.labelled(), 1 / 40, C)
    start = X0, np.full(40, 1 / 40)
    plain = getattr(reference_rivals, name)(f, *start, Sampler(40, 3), **SETTINGS[name][1])
    for t, (x, y, calls) in enumerate(islice(plain, 30), start=1):
        result = sk.solve(problem, given(name), iterations=t, x0=X0, seed=3, record_every=100)
        spent += calls
        assert_allclose(np.r_[result.x, result.y], np.r_[x, y], rtol=0, atol=1e-10)
        assert result.history["oracle_calls"].iloc[-1] == spent


@pytest.mark.parametrize(("kind", "length"), [(sk.SAPDPlus, 6), (sk.Catalyst, 2)])
def test_the_inner_loop_follows_r_unless_its_length_is_given(kind, length):
    def final(**settings):
        return sk.solve(samples.logistic(), kind(**BATCHED, **settings), iterations=40, x0=X0).x

    assert_array_equal(final(r=0.8), final(r=0.8, inner_steps=length))
    assert not np.array_equal(final(r=0.8), final(r=0.8, inner_steps=length + 1))


def test_catalysts_rounds_are_the_accelerated_proximal_point_method_in_y():
    problem, r, steps = samples.Quadratic(), 3.0, 80
    catalyst = sk.Catalyst(0.1, 0.1, problem.n, r=r, inner_steps=steps, rounds=6)
    y, u, t = np.zeros(3), np.zeros(3), 1.0
    for k in range(1, 6):
        # The round's saddle point in closed form, and then Beck and Teboulle's momentum.
        _, new = np.linalg.solve([[1 + r, 1], [1, -1 - r]], [problem.centres.mean(axis=0), -r * u])
        assert_allclose(sk.solve(problem, catalyst, iterations=k * steps).y, new, atol=1e-12)
        after = (1 + np.sqrt(1 + 4 * t**2)) / 2
        y, u, t = new, new + (t - 1) / after * (new - y), after


@pytest.mark.parametrize("make", [given, automatic])
@each_rival
def test_oracle_calls_are_the_real_evaluations(name, make, monkeypatch):
    counted, evaluated = samples.calls_and_evaluations(make(name), monkeypatch)
    assert counted == evaluated


@pytest.mark.parametrize("share", [0.3, 0.6])
@pytest.mark.parametrize("make", [given, automatic])
@each_rival
def test_a_crashed_run_resumes_to_the_very_same_iterates(tmp_path, name, make, share):
    def crash(spent):
        if spent > share:
            raise SystemError

    run = {"problem": samples.logistic(), "algorithm": make(name), "epochs": 60, "x0": X0}
    saving, shares = {"checkpoint": tmp_path / "c", "checkpoint_every": 0}, []
    whole = sk.solve(**run)
    with pytest.raises(SystemError):
        sk.solve(**run, progress=crash, **saving)
    resumed = sk.solve(**run, resume=True, progress=shares.append, **saving)
    assert shares[0] > share
    assert_array_equal(np.r_[resumed.x, resumed.y], np.r_[whole.x, whole.y])
    assert_frame_equal(*(each.history.drop(columns="seconds") for each in (resumed, whole)))


@pytest.mark.parametrize("units", [(1, 1, 1), (1e4, 1e-3, 1e2)])
@each_rival
def test_a_constrained_problem_is_solved_with_no_steps_given(name, units):
    problem = textbook.CASES["hs43"]().in_units(*units)
    result = sk.solve(problem, automatic(name), rtol=1e-8)
    assert result.status == "converged"
    assert problem.error(result.x) < 1e-3


@pytest.mark.parametrize(
    ("name", "within"),
    {
        "alternating_gda": 0.1,
        "extragradient": 0.1,
        "sreda": 1e-6,
        "sapd_plus": 1e-6,
        "catalyst": 1e-6,
        "tiada": 0.1,
        "storm_gda": 0.1,
        "adam_gda": 0.1,
        "doubly_smoothed_gda": 1e-6,
    }.items(),
)
def test_batches_lead_to_the_optimum_with_no_steps_given(name, within):
    problem = samples.Quadratic()
    result = sk.solve(problem, automatic(name), epochs=1500)
    assert_allclose(result.x, problem.centres.mean(axis=0) / 2, atol=within)


@each_rival
def test_a_run_that_ends_far_from_the_optimum_has_not_converged(name):
    crawling = SETTINGS[name][0](eta_x=1e-9, eta_y=1e-9)
    with pytest.warns(sk.ConvergenceWarning):
        result = sk.solve(samples.Quadratic(), crawling, epochs=100, rtol=1e-4)
    assert result.status != "converged"
