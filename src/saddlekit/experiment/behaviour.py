"""Whether a stored run still holds under today's code.

By default it holds only while saddlekit's source is unchanged. A pipeline can do better: it runs
one seed of each curve, writes what it saw to a file, and names that file as `sweep.behaviour`. A
stored run then holds for as long as its curve's entry in the file is the same.
"""

import hashlib
import json
from functools import cache
from pathlib import Path

import saddlekit
from saddlekit.experiment.spec import Case, Spec, digest


def key_of_runs(spec: Spec) -> str:
    """Return the key of a curve's entry in the behaviour file.

    A contestant's tuned runs and its untuned runs have one entry each.
    """
    return digest(spec.case, spec.variant, spec.is_contest and bool(spec.settings))


def key_of_reference(case: Case) -> str:
    """Return the key of the entry for a problem's reference solve, whatever the budget."""
    return digest(case.problem, case.data, case.start_scale)


def version(file: Path | None, key: str) -> object:
    """Return the value that must be unchanged for a stored result to be reused.

    It is the entry under `key` in the behaviour file. If there is no file or no such entry, it is a
    digest of saddlekit's source.
    """
    entry = _entries(file.resolve(), file.stat().st_mtime_ns).get(key) if file else None
    return entry or _source_digest()


@cache
def _entries(file: Path, _modified_ns: int) -> dict[str, object]:
    """Read a behaviour file. Its modification time is passed only to renew the cache."""
    try:
        return dict(json.loads(file.read_bytes())["seen"])
    except (ValueError, KeyError, TypeError):
        raise ValueError(f"sweep.behaviour: {file} is damaged, or has no key `seen`") from None


@cache
def _source_digest() -> str:
    files = sorted(Path(saddlekit.__file__).parent.rglob("*.py"))
    return hashlib.sha256(b"".join(path.read_bytes() for path in files)).hexdigest()
