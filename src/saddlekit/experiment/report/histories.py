"""Reading a table of histories, which holds all that a report needs and names no code."""

import json
import zlib
from contextlib import suppress
from pathlib import Path

import pandas as pd

from saddlekit.experiment import earlier
from saddlekit.experiment.store import HISTORIES_FORMAT

# These lists name a table's columns by the kind of value that they hold.
_TEXTS = ["problem", "subject", "budget", "algo", "variant", "kind", "status", "departures"]
_TEXTS += ["measure", "how", "reference"]
_TEXTS_SINCE_FORMAT_2 = ["case", "message"]
_MAPPINGS = ["case", "given", "options", "limits", "headline"]  # Each cell is a JSON object.
_NUMBERS = ["run", "seed", "oracle_calls", "seconds", "budget_calls", "score", "least", "format"]


def read(path: Path, shown_as: object = None) -> pd.DataFrame:
    """Read and check a table of histories, in the present format or the first.

    Text is read as text, so a name such as `NA` or `1e3` stays that name.

    Args:
        path: The CSV file, which may be compressed.
        shown_as: What an error calls the file, if not its path.

    Raises:
        ValueError: The file is no such table, is damaged, or lacks Φ*.
    """
    name_of_file = shown_as or path
    refusal = f"{name_of_file} is no table of a comparison's histories, or of a sweep's"
    converters = dict.fromkeys([*_TEXTS, *_TEXTS_SINCE_FORMAT_2, *_MAPPINGS, "sweep"], str)
    try:
        runs = pd.read_csv(path, converters=converters, low_memory=False)
    except (ValueError, EOFError, OSError, zlib.error) as error:
        raise ValueError(f"{refusal}: {error}") from None
    if "has_tolerance" in runs and "case" in runs and {"least", "reference"}.isdisjoint(runs):
        raise ValueError(f"{name_of_file} has no Φ*; compare again with compare.references=true")
    if {"curve", "run_id"} <= set(runs) and "format" not in runs:
        raise ValueError(
            f"{name_of_file} is from a release that stored no problem or Φ* in it;"
            " name its sweep's folder instead"
        )
    _check_columns(runs, refusal)
    if (runs["format"] == 1).all():
        runs = earlier.histories_from_format_1(runs)
    elif (runs["format"] != HISTORIES_FORMAT).any() or not set(_TEXTS_SINCE_FORMAT_2) <= set(runs):
        raise ValueError(f"{refusal} in format 1 to {HISTORIES_FORMAT}")
    for name in runs.columns.intersection(_MAPPINGS):
        if not all(map(_is_json_object, runs[name].unique())):
            raise ValueError(f"{refusal}: its column {name} is damaged")
    return runs


def _check_columns(runs: pd.DataFrame, refusal: str) -> None:
    """Raise ValueError if a required column is missing, or lacks the numbers it should hold."""
    for name in [*_TEXTS, *_NUMBERS, "tuning", "is_drawn", "has_tolerance"]:
        if name not in runs:
            raise ValueError(f"{refusal}: it has no column {name}; give it as it was written")
        if name in _NUMBERS and (runs.empty or runs[name].dtype.kind not in "if"):
            raise ValueError(f"{refusal}: its column {name} does not hold numbers")
        if name in _NUMBERS and name != "score" and runs[name].isna().any():
            raise ValueError(f"{refusal}: its column {name} has an empty cell")


def _is_json_object(text: str) -> bool:
    with suppress(ValueError):
        return isinstance(json.loads(text), dict)
    return False
