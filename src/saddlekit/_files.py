"""Writing a file so that no reader ever sees half of it, and noticing damage since."""

import hashlib
import json
import os
import uuid
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO


@contextmanager
def atomic_write(path: Path) -> Iterator[BinaryIO]:
    """Yield a stream whose content replaces `path` once it is complete and on disk."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{uuid.uuid4().hex[:8]}.partial")
    try:
        with partial.open("wb") as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def write_bytes(path: Path, content: bytes) -> None:
    """Replace the file's content atomically."""
    with atomic_write(path) as stream:
        stream.write(content)


def read_arrays(stream: BinaryIO) -> dict[str, Any]:
    """Read every array of an .npz file, and raise ValueError for any damage."""
    # NumPy is imported here so that a command's --help need not wait for it.
    import numpy as np

    try:
        # NumPy skips the checksum of a member whose damaged header makes it stop short.
        if zipfile.ZipFile(stream).testzip() is None:
            stream.seek(0)
            return dict(np.load(stream, allow_pickle=False))
    except MemoryError:
        raise
    except Exception as error:  # zipfile raises another type for each field that may be wrong.
        raise ValueError(str(error)) from None
    raise ValueError("a checksum is wrong")


def sealed(content: dict[str, Any], indent: int | None = None) -> str:
    """Return the content as JSON with a checksum, which stays valid if the text is reformatted."""
    content = json.loads(json.dumps(content, default=repr))
    return json.dumps(content | {"checksum": _checksum(content)}, indent=indent)


def unsealed(text: bytes) -> dict[str, Any]:
    """Parse the JSON that `sealed` wrote, and raise ValueError for any damage.

    A missing checksum is accepted, since releases 0.1.0 and 0.2.0 wrote none.
    """
    if not isinstance(content := json.loads(text), dict):
        raise ValueError("it is no JSON object")
    if content.pop("checksum", None) not in (None, _checksum(content)):
        raise ValueError("its checksum is wrong")
    return content


def _checksum(content: dict[str, Any]) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:16]
