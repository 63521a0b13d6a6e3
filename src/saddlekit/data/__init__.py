"""Fetching, reading and encoding data sets.

Read the files in this order:

1. `load` holds `load_dataset`, which goes through every step, and `dataset` holds its result.
2. `text` unpacks and decodes a file, and `formats` chooses its reader: `libsvm`, `delimited` with
   `dialects`, `workbooks` or `typed`. `header` and `notes` find where the data starts and ends.
   Every reader but the first gives a `tables.Table`.
3. `roles` says what each column is for. `cells`, `words` and `dates` read its cells.
4. `labels` reads the target, groups and weights. `features` learns each other column, and `encoder`
   builds the matrix. `inputs` does the same for a stored model's new rows.

`a9a`, `adult` and `prepared` fetch, rebuild and store the paper's data set, and `edges` reads a
graph.

The thresholds by which a layout or a column's kind is guessed were chosen by judgement.
tests/test_tables.py, test_headers.py, test_notes.py, test_targets.py and test_ambiguous_files.py
hold files that they must read correctly.
"""

from saddlekit.data.dataset import Dataset
from saddlekit.data.load import load_dataset

__all__ = ["Dataset", "load_dataset"]
