"""Telling a file's format by its content, and handing it to the reader for that."""

import re
from functools import partial
from pathlib import Path
from typing import IO

from saddlekit.data import delimited, libsvm, text, typed, workbooks
from saddlekit.data.header import Hints
from saddlekit.data.tables import Table

_WORKBOOK = rb"PK\x03\x04|\xd0\xcf\x11\xe0"
_STATA = rb"<stata_dta>|[\x66-\x73][\x01\x02]\x01"
_BY_PANDAS = "convert it with pandas.{}(…).to_csv(…)".format
_UNPACK = "unpack it, and name the table"
_EXPORT = "save the table in it as CSV"
# Each format that is not read is listed with how it begins, its name, and advice for the user.
_UNREAD_FORMATS = [
    (rb"\x80[\x02-\x05]", "a pickle", "if you trust it, " + _BY_PANDAS("read_pickle")),
    (rb"ARROW1\x00|FEA1\x00|\xff{4}", "Feather or Arrow", _BY_PANDAS("read_feather")),
    (rb"ORC[\x00-\x1f].*\x00", "ORC", _BY_PANDAS("read_orc")),
    (rb"Obj\x01", "Avro", _EXPORT),
    (rb"\$FL[23]", "SPSS", _BY_PANDAS("read_spss")),
    (rb"\x00{12}\xc2\xea\x81\x60|HEADER RECORD\*{7}", "SAS", _BY_PANDAS("read_sas")),
    (rb"MATLAB \d\.\d MAT", "a MATLAB file", "save the table with MATLAB's writetable"),
    (rb"\x89HDF", "HDF5", _BY_PANDAS("read_hdf")),
    (rb"SQLite format", "an SQLite database", _BY_PANDAS("read_sql")),
    (rb"RD[XA]\d\n|X\n\x00\x00\x00", "R data", "save the table with R's write.csv"),
    (rb"\x93NUMPY|PK\x03\x04.{26}[^\x00]*\.npy", "NumPy data", "save it with numpy.savetxt"),
    (rb"PK\x03\x04.*(word/|ppt/|opendocument\.(text|pres))", "a document", _EXPORT),
    (rb"%PDF", "a PDF", _EXPORT),
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a", "an image", _EXPORT),
    (rb".{257}ustar[\x00 ]", "a tar archive", _UNPACK),
    (rb"\x28\xb5\x2f\xfd", "compressed with Zstandard", _UNPACK),
    (rb"\x04\x22\x4d\x18", "compressed with LZ4", _UNPACK),
    (rb"7z\xbc\xaf", "a 7z archive", _UNPACK),
    (rb"Rar!\x1a", "a RAR archive", _UNPACK),
    (rb"PK\x05\x06", "an empty zip", "name a table"),
]
# These are recognised in the same way, once the text is decoded.
_UNREAD_TEXT_FORMATS = [
    (rb'\s*(\{\s*"|\[\s*(\{|\[\s*[-"0-9]))', "JSON", _BY_PANDAS("read_json")),
    (rb"(?i)\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|table)", "HTML", _BY_PANDAS("read_html")),
    (rb"\s*<(\?xml|\w+[^<>,;]*>\s*<.*(</|/>))", "XML", _BY_PANDAS("read_xml")),
    (rb"%%MatrixMarket", "Matrix Market", "read it with scipy.io.mmread"),
    (rb"version \S*git-lfs", "a Git LFS pointer", "fetch the file with git lfs pull"),
]


def read(stream: IO[bytes], path: Path, hints: Hints) -> Table | libsvm.Rows:
    """Read a file with the reader that its first bytes call for."""
    start = text.head(stream)
    _refuse(_UNREAD_FORMATS, start, path)
    if re.match(_WORKBOOK, start):
        return workbooks.read(stream, path, hints)
    if re.match(rb"PAR1[^\t -~]", start):
        return typed.read_parquet(stream, path, hints)
    if re.match(_STATA, start):
        return typed.read_stata(stream, path, hints)

    encoding = text.encoding_of(stream, path, hints.encoding)
    size = text.size(stream)
    blocks = partial(text.blocks, stream, path, encoding)
    _, start = next(blocks(2**18), (1, b""))
    if not start.strip():
        raise ValueError(f"{path} is empty")
    _refuse(_UNREAD_TEXT_FORMATS, start, path)
    if re.match(rb"(?i)(\s*+%[^\n]*+)*+\s*@relation\s", start):
        return typed.read_arff(blocks(), size, path, hints)
    has_target = hints.target is not None
    suffixes = set(map(str.lower, path.suffixes))
    is_table = hints.header is not None or hints.names or {".csv", ".tsv"} & suffixes
    if not (has_target and is_table) and libsvm.resembles(start.decode(), has_target):
        return libsvm.read(stream, path, encoding)
    return delimited.read(blocks, size, path, hints)


def _refuse(formats: list[tuple[bytes, str, str]], start: bytes, path: Path) -> None:
    """Raise ValueError, with advice, if the file begins as one of these formats does."""
    for pattern, name, advice in formats:
        if re.match(pattern, start, re.DOTALL):
            raise ValueError(f"{path} is {name}, which saddlekit does not read; {advice}")
