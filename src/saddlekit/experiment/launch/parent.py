"""The run under which those of a sweep or a comparison are nested."""

import os
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from saddlekit.experiment.config.paths import SWEEPS
from saddlekit.experiment.launch.grid import Grid
from saddlekit.experiment.launch.tasks import LoggedTask
from saddlekit.experiment.report import names
from saddlekit.experiment.store import RECORD, Record
from saddlekit.experiment.tracking import entries, liveness, views


@contextmanager
def parent_run(
    grid: Grid, title: str, tasks: Sequence[LoggedTask], remark: str = ""
) -> Iterator[Record]:
    """Yield the record of the parent run of these tasks, and at the end log all that is left.

    A command that resumes takes up the earlier parent of the same runs, if there is one.

    Args:
        grid: The sweep, whose folder holds the record.
        title: The middle of the parent's name, such as "comparison".
        tasks: The tasks whose runs are nested under it.
        remark: A note to tag the parent with.
    """
    context = grid.context
    runs = [task.record for task in tasks]
    parent = Record("", runs[0].study, {"jobs": len(runs)}, context.tags, folder=grid.folder)
    parent.name = _name(parent.key, title, runs)
    parent.children = [str(run.folder) for run in runs]
    resumes = any(task.options.resume for task in tasks)
    same, abandoned = _earlier_parents(parent) if resumes else ([], [])
    parent = max(same, key=lambda other: other.started, default=parent)
    parent.import_paths = [os.path.relpath(path) for path in context.import_paths[1:]]
    context.destination.claim(parent)
    parent.tags = parent.tags | ({entries.REMARK: remark} if remark else {})
    _begin(parent, runs, grid.folder)
    context.send(parent)

    # Each run is tied to the parent, and gets a colour that tells its curve from its neighbours.
    for (_, problem), own in panels(runs).items():
        curves = [run.curve.replace(f" problem={problem}", "") for run in own]
        colours = names.colours(curves)
        for run, curve in zip(own, curves, strict=True):
            look = {entries.COLOUR: colours[curve]}
            run.tags = run.tags | look | views.membership(parent.key, problem)
            run.parent_id = parent.run_id
            run.try_to_save()

    status = "failed"
    try:
        yield parent
        if all(task.record.has_ended and task.record.status != "failed" for task in tasks):
            status = "budget"
    except KeyboardInterrupt:
        context.stopped = True
        raise
    finally:
        runs = ended_runs(tasks)
        status = "interrupted" if context.stopped else status
        parent.end(status, f"ran {len(runs)} of {len(tasks)} jobs")
        parent.try_to_save()
        context.flush(runs, parent)
        for other in abandoned:
            other.end("interrupted", "was killed, and another sweep took up its runs")
            context.flush([], other)


def ended_runs(tasks: Sequence[LoggedTask]) -> list[Record]:
    return [task.record for task in tasks if task.record.has_ended]


def panels(runs: Sequence[Record]) -> dict[tuple[str, str], list[Record]]:
    """Group the runs that may share axes, by study and problem."""
    found: dict[tuple[str, str], list[Record]] = {}
    for run in runs:
        found.setdefault((run.study, run.parameters["problem"]), []).append(run)
    return found


def _name(key: str, title: str, runs: list[Record]) -> str:
    """Return a name such as "3f2a sweep of pvr by p at 2026-03-01 12:00".

    It starts with a short id, so that no two sweeps' names start alike.
    """
    given = {name for run in runs for name in entries.given_in(run.tags, run.parameters)}
    varied = names.varied([run.parameters for run in runs], given)
    swept = [each.rpartition(".")[2] for each in varied if each not in ("algo", "steps", "seeds")]
    by = f" by {', '.join(swept)}" if swept else ""
    return f"{entries.short(key)} {title}{by} at {time.strftime('%Y-%m-%d %H:%M')}"


def _begin(parent: Record, runs: list[Record], folder: Path) -> None:
    """Mark the parent as running, and save it in `folder`. A resumed one is moved there."""
    # A folded sweep shows only its parent's row, so that names any data set which all runs have.
    data = [{k: v for k, v in run.tags.items() if k.startswith("data.")} for run in runs]
    if data.count(data[0]) == len(data):
        parent.tags = parent.tags | data[0]
    parent.start()
    parent.tags = parent.tags | liveness.tags()
    former = parent.folder
    parent.folder = folder
    with suppress(OSError):  # The runs themselves report a full disk.
        parent.save()
        if former != folder:
            (former / RECORD).unlink()


def _earlier_parents(parent: Record) -> tuple[list[Record], list[Record]]:
    """Return the earlier parents of the very same runs, and killed ones that had some of them."""
    ours = set(parent.children)
    same = []
    abandoned = []
    for home in {parent.folder.parent, SWEEPS.resolve()}:
        for other in filter(None, map(Record.find, home.glob("*/"))):
            theirs = set(other.children)
            is_killed = not other.has_ended
            if ours == theirs:
                same.append(other)
            elif ours & theirs and is_killed and other.folder != parent.folder:
                abandoned.append(other)
    return same, abandoned
