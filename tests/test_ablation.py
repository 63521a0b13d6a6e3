"""With ablate=true, the runs of a sweep differ only in what it sweeps."""

import hydra
import pytest
from hydra.core.global_hydra import GlobalHydra
from hydra.types import HydraContext, RunMode

import commands
from saddlekit.experiment.config.paths import CONF
from saddlekit.experiment.contest import Contestant
from saddlekit.experiment.launch import ablation
from saddlekit.experiment.launch.grid import Grid

WGAN = "problem=wgan", "problem.std=2"  # The league has tunings for this problem.


def swept(*overrides):
    commands.config()
    with hydra.initialize_config_dir(str(CONF), version_base="1.3"):
        loader = GlobalHydra.instance().config_loader()
        config = loader.load_configuration("config", list(overrides), RunMode.MULTIRUN)
        return ablation.jobs_of(Grid(HydraContext(loader, None), config, list(overrides)))


def settings(job, *without):
    found = job.spec.algo.given
    return {key: value for key, value in found.items() if key not in without}


def tuned(*overrides):
    job = commands.job(*overrides)
    assert job.steps == "tuned"
    return job.spec.algo.given


@pytest.mark.parametrize(
    ("algo", "sweep"),
    [
        ("pvr", {"p": [0.00001, 0.5]}),
        ("pvr", {"algo.eta_x": [0.001, 0.01], "algo.eta_y": [0.02, 0.2]}),
        ("zerosarah", {"algo.lam": [0.1, 0.5], "algo.batch_size": [7, 9]}),
        ("vragda", {"algo.inner_steps": [3, 5]}),
        ("stocgda", {"algo.batch_size": [4, 400]}),
    ],
)
def test_all_that_is_not_swept_keeps_its_tuned_value(algo, sweep):
    words = [f"{key}={','.join(map(str, values))}" for key, values in sweep.items()]
    names = [key.removeprefix("algo.") for key in sweep]
    jobs = swept(*WGAN, f"algo={algo}", *words, "ablate=true")
    expected = tuned(*WGAN, f"algo={algo}")
    for job in jobs:
        assert settings(job, *names) == {k: v for k, v in expected.items() if k not in names}
    for name, values in zip(names, sweep.values(), strict=True):
        assert sorted({settings(job)[name] for job in jobs}) == values


def test_a_value_with_a_tuning_of_its_own_takes_the_shared_one():
    plain, held = (swept("algo=pvr", "p=0.1,0.8", f"ablate={on}") for on in (False, True))
    assert settings(plain[0], "p") != settings(plain[1], "p")
    assert settings(held[0], "p") == settings(held[1], "p")


def test_a_setting_that_is_not_swept_chooses_the_tuning():
    fixed = "algo=zerosarah", "algo.lam=1/b", "algo.batch_size=361"
    for job in swept(*fixed, "algo.rho=0.1,0.2", "ablate=true"):
        assert settings(job) == tuned(*fixed) | {"rho": settings(job)["rho"]}


def test_a_setting_of_the_problem_is_ablated_from_the_value_that_was_tuned():
    jobs = swept("problem=wgan", "problem.std=1.5,2,3", "algo=pvr,stocgda", "ablate=true")
    for job in jobs:
        assert settings(job) == tuned(*WGAN, f"algo={job.spec.algo.name}")


def test_a_single_run_is_ablated_and_its_saved_config_gives_it_again():
    job = ablation.single_job(commands.config(*WGAN, "algo.lam=0.5", "ablate=true"))
    assert settings(job) == tuned(*WGAN) | {"lam": 0.5}
    assert ablation.single_job(job.saved_config).spec.algo == job.spec.algo


@pytest.mark.parametrize(
    ("overrides", "cause"),
    [
        (["problem.std=3", "ablate=true"], "has none for wgan; run saddlekit-tune"),
        (["steps=auto", "ablate=true"], "cannot go with steps=auto"),
        (["ablate=true,false"], "ablate takes one value"),
    ],
)
def test_an_ablation_with_nothing_to_hold_is_refused(overrides, cause):
    with pytest.raises(ValueError, match=cause):
        swept("problem=wgan", "algo.rho=0.1,0.2", *overrides)


def test_a_tuning_refuses_the_key():
    with pytest.raises(ValueError, match="ablate is for saddlekit-train"):
        Contestant(commands.config(*WGAN, "ablate=true", name="tune"))


def test_steps_from_different_sources_are_warned_of_once(capsys):
    jobs = swept(*WGAN, "algo.lam=null,0.1,0.5", "seed=0,1")
    warning = capsys.readouterr().err
    assert warning.count("ablate=true") == 1 and "automatic for zerosarah lam=0.1" in warning
    assert not any(job.notes for job in jobs if job.way_to_steps == "automatic")


@pytest.mark.parametrize("overrides", [["algo=pvr,multipliers"], ["steps=auto", "algo.r=0,1"]])
def test_steps_from_one_source_are_not(overrides, capsys):
    swept(*WGAN, *overrides)
    assert "ablate" not in capsys.readouterr().err
