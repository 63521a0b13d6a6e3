"""Notes below a table are left out with a warning, and data is never taken for them."""

import csv
import warnings

import numpy as np
import openpyxl
import pytest

import saddlekit as sk

HEADER = ["shop", "staff", "closed", "takings"]
ROWS = [
    [["north", "south"][k % 2], 2 + k % 5, ["no", "yes"][k % 3 == 0], 90.5 + k] for k in range(30)
]
NOTES = {
    "in several cells": [["Notes:", "as of May", "self-reported", None]],
    "in one cell": [["Source: the survey of shops, 2021"]],
    "in several rows": [["Note", "a", "b"], ["Note", "c", "b"], [], ["2021-05-01"]],
    "under the target": [[None, None, "provisional", None]],
    "wider than the table": [["See", "also", "the", "next", "sheet"]],
}


def saved(folder, suffix, rows):
    path = folder / f"shops.{suffix}"
    if suffix == "xlsx":
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        book.save(path)
    else:
        with path.open("w", newline="") as file:
            csv.writer(file, delimiter="\t" if suffix == "tsv" else ",").writerows(rows)
    return path


@pytest.mark.filterwarnings("ignore:.* has no name")
@pytest.mark.parametrize("suffix", ["xlsx", "csv", "tsv"])
@pytest.mark.parametrize("blanks", [0, 1])
@pytest.mark.parametrize("kind", NOTES)
def test_notes_are_left_out_and_their_place_is_named(tmp_path, suffix, blanks, kind):
    path = saved(tmp_path, suffix, [HEADER, *ROWS, *[[]] * blanks, *NOTES[kind]])
    with pytest.warns(UserWarning, match=f" {32 + blanks}: .* taken for notes below the table"):
        data = sk.load_dataset(path, target="closed")
    assert data.y.tolist() == [row[2] for row in ROWS]
    expected = [[row[0] == "north", row[0] == "south", row[1], row[3]] for row in ROWS]
    np.testing.assert_array_equal(data.X, np.array(expected, float))


@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
def test_below_a_blank_row_a_note_may_hold_a_number(tmp_path, suffix):
    path = saved(tmp_path, suffix, [HEADER, *ROWS, [], ["Shops asked", 30, "by post"]])
    with pytest.warns(UserWarning, match="taken for notes"):
        assert len(sk.load_dataset(path, target="takings").y) == 30


@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
@pytest.mark.parametrize("blanks", [0, 1])
@pytest.mark.parametrize("last", [["west", 4, "no", 7.5], ["west", None, "no", 7.5]])
def test_an_unusual_last_row_of_data_is_kept(tmp_path, suffix, blanks, last):
    path = saved(tmp_path, suffix, [HEADER, *ROWS, *[[]] * blanks, last])
    with warnings.catch_warnings(action="error"):
        assert len(sk.load_dataset(path, target="closed").y) == 31


@pytest.mark.parametrize("ending", [[["north", 3]], [["north", 3], ["Source: a survey"]]])
def test_a_line_that_is_cut_short_is_still_refused(tmp_path, ending):
    path = saved(tmp_path, "csv", [HEADER, *ROWS, *ending])
    with warnings.catch_warnings(action="ignore"), pytest.raises(ValueError, match="line 32: 2 c"):
        sk.load_dataset(path, target="closed")
