"""Batches in runs of consecutive rows, and the steps that the curvature scales."""

import numpy as np
import pytest
import scipy.sparse as sp
from numpy.testing import assert_allclose, assert_array_equal
from scipy.optimize import minimize

import saddlekit as sk
import samples
from benchmarks import peers
from saddlekit.algorithms.sampler import BlockSampler
from saddlekit.method import newton, resolve

OURS = [sk.PVRSGDA(), sk.ZeroSarahSGDA()]


@pytest.fixture
def sooner(monkeypatch):
    monkeypatch.setattr(resolve, "_MANY_ROWS", 1000)


def sorted_rows(n):
    """Sorted by label, in correlated columns of very different sizes."""
    X, signs = samples.labelled(n)
    order = np.argsort(signs)
    return (X + X[:, :1] + 1)[order] * np.geomspace(0.1, 100, 5), signs[order]


def least(X, signs, lambda1):
    f = peers.NumPy(sp.csr_array(X), signs, lambda1, dense=False)
    return minimize(f.worst_case, np.zeros(5), jac=True, method="BFGS", tol=1e-10).fun


@pytest.mark.parametrize(
    ("n", "size", "length"), [(50, 7, 3), (64, 16, 4), (41, 40, 9), (30, 1, 8), (23, 23, 5)]
)
def test_runs_give_every_row_the_same_chance_at_every_turn(n, size, length):
    counts, seeds = np.zeros((3, n)), 3000
    for seed in range(seeds):
        sampler = BlockSampler(n, seed, length)
        for turn in counts:
            batch = sampler.batch(size)
            assert len(set(batch.tolist())) == size and batch.min() >= 0
            turn[batch] += 1
    chance = size / n
    assert_allclose(counts / seeds, chance, atol=4.5 * (chance * (1 - chance) / seeds) ** 0.5)


def test_a_sweep_takes_each_row_once_and_each_batch_spans_sorted_rows():
    sampler = BlockSampler(4096, 0, 8)
    batches = [sampler.batch(512) for _ in range(8)]
    assert_array_equal(np.sort(np.concatenate(batches)), np.arange(4096))
    for batch in batches:
        assert np.mean(np.diff(batch) == 1) > 0.8
        assert abs(np.mean(batch < 1000) - 1000 / 4096) <= 2 * 8 / 512


@pytest.mark.parametrize("algorithm", OURS)
def test_many_sorted_rows_are_solved_in_few_epochs(algorithm):
    X, signs = sorted_rows(120_000)
    result = sk.solve(sk.RobustLogistic(X, signs, 1 / len(X)), algorithm, epochs=50)
    assert result.algorithm.batch_size == len(X) // 16
    assert result.history["objective"].iloc[-1] == pytest.approx(least(X, signs, 1 / len(X)), 1e-6)


@pytest.mark.usefixtures("sooner")
@pytest.mark.parametrize("algorithm", OURS)
@pytest.mark.parametrize("stiffness", [30, 1e-2, 1e-4])
def test_newton_steps_converge_at_any_penalty(algorithm, stiffness):
    X, signs = sorted_rows(10_000)
    result = sk.solve(sk.RobustLogistic(X, signs, stiffness / len(X)), algorithm)
    expected = least(X, signs, stiffness / len(X))
    assert result.status == "converged"
    assert result.history["objective"].iloc[-1] == pytest.approx(expected, 1e-4)


@pytest.mark.usefixtures("sooner")
def test_steps_that_are_too_long_go_back_and_say_so(monkeypatch):
    monkeypatch.setattr(newton, "_DAMPING", 30)
    X, signs = sorted_rows(10_000)
    result = sk.solve(sk.RobustLogistic(X, signs, 1e-3), sk.PVRSGDA())
    assert result.status == "converged" and "went back" in result.message
    assert result.history["objective"].iloc[-1] == pytest.approx(least(X, signs, 1e-3), 1e-4)


@pytest.mark.usefixtures("sooner")
@pytest.mark.parametrize("name", samples.NAMES[1:])
def test_any_algorithm_solves_a_users_sorted_problem_in_runs(name):
    problem = samples.Quadratic(1000)
    problem.centres.sort(axis=0)
    result = sk.solve(problem, samples.automatic(name), consecutive=8)
    assert_allclose(result.x, problem.centres.mean(axis=0) / 2, rtol=1e-3)


@pytest.mark.filterwarnings("ignore::saddlekit.ConvergenceWarning")
@pytest.mark.usefixtures("sooner")
@pytest.mark.parametrize("algorithm", OURS)
def test_a_run_on_many_rows_resumes_exactly_and_only_with_its_sampling(algorithm, tmp_path):
    problem = sk.RobustLogistic(*sorted_rows(10_000), 1e-4)
    options = {"checkpoint": tmp_path / "c", "resume": True}
    sk.solve(problem, algorithm, iterations=21, **options)
    resumed = sk.solve(problem, algorithm, iterations=70, **options)
    assert_array_equal(resumed.x, sk.solve(problem, algorithm, iterations=70).x)
    with pytest.raises(ValueError, match="another consecutive: 2, where this run has 5"):
        sk.solve(problem, algorithm, iterations=80, consecutive=5, **options)


@pytest.mark.filterwarnings("ignore::saddlekit.ConvergenceWarning")
@pytest.mark.usefixtures("sooner")
def test_given_steps_keep_the_papers_sampling_unless_asked():
    problem = sk.RobustLogistic(*samples.labelled(10_000), 1e-4)
    algorithm = samples.algorithm("zerosarah", batch_size=1000, eta_y=1e-6)
    default, scattered, in_runs = (
        sk.solve(problem, algorithm, iterations=5, consecutive=length).x for length in (None, 1, 4)
    )
    assert_array_equal(default, scattered)
    assert not np.allclose(default, in_runs)
    with pytest.raises(ValueError, match="consecutive must be"):
        sk.solve(problem, algorithm, consecutive=0)


def test_a_batch_that_threads_share_has_the_gradient_of_its_parts():
    problem = sk.RobustLogistic(*samples.labelled(50_000), 1e-4)
    rng = np.random.default_rng(0)
    point, batch = (rng.normal(size=5), rng.dirichlet(np.ones(50_000))), rng.permutation(40_000)
    parts = [problem.gradient(*point, part) for part in np.split(batch, 10)]
    for player, whole in enumerate(problem.gradient(*point, batch)):
        assert_allclose(whole, np.mean([part[player] for part in parts], axis=0), atol=1e-9)
