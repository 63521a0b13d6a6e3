"""Damaged files, and two commands that want the same runs."""

import json
import re
import shutil
import zipfile
from pathlib import Path

import numpy as np
import pandas as pd
import psutil
import pytest

import commands
import saddlekit as sk
import samples
from saddlekit._files import sealed
from saddlekit.experiment.model import StoredModel
from saddlekit.experiment.steps import tuned
from saddlekit.experiment.store import Record
from saddlekit.run import checkpoint

SMALL = ["problem=power_control", "problem.channels=16"]
STORED = commands.ROOT / "tests/stored"


def flipped(content, at):
    return content[:at] + bytes([content[at] ^ 1]) + content[at + 1 :]


HARMS = {
    "missing": Path.unlink,
    "empty": lambda path: path.write_bytes(b""),
    "cut": lambda path: path.write_bytes(path.read_bytes()[:-9]),
    "flipped": lambda path: path.write_bytes(flipped(path.read_bytes(), 200)),
}


def resumed():
    return commands.job(*SMALL, "resume=true").train()


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(tmp_path_factory.mktemp("finished"))
        return Path.cwd(), resumed()


@pytest.fixture
def run(finished, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(finished[0], tmp_path / "copy"))
    return Record.load(finished[1].folder)


@pytest.mark.parametrize("name", ["history.csv", "solution.npz"])
@pytest.mark.parametrize("harm", HARMS)
def test_any_damage_to_a_result_is_named(run, name, harm):
    HARMS[harm](run.folder / name)
    with pytest.raises(ValueError, match=re.escape(str(run.folder / name))):
        run.history  # noqa: B018
    run.digests = {}  # as releases 0.1.0 and 0.2.0 left it
    if (name, harm) != ("history.csv", "flipped"):
        assert name in run.damage("history.csv", "solution.npz")


def test_other_line_ends_and_a_lost_figure_are_no_damage(run):
    for path in (run.folder / "history.csv", run.folder / "record.json"):
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    (run.folder / "convergence.png").unlink()
    assert resumed().ended == run.ended


@pytest.mark.parametrize("text", ["", "[]", "{}", "null", '{"format": 2, "name": 1}', None])
def test_a_damaged_record_is_named_and_kept(run, text):
    path = run.folder / "record.json"
    path.write_text(path.read_text().replace("algorithm", "algorithn") if text is None else text)
    with pytest.raises(ValueError, match=re.escape(f"{path} is damaged")):
        Record.load(run.folder)
    assert resumed().folder != run.folder
    assert (run.folder / "solution.npz").exists()


def test_a_resumed_sweep_runs_again_what_is_damaged_and_logs_no_point_twice(folder):
    sweep = ["-m", *SMALL, "seed=0,1,2,3", "resume=true", "sweep.output=all.csv"]
    commands.run("train", folder, *sweep)
    before = pd.read_csv(folder / "all.csv").drop(columns=["seconds", "run_id", "sweep"])
    cut, gone, unread, _ = sorted(folder.glob("outputs/runs/*"))
    text = "".join((cut / "history.csv").read_text().splitlines(keepends=True)[:5])
    (cut / "history.csv").write_text(text)
    (gone / "solution.npz").unlink()
    (unread / "record.json").write_text("{")

    output = commands.run("train", folder, *sweep)
    for path in (cut / "history.csv", gone / "solution.npz", unread / "record.json"):
        assert f"warning: {path.relative_to(folder)} is" in output
    assert output.count("skipped") == 1
    assert (
        pd.read_csv(folder / "all.csv").drop(columns=["seconds", "run_id", "sweep"]).equals(before)
    )
    assert next(cut.glob(".damaged-*/history.csv")).read_text() == text
    client = commands.client(folder)
    assert len(runs := commands.logged_runs(client)) == 5  # nothing names the unread one's run
    assert all(has_each_point_once(client, run) for run in runs)


def has_each_point_once(client, run):
    curves = [client.get_metric_history(run.info.run_id, name) for name in ("objective", "seconds")]
    return all(0 < len(curve) == len({point.step for point in curve}) for curve in curves)


def test_of_two_commands_at_once_only_one_runs_each_job(folder):
    sweep = ["-m", *SMALL, "seed=0,1", "resume=true"]
    both = [commands.start(folder, *sweep) for _ in range(2)]
    output = "".join(process.communicate(timeout=240)[0] for process in both)
    assert [process.returncode for process in both] == [0, 0], output
    assert output.count("starts afresh") == output.count("skipped") == 2
    client = commands.client(folder)
    assert len(client.search_runs(["1"])) == 4  # with one parent and one summary
    assert all(has_each_point_once(client, run) for run in commands.logged_runs(client))
    assert not list(folder.glob("outputs/.claims/*"))


def at_once(folder, name, *keys):
    """What two commands print, of which the second starts while the first has its runs."""
    first = commands.start(folder, *keys, "resume=true", name=name)
    try:
        commands.wait_for(lambda: any(folder.glob("outputs/.claims/*.txt")), first)
        psutil.Process(first.pid).suspend()
        second = commands.start(folder, *keys, "resume=true", name=name)
        assert any("waiting for it" in line for line in second.stdout)
    finally:
        psutil.Process(first.pid).resume()
    outputs = first.communicate(timeout=240)[0], second.stdout.read()
    assert [first.returncode, second.wait()] == [0, 0], outputs
    assert not list(folder.glob("outputs/.claims/*"))
    return outputs


def test_of_two_tunings_at_once_only_one_runs_each_search(tmp_path):
    first, second = at_once(tmp_path, "tune", *SMALL, "tune.trials=8", "epochs=2")
    assert "tuning: 3 to do" in first and "3 of 3 were finished before" in second
    assert "to do" not in second
    assert len(tuned.read(tmp_path / "conf/tuned/power_control.yaml")) == 1


@pytest.mark.release
def test_of_two_comparisons_at_once_only_one_tunes_and_runs_each_solver(folder):
    keys = "sweep.algorithms=[pvr]", "compare.quick=true", "tune.trials=8", "epochs=2"
    first, second = at_once(folder, "compare", *SMALL, *keys)
    assert "tuning: 1 to do" in first and "runs: 3 to do" in first
    assert "3 of 3 were finished before" in second and "to do" not in second
    client = commands.client(folder)
    assert len(client.search_runs(["1"])) == 4  # with one parent
    assert all(has_each_point_once(client, run) for run in commands.logged_runs(client))


@pytest.mark.release
def test_resuming_waits_for_the_command_that_has_the_run_until_it_is_killed(folder):
    keys = [*SMALL, "epochs=null", "seconds=3", "checkpoint_every=0.05"]
    first = commands.start(folder, *keys)
    try:
        commands.wait_for(lambda: any(folder.glob("outputs/runs/*/checkpoint.npz")), first)
        psutil.Process(first.pid).suspend()
        second = commands.start(folder, *keys, "resume=true")
        assert any("waiting for it" in line for line in second.stdout)
    finally:
        first.kill()
        first.communicate()
    output = second.communicate(timeout=240)[0]
    assert second.returncode == 0, output
    [run] = commands.logged_runs(commands.client(folder))
    assert run.info.status == "FINISHED"


def test_a_damaged_checkpoint_is_named_or_else_reads_the_same(tmp_path):
    path = tmp_path / "run.npz"
    sk.solve(samples.logistic(), sk.ZeroSarahSGDA(), epochs=2, checkpoint=path)
    whole, expected = path.read_bytes(), checkpoint._read_file(path)
    flips = [flipped(whole, at) for at in range(0, len(whole), 23)]
    flips += [flipped(whole, at) for at in range(len(whole) - 100, len(whole))]  # its directory
    for content in [b"", whole[:-1], whole[:500], *flips]:
        path.write_bytes(content)
        try:
            found = checkpoint._read_file(path)
        except ValueError as error:
            assert f"{path} is damaged" in str(error)
        else:
            np.testing.assert_equal(found, expected)


def test_a_checkpoint_that_lacks_any_member_is_named(tmp_path):
    def solve(path):
        sk.solve(samples.logistic(), sk.ZeroSarahSGDA(), epochs=2, checkpoint=path, resume=True)

    solve(tmp_path / "whole.npz")
    with zipfile.ZipFile(tmp_path / "whole.npz") as whole:
        for lacking in whole.namelist():
            with zipfile.ZipFile(tmp_path / "part.npz", "w") as part:
                for name in set(whole.namelist()) - {lacking}:
                    part.writestr(name, whole.read(name))
            with pytest.raises(ValueError, match=r"part\.npz is damaged"):
                solve(tmp_path / "part.npz")


def test_a_damaged_model_is_named(tmp_path):
    path, content = tmp_path / "model.json", json.loads((STORED / "regressor-3.json").read_bytes())
    whole = sealed(content).encode()
    path.write_bytes(whole)
    StoredModel(path)
    lacking = [{k: v for k, v in content.items() if k != key} for key in ("coef", "encoder")]
    digit = re.search(rb'"coef": \D*(\d)', whole).start(1)
    for damaged in [b"", b"[]", whole[:-9], flipped(whole, digit), *map(json.dumps, lacking)]:
        path.write_bytes(damaged if isinstance(damaged, bytes) else damaged.encode())
        with pytest.raises(ValueError, match=re.escape(f"{path} is damaged")):
            StoredModel(path)
