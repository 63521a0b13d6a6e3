"""A bundle is reported and logged on another machine, and a bad one is refused."""

import json
import shutil
import stat
import zipfile

import pandas as pd
import pytest

import commands
from saddlekit.experiment.bundle import archive, contents
from saddlekit.experiment.commands.report import report
from saddlekit.experiment.steps import tuned

STORED = commands.ROOT / "tests/stored/bundle-1.zip"
# Importing the user's module leaves this file in the working folder.
MARK = "import pathlib; pathlib.Path('imported').touch()\n"


@pytest.fixture(scope="module")
def sender(tmp_path_factory, empty_store):
    """A project that has tuned, swept and bundled a problem of its own."""
    home = tmp_path_factory.mktemp("sender")
    shutil.copytree(empty_store, home / "mlruns")
    (home / "mine/problem").mkdir(parents=True)
    (home / "mine/toy.py").write_text((commands.ROOT / "tests/toy.py").read_text() + MARK)
    (home / "mine/problem/bowl.yaml").write_text("_target_: toy.Bowl\nname: bowl\nscale: 1.0\n")
    keys = "--config-dir", "mine", "problem=bowl", "algo=stocgda,pvr", "epochs=3"
    commands.run("tune", home, *keys, "tune.trials=4", "tune.seeds=[100]")
    commands.run("train", home, "-m", *keys, "seed=0,1,2")
    (home / "paper").mkdir()
    (home / "paper/draft.tex").write_text("private")
    commands.run("report", home, "-o", "paper", "--bundle", "study.zip")
    return home


def repacked(path, change):
    """A copy of the stored bundle, whose members `change` may edit."""
    with zipfile.ZipFile(STORED) as zipped:
        members = {name: zipped.read(name) for name in zipped.namelist()}
    change(members)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as zipped:
        for name, content in members.items():
            zipped.writestr(name, content)
    return path


def test_a_bundle_holds_the_runs_and_all_that_made_them(sender):
    with archive.unpacked(sender / "study.zip") as (folder, manifest):
        assert len(list(folder.glob("outputs/runs/*/config.yaml"))) == 6
        assert (folder / "code/toy.py").read_text() == (sender / "mine/toy.py").read_text()
        assert (folder / "code/problem/bowl.yaml").exists()
        [local] = sender.glob("conf/tuned/*.yaml")
        assert tuned.read(folder / "conf/tuned/study.yaml") == tuned.read(local)
        assert {"saddlekit", "numpy", "python"} <= manifest["versions"].keys()
        [reference] = manifest["references"]
        assert reference["least"] == pd.read_csv(folder / "histories.csv")["least"][0]
        assert not list(folder.rglob("draft.tex"))


def test_it_is_reported_and_logged_elsewhere_without_running_its_code(sender, folder):
    shutil.copy(sender / "study.zip", folder)
    commands.run("report", folder, "study.zip")
    for name in ("table.tex", "verdicts.tex", "metrics.json"):
        assert (folder / "report" / name).read_text() == (sender / "paper" / name).read_text()

    for _ in range(2):
        commands.run("log", folder, "study.zip")
    store = commands.client(folder)
    theirs, ours = (commands.logged_runs(commands.client(home)) for home in (sender, folder))
    assert [run.data.metrics for run in ours] == [run.data.metrics for run in theirs]
    [parent] = {run.data.tags["mlflow.parentRunId"] for run in ours}
    assert "report/table.tex" in {each.path for each in store.list_artifacts(parent, "report")}
    assert (sender / "imported").exists() and not (folder / "imported").exists()


def test_a_copied_sweep_folder_names_the_cure(sender, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    copy = shutil.copytree(max(sender.glob("outputs/sweeps/*")), tmp_path / "sweep")
    with pytest.raises(ValueError, match="--bundle"):
        report(copy, None, None, solves=True)


def test_another_file_is_not_overwritten(sender, tmp_path):
    received = shutil.copy(STORED, tmp_path / "study.zip")
    output = commands.run("report", sender, "--stationarity", "--bundle", str(received), code=1)
    assert "is no bundle of this sweep" in output
    assert received.read_bytes() == STORED.read_bytes()


def test_the_stored_bundle_opens_as_it_is_unzipped_and_zipped_again(tmp_path):
    def nest(members):
        for name in list(members):
            members[f"my study/{name}"] = members.pop(name)
        members["__MACOSX/my study/._bundle.json"] = b"\0"

    table = contents.table_in(STORED)
    assert table["run"].nunique() == 3
    assert contents.table_in(repacked(tmp_path / "again.zip", nest)).equals(table)
    shutil.unpack_archive(STORED, tmp_path / "study")
    report(tmp_path / "study", None, None, solves=True)
    assert json.loads((tmp_path / "study/report/metrics.json").read_text())["wgan"]


def listed(name):
    """A change that adds a file, and lists it in a manifest that has no checksum."""

    def change(members):
        manifest = json.loads(members["bundle.json"])
        del manifest["checksum"]
        manifest["files"][name] = ""
        members["bundle.json"] = json.dumps(manifest)

    return change


def link():
    info = zipfile.ZipInfo("code/link")
    info.external_attr = (stat.S_IFLNK | 0o777) << 16
    return info


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda members: members.pop("histories.csv"), "lacks histories.csv"),
        (lambda members: members.update({"histories.csv": b"a,b\n"}), "not as it was packed"),
        (lambda members: members.pop("bundle.json"), "is no bundle"),
        (lambda members: members.update({"bundle.json": b"{"}), "damaged: bundle.json"),
        (lambda members: members.update({"bundle.json": b'{"format": 9}'}), "upgrade saddlekit"),
        (lambda members: members.update({"../outside": b""}), "leaves its folder"),
        (lambda members: members.update({"a\\..\\..\\outside": b""}), "leaves its folder"),
        (lambda members: members.update({"C:outside": b""}), "leaves its folder"),
        (lambda members: members.update({"/outside": b""}), "leaves its folder"),
        (listed("code/../../outside"), "leaves its folder"),
        (lambda members: members.update({link(): b"../outside"}), "is a link"),
    ],
)
def test_a_bad_bundle_is_refused(tmp_path, change, cause):
    bad = repacked(tmp_path / "bad.zip", change)
    with pytest.raises(ValueError, match=cause):
        report(bad, None, None, solves=True)
    assert list(tmp_path.iterdir()) == [bad]


def test_damage_anywhere_is_refused_or_harmless(tmp_path):
    whole = STORED.read_bytes()
    table = contents.table_in(STORED)
    refused = 0
    for at in [*range(0, len(whole), len(whole) // 40), *range(len(whole) - 400, len(whole), 7)]:
        (tmp_path / "bad.zip").write_bytes(whole[:at] + bytes([whole[at] ^ 0x55]) + whole[at + 1 :])
        try:
            assert contents.table_in(tmp_path / "bad.zip").equals(table)
        except ValueError as error:
            assert "bad.zip" in str(error)
            refused += 1
    assert refused > 40
    (tmp_path / "bad.zip").write_bytes(whole[:-30])
    with pytest.raises(ValueError, match="is damaged"):
        report(tmp_path / "bad.zip", None, None, solves=True)


@pytest.mark.parametrize("limit", ["MOST_BYTES", "MOST_FILES"])
def test_one_that_is_too_large_is_refused_before_anything_is_read(monkeypatch, tmp_path, limit):
    monkeypatch.setattr(archive, limit, 2)
    monkeypatch.setattr(zipfile.ZipFile, "open", None)
    with pytest.raises(ValueError, match="is too large"):
        contents.table_in(STORED)
    with pytest.raises(ValueError, match="is too large"):
        archive.write(tmp_path / "new.zip", {"a": b"12", "b": b"34"}, {})


@pytest.mark.parametrize(
    ("edit", "cause"), [({"key": "' or '"}, "is damaged"), ({"children": ["../x"]}, "leaves")]
)
def test_a_record_that_points_elsewhere_is_refused(tmp_path, edit, cause):
    with archive.unpacked(STORED) as (folder, manifest):
        files = {name: (folder / name).read_bytes() for name in manifest["files"]}
    name = "outputs/sweeps/study/record.json"
    files[name] = json.dumps(json.loads(files[name]) | edit | {"checksum": None}).encode()
    archive.write(tmp_path / "bad.zip", files, {})
    with pytest.raises(ValueError, match=cause), contents.records_in(tmp_path / "bad.zip"):
        pass
