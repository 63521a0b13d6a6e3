"""Formats that declare their columns: Parquet, Stata and ARFF."""

import re
import struct
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import IO, Any

import numpy as np
import pandas as pd
import pyarrow as pa

from saddlekit import _memory
from saddlekit.data import tables, text
from saddlekit.data.header import Hints
from saddlekit.data.tables import Table

_QUOTED = r"""'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*\""""
_ATTRIBUTE = re.compile(rf"@attribute\s+({_QUOTED}|[^\s{{]+)\s*(.+)", re.IGNORECASE)
_ARFF_CELL = re.compile(rf"(?:^|,)\s*((?:{_QUOTED}|[^,])*)")
_WEKA_CELL = re.compile(rf"{_QUOTED}|[^\s,]+")
_ROW_WEIGHT = re.compile(r"(?<=[\s,}])\{\s*([0-9]*\.?[0-9]+(?:[eE][+-]?[0-9]+)?)\s*\}$")
_ARFF_KINDS = {"{": "categories", "n": "numbers", "r": "numbers", "i": "numbers", "s": "text"}


def read_parquet(stream: IO[bytes], path: Path, hints: Hints) -> Table:
    """Read a Parquet file. A named index becomes a column, and lists and bytes are left out."""
    import pyarrow.parquet as pq

    try:
        file = pq.ParquetFile(stream, pre_buffer=False)
        about = file.metadata
        stored = sum(about.row_group(k).total_byte_size for k in range(about.num_row_groups))
        text.check_size(unpacked := max(stored, 4 * about.num_rows * about.num_columns), path)
        _memory.need(4 * unpacked)
        frame = file.read(use_threads=False).to_pandas(use_threads=False)
    except MemoryError:
        raise
    except (pa.ArrowException, OSError) as error:
        raise ValueError(f"{path} is damaged, or is not Parquet: {error}") from None
    # Arrow restores the categories that pandas saved only if they are text.
    for column in (file.schema_arrow.pandas_metadata or {}).get("columns", []):
        if column["pandas_type"] == "categorical" and column["name"] in frame:
            frame[column["name"]] = frame[column["name"]].astype("category")
    named = [name for name in frame.index.names if name is not None and name not in frame]
    frame = frame.reset_index(named) if named else frame
    for name in frame.columns[frame.dtypes == np.dtype(object)]:
        if frame[name].map(lambda cell: isinstance(cell, bytes | dict | np.ndarray)).any():
            text.notify(f"{path}: column {name!r} holds lists or bytes, so it is left out")
            del frame[name]
    frame.columns = pd.Index(hints.renamed(list(frame), path))
    return tables.from_frame(frame, str(path))


def read_stata(stream: IO[bytes], path: Path, hints: Hints) -> Table:
    """Read a Stata file, and apply its value labels."""
    _memory.need(4 * text.size(stream))
    try:
        with pd.read_stata(stream, convert_categoricals=False, iterator=True) as reader:
            frame = reader.read()
            known = reader.value_labels()
            # pandas has no public way to say which set of labels a column uses.
            labels = [known.get(name) for name in reader._lbllist]
    except (ValueError, struct.error, LookupError, OSError, StopIteration) as error:
        cause = " ".join(str(error).split())[:200]
        raise ValueError(
            f"{path} is damaged, or is Stata that pandas cannot read ({cause}); "
            "save it as CSV with Stata's export delimited"
        ) from None
    frame.columns = pd.Index(names := hints.renamed(list(frame), path))
    for at, own in enumerate(labels):
        if own and frame.dtypes.iloc[at].kind in "iuf":
            options = hints.missing(names, at), hints.is_text(names, at)
            frame.isetitem(at, _labelled(frame.iloc[:, at], own, path, *options))
    return tables.from_frame(frame, str(path))


def _labelled(
    codes: pd.Series, labels: dict[Any, str], path: Path, missing: list[str], is_text: bool
) -> pd.Series:
    """Return a Stata column as categories if at least half of its values have a label.

    Otherwise it stays a quantity, which has a few labels at most, such as "refused".
    """
    absent = [code for code, label in labels.items() if {str(code), label} & set(missing)]
    codes = codes.mask(codes.isin(absent))
    values = np.sort(codes.dropna().unique())
    named = {value: labels[value] for value in values if value in labels}
    is_quantity = not is_text and 2 * len(named) < len(values)
    if not is_text and 0 < len(named) < len(values):
        listed = ", ".join(f"{value:g} is {label!r}" for value, label in named.items())[:200]
        text.notify(
            f"{path}: column {tables.fold(codes.name)!r} has labels for only some values "
            f"({listed}), and is read as {'numbers' if is_quantity else 'categories'}; list those "
            "that mean missing under na_values, or the column under categories"
        )
    if is_quantity:
        return codes
    uses = Counter(named.values())
    named |= {value: f"{label} ({value:g})" for value, label in named.items() if uses[label] > 1}
    return codes.map({value: named.get(value, value) for value in values}).astype("category")


def read_arff(blocks: Iterator[text.Block], size: int, path: Path, hints: Hints) -> Table:
    """Read Weka's ARFF format, with its dense or sparse rows and their weights."""
    _memory.need(20 * size)
    numbered = (
        (number, re.sub(rf"({_QUOTED})|%.*", r"\1", line).strip() if "%" in line else line.strip())
        for first, block in blocks
        for number, line in enumerate(block.decode().split("\n"), first)
    )
    content = ((number, line) for number, line in numbered if line)

    names = []
    types = []
    for number, line in content:
        if line.lower().startswith("@data"):
            break
        if attribute := _ATTRIBUTE.match(line):
            name, kind = attribute.groups()
            if kind.lower().startswith("relational"):
                raise ValueError(f"{path}, line {number}: {name} holds tables; flatten it in Weka")
            names.append(_unquoted(name))
            types.append(kind)

    # A sparse row leaves out these values: 0, or an attribute's first category.
    zeros = [_cells(kind.strip("{}"))[0] if kind[0] == "{" else "0" for kind in types]
    lines = []
    rows = []
    weights = []
    for number, line in content:
        weight = _ROW_WEIGHT.search(line) if line[-1] == "}" else None
        line = line[: weight.start()].rstrip(", \t") if weight else line
        row = _sparse(line, zeros) if line.startswith("{") else _cells(line)
        if line[:1] != "{" and (len(row) < len(names) or any(row[len(names) :])):
            # To Weka, blanks separate cells too.
            row = list(map(_unquoted, _WEKA_CELL.findall(line)))
        if len(row) < len(names) or any(row[len(names) :]):
            raise ValueError(f"{path}, line {number}: the row does not fit {len(names)} attributes")
        lines.append(number)
        rows.append(row)
        weights.append(float(weight[1]) if weight else 1.0)
    if not rows:
        raise ValueError(f"{path} is empty: no row follows @data")

    columns = [_arff_column([row[k] for row in rows], kind) for k, kind in enumerate(types)]
    kinds = [_ARFF_KINDS.get(kind[0].lower(), "") for kind in types]
    details = {"unit": "line", "weights": None if set(weights) == {1} else np.array(weights)}
    return tables.named(hints.renamed(names, path), columns, lines, str(path), kinds, **details)


def _arff_column(cells: list[str], kind: str) -> tables.Column:
    """Return an attribute's column. Dates in a declared order are rewritten year first."""
    if order := re.match(r"(?i:date)\s+\W?(d+\WM|M+\Wd)", kind):
        year_first = r"\3-\2-\1" if order[1][0] == "d" else r"\3-\1-\2"
        cells = [re.sub(r"^\s*(\d+)\W(\d+)\W(\d{4})", year_first, cell) for cell in cells]
    return tables.from_cells(cells)


def _cells(line: str) -> list[str]:
    """Split an ARFF line at its commas or tabs, and remove its quotes."""
    if "'" in line or '"' in line:
        return list(map(_unquoted, _ARFF_CELL.findall(line)))
    return line.split("," if "," in line else "\t")


def _sparse(line: str, zeros: list[str]) -> list[str]:
    """Expand a row that lists only some positions and their values. A faulty one gives []."""
    row = zeros.copy()
    tokens = _WEKA_CELL.findall(line[1:-1])
    for at, value in zip(tokens[::2], tokens[1::2], strict=False):
        if not at.isdecimal() or int(at) >= len(row):
            return []
        row[int(at)] = _unquoted(value)
    return row if line.endswith("}") and len(tokens) % 2 == 0 else []


def _unquoted(cell: str) -> str:
    cell = cell.strip()
    return re.sub(r"\\(.)", r"\1", cell[1:-1]) if re.fullmatch(_QUOTED, cell) else cell
