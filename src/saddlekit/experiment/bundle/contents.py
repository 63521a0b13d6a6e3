"""What a bundle holds, and where. Its layout is that of a working folder with one sweep."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import pandas as pd

from saddlekit.experiment.bundle import archive
from saddlekit.experiment.config.paths import CONF, LOCAL_TUNED, SWEEPS
from saddlekit.experiment.report import histories, sweeps
from saddlekit.experiment.steps import tuned
from saddlekit.experiment.store import CODE, RECORD, Record
from saddlekit.experiment.tracking import notes, provenance

HISTORIES = "histories.csv"  # The report is made from this file alone.
_SWEEP = SWEEPS / "study"
_TUNINGS = LOCAL_TUNED / "study.yaml"

Files = dict[str, bytes | Path]


def check_destination(path: Path, sweep: Record) -> None:
    """Raise ValueError if `path` exists, unless it is an earlier bundle of the same sweep."""
    if path.exists() and (archive.manifest_of(path) or {}).get("sweep") != sweep.key:
        raise ValueError(
            f"{path} exists, and is no bundle of this sweep; choose another name."
            " To report on a bundle, name it without --bundle"
        )


def pack(path: Path, sweep: Record, table: pd.DataFrame, report: Path) -> None:
    """Write the bundle of a sweep, given its table of histories and the folder of its report."""
    home = sweeps.home_of(sweep)
    runs = [Record.load(home / name) for name in sweep.children]
    files: Files = {HISTORIES: table.to_csv(index=False).encode()}
    files |= _files_under(report, _SWEEP / notes.REPORT)
    with TemporaryDirectory() as scratch:
        for place, record in [(_SWEEP, sweep), *zip(map(Path, sweep.children), runs, strict=True)]:
            if why := record.damage():
                raise ValueError(f"{why}; resume=true runs it again")
            for artifact in record.artifacts():
                if artifact.resolve() != path.resolve():
                    files |= _files_under(artifact, place / artifact.name)
            _unlogged(replace(record, folder=Path(scratch, place))).save()
        if entries := _tunings(home, runs):
            tuned.write(Path(scratch, _TUNINGS), entries)
        files |= _files_under(Path(scratch), Path())
        # The runs have the user's code as they read it, and the last one's is the latest.
        for run in sorted(runs, key=lambda run: run.started):
            files |= _files_under(run.folder / CODE, Path(CODE))
        archive.write(path, files, _about(sweep, runs, table))


def table_in(path: Path) -> pd.DataFrame:
    """Return a bundle's table of histories, once all of the bundle has been checked."""
    with archive.unpacked(path) as bundle:
        return histories.read(bundle.folder / HISTORIES, f"{HISTORIES} in {path}")


@contextmanager
def records_in(path: Path) -> Iterator[Path]:
    """Yield a temporary working folder with the bundle's sweep and runs, marked as not logged."""
    with archive.unpacked(path) as bundle:
        for file in bundle.folder.rglob(RECORD):
            record = Record.find(file.parent)
            # A record's key goes into MLflow's queries, and its children are folders to open.
            if record is None or not re.fullmatch(r"[0-9a-f]{16}", str(record.key)):
                raise ValueError(f"{path} is damaged: {file.relative_to(bundle.folder)}")
            for name in [*record.children, *record.digests]:
                archive.check_path(path, name)
            _unlogged(record).save()
        if Record.find(bundle.folder / _SWEEP) is None:
            raise ValueError(f"{path} is damaged: it has no sweep")
        yield bundle.folder


def _unlogged(record: Record) -> Record:
    """Return a copy of a record without its place in an MLflow store.

    That place means nothing on another machine, and a received record must not decide which run is
    written to.
    """
    return replace(record, uri=None, run_id=None, parent_id=None, logged=False, routes={})


def _files_under(source: Path, place: Path) -> Files:
    """Return a file, or a folder's files, by their paths once `source` lies at `place`."""
    if source.is_file():
        return {place.as_posix(): source}
    files = (path for path in sorted(source.rglob("*")) if path.is_file())
    return {(place / path.relative_to(source)).as_posix(): path for path in files}


def _tunings(home: Path, runs: list[Record]) -> list[dict[str, Any]]:
    """Return the stored tunings of the algorithms and problems whose runs took one."""
    took_one = [run for run in runs if run.parameters.get("steps") == "tuned"]
    wanted = {(run.parameters["algo"], run.parameters["problem"]) for run in took_one}
    rules = {run.spec.variant.steps for run in took_one if run.spec}
    files = [home / rule for rule in sorted(rules) if rule not in tuned.RULES]
    if len(files) < len(rules) or not files:
        files += [*sorted((home / LOCAL_TUNED).glob("*.yaml")), *sorted(CONF.glob("tuned/*.yaml"))]
    found: dict[str, dict[str, Any]] = {}
    for file in filter(Path.is_file, files if wanted else []):
        for entry in tuned.read(file):
            if (entry["algo"], entry["subject"]["problem"]) in wanted:
                found.setdefault(tuned.identity(entry), entry)
    return list(found.values())


def _about(sweep: Record, runs: list[Record], table: pd.DataFrame) -> dict[str, Any]:
    """Return the manifest's part for readers: the versions that ran, and each problem's Φ*."""
    versions: dict[str, list[str]] = {}
    for tags in [run.tags for run in runs]:
        for key, value in tags.items():
            if key.startswith(("version.", "git.", "mlflow.source.git")):
                seen = versions.setdefault(key.removeprefix("version."), [])
                if value not in seen:
                    seen.append(value)
    references = table[["subject", "measure", "least", "reference"]].drop_duplicates()
    return {
        "sweep": sweep.key,
        "name": sweep.name,
        "packed_by": provenance.versions().get("version.saddlekit"),
        "versions": {name: ", ".join(seen) for name, seen in versions.items()},
        "references": references.to_dict("records"),
    }
