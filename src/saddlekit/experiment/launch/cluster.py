"""Reaching workers that share no disk with the command."""

import uuid
from time import monotonic
from typing import Any


class StopFlag:
    """A flag that tells Ray's workers to stop, which is kept by Ray's head.

    It has the `touch` and `exists` of the empty file that serves as the flag on a shared disk.
    """

    def __init__(self) -> None:
        self._key = f"saddlekit.stop.{uuid.uuid4().hex}"
        self._is_set = False
        self._asked: float | None = None

    def __getstate__(self) -> dict[str, Any]:
        # The time of the last query is dropped, since another machine has another clock.
        return vars(self) | {"_asked": None}

    def touch(self) -> None:
        from ray.experimental import internal_kv

        internal_kv._internal_kv_put(self._key, b"1")

    def exists(self) -> bool:
        """Return whether the flag is set. The head is asked at most once a second."""
        from ray.experimental import internal_kv

        if not self._is_set and (self._asked is None or monotonic() - self._asked > 1):
            self._is_set = internal_kv._internal_kv_exists(self._key)
            self._asked = monotonic()
        return self._is_set
