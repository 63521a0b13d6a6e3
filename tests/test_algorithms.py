import tracemalloc
from collections import Counter
from itertools import islice

import numpy as np
import pytest
import scipy.sparse as sp
from numpy.testing import assert_allclose, assert_array_equal

import reference
import saddlekit as sk
import samples
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.sampler import Sampler
from saddlekit.run.state import Run

X0 = np.linspace(-1, 1, 5)
A9A_STEPS = {"eta_x": 1.0, "eta_y": 1e-5, "r": 0.1, "rho": 0.5, "batch_size": 361, "lam": 8 / 361}


def plain_iterates(name, lambda1, **options):
    f = reference.Logistic(*samples.labelled(), lambda1)
    settings = samples.SETTINGS[name][1] | options
    return getattr(reference, name)(f, X0, np.full(40, 1 / 40), Sampler(40, 3), **settings)


@pytest.mark.parametrize("form", [np.asarray, sp.csr_array])
@pytest.mark.parametrize("lambda1", [0, 1 / 40])
@pytest.mark.parametrize("name", samples.NAMES)
def test_every_iterate_matches_the_reference(name, lambda1, form):
    A, b = samples.labelled()
    problem = sk.RobustLogistic(form(A), b, lambda1)
    for t, (x, y) in enumerate(islice(plain_iterates(name, lambda1), 30), start=1):
        options = {"iterations": t, "x0": X0, "seed": 3, "record_every": 100}
        result = sk.solve(problem, samples.algorithm(name), **options)
        assert_allclose(result.x, x, rtol=0, atol=1e-10)
        assert_allclose(result.y, y, rtol=0, atol=1e-10)


def test_zerosarah_as_printed_reaches_the_same_solution():
    x, y = next(islice(plain_iterates("zerosarah", 1 / 40, printed=True), 5000, None))
    result = sk.solve(samples.logistic(), samples.algorithm("zerosarah"), tol=1e-10, x0=X0)
    assert_allclose(result.x, x, atol=1e-6)
    assert_allclose(result.y, y, atol=1e-6)


def test_pvr_with_p_1_is_smoothed_gda():
    pair = samples.algorithm("pvr", p=1), samples.algorithm("smoothed_gda")
    first, second = (sk.solve(samples.logistic(), each, iterations=20) for each in pair)
    assert_array_equal(first.x, second.x)


@pytest.mark.parametrize("make", [samples.algorithm, samples.automatic])
@pytest.mark.parametrize("name", samples.NAMES)
def test_oracle_calls_are_the_real_evaluations(name, make, monkeypatch):
    counted, evaluated = samples.calls_and_evaluations(make(name), monkeypatch)
    assert counted == evaluated


@pytest.mark.parametrize("make", [samples.algorithm, samples.automatic])
@pytest.mark.parametrize("name", samples.NAMES)
def test_iterates_depend_on_the_seed_and_not_on_recording(name, make):
    def final(**options):
        return sk.solve(samples.logistic(), make(name), epochs=40, x0=X0, **options).x

    assert_array_equal(final(record_every=0), final(record_every=7))
    assert name == "smoothed_gda" or not np.array_equal(final(seed=0), final(seed=1))


def test_batches_have_no_repeats_and_are_uniform():
    sampler = Sampler(6, 0)
    counts = Counter(frozenset(sampler.batch(3).tolist()) for _ in range(10_000))
    assert {len(batch) for batch in counts} == {3}
    assert len(counts) == 20
    assert all(400 < count < 600 for count in counts.values())
    assert np.mean([sampler.coin(0.2) for _ in range(10_000)]) == pytest.approx(0.2, abs=0.02)


def test_zerosarah_solves_a9a_in_little_memory(a9a):
    problem = sk.RobustLogistic(a9a.X, a9a.y, lambda1=1 / 32561)
    x0 = np.random.default_rng(0).normal(0, 0.3, 123)
    result = sk.solve(problem, sk.ZeroSarahSGDA(**A9A_STEPS), epochs=50, x0=x0)
    assert result.history["objective"].iloc[-1] == pytest.approx(0.43610715, abs=1e-5)
    assert Oracle(problem, 0).table().nbytes < result.state_bytes < 5e6


@pytest.mark.parametrize("name", samples.NAMES)
def test_an_iteration_allocates_nothing_of_size_n(name):
    n = 200_000
    problem = sk.RobustLogistic(*samples.labelled(n), 1 / n)
    algorithm = samples.algorithm(name, eta_x=1e-3, eta_y=1e-9)
    run = Run(problem, sk.Method(algorithm), problem.checked_pair(*problem.start()))
    run.advance(np.inf, 10, np.inf)
    tracemalloc.start()
    run.advance(np.inf, 20, np.inf)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 8 * n / 4
