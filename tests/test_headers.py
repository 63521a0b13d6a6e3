import csv

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_array_equal

import commands
from files import load, saved

RNG = np.random.default_rng(0)
# One label is spelt like its column, and the rows with it are fuller than a header without index.
LOANS = pd.DataFrame(
    {
        "income": RNG.normal(size=40).round(2),
        "town": RNG.choice(["Bonn", "New York"], 40),
        "debt": RNG.integers(0, 9, 40),
        "default": ["default", "paid", "paid", "paid"] * 10,
    }
)
PLAIN = LOANS.to_csv(index=False)
BARE = LOANS.to_csv(index=False, header=False)
HEADED = {
    "plain": PLAIN,
    "unnamed index": LOANS.to_csv(),
    "index of words": LOANS.set_axis([f"r{k}" for k in range(40)]).to_csv(),
    "R": LOANS.to_csv(sep=" ", index_label=False, quoting=csv.QUOTE_NONNUMERIC),
    "R with tabs": LOANS.to_csv(sep="\t", index_label=False),
    "title": "Loans; by default, all\n\n" + PLAIN,
    "padded title": "default,,,\nrows,40,,\n,,,\n" + PLAIN,
    "two tiers": "X1,X2,X3,Y\n" + PLAIN,
    "repeated": LOANS[:20].to_csv(index=False) + LOANS[20:].to_csv(index=False),
    "NumPy": "# " + LOANS.to_csv(sep=" ", index=False),
    "aligned": LOANS.to_csv(sep=" ", index=False).replace(" ", " \t  ").replace("\n", " \n  "),
    "workbook": saved(LOANS, "excel", startrow=3),
}


def assert_loans(data):
    assert_array_equal(data.y, LOANS["default"])
    assert_array_equal(data.X[:, [0, 3]], LOANS[["income", "debt"]])
    assert data.X.shape == (40, 4)


@pytest.mark.parametrize("form", HEADED)
def test_the_header_is_found(tmp_path, form):
    data, _ = load(tmp_path, HEADED[form], target="default")
    assert_loans(data)
    assert data.feature_names[::3] == ["income", "debt"]


@pytest.mark.parametrize("form", sorted(HEADED.keys() - {"two tiers", "padded title"}))
def test_the_header_is_found_without_the_targets_name(tmp_path, form):
    assert_loans(load(tmp_path, HEADED[form], target=-1)[0])


def test_a_table_of_words_keeps_its_header(tmp_path):
    data, _ = load(tmp_path, LOANS[["town", "default"]].to_csv(), target="default")
    assert_array_equal(data.y, LOANS["default"])


@pytest.mark.parametrize("sep", ",;\t| ")
def test_a_file_without_a_header_loses_no_row(tmp_path, sep):
    content = LOANS.to_csv(index=False, header=False, sep=sep, decimal=".,"[sep == ";"])
    data, said = load(tmp_path, content, target=3)
    assert_loans(data)
    assert "set header to false" in said
    for options in [{"header": False, "target": -1}, {"names": list(LOANS), "target": "default"}]:
        data, said = load(tmp_path, content, **options)
        assert_loans(data)
        assert not said


def test_a_position_is_not_looked_for_among_the_cells(tmp_path):
    rows = [[30 + k, 60 + 2 * k, k % 5, k % 2] for k in range(24)]
    data, _ = load(tmp_path, "".join(f"{a},{b},{c},{d}\n" for a, b, c, d in rows), target=3)
    assert np.column_stack([data.X, data.y]).tolist() == rows


def test_numbers_can_be_names(tmp_path):
    frame = pd.DataFrame(RNG.normal(size=(9, 3)), columns=[2019, 2020, 2021]).round(1)
    assert len(load(tmp_path, frame.to_csv(index=False), target=2020)[0].y) == 9
    content = frame.assign(won=["a", "b", "a"] * 3).to_csv(index=False)
    assert load(tmp_path, content, target="won")[0].feature_names == ["2019", "2020", "2021"]
    assert len(load(tmp_path, content, target=-1, header=True)[0].y) == 9
    with pytest.raises(ValueError, match="line 1 could be the header or data; set header"):
        load(tmp_path, content, target=-1)


@pytest.mark.parametrize("first", ["0.3,low,bad,err,1", "150,4,setosa,versicolor,virginica"])
def test_a_header_that_is_partly_like_data_is_announced(tmp_path, first):
    rows = "".join(f"{k / 4},{k % 7 / 2},{k % 3 / 8},{k % 5 / 2},{k % 2}\n" for k in range(30))
    assert "line 1 is taken for a header" in load(tmp_path, f"{first}\n{rows}", target=-1)[1]
    assert not load(tmp_path, f"{first}\n{rows}", target=-1, header=True)[1]
    assert not load(tmp_path, f"a,b,c,d,e\n{rows}", target=-1)[1]


def test_names_replace_a_header_and_a_row_can_be_named(tmp_path):
    data, _ = load(tmp_path, PLAIN, names=["a", "b", "c", "y"], target="y")
    assert_loans(data)
    assert data.feature_names[0] == "a"
    assert_loans(load(tmp_path, HEADED["two tiers"], header=1, target=3)[0])


def test_a_headers_row_may_count_blank_rows(tmp_path):
    for row in (0, np.int64(3)):
        assert_loans(load(tmp_path, HEADED["workbook"], header=row, target=-1)[0])
    assert (
        "is taken for the header, but looks like data"
        in (load(tmp_path, PLAIN, header=1, target=-1)[1])
    )


def test_a_position_past_an_unnamed_column_is_announced(tmp_path):
    data, said = load(tmp_path, HEADED["R"], target=4)
    assert_loans(data)
    assert "'default' is taken for target, since columns without a name count too" in said


def test_a_second_file_is_read_like_the_first(tmp_path):
    (tmp_path / "test").write_text("|a note\n" + BARE)
    data, _ = load(tmp_path, BARE, target=-1, test_path=tmp_path / "test")
    assert_array_equal(data.X_test, data.X)
    (tmp_path / "test").write_text(LOANS.iloc[:, ::-1].to_csv(index=False))
    data, _ = load(tmp_path, PLAIN, target=3, test_path=tmp_path / "test")
    assert_array_equal(data.X_test, data.X)


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (BARE, {"target": "default"}, "looks like data; set header .* or give names"),
        (BARE, {"target": "paid"}, "looks like data"),
        (BARE, {}, "target is needed: .* looks like data; give target as a position"),
        (BARE, {"target": 4, "header": False}, "target 4 is not a column"),
        (BARE, {"target": "b", "names": ["a", "b"]}, "names has 2 names, but .* 4 columns"),
        (BARE, {"target": "b", "names": "a,b"}, "names must be a list"),
        (PLAIN, {"target": 3, "header": "yes"}, "header must be true, false or a row"),
        (HEADED["two tiers"], {"target": 3, "header": 99}, "header must be below 42"),
        (PLAIN.replace(",", "~").replace("w Y", ""), {"target": "default"}, "set delimiter"),
        (PLAIN.replace("debt", "default"), {"target": "default"}, "2 different columns"),
    ],
    ids=range(10),
)
def test_a_refusal_names_the_option(tmp_path, content, options, message):
    with pytest.raises(ValueError, match=message):
        load(tmp_path, content, **options)


def test_repeated_names(tmp_path):
    content = LOANS.iloc[:, [0, 0, 2, 3, 3]].to_csv(index=False).replace("debt", "Income")
    data, said = load(tmp_path, content, target="default")
    assert data.feature_names == ["income", "income.2"]
    assert "'default' is there twice" in said
    content = LOANS.to_csv(index=False).replace("debt", "income")
    assert len(load(tmp_path, content, target=3, ignore=["income"])[0].feature_names) == 2
    assert load(tmp_path, content, target=3, ignore=[0, 1])[0].feature_names == ["income.1"]


@pytest.mark.parametrize(
    "keys",
    [
        "data.target=3 data.header=false data.delimiter='~'",
        "data.target=y data.names=[a,b,c,y] data.delimiter='~'",
        "data.target=-1 data.header=0 data.delimiter='~'",
    ],
)
def test_the_command_has_the_same_options(tmp_path, keys):
    (tmp_path / "t").write_text((PLAIN if "=0" in keys else BARE).replace(",", "~"))
    data = commands.job("data=file", f"data.path={tmp_path / 't'}", *keys.split()).data
    assert (data.X.shape, data.X_test.shape) == ((32, 4), (8, 4))
