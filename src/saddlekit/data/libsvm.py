"""LIBSVM text: a label and then index:value pairs on each line."""

import re
from pathlib import Path
from typing import IO, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import scipy.sparse as sp

from saddlekit import _memory
from saddlekit._vectors import Array, Indices
from saddlekit.data import text
from saddlekit.data.tables import Column, flags

MAX_INDEX = 10_000_000
# The attribute by which a matrix tells a stored model which index its first column had.
FIRST_INDEX = "first_index"

_NUMBER = r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"
_PAIR = rf"[0-9]+ *: *{_NUMBER}"
_CLOCK = re.compile(r"[012]?[0-9](:[0-5][0-9]){1,2}")
# A block has this few bytes, since its numbers take many times its size while they are parsed.
_BLOCK = 2**18


class Rows(NamedTuple):
    """A file's rows, as they are written.

    Attributes:
        lines: Each row's line in the file.
        labels: Each row's label.
        counts: Each row's number of index:value pairs.
        indices: The indices of all the pairs, row after row.
        values: Their values.
    """

    lines: Indices
    labels: Array
    counts: Indices
    indices: Indices
    values: Array


def resembles(start: str, has_target: bool) -> bool:
    """Say whether most lines are a label and pairs. With a target, a table is the likelier."""
    lines = [line.partition("#")[0].strip() for line in start.split("\n", 200)[:200]]
    value = _NUMBER if has_target else r"\S*+"
    pattern = re.compile(rf"[^\s:]++(\s++(qid|[0-9]++) *+: *+{value})++")
    fits = [bool(pattern.fullmatch(line)) for line in lines if len(line.split(None, 1)) > 1]
    pairs = [pair for line in lines for pair in line.split() if ":" in pair]
    # Times of day, such as 12:30, look like pairs too.
    if (
        all(map(_CLOCK.fullmatch, pairs))
        and pairs
        and (has_target or re.search(r"\t|\s0\d:", start))
    ):
        return False
    return any(fits) and 2 * sum(fits) >= len(fits) and (fits[0] or not has_target)


def read(stream: IO[bytes], path: Path, encoding: str) -> Rows:
    """Parse a file a block at a time, into arrays that a first pass has sized."""
    # Numbers go straight to their place, so they are never held twice.
    marks = [[text.tally(chunk, mark) for mark in ":\n\r"] for chunk in text.chunks(stream)]
    colons, feeds, returns = np.sum(marks, axis=0)
    _memory.need(12 * colons + 32 * max(feeds, returns))
    by_row = [np.empty(feeds + returns + 1, kind) for kind in (np.int32, float, np.int32)]
    fields = [*by_row, np.empty(colons, np.int32), np.empty(colons)]
    ends = [0] * 5
    for line, block in text.blocks(stream, path, encoding, _BLOCK):
        for k, part in enumerate(_parse(line, block, path)):
            fields[k][ends[k] : ends[k] + len(part)] = part
            ends[k] += len(part)
    pa.default_memory_pool().release_unused()
    if not ends[-1]:
        raise ValueError(f"{path} is empty: no line has a label and index:value pairs")
    return Rows(*(field[:end] for field, end in zip(fields, ends, strict=True)))


def _parse(first: int, block: bytes, path: Path) -> Rows:
    """Parse a block that starts at line `first`, without its comments and query ids."""
    block = block.replace(b"\t", b" ").replace("\xa0".encode(), b" ")
    if b"#" in block or b"q" in block:
        block = re.sub(rb"#.*|qid:\d+", b"", block)
    written = _lines(block)
    kept = pc.not_equal(written, "")
    lines = first + np.flatnonzero(flags(kept)).astype(np.int32)
    written = written.filter(kept)
    if (bad := ~flags(pc.match_substring_regex(written, f"^{_NUMBER}( +{_PAIR})*$"))).any():
        at = bad.argmax()
        raise ValueError(f"{path}, line {lines[at]}: {_fault(written[at].as_py())}")

    tokens = pc.ascii_split_whitespace(_lines(block.replace(b":", b" ")).filter(kept))
    numbers = tokens.flatten().cast(pa.float64()).to_numpy()
    starts = tokens.offsets.to_numpy()
    sizes = np.diff(starts)
    indices, values = np.delete(numbers, starts[:-1]).reshape(-1, 2).T
    for bad, repeats, cause in [
        (np.isinf(numbers), sizes, "a number is infinite"),
        (indices > MAX_INDEX, sizes // 2, f"a feature index is over the limit of {MAX_INDEX:,}"),
    ]:
        if bad.any():
            raise ValueError(f"{path}, line {np.repeat(lines, repeats)[bad.argmax()]}: {cause}")
    return Rows(lines, numbers[starts[:-1]], sizes // 2, indices, values)


def _lines(block: bytes) -> Column:
    whole = pa.array([block], pa.string())
    return pc.utf8_trim_whitespace(pc.split_pattern(whole, "\n").flatten())


def matrices(files: list[Rows], paths: list[Path], first: int | None) -> list[sp.csr_array]:
    """Return a matrix for each file, all of one width.

    Indices count from `first`. By default that is 1, unless the first file has a 0.
    """
    first = min(1, int(files[0].indices.min())) if first is None else first
    width = max(int(rows.indices.max()) for rows in files) + 1 - first
    found = []
    for rows, path in zip(files, paths, strict=True):
        if rows.indices.min() < first:
            line = np.repeat(rows.lines, rows.counts)[rows.indices.argmin()]
            raise ValueError(
                f"{path}, line {line}: an index is 0, but {paths[0]} is read as counting from 1; "
                "renumber the file, or set first_index to 0"
            )
        starts = np.zeros(len(rows.counts) + 1, np.int32 if len(rows.values) < 2**31 else np.int64)
        np.cumsum(rows.counts, out=starts[1:])
        np.subtract(rows.indices, first, out=rows.indices)
        X = sp.csr_array((rows.values, rows.indices, starts), shape=(len(rows.labels), width))
        X.sum_duplicates()
        repeated = np.diff(X.indptr) != rows.counts
        if repeated.any():
            raise ValueError(f"{path}, line {rows.lines[repeated.argmax()]}: an index is repeated")
        X.eliminate_zeros()
        found.append(counted_from(first, X))
    return found


def counted_from(first: int, X: sp.csr_array) -> sp.csr_array:
    """Mark X with the index that its first column had in the file, and return it."""
    setattr(X, FIRST_INDEX, first)
    return X


def _fault(line: str) -> str:
    """Say what is wrong with a line that does not parse."""
    label, *pairs = re.sub(" *: *", ":", line).split()
    if not re.fullmatch(_NUMBER, label):
        return f"the label {label[:40]!r} is not a number"
    bad = next((pair for pair in pairs if not re.fullmatch(_PAIR, pair)), line)
    return f"{bad[:40]!r} is not index:value, with a whole index and a finite value"
