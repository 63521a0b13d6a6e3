"""The entry points of the commands, whose work is in commands/.

Whatever is slow to import is imported only once there is work for it, so that --help is quick.
"""

import argparse
import gc
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from functools import partial
from pathlib import Path

import hydra
from hydra.core.hydra_config import HydraConfig
from hydra.types import RunMode
from omegaconf import DictConfig

from saddlekit.experiment import console
from saddlekit.experiment.config import schema
from saddlekit.experiment.config.paths import CONF
from saddlekit.experiment.launch import claims
from saddlekit.experiment.tracking import background

# The garbage collector runs after this many net allocations. The value was chosen by judgement.
_OBJECTS_BETWEEN_COLLECTIONS = 100_000


def train() -> None:
    """Run `saddlekit-train`, which solves one config or, with -m, a sweep."""
    _hydra_command("config")


def tune() -> None:
    """Run `saddlekit-tune`, which searches for the settings that the config leaves null."""
    _hydra_command("tune")


def compare() -> None:
    """Run `saddlekit-compare`, which tunes algorithms alike and compares them on many seeds."""
    _hydra_command("compare")


def log() -> None:
    """Run `saddlekit-log`, which sends MLflow the stored runs that it lacks."""
    parser = argparse.ArgumentParser(description="Send to MLflow the runs that it is missing.")
    about = "a folder of runs, or a bundle; by default outputs"
    parser.add_argument("folder", nargs="?", type=Path, default=Path("outputs"), help=about)
    source = parser.parse_args().folder
    with _as_command():
        from saddlekit.experiment.commands.log import log

        log(source)


def report() -> None:
    """Run `saddlekit-report`, which writes the report of a sweep or a comparison."""
    about = "Write the figures, tables and paired verdicts of a finished sweep or comparison."
    parser = argparse.ArgumentParser(description=about)
    about = "its folder, a folder whose latest is meant, its sweep.output, or a bundle"
    parser.add_argument("source", nargs="?", type=Path, help=f"{about}; by default this folder")
    parser.add_argument("-o", "--output", type=Path, help="by default report/ in the source")
    about = "judge each curve only against this one, such as stocgda or 'pvr p=0.1'"
    parser.add_argument("--baseline", metavar="CURVE", help=about)
    about = "also pack the runs, configs, tunings and your code into this zip file"
    parser.add_argument("--bundle", type=Path, metavar="FILE", help=about)
    about = "a folder apart for all that depends on the clock"
    parser.add_argument("--timed", type=Path, help=about)
    about = "score a sweep by its stationarity, which builds no problem and solves nothing"
    parser.add_argument("--stationarity", action="store_false", dest="solves", help=about)
    options = vars(parser.parse_args())
    with _as_command():
        from saddlekit.experiment.commands.report import report

        console.shorten_warnings()
        report(**options)


def init() -> None:
    """Run `saddlekit-init`, which writes a small study into a folder."""
    about = "Write a small study of your own, which dvc repro takes to figures and tables."
    parser = argparse.ArgumentParser(description=about)
    parser.add_argument("folder", type=Path, help="it is made if need be; no file is overwritten")
    folder = parser.parse_args().folder
    with _as_command():
        from saddlekit.experiment.commands.init import init

        init(folder)


def ui() -> None:
    """Run `saddlekit-ui`, which serves MLflow's UI."""
    parser = argparse.ArgumentParser(description="Serve MLflow's UI, with links to the curves.")
    about = "or MLFLOW_PORT; by default 5000, if free"
    parser.add_argument(
        "--port", type=int, default=os.environ.get("MLFLOW_PORT") or None, help=about
    )
    about = "link to these sweeps together: their run ids, or the starts; by default the last two"
    parser.add_argument("--compare", nargs="*", metavar="SWEEP", help=about)
    options = vars(parser.parse_args())
    with _as_command():
        from saddlekit.experiment.commands.ui import serve

        serve(**options)


@contextmanager
def _as_command() -> Iterator[None]:
    """Set the process up as a command, which prints short errors and stops cleanly on a signal."""
    # Slurm and Docker ask a program to stop with SIGTERM.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    # Imports make a million objects and no garbage, and Python would search them again and again.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        with console.short_errors():
            yield
    except KeyboardInterrupt:
        sys.exit(console.INTERRUPTED)
    finally:
        claims.release()


def _hydra_command(config_name: str) -> None:
    """Hand the command line to Hydra, with `conf/<config_name>.yaml` as the primary config."""
    # Hydra then raises its errors, which would otherwise be printed at length.
    os.environ["HYDRA_FULL_ERROR"] = "1"
    main = hydra.main(str(CONF), config_name, version_base="1.3")
    has_work = {"--help", "-h"}.isdisjoint(sys.argv)
    with _as_command(), _accepting_lazy_help():
        schema.register(typed=has_work)
        with background.started() if has_work and config_name != "tune" else nullcontext():
            main(partial(_single_run, config_name))()


@contextmanager
def _accepting_lazy_help() -> Iterator[None]:
    """Let argparse accept a help text that is not a string, as one of Hydra 1.3's is not.

    From Python 3.14, argparse refuses such a text. No release of Hydra mends that (hydra#3121), so
    the check is skipped for it.
    """
    check = getattr(argparse.ArgumentParser, "_check_help", None)
    if check is None:
        yield
        return

    def check_strings(parser: argparse.ArgumentParser, action: argparse.Action) -> None:
        if isinstance(action.help, str):
            check(parser, action)

    argparse.ArgumentParser._check_help = check_strings  # type: ignore[attr-defined]
    try:
        yield
    finally:
        argparse.ArgumentParser._check_help = check  # type: ignore[attr-defined]


def _single_run(config_name: str, config: DictConfig) -> None:
    """Train on one composed config, and refuse any other command that arrives here by mistake.

    Sweeps, tunings and comparisons should not pass through here. Hydra hands them to the function
    that `hydra.sweeper.conductor` names.
    """
    # Errors are caught here, before Hydra adds a line of its own to them.
    with console.short_errors():
        if HydraConfig.get().mode == RunMode.MULTIRUN:
            raise ValueError(
                "hydra/sweeper must stay saddlekit: no other checks the jobs first, expands sweep=,"
                " or gives the runs a parent. It reads the same overrides and hydra.sweeper.params"
            )
        if config_name != "config":
            raise ValueError(
                f"this config is training's, and would not {config_name}; put it in a folder named"
                " experiment, begin it with `# @package _global_`, and give +experiment=NAME"
            )
        from saddlekit.experiment.commands.train import train_one

        train_one(config)
