"""Keeping two commands in one working folder from taking up the same runs.

A command lists its runs in a file and holds a lock beside it, which ends with the process. That
takes one descriptor for a sweep of any size.
"""

import random
import time
import uuid
from collections.abc import Iterable
from contextlib import ExitStack, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from saddlekit._files import write_bytes
from saddlekit.experiment import console
from saddlekit.experiment.config.paths import CLAIMS

_HELD = ExitStack()
release = _HELD.close


def claim(runs: Iterable[str], wait: bool) -> None:
    """Until `release`. It may first `wait` for the commands that have any of them."""
    ours = set(runs)
    try:
        while True:
            with ExitStack() as held:
                # Each lists its own before it looks, so of two at once at least one sees the other.
                own = _listed(ours, held)
                rivals = [path for path, theirs in _others(own) if ours & theirs]
                if not (wait and rivals):
                    _HELD.push(held.pop_all())
                    return
            console.warn_once("another command is at work on some of these runs; waiting for it")
            while _is_held(rivals[0]):
                time.sleep(0.2)
            time.sleep(random.SystemRandom().uniform(0, 0.2))  # both may have stepped back
    except (OSError, NotImplementedError) as error:  # a full disk, or one without locks
        if wait:
            console.warn(f"cannot tell whether another command is at work on these runs: {error}")


def _listed(runs: set[str], held: ExitStack) -> Path:
    CLAIMS.mkdir(parents=True, exist_ok=True)
    path = CLAIMS.resolve() / f"{uuid.uuid4().hex}.txt"
    held.callback(_remove, path)
    held.enter_context(FileLock(path.with_suffix(".lock")))
    write_bytes(path, "\n".join(runs).encode())
    return path


def _others(own: Path) -> list[tuple[Path, set[str]]]:
    found = []
    for path in set(own.parent.glob("*.txt")) - {own}:
        with suppress(FileNotFoundError):
            if _is_held(path):
                found.append((path, set(path.read_text("utf-8").split("\n"))))
    return found


def _is_held(path: Path) -> bool:
    """One that is not is cleared away: its command may have been killed."""
    try:
        with FileLock(path.with_suffix(".lock"), timeout=0):
            pass
    except Timeout:
        return True
    _remove(path)
    return False


def _remove(path: Path) -> None:
    for each in (path, path.with_suffix(".lock")):
        with suppress(OSError):
            each.unlink()
