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

_PAUSE = 2.0  # seconds between updates of a curve, and before a store that was down is tried again
_MOST_SHARE = 0.01  # of the processor's time, for updates of a curve
# A sound store is waited for, since work beside a short solve would show in its seconds.
_PATIENCE_WITH_SERVER = 2.0
_PATIENCE_WITH_FILE = 5.0
_SET_BY_SYNC = ("run_id", "parent_id", "uri", "routes", "logged")


class Uploader:
    def __init__(self, address: Address) -> None:
        self.tracker = Tracker(address)
        # Slow for the processor, and so not to be done beside a solve. No server is waited for.
        is_file = background.call(_open, self.tracker)
        self._patience = _PATIENCE_WITH_FILE if is_file else _PATIENCE_WITH_SERVER
        self._queue: SimpleQueue[tuple[Record, Future[bool] | None]] = SimpleQueue()
        self._held: dict[str, Record] = {}  # by key
        # The runs that were logged to their end since the last flush, which it need not check.
        self._completed: set[tuple[str, float | None, str | None]] = set()
        self._followed: tuple[Record, Sequence[Row]] | None = None
        self._is_slow = False
        self._down_until = -math.inf
        self._pause = _PAUSE
        self._spent = 0.0  # processor time, in the latest sync
        threading.Thread(target=self._work, daemon=True).start()

    def send(self, record: Record) -> None:
        """As a run starts or ends. A store that has proved slow is not waited for."""
        self._wait_for([self._submit(record)])

    def hold(self, record: Record) -> None:
        """Send it after a pause, or `meanwhile`. A short run is then sent only once, at its end."""
        self._followed = None
        self._held[record.key] = record
        self._queue.put((record, None))  # the pause starts now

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
        """Wait until ended runs are logged or have failed to be. Returns those that were new."""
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
        """A sweep without routes is laid out again by the next `flush`."""
        try:
            parent.routes = background.call(self.tracker.present, copy(parent))
        except TrackingError as error:
            console.warn_once(str(error))
            parent.routes = {}
            parent.logged = False

    def _submit(self, record: Record) -> Future[bool]:
        self._followed = None
        sent = Future[bool]()
        self._held.pop(record.key, None)
        self._queue.put((record, sent))
        return sent

    def _work(self) -> None:
        while True:
            try:
                record, sent = self._queue.get(timeout=self._pause)
            except Empty:
                for key in list(self._held):
                    if held := self._held.pop(key, None):
                        self._sync(held)
                if followed := self._followed:
                    self._sync(*followed)
                    self._pause = max(_PAUSE, self._spent / _MOST_SHARE)
            else:
                self._pause = _PAUSE
                if sent:
                    sent.set_result(self._sync(record))

    def _sync(self, record: Record, rows: Sequence[Row] = ()) -> bool:
        record.logged = False
        began = time.monotonic()
        if began < self._down_until:
            return False
        try:
            # The run goes on changing its record, so a copy is sent.
            asked = self.tracker, copy(record), list(rows)
            is_new, changes, self._spent = background.call(_synced, *asked)
            vars(record).update(changes)
            if is_new:
                self._completed.add((record.key, record.ended, record.parent_id))
                self._is_slow = time.monotonic() - began > self._patience
            return is_new
        except Unreachable as error:
            self._is_slow = True
            self._down_until = time.monotonic() + _PAUSE
            console.warn_once(str(error))
        except Exception as error:  # its own files may be damaged, which must stop no other run
            console.warn_once(f"{record.name} is not logged: {error}")
        return False


def _open(tracker: Tracker) -> bool:
    """True for a store in a file."""
    import_module("mlflow")
    if tracker.address.database or tracker.address.is_server:
        with suppress(TrackingError), tracker.session(writes=False):
            pass
    background.if_command_is_killed(tracker.close_killed)
    return bool(tracker.address.database)


def _synced(
    tracker: Tracker, record: Record, rows: list[Row]
) -> tuple[bool, dict[str, Any], float]:
    """What `tracker.sync` returns, the fields that it has set, and its processor time."""
    began = time.thread_time()
    is_new = tracker.sync(record, rows)
    changes = {name: getattr(record, name) for name in _SET_BY_SYNC}
    return is_new, changes, time.thread_time() - began


@cache
def uploader(address: Address) -> Uploader:
    return Uploader(address)
