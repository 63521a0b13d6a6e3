import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_array_equal

import files
import saddlekit as sk

pytestmark = pytest.mark.filterwarnings("ignore::saddlekit.data.text.DataWarning")

RNG = np.random.default_rng(0)
TARGETS = {
    "flags": (RNG.integers(0, 2, 600), "classification"),
    "ratings": (RNG.binomial(9, 0.6, 600) + 1, "classification"),
    "letters": (RNG.integers(1, 27, 600), "classification"),
    "a hundred classes": (np.arange(1000) % 100, "classification"),
    "codes": (RNG.choice([101, 250, 999], 600), "classification"),
    "half stars": (RNG.integers(1, 11, 600) / 2, "regression"),
    "prices": (RNG.integers(50, 900, 600) * 1000, "regression"),
    "a few prices": (RNG.integers(50, 900, 12) * 1000, "regression"),
    "counts": (RNG.negative_binomial(3, 0.25, 3000), "regression"),
    "ages": (RNG.integers(18, 80, 3000), "regression"),
    "microns": (RNG.random(600) * 1e-6, "regression"),
}


def load(folder, columns, **options):
    pd.DataFrame(columns).to_csv(folder / "t.csv", index=False)
    return sk.load_dataset(folder / "t.csv", target="y", **options)


@pytest.mark.parametrize("name", TARGETS)
def test_the_targets_values_decide_the_task(tmp_path, name):
    y, task = TARGETS[name]
    data = load(tmp_path, {"x": 0.5, "y": y})
    assert data.task == task
    assert_array_equal(data.y, y)
    assert (data.classes is None) == (data.y.dtype == float) == (task == "regression")


@pytest.mark.parametrize("name", [name for name in TARGETS if TARGETS[name][1] == "regression"])
def test_a_row_of_totals_is_named(tmp_path, name):
    def said(*parts):
        table = pd.DataFrame({"x": 0.5, "y": np.hstack(parts)})
        return files.load(tmp_path, table.to_csv(index=False), target="y")[1]

    y = TARGETS[name][0]
    first, second = y[:5], y[5:]
    assert not said(y)
    assert not said(y, 1.1 * y.sum())
    assert f"line {len(y) + 2}: the target is the sum of the others" in said(y, y.sum())
    assert "line 2: the target is the sum" in said(-float(f"{y.sum():.4g}"), -y)
    assert f"line {len(y) + 4}: " in said(first, first.sum(), second, second.sum(), y.sum())


def test_libsvm_quantities_stay_as_they_are(tmp_path):
    (tmp_path / "t.svm").write_text("0 1:1\n5 1:2\n0 1:3\n5 1:4\n")
    data = sk.load_dataset(tmp_path / "t.svm", task="regression")
    assert (data.y.tolist(), data.classes) == ([0, 5, 0, 5], None)


def test_weights_follow_their_rows_and_are_no_feature(tmp_path):
    k = np.arange(50)
    columns = {"x": k / 2, "w": k, "site": np.where(k < 10, "a", "b"), "y": k / 4}
    data = load(tmp_path, columns, weight="W", group="site", holdout=0.2)
    assert sorted(data.feature_names) == ["site=a", "site=b", "x"]
    assert_array_equal(data.weights, 4 * data.y)
    assert_array_equal(data.weights_test, 2 * data.X_test[:, 0])
    assert sorted(data.groups_test) == ["a"] * 2 + ["b"] * 8


@pytest.mark.parametrize(
    ("w", "message"),
    [([1, -1], "line 3: .* negative"), ([1, None], "line 3: .* missing"), ([0, 0], "every weight")],
)
def test_a_bad_weight_is_named(tmp_path, w, message):
    with pytest.raises(ValueError, match=message):
        load(tmp_path, {"x": [1, 2], "w": w, "y": [0, 1]}, weight="w")
