import numpy as np
import pytest
import torch
from numpy.testing import assert_allclose
from torch import nn
from torch.nn.functional import softplus

import saddlekit as sk
import samples

A, B = samples.labelled()
ROWS, SIGNS, IDS = torch.tensor(A), torch.tensor(B), torch.arange(40)
OWN = np.random.default_rng(0)


def network_loss(model, y, rows, signs):
    return y[(signs > 0).long()] * softplus(-signs * model(rows)[:, 0])


def network(*layers, loss=network_loss, data=(ROWS, SIGNS), y=(0.5, 0.5), train=True):
    torch.manual_seed(0)
    model = nn.Sequential(nn.Linear(5, 4), nn.Tanh(), *layers, nn.Linear(4, 1)).train(train)
    return sk.TorchProblem(model, torch.tensor(y), loss, data, y_set=sk.sets.Simplex()), model


@pytest.mark.parametrize("name", samples.NAMES)
def test_robust_logistic_matches_the_compiled_one_at_every_iterate(name):
    def loss(x, y, rows, signs, ids):
        return 40 * y[ids] * softplus(-signs * (rows @ x), threshold=100)

    def shared(x, y):
        return 1e-3 * (10 * x**2 / (1 + 10 * x**2)).sum() - ((40 * y - 1) ** 2).sum() / 80

    x, y = torch.zeros(5).double(), torch.ones(40).double() / 40
    ours = sk.TorchProblem(x, y, loss, (ROWS, SIGNS, IDS), None, sk.sets.Simplex(), shared=shared)
    ours.has_solution = True  # or each short run would ask a long one whether it has
    first, second = (
        [
            sk.solve(problem, samples.algorithm(name), iterations=t, record_every=99)
            for t in range(1, 11)
        ]
        for problem in (ours, samples.logistic())
    )
    for a, b in zip(first, second, strict=True):
        assert_allclose(np.r_[a.x, a.y], np.r_[b.x, b.y], rtol=0, atol=1e-10)


@pytest.mark.parametrize("name", samples.NAMES)
def test_a_float32_network_learns_and_the_users_module_is_untouched(name):
    problem, model = network()
    before = nn.utils.parameters_to_vector(model.parameters()).clone()
    result = sk.solve(problem, samples.automatic(name), iterations=150, record_every=1e3)
    trained, weights = problem.unpack(result.x, result.y)
    assert torch.equal(before, nn.utils.parameters_to_vector(model.parameters()))
    assert weights.dtype == trained[0].weight.dtype == torch.float32
    assert (SIGNS * trained(ROWS.float())[:, 0] > 0).float().mean() > 0.8
    assert sk.check_gradient(problem) < 1e-2


def test_players_may_be_lists_dicts_and_partly_frozen_modules():
    model = nn.Linear(5, 1)
    model.bias.requires_grad_(False)
    y = {"scale": torch.ones(()), "shift": torch.zeros(5)}
    problem = sk.TorchProblem(model, y, lambda m, y, a: y["scale"] * m(a + y["shift"]), ROWS)
    assert (problem.x_size, problem.y_size) == (5, 6)
    assert sk.check_gradient(problem) < 1e-2
    pair = [torch.ones(2, 2), torch.ones(5)]
    problem = sk.TorchProblem(pair, torch.ones(1), lambda x, y, a: a @ x[1] * x[0].sum() * y, ROWS)
    assert problem.unpack(np.arange(9), [0])[0][0].tolist() == [[0, 1], [2, 3]]


def test_a_loss_that_vmap_cannot_take_gives_the_same_iterates():
    def branching(model, y, rows, signs):
        return network_loss(model, y, rows, signs) if rows.sum() < 1e9 else None

    algorithm = samples.algorithm("zerosarah")
    with pytest.warns(UserWarning, match="one at a time"):
        slow = sk.solve(network(loss=branching)[0], algorithm, iterations=5)
    assert_allclose(slow.x, sk.solve(network()[0], algorithm, iterations=5).x, atol=1e-6)


def test_trackers_that_would_not_fit_are_refused_with_their_size():
    x, y, data = torch.ones(10**6), torch.ones(1), torch.ones(10**6)
    problem = sk.TorchProblem(x, y, lambda x, y, a: a * x.mean() * y, data)
    with pytest.raises(ValueError, match=r"4,000\.0 GB.*PVRSGDA"):
        sk.solve(problem, sk.ZeroSarahSGDA())


def test_batch_norm_is_refused_in_training_mode_only():
    layer = nn.BatchNorm1d(4)
    with pytest.raises(ValueError, match=f"x.2 is {type(layer).__name__}.*eval"):
        network(layer.train())
    result = sk.solve(network(layer, train=False)[0], samples.algorithm("zerosarah"), iterations=3)
    assert result.status == "budget"


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"loss": lambda *a: network_loss(*a).mean()}, "one value per sample"),
        ({"loss": lambda m, y, a, b: y[0] * b * m(a)}, r"got \(7, 7\)"),
        ({"loss": lambda m, y, a, b: network_loss(m, y, a - a.mean(0), b)}, "not per-sample"),
        (
            {"loss": lambda m, y, a, b: network_loss(m, y, a * OWN.random(), b)},
            "of its own",
        ),
        ({"loss": lambda m, y, a, b: y[0] * b}, "does not depend on x"),
        ({"data": (ROWS, SIGNS[1:])}, r"lengths \[40, 39\]"),
        ({"data": (ROWS * np.nan, SIGNS)}, "gradient in x is NaN"),
        ({"y": (1, 0)}, "y must be an nn.Module or float tensors"),
        ({"y": (1.0, 1.0)}, "y0 lies outside its set"),
    ],
)
def test_mistakes_are_named(options, message):
    with pytest.raises(ValueError, match=message):
        sk.solve(network(**options)[0], sk.StocGDA(), iterations=1)
