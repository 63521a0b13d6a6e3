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
    """The entry for a curve's runs. A contest's tuned and untuned runs have one each."""
    return digest(spec.case, spec.variant, spec.is_contest and bool(spec.settings))


def key_of_reference(case: Case) -> str:
    """The entry for a problem's reference solve, which is the same for every budget."""
    return digest(case.problem, case.data, case.start_scale)


def version(file: Path | None, key: str) -> object:
    """What must be the same now as when a result was stored. It is the source, for a new key."""
    entry = _entries(file.resolve(), file.stat().st_mtime_ns).get(key) if file else None
    return entry or _source_digest()


@cache
def _entries(file: Path, _changed: int) -> dict[str, object]:
    try:
        return dict(json.loads(file.read_bytes())["seen"])
    except (ValueError, KeyError, TypeError):
        raise ValueError(f"sweep.behaviour: {file} is damaged, or has no key `seen`") from None


@cache
def _source_digest() -> str:
    files = sorted(Path(saddlekit.__file__).parent.rglob("*.py"))
    return hashlib.sha256(b"".join(path.read_bytes() for path in files)).hexdigest()
