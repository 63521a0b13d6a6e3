"""The one way to MLflow: a thread that syncs records in turn, so that no solve waits for it."""

import math
import threading
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, wait
from contextlib import contextmanager, suppress
from copy import copy
from functools import cache
from importlib import import_module
from queue import Empty, SimpleQueue
from typing import Any

from saddlekit.experiment import console
from saddlekit.experiment.config.address import Address
from saddlekit.experiment.store import Record
from saddlekit.experiment.tracking import background
from saddlekit.experiment.tracking.entries import Row
from saddlekit.experiment.tracking.tracker import Tracker, TrackingError, Unreachable

# The four values below were chosen by judgement. This many seconds pass between updates of a curve,
# and before a store that was down is tried again.
_PAUSE = 2.0
# Updates of a curve are spaced out so that they take at most this share of the processor's time.
_MOST_CPU_SHARE = 0.01
# A sound store is waited for up to this many seconds, since work beside a short solve would show in
# its timing.
_PATIENCE_WITH_SERVER = 2.0
_PATIENCE_WITH_FILE = 5.0
# `Tracker.sync` sets these fields on a copy of the record, so they are copied back.
_SET_BY_SYNC = ("run_id", "parent_id", "uri", "routes", "logged")


class Uploader:
    """A queue of records for one store, and the thread that syncs them.

    A fault of the store is a warning, and leaves the record's `logged` false.
    """

    def __init__(self, address: Address) -> None:
        self.tracker = Tracker(address)
        # Opening the store takes much processor time, so it is done now and not beside a solve. No
        # server is waited for.
        is_file = background.call(_open, self.tracker)
        self._patience = _PATIENCE_WITH_FILE if is_file else _PATIENCE_WITH_SERVER
        self._queue: SimpleQueue[tuple[Record, Future[bool] | None]] = SimpleQueue()
        # The records that `hold` has kept back are stored by their keys.
        self._held: dict[str, Record] = {}
        # These runs were logged to their end since the last flush, so the next need not check them.
        self._completed: set[tuple[str, float | None, str | None]] = set()
        self._followed: tuple[Record, Sequence[Row]] | None = None
        self._is_slow = False
        self._down_until = -math.inf
        self._pause = _PAUSE
        # This is the processor time that the latest sync took.
        self._cpu_seconds = 0.0
        threading.Thread(target=self._work, daemon=True).start()

    def send(self, record: Record) -> None:
        """Send a run as it starts or ends, and wait briefly unless the store has proved slow."""
        self._wait_for([self._submit(record)])

    def hold(self, record: Record) -> None:
        """Send a record later, after a pause or during `meanwhile`.

        A short run is then sent only once, at its end.
        """
        self._followed = None
        self._held[record.key] = record
        # An entry without a future is not sent, and only restarts the pause.
        self._queue.put((record, None))

    @contextmanager
    def meanwhile(self) -> Iterator[None]:
        """Send the ended runs that are held, beside work that nobody times."""
        sent = [self._submit(run) for run in list(self._held.values()) if run.has_ended]
        yield
        self._wait_for(sent)

    def _wait_for(self, sent: list[Future[bool]]) -> None:
        self._is_slow = self._is_slow or bool(wait(sent, self._patience).not_done)

    def follow(self, record: Record, rows: Sequence[Row]) -> None:
        """Send rows from this growing list until the next record is sent."""
        self._followed = record, rows

    def flush(self, runs: Sequence[Record], parent: Record | None = None) -> list[Record]:
        """Wait until ended runs are logged or have failed to be, and return the newly logged.

        A sweep's record is given as `parent`. It is logged first, and its views are laid out last.
        """
        new = [parent] if parent and self._submit(parent).result() else []
        for run in runs:
            run.parent_id = parent.run_id if parent else run.parent_id
            if run.logged and (run.key, run.ended, run.parent_id) in self._completed:
                continue
            if self._submit(run).result():
                new.append(run)
        self._completed.clear()
        if parent and parent.logged and (new or not parent.routes):
            self._present(parent)
        for record in [*runs, parent] if parent else runs:
            record.try_to_save()
        return new

    def _present(self, parent: Record) -> None:
        """Lay out a sweep's views, and keep the routes to them in its record.

        A sweep without routes is laid out again by the next `flush`.
        """
        try:
            parent.routes = background.call(self.tracker.present, copy(parent))
        except TrackingError as error:
            console.warn_once(str(error))
            parent.routes = {}
            parent.logged = False

    def _submit(self, record: Record) -> Future[bool]:
        """Queue a record, and return a future that says whether its run was newly ended."""
        self._followed = None
        sent = Future[bool]()
        self._held.pop(record.key, None)
        self._queue.put((record, sent))
        return sent

    def _work(self) -> None:
        """Sync queued records for ever, and the held and followed ones whenever it is idle."""
        while True:
            try:
                record, sent = self._queue.get(timeout=self._pause)
            except Empty:
                for key in list(self._held):
                    if held := self._held.pop(key, None):
                        self._sync(held)
                if followed := self._followed:
                    self._sync(*followed)
                    self._pause = max(_PAUSE, self._cpu_seconds / _MOST_CPU_SHARE)
            else:
                self._pause = _PAUSE
                if sent:
                    sent.set_result(self._sync(record))

    def _sync(self, record: Record, rows: Sequence[Row] = ()) -> bool:
        """Sync one record, with a warning for any fault, and say whether that ended its run."""
        record.logged = False
        began = time.monotonic()
        if began < self._down_until:
            return False
        try:
            # The run goes on changing its record, so a copy is sent.
            asked = self.tracker, copy(record), list(rows)
            is_new, changes, self._cpu_seconds = background.call(_sync_and_report, *asked)
            vars(record).update(changes)
            if is_new:
                self._completed.add((record.key, record.ended, record.parent_id))
                self._is_slow = time.monotonic() - began > self._patience
            return is_new
        except Unreachable as error:
            self._is_slow = True
            self._down_until = time.monotonic() + _PAUSE
            console.warn_once(str(error))
        except Exception as error:
            # The run's own files may be damaged, which must stop no other run.
            console.warn_once(f"{record.name} is not logged: {error}")
        return False


def _open(tracker: Tracker) -> bool:
    """Import MLflow and open the store, and return whether that is a SQLite file."""
    import_module("mlflow")
    if tracker.address.database or tracker.address.is_server:
        with suppress(TrackingError), tracker.session(writes=False):
            pass
    background.if_command_is_killed(tracker.close_killed)
    return bool(tracker.address.database)


def _sync_and_report(
    tracker: Tracker, record: Record, rows: list[Row]
) -> tuple[bool, dict[str, Any], float]:
    """Sync a record, and return the result, the fields that were set and the processor time."""
    began = time.thread_time()
    is_new = tracker.sync(record, rows)
    changes = {name: getattr(record, name) for name in _SET_BY_SYNC}
    return is_new, changes, time.thread_time() - began


@cache
def uploader(address: Address) -> Uploader:
    """Return this process's one `Uploader` for a store."""
    return Uploader(address)
