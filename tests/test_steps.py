import numpy as np
import pytest
from numpy.testing import assert_allclose

import saddlekit as sk
import samples
from saddlekit.algorithms.oracle import Oracle
from saddlekit.method.probe import Effort, probe
from saddlekit.method.theory import with_safe_steps


@pytest.mark.parametrize("scale", [1e-4, 1, 1e4])
@pytest.mark.parametrize("name", samples.NAMES[1:])
def test_automatic_steps_follow_the_scale_of_the_problem(name, scale):
    class Scaled(samples.Quadratic):
        def loss(self, x, y, batch):
            return scale * super().loss(x, y, batch)

        def gradient(self, x, y, batch):
            return tuple(scale * part for part in super().gradient(x, y, batch))

    problem = Scaled()
    result = sk.solve(problem, samples.automatic(name), tol=1e-7 * scale, epochs=500)
    assert result.status == "converged"
    assert_allclose(result.x, problem.centres.mean(axis=0) / 2, atol=1e-6)


def test_automatic_steps_back_off_where_the_start_is_misleadingly_flat():
    class Quartic(samples.Quadratic):
        def loss(self, x, y, batch):
            return (x**4).sum() / 4 + 1e-3 * super().loss(x, y, batch) - x.sum()

        def gradient(self, x, y, batch):
            in_x, in_y = super().gradient(x, y, batch)
            return x**3 + 1e-3 * in_x - 1, 1e-3 * in_y

    result = sk.solve(Quartic(), sk.ZeroSarahSGDA(), tol=1e-3)
    assert result.status == "converged"
    assert_allclose(result.x, 1, atol=2e-3)


@pytest.mark.parametrize("name", samples.NAMES[1:])
def test_automatic_steps_let_y_lead_where_f_is_concave_in_x(name):
    class Concave(samples.Quadratic):
        def loss(self, x, y, batch):
            return super().loss(x, y, batch) - 0.75 * x @ x

        def gradient(self, x, y, batch):
            in_x, in_y = super().gradient(x, y, batch)
            return in_x - 1.5 * x, in_y

    problem = Concave()
    result = sk.solve(problem, samples.automatic(name), tol=1e-7, epochs=500)
    assert_allclose(result.x, 2 * problem.centres.mean(axis=0), atol=1e-5)


def test_automatic_steps_leave_the_ridge_that_poisoning_starts_on():
    problem = sk.DataPoisoning.synthetic()
    runs = (sk.solve(problem, sk.VRAGDA(), epochs=300, seed=k, record_every=300) for k in range(7))
    assert np.median([run.history["retrained_accuracy"].iloc[-1] for run in runs]) < 0.7


def test_automatic_steps_let_the_gradient_grow_as_x_slides_off_a_maximum():
    class Dome(samples.Quadratic):
        def loss(self, x, y, batch):
            return -(x @ x + y @ y) / 2

        def gradient(self, x, y, batch):
            return -x, -y

    problem = Dome()
    problem.x_set = sk.sets.Box(-1, 1)
    result = sk.solve(problem, sk.SmoothedGDA(), epochs=200, x0=[1e-12, -1e-12, 1e-12])
    assert_allclose(result.x, [1, -1, 1])


def test_automatic_steps_need_under_three_times_the_calls_of_good_ones_on_a9a(a9a):
    problem = sk.RobustLogistic(a9a.X, a9a.y, 1 / 32561)
    x0 = np.random.default_rng(0).normal(0, 0.3, 123)

    def calls(algorithm):
        history = sk.solve(problem, algorithm, epochs=40, x0=x0, record_every=0.5).history
        return history["oracle_calls"][history["objective"] < 0.43610715 + 1e-4].iloc[0]

    assert calls(sk.ZeroSarahSGDA()) < 3 * calls(sk.ZeroSarahSGDA(1.2, 1e-6, 1e-3, 0.5))


class Weighted(sk.Problem):
    """The worst of some losses g(x / unit), times `scale`, with weights that sum to `total`."""

    def __init__(self, losses, start, scale=1.0, unit=1.0, total=1.0):
        self.losses, self.x0 = losses, unit * np.array(start, float)
        self.factor, self.unit = scale / total, unit
        n = len(losses(self.x0 / unit)[0])
        super().__init__(n, len(start), n, y_set=sk.sets.Simplex(total))

    def start(self):
        return self.x0, self.y_set.centre(self.n)

    def loss(self, x, y, batch):
        return self.factor * self.n * np.mean((y * self.losses(x / self.unit)[0])[batch])

    def gradient(self, x, y, batch):
        values, slopes = self.losses(x / self.unit)
        shares = self.factor * self.n / len(batch) * np.bincount(batch, minlength=self.n)
        return (shares * y) @ slopes / self.unit, shares * values


ROWS, TARGETS = np.split(np.random.default_rng(0).normal(size=(12, 3)), [2], axis=1)


def residuals(x):
    return ROWS @ x - TARGETS[:, 0], ROWS


def squares(x):
    values = residuals(x)[0]
    return values**2 / 2, values[:, None] * ROWS


def exponentials(x):
    values = np.exp(residuals(x)[0])
    return values, values[:, None] * ROWS


@pytest.mark.parametrize("start", [(0, 0), (0.5, -1)])
@pytest.mark.parametrize("losses", [residuals, squares, exponentials])
def test_the_first_steps_change_with_the_units_of_f_x_and_the_weights(losses, start):
    def steps(scale, unit, total):
        problem = Weighted(losses, start, scale, unit, total)
        found = sk.solve(problem, sk.PVRSGDA(batch_size=3), iterations=1).algorithm
        return found.eta_x * scale / unit**2, found.eta_y * scale / total**2

    for units in 10 ** np.random.default_rng(0).uniform(-6, 6, (8, 3)):
        assert steps(*units) == pytest.approx(steps(1, 1, 1), rel=0.05)


@pytest.mark.parametrize("unit", [1e-4, 1, 1e4])
def test_automatic_steps_find_a_multiplier_that_starts_on_its_bound(unit):
    class Disc(sk.Problem):
        """The least x₁ + x₂ with ‖x‖ ≤ unit. At the start f has no curvature at all."""

        def loss(self, x, y, batch):
            return x.sum() / unit + y[0] * (x @ x / unit**2 - 1)

        def gradient(self, x, y, batch):
            return 1 / unit + 2 * y[0] * x / unit**2, np.array([x @ x / unit**2 - 1])

    problem = Disc(1, 2, 1, y_set=sk.sets.Box(0, np.inf))
    assert_allclose(sk.solve(problem, sk.SmoothedGDA(), epochs=1000).x, -unit / 2**0.5, rtol=1e-4)


@pytest.mark.parametrize("seed", range(4))
def test_the_probe_sees_the_coupling_from_a_corner_of_the_set(seed):
    class Constrained(sk.Problem):
        def loss(self, x, y, batch):
            return x @ x / 2 + y[0] * (1 - 3 * x[0])

        def gradient(self, x, y, batch):
            return x - 3 * y, 1 - 3 * x

    problem = Constrained(1, 1, 1, y_set=sk.sets.Box(0, np.inf))
    found = probe(
        Oracle(problem, seed), problem.zero_pair(), None, 1.0, Effort.full(problem.n, None)
    )
    assert (found.curvature, found.coupling) == pytest.approx((1, 3))


def test_a_step_that_is_given_is_kept():
    result = sk.solve(samples.logistic(), sk.PVRSGDA(eta_x=0.05), epochs=50)
    assert result.algorithm.eta_x == 0.05


def test_the_propositions_give_the_values_worked_by_hand():
    # L = 1, r = 2. Proposition 1 has γ = 6; Proposition 2, with b = 20, has γ = 48 and τ = 0.24.
    pvr = with_safe_steps(sk.PVRSGDA(p=0.5), 100, 0.3, 100)
    assert (pvr.r, pvr.eta_x, pvr.rho) == pytest.approx((2, 1 / 987, 2 / 708))
    assert pvr.eta_y == pytest.approx(1 / (2 * 991**2))
    sarah = with_safe_steps(sk.ZeroSarahSGDA(), 100, 1, 100)
    assert (sarah.batch_size, sarah.lam) == (20, 1 / 20)
    assert (sarah.eta_x, sarah.rho) == pytest.approx((20 / 31548, 80 / 31084.8))
    assert sarah.eta_y == pytest.approx(1 / (4 * 1581.4**2))
    assert with_safe_steps(sk.SmoothedGDA(), 100, 1, 1e8).rho == pytest.approx(1e-4)


@pytest.mark.parametrize(
    ("algorithm", "message"),
    [
        (sk.StocGDA(), "covers only"),
        (sk.ZeroSarahSGDA(lam=0.5), "lam must be 1/b"),
        (sk.ZeroSarahSGDA(batch_size=5), "batch_size must be a whole number from 20"),
        (sk.PVRSGDA(r=1), r"r must be a number in \[2, 4\]"),
    ],
)
def test_settings_outside_the_propositions_are_refused(algorithm, message):
    with pytest.raises(ValueError, match=message):
        with_safe_steps(algorithm, 100, 1, 100)


def test_a_solve_from_an_earlier_result_does_not_probe_again():
    problem, algorithm = sk.PowerControl.fading(users=4, channels=64), sk.PVRSGDA()
    earlier = sk.solve(problem, algorithm, epochs=300)
    warm = sk.solve(problem, algorithm, iterations=1, start=earlier)
    cold = sk.solve(problem, algorithm, iterations=1, x0=earlier.x, y0=earlier.y)
    assert warm.history["objective"].iloc[0] == earlier.history["objective"].iloc[-1]
    assert warm.algorithm.eta_x == earlier.algorithm.eta_x
    calls = [result.history["oracle_calls"].iloc[-1] / problem.n for result in (warm, cold)]
    assert calls[0] == 2 and calls[1] > 10  # a review and the first gradient
    with pytest.raises(ValueError, match="in place of x0"):
        sk.solve(problem, start=earlier, x0=earlier.x)
