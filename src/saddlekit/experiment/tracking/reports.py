"""Logging a written report to its sweep's run."""

import os
from pathlib import Path

from saddlekit.experiment import console
from saddlekit.experiment.config.address import Address
from saddlekit.experiment.store import Record
from saddlekit.experiment.tracking import links, notes, views
from saddlekit.experiment.tracking.tracker import Tracker, TrackingError, own_run
from saddlekit.experiment.tracking.uploader import uploader

_REPORT_SUFFIXES = (".md", ".png", ".pdf", ".csv", ".tex", ".json")


def log_report(sweep: Record, folder: Path) -> None:
    """Put the files at the top of `folder` in the place of any report that the sweep's run has.

    A sweep that the store lacks is logged first. A fault is only a warning, since the report is
    safe on disk.
    """
    # MLflow would try a server that is down for minutes.
    os.environ.setdefault("MLFLOW_HTTP_REQUEST_MAX_RETRIES", "2")
    try:
        address = Address.from_environment()
        route = send(Tracker(address), sweep, folder)
    except (OSError, ValueError) as error:
        console.warn(f"the report is not in MLflow: {error}")
    else:
        console.say(links.how_to_view(address, {"": route}, "See the report in MLflow"))


def send(tracker: Tracker, sweep: Record, folder: Path) -> str:
    """Log the report in `folder` to its sweep's run, and return the route to that run.

    Raises:
        OSError: The folder holds no report, or it could not be logged.
    """
    from mlflow.store.artifact.artifact_repository_registry import get_artifact_repository

    if not (files := files_in(folder)):
        raise FileNotFoundError(f"{folder} holds no report")
    with tracker.session(writes=False) as client:
        run = own_run(client, sweep)
    if run is None or not sweep.logged:
        uploader(tracker.address).flush(_ended_runs(sweep), sweep)
        if not sweep.logged:
            raise TrackingError("its sweep could not be logged")
    with tracker.session(writes=False) as client:
        run = client.get_run(sweep.run_id)
        if client.list_artifacts(sweep.run_id, notes.REPORT):
            address = tracker.address.for_client()
            get_artifact_repository(run.info.artifact_uri, address).delete_artifacts(notes.REPORT)
        for path in files:
            client.log_artifact(sweep.run_id, str(path), notes.REPORT)
    tracker.present(sweep)
    return views.route_to_run(run)


def files_in(folder: Path) -> list[Path]:
    """Return the files of the report at the top of a folder.

    The folder is the user's to choose, so only the kinds of file that a report has are taken.
    """
    return sorted(
        path for path in folder.glob("[!.]*") if path.suffix in _REPORT_SUFFIXES and path.is_file()
    )


def is_logged(tracker: Tracker, sweep: Record) -> bool:
    """Say whether the run of a sweep that is in the store has a report."""
    with tracker.session(writes=False) as client:
        return bool(client.list_artifacts(sweep.run_id, notes.REPORT))


def _ended_runs(sweep: Record) -> list[Record]:
    """Return the records of those of a sweep's runs that can be read and have ended."""
    home = sweep.working_folder() or Path.cwd()
    found = (Record.find(home / name, warn=True) for name in sweep.children)
    return [run for run in found if run and run.has_ended]
