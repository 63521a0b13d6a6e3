"""What the commands print. Text is never read as markup."""

import math
import sys
import threading
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from time import monotonic

from hydra.errors import (
    CompactHydraException,
    ConfigCompositionException,
    MissingConfigException,
    OverrideParseException,
)
from rich.console import Console
from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeRemainingColumn

UNLOGGED = "Not all is in MLflow. What outputs/ holds can be sent later: saddlekit-log"
STOPPED = "Stopped. Run the same command with resume=true to go on."
# A stopped command exits with this code, which by the shell's convention is 128 + SIGINT.
INTERRUPTED = 130

# Off a terminal, progress is printed this often. The interval was chosen by judgement.
_SECONDS_BETWEEN_LINES = 30

# The library advises in Python's names, and the user of a command can only change config keys.
_AS_CONFIG_KEYS = {
    "`result.best`": "its best",
    "sk.Multipliers": "algo=multipliers",
    "sk.ConstrainedClassifier": "problem=constrained",
    "or the default method": "or algo=solve",
    "`pace` or `lr_multiplier`": "lr_multiplier",
}


def in_config_keys(message: str) -> str:
    """Reword a message of the library for the user of a command."""
    for name, key in _AS_CONFIG_KEYS.items():
        message = message.replace(name, key)
    return message


def say(message: str) -> None:
    print(message, flush=True)


def warn(message: str) -> None:
    print(f"warning: {message}", file=sys.stderr, flush=True)


@cache
def warn_once(message: str) -> None:
    """Print a warning, unless this process has already printed the same one this way."""
    warn(message)


def shorten_warnings() -> None:
    """Make Python's warnings print only their message, without the file and the source line."""
    warnings.showwarning = lambda message, *_, **__: warn(in_config_keys(str(message)))


@contextmanager
def short_errors() -> Iterator[None]:
    """Exit with one line, and no traceback, for a cause that lies outside the program."""
    try:
        yield
    except (ValueError, OSError, ImportError, CompactHydraException) as error:
        sys.exit(f"error: {_cause(error)}")


def _cause(error: Exception) -> str:
    """Return the message for an error, with Hydra's long ones cut down to a line."""
    if isinstance(error, MissingConfigException) and error.options:
        group, _, name = str(error.missing_cfg_file).rpartition("/")
        return f"{group} must be one of {', '.join(error.options)}, got {name!r}"
    if isinstance(error, ConfigCompositionException) and error.__cause__:
        what, why = (str(part).splitlines()[0].rstrip(".") for part in (error, error.__cause__))
        return f"{what}: {why}; --help lists the keys"
    if isinstance(error, OverrideParseException):
        return f"cannot read {error.override}; quote an unusual value twice, as in \"key='é (1)'\""
    return in_config_keys(str(error))


def table(rows: Sequence[dict[str, object]]) -> None:
    """Print rows as a table of plain text. A narrow terminal may wrap it, but no digit is cut."""
    columns = []
    # A row may lack some columns, so the fullest one sets their order.
    fullest_first = sorted(rows, key=len, reverse=True)
    for name in dict.fromkeys(name for row in fullest_first for name in row):
        texts = [str(name), *(cell(name, row.get(name, "")) for row in rows)]
        is_number = any(isinstance(row.get(name), int | float) for row in rows)
        align = str.rjust if is_number else str.ljust
        width = max(map(len, texts))
        columns.append([align(text, width) for text in texts])
    say("\n".join("  ".join(line).rstrip() for line in zip(*columns, strict=True)))


def cell(name: str, value: object) -> str:
    """Format a value of the column `name`: 7 digits for an objective or a score, and else 3."""
    if isinstance(value, float):
        return f"{value:.7g}" if name in ("objective", "score") else f"{value:.3g}"
    return str(value)


@contextmanager
def progress_bar(title: str, wanted: bool) -> Iterator[Callable[[float], None]]:
    """Yield a function that shows what share of the work is done, from 0 to 1.

    The bar appears only if it is `wanted`, on a terminal, and once the work has taken a second.
    """
    console = Console(stderr=True)
    began = monotonic()
    columns = TextColumn("{task.description}", markup=False), BarColumn(), TaskProgressColumn()
    bar = Progress(*columns, TimeRemainingColumn(), console=console, transient=True)
    # The time left is estimated from the speed of all the work so far.
    bar.speed_estimate_period = math.inf
    task = bar.add_task(title, total=1.0)

    def update(share: float) -> None:
        if wanted and console.is_terminal and monotonic() - began > 1:
            bar.start()
            bar.update(task, completed=share)

    try:
        yield update
    finally:
        if bar.live.is_started:
            bar.stop()


@contextmanager
def progress_report(title: str, total: int, count_done: Callable[[], int]) -> Iterator[None]:
    """Show how many of `total` tasks are done, and the time left, while the block runs.

    A thread polls `count_done`. It draws a bar on a terminal, and elsewhere prints a line now and
    then.
    """
    ended = threading.Event()
    began = monotonic()
    on_terminal = Console(stderr=True).is_terminal

    def watch() -> None:
        with progress_bar(title, wanted=True) as show:
            while not ended.wait(1 if on_terminal else _SECONDS_BETWEEN_LINES):
                done = count_done()
                show(done / total)
                if done and not on_terminal:
                    minutes = (monotonic() - began) / 60 * (total - done) / done
                    say(f"{title}: {done} of {total} done, about {math.ceil(minutes)} min left")

    say(f"{title}: {total} to do")
    watcher = threading.Thread(target=watch, daemon=True)
    watcher.start()
    try:
        yield
    finally:
        ended.set()
        watcher.join()
