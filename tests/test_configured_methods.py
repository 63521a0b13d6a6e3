"""A configured run says what it ran, and its saved config runs that again."""

import json
import pickle
import re
import shutil
from pathlib import Path

import numpy as np
import pytest
from omegaconf import OmegaConf

import commands
import regimes
import saddlekit as sk
from saddlekit.experiment import run as runs
from saddlekit.experiment import store
from saddlekit.experiment.config import build
from saddlekit.experiment.contest import Contestant, distinct
from saddlekit.experiment.launch import training
from saddlekit.experiment.launch.context import Context
from saddlekit.experiment.report import names, plots
from saddlekit.experiment.steps import tuned
from saddlekit.experiment.store import Record
from saddlekit.experiment.tuning import task

pytestmark = pytest.mark.filterwarnings("ignore::saddlekit.ConvergenceWarning")

STORED = commands.ROOT / "tests/stored"
PROBLEMS = {"network": "network", "many rows": "many_rows", "preconditioned": "Uneven"}


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(plots, "convergence", lambda *_: None)


def config(regime, *keys, name="config"):
    found = commands.config("problem=power_control", "problem.channels=16", *keys, name=name)
    if regime == "plain":
        return found
    return found | {"problem": {"_target_": f"{__name__}.problem", "regime": regime}}


def problem(regime):
    return getattr(regimes, PROBLEMS[regime])()


def train(config):
    return commands.Built(config).train()


def saved(path):
    return build.plain(OmegaConf.load(path))


def solution(run):
    with np.load(run.folder / "solution.npz") as stored:
        return np.r_[stored["x"], stored["y"]]


@pytest.mark.parametrize(
    ("regime", "keys", "departure"),
    [
        ("plain", "algo=zerosarah", "adaptive steps with restarts"),
        ("plain", "algo=pvr algo.eta_x=0.01", "adaptive steps with restarts"),
        ("plain", "algo=pvr algo.eta_x=0.01 algo.eta_y=0.02", None),
        ("plain", "algo=pvr problem.channels=64", None),  # tuned
        ("plain", "algo=zerosarah steps=theory", None),
        ("plain", "algo=zerosarah as_published=true", None),
        ("plain", "algo=multipliers", None),
        ("network", "algo=pvr", "STORM momentum 0.6"),
        ("network", "algo=zerosarah lr_multiplier=0.5", "Adam-like update in x"),
        ("network", "algo=catalyst", "no proximal term"),
        ("network", "algo=pvr as_published=true", None),
        ("many rows", "algo=zerosarah", "damped Newton update in x"),
        ("many rows", "algo=stocgda", "blocks of 3 rows"),
        ("many rows", "algo=zerosarah as_published=true", None),
        ("preconditioned", "algo=pvr", "change of variables"),
        ("preconditioned", "algo=pvr algo.eta_x=0.2 algo.eta_y=0.1", "change of variables"),
        ("preconditioned", "algo=vragda as_published=true", None),
    ],
)
def test_a_saved_config_repeats_its_run_in_every_regime(regime, keys, departure):
    first = train(config(regime, "iterations=40", "seed=3", *keys.split()))
    stored = json.loads((first.folder / "record.json").read_text())
    assert departure in stored["departures"] if departure else stored["departures"] == []
    again = train(saved(first.folder / "config.yaml"))
    assert first.complete and again.method == stored["method"]
    np.testing.assert_array_equal(solution(again), solution(first))


def test_the_learning_rate_multiplier_reaches_the_run_and_its_record():
    usual, half = (train(config("network", "iterations=9", f"lr_multiplier={m}")) for m in (1, 0.5))
    assert half.method["lr_multiplier"] == half.parameters["lr_multiplier"] == 0.5
    assert (solution(usual) != solution(half)).any()


def test_a_config_that_0_2_saved_gives_the_run_that_it_gave():
    run = train(saved(STORED / "config-0.2.yaml"))
    last = run.history.iloc[-1]
    assert (last["oracle_calls"], last["objective"]) == (976960, pytest.approx(0.6977225))


def test_a_users_copy_of_conf_may_lack_the_later_keys(tmp_path, monkeypatch):
    monkeypatch.setattr(commands, "CONF", shutil.copytree(commands.CONF, tmp_path / "mine"))
    for path in (commands.CONF / "config.yaml", commands.CONF / "data/file.yaml"):
        path.write_text(
            re.sub(r".*(as_published|lr_multiplier|na_values):.*", "", path.read_text())
        )
    found = commands.config("data=file", "data.path=rows.csv")
    assert (found["as_published"], found["data"]["na_values"]) == (False, None)


def test_a_folder_that_0_2_made_is_resumed():
    folder = shutil.copytree(STORED / "run-2", "outputs/runs/pvr-92fa5012c6-1")
    shutil.copy(STORED / "run-1/history.csv", folder)
    shutil.copy(STORED / "solution-1.npz", f"{folder}/solution.npz")
    run = train(commands.config("algo=pvr", "p=0.3", "resume=true"))
    assert (run.folder, names.listed(run.departures)) == (Path(folder), "not recorded")


@pytest.mark.parametrize("steps", ["tuned", "auto"])
def test_a_resumed_run_keeps_its_settings_when_the_tuning_has_changed(steps, monkeypatch, capsys):
    def tune(**settings):
        entry = {
            "variant": "pvr",
            "given": {},
            "budget": {"epochs": 30},
            "protocol": {"version": 1},
        }
        found = entry | {"settings": settings} if settings else None
        monkeypatch.setattr(tuned, "best_fit", lambda *_: found)

    def stop(context, _share=0):
        raise KeyboardInterrupt

    keys = "problem=power_control", "algo=pvr"
    tune(**{"eta_x": 0.01, "eta_y": 0.02, "batch_size": 8} if steps == "tuned" else {})
    whole = train(commands.config(*keys))
    with monkeypatch.context() as patch:
        patch.setattr(Context, "raise_if_stopped", stop)
        assert train(commands.config(*keys)).status == "interrupted"
    tune(eta_x=0.003, eta_y=0.1, batch_size=4)
    resumed = train(commands.config(*keys, "resume=true"))
    assert resumed.folder != whole.folder and (solution(resumed) == solution(whole)).all()
    assert resumed.parameters == whole.parameters and whole.parameters["steps"] == steps
    assert f"began as {whole.tags['algorithm']}" in capsys.readouterr().err


def test_a_key_that_0_2_lacked_does_not_change_a_runs_folder():
    now = commands.config("data=file", "data.path=rows.csv")
    then = {key: now[key] for key in now.keys() - {"as_published", "lr_multiplier"}}
    then["data"] = {key: value for key, value in now["data"].items() if key != "na_values"}
    Record("old", "study", {}, {}, folder=store.new_folder(store.stem(then))).save()
    assert store.latest(store.stem(now)).name == "old"


def test_as_published_takes_only_steps_that_were_tuned_for_its_lam():
    job = commands.job("algo=zerosarah", "as_published=true")
    assert job.algorithm == commands.job("algo=zerosarah", "algo.lam=1/b").algorithm
    assert (job.steps, job.notes, job.method.departures) == ("tuned", [], ())

    keys = "algo=zerosarah", "problem=network"
    assert commands.job(*keys).steps == "tuned"
    job = commands.job(*keys, "as_published=true")
    assert job.method == sk.Method(sk.ZeroSarahSGDA(batch_size=64, lam=1 / 64))
    assert job.notes[0].endswith("is not tuned for this problem: its steps are probed once.")


def test_steps_tuned_with_and_without_a_change_of_variables_are_kept_apart():
    def tuning(published):
        keys = "algo=stocgda", "epochs=3", "tune.trials=4", f"as_published={published}"
        solver = Contestant(config("preconditioned", *keys, name="tune"))
        found = task.Tuning(solver, 100).run(Context([]))
        tuned.merge(Path("conf/tuned/mine.yaml"), [task._entry(solver, [found])])
        return found["settings"]

    def job(published):
        return commands.Built(config("preconditioned", "algo=stocgda", f"as_published={published}"))

    usual = tuning(False)
    assert (job(False).steps, job(True).steps) == ("tuned", "auto")
    plain = tuning(True)
    assert (job(False).algorithm.settings(), job(True).algorithm.settings()) == (usual, plain)


def test_a_comparisons_untuned_runs_follow_both_keys():
    def method(keys, settings):
        solver = Contestant(config("network", "algo=pvr", "iterations=2", keys, name="compare"))
        return runs.run(solver.spec_for(settings, 0)).result.method

    assert method("as_published=true", {}).departures == ()
    assert method("lr_multiplier=2", {}).lr_multiplier == 2
    assert method("lr_multiplier=2", {"eta_x": 0.1, "eta_y": 0.1}).has_constant_steps
    both = [config("plain", "algo=pvr", f"as_published={b}", name="compare") for b in (True, False)]
    with pytest.raises(ValueError, match="as_published takes one value"):
        distinct(both)


def test_a_worker_with_a_disk_of_its_own_runs_the_commands_job(tmp_path, monkeypatch):
    """That disk lacks the tuned file, and holds another run under the same folder's name."""
    shutil.copy(STORED / "tuned-2.yaml", "mine.yaml")
    job = commands.job("problem=network", "algo=pvr", "steps=mine.yaml", "epochs=2")
    context = Context([], offline=True, is_spread=True)
    ours = training.alone(job.job, context)
    (tmp_path / "worker").mkdir()
    with monkeypatch.context() as worker:
        worker.chdir("worker")
        Record("another", "study", {}, {}, folder=ours.record.folder).save()
        result = pickle.loads(pickle.dumps(ours)).run(context)
        assert Record.load(ours.record.folder).name == "another"
    ours.collect(result, context)
    assert Record.load(ours.record.folder).parameters["steps"] == "tuned"
    np.testing.assert_array_equal(solution(ours.record)[:32], job.solve().x)


def test_departures_of_many_runs_fit_in_a_cell():
    assert names.merged(["none", "none"]) == "none"
    assert names.merged(["λ ≠ 1/b", "λ = 0.03"]) == "λ ≠ 1/b"
    assert names.merged(["none", "no smoothing; λ = 8/b", "λ = 8/b"]) == "no smoothing; λ = 8/b"
    assert names.merged(["λ = 0.1", "no smoothing; λ = 0.2"]) == "no smoothing; λ ≠ 1/b"
