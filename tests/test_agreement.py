"""A model sees the same matrix in training and in use, whoever read the rows."""

import datetime
import io
import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from files import dense, load, saved
from saddlekit.data import inputs
from saddlekit.data.text import DataWarning

pytestmark = pytest.mark.filterwarnings("error::saddlekit.data.text.DataWarning")

STORED = Path(__file__).parent / "stored"
DAYS = pd.date_range("1969-12-01", periods=400, freq="37D")
KINDS = {
    "number": [0.25, -3, 1e-7, 12345.678],
    "code": [7, -1, 1200, 0],
    "long code": [123456789012345, 923456789012345],
    "version": ["1.10", "2.50", "007"],
    "member": [True, False],
    "cover": ["None", "N/A", "?", "none of these", "NULL", "full", "NA"],
    "wave": list(DAYS[:4]),
    "shift": [DAYS[0] + pd.Timedelta(hours=9000.5), DAYS[30]],
    "joined": list(DAYS),
    "start": [datetime.time(8, 30), datetime.time(17)],
}


def as_stored(data):
    return inputs.Inputs(json.loads(json.dumps(inputs.describe(data))), data.X.shape[1])


@pytest.mark.filterwarnings("ignore:.*epoch.*deprecated")
@pytest.mark.parametrize("seed", range(9))
def test_every_reader_gives_the_training_matrix(tmp_path, seed):
    rng, columns = np.random.default_rng(seed), {}
    for name, values in KINDS.items():
        values = values + [None] * (rng.random() < 0.5)
        columns[name] = [values[k] for k in rng.integers(len(values), size=90)]
    frame = pd.DataFrame(columns, dtype=object).assign(y=np.arange(90) % 2)
    text, book = saved(frame, "csv", index=False), saved(frame, "excel", index=False)
    content = [text, book, saved(frame, "parquet")][seed % 3]
    data, _ = load(tmp_path, content, target="y", categories=["code", "long code", "version"])

    parsed = pd.read_excel(io.BytesIO(book), engine="openpyxl")
    readings = [
        frame,
        parsed,
        parsed.convert_dtypes(),
        pd.read_csv(io.BytesIO(text)),
        pd.read_csv(io.BytesIO(text), dtype=str, keep_default_na=False),
        pd.read_csv(io.BytesIO(text), parse_dates=["wave", "joined"]),
        json.loads(parsed.to_json(orient="records", date_format="iso")),
        json.loads(parsed.to_json(date_format="epoch")),
    ]
    model, expected = as_stored(data), dense(data.X)
    for rows in readings:
        assert_allclose(dense(model.matrix(rows)), expected)
    assert_allclose(dense(model.matrix(readings[-2][5])), expected[5:6])
    (tmp_path / "new").write_bytes([book, text][seed % 2])
    options = {"categories": ["code", "long code", "version"], "test_path": tmp_path / "new"}
    assert_allclose(dense(load(tmp_path, content, target="y", **options)[0].X_test), expected)


SPELLINGS = ["%Y/%m/%d", "%d/%m/%Y", "%m/%d/%Y", "%d.%m.%Y", "%d-%b-%y", "%B %d, %Y", "%Y%m%d"]
SPELLINGS += ["%a, %d %b %Y", "%Y-%m-%dT%H:%M:%SZ", "%m/%d/%y 12:00 AM", "%Y-%m-%d 02:00+02:00"]


@pytest.mark.parametrize("count", [5, 80])
@pytest.mark.parametrize("spelling", SPELLINGS)
def test_the_spelling_of_dates_changes_nothing(tmp_path, spelling, count):
    days = pd.Series([*DAYS[200 : 200 + count], None] * 2, dtype="M8[s]")
    frames = [
        pd.DataFrame({"day": d, "y": days.index % 2}) for d in (days, days.dt.strftime(spelling))
    ]
    iso, other = (load(tmp_path, frame.to_csv(index=False), target="y")[0] for frame in frames)
    assert other.feature_names == iso.feature_names
    assert_array_equal(other.X, iso.X)
    assert iso.X[0, 0] == (1 if count == 5 else (DAYS[200] - pd.Timestamp(0)).days)
    assert_array_equal(as_stored(iso).matrix(frames[1]), iso.X)
    assert_array_equal(as_stored(other).matrix(frames[0]), iso.X)
    for k in range(4):  # alone, 01/02/2024 still follows the training file
        assert_array_equal(as_stored(other).matrix(frames[1][k : k + 1]), iso.X[k : k + 1])


def test_a_model_reads_a_spreadsheets_day_numbers(tmp_path):
    data, _ = load(tmp_path, "day,y\n" + "20240101,0\n20240701,1\n,1\n" * 2, target="y")
    assert_array_equal(as_stored(data).matrix({"day": [45292, 45474, None]}), np.eye(3))


def test_an_open_order_of_day_and_month_is_announced(tmp_path):
    content = "day,y\n" + "01/02/2024,0\n01/03/2024,1\n" * 2
    data, said = load(tmp_path, content, target="y")
    assert data.feature_names[0] == "day=2024-01-02"
    assert "'day' has dates such as '01/02/2024', which are read month first; set dayfirst" in said
    data, said = load(tmp_path, content, target="y", dayfirst=True)
    assert (data.feature_names[0], said) == ("day=2024-02-01", "")


def test_words_that_pandas_cannot_tell_apart_are_one_category(tmp_path):
    data, said = load(tmp_path, "cover,y\n" + "None,0\n,1\n?,1\nall,0\n" * 2, target="y")
    assert data.feature_names == ["cover=none", "cover=?", "cover=all"]
    assert "'cover' has 'None' and '', which are read as one" in said
    data, said = load(tmp_path, "cover,y\n" + "none,0\n,1\nall,0\n" * 2, target="y")
    assert (data.feature_names, said) == (["cover=none", "cover=", "cover=all"], "")


def test_a_single_unseen_row_is_announced(tmp_path):
    data, _ = load(tmp_path, "town,y\n" + "Bonn,0\nUlm,1\n" * 2, target="y")
    with pytest.warns(DataWarning, match="'town' mostly holds .* 'Kiel'"):
        assert not as_stored(data).matrix({"town": "Kiel"}).any()


def test_libsvm_rows_keep_the_training_files_first_index(tmp_path):
    from_0, _ = load(tmp_path, "0 0:1 1:2\n1 2:3\n" * 4, holdout=0.25)
    from_1, _ = load(tmp_path, "0 1:2\n1 2:3\n" * 2)
    assert as_stored(from_0).matrix(from_1.X).toarray()[:2].tolist() == [[0, 2, 0], [0, 0, 3]]
    told, _ = load(tmp_path, "0 1:2\n1 1:3\n" * 2, first_index=0)
    assert as_stored(from_0).matrix(told.X).toarray()[0].tolist() == [0, 2, 0]
    with pytest.raises(ValueError, match="first_index=0"):
        as_stored(from_0).matrix(from_1.X[:2])
    with pytest.raises(ValueError, match="count from 0, but the training file's from 1"):
        as_stored(from_1).matrix(told.X)
    with pytest.warns(DataWarning, match="first_index=0"):
        inputs.Inputs({"encoder": None}, 3).matrix(from_1.X)  # as release 0.1.0 stored it


@pytest.mark.parametrize("name", ["encoder-0.1.json", "encoder-0.2.json"])
def test_a_stored_encoder_gives_the_matrix_that_it_gave(name):
    stored = json.loads((STORED / name).read_text())
    assert_array_equal(inputs.Inputs(stored, 0).matrix(stored["rows"]), stored["matrix"])


def test_an_old_encoder_meets_rows_that_pandas_has_changed():
    columns = [
        {"name": "cover", "words": ["?", "none"]},
        {"name": "wave", "words": ["2024-01-01 00:00:00", "2024-07-01 00:00:00"]},
        {"name": "paid", "words": ["01/02/2024", "13/02/2024"]},
    ]
    model = inputs.Inputs({"encoder": {"columns": columns, "decimal": "."}}, 6)
    rows = {"cover": np.nan, "wave": pd.Timestamp("2024-07-01"), "paid": pd.Timestamp("2024-02-01")}
    assert model.matrix(rows).tolist() == [[0, 1, 0, 1, 1, 0]]
    columns[0]["words"] = ["", "none"]
    with pytest.warns(DataWarning, match="'cover' has missing cells, read as '' though 'none'"):
        model.matrix(rows)
