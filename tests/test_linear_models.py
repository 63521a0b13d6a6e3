"""The fast passes of linear models, against plain NumPy and finite differences."""

import numpy as np
import pytest
import scipy.sparse as sp
from numpy.testing import assert_allclose, assert_array_equal
from scipy.linalg import eigvalsh
from scipy.special import logsumexp, softmax
from threadpoolctl import threadpool_info, threadpool_limits

import saddlekit as sk
import samples
from saddlekit import _threads
from saddlekit.designs import SparseDesign, WithIntercept, design_of
from saddlekit.losses import Logistic, Softmax
from saddlekit.problems.reweighted import Reweighted
from saddlekit.problems.uncertainty import ChiSquare, CVaR, Groups

FORMS = ["dense", "sparse", "flags", "intercept"]


class Ridge(Reweighted):
    def regulariser(self, x):
        return 5e-7 * x @ x

    def regulariser_curvatures(self, x):
        return np.full(self.design.width, 1e-6)

    def add_shared_x(self, point, out):
        out += 1e-6 * point.x


def matrix(form, n, width):
    """A design, and the dense matrix that it stands for."""
    rng = np.random.default_rng(0)
    X = rng.normal(size=(n, width)) * (rng.random((n, width)) < 0.5)
    X[1] = 0
    X = (X > 0) * 1.0 if form == "flags" else X
    if form != "intercept":
        return design_of(X if form == "dense" else sp.csr_array(X)), X
    X[:, -1], means = 0, rng.normal(0, 0.3, width - 1)
    return WithIntercept(SparseDesign(sp.csr_array(X)), means), X + np.append(-means, 1)


def model(design, classes, kind):
    n, rng = design.n, np.random.default_rng(1)
    codes = rng.integers(classes, size=n)
    uncertainty = {
        "chi2": ChiSquare(n, 0.2 * n),
        "cvar": CVaR(n, 0.5),
        "group": Groups(rng.integers(4, size=n)),
    }[kind]
    problem = Ridge(
        design, Logistic(2 * codes - 1) if classes == 2 else Softmax(codes), uncertainty
    )
    x = rng.normal(0, design.width**-0.5, problem.x_size)
    return problem, codes, x, problem.y_set.project(rng.random(problem.y_size) / problem.y_size)


@pytest.mark.parametrize("kind", ["chi2", "cvar", "group"])
@pytest.mark.parametrize("classes", [2, 3, 6])
@pytest.mark.parametrize("form", FORMS)
def test_the_reply_is_that_of_numpy(form, classes, kind):
    n, sigma = 1100, 1e-3
    design, X = matrix(form, n, 11)
    problem, codes, x, centre = model(design, classes, kind)
    scores = X @ x.reshape(-1, 11).T
    scores = np.c_[np.zeros(n), scores] if classes == 2 else scores
    losses = logsumexp(scores, axis=1) - scores[np.arange(n), codes]
    slopes = (softmax(scores, axis=1) - np.eye(classes)[codes])[:, int(classes == 2) :]
    groups, penalty = problem.uncertainty.groups, problem.concavity_in_y
    pool = np.eye(n) if groups is None else (np.eye(4)[groups] / np.bincount(groups)).T
    best = problem.y_set.project((pool @ losses + centre / sigma) / (penalty + 1 / sigma))
    spread = best - best.mean()

    y, value, gradient = problem.proximal_best_response(x, centre, sigma)
    assert_allclose(y, best, atol=1e-13)
    expected = best @ pool @ losses - penalty / 2 * spread @ spread + 5e-7 * x @ x
    assert value == pytest.approx(expected, abs=1e-12)
    assert problem.loss(x, y, np.arange(n)) == pytest.approx(expected, abs=1e-12)
    for found in gradient, sk.Pair(*problem.gradient(x, y, np.arange(n))):
        assert_allclose(found.x, (slopes.T * (best @ pool) @ X).ravel() + 1e-6 * x, atol=1e-12)
        assert_allclose(found.y, pool @ losses - penalty * spread, atol=1e-10)


@pytest.mark.parametrize("tail", [1e-3, 0.1, 1 / 3, 0.555, 1])
def test_the_worst_tail_is_that_of_the_worst_weights(tail):
    losses = np.random.default_rng(0).integers(9, size=30) / 7
    uncertainty = CVaR(30, tail)
    assert uncertainty.worst_case(losses) == pytest.approx(
        uncertainty.y_set.maximise(losses) @ losses
    )


def test_a_projection_of_very_many_weights_sums_to_one():
    point = np.random.default_rng(0).normal(0, 1e-5, 200_003)
    y = sk.sets.CappedSimplex(1e-5).project(point)
    assert y.sum() == pytest.approx(1, abs=1e-12)
    assert np.ptp((point - y)[(y > 0) & (y < 1e-5)]) < 1e-18


@pytest.mark.parametrize("classes", [2, 5])
@pytest.mark.parametrize("form", ["dense", "sparse"])
def test_a_reply_depends_on_neither_threads_nor_earlier_calls(form, classes, monkeypatch):
    design, X = matrix(form, 30_000, 70)
    problem, _, x, centre = model(design, classes, "cvar")
    weights = x.reshape(-1, 70)
    assert_allclose(design.scores(weights), weights @ X.T, atol=1e-12)
    assert_allclose(design.weighted_sum(weights @ X.T, centre), weights @ X.T * centre @ X)
    found = []
    for threads in (1, 3):
        monkeypatch.setattr(_threads, "count", lambda threads=threads: threads)
        y, value, gradient = problem.proximal_best_response(x, centre, 1e-4)
        found.append(np.r_[y, value, gradient.x, gradient.y])
        y[:] = gradient.x[:] = gradient.y[:] = 0
        assert_array_equal(
            problem.proximal_best_response(x, centre, 1e-4)[2].y, found[0][-len(y) :]
        )
        x *= 2
        assert problem.proximal_best_response(x, centre, 1e-4)[1] > value
        x /= 2
    assert_array_equal(*found)


def test_an_error_on_any_thread_reaches_the_caller(monkeypatch):
    monkeypatch.setattr(_threads, "count", lambda: 3)
    with pytest.raises(ZeroDivisionError):
        _threads.map_parts(lambda k: 1 / (k - 5), range(8))
    assert _threads.map_parts(abs, range(-8, 0)) == list(range(8, 0, -1))


def test_blas_gets_its_threads_back_when_the_last_of_two_fits_ends():
    def threads():
        return max(pool["num_threads"] for pool in threadpool_info() if pool["user_api"] == "blas")

    first, second = _threads.without_blas_threads(), _threads.without_blas_threads()
    with threadpool_limits(2):
        first.__enter__()
        with second:
            first.__exit__(None, None, None)
            assert threads() == 1
        assert threads() == 2


def test_softmax_keeps_its_digits_and_passes_on_nan():
    scores = np.array([[60.0, 0, 1e300, np.nan], [0, 900, 0, 0], [0, 0, -1e300, 0]])
    rows = Softmax(np.array([0, 0, 2, 1])).batch_rows(scores, np.arange(4))
    assert_allclose(rows[0, :3], np.exp(-60) * np.array([-2, 1, 1]), rtol=1e-14)
    assert_allclose(rows[1:3], [[-1, 1, 0, 900], [1, 0, -1, 2e300]], atol=1e-100)
    assert np.isnan(rows[3, -1])


def hessian(problem, x, centre, sigma, steps):
    def slope(x):
        if not sigma:
            return problem.gradient_at(sk.Pair(x, centre)).x
        return problem.proximal_best_response(x, centre, sigma)[2].x

    found = np.array([(slope(x + h) - slope(x - h)) / (2 * h.sum()) for h in np.diag(steps)])
    return (found + found.T) / 2


@pytest.mark.parametrize("sigma", [0, 10])
@pytest.mark.parametrize("kind", ["chi2", "cvar", "group"])
@pytest.mark.parametrize("classes", [2, 3])
@pytest.mark.parametrize("form", FORMS)
def test_the_curvature_is_near_the_hessian(form, classes, kind, sigma):
    problem, _, x, centre = model(matrix(form, 200, 11)[0], classes, kind)
    sigma /= problem.y_size
    y = problem.proximal_best_response(x, centre, sigma)[0] if sigma else centre
    curvature = problem.curvature_in_x(sk.Pair(x, y), sigma)
    ratios = eigvalsh(hessian(problem, x, centre, sigma, np.full(x.size, 1e-7)), curvature)
    assert_allclose(ratios, 1, atol=0.03 if classes == 2 else 0.12)


@pytest.mark.parametrize("form", [np.asarray, sp.csr_array])
def test_a_sampled_curvature_misses_no_rare_column_or_outlier(form):
    rng, n = np.random.default_rng(0), 40_000
    X = np.c_[rng.normal(size=(n, 3)), np.zeros((n, 3)), np.ones(n)]
    X[:, 0] += 1e3
    X[777, 1], X[[5, 31_000], 3], X[12_345, 4], X[::2, 5] = 1e6, 1, 1e-4, 1e5
    problem, _, x, centre = model(design_of(form(X)), 2, "chi2")
    x, sizes = 0 * x, np.abs(X).max(axis=0)
    y = problem.proximal_best_response(x, centre, np.inf)[0]
    exact = hessian(problem, x, centre, np.inf, 1e-3 / sizes)
    ratios = eigvalsh(exact, problem.curvature_in_x(sk.Pair(x, y), np.inf))
    assert_allclose(ratios, 1, atol=0.3)


@pytest.mark.parametrize("classes", [2, 4])
@pytest.mark.parametrize("form", FORMS)
def test_wide_data_gets_the_diagonal_that_classes_share(form, classes):
    design, X = matrix(form, 30, 500)
    problem, _, x, _ = model(design, classes, "cvar")
    found = problem.curvature_in_x(sk.Pair(0 * x, np.full(30, 1 / 30)), 0)
    expected = np.tile((X * X).mean(axis=0) / 4 + 1e-6, problem.sample_loss.outputs)
    assert_allclose(found, expected, rtol=0.02)


def test_the_reply_of_consensus_is_a_projected_step():
    problem, rng = sk.Consensus(*samples.labelled(), "ring", 4, radius=2), np.random.default_rng(0)
    x, centre, everything = rng.normal(size=20), rng.normal(0, 0.1, 20), np.arange(40)
    for sigma in (0.01, 100):
        v, value, gradient = problem.proximal_best_response(x, centre, sigma)
        in_x, in_y = problem.gradient(x, v, everything)
        assert_allclose(v, problem.y_set.project(centre + sigma * in_y))
        assert value == pytest.approx(problem.loss(x, v, everything))
        assert_allclose(np.r_[gradient.x, gradient.y], np.r_[in_x, in_y])


def test_the_curvature_of_consensus_is_its_hessian_where_the_agents_are_alike():
    X, y = samples.labelled(10)
    problem = sk.Consensus(np.tile(X, (4, 1)), np.tile(y, 4), "ring", 4, lambda2=0, l2=0.1)
    rng = np.random.default_rng(0)
    x, centre = np.tile(rng.normal(0, 0.3, 5), 4), rng.normal(0, 0.3, 20)
    across, within = problem.curvature_in_x(sk.Pair(x, centre), 3.0)
    found = np.kron(across, np.eye(5)) + np.kron(np.eye(4), within)
    assert_allclose(found, hessian(problem, x, centre, 3.0, np.full(20, 1e-5)), atol=1e-7)


def test_rounding_in_the_weights_sum_does_not_reach_the_value(a9a):
    problem, x = sk.RobustLogistic(a9a.X, a9a.y), np.linspace(-1e-4, 1e-4, 123)
    centre, steps = problem.start()[1], np.arange(30)
    values = [problem.proximal_best_response(x * (1 + 1e-9 * k), centre, np.inf)[1] for k in steps]
    assert np.abs(np.diff(values, 2)).max() < 2e-15
