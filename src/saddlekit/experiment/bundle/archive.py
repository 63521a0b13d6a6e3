"""A bundle's zip file: writing it, and refusing one that is damaged, too large or unsafe."""

import errno
import hashlib
import lzma
import re
import stat
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path, PurePosixPath, PureWindowsPath
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from saddlekit._files import atomic_write, sealed, unsealed

FORMAT = 1
MANIFEST = "bundle.json"
# These limits on the unpacked files keep a bundle from filling the receiver's disk. They were
# chosen by judgement, and tests/test_bundles.py checks that each is enforced.
MOST_BYTES = 2**30
MOST_FILES = 100_000

_CHUNK_BYTES = 2**20
# zipfile has an error of its own for each field of an archive that may be wrong.
_DAMAGE_ERRORS = (
    zipfile.BadZipFile,
    zlib.error,
    lzma.LZMAError,
    EOFError,
    RuntimeError,
    UnicodeError,
)


class Unpacked(NamedTuple):
    """The temporary folder that holds a bundle's files, and the content of its manifest."""

    folder: Path
    manifest: dict[str, Any]


def is_bundle(path: Path) -> bool:
    """Return whether a path is meant as a bundle, without checking its content.

    A .csv.zip file is not one. It is a table of histories, which pandas reads as it is.
    """
    if not path.is_file() or path.name.lower().endswith(".csv.zip"):
        return False
    return path.suffix.lower() == ".zip" or zipfile.is_zipfile(path)


def write(path: Path, files: Mapping[str, bytes | Path], about: Mapping[str, Any]) -> None:
    """Write a bundle, with a manifest that holds the SHA-256 digest of every file.

    Args:
        path: The zip file to write.
        files: The content of each file, or the path to read it from, by its path in the bundle.
        about: Further fields for the manifest.

    Raises:
        ValueError: If the bundle would be too large to be opened again.
    """
    sizes = [
        each.stat().st_size if isinstance(each, Path) else len(each) for each in files.values()
    ]
    _check_size(path, len(sizes) + 1, sum(sizes), "split the sweep")
    digests = {}
    with atomic_write(path) as stream, zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as zipped:
        for name, source in files.items():
            content = source.read_bytes() if isinstance(source, Path) else source
            digests[name] = hashlib.sha256(content).hexdigest()
            zipped.writestr(name, content)
        zipped.writestr(MANIFEST, sealed({"format": FORMAT, **about, "files": digests}, indent=2))


def manifest_of(path: Path) -> dict[str, Any] | None:
    """Return a bundle's manifest, or None if the file is not a sound bundle."""
    with suppress(ValueError), _opened(path) as zipped:
        return _manifest(path, zipped)[1]
    return None


@contextmanager
def unpacked(path: Path) -> Iterator[Unpacked]:
    """Unpack the files that the manifest lists into a temporary folder, and yield that.

    Raises:
        ValueError: If the bundle is damaged, too large or unsafe.
    """
    with TemporaryDirectory() as scratch:
        with _opened(path) as zipped:
            top, manifest = _manifest(path, zipped)
            members = {info.filename: info for info in zipped.infolist()}
            for name, digest in manifest["files"].items():
                check_path(path, name)
                if top + name not in members:
                    raise ValueError(f"{path} is damaged: it lacks {name}")
                if _extract(zipped, members[top + name], Path(scratch, name)) != digest:
                    raise ValueError(f"{path} is damaged: {name} is not as it was packed")
        yield Unpacked(Path(scratch).resolve(), manifest)


@contextmanager
def _opened(path: Path) -> Iterator[zipfile.ZipFile]:
    """Open a zip file, and check its sizes and paths before any member is read.

    zipfile never gives more of a member than its declared size, so those sizes can be trusted.
    """
    try:
        with zipfile.ZipFile(path) as zipped:
            members = zipped.infolist()
            total = sum(info.file_size for info in members)
            _check_size(path, len(members), total, "ask for it in several parts")
            for info in members:
                check_path(path, info.filename)
                # The upper 16 bits of the attributes hold the member's Unix mode.
                if stat.S_ISLNK(info.external_attr >> 16):
                    raise ValueError(f"{path} is refused: {info.filename!r} is a link")
            yield zipped
    except (*_DAMAGE_ERRORS, OSError) as error:
        if isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EACCES, errno.ENOENT):
            raise
        raise ValueError(f"{path} is damaged, or is no zip file: {error}") from None


def _check_size(path: Path, files: int, size: int, advice: str) -> None:
    if files > MOST_FILES or size > MOST_BYTES:
        raise ValueError(
            f"{path} is too large: it unpacks to {size / 2**20:,.0f} MiB in {files:,} files, and"
            f" the limits are {MOST_BYTES / 2**20:,.0f} MiB and {MOST_FILES:,} files; {advice}"
        )


def check_path(path: Path, name: str) -> None:
    """Raise ValueError if the `name` of a file in the bundle `path` could leave its folder.

    The name is read by Windows's rules, which allow more ways out, so one that passes is safe
    everywhere.
    """
    read = PureWindowsPath(name)
    if read.anchor or any(re.fullmatch(r"\.\.[. ]*", part) or ":" in part for part in read.parts):
        raise ValueError(f"{path} is refused: the path {name!r} leaves its folder")


def _manifest(path: Path, zipped: zipfile.ZipFile) -> tuple[str, dict[str, Any]]:
    """Return the folder in the zip file that holds the manifest, and the manifest's content.

    The folder is usually "", but zipping an unpacked bundle again adds one.
    """
    found = [name for name in zipped.namelist() if PurePosixPath(name).name == MANIFEST]
    if not found:
        raise ValueError(f"{path} is no bundle: it has no {MANIFEST}")
    name = min(found, key=len)
    try:
        manifest = unsealed(zipped.read(name))
    except ValueError as error:
        raise ValueError(f"{path} is damaged: {MANIFEST}: {error}") from None
    if manifest.get("format") != FORMAT:
        raise ValueError(
            f"{path} is in format {manifest.get('format')!r}, and this release reads format"
            f" {FORMAT}; upgrade saddlekit"
        )
    if not isinstance(manifest.get("files"), dict):
        raise ValueError(f"{path} is damaged: {MANIFEST} lists no files")
    return name.removesuffix(MANIFEST), manifest


def _extract(zipped: zipfile.ZipFile, member: zipfile.ZipInfo, target: Path) -> str:
    """Write the member as a plain file, and return its digest."""
    digest = hashlib.sha256()
    target.parent.mkdir(parents=True, exist_ok=True)
    with zipped.open(member) as source, target.open("wb") as stream:
        while chunk := source.read(_CHUNK_BYTES):
            digest.update(chunk)
            stream.write(chunk)
    return digest.hexdigest()
