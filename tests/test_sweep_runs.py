"""A sweep's own run in MLflow: its report, its end, and its way to another store."""

import shutil
import socket
from pathlib import Path

import pytest

import commands
from saddlekit.experiment.commands import ui
from saddlekit.experiment.commands.log import log
from saddlekit.experiment.config.address import Address
from saddlekit.experiment.store import Record
from saddlekit.experiment.tracking import liveness
from saddlekit.experiment.tracking.reports import log_report
from sweeps_in_mlflow import Shown

SWEEP = ["-m", "problem=power_control", "problem.channels=16", "seed=0,1"]


@pytest.fixture
def store(folder, monkeypatch):
    monkeypatch.chdir(folder)
    return commands.client(folder)


def the_sweep(home=Path()):
    [path] = home.glob("outputs/sweeps/*/record.json")
    return Record.load(path.parent)


def written(folder, *names):
    folder.mkdir()
    for name in names:
        (folder / name).write_text(name)
    return folder


def report_of(store, run_id):
    return [Path(file.path).name for file in store.list_artifacts(run_id, "report")]


def everything(store):
    runs = store.search_runs(["1"], run_view_type=3)  # with the deleted ones
    return [run.to_dictionary() for run in runs], store.get_experiment("1").tags


def test_a_report_replaces_the_last_one_and_brings_back_a_lost_sweep(store, folder, capsys):
    view = Shown(store, commands.run("train", folder, *SWEEP))
    [first] = view.sweeps
    log_report(the_sweep(), written(folder / "a", "old.png", "report.md"))
    log_report(the_sweep(), written(folder / "b", "report.md", "a [b].png", "notes.py", ".env"))
    assert report_of(store, first.info.run_id) == ["a [b].png", "report.md"]
    assert f"/runs/{first.info.run_id}" in capsys.readouterr().out
    note = store.get_run(first.info.run_id).data.tags["mlflow.note.content"]
    assert r"[a \[b\].png](" in note and "/artifacts/report/a%20%5Bb%5D.png" in note
    assert "old.png" not in note

    store.delete_experiment("1")
    log_report(the_sweep(), folder / "a")
    again = Shown(store, the_sweep().routes["power_control"])
    assert len(again.runs) == 2
    assert report_of(store, again.sweeps[0].info.run_id) == ["old.png", "report.md"]


def test_a_report_only_warns_of_a_server_that_is_down(folder, monkeypatch, capsys):
    with socket.socket() as unheard:
        unheard.bind(("127.0.0.1", 0))
        monkeypatch.setenv("MLFLOW_TRACKING_URI", f"http://127.0.0.1:{unheard.getsockname()[1]}")
        monkeypatch.setenv("MLFLOW_HTTP_REQUEST_MAX_RETRIES", "0")
        sweep = Record("sweep", "study", {}, {}, "budget", run_id="0" * 32, children=["run"])
        log_report(sweep, written(folder / "report", "report.md"))
    assert "the report is not in MLflow: the tracking server" in capsys.readouterr().err


def test_a_folder_from_another_machine_is_logged_whole_and_once(
    toys, empty_store, tmp_path_factory, monkeypatch
):
    keys = "--config-dir=mine", "-m", "problem=bowl", "algo=pvr", "seed=0,1", "epochs=2"
    commands.run("train", toys, *keys)
    written(the_sweep(toys).folder / "report", "report.md")
    here = tmp_path_factory.mktemp("reader")
    shutil.copytree(empty_store, here / "mlruns")
    monkeypatch.chdir(here)
    store, states = commands.client(here), []
    for name in ("unpacked", "unpacked again"):
        shutil.copytree(toys / "outputs", here / name / "outputs")
        for code in (here / name).rglob("*.py"):
            code.write_text("raise SystemExit('this must never run')")
        log(here / name)
        states.append(everything(store))
    assert states[0] == states[1]
    view = Shown(store, the_sweep(here / "unpacked").routes["bowl"])
    assert [len(part) for part in (view.sweeps, view.summaries, view.runs)] == [1, 1, 2]
    assert report_of(store, view.sweeps[0].info.run_id) == ["report.md"]


def test_after_its_experiment_is_deleted_a_study_goes_on_in_another(store, folder):
    commands.run("train", folder, *SWEEP[1:3])
    store.delete_experiment("1")
    output = commands.run("train", folder, *SWEEP)
    assert output.count("its runs now go to power_control (2)") == 1
    assert len(Shown(store, output).runs) == 2
    assert "power_control" in store.get_experiment("2").tags["mlflow.note.content"]
    log(Path("outputs"))
    assert len(commands.logged_runs(store)) == 2
    assert store.get_experiment("1").lifecycle_stage == "deleted"


@pytest.mark.parametrize(
    "by",
    [
        "its second process",
        pytest.param("saddlekit-ui", marks=pytest.mark.release),
        pytest.param("saddlekit-log", marks=pytest.mark.release),
    ],
)
def test_a_killed_sweep_is_closed_and_a_live_one_is_not(store, folder, by):
    # Only a new interpreter has the second process, which outlives the command.
    process = commands.start(folder, *SWEEP, "epochs=1e9", env={} if "process" in by else None)

    def statuses():
        runs = store.search_runs(["1"], "tags.`saddlekit.machine` LIKE '%'")
        return [run.info.status for run in runs]

    def look():
        if by == "saddlekit-ui":
            ui._routes(Address.from_environment(), None)
        elif by == "saddlekit-log":
            log(Path("outputs"))

    try:
        commands.wait_for(lambda: len(statuses()) == 2, process)
        look()
        assert statuses() == ["RUNNING"] * 2
    finally:
        process.kill()
        process.communicate(timeout=120)
    look()
    assert statuses() == ["KILLED"] * 2


def test_only_its_own_machine_can_tell_that_a_run_was_killed():
    ours = liveness.tags()
    number, started = ours["saddlekit.process"].split()
    reused = ours | {"saddlekit.process": f"{number} {int(started) - 3600}"}
    elsewhere = reused | {"saddlekit.machine": "another"}
    assert [liveness.was_killed(tags) for tags in (ours, reused, elsewhere, {})] == [0, 1, 0, 0]


def test_a_record_whose_key_would_change_a_query_is_refused(tmp_path):
    Record("run", "study", {}, {}, key="x' or tags.a = 'b", folder=tmp_path).save()
    with pytest.raises(ValueError, match="is damaged"):
        Record.load(tmp_path)
