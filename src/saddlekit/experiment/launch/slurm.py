"""Slurm may stop a job and start it again with the same arguments, which it calls a requeue."""

import os
import re
import signal
import subprocess
import sys
from contextlib import suppress
from typing import Any

from saddlekit.experiment.launch.context import Context


def restarts() -> int:
    """Return how many times this job was requeued before it started. Outside Slurm it is 0."""
    return int(os.environ.get("SLURM_RESTART_COUNT") or 0)


class Requeuing:
    """Holds submitit's requeue back until the run under way has written its checkpoint."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self._is_warned = False
        # Slurm sends this signal shortly before the time limit. submitit's variable may name it.
        self._signal = signal.Signals[f"SIG{os.environ.get('SUBMITIT_PREEMPT_SIGNAL', 'USR2')}"]
        self._requeue: Any = signal.signal(self._signal, self._note_warning)

    def _note_warning(self, *_: object) -> None:
        self._is_warned = True
        self._context.stop()

    def exit_if_due(self) -> None:
        """End without a result if the job is to run again, so that the command goes on waiting."""
        if self._is_warned:
            # submitit pickles the job as it is now, and the next start must not find it stopped.
            self._context.stopped = False
            self._requeue(self._signal, None)
        elif self._context.stopped and _restarts_by_now() > restarts():
            sys.exit(1)


def _restarts_by_now() -> int:
    """Ask Slurm how many times this job has been requeued, or return 0 if it does not say.

    `scontrol requeue` and `scancel` send the same signal, and only this count tells them apart.
    """
    command = ["scontrol", "show", "job", os.environ["SLURM_JOB_ID"]]
    with suppress(OSError, subprocess.SubprocessError):
        shown = subprocess.run(command, capture_output=True, text=True, timeout=20).stdout
        if found := re.search(r"\bRestarts=(\d+)", shown):
            return int(found[1])
    return 0
