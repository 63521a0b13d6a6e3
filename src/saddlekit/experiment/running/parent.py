"""The run under which those of a sweep or a comparison are nested."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from saddlekit.experiment.config.paths import SWEEPS
from saddlekit.experiment.running.context import Context
from saddlekit.experiment.tracking import backlog, views
from saddlekit.experiment.tracking.feed import Feed
from saddlekit.experiment.tracking.record import RECORD, UNENDED, Record, Stored
from saddlekit.experiment.tracking.tracker import Tracker


def _shared_data(runs: Sequence[Stored]) -> dict[str, str]:
    """The tags of a data set that all runs have. A folded sweep shows only its parent's row."""
    named = [{k: v for k, v in run.record.tags.items() if k.startswith("data.")} for run in runs]
    return named[0] if named and named.count(named[0]) == len(named) else {}


class Parent:
    def __init__(
        self, record: Record, folder: Path, runs: Sequence[Stored], context: Context, resume: bool
    ) -> None:
        """Begin it, or take up that of the same runs, and make the runs its own."""
        self._folder, self._tracker = folder, Tracker(context.address)
        self._abandoned: list[Stored] = []
        record.children = [str(run.folder) for run in runs]
        earlier = self._earlier(record) if resume else None
        self.record = record = earlier.record if earlier else record
        context.destination.claim(record)
        panels = dict.fromkeys((run.record.study, run.record.parameters["problem"]) for run in runs)
        record.panels = [list(panel) for panel in panels]
        record.tags = record.tags | _shared_data(runs)
        record.start()
        with suppress(OSError):  # a full disk is named by the runs
            record.save(folder)
            if earlier and earlier.folder != folder:
                (earlier.folder / RECORD).unlink()
        self._feed = Feed(self._tracker, record)
        for entry, _ in runs:
            entry.tags = entry.tags | views.membership(record.key, entry.parameters["problem"])
            entry.parent_id = record.run_id

    def end(self, status: str, message: str, runs: Sequence[Stored]) -> None:
        """Log all that is not yet logged of these ended runs."""
        self.record.end(status, message)
        with suppress(OSError):
            self.record.save(self._folder)
        self._feed.drop()
        backlog.deliver(self._tracker, runs, Stored(self.record, self._folder))
        for other in self._abandoned:
            other.record.end("interrupted", "was killed, and another sweep took up its runs")
            backlog.deliver(self._tracker, [], parent=other)

    def _earlier(self, record: Record) -> Stored | None:
        ours, same = set(record.children), []
        for other in self._sweeps():
            theirs = set(other.record.children)
            if theirs == ours:
                same.append(other)
            elif theirs & ours and other.record.status in UNENDED and other.folder != self._folder:
                self._abandoned.append(other)
        return max(same, key=lambda other: other.record.started, default=None)

    def _sweeps(self) -> Iterator[Stored]:
        for home in {self._folder.parent, SWEEPS.resolve()}:
            for path in home.glob(f"*/{RECORD}"):
                with suppress(OSError, ValueError):
                    yield Stored(Record.load(path.parent), path.parent)
