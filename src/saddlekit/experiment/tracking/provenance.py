"""The code and packages that a run came from."""

import os
import platform
import subprocess
from contextlib import suppress
from functools import cache
from importlib.metadata import PackageNotFoundError, version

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


@cache
def versions() -> dict[str, str]:
    found = {"version.python": platform.python_version()}
    for package in _PACKAGES:
        with suppress(PackageNotFoundError):
            found[f"version.{package}"] = version(package)
    return found


def git_state() -> dict[str, str]:
    """The working folder's commit, if it is in a repository, and any DVC experiment's name."""
    try:
        commit, changes = _git("rev-parse", "HEAD"), _git("status", "--porcelain", "-uno")
    except (OSError, subprocess.CalledProcessError):
        return {}
    found = {"mlflow.source.git.commit": commit, "git.dirty": str(bool(changes)).lower()}
    return found | ({"dvc.experiment": name} if (name := os.environ.get("DVC_EXP_NAME")) else {})


def _git(*arguments: str) -> str:
    done = subprocess.run(["git", *arguments], capture_output=True, text=True, check=True)
    return done.stdout.strip()
