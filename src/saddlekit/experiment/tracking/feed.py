"""Logging a run while it goes on, from a thread of its own, so that no solve waits for a server.

A feed may fail or fall behind. The command then sends what is missing as it ends.
"""

import math
import threading
import time
from collections.abc import Sequence
from pathlib import Path
from typing import ClassVar

from saddlekit.experiment import console
from saddlekit.experiment.tracking import entries
from saddlekit.experiment.tracking.entries import Row
from saddlekit.experiment.tracking.record import Record
from saddlekit.experiment.tracking.tracker import Tracker, TrackingError, Unreachable

_PAUSE = 2.0  # seconds between requests, at the least
_MOST_SHARE = 0.01  # of the processor's time
_MOST_ROWS = 50  # in a request; the rest are sent at the end
# A sound store is waited for, since work beside a short solve would show in its seconds.
_PATIENCE_WITH_SERVER, _PATIENCE_WITH_FILE = 2.0, 5.0


class Feed:
    _all: ClassVar[list["Feed"]] = []
    _is_store_slow: ClassVar[bool] = False
    _last_unreached: ClassVar[float] = -math.inf

    def __init__(self, tracker: Tracker | None, record: Record) -> None:
        """Begin the record's run. With no tracker, a feed does nothing."""
        self._record, self._folder = record, Path()
        self._rows: Sequence[Row] = []
        self._tried, self._over = threading.Event(), threading.Event()
        self._is_dropped = False
        self._thread = threading.Thread(target=self._work, args=[tracker], daemon=True)
        is_file = tracker and tracker.address.database
        self._patience = _PATIENCE_WITH_FILE if is_file else _PATIENCE_WITH_SERVER
        if tracker is None:
            return
        try:
            tracker.prepare()
        except TrackingError as error:
            console.warn_once(str(error))
            return
        self._thread.start()
        Feed._all = [*(feed for feed in Feed._all if feed.is_busy), self]
        if not Feed._is_store_slow and not self._tried.wait(self._patience):
            Feed._is_store_slow = True

    @property
    def is_busy(self) -> bool:
        return self._thread.is_alive()

    def follow(self, rows: Sequence[Row]) -> None:
        self._rows = rows

    def end(self, folder: Path) -> None:
        """Log the rest of the run, which has ended and is in this folder."""
        self._folder = folder
        self._over.set()
        if self.is_busy and not Feed._is_store_slow:
            self._thread.join(self._patience)
            Feed._is_store_slow |= self.is_busy

    def drop(self) -> None:
        """Leave the rest to the caller."""
        self._is_dropped = True
        self._over.set()

    @classmethod
    def wait_for_all(cls) -> bool:
        """False if the store has just proved to be out of reach."""
        for feed in cls._all:
            feed._thread.join()
        return time.monotonic() - cls._last_unreached > _PAUSE

    def _work(self, tracker: Tracker) -> None:
        steps: set[int] | None = None
        seen, pause = 0, _PAUSE if Feed._is_store_slow else 0
        while not self._over.wait(pause):
            spent, pause = time.thread_time(), _PAUSE
            try:
                if steps is None:
                    steps = tracker.begin(self._record)
                else:
                    seen = self._send_rows(tracker, seen, steps)
                    pause = max(_PAUSE, (time.thread_time() - spent) / _MOST_SHARE)
            except TrackingError as error:
                self._fail(error)
                pause = 10 * _PAUSE
            self._tried.set()
        if steps is not None and not self._is_dropped:
            self._finish(tracker)

    def _send_rows(self, tracker: Tracker, seen: int, steps: set[int]) -> int:
        new = self._rows[seen:]
        spread = new[:: len(new) // _MOST_ROWS + 1]
        tracker.extend(self._record, [dict(r) for r in spread if entries.step(r) not in steps])
        return seen + len(new)

    def _finish(self, tracker: Tracker) -> None:
        began = time.monotonic()
        try:
            tracker.finish(self._record, self._folder)
        except (OSError, ValueError) as error:  # its own files may be damaged
            self._fail(error)
        else:
            Feed._is_store_slow = time.monotonic() - began > self._patience

    def _fail(self, error: Exception) -> None:
        if isinstance(error, Unreachable):
            Feed._is_store_slow, Feed._last_unreached = True, time.monotonic()
        console.warn_once(str(error))
