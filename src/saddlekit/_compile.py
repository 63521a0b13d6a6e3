"""The decorators that turn a function into a Numba kernel, cached on disk if that is possible."""

import hashlib
import os
import re
import tempfile
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import numba
import platformdirs

Function = TypeVar("Function", bound=Callable[..., Any])

_PACKAGE = Path(__file__).parent
_IMPORT = re.compile(r"^from saddlekit([\w.]*) import (\([^)]*|.*)", re.MULTILINE)


def cache_folder() -> Path:
    """The user's cache for compiled kernels and downloaded data."""
    return Path(os.environ.get("SADDLEKIT_CACHE") or platformdirs.user_cache_dir("saddlekit"))


@cache
def _source(file: Path) -> tuple[bytes, frozenset[Path]]:
    """A file as this process first saw it, and the package's files that it imports from."""
    content = file.read_bytes()
    imported = set()
    for module, names in _IMPORT.findall(content.decode()):
        home = _PACKAGE.joinpath(*module.split("."))
        for name in re.findall(r"(\w+)(?: as \w+)?", re.sub("#.*", "", names)):
            places = home.with_suffix(".py"), home / f"{name}.py", home / name / "__init__.py"
            imported.add(next(filter(Path.is_file, places), home / "__init__.py"))
    return content, frozenset(imported)


def _digest(file: Path) -> str:
    """Of a file and all that it imports, whose kernels and constants its own may compile in."""
    reached = set[Path]()
    new = {file}
    while new:
        reached |= new
        new = {other for each in new for other in _source(each)[1]} - reached
    return hashlib.sha256(b"".join(_source(each)[0] for each in sorted(reached))).hexdigest()[:16]


@cache
def _kernel_folder(file: Path) -> Path | None:
    """A folder for this version of the code, since Numba watches only a kernel's own file."""
    chosen = Path(numba.config.CACHE_DIR or cache_folder() / "kernels")
    for root in (chosen, _PACKAGE / "__pycache__"):
        with suppress(OSError):
            (folder := root / _digest(file)).mkdir(parents=True, exist_ok=True)
            tempfile.TemporaryFile(dir=folder).close()
            return folder
    return None


def _compiled(function: Function, fastmath: set[str]) -> Function:
    folder = _kernel_folder(Path(function.__code__.co_filename))
    # Numba picks a function's cache folder as it is decorated.
    chosen = numba.config.CACHE_DIR
    numba.config.CACHE_DIR = str(folder)
    try:
        options = {"fastmath": fastmath, "error_model": "numpy", "no_cfunc_wrapper": True}
        return numba.njit(cache=bool(folder), nogil=True, **options)(function)
    finally:
        numba.config.CACHE_DIR = chosen


def kernel(function: Function) -> Function:
    """Compile with leave to reorder sums, so that they vectorise. NaN and inf still propagate."""
    return _compiled(function, {"reassoc", "contract"})


def ordered_kernel(function: Function) -> Function:
    """Compile arithmetic whose accuracy depends on the order in which it is written."""
    return _compiled(function, {"contract"})


def inlined(function: Function) -> Function:
    """Arithmetic that becomes part of each kernel that calls it, whose loop can then vectorise."""
    return numba.njit(inline="always")(function)
