"""What passes from a command to its jobs, on this machine or another."""

import atexit
import gc
import os
import socket
import sys
from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager, nullcontext, suppress
from dataclasses import dataclass, field
from pathlib import Path

from hydra.conf import HydraConf

from saddlekit.experiment import console
from saddlekit.experiment.config.address import Address
from saddlekit.experiment.config.paths import CONF
from saddlekit.experiment.config.sources import config_files, config_folders
from saddlekit.experiment.launch.cluster import StopFlag
from saddlekit.experiment.spec import Spec
from saddlekit.experiment.store import Record
from saddlekit.experiment.tracking import provenance
from saddlekit.experiment.tracking.destination import Destination
from saddlekit.experiment.tracking.entries import Row
from saddlekit.experiment.tracking.uploader import uploader


@dataclass
class Context:
    """What a command knows and its workers, wherever they run, would not.

    Attributes:
        import_paths: The folders that may hold the user's modules, with the working folder first.
        address: The address of MLflow's store. It has credentials only for a remote Ray cluster.
        destination: The experiment or the run that MLflow's environment variables name.
        tags: The state of git, which every run is tagged with.
        sources: The user's own modules and configs as the command read them, by their paths under
            `code/`.
        host: The name of the command's machine.
        process: The id of the command's process.
        offline: Whether jobs leave all logging to the command.
        is_spread: Whether workers may have disks of their own.
        stop_flag: The file, or Ray's stand-in for one, whose existence tells workers to stop.
        stopped: Whether this process has been asked to stop.
    """

    import_paths: list[str]
    address: Address = field(default_factory=lambda: Address.from_environment().public())
    destination: Destination = field(default_factory=Destination)
    tags: dict[str, str] = field(default_factory=dict)
    sources: dict[str, bytes] = field(default_factory=dict)
    host: str = field(default_factory=socket.gethostname)
    process: int = field(default_factory=os.getpid)
    offline: bool = False
    is_spread: bool = False
    stop_flag: Path | StopFlag | None = None
    stopped: bool = False

    @property
    def in_worker(self) -> bool:
        """Whether this is another process than the command's own."""
        return (socket.gethostname(), os.getpid()) != (self.host, self.process)

    def enter(self) -> None:
        """Prepare this process, which is the command or a worker, to run jobs."""
        console.shorten_warnings()
        # Collecting MLflow's objects on the way out would hold up Ctrl-C for most of a second.
        atexit.register(gc.freeze)
        sys.path.extend(path for path in self.import_paths if path not in sys.path)

    def note_sources(self, specs: Iterable[Spec], hydra: HydraConf, jobs: list[list[str]]) -> None:
        """Record the commit, and read the user's own files. `jobs` has each job's overrides."""
        choices = (
            c for spec in specs for c in (spec.variant.algo, spec.case.problem, spec.case.data)
        )
        targets = {choice.target for choice in choices if choice}
        modules = provenance.imported_beside(targets, self.import_paths)
        # Asking Hydra for its files is slow, and of no use if all that it could read are ours.
        may_be_theirs = config_folders(hydra) != [CONF] or provenance.has_untracked_configs()
        configs = config_files(hydra, jobs) if may_be_theirs else {}
        files = provenance.users_files(modules | configs)
        self.sources = {name: provenance.content_to_keep(path) for name, path in files.items()}
        self.tags = provenance.git_state(files.values())

    def send(self, record: Record, may_lag: bool = False) -> None:
        """Queue a record for MLflow. With `may_lag`, the upload may wait for a pause in the work.

        A worker never lags, since its process may be gone before the pause is over.
        """
        if not self.offline:
            upload = uploader(self.address)
            (upload.hold if may_lag and not self.in_worker else upload.send)(record)

    def meanwhile(self) -> AbstractContextManager[None]:
        """Return a context for untimed work, during which the uploads that lag are sent."""
        return nullcontext() if self.offline else uploader(self.address).meanwhile()

    def follow(self, record: Record, rows: Sequence[Row]) -> None:
        """Send MLflow the rows of a run's history as this list of them grows."""
        if not self.offline:
            uploader(self.address).follow(record, rows)

    def flush(self, runs: Sequence[Record], parent: Record | None = None) -> None:
        """Wait until these ended runs and their parent are logged, or have failed to be."""
        uploader(self.address).flush(runs, parent)

    def stop(self) -> None:
        """Stop every job if this is the command, or only this process's job if it is a worker."""
        self.stopped = True
        if self.stop_flag and not self.in_worker:
            with suppress(OSError):
                self.stop_flag.touch()

    def raise_if_stopped(self, _share: float = 0) -> None:
        """Raise KeyboardInterrupt after a stop. This also serves as the `progress` of a solve."""
        if self.stopped or (self.stop_flag and self.stop_flag.exists()):
            raise KeyboardInterrupt


def context_for(hydra: HydraConf) -> Context:
    """Make the command's Context, and prepare this process with it.

    A user's own modules may lie in the working folder, or in the one given to --config-dir.
    """
    if hydra.job.chdir:
        raise ValueError(
            "hydra.job.chdir must stay false: data, tuned steps, earlier runs and the store are"
            " found from the working folder, and each run has its own under outputs/runs anyway"
        )
    sources = hydra.runtime.config_sources
    extra = [source.path for source in sources if source.provider == "command-line"]
    context = Context([str(Path.cwd()), *extra])
    context.enter()
    context.destination = Destination.from_environment(context.address)
    return context
