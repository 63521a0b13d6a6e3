"""saddlekit-init: write a small study into a folder, and set up git and DVC there."""

import os
import shlex
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

from saddlekit.experiment import console

_TEMPLATE = Path(__file__).resolve().parents[1] / "template"
# Under their own names, git and DVC would act on these files inside saddlekit's repository.
_RENAMED = {"gitignore": ".gitignore", "dvcignore": ".dvcignore", "pipeline.yaml": "dvc.yaml"}


def init(folder: Path) -> None:
    """Write the study into `folder`. A second call adds only what is missing."""
    if folder.exists() and not folder.is_dir():
        raise ValueError(f"{folder} is a file; name a folder")
    written = _write_template(folder)
    console.say(f"Wrote {len(written)} files to {folder}.")
    if shutil.which("git") is None:
        raise OSError("DVC needs git, which is not installed; install it, and run this again")

    is_new_repository = not _is_tracked_by_git(folder)
    if is_new_repository:
        _call(folder, "git", "init", "--quiet")
    has_dvc = _set_up_dvc(folder)
    if is_new_repository and written:
        _commit(folder, written)
    if has_dvc:
        console.say(f"Next: cd {shlex.quote(str(folder))} && dvc repro. README.md has the rest.")


def _write_template(folder: Path) -> list[str]:
    """Copy the template, and return the names of the files written. Nothing is overwritten."""
    written = []
    kept = []
    for source in sorted(_TEMPLATE.rglob("*")):
        if source.is_dir() or "__pycache__" in source.parts:
            continue
        name = source.relative_to(_TEMPLATE).as_posix()
        name = _RENAMED.get(name, name)
        target = folder / name
        if not os.path.lexists(target):
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_bytes(source.read_bytes())
            written.append(name)
        elif not (target.is_file() and target.read_bytes() == source.read_bytes()):
            kept.append(name)
    if kept:
        console.warn(
            f"kept your own {', '.join(kept)}; to see the template's, run this on an empty folder"
        )
    return written


def _is_tracked_by_git(folder: Path) -> bool:
    """Return whether the folder lies in a git repository that does not ignore it.

    A folder that an outer repository ignores needs a repository of its own.
    """
    is_inside = _succeeds(folder, "git", "rev-parse", "--show-toplevel")
    return is_inside and not _succeeds(folder, "git", "check-ignore", "--quiet", "dvc.yaml")


def _set_up_dvc(folder: Path) -> bool:
    """Initialise DVC unless the repository has it already, and return whether it is ready."""
    dvc = [sys.executable, "-m", "dvc"] if find_spec("dvc") else ["dvc"]
    if shutil.which(dvc[0]) is None:
        console.warn('DVC is not installed; pip install "saddlekit[pipeline]", and run this again')
        return False
    top = Path(_call(folder, "git", "rev-parse", "--show-toplevel")).resolve()
    here = folder.resolve()
    within = [place for place in (here, *here.parents) if place.is_relative_to(top)]
    if not any((place / ".dvc").is_dir() for place in within):
        _call(folder, *dvc, "init", "--quiet", *([] if here == top else ["--subdir"]))
        _call(folder, *dvc, "config", "core.analytics", "false")
    return True


def _commit(folder: Path, written: list[str]) -> None:
    """Make the first commit, which `dvc exp run` needs, without the user's earlier files."""
    own = [name for name in (".dvc/config", ".dvc/.gitignore") if (folder / name).exists()]
    _call(folder, "git", "add", "--force", "--", *written, *own)
    if not _succeeds(folder, "git", "commit", "--quiet", "--message", "Start the study"):
        console.warn(
            "git made no first commit, which dvc exp run needs; set user.name and user.email"
            " with git config, and then run git commit"
        )


def _succeeds(folder: Path, *command: str) -> bool:
    return _run(folder, command).returncode == 0


def _call(folder: Path, *command: str) -> str:
    """Run a program and return its output. If it fails, raise OSError with its own message."""
    done = _run(folder, command)
    if done.returncode:
        raise OSError(f"{shlex.join(command)} failed: {done.stderr.strip()}")
    return done.stdout.removesuffix("\n")


def _run(folder: Path, command: tuple[str, ...]) -> subprocess.CompletedProcess[str]:
    environment = os.environ | {"DVC_NO_ANALYTICS": "1"}
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
