"""Telling a run that is under way from one whose process was killed before it could say so."""

import hashlib
import os
import socket
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import psutil

from saddlekit.experiment.tracking import lookup

_MACHINE_TAG = "saddlekit.machine"
_PROCESS_TAG = "saddlekit.process"
# Setting the clock moves a process's start time, so start times within this many seconds count as
# equal. The value was chosen by judgement.
_CLOCK_DRIFT = 5.0


def tags() -> dict[str, str]:
    """Return the tags that name this process as the one that will end a run."""
    return {
        _MACHINE_TAG: _machine(),
        _PROCESS_TAG: f"{os.getpid()} {psutil.Process().create_time():.0f}",
    }


def was_killed(run_tags: Mapping[str, str], dying: int | None = None) -> bool:
    """Say whether the process of an unended run is gone, which only its own machine can tell.

    Args:
        run_tags: The run's tags in MLflow.
        dying: The id of a process that is known to be ending, though it may still be listed.
    """
    if run_tags.get(_MACHINE_TAG) != _machine():
        return False
    try:
        number, started = map(int, run_tags.get(_PROCESS_TAG, "").split())
        process = psutil.Process(number)
        is_another = abs(process.create_time() - started) > _CLOCK_DRIFT
        return number == dying or is_another or process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True
    except (psutil.Error, ValueError):
        return False


def close_killed(client: Any, dying: int | None = None) -> None:
    """End this machine's runs that would otherwise show as running for ever."""
    query = f"attributes.status = 'RUNNING' and tags.`{_MACHINE_TAG}` = '{_machine()}'"
    for run in lookup.search(client, query):
        if was_killed(run.data.tags, dying):
            close(client, run)


def close(client: Any, run: Any) -> None:
    """End a run in MLflow as one that was killed."""
    lookup.set_tags(client, run, {"status": "interrupted", "message": "was killed"})
    client.set_terminated(run.info.run_id, "KILLED")


@cache
def _machine() -> str:
    """Return a digest of this machine's name, its id and its namespace of process ids.

    Containers may share a host name and yet count their processes apart.
    """
    parts = [socket.gethostname()]
    with suppress(OSError):
        parts.append(Path("/etc/machine-id").read_text())
    with suppress(OSError):
        parts.append(str(Path("/proc/self/ns/pid").readlink()))
    return hashlib.sha256(" ".join(parts).encode()).hexdigest()[:16]
