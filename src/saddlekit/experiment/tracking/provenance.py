"""The code and packages that a run came from."""

import os
import platform
import re
import site
import subprocess
import sys
import sysconfig
from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import cache
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from saddlekit.experiment.config.paths import CONF, PACKAGE

_PACKAGES = [
    "saddlekit",
    "numpy",
    "scipy",
    "numba",
    "pandas",
    "scikit-learn",
    "torch",
    "hydra-core",
    "mlflow",
]
_SECRET_VARIABLE = re.compile(rb"""((?:TRACKING_URI|PASSWORD|TOKEN|SECRET|_KEY)\w*["']?\s*:).*""")
# In a checkout, these packages only start our commands.
_OUR_LAUNCHERS = ("src", "pipelines")


@cache
def versions() -> dict[str, str]:
    """Return the tags that give the versions of Python and of the main installed packages."""
    found = {"version.python": platform.python_version()}
    for package in _PACKAGES:
        with suppress(PackageNotFoundError):
            found[f"version.{package}"] = version(package)
    return found


def git_state(used: Iterable[Path] = ()) -> dict[str, str]:
    """Return the tags of the working folder's commit, if it has one, and of any DVC experiment.

    The run is dirty if a tracked file has changed, or if the commit lacks a file that it `used`.
    """
    try:
        commit = _git("rev-parse", "HEAD").strip()
        has_changes = bool(_git("status", "--porcelain", "--untracked-files=no"))
    except (OSError, subprocess.CalledProcessError):
        return {}
    paths = set(used)
    is_dirty = has_changes or (bool(paths) and not paths <= _tracked_files())
    found = {"mlflow.source.git.commit": commit, "git.dirty": str(is_dirty).lower()}
    return found | ({"dvc.experiment": name} if (name := os.environ.get("DVC_EXP_NAME")) else {})


def users_files(files: Mapping[str, Path]) -> dict[str, Path]:
    """Return those of the files that are no part of saddlekit.

    In a checkout of saddlekit, a file that git does not track counts as the user's.
    """
    tracked = _tracked_files()
    is_checkout = PACKAGE / "__init__.py" in tracked

    def is_ours(path: Path) -> bool:
        if not (path.is_relative_to(PACKAGE) or path.is_relative_to(CONF)):
            return False
        return path in tracked or not is_checkout

    return {name: path for name, path in files.items() if not is_ours(path)}


def content_to_keep(path: Path) -> bytes:
    """Return a file's bytes, with the values of secret variables removed if it is a config.

    A config may set variables through `hydra.job.env_set`, and no login is ever stored.
    """
    content = path.read_bytes()
    return _SECRET_VARIABLE.sub(rb"\1 null", content) if path.suffix == ".yaml" else content


def has_untracked_configs() -> bool:
    """Say whether the user has added a file to conf/ in a checkout of saddlekit."""
    return bool(users_files({str(path): path for path in CONF.rglob("*.yaml")}))


def imported_beside(targets: Iterable[str], folders: Iterable[str]) -> dict[str, Path]:
    """Return the source files of the targets' modules, and of all imported from beside them.

    Each is named by the path at which Python would find it. Installed packages are left out.
    """
    files = {}
    for name, module in list(sys.modules.items()):
        file = vars(module).get("__file__") if hasattr(module, "__dict__") else None
        if isinstance(file, str) and file.endswith(".py") and not _is_installed(Path(file)):
            package = "/__init__" if Path(file).name == "__init__.py" else ""
            files[name] = (f"{name.replace('.', '/')}{package}.py", Path(file).resolve())
    tops = {target.partition(".")[0] for target in targets}
    homes = {_import_root(*files[top]) for top in tops & files.keys() - {"saddlekit"}}
    homes = homes - {None} | {Path(folder).resolve() for folder in folders}
    return {
        relative: path
        for name, (relative, path) in files.items()
        if name.partition(".")[0] in tops
        or (_import_root(relative, path) in homes and name.partition(".")[0] not in _OUR_LAUNCHERS)
    }


def _import_root(relative: str, path: Path) -> Path | None:
    """Return the folder on the import path from which a module was loaded."""
    is_in_place = path.as_posix().endswith(f"/{relative}")
    return path.parents[relative.count("/")] if is_in_place else None


def _is_installed(path: Path) -> bool:
    return str(path).startswith(_library_folders())


@cache
def _library_folders() -> tuple[str, ...]:
    """Return the folders of the standard library and of installed packages, as path prefixes."""
    folders = [sysconfig.get_path("stdlib"), *site.getsitepackages(), site.getusersitepackages()]
    return tuple(f"{place}{os.sep}" for each in folders for place in (each, Path(each).resolve()))


def _tracked_files() -> set[Path]:
    """Return the files that git tracks in the working folder's repository, if there is one."""
    try:
        root = Path(_git("rev-parse", "--show-toplevel").rstrip("\n")).resolve()
        names = _git("-C", str(root), "ls-files", "-z").split("\0")
    except (OSError, subprocess.CalledProcessError):
        return set()
    return {root / name for name in names}


def _git(*arguments: str) -> str:
    return os.fsdecode(subprocess.run(["git", *arguments], capture_output=True, check=True).stdout)
