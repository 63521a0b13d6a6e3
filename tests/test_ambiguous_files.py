"""What a file declares outranks a guess, and a guess that loses data names its option."""

import io
import warnings
import zipfile
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_array_equal

import commands
from files import as_ods, dense, load, saved, zipped
from saddlekit.data import inputs, load_dataset
from saddlekit.experiment.model import StoredModel

N = 60
K = np.arange(N)
LEVEL = (np.sin(K) * 10 + 20).round(1)


def table(**columns):
    """Short columns repeat down the table."""
    columns = {"level": LEVEL, "y": ["a", "b"]} | columns
    return pd.DataFrame({name: [c[k % len(c)] for k in K] for name, c in columns.items()})


def csv(sep=",", **columns):
    return table(**columns).to_csv(index=False, sep=sep)


def arff(attributes, rows):
    declared = "".join(f"@attribute {attribute}\n" for attribute in attributes)
    return f"@relation r\n{declared}@data\n" + "\n".join(rows) + "\n"


def stata(labels, version=118, **columns):
    return saved(table(**columns), "stata", write_index=False, value_labels=labels, version=version)


def column(data, name):
    return dense(data.X)[:, data.feature_names.index(name)]


def as_new_rows(data, rows):
    return inputs.Inputs(inputs.describe(data), data.X.shape[1]).matrix(rows)


@pytest.mark.parametrize("cells", [("hid", "hId"), ("7A", "7a"), ("Inc", "Inc.")])
@pytest.mark.parametrize("name", ["y", "word", "site"])
def test_spellings_merge_with_a_warning_unless_they_are_declared(tmp_path, name, cells):
    frame = table(**{"site": ["n", "s"], name: [*cells, "other"]})
    options = {"target": "y", "group": "site", "ignore": "site"}

    def count(data):
        found = {"y": data.y, "site": data.groups}.get(name)
        return data.X.shape[1] - 1 if found is None else len(set(found))

    data, said = load(tmp_path, frame.to_csv(index=False), **options)
    assert count(data) == 2
    assert f"'{name}' has {cells[0]!r} and {cells[1]!r}" in said
    assert "under categories" in said
    nominal = [f"{n} {{{','.join(map(str, set(c)))}}}" for n, c in frame.items() if n != "level"]
    for content, more in [
        (frame.to_csv(index=False), {"categories": name}),
        (saved(frame.astype({name: "category"}), "parquet"), {}),
        (arff(["level real", *nominal], frame.to_csv(index=False, header=False).split()), {}),
    ]:
        data, said = load(tmp_path, content, **options, **more)
        assert (count(data), said) == (3, "")
        assert_array_equal(as_new_rows(data, frame), data.X)


def test_a_second_file_is_matched_as_written_and_then_in_any_case(tmp_path):
    (tmp_path / "test").write_text("code,y\nTt,Tt\ntt,TT\nWILD,WILD.\n")
    content = csv(code=["TT", "Tt", "tt", "Wild"], y=["TT", "Tt", "wild"])
    options = {"categories": ["code", "y"], "ignore": "level", "test_path": tmp_path / "test"}
    data, said = load(tmp_path, content, target="y", **options)
    assert data.feature_names == ["code=TT", "code=Tt", "code=tt", "code=wild"]
    assert data.X_test.argmax(axis=1).tolist() == [1, 2, 3]
    assert (data.y_test.tolist(), said) == (["Tt", "TT", "wild"], "")


def test_declared_categories_are_kept_however_rarely_they_repeat(tmp_path):
    content = csv(town=[f"t{k % 55}" for k in K])
    assert "left out unless it is under categories" in load(tmp_path, content, target="y")[1]
    assert load(tmp_path, content, target="y", categories="town")[0].X.shape == (N, 56)


def test_na_can_be_a_class_or_a_group(tmp_path):
    content = csv(y=["NA", "EU", "SA", "N/A"], site=["NA", "ZA"])
    data, said = load(tmp_path, content, target="y", group="site")
    assert len(data.y) == N / 2
    assert "such as NA is a name, list the column under categories" in said
    data, said = load(tmp_path, content, target="y", group="site", categories=["y", "site"])
    assert (data.classes.tolist(), len(data.y)) == (["EU", "NA", "SA"], 45)
    assert "the group" not in said
    assert len(load(tmp_path, content, target="y", categories="y", na_values="NA")[0].y) == N / 2
    content = saved(table(y=["NA", "N/A", "null"]).astype({"y": "category"}), "parquet")
    assert load(tmp_path, content, target="y")[0].classes.tolist() == ["N/A", "NA", "null"]


@pytest.mark.parametrize("code", [-999, -200, 9999, 999.9, -1])
@pytest.mark.parametrize("form", ["csv", "semicolons", "excel", "float32", "arff"])
def test_a_number_that_means_missing_is_named_and_can_be_declared(tmp_path, form, code):
    frame = table(level=np.where(K % 10, LEVEL, code), y=np.where(K % 20 - 1, LEVEL + 0.25, code))
    content = {
        "csv": lambda: frame.to_csv(index=False),
        "semicolons": lambda: frame.to_csv(index=False, sep=";", decimal=","),
        "excel": lambda: saved(frame, "excel", index=False),
        "float32": lambda: saved(frame.astype(np.float32), "parquet"),
        "arff": lambda: arff(["level real", "y real"], frame.to_csv(index=False).split()[1:]),
    }[form]()
    said = load(tmp_path, content, target="y")[1]
    assert f"'level' has {code}," in said
    assert f"'y' has {code}," in said
    assert "na_values" in said
    data, said = load(tmp_path, content, target="y", na_values=[code], test_path=tmp_path / "t.txt")
    assert (len(data.y), column(data, "level is missing").sum()) == (57, 6)
    assert_array_equal(data.X_test, data.X)
    assert as_new_rows(data, {"level": code}).tolist() == data.X[:1].tolist()


@pytest.mark.parametrize("cells", [[-1, 0, 1], [0, 1000, 1100], range(40, 100), range(-30, 30)])
def test_ordinary_extremes_are_not_taken_for_missing(tmp_path, cells):
    assert "na_values" not in load(tmp_path, csv(x=cells), target="y")[1]


@pytest.mark.parametrize("key", ["Age", 2, -2])
def test_na_values_can_be_words_and_belong_to_one_column(tmp_path, key):
    content = csv(age=[30.5, "refused", 99, 41], score=[99, 98.5, 97])
    data, said = load(tmp_path, content, target="y", na_values={key: ["refused", 99]})
    assert (data.feature_names, said) == (["level", "age", "age is missing", "score"], "")
    assert column(data, "age is missing").sum() == N / 2


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (csv(), {"target": "y", "na_values": {"age": 9}}, "na_values 'age' is not a column"),
        (csv(), {"target": "y", "na_values": [[9]]}, "na_values must hold words and numbers"),
        (csv(y=[1.5, 2.5, "--"]), {"target": "y"}, "line 4: the label is a word.*na_values"),
        ("1 1:2\n0 1:9\n", {"na_values": 9}, "LIBSVM.*na_values"),
    ],
    ids=range(4),
)
def test_a_fault_in_missing_values_is_named(tmp_path, content, options, message):
    with pytest.raises(ValueError, match=message):
        load(tmp_path, content, **options)


@pytest.mark.parametrize("key", ["data.na_values=[-999,x]", "+data.na_values={level:[-999]}"])
def test_the_command_takes_na_values(tmp_path, key):
    (tmp_path / "t").write_text(csv(level=[1.5, -999, 2]))
    data = commands.job("data=file", f"data.path={tmp_path / 't'}", "data.target=y", key).data
    assert data.feature_names == ["level", "level is missing"]


def test_a_stored_model_in_format_3_predicts():
    model = StoredModel(commands.ROOT / "tests/stored/regressor-3.json")
    rows = pd.DataFrame({"size": [1, -999], "gene": ["Tt", "TT"]})
    assert model.predict(rows).tolist() == [1 + 200, 2 + 10 + 100]


@pytest.mark.parametrize("version", [114, 118])
def test_a_stata_quantity_with_a_few_labels_stays_a_quantity(tmp_path, version):
    content = stata({"age": {99: "refused"}}, version, age=[20, 35, 50, 65, 99])
    data, said = load(tmp_path, content, target="y")
    assert data.feature_names == ["level", "age"]
    assert "(99 is 'refused'), and is read as numbers" in said
    for missing in (99, "refused", {"age": 99}):
        data, said = load(tmp_path, content, target="y", na_values=missing)
        assert (column(data, "age is missing").sum(), said) == (12, "")
    assert "age=refused" in load(tmp_path, content, target="y", categories="age")[0].feature_names


def test_stata_codes_that_share_a_label_stay_apart(tmp_path):
    content = stata({"job": {1: "cook", 2: "other", 3: "other"}}, job=[1, 2, 3, 4])
    data, said = load(tmp_path, content, target="y")
    assert data.feature_names[1:] == ["job=cook", "job=other (2)", "job=other (3)", "job=4"]
    assert "is read as categories" in said


@pytest.mark.parametrize("spare", b"\n Z\xff")
def test_statas_spare_byte_can_be_anything(tmp_path, spare):
    content = stata(None, 114)
    data, _ = load(tmp_path, content[:3] + bytes([spare]) + content[4:], target="y")
    assert_array_equal(data.X[:, 0], LEVEL)


def test_reading_stata_in_threads_leaves_the_warning_filters(tmp_path):
    (tmp_path / "t.dta").write_bytes(stata({"job": {1: "cook", 2: "smith"}}, job=[1, 2]))
    before = list(warnings.filters)
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda _: load_dataset(tmp_path / "t.dta", target="y"), range(32)))
    assert warnings.filters == before


def test_numbers_that_are_stored_as_text_are_announced(tmp_path):
    content = saved(table(zip=["02139", "10001"]), "parquet")
    assert "'zip' is stored as text" in load(tmp_path, content, target="y")[1]
    assert not load(tmp_path, content, target="y", categories="zip")[1]


@pytest.mark.parametrize("corner", [{}, {"startrow": 2, "startcol": 1}])
def test_a_merged_cell_fills_its_rows(tmp_path, corner):
    frame = table(depot=np.repeat(["n", "s"], 30), year=np.repeat([1, 2, 3], 10), k=range(10))
    content = saved(frame.set_index(["depot", "year", "k"]), "excel", **corner)
    data, said = load(tmp_path, content, target="y")
    assert_array_equal(column(data, "depot=s"), K >= 30)
    assert_array_equal(column(data, "year"), frame["year"])
    assert not said


def test_merged_cells_that_cannot_be_read_are_announced(tmp_path):
    book = zipfile.ZipFile(io.BytesIO(as_ods([["x", "y"], *[[1, "a"], [2, "b"]] * 2])))
    parts = {name: book.read(name) for name in book.namelist()}
    span = b'table:number-rows-spanned="2" office:value="1"'
    parts["content.xml"] = parts["content.xml"].replace(b'office:value="1"', span, 1)
    assert "merged cell" in load(tmp_path, zipped(parts), target="y")[1]


@pytest.mark.parametrize(
    ("y", "is_doubtful"),
    [(range(15), True), ([3, 4, 5, 5, 5, 5, 6, 6, 7], True), (range(10), False), ([0, 1], False)],
)
def test_classes_that_may_be_a_quantity_are_announced(tmp_path, y, is_doubtful):
    data, said = load(tmp_path, csv(y=y), target="y")
    assert (data.task, "set task to regression" in said) == ("classification", is_doubtful)
    assert not load(tmp_path, csv(y=y), target="y", task="regression")[1]


@pytest.mark.parametrize(
    ("declared", "cells", "classes"),
    [
        ("{1,2,R}", ["1", "2"] * 30 + ["R"], ["1", "2", "R"]),
        ("{0.5,1.5}", ["0.5", "1.5"] * 2, ["0.5", "1.5"]),
        ("{0,1}", ["0", "1"] * 2, [0, 1]),
        ("numeric", ["0", "1"] * 2, [0, 1]),
        ("integer", ["0", "1", "2"] * 9, None),
    ],
)
def test_arff_declares_what_its_target_is(tmp_path, declared, cells, classes):
    content = arff(["x real", f"y {declared}"], [f"0.5,{cell}" for cell in cells])
    data, _ = load(tmp_path, content, target="y")
    assert (None if data.classes is None else data.classes.tolist()) == classes


def test_a_rare_word_among_a_few_digits_is_a_level(tmp_path):
    data, said = load(tmp_path, csv(rooms=[*[1, 2, 3] * 9, "loft"]), target="y")
    assert data.feature_names[1:] == ["rooms=1", "rooms=2", "rooms=3", "rooms=loft"]
    assert "na_values" in said


@pytest.mark.parametrize("cells", [["1", "2", "1,2"], ["1", "2", "2, 1"], ["1", "1,2", "1,2,3"]])
@pytest.mark.parametrize("sep", [",", ";", "\t"])
@pytest.mark.parametrize("level", [LEVEL, K % 7])
def test_ticked_boxes_are_no_fractions(tmp_path, cells, sep, level):
    data, said = load(tmp_path, csv(sep, boxes=cells, level=level), target="y")
    assert data.feature_names == ["level", *(f"boxes={cell}" for cell in cells)]
    assert "'boxes' holds lists" in said


def test_ticked_boxes_in_a_workbook_are_no_fractions(tmp_path):
    content = saved(table(boxes=["1", "2", "1,2"]), "excel", index=False)
    data, said = load(tmp_path, content, target="y")
    assert data.feature_names == ["level", "boxes=1", "boxes=2", "boxes=1,2"]
    assert "'boxes' holds lists" in said


@pytest.mark.parametrize("proof", ["1,2,3", "1, 3"])
@pytest.mark.parametrize("options", [{}, {"decimal": ","}])
def test_one_cell_that_is_no_fraction_shows_a_column_of_lists(tmp_path, proof, options):
    boxes = ["1", "2", "1,2"] * 3000
    boxes[4321] = proof  # which no sample holds
    content = "price;boxes;y\n" + "".join(f"1{k},25;{b};{k % 2}\n" for k, b in enumerate(boxes))
    data, said = load(tmp_path, content, target="y", **options)
    assert data.feature_names == ["price", "boxes=1", "boxes=2", "boxes=1,2", f"boxes={proof}"]
    assert column(data, "price")[0] == 10.25 and "'boxes' holds lists" in said


@pytest.mark.parametrize("late", [0, 900])
@pytest.mark.parametrize("sep", [",", ";"])
def test_ticked_boxes_beside_decimal_commas_are_never_fractions_in_silence(tmp_path, late, sep):
    boxes = ["1"] * late + ["1", "2", "1,2"] * 20
    frame = pd.DataFrame({"price": "10,25", "boxes": boxes, "y": np.arange(len(boxes)) % 2})
    content = frame.to_csv(index=False, sep=sep)
    data, said = load(tmp_path, content, target="y")
    assert column(data, "boxes")[-1] == 1.2 and "'boxes' is read as fractions" in said
    assert load(tmp_path, content, target="y", decimal=",")[1] == ""
    data, said = load(tmp_path, content, target="y", categories=["boxes"])
    assert (data.feature_names[-1], said) == ("boxes=1,2", "")


@pytest.mark.parametrize(
    "cells", [["1", "2", "1,2", "2,2"], [*range(1, 40), "2,7"], ["1,3", "2,7"]]
)
def test_fractions_that_look_little_like_ticked_boxes_are_numbers(tmp_path, cells):
    data, said = load(tmp_path, csv(";", size=cells, level=K % 7), target="y")
    expected = [float(str(cell).replace(",", ".")) for cell in cells]
    assert (column(data, "size")[: len(cells)].tolist(), said) == (expected, "")


def test_fractions_that_could_be_ticked_boxes_follow_the_decimal_mark(tmp_path):
    stars = {"stars": ["4", "4,5", "5"], "level": K % 7}
    for content, options in [
        (csv(**stars), {"decimal": ","}),
        (csv(";", **stars), {}),
        (csv(**stars, price=["10,25"]), {}),
        (csv(**stars, price=["1.010,25"]), {}),
        (saved(table(**stars, price=["10,25"]), "excel", index=False), {}),
    ]:
        data, said = load(tmp_path, content, target="y", **options)
        assert (column(data, "stars")[:3].tolist(), said) == ([4, 4.5, 5], "")


@pytest.mark.parametrize(
    "extra", [[["mm", "", "kg"]], [["", "", "[1/s]"]], [["How high?", "Which?", "Rate?"], [*"pqr"]]]
)
@pytest.mark.parametrize("options", [{"target": "y"}, {"target": 1, "header": 0}])
def test_rows_of_units_or_questions_are_left_out(tmp_path, extra, options):
    frame = table(rate=K % 7)
    frame = pd.concat([pd.DataFrame(extra, columns=frame.columns), frame])
    for content in (frame.to_csv(index=False), saved(frame, "excel", index=False)):
        data, said = load(tmp_path, content, **options)
        assert data.feature_names == ["level", "rate"]
        assert_array_equal(data.X[:, 0], LEVEL)
        assert "2 is taken for a second header" in said


def test_a_first_row_of_missing_values_is_no_second_header(tmp_path):
    content = csv(level=["lost", *LEVEL], y=["c", *["a", "b"] * 30])
    assert len(load(tmp_path, content, target="y", na_values="lost")[0].y) == N


@pytest.mark.parametrize(
    "rows",
    [
        ["1 'a b' u {3}", "2  c\tv", "3 , c u,{0.5} % a note", "4\tc\tv"],
        ["1,'a b',u,{3}", "2,c,v", "{0 3, 1 c}, {5e-1}", "{0 4 1 c 2 v} {1}"],
    ],
)
def test_arff_is_read_as_weka_reads_it(tmp_path, rows):
    content = arff(["x real", "w {'a b', c}", "y {u, v}"], [*rows, "5,c,?,{9}"])
    data, _ = load(tmp_path, content, target="y", names=["x", "word", "y"])
    assert data.X.tolist() == [[1, 1, 0], [2, 0, 1], [3, 0, 1], [4, 0, 1]]
    assert (data.y.tolist(), data.weights.tolist()) == (list("uvuv"), [3, 1, 0.5, 1])


@pytest.mark.parametrize(("order", "day"), [("dd/MM", "2024-02-01"), ("MM/dd", "2024-01-02")])
def test_arff_declares_the_order_of_day_and_month(tmp_path, order, day):
    content = arff([f'on date "{order}/yyyy"', "y {u,v}"], ["01/02/2024,u", "01/02/2024,v"] * 2)
    data, said = load(tmp_path, content, target="y")
    assert (data.feature_names, said) == ([f"on={day}"], "")
