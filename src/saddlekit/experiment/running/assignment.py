"""One job of a sweep on its way to a worker and back. The worker may have a disk of its own."""

import tempfile
from dataclasses import dataclass, field
from pathlib import Path

import pandas as pd

from saddlekit._files import write_bytes
from saddlekit.experiment import console
from saddlekit.experiment.config import tuned
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.running import runner
from saddlekit.experiment.running.context import Context
from saddlekit.experiment.running.job import Job
from saddlekit.experiment.running.runner import Outcome
from saddlekit.experiment.tracking import record
from saddlekit.experiment.tracking.record import CHECKPOINT, RECORD, UNENDED, Record, Stored


@dataclass
class Delivery:
    outcome: Outcome
    files: dict[Path, bytes] = field(default_factory=dict)  # from another disk


@dataclass
class Assignment:
    run: Stored
    tunings: list[Node]  # those that the command chose its steps from, for another disk

    def carry_out(self, config: Node, context: Context) -> Delivery:
        """On the worker."""
        entry, folder = self.run
        try:
            job = self._job_abroad(config) if context.is_spread else runner.prepare(config)
        except (ValueError, OSError) as error:
            entry.start()
            entry.end("failed", f"failed on its worker: {error}")
            console.say(f"{entry.name}: {entry.message}")
            return Delivery(Outcome(entry, pd.DataFrame(), folder))
        if not context.is_spread:
            return Delivery(runner.carry_out(job, self.run, context))
        if (folder / RECORD).exists() and Record.load(folder).key != entry.key:
            folder = record.new_folder(config, job.algo)
        outcome = runner.carry_out(job, Stored(entry, folder), context)
        files = [path for path in folder.rglob("*") if path.is_file() and path.name != CHECKPOINT]
        return Delivery(outcome, {path.relative_to(folder): path.read_bytes() for path in files})

    def _job_abroad(self, config: Node) -> Job:
        """The command's job, whatever tuned files this disk has or lacks."""
        entry = self.run.record
        steps = "theory" if config["steps"] == "theory" else "auto"
        with tempfile.TemporaryDirectory() as scratch:
            if self.tunings:
                tuned.write(Path(steps := f"{scratch}/tuned.yaml"), self.tunings)
            job = runner.prepare(config | {"steps": steps})
        job.config = config
        try:
            job.check_same(entry.tags, self.run.folder)
        except ValueError:
            raise ValueError("its data or its code is not the same there") from None
        return job

    def outcome(self, delivery: Delivery | None, was_stopped: bool) -> Outcome | None:
        """Back in the command. With nothing delivered, the folder says how far the job got."""
        folder = self.run.folder
        if delivery:
            for name, content in delivery.files.items():
                write_bytes(folder / name, content)
            return Outcome(delivery.outcome.record, delivery.outcome.history, folder)
        entry = Record.load(folder) if (folder / RECORD).exists() else self.run.record
        if entry.status == "waiting":
            return None
        if entry.status in UNENDED:
            entry.end("interrupted" if was_stopped else "failed", "lost its worker")
        return Outcome.read(Stored(entry, folder))


def tunings_of(job: Job) -> list[Node]:
    if job.steps != "tuned":
        return []
    return list(tuned.entries_for(job.config, tuned.subject(job.config, job.data)))
