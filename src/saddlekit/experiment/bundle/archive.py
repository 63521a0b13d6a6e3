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
MOST_BYTES = 2**30  # The files may hold this much once they are unpacked.
MOST_FILES = 100_000

_CHUNK = 2**20
# zipfile has an error of its own for each field of an archive that may be wrong.
_DAMAGE = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, RuntimeError, UnicodeError)


class Unpacked(NamedTuple):
    folder: Path
    manifest: dict[str, Any]


def is_bundle(path: Path) -> bool:
    """A zipped CSV file is a table of histories, which pandas reads as it is."""
    if not path.is_file() or path.name.lower().endswith(".csv.zip"):
        return False
    return path.suffix.lower() == ".zip" or zipfile.is_zipfile(path)


def write(path: Path, files: Mapping[str, bytes | Path], about: Mapping[str, Any]) -> None:
    """`files` are by their paths in the bundle, and `about` goes into its manifest."""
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
    """None if the file is no sound bundle."""
    with suppress(ValueError), _opened(path) as zipped:
        return _manifest(path, zipped)[1]
    return None


@contextmanager
def unpacked(path: Path) -> Iterator[Unpacked]:
    """The files that the manifest lists, in a temporary folder. Raises ValueError for any fault."""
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
    """Sizes and paths are checked before anything is read.

    zipfile never gives more of a member than its declared size, so those sizes can be trusted.
    """
    try:
        with zipfile.ZipFile(path) as zipped:
            members = zipped.infolist()
            total = sum(info.file_size for info in members)
            _check_size(path, len(members), total, "ask for it in several parts")
            for info in members:
                check_path(path, info.filename)
                if stat.S_ISLNK(info.external_attr >> 16):
                    raise ValueError(f"{path} is refused: {info.filename!r} is a link")
            yield zipped
    except (*_DAMAGE, OSError) as error:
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
    """Windows's reading of a path is the wider one, so a path that passes is safe everywhere."""
    read = PureWindowsPath(name)
    if read.anchor or any(re.fullmatch(r"\.\.[. ]*", part) or ":" in part for part in read.parts):
        raise ValueError(f"{path} is refused: the path {name!r} leaves its folder")


def _manifest(path: Path, zipped: zipfile.ZipFile) -> tuple[str, dict[str, Any]]:
    """The folder that holds it, and its content. Zipping an unpacked bundle adds such a folder."""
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
        while chunk := source.read(_CHUNK):
            digest.update(chunk)
            stream.write(chunk)
    return digest.hexdigest()
