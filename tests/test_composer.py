"""A sweep's jobs get the configs that Hydra itself would compose."""

import hydra
import pytest
from hydra.core.global_hydra import GlobalHydra
from hydra.errors import ConfigCompositionException

from saddlekit.experiment.config import build, schema
from saddlekit.experiment.config.composer import Composer
from saddlekit.experiment.config.paths import CONF


@pytest.fixture
def sweep():
    schema.register()
    with hydra.initialize_config_dir(str(CONF), version_base="1.3"):
        yield GlobalHydra.instance().config_loader(), hydra.compose("config", [], True)


def test_each_job_is_as_hydra_composes_it(sweep):
    loader, config = sweep
    composer = Composer(loader, config)
    for line in [
        "p=0.1 algo=pvr algo.eta_x=1",
        "algo=pvr seed=3",
        "problem.lambda1=1/n epochs=null sweep.seeds=[1,2] iterations=${seed}",
        "epochs=7 sweep=lambda_n",
        "algo.eta_x=1 algo={eta_x:2}",
        "+extra=1 ++seed=2",
        "problem=power_control problem.channels=16",
    ]:
        expected = loader.load_sweep_config(config, line.split())
        assert build.plain(composer.config(line.split())) == build.plain(expected), line


@pytest.mark.parametrize("line", ["seed=x", "algo=pvr algo.lam=1", "algo=nothing"])
def test_a_fault_is_named_by_hydra(sweep, line):
    with pytest.raises(ConfigCompositionException, match=line.split()[-1].replace("=", ".")):
        Composer(*sweep).config(line.split())


def test_each_choice_of_groups_is_composed_once(sweep, monkeypatch):
    loader, config = sweep
    load, composed = loader.load_sweep_config, []
    monkeypatch.setattr(loader, "load_sweep_config", lambda *a: composed.append(a[1]) or load(*a))
    composer = Composer(loader, config)
    assert [composer.config(["algo=pvr", f"p={p}"]).algo.p for p in (0.1, 0.3)] == [0.1, 0.3]
    assert composed == [["algo=pvr"]]
