import gzip
import io
import pickle
import subprocess
import sys
import tarfile

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_array_equal

from files import as_ods, as_xls, dense, load, saved, zipped
from saddlekit import _memory as memory
from saddlekit.data import encoder, text

ROWS = [["size", "town", "y"], [1.5, "Bonn", "a"], [2, "St. John's, NL", "b"]]
ROWS += [[-3, "Bonn", "a"], [4, "Bonn", "b"]]
FRAME = pd.DataFrame(ROWS[1:], columns=ROWS[0])
CSV = FRAME.to_csv(index=False)
ARFF = """% a note, with a comma
@RELATION towns
@attribute size real
@attribute 'town' {Bonn, 'St. John\\'s, NL'}
@attribute y {a,b}
@data
1.5, Bonn, a
2,"St. John's, NL",b % another note
{0 -3}
{0 4, 1 'Bonn', 2 b}
"""
FORMS = {
    "zip": zipped({"a/t.csv": CSV, "__MACOSX/a/._t.csv": "x", "README.txt": "Towns", "a/": ""}),
    "zip of a workbook": zipped({"t.xlsx": saved(FRAME, "excel", index=False)}),
    "zip of a gzip": zipped({"t.csv.gz": gzip.compress(CSV.encode())}),
    "xls": as_xls(ROWS),
    "ods": as_ods(ROWS),
    "arff": ARFF,
    "old Stata": saved(FRAME, "stata", write_index=False, version=114),
    "Stata": saved(FRAME.astype({"town": "category"}), "stata", write_index=False, version=118),
    "old Mac": CSV.replace("\n", "\r"),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_format_gives_the_same_table(tmp_path, form):
    data, said = load(tmp_path, FORMS[form], target="y")
    assert data.X.tolist() == [[1.5, 1, 0], [2, 0, 1], [-3, 1, 0], [4, 1, 0]]
    assert data.feature_names == ["size", "town=bonn", "town=st. john's, nl"]
    assert (data.y.tolist(), said) == (list("abab"), "")


def test_arffs_nominal_numbers_are_categories(tmp_path):
    content = (
        "@relation r\n@attribute ward {7,9}\n@attribute y {0,1}\n@data\n" + "7,0\n9,1\n?,1\n" * 2
    )
    data, _ = load(tmp_path, content, target=-1)
    assert data.feature_names == ["ward=7", "ward=9", "ward=?"]


@pytest.mark.parametrize("header", ["visit\tstart\tfee\ty\n", ""])
def test_times_of_day_are_not_libsvm_pairs(tmp_path, header):
    rows = "".join(f"{k}\t0{8 + k % 2}:30\t{k * k}\t{k % 2}\n" for k in range(8))
    assert load(tmp_path, header + rows, target=3)[0].X[1].tolist() == [1, 0, 1, 1]


def test_a_table_of_nothing_but_times_is_not_libsvm(tmp_path):
    rows = "0\t08:30\t16:45\n1\t09:30\t16:45\n" * 3
    assert load(tmp_path, rows, target=0)[0].X[:2].tolist() == [[1, 0, 1], [0, 1, 1]]
    with pytest.raises(ValueError, match="target is needed"):
        load(tmp_path, rows)
    assert load(tmp_path, "0 1:30\n1 2:45\n" * 2, "t.csv")[0].X[1, 1] == 45


@pytest.mark.parametrize("name", ["FEA1", "PAR1", "ORC", "BZh", "<DATE>\t<OPEN>", "[[a]]"])
def test_a_first_name_is_not_taken_for_another_formats_mark(tmp_path, name):
    cells = "1\t" * len(name.split())
    data, _ = load(tmp_path, f"{name}\ty\n" + f"{cells}a\n{cells}b\n" * 2, target="y")
    assert data.feature_names == name.lower().split()


def test_notes_beside_a_zipped_table_are_announced(tmp_path):
    data, said = load(tmp_path, zipped({"about.txt": "Towns", "t.csv": CSV}), target="y")
    assert data.y.tolist() == list("abab")
    assert "only t.csv is read" in said


def written(write):
    write(stream := io.BytesIO())
    return stream.getvalue()


def as_tar(stream):
    with tarfile.open(fileobj=stream, mode="w:gz") as archive:
        archive.addfile(tarfile.TarInfo("t.csv"))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (FRAME.to_json(orient="records"), "is JSON, .*pandas.read_json"),
        (FRAME.to_json(orient="records", lines=True), "is JSON"),
        (FRAME.to_html(), "is HTML"),
        (FRAME.to_xml(parser="etree"), "is XML"),
        (saved(FRAME, "feather"), "is Feather or Arrow, .*read_feather"),
        (pickle.dumps(ROWS), "is a pickle"),
        (written(lambda stream: np.savez(stream, X=np.eye(2))), "is NumPy data"),
        (written(as_tar), "is a tar archive"),
        (b"$FL2@(#) SPSS DATA FILE", "is SPSS"),
        (gzip.compress(b"X\n\0\0\0\3"), "is R data"),
        (zipped({"[Content_Types].xml": "", "word/document.xml": ""}), "is a document"),
        (zipped({"a.csv": CSV, "b.csv": CSV}), "zip of 2 files; .*a.csv, b.csv"),
        (bytes(range(256)), "binary data"),
        (FORMS["Stata"][:300], "damaged"),
        (FORMS["xls"][:600], "damaged"),
        (ARFF + "1,Bonn\n", "line 11: the row does not fit 3 attributes"),
    ],
    ids=range(16),
)
def test_another_format_is_named(tmp_path, content, message):
    with pytest.raises(ValueError, match=message):
        load(tmp_path, content, target="y")


@pytest.mark.parametrize("seed", range(12))
def test_blocks_can_end_anywhere(tmp_path, monkeypatch, seed):
    rng = np.random.default_rng(seed)
    notes = ["plain", 'a "quote"', "two\nlines", "three\n\nlines, and a comma", "été"]
    frame = pd.DataFrame({"x": rng.integers(0, 9, 400), "note": rng.choice(notes, 400)})
    frame = frame.assign(x=frame["x"].astype(object), y=rng.integers(0, 2, 400))
    frame.loc[390, "x"] = [2.5, "1,250", 7][seed % 3]  # which the first rows do not foretell
    content = frame.to_csv(index=False, lineterminator=["\n", "\r\n"][seed % 2])
    monkeypatch.setattr(text, "BLOCK", int(rng.integers(200, 4000)))
    monkeypatch.setattr(memory, "_NEGLIGIBLE_BYTES", 0)  # so that threads take part
    data, _ = load(tmp_path, content, target="y")
    assert_array_equal(data.X[:, 0], frame["x"].replace("1,250", 1250))
    assert_array_equal(data.X[:, 1:].argmax(axis=1), pd.factorize(frame["note"])[0])
    assert_array_equal(data.y, frame["y"])
    line = content.count("\n") + 1
    for row, cause in [("ten,a,0", "'ten'"), ("1,a", "2 cells"), ('1,"a,0', "a quote")]:
        with pytest.raises(ValueError, match=f"line {line}: {cause}"):
            load(tmp_path, content + row, target="y")


def test_a_large_table_of_words_is_sparse(tmp_path, monkeypatch):
    content = "x,town,y\n" + "".join(f"{k % 4 or ''},t{k % 9},{k % 2}\n" for k in range(2500))
    small, _ = load(tmp_path, content, target="y", holdout=0.2)
    monkeypatch.setattr(encoder, "_LARGE", 20_000)
    large, _ = load(tmp_path, content, target="y", holdout=0.2)
    assert_array_equal(large.X.toarray(), small.X)
    assert_array_equal(dense(large.X_test), small.X_test)


@pytest.mark.parametrize("pack", [lambda rows: zipped({"t.csv": rows}), gzip.compress, bytes])
def test_the_limits_hold_once_a_file_is_unpacked(tmp_path, monkeypatch, pack):
    content = pack((CSV + "1,Bonn,a\n" * 1000).encode())
    monkeypatch.setattr(memory, "_NEGLIGIBLE_BYTES", 0)
    monkeypatch.setattr(memory, "free", lambda: 5000)
    with pytest.raises(ValueError, match="does not fit in memory: it needs"):
        load(tmp_path, content, target="y")
    monkeypatch.setattr(text, "MAX_BYTES", 5000)
    with pytest.raises(ValueError, match="over 5,000 bytes"):
        load(tmp_path, content, target="y")


def test_a_stray_cell_in_a_far_corner_is_refused_before_it_fills_memory(tmp_path):
    import openpyxl

    book = openpyxl.Workbook()
    book.active["A1"] = book.active["XFD1048576"] = "y"
    with pytest.raises(ValueError, match="does not fit in memory"):
        load(tmp_path, written(book.save), target="y")


_CAPPED = """
import resource, psutil, saddlekit as sk
cap = psutil.Process().memory_info().vms + 2**28
resource.setrlimit(resource.RLIMIT_AS, (cap, cap))
print(sk.load_dataset("small.csv", target="y").X.shape)
sk.load_dataset("large.csv.gz", target="y")
"""


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the cap")
def test_under_a_memory_cap_a_file_is_read_or_refused(tmp_path):
    (tmp_path / "small.csv").write_text(CSV)
    rows = gzip.compress(b"1,Bonn,a\n" * 2**20)
    (tmp_path / "large.csv.gz").write_bytes(gzip.compress(CSV.encode()) + rows * 100)
    done = subprocess.run([sys.executable, "-c", _CAPPED], cwd=tmp_path, capture_output=True)
    assert done.stdout.strip() == b"(4, 3)"
    assert b"DoesNotFit: large.csv.gz does not fit in memory" in done.stderr
