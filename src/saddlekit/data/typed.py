"""Formats that declare their columns: Parquet, Stata and ARFF."""

import re
import struct
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import IO

import numpy as np
import pandas as pd
import pyarrow as pa

from saddlekit.data import memory, tables, text
from saddlekit.data.tables import Table

_QUOTED = r"""'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*\""""
_ATTRIBUTE = re.compile(rf"@attribute\s+({_QUOTED}|[^\s{{]+)\s*(.+)", re.IGNORECASE)
_ARFF_CELL = re.compile(rf"(?:^|[,\t])\s*((?:{_QUOTED}|[^,\t%])*)")


def read_parquet(stream: IO[bytes], path: Path) -> Table:
    import pyarrow.parquet as pq

    try:
        file = pq.ParquetFile(stream, pre_buffer=False)
        about = file.metadata
        stored = sum(about.row_group(k).total_byte_size for k in range(about.num_row_groups))
        text.check_size(unpacked := max(stored, 4 * about.num_rows * about.num_columns), path)
        memory.need(4 * unpacked)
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
    return tables.from_frame(frame, str(path))


def read_stata(stream: IO[bytes], path: Path) -> Table:
    """A value that has a label is read as that label, as pandas reads it."""
    memory.need(4 * text.size(stream))
    try:
        with warnings.catch_warnings(action="ignore"):
            frame = pd.read_stata(stream)
    except (ValueError, struct.error, LookupError, OSError, StopIteration) as error:
        cause = " ".join(str(error).split())[:200]
        raise ValueError(
            f"{path} is damaged, or is Stata that pandas cannot read ({cause}); "
            "save it as CSV with Stata's export delimited"
        ) from None
    return tables.from_frame(frame, str(path))


def read_arff(blocks: Iterator[text.Block], size: int, path: Path) -> Table:
    memory.need(20 * size)
    numbered = (
        (number, line.strip())
        for first, block in blocks
        for number, line in enumerate(block.decode().split("\n"), first)
    )
    content = ((number, line) for number, line in numbered if line and line[0] != "%")
    names: list[str] = []
    nominal, zeros = [], []
    for number, line in content:
        if line.lower().startswith("@data"):
            break
        if attribute := _ATTRIBUTE.match(line):
            name, kind = attribute.groups()
            if kind.lower().startswith("relational"):
                raise ValueError(f"{path}, line {number}: {name} holds tables; flatten it in Weka")
            nominal += [len(names)] * kind.startswith("{")
            zeros.append(_cells(kind.strip("{}"))[0] if kind.startswith("{") else "0")
            names.append(_unquoted(name))
    lines, rows = [], []
    for number, line in content:
        row = _sparse(line, zeros) if line[0] == "{" else _cells(line)
        if len(row) < len(names) or any(row[len(names) :]):
            raise ValueError(f"{path}, line {number}: the row does not fit {len(names)} attributes")
        lines.append(number)
        rows.append(row)
    if not rows:
        raise ValueError(f"{path} is empty: no row follows @data")
    columns = [tables.from_cells([row[k] for row in rows]) for k in range(len(names))]
    return tables.named(names, columns, lines, str(path), nominal, unit="line")


def _cells(line: str, unquote: bool = True) -> list[str]:
    if not re.search("['\"%\t]", line):
        return line.split(",")
    line = re.sub(rf"({_QUOTED})|%.*|\s*(,)\s*", r"\1\2", line).strip()
    return [_unquoted(cell) if unquote else cell for cell in _ARFF_CELL.findall(line)]


def _sparse(line: str, zeros: list[str]) -> list[str]:
    """A row that lists only some positions and their values. Empty if it is faulty."""
    row = zeros.copy()
    for pair in filter(str.strip, _cells(line[1:].rpartition("}")[0], unquote=False)):
        at, _, value = pair.strip().partition(" ")
        if not at.isdecimal() or int(at) >= len(row) or not value:
            return []
        row[int(at)] = _unquoted(value)
    return row if line.endswith("}") else []


def _unquoted(cell: str) -> str:
    cell = cell.strip()
    return re.sub(r"\\(.)", r"\1", cell[1:-1]) if re.fullmatch(_QUOTED, cell) else cell
