"""`load_dataset`: from a name or a path to arrays."""

import hashlib
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from numbers import Real
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa

from saddlekit import _checks, _memory
from saddlekit.data import a9a, cells, features, formats, labels, libsvm, roles, text
from saddlekit.data.dataset import Dataset
from saddlekit.data.encoder import Encoder
from saddlekit.data.header import Hints
from saddlekit.data.roles import Name, Roles
from saddlekit.data.tables import TRUE_NUMBER, Table, spell

Missing = str | float | Iterable[str | float]


def load_dataset(
    source: str | os.PathLike[str],
    *,
    target: Name | None = None,
    group: Name | None = None,
    test_path: str | os.PathLike[str] | None = None,
    holdout: float = 0.0,
    seed: int = 0,
    categories: Sequence[Name] = (),
    ignore: Sequence[Name] = (),
    decimal: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    sources: Sequence[str] = a9a.SOURCES,
    weight: Name | None = None,
    task: str | None = None,
    header: bool | int | None = None,
    names: Sequence[str] | None = None,
    delimiter: str | None = None,
    dayfirst: bool | None = None,
    first_index: int | None = None,
    na_values: Missing | Mapping[Name, Missing] | None = None,
) -> Dataset:
    """Read "a9a", a LIBSVM file, or a table: delimited text, a workbook, Parquet, ARFF or Stata.

    The content decides the format, and the file may be compressed. A table's numbers keep their
    units, and its text is one-hot encoded, in terms that are learnt from the training rows alone.
    If a file is ambiguous, a warning or an error names the place and the argument that settles it.

    A column is given by its name or its position, which counts from 0, or from −1 at the end.

    Args:
        source: "a9a", or the path of a file.
        target: The table's column of labels.
        group: Its column of groups, which is a feature too.
        weight: Its column of weights, which is no feature. By default an ARFF file's own apply.
        task: "classification" or "regression". By default the target's values decide.
        header: Whether the table has one, or its row, counted from 0 without blank rows. Without
            one, the columns are named 0, 1 and so on. By default the first rows decide.
        names: A name for each column, in place of any header's.
        test_path: A second file, which is read in the terms of the first.
        holdout: Without a second file, the share of rows to test on, up to 0.9. It is stratified by
            class and group.
        seed: Seeds the choice of those rows.
        categories: Columns whose cells are categories, each just as it is written.
        ignore: Columns to leave out.
        na_values: More words or numbers that mean missing: a list, or a dict of one per column.
        decimal: The decimal mark, "." or ",". By default the cells decide.
        delimiter: The character between cells. By default the first rows decide.
        encoding: The text's encoding, such as "cp1252". By default it is detected.
        sheet: The workbook's sheet to read, if several could hold the table.
        dayfirst: Whether 01/02/2024 is in February, if no other date in its column shows that.
        first_index: 0 or 1, for LIBSVM. By default it is 1 unless the first file has a 0.
        sources: Where to look for a9a, in order: "local", "libsvm", "adult", a folder or a URL.

    Returns:
        A `Dataset` with `X`, `y`, `groups` and `weights`, each also with the suffix `_test`, and
            `task`, `classes`, `feature_names`, `name` and `checksum`.

    Raises:
        FileNotFoundError: If there is no such file, or no source has a9a.
        ValueError: If an argument is invalid, or the file is faulty, too large, or cannot be read
            without another argument.

    Examples:
        >>> import tempfile
        >>> from pathlib import Path
        >>> import saddlekit as sk
        >>> rows = ["age,town,paid", "31,ely,yes", "45,rye,no", "28,ely,no", "52,rye,yes"]
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     path = Path(folder, "loans.csv")
        ...     _ = path.write_text("\\n".join(rows))
        ...     data = sk.load_dataset(path, target="paid")
        >>> data.feature_names
        ['age', 'town=ely', 'town=rye']
        >>> data.y.tolist()
        ['yes', 'no', 'no', 'yes']
    """
    if source == "a9a":
        if test_path is not None:
            raise ValueError("test_path is for files; a9a has its own test part")
        paths = a9a.fetch(sources)
    else:
        paths = [Path(path).expanduser() for path in (source, test_path) if path is not None]

    holdout = _checks.number("holdout", holdout, high=0.9, closed=True)
    if len(paths) > 1:
        holdout = 0.0
    for name, value, allowed in [
        ("decimal", decimal, (".", ",")),
        ("dayfirst", dayfirst, (True, False)),
        ("first_index", first_index, (0, 1)),
    ]:
        if value not in (None, *allowed):
            raise ValueError(f"{name} must be {allowed[0]!r} or {allowed[1]!r}, got {value!r}")
    if task is not None:
        _checks.choice("task", task, labels.TASKS)

    names = names if names is None or isinstance(names, str) else list(map(str, names))
    categories, ignore = ([n] if isinstance(n, Name) else list(n) for n in (categories, ignore))
    as_text = [*categories, *ignore, *([] if group is None else [group])]
    label = None if target is None else str(target)
    hints = Hints(
        label,
        header,
        names,
        delimiter,
        encoding,
        sheet,
        decimal,
        as_text,
        _na_values_by_column(na_values),
    )

    digest = hashlib.sha256()
    with _memory.refusing(paths[0]):
        parts = [_read(paths[0], hints, digest)]
        if isinstance(table := parts[0], Table):
            for key in hints.na_values.keys() - {None}:
                table.choose(key, "na_values")
            missing = {n: hints.missing(table.positions, k) for k, n in enumerate(table.positions)}
            _null_missing(table, missing)
            table = replace(table, decimal=decimal or table.decimal)
            columns = roles.assign(table, target, group, weight, categories, ignore, decimal)
            # A second file may show another decimal mark.
            hints = replace(hints, target=columns.target, decimal=None)
            if not table.has_header and names is None:
                hints = replace(hints, header=False)
        elif target is not None or group or weight or categories or ignore or hints.na_values:
            raise ValueError(
                f"{paths[0]} is LIBSVM, which has no column names to choose from; leave out "
                "target, na_values and the other columns or, if it is a table, set header"
            )

        parts += [_read(path, hints, digest) for path in paths[1:]]
        if len({type(part) for part in parts}) > 1:
            raise ValueError(f"{paths[0]} and {paths[1]} must both be tables, or both LIBSVM")
        if isinstance(table, Table):
            for part in parts[1:]:
                _null_missing(part, missing)
            found = _from_tables(parts, columns, decimal, dayfirst, holdout, seed, task)
            # The encoder keeps the missing values, so that a model reads new rows alike.
            for feature in found["encoder"].columns:
                if own := missing[feature["name"]]:
                    feature["na_values"] = own
        else:
            found = _from_libsvm(parts, paths, first_index, holdout, seed, task)

    checksum = a9a.CHECKSUMS["a9a"] if source == "a9a" else digest.hexdigest()
    return Dataset(paths[0].name.partition(".")[0] or "file", checksum, **found)


def _na_values_by_column(na_values: Any) -> dict[Name | None, list[str]]:
    """Return `na_values` as text, under their column, or under None if they are for all."""
    found: dict[Name | None, list[str]] = {}
    for key, given in na_values.items() if isinstance(na_values, Mapping) else [(None, na_values)]:
        is_list = isinstance(given, Iterable) and not isinstance(given, str)
        if not is_list:
            given = [] if given is None else [given]
        for value in given:
            if not isinstance(value, str | Real):
                raise ValueError(f"na_values must hold words and numbers, got {value!r}")
            found.setdefault(key, []).append((spell(value) or "").strip(f" {TRUE_NUMBER}"))
    return found


def _null_missing(table: Table, missing: dict[str, list[str]]) -> None:
    """Make null, in place, the values that stand for a missing cell in each column."""
    for name, column in table.cells.items():
        if missing.get(name):
            table.cells[name] = cells.without_na_values(column, missing[name])


def _read(path: Path, hints: Hints, digest: Any) -> Any:
    """Return a file's table or LIBSVM rows, and add its unpacked bytes to the digest."""
    with _memory.refusing(path), text.opened(path) as stream:
        found = formats.read(stream, path, hints)
        for chunk in text.chunks(stream):
            digest.update(chunk)
    return found


def _from_libsvm(
    files: list[libsvm.Rows],
    paths: list[Path],
    first: int | None,
    holdout: float,
    seed: int,
    task: str | None,
) -> dict[str, Any]:
    """Return the fields of a Dataset, from a LIBSVM training file and any test file."""

    def place(part: int, row: int) -> str:
        return f"{paths[part]}, line {files[part].lines[row]}"

    X = libsvm.matrices(files, paths, first)
    y = [rows.labels for rows in files]
    classes = None
    task = task or labels.task_of(y[0], str(paths[0]))
    if task == "classification":
        y = labels.check(y, place, str(paths[0]))
        classes = np.unique(y[0])
        if len(classes) == 2:
            for part in y:
                part[:] = np.where(part == classes[1], np.int8(1), np.int8(-1))
    if holdout:
        test = labels.held_out(holdout, seed, np.zeros(len(y[0])) if classes is None else y[0])
        first = getattr(X[0], libsvm.FIRST_INDEX)
        X = [libsvm.counted_from(first, X[0][rows]) for rows in (~test, test)]
        y = [y[0][~test], y[0][test]]
    return _with_test_suffixes(X=X, y=y) | {"classes": classes, "task": task}


def _from_tables(
    parts: list[Table],
    columns: Roles,
    decimal: str | None,
    dayfirst: bool | None,
    holdout: float,
    seed: int,
    task: str | None,
) -> dict[str, Any]:
    """Return the fields of a Dataset, from a training table and any test table."""

    def place(part: int, row: int) -> str:
        return parts[part].place(row)

    target = columns.target
    # Labels and groups that are words are held as places among these names until the end.
    names = {}
    categorical = columns.categorical
    declared = parts[0].declared.get(target)
    as_written = target in categorical
    parts = [labels.labelled_rows(p, p.column(target, "target"), as_written) for p in parts]
    decimal = decimal or cells.decimal_mark(parts[0], columns.numeric)

    if columns.target_is_numeric or task == "regression":
        advice = (
            "mend it, list it under na_values or, for classes, list the column under categories"
        )
        y = [cells.numbers(part, target, decimal, advice).copy() for part in parts]
        for part, values in zip(parts, y, strict=True):
            if (odd := np.isnan(values)).any():
                where = part.place(odd.argmax())
                raise ValueError(
                    f"{where}: the label is a word, where the others are numbers; {advice}"
                )
        if not as_written:
            cells.warn_of_sentinels(parts[0], target, y[0])
    else:
        y, spelt = labels.as_names(parts, target, as_written)
        names["y"] = labels.with_booleans(spelt)
        # R writes NA for a missing value.
        if as_written and declared != "categories" and "NA" in spelt:
            parts[0].warn(target, "has the class 'NA'; if that is none, list it under na_values")

    if not task and declared == "numbers" and len(np.unique(y[0])) > 2:
        task = "regression"
    task = task or ("classification" if as_written else labels.task_of(y[0], parts[0].source))
    has_classes = task == "classification"
    if not has_classes:
        for part, values in zip(parts, y, strict=True):
            labels.warn_of_totals(values, part.place)

    found = {"y": labels.check(y, place, parts[0].source, names.get("y")) if has_classes else y}
    strata = [found["y"][0] if has_classes else np.zeros(len(y[0]))]
    if group := columns.group:
        for part in parts:
            labels.warn_of_blank_groups(part, part.column(group, "group"), group in categorical)
        found["groups"], names["groups"] = labels.as_names(parts, group, group in categorical)
        strata.append(found["groups"][0])
    if weight := columns.weight:
        found["weights"] = [labels.weights(p, p.column(weight, "weight"), decimal) for p in parts]
    elif parts[0].weights is not None:
        found["weights"] = [
            np.ones(len(p.lines)) if p.weights is None else p.weights for p in parts
        ]

    rows = [np.arange(len(y[0]))]
    if holdout:
        test = labels.held_out(holdout, seed, *strata)
        rows = [np.flatnonzero(~test), np.flatnonzero(test)]
        found = {name: [values[0][part] for part in rows] for name, values in found.items()}

    encoder, X = _encoded(parts, columns.kinds, decimal, dayfirst, rows)
    classes = np.unique(found["y"][0]) if has_classes else None
    if "y" in names:
        classes = np.sort(names["y"][classes])
    found |= {key: [spelt[codes] for codes in found[key]] for key, spelt in names.items()}
    return _with_test_suffixes(X=X, **found) | {
        "classes": classes,
        "encoder": encoder,
        "task": task,
    }


def _encoded(
    parts: list[Table], kinds: dict[str, str], decimal: str, dayfirst: bool | None, rows: list[Any]
) -> tuple[Encoder, list[Any]]:
    """Fit an encoder to the training rows, and return it with the matrix of each part.

    `rows` lists the first table's training rows, and then any that are held out.
    """
    table = parts[0]
    training = rows[0] if rows[1:] else slice(None)

    def fit(name: str) -> tuple[Any, list[str]]:
        """Return a column's feature or its fault, and its notices.

        Columns are fitted in parallel, so these are kept to be given in the columns' order.
        """
        notices: list[str] = []
        # The table gives the column up, since its text takes more room than its values.
        alone = replace(table, cells={name: table.cells.pop(name)}, listener=notices.append)
        try:
            return features.fit(alone, name, kinds[name], decimal, dayfirst, training), notices
        except ValueError as fault:
            return fault, notices

    fitted = []
    for found, notices in _memory.map_parts(fit, list(kinds), 100 * len(table.lines)):
        for notice in notices:
            text.notify(notice)
        if isinstance(found, ValueError):
            raise found
        if found:
            fitted.append(found)
    table.cells.clear()
    pa.default_memory_pool().release_unused()
    if not fitted:
        raise ValueError(f"{table.source} has no column to learn from, beside the target")

    encoder = Encoder([each[0] for each in fitted], decimal)
    values = [each[1] for each in fitted]
    dense = encoder.is_dense(len(table.lines))
    X = [encoder.matrix(values, part, dense) for part in rows]
    return encoder, X + [encoder.transform(part, None, dense) for part in parts[1:]]


def _with_test_suffixes(**parts: list[Any]) -> dict[str, Any]:
    """Return Dataset's fields by name, from the training and test part of each."""
    return {
        name + suffix: part
        for name, both in parts.items()
        for suffix, part in zip(("", "_test"), both, strict=False)
    }
