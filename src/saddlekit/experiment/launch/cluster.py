"""Reaching workers that share no disk with the command."""

import uuid
from time import monotonic
from typing import Any


class StopFlag:
    """Used like an empty file, but kept by Ray's head."""

    def __init__(self) -> None:
        self._key = f"saddlekit.stop.{uuid.uuid4().hex}"
        self._is_set = False
        self._asked: float | None = None

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_asked": None}  # another machine has another clock

    def touch(self) -> None:
        from ray.experimental import internal_kv

        internal_kv._internal_kv_put(self._key, b"1")

    def exists(self) -> bool:
        from ray.experimental import internal_kv

        if not self._is_set and (self._asked is None or monotonic() - self._asked > 1):
            self._is_set = internal_kv._internal_kv_exists(self._key)
            self._asked = monotonic()
        return self._is_set
