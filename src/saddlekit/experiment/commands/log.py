"""saddlekit-log: send the runs that are on local disk but not, or no longer, in MLflow."""

from contextlib import suppress
from pathlib import Path

from saddlekit.experiment import console
from saddlekit.experiment.bundle import archive, contents
from saddlekit.experiment.config.address import Address
from saddlekit.experiment.store import RECORD, Record
from saddlekit.experiment.tracking import links, liveness, notes, reports
from saddlekit.experiment.tracking.tracker import Tracker
from saddlekit.experiment.tracking.uploader import uploader


def log(source: Path) -> None:
    """Log a folder or a bundle. Raises ValueError at the end if any run could not be logged."""
    if archive.is_bundle(source):
        with contents.records_in(source) as folder:
            _log_folder(folder, source)
    elif source.is_dir():
        _log_folder(source, source)
    else:
        raise ValueError(f"{source} is not a folder or a bundle")


def _log_folder(root: Path, source: Path) -> None:
    """Log the ended runs under `root`. Messages name `source`, which is what the user gave."""
    address = Address.from_environment()
    upload = uploader(address)
    found, unreadable = _ended_runs(root)
    wanted = [run for run in found if not upload.tracker.was_deleted(run)]
    upload.tracker.close_killed()

    routes: dict[str, str] = {}
    for runs, parent in _grouped_by_sweep(wanted):
        for new in upload.flush(runs, parent):
            console.say(f"logged {new.name}")
            routes = new.routes if new.children or not new.parent_id else routes
        if parent and _send_report_if_missing(upload.tracker, parent):
            console.say(f"logged the report of {parent.name}")
            routes = parent.routes

    if routes:
        console.say(links.how_to_view(address, routes))
    if left := unreadable + sum(not run.logged for run in wanted):
        raise ValueError(f"{left} of the runs in {source} could not be logged")
    if not routes:
        console.say(f"MLflow has every run in {source}.")


def _send_report_if_missing(tracker: Tracker, sweep: Record) -> bool:
    """Send a sweep's report if MLflow has none, and return whether it was sent.

    A report that MLflow has already is kept, since it may be newer than the one in the folder.
    """
    folder = sweep.folder / notes.REPORT
    if not sweep.logged or not reports.files_in(folder) or reports.is_logged(tracker, sweep):
        return False
    reports.send(tracker, sweep, folder)
    return True


def _ended_runs(root: Path) -> tuple[list[Record], int]:
    """Return the ended runs under `root`, oldest first, and the number of unreadable records.

    A sweep whose command was killed is ended here, so that it can be logged too.
    """
    found = []
    unreadable = 0
    for path in root.resolve().rglob(RECORD):
        try:
            found.append(Record.load(path.parent))
        except (OSError, ValueError) as error:
            console.warn(str(error))
            unreadable += 1
    for record in found:
        if record.children and not record.has_ended and liveness.was_killed(record.tags):
            record.end("interrupted", "was killed")
    return sorted((run for run in found if run.has_ended), key=lambda run: run.started), unreadable


def _grouped_by_sweep(records: list[Record]) -> list[tuple[list[Record], Record | None]]:
    """Group each sweep's runs with their parent. The last group has the runs without one."""
    alone = {run.folder: run for run in records if not run.children}
    families: list[tuple[list[Record], Record | None]] = []
    for sweep in (record for record in records if record.children):
        home = sweep.working_folder() or Path.cwd()
        places = ((home / name).resolve() for name in sweep.children)
        own = [alone.pop(place) for place in places if place in alone]
        if not sweep.ended and not sweep.logged:
            with suppress(OSError, ValueError, KeyError):
                sweep.ended = max(run.end_time() for run in own)
        families.append((own, sweep))
    return [*families, (list(alone.values()), None)]
