"""A stage of the pipeline notices a file that is saved while it runs."""

import json
import time
from pathlib import Path

import pytest
import yaml

import commands
from pipelines import plans, sources, sweep
from saddlekit.experiment import cli
from saddlekit.experiment.store import Record


@pytest.fixture
def config(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("sys.argv", ["pipelines"])
    Path("params.yaml").write_bytes((commands.ROOT / "params.yaml").read_bytes())
    (path := Path("conf/sweep/theory.yaml")).parent.mkdir(parents=True)
    path.write_text("epochs: 1")
    plans.sources_file("theory").parent.mkdir(parents=True)
    plans.sources_file("theory").write_text(json.dumps(sources.snapshot()))
    return path


@pytest.mark.parametrize(
    ("change", "named"),
    [
        (lambda path: path.write_text("epochs: 2"), "theory"),
        (Path.unlink, "theory"),
        (lambda path: path.with_name("new.yaml").touch(), "new"),
    ],
)
def test_a_stage_fails_if_a_config_changes_while_it_runs(config, change, named):
    with sources.unchanged():
        config.write_text(config.read_text())
    with pytest.raises(SystemExit, match=f"sweep/{named}.yaml changed while"), sources.unchanged():
        change(config)


def test_a_sweep_does_not_start_under_a_config_whose_behaviour_was_never_seen(config):
    config.write_text("epochs: 2")
    with pytest.raises(SystemExit, match="changed since this study's behaviour was seen"):
        sweep.main("theory")


@pytest.mark.parametrize("is_edited", [False, True])
def test_runs_that_were_made_during_an_edit_are_not_kept_for_later(config, monkeypatch, is_edited):
    def train():
        [folder] = [word.partition("=")[2] for word in sweep.sys.argv if "sweep.dir" in word]
        Record("sweep", "", {}, {}, children=["old", "new"], folder=Path(folder)).save()
        for name, ended in {"old": 1.0, "new": time.time()}.items():
            Record(name, "", {}, {}, ended=ended, folder=Path(name)).save()
        config.write_text(config.read_text() + "0" * is_edited)

    monkeypatch.setattr(cli, "train", train)
    sweep.main("theory")
    assert (Path("old").exists(), Path("new").exists()) == (True, not is_edited)


def test_every_study_has_its_behaviour_seen():
    stages, params = (
        yaml.safe_load((commands.ROOT / n).read_text()) for n in ("dvc.yaml", "params.yaml")
    )
    studies = {*params["tuned"], *stages["stages"]["untuned_sweep"]["foreach"], "league"}
    assert set(stages["stages"]["behaviour"]["foreach"]) == studies
