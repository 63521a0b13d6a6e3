"""Noticing that code or a config was saved while a stage ran.

DVC hashes a stage's deps once it has run, so it would record the new file as the one that was used
(dvc#11058). A stage fails instead, and DVC then records nothing.
"""

import hashlib
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

Snapshot = dict[str, str]

_WATCHED = [
    "src/**/*.py",
    "pipelines/**/*.py",
    "pipelines/**/*.md",
    "conf/**/*.yaml",
    "params.yaml",
]


def snapshot() -> Snapshot:
    """Return a digest of each file that a stage may read, by its path."""
    paths = sorted(path for pattern in _WATCHED for path in Path().glob(pattern) if path.is_file())
    return {path.as_posix(): hashlib.sha256(path.read_bytes()).hexdigest()[:16] for path in paths}


def changed_since(before: Snapshot) -> list[str]:
    """Return the paths of the files that were changed, added or removed since a snapshot."""
    now = snapshot()
    return sorted(name for name in before | now if before.get(name) != now.get(name))


def refuse(changed: list[str], when: str) -> None:
    """Exit with an error that names the changed files, if there are any."""
    if changed:
        sys.exit(f"error: {', '.join(changed)} changed {when}; run dvc repro again")


@contextmanager
def unchanged(except_under: str | None = None) -> Iterator[None]:
    """Exit with an error if a watched file outside `except_under` changes during the block."""
    before = snapshot()
    yield
    changed = changed_since(before)
    if except_under:
        changed = [name for name in changed if not Path(name).is_relative_to(except_under)]
    refuse(changed, "while this stage ran")
