"""data=libsvm, with libsvmdata's downloads served from a folder on this machine."""

import bz2
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import commands
import saddlekit as sk
import samples
from saddlekit.experiment.catalogue import libsvm

libsvmdata = pytest.importorskip("libsvmdata")


@pytest.fixture(autouse=True)
def site(tmp_path, monkeypatch):
    """The folder that stands in for LIBSVM's site."""
    (folder := tmp_path / "site").mkdir()
    with HTTPServer(
        ("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=folder)
    ) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        for entry in libsvmdata.ALL_DATASETS.values():
            address = f"http://127.0.0.1:{server.server_port}/{entry.dataset_file}"
            monkeypatch.setattr(entry, "dataset_url", address)
            monkeypatch.setattr(entry, "dataset_dir", tmp_path / "home/libsvm")
        yield folder
        server.shutdown()


def test_a_set_has_the_rows_of_its_files_and_is_then_kept(site):
    files = samples.write_libsvm(site / "w8a"), samples.write_libsvm(site / "w8a.t", n=20)
    expected, first = sk.load_dataset(files[0], test_path=files[1]), libsvm.build(dataset="w8a")
    for file in files:
        file.unlink()
    for data in first, libsvm.build(dataset="w8a"):
        assert (data.name, data.checksum, data.X.shape) == ("w8a", first.checksum, (60, 300))
        assert_array_equal(data.X[:, :5].toarray(), expected.X.toarray())
        assert_array_equal(data.X_test[:, :5].toarray(), expected.X_test.toarray())
        assert_array_equal(np.r_[data.y, data.y_test], np.r_[expected.y, expected.y_test])


def test_training_takes_the_name_from_its_config(site, tmp_path):
    samples.write_libsvm(site / "w8a"), samples.write_libsvm(site / "w8a.t", n=20)
    job = commands.job("data=libsvm", "data.name=w8a", "problem=auc")
    assert (job.job.identity["data.name"], job.study) == ("w8a", "auc_w8a")
    assert job.solve().history["auc"].iloc[-1] > 0.7


def test_labels_follow_the_sets_task(site):
    for name in "heart", "abalone":
        (site / name).write_text("1 1:0.5\n2 2:1\n1 1:2\n2 3:1\n")
    classes, quantities = libsvm.build(dataset="heart"), libsvm.build(dataset="abalone")
    assert (classes.y.tolist(), classes.classes.tolist()) == ([-1, 1, -1, 1], [1, 2])
    assert (quantities.y.tolist(), quantities.task) == ([1, 2, 1, 2], "regression")
    assert classes.X_test is None


def serve(site, name, text):
    file = site / libsvmdata.ALL_DATASETS[name].dataset_file
    file.write_bytes(bz2.compress(text.encode()) if file.suffix == ".bz2" else text.encode())


def test_usps_has_its_256_columns(site):
    for name in "usps", "usps_test":
        serve(site, name, "1 1:0.5\n2 256:1\n" * 2)
    data = libsvm.build(dataset="usps")
    assert (data.X.shape, data.X_test.shape, data.X[1, 255]) == ((4, 256), (4, 256), 1)


@pytest.mark.parametrize("order", [1, -1])
def test_sets_whose_names_end_alike_are_kept_apart(site, order):
    columns = {"duke breast-cancer": 7129, "breast-cancer": 10}
    for name in columns:
        serve(site, name, "1 1:0.5\n2 2:1\n" * 2)
    for _ in range(2):
        assert {
            name: libsvm.build(dataset=name).X.shape[1] for name in [*columns][::order]
        } == columns
        for file in site.iterdir():
            file.unlink()


def test_first_downloads_at_once_all_succeed(site):
    serve(site, "heart", "1 1:0.5\n2 2:1\n" * 2000)
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda _: libsvm.build(dataset="heart"), range(4)))
    assert [data.X.shape for data in found] == [(4000, 13)] * 4


def test_test_rows_of_a_class_that_training_lacks_are_left_out_with_a_warning(site):
    serve(site, "rcv1.multiclass", "1 1:1\n2 2:1\n3 3:1\n" * 2)
    serve(site, "rcv1.multiclass_test", "1 1:1\n52 2:1\n3 3:7\n53 4:1\n")
    with pytest.warns(UserWarning, match="labels 52, 53, so 2 of its 4 rows are left out"):
        data = libsvm.build(dataset="rcv1.multiclass")
    assert (data.y_test.tolist(), data.X_test.sum(axis=1).tolist()) == ([1, 3], [1, 7])


def test_a_missing_test_part_is_told_and_changes_the_checksum(site):
    samples.write_libsvm(site / "w8a")
    with pytest.warns(UserWarning, match="could not get w8a_test.*no test rows"):
        alone = libsvm.build(dataset="w8a")
    samples.write_libsvm(site / "w8a.t", n=20)
    assert alone.X_test is None
    assert alone.checksum != libsvm.build(dataset="w8a").checksum


@pytest.mark.parametrize(
    ("override", "message"),
    {
        "data.name=ijcnn": "^data.name must be one of libsvmdata's, such as ijcnn1",
        "data.name=yeast": "^data.name must be a set with one label for each row",
        "data.name=w4a": "^data.name is w4a, for which libsvmdata would fetch w1a's file",
        "data.name=w7a": "^libsvmdata could not get w7a: .*404",
    }.items(),
)
def test_a_set_that_cannot_be_had_is_refused(override, message):
    with pytest.raises(ValueError, match=message):
        commands.job("data=libsvm", override)


def test_without_the_extra_the_error_names_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "libsvmdata", None)
    with pytest.raises(ValueError, match="`libsvm` extra"):
        libsvm.build(dataset="w8a")
