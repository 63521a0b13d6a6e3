"""What every module of saddlekit.torch owes to a training loop."""

import copy
import io
import os
import subprocess
import sys

import pytest
import torch
from torch.testing import assert_close

import commands
import own_loop
from own_loop import CASES, Model, batch, train
from saddlekit.torch import Limits, WorstGroupLoss

every_case = pytest.mark.parametrize("case", CASES)
with_state = pytest.mark.parametrize("case", ["groups", "limits"])


def assert_same(first, second):
    assert_close(first.state_dict(), second.state_dict(), rtol=0, atol=0)


def trained(case, steps=5):
    train(model := Model(case), range(steps))
    return model


@with_state
@pytest.mark.parametrize("stop", [0, 7])
def test_a_run_resumes_exactly(case, stop):
    file, resumed = io.BytesIO(), Model(case)
    torch.save((trained(case, stop) if stop else Model(case)).state_dict(), file)
    file.seek(0)
    resumed.load_state_dict(torch.load(file, weights_only=True))
    train(resumed, range(stop, 12))
    assert_same(resumed, trained(case, 12))
    assert not list(resumed.own.parameters())


@with_state
def test_eval_mode_changes_nothing(case):
    for model in (Model(case), trained(case)):
        before = copy.deepcopy(model)
        with torch.inference_mode():
            assert model.eval()(*batch(20)).isfinite()
        assert_same(model, before)
        assert_close(train(model.train(), range(3)), train(before, range(3)))


@every_case
@pytest.mark.parametrize("bad", [torch.nan, torch.inf])
def test_a_bad_batch_shows_in_the_loss_and_leaves_the_state_as_it_was(case, bad):
    model = trained(case)
    before, (inputs, *rest) = copy.deepcopy(model), batch(9)
    inputs[3] = bad
    assert not model(inputs, *rest).isfinite()
    assert_same(model, before)


@with_state
def test_a_bad_first_batch_is_as_if_it_had_not_been(case):
    model, (inputs, *rest) = Model(case), batch(9)
    model(inputs * torch.nan, *rest)
    train(model, range(5))
    assert_same(model, trained(case))


@with_state
def test_the_state_follows_to_but_stays_out_of_half_precision(case):
    def kinds(model):
        return {part.dtype for part in model.own.state_dict().values()}

    model = trained(case)
    assert_same(copy.deepcopy(model).half().own, model.own)
    with torch.autocast("cpu"):
        assert model(*batch(0)).dtype == torch.float32
    assert model.bfloat16()(*batch(0, torch.bfloat16)).dtype == torch.float32
    assert kinds(model) == {torch.float32}
    assert kinds(model.double()) == {torch.float64}


@every_case
def test_no_step_reads_a_value_back(case):
    """Tensors on the meta device have no values, so any reading raises."""
    model = Model(case)
    model.network.to("meta")  # the state goes after the loss
    for step in range(2):
        model(*(part.to("meta") for part in batch(step))).backward()
    assert all(part.is_meta for part in model.eval().own.state_dict().values())


def test_noisy_limits_that_pull_against_each_other_leave_plain_sgd_stable():
    model = Model("limits")
    train(model, range(150))
    assert model.network(batch(0)[0]).square().mean() < 0.3


@with_state
def test_several_calls_may_share_one_backward(case):
    apart, together = Model(case), Model(case)
    for step in range(3):
        apart(*batch(step)).backward()
    sum(together(*batch(step)) for step in range(3)).backward()
    assert_close(together.network.weight.grad, apart.network.weight.grad)


def test_y_moves_as_far_in_a_step_however_many_calls_it_accumulates():
    def after(calls):
        worst, limits = WorstGroupLoss(2, accumulate=calls), Limits({"v": 1}, accumulate=calls)
        for _ in range(60 * calls):
            worst(torch.tensor([1.0, 2]), torch.arange(2))
            limits(torch.tensor(1.0), {"v": torch.tensor(2.0)})
        return worst.weights[1].item(), limits.report().loc["v", "multiplier"]

    assert after(8) == pytest.approx(after(1), rel=0.3)


@pytest.mark.release
@every_case
def test_a_compiled_step_is_the_same(case):
    torch.compiler.reset()
    model = Model(case)
    train(torch.compile(model, backend="aot_eager", fullgraph=True), range(9))
    assert_close(model.state_dict(), trained(case, 9).state_dict())


@pytest.mark.release
def test_two_ranks_train_as_one_process_does_on_the_joined_batch(tmp_path):
    env = os.environ | {"GLOO_SOCKET_IFNAME": "lo0" if sys.platform == "darwin" else "lo"}
    script = sys.executable, own_loop.__file__
    ranks = [subprocess.Popen([*script, rank, tmp_path], env=env) for rank in "01"]
    try:
        assert [rank.wait(120) for rank in ranks] == [0, 0]
    finally:
        for rank in ranks:
            rank.kill()
    first, second = (torch.load(tmp_path / f"{rank}.pt", weights_only=True) for rank in "01")
    for case in CASES:
        alone = Model(case).double()
        losses = train(alone, range(12), dtype=torch.float64)
        assert_close(first[case][0], second[case][0], rtol=0, atol=0)
        assert_close(first[case][0], alone.state_dict())
        assert_close((first[case][1] + second[case][1]) / 2, losses)


@pytest.mark.release
def test_the_example_fine_tunes_a_pretrained_model():
    command = [sys.executable, commands.ROOT / "examples/fine_tune.py"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert float(done.stdout.split()[-1]) > 0.9


def test_without_torch_the_rest_imports_and_the_error_says_what_to_install():
    script = (
        "import sys, saddlekit; assert 'torch' not in sys.modules; "
        "sys.modules['torch'] = None; import saddlekit.torch"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert "ImportError: saddlekit.torch needs PyTorch: run `pip install torch`" in done.stderr


def test_no_star_import_shadows_torch():
    names = {"torch": torch}
    exec("from saddlekit import *; from saddlekit.torch import *", names)
    assert names["torch"] is torch is sys.modules["torch"]
