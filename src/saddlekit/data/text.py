"""From a file to its bytes and its text, however it was compressed and encoded."""

import bz2
import codecs
import gzip
import lzma
import warnings
import zlib
from pathlib import Path
from typing import Any

MAX_BYTES = 2**31

_OPENERS: dict[bytes, Any] = {b"\x1f\x8b": gzip.open, b"BZh": bz2.open, b"\xfd7zXZ": lzma.open}
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}


class DataWarning(UserWarning):
    """A file was read, but in a way that its owner should know about."""


def notify(message: str) -> None:
    warnings.warn(message, DataWarning, stacklevel=2)


def read_bytes(path: Path) -> bytes:
    if path.is_dir():
        raise ValueError(f"{path} is a folder; name one file")
    if not path.is_file():
        raise FileNotFoundError(f"there is no file {path}")
    too_large = ValueError(f"{path} holds over {MAX_BYTES:,} bytes, which is the limit")
    if path.stat().st_size > MAX_BYTES:
        raise too_large
    with path.open("rb") as stream:
        head = stream.read(8)
    opener = next((o for magic, o in _OPENERS.items() if head.startswith(magic)), open)
    try:
        with opener(path, "rb") as stream:
            content = stream.read(MAX_BYTES + 1)
    except (OSError, EOFError, lzma.LZMAError, zlib.error) as error:
        raise ValueError(f"{path} is damaged or cut short: {error}") from None
    if len(content) > MAX_BYTES:
        raise too_large
    return content


def read_text(path: Path) -> str:
    return decode(read_bytes(path), path)


def decode(content: bytes, path: Path, encoding: str | None = None) -> str:
    """The text, with "\\n" for every kind of line end."""
    known = next((name for mark, name in _MARKS.items() if content.startswith(mark)), encoding)
    for start, name in enumerate(["utf-16-be", "utf-16-le"]):
        if not known and content[start:400:2].count(0) > len(content[:400]) / 4:
            known = name
    try:
        text = content.decode(known or "utf-8")
    except LookupError:
        raise ValueError(f"encoding must be a name such as cp1252, got {encoding!r}") from None
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        if known:
            raise ValueError(f"{path}, line {line}: the text is not {known}") from None
        text = content.decode("cp1252", errors="surrogateescape")
        if any(0xDC80 <= ord(letter) <= 0xDCFF for letter in set(text)):
            raise ValueError(f"{path}, line {line}: unknown text encoding; set encoding") from None
        notify(f"{path}, line {line}: not UTF-8, so read as Windows-1252; else set encoding")
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise ValueError(f"{path}, line {line}: binary data, so not LIBSVM, CSV, Parquet or xlsx")
    text = text.replace("\ufeff", "").replace("\r\r\n", "\n").replace("\r\n", "\n")
    if not text.strip():
        raise ValueError(f"{path} is empty")
    return text.replace("\r", "\n").rstrip("\x1a")
