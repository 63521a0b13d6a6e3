"""Each departure from the published algorithms, beside a plain version that shares only batches."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

import reference
import regimes
import saddlekit as sk
import samples
from saddlekit.algorithms.sampler import Sampler

pytestmark = pytest.mark.filterwarnings("ignore::saddlekit.ConvergenceWarning")

ITERATIONS, B = 30, 8
# Of each of the small network's weights: 1/√(3·fan-in), as in PyTorch's initialisation.
SIZES = np.repeat([3, 6], [24, 14]) ** -0.5 / np.sqrt(3)


def plain(f, draw):
    return lambda now, before: f(now, draw.batch(B))


def storm(f, draw, momentum=0.6, p=0.1):
    v = None

    def estimate(now, before):
        nonlocal v
        if v is None or draw.coin(p):
            v = f(now, np.arange(60))
        else:
            batch = draw.batch(B)
            v = f(now, batch) + (1 - momentum) * (v - f(before, batch))
        return v

    return estimate


def saga(f, draw):
    table = {}

    def estimate(now, before):
        fresh = {i: f(now, np.array([i])) for i in draw.batch(B)}
        v = sum(table.values()) / 60 + sum(g - table.get(i, 0) for i, g in fresh.items()) / B
        table.update(fresh)
        return v

    return estimate


def exponentiated(y, step):
    return y * np.exp(step) / (y * np.exp(step)).sum()


def normalised(y, step):
    return np.maximum(y + max(y.max(), 1) * step, 0)


@pytest.mark.parametrize(
    ("make", "move_y"),
    [(regimes.network, exponentiated), (regimes.constrained_network, normalised)],
)
@pytest.mark.parametrize(
    ("algorithm", "estimator"),
    [
        (sk.StocGDA(batch_size=B), plain),
        (sk.PVRSGDA(batch_size=B, p=0.1), storm),
        (sk.ZeroSarahSGDA(batch_size=B), saga),
    ],
)
def test_a_network_takes_adam_like_steps_along_each_estimate(make, move_y, algorithm, estimator):
    problem = make()
    estimate = estimator(lambda at, rows: np.r_[problem.gradient(*at, rows)], Sampler(60, 2))
    now = before = problem.start()
    momentum = squares = y_squares = 0
    for t in range(1, ITERATIONS + 1):
        (x, y), (v, w) = now, np.split(estimate(now, before), [38])
        momentum, squares = 0.7 * momentum + 0.3 * v, squares + v**2
        y_squares += np.mean(w**2)
        roots = np.sqrt(squares / t) + 1e-6 * np.sqrt(squares.mean() / t)
        decay = (1 + t / 200) ** -0.5
        x = x - 0.08 * min(t / 20, 1) * decay * SIZES * np.clip(momentum / roots, -1, 1)
        now, before = (x, move_y(y, 0.01 * decay * w / np.sqrt(y_squares / t))), now
    result = sk.solve(problem, algorithm, iterations=ITERATIONS, seed=2)
    assert_allclose(np.r_[result.x, result.y], np.r_[now], atol=1e-10)


def test_without_storm_momentum_the_estimate_is_the_papers():
    problem, algorithm = samples.logistic(), samples.algorithm("pvr")
    published, with_momentum = (
        sk.solve(problem, sk.Method(algorithm, estimator_momentum=share), iterations=20)
        for share in (0.0, 0.6)
    )
    assert_allclose(published.x, sk.solve(problem, algorithm, iterations=20).x, atol=0)
    assert np.abs(with_momentum.x - published.x).max() > 1e-3


def test_a_damped_newton_step_solves_with_the_problems_curvature():
    problem = samples.logistic()
    f = reference.Logistic(*samples.labelled(), 1 / 40)
    x, y = problem.start()
    hessian = problem.curvature_in_x(sk.Pair(x, y), np.inf)
    result = sk.solve(problem, sk.Method(sk.SmoothedGDA(), "damped Newton", "Newton"), iterations=2)
    for _ in range(2):
        v, w = np.split(f.mean(x, y) + f.shared(x, y), [5])
        # With whole passes the damping is 0.6, and y takes the step 1/μ to its best response.
        x, y = x - 0.6 * np.linalg.solve(hessian, v), reference.project_simplex(y + w / 40)
    assert_allclose(np.r_[result.x, result.y], np.r_[x, y], atol=1e-10)


def test_a_change_of_variables_is_the_algorithm_on_the_evenly_scaled_problem():
    algorithm = replace(samples.algorithm("pvr"), eta_y=0.1)
    uneven, even = (
        sk.solve(f(), algorithm, iterations=12) for f in (regimes.Uneven, samples.Quadratic)
    )
    assert uneven.method.precondition and not even.method.precondition
    assert_allclose(regimes.Uneven.scales * uneven.x, even.x, atol=1e-10)
    assert_allclose(uneven.y, even.y, atol=1e-10)
