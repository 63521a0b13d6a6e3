import bz2
import gzip
import lzma

import pytest
from numpy.testing import assert_array_equal
from sklearn.datasets import load_svmlight_files

import saddlekit as sk
from saddlekit.data import a9a as source
from saddlekit.data import text

CLEAN = "+1 1:0.5 3:2\n-1 2:1\n+1 1:-1e-2 2:3\n-1\n"
X = [[0.5, 0, 2], [0, 1, 0], [-0.01, 3, 0], [0, 0, 0]]


def load(folder, content, test=None, **options):
    (folder / "train").write_bytes(content if isinstance(content, bytes) else content.encode())
    if test:
        (folder / "test").write_text(test)
    return sk.load_dataset(folder / "train", test_path=test and folder / "test", **options)


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        "1 0:0.5 2:2\n0 1:1\n1 0:-1e-2 1:3\n0\n",
        "2 3:2 1:.5\n1 2:1\n2 2:3 1:-0.01\n1 3:0",
        "# title\n+1 qid:7 1: 0.5\t3: 2 # note\n\n-1 2:1 \n+1 1:-1E-2 2:3.\n-1\n",
        CLEAN.replace("\n", "\r\n").encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        gzip.compress(CLEAN.encode(), mtime=0),
        bz2.compress(CLEAN.encode()),
        lzma.compress(CLEAN.encode()),
    ],
    ids=range(9),
)
def test_every_form_reads_as_the_clean_file(tmp_path, content):
    data = load(tmp_path, content)
    assert data.X.toarray().tolist() == X
    assert data.y.tolist() == [1, -1, 1, -1]


def test_both_files_share_their_first_index_and_width(tmp_path):
    data = load(tmp_path, "1 0:5 2:2\n1 1:1\n0 1:1\n0 1:2", test="1 1:7")
    assert data.X_test.toarray().tolist() == [[0, 7, 0]]
    assert (data.y_test.tolist(), data.classes.tolist()) == ([1], [0, 1])


def test_a9a_reads_as_in_scikit_learn(a9a):
    X, y, X_test, y_test = load_svmlight_files(source.fetch(), zero_based=False)
    assert (X != a9a.X).nnz == (X_test != a9a.X_test).nnz == 0
    assert_array_equal(y, a9a.y)
    assert_array_equal(y_test, a9a.y_test)


@pytest.mark.parametrize(
    ("content", "test", "message"),
    [
        ("", None, "train is empty"),
        ("1 1:1\n1 2:1", None, "single class"),
        (CLEAN + "1 1:inf", None, "train, line 5: '1:inf' is not index:value"),
        (CLEAN + "1 1:1e999", None, "line 5: a number is infinite"),
        (CLEAN + "1 1:1,5", None, "line 5: '1:1,5'"),
        (CLEAN + "1 2:", None, "line 5: '2:'"),
        (CLEAN + "yes 1:1", None, "line 5: the label 'yes'"),
        (CLEAN + "0.5 1:1", None, "line 5: the label 0.5 is a quantity"),
        (CLEAN + "1 1000000000000:1", None, "line 5: a feature index is over the limit"),
        (CLEAN + "1 2:1 2:3", None, "line 5: an index is repeated"),
        (CLEAN, "1 1:1\n0 1:1", "test, line 2: no training row has the label 0"),
        (CLEAN, "1 1:1\n1 0:1", "test, line 2: an index is 0, .* set first_index to 0"),
        (gzip.compress(CLEAN.encode(), mtime=0)[:-9], None, "damaged or cut short"),
    ],
    ids=range(13),
)
def test_a_fault_is_named_with_its_line(tmp_path, content, test, message):
    with pytest.raises(ValueError, match=message):
        load(tmp_path, content, test)


def test_the_size_limit_applies_after_unpacking(tmp_path, monkeypatch):
    monkeypatch.setattr(text, "MAX_BYTES", 1000)
    with pytest.raises(ValueError, match="over 1,000 bytes"):
        load(tmp_path, gzip.compress(CLEAN.encode() * 100))
