"""saddlekit-report: finding the sweep or comparison that is meant, and writing its report."""

import json
import zlib
from contextlib import suppress
from pathlib import Path

import pandas as pd

from saddlekit.experiment import console, earlier
from saddlekit.experiment.config.paths import SWEEPS
from saddlekit.experiment.report import pages, sweeps
from saddlekit.experiment.run import steady_numerics
from saddlekit.experiment.store import ALL_HISTORIES, HISTORIES_FORMAT, RECORD, Record

_TEXTS = ["problem", "subject", "budget", "algo", "variant", "kind", "status", "departures"]
_TEXTS += ["measure", "how", "reference"]
_TEXTS_SINCE_FORMAT_2 = ["case", "message"]
_NUMBERS = ["run", "seed", "oracle_calls", "seconds", "budget_calls", "score", "least"]
_NUMBERS += ["format"]


def report(source: Path | None, output: Path | None, timed: Path | None, solves: bool) -> None:
    source = _meant(source or Path())
    if source.is_file() or (source / ALL_HISTORIES).exists():
        runs = _read(source if source.is_file() else source / ALL_HISTORIES)
    else:
        with steady_numerics():
            runs = sweeps.histories(Record.load(source), solves)
    output = output or (source.parent if source.is_file() else source) / "report"
    console.table(pages.write(runs, output, timed).to_dict("records"))
    console.say(f"\nWrote the report of {source} to {output}")


def _meant(source: Path) -> Path:
    """A table of histories or the folder of a sweep, or else the latest sweep under a folder."""
    if source.is_file() or (source / ALL_HISTORIES).exists():
        return source
    if not source.is_dir():
        raise ValueError(f"{source} does not exist")
    if (source / RECORD).exists():
        if not (record := Record.load(source)).children:
            raise ValueError(f"{source} holds one run; name a sweep, which -m makes")
        if not record.has_ended or record.status == "interrupted":
            raise ValueError(f"the sweep in {source} has not finished; resume=true goes on with it")
        return source
    homes = source / SWEEPS, source / SWEEPS.name, source
    records = (Record.find(path, warn=True) for home in homes for path in home.glob("*/"))
    sweeps = sorted((each for each in records if each and each.children), key=_ended)
    # A sweep whose runs failed has finished too, and its report counts them as lost.
    finished = [each for each in sweeps if each.has_ended and each.status != "interrupted"]
    if not finished:
        raise ValueError(f"{source.resolve()} has no finished sweep or comparison; name its folder")
    if sweeps[-1] is not finished[-1]:
        console.warn(f"the latest sweep, {sweeps[-1].folder}, has not finished")
    return finished[-1].folder


def _ended(sweep: Record) -> float:
    return sweep.ended or sweep.started


def _read(path: Path) -> pd.DataFrame:
    """A name such as `NA` or `1e3` stays that name."""
    refusal = f"{path} is no table of a comparison's histories"
    converters = dict.fromkeys(_TEXTS + _TEXTS_SINCE_FORMAT_2, str)
    try:
        runs = pd.read_csv(path, converters=converters, low_memory=False)
    except (ValueError, EOFError, OSError, zlib.error) as error:
        raise ValueError(f"{refusal}: {error}") from None
    if "has_tolerance" in runs and "case" in runs and {"least", "reference"}.isdisjoint(runs):
        raise ValueError(f"{path} has no Φ*; compare again with compare.references=true")
    for name in [*_TEXTS, *_NUMBERS, "tuning", "is_drawn", "has_tolerance"]:
        if name not in runs:
            raise ValueError(f"{refusal}: it has no column {name}; for a sweep, name its folder")
        if name in _NUMBERS and (runs.empty or runs[name].dtype.kind not in "if"):
            raise ValueError(f"{refusal}: its column {name} does not hold numbers")
        if name in _NUMBERS and name != "score" and runs[name].isna().any():
            raise ValueError(f"{refusal}: its column {name} has an empty cell")
    if (runs["format"] == 1).all():
        return earlier.histories_from_format_1(runs)
    if (runs["format"] != HISTORIES_FORMAT).any() or not set(_TEXTS_SINCE_FORMAT_2) <= set(runs):
        raise ValueError(f"{refusal} in format 1 to {HISTORIES_FORMAT}")
    if not all(map(_is_json_object, runs["case"].unique())):
        raise ValueError(f"{refusal}: its column case is damaged")
    return runs


def _is_json_object(text: str) -> bool:
    with suppress(ValueError):
        return isinstance(json.loads(text), dict)
    return False
