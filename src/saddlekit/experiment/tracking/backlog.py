"""Logging the runs that are on local disk but not, or no longer, in MLflow."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from saddlekit.experiment import console
from saddlekit.experiment.tracking import views
from saddlekit.experiment.tracking.address import Address
from saddlekit.experiment.tracking.feed import Feed
from saddlekit.experiment.tracking.record import RECORD, UNENDED, Record, Stored, end_time
from saddlekit.experiment.tracking.tracker import Tracker, Unreachable


def deliver(tracker: Tracker, runs: Sequence[Stored], parent: Stored | None = None) -> None:
    """As a command ends. Each record's `logged` then says whether the store has its run."""
    is_reachable = Feed.wait_for_all()
    for run in [*runs, *([parent] if parent else [])]:
        run.record.logged = False
        with suppress(OSError):
            run.record.save(run.folder)
    try:
        if is_reachable:
            catch_up(tracker, runs, parent)
    except Unreachable as error:
        console.warn_once(str(error))


def catch_up(
    tracker: Tracker,
    runs: Sequence[Stored],
    parent: Stored | None = None,
    on_sent: Callable[[Record], object] = lambda _: None,
) -> None:
    """Send ended runs, under their sweep. One that fails stops no other, but Unreachable does."""
    if parent:
        with _attempt(parent):
            is_new = tracker.send(*parent)
            tracker.close_stale(parent.record)
            if is_new:
                on_sent(parent.record)
    for run in runs:
        with _attempt(run):
            if parent:
                run.record.parent_id = parent.record.run_id if parent.record.logged else None
            elif not tracker.has(run.record.parent_id):
                run.record.parent_id = None
            if tracker.send(*run):
                on_sent(run.record)


@contextmanager
def _attempt(run: Stored) -> Iterator[None]:
    try:
        yield
    except Unreachable:
        raise
    except (OSError, ValueError, KeyError) as error:  # its own files may be damaged
        console.warn(f"{run.record.name} is not logged: {error}")
    finally:
        with suppress(OSError):  # the store is asked again next time, whatever the record says
            run.record.save(run.folder)


def send(root: Path) -> None:
    """saddlekit-log. Raises ValueError at the end if any run could not be logged."""
    if not root.is_dir():
        raise ValueError(f"{root} is not a folder")
    tracker = Tracker(Address.from_environment())
    found, unreadable = _ended_runs(root)
    wanted = {folder: run for folder, run in found.items() if not tracker.was_deleted(run.record)}
    alone = dict(wanted)
    routes: dict[str, str] = {}

    def announce(record: Record) -> None:
        console.say(f"logged {record.name}")
        if record.panels or not record.parent_id:
            routes.clear()
            routes.update(record.routes)

    for sweep in [run for run in wanted.values() if run.record.children]:
        del alone[sweep.folder]
        places = [_child_folder(sweep.folder, name, found) for name in sweep.record.children]
        own = [alone.pop(place) for place in places if place in alone]
        if not sweep.record.ended and not sweep.record.logged:
            with suppress(OSError, ValueError, KeyError):
                sweep.record.ended = max(end_time(*run) for run in own)
        catch_up(tracker, own, sweep, announce)
    catch_up(tracker, list(alone.values()), None, announce)

    if routes:
        console.say(views.how_to_view(tracker.address, routes))
    if left := unreadable + sum(not run.record.logged for run in wanted.values()):
        raise ValueError(f"{left} of the runs in {root} could not be logged")
    if not routes:
        console.say(f"MLflow has every run in {root}.")


def _ended_runs(root: Path) -> tuple[dict[Path, Stored], int]:
    """By folder, oldest first, and how many more could not be read."""
    found, unreadable = [], 0
    for path in root.resolve().rglob(RECORD):
        try:
            found.append(Stored(Record.load(path.parent), path.parent))
        except (OSError, ValueError) as error:
            console.warn(str(error))
            unreadable += 1
    found.sort(key=lambda run: run.record.started)
    return {run.folder: run for run in found if run.record.status not in UNENDED}, unreadable


def _child_folder(sweep: Path, name: str, known: dict[Path, Stored]) -> Path | None:
    """A sweep names its runs from the working folder that it had, which is usually above it."""
    places = ((base / name).resolve() for base in [*sweep.parents, Path.cwd()])
    return next((place for place in places if place in known), None)
