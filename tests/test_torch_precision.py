"""TorchProblem under activation checkpointing, in half precision, and on a mock of Apple's MPS."""

import numpy as np
import pytest
import torch
from numpy.testing import assert_allclose
from torch import nn
from torch.overrides import TorchFunctionMode
from torch.utils._pytree import tree_leaves
from torch.utils.checkpoint import checkpoint

import saddlekit as sk
from saddlekit.problems._torch_data import seeded_torch

pytestmark = pytest.mark.filterwarnings("ignore::saddlekit.ConvergenceWarning")

INPUTS = torch.randn(120, 2, generator=torch.Generator().manual_seed(0))
LABELS, GROUPS = (INPUTS.prod(dim=1) > 0).long(), np.arange(120) % 2
TARGETS = torch.arange(1000.0, 1120)


def entropy(network, inputs, labels):
    return nn.functional.cross_entropy(network(inputs), labels, reduction="none")


class Network(nn.Module):
    def __init__(self, call=lambda layers, hidden: layers(hidden), dropout=0.0):
        super().__init__()
        torch.manual_seed(0)
        self.call, self.first = call, nn.Linear(2, 12)
        self.rest = nn.Sequential(
            nn.Linear(12, 12), nn.GELU(), nn.Dropout(dropout), nn.Linear(12, 2)
        )

    def forward(self, inputs):
        return self.call(self.rest, self.first(inputs))


def posed(network, loss=entropy, targets=LABELS):
    return sk.WorstGroup(network, loss, (INPUTS, targets), GROUPS)


@pytest.mark.filterwarnings("ignore:taking samples one at a time", "ignore:None of the inputs")
@pytest.mark.parametrize("dropout", [0.0, 0.2])
@pytest.mark.parametrize("is_reentrant", [False, True])
def test_activation_checkpointing_leaves_the_gradient_as_it_was(is_reentrant, dropout):
    def saving(layers, hidden):
        return checkpoint(layers, hidden, use_reentrant=is_reentrant)

    plain, saved = posed(Network(dropout=dropout)), posed(Network(saving, dropout))
    point = sk.Pair(np.random.default_rng(0).normal(size=plain.x_size), np.array([0.3, 0.7]))
    for ours, right in zip(saved.gradient_at(point), plain.gradient_at(point), strict=True):
        assert_allclose(ours, right, rtol=1e-5, atol=1e-6)
    if not dropout:
        rows = [problem.gradient_rows(point, np.arange(3)) for problem in (saved, plain)]
        assert_allclose(*rows, rtol=1e-4, atol=1e-4)


@pytest.mark.filterwarnings("error:all data is rounded")
@pytest.mark.parametrize("dtype", [torch.bfloat16, torch.float16])
@pytest.mark.parametrize("converts", [False, True])
def test_a_module_in_half_precision_leaves_the_targets_unrounded(dtype, converts):
    seen = set()

    def loss(network, inputs, targets):
        seen.update(targets.tolist())
        return (network(inputs.to(dtype) if converts else inputs)[:, 0] - targets).abs()

    problem = posed(Network().to(dtype), loss, TARGETS + 0.25)
    trained = problem.module(sk.solve(problem, epochs=1).x)
    assert seen == set((TARGETS + 0.25).tolist())
    assert not any(layer._forward_pre_hooks for layer in trained.modules())


def test_a_loss_that_needs_all_its_data_in_half_precision_still_runs_and_is_told():
    x, y = torch.ones(2).bfloat16(), torch.ones(1).bfloat16()
    with pytest.warns(UserWarning, match="rounded to torch.bfloat16, targets too"):
        problem = sk.TorchProblem(x, y, lambda x, y, rows: y * (rows @ x), INPUTS)
    assert_allclose(problem.gradient_at(sk.Pair(*problem.start())).x, INPUTS.mean(0), atol=0.01)


@pytest.mark.parametrize("place", ["in the loss", "round the run"])
def test_a_small_network_under_autocast_is_trained_as_a_network(place):
    def loss(*arguments):
        with torch.autocast("cpu", enabled=place == "in the loss"):
            return entropy(*arguments)

    problem = posed(Network(), loss if place == "in the loss" else entropy)
    with torch.autocast("cpu", enabled=place == "round the run"):
        assert not problem.is_smooth
        result = sk.solve(problem, iterations=150, record_every=1e3)
    assert result.method.x_update == "Adam-like"
    assert result.history["objective"].iloc[-1] < 0.2
    assert posed(Network()).is_smooth


class NoDoubles(TorchFunctionMode):
    """A device without float64. All that has not come from NumPy or through `.cpu()` is on it."""

    def __torch_function__(self, func, types, args=(), kwargs=None):
        kwargs = kwargs or {}
        found = func(*args, **kwargs)
        given = [part for part in tree_leaves((args, kwargs)) if isinstance(part, torch.Tensor)]
        leaves = func is torch.Tensor.cpu or any(
            str(part) == "cpu" for part in args[1:2] if isinstance(part, str)
        )
        enters = "device" in kwargs or any(isinstance(part, torch.device) for part in args)
        if leaves or enters:
            found = found.view_as(found)
        for part in tree_leaves(found):
            if isinstance(part, torch.Tensor):
                stays = any(getattr(each, "is_on_device", False) for each in given)
                part.is_on_device = not leaves and (enters or stays)
                if part.is_on_device and part.dtype == torch.float64:
                    raise TypeError("the device has no float64")
        return found


@pytest.mark.parametrize("algorithm", [sk.PVRSGDA(), sk.ZeroSarahSGDA(), sk.Multipliers()])
def test_no_float64_is_made_on_the_device(algorithm):
    with NoDoubles():
        with pytest.raises(TypeError, match="no float64"):
            torch.ones(1, device="cpu").double()
        result = sk.solve(posed(Network()), algorithm, epochs=2)
    assert np.isfinite(result.history["objective"]).all()


def test_a_devices_own_generator_is_seeded_and_put_back(monkeypatch):
    generator = torch.Generator().manual_seed(1)
    monkeypatch.setattr(torch.mps, "manual_seed", generator.manual_seed)
    monkeypatch.setattr(torch.mps, "get_rng_state", lambda _: generator.get_state())
    monkeypatch.setattr(torch.mps, "set_rng_state", lambda state, _: generator.set_state(state))
    before = generator.get_state(), torch.get_rng_state()
    with seeded_torch(7, torch.device("mps")):
        assert generator.initial_seed() == torch.initial_seed() == 7
    assert all(map(torch.equal, before, (generator.get_state(), torch.get_rng_state())))


@pytest.mark.parametrize(
    "pose",
    [
        lambda: posed(nn.Sequential(Network(), nn.BatchNorm1d(2))),
        lambda: posed(Network(), lambda network, a, b: entropy(network, a - a.mean(0), b)),
        lambda: sk.WorstGroup(Network(), entropy, torch.utils.data.DataLoader(INPUTS), GROUPS),
        lambda: posed(torch.optim.Adam(Network().parameters())),
        lambda: sk.TorchProblem(torch.optim.Adam(Network().parameters()), TARGETS, entropy, INPUTS),
    ],
)
def test_what_only_the_users_own_loop_can_have_points_there(pose):
    with pytest.raises(ValueError, match=r"saddlekit\.torch"):
        pose()
