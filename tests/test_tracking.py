"""What reaches MLflow, when the store, the names or the environment are unusual."""

import shutil
import socket
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import numpy as np
import pandas as pd
import psutil
import pytest
from hypothesis import given
from hypothesis import strategies as st

import commands
from saddlekit.experiment.commands.log import log
from saddlekit.experiment.config.address import Address
from saddlekit.experiment.launch.context import Context
from saddlekit.experiment.report import drawing, names, plots
from saddlekit.experiment.store import Record
from saddlekit.experiment.tracking import entries, store
from saddlekit.experiment.tracking.destination import Destination

SMALL = ["problem=power_control", "problem.channels=16"]
ODD = """
import saddlekit as sk

class Odd(sk.PowerControl):
    def metrics(self, x, y):
        return {"‖x‖ [W]": 2.0, "_x_ _W_": 3.0, "never": float("nan"), "run": 4.0, "$a_$": 5.0}

def build(**_):
    return Odd.fading(users=3, channels=8)
"""


@pytest.fixture
def here(folder, monkeypatch):
    monkeypatch.chdir(folder)
    return folder


def train(*overrides):
    """One run in this process, as the command would log it."""
    context = Context([])
    context.destination = Destination.from_environment(context.address)
    outcome = commands.job(*SMALL, *overrides).train(context)
    context.flush([outcome])
    return outcome


def offline(*overrides):
    return commands.job(*SMALL, *overrides).train()


def test_odd_and_empty_metrics_are_logged_and_drawn(folder):
    (folder / "mine/problem").mkdir(parents=True)
    (folder / "mine/odd.py").write_text(ODD)
    (folder / "mine/problem/odd.yaml").write_text("_target_: odd.build\n")
    output = commands.run("train", folder, "--config-dir=mine", "-m", "problem=odd", "seed=0,1")
    assert "‖x‖ [W]" in output
    assert len(list(folder.glob("outputs/sweeps/*/comparison.png"))) == 1
    for run in commands.logged_runs(commands.client(folder)):
        metrics = run.data.metrics
        assert (metrics["_x_ _W_"], metrics["_x_ _W_ 2"], metrics["run"]) == (3, 2, 4)
        assert run.data.tags["metric._x_ _W_ 2"] == "‖x‖ [W]"
        assert np.isnan(metrics["never"])


@given(st.sets(st.text() | st.text("./ a‖")))
def test_any_names_become_distinct_ones_that_mlflow_accepts(given_names):
    from mlflow.utils.validation import _validate_metric_name

    accepted = entries.accepted_names(given_names)
    assert len(set(accepted.values())) == len(given_names)
    for name in accepted.values():
        _validate_metric_name(name)


def test_on_windows_a_name_loses_its_colon(monkeypatch):
    from mlflow.utils import validation

    assert entries.accepted_names(["loss:test"]) == {"loss:test": "loss:test"}
    monkeypatch.setattr(sys, "platform", "win32")
    monkeypatch.setattr(validation, "is_windows", lambda: True)
    with pytest.raises(Exception, match="loss:test"):
        validation._validate_metric_name("loss:test")
    accepted = entries.accepted_names(["loss:test", "loss_test"])
    assert accepted == {"loss:test": "loss_test 2", "loss_test": "loss_test"}
    validation._validate_metric_name(accepted["loss:test"])


def test_a_new_store_is_closed_before_it_is_moved_as_windows_requires(tmp_path, monkeypatch):
    def move(draft, database):
        assert str(draft.resolve()) not in [file.path for file in psutil.Process().open_files()]
        draft.rename(database)

    monkeypatch.setattr(shutil, "move", move)
    assert store.client(Address.of_file(tmp_path / "mlflow.db")).search_experiments()


def test_a_measure_that_only_a_later_run_has_is_drawn(tmp_path, monkeypatch):
    monkeypatch.setattr(drawing, "save", lambda figure, *_: drawn.extend(figure.axes))
    first, drawn = pd.DataFrame({"oracle_calls": [0, 5], "objective": [2, 1], "no": np.nan}), []
    curves = [("a", "red", "budget", first), ("b", "blue", "budget", first.assign(more=1.0))]
    plots.comparison({"one": [plots.Curve(*curve) for curve in curves]}, tmp_path)
    assert {
        axes.get_ylabel(): sum(len(line.get_xdata()) > 0 for line in axes.lines) for axes in drawn
    } == {"objective": 2, "more": 1}


def test_users_algorithms_have_colours_of_their_own():
    algos = ["pvr", "zerosarah", *(f"mine_{number}" for number in range(200))]
    assert len({names.colour(algo) for algo in algos}) == len(algos)


def test_a_damaged_run_blocks_no_other(here, capsys):
    folders = [offline(f"seed={seed}").folder for seed in range(3)]
    (folders[0] / "record.json").write_text("{")
    (folders[1] / "history.csv").write_text("")
    with pytest.raises(ValueError, match="2 of the runs"):
        log(Path("outputs"))
    ended = {
        run.data.params["seed"]: run.info.status
        for run in commands.logged_runs(commands.client(here))
    }
    assert ended["2"] == "FINISHED"
    assert "seed=1 is not logged" in capsys.readouterr().err


def test_a_run_that_is_logged_late_keeps_its_times(here):
    entry = offline()
    entry.started, entry.ended = 1_000_000, 1_000_007
    entry.save()
    log(Path("outputs"))
    [run] = commands.logged_runs(commands.client(here))
    assert (run.info.start_time, run.info.end_time) == (1_000_000_000, 1_000_007_000)


@pytest.mark.parametrize("loss", ["run", "artifacts", "store"])
def test_resuming_logs_again_what_the_store_has_lost(here, loss, empty_store, monkeypatch):
    first = train()
    if loss == "run":
        commands.client(here).delete_run(first.run_id)
    elif loss == "artifacts":
        shutil.rmtree("mlruns/artifacts")
    else:
        here = shutil.copytree(empty_store, here / "other/mlruns").parent
        monkeypatch.setenv("MLFLOW_TRACKING_URI", "sqlite:///other/mlruns/mlflow.db?timeout=30")
    again = train("resume=true")
    assert (again.folder, again.ended) == (first.folder, first.ended)
    client = commands.client(here)
    [run] = commands.logged_runs(client)
    assert len(client.get_metric_history(run.info.run_id, "objective")) == len(first.history)
    assert (here / f"mlruns/artifacts/{run.info.run_id}/artifacts/solution.npz").exists()


@pytest.mark.parametrize("carry", [shutil.move, shutil.copytree])
def test_a_moved_or_copied_folder_keeps_its_artifacts(tmp_path, empty_store, monkeypatch, carry):
    old, new = tmp_path / "old 100%", tmp_path / "new é"
    shutil.copytree(empty_store, old / "mlruns")
    monkeypatch.chdir(old)
    train()
    carry(old, new)
    left = set(old.rglob("*"))
    monkeypatch.chdir(new)
    train("seed=1")
    assert set(old.rglob("*")) == left
    client = commands.client(new)
    for run in commands.logged_runs(client):
        assert run.info.artifact_uri.startswith(new.as_uri())
        assert "solution.npz" in [file.path for file in client.list_artifacts(run.info.run_id)]


def test_artifacts_that_a_user_keeps_elsewhere_stay_there(here):
    elsewhere = (here / "big disk/artifacts").as_uri()
    commands.client(here).create_experiment("power_control", elsewhere)
    train()
    store.client.cache_clear()
    train("seed=1")
    with closing(sqlite3.connect("mlruns/mlflow.db")) as tables:
        places = tables.execute("SELECT artifact_uri FROM runs").fetchall()
    assert [place.startswith(elsewhere) for [place] in places] == [True, True]


def test_mlflows_variables_choose_the_experiment_and_the_run(here, monkeypatch):
    client = commands.client(here)
    monkeypatch.setenv("MLFLOW_EXPERIMENT_NAME", "mine")
    mine = client.get_run(train().run_id).info.experiment_id
    assert client.get_experiment(mine).name == "mine"

    monkeypatch.setenv("MLFLOW_RUN_ID", given := client.create_run(mine).info.run_id)
    objective = train("seed=1").history["objective"].iloc[-1]
    assert client.get_run(given).data.metrics["objective"] == objective
    with pytest.raises(ValueError, match="holds another's results"):
        train("seed=2")
    monkeypatch.setenv("MLFLOW_RUN_ID", "0" * 32)
    with pytest.raises(ValueError, match="has no such run"):
        train()


@pytest.mark.parametrize("keys", ["hydra.job.chdir=true", "-m hydra/sweeper=basic"])
def test_hydra_settings_that_would_mislead_are_refused(tmp_path, keys):
    last = commands.run("train", tmp_path, *keys.split(), *SMALL, code=1).splitlines()[-1]
    assert last.startswith(f"error: {keys.split()[-1].partition('=')[0]} must stay")
    assert not list(tmp_path.rglob("record.json"))


@pytest.mark.release
def test_a_curve_grows_while_its_run_goes_on(folder):
    process = commands.start(folder, *SMALL, "epochs=1e9", "record_every=300")
    client = commands.client(folder)

    def points():
        runs = commands.logged_runs(client)
        return len(client.get_metric_history(runs[0].info.run_id, "objective")) if runs else 0

    try:
        commands.wait_for(points, process)
        [run], seen = commands.logged_runs(client), points()
        assert (run.info.status, run.data.params["problem.channels"]) == ("RUNNING", "16")
        commands.wait_for(lambda: points() > seen, process)
    finally:
        process.terminate()
    assert process.wait() == 130
    history = pd.read_csv(next(folder.glob("outputs/runs/*/history.csv")))
    logged = client.get_metric_history(run.info.run_id, "objective")
    assert sorted(metric.step for metric in logged) == history["oracle_calls"].tolist()


@pytest.mark.release
def test_only_a_second_process_imports_mlflow_and_it_repeats_no_import_of_numba(folder):
    env = {"PYTHONPROFILEIMPORTTIME": "1"}
    output = commands.run("train", folder, "-m", *SMALL, "seed=0,1", env=env)
    imported = [line.rpartition("|")[2].strip() for line in output.splitlines()]
    assert [imported.count(name) for name in ("pandas", "mlflow", "sqlalchemy", "numba")] == [1] * 4


@pytest.mark.release
@pytest.mark.parametrize("killed", ["that process", "the command"])
def test_a_command_outlives_that_process_and_it_does_not_outlive_the_command(folder, killed):
    process = commands.start(folder, "-m", *SMALL, "seed=0,1", env={})
    commands.wait_for(lambda: any(folder.glob("outputs/runs/*/record.json")), process)
    [logger] = psutil.Process(process.pid).children()
    (process if killed == "the command" else logger).kill()
    output = process.communicate(timeout=240)[0]  # both hold this pipe
    if killed == "that process":
        assert process.returncode == 0, output
        runs = commands.logged_runs(commands.client(folder))
        assert [run.info.status for run in runs] == ["FINISHED"] * 2


@pytest.mark.release
def test_a_server_that_never_answers_holds_up_no_solve(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as silent:
        env = {"MLFLOW_TRACKING_URI": f"http://127.0.0.1:{silent.getsockname()[1]}"}
        env["MLFLOW_HTTP_REQUEST_TIMEOUT"] = "3600"
        process = commands.start(tmp_path, "-m", *SMALL, "seed=0,1", env=env)
        try:
            commands.wait_for(lambda: len(commands.solutions(tmp_path)) == 2, process)
        finally:
            # Its second process would wait a while for the server, to say that it was killed.
            for each in [*psutil.Process(process.pid).children(), process]:
                each.kill()
            process.communicate()


def test_a_record_in_format_2_is_read():
    entry = Record.load(commands.ROOT / "tests/stored/run-2")
    assert (entry.complete, entry.status, entry.departures) == (True, "budget", None)
    assert entry.ended > entry.started
    assert "departures" not in entries.params(entry)


def test_a_record_in_format_3_is_read():
    entry = Record.load(commands.ROOT / "tests/stored/run-3")
    assert entries.params(entry)["departures"] == "adaptive steps with restarts; λ = 8/b"
    assert entry.method["algorithm"]["class"] == "ZeroSarahSGDA"
    assert entry.method["step_sizes"] == "estimated"


def test_the_copy_of_a_dvc_experiment_logs_to_its_checkout(tmp_path, monkeypatch):
    (copy := tmp_path / ".dvc/tmp/exps/standalone/tmp1").mkdir(parents=True)
    monkeypatch.chdir(copy)
    assert Address.from_environment().database == tmp_path / "mlruns/mlflow.db"


@pytest.mark.release
def test_64_jobs_at_once_on_a_new_store_are_all_recorded(tmp_path):
    subprocess.run(
        [sys.executable, commands.ROOT / "tests/crowd.py", "64"], cwd=tmp_path, check=True
    )
    client = commands.client(tmp_path)
    runs = commands.logged_runs(client)
    assert sorted(int(run.data.params["seed"]) for run in runs) == list(range(64))
    assert {run.info.status for run in runs} == {"FINISHED"}
    assert {len(client.list_artifacts(run.info.run_id)) for run in runs} == {4}
