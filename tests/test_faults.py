"""Kills, interrupts, dead servers and full disks."""

import errno
import os
import signal
import socket
import sqlite3
from contextlib import closing

import numpy as np
import pytest

import commands
import samples
from saddlekit.experiment.config import build
from saddlekit.experiment.store import Record

SMALL = ["problem=power_control", "problem.channels=16"]
JOBLIB = "hydra/launcher=joblib hydra.launcher.n_jobs=2"


def statuses(folder):
    """Of every run, parents included."""
    return sorted(run.info.status for run in commands.client(folder).search_runs(["1"]))


def checkpoints(folder):
    return list(folder.glob("outputs/runs/*/checkpoint.npz"))


def test_a_kill_while_the_store_is_created_leaves_no_broken_store(tmp_path):
    process = commands.start(tmp_path, *SMALL)
    commands.wait_for(lambda: any(db.stat().st_size for db in tmp_path.rglob("*.db")), process)
    process.kill()
    process.communicate()
    assert not (tmp_path / "mlruns/mlflow.db").exists()


def test_after_kill_9_a_sweep_skips_what_finished_and_resumes_exactly(folder):
    sweep = ["-m", *SMALL, "epochs=10,60000", "checkpoint_every=0.05"]
    process = commands.start(folder, *sweep)
    commands.wait_for(
        lambda: any(
            not path.with_name("history.csv").exists() and len(commands.solutions(folder))
            for path in checkpoints(folder)
        ),
        process,
    )
    process.kill()
    process.communicate()
    assert len(commands.solutions(folder)) == 1

    assert commands.run("train", folder, *sweep, "resume=true").count("skipped") == 1
    unbroken = commands.job(*SMALL, "epochs=60000").solve()
    name = "zerosarah epochs=60000 channels=16 seed=0"
    assert commands.solutions(folder)[name] == unbroken.x.tolist()
    assert statuses(folder) == ["FINISHED"] * 3  # two runs and one parent


@pytest.mark.release
def test_after_kill_9_workers_end_and_a_narrower_sweep_closes_what_they_left(folder):
    sweep = ["-m", *SMALL, "epochs=null", "seconds=3", "checkpoint_every=0"]
    process = commands.start(folder, *sweep, "seed=0,1", *JOBLIB.split())
    commands.wait_for(lambda: len(checkpoints(folder)) == 2, process)
    process.kill()
    process.communicate(timeout=120)  # every worker holds this pipe
    assert not commands.solutions(folder)

    commands.run("train", folder, *sweep, "seed=0", "resume=true")
    assert statuses(folder) == ["FINISHED", "FINISHED", "KILLED", "KILLED"]


@pytest.mark.parametrize(
    ("launcher", "running", "send", "number"),
    [
        ("", 1, os.killpg, signal.SIGINT),
        (JOBLIB, 2, os.kill, signal.SIGTERM),  # as Docker does
        pytest.param(JOBLIB, 2, os.killpg, signal.SIGINT, marks=pytest.mark.release),
        pytest.param(JOBLIB, 2, os.killpg, signal.SIGTERM, marks=pytest.mark.release),
    ],
)
def test_a_signal_keeps_the_history_and_marks_runs_as_killed(
    folder, launcher, running, send, number
):
    sweep = ["-m", *SMALL, "seed=0,1,2", "epochs=1e9", "checkpoint_every=0"]
    process = commands.start(folder, *sweep, *launcher.split())
    commands.wait_for(lambda: len(checkpoints(folder)) == running, process)
    send(process.pid, number)
    output = process.communicate(timeout=120)[0]
    assert process.returncode == 130, output
    assert "resume=true" in output
    assert "Traceback" not in output
    runs = commands.logged_runs(commands.client(folder))
    assert statuses(folder) == ["KILLED"] * (running + 1)
    assert all(run.data.metrics["iteration"] > 0 for run in runs)


@pytest.mark.release
def test_with_the_server_down_results_stay_and_are_logged_later(folder):
    with socket.socket() as unheard:
        unheard.bind(("127.0.0.1", 0))
        env = {"MLFLOW_TRACKING_URI": f"http://127.0.0.1:{unheard.getsockname()[1]}"}
        env["MLFLOW_HTTP_REQUEST_MAX_RETRIES"] = "0"
        output = commands.run("train", folder, "-m", *SMALL, "seed=0,1", code=1, env=env)
    assert "is down" in output
    assert len(commands.solutions(folder)) == 2

    commands.run("log", folder)
    runs = commands.logged_runs(commands.client(folder))
    assert [run.info.status for run in runs] == ["FINISHED"] * 2
    assert len({run.data.tags["mlflow.parentRunId"] for run in runs}) == 1
    assert all(np.isfinite(run.data.metrics["objective"]) for run in runs)


def test_a_store_of_a_newer_mlflow_is_named_and_the_result_is_kept(folder):
    with closing(sqlite3.connect(folder / "mlruns/mlflow.db")) as database, database:
        database.execute("UPDATE alembic_version SET version_num = 'ffffffffffff'")
    output = commands.run("train", folder, *SMALL, code=1)
    assert "another version of MLflow" in output
    assert len(commands.solutions(folder)) == 1


def test_a_full_disk_is_named_and_the_history_is_still_reported(tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    job = commands.job(*SMALL)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(os, "fsync", full)
    outcome = job.train()
    assert "No space left" in outcome.message
    assert len(outcome.history) > 1
    assert not list(outcome.folder.iterdir())


def test_resuming_a_changed_problem_is_refused(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    keys = "problem=power_control", "problem.gains=gains.npy", "resume=true"
    np.save("gains.npy", np.ones((2, 2)))
    done = commands.job(*keys).train()
    assert commands.job(*keys).job.earlier.folder == done.folder
    np.save("gains.npy", np.eye(2))
    with pytest.raises(ValueError, match="the problem has changed"):
        commands.job(*keys)


def test_resuming_on_changed_data_is_refused(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    keys = "data=file data.path=rows.svm problem=robust_logistic resume=true"
    rows = samples.write_libsvm(tmp_path / "rows.svm")
    first = commands.job(*keys.split()).train()
    assert Record.load(first.folder).status == "budget"
    rows.write_text(rows.read_text() + "1 1:1\n")
    build._dataset.cache_clear()
    with pytest.raises(ValueError, match="another data set"):
        commands.job(*keys.split())
