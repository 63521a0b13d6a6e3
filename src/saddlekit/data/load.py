"""`load_dataset`: from a name or a path to arrays."""

import hashlib
import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from saddlekit import _checks
from saddlekit.data import a9a, cells, labels, libsvm, tables, text
from saddlekit.data.dataset import Dataset
from saddlekit.data.encoder import Encoder
from saddlekit.data.tables import Table


def load_dataset(
    source: str | os.PathLike[str],
    *,
    target: str | int | None = None,
    group: str | None = None,
    test_path: str | os.PathLike[str] | None = None,
    holdout: float = 0.0,
    seed: int = 0,
    categories: Sequence[str] = (),
    ignore: Sequence[str] = (),
    decimal: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    sources: Sequence[str] = a9a.SOURCES,
    weight: str | None = None,
    task: str | None = None,
    header: bool | None = None,
) -> Dataset:
    """Read "a9a", or a LIBSVM, CSV, TSV, Parquet or xlsx file.

    Args:
        target, group: The table's columns of labels and of groups. The group is a feature too.
        weight: Its column of weights, which is no feature.
        task: "classification" or "regression". By default the target's values decide.
        header: False if the table has none. Its columns are then named 0, 1 and so on.
        test_path: A second file, which is read in the terms of the first.
        holdout: Without a second file, the share of rows to test on, drawn with `seed`.
        categories, ignore: Columns to read as text though they hold numbers, or to leave out.
        decimal, encoding, sheet: For a file that leaves its decimal mark, code page or sheet open.
        sources: Where to look for a9a, in order.
    """
    if source == "a9a":
        if test_path is not None:
            raise ValueError("test_path is for files; a9a has its own test part")
        paths = a9a.fetch(sources)
    else:
        paths = [Path(path).expanduser() for path in (source, test_path) if path is not None]
    holdout = _checks.number("holdout", holdout, high=0.9, closed=True) * (len(paths) == 1)
    if decimal not in (None, ".", ","):
        raise ValueError(f"decimal must be '.' or ',', got {decimal!r}")
    if task is not None:
        _checks.choice("task", task, labels.TASKS)
    contents = [text.read_bytes(path) for path in paths]
    target = None if target is None else str(target)
    files = zip(contents, paths, strict=True)
    parts = [_open(*file, target, encoding, sheet, header) for file in files]

    if len({type(part) for part in parts}) > 1:
        raise ValueError(f"{paths[0]} and {paths[1]} must both be tables, or both LIBSVM")
    if isinstance(parts[0], Table):
        columns = _Columns(parts[0], target, group, weight, categories, ignore)
        found = _from_tables(parts, columns, decimal, holdout, seed, task)
    elif target or group or weight or categories or ignore:
        raise ValueError(f"{paths[0]} is LIBSVM, which has no column names to choose from")
    else:
        found = _from_libsvm(parts, paths, holdout, seed, task)
    digest = hashlib.sha256(b"".join(contents)).hexdigest()
    checksum = a9a.CHECKSUMS["a9a"] if source == "a9a" else digest
    return Dataset(paths[0].name.partition(".")[0] or "file", checksum, **found)


def _open(
    content: bytes,
    path: Path,
    target: str | None,
    encoding: str | None,
    sheet: str | None,
    header: bool | None,
) -> Any:
    if content.startswith(b"PAR1"):
        return tables.read_parquet(content, path)
    if content.startswith(b"PK\x03\x04"):
        return tables.read_xlsx(content, path, target, sheet)
    if content.startswith((b"\xd0\xcf\x11\xe0", b"\x80", b"ARROW1")):
        raise ValueError(f"{path} is xls, Feather or a pickle; save it as xlsx, Parquet or CSV")
    decoded = text.decode(content, path, encoding)
    if not {".csv", ".tsv"} & set(map(str.lower, path.suffixes)) and libsvm.resembles(decoded):
        return libsvm.parse(decoded, path)
    if header is False:
        if not set(",;\t|") & set(decoded):
            decoded = "\n".join(",".join(line.split()) for line in decoded.split("\n"))
        first = decoded.lstrip().partition("\n")[0]
        mark = max(",;\t|", key=first.count)
        decoded = mark.join(map(str, range(first.count(mark) + 1))) + "\n" + decoded
    return tables.read_delimited(decoded, path, target)


def _from_libsvm(
    files: list[libsvm.Rows], paths: list[Path], holdout: float, seed: int, task: str | None
) -> dict[str, Any]:
    def place(part: int, row: int) -> str:
        return f"{paths[part]}, line {files[part].lines[row]}"

    X = libsvm.matrices(files, paths)
    y, classes = [rows.labels for rows in files], None
    task = task or labels.task_of(y[0], str(paths[0]))
    if task == "classification":
        y = labels.check(y, place, str(paths[0]))
        classes = np.unique(y[0])
        if len(classes) == 2:
            y = [np.where(part == classes[1], 1, -1) for part in y]
    if holdout:
        test = labels.held_out(holdout, seed, np.zeros(len(y[0])) if classes is None else y[0])
        X, y = [X[0][~test], X[0][test]], [y[0][~test], y[0][test]]
    return _named(X=X, y=y) | {"classes": classes, "task": task}


class _Columns:
    """What each of a table's columns is for, under its folded name."""

    def __init__(
        self,
        table: Table,
        target: str | None,
        group: str | None,
        weight: str | None,
        categories: Sequence[str],
        ignore: Sequence[str],
    ) -> None:
        def named(names: Sequence[str], role: str) -> set[str]:
            return {table.column(n, role) for n in ([names] if isinstance(names, str) else names)}

        self.target = table.column(target, "target")
        self.group = None if group is None else table.column(group, "group")
        words, unused = named(categories, "categories"), named(ignore, "ignore")
        self.weight = None if weight is None else table.column(weight, "weight")
        unused |= {self.weight} if self.weight else set()
        words |= set(table.cells.select_dtypes("category")) - {self.target}
        self.numeric = {
            name: name not in words and cells.is_numeric(table, name)
            for name in table.cells
            if name == self.target or name not in unused
        }


def _from_tables(
    parts: list[Table],
    columns: _Columns,
    decimal: str | None,
    holdout: float,
    seed: int,
    task: str | None,
) -> dict[str, Any]:
    def place(part: int, row: int) -> str:
        return parts[part].place(parts[part].cells.index[row])

    target, group, numeric = columns.target, columns.group, dict(columns.numeric)
    parts = [labels.labelled_rows(part, part.column(target, "target")) for part in parts]
    decimal = decimal or cells.decimal_mark(parts[0], [name for name in numeric if numeric[name]])
    if numeric.pop(target) or task == "regression":
        y = [cells.numbers(part, target, decimal).to_numpy() for part in parts]
    else:
        y = labels.with_booleans(labels.as_names(parts, target))
    task = task or labels.task_of(y[0], parts[0].source)
    has_classes = task == "classification"
    found = {"y": labels.check(y, place, parts[0].source) if has_classes else y}
    strata = [found["y"][0] if has_classes else np.zeros(len(y[0]))]
    if group is not None:
        found["groups"] = labels.as_names(parts, parts[-1].column(group, "group"))
        strata.append(found["groups"][0])
    if weight := columns.weight:
        found["weights"] = [labels.weights(p, p.column(weight, "weight"), decimal) for p in parts]
    if holdout:
        test = labels.held_out(holdout, seed, *strata)
        parts = [replace(parts[0], cells=parts[0].cells[rows]) for rows in (~test, test)]
        found = {name: [values[0][~test], values[0][test]] for name, values in found.items()}
    encoder = Encoder.fit(parts[0], numeric, decimal)
    # The first file's mark is settled. A second file may show another.
    marks = [decimal, decimal if holdout else None]
    X = [encoder.transform(part, mark) for part, mark in zip(parts, marks, strict=False)]
    classes = np.unique(found["y"][0]) if has_classes else None
    return _named(X=X, **found) | {"classes": classes, "encoder": encoder, "task": task}


def _named(**parts: list[Any]) -> dict[str, Any]:
    """Dataset's fields, from the training and test part of each."""
    return {
        name + suffix: part
        for name, both in parts.items()
        for suffix, part in zip(("", "_test"), both, strict=False)
    }
