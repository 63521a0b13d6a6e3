"""The modules inside the machinery that people train with, which must leave their state right."""

import copy
import subprocess
import sys

import pytest
import torch
from torch import nn
from torch.testing import assert_close
from torch.utils.checkpoint import checkpoint

import commands
from own_loop import CASES, Model, batch, train
from saddlekit.torch import Limits, RobustLoss, WorstGroupLoss

with_state = pytest.mark.parametrize("case", ["groups", "limits"])


def trained(case, steps=5):
    train(model := Model(case), range(steps))
    return model


def assert_same(first, second):
    assert_close(first.state_dict(), second.state_dict(), rtol=0, atol=0)


@with_state
@pytest.mark.parametrize("is_reentrant", [False, True])
def test_activation_checkpointing_takes_one_step(case, is_reentrant):
    model = Model(case)

    class Saving(nn.Module):
        def __init__(self):
            super().__init__()
            self.model = model

        def forward(self, inputs, *rest):
            return checkpoint(model, inputs.requires_grad_(), *rest, use_reentrant=is_reentrant)

    train(Saving(), range(5))
    assert_close(model.state_dict(), trained(case).state_dict())


@pytest.mark.filterwarnings("ignore:the optimiser calls its closure")
@with_state
def test_a_closure_takes_one_step_however_often_it_is_called(case):
    model, once, losses = Model(case), Model(case), []
    optimiser = torch.optim.LBFGS(model.parameters(), line_search_fn="strong_wolfe")

    def closure():
        optimiser.zero_grad()
        losses.append(model(*batch(0)))
        losses[-1].backward()
        return losses[-1]

    optimiser.step(closure)
    once(*batch(0))
    assert len(losses) > 3
    assert_same(model.own, once.own)
    model(*batch(1))
    assert not torch.equal(model.own.get_extra_state(), once.own.get_extra_state())


def test_limits_in_a_line_search_say_that_they_are_not_made_for_it():
    x, limits = torch.zeros(2, requires_grad=True), Limits({"size": 1})
    optimiser = torch.optim.LBFGS([x], line_search_fn="strong_wolfe")

    def closure():
        optimiser.zero_grad()
        (loss := limits((x - 3).square().sum(), {"size": x @ x})).backward()
        return loss

    with pytest.warns(UserWarning, match=r"closure.*saddlekit.minimize"):
        for _ in range(50):
            optimiser.step(closure=closure)
    assert x.isfinite().all()


@with_state
def test_rows_that_are_evaluated_without_gradients_teach_nothing(case):
    model = trained(case)
    with torch.no_grad():
        assert model(*batch(20)) == copy.deepcopy(model).eval()(*batch(20))
    assert_same(model, trained(case))


@with_state
def test_a_replica_of_data_parallel_is_refused_by_name(case):
    model = Model(case)
    model.own = model.own._replicate_for_data_parallel()
    with pytest.raises(RuntimeError, match=r"DataParallel.*outputs"):
        model(*batch(0))
    assert model.eval()(*batch(0)).isfinite()


def test_a_robust_loss_in_data_parallel_says_that_it_sees_a_part():
    with pytest.warns(UserWarning, match="DataParallel"):
        RobustLoss()._replicate_for_data_parallel()(torch.rand(4))


@with_state
def test_it_may_be_built_on_meta_or_in_bfloat16_and_emptied(case):
    torch.set_default_dtype(torch.bfloat16)
    try:
        with torch.device("meta"):
            own = CASES[case][0]()
    finally:
        torch.set_default_dtype(torch.float32)
    model = Model(case)
    model.own = own.to("meta").to_empty(device="cpu")
    train(model, range(5))
    assert_same(model.own.to_empty(device="cpu"), trained(case).own)


@with_state
@pytest.mark.parametrize("use_buffers", [False, True])
def test_weights_can_be_averaged(case, use_buffers):
    model, weights = Model(case), []
    average = torch.optim.swa_utils.AveragedModel(model, use_buffers=use_buffers)
    for step in range(3):
        train(model, [step])
        average.update_parameters(model)
        weights.append(model.network.weight.detach().clone())
    assert_close(average.module.network.weight, torch.stack(weights).mean(0))
    assert average.eval()(*batch(0)).isfinite()
    assert_same(model, trained(case, 3))


@pytest.mark.filterwarnings("ignore:torch.distributed is")
@with_state
def test_a_distributed_checkpoint_loads_in_place_into_a_new_module(case, tmp_path):
    import torch.distributed.checkpoint as stored

    stored.save(trained(case).state_dict(), checkpoint_id=tmp_path, no_dist=True)
    fresh = Model(case)
    stored.load(state := fresh.state_dict(), checkpoint_id=tmp_path, no_dist=True)
    fresh.load_state_dict(state)
    train(fresh, range(5, 8))
    assert_same(fresh, trained(case, 8))


def test_a_state_with_more_multipliers_than_the_spare_room_still_loads():
    limits, fresh = Limits({"v": 0}), Limits({"v": 0})
    values = {"v": torch.rand(5000)}
    limits(torch.ones(()), values)
    fresh.load_state_dict(limits.state_dict())
    assert fresh(torch.ones(()), values) == limits(torch.ones(()), values)


@pytest.mark.parametrize(
    ("module", "stored", "cause"),
    [
        (WorstGroupLoss(2), WorstGroupLoss(3).get_extra_state(), "of 3 groups"),
        (WorstGroupLoss(2), WorstGroupLoss(2).get_extra_state().half(), "rounded to"),
        (WorstGroupLoss(2), WorstGroupLoss(2).get_extra_state() + 1, "later release"),
        (Limits({"a": 1}), Limits({"b": 1}).get_extra_state(), "of other limits"),
        (Limits({"a": 1}), Limits({"a": 1}).get_extra_state()[:9], "cut short"),
    ],
)
def test_a_state_that_does_not_fit_is_refused(module, stored, cause):
    with pytest.raises(ValueError, match=cause):
        module.load_state_dict({"_extra_state": stored})


@pytest.mark.release
@with_state
@pytest.mark.parametrize("dtype", [torch.float32, torch.bfloat16])
def test_from_pretrained_starts_it_afresh_or_restores_it_exactly(case, dtype, tmp_path):
    from transformers import PretrainedConfig, PreTrainedModel

    class Plain(PreTrainedModel):
        config_class = PretrainedConfig

        def __init__(self, config):
            super().__init__(config)
            self.network = nn.Linear(4, 2)
            if type(self) is not Plain:
                self.own = CASES[case][0]()
            self.post_init()

    class Holding(Plain):
        pass

    Plain(PretrainedConfig()).save_pretrained(tmp_path / "plain")
    model = Holding.from_pretrained(tmp_path / "plain", dtype=dtype)
    assert_same(model.own, Model(case).own)
    model.own = trained(case).own
    model.save_pretrained(tmp_path / "trained")
    assert_same(Holding.from_pretrained(tmp_path / "trained", dtype=dtype).own, model.own)


@pytest.mark.release
@pytest.mark.parametrize("recipe", ["with_trainer", "with_lightning"])
def test_a_recipe_meets_its_limit_and_resumes_as_if_it_had_not_stopped(recipe, tmp_path):
    def last_lines(*arguments):
        command = [sys.executable, commands.ROOT / f"examples/{recipe}.py", *map(str, arguments)]
        done = subprocess.run(command, capture_output=True, text=True, cwd=tmp_path)
        assert done.returncode == 0, done.stderr
        return done.stdout.splitlines()[-4:]

    whole = last_lines("whole")
    assert float(whole[-1].split()[-1]) == pytest.approx(0.05, abs=0.025)
    halfway = min((tmp_path / "whole").iterdir())
    assert last_lines("resumed", "--resume", halfway) == whole
