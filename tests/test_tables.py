import io
import pickle

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_array_equal

import saddlekit as sk
from saddlekit.data.text import DataWarning

pytestmark = pytest.mark.filterwarnings("error::saddlekit.data.text.DataWarning")

CLEAN = """income,town,age,paid
1200.5,Köln,30,yes
80,Bonn,,no
3000,Köln,50,yes
45.25,,41,no
"""
SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")
NAMES = ["income", "town=köln", "town=bonn", "town=", "age", "age is missing"]
X = [
    [1200.5, 1, 0, 0, 30, 0],
    [80, 0, 1, 0, 41, 1],
    [3000, 1, 0, 0, 50, 0],
    [45.25, 0, 0, 1, 41, 0],
]


def load(folder, content, test=None, **options):
    (folder / "t.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
    if test:
        (folder / "test.csv").write_text(test)
        options["test_path"] = folder / "test.csv"
    return sk.load_dataset(folder / "t.csv", **{"target": "Paid"} | options)


def saved_as(kind, **options):
    stream = io.BytesIO()
    getattr(pd.read_csv(io.StringIO(CLEAN)), f"to_{kind}")(stream, index=False, **options)
    return stream.getvalue()


FORMS = {
    "clean": CLEAN,
    "bom": CLEAN.encode("utf-8-sig"),
    "utf16 tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf16 unmarked": CLEAN.encode("utf-16-le"),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "decimal commas": SEMICOLONS,
    "thousands": SEMICOLONS.replace("1200", "1.200").replace("3000", "3.000"),
    "currency": CLEAN.replace("1200.5", '"$1,200.50"').replace("80", "$80"),
    "blank rows": CLEAN.replace("\n", "\n,,,\n\n"),
    "title": "Loans, paid\nexported today\n\n" + CLEAN,
    "spaces and case": CLEAN.replace(",", " , ").replace("age", "AGE").replace("3000 , ", "3000,"),
    "missing word": CLEAN.replace("Bonn,", "Bonn,N/A"),
    "trailing commas": CLEAN.replace("\n", ",\n"),
    "parquet": saved_as("parquet"),
    "xlsx": saved_as("excel", startrow=2, startcol=1),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_reads_as_the_clean_file(tmp_path, form):
    data = load(tmp_path, FORMS[form])
    assert data.X.tolist() == X
    assert data.feature_names == NAMES
    assert data.y.tolist() == ["yes", "no", "yes", "no"]


def test_a_windows_code_page_is_read_with_a_notice_or_as_told(tmp_path):
    with pytest.warns(DataWarning, match="line 2: not UTF-8"):
        assert load(tmp_path, CLEAN.encode("cp1252")).feature_names == NAMES
    cyrillic = CLEAN.replace("Köln", "Омск").encode("cp1251")
    assert "town=омск" in load(tmp_path, cyrillic, encoding="cp1251").feature_names


def test_the_encoder_learns_from_training_rows_only(tmp_path):
    data = load(tmp_path, CLEAN, test="PAID;age;town;income\nNo;;Ulm;7,5\nyes;999;BONN;\n")
    assert data.X_test.tolist() == [[7.5, 0, 0, 0, 41, 1], [640.25, 0, 1, 0, 999, 0]]
    assert data.y_test.tolist() == ["no", "yes"]


def test_a_holdout_keeps_every_stratum_and_is_not_learnt_from(tmp_path):
    rows = "".join(f"{k**2 if k % 7 else ''},{k},{'ab'[k < 10]},{k % 2}\n" for k in range(50))
    data = load(tmp_path, "v,k,site,paid\n" + rows, group="site", holdout=0.2)
    assert sorted([*data.X[:, 2], *data.X_test[:, 2]]) == list(range(50))
    assert sorted(data.groups_test) == ["a"] * 8 + ["b"] * 2
    assert_array_equal(data.y_test, data.X_test[:, 2] % 2)
    gaps = data.X[:, 1] == 1
    assert set(data.X[gaps, 0]) == {np.median(data.X[~gaps, 0])}


def test_options_settle_what_a_file_leaves_open(tmp_path):
    content = "a;b;c;paid\n1.234;1;x;0\n2.500;2;y;1\n3.125;3+;x;0\n4.000;1;y;1\n"
    data = load(tmp_path, content, decimal=",", categories=["b"], ignore=["c"])
    assert data.X.tolist()[:2] == [[1234, 1, 0, 0], [2500, 0, 1, 0]]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN + "1,Bonn,2,\n", "line 6: 'paid' is missing"),
        (CLEAN + "1,Bonn,2,yse\n", "line 6: no other row has the label yse"),
        ("id,v,paid\n" + "".join(f"c{k},{k % 7},{k % 2}\n" for k in range(60)), "'id' .* left out"),
        ("no,paid\n" + "".join(f"{k},{k // 30}\n" for k in range(60)), "'no' may be an ID"),
        ("w,paid\n" + "".join(f"{k} kg,{k % 2}\n" for k in range(20)), "'w' is read as 20 categ"),
    ],
    ids=range(5),
)
def test_what_is_left_out_or_odd_is_announced(tmp_path, content, message):
    with pytest.warns(DataWarning, match=message):
        load(tmp_path, content)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "t.csv is empty"),
        ("income,paid\n", "t.csv is empty"),
        (CLEAN.replace("no", "yes"), "single class"),
        (
            CLEAN.replace("paid", "late"),
            "target 'Paid' is not a column: .* income, town, age, late",
        ),
        (CLEAN.replace("80", "eighty"), "t.csv, line 3: 'eighty' in column 'income'"),
        (CLEAN.replace("80", "-inf"), "line 3: '-inf' in column 'income' is infinite"),
        (CLEAN.replace("80", "€80").replace("3000", "$3000"), r"line 4: '\$3000' .* not in €"),
        (CLEAN.replace("80", "80,5"), "line 3: 5 cells under 4 names"),
        (CLEAN.replace("Bonn,", "Bonn"), "line 3: 3 cells under 4 names"),
        (CLEAN.replace("Bonn", '"Bonn'), "line 3: a quote is out of place"),
        (SEMICOLONS.replace("80", "80.5"), "line 3: '80.5' .* decimal mark ','"),
        ("a;paid\n1.234;0\n2;1\n", "line 2: '1.234' could be in thousands or a fraction"),
        (CLEAN.replace("80", "80%"), "line 2: '1200.5' .* has no %"),
        (pickle.dumps(X), "pickle"),
        (FORMS["xlsx"][:200], "damaged"),
        (FORMS["parquet"][:200], "damaged"),
    ],
    ids=range(16),
)
def test_a_fault_is_named_with_its_line(tmp_path, content, message):
    with pytest.raises(ValueError, match=message):
        load(tmp_path, content)


def test_two_sheets_that_fit_need_a_choice(tmp_path):
    frame, path = pd.read_csv(io.StringIO(CLEAN)), tmp_path / "t.xlsx"
    with pd.ExcelWriter(path) as book:
        frame.to_excel(book, sheet_name="old", index=False)
        pd.concat([frame, frame]).to_excel(book, sheet_name="new", index=False)
    with pytest.raises(ValueError, match="sheet must be one of"):
        sk.load_dataset(path, target="paid")
    assert len(sk.load_dataset(path, target="paid", sheet="New").y) == 8


@pytest.mark.parametrize("decimal", [None, ","])
def test_a_workbooks_true_numbers_ignore_the_decimal_mark(tmp_path, decimal):
    frame = pd.DataFrame({"w": [1.234, -2.5e-7, 3, "4,5"], "rate": "1,5", "paid": [0, 1, 0, 1]})
    frame.to_excel(tmp_path / "t.xlsx", index=False)
    data = sk.load_dataset(tmp_path / "t.xlsx", target="paid", decimal=decimal)
    assert data.X.tolist() == [[1.234, 1.5], [-2.5e-7, 1.5], [3, 1.5], [4.5, 1.5]]


def test_parquet_keeps_its_index_and_categories(tmp_path):
    frame = pd.DataFrame({"age": [30, 41], "ward": pd.Categorical([7, 9]), "paid": [True, False]})
    pd.concat([frame, frame]).assign(scan=b"\xff").set_index("age").to_parquet(
        tmp_path / "t.parquet"
    )
    with pytest.warns(DataWarning, match="'scan' holds lists or bytes"):
        data = sk.load_dataset(tmp_path / "t.parquet", target="paid")
    assert data.feature_names == ["age", "ward=7", "ward=9"]
    assert data.y.tolist() == [True, False] * 2


def with_column(name, cells):
    return pd.DataFrame({name: cells, "v": 0.5, "paid": np.arange(len(cells)) % 2}).to_csv(
        index=False
    )


SHUFFLED = np.random.default_rng(0).permutation(200)


@pytest.mark.parametrize(
    ("name", "cells"),
    [
        ("CustomerID", 37 * SHUFFLED**2),
        ("CLIENTNUM", 37 * SHUFFLED**2),
        ("patient_id", SHUFFLED // 3 * 2 + SHUFFLED % 3 // 2),
        ("userId", SHUFFLED // 5),
        ("IDCliente", 37 * SHUFFLED**2),
        ("account", 37 * SHUFFLED**2),
        ("Kunde", 5000 + SHUFFLED),
        ("Konto", 700_000_000 + 3701 * SHUFFLED**2),
        ("row", np.arange(200)[::-1] ** 2),
        ("ref", [f"A-{k}" for k in range(30)]),
    ],
)
def test_an_id_is_announced_in_any_order_or_spelling(tmp_path, name, cells):
    with pytest.warns(DataWarning, match=f"'{name.lower()}' may be an ID"):
        load(tmp_path, with_column(name, cells))


@pytest.mark.parametrize("name", ["income", "amount_paid"])
def test_a_quantity_that_never_repeats_is_no_id(tmp_path, name):
    assert load(tmp_path, with_column(name, 37 * SHUFFLED**2)).feature_names == [name, "v"]


@pytest.mark.parametrize("blank", ["", " ", "?", "N/A"])
def test_a_blank_group_is_announced(tmp_path, blank):
    with pytest.warns(DataWarning, match="line 4: the group 'site' is missing; all 2 such rows"):
        load(tmp_path, with_column("site", ["a", "b", blank] * 2), group="site")


def test_codes_that_are_mostly_digits_are_text(tmp_path):
    tickets = [f"PC {k}" if k % 4 == 0 else 3000 + k for k in range(120)]
    with pytest.warns(DataWarning, match="'ticket' holds text that rarely repeats"):
        assert load(tmp_path, with_column("ticket", tickets)).feature_names == ["v"]
    with pytest.warns(DataWarning, match="'children' is read as 4 categories"):
        load(tmp_path, with_column("children", [0, 1, 2, "3+"] * 3))


@pytest.mark.parametrize(
    "cells", [[*range(1, 17), "A", "B", "C", "D"], [2, 4, "more"], [*range(9), "X"]], ids=str
)
def test_letters_among_whole_numbers_can_be_codes(tmp_path, cells):
    with pytest.warns(DataWarning, match=f"'boat' is read as {len(cells)} categories"):
        data = load(tmp_path, with_column("boat", cells * 4))
    assert data.X[:, :-1].argmax(axis=1).tolist() == [*range(len(cells))] * 4


def test_rare_codes_far_down_are_codes_too(tmp_path):
    invoices = [f"C{k}" if k in (150, 160) else k for k in range(20_000)]
    with pytest.warns(DataWarning, match="'invoice' holds text that rarely repeats"):
        assert load(tmp_path, with_column("invoice", invoices)).feature_names == ["v"]


def test_labels_that_mix_numbers_and_words_are_announced(tmp_path):
    with pytest.warns(DataWarning, match="'paid' mixes numbers and words"):
        data = load(tmp_path, "v,paid\n" + "1,0\n2,1\n3,unsure\n" * 3)
    assert data.classes.tolist() == ["0", "1", "unsure"]


def test_amounts_as_accountants_write_them(tmp_path):
    amounts = ["(1,200.50)", "30.5-", "12,34,567", "1 234", "１２", "−4"]
    found = load(tmp_path, with_column("sum", amounts)).X[:, 0]
    assert found.tolist() == [-1200.5, -30.5, 1234567, 1234, 12, -4]


def test_an_ignored_column_has_no_say_in_the_decimal_mark(tmp_path):
    content = "version;w;paid\n" + "1.5;1,250;0\n2.1;3,500;1\n" * 2
    with pytest.raises(ValueError, match="could be in thousands or a fraction"):
        load(tmp_path, content, ignore="version")
