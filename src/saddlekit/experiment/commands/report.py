"""saddlekit-report: write the report of a sweep or a comparison, log it, and perhaps bundle it."""

from pathlib import Path
from tempfile import TemporaryDirectory

import pandas as pd

from saddlekit.experiment import console
from saddlekit.experiment.bundle import archive, contents
from saddlekit.experiment.config.paths import SWEEPS
from saddlekit.experiment.report import histories, pages, sweeps
from saddlekit.experiment.run import steady_numerics
from saddlekit.experiment.store import ALL_HISTORIES, RECORD, Record
from saddlekit.experiment.tracking.reports import log_report


def report(
    source: Path | None,
    output: Path | None,
    timed: Path | None,
    solves: bool,
    baseline: str | None = None,
    bundle: Path | None = None,
) -> None:
    """Write the report of a sweep or a comparison, and log it if the sweep's record is here.

    Args:
        source: A sweep's folder, a folder above it, a table of histories or a bundle. None means
            the working folder.
        output: The report's folder. None means `report/` in the source, or beside a file.
        timed: A separate folder for all that depends on the clock.
        solves: Whether a sweep's problems may be built and solved for Φ*. If not, its runs are
            scored by their stationarity.
        baseline: The one curve against which the others are judged.
        bundle: A zip file into which the sweep is also packed.
    """
    source = _resolve_source(source or Path())
    runs, sweep = _read(source, solves)
    if bundle and sweep is None:
        raise ValueError(f"the runs behind {source} are not here; name their sweep's folder")
    if bundle and sweep:
        contents.check_destination(bundle, sweep)

    output = output or (source.parent if source.is_file() else source) / "report"
    # The output folder may hold the user's own files too, which are neither logged nor bundled.
    with TemporaryDirectory() as scratch:
        written = Path(scratch)
        console.table(pages.write(runs, written, timed, baseline, output).to_dict("records"))
        pages.copy(written, output)
        console.say(f"\nWrote the report of {source} to {output}")
        if bundle and sweep:
            contents.pack(bundle, sweep, runs, written)
            console.say(f"Wrote {bundle}, which saddlekit-report and saddlekit-log take anywhere.")
        if sweep:
            log_report(sweep, written)


def _read(source: Path, solves: bool) -> tuple[pd.DataFrame, Record | None]:
    """Return the table of histories, and its sweep's record if that is on this machine."""
    if archive.is_bundle(source):
        return contents.table_in(source), None
    if source.is_dir() and not (source / ALL_HISTORIES).exists():
        sweep = Record.load(source)
        with steady_numerics():
            return sweeps.histories(sweep, solves), sweep
    runs = histories.read(source if source.is_file() else source / ALL_HISTORIES)
    folder = source if source.is_dir() else source.parent
    if source.is_dir() and (beside := Record.find(source)):
        return runs, beside
    return runs, _sweep_with_key(runs["sweep"].iloc[0], folder) if "sweep" in runs else None


def _sweep_with_key(key: str, near: Path) -> Record | None:
    """Find a sweep's record, under the working folder or any folder at or above `near`."""
    homes = dict.fromkeys([Path.cwd(), near.resolve(), *near.resolve().parents])
    folders = (path for home in homes for path in sorted((home / SWEEPS).glob("*/"), reverse=True))
    return next((each for each in map(Record.find, folders) if each and each.key == key), None)


def _resolve_source(source: Path) -> Path:
    """Return the file or the sweep's folder that the user means by `source`.

    A folder that is not itself a sweep or an unpacked bundle stands for the latest sweep under it.
    """
    if source.is_file() or (source / ALL_HISTORIES).exists():
        return source
    if not source.is_dir():
        raise ValueError(f"{source} does not exist")
    if (source / archive.MANIFEST).exists():  # Some browsers unpack a bundle as they save it.
        return source / contents.HISTORIES
    if (source / RECORD).exists():
        record = Record.load(source)
        if not record.children:
            raise ValueError(f"{source} holds one run; name a sweep, which -m makes")
        if not record.has_ended or record.status == "interrupted":
            raise ValueError(f"the sweep in {source} has not finished; resume=true goes on with it")
        return source
    return _latest_sweep(source)


def _latest_sweep(source: Path) -> Path:
    """Return the folder of the sweep under `source` that finished last."""
    homes = source / SWEEPS, source / SWEEPS.name, source
    records = (Record.find(path, warn=True) for home in homes for path in home.glob("*/"))
    found = sorted((each for each in records if each and each.children), key=_last_active_time)
    # A sweep whose runs failed has finished too, and its report counts them as lost.
    finished = [each for each in found if each.has_ended and each.status != "interrupted"]
    if not finished:
        raise ValueError(f"{source.resolve()} has no finished sweep or comparison; name its folder")
    if found[-1] is not finished[-1]:
        console.warn(f"the latest sweep, {found[-1].folder}, has not finished")
    return finished[-1].folder


def _last_active_time(sweep: Record) -> float:
    return sweep.ended or sweep.started
