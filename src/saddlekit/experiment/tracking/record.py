"""A run's folder on local disk. It is complete before MLflow sees it, so it can be logged later."""

import hashlib
import itertools
import json
import re
import time
import uuid
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import yaml

from saddlekit._files import atomic_write, write_bytes
from saddlekit.experiment.config.build import LATER_KEYS
from saddlekit.experiment.config.paths import RUNS
from saddlekit.experiment.tracking.address import Address
from saddlekit.run.result import Result

FORMAT = 2
_SOLUTION_FORMAT = 1
RECORD = "record.json"
CHECKPOINT = "checkpoint.npz"
UNENDED = ("waiting", "running")

_NO_EFFECT = ("resume", "checkpoint_every", "sweep")


@dataclass
class Record:
    name: str
    study: str
    parameters: dict[str, Any]
    tags: dict[str, str]
    status: str = "waiting"  # then "running", and then a Result's status
    message: str = ""
    metrics: dict[str, float] = field(default_factory=dict)
    started: float = field(default_factory=time.time)
    uri: str | None = None
    run_id: str | None = None
    parent_id: str | None = None
    children: list[str] = field(default_factory=list)  # the folders of a sweep's runs
    logged: bool = False
    # Made before the run, so that whoever takes it up finds the same one in MLflow.
    key: str = field(default_factory=lambda: uuid.uuid4().hex[:16])
    ended: float | None = None
    complete: bool = False  # the solver ended by itself and all is stored, so nothing is left to do
    routes: dict[str, str] = field(default_factory=dict)  # to its curves in the UI, by title
    panels: list[list[str]] = field(default_factory=list)  # a sweep's studies and their problems
    summary: str = ""  # a sweep's table, in Markdown
    format: int = FORMAT

    def start(self) -> None:
        if self.status == "waiting":
            self.started = time.time()
        self.status, self.message, self.ended, self.logged = "running", "", None, False

    def end(self, status: str, message: str) -> None:
        self.status, self.message, self.ended = status, message, time.time()

    def save(self, folder: Path) -> None:
        write_bytes(folder / RECORD, json.dumps(asdict(self), indent=2).encode())

    @classmethod
    def load(cls, folder: Path) -> "Record":
        try:
            content = json.loads((folder / RECORD).read_bytes())
            if content["format"] == 1:
                content = _from_format_1(content)
            if content["format"] == FORMAT:
                # An earlier release could leave a password here.
                uri = content.get("uri") and str(Address(content["uri"]))
                return cls(**content | {"uri": uri})
        except (ValueError, KeyError, TypeError):
            pass
        raise ValueError(f"{folder / RECORD} is not a run record in format 1 to {FORMAT}")


class Stored(NamedTuple):
    record: Record
    folder: Path


def _from_format_1(content: dict[str, Any]) -> dict[str, Any]:
    key = hashlib.sha256(f"{content['name']} {content['started']}".encode()).hexdigest()[:16]
    complete = content["status"] in ("converged", "budget", "stalled", "diverged")
    return content | {"key": key, "complete": complete, "format": 2}


def end_time(record: Record, folder: Path) -> float:
    """Format 1 did not store it. The solver's own time is then the best guess."""
    if record.ended:
        return record.ended
    history = load_history(folder)
    return record.started + (history["seconds"].iloc[-1] if len(history) else 0)


def _attempts(config: dict[str, Any], algo: str) -> Any:
    """The folders for this config's first run, its second, and so on."""
    identity = {key: value for key, value in config.items() if key not in _NO_EFFECT}
    identity = {k: v for k, v in identity.items() if v is not None or k not in LATER_KEYS}
    digest = hashlib.sha256(json.dumps(identity, sort_keys=True).encode()).hexdigest()[:10]
    stem = re.sub(r"[^\w-]", "_", algo)
    return (RUNS / f"{stem}-{digest}-{attempt}" for attempt in itertools.count(1))


def new_folder(config: dict[str, Any], algo: str) -> Path:
    folders = _attempts(config, algo)
    while True:
        try:
            (folder := next(folders)).mkdir(parents=True)
        except FileExistsError:
            if not RUNS.is_dir():
                raise
        else:
            return folder


def latest_folder(config: dict[str, Any], algo: str) -> Path | None:
    stem = next(_attempts(config, algo)).name.removesuffix("1")
    found = [path.parent for path in RUNS.glob(f"{stem}*/{RECORD}")]
    return max(found, key=_started, default=None)


def _started(folder: Path) -> float:
    try:
        return Record.load(folder).started
    except ValueError:
        return (folder / RECORD).stat().st_mtime


def save_result(folder: Path, result: Result, config: dict[str, Any]) -> None:
    write_bytes(folder / "history.csv", result.history.to_csv(index=False).encode())
    with atomic_write(folder / "solution.npz") as stream:
        np.savez(stream, x=result.x, y=result.y, format=_SOLUTION_FORMAT)
    write_bytes(folder / "config.yaml", yaml.safe_dump(config, sort_keys=False).encode())


def load_history(folder: Path) -> pd.DataFrame:
    path = folder / "history.csv"
    return pd.read_csv(path, float_precision="round_trip") if path.exists() else pd.DataFrame()


def artifacts(record: Record, folder: Path) -> list[Path]:
    """A sweep's folder is the user's to choose, so only the files at its top are taken."""
    return sorted(
        path
        for path in folder.glob("[!.]*")
        if path.name not in (RECORD, CHECKPOINT) and (path.is_file() or not record.children)
    )
