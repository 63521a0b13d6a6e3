"""LIBSVM text: a label and then index:value pairs on each line."""

import re
from pathlib import Path
from typing import NamedTuple

import numpy as np
import scipy.sparse as sp

from saddlekit._vectors import Array, Indices

MAX_INDEX = 10_000_000

_NUMBER = r"[+-]?+(?:[0-9]++\.?+[0-9]*+|\.[0-9]++)(?:[eE][+-]?+[0-9]++)?+"
_PAIR = rf"[0-9]++ *+: *+{_NUMBER}"
_LINE = re.compile(rf"{_NUMBER}(?: ++{_PAIR})*+")


class Rows(NamedTuple):
    lines: Indices
    labels: Array
    counts: Indices
    indices: Indices
    values: Array


def resembles(text: str) -> bool:
    return bool(re.search(rf"^\s*{_NUMBER}\s+(qid:|\d+ *:)", text[:100_000], re.MULTILINE))


def parse(text: str, path: Path) -> Rows:
    text = re.sub(r"#.*", "", text.replace("\t", " ").replace("\xa0", " "))
    if "qid:" in text:
        text = re.sub(r"qid:\d+", "", text)
    lines, counts = [], []
    for number, line in enumerate(map(str.strip, text.split("\n")), start=1):
        if line:
            if not _LINE.fullmatch(line):
                raise ValueError(f"{path}, line {number}: {_fault(line)}")
            lines.append(number)
            counts.append(line.count(":"))
    if not sum(counts):
        raise ValueError(f"{path} is empty: no line has a label and index:value pairs")

    numbers = np.fromstring(text.replace(":", " "), sep=" ")
    sizes = 1 + 2 * np.array(counts)
    firsts = np.cumsum(sizes) - sizes
    indices, values = np.delete(numbers, firsts).reshape(-1, 2).T
    for bad, repeats, cause in [
        (np.isinf(numbers), sizes, "a number is infinite"),
        (indices > MAX_INDEX, sizes // 2, f"a feature index is over the limit of {MAX_INDEX:,}"),
    ]:
        if bad.any():
            raise ValueError(f"{path}, line {np.repeat(lines, repeats)[bad.argmax()]}: {cause}")
    return Rows(np.array(lines), numbers[firsts], sizes // 2, indices.astype(np.int32), values)


def matrices(files: list[Rows], paths: list[Path]) -> list[sp.csr_array]:
    """Matrices of one width. Indices count from 1 unless any of the files has a 0."""
    first = min(1, *(rows.indices.min() for rows in files))
    width = max(rows.indices.max() for rows in files) + 1 - first
    found = []
    for rows, path in zip(files, paths, strict=True):
        starts = np.concatenate([[0], np.cumsum(rows.counts)]).astype(np.int32)
        parts = rows.values.copy(), rows.indices - first, starts
        X = sp.csr_array(parts, shape=(len(rows.labels), width))
        X.sum_duplicates()
        repeated = np.diff(X.indptr) != rows.counts
        if repeated.any():
            raise ValueError(f"{path}, line {rows.lines[repeated.argmax()]}: an index is repeated")
        X.eliminate_zeros()
        found.append(X)
    return found


def _fault(line: str) -> str:
    label, *pairs = re.sub(" *: *", ":", line).split()
    if not re.fullmatch(_NUMBER, label):
        return f"the label {label[:40]!r} is not a number"
    bad = next((pair for pair in pairs if not re.fullmatch(_PAIR, pair)), line)
    return f"{bad[:40]!r} is not index:value, with a whole index and a finite value"
