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

# A waiting command looks at the other's lock this often. The interval was chosen by judgement.
_POLL_SECONDS = 0.2

# The claims of this process stay on this stack until `release` is called.
_HELD = ExitStack()
release = _HELD.close


def claim(runs: Iterable[str], wait: bool) -> None:
    """Mark some runs as this command's own, until `release` is called or the process ends.

    Args:
        runs: The names that identify the runs, such as the stems of their folders.
        wait: Whether to wait first until no other command has claimed any of them.
    """
    ours = set(runs)
    try:
        while True:
            with ExitStack() as held:
                # A command lists its runs before it looks for others. So if two start at once,
                # at least one of them sees the other.
                own = _write_claim(ours, held)
                rivals = [path for path, theirs in _other_claims(own) if ours & theirs]
                if not (wait and rivals):
                    _HELD.push(held.pop_all())
                    return
            console.warn_once("another command is at work on some of these runs; waiting for it")
            while _is_held(rivals[0]):
                time.sleep(_POLL_SECONDS)
            # Both commands may have stepped back, and a random pause lets one of them go first.
            time.sleep(random.SystemRandom().uniform(0, _POLL_SECONDS))
    except (OSError, NotImplementedError) as error:  # The disk may be full, or have no locks.
        if wait:
            console.warn(f"cannot tell whether another command is at work on these runs: {error}")


def _write_claim(runs: set[str], held: ExitStack) -> Path:
    """Write a claim's file and take its lock, both until `held` closes. Return the file's path."""
    CLAIMS.mkdir(parents=True, exist_ok=True)
    path = CLAIMS.resolve() / f"{uuid.uuid4().hex}.txt"
    held.callback(_remove, path)
    held.enter_context(FileLock(path.with_suffix(".lock")))
    write_bytes(path, "\n".join(runs).encode())
    return path


def _other_claims(own: Path) -> list[tuple[Path, set[str]]]:
    """Return the file and the runs of each claim that another live command holds."""
    found = []
    for path in set(own.parent.glob("*.txt")) - {own}:
        with suppress(FileNotFoundError):
            if _is_held(path):
                found.append((path, set(path.read_text("utf-8").split("\n"))))
    return found


def _is_held(path: Path) -> bool:
    """Return whether a claim is still locked. If not, remove it, since its command is gone."""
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
