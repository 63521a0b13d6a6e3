"""The one way to MLflow: a thread that syncs records in turn, so that no solve waits for it."""

import math
import threading
import time
from collections.abc import Sequence
from concurrent.futures import Future, wait
from contextlib import suppress
from copy import copy
from functools import cache
from importlib import import_module
from queue import Empty, SimpleQueue

from saddlekit.experiment import console
from saddlekit.experiment.config.address import Address
from saddlekit.experiment.store import Record
from saddlekit.experiment.tracking.entries import Row
from saddlekit.experiment.tracking.tracker import Tracker, TrackingError, Unreachable

_PAUSE = 2.0  # seconds between updates of a curve, and before a store that was down is tried again
_MOST_SHARE = 0.01  # of the processor's time, for updates of a curve
# A sound store is waited for, since work beside a short solve would show in its seconds.
_PATIENCE_WITH_SERVER, _PATIENCE_WITH_FILE = 2.0, 5.0
_SET_BY_SYNC = ("run_id", "parent_id", "uri", "routes", "logged")


class Uploader:
    def __init__(self, address: Address) -> None:
        self.tracker = Tracker(address)
        # Slow for the processor, and so not to be done beside a solve. No server is waited for.
        is_file = _open(self.tracker)
        self._patience = _PATIENCE_WITH_FILE if is_file else _PATIENCE_WITH_SERVER
        self._queue: SimpleQueue[tuple[Record, Future[bool] | None]] = SimpleQueue()
        self._held: dict[str, Record] = {}  # by key
        self._followed: tuple[Record, Sequence[Row]] | None = None
        self._is_slow, self._down_until, self._pause = False, -math.inf, _PAUSE
        self._spent = 0.0  # processor time, in the latest sync
        threading.Thread(target=self._work, daemon=True).start()

    def send(self, record: Record) -> None:
        """As a run starts or ends. A store that has proved slow is not waited for."""
        sent = self._submit(record)
        self._is_slow = self._is_slow or bool(wait([sent], self._patience).not_done)

    def hold(self, record: Record) -> None:
        """Send it after a pause, unless it is sent before. A short run is then sent only once."""
        self._followed, self._held[record.key] = None, record
        self._queue.put((record, None))  # the pause starts now

    def follow(self, record: Record, rows: Sequence[Row]) -> None:
        """Send rows from this growing list until the next record is sent."""
        self._followed = record, rows

    def flush(self, runs: Sequence[Record], parent: Record | None = None) -> list[Record]:
        """Wait until ended runs are logged or have failed to be. Returns those that were new."""
        new = [parent] if parent and self._submit(parent).result() else []
        for run in runs:
            run.parent_id = parent.run_id if parent else run.parent_id
            if self._submit(run).result():
                new.append(run)
        for record in [*runs, parent] if parent else runs:
            record.try_to_save()
        return new

    def _submit(self, record: Record) -> Future[bool]:
        self._followed, sent = None, Future[bool]()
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
        record.logged, began = False, time.monotonic()
        if began < self._down_until:
            return False
        try:
            # The run goes on changing its record, so a copy is sent.
            sent, spent = copy(record), time.thread_time()
            is_new = self.tracker.sync(sent, list(rows))
            self._spent = time.thread_time() - spent
            for name in _SET_BY_SYNC:
                setattr(record, name, getattr(sent, name))
            if is_new:
                self._is_slow = time.monotonic() - began > self._patience
            return is_new
        except Unreachable as error:
            self._is_slow, self._down_until = True, time.monotonic() + _PAUSE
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
    return bool(tracker.address.database)


@cache
def uploader(address: Address) -> Uploader:
    return Uploader(address)
