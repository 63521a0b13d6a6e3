"""A run's folder on local disk. It is complete before MLflow sees it, so it can be logged later."""

import gzip
import hashlib
import itertools
import json
import re
import shutil
import tempfile
import time
import uuid
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import yaml

from saddlekit._files import atomic_write, read_arrays, sealed, unsealed, write_bytes
from saddlekit.algorithms.base import Algorithm
from saddlekit.experiment import console, earlier, headlines
from saddlekit.experiment.config import build
from saddlekit.experiment.config.address import Address
from saddlekit.experiment.config.paths import RUNS
from saddlekit.experiment.config.schema import LATER_KEYS
from saddlekit.experiment.outcome import Outcome
from saddlekit.experiment.spec import Spec
from saddlekit.method.method import Method
from saddlekit.problems.base import Problem
from saddlekit.run import sketch
from saddlekit.run.result import Result

FORMAT = 4
HISTORIES_FORMAT = 2
_SOLUTION_FORMAT = 1
CONFIG = "config.yaml"
CODE = "code"  # the folder with a copy of the user's own modules and configs
RECORD = "record.json"
CHECKPOINT = "checkpoint.npz"
HISTORY = "history.csv"
SOLUTION = "solution.npz"
ALL_HISTORIES = "histories.csv.gz"  # of a comparison, with their references
ENDS = "ends.npz"  # the last x of each of a comparison's repeated runs

_RESULTS = ("*.csv", SOLUTION, ENDS, "model/**/*")  # a figure is not worth running again for
_NEEDED: dict[str, Any] = {"name": str, "parameters": dict, "tags": dict, "started": int | float}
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
    import_paths: list[str] = field(default_factory=list)  # a sweep's --config-dir
    summary: str = ""  # a sweep's table, in Markdown
    # What ran. Formats 1 and 2 did not record it, and a parent has none.
    method: dict[str, Any] | None = None
    departures: list[str] | None = None
    digests: dict[str, str] = field(default_factory=dict)  # of its results' files, as it ended
    spec: Spec | None = None  # of a run of training; formats 1 to 3 did not record it
    curve: str = ""  # the part of its name that its other seeds and tunings share
    # The measures to lead with, each with "lower" or "higher". An estimator's are among its
    # `metrics`, and any other's are columns of its history.
    headline: dict[str, str] = field(default_factory=dict)
    score: dict[str, float] = field(default_factory=dict)  # under its name, if the run has one
    format: int = FORMAT
    folder: Path = Path()  # where it is stored, and so no part of what is stored

    @property
    def has_ended(self) -> bool:
        return self.status not in ("waiting", "running")

    @cached_property
    def history(self) -> pd.DataFrame:
        """Of an ended run. The run itself sets it, and any other process reads it."""
        if why := self.damage(HISTORY):
            raise ValueError(f"{why}; resume=true runs it again")
        path = self.folder / HISTORY
        return load_table(path) if path.exists() else pd.DataFrame()

    def known_spec(self) -> Spec:
        """Of a run of training. For one of an earlier release, as much of it as was stored."""
        return self.spec or earlier.spec_of(self.parameters)

    def outcome(self) -> Outcome:
        """A run that never ended has failed, as far as any report can tell."""
        if self.has_ended and self.status != "interrupted":
            return Outcome(self.status, self.message, self.history)
        return Outcome("failed", self.message or "never ran", pd.DataFrame())

    def seal(self) -> None:
        """Note what its results are, so that `damage` sees any change."""
        paths = (path for each in _RESULTS for path in self.folder.glob(each) if path.is_file())
        self.digests = {path.relative_to(self.folder).as_posix(): _digest(path) for path in paths}

    def damage(self, *expected: str) -> str | None:
        """What is wrong with its files. Without digests, those `expected` must at least read."""
        for name in self.digests or (expected if self.complete else ()):
            if not (path := self.folder / name).is_file():
                return f"{path} is missing"
            if not (self.digests[name] == _digest(path) if self.digests else _reads_whole(path)):
                return f"{path} is damaged or was changed"
        return None

    def reopen_if_damaged(self) -> None:
        """A copy of its files is kept, in case the damage was a user's edit."""
        if why := self.damage(HISTORY, SOLUTION):
            console.warn(f"{why}, so {self.name} is run again")
            aside = Path(tempfile.mkdtemp(prefix=".damaged-", dir=self.folder))
            for path in self.artifacts():
                (shutil.copytree if path.is_dir() else shutil.copy2)(path, aside / path.name)
            self.status = "waiting"
            self.complete = False
            self.digests = {}

    def describe(self, method: Method | None) -> None:
        if method:
            self.method = described(method)
            self.departures = list(method.departures)

    def start(self) -> None:
        if self.status == "waiting":
            self.started = time.time()
        self.status = "running"
        self.message = ""
        self.ended = None
        self.logged = False
        self.digests = {}

    def end(self, status: str, message: str, complete: bool = False) -> None:
        # The status goes last, since the uploader's thread takes it as the sign that all is there.
        self.message = message
        self.ended = time.time()
        self.complete = complete
        self.status = status

    def end_time(self) -> float:
        """Format 1 did not store it. The solver's own time is then the best guess."""
        if self.ended:
            return self.ended
        return self.started + (self.history["seconds"].iloc[-1] if len(self.history) else 0)

    def artifacts(self) -> list[Path]:
        """A sweep's folder is the user's to choose, so only the files at its top are taken."""
        return sorted(
            path
            for path in self.folder.glob("[!.]*")
            if path.name not in (RECORD, CHECKPOINT) and (path.is_file() or not self.children)
        )

    def working_folder(self) -> Path | None:
        """From which a sweep's runs are named. It is usually above it, and may have moved."""
        bases = [*self.folder.resolve().parents, Path.cwd()]
        found = (base for base in bases for name in self.children if (base / name).is_dir())
        return next(found, None)

    def save(self) -> None:
        content = {key: value for key, value in asdict(self).items() if key != "folder"}
        write_bytes(self.folder / RECORD, sealed(content, indent=2).encode())

    def try_to_save(self) -> None:
        with suppress(OSError):  # a full disk is named by the run, as it ends
            self.save()

    @classmethod
    def load(cls, folder: Path) -> "Record":
        with suppress(ValueError, KeyError, TypeError):
            content: Any = unsealed((folder / RECORD).read_bytes())
            if content["format"] == 1:
                content = _from_format_1(content)
            is_typed = all(isinstance(content[key], kind) for key, kind in _NEEDED.items())
            # The key goes into MLflow's search queries.
            is_typed = is_typed and re.fullmatch(r"\w+", content.get("key", "new")) is not None
            if is_typed and content["format"] in range(2, FORMAT + 1):
                # An earlier release could leave a password here.
                uri = content.get("uri") and str(Address(content["uri"]))
                spec = Spec.from_stored(content["spec"]) if content.get("spec") else None
                content.setdefault("curve", earlier.curve_of(content["name"]))
                content.setdefault("headline", headlines.of_earlier_run(content["parameters"]))
                content.pop("panels", None)  # The views are now laid out from MLflow's own runs.
                content |= {"uri": uri, "spec": spec, "format": FORMAT, "folder": folder}
                return cls(**content)
        raise ValueError(
            f"{folder / RECORD} is damaged, edited or no record in format 1 to {FORMAT}"
        )

    @classmethod
    def find(cls, folder: Path, warn: bool = False) -> "Record | None":
        try:
            return cls.load(folder)
        except (OSError, ValueError) as error:
            if warn and (folder / RECORD).exists():
                console.warn_once(f"{error}; that run is passed over")
            return None


def described(method: Method) -> dict[str, Any]:
    """A method as plain values."""
    return {
        name: {"class": type(part).__name__} | part.settings()
        if isinstance(part, Algorithm)
        else part
        for name, part in method.parts().items()
    }


def is_another_problem(problem: Problem, tags: dict[str, str]) -> bool:
    """Whether a run with these tags had other data or other code than this problem has."""
    then = json.loads(tags.get("problem.sketch", "null"))
    return bool(then) and sketch.differ(sketch.of_problem(problem), then, problem)


def _digest(path: Path) -> str:
    """Git and file transfers may change a text's line ends, which does no harm."""
    content = path.read_bytes()
    is_binary = path.suffix in (".npz", ".zip")
    return hashlib.sha256(content if is_binary else content.replace(b"\r", b"")).hexdigest()[:16]


def _reads_whole(path: Path) -> bool:
    with suppress(ValueError, KeyError), path.open("rb") as stream:
        if path.name == SOLUTION:
            return read_arrays(stream).keys() >= {"x", "y"}
        table = load_table(path)[["oracle_calls", "seconds", "objective"]].astype(float)
        is_counted = np.isfinite(table[["oracle_calls", "seconds"]]).all(axis=None)
        return len(table) > 0 and bool(is_counted) and stream.read().endswith(b"\n")
    return False


def _from_format_1(content: dict[str, Any]) -> dict[str, Any]:
    key = hashlib.sha256(f"{content['name']} {content['started']}".encode()).hexdigest()[:16]
    complete = content["status"] in ("converged", "budget", "stalled", "diverged")
    complete = complete and not content.get("children")  # a sweep has no results of its own
    return content | {"key": key, "complete": complete, "format": 2}


def stem(config: dict[str, Any]) -> str:
    """The folders of this config's runs add a count to it."""
    identity = {key: value for key, value in config.items() if key not in _NO_EFFECT}
    # Keys that an earlier release lacked must not hide its runs.
    identity = {k: v for k, v in identity.items() if (k, v) not in LATER_KEYS.items()}
    identity["data"] = {k: v for k, v in config["data"].items() if (k, v) != ("na_values", None)}
    identity["problem"] = {k: v for k, v in config["problem"].items() if (k, v) != ("cv", None)}
    digest = hashlib.sha256(json.dumps(identity, sort_keys=True).encode()).hexdigest()[:10]
    return re.sub(r"[^\w-]", "_", build.name_of(config["algo"])) + f"-{digest}-"


def new_folder(stem: str) -> Path:
    RUNS.mkdir(parents=True, exist_ok=True)
    folders = (RUNS / f"{stem}{count}" for count in itertools.count(1))
    while True:
        with suppress(FileExistsError):
            (folder := next(folders)).mkdir()
            return folder


def latest(stem: str) -> Record | None:
    found = (Record.find(folder, warn=True) for folder in RUNS.glob(f"{stem}*"))
    return max(filter(None, found), key=lambda record: record.started, default=None)


def save_solution(folder: Path, result: Result) -> None:
    with atomic_write(folder / SOLUTION) as stream:
        np.savez(stream, x=result.x, y=result.y, format=_SOLUTION_FORMAT)


def save_config(folder: Path, config: dict[str, Any]) -> None:
    write_bytes(folder / CONFIG, yaml.safe_dump(config, sort_keys=False).encode())


def save_table(path: Path, table: pd.DataFrame) -> None:
    content = table.to_csv(index=False).encode()
    write_bytes(path, gzip.compress(content, 1, mtime=0) if path.suffix == ".gz" else content)


def load_table(path: Path) -> pd.DataFrame:
    table = pd.read_csv(path)
    # pandas' own parser may be off in the last digit, which Python's is not.
    if floats := list(table.select_dtypes(float)):
        table[floats] = pd.read_csv(path, usecols=floats, dtype=object).astype(float)[floats]
    return table
