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
# This matches a top-level import from the package, and captures its module and its names.
_IMPORT = re.compile(r"^from saddlekit([\w.]*) import (\([^)]*|.*)", re.MULTILINE)


def cache_folder() -> Path:
    """Return the user's cache folder for compiled kernels and downloaded data."""
    return Path(os.environ.get("SADDLEKIT_CACHE") or platformdirs.user_cache_dir("saddlekit"))


@cache
def _source(file: Path) -> tuple[bytes, frozenset[Path]]:
    """Return a file's content as this process first saw it, and the package files it imports."""
    content = file.read_bytes()
    imported = set()
    for module, names in _IMPORT.findall(content.decode()):
        home = _PACKAGE.joinpath(*module.split("."))
        for name in re.findall(r"(\w+)(?: as \w+)?", re.sub("#.*", "", names)):
            places = home.with_suffix(".py"), home / f"{name}.py", home / name / "__init__.py"
            imported.add(next(filter(Path.is_file, places), home / "__init__.py"))
    return content, frozenset(imported)


def _digest(file: Path) -> str:
    """Hash a file together with all that it imports from the package, directly or not.

    A kernel may compile in the kernels and constants of any of those files.
    """
    reached = set[Path]()
    new = {file}
    while new:
        reached |= new
        new = {other for each in new for other in _source(each)[1]} - reached
    return hashlib.sha256(b"".join(_source(each)[0] for each in sorted(reached))).hexdigest()[:16]


@cache
def _kernel_folder(file: Path) -> Path | None:
    """Return a writable cache folder for this version of a file, or None if there is none.

    Each version needs its own folder, since Numba notices changes only in a kernel's own file.
    """
    chosen = Path(numba.config.CACHE_DIR or cache_folder() / "kernels")
    for root in (chosen, _PACKAGE / "__pycache__"):
        with suppress(OSError):
            (folder := root / _digest(file)).mkdir(parents=True, exist_ok=True)
            tempfile.TemporaryFile(dir=folder).close()
            return folder
    return None


def _compiled(function: Function, fastmath: set[str]) -> Function:
    """Wrap a function as a Numba kernel that releases the GIL, with these fast-math flags."""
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
    """Compile a function whose sums may be reordered, so that they vectorise.

    NaN and inf still propagate.
    """
    return _compiled(function, {"reassoc", "contract"})


def ordered_kernel(function: Function) -> Function:
    """Compile arithmetic whose accuracy depends on the order in which it is written."""
    return _compiled(function, {"contract"})


def inlined(function: Function) -> Function:
    """Compile arithmetic into each kernel that calls it, whose loop can then vectorise."""
    return numba.njit(inline="always")(function)
