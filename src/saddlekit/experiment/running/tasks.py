"""Many small pieces of work, shared out by any launcher, with their progress shown."""

import hashlib
import json
import random
import threading
import traceback
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from time import time
from typing import Any

from saddlekit.experiment import console
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.running import launchers
from saddlekit.experiment.running.context import Context
from saddlekit.experiment.running.grid import Grid


class Task(ABC):
    name: str
    # A file that is written as the task ends, from which a later command can resume.
    marker: Path

    @abstractmethod
    def stored(self) -> Any:
        """An earlier command's result, if there is one that still holds."""

    @abstractmethod
    def run(self, context: Context) -> Any:
        """The result. Raises KeyboardInterrupt when asked to stop."""

    def store(self, result: Any) -> None:  # noqa: B027
        """Keep here what a worker may have kept on a disk of its own."""


def digest(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()[:16]


def carry_out(grid: Grid, title: str, tasks: Sequence[Task], resume: bool) -> list[Any]:
    """Each task's result. One that fails stops no other, and is reported at the end."""
    results = {at: found for at, task in enumerate(tasks) if resume and (found := task.stored())}
    waiting = [(at, task) for at, task in enumerate(tasks) if at not in results]
    if results:
        console.say(f"{title}: {len(results)} of {len(tasks)} were finished before")
    if waiting:
        # In a mixed order the pace so far foretells the rest.
        random.Random(0).shuffle(waiting)
        count = min(len(waiting), launchers.most_jobs(grid.launcher))
        bundles = [waiting[first::count] for first in range(count)]
        with _watching(title, [task.marker for _, task in waiting]):
            jobs = [[f"+bundle={number}"] for number in range(count)]
            for done in grid.launch(partial(_work, bundles), jobs):
                results |= done
    failures = [found for found in results.values() if isinstance(found, ValueError)]
    for at, task in waiting:
        if at in results and results[at] not in failures:
            task.store(results[at])
    if grid.context.stopped or len(results) < len(tasks):
        console.say(console.STOPPED)
        raise KeyboardInterrupt
    if failures:
        raise ValueError("\n".join(dict.fromkeys(map(str, failures))))
    return [results[at] for at in range(len(tasks))]


def _work(bundles: list[list[tuple[int, Task]]], config: Node, context: Context) -> dict[int, Any]:
    results: dict[int, Any] = {}
    for at, task in bundles[config["bundle"]]:
        if context.should_stop():
            break
        try:
            results[at] = task.run(context)
        except KeyboardInterrupt:
            context.stop()
            break
        except Exception as error:  # a user's own code may raise anything
            if not isinstance(error, ValueError | OSError):
                traceback.print_exc()
            results[at] = ValueError(f"{task.name} failed with {type(error).__name__}: {error}")
    return results


@contextmanager
def _watching(title: str, markers: list[Path]) -> Iterator[None]:
    ended, began = threading.Event(), time()

    def is_new(marker: Path) -> bool:
        try:
            return marker.stat().st_mtime >= began - 1
        except OSError:
            return False

    def watch() -> None:
        with console.progress_report(title, len(markers)) as show:
            while not ended.wait(1):
                show(sum(map(is_new, markers)))

    watcher = threading.Thread(target=watch, daemon=True)
    watcher.start()
    try:
        yield
    finally:
        ended.set()
        watcher.join()
