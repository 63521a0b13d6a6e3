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

# These are the versions of a record, of a table of histories and of a solution's file.
FORMAT = 4
HISTORIES_FORMAT = 2
_SOLUTION_FORMAT = 1

CONFIG = "config.yaml"
# This folder holds a copy of the user's own modules and configs.
CODE = "code"
RECORD = "record.json"
CHECKPOINT = "checkpoint.npz"
HISTORY = "history.csv"
SOLUTION = "solution.npz"
# This file holds every history of a comparison, with the references.
ALL_HISTORIES = "histories.csv.gz"
# This file holds the last x of each of a comparison's repeated runs.
ENDS = "ends.npz"

# A run is repeated if any of these files is damaged. A figure is not worth running again for.
_RESULT_FILES = ("*.csv", SOLUTION, ENDS, "model/**/*")
# A stored record must have these fields, with these types.
_REQUIRED_FIELDS: dict[str, Any] = {
    "name": str,
    "parameters": dict,
    "tags": dict,
    "started": int | float,
}
# These config keys change no result, so they are left out of the name of a run's folder.
_KEYS_WITHOUT_EFFECT = ("resume", "checkpoint_every", "sweep")


@dataclass
class Record:
    """All that is known of a run, or of a sweep's parent run, as its `record.json` stores it.

    Attributes:
        name: The run's name in tables and in MLflow.
        study: The name of its MLflow experiment.
        parameters: Its MLflow parameters, by config key.
        tags: Its MLflow tags.
        status: It is "waiting", then "running", and at the end a Result's status.
        message: Why it ended.
        metrics: The numbers that have one value for the whole run.
        started: When it began, in seconds since the epoch.
        uri: The address of the MLflow store that it is logged to, without credentials.
        run_id: Its id in that store.
        parent_id: The id of its sweep's parent run in that store.
        children: The folders of a sweep's runs. Only a parent has any.
        logged: Whether MLflow has all of it.
        key: An id that is made before the run, so that whoever takes the run up finds the same one
            in MLflow.
        ended: When it ended, in seconds since the epoch.
        complete: Whether the solver ended by itself and all is stored, so that nothing is left to
            do.
        routes: The routes to its curves in MLflow's UI, by title.
        import_paths: The folders that a sweep was given as `--config-dir`.
        summary: A sweep's table of results, in Markdown.
        method: The method that ran. Formats 1 and 2 did not record it, and a parent has none.
        departures: How that method departed from the published algorithm, if that is known.
        digests: The digest of each file of results as the run ended, by its path in the folder.
        spec: The Spec of a run of training. Formats 1 to 3 did not record it.
        curve: The part of its name that its other seeds and tunings share.
        headline: The measures to lead with, each with "lower" or "higher". An estimator's are among
            its `metrics`, and any other run's are columns of its history.
        score: Its score under the name of that kind of score, or nothing if it has none.
        format: The version of the record's layout.
        folder: Where it is stored. This field alone is not written to the file.
    """

    name: str
    study: str
    parameters: dict[str, Any]
    tags: dict[str, str]
    status: str = "waiting"
    message: str = ""
    metrics: dict[str, float] = field(default_factory=dict)
    started: float = field(default_factory=time.time)
    uri: str | None = None
    run_id: str | None = None
    parent_id: str | None = None
    children: list[str] = field(default_factory=list)
    logged: bool = False
    key: str = field(default_factory=lambda: uuid.uuid4().hex[:16])
    ended: float | None = None
    complete: bool = False
    routes: dict[str, str] = field(default_factory=dict)
    import_paths: list[str] = field(default_factory=list)
    summary: str = ""
    method: dict[str, Any] | None = None
    departures: list[str] | None = None
    digests: dict[str, str] = field(default_factory=dict)
    spec: Spec | None = None
    curve: str = ""
    headline: dict[str, str] = field(default_factory=dict)
    score: dict[str, float] = field(default_factory=dict)
    format: int = FORMAT
    folder: Path = Path()

    @property
    def has_ended(self) -> bool:
        return self.status not in ("waiting", "running")

    @cached_property
    def history(self) -> pd.DataFrame:
        """The history of a run that has ended.

        The process that made the run assigns it. Any other reads it from the folder, and gets a
        ValueError if the folder's files are damaged.
        """
        if why := self.damage(HISTORY):
            raise ValueError(f"{why}; resume=true runs it again")
        path = self.folder / HISTORY
        return load_table(path) if path.exists() else pd.DataFrame()

    def known_spec(self) -> Spec:
        """Return a training run's Spec or, for an earlier release, as much of it as was stored."""
        return self.spec or earlier.spec_of(self.parameters)

    def outcome(self) -> Outcome:
        """Return how the run ended. To a report, a run that never finished has failed."""
        if self.has_ended and self.status != "interrupted":
            return Outcome(self.status, self.message, self.history)
        return Outcome("failed", self.message or "never ran", pd.DataFrame())

    def seal(self) -> None:
        """Note the digests of its files of results, so that `damage` sees any later change."""
        paths = (
            path for each in _RESULT_FILES for path in self.folder.glob(each) if path.is_file()
        )
        self.digests = {path.relative_to(self.folder).as_posix(): _digest(path) for path in paths}

    def damage(self, *expected: str) -> str | None:
        """Return what is wrong with its files of results, or None if nothing is.

        An earlier release stored no digests. For a complete run without them, the `expected` files
        must at least be readable.
        """
        for name in self.digests or (expected if self.complete else ()):
            path = self.folder / name
            if not path.is_file():
                return f"{path} is missing"
            if self.digests:
                is_intact = self.digests[name] == _digest(path)
            else:
                is_intact = _is_readable_in_full(path)
            if not is_intact:
                return f"{path} is damaged or was changed"
        return None

    def reopen_if_damaged(self) -> None:
        """Mark the run as still to be done if its results are damaged.

        A copy of its files is kept, in case the damage was a user's edit.
        """
        if why := self.damage(HISTORY, SOLUTION):
            console.warn(f"{why}, so {self.name} is run again")
            aside = Path(tempfile.mkdtemp(prefix=".damaged-", dir=self.folder))
            for path in self.artifacts():
                (shutil.copytree if path.is_dir() else shutil.copy2)(path, aside / path.name)
            self.status = "waiting"
            self.complete = False
            self.digests = {}

    def describe(self, method: Method | None) -> None:
        """Note the method that ran, and its departures from the published algorithm."""
        if method:
            self.method = described(method)
            self.departures = list(method.departures)

    def start(self) -> None:
        """Mark the run as running. A resumed run keeps the time of its first start."""
        if self.status == "waiting":
            self.started = time.time()
        self.status = "running"
        self.message = ""
        self.ended = None
        self.logged = False
        self.digests = {}

    def end(self, status: str, message: str, complete: bool = False) -> None:
        """Mark the run as ended. This does not save the record."""
        # The status goes last, since the uploader's thread takes it as the sign that all is there.
        self.message = message
        self.ended = time.time()
        self.complete = complete
        self.status = status

    def end_time(self) -> float:
        """Return when the run ended. Format 1 lacks that, so the solver's seconds stand in."""
        if self.ended:
            return self.ended
        return self.started + (self.history["seconds"].iloc[-1] if len(self.history) else 0)

    def artifacts(self) -> list[Path]:
        """Return the files and folders to log or copy, without the record and the checkpoint.

        A sweep's folder is the user's to choose, so only the files at its top are taken.
        """
        return sorted(
            path
            for path in self.folder.glob("[!.]*")
            if path.name not in (RECORD, CHECKPOINT) and (path.is_file() or not self.children)
        )

    def working_folder(self) -> Path | None:
        """Return the folder to which a sweep's `children` are relative, if one is found.

        It usually lies above the sweep's own folder, and may have moved since the sweep ran.
        """
        bases = [*self.folder.resolve().parents, Path.cwd()]
        found = (base for base in bases for name in self.children if (base / name).is_dir())
        return next(found, None)

    def save(self) -> None:
        content = {key: value for key, value in asdict(self).items() if key != "folder"}
        write_bytes(self.folder / RECORD, sealed(content, indent=2).encode())

    def try_to_save(self) -> None:
        """Save the record if the disk allows. The run itself reports a full disk as it ends."""
        with suppress(OSError):
            self.save()

    @classmethod
    def load(cls, folder: Path) -> "Record":
        """Read the record in a folder, in any format that a release has written.

        Raises:
            OSError: If the file cannot be read.
            ValueError: If it is damaged, edited or in an unknown format.
        """
        with suppress(ValueError, KeyError, TypeError):
            content: Any = unsealed((folder / RECORD).read_bytes())
            if content["format"] == 1:
                content = _from_format_1(content)
            is_typed = all(isinstance(content[key], kind) for key, kind in _REQUIRED_FIELDS.items())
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
        """Return the record in a folder, or None. With `warn`, an unreadable one is reported."""
        try:
            return cls.load(folder)
        except (OSError, ValueError) as error:
            if warn and (folder / RECORD).exists():
                console.warn_once(f"{error}; that run is passed over")
            return None


def described(method: Method) -> dict[str, Any]:
    """Return a method's parts as plain values, which JSON can store."""
    return {
        name: {"class": type(part).__name__} | part.settings()
        if isinstance(part, Algorithm)
        else part
        for name, part in method.parts().items()
    }


def is_another_problem(problem: Problem, tags: dict[str, str]) -> bool:
    """Return whether a run with these tags had other data or code than this problem has."""
    then = json.loads(tags.get("problem.sketch", "null"))
    return bool(then) and sketch.differ(sketch.of_problem(problem), then, problem)


def _digest(path: Path) -> str:
    """Hash a file. A text's carriage returns are ignored, since git or a transfer may add them."""
    content = path.read_bytes()
    is_binary = path.suffix in (".npz", ".zip")
    return hashlib.sha256(content if is_binary else content.replace(b"\r", b"")).hexdigest()[:16]


def _is_readable_in_full(path: Path) -> bool:
    """Return whether a solution or a history parses, and shows no sign of being cut short."""
    with suppress(ValueError, KeyError), path.open("rb") as stream:
        if path.name == SOLUTION:
            return read_arrays(stream).keys() >= {"x", "y"}
        table = load_table(path)[["oracle_calls", "seconds", "objective"]].astype(float)
        is_counted = np.isfinite(table[["oracle_calls", "seconds"]]).all(axis=None)
        return len(table) > 0 and bool(is_counted) and stream.read().endswith(b"\n")
    return False


def _from_format_1(content: dict[str, Any]) -> dict[str, Any]:
    """Convert a record to format 2, which added the fields `key` and `complete`."""
    key = hashlib.sha256(f"{content['name']} {content['started']}".encode()).hexdigest()[:16]
    complete = content["status"] in ("converged", "budget", "stalled", "diverged")
    complete = complete and not content.get("children")  # A sweep has no results of its own.
    return content | {"key": key, "complete": complete, "format": 2}


def stem(config: dict[str, Any]) -> str:
    """Return "<algorithm>-<digest of the config>-", to which each run's folder adds a count."""
    identity = {key: value for key, value in config.items() if key not in _KEYS_WITHOUT_EFFECT}
    # Keys that an earlier release lacked must not hide its runs.
    identity = {k: v for k, v in identity.items() if (k, v) not in LATER_KEYS.items()}
    identity["data"] = {k: v for k, v in config["data"].items() if (k, v) != ("na_values", None)}
    identity["problem"] = {k: v for k, v in config["problem"].items() if (k, v) != ("cv", None)}
    digest = hashlib.sha256(json.dumps(identity, sort_keys=True).encode()).hexdigest()[:10]
    return re.sub(r"[^\w-]", "_", build.name_of(config["algo"])) + f"-{digest}-"


def new_folder(stem: str) -> Path:
    """Make a run's folder with the first free count. Two commands never get the same one."""
    RUNS.mkdir(parents=True, exist_ok=True)
    folders = (RUNS / f"{stem}{count}" for count in itertools.count(1))
    while True:
        folder = next(folders)
        with suppress(FileExistsError):
            folder.mkdir()
            return folder


def latest(stem: str) -> Record | None:
    """Return the record of the run with this stem that started last, if there is one."""
    found = (Record.find(folder, warn=True) for folder in RUNS.glob(f"{stem}*"))
    return max(filter(None, found), key=lambda record: record.started, default=None)


def save_solution(folder: Path, result: Result) -> None:
    with atomic_write(folder / SOLUTION) as stream:
        np.savez(stream, x=result.x, y=result.y, format=_SOLUTION_FORMAT)


def save_config(folder: Path, config: dict[str, Any]) -> None:
    write_bytes(folder / CONFIG, yaml.safe_dump(config, sort_keys=False).encode())


def save_table(path: Path, table: pd.DataFrame) -> None:
    """Write a table as CSV, compressed if the path ends in .gz. Equal tables give equal bytes."""
    content = table.to_csv(index=False).encode()
    write_bytes(path, gzip.compress(content, 1, mtime=0) if path.suffix == ".gz" else content)


def load_table(path: Path) -> pd.DataFrame:
    """Read a CSV file, with every float exactly as it was written."""
    table = pd.read_csv(path)
    # pandas' own parser may be off in the last digit, which Python's is not.
    if floats := list(table.select_dtypes(float)):
        table[floats] = pd.read_csv(path, usecols=floats, dtype=object).astype(float)[floats]
    return table
