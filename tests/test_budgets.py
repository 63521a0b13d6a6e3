"""A budget binds, a short one is spent well, and a run that ends far from its best says so."""

import numpy as np
import pytest
import torch
from sklearn.datasets import load_digits
from torch import nn

import regimes
import saddlekit as sk
import samples

quiet = pytest.mark.filterwarnings("ignore::saddlekit.ConvergenceWarning")

PROBLEMS = {
    "small": samples.logistic,
    "larger": lambda: regimes.many_rows(6000),
    "bounded": lambda: sk.PowerControl.fading(3, 16),
    "preconditioned": regimes.Uneven,
    "many rows": regimes.many_rows,
}


def dearest_iteration(algorithm, n):
    """In oracle calls."""
    b = algorithm.batch_size
    return {sk.StocGDA: b, sk.ZeroSarahSGDA: 2 * b, sk.PVRSGDA: n, sk.VRAGDA: n + 2 * b}[
        type(algorithm)
    ]


@quiet
@pytest.mark.parametrize("kind", [sk.StocGDA, sk.VRAGDA, sk.PVRSGDA, sk.ZeroSarahSGDA])
@pytest.mark.parametrize("name", PROBLEMS)
def test_no_run_passes_its_budget_by_more_than_an_iteration(name, kind):
    problem = PROBLEMS[name]()
    for epochs in (2, 3.5, 7, 10) if name == "many rows" else (2, 3.5, 10, 13, 27, 55, 90):
        for as_published in False, True:
            result = sk.solve(problem, kind(), epochs=epochs, as_published=as_published)
            over = result.history["oracle_calls"].iloc[-1] - epochs * problem.n
            assert 0 <= over <= dearest_iteration(result.algorithm, problem.n)


@pytest.mark.parametrize("kind", [sk.StocGDA, sk.ZeroSarahSGDA])
def test_a_single_epoch_makes_progress(kind):
    objective = sk.solve(regimes.many_rows(20_000), kind(), epochs=1).history["objective"]
    assert objective.iloc[-1] < 0.6 < objective.iloc[0]


def test_a_budget_too_small_for_any_probe_is_not_spent():
    with pytest.warns(sk.ConvergenceWarning, match="did not start, since it takes 10 epochs"):
        result = sk.solve(samples.Quadratic(n=1), sk.SmoothedGDA(), epochs=5)
    assert result.status == "budget" and result.history["oracle_calls"].iloc[-1] == 0


@quiet
@pytest.mark.parametrize("epochs", [10, 30, 100])
def test_multipliers_fits_its_hessian_into_the_budget(epochs):
    problem = sk.PowerControl.fading(4, 64)  # whose full Hessian takes 256 passes
    history = sk.solve(problem, sk.Multipliers(), epochs=epochs).history
    assert history["oracle_calls"].iloc[-1] / problem.n < epochs + 8
    assert history["least_rate"].iloc[-1] > 1.3 * history["least_rate"].iloc[0]


class Moments(sk.Problem):
    """A generator μ + σz that is to match two moments, and that descent-ascent leaves at σ = 0."""

    noise, real = np.random.default_rng(0).normal(size=(2, 2000)) * [[1], [0.1]] + [[0], [1]]

    def start(self):
        return np.array([0.5, 1.0]), np.zeros(2)

    def misfit(self, x, batch):
        fake = x[0] + x[1] * self.noise[batch]
        return np.array([np.mean(self.real[batch] ** k - fake**k) for k in (1, 2)])

    def loss(self, x, y, batch):
        return y @ self.misfit(x, batch) - 1e-3 * y @ y

    def gradient(self, x, y, batch):
        noise = self.noise[batch]
        slope = -y[0] - 2 * y[1] * (x[0] + x[1] * noise)
        return np.array([slope.mean(), np.mean(slope * noise)]), self.misfit(x, batch) - 2e-3 * y


@quiet
@pytest.mark.parametrize("epochs", [50, 100, 299, 300])
def test_a_short_budget_does_not_collapse_a_generator(epochs):
    spread = abs(sk.solve(Moments(2000, 2, 2), epochs=epochs).x[1])
    assert spread == pytest.approx(Moments.real.std() / Moments.noise.std(), rel=0.1)


@pytest.mark.parametrize("record_every", [None, 1e6])
def test_a_run_that_leaves_its_solution_warns_and_offers_it(record_every):
    class Fickle(sk.SmoothedGDA):
        """Its last step goes astray."""

        def step(self, state, oracle):
            super().step(state, oracle)
            if oracle.calls_left <= 0:
                state.now.x[:] = (state.now.x + problem.start()[0]) / 2

    problem = sk.PowerControl.fading(3, 16)
    with pytest.warns(sk.ConvergenceWarning, match="rose again, from .* at `result.best` to"):
        result = sk.solve(problem, Fickle(), epochs=600, record_every=record_every)
    assert result.history["objective"].iloc[-1] == problem.worst_case(result.x)
    sound = sk.solve(problem, sk.SmoothedGDA(), epochs=600)
    assert problem.worst_case(result.best.x) == pytest.approx(problem.worst_case(sound.x), rel=0.01)


def test_the_best_point_survives_a_checkpoint(tmp_path):
    problem, options = samples.logistic(), {"checkpoint": tmp_path / "c", "resume": True}
    first, again = (sk.solve(problem, sk.PVRSGDA(), epochs=90, **options) for _ in range(2))
    assert problem.worst_case(first.best.x) <= first.history["objective"].min()
    np.testing.assert_array_equal(first.best.x, again.best.x)


def losses(module, inputs, labels):
    return nn.functional.cross_entropy(module(inputs), labels, reduction="none")


@pytest.mark.parametrize("dropout", [0.0, 0.1])
@pytest.mark.parametrize("has_body", [True, False])
def test_a_head_alone_trains_as_well_as_under_adam(has_body, dropout):
    inputs, labels = (torch.tensor(part[:900]) for part in load_digits(return_X_y=True))
    inputs = inputs.float() / 16
    torch.manual_seed(0)
    body = nn.Sequential(nn.Linear(64, 64), nn.ReLU(), nn.LayerNorm(64)).requires_grad_(False)
    module = nn.Sequential(
        body if has_body else nn.Identity(), nn.Dropout(dropout), nn.Linear(64, 10)
    )
    problem = sk.WorstGroup(module, losses, (inputs, labels), labels % 3)
    ours = problem.module(sk.solve(problem, epochs=10).x)

    optimiser = torch.optim.Adam(module[2].parameters())
    for batch in [batch for _ in range(10) for batch in torch.randperm(900).split(32)]:
        optimiser.zero_grad()
        losses(module, inputs[batch], labels[batch]).mean().backward()
        optimiser.step()
    scores = [(m.eval()(inputs).argmax(1) == labels).float().mean() for m in (ours, module)]
    assert scores[0] >= scores[1] > 0.8


def test_a_single_layer_is_solved_exactly_where_the_budget_allows():
    (inputs, labels), _ = regimes._rows_and_module()
    problem = sk.WorstGroup(nn.Linear(3, 2).double(), losses, (inputs, labels), np.arange(60) % 3)
    assert sk.solve(problem).status == sk.solve(problem, epochs=1000).status == "converged"
    assert sk.solve(problem, epochs=1000, lr_multiplier=0.5).method.x_update == "Adam-like"
