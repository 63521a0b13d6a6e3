"""From a file to its bytes and its text, however it was compressed and encoded."""

import bz2
import codecs
import gzip
import io
import lzma
import re
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

import numpy as np

from saddlekit import _memory

# A file may hold this many bytes once it is unpacked.
MAX_BYTES = 2**33
# Text is read in blocks of about this many bytes.
BLOCK = 2**22

# A block is the number of its first line, and whole lines in UTF-8.
Block = tuple[int, bytes]

_OPENERS: dict[bytes, Any] = {b"\x1f\x8b": gzip.open, b"BZh[1-9]": bz2.open, b"\xfd7zXZ": lzma.open}
_DAMAGE = (OSError, EOFError, lzma.LZMAError, zlib.error, zipfile.BadZipFile)
# These members of a zip, such as folders and documentation, are not taken for its table.
_BESIDE_A_TABLE = re.compile(
    r"/$|(^|/)(__macosx/|\.|readme|licen[cs]e|index$)|\.(names|md|pdf|docx?|html?)$", re.IGNORECASE
)
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}


class DataWarning(UserWarning):
    """A file was read, but in a way that its owner should know about."""


def notify(message: str) -> None:
    """Issue a DataWarning."""
    warnings.warn(message, DataWarning, stacklevel=2)


@contextmanager
def opened(path: Path) -> Iterator[IO[bytes]]:
    """Yield a file's content: from the disk or, if it is compressed, unpacked into memory."""
    if path.is_dir():
        raise ValueError(f"{path} is a folder; name one file")
    if not path.is_file():
        raise FileNotFoundError(f"there is no file {path}")
    check_size(path.stat().st_size, path)
    with path.open("rb") as file:
        stream: IO[bytes] = file
        try:
            # A zip may hold a compressed file, so it is unpacked twice.
            for _ in range(2):
                stream = _unpacked(stream, path)
        except _DAMAGE as error:
            raise ValueError(f"{path} is damaged or cut short: {error}") from None
        yield stream


def check_size(size: int, path: Path) -> None:
    if size > MAX_BYTES:
        raise ValueError(f"{path} holds over {MAX_BYTES:,} bytes, which is the limit")


def size(stream: IO[bytes]) -> int:
    at = stream.tell()
    end = stream.seek(0, io.SEEK_END)
    stream.seek(at)
    return end


def head(stream: IO[bytes], count: int = 1024) -> bytes:
    """Return a stream's first bytes, and leave it at its start."""
    stream.seek(0)
    found = stream.read(count)
    stream.seek(0)
    return found


def chunks(stream: IO[bytes]) -> Iterator[bytes]:
    stream.seek(0)
    while chunk := stream.read(BLOCK // 4):
        yield chunk


def _unpacked(stream: IO[bytes], path: Path) -> IO[bytes]:
    """Undo one layer of compression, or return the stream itself if it has none."""
    start = head(stream)
    opener = next((o for magic, o in _OPENERS.items() if re.match(magic, start)), None)
    packed = _only_member(stream, path) if start.startswith(b"PK\x03\x04") else None
    if opener:
        packed = opener(stream)
    if not packed:
        return stream

    content = io.BytesIO()
    for chunk in chunks(packed):
        content.write(chunk)
        check_size(content.tell(), path)
        # Parsing the content will take as much memory again.
        _memory.need(content.tell())
    return content


def _only_member(stream: IO[bytes], path: Path) -> IO[bytes] | None:
    """Open the one table in a zip, or return None if the zip is itself a document."""
    archive = zipfile.ZipFile(stream)
    names = archive.namelist()
    if {"[Content_Types].xml", "mimetype"} & set(names) or all(n.endswith(".npy") for n in names):
        return None
    tables = [name for name in names if not _BESIDE_A_TABLE.search(name)] or names
    plainly = [name for name in tables if not name.lower().endswith((".txt", ".json", ".png"))]
    if len(plainly) == 1 < len(tables):
        notify(f"{path} is a zip of {len(tables)} files, of which only {plainly[0]} is read")
        tables = plainly
    if len(tables) > 1:
        listed = ", ".join(tables[:10])
        raise ValueError(f"{path} is a zip of {len(tables)} files; unzip it and name one: {listed}")
    check_size(unpacked := archive.getinfo(tables[0]).file_size, path)
    _memory.need(2 * unpacked)
    try:
        return archive.open(tables[0])
    except RuntimeError:
        raise ValueError(f"{path} has a password or an unusual compression; unzip it") from None


def encoding_of(stream: IO[bytes], path: Path, given: str | None = None) -> str:
    """Return an encoding in which the whole file can be read.

    A byte-order mark decides first, then `given`, and then the zero bytes of UTF-16. Otherwise it
    is UTF-8 or, with a warning, Windows-1252.
    """
    start = head(stream, 400)
    known = next(
        (name for mark, name in _BYTE_ORDER_MARKS.items() if start.startswith(mark)), given
    )
    for at, name in enumerate(["utf-16-be", "utf-16-le"]):
        if not known and start[at::2].count(0) > len(start) / 4 + 4 * start[1 - at :: 2].count(0):
            known = name
    if not known and b"\0" in start:
        raise _binary_data_error(path, start.count(b"\n", 0, start.index(0)) + 1)

    try:
        line = _undecodable(stream, known or "utf-8")
    except LookupError:
        raise ValueError(f"encoding must be a name such as cp1252, got {given!r}") from None
    if line is None:
        return known or "utf-8"
    if known:
        raise ValueError(f"{path}, line {line}: the text is not {known}; set encoding")
    if _undecodable(stream, "cp1252"):
        raise ValueError(f"{path}, line {line}: unknown text encoding; set encoding")
    notify(f"{path}, line {line}: not UTF-8, so read as Windows-1252; else set encoding")
    return "cp1252"


def _undecodable(stream: IO[bytes], encoding: str) -> int | None:
    """Return the first line that is not in this encoding, or None if all are."""
    # This raises LookupError for a codec that is not for text.
    "".encode(encoding)
    decoder = codecs.getincrementaldecoder(encoding)()
    line = 1
    try:
        for chunk in chunks(stream):
            if encoding != "utf-8" or decoder.getstate()[0] or not chunk.isascii():
                decoder.decode(chunk)
        decoder.decode(b"", final=True)
    except UnicodeError as error:
        left = stream.tell() - len(getattr(error, "object", b"")) + getattr(error, "start", 0)
        for chunk in chunks(stream):
            line = line + chunk.count(b"\n", 0, max(0, left))
            left = left - len(chunk)
        return line
    return None


def blocks(stream: IO[bytes], path: Path, encoding: str, count: int = 0) -> Iterator[Block]:
    """Yield the text, about `count` letters at a time, with "\\n" at the end of every line."""
    stream.seek(0)
    reader = io.TextIOWrapper(stream, encoding, newline="")
    line = 1
    # UTF-8 needs no decoding, unless its lines end in a way that only `reader` knows.
    source: Any = stream if encoding == "utf-8" and b"\n" in head(stream, 2**16) else reader
    try:
        while block := source.read(count or BLOCK) + source.readline():
            block = block.encode() if source is reader else block
            if b"\xef" in block or b"\x1a" in block:
                block = block.replace(codecs.BOM_UTF8, b"").replace(b"\x1a", b"")
            if b"\r" in block:
                block = block.replace(b"\r\n", b"\n")
            # Old Macs end a line with a return alone, and a second conversion doubles the return.
            if b"\r" in block:
                block = block.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
            if b"\0" in block:
                raise _binary_data_error(path, line + block.count(b"\n", 0, block.index(0)))
            block += b"" if block.endswith(b"\n") else b"\n"
            yield line, block
            line += tally(block, "\n")
    finally:
        if not stream.closed:
            # The reader would otherwise close the stream.
            reader.detach()


def tally(content: bytes, letter: str) -> int:
    """Count a letter, several times as fast as `bytes.count` does."""
    return int(np.count_nonzero(np.frombuffer(content, np.uint8) == ord(letter)))


def read_text(path: Path) -> str:
    """Return a file's whole text, unpacked and decoded."""
    with opened(path) as stream:
        found = b"".join(block for _, block in blocks(stream, path, encoding_of(stream, path)))
    if not found.strip():
        raise ValueError(f"{path} is empty")
    return found.decode()


def _binary_data_error(path: Path, line: int) -> ValueError:
    return ValueError(
        f"{path}, line {line}: binary data, in no format that saddlekit knows; "
        "save it as CSV or Parquet"
    )
